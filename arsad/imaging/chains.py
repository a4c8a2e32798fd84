"""A skeleton as a graph of pixel chains, and chains as polygons.

A vertex has its place under `at`. An edge has its pixels under `path`, which begins at the vertex `start`.
"""

from __future__ import annotations

from typing import Any

import cv2
import networkx as nx
import numpy as np

from arsad.geometry import Array

Edge = tuple[int, int, int]


def trace(skeleton: Array) -> nx.MultiGraph:
    """The skeleton's border must be blank."""
    around = cv2.boxFilter(skeleton, -1, (3, 3), normalize=False, borderType=cv2.BORDER_CONSTANT)
    forks: Array = np.where(around > 3, skeleton, 0)
    labels: Array
    count, labels = cv2.connectedComponents(forks)
    ys, xs = np.nonzero(forks)
    sizes = np.maximum(np.bincount(labels[ys, xs], minlength=count), 1)
    places = np.column_stack([np.bincount(labels[ys, xs], axis + 0.5, count) / sizes for axis in (xs, ys)])
    graph = nx.MultiGraph(serial=count)
    graph.add_nodes_from((label, {"at": places[label]}) for label in range(1, count))
    outlines, family = cv2.findContours(skeleton - forks, cv2.RETR_CCOMP, cv2.CHAIN_APPROX_NONE)
    for outline, (*_, parent) in zip(outlines, family[0] if outlines else (), strict=True):
        if parent >= 0:
            continue
        pixels = outline[:, 0]
        turns = np.flatnonzero((np.roll(pixels, 1, 0) == np.roll(pixels, -1, 0)).all(axis=1))
        if not len(turns):
            vertex = add_vertex(graph, pixels[0] + 0.5)
            add_path(graph, vertex, vertex, pixels + 0.5)
            continue
        pixels = np.roll(pixels, -turns[0], 0)[: len(pixels) // 2 + 1]
        first, last = (
            set(labels[y - 1 : y + 2, x - 1 : x + 2].ravel().tolist()) - {0} for x, y in pixels[[0, -1]]
        )
        start = int(min(first)) if first else add_vertex(graph, pixels[0] + 0.5)
        last -= {start} if len(pixels) == 1 else set()
        add_path(graph, start, int(min(last)) if last else add_vertex(graph, pixels[-1] + 0.5), pixels + 0.5)
    return graph


def add_vertex(graph: nx.MultiGraph, at: Array, **facts: Any) -> int:
    graph.graph["serial"] += 1
    graph.add_node(graph.graph["serial"], at=at, **facts)
    return graph.graph["serial"]


def add_path(graph: nx.MultiGraph, start: int, stop: int, between: Array) -> None:
    path = np.vstack([graph.nodes[start]["at"], between, graph.nodes[stop]["at"]])
    graph.add_edge(
        start, stop, path=path, start=start, length=float(np.hypot(*np.diff(path, axis=0).T).sum())
    )


def path_from(vertex: int, edge: dict[str, Any]) -> Array:
    return edge["path"] if edge["start"] == vertex else edge["path"][::-1]


def split(graph: nx.MultiGraph, edge: Edge, index: int) -> int:
    """The vertex at a pixel of an edge; a new one, unless the pixel is at either end."""
    data = graph.edges[edge]
    start, path = data["start"], data["path"]
    stop = edge[1] if edge[0] == start else edge[0]
    if not 2 < index < len(path) - 3:
        return start if index < len(path) / 2 else stop
    vertex = add_vertex(graph, path[index])
    graph.remove_edge(*edge)
    add_path(graph, start, vertex, path[1:index])
    add_path(graph, vertex, stop, path[index + 1 : -1])
    return vertex


def dissolve(graph: nx.MultiGraph, vertex: int) -> None:
    """Make one edge of the two that meet at a vertex."""
    edges = list(graph.edges(vertex, data=True))
    if len(edges) == 2 and graph.degree(vertex) == 2:
        (_, a, first), (_, b, second) = edges
        between = np.vstack([path_from(vertex, first)[-2:0:-1], path_from(vertex, second)[:-1]])
        graph.remove_node(vertex)
        add_path(graph, a, b, between)


def polygon(path: Array, tolerance: float) -> Array:
    """Indices of the corners, after Wall and Danielsson (1984).

    A side grows while the area between it and the path stays below `tolerance` for each pixel of its length.
    """
    corners = [0]
    while corners[-1] < len(path) - 1:
        ahead = path[corners[-1] :] - path[corners[-1]]
        areas = np.cumsum(ahead[:-1, 0] * ahead[1:, 1] - ahead[:-1, 1] * ahead[1:, 0]) / 2
        lengths = np.hypot(*ahead[1:].T)
        over = np.flatnonzero(
            (np.abs(areas) > tolerance * lengths) | (lengths < np.maximum.accumulate(lengths) - 2)
        )
        if not len(over):
            corners.append(len(path) - 1)
            break
        stop = over[0] + 1  # some way past the corner, which is the farthest point from this chord
        off = np.abs(ahead[: stop + 1, 0] * ahead[stop, 1] - ahead[: stop + 1, 1] * ahead[stop, 0])
        corners.append(corners[-1] + max(1, int(off.argmax())))
    return np.array(corners)
