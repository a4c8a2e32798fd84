"""A circuit in its own layout, with its wires made level and upright and its symbols moved to meet them."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from itertools import combinations, pairwise

import networkx as nx
import numpy as np
from networkx.utils import UnionFind

from arsad.export.naming import devices
from arsad.geometry import Array, Box, Point, bounds, point
from arsad.result.model import Component, Page

_SLANT = 0.36  # the tangent of 20 degrees: a wire that slopes less was meant level or upright
_SAME_PLACE = 0.06  # units
_Key = tuple[str, Point]  # a place on a net


@dataclass(frozen=True)
class Placed:
    component: Component
    box: Box
    pins: dict[str, Point]
    strokes: list[Array]
    fills: list[Array]


@dataclass(frozen=True)
class Tidy:
    """In units, a unit being the usual size of a symbol, with a margin all round."""

    size: Point
    symbols: list[Placed]
    wires: dict[str, nx.Graph]  # for each net, a graph whose vertices are points


def tidy(page: Page, grid: float = 0.01) -> Tidy:
    to_units = _levelling(page)
    paths = [(net.name, to_units(path)) for net in page.nets for path in net.wires]
    sides = [((net, point(a)), (net, point(b))) for net, path in paths for a, b in pairwise(path)]
    pins = {
        each.id: {pin: (each.pins[pin], point(to_units([at])[0])) for pin, at in each.pin_places.items()}
        for each in page.components
    }
    moved = _straightened(sides, [list(own.values()) for own in pins.values()])
    corners = [to_units(np.reshape(each.box, (2, 2))) for each in page.components]
    everything = np.concatenate(
        [np.reshape(list(moved.values()), (-1, 2)), *corners, np.zeros((int(not corners), 2))]
    )
    origin = everything.min(axis=0) - 2

    def placed(key: _Key) -> Point:
        return point((np.rint((moved[key] - origin) / grid) * grid).round(4))

    wires: dict[str, nx.Graph] = {net: nx.Graph() for net, _ in moved}
    for a, b in sides:
        if placed(a) != placed(b):
            wires[a[0]].add_edge(placed(a), placed(b))
    symbols = []
    for component in page.components:
        before = np.reshape([at for _, at in pins[component.id].values()], (-1, 2))
        after = {pin: placed(key) for pin, key in pins[component.id].items()}
        follow = _following(before, np.reshape(list(after.values()), (-1, 2)), origin)
        strokes, fills = (
            [follow(to_units(line)) for line in each] for each in (component.strokes, component.fills)
        )
        outline = np.concatenate([*strokes, *fills] or [follow(to_units(np.reshape(component.box, (2, 2))))])
        symbols.append(Placed(component, bounds(outline), after, strokes, fills))
    at_pins = {(each.component.pins[pin], at) for each in symbols for pin, at in each.pins.items()}
    for net, graph in wires.items():
        _join_straight_runs(graph, {at for name, at in at_pins if name == net})
    return Tidy(point(everything.max(axis=0) - origin + 2.5), symbols, wires)


def _levelling(page: Page) -> Callable[..., Array]:
    """Turns the page as it was turned for reading, where the symbols were fitted upright."""
    diagrams = [each for each in page.trace.hypotheses if each.kind == "diagram"]
    skew = math.radians(float(diagrams[-1].facts.get("skew") or 0)) if diagrams else 0.0
    sizes = [0.85 * max(each.box[2] - each.box[0], each.box[3] - each.box[1]) for each in devices(page)]
    matrix = np.array([[math.cos(skew), -math.sin(skew)], [math.sin(skew), math.cos(skew)]])
    matrix /= max(float(np.median(sizes or [40])), 1)
    return lambda points: (np.asarray(points, float) @ matrix).round(6)


def _straightened(sides: list[tuple[_Key, _Key]], pins: list[list[_Key]]) -> dict[_Key, Array]:
    """The ends of a nearly level wire share one height, as do pins that stand in line."""
    keys = list(dict.fromkeys(key for group in (*sides, *pins) for key in group))
    moved = {key: np.array(key[1]) for key in keys}
    for axis in (0, 1):
        shared = UnionFind(keys)
        for a, b in sides:
            off, along = (abs(a[1][each] - b[1][each]) for each in (axis, 1 - axis))
            if off < max(_SLANT * along, _SAME_PLACE) or math.hypot(off, along) < 2.5 * _SAME_PLACE > 2 * off:
                shared.union(a, b)
        for a, b in (pair for own in pins for pair in combinations(own, 2)):
            if abs(a[1][axis] - b[1][axis]) < 0.25 * abs(a[1][1 - axis] - b[1][1 - axis]) < 0.5:
                shared.union(a, b)
        for group in shared.to_sets():
            middle = float(np.median([at[axis] for _, at in group]))
            for key in group:
                moved[key][axis] = middle
    return moved


def _following(before: Array, after: Array, origin: Array) -> Callable[[Array], Array]:
    """Moves a symbol's points with its pins, stretching it between them."""

    def follow(points: Array) -> Array:
        if not len(before):
            return points - origin
        shifts = []
        for axis in (0, 1):
            lines, line = np.unique(after[:, axis], return_inverse=True)
            were = np.bincount(line, before[:, axis]) / np.bincount(line)
            order = np.argsort(were)
            shifts.append(np.interp(points[:, axis], were[order], (lines - were)[order]))
        return points + np.column_stack(shifts)

    return follow


def _join_straight_runs(graph: nx.Graph, pins: set[Point]) -> None:
    for at in list(graph):
        if graph.degree(at) == 2 and at not in pins:
            a, b = (np.subtract(other, at) for other in graph[at])
            cosine = a @ b / np.hypot(*a) / np.hypot(*b)
            if cosine > 0.9999 or cosine < (-0.9999 if a.prod() * b.prod() == 0 else -0.95):
                graph.add_edge(*graph[at])
                graph.remove_node(at)


def junctions(wires: nx.Graph, pins: list[Point]) -> list[Point]:
    return [at for at, degree in wires.degree if degree + pins.count(at) > 2]


def caption_place(symbol: Placed) -> tuple[Point, bool]:
    """Where a symbol's name and value start, and whether they are centred above it rather than beside it."""
    x0, y0, x1, y1 = symbol.box
    middle = (x0 + x1) / 2
    beside = [
        at for at in symbol.pins.values() if abs(at[1] - (y0 + y1) / 2) < 0.2 * (y1 - y0) and at[0] > middle
    ]
    return ((middle, y0 - 0.15), True) if beside else ((x1 + 0.15, (y0 + y1) / 2), False)
