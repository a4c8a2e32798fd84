"""Arrowheads at the ends of straight lines: filled, hollow or open, by their outer edges alone."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import product

import numpy as np

from arsad.geometry import Array, sample

_HEADS = 0.24 * 1.25 ** np.arange(11)  # lengths, in text heights
_SLIMNESS = (0.09, 0.13, 0.18, 0.25, 0.35, 0.5, 0.65)  # half the width over the length
_TIPS = np.array([-0.3, -0.15, 0, 0.15, 0.3, 0.5, 0.75, 1.0])  # beyond the line's end, in lengths of the head
_ALONG = np.array([0.3, 0.45, 0.6, 0.75, 0.9])  # of the head, from its tip
_SIDES = np.array([1, -1])[:, None]
_LEAST_BARB = 1.4  # pixels by which it stands out from the shaft
LEAST_FIT = 0.83


@dataclass(frozen=True, eq=False)
class Arrow:
    tail: Array
    tip: Array
    head: float  # its length
    half_width: float
    fit: float


def arrows_on(mask: Array, ends: Array, text_height: float) -> list[Arrow | None]:
    """For lines of shape (n, 2, 2): the arrow, if there is one, whose head is at each one's second end."""
    found: list[Arrow | None] = [None] * len(ends)
    lengths = np.hypot(*(ends[:, 1] - ends[:, 0]).T)
    ways = (ends[:, 1] - ends[:, 0]) / np.maximum(lengths, 1e-6)[:, None]
    shafts = _half_widths(mask, ends, ways, text_height)
    likely = np.flatnonzero(_widens(mask, ends[:, 1], ways, shafts, text_height))
    head, slim, tip = np.array([*product(_HEADS * text_height, _SLIMNESS, _TIPS)]).T
    line, shape = np.nonzero((head * slim >= _LEAST_BARB) & (lengths[likely, None] > (1.15 - tip) * head))
    line, head, barb, tip = likely[line], head[shape], (head * slim)[shape], (head * tip)[shape]
    tips = ends[line, 1] + ways[line] * tip[:, None]
    fits = _fits(mask, tips, ways[line], shafts[line], head, barb)
    for n in np.flatnonzero(fits >= LEAST_FIT)[
        np.argsort((fits + 0.01 * np.log(head * barb))[fits >= LEAST_FIT])
    ]:
        tail = ends[line[n], 0] - ways[line[n]] * shafts[line[n]]
        found[line[n]] = Arrow(tail, tips[n], head[n], barb[n] + shafts[line[n]], float(fits[n]))
    return found


def _ink(mask: Array, origins: Array, ways: Array, along: Array, across: Array) -> Array:
    """`origins` and `ways` have their x and y first."""
    xs, ys = origins[0] + along * ways[0] - across * ways[1], origins[1] + along * ways[1] + across * ways[0]
    return sample(mask, xs, ys)


def _half_widths(mask: Array, ends: Array, ways: Array, text_height: float) -> Array:
    across = np.arange(-0.3 * text_height, 0.3 * text_height, 0.5)
    reach = np.minimum(np.hypot(*(ends[:, 1] - ends[:, 0]).T), 6 * text_height)[:, None, None]
    along = -reach * np.array([0.45, 0.6, 0.7, 0.8, 0.9])[:, None]
    ink = _ink(mask, ends[:, 1].T[..., None, None], ways.T[..., None, None], along, across)
    return np.maximum(np.sort(ink.sum(axis=2), axis=1)[:, 1] / 4, 0.5)


def _widens(mask: Array, tips: Array, ways: Array, shafts: Array, text_height: float) -> Array:
    """A quick test: near the end there is ink close beside the shaft on both sides, and none far out."""
    along = np.linspace(-2.2, 0.8, 30)[:, None, None] * text_height
    across = (shafts[:, None, None, None] + [1.2, 2.6, 4, 0.8 * text_height]) * _SIDES
    both = _ink(mask, tips.T[..., None, None, None], ways.T[..., None, None, None], along, across).min(axis=2)
    return (both[..., :3].max(axis=2) > both[..., 3]).sum(axis=1) >= 2


def _fits(mask: Array, tips: Array, ways: Array, shafts: Array, heads: Array, barbs: Array) -> Array:
    """For each head that is tried: ink along both edges, and paper beside them and behind them."""
    fits, left = np.zeros(len(tips)), np.arange(len(tips))

    def ink(back: Array, across: Array) -> Array:
        """Both are (trials, places); the result has the two sides between those."""
        origins, heading = tips[left].T[..., None, None], ways[left].T[..., None, None]
        return _ink(mask, origins, heading, -back[:, None], across[:, None] * _SIDES)

    widest = np.maximum(0.75 * shafts + _ALONG[-1] * barbs - 0.6, shafts + 1.1)[:, None]
    reach = np.hstack([widest, np.maximum(widest - 0.25 * barbs[:, None], shafts[:, None] + 1.1)])
    left = left[np.all(ink(_ALONG[-1] * heads[:, None], reach).any(axis=2), axis=1)]
    left = left[~ink(0.25 * heads[left, None], widest[left]).all(axis=(1, 2))]
    head, barb, shaft = heads[left, None], barbs[left, None], shafts[left, None]
    edge, margin = 0.75 * shaft + barb * _ALONG, np.maximum(0.2 * barb, 1.4) + 0.25 * shaft
    inward = (0.4, 1.4, np.maximum(0.3 * barb * _ALONG, 1.4))  # a head that is drawn by hand is lopsided
    edges = np.max([ink(head * _ALONG, edge - each) for each in inward], axis=0).mean(axis=(1, 2))
    beside = ink(head * _ALONG, edge + margin).mean(axis=(1, 2))
    behind = ink(1.2 * head + [2, 4], shaft + np.maximum(0.6 * barb, 1.2)).mean(axis=(1, 2))
    fits[left] = edges * (1 - 0.8 * beside) * (1 - 0.8 * behind)
    return fits
