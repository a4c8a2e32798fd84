"""The faces of the views.

face: an area inside outlines. Hatch lines, leaders, dimensions and centre lines do not divide one.
fill: hatched, crossed (cross-hatched), solid, blank; or outside, for the paper round the views.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import cv2
import numpy as np
from scipy.sparse import coo_matrix, diags
from scipy.sparse.csgraph import connected_components

from arsad.geometry import Array, Box, grown, joined, sample, window
from arsad.sources.assembly.faces.strokes import Strokes
from arsad.symbols.model import FILLS

OUTSIDE, BLANK, HATCHED, CROSSED, SOLID = range(len(FILLS))
SAME_ANGLE = math.radians(6)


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
    seams: Array  # for each pixel of wall, the cells on its two sides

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
        """A sparse matrix of the length of wall between each two faces."""
        return self._between(self.seams, np.ones(len(self.seams)))

    @cached_property
    def outlines(self) -> Array:
        """The same without thin strokes, leaders, and what may be one of either face's hatch lines."""
        strokes = self.strokes
        with_hatch = np.abs(self.angles[self.face_of[strokes.sides]] - strokes.angles[:, None]) < SAME_ANGLE
        yielding = strokes.thin | strokes.leader | np.any(with_hatch, axis=1)
        return self._between(strokes.sides, strokes.lengths * ~yielding)

    @cached_property
    def views(self) -> Array:
        """For each face, the number of the view that it lies in: faces that hang together."""
        inside = diags((self.fills != OUTSIDE).astype(float))
        touching = inside @ self.borders @ inside
        touching.eliminate_zeros()
        return connected_components(touching, directed=False)[1]

    @cached_property
    def view_boxes(self) -> Array:
        return united(self.boxes, self.views)

    def view_box(self, face: int) -> Box:
        return tuple(self.view_boxes[self.views[face]].tolist())

    def merged(self, pairs: Array) -> Faces:
        """The same with each pair as one face, which is hatched as the largest of its parts."""
        new = joined(len(self.areas), pairs)
        largest = np.zeros(new.max() + 1, np.intp)
        largest[new[np.argsort(self.areas)]] = np.argsort(self.areas)
        boxes, areas = united(self.boxes, new), np.bincount(new, self.areas)
        fills, angles, pitches = (each[largest] for each in (self.fills, self.angles, self.pitches))
        return Faces(
            self.cells, new[self.face_of], boxes, areas, fills, angles, pitches, self.strokes, self.seams
        )

    def _between(self, sides: Array, lengths: Array) -> Array:
        a, b = self.face_of[sides].T
        lengths = np.tile(lengths * (a != b), 2)
        return coo_matrix((lengths, (np.r_[a, b], np.r_[b, a])), (len(self.areas),) * 2).tocsr()


def row_of(matrix: Any, face: int) -> Array:
    """A row of `borders` or `outlines`; scipy's own indexing is far slower."""
    row, stored = np.zeros(matrix.shape[1]), slice(*matrix.indptr[face : face + 2])
    row[matrix.indices[stored]] = matrix.data[stored]
    return row


def united(boxes: Array, groups: Array) -> Array:
    low, high = np.full((groups.max() + 1, 2), np.inf), np.zeros((groups.max() + 1, 2))
    np.minimum.at(low, groups, boxes[:, :2])
    np.maximum.at(high, groups, boxes[:, 2:])
    return np.hstack([low, high])
