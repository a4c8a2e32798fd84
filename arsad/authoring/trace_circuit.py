"""Traces a circuit symbol from the ink in a box. Wires that leave the box give its pins."""

from __future__ import annotations

import math
from dataclasses import replace
from itertools import product

import cv2
import networkx as nx
import numpy as np

from arsad.authoring.sketch import Shape, Sketch, shape_of_outline, shapes_of_chain, simplified
from arsad.authoring.tracing import SIZE, TOLERANCE, chains_of, graph_of, is_near, solids_in, take_circles
from arsad.errors import ArsadError
from arsad.geometry import (
    Array,
    Box,
    bounds,
    grown,
    longer_side,
    path_length,
    point,
    sample,
    unit,
    window,
)
from arsad.imaging.bilevel import skeleton_of
from arsad.imaging.chains import path_from
from arsad.imaging.contrast import evened
from arsad.sources.circuit.diagram import UNIT
from arsad.sources.circuit.mesh import heading
from arsad.sources.circuit.models import locate

_MARGIN = 0.3 * SIZE
_LEAVES = 0.13 * SIZE  # ink that goes this far out of the box is not the symbol's
_STUB = 7
_EDGES = (0.5, 0.38, 0.66)  # of a stroke's darkness
_BOLD, _SOLIDS = 1.6, (2.8, 1.9, 12)  # wire widths
_LETTERED = 0.3
_MOST_STROKES = 24
_SIDES = {"left": (-1, 0), "down": (0, 1), "right": (1, 0), "up": (0, -1)}

_Lead = tuple[Array, Array]  # where a wire meets the symbol, and the way in which it leaves


def tracings(grey: Array, box: Box) -> list[Sketch]:
    """Small print can be read in several ways: with finer or bolder ink, with or without filled shapes."""
    rows, columns = window(grown(box, longer_side(box) * _MARGIN / SIZE), grey.shape)
    zoom, corner = SIZE / longer_side(box), np.array([columns.start, rows.start])
    contrast = _enlarged(grey[rows, columns], zoom)
    darkest = cv2.dilate(contrast, np.ones((11, 11), np.uint8))
    inner = bounds((np.reshape(box, (2, 2)) - corner) * zoom + 2)
    sketches, faults = [], []
    words = _words(grey, box, corner, zoom, contrast.shape)
    for edge, solid_from in product(_EDGES, _SOLIDS):
        mask = np.pad((contrast > np.maximum(edge * darkest, 0.22)).view(np.uint8), 2)
        try:
            sketch = _traced(mask, inner, solid_from, words)
            sketches.append(replace(sketch, box=bounds((np.reshape(sketch.box, (2, 2)) - 2) / zoom + corner)))
        except ArsadError as fault:
            faults.append(fault)
    if not sketches:
        raise faults[0]
    return sketches


def _traced(mask: Array, inner: Box, solid_from: float, words: Array) -> Sketch:
    skeleton = skeleton_of(mask, max_width=SIZE)
    if not skeleton[window(inner, mask.shape)].any():
        raise ArsadError("there is no line work in that box")
    depths = cv2.distanceTransform(mask, cv2.DIST_L2, 5)
    width = 2 * float(np.percentile(depths[skeleton > 0], 25)) - 1
    solids, solid = solids_in(mask, inner, width, solid_from)
    own, beyond = _parted(skeleton, grown(inner, width / 2 + 2), words)
    graph = graph_of(own & (solid == 0), width, beyond)
    leads = _take_leads(graph, solid, inner) or _take_stubs(graph, solid, inner)
    leads += _take_open_leads(graph, leads, solid, inner)
    _drop_labels(graph, leads, solid, words)
    circles, graph = take_circles(graph, mask.shape, width)
    chains = sorted(chains_of(graph), key=path_length, reverse=True)
    chains = [chain for chain in chains if path_length(chain) > max(0.04 * SIZE, 0.6 * width)]
    if not (chains or circles or solids):
        raise ArsadError("that box holds only wires")
    if not leads:
        raise ArsadError("no wire leaves that box, so the symbol has no pin; draw the box closer round it")
    if len(chains) > 3 * _MOST_STROKES:
        raise ArsadError("that box holds too many strokes for one symbol")

    turn = _levelling(leads)
    strokes = [Shape("circle", (middle @ turn)[None], radius) for middle, radius in circles]
    strokes += [replace(shape_of_outline(rim @ turn, TOLERANCE), look="filled") for rim in solids]
    for chain in chains[:_MOST_STROKES]:
        look = "bold" * bool(2 * np.percentile(sample(depths, *(chain - 0.5).T), 30) - 1 > _BOLD * width)
        strokes += [
            replace(each, look=look) for each in shapes_of_chain(chain @ turn, TOLERANCE + 0.1 * width)
        ]
    pins = [
        (at @ turn, max(_SIDES, key=lambda side: way @ turn * (1, -1) @ _SIDES[side])) for at, way in leads
    ]
    pins.sort(key=lambda pin: (list(_SIDES).index(pin[1]), -pin[0][1], pin[0][0]))
    rings = [middle + way * radius for middle, radius in circles for way in (1, -1)]
    box = grown(bounds(np.vstack([*chains[:_MOST_STROKES], *solids, *rings])), width / 2 + 1)
    return Sketch(strokes, pins=pins, box=box)


def _enlarged(grey: Array, zoom: float) -> Array:
    grey = cv2.resize(
        grey, None, fx=zoom, fy=zoom, interpolation=cv2.INTER_CUBIC if zoom > 1 else cv2.INTER_AREA
    )
    return evened(cv2.GaussianBlur(grey, (0, 0), 0.8), 3)


def _words(grey: Array, box: Box, corner: Array, zoom: float, shape: tuple[int, ...]) -> Array:
    """How likely each pixel of the enlarged cut is to be lettering, as the locator sees it."""
    rows, columns = window(grown(box, 2 * longer_side(box)), grey.shape)
    scale = 1.3 * UNIT / longer_side(box)
    seen = cv2.resize(grey[rows, columns], None, fx=scale, fy=scale, interpolation=cv2.INTER_AREA)
    matrix = np.column_stack([np.eye(2) * 2 / scale, (columns.start, rows.start) - corner]) * zoom
    return cv2.warpAffine(locate(evened(seen)).marks["words"], matrix, shape[::-1])


def _parted(skeleton: Array, inner: Box, words: Array) -> tuple[Array, Array]:
    """The skeleton of the symbol with its leads, and that of the wires which leave the box."""
    ys, xs = np.indices(skeleton.shape)
    away = np.max([inner[0] - xs, xs - inner[2], inner[1] - ys, ys - inner[3]], axis=0)
    at_edge = np.min([xs, skeleton.shape[1] - xs, ys, skeleton.shape[0] - ys], axis=0) < 0.05 * SIZE + 2
    pieces = cv2.connectedComponents(skeleton)[1]
    count = np.bincount(pieces.ravel())
    inside = np.bincount(pieces[away <= 0], minlength=len(count))
    wired = np.bincount(pieces[at_edge], minlength=len(count)) > 0
    lettered = np.bincount(pieces.ravel(), np.pad(words, 2).ravel()) > _LETTERED * count
    stray = (inside == 0) | (
        (inside < 0.6 * count) & (lettered | ~wired)
    )  # such as a letter that the box cuts
    skeleton = skeleton & ~stray[pieces]
    outside = cv2.connectedComponents(skeleton & ((away > 0) | at_edge))[1]
    leaving = np.unique(outside[(away > _LEAVES) | at_edge])
    beyond = np.isin(outside, leaving[leaving > 0]).view(np.uint8)
    own = skeleton & (beyond == 0)
    for _ in range(_STUB):  # so that a lead is left even where the box touches the symbol
        own = skeleton & cv2.dilate(own, np.ones((3, 3), np.uint8)) & (own | ~at_edge)
    return own, beyond & (own == 0)


def _take_leads(graph: nx.MultiGraph, solid: Array, inner: Box) -> list[_Lead]:
    """Cuts the straight start off each stroke that comes in from outside."""
    exits = [end for end, degree in graph.degree if degree == 1 and graph.nodes[end].get("pin")]
    leads = []
    for end in exits:
        if end not in graph or graph.degree(end) != 1:
            continue
        ((_, other, edge),) = graph.edges(end, data=True)
        path = path_from(end, edge)
        corners = simplified(path, TOLERANCE, closed=False)
        if other in exits and len(corners) <= 3:
            graph.remove_nodes_from((end, other))  # a wire that only passes, or bends
            continue
        way = unit(corners[0] - corners[1])
        beyond = np.r_[inner[:2] - path[0], path[0] - inner[2:]]
        outward = np.array([(-1, 0), (0, -1), (1, 0), (0, 1)])[beyond.argmax()]
        if beyond.max() > 0 and way @ outward < 0.9 and len(corners) > 2:  # the box has cut the lead off
            leads.append((path[0], outward))
            continue
        leads.append((corners[1], way))
        edge["path"], edge["start"] = path[np.hypot(*(path - corners[1]).T).argmin() :], end
        if len(corners) == 2 and graph.degree(other) == 1 and not is_near(solid, path[-1]):
            edge["path"] = path[-round(0.1 * SIZE) :]  # a free end, as on a switch, keeps a stub
            leads[-1] = edge["path"][0], way
        elif len(corners) == 2:
            graph.remove_node(end)
    return leads


def _take_stubs(graph: nx.MultiGraph, solid: Array, inner: Box) -> list[_Lead]:
    """In a picture of a lone symbol, the leads are the level and upright strokes that stick out farthest."""
    pixels = np.concatenate([np.argwhere(solid)[:, ::-1], *(path for *_, path in graph.edges(data="path"))])
    for end in (vertex for vertex, degree in graph.degree if degree == 1):
        ((*_, edge),) = graph.edges(end, data=True)
        at, way = graph.nodes[end]["at"], -heading(end, edge)
        ahead = pixels[(pixels - at) @ way > -0.06 * SIZE]
        if np.abs(way).max() > 0.95 and len(ahead) < 0.45 * SIZE and ((ahead - at) @ way).max() < 0.1 * SIZE:
            graph.nodes[end]["pin"] = True
    return _take_leads(graph, solid, inner)


def _take_open_leads(graph: nx.MultiGraph, leads: list[_Lead], solid: Array, inner: Box) -> list[_Lead]:
    """A stub that runs to the box's edge in a row with a lead is one too, though it ends at its label."""
    for end, degree in graph.degree:
        graph.nodes[end]["pin"] = False
        if degree == 1:
            ((_, root, edge),) = graph.edges(end, data=True)
            at, foot = graph.nodes[end]["at"], graph.nodes[root]["at"]
            sticks_out = np.r_[at - inner[:2], inner[2:] - at].min() < 0.08 * SIZE
            in_a_row = any(
                unit(at - foot) @ way > 0.97 and abs((foot - pin) @ way) < 0.05 * SIZE for pin, way in leads
            )
            graph.nodes[end]["pin"] = sticks_out and in_a_row and edge["length"] > 0.13 * SIZE
    return _take_leads(graph, solid, inner)


def _drop_labels(graph: nx.MultiGraph, leads: list[_Lead], solid: Array, words: Array) -> None:
    """Removes lettering that stands beside the symbol. A sign inside it stays."""
    pieces = [
        (piece, np.concatenate([path for *_, path in graph.edges(piece, data="path")] or [np.empty((0, 2))]))
        for piece in nx.connected_components(graph)
    ]
    wired = [
        pixels for _, pixels in pieces if any((np.abs(pixels - at).max(axis=1) < 3).any() for at, _ in leads)
    ]
    if len(leads) > 1 and wired:
        hull = cv2.convexHull(np.vstack([*wired, np.argwhere(solid)[:, ::-1]]).astype(np.float32))
        for piece, pixels in pieces:
            lettered = len(pixels) and sample(words, *(pixels - 2).T).mean() > _LETTERED
            if lettered and cv2.pointPolygonTest(hull, point(pixels.mean(axis=0)), True) < -2:
                graph.remove_nodes_from(piece)


def _levelling(leads: list[_Lead]) -> Array:
    """Turns the leads level or upright, where they agree on a slant; and y upward."""
    slant = np.mean([np.exp(4j * math.atan2(way[1], way[0])) for _, way in leads])
    angle = float(np.angle(slant)) / 4
    angle *= abs(slant) > 0.85 and abs(angle) > math.radians(28)
    return np.array([[math.cos(angle), math.sin(angle)], [math.sin(angle), -math.cos(angle)]])
