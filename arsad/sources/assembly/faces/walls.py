"""The walls that enclose cells: the skeleton, the rims of filled sections, and what the drafter left open."""

from __future__ import annotations

from collections.abc import Iterable

import cv2
import numpy as np
from scipy.spatial import cKDTree

from arsad.geometry import Array, Point, joined, sample
from arsad.sources.sheet.ink import Ink
from arsad.sources.sheet.primitives.pieces import Pieces
from arsad.sources.sheet.scale import Scale

_SOLID_WIDTH = 1.9  # thick strokes; wider ink is a filled section
_WORN_GAP = 2.2  # outline widths between two skeletons; the gaps of a chain line are wider
_OUTLINE = 0.62  # of the bold lines' width; gaps in thinner ones are meant
_WIDEST_OPEN_PITCH = 2  # text heights
_LEAST_OPEN_LINES = 5


def build_walls(
    ink: Ink, scale: Scale, skeleton: Array, pieces: Pieces, marks: Iterable[tuple[Point, float]]
) -> tuple[Array, Array]:
    """The walls, and the filled sections. `marks` are leaders' ends, as centre and radius."""
    outline_width = max(scale.thick, _boldest(ink, pieces, scale))
    solid = _solids(ink, outline_width, marks)
    walls = np.where(solid, 0, skeleton)
    cv2.drawContours(walls, cv2.findContours(solid, cv2.RETR_LIST, cv2.CHAIN_APPROX_SIMPLE)[0], -1, (1,))
    ends, chords = _free_ends(skeleton, pieces, 1.5 * scale.thick)
    bold = _widths(ink, ends - chords / 2, chords, outline_width) > _OUTLINE * outline_width
    links = np.concatenate(
        [
            _worn_gaps(walls, ends[bold], chords[bold], outline_width),
            _open_hatching(walls, ends, chords, scale),
        ]
    )
    cv2.polylines(walls, list(np.rint(links).astype(np.int32)), False, (1,))
    return walls, solid


def seams(walls: Array, cells: Array) -> Array:
    """For each pixel of wall that parts two cells, those two."""
    places, flat, width = (
        np.flatnonzero(walls[1:-1].view(bool)) + cells.shape[1],
        cells.ravel(),
        cells.shape[1],
    )
    level, upright = (np.column_stack([flat[places - step], flat[places + step]]) for step in (1, width))
    pairs = np.where(np.all(level, axis=1, keepdims=True), level, upright)
    return pairs[pairs.all(axis=1) & (pairs[:, 0] != pairs[:, 1])]


def _free_ends(skeleton: Array, pieces: Pieces, shortest: float) -> tuple[Array, Array]:
    """Where strokes stop, and the straight stretch that leads to each."""
    ends = pieces.points[np.r_[pieces.first, pieces.last]]
    chords = ends - pieces.points[np.r_[pieces.last, pieces.first]]
    dx, dy = np.mgrid[-1:2, -1:2].reshape(2, -1)
    free = sample(skeleton, ends[:, :1] + dx, ends[:, 1:] + dy).sum(axis=1) == 2
    free &= np.hypot(*chords.T) > shortest
    return ends[free], chords[free]


def _widths(ink: Ink, places: Array, chords: Array, about: float) -> Array:
    normals = chords[:, ::-1] * (-1, 1) / np.hypot(*chords.T)[:, None]
    across = np.arange(-int(about), int(about) + 1)[:, None, None] * normals + places
    return sample(ink.mask, across[..., 0], across[..., 1]).sum(axis=0)


def _ahead(walls: Array, ends: Array, chords: Array, reach: float, spread: float) -> tuple[Array, Array]:
    """For each end, whether a wall lies ahead within reach, and the nearest point of it."""
    steps = range(2, int(reach) + 3)
    offsets = np.array([(step, way * min(spread, step)) for step in steps for way in (0, -0.5, 0.5, -1, 1)])
    headings = chords / np.hypot(*chords.T)[:, None]
    places = ends[:, None] + offsets @ np.stack([headings, headings[:, ::-1] * (-1, 1)], axis=1)
    hits = sample(walls, places[..., 0], places[..., 1]) > 0
    return hits.sum(axis=1) > 0, places[np.arange(len(ends)), hits.argmax(axis=1)]


def _worn_gaps(walls: Array, ends: Array, chords: Array, outline_width: float) -> Array:
    found, beyond = _ahead(walls, ends, chords, _WORN_GAP * outline_width, 2)
    return np.stack([ends, beyond], axis=1)[found]


def _open_hatching(walls: Array, ends: Array, chords: Array, scale: Scale) -> Array:
    """Links between the free ends of neighbouring hatch lines, where a section just fades out."""
    lengths = np.hypot(*chords.T)
    sloping = (np.abs(chords).min(axis=1) > 0.25 * lengths) & (lengths > 0.5 * scale.text_height)
    ends, chords = ends[sloping], chords[sloping] / lengths[sloping, None]
    free = ~_ahead(walls, ends, chords, 0.5 * scale.text_height, 1)[0]
    ends, headings = ends[free], chords[free]
    if len(ends) < _LEAST_OPEN_LINES:
        return np.empty((0, 2, 2))
    distances, near = (each[:, 1:] for each in cKDTree(ends).query(ends, k=_LEAST_OPEN_LINES))
    aside = ((ends[near] - ends[:, None]) * (headings[:, ::-1] * (-1, 1))[:, None]).sum(axis=2)
    beside = ((headings[near] * headings[:, None]).sum(axis=2) > 0.995) & (distances < 4 * np.abs(aside))
    links = []
    for way in (1, -1):
        pitch = np.where(beside & (way * aside > 1.5 * scale.thin), way * aside, np.inf)
        own = np.flatnonzero(pitch.min(axis=1) < _WIDEST_OPEN_PITCH * scale.text_height)
        links.append(np.column_stack([own, near[own, pitch.argmin(axis=1)[own]]]))
    pairs = np.concatenate(links)
    row = joined(len(ends), pairs)
    return ends[pairs[np.bincount(row)[row[pairs[:, 0]]] >= _LEAST_OPEN_LINES]]


def _boldest(ink: Ink, pieces: Pieces, scale: Scale) -> float:
    """The width of the bold lines, which the scale underrates on a sheet that is mostly hatching."""
    long = np.flatnonzero(pieces.last - pieces.first > max(0.6 * scale.text_height, 4 * scale.thick))
    if not len(long):
        return 0
    across = np.arange(-int(2 * scale.thick) - 2, int(2 * scale.thick) + 3)
    xs, ys = pieces.points[(pieces.first + pieces.last)[long] // 2].T[:, :, None]
    widths = np.minimum(
        sample(ink.mask, xs + across, ys + 0 * across).sum(axis=1),
        sample(ink.mask, xs + 0 * across, ys + across).sum(axis=1),
    )
    level = np.isin(pieces.direction_class[long], (0, 2))
    lengths = (pieces.last - pieces.first)[long][level]
    return (
        float(np.quantile(widths[level], 0.6, weights=lengths, method="inverted_cdf")) if level.any() else 0
    )


def _solids(ink: Ink, outline_width: float, marks: Iterable[tuple[Point, float]]) -> Array:
    side = int(_SOLID_WIDTH * outline_width) + 1 | 1
    kernel = np.ones((side, side), np.uint8)
    cores = cv2.erode(ink.mask, kernel)
    turns = np.linspace(0, 2 * np.pi, 24, endpoint=False)
    for (x, y), radius in marks:
        rim = sample(cores, x + (radius + 1) * np.cos(turns), y + (radius + 1) * np.sin(turns))
        if rim.mean() < 0.3:  # otherwise the mark lies on a filled section
            cv2.circle(cores, (round(x), round(y)), round(radius), (0,), -1)
    specks = [
        c for c in cv2.findContours(cores, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_NONE)[0] if len(c) < side
    ]
    cv2.drawContours(cores, specks, -1, (0,), -1)  # where outlines meet
    return cv2.dilate(cores, kernel)
