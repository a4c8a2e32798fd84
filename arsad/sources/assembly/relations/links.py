"""The link graph LG: how parts stand to one another along an axis, which no shared line shows.

A turned part is probed at stations along its axis. What lies just outside it on both sides surrounds it.
"""

from __future__ import annotations

from collections import defaultdict
from itertools import permutations
from typing import Any

import networkx as nx
import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import Array, sample
from arsad.sources.assembly.faces.axes import Axis
from arsad.sources.assembly.faces.faces import HATCHED
from arsad.sources.assembly.faces.hypotheses import Views
from arsad.sources.assembly.faces.planes import LINES, RODS
from arsad.sources.assembly.faces.section import Section
from arsad.sources.assembly.faces.views import post_axis
from arsad.sources.assembly.parts.gatherer import Gathered
from arsad.sources.assembly.parts.hypotheses import Contact, Gathering, Region
from arsad.sources.assembly.parts.pieces import likely_kind
from arsad.sources.assembly.parts.ties import CLOSE
from arsad.sources.assembly.relations.hypotheses import Body, How, Link
from arsad.sources.assembly.relations.turned import Turned, turned_about
from arsad.sources.sheet.workspace import Workspace

_STATIONS = 120
_WIDEST_CLEARANCE = 5  # thick strokes
_CLEARANCE = 0.3  # of the radius: the widest gap at which a hole still belongs to what passes through it
_LIKELY_FIT = 0.15  # worth posting
_MESHING = 0.06  # by which the distance of two axes may differ from the sum of the radii


@posts(Body, Link)
def link_parts(work: Workspace, section: Views) -> None:
    regions = work.board.standing(Region)
    owners = np.full(len(section.section.faces.areas), -1)
    for number, region in enumerate(regions):
        owners[region.own_faces] = number
    rods = {each for each in regions if likely_kind(work, each.part, each.own_faces[:1]) in RODS}
    turned = {
        each: about
        for each in regions
        if (about := turned_about(section.section, each.own_faces, rod=each in rods))
    }
    for region, about in turned.items():
        view, length = section.section.view_size(region.own_faces[0]), about.stop - about.start
        work.board.post(
            Body(part=region.part, length=length / view, diameter=2 * about.radius / view, core=about.core),
            f"item {region.part.number} is turned about an axis",
            rests_on=[region, post_axis(work, about.axis)],
            box=region.box,
        )
    _post_surrounded(work, section.section, regions, owners, turned)
    _post_neighbours(work, section.section, turned)


def _post_surrounded(
    work: Workspace, section: Section, regions: list[Region], owners: Array, turned: dict[Region, Turned]
) -> None:
    links = nx.DiGraph()
    for region, about in turned.items():
        for other, facts in _surrounders(work, section, owners, regions.index(region), about).items():
            links.add_edge(region, regions[other], **facts)
    for (inner, outer), facts in _fits(work.latest(Gathering).gathered, section, owners).items():
        if links.has_edge(regions[inner], regions[outer]) or max(facts.values()) > _LIKELY_FIT:
            links.add_edge(regions[inner], regions[outer], **facts)
    for a, b, facts in links.edges(data=True):
        _post(work, a, b, turned[a].axis if a in turned else None, "surrounded", **facts)


def _post_neighbours(work: Workspace, section: Section, turned: dict[Region, Turned]) -> None:
    touching = [{each.a, each.b} for each in work.board.standing(Contact)]
    for (a, about), (b, beside) in permutations(turned.items(), 2):
        if a.order < b.order and {a.part, b.part} in touching and _rim_to_rim(about, beside):
            cut = all((section.faces.fills[each.own_faces] == HATCHED).any() for each in (a, b))
            _post(work, a, b, about.axis, "rolling", cut=cut, bored=max(about.core, beside.core) == 0)
        if about.axis.in_line_with(beside.axis):
            ends = beside.axis.place(np.array([beside.start, beside.stop]), 0).T
            start, stop = sorted(about.axis.local(ends)[:, 0])
            if max(about.start, start) - min(about.stop, stop) < 2 * work.scale.thick:
                within = about.start < start and stop < about.stop
                _post(work, a, b, about.axis, "coaxial", first=a.order < b.order, within=within)


def _post(work: Workspace, a: Region, b: Region, axis: Axis | None, how: How, **facts: Any) -> None:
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
        rests_on=[a, b, *([post_axis(work, axis)] if axis else [])],
        grade=min(map(work.board.grade, (a, b))),
        box=a.box,
    )


def _fits(gathered: Gathered, section: Section, owners: Array) -> dict[tuple[int, int], dict[str, float]]:
    """What the part gatherer makes of each two regions that lie close, by all their faces that do."""
    ties, sizes = gathered.ties, np.sqrt(section.faces.areas)
    a, b, found = owners[ties.a], owners[ties.b], defaultdict(list)
    for tie in np.flatnonzero(np.logical_or(*map(ties.tied, CLOSE)) & (a >= 0) & (b >= 0) & (a != b)):
        found[int(a[tie]), int(b[tie])].append(tie)
    weights = np.minimum(sizes[ties.a], sizes[ties.b])
    return {
        pair: {
            "through": float(np.average(gathered.through[own], weights=weights[own])),
            "screwed": float(np.average(gathered.screwed[own], weights=weights[own])),
        }
        for pair, own in found.items()
    }


def _rim_to_rim(a: Turned, b: Turned) -> bool:
    if abs(np.dot(a.axis.heading, b.axis.heading)) < 0.99 or not (a.axis.drawn and b.axis.drawn):
        return False
    apart = abs(a.axis.local(np.array(b.axis.origin))[1])
    return bool(
        abs(apart / (a.radius + b.radius) - 1) < _MESHING
        and max(a.radius, b.radius) < 8 * min(a.radius, b.radius)
    )


def _surrounders(
    work: Workspace, section: Section, owners: Array, own: int, about: Turned
) -> dict[int, dict[str, float]]:
    axis, thick, faces = about.axis, work.scale.thick, section.faces
    along = np.linspace(about.start, about.stop, _STATIONS + 2)[1:-1]
    out = np.arange(0, (1 + _CLEARANCE) * about.radius + 2 * thick, 1 / faces.zoom)
    places = np.stack([axis.place(along[:, None], way * out) for way in (1, -1)], axis=1)
    owner = owners[faces.at(*places)]  # by side, station and radius
    flanks = ((owner == own) * out).max(axis=2, keepdims=True)
    reach = np.minimum(_CLEARANCE * flanks + thick, _WIDEST_CLEARANCE * thick)
    foreign = (owner >= 0) & (flanks > 0) & (out > flanks) & (out < flanks + reach + 2)
    first = foreign.argmax(axis=2)
    beside = np.where(foreign.any(axis=2), np.take_along_axis(owner, first[..., None], 2)[..., 0], -1)
    threads = sample(section.sight.lines[..., LINES.index("thread")], *(places * faces.zoom / 2))
    threads = (threads * (np.abs(out - flanks) < 3 / faces.zoom)).max(axis=2)
    radii, step = flanks.max(axis=(0, 2)), (about.stop - about.start) / _STATIONS
    from_tip = np.arange(_STATIONS)[
        :: 1 if radii[: _STATIONS // 4].max() < radii[-_STATIONS // 4 :].max() else -1
    ]
    met = {other: beside == other for other in np.unique(beside[beside >= 0]).tolist()}
    met = {other: at for other, at in met.items() if at.any(axis=0).sum() * step >= thick}
    nearest = min(met, key=lambda other: np.median(from_tip[met[other].any(axis=0)]), default=None)
    return {
        other: {
            "clearance": float(np.median((out[first] - flanks[..., 0])[at])) / thick,
            "thread": float(threads[at].mean()),
            "length": float(at.any(axis=0).sum() * step / thick),
            "all_round": float(at.all(axis=0).sum() / at.any(axis=0).sum()),
            "at_tip": other == nearest,
        }
        for other, at in met.items()
    }
