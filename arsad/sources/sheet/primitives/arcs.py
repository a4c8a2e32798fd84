"""Arcs and circles: generated from pieces that keep turning one way, then tested against the ink."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from arsad.geometry import Array, Box, Point, fit_circle, grown, runs, sample
from arsad.sources.sheet.primitives.pieces import Pieces

MIN_CIRCLE_COVERAGE = 0.85
_SHARPEST_TURN = math.radians(62)  # between two chords of one arc; more is a corner
_MIN_SWEEP = math.radians(35)
_ANGLES = np.linspace(0, 2 * math.pi, 96, endpoint=False)


@dataclass(frozen=True)
class Arc:
    """Angles are in radians, clockwise on the sheet from the x axis. `coverage` is of the whole ring."""

    centre: Point
    radius: float
    start: float
    sweep: float
    coverage: float

    @property
    def is_circle(self) -> bool:
        return self.coverage >= MIN_CIRCLE_COVERAGE

    @property
    def box(self) -> Box:
        return grown((*self.centre, *self.centre), self.radius)


def find_arcs(pieces: Pieces, skeleton: Array, *, tolerance: float, min_radius: float) -> list[Arc]:
    arcs: list[Arc] = []
    circles = np.empty((0, 3))
    for points in sorted(_turning_runs(pieces), key=len, reverse=True):
        if len(points) < _MIN_SWEEP * min_radius:
            break
        middle, radius, scatter = fit_circle(points)
        if scatter > tolerance or radius < min_radius or len(points) < _MIN_SWEEP * radius:
            continue
        if (np.abs(circles - (*middle, radius)).max(axis=1) < 2 * tolerance + 0.1 * radius).any():
            continue
        middle, radius, coverage = _test_ring(middle, radius, skeleton, tolerance)
        angles = np.unwrap(np.arctan2(*(points - middle).T[::-1]))
        sweep = 2 * math.pi if coverage >= MIN_CIRCLE_COVERAGE else float(np.ptp(angles))
        arcs.append(Arc((float(middle[0]), float(middle[1])), radius, float(angles.min()), sweep, coverage))
        if arcs[-1].is_circle:
            circles = np.vstack([circles, (*middle, radius)])
    return arcs


def _turning_runs(pieces: Pieces) -> list[Array]:
    chords = pieces.points[pieces.last] - pieces.points[pieces.first]
    lengths, headings = np.hypot(*chords.T), np.arctan2(chords[:, 1], chords[:, 0])
    turn = (np.diff(headings) + math.pi) % (2 * math.pi) - math.pi
    smooth = (np.diff(pieces.chain) == 0) & (np.abs(turn) < _SHARPEST_TURN)
    smooth &= (lengths[1:] < 4 * lengths[:-1]) & (lengths[:-1] < 4 * lengths[1:])
    return [
        pieces.points[pieces.first[start] : pieces.last[stop] + 1]
        for way in (1, -1)
        for start, stop in runs(smooth & (way * turn > 0))
    ]


def _test_ring(middle: Array, radius: float, skeleton: Array, tolerance: float) -> tuple[Array, float, float]:
    """Pull the ring onto the skeleton near it, and give the share of it that is inked."""
    best = middle, radius, 0.0
    for band in (tolerance + 0.12 * radius, tolerance + 0.06 * radius, tolerance + 0.03 * radius):
        offsets = np.linspace(-band, band, min(4 * int(band) + 5, 81))
        offsets = offsets[np.argsort(np.abs(offsets))]
        xs = middle[0] + np.outer(np.cos(_ANGLES), radius + offsets)
        ys = middle[1] + np.outer(np.sin(_ANGLES), radius + offsets)
        hits = sample(skeleton, xs, ys) | sample(skeleton, xs + 0.7, ys)  # no slipping between diagonals
        found = np.flatnonzero(hits.any(axis=1))
        if len(found) < len(_ANGLES) / 2:
            return best[0], best[1], len(found) / len(_ANGLES)
        nearest = hits[found].argmax(axis=1)
        middle, radius, _ = fit_circle(np.column_stack([xs[found, nearest], ys[found, nearest]]))
    return middle, radius, len(found) / len(_ANGLES)
