"""The geometry of what may carry an item number: shelves, balloons and other outlines, and line ends.

Lengths are in heights of the number.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import cv2
import numpy as np

from arsad.geometry import Array, Box, bounds, centre, contains, grown, runs, sample, unit, window
from arsad.sources.sheet.primitives.arcs import Arc
from arsad.sources.sheet.text.words import blob_under, without_lines
from arsad.sources.sheet.workspace import Workspace

_SHELF_DROP = 1.1  # how far below its number a shelf may lie
_SHELF_OVERHANG = 3.0  # and how far it may run on, on its shorter side
_BARE_GAP = 1.6  # between a bare number and the start of its leader


@dataclass(frozen=True)
class Carrier:
    """`outline` is a balloon's ring, a shelf's two ends from left to right, or a bare word's corners."""

    outline: Array
    height: float
    line: int | None = None  # the primitive that a shelf was seen in


def shelf_under(work: Workspace, box: Box, *, touching: bool) -> Carrier | None:
    if touching and (shelf := _shelf_in_pixels(work, box, box[3] - work.scale.thick)):
        return shelf
    x0, y0, x1, y1 = box
    lines, height = work.lines, y1 - y0
    left, top, right, bottom = lines.boxes.T
    drop = (top + bottom) / 2 - y1
    under = lines.horizontal & (bottom - top < 0.4 * height) & (lines.lengths > 0.6 * height)
    under &= (drop > -0.02 * height) & (drop < _SHELF_DROP * height)
    under &= np.minimum(right, x1) - np.maximum(left, x0) > 0.5 * (x1 - x0)
    under &= np.minimum(x0 - left, right - x1) < _SHELF_OVERHANG * height
    if not under.any():
        return _shelf_in_pixels(work, box, y1)
    index = int(np.flatnonzero(under)[drop[under].argmin()])
    return Carrier(lines.ends[index][np.argsort(lines.ends[index][:, 0])], height, index)


def _shelf_in_pixels(work: Workspace, box: Box, below: float) -> Carrier | None:
    """A shelf that is not one primitive, because its number touches it or its leader is nearly level."""
    x0, y0, x1, y1 = box
    height, reach = y1 - y0, (_SHELF_OVERHANG + 1) * (y1 - y0)
    rows, columns = window((x0 - reach, below, x1 + reach, y1 + _SHELF_DROP * height), work.ink.mask.shape)
    area = work.ink.mask[rows, columns]
    own = area[:, round(x0) - columns.start : round(x1) - columns.start]
    bands = runs(own.mean(axis=1) > 0.85) if own.size else np.empty(0)
    if not len(bands) or bands[0][1] - bands[0][0] > 2 * work.scale.thick:
        return None
    top, bottom = bands[0]
    stretches = runs(area[top:bottom].mean(axis=0) >= 0.5) + columns.start
    left, right = stretches[(np.minimum(stretches[:, 1], x1) - np.maximum(stretches[:, 0], x0)).argmax()]
    if right - left < 0.9 * height or min(x0 - left, right - x1) > _SHELF_OVERHANG * height:
        return None
    y = rows.start + (top + bottom - 1) / 2
    return Carrier(np.array([(left, y), (right - 1, y)], float), height)


def free_ends(work: Workspace, ends: Array, height: float) -> int:
    """How many ends of a shelf stop in clear paper."""
    across = np.arange(-int(0.2 * height), int(0.2 * height) + 1)
    xs, ys = np.linspace(ends[0], ends[1], 9).T[:, :, None]
    own_width = np.median(sample(work.ink.mask, xs + 0 * across, ys + across).sum(axis=1))
    reach, angles = max(work.scale.thick, 0.12 * height, float(own_width)) + 1.5, np.linspace(-1.8, 1.8, 41)
    free = 0
    for (x, y), way in zip(ends, (-1, 1), strict=True):
        ahead = x + way * np.arange(int(reach) + 3)
        inked = sample(work.ink.mask, ahead, y - 0.45) | sample(work.ink.mask, ahead, y + 0.45)
        stop = ahead[inked.argmin()] - way * 2
        around = sample(work.ink.mask, stop + way * reach * np.cos(angles), y + reach * np.sin(angles))
        free += not inked.all() and not around.any()
    return free


def is_underline(work: Workspace, shelf: Carrier | None, box: Box) -> bool:
    """Whether a shelf is hardly longer than its word, and nothing leaves it."""
    if shelf is None:
        return False
    _, _, width, height, _ = work.ink.blobs[blob_under(work.ink, shelf.outline[None])[0]]
    return bool(width < box[2] - box[0] + shelf.height and height < 0.4 * shelf.height)


def uprights_through(work: Workspace, ends: Array, box: Box) -> int:
    """How many upright strokes cross a shelf near its word, as the extension lines of a dimension do."""
    height = box[3] - box[1]
    xs = np.arange(max(ends[0, 0], box[0] - 1.5 * height), min(ends[1, 0], box[2] + 1.5 * height))
    level = np.interp(xs, ends[:, 0], ends[:, 1])
    rows = np.r_[np.linspace(-1.5 * work.scale.thick, 0, 4), np.linspace(0, 0.45 * height, 8)]
    return len(runs(sample(work.ink.mask, xs + 0 * rows[:, None], level + rows[:, None]).all(axis=0)))


def arrowheads_on(work: Workspace, ends: Array) -> int:
    """How many solid wedges lie on a level line or just beyond its ends, as on a dimension line."""
    text, along = work.scale.text_height, unit(ends[1] - ends[0])
    xs, ys = (ends[0] + np.outer(np.arange(-1.5 * text, math.dist(*ends) + 1.5 * text), along)).T
    out = np.arange(int(0.45 * text) + 2)[:, None]
    both_sides = sample(work.ink.mask, xs + 0 * out, ys + out) & sample(work.ink.mask, xs + 0 * out, ys - out)
    depth = np.cumprod(both_sides, axis=0).sum(axis=0)
    usual = np.median(depth[depth > 0]) if depth.any() else 0
    swellings = runs((depth > usual) & (depth < len(out)))
    wedges = [depth[start:stop] for start, stop in swellings]
    return len(
        [
            wedge
            for wedge in wedges
            if len(wedge) >= max(0.25 * text, 3.0 * float(wedge.max())) and np.ptp(wedge)
        ]
    )


def on_long_line(work: Workspace, box: Box) -> bool:
    """Whether a word stands right on a line that runs far to both sides."""
    height, (left, top, right, bottom) = box[3] - box[1], work.lines.boxes.T
    under = work.lines.horizontal & (bottom > box[3]) & (top < box[3] + 0.6 * height)
    return bool((under & (np.minimum(box[0] - left, right - box[2]) > 1.5 * height)).any())


def lines_pointing_at(work: Workspace, box: Box) -> list[tuple[int, Array, Array]]:
    """Lines with a free end near a word and aimed at it: index, that end, the other end."""
    width, height, middle = box[2] - box[0], box[3] - box[1], np.array(centre(box))
    found = []
    for index, near, far in work.lines.ending_near(middle, width / 2 + (_BARE_GAP + 0.5) * height):
        heading, to_word = unit(far - near), middle - near
        miss = abs(heading[0] * to_word[1] - heading[1] * to_word[0])
        aimed = heading @ to_word < 0 and miss < 0.8 * height + 0.5 * width * abs(heading[1])
        placed = contains(grown(box, _BARE_GAP * height), near) and not contains(grown(box, 1), near)
        if not aimed or not placed or work.lines.lengths[index] < 0.5 * height:
            continue
        if work.ink.blobs[blob_under(work.ink, work.lines.ends[[index]])[0], 2:4].max() < 1.4 * height:
            continue  # a stroke of a neighbouring letter
        behind = near - np.outer(np.linspace(1, 2, 4) * (work.scale.thin + 1), heading)
        if not sample(work.ink.mask, *behind[[not contains(box, at) for at in behind]].T).any():
            found.append((index, near, far))
    return found


def enclosure_round(work: Workspace, box: Box) -> Carrier | None:
    """A small closed outline that holds the word in its middle: a hexagon, a square or an oval."""
    height = box[3] - box[1]
    place = window(grown(box, 1.8 * height), work.ink.mask.shape)
    corner = np.array([place[1].start, place[0].start])
    paper = 1 - work.ink.mask[place]
    own = window(tuple(np.subtract(box, np.tile(corner, 2))), paper.shape)
    paper[own] = 1
    cv2.floodFill(paper, None, (own[1].start, own[0].start), (2,))
    inside = (paper == 2).view(np.uint8)
    if inside[[0, -1]].any() or inside[:, [0, -1]].any():
        return None
    contour = cv2.findContours(inside, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)[0][0]
    hull = cv2.convexHull(contour)
    outline = cv2.approxPolyDP(hull, 1.0, True)[:, 0] + corner
    extent = bounds(outline)
    convex = cv2.contourArea(contour) >= 0.92 * cv2.contourArea(hull)
    roomy = min(extent[3] - extent[1], extent[2] - extent[0]) >= 1.25 * height
    if not convex or not roomy or math.dist(centre(extent), centre(box)) > 0.5 * height:
        return None
    return Carrier(np.vstack([outline, outline[:1]]).astype(float), height)


def ink_in_circle(work: Workspace, circle: Arc) -> tuple[Array, bool]:
    """The ink inside a circle's box, without the ring or what runs through it; and whether it is split.

    Of a split balloon only the upper half is kept: the lower holds the quantity or the sheet number.
    """
    place, (x, y), radius = window(circle.box, work.ink.mask.shape), circle.centre, circle.radius
    rows, columns = np.ogrid[place]
    distance, mask, lines = np.hypot(columns - x, rows - y), work.ink.mask[place], work.lines
    ring_width = np.count_nonzero(mask[np.abs(distance - radius) < work.scale.thick]) / (2 * math.pi * radius)
    inner = 0.96 * radius - ring_width / 2 - 1.5
    content = mask * (distance < inner)
    near = lines.reaching(circle.box) & (lines.lengths > 1.6 * radius)
    dividing = near & lines.horizontal & (lines.lengths < 2.3 * radius)
    dividing &= np.hypot(*(lines.ends.mean(axis=1) - (x, y)).T) < 0.25 * radius
    if dividing.any():
        content *= rows < lines.ends[dividing][0, :, 1].mean() - ring_width / 2 - 1
    corner = (place[1].start, place[0].start)
    content = without_lines(content, lines.ends[near & ~dividing] - corner, work.scale.thin + 1)
    labels: Array = cv2.connectedComponents(content)[1]
    nearest = np.full(labels.max() + 1, np.inf)
    np.minimum.at(nearest, labels, distance)
    return content * (nearest < 0.58 * radius)[labels], bool(dividing.any())
