"""Free curves: runs of short arcs and lines that flow into one another, as an ellipse leaves them."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import cv2
import networkx as nx
import numpy as np
import scipy

from arsad.geometry import Array
from arsad.sources.lines.stroke import Stroke, pairs_of, places_of

_FLOWS = math.radians(32)  # the sharpest turn between two pieces of one curve
_SHORT_LINE = 14  # widths: a longer line was drawn with a ruler


def find_curves(strokes: Sequence[Stroke]) -> Iterator[tuple[list[int], Array]]:
    """The strokes of each curve, and points on it. A closed one ends where it starts."""
    links = _links(strokes)
    for members in nx.connected_components(nx.Graph([(a // 2, b // 2) for a, b in links.items()])):
        ends = sorted(2 * index + side for index in members for side in (0, 1))
        first = next((end for end in ends if end not in links), ends[0])
        parts, end = list[Array](), first
        while len(parts) < len(members):
            parts.append(strokes[end // 2].points()[:: 1 - 2 * (end % 2)])
            end = links.get(end ^ 1, -1)
        drawn = [strokes[index] for index in members]
        lines = sum(not stroke.bend for stroke in drawn)
        filleted = 0 < lines < len(drawn) and not any(
            strokes[a // 2].kind == strokes[b // 2].kind for a, b in links.items() if a // 2 in members
        )
        if len(members) > 2 and not filleted:
            yield sorted(members), _joined(parts, closed=end == first)


def _links(strokes: Sequence[Stroke]) -> dict[int, int]:
    """Ends are numbered twice the stroke plus the side. Each is linked to one other at most."""
    ends = [
        2 * index + side
        for index, stroke in enumerate(strokes)
        for side in (0, 1)
        if not stroke.closed and (stroke.bend or stroke.length < _SHORT_LINE * stroke.width)
    ]
    if not ends:
        return {}
    tips = np.array([strokes[end // 2].at(_last(strokes, end)) for end in ends])
    options, links = [], dict[int, int]()
    reach = 25 * float(np.median([stroke.width for stroke in strokes])) + 10
    for i, j in scipy.spatial.cKDTree(pairs_of(tips)).query_pairs(reach):
        (a, one), (b, other) = ((ends[k], strokes[ends[k] // 2]) for k in (i, j))
        if a // 2 == b // 2 or max(one.width, other.width) > 1.4 * min(one.width, other.width) + 0.5:
            continue
        middle = (tips[i] + tips[j]) / 2
        s = one.locate(middle, _last(strokes, a))[0]
        t, aside = other.locate(one.at(s), _last(strokes, b))
        out_a, out_b = one.heading(s) * (2 * (a % 2) - 1), other.heading(t) * (2 * (b % 2) - 1)
        turn, gap = abs(np.angle(-out_a / out_b)), ((tips[j] - tips[i]) / out_a).real
        overlap_fits = -0.8 * min(one.length, other.length) < gap < one.width + 2
        if turn < _FLOWS and overlap_fits and abs(aside) < 0.5 * one.width + 1.5:
            options.append((float(turn + abs(gap) / reach), a, b))
    for _, a, b in sorted(options):
        if a not in links and b not in links:
            links |= {a: b, b: a}
    return links


def _last(strokes: Sequence[Stroke], end: int) -> float:
    return strokes[end // 2].stop if end % 2 else strokes[end // 2].start


def _joined(parts: list[Array], *, closed: bool) -> Array:
    """Overlapping pieces hand over half way."""
    for index in range(len(parts) - (not closed)):
        after = (index + 1) % len(parts)
        middle = (parts[index][-1] + parts[after][0]) / 2
        parts[index] = parts[index][: np.abs(parts[index] - middle).argmin() + 1]
        parts[after] = parts[after][np.abs(parts[after] - middle).argmin() :]
    places = np.concatenate(parts)
    smooth = scipy.ndimage.gaussian_filter1d(places, 2, mode="wrap" if closed else "nearest")
    smooth = np.r_[smooth, smooth[0]] if closed else np.r_[places[0], smooth[2:-2], places[-1]]
    along = np.r_[0, np.cumsum(np.abs(np.diff(smooth)))]
    stations = np.linspace(0, along[-1], max(4, 2 * len(simplified(smooth, 0.8))))
    return np.interp(stations, along, smooth)  # evenly spaced, so that a spline through them does not swing


def simplified(places: Array, tolerance: float) -> Array:
    middle = (
        len(places) // 2
    )  # in two halves, as OpenCV would take a loop for a closed curve and move its start
    halves = (pairs_of(half).astype(np.float32) for half in (places[: middle + 1], places[middle:]))
    if abs(places[0] - places[-1]) > 2 * tolerance or len(places) < 4:
        return places_of(
            cv2.approxPolyDP(pairs_of(places).astype(np.float32), tolerance, False)[:, 0].astype(float)
        )
    first, second = (cv2.approxPolyDP(half, tolerance, False)[:, 0].astype(float) for half in halves)
    return places_of(np.r_[first[:-1], second])
