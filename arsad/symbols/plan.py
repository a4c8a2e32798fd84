"""What the matcher works out once for a form: where to probe its strokes, and in which order."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

import cv2
import networkx as nx
import numpy as np

from arsad.geometry import Array
from arsad.symbols.model import Area, Form

_ALONG = (0.14, 0.32, 0.5, 0.68, 0.86)  # places on a straight stroke, clear of its corners
_TOUCHING = 0.04  # of the symbol's size
_ARC_PIECES = 4  # of a curve, that count as one straight stroke


@dataclass(frozen=True)
class Probes:
    """One entry for each place at which a stroke is looked for."""

    points: Array  # (n, 2, lengths)
    spans: Array  # the straight piece that it lies on
    reach: Array  # how many such pieces its stroke is long
    shares: Array
    optional: Array
    thin: Array
    telling: Array
    stroke: Array


@dataclass(frozen=True)
class Plan:
    """How to fit a form when the key face is one of its areas."""

    area: Area
    centre: Array  # (2, lengths), of the area's box
    extents: Array  # (2, lengths): its width and height
    solver: Array  # (lengths, 2): the likeliest lengths for a given width and height
    fullness: float
    off_axis: bool
    stretches: list[tuple[int, Array]]  # each length still free, and the probes that fixing it settles
    beyond_key: Array  # probes that do not lie on the area's own outline


@lru_cache(maxsize=512)
def probes_of(form: Form) -> Probes:
    rows = []
    for number, stroke in enumerate(form.strokes):
        places, reach = ((0.5,), _ARC_PIECES) if stroke.curved else (_ALONG, 1)
        looks = stroke.optional, stroke.thin, stroke.telling
        rows += [
            (a + along * (b - a), b - a, reach, 1 / len(places) / reach, *looks, number)
            for a, b in pairwise(stroke.points)
            for along in places
        ]
    return Probes(*map(np.array, zip(*rows, strict=True)))


@lru_cache(maxsize=512)
def plans_of(form: Form) -> list[Plan]:
    return [_plan(form, area) for area in form.areas if area.key]


def _plan(form: Form, area: Area) -> Plan:
    outline, probes = area.points @ form.usual, probes_of(form)
    low, high = (area.points[pick(outline, axis=0), [0, 1]] for pick in (np.argmin, np.argmax))
    extents, size = high - low, np.ptp(probes.points @ form.usual, axis=0).max()
    # Least squares: meet the width and height, and keep every other length near its usual ratio.
    ratios = (np.eye(len(form.usual)) - np.outer(form.usual, np.eye(len(form.usual))[0]))[1:]
    ratios /= ((form.most - form.least)[1:] / 4 + 0.004)[:, None]
    solver = np.linalg.pinv(np.vstack([60 * extents, ratios]))[:, :2] * 60
    contour = outline.astype(np.float32)
    distances = np.array(
        [cv2.pointPolygonTest(contour, place, True) for place in (probes.points @ form.usual).tolist()]
    )
    beyond_key = np.abs(distances) > 0.12 * np.ptp(outline, axis=0).min()
    centre = (low + high) / 2
    needs = np.any(np.abs(probes.points - centre) > 1e-9, axis=1)
    free = ~np.any(np.abs(extents) > 1e-9, axis=0) & (form.most > form.least)
    free[0] = not np.abs(extents[:, 0]).any()
    stretches = []
    for stroke in _breadth_first(form, probes, np.abs(distances), _TOUCHING * size):
        for length in np.flatnonzero(needs[probes.stroke == stroke].any(axis=0) & free):
            free[length] = False
            settled = needs[:, length] & ~(needs & free).any(axis=1)
            stretches.append((int(length), np.flatnonzero(settled if settled.any() else needs[:, length])))
    fullness = cv2.contourArea(contour) / np.ptp(outline, axis=0).prod()
    return Plan(
        area, centre, extents, solver, fullness, abs(centre[1] @ form.usual) > 1e-6, stretches, beyond_key
    )


def _breadth_first(form: Form, probes: Probes, to_key: Array, near: float) -> list[int]:
    """Strokes in the order in which they are reached from the key area; loose ones come last."""
    corners = [stroke.points @ form.usual for stroke in form.strokes]
    places = [
        np.vstack([own, probes.points[probes.stroke == n] @ form.usual]) for n, own in enumerate(corners)
    ]
    distance = [to_key[probes.stroke == n].min() for n in range(len(places))]
    graph = nx.Graph()
    graph.add_node("key")
    graph.add_edges_from(("key", n) for n in range(len(places)) if distance[n] <= near)
    graph.add_edges_from(
        (n, m)
        for n in range(len(places))
        for m in range(n)
        if np.abs(places[n][:, None] - places[m]).sum(axis=2).min() <= 2 * near
    )
    reached = [stroke for _, stroke in nx.bfs_edges(graph, "key")]
    return reached + sorted(set(range(len(places))) - set(reached), key=distance.__getitem__)
