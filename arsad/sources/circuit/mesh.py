"""Measurements on a graph of wires. A vertex at a component's pin has `pin` set."""

from __future__ import annotations

from typing import Any

import networkx as nx
import numpy as np

from arsad.geometry import Array, unit
from arsad.imaging.chains import Edge, path_from
from arsad.sources.circuit.diagram import UNIT

_HEADING_OVER = round(0.3 * UNIT)


class Pixels:
    """Every pixel of every edge, as the graph is now."""

    def __init__(self, graph: nx.MultiGraph) -> None:
        self.edges: list[Edge] = list(graph.edges(keys=True))
        self.vertices = set(graph)
        paths = [path for *_, path in graph.edges(data="path")]
        self.places = np.concatenate([np.empty((0, 2)), *paths])
        self.owners = np.repeat(np.arange(len(paths)), [len(path) for path in paths])

    def within(self, at: Array, reach: float) -> Array:
        near = np.flatnonzero(np.abs(self.places[:, 0] - at[0]) < reach)
        return near[np.hypot(*(self.places[near] - at).T) < reach]

    def on_edge(self, pixel: int) -> tuple[Edge, int]:
        owner = self.owners[pixel]
        return self.edges[owner], int(pixel - np.searchsorted(self.owners, owner))


def heading(vertex: int, edge: dict[str, Any], skipped: int = 0) -> Array:
    """The way in which an edge leaves a vertex, judged from `skipped` pixels on."""
    path = path_from(vertex, edge)
    first = min(skipped, (len(path) - 1) // 3)
    return unit(path[min(first + _HEADING_OVER, len(path) - 1)] - path[first])


def prune(graph: nx.MultiGraph, longest: float) -> None:
    """Removes spurs: short free ends on a fork, and tiny loops."""
    for a, b, key, length in sorted(graph.edges(keys=True, data="length"), key=lambda edge: edge[3]):
        end, fork = sorted((a, b), key=graph.degree)
        if a == b and length < 3 * longest:
            graph.remove_edge(a, b, key)
        elif length < longest and graph.degree(end) == 1 and graph.degree(fork) > 2:
            if not graph.nodes[end].get("pin"):
                graph.remove_node(end)
        elif a != b and length < 2 * longest and graph.number_of_edges(a, b) > 1:
            graph.remove_edge(a, b, key)
