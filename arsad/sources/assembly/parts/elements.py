"""Faces that are known by their place beside a section: rolling elements between races, and uncut teeth."""

from __future__ import annotations

from collections.abc import Iterator

import cv2
import numpy as np

from arsad.geometry import Array, longer_side
from arsad.sources.assembly.faces.axes import Axis
from arsad.sources.assembly.faces.faces import BLANK, HATCHED
from arsad.sources.assembly.faces.section import Section

ROUND, _SQUARE = 0.75, 0.84  # how much of its enclosing circle, or rectangle, a face fills
_RACE = 0.25, 7  # times the area of its rolling element
_TAPERED = 4, 40  # degrees off level or upright
_LEAST_ELEMENT = 80  # of the face finder's pixels
_ONE_SIDE = 0.2, 0.55  # of a tooth's outline


def tilt_of(section: Section, face: int) -> float:
    slant = cv2.minAreaRect(section.contour(face))[2] % 90
    return min(slant, 90 - slant)


def races_of(section: Section, face: int) -> list[int]:
    """The two cut faces on either side of a ball or a tapered roller; none for any other face."""
    faces, area = section.faces, section.faces.areas[face]
    beside = faces.neighbours[face]
    races = [
        each
        for each in beside
        if faces.fills[each] > BLANK and _RACE[0] < faces.areas[each] / area < _RACE[1]
    ]
    if len(races) < 2 or area * faces.zoom**2 < _LEAST_ELEMENT or faces.fills[face] not in (BLANK, HATCHED):
        return []
    races = sorted(races, key=lambda each: -faces.borders.lengths[beside[each]])[:2]
    one, other = ((faces.boxes[each] - faces.boxes[face]).reshape(2, 2).sum(axis=0) for each in races)
    tapered = faces.fills[face] == BLANK and section.fullness(face) > _SQUARE
    tapered = tapered and _TAPERED[0] < tilt_of(section, face) < _TAPERED[1]
    tapered = tapered and all(
        axis.length < 2 * longer_side(faces.box(face)) for axis in section.axes_through(face)
    )
    return races if one @ other < 0 and (tapered or section.roundness(face) > ROUND) else []


def pitch_line_of(section: Section, face: int) -> Axis | None:
    """A short centre line along an uncut band with a section on one side, and a twin across the wheel."""
    faces = section.faces
    if faces.fills[face] != BLANK or not _ONE_SIDE[0] < faces.surroundings[face, HATCHED] < _ONE_SIDE[1]:
        return None
    for line in (each for each in section.mirrors.crossing(face) if each.drawn):
        extent = section.extent(face, line)
        depth = extent.high - extent.low
        if (
            min(-extent.low, extent.high) > depth / 4
            and extent.length > 1.3 * depth
            and line.length < 2.5 * extent.length
        ):
            sides = faces.at(
                *line.place((extent.start + extent.stop) / 2, _beyond(extent.low, extent.high, faces.zoom))
            )
            if (
                (faces.fills[sides] == HATCHED).sum() == 1
                and section.fullness(face) > ROUND
                and section.twins(face)
            ):
                return line
    return None


def _beyond(low: float, high: float, zoom: float) -> Array:
    return np.array([low - 3 / zoom, high + 3 / zoom])


def of_one_element(section: Section, face: int) -> Iterator[int]:
    """The rest of the bearing whose race or roller a face is; its wheel's teeth, or their wheel."""
    faces = section.faces
    beside = faces.neighbours[face]
    yield from races_of(section, face)
    for other in beside if faces.fills[face] > BLANK else ():
        on_its_rim = faces.borders.lengths[beside[other]] > _ONE_SIDE[0] * 4 * faces.areas[other] ** 0.5
        if face in races_of(section, other) or (on_its_rim and pitch_line_of(section, other)):
            yield other
    if pitch_line_of(section, face):
        yield max(
            beside, key=lambda each: faces.borders.lengths[beside[each]] * (faces.fills[each] == HATCHED)
        )
