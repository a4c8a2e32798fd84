"""The axis that a part is turned about, and how far the part reaches along it and from it."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass

import cv2
import numpy as np

from arsad.geometry import Array, point
from arsad.sources.assembly.faces.axes import Axis
from arsad.sources.assembly.faces.faces import BLANK
from arsad.sources.assembly.faces.section import Section

_MIRRORED = 0.55  # overlap


@dataclass(frozen=True)
class Turned:
    axis: Axis
    start: float
    stop: float
    radius: float
    core: float  # the share of its length at which it fills the axis


def turned_about(section: Section, faces: list[int], *, rod: bool) -> Turned | None:
    """Two screws mirror each other too, but a `rod` is turned about the axis that runs through it."""
    axis = _through(section, faces) if rod else _mirroring(section, faces)
    if axis is None:
        return None
    view = section.faces.views[section.faces.at(*axis.place(np.linspace(0, axis.length, 30), 0))]
    extents = [section.extent(face, axis) for face in faces if section.faces.views[face] in view]
    reach = max((each.radius for each in extents if each.bore < 4 / section.faces.zoom), default=0)
    if not (extents := [each for each in extents if not rod or each.bore <= reach]):
        return None
    start, stop = min(each.start for each in extents), max(each.stop for each in extents)
    radius = max(each.radius for each in extents)
    beside = axis.place(np.linspace(start, stop, 40)[:, None], np.array([-0.06, 0.06]) * radius + (-3, 3))
    return Turned(
        axis, start, stop, radius, float(np.isin(section.faces.at(*beside), faces).any(axis=1).mean())
    )


def _mirroring(section: Section, faces: list[int]) -> Axis | None:
    areas = section.faces.areas * np.where(section.faces.fills == BLANK, 0.3, 1)
    about: dict[Axis, float] = defaultdict(float)
    for face in faces:
        for axis, other, overlap in section.images(face):
            if other in faces and overlap > _MIRRORED:
                about[axis] += math.sqrt(areas[face]) * overlap * (1 + axis.drawn)
    return max(about, key=about.__getitem__, default=None) or section.axis_beside(
        max(faces, key=areas.__getitem__)
    )


def _through(section: Section, faces: list[int]) -> Axis:
    """The centre line along its largest stretch; or, if none is drawn, the middle of that stretch."""
    outline = max(section.faces.rings(faces, holes=False), key=cv2.contourArea)
    middle, sides, degrees = cv2.minAreaRect(outline)

    def off_centre(axis: Axis) -> float:
        along, across = axis.local(outline).T
        passed = min(along.max(), axis.length) - max(along.min(), 0) > 0.5 * np.ptp(along)
        return (
            abs(across.min() + across.max()) / (np.ptp(along) + 1)
            if passed and across.min() < 3 > -across.max()
            else 9
        )

    axis = min((each for each in section.axes if each.drawn), key=off_centre, default=None)
    if axis and off_centre(axis) < 0.5:
        return axis
    turn = math.radians(degrees + 90 * (sides[1] > sides[0]))
    heading: Array = np.array([math.cos(turn), math.sin(turn)])
    return Axis(point(middle - heading * max(sides) / 2), point(heading), max(*sides, 1), drawn=False)
