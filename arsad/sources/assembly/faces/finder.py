"""Runs the face finder, a small network that `training/assembly` makes, on the views of a sheet."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import cv2
import numpy as np

from arsad.geometry import Array, Box, area, longer_side, window
from arsad.networks import ask, network, sigmoid, softmax
from arsad.sources.assembly.faces.planes import KINDS, LINES, MATERIALS, STRIDE

_USUAL_LINE = 2.8  # pixels: the scale's thick line, on the sheets that it was trained on
_FINEST_LINE, _WIDEST_LINE = 1.4, 3.5
_VIEW_SIDES = 480, 1900  # pixels: of the largest view, at the least and at the most
_MOST_PIXELS = 4.5e6
_MARGIN = 16
_FULL_INK = 97  # percentile of the inked pixels


@dataclass(frozen=True)
class Sight:
    """Likelihoods over the whole sheet at `zoom` times the ink's size; see `planes` for the last axis."""

    zoom: float
    darkness: Array  # what it was shown
    outline: Array
    lines: Array  # at half that size
    materials: Array
    hatching: Array  # at a quarter
    kinds: Array


def zoom_for(views: Sequence[Box], thick: float) -> float:
    side = max(map(longer_side, views), default=1)
    zoom = min(max(_USUAL_LINE / thick, _VIEW_SIDES[0] / side), _VIEW_SIDES[1] / side, _WIDEST_LINE / thick)
    return min(zoom, math.sqrt(_MOST_PIXELS / max(sum(map(area, views)), 1)))


def look(darkness: Array, views: Sequence[Box], thick: float, zoom: float) -> Sight:
    """What lies outside the `views` is taken for empty paper."""
    if thick * zoom < _FINEST_LINE:  # or hairlines would fade away
        darkness = cv2.dilate(darkness, np.ones((round(_FINEST_LINE / zoom - thick) + 1,) * 2, np.uint8))
    method = cv2.INTER_AREA if zoom < 1 else cv2.INTER_CUBIC
    size = [max(1, round(side * zoom)) for side in darkness.shape[::-1]]
    small = cv2.resize(darkness, size, interpolation=method)
    small = np.pad(small, [(0, -side % STRIDE) for side in small.shape])
    depths = (1, 1), (2, len(LINES)), (2, len(MATERIALS)), (4, 3), (4, len(KINDS))
    planes = [
        np.zeros((*(side // step for side in small.shape), depth), np.float32) for step, depth in depths
    ]
    planes[2][..., 0] = 1
    for x0, y0, x1, y1 in np.reshape(views, (-1, 4)) * zoom:
        low = [max(0, int(side - _MARGIN) // 4 * 4) for side in (x0, y0)]
        high = [
            start + -(-int(side + _MARGIN - start) // STRIDE) * STRIDE
            for start, side in zip(low, (x1, y1), strict=True)
        ]
        rows, columns = window((low[0], low[1], high[0], high[1]), small.shape)
        for (step, _), plane, seen in zip(depths, planes, _run(small[rows, columns]), strict=True):
            place = plane[
                rows.start // step : rows.stop // step, columns.start // step : columns.stop // step
            ]
            place[:] = seen[: len(place), : place.shape[1]]
    return Sight(zoom, small, planes[0][..., 0], *planes[1:])


def _run(darkness: Array) -> list[Array]:
    inked = darkness[darkness > 0.25 * darkness.max()]
    full = max(float(np.percentile(inked, _FULL_INK)), 40) if len(inked) else 255
    padded = np.pad(
        np.minimum(darkness / np.float32(full), 1), [(0, -side % STRIDE) for side in darkness.shape]
    )
    found = ask(network("assembly", "face-finder"), {"darkness": padded[None, None].astype(np.float32)})
    # No rule uses the patterns; learning them only teaches what one hatching is.
    outline, lines, materials, hatching, _, kinds = (each[0] for each in found)
    planes = sigmoid(outline), sigmoid(lines), softmax(materials, axis=0), hatching, softmax(kinds, axis=0)
    return [each.transpose(1, 2, 0) for each in planes]
