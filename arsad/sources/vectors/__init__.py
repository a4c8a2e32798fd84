"""From ink to what a drafter would have drawn. Places are complex numbers, x + iy, at pixel centres."""
