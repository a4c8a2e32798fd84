"""The rectangles that a sheet's level and upright lines enclose."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import pairwise

import cv2
import numpy as np

from arsad.geometry import Array, Box, bounds
from arsad.sources.sheet.primitives.lines import Lines
from arsad.sources.sheet.scale import Scale

_TEXT_PIXELS = 14  # cells are found on a picture reduced to this text height
# In text heights:
_SHORTEST_RULING = 1.45
_SMALLEST_CELL = 0.6
_SHORTEST_OPEN_RULE = 10
_FEWEST_OPEN_RULES = 4  # lines
_MIN_FILL = 0.86  # share of its box that a cell takes up


@dataclass(frozen=True)
class Cells:
    """Boxes between the middles of the rulings, on the sheet turned level by `skew` radians."""

    boxes: Array
    skew: float
    tolerance: float  # pixels within which two edges are the same

    def on_sheet(self, box: Box) -> Box:
        corners = np.array([(x, y) for x in box[::2] for y in box[1::2]])
        return bounds(corners @ _rotation(self.skew).T)

    def crop(self, image: Array, box: Box) -> Array:
        """The part of an image under a box, turned level."""
        x0, y0, x1, y1 = (round(value) for value in box)
        turn = _rotation(self.skew)
        to_sheet = np.column_stack([turn, turn @ (x0, y0)])
        size = max(1, x1 - x0), max(1, y1 - y0)
        return cv2.warpAffine(image, to_sheet, size, flags=cv2.WARP_INVERSE_MAP | cv2.INTER_LINEAR)


def find_cells(lines: Lines, scale: Scale) -> Cells:
    ruled = (lines.horizontal | lines.vertical) & (lines.lengths > _SHORTEST_RULING * scale.text_height)
    skew = _skew(lines, ruled & lines.horizontal)
    shrink = min(1, _TEXT_PIXELS / scale.text_height)
    tolerance = max(0.25 * scale.text_height, scale.thick)
    if not ruled.any():
        return Cells(np.empty((0, 4)), skew, tolerance)
    ends = lines.ends[ruled] @ _rotation(skew)
    ends = np.concatenate([ends, _open_sides(ends, lines.horizontal[ruled], scale.text_height, tolerance)])
    along = ends[:, 1] - ends[:, 0]
    along /= np.hypot(*along.T)[:, None]
    overshoot = 1.5 * scale.thick + 3  # a skeleton stops short of every junction
    ends = (ends + overshoot * np.stack([-along, along], axis=1)) * shrink
    corner = ends.min(axis=(0, 1)) - 2
    paper = np.ones(np.ceil(ends.max(axis=(0, 1)) - corner + 3).astype(int)[::-1], np.uint8)
    cv2.polylines(paper, list(np.rint(ends - corner).astype(np.int32)), False, (0,))
    x, y, width, height, area = cv2.connectedComponentsWithStats(paper, connectivity=4)[2][1:].T
    cell = (np.minimum(width, height) >= _SMALLEST_CELL * scale.text_height * shrink) & (x > 0)
    cell &= area >= _MIN_FILL * width * height
    boxes = np.column_stack([x - 1, y - 1, x + width, y + height])[cell]
    return Cells((boxes + np.tile(corner, 2)) / shrink, skew, tolerance)


def _open_sides(ends: Array, level: Array, text_height: float, tolerance: float) -> Array:
    """Uprights that close a table whose rules all stop together, with no border to stop on."""
    low, high = ends.min(axis=1), ends.max(axis=1)
    rules = np.flatnonzero(level & (high[:, 0] - low[:, 0] > _SHORTEST_OPEN_RULE * text_height))
    spans, heights = np.column_stack([low[rules, 0], high[rules, 0]]), ends[rules, :, 1].mean(axis=1)
    sides, left = [], np.ones(len(rules), bool)
    while left.any():
        own = left & (np.abs(spans - spans[left.argmax()]).max(axis=1) < tolerance)
        left &= ~own
        for top, bottom in pairwise(np.sort(heights[own])) if own.sum() >= _FEWEST_OPEN_RULES else ():
            uprights = low[~level & (low[:, 1] < (top + bottom) / 2) & (high[:, 1] > (top + bottom) / 2), 0]
            start, stop = np.median(spans[own], axis=0)
            if (
                text_height < bottom - top < 5 * text_height
                and ((uprights > start) & (uprights < stop)).any()
            ):
                bare = [x for x in (start, stop) if np.abs(uprights - x).min() > text_height]
                sides += [((x, top), (x, bottom)) for x in bare]
    return np.reshape(sides, (-1, 2, 2))


def _rotation(angle: float) -> Array:
    return np.array([[math.cos(angle), -math.sin(angle)], [math.sin(angle), math.cos(angle)]])


def _skew(lines: Lines, level: Array) -> float:
    if not level.any():
        return 0.0
    dx, dy = (lines.ends[level, 1] - lines.ends[level, 0]).T
    angle = float(np.quantile(np.arctan(dy / dx), 0.5, weights=dx**2, method="inverted_cdf"))
    return angle if abs(angle) > 3e-4 else 0.0
