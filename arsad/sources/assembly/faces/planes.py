"""The planes that the face finder gives, in their order. Its training reads the same lists."""

LINES = ("parting", "axis", "thread")  # at half size, beside the outline at full size
MATERIALS = ("empty", "uncut", "hatched", "crossed", "solid")  # at half size
PATTERNS = ("single", "double", "dashed")  # at a quarter, as are the kinds and the hatching
KINDS = (
    "other", "screw", "stud", "nut", "washer", "pin", "key", "retaining-ring", "bearing", "bush", "spring",
    "seal", "gear", "shaft", "ball",
)  # fmt: skip
RODS = ("screw", "stud", "pin", "shaft")
# The hatching is the cosine and sine of twice its angle, and the log of its pitch over this:
USUAL_PITCH = 12  # pixels
STRIDE = 32  # the sides of a picture are multiples of this
