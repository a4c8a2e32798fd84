"""Rows of dashes: a pair of strokes that face one another grows, across gaps, along one line or circle."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import scipy

from arsad.geometry import Array, runs
from arsad.sources.lines.growing import Grown
from arsad.sources.lines.joints import End
from arsad.sources.lines.neighbours import Neighbours
from arsad.sources.lines.profile import Profile, Tester
from arsad.sources.lines.stroke import Stroke, fit, pairs_of, scatter

_WIDEST_GAP = 16  # widths, from one long dash to the next; a dot may lie between
_ROUNDS = 24


@dataclass(frozen=True)
class Row:
    grown: Grown
    members: list[int]
    dashes: Array  # the length of each
    gaps: Array
    dotted: float  # the share of gaps with a dot in the middle that is too small to count as ink

    @property
    def stroke(self) -> Stroke:
        return self.grown.stroke

    @property
    def weight(self) -> float:
        return self.grown.weight

    def pattern(self, chain: bool) -> tuple[float, ...]:
        """The lengths of dash and gap; of a chain line, then those of its dot and the second gap."""
        gap, inner = float(np.median(self.gaps)), self.dashes[1:-1]
        if not chain:
            return float(np.median(inner)), gap
        if self.dotted > 0.5:
            dot = min(self.stroke.width / 2, gap / 3)
            return float(np.median(inner)), (gap - dot) / 2, dot, (gap - dot) / 2
        long = self.dashes > np.sqrt(self.dashes.max() * self.dashes.min())
        dash = np.median(inner[long[1:-1]] if long[1:-1].any() else self.dashes.max())
        return float(dash), gap, float(np.median(self.dashes[~long])) if not long.all() else gap, gap


def find_rows(
    strokes: Sequence[Grown], ends: Sequence[tuple[End, End] | None], tester: Tester, least_reach: float
) -> Iterator[Row]:
    neighbours, used = Neighbours([each.stroke for each in strokes]), set[int]()
    for a, b, apart in _facing(strokes, ends, least_reach):
        if a[0] in used or b[0] in used:
            continue
        first, second = strokes[a[0]], strokes[b[0]]
        places = np.r_[first.clean[:: 2 * a[1] - 1], second.clean[:: 1 - 2 * b[1]]]
        seed = fit(places, (first.stroke.width + second.stroke.width) / 2)
        if scatter(seed, places) > 0.5 * tester.slack(seed):
            continue
        if not (found := _grow(seed, min(first.edge, second.edge), tester, 1.5 * apart + seed.width + 2)):
            continue
        grown, spans = found
        stroke, members = grown.stroke, []
        for index in neighbours.near(stroke.points(4), 1):
            on = stroke.distance(strokes[index].clean) < tester.slack(stroke) + stroke.width / 2
            members += [index] * bool(
                on.mean() > 0.8 and strokes[index].stroke.width < 1.5 * stroke.width + 1
            )
        if len(spans) > 2 and len(members) > 1 and not used & set(members):
            used.update(members)
            dashes, gaps = spans[:, 1] - spans[:, 0], spans[1:, 0] - spans[:-1, 1]
            starts = stroke.start + spans[:-1, 1] - spans[0, 0]
            yield Row(grown, members, dashes, gaps, _dotted(grown, starts, gaps, tester))


def _dotted(grown: Grown, starts: Array, gaps: Array, tester: Tester) -> float:
    tones = tester.tones(grown.stroke.at(starts[:, None] + gaps[:, None] * np.linspace(0.25, 0.75, 21)))
    dots = tones[:, 5:-5].max(axis=1) - np.maximum(tones[:, 0], tones[:, -1]) > 0.4 * grown.edge
    return float(dots.mean())


def _facing(
    strokes: Sequence[Grown], ends: Sequence[tuple[End, End] | None], least_reach: float
) -> list[tuple[tuple[int, int], tuple[int, int], float]]:
    """Pairs of free ends, as stroke and side, that point at one another; the longest pairs first."""
    free = [
        (index, side) for index, own in enumerate(ends) for side in (0, 1) if own and own[side].how == "free"
    ]
    if len(free) < 2:
        return []
    lasts = [
        (strokes[i].stroke, strokes[i].stroke.stop if side else strokes[i].stroke.start) for i, side in free
    ]
    tips = np.array([stroke.at(last) for stroke, last in lasts])
    ways = np.array([stroke.heading(last) for stroke, last in lasts]) * [2 * side - 1 for _, side in free]
    widths, lengths = np.array([(stroke.width, stroke.length) for stroke, _ in lasts]).T
    reach = np.maximum(_WIDEST_GAP * widths, np.clip(lengths, least_reach, 4 * least_reach))
    a, b = (
        scipy.spatial.cKDTree(pairs_of(tips)).query_pairs(np.percentile(reach, 97), output_type="ndarray").T
    )
    across = tips[b] - tips[a] + 1e-9
    turns = np.abs([np.angle(across / ways[a]), np.angle(-across / ways[b])])
    fits = (turns.max(axis=0) < 0.35 + 1 / np.abs(across)) & (np.abs(across) < reach[a])
    fits &= np.abs(widths[a] - widths[b]) < 0.3 * widths[a] + 0.5
    a, b, apart = a[fits], b[fits], np.abs(across[fits])
    nearest = np.full(len(free), np.inf)
    np.minimum.at(nearest, np.r_[a, b], np.r_[apart, apart])
    return [
        (free[a[k]], free[b[k]], float(apart[k]))
        for k in np.argsort(-np.minimum(lengths[a], lengths[b]), kind="stable")
        if apart[k] <= min(nearest[a[k]], nearest[b[k]]) and free[a[k]][0] != free[b[k]][0]
    ]


def _grow(seed: Stroke, edge: float, tester: Tester, gap: float) -> tuple[Grown, Array] | None:
    stroke, found, lengths = seed, None, list[float]()
    for _ in range(_ROUNDS):
        ahead = min(gap + 0.6 * stroke.length, (math.tau * stroke.radius - stroke.length) / 2)
        seen = tester.look(stroke, edge, ahead, ahead)
        spans = _dashes(seen, stroke, gap)
        if len(spans) < 2:
            break
        own = np.zeros(len(seen.along), bool)
        for start, stop in spans:
            own[start + 1 : stop - 1] = True
        if (own := own & seen.clean).sum() < 6:
            break
        fitted = fit(seen.middles[own], stroke.width)
        first, last = np.flatnonzero(own)[[0, -1]]
        stroke = fitted.spanning(fitted.start - first + spans[0, 0], fitted.stop + spans[-1, 1] - 1 - last)
        if stroke.bend and math.tau * stroke.radius - stroke.length < gap:
            stroke = Stroke.round(stroke.centre, stroke.radius, stroke.width)
        found = Grown(stroke, edge, float(np.median(seen.weights[own])), seen.middles[own]), spans
        if stroke.closed or any(abs(stroke.length - earlier) < 1.5 for earlier in lengths):
            break
        lengths.append(stroke.length)
    return found


def _dashes(seen: Profile, stroke: Stroke, gap: float) -> Array:
    """The runs of ink in the row. One that is nowhere clean is a crossing line, and may hide a dash."""
    spans = runs(seen.inked)
    counted = np.r_[0, np.cumsum(seen.clean)]
    clean = counted[spans[:, 1]] - counted[spans[:, 0]]
    own = clean >= np.minimum(0.4 * (spans[:, 1] - spans[:, 0]), 3)
    if not own.any():
        return spans[:0]
    paper = np.r_[0, np.cumsum(~seen.inked)]
    spans = spans[own]
    group = np.r_[0, np.cumsum(paper[spans[1:, 0]] - paper[spans[:-1, 1]] > gap)]
    middle = np.abs(seen.along[spans.sum(axis=1) // 2] - (stroke.start + stroke.stop) / 2).argmin()
    return spans[group == group[middle]]
