"""A coarse map of the ink, so that a result alone can tell blank paper from ink that led to nothing."""

from __future__ import annotations

import base64
import zlib
from typing import TYPE_CHECKING

from arsad.result.model import InkMap

if TYPE_CHECKING:
    from arsad.geometry import Array

_SQUARES = 400  # along the long side
_MAX_BYTES = 1 << 20


def map_ink(mask: Array, zoom: float) -> InkMap:
    import numpy as np  # here, so that explaining a result does not load it

    step = max(1, max(mask.shape) // _SQUARES)
    rows = np.array([mask[top : top + step].max(axis=0) for top in range(0, len(mask), step)])
    squares = np.maximum.reduceat(rows, np.arange(0, mask.shape[1], step), axis=1)
    bits = base64.b64encode(zlib.compress(np.packbits(squares).tobytes())).decode()
    return InkMap(square=step / zoom, columns=squares.shape[1], bits=bits)


def has_ink(ink: InkMap, x: float, y: float) -> bool | None:
    """None if the map is damaged."""
    try:
        bits = zlib.decompressobj().decompress(base64.b64decode(ink.bits), _MAX_BYTES)
        index = int(y / ink.square) * ink.columns + min(int(x / ink.square), ink.columns - 1)
        return bool(bits[index // 8] >> (7 - index % 8) & 1)
    except (ValueError, IndexError, ZeroDivisionError, zlib.error):
        return None
