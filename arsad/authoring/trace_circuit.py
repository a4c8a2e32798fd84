"""Traces a circuit symbol from the ink in a box. Wires that leave the box give its pins."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations, product

import cv2
import networkx as nx
import numpy as np

from arsad.authoring.sketch import Shape, Sketch, shape_of_outline, shapes_of_chain, simplified
from arsad.errors import ArsadError
from arsad.geometry import (
    Array,
    Box,
    bounds,
    fit_circle,
    grown,
    longer_side,
    path_length,
    point,
    sample,
    unit,
    window,
)
from arsad.imaging.bilevel import skeleton_of
from arsad.imaging.chains import dissolve, path_from, trace
from arsad.imaging.contrast import evened
from arsad.sources.circuit.diagram import UNIT
from arsad.sources.circuit.mesh import heading, prune
from arsad.sources.circuit.models import locate

_SIZE = 120  # pixels: the box's longer side, as it is traced
_MARGIN = 0.3 * _SIZE
_LEAVES = 0.13 * _SIZE  # ink that goes this far out of the box is not the symbol's
_STUB = 7
_TOLERANCE = 0.025 * _SIZE
_STRAIGHT_ON = 0.87  # cosine: two strokes that meet so are one
_EDGES = (0.5, 0.38, 0.66)  # of a stroke's darkness
_BOLD, _SOLIDS = 1.6, (2.8, 1.9, 12)  # wire widths
_WHOLE_CIRCLE = 0.88
_LETTERED = 0.3
_MOST_STROKES = 24
_SIDES = {"left": (-1, 0), "down": (0, 1), "right": (1, 0), "up": (0, -1)}

_Lead = tuple[Array, Array]  # where a wire meets the symbol, and the way in which it leaves


def tracings(grey: Array, box: Box) -> list[Sketch]:
    """Small print can be read in several ways: with finer or bolder ink, with or without filled shapes."""
    rows, columns = window(grown(box, longer_side(box) * _MARGIN / _SIZE), grey.shape)
    zoom, corner = _SIZE / longer_side(box), np.array([columns.start, rows.start])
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
    skeleton = skeleton_of(mask, max_width=_SIZE)
    if not skeleton[window(inner, mask.shape)].any():
        raise ArsadError("there is no line work in that box")
    depths = cv2.distanceTransform(mask, cv2.DIST_L2, 5)
    width = 2 * float(np.percentile(depths[skeleton > 0], 25)) - 1
    solids, solid = _solids(mask, inner, width, solid_from)
    own, beyond = _parted(skeleton, grown(inner, width / 2 + 2), words)
    graph = _graph(own & (solid == 0), width, beyond)
    leads = _take_leads(graph, solid, inner) or _take_stubs(graph, solid, inner)
    leads += _take_open_leads(graph, leads, solid, inner)
    _drop_labels(graph, leads, solid, words)
    circles, graph = _take_circles(graph, mask.shape, width)
    chains = sorted(_chains(graph), key=path_length, reverse=True)
    chains = [chain for chain in chains if path_length(chain) > max(0.04 * _SIZE, 0.6 * width)]
    if not (chains or circles or solids):
        raise ArsadError("that box holds only wires")
    if not leads:
        raise ArsadError("no wire leaves that box, so the symbol has no pin; draw the box closer round it")
    if len(chains) > 3 * _MOST_STROKES:
        raise ArsadError("that box holds too many strokes for one symbol")

    turn = _levelling(leads)
    strokes = [Shape("circle", (middle @ turn)[None], radius) for middle, radius in circles]
    strokes += [replace(shape_of_outline(rim @ turn, _TOLERANCE), look="filled") for rim in solids]
    for chain in chains[:_MOST_STROKES]:
        look = "bold" * bool(2 * np.percentile(sample(depths, *(chain - 0.5).T), 30) - 1 > _BOLD * width)
        strokes += [
            replace(each, look=look) for each in shapes_of_chain(chain @ turn, _TOLERANCE + 0.1 * width)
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


def _solids(mask: Array, inner: Box, width: float, solid_from: float) -> tuple[list[Array], Array]:
    """The rims of filled shapes, and a mask of them. A heavy bar is left to be a stroke."""
    side = round(max(solid_from * width, 0.1 * _SIZE)) | 1
    disc = cv2.getStructuringElement(cv2.MORPH_ELLIPSE, (side, side))
    cores = cv2.morphologyEx(mask, cv2.MORPH_OPEN, disc, borderType=cv2.BORDER_CONSTANT, borderValue=(0,))
    grown_back = cv2.dilate(cores, np.ones((side // 3 | 1,) * 2, np.uint8)) & mask
    rims, solid = [], np.zeros_like(mask)
    for contour in cv2.findContours(grown_back, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_NONE)[0]:
        (x, y), sides, _ = cv2.minAreaRect(contour)
        inside = inner[0] < x < inner[2] and inner[1] < y < inner[3]
        full = cv2.contourArea(contour) > 0.8 * cv2.contourArea(cv2.convexHull(contour))
        if inside and full and max(sides) < 3 * min(sides):
            rims.append(_rim(contour, width))
            cv2.drawContours(solid, [contour], 0, (1,), -1)
    return rims, solid


def _rim(contour: Array, width: float) -> Array:
    """Opening has rounded a triangle's corners, so they are put back."""
    size, corners = cv2.minEnclosingTriangle(contour.astype(np.float32))
    rim = contour[:, 0].astype(float)
    if cv2.contourArea(contour) > 0.74 * size:
        rim = np.linspace(corners[:, 0], np.roll(corners[:, 0], -1, axis=0), 30, axis=1).reshape(-1, 2)
    middle = rim.mean(axis=0)
    return middle + (rim - middle) * max(0.6, 1 - width / 2 / np.hypot(*(rim - middle).T).mean())


def _parted(skeleton: Array, inner: Box, words: Array) -> tuple[Array, Array]:
    """The skeleton of the symbol with its leads, and that of the wires which leave the box."""
    ys, xs = np.indices(skeleton.shape)
    away = np.max([inner[0] - xs, xs - inner[2], inner[1] - ys, ys - inner[3]], axis=0)
    at_edge = np.min([xs, skeleton.shape[1] - xs, ys, skeleton.shape[0] - ys], axis=0) < 0.05 * _SIZE + 2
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


def _near(mask: Array | None, at: Array, reach: int = 3) -> bool:
    return mask is not None and bool(mask[window(grown((*at, *at), reach), mask.shape)].any())


def _graph(skeleton: Array, burr: float, beyond: Array | None = None) -> nx.MultiGraph:
    """Free ends next to `beyond` are marked as pins."""
    graph = trace(skeleton)
    for end, degree in graph.degree:
        graph.nodes[end]["pin"] = degree == 1 and _near(beyond, graph.nodes[end]["at"], 2)
    prune(graph, burr)
    for vertex in list(graph):
        dissolve(graph, vertex)
    return graph


def _take_leads(graph: nx.MultiGraph, solid: Array, inner: Box) -> list[_Lead]:
    """Cuts the straight start off each stroke that comes in from outside."""
    exits = [end for end, degree in graph.degree if degree == 1 and graph.nodes[end].get("pin")]
    leads = []
    for end in exits:
        if end not in graph or graph.degree(end) != 1:
            continue
        ((_, other, edge),) = graph.edges(end, data=True)
        path = path_from(end, edge)
        corners = simplified(path, _TOLERANCE, closed=False)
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
        if len(corners) == 2 and graph.degree(other) == 1 and not _near(solid, path[-1]):
            edge["path"] = path[-round(0.1 * _SIZE) :]  # a free end, as on a switch, keeps a stub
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
        ahead = pixels[(pixels - at) @ way > -0.06 * _SIZE]
        if (
            np.abs(way).max() > 0.95
            and len(ahead) < 0.45 * _SIZE
            and ((ahead - at) @ way).max() < 0.1 * _SIZE
        ):
            graph.nodes[end]["pin"] = True
    return _take_leads(graph, solid, inner)


def _take_open_leads(graph: nx.MultiGraph, leads: list[_Lead], solid: Array, inner: Box) -> list[_Lead]:
    """A stub that runs to the box's edge in a row with a lead is one too, though it ends at its label."""
    for end, degree in graph.degree:
        graph.nodes[end]["pin"] = False
        if degree == 1:
            ((_, root, edge),) = graph.edges(end, data=True)
            at, foot = graph.nodes[end]["at"], graph.nodes[root]["at"]
            sticks_out = np.r_[at - inner[:2], inner[2:] - at].min() < 0.08 * _SIZE
            in_a_row = any(
                unit(at - foot) @ way > 0.97 and abs((foot - pin) @ way) < 0.05 * _SIZE for pin, way in leads
            )
            graph.nodes[end]["pin"] = sticks_out and in_a_row and edge["length"] > 0.13 * _SIZE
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


def _take_circles(
    graph: nx.MultiGraph, shape: tuple[int, ...], width: float
) -> tuple[list[tuple[Array, float]], nx.MultiGraph]:
    """Whole circles, whatever crosses them; and the graph of what is left."""
    left = np.zeros(shape, np.uint8)
    for *_, path in graph.edges(data="path"):
        cv2.polylines(left, [path.astype(np.int32)], False, (1,))
    pixels, turns = np.argwhere(left)[:, ::-1] + 0.5, np.linspace(0, math.tau, 60, endpoint=False)
    distances, circles = cv2.distanceTransform(1 - left, cv2.DIST_L2, 3), []
    for chain in sorted(_chains(graph.copy()), key=len, reverse=True):
        if len(chain) < 12 or sample(left, *(chain - 0.5).T).mean() < 0.5:
            continue
        middle, radius, scatter = fit_circle(chain)
        if scatter > 0.12 * radius or not width / 2 < radius < 0.65 * _SIZE:
            continue
        for band in (0.15, 0.1, 0.07):
            near = np.abs(np.hypot(*(pixels - middle).T) - radius) < band * radius + 1
            middle, radius, _ = fit_circle(pixels[near]) if near.sum() > 8 else (middle, radius, 0)
        band = 0.07 * radius + 1
        rim = middle - 0.5 + radius * np.column_stack([np.cos(turns), np.sin(turns)])
        if (sample(distances + 1, *rim.T) - 1 < band).mean() >= _WHOLE_CIRCLE:
            circles.append((middle, radius))
            gone = (pixels[np.abs(np.hypot(*(pixels - middle).T) - radius) < band + 1] - 0.5).astype(int)
            left[gone[:, 1], gone[:, 0]] = 0
    return circles, _graph(skeleton_of(left, max_width=2), 2) if circles else graph


def _chains(graph: nx.MultiGraph) -> Iterator[Array]:
    """Edges, joined where one runs straight on into another, or where only two meet."""
    edges = [edge for *_, edge in graph.edges(data=True) if len(edge["path"]) > 1]
    stops = [a + b - edge["start"] for a, b, edge in graph.edges(data=True) if len(edge["path"]) > 1]
    meeting: dict[int, list[tuple[int, int]]] = {}
    for index, (edge, stop) in enumerate(zip(edges, stops, strict=True)):
        meeting.setdefault(edge["start"], []).append((index, 0))
        meeting.setdefault(stop, []).append((index, 1))

    def leaving(end: tuple[int, int]) -> Array:
        return edges[end[0]]["path"][:: 1 - 2 * end[1]]

    links: dict[tuple[int, int], tuple[int, int]] = {}
    for ends in meeting.values():
        ways = {
            end: unit(leaving(end)[:14][-1] - leaving(end)[:14][len(leaving(end)[:14]) // 4]) for end in ends
        }
        for a, b in sorted(combinations(ends, 2), key=lambda pair: ways[pair[0]] @ ways[pair[1]]):
            if a not in links and b not in links and (-ways[a] @ ways[b] > _STRAIGHT_ON or len(ends) == 2):
                links |= {a: b, b: a}
    used = set()
    for end in sorted((end for ends in meeting.values() for end in ends), key=lambda end: end in links):
        parts, onward = [], [end]
        while onward and onward[0][0] not in used:
            index, side = onward.pop()
            used.add(index)
            parts.append(leaving((index, side)))
            onward += [links[index, 1 - side]] if (index, 1 - side) in links else []
        if parts:
            yield np.concatenate(parts)


def _levelling(leads: list[_Lead]) -> Array:
    """Turns the leads level or upright, where they agree on a slant; and y upward."""
    slant = np.mean([np.exp(4j * math.atan2(way[1], way[0])) for _, way in leads])
    angle = float(np.angle(slant)) / 4
    angle *= abs(slant) > 0.85 and abs(angle) > math.radians(28)
    return np.array([[math.cos(angle), math.sin(angle)], [math.sin(angle), -math.cos(angle)]])
