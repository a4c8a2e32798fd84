"""The link graph LG: how parts stand to one another along an axis, which no shared line shows.

A turned part is probed at stations along its axis. What lies just outside it on both sides surrounds it.
"""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from typing import Any

import networkx as nx
import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import Array, sample
from arsad.sources.assembly.faces.axes import Axis
from arsad.sources.assembly.faces.faces import BLANK, HATCHED
from arsad.sources.assembly.faces.hypotheses import Views
from arsad.sources.assembly.faces.section import Section, post_axis
from arsad.sources.assembly.parts.hypotheses import Region
from arsad.sources.assembly.relations.hypotheses import Body, How, Link
from arsad.sources.sheet.workspace import Workspace

_STATIONS = 120
_WIDEST_CLEARANCE = 4  # thick strokes
_CLEARANCE = 0.3  # of the radius: the widest gap at which a hole still belongs to what passes through it
_MIN_STATIONS = 3
_MESHING = 0.06  # by which the distance of two axes may differ from the sum of the radii
_THREAD_ROOT = 0.62  # of the radius, at the least


@dataclass(frozen=True)
class _Turned:
    axis: Axis
    start: float
    stop: float
    radius: float
    core: float  # the share of its length at which it fills the axis


@posts(Body, Link)
def link_parts(work: Workspace, section: Views) -> None:
    regions = work.board.accepted(Region)
    owners = np.full(len(section.section.faces.areas), -1)
    for number, region in enumerate(regions):
        owners[region.own_faces] = number
    turned = {region: about for region in regions if (about := _turned(section.section, region.own_faces))}
    for region, about in turned.items():
        view, length = section.section.view_size(region.own_faces[0]), about.stop - about.start
        work.board.post(
            Body(part=region.part, length=length / view, diameter=2 * about.radius / view, core=about.core),
            f"item {region.part.number} is turned about an axis",
            rests_on=[region, post_axis(work, about.axis)],
            box=region.box,
        )
    links = nx.DiGraph()
    for region, about in turned.items():
        for other, facts in _surrounders(work, section.section, owners, regions.index(region), about).items():
            links.add_edge(region, regions[other], how="surrounded", **facts)
    for a, about in turned.items():
        for b, beside in turned.items():
            if a.order < b.order and b.part in a.neighbours and _rim_to_rim(about, beside):
                cut = all((section.section.faces.fills[each.own_faces] == HATCHED).any() for each in (a, b))
                _post(work, a, b, about.axis, "rolling", cut=cut, bored=max(about.core, beside.core) == 0)
            if a is b or not about.axis.in_line_with(beside.axis):
                continue
            ends = beside.axis.place(np.array([beside.start, beside.stop]), 0).T
            start, stop = sorted(about.axis.local(ends)[:, 0])
            if max(about.start, start) - min(about.stop, stop) < 2 * work.scale.thick:
                _post(
                    work,
                    a,
                    b,
                    about.axis,
                    "coaxial",
                    first=a.order < b.order,
                    within=about.start < start and stop < about.stop,
                )
    for a, b, facts in links.edges(data=True):
        _post(work, a, b, turned[a].axis, **facts)


def _post(work: Workspace, a: Region, b: Region, axis: Axis, how: How, **facts: Any) -> None:
    verb = {
        "coaxial": "is on one axis with",
        "surrounded": "is surrounded by",
        "rolling": "runs rim to rim with",
    }[how]
    work.board.post(
        Link(
            a=a.part,
            b=b.part,
            how=how,
            **facts,
        ),
        f"item {a.part.number} {verb} item {b.part.number}",
        rests_on=[a, b, post_axis(work, axis)],
        box=a.box,
    )


def _rim_to_rim(a: _Turned, b: _Turned) -> bool:
    if abs(np.dot(a.axis.heading, b.axis.heading)) < 0.99 or min(a.axis.gaps, b.axis.gaps) < 2:
        return False
    apart = abs(a.axis.local(np.array(b.axis.origin))[1])
    return bool(
        abs(apart / (a.radius + b.radius) - 1) < _MESHING
        and max(a.radius, b.radius) < 8 * min(a.radius, b.radius)
    )


def _turned(section: Section, faces: list[int]) -> _Turned | None:
    """The axis about which most of a part is symmetric, and the part's extent about it."""
    about: dict[Axis, set[int]] = defaultdict(set)
    for face in faces:
        for axis, other, overlap in section.images(face):
            if other in faces and overlap > 0.55:
                about[axis] |= {face, other}
    if not about:
        return None
    # Two screws also mirror each other, but each is turned about the axis that runs through it.
    through = {
        axis for face in faces for axis in section.axes_through(face) if section.faces.fills[face] == BLANK
    }
    axis = max(
        about,
        key=lambda a: (
            section.faces.areas[list(about[a])].sum() * (1 + (a.gaps > 1)) * (1 + 9 * (a in through))
        ),
    )
    extents = [
        section.extent(face, axis) for other in about if other.in_line_with(axis) for face in about[other]
    ]
    starts, stops, _, _ = zip(*extents, strict=True)
    radius = max(extent.radius for extent in extents)
    beside = axis.place(
        np.linspace(min(starts), max(stops), 40)[:, None], np.array([-0.06, 0.06]) * radius + (-3, 3)
    )
    core = np.isin(section.faces.at(*beside), faces).any(axis=1).mean()
    return _Turned(axis, min(starts), max(stops), radius, float(core))


def _surrounders(
    work: Workspace, section: Section, owners: Array, own: int, about: _Turned
) -> dict[int, dict[str, float]]:
    axis, thick = about.axis, work.scale.thick
    along = np.linspace(about.start, about.stop, _STATIONS + 2)[1:-1, None]
    out = np.arange(int((1 + _CLEARANCE) * about.radius + 2 * thick))
    sides = [axis.place(along, way * out) for way in (1, -1)]
    owner = np.stack([owners[section.faces.at(*side)] for side in sides], axis=1)
    inked = np.stack([sample(work.ink.mask, *side) for side in sides], axis=1)
    stations: dict[int, list[tuple[float, Array]]] = defaultdict(list)
    for both, ink in zip(owner, inked, strict=True):
        if not (both == own).any(axis=1).all():
            continue
        flank = int(max(np.flatnonzero(side == own)[-1] for side in both))
        beyond = both[:, flank : int(flank + min(_CLEARANCE * flank + thick, _WIDEST_CLEARANCE * thick)) + 2]
        foreign = (beyond >= 0) & (beyond != own)
        gaps = foreign.argmax(axis=1)
        if foreign.any(axis=1).all() and beyond[0, gaps[0]] == beyond[1, gaps[1]]:
            radii = np.arange(both.shape[1])
            inside = (radii > _THREAD_ROOT * flank) & (radii < flank - 0.8 * thick)
            inside &= np.all(
                np.roll(both, int(thick) + 1, axis=1) == own, axis=0
            )  # and not the part's own bore
            stations[int(beyond[0, gaps[0]])].append((float(gaps.mean()) / thick, ink.any(axis=0) & inside))
    # A thread's root is a line at one radius all along; hatching only crosses it.
    return {
        other: {
            "clearance": float(np.median([gap for gap, _ in found])),
            "thread": float(np.mean([root for _, root in found], axis=0).max())
            * (len(found) > _MIN_STATIONS),
        }
        for other, found in stations.items()
        if len(found) >= _MIN_STATIONS
    }
