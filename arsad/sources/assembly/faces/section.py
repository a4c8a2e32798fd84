"""The source that cuts the sheet's views into faces and finds their axes.

Like the linework, they lie on the board as one hypothesis; a face or an axis is posted when it is used.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

import cv2
import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import Array, Point, grown, point, unit
from arsad.sources.assembly.faces.axes import Axis, Mirrors, find_axes, halves
from arsad.sources.assembly.faces.cutting import cut_faces
from arsad.sources.assembly.faces.faces import CROSSED, FILLS, HATCHED, OUTSIDE, Faces, row_of
from arsad.sources.assembly.faces.hypotheses import CentreLine, Face, Views
from arsad.sources.assembly.leaders.hypotheses import Leader
from arsad.sources.sheet.hypotheses import Linework, Table, TitleBlock
from arsad.sources.sheet.workspace import Workspace

_SYMMETRIC = 0.72  # overlap of a face with its mirror image
_SEVERAL_ARROWS = 3  # a sheet with dots has arrows too, for its thin parts
_USUAL_END = 0.3  # share of the leaders
_CLEAR_END = 0.78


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
    least_view: float = 0  # where gaps in the outlines break a view up, this still stands for its size
    _images: dict[int, list[tuple[Axis, int, float]]] = field(default_factory=dict)
    _contours: dict[int, Array] = field(default_factory=dict)

    @cached_property
    def mirrors(self) -> Mirrors:
        return Mirrors(self.faces, self.axes)

    def images(self, face: int) -> list[tuple[Axis, int, float]]:
        """A face's mirror images, the best first."""
        if face not in self._images:
            found = self.mirrors.images(face)
            self._images[face] = sorted(found, key=lambda image: -image[2] - 0.1 * (image[0].gaps > 1))
        return self._images[face]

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

    def view_size(self, face: int) -> float:
        x0, y0, x1, y1 = self.faces.view_box(face)
        return max(math.sqrt((x1 - x0) * (y1 - y0)), self.least_view)

    def view_size_at(self, place: Array) -> float:
        boxes = self.faces.view_boxes
        holding = np.all((boxes[:, :2] - 5 <= place) & (place <= boxes[:, 2:] + 5), axis=1)
        holding[self.faces.views[self.faces.fills == OUTSIDE]] = False
        return max(
            math.sqrt((boxes[holding, 2:] - boxes[holding, :2]).prod(axis=1).max(initial=0)), self.least_view
        )

    def axis_beside(self, face: int) -> Axis | None:
        """The axis of the nearest turned neighbour, for a section whose other half was not found."""
        neighbours = row_of(self.faces.borders, face) * (self.faces.fills != OUTSIDE)
        found = [
            axis
            for other in np.argsort(-neighbours)[: min(3, np.count_nonzero(neighbours))].tolist()
            for axis, _, overlap in self.images(other)
            if overlap > 0.5 and (axis.gaps > 1 or axis.free_ends) and self.extent(face, axis).bore > 0
        ]
        found = found or [axis for axis in self.mirrors.passing(face) if axis.gaps > 3]
        found = [
            axis
            for axis in found
            if 0 < self.extent(face, axis).bore < 0.3 * axis.length + self.least_view / 3
        ]
        return min(found, key=lambda axis: self.extent(face, axis).bore / axis.length, default=None)

    def axes_through(self, face: int) -> list[Axis]:
        return [axis for axis, other, overlap in self.images(face) if other == face and overlap >= _SYMMETRIC]

    def rod_axes(self, face: int) -> list[Axis]:
        """The likeliest axis that runs through a face or has cut it from its other half, in its stretches."""
        found = [
            axis
            for axis, other, overlap in self.images(face)
            if overlap > 0.6 and (other == face or self.extent(face, axis).bore < 3)
        ]
        found.sort(
            key=lambda axis: (
                axis.gaps < 2,
                not axis.free_ends,
                -self.extent(face, axis).length,
                -axis.length,
            )
        )
        return [axis for axis in found if axis.in_line_with(found[0])]

    def twins(self, face: int) -> list[tuple[Axis, int]]:
        """Faces that are the same section seen across an axis."""
        return [
            (axis, other)
            for axis, other, overlap in self.images(face)
            if other != face and overlap >= 0.55 and self.faces.fills[other] > 0
        ]


@posts(Views)
def find_faces(work: Workspace, linework: Linework) -> None:
    leaders = [leader for leader in work.board.accepted(Leader) if not leader.shared]
    faces = cut_faces(
        work.ink,
        work.scale,
        linework.skeleton,
        linework.pieces,
        [leader.path for leader in leaders],
        _marks(leaders),
    )
    for furniture in (*work.board.accepted(Table), *work.board.standing(TitleBlock)):
        low, high = np.reshape(grown(furniture.box, work.scale.thick), (2, 2))
        faces.fills[np.all((faces.boxes[:, :2] >= low) & (faces.boxes[:, 2:] <= high), axis=1)] = OUTSIDE
    faces = replace(faces)  # without what it has cached
    axes = find_axes(faces, work.ink, work.scale)
    faces = faces.merged(halves(faces, axes))
    hatched = int(np.isin(faces.fills, (HATCHED, CROSSED)).sum())
    section = Section(faces, axes, 0.15 * max(work.ink.mask.shape))
    largest = int(np.argmax(faces.areas * (faces.fills == HATCHED)))
    work.board.post(
        Views(
            faces=len(faces.areas),
            hatched=hatched,
            coarseness=work.scale.thick / section.view_size(largest) if hatched else 0.0,
            two_line_widths=bool(faces.strokes.thin.any()),
            section=section,
        ),
        f"{len(faces.areas)} faces, {hatched} of them hatched",
        rests_on=[linework],
    )


def post_face(work: Workspace, index: int) -> Face:
    section = work.latest(Views)
    faces, text = section.section.faces, work.scale.text_height
    fill, angle, pitch = FILLS[faces.fills[index]], math.degrees(faces.angles[index]), faces.pitches[index]
    x0, y0, x1, y1 = box = faces.box(index)
    says = {"outside": "the paper outside the views", "crossed": "a cross-hatched face"}.get(
        fill, f"a {fill} face"
    )
    if fill == "hatched" and not math.isnan(angle):
        says += f" ({angle:.0f}°" + (")" if math.isnan(pitch) else f", every {pitch / work.ink.zoom:.0f} px)")
    return work.board.post(
        Face(
            fill=fill,
            angle=None if math.isnan(angle) else angle,
            pitch=None if math.isnan(pitch) else pitch / text,
            size=math.sqrt(faces.areas[index]) / text,
            share=math.sqrt(faces.areas[index]) / section.section.view_size(index),
            thickness=faces.areas[index] / max(x1 - x0, y1 - y0) / work.scale.thick,
            fullness=section.section.fullness(index) if fill != "outside" else 0.0,
            on_axis=fill != "outside" and bool(section.section.axes_through(index)),
            index=index,
        ),
        says,
        rests_on=[section],
        box=box,
        key=index,
    )


def post_axis(work: Workspace, axis: Axis) -> CentreLine:
    dx, dy = axis.heading
    return work.board.post(
        CentreLine(chain=axis.gaps > 1, axis=axis),
        f"a {'chain' if axis.gaps > 1 else 'thin'} line at {math.degrees(math.atan2(-dy, dx)) % 180:.0f}°",
        rests_on=[work.latest(Views)],
        path=axis.ends,
        key=axis,
    )


def _marks(leaders: list[Leader]) -> list[tuple[Point, float]]:
    """The circles that hold the leaders' dots and arrowheads.

    A mark unlike the sheet's others is a small dark section that hides the true end, and is left alone.
    """
    marks = []
    for leader in leaders:
        (tail, tip), size, arrow = np.array(leader.path[-2:]), leader.mark.size, leader.end == "arrow"
        kin = [each.mark.size for each in leaders if each.end == leader.end]
        usual = len(kin) >= _USUAL_END * len(leaders) or (arrow and len(kin) >= _SEVERAL_ARROWS)
        if usual or leader.end_fit > _CLEAR_END or leader.by_stencil:
            size = size if arrow or size < 1.8 * np.median(kin) else float(np.median(kin))
            marks.append((point(tip - unit(tip - tail) * 0.6 * size * arrow), 0.55 * size))
    return marks
