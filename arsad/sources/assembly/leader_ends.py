"""The ways in which a tracked stroke may end: in a dot, a ring, an arrowhead, or bare."""

from __future__ import annotations

import math
from dataclasses import dataclass

import cv2
import numpy as np

from arsad.geometry import Array, runs
from arsad.sheet.ink import Ink
from arsad.sources.assembly.tracker import BLANK, CLEAN, Track, strip

# Lengths are in heights of the item number.
_ARROW_LENGTHS = (0.3, 0.42, 0.58, 0.8, 1.1, 1.5)
_ARROW_HALF_ANGLES = (5, 7.5, 10, 14, 20, 28)  # degrees
_MIN_ARROW_FIT = 0.55
_MIN_ROUNDNESS = 0.42
_LARGEST_DOT = 0.5  # radius
_MAX_RIVALS = 2  # of each shape


@dataclass(frozen=True)
class End:
    shape: str
    index: int  # into the track
    fit: float  # how well the ink has that shape, 0..1
    size: float = 0.0  # pixels: a dot's diameter, an arrowhead's length

    @property
    def past(self) -> int:
        """The first entry of the track that is no longer part of this end."""
        return self.index + (math.ceil(self.size / 2) if self.shape in ("dot", "ring") else 0)


def find_ends(ink: Ink, track: Track, *, height: float) -> list[End]:
    half = int(0.9 * height + track.width) + 3
    beyond = track.points[track.stop - 1] + np.outer(np.arange(1, half + 1), track.heading)
    grey = strip(ink.darkness, np.vstack([track.points[: track.stop], beyond]), track.heading, half)
    nearby = cv2.dilate(grey, np.ones((5, 5), np.uint8))
    inked = (grey > np.maximum(track.threshold, 0.45 * nearby)).view(np.uint8)
    return [
        _bare_end(track, height),
        *_dots(inked, track, height),
        *_ring(inked, track, height),
        *_arrows(inked, track, height),
    ]


def _bare_end(track: Track, height: float) -> End:
    clean = np.flatnonzero(track.states[: track.stop] == CLEAN)
    last_clean = int(clean[-1]) if len(clean) else 0
    # A stroke that merges with a long line or a solid area is lost from there on.
    index = track.stop - 1 - track.width / 2 if track.stop - last_clean < 1.2 * height else last_clean + track.width
    return End("bare", int(np.clip(index, 1, track.stop - 1)), 1.0)


def _dots(inked: Array, track: Track, height: float) -> list[End]:
    middle, slack = inked.shape[1] // 2, max(1, round(track.width / 2))
    depth = cv2.distanceTransform(inked, cv2.DIST_L2, cv2.DIST_MASK_PRECISE)[: track.stop, middle - slack : middle + slack + 1]
    radii = depth.max(axis=1) - 0.5
    peak = radii == cv2.dilate(radii[:, None], np.ones((2 * slack + 5, 1), np.uint8))[:, 0]
    peak &= (radii >= 0.75 * track.width + 0.4) & (radii <= _LARGEST_DOT * height + track.width / 2)
    angles = np.linspace(0, 2 * math.pi, 32, endpoint=False)
    dots = []
    for start, stop in runs(peak):
        index = int(start + stop - 1) // 2
        radius = float(radii[index])
        reach = 1.3 * radius + 1.5
        rows = np.clip(np.rint(index + reach * np.sin(angles)).astype(int), 0, len(inked) - 1)
        columns = np.rint(middle - slack + depth[index].argmax() + reach * np.cos(angles)).astype(int)
        roundness = 1 - float(inked[rows, np.clip(columns, 0, 2 * middle)].mean())
        if roundness >= _MIN_ROUNDNESS and index > 0.4 * height:
            dots.append(End("dot", index, roundness, 2 * radius))
    last = dots[-1:]
    return last + sorted(dots[:-1], key=lambda dot: -dot.fit * dot.size)[: _MAX_RIVALS - 1]


def _ring(inked: Array, track: Track, height: float) -> list[End]:
    """A small round hole right where the stroke stops."""
    first = max(0, track.stop - int(height))
    count, _, holes, middles = cv2.connectedComponentsWithStats(1 - inked[first:], connectivity=4)
    for (_, _, width, length, area), (x, y) in zip(holes[1:count], middles[1:], strict=True):
        centred = abs(x - inked.shape[1] // 2) <= 0.25 * width + 1 and abs(first + y - track.stop) <= 0.8 * length
        round_ = 0.75 < width / length < 1.33 and 0.66 < area / (width * length) < 0.9
        if centred and round_ and 4 <= width <= 2 * _LARGEST_DOT * height:
            return [End("ring", round(first + y), 0.8, float(width + 2 * track.width))]
    return []


def _arrows(inked: Array, track: Track, height: float) -> list[End]:
    """Slide two barbs along the stroke: ink on both, paper just outside them and behind them."""
    middle, behind = inked.shape[1] // 2, int(2 * _ARROW_LENGTHS[-1] * height) + 4
    columns = np.pad(inked, ((behind, 0), (0, 0))).T.astype(np.float32)
    count = min(track.stop + int(0.2 * height), len(inked))

    def both_sides(back: float, out: float) -> Array:
        start, offset = behind - round(back), min(round(out), middle)
        return columns[middle - offset, start : start + count] + columns[middle + offset, start : start + count]

    best, lengths = np.zeros(count), np.zeros(count)
    edge = track.width / 2
    for length in (share * height for share in _ARROW_LENGTHS):
        for slope in (math.tan(math.radians(angle)) for angle in _ARROW_HALF_ANGLES):
            if not edge + 1.0 <= length * slope <= 0.6 * height:
                continue
            backs = np.linspace(0.45, 0.95, 6) * length
            barbs = sum(both_sides(back, max(back * slope, (edge + 1) * (back > 0.7 * length))) for back in backs) / 12
            beside = sum(both_sides(back, back * slope * 1.1 + edge + 1.6) for back in np.r_[0.25 * length, backs]) / 14
            rear = sum(both_sides(share * length + edge + 1, length * slope + 0.5) for share in (1.2, 1.35, 1.5)) / 6
            fit = barbs**2 * (1 - beside) * (1 - 0.6 * rear) * min(1, 0.85 + 0.02 * length / track.width)
            lengths[fit > best] = length
            best = np.maximum(best, fit)
    best[: int(0.3 * height)] = 0
    arrows = []
    while len(arrows) < _MAX_RIVALS and best.max() >= _MIN_ARROW_FIT:
        index = int(best.argmax())
        length = float(lengths[index])
        arrows.append(End("arrow", _point_of(index, length, inked, track), float(best[index]), length))
        best[max(0, index - int(length)) : index + int(length)] = 0
    return arrows


def _point_of(index: int, length: float, inked: Array, track: Track) -> int:
    """A slim arrowhead's barbs place its point only roughly; it is where the ink stops or an edge crosses."""
    if track.stop - index <= 0.6 * length:
        return max(1, track.stop - 1 - int(track.width / 2))
    middle, out = inked.shape[1] // 2, int(track.width + 0.15 * length) + 1
    rows = np.arange(max(1, index - int(0.2 * length)), min(track.stop, index + int(0.6 * length)))
    crossed = rows[(inked[rows, middle - out] | inked[rows, middle + out]) & (track.states[rows] != BLANK) > 0]
    return int(crossed[np.abs(crossed - index).argmin()]) if len(crossed) else index
