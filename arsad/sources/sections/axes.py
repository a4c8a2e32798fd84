"""Level and upright axes, and what mirrors what about them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from arsad.geometry import Array, runs, sample
from arsad.sheet.ink import Ink
from arsad.sheet.scale import Scale
from arsad.sources.sections.faces import Faces

# In text heights:
_WIDEST_GAP = 1.6  # in a chain line, with a crossing outline or two
_SHORTEST_AXIS = 1.5
_IN_LINE = 3  # pixels
_SAMPLES = 14  # a face is sampled on a grid of this many points each way


@dataclass(frozen=True)
class Axis:
    """It runs along coordinate `way` (0 for x) from `start` to `stop`, at `place` on the other."""

    way: int
    place: float
    start: float
    stop: float
    gaps: int  # of blank paper, as a chain line has

    @property
    def ends(self) -> Array:
        return np.array([(self.start, self.place), (self.stop, self.place)])[:, :: 1 - 2 * self.way]

    def in_line_with(self, other: Axis) -> bool:
        """One centre line may have been found in several stretches."""
        return self.way == other.way and abs(self.place - other.place) <= _IN_LINE

    def mirrored(self, points: Array) -> Array:
        images = points.astype(float)
        images[:, 1 - self.way] = 2 * self.place - images[:, 1 - self.way]
        return images


def find_axes(faces: Faces, ink: Ink, scale: Scale) -> list[Axis]:
    """Runs of thin pieces in line. Most are no axes, but then nothing is symmetric about them."""
    strokes, axes = faces.strokes, []
    a, b = faces.face_of[strokes.sides].T
    candidate = (strokes.thin | (a == b) | ~strokes.thin.any()) & ~strokes.leader
    for way in (0, 1):
        across, along = strokes.ends[:, :, 1 - way], np.sort(strokes.ends[:, :, way], axis=1)
        straight = np.flatnonzero(candidate & (np.ptp(across, axis=1) <= 1 + 0.02 * strokes.lengths))
        straight = straight[np.argsort(along[straight, 0])]
        growing: list[list[float]] = []  # each: latest place, start, stop, place times length, length
        for piece in straight:
            place, (start, stop), length = across[piece].mean(), along[piece], strokes.lengths[piece]
            for run in growing:
                if (
                    abs(run[0] - place) <= 1.6 + 0.2 * scale.thin
                    and start - run[2] <= _WIDEST_GAP * scale.text_height
                ):
                    run[:] = place, run[1], max(stop, run[2]), run[3] + place * length, run[4] + length
                    break
            else:
                axes += [
                    _axis(way, run, ink) for run in growing if _ended(run, start, scale) and _long(run, scale)
                ]
                growing = [run for run in growing if not _ended(run, start, scale)]
                growing.append([place, start, stop, place * length, length])
        axes += [_axis(way, run, ink) for run in growing if _long(run, scale)]
    return axes


def _ended(run: list[float], reached: float, scale: Scale) -> bool:
    return reached - run[2] > _WIDEST_GAP * scale.text_height


def _long(run: list[float], scale: Scale) -> bool:
    return run[4] >= max(_SHORTEST_AXIS * scale.text_height, 0.5 * (run[2] - run[1]))


def _axis(way: int, run: list[float], ink: Ink) -> Axis:
    place, along = run[3] / run[4], np.arange(run[1], run[2])
    across = place + np.arange(-2, 3)[:, None] + 0 * along
    inked = sample(ink.mask, *(along + 0 * across, across)[:: 1 - 2 * way]).max(axis=0)
    return Axis(way, float(place), float(run[1]), float(run[2]), len(runs(inked == 0)))


def points_in(faces: Faces, face: int) -> Array:
    """Points spread evenly over a face."""
    x0, y0, x1, y1 = faces.box(face)
    fill = faces.areas[face] / ((x1 - x0) * (y1 - y0))
    shares = (np.arange(count := min(int(_SAMPLES / fill**0.5), 60)) + 0.5) / count
    xs, ys = (grid.ravel() for grid in np.meshgrid(x0 + shares * (x1 - x0 - 1), y0 + shares * (y1 - y0 - 1)))
    return np.column_stack([xs, ys])[faces.at(xs, ys) == face]


def mirror_images(faces: Faces, face: int, axes: list[Axis]) -> list[tuple[Axis, int, float]]:
    """For each axis that passes a face: the face that lies opposite, and how far the two overlap."""
    box, points, found = faces.box(face), points_in(faces, face), []
    for axis in axes if len(points) else ():
        low, high = box[axis.way], box[axis.way + 2]
        if min(high, axis.stop) - max(low, axis.start) < 0.3 * min(high - low, axis.stop - axis.start):
            continue
        opposite = faces.at(*axis.mirrored(points).T)
        drawn = np.count_nonzero(opposite) or 1
        others, hits = np.unique(opposite[opposite > 0], return_counts=True)
        for other, share in zip(others, hits / drawn, strict=True):
            common = min(share * faces.areas[face], faces.areas[other])
            overlap = common / (faces.areas[face] + faces.areas[other] - common)
            if overlap > 0.25:
                found.append((axis, int(other), float(overlap)))
    return found
