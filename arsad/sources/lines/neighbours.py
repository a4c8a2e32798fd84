"""Which strokes pass near a place."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import scipy

from arsad.geometry import Array
from arsad.sources.lines.stroke import Stroke, pairs_of

_STEP = 4  # pixels


class Neighbours:
    def __init__(self, strokes: Sequence[Stroke]) -> None:
        points = [stroke.points(_STEP) for stroke in strokes]
        self._owner = np.repeat(np.arange(len(strokes)), [len(each) for each in points])
        self._tree = scipy.spatial.cKDTree(pairs_of(np.concatenate([np.empty(0), *points])))

    def near(self, places: Array | complex, reach: float) -> list[int]:
        """Those within `reach` of any of the places, and perhaps a few more."""
        found = self._tree.query_ball_point(pairs_of(np.atleast_1d(places)), reach + _STEP / 2)
        return sorted(set(self._owner[[index for each in found for index in each]].tolist()))
