"""Axes at any tilt, and what mirrors what about them."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from arsad.geometry import Array, Point, point, runs, sample, unit
from arsad.sources.assembly.faces.faces import BLANK, OUTSIDE, Faces
from arsad.sources.sheet.ink import Ink
from arsad.sources.sheet.scale import Scale

# In text heights:
_WIDEST_GAP = 1.6  # in a chain line, with a crossing outline or two; twice that between long dashes
_SHORTEST_AXIS = 1.5
_SHORTEST_SEED = 0.4
_IN_LINE = 3  # pixels
_SAMPLES = 12  # a face is sampled on a grid of this many points each way
_MAX_SEEDS = 1500
_LEAST_OVERLAP = 0.25


@dataclass(frozen=True)
class Axis:
    """It runs `length` from `origin`. In its own frame a point is (along, across)."""

    origin: Point
    heading: Point
    length: float
    gaps: int = 0  # of blank paper, as a chain line has
    free_ends: int = 0  # an outline always ends on another; a centre line overshoots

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


def find_axes(faces: Faces, ink: Ink, scale: Scale) -> list[Axis]:
    """Runs of thin pieces in line. Most are no axes, but then nothing is symmetric about them."""
    strokes = faces.strokes
    a, b = faces.face_of[strokes.sides].T
    sloping = np.abs(np.sin(2 * strokes.angles)) > 0.1 + 2 / strokes.lengths
    uncut = np.isin(faces.fills, (BLANK, OUTSIDE)) | np.isnan(faces.pitches)
    candidate = (strokes.thin | (a == b) | ~strokes.thin.any()) & ~strokes.leader
    candidate &= (faces.fills[a] != OUTSIDE) | (faces.fills[b] != OUTSIDE) | ~sloping
    candidate &= ~sloping | (uncut[a] & uncut[b])
    ends, lengths = strokes.ends[candidate], strokes.lengths[candidate]
    within = ((faces.fills[a] != OUTSIDE) & (faces.fills[b] != OUTSIDE))[candidate]
    middles, headings = ends.mean(axis=1), (ends[:, 1] - ends[:, 0]) / lengths[:, None]
    normals = headings[:, ::-1] * (-1, 1)
    free, axes = np.ones(len(ends), bool), list[Axis]()
    for seed in np.argsort(-lengths * (1 + 9 * within), kind="stable")[:_MAX_SEEDS]:
        if free[seed] and lengths[seed] > _SHORTEST_SEED * scale.text_height:
            # Only what lies roughly in line with the seed need be looked at.
            along, across = (
                (middles - middles[seed]) @ headings[seed],
                (middles - middles[seed]) @ normals[seed],
            )
            near = np.flatnonzero(
                np.abs(across) < 2 * _IN_LINE + np.abs(along) * min(3 / lengths[seed], 0.03)
            )
            members, axis = _run_from(int(np.searchsorted(near, seed)), ends[near], lengths[near], scale)
            members = near[members]
            free[members] = False
            if lengths[members].sum() >= max(_SHORTEST_AXIS * scale.text_height, 0.5 * axis.length):
                axis = _inspected(axis, ink, scale)
                # Where all lines are of one width, an unbroken one that ends on others is an outline.
                plausible = within[members].any() and (axis.gaps or axis.free_ends or strokes.thin.any())
                axes += [axis] if plausible or axis.gaps > 1 else []
    return axes


def _run_from(seed: int, ends: Array, lengths: Array, scale: Scale) -> tuple[Array, Axis]:
    members, axis = np.array([seed]), _fitted(ends[seed : seed + 1], lengths[seed : seed + 1])
    widest_gap = np.clip(lengths[seed], _WIDEST_GAP * scale.text_height, 2 * _WIDEST_GAP * scale.text_height)
    for _ in range(4):
        along, across = axis.local(ends.reshape(-1, 2)).reshape(-1, 2, 2).T
        start, stop = np.minimum(*along), np.maximum(*along)
        beyond = np.maximum(np.maximum(-start, stop - axis.length), 0)
        slack = 1.6 + 0.2 * scale.thin + np.minimum(beyond / axis.length, 2)
        near = np.flatnonzero(
            (np.maximum(*np.abs(across)) <= slack) & (np.abs(across[0] - across[1]) <= 1.5 + 0.04 * lengths)
        )
        near = near if seed in near else np.r_[near, seed]
        near = near[np.argsort(start[near])]
        gaps = start[near][1:] - np.maximum.accumulate(stop[near])[:-1]
        run = np.r_[0, np.cumsum(gaps > widest_gap)]
        found = near[run == run[near == seed]]
        if len(found) == len(members):
            break
        members, axis = found, _fitted(ends[found], lengths[found])
    return members, axis


def _fitted(ends: Array, lengths: Array) -> Axis:
    points, weights = ends.reshape(-1, 2), np.repeat(lengths, 2) / lengths.sum() / 2
    middle = weights @ points
    dx, dy = (points - middle).T
    angle = math.atan2(2 * weights @ (dx * dy), weights @ (dx * dx - dy * dy)) / 2
    square = round(angle / (math.pi / 2)) * math.pi / 2
    if abs(angle - square) * math.hypot(np.ptp(dx), np.ptp(dy)) < 1.6:  # no more than the pixel grid causes
        angle = square
    heading = unit(np.array([math.cos(angle), math.sin(angle)]).round(6))
    along = (points - middle) @ heading
    return Axis(point(middle + along.min() * heading), point(heading), max(float(np.ptp(along)), 1))


def _inspected(axis: Axis, ink: Ink, scale: Scale) -> Axis:
    across = np.arange(-2, 3)[:, None]
    inked = sample(ink.mask, *axis.place(np.arange(axis.length) + 0.0 * across, across)).max(axis=0)
    turns = np.linspace(-1.9, 1.9, 15)
    around = (scale.thick + 2) * np.array([np.cos(turns), np.sin(turns)])
    free_ends = sum(
        not sample(ink.mask, *axis.place(end + way * around[0], around[1])).any()
        for end, way in ((0, -1), (axis.length, 1))
    )
    return Axis(axis.origin, axis.heading, axis.length, len(runs(inked == 0)), free_ends)


def points_in(faces: Faces, face: int) -> Array:
    """Points spread evenly over a face."""
    x0, y0, x1, y1 = faces.box(face)
    fill = faces.areas[face] / ((x1 - x0) * (y1 - y0))
    shares = (np.arange(count := min(int(_SAMPLES / fill**0.5), 60)) + 0.5) / count
    xs, ys = np.tile(x0 + shares * (x1 - x0 - 1), count), np.repeat(y0 + shares * (y1 - y0 - 1), count)
    return np.column_stack([xs, ys])[faces.at(xs, ys) == face]


class Mirrors:
    """All axes at once, for finding the mirror images of a face."""

    def __init__(self, faces: Faces, axes: list[Axis]) -> None:
        self._faces, self._axes = faces, axes
        self._origins = np.array([axis.origin for axis in axes]).reshape(-1, 2)
        self._headings = np.array([axis.heading for axis in axes]).reshape(-1, 2)
        self._lengths = np.array([axis.length for axis in axes])

    def images(self, face: int) -> list[tuple[Axis, int, float]]:
        """For each axis that passes a face: the face that lies opposite, and how far the two overlap."""
        faces, points = self._faces, points_in(self._faces, face)
        if not len(points):
            return []
        passing = self._passing(face)
        ratios = faces.areas[self._opposite(passing, points[:: len(points) // 6 + 1])] / faces.areas[face]
        passing = passing[np.any((ratios > _LEAST_OVERLAP) & (ratios < 1 / _LEAST_OVERLAP), axis=1)]
        opposite = self._opposite(passing, points)
        keys, hits = np.unique(
            opposite + np.arange(len(passing))[:, None] * len(faces.areas), return_counts=True
        )
        rows, others = np.divmod(keys, len(faces.areas))
        shares = hits / np.maximum(np.count_nonzero(opposite, axis=1), 1)[rows]
        common = np.minimum(shares * faces.areas[face], faces.areas[others])
        overlaps = common / (faces.areas[face] + faces.areas[others] - common)
        return [
            (self._axes[passing[rows[at]]], int(others[at]), float(overlaps[at]))
            for at in np.flatnonzero((overlaps > _LEAST_OVERLAP) & (others > 0))
        ]

    def passing(self, face: int) -> list[Axis]:
        return [self._axes[at] for at in self._passing(face)]

    def _passing(self, face: int) -> Array:
        low, high = self._faces.boxes[face].reshape(2, 2)
        middle = (((low + high) / 2 - self._origins) * self._headings).sum(axis=1)
        half = np.abs(self._headings) @ (high - low) / 2
        shared = np.minimum(middle + half, self._lengths) - np.maximum(middle - half, 0)
        return np.flatnonzero(shared >= 0.3 * np.minimum(2 * half, self._lengths))

    def crossing(self, face: int) -> list[Axis]:
        """The axes that may run through a face, going by its box."""
        low, high = self._faces.boxes[face].reshape(2, 2)
        normals, offsets = self._headings[:, ::-1] * (-1, 1), (low + high) / 2 - self._origins
        near = np.abs((offsets * normals).sum(axis=1)) < np.abs(normals) @ (high - low) / 2
        beyond = np.abs((offsets * self._headings).sum(axis=1) - self._lengths / 2) - self._lengths / 2
        return [self._axes[at] for at in np.flatnonzero(near & (beyond < 0))]

    def _opposite(self, chosen: Array, points: Array) -> Array:
        normals = self._headings[chosen, ::-1] * (-1, 1)
        across = normals @ points.T - (normals * self._origins[chosen]).sum(axis=1)[:, None]
        return self._faces.at(*(points.T[:, None] - 2 * across * normals.T[:, :, None]))


def halves(faces: Faces, axes: list[Axis]) -> Array:
    """Pairs of faces that only a centre line parts, though it is drawn as wide as an outline."""
    strokes, pairs = faces.strokes, []
    sides = faces.face_of[strokes.sides]
    a, b = sides.T
    alike = (a != b) & (faces.fills[a] == faces.fills[b]) & (faces.fills[a] != OUTSIDE)
    alike &= ~(np.abs(faces.angles[a] - faces.angles[b]) > 0.1)
    ends, sides = strokes.ends[alike], sides[alike]
    for axis in axes:
        if axis.free_ends or axis.gaps > 1:
            along, across = axis.local(ends.reshape(-1, 2)).reshape(-1, 2, 2).T
            on = np.all((np.abs(across) < _IN_LINE) & (along > -1) & (along < axis.length + 1), axis=0)
            for one, other in {tuple(sorted(pair)) for pair in sides[on].tolist()}:
                same_hatch = axis.gaps > 1 and abs(faces.pitches[one] / faces.pitches[other] - 1) < 0.1
                images = [] if same_hatch else Mirrors(faces, [axis]).images(one)
                if same_hatch or any(image == other and overlap > 0.6 for _, image, overlap in images):
                    pairs.append((one, other))
    return np.array(pairs, np.intp).reshape(-1, 2)
