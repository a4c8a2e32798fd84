"""An order of assembly, from what the rules say must be in place before what."""

from __future__ import annotations

import math

import networkx as nx
import numpy as np

from arsad.engine.blackboard import Hypothesis, fact, internal
from arsad.engine.repertoire import posts
from arsad.geometry import centre
from arsad.sources.assembly.faces.faces import BLANK, OUTSIDE
from arsad.sources.assembly.faces.hypotheses import Views
from arsad.sources.assembly.faces.planes import RODS
from arsad.sources.assembly.parts.hypotheses import Contact, Part, Region, Verdict
from arsad.sources.sheet.hypotheses import SHARE
from arsad.sources.sheet.workspace import Workspace

_USUAL_STAGE = 3  # of a part that no rule speaks of


class Bulk(Hypothesis):
    """How large a part is drawn."""

    part: Part = fact("The part")
    share: float = fact("Its area, of the largest that is no standard part", SHARE)
    is_largest: bool = fact("It is that one")
    lead: float = internal("How many times as large it is as any other such, or as what no item claims")
    is_inside: bool = fact("It nowhere meets the paper round the view")


class Start(Hypothesis):
    """The part on which all the others are built."""

    part: Part = fact("The part")


class Closure(Hypothesis):
    """A part that is bolted on or screwed in, and so shuts others in."""

    part: Part = fact("The part")


class Readiness(Hypothesis):
    """How early a part is fitted where nothing else decides."""

    part: Part = fact("The part")
    stage: int = fact("Lower stages go first; within one, outwards from the housing, and then by grade")


class Precedence(Hypothesis):
    """One part must be in place before another."""

    first: Part = fact("The one")
    then: Part = fact("The other")


class AssemblyStep(Hypothesis, kind="step", prefix="s"):
    """A step of the order of assembly."""

    number: str = fact("The item that is fitted")
    place: int = fact("Which step it is, from 1")
    is_open: bool = fact("The drawing does not say that it comes just here")
    weakest: float = fact("The grade of the least sure precedence that it has", SHARE)
    overruled: str = fact("An item that seems to need it first, and yet to come before it")
    reason: Hypothesis | None = internal("The precedence or the readiness that tells most", default=None)
    after: tuple[str, ...] = ()


@posts(Bulk)
def weigh_parts(work: Workspace, views: Views) -> None:
    board = work.board
    areas = {each: float(views.section.faces.areas[each.own_faces].sum()) for each in board.standing(Region)}
    standard = {each.part for each in board.standing(Verdict) if each.kind != "other"}
    largest = max((each for each in areas if each.part not in standard), key=lambda e: areas[e], default=None)
    faces = views.section.faces
    unclaimed = np.setdiff1d(
        np.flatnonzero(faces.fills > BLANK), [f for each in areas for f in each.own_faces]
    )
    for region, area in areas.items():
        others = (areas[each] for each in areas if each is not region and each.part not in standard)
        bulk = Bulk(
            part=region.part,
            share=min(area / areas.get(largest or region, 1), 1),
            is_largest=region is largest,
            lead=area / max(*others, faces.areas[unclaimed].sum(), 1),
            is_inside=_is_inside(work, views, region),
        )
        board.post(
            bulk,
            f"item {region.part.number} is drawn {bulk.share:.0%} as large as the largest",
            rests_on=[region],
        )


def _is_inside(work: Workspace, views: Views, region: Region) -> bool:
    faces, around = views.section.faces, 2 * work.scale.thick * np.array([(1, 0), (-1, 0), (0, 1), (0, -1)])
    beside = (ring[:, None] + around for ring in region.rings)
    return not any((faces.fills[faces.at(*each.T)] == OUTSIDE).any() for each in beside)


@posts(AssemblyStep)
def order_the_assembly(work: Workspace, views: Views) -> None:
    board = work.board
    needs, overruled = _without_circles(work)
    ready = {
        each.part: each
        for each in sorted(board.standing(Readiness), key=lambda e: (-e.stage, -board.grade(e)))
    }
    starts = {each.part: each for each in board.standing(Start)}
    steps, left, placed = _steps_outwards(work, list(starts)), set(needs), list[Part]()
    boxes = {each.part: each.box for each in board.standing(Region)}
    middle = next((centre(boxes[each]) for each in starts if each in boxes), (0, 0))

    def rank(part: Part) -> tuple[float, ...]:
        stage, early = (ready[part].stage, board.grade(ready[part])) if part in ready else (_USUAL_STAGE, 0.5)
        far = math.dist(centre(boxes[part]), middle) if part in boxes else math.inf
        return part in starts, -stage, -steps.get(part, math.inf), early, -far, -part.order

    while left:
        free = [part for part in left if left.isdisjoint(needs.predecessors(part))]
        part = max(free, key=rank)
        reasons = [
            needs.edges[each, part]["why"] for each in sorted(needs.predecessors(part), key=placed.index)
        ]
        reason = reasons[-1] if reasons else starts.get(part) or ready.get(part)
        board.post(
            AssemblyStep(
                number=part.number,
                place=len(placed) + 1,
                is_open=not reasons and part not in starts,
                weakest=min(map(board.grade, reasons), default=1.0),
                overruled=overruled.get(part, ""),
                reason=reason,
                after=tuple(each.first.number for each in reasons),
            ),
            reason.says if reason else f"the drawing does not show when item {part.number} is fitted",
            rests_on=[part, *reasons],
            box=part.box,
        )
        left.remove(part)
        placed.append(part)


def _steps_outwards(work: Workspace, starts: list[Part]) -> dict[Part, int]:
    """How many contacts lie between the housing and each part. A shaft or a screw is no short cut."""
    rods = {each.part for each in work.board.standing(Verdict) if each.kind in RODS}
    touching = nx.DiGraph()
    touching.add_nodes_from(starts)
    for each in work.board.standing(Contact):
        touching.add_edges_from((a, b) for a, b in ((each.a, each.b), (each.b, each.a)) if a not in rods)
    return {part: depth for depth, layer in enumerate(nx.bfs_layers(touching, starts)) for part in layer}


def _without_circles(work: Workspace) -> tuple[nx.DiGraph, dict[Part, str]]:
    """Where precedences go round in a circle, the least sure gives way."""
    needs, overruled = nx.DiGraph(), {}
    needs.add_nodes_from(work.board.standing(Part))
    starts = {each.part for each in work.board.standing(Start)}
    for each in sorted(
        work.board.standing(Precedence), key=lambda e: (work.board.grade(e), e.order), reverse=True
    ):
        if each.then in starts or not {each.first, each.then} <= set(needs):
            continue
        if nx.has_path(needs, each.then, each.first):
            overruled[each.then] = each.first.number
        elif not needs.has_edge(each.first, each.then):
            needs.add_edge(each.first, each.then, why=each)
    return needs, overruled
