"""The planes that the mark spotter gives, at a quarter of the size. Its training reads the same."""

CELL = 4  # pixels
# The kinds that it knows, each with the longer side that it knows it at: from and to, in pixels.
SIZES = {
    "weld": (7, 48),
    "surface-texture": (13, 64),
    "datum": (20, 90),
    "projection": (24, 100),
    "cutting-plane": (13, 72),
    "revision": (14, 60),
}
# At a mark's middle, in cells: the way to its true middle, and the logarithms of its width and height.
KIND, OFFSET, SIZE = slice(0, 6), slice(6, 8), slice(8, 10)
