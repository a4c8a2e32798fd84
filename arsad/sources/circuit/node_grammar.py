"""Writes a meeting of wires as a tree of t, l, c3 and c4, and lets grammars/node.lark say what it is."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from functools import cache, lru_cache

import networkx as nx
from lark import Lark, UnexpectedInput

from arsad.imaging.chains import polygon
from arsad.resources import shipped
from arsad.sources.circuit.diagram import UNIT

SPUR = 0.2 * UNIT  # a shorter free end is a slip of the pen; a longer one is a port
STRAIGHT = 0.045 * UNIT  # the mean distance that a wire may stray from a side of its polygon
_MOST_FORKS = 12


@cache
def _parser() -> Lark:
    return Lark((shipped("grammars") / "node.lark").read_text(encoding="utf-8"), start="node")


@lru_cache(maxsize=512)
def parse(sentence: str) -> str:
    """corner, tee, cross, split_cross or chain; or nothing, if it is no node."""
    try:
        return str(_parser().parse(sentence).children[0].data)  # type: ignore[union-attr]
    except UnexpectedInput:
        return ""


def sentence_of(graph: nx.MultiGraph, forks: Collection[int]) -> str:
    """For forks that short lines link. Each wire that leaves them ends at a contact."""
    seen: set[int] = set()

    def tree(vertex: int, parent: int | None) -> str:
        if vertex not in forks or vertex in seen:
            return "t"
        seen.add(vertex)
        others = [other for _, other in graph.edges(vertex)]
        others += [vertex] * (graph.degree(vertex) - len(others))
        others.remove(parent if parent is not None else min(others, key=lambda other: other in forks))
        return f"c{len(others) + 1} ({', '.join('l ' + tree(other, vertex) for other in others)})"

    outermost = min(forks, key=lambda fork: sum(other in forks for other in graph[fork]))
    return "t l " + tree(outermost, None) if len(forks) <= _MOST_FORKS else ""


def parse_ink(graph: nx.MultiGraph, shape: Sequence[int]) -> str:
    """What a cut-out piece of skeleton is as a node. A loop, a loose piece or a free end makes it none."""

    def on_rim(vertex: int) -> bool:
        x, y = graph.nodes[vertex]["at"]
        return min(x, y, shape[1] + 2 - x, shape[0] + 2 - y) < 3

    for end in [vertex for vertex, degree in graph.degree if degree == 1 and not on_rim(vertex)]:
        if sum(length for *_, length in graph.edges(end, data="length")) > SPUR:
            return ""
        graph.remove_node(end)
    if not graph.edges or not nx.is_tree(graph):
        return ""
    sides = [len(polygon(path, STRAIGHT)) - 1 for *_, path in graph.edges(data="path")]
    forks = [vertex for vertex, degree in graph.degree if degree > 2]
    if not forks:
        return parse(f"t {'l ' * sum(sides)}t")
    return parse(sentence_of(graph, forks)) if max(sides) <= 2 else ""
