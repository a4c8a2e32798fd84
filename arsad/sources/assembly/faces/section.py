"""The faces of a sheet with their axes, and what follows from both."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import cv2
import numpy as np

from arsad.geometry import Array
from arsad.sources.assembly.faces.axes import Axis
from arsad.sources.assembly.faces.faces import BLANK, Faces
from arsad.sources.assembly.faces.finder import Sight
from arsad.sources.assembly.faces.mirrors import Mirrors

_SYMMETRIC = 0.72  # overlap of a face with its mirror image


class Extent(NamedTuple):
    """A box in an axis's frame."""

    start: float
    stop: float
    low: float
    high: float

    @property
    def length(self) -> float:
        return self.stop - self.start

    @property
    def radius(self) -> float:
        return max(-self.low, self.high)

    @property
    def bore(self) -> float:
        """How near it comes to the axis."""
        return max(self.low, -self.high, 0)


@dataclass(frozen=True)
class Section:
    faces: Faces
    axes: list[Axis]
    sight: Sight
    least_view: float = 0  # where gaps in the outlines break a view up, this still stands for its size
    colours: Array | None = None  # of each face, where sections are filled
    _contours: dict[int, Array] = field(default_factory=dict)

    @cached_property
    def mirrors(self) -> Mirrors:
        return Mirrors(self.faces, self.axes)

    def images(self, face: int) -> list[tuple[Axis, int, float]]:
        """A face's mirror images, the best first."""
        return self.mirrors.images_of(face)

    def contour(self, face: int) -> Array:
        if face not in self._contours:
            self._contours[face] = self.faces.contour(face)
        return self._contours[face]

    def extent(self, face: int, axis: Axis) -> Extent:
        square = 0 in axis.heading
        along, across = axis.local(
            self.faces.boxes[face].reshape(2, 2) - 0.5 if square else self.contour(face)
        ).T
        return Extent(float(along.min()), float(along.max()), float(across.min()), float(across.max()))

    def fullness(self, face: int) -> float:
        """The share of its tightest rectangle that a face fills, with its holes."""
        width, height = cv2.minAreaRect(self.contour(face))[1]
        return cv2.contourArea(self.contour(face)) / max(width * height, 1)

    def roundness(self, face: int) -> float:
        """The share of its enclosing circle that a face fills."""
        radius = cv2.minEnclosingCircle(self.contour(face))[1] + 0.5 / self.faces.zoom
        return min(1, self.faces.areas[face] / (math.pi * radius**2))

    def convexity(self, face: int) -> float:
        hull = cv2.convexHull(self.contour(face))
        rim = cv2.arcLength(hull, True) / 2 / self.faces.zoom  # a contour runs through its pixels' middles
        return min(self.faces.areas[face] / max(cv2.contourArea(hull) + rim, 1), 1)

    @cached_property
    def view_sizes(self) -> Array:
        """For each face."""
        boxes = self.faces.view_boxes
        return np.maximum(np.sqrt((boxes[:, 2:] - boxes[:, :2]).prod(axis=1)), max(self.least_view, 1))[
            self.faces.views
        ]

    def view_size(self, face: int) -> float:
        return float(self.view_sizes[face])

    def axis_beside(self, face: int) -> Axis | None:
        """The nearest long axis that passes a section whose other half was not found."""
        found = [
            axis
            for axis in self.mirrors.passing(face)
            if 0 < self.extent(face, axis).bore < 0.4 * axis.length
        ]
        return min(found, key=lambda axis: self.extent(face, axis).bore / axis.length, default=None)

    def axes_through(self, face: int) -> list[Axis]:
        return [axis for axis, other, overlap in self.images(face) if other == face and overlap >= _SYMMETRIC]

    def rod_axis(self, face: int) -> Axis | None:
        """The likeliest axis that runs through a face, or has cut it from its other half."""
        found = [
            axis
            for axis, other, overlap in self.images(face)
            if overlap > 0.6 and (other == face or self.extent(face, axis).bore < 3 / self.faces.zoom)
        ]
        return max(found, key=lambda axis: (axis.drawn, axis.length), default=None)

    def opens_flush(self, face: int) -> bool:
        """Whether it lies between cut faces all along its axis, and ends where they end."""
        if (axis := self.rod_axis(face)) is None:
            return False
        faces, extent, step = self.faces, self.extent(face, axis), 4 / self.faces.zoom
        across = np.array([-1, 1, 0.3]) * (extent.radius + step)
        for end, way in ((extent.start, -1), (extent.stop, 1)):
            within = end - way * np.linspace(step, max(0.7 * extent.length, step), 6)[:, None]
            walls, beyond = (
                faces.at(*axis.place(within, across[:2])),
                faces.at(*axis.place(end + way * step, across)),
            )
            if (faces.fills[walls] > BLANK).all() and (faces.emptiness[beyond] > 0.5).all():
                return True
        return False

    def twins(self, face: int) -> list[tuple[Axis, int]]:
        """Faces that are the same section seen across an axis."""
        return [
            (axis, other)
            for axis, other, overlap in self.images(face)
            if other != face and overlap >= 0.55 and self.faces.fills[other] > 0
        ]
