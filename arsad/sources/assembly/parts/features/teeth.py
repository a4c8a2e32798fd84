"""A pitch line: a chain line through the uncut teeth on a wheel's rim."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import Array
from arsad.sources.assembly.faces.axes import Axis
from arsad.sources.assembly.faces.faces import BLANK, HATCHED, row_of
from arsad.sources.assembly.faces.hypotheses import CentreLine, Views
from arsad.sources.assembly.faces.section import Section, post_axis
from arsad.sources.assembly.parts.features.hypotheses import Cover, Tooth
from arsad.sources.assembly.parts.hypotheses import Piece
from arsad.sources.assembly.parts.kindred import hatched_alike
from arsad.sources.sheet.workspace import Workspace

_STATIONS = np.array([0.3, 0.5, 0.7])


@posts(CentreLine, Tooth)
def find_teeth(work: Workspace, piece: Piece) -> None:
    section: Section = work.latest(Views).section
    faces, face = section.faces, piece.face.index
    body, wheel = [face], None
    if faces.fills[face] == HATCHED:
        body, wheel = _wheel(section, face)
    around = sum(row_of(faces.borders, each) for each in body)
    uncut = np.flatnonzero(
        (around > 0) & np.isnan(faces.pitches) & np.isin(faces.fills, (BLANK, HATCHED))
    ).tolist()
    found = [
        (measured, line, rim)
        for rim in ([face] if faces.fills[face] == BLANK else uncut)
        for line in _lines_through(section, rim)
        if (measured := _measure(work, section, rim, line, body, wheel))
    ]
    if found:
        measured, line, rim = min(
            found, key=lambda each: (each[0]["walled"], each[0]["root"] > 3, each[0]["depth"])
        )
        work.board.post(
            Tooth(part=piece.part, chain=line.gaps > 0, **measured, cover=Cover([rim])),
            "a thin line just inside the rim",
            rests_on=[piece, post_axis(work, line)],
            grade=0.5,
            box=faces.box(rim),
        )


def _wheel(section: Section, face: int) -> tuple[list[int], Axis | None]:
    """A cut face with the others of its hatching in the same plane of the wheel, such as rim and hub."""
    about = [axis for axis, other, overlap in section.images(face) if overlap > 0.5 and axis.gaps > 1]
    if not about:
        return [face], None
    axis = max(about, key=lambda each: each.length)
    own = section.extent(face, axis)
    faces = section.faces
    alike = np.flatnonzero(hatched_alike(faces, face) & (faces.views == faces.views[face])).tolist()
    extents = {other: section.extent(other, axis) for other in alike}
    slack = 0.25 * own.length
    return [face] + [
        other
        for other, extent in extents.items()
        if other != face
        and extent.start > own.start - slack
        and extent.stop < own.stop + slack
        and extent.length > 0.5 * own.length
        and any(a.in_line_with(axis) for a, _, _ in section.images(other))
    ], axis


def _lines_through(section: Section, face: int) -> list[Axis]:
    lines = []
    for axis in section.mirrors.crossing(face):
        start, stop, low, high = section.extent(face, axis)
        spans = min(stop, axis.length) - max(start, 0) > 0.8 * (stop - start)
        if spans and low < -1 and high > 1 and (axis.gaps or axis.free_ends):
            lines.append(axis)
    return lines


def _measure(
    work: Workspace, section: Section, rim: int, line: Axis, body: list[int], wheel: Axis | None
) -> dict[str, Any] | None:
    """From the line, the nearer edge is the teeth's tips, and what lies the other way is the wheel."""
    faces, thick = section.faces, work.scale.thick
    extent = section.extent(rim, line)
    along = (extent.start + _STATIONS * extent.length)[:, None]
    edges, beyond = [], []
    for way in (1, -1):
        out = way * np.arange(1, extent.radius + 2)
        crossed = faces.at(*line.place(along, out))
        edges.append(float(np.median(((crossed != rim) & (crossed > 0)).argmax(axis=1))) or extent.radius)
        beyond.append(faces.at(*line.place(along, way * (edges[-1] + thick * np.array([1, 1.6])))).ravel())
    cut = [bool(np.mean(faces.fills[each] == HATCHED) > 0.5) for each in beyond]
    own = [bool(np.isin(each, body).mean() > 0.5) for each in beyond]
    if rim in body and max(edges) > 3 * min(edges):  # a wheel that is not cut
        inner, radius = int(np.argmax(edges)), sum(edges) / 2
    else:
        sides = own if rim not in body else cut
        if sum(sides) != 1:
            return None
        inner = sides.index(True)
        if wheel is None:
            twins = [
                axis for axis, _ in section.twins(_commonest(beyond[inner])) if not axis.in_line_with(line)
            ]
            wheel = twins[0] if twins else None
        radius = abs(wheel.local(line.place(along[1, 0], 0))[1]) if wheel else math.nan
        if wheel and section.extent(_commonest(beyond[inner]), wheel).bore > radius:
            return None
    outward = (2 * inner - 1) * (edges[1 - inner] * np.linspace(1, 1.7, 5) + thick)
    return {
        "cut": cut[inner],
        "walled": (faces.fills[faces.at(*line.place(along, outward))] == HATCHED).any(axis=1).mean() > 0.5,
        "depth": edges[1 - inner] / (radius if radius > 0 else 2 * extent.length),
        "root": edges[inner] / max(edges[1 - inner], 1),
        "fullness": section.fullness(rim),
        "width": extent.length / max(edges[1 - inner], 1),
        "overhang": line.length / extent.length,
        "slanting": bool(wheel and 0.17 < abs(np.dot(wheel.heading, line.heading)) < 0.98),
        "size": extent.length / section.view_size(rim),
    }


def _commonest(faces: Array) -> int:
    return int(np.bincount(faces[faces > 0], minlength=1).argmax())
