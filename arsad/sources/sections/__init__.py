"""Sources that read the views of an assembly: faces, hatching, axes, and the parts made of them."""
