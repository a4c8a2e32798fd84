"""The ways in which a tracked stroke may end: in a dot, a ring, an arrowhead, or bare."""

from __future__ import annotations

import math
from dataclasses import dataclass

import cv2
import numpy as np

from arsad.geometry import Array, runs
from arsad.sources.assembly.callouts.hypotheses import EndShape
from arsad.sources.assembly.leaders.tracker import CLEAN, Track, strip
from arsad.sources.sheet.ink import Ink

# Lengths are in heights of the item number.
_ARROW_LENGTHS = (0.3, 0.4, 0.52, 0.66, 0.82, 1.0, 1.25, 1.55)
_ARROW_HALF_ANGLES = (5, 7.5, 10, 14, 20, 28)  # degrees
_MIN_ARROW_FIT = 0.52
_MIN_ROUNDNESS = 0.42
_CLEARLY_ROUND = 0.68
_SLIMMEST_DOT = 1.9  # a mark longer than this many widths is an arrowhead
_LARGEST_DOT = 0.5  # radius
_LINE_BEYOND = 3.0  # with more clean line than this behind it, a mark is not looked at
_PAST_THE_STOP = 0.5  # worn print may part a dot from its leader
_MAX_RIVALS = 2  # of each shape


@dataclass(frozen=True)
class End:
    shape: EndShape
    index: int  # pixels along the track
    fit: float  # how well the ink has that shape, 0..1
    size: float = 0.0  # pixels: a dot's diameter, an arrowhead's length

    @property
    def past(self) -> int:
        """The first entry of the track that is no longer part of this end."""
        return self.index + (math.ceil(self.size / 2) if self.shape in ("dot", "ring") else 0)


@dataclass(frozen=True)
class Approach:
    """The ink round the last part of a track, straightened: row 0 is entry `first` of the track."""

    inked: Array
    first: int
    stop: int  # the row at which the track stops
    width: float
    height: float

    @property
    def middle(self) -> int:
        return self.inked.shape[1] // 2


def approach_of(ink: Ink, track: Track, *, height: float) -> Approach:
    clean_beyond = np.cumsum(track.states[: track.stop][::-1] == CLEAN)[::-1]
    first = max(0, int(np.argmax(clean_beyond <= _LINE_BEYOND * height) - 2 * _ARROW_LENGTHS[-1] * height))
    beyond = track.points[track.stop - 1] + np.outer(np.arange(1, int(1.3 * height) + 4), track.heading)
    points = np.vstack([track.points[first : track.stop], beyond])
    grey = strip(ink.darkness, points, track.heading, int(0.8 * height + track.width) + 3)
    nearby = cv2.dilate(grey, np.ones((5, 5), np.uint8))
    inked = (grey > np.maximum(track.threshold, 0.45 * nearby)).view(np.uint8)
    return Approach(inked, first, track.stop - first, track.width, height)


def find_ends(track: Track, approach: Approach) -> list[End]:
    marks = [*_dots(approach), *_ring(approach)]
    round_marks = [mark for mark in marks if mark.fit >= _CLEARLY_ROUND]
    # The front of a dot tapers too, but an arrowhead is far longer than it is wide.
    marks += [
        arrow
        for arrow in _arrows(approach)
        if not any(abs(arrow.index - m.index) < arrow.size < _SLIMMEST_DOT * m.size for m in round_marks)
    ]
    placed = [End(mark.shape, mark.index + approach.first, mark.fit, mark.size) for mark in marks]
    return [_bare_end(track, approach.height), *(end for end in placed if end.index > 0.35 * approach.height)]


def _bare_end(track: Track, height: float) -> End:
    clean = np.flatnonzero(track.states[: track.stop] == CLEAN)
    last_clean = int(clean[-1]) if len(clean) else 0
    # Where the stroke runs into other ink it ends somewhere in there: the longer that ink, the less is known.
    hidden = track.stop - 1 - last_clean
    index = last_clean + min(hidden / 2, 0.6 * height)
    return End("bare", int(np.clip(index, 1, track.stop - 1)), 1 / (1 + hidden / height))


def _dots(approach: Approach) -> list[End]:
    inked, width = approach.inked, approach.width
    radii = cv2.distanceTransform(inked, cv2.DIST_L2, cv2.DIST_MASK_PRECISE) - 0.5
    aside = np.abs(np.arange(inked.shape[1]) - approach.middle)
    radii *= aside <= np.maximum(width / 2 + 0.5, 0.6 * radii)
    along = radii.max(axis=1)
    peak = along == cv2.dilate(along[:, None], np.ones((2 * int(width) + 5, 1), np.uint8))[:, 0]
    peak &= (along >= 0.75 * width + 0.4) & (along <= _LARGEST_DOT * approach.height + width / 2)
    angles = np.linspace(0, 2 * math.pi, 32, endpoint=False)
    dots = []
    for start, stop in runs(peak[: approach.stop + int(_PAST_THE_STOP * approach.height)]):
        index = int(start + stop - 1) // 2
        radius = float(along[index])
        reach = 1.25 * radius + 1.5
        rows = np.clip(np.rint(index + reach * np.sin(angles)).astype(int), 0, len(inked) - 1)
        columns = np.rint(radii[index].argmax() + reach * np.cos(angles)).astype(int)
        roundness = 1 - float(inked[rows, np.clip(columns, 0, inked.shape[1] - 1)].mean())
        if roundness >= (_MIN_ROUNDNESS if index < approach.stop else 0.75):
            dots.append(End("dot", index, roundness, 2 * radius))
    return dots[-1:] + sorted(dots[:-1], key=lambda dot: -dot.fit * dot.size)[: _MAX_RIVALS - 1]


def _ring(approach: Approach) -> list[End]:
    """A small round hole right where the stroke stops."""
    first = max(0, approach.stop - int(approach.height))
    count, _, holes, middles = cv2.connectedComponentsWithStats(1 - approach.inked[first:], connectivity=4)
    for (_, _, width, length, area), (x, y) in zip(holes[1:count], middles[1:], strict=True):
        centred = (
            abs(x - approach.middle) <= 0.25 * width + 1 and abs(first + y - approach.stop) <= 0.8 * length
        )
        round_ = 0.75 < width / length < 1.33 and 0.66 < area / (width * length) < 0.9
        if centred and round_ and 3 <= width <= 0.7 * _LARGEST_DOT * approach.height:
            return [End("ring", round(first + y), 0.8, float(width + 2 * approach.width))]
    return []


def _arrows(approach: Approach) -> list[End]:
    """Slide two barbs along the stroke: ink on both, paper just outside them and right behind them."""
    height, middle, edge = approach.height, approach.middle, approach.width / 2
    shapes = [
        (share * height, math.tan(math.radians(a))) for share in _ARROW_LENGTHS for a in _ARROW_HALF_ANGLES
    ]
    shapes = [(length, slope) for length, slope in shapes if edge + 1 <= length * slope <= 0.55 * height]
    if not shapes:
        return []
    length, slope = np.array(shapes).T[:, :, None]
    behind = int(1.5 * length.max() + edge) + 4
    columns = np.pad(approach.inked, ((behind, 0), (0, 0))).T
    count = min(approach.stop + int(0.2 * height), len(approach.inked))
    folded = np.lib.stride_tricks.sliding_window_view(columns[middle:] + columns[middle::-1], count, axis=1)

    def inked(back: Array, out: Array) -> Array:
        """For each shape and each place of its point: the share of ink at these places, on both sides."""
        back, out = np.broadcast_arrays(back, out)
        rows, starts = np.minimum(np.rint(out).astype(int), middle), behind - np.rint(back).astype(int)
        return folded[rows, starts].sum(axis=1, dtype=np.float32) / (2 * back.shape[1])

    backs, flanks = np.linspace(0.4, 0.96, 7) * length, np.linspace(0.2, 0.96, 8) * length
    barbs = inked(backs, np.maximum(backs * slope, (edge + 1) * (backs > 0.75 * length)))
    beside = inked(flanks, flanks * slope * 1.1 + edge + 1.6)
    rear = inked(np.array([1.06, 1.15, 1.3]) * length + edge + 1, length * slope + 0.5)
    fits = barbs**2 * (1 - 0.85 * beside) * (1 - 0.6 * rear) * np.minimum(1, 0.8 + 0.012 * length / edge)
    best, arrows = fits.max(axis=0), list[End]()
    while len(arrows) <= _MAX_RIVALS:
        if len(arrows) == _MAX_RIVALS:  # crossings on the way must not crowd out one at the very end
            best[: max(0, approach.stop - int(0.5 * height))] = 0
        if best.max() < _MIN_ARROW_FIT:
            break
        index = int(best.argmax())
        size = float(length[fits[:, index].argmax(), 0])
        arrows.append(End("arrow", _point_of(index, size, approach), float(best[index]), size))
        best[max(0, index - int(size)) : index + int(size)] = 0
    return arrows


def _point_of(index: int, length: float, approach: Approach) -> int:
    """A slim arrowhead's barbs place its point only roughly; it is where an edge crosses or the ink stops."""
    inked, middle = approach.inked, approach.middle
    out = min(int(approach.width + 0.15 * length) + 1, middle)
    last = approach.stop - 1 - int(approach.width / 2)
    rows = np.arange(max(1, index - int(0.15 * length)), min(last, index + int(0.45 * length)))
    crossed = rows[
        (inked[rows, middle - out : middle].all(axis=1) | inked[rows, middle : middle + out].all(axis=1))
    ]
    if len(crossed):
        return int(crossed[np.abs(crossed - index).argmin()])
    return max(1, last) if last - index <= 0.45 * length else index
