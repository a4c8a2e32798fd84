"""A ball or a roller between two races, at a leader's tip."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Literal

import cv2
import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import Array, bounds, sample, unit
from arsad.sources.assembly.faces.axes import points_in
from arsad.sources.assembly.faces.faces import BLANK, OUTSIDE
from arsad.sources.assembly.faces.hypotheses import Views
from arsad.sources.assembly.faces.section import Section
from arsad.sources.assembly.leaders.hypotheses import Leader
from arsad.sources.assembly.parts.features.common import directions
from arsad.sources.assembly.parts.features.discs import discs_around
from arsad.sources.assembly.parts.features.hypotheses import Cover, Roller
from arsad.sources.assembly.parts.hypotheses import Part
from arsad.sources.assembly.parts.pointing import leaders_of
from arsad.sources.sheet.hypotheses import Linework
from arsad.sources.sheet.workspace import Workspace

_LARGEST = 0.14  # of the view's size
_NEAR = 1.6  # of its own size, from its centre to the tip
_RACE = (4.2, 1.8)  # the most that a race measures along and across, in sizes of what rolls on it
_INKED = 0.27  # a face as dark as this is cut, even if its hatching is too worn to trace
_SAME_SIZE = 0.08
_BESIDE = 3  # thick strokes from the races to the tip


@dataclass(frozen=True)
class _Element:
    centre: Array
    heading: Array
    sides: tuple[float, float]  # along and across the heading
    shape: Literal["round", "square"]
    face: int | None

    @property
    def outline(self) -> Array:
        corners = directions(16) if self.shape == "round" else np.array([(1, 1), (-1, 1), (-1, -1), (1, -1)])
        return self.centre + corners * self.sides / 2 @ np.array([self.heading, self.heading[::-1] * (-1, 1)])


@posts(Roller)
def find_rollers(work: Workspace, part: Part) -> None:
    posted = work.latest(Views)
    section: Section = posted.section
    for leader in leaders_of(work, part):
        for element in _elements(work, section, leader):
            races, way = _races(work, section, element)
            hull = cv2.convexHull(
                np.vstack([element.outline, *map(section.contour, races)]).astype(np.float32)
            )
            outside = -cv2.pointPolygonTest(hull, leader.path[-1], True) / work.scale.thick
            if (len(races) == 2 or element.shape == "round") and outside < _BESIDE:
                _post(
                    work, (part, leader, posted), element, races, _along_an_axis(section, races, way), outside
                )


def _post(
    work: Workspace,
    grounds: tuple[Part, Leader, Views],
    element: _Element,
    races: list[int],
    thrust: bool,
    outside: float,
) -> None:
    part, leader, section = grounds[0], grounds[1], grounds[2].section
    found = [(element, races), *_like(work, section, element, len(races))]
    slant = math.degrees(math.atan2(*element.heading)) % 90
    along = [max(cv2.minAreaRect(section.contour(race))[1]) / max(element.sides) for race in races]
    work.board.post(
        Roller(
            part=part,
            shape=element.shape,
            races=len(races),
            longest_race=max(along, default=0.0),
            tilt=min(slant, 90 - slant),
            size=max(element.sides) / section.view_size_at(element.centre),
            outside=outside,
            distance=math.dist(leader.path[-1], element.centre) / max(element.sides),
            copies=len(found) - 1,
            place="{:.0f},{:.0f}".format(*element.centre),
            thrust=thrust,
            cover=Cover(
                [face for each, on in found for face in (*on, each.face) if face is not None],
                [each.outline for each, _ in found if each.face is None],
            ),
        ),
        f"a {element.shape} element on {len(races)} race{'s' * (len(races) != 1)}",
        rests_on=grounds,
        grade=0.5,
        box=bounds(element.outline),
    )


def _elements(work: Workspace, section: Section, leader: Leader) -> list[_Element]:
    tip = np.array(leader.path[-1])
    view = section.view_size_at(tip)
    faces, least = section.faces, 2.5 * work.scale.thick
    sides = (faces.boxes[:, 2:] - faces.boxes[:, :2]).max(axis=1)
    near = np.hypot(*((faces.boxes[:, :2] + faces.boxes[:, 2:]) / 2 - tip).T) < _NEAR * sides
    near &= (faces.areas > least**2) & (sides < _LARGEST * view) & (faces.fills != OUTSIDE)
    found = [element for face in np.flatnonzero(near).tolist() if (element := _as_element(section, face))]
    circles = [
        (np.array(arc.centre), arc.radius)
        for arc in work.latest(Linework).curved
        if arc.is_circle and math.dist(arc.centre, tip) < 2 * _NEAR * arc.radius < _NEAR * _LARGEST * view
    ]
    if not any(element.shape == "round" for element in found):
        radii = np.geomspace(0.6 * least, 2.4 * least, 8)
        circles += [each[:2] for each in discs_around(work.ink, tip, radii, 2.4, 0.6)[:2]]
        dot = leader.mark.size if leader.end != "arrow" else 0
        found += [
            _Element(at, np.array([1.0, 0]), (2 * r, 2 * r), "round", None)
            for at, r in circles
            if 2 * r > 1.5 * dot
        ]
    return found


def _as_element(section: Section, face: int) -> _Element | None:
    contour = section.contour(face)
    (x, y), sides, degrees = cv2.minAreaRect(contour)
    centre, radius = cv2.minEnclosingCircle(contour)
    if cv2.contourArea(contour) > 0.8 * math.pi * radius**2:
        return _Element(np.array(centre), np.array([1.0, 0]), (2 * radius, 2 * radius), "round", face)
    if (
        section.fullness(face) > 0.84
        and max(sides) < 3.2 * min(sides)
        and math.isnan(section.faces.pitches[face])
    ):
        heading = np.array([math.cos(math.radians(degrees)), math.sin(math.radians(degrees))])
        return _Element(np.array([x, y]), heading, (sides[0], sides[1]), "square", face)
    return None


def _races(work: Workspace, section: Section, element: _Element) -> tuple[list[int], Array]:
    """The small cut faces on two opposite sides, and the direction from one to the other."""
    faces, best = section.faces, (list[int](), element.heading)
    frame = np.array([element.heading, element.heading[::-1] * (-1, 1)])
    for way in (0, 1):
        out, along, races = frame[way], frame[1 - way], []
        for sign in (1, -1):
            reach = sign * (element.sides[way] / 2 + work.scale.thick * np.array([0.8, 1.3]) + 1)
            aside = element.sides[1 - way] * np.array([-0.3, -0.15, 0.05, 0.15, 0.3])
            beside = faces.at(
                *(element.centre + reach[:, None, None] * out + aside[:, None] * along).T
            ).ravel()
            face = int(np.bincount(beside[beside > 0], minlength=1).argmax())
            if faces.fills[face] != OUTSIDE and face != element.face and face not in races:
                size = np.ptp(section.contour(face) @ np.array([along, out]).T, axis=0) / max(element.sides)
                wide = size[0] * max(element.sides) > 0.85 * element.sides[1 - way]
                if wide and np.all(size < _RACE) and _is_cut(work, section, face):
                    races.append(face)
        if len(races) > len(best[0]):
            best = races, out
    return best


def _is_cut(work: Workspace, section: Section, face: int) -> bool:
    if section.faces.fills[face] != BLANK:
        return True
    points = points_in(section.faces, face)
    inner = points.mean(axis=0) + 0.7 * (points - points.mean(axis=0)) if len(points) else points
    return bool(len(inner) and sample(work.ink.mask, *inner.T).mean() > _INKED)


def _like(
    work: Workspace, section: Section, element: _Element, races: int
) -> list[tuple[_Element, list[int]]]:
    """The same element across the axis, and in other bearings of the same size."""
    size, faces = max(element.sides), section.faces
    if element.face is None:
        places = [(each.centre, each.radius) for each in work.latest(Linework).curved if each.is_circle]
        alike = [
            _Element(np.array(at), element.heading, element.sides, "round", None)
            for at, radius in places
            if abs(2 * radius / size - 1) < _SAME_SIZE
        ]
    else:
        same = np.flatnonzero(np.abs(faces.areas / faces.areas[element.face] - 1) < 1.5 * _SAME_SIZE)
        alike = [each for face in same[:40].tolist() if (each := _as_element(section, face))]
    found = [
        (each, _races(work, section, each)[0])
        for each in alike
        if each.shape == element.shape and math.dist(each.centre, element.centre) > size / 2
    ]
    return [(each, on) for each, on in found if len(on) >= max(races, 1)]


def _along_an_axis(section: Section, races: list[int], way: Array) -> bool:
    axes = [axis for race in races for axis, _ in section.twins(race)[:1] if axis.gaps > 1]
    return bool(axes) and all(abs(unit(way) @ axis.heading) > 0.8 for axis in axes)
