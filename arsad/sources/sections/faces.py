"""Cuts the views into faces.

face: an area inside outlines. Hatch lines, leaders, dimensions and centre lines do not divide one.
fill: hatched, crossed (cross-hatched), solid, blank; or outside, for the paper round the views.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import cv2
import numpy as np
from scipy.sparse import coo_matrix, diags
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from arsad.geometry import Array, Box, Point, bounds, grown, sample, window
from arsad.sheet.ink import Ink
from arsad.sheet.scale import Scale
from arsad.sources.primitives.pieces import Pieces
from arsad.sources.sections.strokes import Strokes, classify
from arsad.symbols.model import FILLS

OUTSIDE, BLANK, HATCHED, CROSSED, SOLID = range(len(FILLS))
SAME_ANGLE = math.radians(6)
_SOLID_WIDTH = 1.9  # thick strokes; wider ink is a filled section
_SURROUNDINGS = 0.5  # share of the sheet's width and height beyond which a blank cell is the paper itself
_WIDEST_MESH = 0.8  # text heights, across one cell of cross-hatching
_LEAST_MESH = 5  # cells
_BINS = 18  # of hatch angle


@dataclass(frozen=True, eq=False)
class Faces:
    """Arrays have one entry for each face. Face 0 is the skeleton, and counts as outside."""

    cells: Array  # a label image
    face_of: Array  # for each cell
    boxes: Array
    areas: Array
    fills: Array
    angles: Array  # of the hatching, in radians; nan without any
    pitches: Array  # nan unless two hatch lines show it
    strokes: Strokes

    def at(self, xs: Array, ys: Array) -> Array:
        return self.face_of[sample(self.cells, xs, ys)]

    def mask(self, faces: Iterable[int], box: Box) -> Array:
        """Where these faces lie in a box, without the seams of the strokes that run through them."""
        wanted = np.zeros(len(self.areas), np.uint8)
        wanted[list(faces)] = 1
        mask = wanted[self.face_of][self.cells[window(box, self.cells.shape)]]
        return cv2.morphologyEx(mask, cv2.MORPH_CLOSE, np.ones((3, 3), np.uint8)) if mask.size else mask

    def box(self, face: int) -> Box:
        return tuple(self.boxes[face].tolist())

    def contour(self, face: int) -> Array:
        box = grown(self.box(face), 2)
        contours = cv2.findContours(self.mask([face], box), cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)[0]
        return max(contours, key=cv2.contourArea)[:, 0] + np.maximum(box[:2], 0).astype(np.int32)

    @cached_property
    def borders(self) -> Array:
        """A sparse matrix of the length of stroke between each two faces."""
        return self._between(self.strokes.lengths)

    @cached_property
    def outlines(self) -> Array:
        """The same without thin strokes, leaders, and what may be one of either face's hatch lines."""
        strokes = self.strokes
        with_hatch = np.abs(self.angles[self.face_of[strokes.sides]] - strokes.angles[:, None]) < SAME_ANGLE
        return self._between(strokes.lengths * ~(strokes.thin | strokes.leader | np.any(with_hatch, axis=1)))

    @cached_property
    def views(self) -> Array:
        """For each face, the number of the view that it lies in: faces that hang together by outlines."""
        inside = diags((self.fills != OUTSIDE).astype(float))
        joined = inside @ self.outlines @ inside
        joined.eliminate_zeros()
        return connected_components(joined, directed=False)[1]

    def view_box(self, face: int) -> Box:
        return bounds(self.boxes[self.views == self.views[face]].reshape(-1, 2))

    def _between(self, lengths: Array) -> Array:
        a, b = self.face_of[self.strokes.sides].T
        lengths = np.tile(lengths * (a != b), 2)
        return coo_matrix((lengths, (np.r_[a, b], np.r_[b, a])), (len(self.areas),) * 2).tocsr()


def row_of(matrix: Any, face: int) -> Array:
    """A row of `borders` or `outlines`; scipy's own indexing is far slower."""
    row, stored = np.zeros(matrix.shape[1]), slice(*matrix.indptr[face : face + 2])
    row[matrix.indices[stored]] = matrix.data[stored]
    return row


def cut_faces(
    ink: Ink,
    scale: Scale,
    skeleton: Array,
    pieces: Pieces,
    leaders: Sequence[Sequence[Point]],
    marks: Iterable[tuple[Point, float]],
) -> Faces:
    """`marks` are the leaders' dots and arrowheads, as centre and radius: ink that is no part's."""
    solid = _solids(ink, max(scale.thick, _boldest(ink, pieces, scale)), marks)
    walls = np.where(solid, 0, skeleton)
    cv2.drawContours(walls, cv2.findContours(solid, cv2.RETR_LIST, cv2.CHAIN_APPROX_SIMPLE)[0], -1, (1,))
    count, cells, stats, middles = cv2.connectedComponentsWithStats(1 - walls, connectivity=4)
    strokes = classify(pieces, cells, stats[:, 4], ink, scale, leaders)
    fills = np.full(count, BLANK)
    fills[np.bincount(cells[solid.view(bool)], minlength=count) > 0.7 * stats[:, 4]] = SOLID
    height, width = cells.shape
    fills[(stats[:, 2] > _SURROUNDINGS * width) & (stats[:, 3] > _SURROUNDINGS * height)] = OUTSIDE
    fills[np.r_[0, cells[0], cells[-1], cells[:, 0], cells[:, -1]]] = OUTSIDE
    a, b = strokes.sides.T
    enclosed = (fills[a] == BLANK) & (fills[b] == BLANK)
    open_ = (fills[a] != SOLID) & (fills[b] != SOLID) & (a > 0) & (b > 0)
    dissolved = (strokes.hatch & enclosed) | (strokes.leader & open_)
    mesh = _meshes(stats, middles, fills == BLANK, scale)
    fills[mesh] = CROSSED
    face_of = _joined(count, np.vstack([mesh, strokes.sides[dissolved]]))
    for _ in range(2):
        dissolved |= enclosed & _between_equals(face_of, strokes, stats[:, 4], fills, scale)
        face_of = _joined(count, np.vstack([mesh, strokes.sides[dissolved]]))
    return _describe(cells, face_of, stats, fills, strokes, scale)


def _between_equals(face_of: Array, strokes: Strokes, cell_areas: Array, fills: Array, scale: Scale) -> Array:
    """Pieces of borders that are thin all along or run with the hatching, with the same on both sides."""
    angles, pitches, _ = _hatching(face_of, strokes, cell_areas, scale)
    pair = np.sort(face_of[strokes.sides], axis=1)
    border = np.unique(pair[:, 0] * len(angles) + pair[:, 1], return_inverse=True)[1]
    with_hatch = np.any(np.abs(angles[pair] - strokes.angles[:, None]) < SAME_ANGLE / 2, axis=1)
    with_hatch &= strokes.widths < 1.02 * strokes.outline_width if strokes.thin.any() else True
    yielding = np.bincount(border, strokes.lengths * (strokes.thin | with_hatch)) > 0.7 * np.bincount(
        border, strokes.lengths
    )
    blank = np.isnan(angles[pair])
    same_hatch = np.abs(np.diff(angles[pair])[:, 0]) < SAME_ANGLE
    same_hatch &= ~(np.abs(np.log(pitches[pair[:, 0]] / pitches[pair[:, 1]])) > 0.25)
    # A scrap that is too small to show hatching goes with the hatched face beside it.
    strip = np.fmax(np.fmax.reduce(pitches[pair], axis=1), 0.5 * scale.text_height) * strokes.lengths * 1.3
    room = np.where(with_hatch, strip, np.minimum(strip, (0.45 * scale.text_height) ** 2))
    scrap = np.any(blank & (np.bincount(face_of, cell_areas)[pair] < room[:, None]), axis=1)
    inside = np.bincount(face_of, fills == OUTSIDE)[pair].max(axis=1) == 0
    return yielding[border] & inside & (np.all(blank, axis=1) | same_hatch | scrap)


def _boldest(ink: Ink, pieces: Pieces, scale: Scale) -> float:
    """The width of the bold lines, which the scale underrates on a sheet that is mostly hatching."""
    long = np.flatnonzero(pieces.last - pieces.first > 2 * scale.text_height)
    if not len(long):
        return 0
    across, middles = (
        np.arange(-int(2 * scale.thick) - 2, int(2 * scale.thick) + 3),
        pieces.points[(pieces.first + pieces.last)[long] // 2],
    )
    xs, ys = middles.T[:, :, None]
    widths = np.minimum(
        sample(ink.mask, xs + across, ys + 0 * across).sum(axis=1),
        sample(ink.mask, xs + 0 * across, ys + across).sum(axis=1),
    )
    level = np.isin(pieces.direction_class[long], (0, 2))
    return float(np.percentile(widths[level], 60)) if level.any() else 0


def _solids(ink: Ink, outline_width: float, marks: Iterable[tuple[Point, float]]) -> Array:
    side = int(_SOLID_WIDTH * outline_width) + 1 | 1
    kernel = np.ones((side, side), np.uint8)
    cores = cv2.erode(ink.mask, kernel)
    for (x, y), radius in marks:
        cv2.circle(cores, (round(x), round(y)), round(radius), (0,), -1)
    specks = [
        c for c in cv2.findContours(cores, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_NONE)[0] if len(c) < side
    ]
    cv2.drawContours(cores, specks, -1, (0,), -1)  # where outlines meet
    return cv2.dilate(cores, kernel)


def _meshes(stats: Array, middles: Array, blank: Array, scale: Scale) -> Array:
    """Pairs of neighbouring cells in cross-hatching, whose strokes are often too short to be pieces."""
    side = stats[:, 2:4].max(axis=1)
    small = np.flatnonzero(blank & (side < _WIDEST_MESH * scale.text_height) & (stats[:, 4] >= 5))
    if len(small) < _LEAST_MESH:
        return np.empty((0, 2), np.intp)
    near = small[cKDTree(middles[small]).query(middles[small], k=range(2, _LEAST_MESH + 1))[1]]
    a, b = np.repeat(small, near.shape[1]), near.ravel()
    diamond = (stats[:, 2:4].min(axis=1) > 0.7 * side) & (stats[:, 4] < 0.75 * stats[:, 2] * stats[:, 3])
    close = (
        diamond[a]
        & (np.hypot(*(middles[a] - middles[b]).T) < 0.95 * side[a] + 2)
        & (stats[b, 4] < 1.5 * stats[a, 4])
    )
    alike = close & diamond[b] & (stats[b, 4] > 0.65 * stats[a, 4])
    mesh = _joined(len(stats), np.column_stack([a, b])[alike])
    return np.column_stack([a, b])[close & (np.bincount(mesh)[mesh[a]] >= _LEAST_MESH - 1)]


def _joined(count: int, pairs: Array) -> Array:
    return connected_components(coo_matrix((np.ones(len(pairs)), pairs.T), (count, count)), directed=False)[1]


def _hatching(
    face_of: Array, strokes: Strokes, cell_areas: Array, scale: Scale
) -> tuple[Array, Array, Array]:
    """For each face its hatch angle and pitch (nan for none), and whether a second angle crosses it."""
    count, (a, b) = face_of.max() + 1, face_of[strokes.sides].T
    own = np.flatnonzero((strokes.hatch | (strokes.thin & strokes.oblique)) & (a == b))
    face, angle, length = a[own], strokes.angles[own], strokes.lengths[own]
    bins = np.minimum((angle / math.pi * _BINS).astype(int), _BINS - 1)
    histogram = np.zeros((count, _BINS))
    for shift, weight in ((-1, 0.9), (0, 1), (1, 0.9)):
        np.add.at(histogram, (face, (bins + shift) % _BINS), weight * length)
    peak = histogram.argmax(axis=1)
    main = np.abs(bins - peak[face]) <= 1
    total = np.bincount(face[main], length[main], count)
    areas = np.bincount(face_of, cell_areas, count)
    with np.errstate(invalid="ignore", divide="ignore"):
        angles = np.bincount(face[main], (angle * length**2)[main], count) / np.bincount(
            face[main], length[main] ** 2, count
        )
        spacing = areas / total
    pitches = np.full(count, np.nan)
    paced = main & np.isfinite(strokes.pitches[own])
    order = np.lexsort((strokes.pitches[own][paced], face[paced]))
    faces, starts, sizes = np.unique(face[paced][order], return_index=True, return_counts=True)
    pitches[faces] = strokes.pitches[own][paced][order][starts + sizes // 2]
    # A stray sloping line or two in a large face is no hatching.
    hatched = (spacing < np.where(np.isnan(pitches), 1.6 * scale.text_height, 3.5 * pitches)) & (
        total > scale.thick
    )
    # Nor are the axis and the thread of a tilted screw, which run with its flanks.
    with_flank = np.zeros(count)
    for side in (a, b):
        np.add.at(
            with_flank,
            side,
            strokes.lengths * ((a != b) & ~strokes.thin & (np.abs(strokes.angles - angles[side]) < 0.04)),
        )
    hatched &= (with_flank < 0.55 * total) | ~strokes.thin.any()
    crossing = np.abs(np.sin(angle - angles[face])) > 0.8
    crossed = hatched & (np.bincount(face[crossing], length[crossing], count) > 0.55 * total)
    crossed &= np.bincount(face, minlength=count) >= 6
    return np.where(hatched, angles, np.nan), np.where(hatched, pitches, np.nan), crossed


def _describe(
    cells: Array, face_of: Array, stats: Array, cell_fills: Array, strokes: Strokes, scale: Scale
) -> Faces:
    count = face_of.max() + 1
    low, high = np.full((count, 2), np.inf), np.zeros((count, 2))
    np.minimum.at(low, face_of, stats[:, :2])
    np.maximum.at(high, face_of, stats[:, :2] + stats[:, 2:4])
    angles, pitches, crossed = _hatching(face_of, strokes, stats[:, 4], scale)
    fills = np.where(crossed, CROSSED, np.where(np.isnan(angles), BLANK, HATCHED))
    fills[
        np.bincount(face_of, stats[:, 4] * (cell_fills == CROSSED)) > 0.4 * np.bincount(face_of, stats[:, 4])
    ] = CROSSED
    for fill in (SOLID, OUTSIDE):
        fills[face_of[cell_fills == fill]] = fill
    areas = np.bincount(face_of, stats[:, 4])
    return Faces(cells, face_of, np.hstack([low, high]), areas, fills, angles, pitches, strokes)
