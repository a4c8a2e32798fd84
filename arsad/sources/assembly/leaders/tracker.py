"""Follows one straight stroke across everything that it meets.

The tracker walks the grey picture in short strides and looks at the cross-section at every pixel:
  clean    the stroke alone, at its own width
  covered  ink, but wider: an outline, hatching, another leader, or the stroke's own dot or arrowhead
  blank    paper, or paler than this stroke ever is
"""

from __future__ import annotations

from dataclasses import dataclass

import cv2
import numpy as np

from arsad.geometry import Array, runs, unit
from arsad.sources.sheet.ink import Ink
from arsad.sources.sheet.scale import Scale

CLEAN, COVERED, BLANK = 0, 1, 2
_WORTH = np.array([1.0, 0.05, -1.0])  # of a pixel in each state
_EDGE_SHARE = 0.4  # of the stroke's own darkness
_PALEST_SHARE = 0.7  # of the stroke's palest stretch
_LONGEST = 30000  # pixels; OpenCV samples no longer strip
_PENS_HIGH = 14  # ISO 3098 type A; larger numbers say nothing about the leader
# In heights of the item number:
_WIDEST_GAP = 0.6  # worn print; anything wider ends the stroke
_FIRST_GAP = 1.0  # clean stroke that must follow to excuse the first gap; each later gap needs less
_FADED_GAP = 0.3  # the same where the stroke just fades, and has not stopped at a mark or an edge
_STRIDE = (0.7, 3.0)
_STRAY = 0.035  # how far beside the expected line the stroke may be found
_MEMORY = 8.0  # the stretch that steers, short enough to follow the bow of a scanned sheet


@dataclass(frozen=True)
class Track:
    """One entry a pixel. `stop` is the first entry past the stroke's ink."""

    points: Array
    states: Array
    stop: int
    width: float
    threshold: float

    @property
    def heading(self) -> Array:
        return unit(self.points[max(1, self.stop - 1)] - self.points[0])


@dataclass(frozen=True)
class _Pen:
    width: float
    edge: float  # the darkness at which its width is measured
    palest: float  # below this, it is not there
    slack: int


def strip(image: Array, points: Array, heading: Array, half_width: int) -> Array:
    """The image along a path, one row a point, with the path down the middle column."""
    offsets = np.arange(-half_width, half_width + 1)
    xs = (points[:, :1] - heading[1] * offsets).astype(np.float32)
    ys = (points[:, 1:] + heading[0] * offsets).astype(np.float32)
    x0, y0 = (max(0, int(values.min()) - 1) for values in (xs, ys))
    part = image[y0 : max(0, int(ys.max()) + 3), x0 : max(0, int(xs.max()) + 3)]
    if not part.size:
        return np.zeros(xs.shape, image.dtype)
    return cv2.remap(part, xs - x0, ys - y0, cv2.INTER_LINEAR)


def follow(
    ink: Ink, scale: Scale, start: Array, towards: Array, *, height: float, bridge: bool
) -> Track | None:
    """Track the stroke from `start` through `towards`, over small gaps if `bridge`; None if there is none."""
    heading, known = unit(towards - start), float(np.hypot(*(towards - start)))
    pen = _measure_pen(
        ink, scale, start + np.outer(np.arange(int(min(known, 6 * height)) + 1), heading), heading, height
    )
    points, states, centres = np.empty((0, 2)), np.empty(0, np.intp), np.empty((0, 2))
    at, best, ended, slims = start, 0, False, np.empty(0, bool)
    while not ended and len(points) < _LONGEST:
        stride = int(np.clip(len(points) / 2, _STRIDE[0] * height, _STRIDE[1] * height)) + 2
        ahead = at + np.outer(np.arange(stride), heading)
        seen, offsets, slim = _look(
            strip(ink.darkness, ahead, heading, int(1.5 * pen.width) + pen.slack + 3), pen
        )
        points, states = np.vstack([points, ahead]), np.r_[states, seen]
        slims = np.r_[slims, slim]
        centres = np.vstack([centres, ahead + np.outer(offsets, (-heading[1], heading[0]))])
        best, ended = _best_end(states, pen, height, _WIDEST_GAP * height if bridge else 2)
        at, heading = _steer(centres, slims, ahead[-1] + heading, heading, height, known)
    if best < 2:
        return None
    blank = np.flatnonzero(states[best:] == BLANK)
    return Track(points, states, best + int(blank[0]) if len(blank) else len(states), pen.width, pen.edge)


def _measure_pen(ink: Ink, scale: Scale, known: Array, heading: Array, height: float) -> _Pen:
    half = int(scale.thick) + 3
    across = strip(ink.darkness, known, heading, half)
    ridge = across[:, half - 1 : half + 2].max(axis=1)
    pale, usual = np.percentile(ridge, [8, 40])
    edge = max(_EDGE_SHARE * usual, 0.6 * ink.floor)
    widths, _ = _cross_sections(across, np.full(len(across), edge), 1)
    width = min(
        float(np.percentile(widths[widths > 0], 30)) if widths.any() else scale.thin, 1.3 * scale.thick + 1
    )
    # A hairline is paler wherever it falls between two rows of pixels.
    palest = np.clip(_PALEST_SHARE * pale, 0.8 * edge, (0.62 if width > 2 else 0.42) * usual + 1)
    return _Pen(width, float(edge), float(palest), max(1, round(0.3 * width), round(_STRAY * height)))


def _look(across: Array, pen: _Pen) -> tuple[Array, Array, Array]:
    """The state of each cross-section, how far aside its centre lies, and whether it may steer."""
    middle = across.shape[1] // 2
    ridge = across[:, middle - pen.slack : middle + pen.slack + 1].max(axis=1)
    widths, offsets = _cross_sections(across, np.minimum(pen.edge, 0.7 * ridge), pen.slack)
    clean = (widths <= 1.3 * pen.width + 1.2) & (np.abs(offsets) <= pen.slack + 0.3 * pen.width)
    slim = (ridge >= pen.palest) & (widths <= 1.55 * pen.width + 1.4)  # a pen does not keep its width
    return np.where(ridge < pen.palest, BLANK, np.where(clean, CLEAN, COVERED)), offsets, slim


def _cross_sections(across: Array, thresholds: Array, slack: int) -> tuple[Array, Array]:
    """Width and centre of the run of ink nearest the middle of each row; width 0 where there is none."""
    inked, middle = across > thresholds[:, None], across.shape[1] // 2
    order = middle + np.array(sorted(range(-slack, slack + 1), key=abs))
    hit = order[inked[:, order].argmax(axis=1)]
    run_number = np.cumsum(~inked, axis=1)
    own = inked & (run_number == run_number[np.arange(len(hit)), hit][:, None])
    own &= np.any(inked[:, order], axis=1, keepdims=True)
    weights = own * across.astype(np.float32)
    offsets = weights @ (np.arange(across.shape[1]) - middle) / np.maximum(weights.sum(axis=1), 1)
    return own.sum(axis=1), offsets


def _best_end(states: Array, pen: _Pen, height: float, widest_gap: float) -> tuple[int, bool]:
    """Up to where following has paid best, and whether there is no point in going on."""
    lead = min(int(np.argmax(states != BLANK)), int(0.3 * height))
    worth = _WORTH[states]
    inked, gaps = runs(states != BLANK), runs(states == BLANK)
    gaps = gaps[gaps[:, 1] > lead]
    for start, stop in inked[(inked[:, 1] - inked[:, 0] <= 2 * pen.slack + pen.width) & (inked[:, 0] > lead)]:
        worth[start:stop] *= 0.3  # hatching beyond the end looks clean for a moment as it is crossed
    faded = (states[np.maximum(gaps[:, :1] - np.arange(1, int(pen.width) + 4), 0)] != COVERED).all(axis=1)
    price = np.where(faded, _FADED_GAP, _FIRST_GAP) * min(height, _PENS_HIGH * pen.width)
    worth[gaps[:, 0]] -= price / np.arange(1, len(gaps) + 1) ** 2
    worth = np.cumsum(worth)
    too_wide = gaps[gaps[:, 1] - gaps[:, 0] > widest_gap]
    reach = int(too_wide[0, 0]) if len(too_wide) else len(states)
    if reach <= lead:
        return 0, True
    best = lead + int(worth[lead:reach].argmax())
    return best, reach < len(states) or worth[best] - worth[-1] > (1.6 * _FIRST_GAP + _WIDEST_GAP) * height


def _steer(
    centres: Array, clean: Array, at: Array, heading: Array, height: float, known: float
) -> tuple[Array, Array]:
    # Where a crossing stroke comes or goes, it pulls the centre aside.
    steady = np.flatnonzero(clean[:-4] & clean[1:-3] & clean[2:-2] & clean[3:-1] & clean[4:]) + 2
    steady = steady[-int(_MEMORY * height) :]
    if len(steady) < 0.3 * height + 2:
        return at, heading
    middle = centres[steady].mean(axis=0)
    if steady[-1] - steady[0] >= min(0.7 * known, 4 * height):
        fit = cv2.fitLine(centres[steady].astype(np.float32), cv2.DIST_HUBER, 0.5, 0.01, 0.001).ravel()
        fitted, middle = fit[:2].astype(float), fit[2:].astype(float)
        heading = fitted if fitted @ heading > 0 else -fitted
    return middle + ((at - middle) @ heading) * heading, heading
