"""A file becomes clean ink: decode, flatten the light, binarise, measure, thin."""
