"""Follows one straight stroke across everything that it meets.

The tracker walks the grey picture in short strides and looks at the cross-section at every pixel:
  clean    the stroke alone, at its own width; only these steer the next stride
  covered  ink, but wider: an outline, hatching, another leader, or the stroke's own dot or arrowhead
  blank    paper
"""

from __future__ import annotations

from dataclasses import dataclass

import cv2
import numpy as np

from arsad.geometry import Array, runs, unit
from arsad.sheet.ink import Ink
from arsad.sheet.scale import Scale

CLEAN, COVERED, BLANK = 0, 1, 2
_WORTH = np.array([1.0, 0.05, -1.2])  # of a pixel in each state
_EDGE_SHARE = 0.36  # of the stroke's own darkness
# In heights of the item number:
_WIDEST_GAP = 0.6  # worn print; anything wider ends the stroke
_STRIDE = (0.7, 3.0)
_STRAY = 0.03  # how far beside the expected line the stroke may be found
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


def strip(image: Array, points: Array, heading: Array, half_width: int) -> Array:
    """The image along a path, one row a point, with the path down the middle column."""
    offsets = np.arange(-half_width, half_width + 1)
    xs = (points[:, :1] - heading[1] * offsets).astype(np.float32)
    ys = (points[:, 1:] + heading[0] * offsets).astype(np.float32)
    x0, y0 = (max(0, int(values.min()) - 1) for values in (xs, ys))
    part = image[y0 : max(0, int(ys.max()) + 3), x0 : max(0, int(xs.max()) + 3)]
    return cv2.remap(part, xs - x0, ys - y0, cv2.INTER_LINEAR) if part.size else np.zeros(xs.shape, image.dtype)


def follow(ink: Ink, scale: Scale, start: Array, towards: Array, *, height: float, bridge: bool = True) -> Track | None:
    """Track the stroke that runs from `start` through `towards`, over small gaps if `bridge`; None if there is none."""
    heading, known = unit(towards - start), float(np.hypot(*(towards - start)))
    width, threshold = _measure_stroke(ink, scale, start, heading, min(known, 4 * height))
    slack = max(1, round(0.3 * width), round(_STRAY * height))
    points, states, centres = np.empty((0, 2)), np.empty(0, np.intp), np.empty((0, 2))
    at, best = start, 0
    while len(points) < min(30000, float(np.hypot(*ink.mask.shape))):
        stride = int(np.clip(len(points) / 2, _STRIDE[0] * height, _STRIDE[1] * height)) + 2
        ahead = at + np.outer(np.arange(stride), heading)
        widths, offsets = _cross_sections(strip(ink.darkness, ahead, heading, int(1.5 * width) + slack + 3), threshold, slack)
        clean = (widths <= 1.3 * width + 1.2) & (np.abs(offsets) <= slack + 0.3)
        points = np.vstack([points, ahead])
        states = np.r_[states, np.where(widths == 0, BLANK, np.where(clean, CLEAN, COVERED))]
        centres = np.vstack([centres, ahead + np.outer(offsets, (-heading[1], heading[0]))])
        best, ended = _best_end(states, height, _WIDEST_GAP * height if bridge else 2, 2 * slack + width + 2)
        if ended:
            break
        at, heading = _steer(centres, states, ahead[-1] + heading, heading, height, known)
    if best < 2:
        return None
    blank = np.flatnonzero((states[best:-1] == BLANK) & (states[best + 1 :] == BLANK))
    stop = best + int(blank[0]) if len(blank) else len(states)
    return Track(points, states, stop, width, threshold)


def _measure_stroke(ink: Ink, scale: Scale, start: Array, heading: Array, length: float) -> tuple[float, float]:
    half = int(scale.thick) + 3
    across = strip(ink.darkness, start + np.outer(np.arange(int(length) + 1), heading), heading, half)
    peak = float(np.percentile(across[:, half - 1 : half + 2].max(axis=1), 40))
    threshold = max(_EDGE_SHARE * peak, 0.6 * ink.floor)
    widths, _ = _cross_sections(across, threshold, 1)
    width = float(np.percentile(widths[widths > 0], 30)) if widths.any() else scale.thin
    return min(width, 1.3 * scale.thick + 1), threshold


def _cross_sections(across: Array, threshold: float, slack: int) -> tuple[Array, Array]:
    """Width and centre of the run of ink nearest the middle of each row; width 0 where there is none."""
    inked, middle = across > threshold, across.shape[1] // 2
    order = np.array(sorted(range(middle - slack, middle + slack + 1), key=lambda column: abs(column - middle)))
    hit = order[inked[:, order].argmax(axis=1)]
    run_number = np.cumsum(~inked, axis=1)
    own = inked & (run_number == run_number[np.arange(len(hit)), hit][:, None])
    own &= inked[:, order].any(axis=1)[:, None]
    weights = own * across.astype(np.float32)
    offsets = weights @ (np.arange(across.shape[1]) - middle) / np.maximum(weights.sum(axis=1), 1)
    return own.sum(axis=1), offsets


def _best_end(states: Array, height: float, widest_gap: float, crossing: float) -> tuple[int, bool]:
    """Up to where following has paid best, and whether there is no point in going on."""
    lead = min(int(np.argmax(states != BLANK)), int(0.3 * height))
    worth = _WORTH[states]
    inked = runs(states != BLANK)
    for start, stop in inked[(inked[:, 1] - inked[:, 0] <= crossing) & (inked[:, 0] > lead)]:
        worth[start:stop] = 0  # hatching beyond the end looks clean for a moment as it is crossed
    worth = np.cumsum(worth)
    gaps = runs(states == BLANK)
    too_wide = gaps[gaps[:, 1] - gaps[:, 0] > widest_gap]
    too_wide = too_wide[too_wide[:, 1] > lead]
    reach = int(too_wide[0, 0]) if len(too_wide) else len(states)
    if reach <= lead:
        return 0, True
    best = lead + int(worth[lead:reach].argmax())
    return best, reach < len(states) or worth[best] - worth[-1] > -_WORTH[BLANK] * 1.5 * _WIDEST_GAP * height


def _steer(centres: Array, states: Array, at: Array, heading: Array, height: float, known: float) -> tuple[Array, Array]:
    clean = states == CLEAN
    # Where a crossing stroke comes or goes, it pulls the centre aside.
    steady = np.flatnonzero(clean[:-4] & clean[1:-3] & clean[2:-2] & clean[3:-1] & clean[4:]) + 2
    steady = steady[-int(_MEMORY * height) :]
    if len(steady) < 0.3 * height + 2:
        return at, heading
    middle = centres[steady].mean(axis=0)
    if steady[-1] - steady[0] >= min(0.7 * known, 6 * height):
        dx, dy, x, y = cv2.fitLine(centres[steady].astype(np.float32), cv2.DIST_HUBER, 0.5, 0.01, 0.001).ravel()
        fitted, middle = np.array([dx, dy], float), np.array([x, y], float)
        heading = fitted if fitted @ heading > 0 else -fitted
    return middle + ((at - middle) @ heading) * heading, heading
