"""Arrowheads, so that each is drawn as one clean shape and not as the scraps that tracing makes of it.

Along a line, the ink's width on both sides rises evenly from a tip and then drops. That shows wherever on the
line the head is, and whether it is filled or open.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import cv2
import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import Array, bounds, runs, unit
from arsad.sources.lines.hypotheses import Arrowhead, Artwork, Traced
from arsad.sources.lines.stroke import pairs_of
from arsad.sources.sheet.workspace import Workspace

_SHORTEST_LINE, _SHORTEST, _LONGEST, _WIDEST = 0.6, 0.3, 2.6, 0.65  # text heights
_FINE = 3  # samples to a pixel, across the line
_SWELLS = 0.45  # pixels by which a head stands out from its line, at the least
_SLIMMEST, _BLUNTEST = 0.05, 0.7  # half its width over its length


@dataclass(frozen=True)
class _Head:
    corners: Array  # a barb, the tip, and the other barb
    evenness: float
    barb: float
    filled: bool
    on_a_line: bool
    runs_on: float

    @property
    def length(self) -> float:
        return math.dist(self.corners[1], self.corners[::2].mean(axis=0))


@posts(Arrowhead)
def find_arrowheads(work: Workspace, artwork: Artwork) -> None:
    height, kept = work.scale.text_height, list[_Head]()
    darkness = work.ink.darkness * cv2.dilate(artwork.tester.mask, np.ones((3, 3), np.uint8))
    lines = [pairs_of(e.grown.stroke.outline()) for e in work.board.accepted(Traced) if e.shape == "line"]
    found = (
        head
        for a, b in lines
        if math.dist(a, b) > _SHORTEST_LINE * height
        for head in _heads(darkness, a, b, height)
    )
    for head in sorted(found, key=lambda each: -each.evenness * each.barb):
        if all(math.dist(head.corners.mean(axis=0), e.corners.mean(axis=0)) > 0.5 * e.length for e in kept):
            kept.append(head)
    for head in kept:
        seen = Arrowhead(
            length=head.length / height,
            barb=head.barb / work.scale.thin,
            filled=head.filled,
            alike=sum(abs(each.length / head.length - 1) < 0.3 for each in kept) / len(kept),
            on_a_line=head.on_a_line,
            runs_on=head.runs_on,
            corners=head.corners,
        )
        work.board.post(
            seen, "an arrowhead", rests_on=[artwork], grade=head.evenness, box=bounds(head.corners)
        )


def _heads(darkness: Array, a: Array, b: Array, height: float) -> Iterator[_Head]:
    way, margin, half = unit(b - a), round(1.6 * height), round(_WIDEST * height * _FINE)
    aside, start = way[::-1] * (1, -1), a - margin * way
    matrix = np.column_stack([way, aside / _FINE, start - aside * half / _FINE])
    size = round(math.dist(a, b)) + 2 * margin, 2 * half + 1
    strip = cv2.warpAffine(darkness, matrix, size, flags=cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP)
    both = np.minimum(strip[half:], strip[half::-1])
    ink = both > 0.5 * np.percentile(both[0, margin:-margin], 75)
    crossed = (
        np.maximum(*(side[half // 2 :].min(axis=0) for side in (strip[half:], strip[half::-1])))
        > 0.4 * strip.max()
    )
    widths = np.where(ink.any(axis=0), len(ink) - ink[::-1].argmax(axis=0), 0) / _FINE
    shaft = float(np.percentile(widths[margin:-margin], 25))
    swollen = (widths > shaft + _SWELLS) & ~crossed & (widths < 0.95 * _WIDEST * height)
    swollen[1:-1] |= swollen[:-2] & swollen[2:] & ~crossed[1:-1]
    for first, last in runs(swollen).tolist():
        own = widths[first:last]
        if not _SHORTEST * height < last - first < _LONGEST * height:
            continue
        forward = (
            1 if np.average(np.linspace(-1, 1, len(own)), weights=(own - shaft).clip(0.01) ** 2) < 0 else -1
        )
        rising, (narrow, heel) = own[::-forward], (last - 1, first)[::forward]
        rising = rising[: max(int(np.flatnonzero(rising > rising.max() - 0.3).max()) + 1, 4)]
        slope, at_narrow = np.polyfit(np.arange(len(rising)), rising, 1)
        if len(rising) < 0.55 * len(own) or not _SLIMMEST < slope < _BLUNTEST:
            continue
        beyond = min(max(at_narrow - 0.5 * shaft, 0) / slope, 1.2 * len(own))
        ahead = narrow + forward * np.arange(round(beyond + 0.5 * height))
        met = [each for each in ahead if 0 <= each < len(crossed) and crossed[each]]
        tip = np.mean(met[: round(2 * shaft) + 1]) if met else narrow + forward * beyond
        barbs = np.outer((1, -1), aside) * (rising.max() - 0.3 * shaft) + start + heel * way
        yield _Head(
            np.array([barbs[0], start + tip * way, barbs[1]]),
            float(np.corrcoef(np.arange(len(rising)), rising)[0, 1]),
            float(rising.max() - shaft),
            bool(ink[:, first:last].sum() > 0.85 * own.sum() * _FINE),
            bool(met),
            _runs_on(strip, heel, -forward, shaft, rising.max() + 0.3 * len(own), len(own)),
        )


def _runs_on(strip: Array, heel: int, backward: int, shaft: float, reach: float, length: int) -> float:
    """Behind a head there is paper beside the line. Behind a crossing, the other line goes on."""
    columns = (heel + backward * np.arange(2, 3 + round(0.6 * length))).clip(0, strip.shape[1] - 1)
    aside = abs(np.arange(len(strip)) - len(strip) // 2) / _FINE
    beside = strip[(aside > shaft + 1) & (aside < reach + 1)][:, columns]
    return float((beside > 0.5 * strip[len(strip) // 2, heel]).any(axis=0).mean())
