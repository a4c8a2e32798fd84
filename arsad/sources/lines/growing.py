"""The generator: a piece of the skeleton grows along the ink, through crossings, into a line or an arc."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import cv2
import numpy as np

from arsad.geometry import Array, runs, sample
from arsad.sources.lines.profile import Profile, Tester
from arsad.sources.lines.stroke import Stroke, fit, fit_arc, fit_line, paint, places_of, scatter
from arsad.sources.sheet.hypotheses import Linework

_ROUNDS = 14
_SHORTEST = 2.2  # widths: a shorter mark has no direction
_STOUT = 7  # widths: what is wider than any pen must be this long to be a line, and no solid
_CLOSES = 0.97  # share of a ring that must be inked


@dataclass(frozen=True)
class Grown:
    """`stroke` runs as far as there is ink, which at a junction is into the other stroke."""

    stroke: Stroke
    edge: float  # the darkness of its edges
    weight: float  # the width of the pen
    clean: Array  # the middles of its clean stations, in order

    @property
    def alone(self) -> float:
        return min(1, len(self.clean) / max(self.stroke.length, 1))


def grow(seed: Stroke, edge: float, tester: Tester, gap: float) -> Grown | None:
    """Fits what is clean, looks further both ways, and repeats. Breaks up to `gap` are bridged."""
    stroke, grown, spans = seed, None, list[float]()
    for turn in range(_ROUNDS):
        ahead = (4 + stroke.length * (0.5 if stroke.bend else 1.5 if stroke.length > 60 else 0.7)) * (
            turn > 0
        )
        ahead = min(ahead + 3 * stroke.width * (turn > 0), (math.tau * stroke.radius - stroke.length) / 2)
        seen = tester.look(stroke, edge, ahead, ahead)
        if (span := _own_run(seen, stroke, gap)) is None:
            break
        clean = _steady(seen.clean[span])
        if clean.sum() < 3:
            break
        middles, width = seen.middles[span][clean], float(np.median(seen.widths[span][clean]))
        fitted = fit(middles, width)
        whole = stroke.bend and (span.stop - span.start) > _CLOSES * math.tau * stroke.radius - 1
        if whole and fitted.bend:
            stroke = Stroke.round(fitted.centre, fitted.radius, width)
        else:
            tails = np.flatnonzero(clean)[[0, -1]] - (0, len(clean) - 1)
            stroke = fitted.spanning(fitted.start - tails[0], fitted.stop - tails[1])
        grown = Grown(stroke, edge, float(np.median(seen.weights[span][clean])), middles)
        if turn > 1 and any(abs(stroke.length - earlier) < 1.5 for earlier in spans[1:]):
            break
        spans.append(stroke.length)
    return grown


def _own_run(seen: Profile, stroke: Stroke, gap: float) -> slice | None:
    """The run of ink that has most of the stroke so far. Beyond a break, it must go on as itself."""
    spans = runs(seen.inked)
    if not len(spans):
        return None
    counted = np.r_[0, np.cumsum(seen.clean & (seen.along >= stroke.start) & (seen.along <= stroke.stop))]
    first = last = int((counted[spans[:, 1]] - counted[spans[:, 0]]).argmax())
    counted = np.r_[0, np.cumsum(seen.clean)]
    goes_on = counted[spans[:, 1]] - counted[spans[:, 0]] > 2 * stroke.width + 2
    close = spans[1:, 0] - spans[:-1, 1] <= gap
    while first > 0 and close[first - 1] and goes_on[first - 1]:
        first -= 1
    while last < len(close) and close[last] and goes_on[last + 1]:
        last += 1
    return slice(spans[first, 0], spans[last, 1])


def _steady(clean: Array) -> Array:
    """Without the stations next to a junction or an end, where the middle of the ink is off."""
    steady = clean & np.r_[False, clean[:-1]] & np.r_[clean[1:], False]
    return steady if steady.sum() >= 4 else clean


def grow_all(linework: Linework, tester: Tester, thick: float, widest: float) -> list[Grown]:
    """Long seeds go first, and a seed on ink that is taken is skipped."""
    taken, found = np.zeros_like(tester.mask), []
    for seed in _seeds(linework, tester, thick):
        probes = seed.at(np.linspace(seed.start, seed.stop, 12)[1:-1])
        if not seed.closed and sample(taken, probes.real, probes.imag).mean() > 0.75:
            continue
        width, edge = tester.gauge(seed, widest)
        if not 0 < width <= widest or not (
            grown := grow(replace(seed, width=width), edge, tester, tester.zoom)
        ):
            continue
        stroke = grown.stroke
        fresh = (sample(taken, grown.clean.real, grown.clean.imag) == 0).sum()
        least = _STOUT if stroke.width > 1.6 * thick + 1 else _SHORTEST
        if seed.closed and not stroke.closed:
            continue
        if fresh >= 3 and stroke.length > least * stroke.width and stroke.radius > 0.7 * stroke.width:
            found.append(grown)
            paint(taken, stroke.outline(), stroke.width + 1)
    return _needed(found, tester.mask.shape)


def _seeds(linework: Linework, tester: Tester, thick: float) -> Iterator[Stroke]:
    yield from _rings(tester.mask, thick)
    pieces, seeds = linework.pieces, []
    places = places_of(pieces.points)
    for index, (first, last) in enumerate(zip(pieces.first.tolist(), pieces.last.tolist(), strict=True)):
        if last - first >= 4 and tester.on_ink(places[first : last + 1]).mean() > 0.5:
            seeds.append(fit_line(places[first : last + 1]))
            if index and pieces.chain[index - 1] == pieces.chain[index]:  # two pieces may show an arc
                both = places[pieces.first[index - 1] : last + 1]
                arc = fit_arc(both)
                if scatter(arc, both) < 0.35 + 0.1 * tester.zoom and arc.length > 0.5 * arc.radius:
                    seeds.append(arc)
    yield from sorted(seeds, key=lambda seed: -seed.length)
    yield from sorted(_sides(tester.mask, thick), key=lambda seed: -seed.length)


def _sides(mask: Array, thick: float) -> Iterator[Stroke]:
    """Straight edges of the ink. Two lines that all but touch have a ladder for a skeleton."""
    for contour in cv2.findContours(mask, cv2.RETR_LIST, cv2.CHAIN_APPROX_NONE)[0]:
        if len(contour) > 6 * thick:
            corners = places_of(cv2.approxPolyDP(contour, 1.2, True)[:, 0].astype(float)).tolist()
            for a, b in zip(corners, [*corners[1:], corners[0]], strict=True):
                if abs(b - a) > 2 * thick + 4:
                    inward = -0.6j * (b - a) / abs(b - a)
                    yield Stroke.between(a + inward, b + inward)


def _rings(mask: Array, thick: float) -> Iterator[Stroke]:
    """Small circles, by the round hole that they enclose: their skeleton is too coarse."""
    contours, family = cv2.findContours(mask, cv2.RETR_CCOMP, cv2.CHAIN_APPROX_NONE)
    for contour, (*_, parent) in zip(contours, family[0] if contours else (), strict=True):
        if parent >= 0 and 8 <= len(contour) < 40 * thick:
            rim = places_of(contour[:, 0].astype(float))
            arc = fit_arc(rim)
            if scatter(arc, rim) < 0.25 + 0.025 * arc.radius:
                yield Stroke.round(arc.centre, arc.radius + 0.5)


def _needed(found: list[Grown], shape: tuple[int, ...]) -> list[Grown]:
    """Without those that longer ones, found later, have covered."""
    taken, kept = np.zeros(shape, np.uint8), []
    for grown in sorted(found, key=lambda each: -len(each.clean)):
        fresh = (sample(taken, grown.clean.real, grown.clean.imag) == 0).sum()
        if fresh >= max(3, 0.2 * len(grown.clean)) or fresh > 6 * grown.stroke.width:
            kept.append(grown)
            paint(taken, grown.stroke.outline(), grown.stroke.width)
    return kept
