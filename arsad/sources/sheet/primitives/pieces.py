"""Initial primitives.

chain: skeleton pixels from one junction or free end to the next, in order.
piece: a straight stretch of a chain, in one of the four direction classes.
"""

from __future__ import annotations

from dataclasses import dataclass

import cv2
import numpy as np

from arsad.geometry import Array
from arsad.imaging.thin import neighbour_codes
from arsad.sources.sheet.primitives.features import FEATURES

_MIN_CHAIN = 4  # pixels: a shorter one has no direction


@dataclass(frozen=True)
class Pieces:
    points: Array  # (m, 2) pixels of all chains, end to end
    first: Array  # for each piece, its first and last index into `points`
    last: Array
    chain: Array
    direction_class: Array  # index into features.CLASSES

    def __len__(self) -> int:
        return len(self.first)

    @property
    def ends(self) -> Array:
        return self.points[np.column_stack([self.first, self.last])]

    def sums(self, values: Array) -> Array:
        """Per-pixel values added up over each piece."""
        return _sums(values, self.first, self.last)


def find_pieces(skeleton: Array, *, tolerance: float) -> Pieces:
    """Cut the skeleton at its junctions, and again wherever it bends by more than `tolerance` pixels."""
    places = np.flatnonzero(skeleton.view(bool))
    chains = skeleton.copy()
    chains.ravel()[places[np.bitwise_count(neighbour_codes(skeleton, places)) > 2]] = 0
    paths = _ordered_chains(chains)
    if not paths:
        none = np.empty(0, np.intp)
        return Pieces(np.empty((0, 2)), none, none, none, none)
    points = np.concatenate(paths)
    sizes = np.array([len(path) for path in paths])
    stops = np.cumsum(sizes)
    first, last = _split_at_bends(points.astype(float), stops - sizes, stops - 1, tolerance)
    codes = neighbour_codes(chains, points[:, 1].astype(np.intp) * chains.shape[1] + points[:, 0])
    votes = _sums(FEATURES[codes], first, last)
    return Pieces(points.astype(float), first, last, np.searchsorted(stops, last, "right"), votes.argmax(1))


def with_lines(pieces: Pieces, ends: Array) -> Pieces:
    """And one more for each of these lines."""
    ways = ends[:, 1] - ends[:, 0]
    sizes = np.abs(ways).max(axis=1).astype(int) + 1
    points = [np.linspace(a, b, size) for (a, b), size in zip(ends, sizes, strict=True)]
    stops = len(pieces.points) + np.cumsum(sizes)
    return Pieces(
        np.concatenate([pieces.points, *points]),
        np.r_[pieces.first, stops - sizes],
        np.r_[pieces.last, stops - 1],
        np.r_[pieces.chain, pieces.chain.max(initial=0) + 1 + np.arange(len(ends))],
        np.r_[
            pieces.direction_class, np.rint(np.arctan2(-ways[:, 1], ways[:, 0]) * 4 / np.pi).astype(int) % 4
        ],
    )


def _sums(values: Array, first: Array, last: Array) -> Array:
    padded = np.concatenate([values, values[:1]]).astype(float)
    return np.add.reduceat(padded, np.column_stack([first, last + 1]).ravel())[::2]


def _ordered_chains(chains: Array) -> list[Array]:
    contours, hierarchy = cv2.findContours(chains, cv2.RETR_CCOMP, cv2.CHAIN_APPROX_NONE)
    paths = []
    for contour, (_, _, hole, parent) in zip(contours, hierarchy[0] if contours else (), strict=True):
        if parent >= 0 or len(contour) < 2 * _MIN_CHAIN - 2:
            continue
        path = contour[:, 0]
        if hole < 0:  # the contour of an open chain runs there and back; it turns round at an end
            turns = np.flatnonzero((path[:-2] == path[2:]).all(axis=1))
            start = turns[0] + 1 if len(turns) else 0
            path = np.concatenate([path[start:], path[:start]])[: len(path) // 2 + 1]
        paths.append(path)
    return paths


def _split_at_bends(points: Array, first: Array, last: Array, tolerance: float) -> tuple[Array, Array]:
    """Douglas-Peucker on all chains at once, one level of recursion a turn."""
    straight = []
    while len(first):
        sizes = last - first + 1
        starts = np.cumsum(sizes) - sizes
        owner = np.repeat(np.arange(len(first)), sizes)
        index = np.arange(sizes.sum()) + (first - starts)[owner]
        chord = points[last] - points[first]
        offset = points[index] - points[first][owner]
        share = (offset * chord[owner]).sum(1) / np.maximum((chord**2).sum(1), 1e-9)[owner]
        away = np.hypot(*(offset - np.clip(share, 0, 1)[:, None] * chord[owner]).T)
        worst = np.maximum.reduceat(away, starts)
        corner = np.maximum.reduceat(np.where(away == worst[owner], index, 0), starts)
        bent = worst > tolerance
        straight.append(np.column_stack([first[~bent], last[~bent]]))
        first, last = np.r_[first[bent], corner[bent]], np.r_[corner[bent], last[bent]]
    spans = np.concatenate(straight)
    spans = spans[np.argsort(spans[:, 0])]
    return spans[:, 0], spans[:, 1]
