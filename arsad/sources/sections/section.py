"""The source that cuts the sheet's views into faces and finds their axes.

Like the linework, they lie on the board as one hypothesis; a face or an axis is posted when it is used.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np

from arsad.blackboard import Hypothesis
from arsad.geometry import Point, point, unit
from arsad.sources.sections.axes import Axis, find_axes, mirror_images
from arsad.sources.sections.faces import CROSSED, FILLS, HATCHED, Faces, cut_faces
from arsad.sources.workspace import Workspace

_SYMMETRIC = 0.72  # overlap of a face with its mirror image


@dataclass(frozen=True)
class Section:
    faces: Faces
    axes: list[Axis]
    least_view: float = 0  # where gaps in the outlines break a view up, this still stands for its size
    _images: dict[int, list[tuple[Axis, int, float]]] = field(default_factory=dict)

    def images(self, face: int) -> list[tuple[Axis, int, float]]:
        """A face's mirror images, the best first."""
        if face not in self._images:
            found = mirror_images(self.faces, face, self.axes)
            self._images[face] = sorted(found, key=lambda image: -image[2] - 0.1 * (image[0].gaps > 1))
        return self._images[face]

    def view_size(self, face: int) -> float:
        x0, y0, x1, y1 = self.faces.view_box(face)
        return max(math.sqrt((x1 - x0) * (y1 - y0)), self.least_view)

    def axes_through(self, face: int) -> list[Axis]:
        return [axis for axis, other, overlap in self.images(face) if other == face and overlap >= _SYMMETRIC]

    def twins(self, face: int) -> list[tuple[Axis, int]]:
        """Faces that are the same section seen across an axis."""
        return [
            (axis, other)
            for axis, other, overlap in self.images(face)
            if other != face and overlap >= 0.55 and self.faces.fills[other] > 0
        ]


def find_faces(work: Workspace, linework: Hypothesis) -> None:
    leaders = [leader for leader in work.board.accepted("leader") if leader.detail]
    drawn = linework.detail
    faces = cut_faces(
        work.ink,
        work.scale,
        drawn.skeleton,
        drawn.pieces,
        [leader.path for leader in leaders],
        map(_mark, leaders),
    )
    hatched = int(np.isin(faces.fills, (HATCHED, CROSSED)).sum())
    work.board.post(
        "section",
        f"{len(faces.areas)} faces, {hatched} of them hatched",
        rests_on=[linework],
        facts={
            "faces": len(faces.areas),
            "hatched": hatched,
            "two_line_widths": bool(faces.strokes.thin.any()),
        },
        detail=Section(faces, find_axes(faces, work.ink, work.scale), 0.15 * max(work.ink.mask.shape)),
    )


def post_face(work: Workspace, index: int) -> Hypothesis:
    section = work.latest("section")
    faces, text = section.detail.faces, work.scale.text_height
    fill, angle, pitch = FILLS[faces.fills[index]], math.degrees(faces.angles[index]), faces.pitches[index]
    x0, y0, x1, y1 = box = faces.box(index)
    says = {"outside": "the paper outside the views", "crossed": "a cross-hatched face"}.get(
        fill, f"a {fill} face"
    )
    if fill == "hatched":
        says += f" ({angle:.0f}°" + (")" if math.isnan(pitch) else f", every {pitch / work.ink.zoom:.0f} px)")
    return work.board.post(
        "face",
        says,
        rests_on=[section],
        box=box,
        facts={
            "fill": fill,
            "angle": None if math.isnan(angle) else angle,
            "pitch": None if math.isnan(pitch) else pitch / text,
            "size": math.sqrt(faces.areas[index]) / text,
            "thickness": faces.areas[index] / max(x1 - x0, y1 - y0) / work.scale.thick,
            "fullness": faces.areas[index] / ((x1 - x0) * (y1 - y0)),
            "on_axis": fill != "outside" and bool(section.detail.axes_through(index)),
        },
        detail=index,
        key=index,
    )


def post_axis(work: Workspace, axis: Axis) -> Hypothesis:
    return work.board.post(
        "axis",
        f"{('a level', 'an upright')[axis.way]} {'chain' if axis.gaps > 1 else 'thin'} line",
        rests_on=[work.latest("section")],
        path=axis.ends,
        facts={"chain": axis.gaps > 1},
        detail=axis,
        key=axis,
    )


def _mark(leader: Hypothesis) -> tuple[Point, float]:
    """The circle that holds a leader's dot or arrowhead."""
    tail, tip = np.array(leader.path[-2:])
    size = leader.detail[1].size
    return point(tip - unit(tip - tail) * 0.6 * size * (leader["end"] == "arrow")), 0.55 * size
