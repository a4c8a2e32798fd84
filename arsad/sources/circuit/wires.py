"""Traces the wires between the accepted components, and finds where they stop just short of each other."""

from __future__ import annotations

import math
from itertools import pairwise

import cv2
import networkx as nx
import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import Array, box_gap, grown, runs, sample, unit, window
from arsad.imaging.bilevel import skeleton_of
from arsad.imaging.chains import dissolve, split, trace
from arsad.sources.circuit.contacts import attach
from arsad.sources.circuit.diagram import UNIT, layers_of
from arsad.sources.circuit.hypotheses import Component, Diagram, Graphics
from arsad.sources.circuit.mesh import Pixels, heading, prune
from arsad.sources.circuit.net_hypotheses import Gap, Label, PinContact, Wiring
from arsad.sources.circuit.pin_names import as_printed
from arsad.sources.circuit.structure import figure_for
from arsad.sources.sheet.workspace import Workspace
from arsad.symbols.figure import Figure

_SURE_WIRE, _FAINT_WIRE = 0.6, 0.33  # a faint stretch counts where it touches a sure one
_INKED_WIRE = 0.12  # or this, on ink that is no symbol's and no word's
_RULED = UNIT // 2 | 1  # pixels: the shortest ruled line
_AS_DARK = 0.6  # of the wires' ink; the ruling of the paper is paler
_CARRIED = 0.3  # of a line; those that merely cross wires have less
_SURE_HOP = 0.45
_HOP_RADII = (0.5 * UNIT, 0.38 * UNIT, 0.28 * UNIT)
_SQUARE = 0.35  # radians off a right angle
_BURR, _OUTLINE = 4, 5  # pixels
_LONG_STROKE = 0.6 * UNIT
_CORE = 0.72  # of a symbol's size: no wire runs through this middle part of it
_WIDEST_GAP = 0.9 * UNIT
_LONGEST_FADE = 4 * UNIT  # where the locator has lost a wire, but its ink goes on
_INKED = 0.25
_TRIES = 6
_IN_LINE = 0.985
_AHEAD = 0.75  # cosine: how nearly a wire's end must point at what it may reach
_TOUCHING = 0.14 * UNIT


@posts(Gap, PinContact, Wiring)
def trace_wires(work: Workspace, graphics: Graphics) -> None:
    figures = {each: figure_for(work, each) for each in work.board.accepted(Component) if any(each.box)}
    graph = trace(skeleton_of(_wire_mask(work, graphics, figures), max_width=UNIT / 2))
    prune(graph, _BURR)
    for vertex in list(graph):
        dissolve(graph, vertex)
    contacts = as_printed(work, attach(graph, figures))
    darkest = cv2.dilate(work.latest(Diagram).canvas.contrast, np.ones((3, 3), np.uint8))
    gaps = _gaps(graph, darkest)
    wiring = work.board.post(
        Wiring(components=len(figures), graph=graph, figures=figures),
        f"{graph.number_of_edges()} stretches of wire",
        rests_on=[graphics],
    )
    for contact in contacts:
        component, wired = contact.component, graph.degree(contact.vertex) > 0
        end = graph.nodes[contact.vertex]["at"]
        work.board.post(
            PinContact(
                component=component,
                pin=contact.pin,
                wired=wired,
                through=contact.through,
                inked_across=bool(contact.through and _inked_across(work, contact.at, end)),
                leads_on=contact.leads_on,
                distance=math.dist(contact.at, end) / UNIT,
                vertex=contact.vertex,
            ),
            f"pin {contact.pin} of {component.id} " + ("meets a wire" if wired else "has no wire"),
            rests_on=[component, wiring],
            grade=0.3 if contact.through else 0.6,
            claims=[(component, contact.vertex)] if contact.disputed else [],
            path=np.array([contact.at, end][: 1 + wired]),
        )
    for end, target, aim in gaps:
        ends = np.array([graph.nodes[vertex]["at"] for vertex in (end, target)])
        work.board.post(
            Gap(
                length=math.dist(*ends) / UNIT,
                aim=aim,
                end_to_end=graph.degree(target) == 1,
                ink=_palest(darkest, *ends),
                strands=_is_stranded(work, graph, end),
                vertices=(end, target),
            ),
            "a wire stops short of another",
            rests_on=[wiring],
            grade=0.3,
            path=ends,
            claims=[end],
        )


def _is_stranded(work: Workspace, graph: nx.MultiGraph, end: int) -> bool:
    at, piece = graph.nodes[end]["at"], nx.node_connected_component(graph, end)
    worded = any(
        box_gap(each.box, (*at, *at)) < 0.5 * UNIT for each in work.board.standing(Label) if each.name
    )
    return sum(bool(graph.nodes[each].get("pin")) for each in piece) == 1 and not worded


def _wire_mask(work: Workspace, graphics: Graphics, figures: dict[Component, Figure | None]) -> Array:
    layers = layers_of(work)
    if layers is None:
        mask = graphics.pixels.mask.copy()
        for component in figures:
            mask[window(grown(component.box, 1), mask.shape)] = 0
        return mask
    loose_ink = graphics.pixels.mask.astype(bool)
    for component in figures:
        loose_ink[window(grown(component.box, 2), loose_ink.shape)] = False
    faint = layers.wires > np.where(loose_ink, _INKED_WIRE, _FAINT_WIRE)
    count, pieces = cv2.connectedComponents(faint.view(np.uint8))
    sure = np.bincount(pieces[layers.wires > _SURE_WIRE], minlength=count) > 0
    mask = sure[np.asarray(pieces, np.int32)].view(np.uint8)
    mask |= _continuations(mask, loose_ink, work.latest(Diagram).canvas.contrast)
    for at in layers.peaks("hop", _SURE_HOP):
        _flatten_hop(mask, at)
    for component, figure in figures.items():
        if work.knowledge.about(component.symbol, component.kind).numbered:  # its outline is like wire
            mask[window(grown(component.box, 2), mask.shape)] = 0
        elif figure is None or not any(lead.pin.through for lead in figure.leads):
            x0, y0, x1, y1 = component.box
            box = np.array([(x0, y0), (x1, y0), (x1, y1), (x0, y1)])
            outline = np.concatenate([mark.points for mark in figure.marks]) if figure else box
            hull = cv2.convexHull(outline.astype(np.float32))[:, 0]
            middle = (hull.min(axis=0) + hull.max(axis=0)) / 2
            cv2.fillConvexPoly(mask, np.rint((hull - middle) * _CORE + middle - 0.5).astype(np.int32), (0,))
        if figure and work.knowledge.about(component.symbol, component.kind).verilog:
            # A gate's back is like a wire, and would join its inputs.
            strokes = [np.rint(mark.points - 0.5).astype(np.int32) for mark in figure.marks]
            cv2.polylines(mask, strokes, False, (0,), _OUTLINE)
            cv2.fillConvexPoly(mask, cv2.convexHull(np.concatenate(strokes)), (0,))
        elif figure:
            _without_own_strokes(mask, figure)
    return mask


def _without_own_strokes(mask: Array, figure: Figure) -> None:
    """A long one that was taken for wire from end to end, as a channel may be, would short the part."""
    for start, stop in (side for mark in figure.marks for side in pairwise(mark.points - 0.5)):
        if math.dist(start, stop) > _LONG_STROKE and sample(mask, *np.linspace(start, stop, 20).T).all():
            ends = np.rint([0.85 * start + 0.15 * stop, 0.15 * start + 0.85 * stop]).astype(int).tolist()
            cv2.line(mask, ends[0], ends[1], (0,), _OUTLINE)


def _continuations(wires: Array, loose_ink: Array, contrast: Array) -> Array:
    """A ruled line that is partly wire is so throughout: far from a symbol, the locator may see a frame."""
    if not wires.any():
        return wires
    darkest = cv2.dilate(contrast, np.ones((3, 3), np.uint8))
    dark = (loose_ink & (darkest > _AS_DARK * np.median(darkest[wires.view(bool)]))).view(np.uint8)
    level, upright = (
        cv2.morphologyEx(dark, cv2.MORPH_OPEN, np.ones(shape, np.uint8))
        for shape in ((1, _RULED), (_RULED, 1))
    )
    added = np.zeros_like(wires)
    for ruled in (level, upright):
        count, lines = cv2.connectedComponents(ruled)
        seen, whole = (
            np.bincount(lines[each.view(bool)], minlength=count) for each in (wires & ruled, ruled)
        )
        carried = (seen > _CARRIED * whole) & (whole - seen > _RULED)
        added |= carried[np.asarray(lines, np.int32)].view(np.uint8)
    return added


def _flatten_hop(mask: Array, at: Array) -> None:
    """Where just four wires come near at right angles, they are drawn straight to the middle."""
    turns = np.linspace(0.7, 0.7 + math.tau, 120, endpoint=False)
    for radius in _HOP_RADII:
        ring = at - 0.5 + radius * np.column_stack([np.cos(turns), np.sin(turns)])
        arms = runs(sample(mask, *ring.T))
        places = (arms.sum(axis=1) - 1) // 2
        if len(arms) == 4 and np.abs(np.diff(turns[places]) - math.pi / 2).max() < _SQUARE:
            middle = np.rint(at - 0.5).astype(int).tolist()
            cv2.circle(mask, middle, round(radius) - 1, (0,), -1)
            for end in np.rint(ring[places]).astype(int).tolist():
                cv2.line(mask, middle, end, (1,), 2)
            return


def _inked_across(work: Workspace, start: Array, stop: Array) -> bool:
    """Whether one of a few lines side by side is dark all the way, in the finer picture."""
    diagram = work.latest(Diagram).canvas
    scale, aside = diagram.fine_scale, unit(stop - start)[::-1] * (1, -1)
    start = start - unit(stop - start) * 3
    shifts = np.arange(-2.5, 3, 0.5)[:, None, None] * aside
    lines = (np.linspace(start[None], stop[None], 60)[:, 0] + shifts) * scale - 0.5
    tones = sample(diagram.fine, lines[..., 0], lines[..., 1])
    return bool(tones.min(axis=1).max() > 0.6 * np.median(tones, axis=1).max())


def _palest(darkest: Array, start: Array, stop: Array) -> float:
    return float(
        sample(darkest, *(np.linspace(start, stop, round(math.dist(start, stop)) + 2) - 0.5).T).min()
    )


def _gaps(graph: nx.MultiGraph, darkest: Array) -> list[tuple[int, int, float]]:
    """Each free end, a vertex on the nearest wire ahead of it, and how well it aims there."""
    gaps, pixels = list[tuple[int, int, float]](), Pixels(graph)
    free = [vertex for vertex, degree in graph.degree if degree == 1 and not graph.nodes[vertex].get("pin")]
    for end in free:
        ((_, other, edge),) = graph.edges(end, data=True)
        at, way = graph.nodes[end]["at"], -heading(end, edge)
        near = pixels.within(at, _LONGEST_FADE)
        offsets = pixels.places[near] - at
        lengths = np.maximum(np.hypot(*offsets.T), 1e-6)
        aims = offsets @ way / lengths
        own = np.array([{end, other} == set(pixels.edges[index][:2]) for index in pixels.owners[near]], bool)
        possible = ((aims > _AHEAD) | ((lengths < _TOUCHING) & (aims > -0.1) & ~own)) & (lengths > 1)
        possible &= (lengths < _WIDEST_GAP) | (aims > _IN_LINE)
        tried = np.flatnonzero(possible)[np.argsort((lengths * (3 - 2 * aims))[possible])[:_TRIES]]
        inked = [each for each in tried if _palest(darkest, at, pixels.places[near[each]]) > _INKED]
        if chosen := inked[:1] or [each for each in tried[:1] if lengths[each] < _WIDEST_GAP]:
            best = near[chosen[0]]
            aim = float(unit(pixels.places[best] - at) @ way)
            target = split(graph, *pixels.on_edge(best))
            if (target, end) not in [gap[:2] for gap in gaps] and target != end:
                gaps.append((end, target, aim))
            pixels = Pixels(graph) if target not in pixels.vertices else pixels
    return gaps
