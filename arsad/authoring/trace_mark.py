"""Traces a mark from the ink in a box. Lines that only pass through it are left out."""

from __future__ import annotations

import math
from dataclasses import replace
from itertools import pairwise

import cv2
import networkx as nx
import numpy as np

from arsad.authoring.sketch import Shape, Sketch, shape_of_outline, shapes_of_chain, simplified
from arsad.authoring.tracing import SIZE, TOLERANCE, chains_of, graph_of, solids_in, take_circles
from arsad.errors import ArsadError
from arsad.geometry import (
    Array,
    Box,
    bounds,
    centre,
    contains,
    grown,
    longer_side,
    path_length,
    sample,
    unit,
    window,
)
from arsad.imaging.arrowheads import arrows_on
from arsad.imaging.bilevel import skeleton_of
from arsad.sources.assembly.marks.finding import sheet_of
from arsad.sources.assembly.marks.wording import ANY_TEXT, Wording
from arsad.sources.sheet.hypotheses import Lettering
from arsad.sources.sheet.workspace import Workspace

_LEAVES = 0.2  # of the box: a line that goes this far out of it is not the mark's own
_MOST_STROKES = 24
_ROUND = "OoQDθΘΦф"  # what a circle is read as
_SOLID = 2.6  # line widths
_LEAST_HEAD = 0.14  # of an arrow


def trace_mark(work: Workspace, box: Box) -> Sketch:
    """In the pixels of the ink, with y running up."""
    sketch = _traced(work, box, _arrows(work, box))
    rest = [each for each in sketch.strokes[1:] if each.form == "line" and each.look != "through"]
    if sketch.strokes[0].form == "arrow" and any(
        path_length(e.points) > 0.4 * longer_side(box) for e in rest
    ):
        return _traced(work, box, [])  # what looked like a head is where two strokes meet
    return sketch


def _traced(work: Workspace, box: Box, arrows: list[Shape]) -> Sketch:
    size = longer_side(box)
    rows, columns = window(grown(box, 0.5 * size), work.ink.mask.shape)
    zoom, corner = SIZE / size, np.array([columns.start, rows.start])
    (lettering, words), glyphs = _lettering(work, box), work.latest(Lettering).marks.labels
    ink = work.ink.mask[rows, columns] * ~np.isin(glyphs[rows, columns], lettering) * np.uint8(255)
    ink = cv2.GaussianBlur(cv2.resize(ink, None, fx=zoom, fy=zoom), (0, 0), max(0.45 * zoom, 0.5))
    mask = np.pad((ink > 95).view(np.uint8), 2)
    inner, skeleton = bounds((np.reshape(box, (2, 2)) - corner) * zoom + 2), skeleton_of(mask, max_width=SIZE)
    if not skeleton[window(inner, mask.shape)].any():
        raise ArsadError("there is no line work in that box")
    depths = cv2.distanceTransform(mask, cv2.DIST_L2, 5)
    width = 2 * float(np.percentile(depths[skeleton > 0], 35)) - 1

    def on_sheet(points: Array) -> Array:
        return (points - 2) / zoom + corner - 0.5

    def here(points: Array) -> Array:
        return (points + 0.5 - corner) * zoom + 2

    passing = here(_passing(work, box))
    for each in arrows:
        tail, tip = here(each.points).astype(int).tolist()
        cv2.line(mask, tail, tip, (0,), round(2 * each.radius * zoom + width))
    own = window(grown(inner, -width), mask.shape)
    own_width = 2 * float(np.median(np.r_[depths[own][skeleton[own] > 0], width / 2])) - 1
    rims, solid = solids_in(mask, inner, max(width, min(own_width, 0.12 * SIZE)), _SOLID)
    ruled = np.zeros_like(mask)
    cv2.polylines(ruled, list(passing.astype(np.int32)), False, (1,), round(1.2 * width) + 2)
    circles, graph = take_circles(graph_of(skeleton * mask * (solid == 0), width), mask.shape, width)
    circles = [
        (middle, radius) for middle, radius in circles if contains(grown(inner, 0.1 * SIZE - radius), middle)
    ]
    chains = _own_chains(graph, ruled, inner, width)
    strokes = [Shape("circle", on_sheet(middle[None]), radius / zoom) for middle, radius in circles]
    strokes += [replace(shape_of_outline(on_sheet(rim), TOLERANCE / zoom), look="filled") for rim in rims]
    strokes += [
        e for chain in chains for e in shapes_of_chain(on_sheet(chain), (TOLERANCE + 0.25 * width) / zoom)
    ]
    strokes = [each for each in strokes if each.radius or np.ptp(each.points, axis=0).max() > 0.08 * size]
    if not (strokes := [*arrows, *strokes]):
        raise ArsadError("that box holds only lines that run out of it; draw it round the whole mark")
    if len(strokes) > _MOST_STROKES:
        raise ArsadError("that box holds too many strokes for one mark")
    strokes += _stood_on(on_sheet(passing), strokes, size, 1.5 * width / zoom + 0.03 * size)
    return Sketch([_upright(each) for each in (*strokes, *words)], box=box)


def _lettering(work: Workspace, box: Box) -> tuple[list[int], list[Shape]]:
    """The blobs that are letters or figures, and a text for those that the mark encloses."""
    blobs, texts = [], []
    for word, text in Wording(work).loose_in(grown(box, 0.5 * longer_side(box))):
        middle = np.add(word.box[:2], word.box[2:]) / 2
        if not contains(box, middle) or (
            longer_side(word.box) < 0.8 * longer_side(box)
            and word.height < 0.7 * longer_side(box)
            and text not in _ROUND
        ):
            blobs += word.blobs.tolist()
            steps = np.arange(0.6 * word.height, 1.8 * word.height)[:, None, None] * [
                (1, 0),
                (-1, 0),
                (0, 1),
                (0, -1),
            ]
            if contains(box, middle) and sample(work.ink.mask, *(middle + steps).T).any(axis=1).all():
                texts.append(
                    Shape("text", middle[None], word.height, note=text if len(text) > 3 else ANY_TEXT)
                )
    return blobs, texts


def _passing(work: Workspace, box: Box) -> Array:
    lines, beyond = (
        sheet_of(work).lines_through(box, 0.5 * longer_side(box)),
        grown(box, _LEAVES * longer_side(box)),
    )
    whole = (_run_on(work, box, *each) for each in lines)
    return np.reshape([each for each in whole if not all(contains(beyond, end) for end in each)], (-1, 2, 2))


def _run_on(work: Workspace, box: Box, a: Array, b: Array) -> Array:
    """A line as far as its ink goes round the box, since it may have been cut where the mark meets it."""
    way, middle = unit(b - a), np.array(centre(box))
    way = np.rint(way) if np.abs(way).max() > 0.995 else way
    foot = a + unit(b - a) * np.clip((middle - a) @ unit(b - a), 0, math.dist(a, b))
    steps = np.arange(round(1.2 * longer_side(box)))
    aside = np.outer((-1, 0, 1), way[::-1] * (1, -1))[:, None]
    inked = (
        sample(work.ink.mask, *(foot + np.outer(steps * sign, way) + aside).T).any(axis=1) for sign in (-1, 1)
    )
    back, forth = (int(np.argmin(np.r_[each, False])) for each in inked)
    return np.array([foot - back * way, foot + forth * way])


def _arrows(work: Workspace, box: Box) -> list[Shape]:
    """The one that runs the length of the box, if there is one."""
    near = grown(box, 0.1 * longer_side(box))
    lines = [
        each for each in work.lines.ends[work.lines.reaching(box)] if all(contains(near, end) for end in each)
    ]
    ends = np.reshape([each[::way] for each in lines for way in (1, -1)], (-1, 2, 2))
    found = [e for e in arrows_on(work.ink.mask, ends, work.scale.text_height) if e and e.fit > 0.9]
    best = max(found, key=lambda each: math.dist(each.tail, each.tip), default=None)
    if (
        not best
        or (length := math.dist(best.tail, best.tip)) < 0.8 * longer_side(box)
        or best.head < _LEAST_HEAD * length
        or best.half_width
        < 0.4 * min(np.subtract(box[2:], box[:2])) * (np.abs(unit(best.tip - best.tail)).max() > 0.95) - 3
    ):
        return []
    return [
        Shape("arrow", np.array([best.tail, best.tip]), best.half_width, note=f"{best.head / length:.2f}")
    ]


def _own_chains(graph: nx.MultiGraph, ruled: Array, inner: Box, width: float) -> list[Array]:
    """Of a stroke that leaves the box, the straight stretches that stay within it are kept."""
    room, kept = grown(inner, width + 0.03 * SIZE), []
    for a, b, key, path in list(graph.edges(keys=True, data="path")):
        if (
            np.mean([contains(room, each) for each in path]) < 0.9
            or sample(ruled, *(path - 0.5).T).mean() > 0.85
        ):
            graph.remove_edge(a, b, key)
            kept += [
                np.linspace(start, stop, round(math.dist(start, stop)) + 2)
                for start, stop in pairwise(simplified(path, TOLERANCE, closed=False))
                if contains(room, start) and contains(room, stop) and math.dist(start, stop) > 0.2 * SIZE
            ]
    kept = [each for each in kept if sample(ruled, *(each - 0.5).T).mean() < 0.85]
    chains = (each for each in (*chains_of(graph), *kept) if path_length(each) > max(0.1 * SIZE, 1.5 * width))
    return sorted(chains, key=path_length, reverse=True)


def _stood_on(lines: Array, strokes: list[Shape], size: float, near: float) -> list[Shape]:
    """Of the lines that run out of the box: the one that the mark stands on, and those that are its axes."""
    corners = np.concatenate([each.corners for each in strokes])
    found: list[tuple[float, int, Shape]] = []
    for a, b in lines:
        way = unit(b - a)
        along, across = (corners - a) @ way, (corners - a) @ (way[::-1] * (1, -1))
        touching = np.abs(across) < near
        square = np.abs(way).max() > 0.995 or strokes[0].form == "arrow"
        if (
            square
            and touching.any()
            and across.min() < near
            and across.max() > -near
            and np.ptp(across) > 2 * near
        ):
            start, stop = (
                max(along.min() - 0.4 * size, near),
                min(along.max() + 0.4 * size, math.dist(a, b) - near),
            )
            if strokes[0].form == "arrow":  # it may run on to one side only
                foot = along[touching].mean()
                start, stop = foot, foot + 0.3 * size * (1 if stop - foot > foot - start else -1)
            found.append(
                (
                    -np.ptp(along[touching]),
                    len(found),
                    Shape("line", a + np.outer((start, stop), way), look="through"),
                )
            )
    return [each for *_, each in sorted(found)[:1]]


def _upright(shape: Shape) -> Shape:
    first, last = shape.angles
    turns = 360 * math.ceil(last / 360)
    return replace(shape, points=shape.points * (1, -1), angles=(turns - last, turns - first))
