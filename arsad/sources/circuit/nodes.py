"""Finds the corners, meetings and free ends of the wires, and has the node grammar say what each is."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise
from typing import cast

import cv2
import networkx as nx
import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import Array, grown, unit, window
from arsad.imaging.chains import Edge, add_path, dissolve, path_from, polygon
from arsad.sources.circuit import node_grammar
from arsad.sources.circuit.diagram import UNIT, layers_of
from arsad.sources.circuit.hypotheses import Strokes
from arsad.sources.circuit.mesh import heading, prune
from arsad.sources.circuit.net_hypotheses import Gap, Habit, Meeting, MeetingShape, Mesh, Node, Wire, Wiring
from arsad.sources.sheet.workspace import Workspace

_SHORT_LINE = 0.22 * UNIT  # forks that are closer are one meeting
_SHALLOW_CROSSING = 0.8 * UNIT  # or this, where the locator sees a crossing between them
_ROUNDING = 0.3 * UNIT  # bends that are closer are one corner
_LEAST_BEND = 25  # degrees
_REACH = 0.13 * UNIT  # how far from a meeting its dot or hop may lie


@dataclass(frozen=True)
class Arm:
    edge: Edge
    way: Array


def edge_key(a: int, b: int, key: int) -> Edge:
    return min(a, b), max(a, b), key


@posts(Habit, Meeting, Mesh, Node, Wire)
def parse_nodes(work: Workspace, wiring: Wiring) -> None:
    graph = _mended(work, wiring)
    mesh = work.board.post(Mesh(graph=graph), "the wires that reach a component", rests_on=[wiring])
    meetings = _meetings(work, graph)
    meeting_of = {fork: forks for forks in meetings for fork in forks}
    for a, b, key, edge in graph.edges(keys=True, data=True):
        if a != b and b in meeting_of.get(a, ()) and edge["length"] < _SHALLOW_CROSSING:
            continue  # the short line of a split cross
        path = path_from(a, edge)
        sides = path[polygon(path, node_grammar.STRAIGHT)]
        sides[[0, -1]] = [_middle(graph, meeting_of.get(end, [end])) for end in (a, b)]
        wire = work.board.post(Wire(edge=edge_key(a, b, key)), "a wire", rests_on=[mesh], path=sides)
        _post_corners(work, wire, sides)
    for vertex, degree in graph.degree:
        if degree == 1 and not graph.nodes[vertex].get("pin"):
            work.board.post(
                Node(kind="port", shape="end", on=vertex),
                "a free end",
                rests_on=[mesh],
                grade=0.8,
                path=[graph.nodes[vertex]["at"]],
            )
    dotted = _dots(work, np.reshape([_middle(graph, forks) for forks in meetings], (-1, 2)))
    tees = [_post_meeting(work, mesh, forks, dot) for forks, dot in zip(meetings, dotted, strict=True)]
    dots = [meeting.dot > 0.6 for meeting in tees if meeting.shape == "tee"]
    hops = sum(meeting.hop > 0.5 for meeting in tees)
    says = f"{sum(dots)} of the sheet's {len(dots)} tees have a dot, and {hops} crossings a hop"
    work.board.post(
        Habit(tees=len(dots), dotted=float(np.mean(dots or [False])), hops=hops, ruled=_ruled(graph)),
        says,
        rests_on=[mesh],
    )


def _mended(work: Workspace, wiring: Wiring) -> nx.MultiGraph:
    """With the accepted gaps closed; without spurs, and without line work that reaches no pin."""
    graph = wiring.graph.copy()
    for gap in work.board.accepted(Gap):
        (start, stop), (end, target) = gap.path, gap.vertices
        add_path(graph, end, target, np.linspace(start, stop, round(math.dist(start, stop)) + 2)[1:-1])
    prune(graph, node_grammar.SPUR)
    for vertex, pin in list(graph.nodes(data="pin")):
        if not pin:
            dissolve(graph, vertex)
    for group in list(nx.connected_components(graph)):
        if not any(graph.nodes[vertex].get("pin") for vertex in group):
            graph.remove_nodes_from(group)
    return graph


def _middle(graph: nx.MultiGraph, vertices: Iterable[int]) -> Array:
    return np.mean([graph.nodes[vertex]["at"] for vertex in sorted(vertices)], axis=0)


def _ruled(graph: nx.MultiGraph) -> float:
    """The share of the wires' length that is exactly level or upright, as in print."""
    steps = [np.abs(path[12:] - path[:-12]).min(axis=1) < 0.5 for *_, path in graph.edges(data="path")]
    level = np.concatenate([np.empty(0), *steps])
    return float(level.mean()) if len(level) else 1.0


def _mark(work: Workspace, name: str, at: Array) -> float:
    layers = layers_of(work)
    return layers.near(name, at, _REACH) if layers else 0.0


def _post_corners(work: Workspace, wire: Wire, sides: Array) -> None:
    groups: list[list[int]] = []
    for index in range(1, len(sides) - 1):
        if groups and math.dist(sides[index], sides[groups[-1][0]]) < _ROUNDING:
            groups[-1].append(index)
        else:
            groups.append([index])
    for group in groups:
        before, after = sides[group[0]] - sides[group[0] - 1], sides[group[-1] + 1] - sides[group[-1]]
        bend = math.degrees(math.acos(np.clip(unit(before) @ unit(after), -1, 1)))
        if bend > _LEAST_BEND and node_grammar.parse(f"t {'l ' * (len(group) + 1)}t") == "corner":
            at = sides[group].mean(axis=0)
            arm = min(math.dist(at, sides[0]), math.dist(at, sides[-1])) / UNIT
            work.board.post(
                Node(
                    kind="corner", shape="corner", bend=bend, arm=arm, joint=_mark(work, "joint", at), on=wire
                ),
                f"a corner of {bend:.0f} degrees",
                rests_on=[wire],
                grade=0.5,
                path=[at],
            )


def _meetings(work: Workspace, graph: nx.MultiGraph) -> list[frozenset[int]]:
    links = nx.Graph()
    links.add_nodes_from(vertex for vertex, degree in graph.degree if degree > 2)
    for a, b, edge in graph.edges(data=True):
        if a in links and b in links and edge["length"] < _SHALLOW_CROSSING:
            middle = edge["path"][len(edge["path"]) // 2]
            shallow = graph.degree(a) == graph.degree(b) == 3 and _mark(work, "crossing", middle) > 0.35
            if edge["length"] < _SHORT_LINE or shallow:
                links.add_edge(a, b, length=edge["length"])
    meetings = []
    for forks in nx.connected_components(links):
        if len(forks) == 1 or node_grammar.parse(node_grammar.sentence_of(graph, forks)) == "split_cross":
            meetings.append(frozenset(forks))
            continue
        left = set(forks)  # a chain: its closest tees pair up, and the rest stand alone
        for a, b, _ in sorted(links.subgraph(forks).edges(data="length"), key=lambda link: link[2]):
            if a != b and {a, b} <= left and graph.degree(a) == graph.degree(b) == 3:
                meetings.append(frozenset((a, b)))
                left -= {a, b}
        meetings += [frozenset([fork]) for fork in sorted(left)]
    return meetings


def _post_meeting(work: Workspace, mesh: Mesh, forks: frozenset[int], dot: float) -> Meeting:
    graph = mesh.graph
    places = np.array([graph.nodes[fork]["at"] for fork in sorted(forks)])
    at, sentence = places.mean(axis=0), node_grammar.sentence_of(graph, forks)
    arms = [
        Arm(edge_key(fork, other, key), heading(fork, edge, skipped=3))
        for fork in sorted(forks)
        for _, other, key, edge in graph.edges(fork, keys=True, data=True)
        if other not in forks
    ]
    arms.sort(key=lambda arm: math.atan2(*arm.way))
    pairs = tuple(zip(arms[:2], arms[2:], strict=True)) if len(arms) == 4 else ()
    shape = cast(MeetingShape, node_grammar.parse(sentence) or "star")
    meeting = work.board.post(
        Meeting(
            shape=shape,
            sentence=sentence,
            straight=min((float(-a.way @ b.way) for a, b in pairs), default=0.0),
            slanted=max((float(np.abs(arm.way).min()) for arm in arms), default=0.0) > 0.3,
            split=max((math.dist(a, b) for a, b in pairwise(places)), default=0.0) / UNIT,
            dot=dot,
            hop=_mark(work, "hop", at),
            crossing=_mark(work, "crossing", at),
            forks=forks,
            pairs=pairs,
        ),
        f"{len(arms)} wires meet in a {shape.replace('_', ' ')}",
        rests_on=[mesh],
        path=[at],
    )
    for kind in ("junction", "crossing") if pairs else ("junction",):
        work.board.post(
            Node(kind=kind, shape=shape, meeting=meeting, on=None),
            "the wires are joined" if kind == "junction" else "the wires cross without joining",
            rests_on=[meeting],
            grade=0.5 if pairs else 0.9,
            path=[at],
            claims=[meeting],
        )
    return meeting


def _dots(work: Workspace, places: Array) -> list[float]:
    """For each meeting, from 0 to 1. A dot belongs to the nearest meeting alone."""
    layers = layers_of(work)
    if layers is None or not len(places):
        return [_swelling(work, at) for at in places]
    dots = [0.0] * len(places)
    for peak in layers.peaks("dot", 0.1):
        distances = np.hypot(*(places - peak).T)
        if distances.min() < 1.5 * _REACH:
            dots[distances.argmin()] = max(dots[distances.argmin()], layers.near("dot", peak, 0))
    return dots


def _swelling(work: Workspace, at: Array) -> float:
    """From 0 to 1, by how much thicker than a stroke the ink is there."""
    strokes = work.latest(Strokes).pixels
    cut = np.pad(strokes.mask[window(grown((*at, *at), 0.25 * UNIT), strokes.mask.shape)], 1)
    return float(
        np.clip(2 * cv2.distanceTransform(cut, cv2.DIST_L2, 5).max() / (strokes.width + 1) - 1.2, 0, 1)
    )
