"""What mirrors what, about every axis that passes it."""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

import numpy as np

from arsad.geometry import Array
from arsad.sources.assembly.faces.axes import Axis
from arsad.sources.assembly.faces.faces import OUTSIDE, Faces

_LEAST_OVERLAP = 0.25
_FIRST_LOOK = 11  # one sample in so many


class Images(NamedTuple):
    """One entry for each face that lies opposite another, or itself. In order of faces, the best first."""

    faces: Array
    others: Array
    axes: Array
    overlaps: Array


class Mirrors:
    def __init__(self, faces: Faces, axes: list[Axis]) -> None:
        self._faces, self._axes = faces, axes
        self.origins = np.array([axis.origin for axis in axes]).reshape(-1, 2)
        self.headings = np.array([axis.heading for axis in axes]).reshape(-1, 2)
        self.normals = self.headings[:, ::-1] * (-1, 1)
        self.lengths = np.array([axis.length for axis in axes])
        self.drawn = np.array([axis.drawn for axis in axes], bool)

    @cached_property
    def images(self) -> Images:
        areas = self._faces.areas
        face, axis = np.nonzero(self.passes & (self._faces.fills != OUTSIDE)[:, None])
        ratios = areas[self._opposite(face, axis, _FIRST_LOOK)] / areas[face, None]
        likely = np.any((ratios > _LEAST_OVERLAP) & (ratios < 1 / _LEAST_OVERLAP), axis=1)
        opposite = self._opposite(face := face[likely], axis := axis[likely], 1)
        keys, hits = np.unique(opposite + np.arange(len(face))[:, None] * len(areas), return_counts=True)
        rows, others = np.divmod(keys, len(areas))
        shares = hits / np.maximum(np.count_nonzero(opposite, axis=1), 1)[rows]
        face, axis = face[rows], axis[rows]
        common = np.minimum(shares * areas[face], areas[others])
        overlaps = common / (areas[face] + areas[others] - common)
        order = np.lexsort((-overlaps - 0.1 * self.drawn[axis], face))
        order = order[((overlaps > _LEAST_OVERLAP) & (others > 0))[order]]
        return Images(face[order], others[order], axis[order], overlaps[order])

    def images_of(self, face: int) -> list[tuple[Axis, int, float]]:
        """For each axis that passes a face: the face that lies opposite, and how far the two overlap."""
        faces, others, axes, overlaps = self.images
        entries = range(*np.searchsorted(faces, (face, face + 1)))
        return [(self._axes[axes[at]], int(others[at]), float(overlaps[at])) for at in entries]

    def passing(self, face: int) -> list[Axis]:
        return [self._axes[at] for at in np.flatnonzero(self.passes[face])]

    def crossing(self, face: int) -> list[Axis]:
        """The axes that may run through a face, going by its box."""
        low, high = self._faces.boxes[face].reshape(2, 2)
        offsets = (low + high) / 2 - self.origins
        near = np.abs((offsets * self.normals).sum(axis=1)) < np.abs(self.normals) @ (high - low) / 2
        beyond = np.abs((offsets * self.headings).sum(axis=1) - self.lengths / 2) - self.lengths / 2
        return [self._axes[at] for at in np.flatnonzero(near & (beyond < 0))]

    @cached_property
    def passes(self) -> Array:
        """By face and axis."""
        low, high = self._faces.boxes[:, :2], self._faces.boxes[:, 2:]
        middle = (low + high) / 2 @ self.headings.T - (self.origins * self.headings).sum(axis=1)
        half = (high - low) / 2 @ np.abs(self.headings).T
        shared = np.minimum(middle + half, self.lengths) - np.maximum(middle - half, 0)
        return shared >= 0.3 * np.minimum(2 * half, self.lengths)

    def _opposite(self, face: Array, axis: Array, step: int) -> Array:
        points, normals = self._faces.samples[face, ::step], self.normals[axis, None]
        across = ((points - self.origins[axis, None]) * normals).sum(axis=2, keepdims=True)
        return self._faces.at(*np.moveaxis(points - 2 * across * normals, 2, 0))
