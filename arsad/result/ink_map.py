"""A map of the ink, so that a result alone can picture a reading, and tell blank paper from unused ink."""

from __future__ import annotations

import base64
import zlib
from typing import TYPE_CHECKING

from arsad.result.model import InkMap

if TYPE_CHECKING:
    from PIL.Image import Image

    from arsad.geometry import Array

_SQUARES = 1400  # along the long side
_MAX_BYTES = 1 << 22


def map_ink(mask: Array, zoom: float) -> InkMap:
    import numpy as np  # here, so that explaining a result does not load it

    step = max(1, max(mask.shape) // _SQUARES)
    rows = np.array([mask[top : top + step].max(axis=0) for top in range(0, len(mask), step)])
    rows = np.pad(rows, ((0, 0), (0, -mask.shape[1] % step)))
    squares = np.maximum.reduce([rows[:, start::step] for start in range(step)])
    bits = base64.b64encode(zlib.compress(np.packbits(squares).tobytes())).decode()
    return InkMap(square=step / zoom, columns=squares.shape[1], bits=bits)


def ink_picture(ink: InkMap) -> Image | None:
    """One pixel for each square, white where there is ink; None if the map is damaged."""
    import numpy as np
    from PIL import Image

    try:
        bits = np.unpackbits(
            np.frombuffer(zlib.decompressobj().decompress(base64.b64decode(ink.bits), _MAX_BYTES), np.uint8)
        )
        return Image.fromarray(bits[: len(bits) - len(bits) % ink.columns].reshape(-1, ink.columns) * 255)
    except (ValueError, ZeroDivisionError, zlib.error):
        return None


def has_ink(ink: InkMap, x: float, y: float) -> bool | None:
    """There or close by; None if the map is damaged."""
    try:
        bits = zlib.decompressobj().decompress(base64.b64decode(ink.bits), _MAX_BYTES)
        row, column, near = int(y / ink.square), min(int(x / ink.square), ink.columns - 1), ink.columns // 500
        if row * ink.columns + column >= 8 * len(bits):
            return None
        places = (
            (row + down) * ink.columns + column + across
            for down in range(-near, near + 1)
            for across in range(-near, near + 1)
        )
        return any(bits[at // 8] >> (7 - at % 8) & 1 for at in places if 0 <= at < 8 * len(bits))
    except (ValueError, IndexError, ZeroDivisionError, zlib.error):
        return None
