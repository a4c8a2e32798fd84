"""Axes at any tilt: those that are drawn, and those that follow from symmetry."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import cv2
import numpy as np

from arsad.geometry import Array, Point, point, unit
from arsad.imaging.thin import thin
from arsad.sources.assembly.faces.faces import BLANK, OUTSIDE, Faces
from arsad.sources.assembly.faces.finder import Sight
from arsad.sources.assembly.faces.planes import LINES

# In the face finder's pixels, at half size:
_WIDEST_GAP, _SHORTEST_AXIS, _OFF_LINE = 45, 9, 1.8
_SEEN = 0.35  # likelihood
_IN_LINE = 4  # pixels of the ink
_MOST_TWINS = 300  # faces that are paired off, in the search for axes that are not drawn
_LESSER_VIEW, _HALVED = 0.15, 0.45  # of the largest view's area; of a view's length
_FEW_FACES = 8  # a lone section is no view
_SAME_SIZE = 0.12


@dataclass(frozen=True)
class Axis:
    """It runs `length` from `origin`. In its own frame a point is (along, across)."""

    origin: Point
    heading: Point
    length: float
    drawn: bool = True  # or only to be inferred, from faces that mirror one another

    @cached_property
    def frame(self) -> Array:
        return np.array([self.heading, (-self.heading[1], self.heading[0])])

    @property
    def ends(self) -> Array:
        return self.place(np.array([0, self.length]), np.zeros(2)).T

    def local(self, points: Array) -> Array:
        return (points - self.origin) @ self.frame.T

    def place(self, along: Array | float, across: Array | float) -> Array:
        """The xs and the ys."""
        (x, y), (dx, dy) = self.origin, self.heading
        return np.array([x + along * dx - across * dy, y + along * dy + across * dx])

    def in_line_with(self, other: Axis) -> bool:
        """One centre line may have been found in several stretches."""
        longer, shorter = (self, other) if self.length > other.length else (other, self)
        along, across = longer.local(shorter.ends).T
        return bool(np.all(np.abs(across) <= _IN_LINE + 0.002 * np.abs(along)))


def find_axes(sight: Sight, faces: Faces) -> list[Axis]:
    axes = list(_drawn(sight))
    for axis in (*_silhouettes(faces), *_inferred(faces)):
        if not any(_covers(each, axis) for each in axes):
            axes.append(axis)
    return axes


def _covers(drawn: Axis, inferred: Axis) -> bool:
    along = drawn.local(inferred.ends)[:, 0]
    shared = min(along.max(), drawn.length) - max(along.min(), 0)
    return drawn.in_line_with(inferred) and shared > 0.8 * inferred.length


def _drawn(sight: Sight) -> Iterator[Axis]:
    skeleton = thin((sight.lines[..., LINES.index("axis")] > _SEEN).view(np.uint8), max_width=6)
    points = np.argwhere(skeleton)[:, ::-1].astype(float)
    found = cv2.HoughLinesP(skeleton, 1, math.pi / 180, 7, minLineLength=_SHORTEST_AXIS, maxLineGap=4)
    seeds = np.empty((0, 2, 2)) if found is None else found.reshape(-1, 2, 2).astype(float)
    free = np.ones(len(points), bool)
    for seed in sorted(seeds, key=lambda ends: -math.dist(*ends)):
        axis = _fitted(seed)
        if np.count_nonzero(free[_along(axis, points, 0)]) < 0.5 * axis.length:
            continue
        for _ in range(4):
            axis = _fitted(points[members := _along(axis, points, _WIDEST_GAP)])
        free[members] = False
        origin = (np.multiply(axis.origin, 2) + 1) / sight.zoom - 0.5
        yield Axis(point(origin), axis.heading, 2 * axis.length / sight.zoom)


def _along(axis: Axis, points: Array, widest_gap: float) -> Array:
    """The points on its line that can be reached from it without a wider gap."""
    along, across = axis.local(points).T
    near = np.flatnonzero(
        np.abs(across) < _OFF_LINE + 0.01 * np.maximum(-along, along - axis.length).clip(0, 60)
    )
    near = near[np.argsort(along[near])]
    own = (along[near] > -1) & (along[near] < axis.length + 1)
    run = np.r_[0, np.cumsum(np.diff(along[near]) > widest_gap)][: len(near)]
    return near[np.isin(run, run[own]) if widest_gap else own]


def _fitted(points: Array) -> Axis:
    middle = points.mean(axis=0)
    dx, dy = (points - middle).T
    angle = math.atan2(2 * dx @ dy, dx @ dx - dy @ dy) / 2
    square = round(angle / (math.pi / 2)) * math.pi / 2
    if abs(angle - square) * math.hypot(np.ptp(dx), np.ptp(dy)) < 1.6:  # no more than the pixel grid causes
        angle = square
    heading = unit(np.array([math.cos(angle), math.sin(angle)]).round(6))
    along = (points - middle) @ heading
    return Axis(point(middle + along.min() * heading), point(heading), max(float(np.ptp(along)), 1))


def _silhouettes(faces: Faces) -> Iterator[Axis]:
    """Level and upright lines that halve a view's outline for much of its length, as in a half section."""
    sizes = np.bincount(faces.views, faces.areas * (faces.fills != OUTSIDE))
    for view in np.flatnonzero(
        (sizes > _LESSER_VIEW * sizes.max()) & (np.bincount(faces.views) > _FEW_FACES)
    ):
        x0, y0, x1, y1 = np.rint(faces.view_boxes[view] * faces.zoom).astype(int)
        inside = (faces.views == view)[faces.labels[y0:y1, x0:x1]]
        for way, rows in enumerate((inside.T, inside)):
            sums = rows.argmax(axis=1) + rows.shape[1] - 1 - rows[:, ::-1].argmax(axis=1)
            votes = np.convolve(np.bincount(sums, minlength=5), (0.9, 0.95, 1, 0.95, 0.9), "same")
            if votes.max() > _HALVED * len(rows):
                origin = np.array([x0, y0], float)
                origin[1 - way] += votes.argmax() / 2
                heading = 1.0 - way, float(way)
                yield Axis(
                    point((origin + 0.5) / faces.zoom - 0.5), heading, len(rows) / faces.zoom, drawn=False
                )


def _inferred(faces: Faces) -> Iterator[Axis]:
    """Level and upright lines across which like sections face one another."""
    cut = np.flatnonzero(faces.fills > BLANK)
    cut = cut[np.argsort(-faces.areas[cut])[:_MOST_TWINS]]
    a, b = (cut[each] for each in np.triu_indices(len(cut), 1))
    alike = (faces.views[a] == faces.views[b]) & (faces.fills[a] == faces.fills[b])
    alike &= (np.abs(np.log(faces.areas[a] / faces.areas[b])) < 2 * _SAME_SIZE) & ~(
        np.abs(faces.angles[a] - faces.angles[b]) > 15
    )
    sides, slack = faces.boxes[:, 2:] - faces.boxes[:, :2], 3 / faces.zoom
    alike &= (np.abs(sides[a] - sides[b]) < _SAME_SIZE * sides[a] + slack).all(axis=1)
    for way in (0, 1):
        level = alike & (np.abs(faces.boxes[a, way] - faces.boxes[b, way]) < 0.05 * sides[a, way] + slack)
        first, second = a[level], b[level]
        middles = (faces.boxes[first, 1 - way :: 2] + faces.boxes[second, 1 - way :: 2]).sum(axis=1) / 4
        weights = np.sqrt(faces.areas[first]) * faces.zoom
        agree = (np.abs(middles - middles[:, None]) < slack) & (
            faces.views[first] == faces.views[first, None]
        )
        while len(first) and (votes := agree @ weights).max() > 30:
            group = agree[votes.argmax()]
            view, origin = faces.view_box(first[group][0]), [0.0, 0.0]
            origin[way], origin[1 - way] = view[way], float(np.median(middles[group])) - 0.5
            yield Axis(point(origin), (1.0 - way, float(way)), view[2 + way] - view[way], drawn=False)
            weights = weights * ~(
                np.isin(first, (*first[group], *second[group]))
                | np.isin(second, (*first[group], *second[group]))
            )
