"""What the matcher of marks works out once for a form: where it has ink, and where it must have none."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations, pairwise

import cv2
import numpy as np
import scipy

from arsad.geometry import Array, fit_circle, joined, path_length, unit
from arsad.symbols.model import Form, Stroke

_PROBES = 60
_BEYOND = (0.18, 0.3)  # of the mark's size: a stroke that is still inked there has not ended
_APART = 0.11  # of the same: a place that is nearer to a stroke says nothing
_STRETCH = 0.22  # of the same: how far apart the proportions are that are tried
_MOST_KEYS, _MOST_VOIDS = 3, 8


@dataclass(frozen=True)
class MarkPlan:
    """Places are (n, 2, lengths) matrices, as in a form."""

    size: float  # its longer side at its usual lengths
    inked: Array
    stroke: Array  # of each of those
    spans: Array  # the straight piece that each lies on
    group: Array  # the same for those whose strokes are joined; -1 in a filled shape
    needed: Array  # whether that stroke must be there
    ends: Array  # in pairs, beyond the corners and the free ends
    voids: Array  # far from all strokes
    lines: list[Array]  # the ends of the straight strokes by which it is first noticed
    circles: list[Array]  # and the points of the round ones
    proportions: list[Array]  # the lengths with which it is first tried
    shaft: Array | None  # the tail and the tip of its arrow


def own_strokes(form: Form) -> list[Stroke]:
    """Without those that it only stands on, and those that it may lack."""
    return [each for each in form.strokes if each.look != "through" and not each.optional]


@lru_cache(maxsize=512)
def plan_of(form: Form) -> MarkPlan:
    own, usual = own_strokes(form), form.usual
    corners = np.concatenate([each.points @ usual for each in own])
    size = float(np.ptp(corners, axis=0).max())
    step = sum(path_length(each.points @ usual) for each in form.strokes if not each.optional) / _PROBES
    probes = [
        (place, span, number)
        for number, stroke in enumerate(form.strokes)
        if stroke.look != "arrow"
        for place, span in _along(stroke, usual, step)
    ]
    inked, spans, numbers = map(np.array, zip(*probes, strict=True))
    solid = np.array([form.strokes[each].look in ("filled", "fillable") for each in numbers])
    drawn = np.concatenate([_drawn(each, usual, size) for each in form.strokes])
    filled = [
        (e.points @ usual).astype(np.float32)
        for e in form.strokes
        if e.look in ("filled", "fillable", "arrow")
    ]
    lettered = [(each.centre @ usual, float(each.height @ usual)) for each in form.labels]

    def clearance(at: Array) -> float:
        covered = any(cv2.pointPolygonTest(each, at.tolist(), False) >= 0 for each in filled)
        covered |= any(math.dist(at, middle) < 0.7 * height for middle, height in lettered)
        return 0 if covered else float(np.hypot(*(drawn - at).T).min()) / size

    ends = [
        pair
        for each in own
        for pair in _beyond(each, usual, size)
        if clearance(pair[1] @ usual) > 1.4 * _APART
    ]
    low, high = corners.min(axis=0) - 0.12 * size, corners.max(axis=0) + 0.12 * size
    grid = np.stack(np.meshgrid(*np.linspace(low, high, 7).T), axis=-1).reshape(-1, 2)
    roomy = [at for at in grid if clearance(at) > _APART] or [low - size]
    voids = np.array(roomy)[np.linspace(0, len(roomy) - 1, _MOST_VOIDS).astype(int)]
    pieces = [np.array(pair) for each in own if not each.curved for pair in pairwise(each.points)]
    rounds = [(each.points, *fit_circle(each.points @ usual)) for each in own if each.curved]
    heads = [number for number, each in enumerate(form.strokes) if each.look == "arrow" and not each.optional]
    return MarkPlan(
        size,
        inked,
        numbers,
        spans,
        np.where(solid, -1, _groups(form, size)[numbers]),
        np.array([not form.strokes[each].optional for each in numbers]),
        np.reshape(ends, (-1, 2, len(usual))),
        voids[:, :, None] * np.eye(len(usual))[0],
        sorted(pieces, key=lambda each: -_telling(each @ usual))[:_MOST_KEYS],
        [points for points, _, radius, scatter in rounds if scatter < 0.05 * radius][:1],
        [usual, *_stretched(form, inked, size)],
        form.strokes[heads[0] - 1].points if heads else None,
    )


def _groups(form: Form, size: float) -> Array:
    drawn = [_drawn(each, form.usual, 0) for each in form.strokes]
    pairs = [
        (a, b)
        for a, b in combinations(range(len(drawn)), 2)
        if not (form.strokes[a].optional or form.strokes[b].optional)
        and scipy.spatial.distance.cdist(drawn[a], drawn[b]).min() < 0.04 * size
    ]
    return joined(len(drawn), np.array(pairs, int).reshape(-1, 2))


def _stretched(form: Form, inked: Array, size: float) -> Iterator[Array]:
    """One length at a time, where its range moves the strokes too far for a first trial to reach."""
    for index, levers in enumerate(np.ptp(inked, axis=0).max(axis=0)):
        for limit in (form.least[index], form.most[index]):
            steps = round(abs(limit - form.usual[index]) * levers / size / _STRETCH)
            for share in np.arange(1, steps + 1) / (steps + 0.4):
                yield form.usual + np.eye(len(form.usual))[index] * (limit - form.usual[index]) * share


def _telling(ends: Array) -> float:
    """Slanting lines are rarer on a sheet than level and upright ones."""
    return math.dist(*ends) * (1.5 if np.abs(unit(ends[1] - ends[0])).max() < 0.98 else 1)


def _along(stroke: Stroke, usual: Array, step: float) -> list[tuple[Array, Array]]:
    places = []
    for a, b in pairwise(stroke.points):
        count = max(
            round(math.dist(a @ usual, b @ usual) / step),
            1 if stroke.curved else 10 if stroke.look == "through" else 4,
        )
        places += [(a + (b - a) * (share + 0.5) / count, b - a) for share in range(count)]
    if stroke.look == "filled":
        middle = stroke.points[:-1].mean(axis=0)
        places += [(middle, places[0][1]), *(((middle + each) / 2, span) for each, span in places[::3])]
    return places


def _drawn(stroke: Stroke, usual: Array, size: float) -> Array:
    points = stroke.points @ usual
    if stroke.look == "through":
        points = np.array(
            [
                points[0] + size * unit(points[0] - points[1]),
                *points,
                points[-1] + size * unit(points[-1] - points[-2]),
            ]
        )
    return np.concatenate([np.linspace(a, b, 8 if stroke.curved else 40) for a, b in pairwise(points)])


def _beyond(stroke: Stroke, usual: Array, size: float) -> list[Array]:
    if stroke.look == "arrow":
        return []
    pieces = list(pairwise(stroke.points))
    heading = [pieces[0][::-1], pieces[-1]] if stroke.curved else [*pieces, *(each[::-1] for each in pieces)]
    if stroke.curved and math.dist(*(stroke.points[[0, -1]] @ usual)) < 0.01 * size:
        return []
    first = np.eye(len(usual))[0]
    return [b + np.multiply.outer(_BEYOND, size * unit((b - a) @ usual)[:, None] * first) for a, b in heading]
