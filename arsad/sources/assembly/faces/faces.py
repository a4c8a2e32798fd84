"""The faces of the views. Lengths and places are in the pixels of the ink.

face: an area inside outlines. Hatch lines, leaders, dimensions and centre lines do not divide one.
fill: hatched, crossed (cross-hatched), solid, blank; or outside, for the paper round the views.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import cv2
import numpy as np
import scipy

from arsad.geometry import Array, Box, joined, sample, union, window
from arsad.sources.assembly.faces.planes import MATERIALS
from arsad.symbols.model import FILLS

OUTSIDE, BLANK, HATCHED, CROSSED, SOLID = range(len(FILLS))
_SAMPLES, _GOLDEN = 64, 0.618034  # steps of that share never fall into a pattern


@dataclass(frozen=True)
class Borders:
    """One entry for each two faces that meet, with the face finder's likelihoods along their border."""

    pairs: Array
    lengths: Array
    outline: Array  # that a line is drawn there
    parting: Array  # that a part ends there
    axis: Array
    thread: Array
    darkness: Array  # of the ink about it, as a share of the darkest
    level: Array  # how much of it is level rather than upright


@dataclass(frozen=True, eq=False)
class Faces:
    """Arrays have one entry for each face. Face 0 is what lies off the sheet."""

    labels: Array  # the face at each pixel, at `zoom` times the ink's size; they meet in the middle of a line
    zoom: float
    materials: Array  # likelihoods, as `planes` lists them
    leans: Array  # complex: twice the angle of the hatching, and in its size how steady that is
    spacings: Array  # of the hatching, whether or not there is any
    kinds: Array
    marks: Array  # how much of it lies on an axis, and in a thread; and how dark it is
    borders: Borders

    @cached_property
    def areas(self) -> Array:
        return np.maximum(np.bincount(self.labels.ravel(), minlength=len(self.materials)), 1) / self.zoom**2

    @cached_property
    def boxes(self) -> Array:
        spans = [
            each or (slice(0, 0),) * 2
            for each in (None, *scipy.ndimage.find_objects(self.labels, len(self.materials) - 1))
        ]
        return np.array([(x.start, y.start, x.stop, y.stop) for y, x in spans]) / self.zoom

    @cached_property
    def samples(self) -> Array:
        """For each face, points that are spread evenly over it."""
        labels = self.labels.ravel()
        order = np.argsort(labels.astype(np.min_scalar_type(len(self.areas))), kind="stable")
        counts, steps = np.bincount(labels, minlength=len(self.areas)), np.arange(_SAMPLES)
        shares = (steps + steps * _GOLDEN % 1) / _SAMPLES
        picks = order[(np.cumsum(counts) - counts)[:, None] + (counts[:, None] * shares).astype(int)]
        return (np.stack(np.divmod(picks, self.labels.shape[1])[::-1], axis=-1) + 0.5) / self.zoom - 0.5

    @cached_property
    def sides(self) -> Array:
        """Of each face's box, the shorter first."""
        return np.sort(self.boxes[:, 2:] - self.boxes[:, :2], axis=1)

    @cached_property
    def perimeters(self) -> Array:
        pairs, lengths = self.borders.pairs, self.borders.lengths
        return np.maximum(np.bincount(pairs.ravel(), lengths.repeat(2), len(self.areas)), 1)

    @cached_property
    def emptiness(self) -> Array:
        """The likelihood that a face is a gap, a bore or paper."""
        return self.materials[:, MATERIALS.index("empty")]

    @cached_property
    def fills(self) -> Array:
        blank = self.materials[:, :2].sum(axis=1, keepdims=True)
        fills = BLANK + np.hstack([blank, self.materials[:, 2:]]).argmax(axis=1)
        rim = np.concatenate([self.labels[[0, -1]].ravel(), self.labels[:, [0, -1]].ravel()])
        fills[[0, *np.unique(rim[(fills[rim] == BLANK) & (self.emptiness[rim] > 0.5)])]] = OUTSIDE
        return fills

    @cached_property
    def angles(self) -> Array:
        """Of the hatching, in degrees anticlockwise; nan without any."""
        return np.where(self.fills == HATCHED, np.angle(self.leans, deg=True) / 2 % 180, np.nan)

    @cached_property
    def pitches(self) -> Array:
        return np.where(np.isin(self.fills, (HATCHED, CROSSED)), self.spacings, np.nan)

    @cached_property
    def neighbours(self) -> dict[int, dict[int, int]]:
        """For each face and each that it meets, the entry of `borders`."""
        found: dict[int, dict[int, int]] = defaultdict(dict)
        for entry, (a, b) in enumerate(self.borders.pairs.tolist()):
            found[a][b] = found[b][a] = entry
        return found

    @cached_property
    def views(self) -> Array:
        """For each face, the number of the view that it lies in: faces that hang together."""
        pairs = self.borders.pairs
        return joined(len(self.fills), pairs[(self.fills[pairs] != OUTSIDE).all(axis=1)])

    @cached_property
    def view_boxes(self) -> Array:
        low, high = np.full((self.views.max() + 1, 2), np.inf), np.zeros((self.views.max() + 1, 2))
        np.minimum.at(low, self.views, self.boxes[:, :2])
        np.maximum.at(high, self.views, self.boxes[:, 2:])
        return np.hstack([low, high])

    @cached_property
    def surroundings(self) -> Array:
        """For each face and each fill, the share of its outline that borders that fill."""
        lengths, pairs = np.zeros((len(self.fills), len(FILLS))), self.borders.pairs
        np.add.at(lengths, (pairs, self.fills[pairs[:, ::-1]]), self.borders.lengths[:, None])
        return lengths / np.maximum(lengths.sum(axis=1, keepdims=True), 1e-9)

    def at(self, xs: Array, ys: Array) -> Array:
        return sample(self.labels, (xs + 0.5) * self.zoom - 0.5, (ys + 0.5) * self.zoom - 0.5)

    def box(self, face: int) -> Box:
        return tuple(self.boxes[face].tolist())

    def view_box(self, face: int) -> Box:
        return tuple(self.view_boxes[self.views[face]].tolist())

    def shares_in(self, outlines: Iterable[Array]) -> Array:
        """For each face, how much of it lies within any of these."""
        placed = [np.rint(outline * self.zoom).astype(np.int32) for outline in outlines]
        x, y, width, height = cv2.boundingRect(np.concatenate(placed))
        rows, columns = window((x, y, x + width, y + height), self.labels.shape)
        inside = np.zeros(self.labels[rows, columns].shape, np.uint8)
        for outline in placed if inside.size else ():
            cv2.fillPoly(inside, [outline - np.array((columns.start, rows.start), np.int32)], (1,))
        return (
            np.bincount(self.labels[rows, columns][inside > 0], minlength=len(self.areas))
            / self.areas
            / self.zoom**2
        )

    def rings(self, faces: list[int], *, holes: bool = True) -> list[Array]:
        """The outlines of these faces together."""
        x0, y0, x1, y1 = np.rint(np.multiply(union(map(self.box, faces)), self.zoom)).astype(int)
        wanted = np.zeros(len(self.areas), np.uint8)
        wanted[faces] = 1
        mode = cv2.RETR_CCOMP if holes else cv2.RETR_EXTERNAL
        contours = cv2.findContours(wanted[self.labels[y0:y1, x0:x1]], mode, cv2.CHAIN_APPROX_SIMPLE)[0]
        return [((each[:, 0] + (x0, y0) + 0.5) / self.zoom - 0.5).astype(np.float32) for each in contours]

    def contour(self, face: int) -> Array:
        return max(self.rings([face], holes=False), key=cv2.contourArea)
