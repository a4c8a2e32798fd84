"""The faces at the tip of a leader, and where each lies from it."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from arsad.geometry import Array, unit
from arsad.sources.assembly.faces.faces import Faces

_REACH = 3.0  # in the face finder's pixels: about a line's width
_RING = np.column_stack([np.cos(np.arange(12) * math.pi / 6), np.sin(np.arange(12) * math.pi / 6)])
_AHEAD = np.array([0.6, 1.3, 2.2, 3.5])  # reaches
BEYOND, BEFORE = slice(4, 8), slice(8, 12)


class Tip(NamedTuple):
    path: Array
    end: str
    size: float  # of its dot or its arrowhead


def faces_at(faces: Faces, tip: Tip) -> tuple[Array, Array]:
    """Those faces, and each one's share of twelve rings: round the tip, beyond it and before it."""
    tail, at = tip.path[-2:]
    step = _REACH / faces.zoom
    dot = tip.size * (tip.end != "arrow")
    ahead = _AHEAD * step + np.array([0, 0.03, 0.1, 0.2]) * tip.size
    along = np.r_[np.zeros(4), ahead, -ahead]
    radii = np.r_[
        0.3 * step, 0.25 * dot + 0.6 * step, 0.5 * dot + step, 0.6 * dot + 2 * step, np.tile(0.35 * ahead, 2)
    ]
    rings = (at + np.outer(along, unit(at - tail)))[:, None] + radii[:, None, None] * _RING
    met = faces.at(rings[..., 0], rings[..., 1])
    found = np.unique(met[met > 0])
    return found, (met == found[:, None, None]).mean(axis=2)
