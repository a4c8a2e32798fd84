"""The ZERO, NT, FT and OTF features: which skeleton pixels lie on runs at 0, 90, 45 and 135 degrees."""

from __future__ import annotations

import numpy as np

from arsad.imaging.thin import NEIGHBOURS

CLASSES = ("ZERO", "FT", "NT", "OTF")  # in order of angle, so that neighbours differ by one

# Each entry is the whole set of ink neighbours of a pixel that has the feature.
_ZERO = ("W E", "W", "E", "W NE", "W SE", "E SW", "E NW")
_FT = ("SW NE", "N SW E", "W S NE", "SW", "NE")


def _codes(patterns: tuple[str, ...], quarter_turns: int) -> list[int]:
    return [
        sum(1 << (NEIGHBOURS.index(name) + 2 * quarter_turns) % 8 for name in pattern.split())
        for pattern in patterns
    ]


# For each neighbour code, which of CLASSES it has: shape (256, 4).
FEATURES = np.column_stack(
    [np.isin(np.arange(256), _codes(patterns, turns)) for turns in (0, 1) for patterns in (_ZERO, _FT)]
)
