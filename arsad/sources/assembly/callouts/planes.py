"""The planes that the number spotter gives, at a quarter of the size. Its training reads the same."""

CELL = 4  # pixels
LOWEST, HIGHEST = 8, 30  # the heights of the words that it knows, in pixels
WIDEST = 5.0  # in their heights
SETTINGS = ("none", "bare", "shelf", "balloon", "underline")  # the first is any other short word
# At a word's middle: the way to its true middle in cells, the logarithms of its width and height in cells,
# and half its shelf or the radius of its balloon in its heights.
WORD, OFFSET, SIZE, REACH, SETTING = 0, slice(1, 3), slice(3, 5), 5, slice(6, 11)
