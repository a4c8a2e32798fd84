"""From the ink in a box to strokes: filled shapes, circles, and chains that run on through junctions."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import combinations

import cv2
import networkx as nx
import numpy as np

from arsad.geometry import (
    Array,
    Box,
    fit_circle,
    grown,
    sample,
    unit,
    window,
)
from arsad.imaging.bilevel import skeleton_of
from arsad.imaging.chains import dissolve, trace
from arsad.sources.circuit.mesh import prune

SIZE = 120  # pixels: the box's longer side, as it is traced
TOLERANCE = 0.025 * SIZE
_STRAIGHT_ON = 0.87  # cosine: two strokes that meet so are one
_WHOLE_CIRCLE = 0.88


def solids_in(mask: Array, inner: Box, width: float, solid_from: float) -> tuple[list[Array], Array]:
    """The rims of filled shapes, and a mask of them. A heavy bar is left to be a stroke."""
    side = round(max(solid_from * width, 0.1 * SIZE)) | 1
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
        corners = corners.reshape(-1, 2)
        rim = np.linspace(corners, np.roll(corners, -1, axis=0), 30, axis=1).reshape(-1, 2)
    middle = rim.mean(axis=0)
    return middle + (rim - middle) * max(0.6, 1 - width / 2 / np.hypot(*(rim - middle).T).mean())


def is_near(mask: Array | None, at: Array, reach: int = 3) -> bool:
    return mask is not None and bool(mask[window(grown((*at, *at), reach), mask.shape)].any())


def graph_of(skeleton: Array, burr: float, beyond: Array | None = None) -> nx.MultiGraph:
    """Free ends next to `beyond` are marked as pins."""
    graph = trace(skeleton)
    for end, degree in graph.degree:
        graph.nodes[end]["pin"] = degree == 1 and is_near(beyond, graph.nodes[end]["at"], 2)
    prune(graph, burr)
    for vertex in list(graph):
        dissolve(graph, vertex)
    return graph


def take_circles(
    graph: nx.MultiGraph, shape: tuple[int, ...], width: float
) -> tuple[list[tuple[Array, float]], nx.MultiGraph]:
    """Whole circles, whatever crosses them; and the graph of what is left."""
    left = np.zeros(shape, np.uint8)
    for *_, path in graph.edges(data="path"):
        cv2.polylines(left, [path.astype(np.int32)], False, (1,))
    pixels, turns = np.argwhere(left)[:, ::-1] + 0.5, np.linspace(0, math.tau, 60, endpoint=False)
    distances, circles = cv2.distanceTransform(1 - left, cv2.DIST_L2, 3), []
    for chain in sorted(chains_of(graph.copy()), key=len, reverse=True):
        if len(chain) < 12 or sample(left, *(chain - 0.5).T).mean() < 0.5:
            continue
        middle, radius, scatter = fit_circle(chain)
        if scatter > 0.12 * radius or not width / 2 < radius < 0.65 * SIZE:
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
    return circles, graph_of(skeleton_of(left, max_width=2), 2) if circles else graph


def chains_of(graph: nx.MultiGraph) -> Iterator[Array]:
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
