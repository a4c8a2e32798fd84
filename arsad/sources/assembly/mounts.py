"""Finds the places where an item number may stand.

mount: a short word together with what carries it: a balloon round it, a shelf under it, or nothing but
the end of a line that points at it (bare). Mounts of one word are rivals.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import cv2
import numpy as np

from arsad.blackboard import Hypothesis
from arsad.geometry import Array, Box, bounds, centre, contains, grown, sample, unit, window
from arsad.sources.primitives.arcs import Arc
from arsad.sources.primitives.linework import post_circle, post_line
from arsad.sources.text.words import Lettering, Word
from arsad.sources.workspace import Workspace

# Lengths are in heights of the word itself.
_WIDEST_WORD = 5.0
_MAX_GLYPHS = 6
_MAX_CLUTTER = 0.2
_MAX_FREED_CLUTTER = 0.1
_SHELF_DROP = 1.1  # how far below its number a shelf may lie
_SHELF_OVERHANG = 3.0  # and how far it may run on, on its shorter side
_BARE_GAP = 1.6  # between a bare number and the start of its leader
_BALLOON_RADIUS = (0.55, 4.5)  # in text heights of the sheet
_BALLOON_FILL = (0.2, 0.8)  # the number's height over the balloon's diameter


@dataclass(frozen=True)
class Carrier:
    """A mount's geometry. `outline` is the balloon's ring, the shelf's two ends, or the bare word's box."""

    outline: Array
    height: float
    line: int | None = None


def find_mounts(work: Workspace, lettering: Hypothesis) -> None:
    balloons = [
        circle.box
        for circle in work.latest("linework").detail.arcs
        if circle.is_circle and _mount_in_circle(work, lettering, circle)
    ]
    for word in lettering.detail.words:
        short = word.glyphs <= _MAX_GLYPHS and word.box[2] - word.box[0] <= _WIDEST_WORD * word.height
        if short and not any(contains(box, centre(word.box)) for box in balloons):
            _mount_word(work, lettering, word)


def _post_word(work: Workspace, lettering: Hypothesis, word: Word, crop: Array, clutter: float) -> Hypothesis:
    areas = [h for kind in ("table", "title_block") for h in work.board.standing(kind) if h.box]
    frames = [frame.box for frame in work.board.standing("frame") if frame.box]
    return work.board.post(
        "word",
        f"a short word, {word.height / work.ink.zoom:.0f} px high",
        rests_on=[lettering],
        box=word.box,
        facts={
            "height": word.height / work.scale.text_height,
            "glyphs": word.glyphs,
            "aspect": (word.box[2] - word.box[0]) / word.height,
            "plain_strokes": _plain_strokes(crop),
            "clutter": clutter,
            "crowding": _crowding(work, word),
            "touches_lines": word.freed,
            "in_phrase": word.in_phrase,
            "in_table": any(area.box and contains(area.box, centre(word.box)) for area in areas),
            "in_margin": any(not contains(frame, centre(word.box)) for frame in frames),
        },
        detail=crop,
    )


def _plain_strokes(crop: Array) -> bool:
    """Whether every blob is one straight stroke, as dashes and hatch lines are and few digits."""
    count, labels = cv2.connectedComponents((crop > 0.45 * crop.max()).view(np.uint8))
    for label in range(1, count):
        blob = (labels == label).view(np.uint8)
        sides = np.add(cv2.minAreaRect(cv2.findNonZero(blob))[1], 0.6)
        if sides.min() > 0.14 * len(crop) and (blob.sum() < 0.75 * sides.prod() or sides.min() > 0.3 * sides.max()):
            return False
    return True


def _crowding(work: Workspace, word: Word) -> float:
    """Length of all other strokes within a word's height of it, in such heights."""
    around, own = (work.ink.mask[window(grown(word.box, m), work.ink.mask.shape)] for m in (word.height, 1))
    edges = [np.count_nonzero(np.diff(part, axis=axis)) for part in (around, own) for axis in (0, 1)]
    return (edges[0] + edges[1] - edges[2] - edges[3]) / 2.5 / word.height


def _free_ends(work: Workspace, ends: Array, height: float) -> int:
    """How many ends of a shelf stop in clear paper."""
    reach = 1.5 * work.scale.thick + 0.1 * height
    angles = np.linspace(-2.2, 2.2, 41)
    return sum(
        not sample(work.ink.mask, x + way * reach * np.cos(angles), y + reach * np.sin(angles)).any()
        for (x, y), way in zip(ends, (-1, 1), strict=True)
    )


def _post_mount(
    work: Workspace, word: Hypothesis, style: str, carrier: Carrier, on: list[Hypothesis], **facts: float
) -> None:
    work.board.post(
        "mount",
        {"balloon": "a word in a balloon", "shelf": "a word on a shelf", "bare": "a word at a line's end"}[style],
        rests_on=[word, *on],
        grade=0.5,
        box=word.box,
        path=carrier.outline if style != "bare" else (),
        claims=[word],
        facts={"word": word, "style": style, "overhang": 0.0, "free_ends": 0, "split": False, **facts},
        detail=carrier,
    )


def _mount_word(work: Workspace, lettering: Hypothesis, word: Word) -> None:
    text: Lettering = lettering.detail
    clutter = text.clutter(word, work.ink)
    if clutter > (_MAX_FREED_CLUTTER if word.freed else _MAX_CLUTTER):
        return
    enclosure = None if word.freed else _enclosure(work, word)
    shelf = _shelf_under(work, word)
    bare = not word.freed and bool(lines_pointing_at(work, word.box))
    if shelf is None and enclosure is None and not bare:
        return
    posted = _post_word(work, lettering, word, text.crop(word, work.ink), clutter)
    if enclosure is not None:
        _post_mount(work, posted, "balloon", Carrier(enclosure, word.height), [])
        return
    if shelf is not None:
        ends = work.lines.ends[shelf]
        ends = ends[np.argsort(ends[:, 0])]
        overhang = min(word.box[0] - ends[0, 0], ends[1, 0] - word.box[2]) / word.height
        carrier = Carrier(ends, word.height, shelf)
        _post_mount(work, posted, "shelf", carrier, [post_line(work, shelf)], overhang=overhang, free_ends=_free_ends(work, ends, word.height))
    if bare:
        _post_mount(work, posted, "bare", Carrier(np.reshape(word.box, (2, 2)), word.height), [])


def _shelf_under(work: Workspace, word: Word) -> int | None:
    x0, _, x1, y1 = word.box
    lines, height = work.lines, word.height
    left, top, right, bottom = lines.boxes.T
    drop = (top + bottom) / 2 - y1
    under = (bottom - top <= 0.1 * lines.lengths + 1) & (drop > -0.02 * height) & (drop < _SHELF_DROP * height)
    under &= (np.minimum(right, x1) - np.maximum(left, x0) > 0.5 * (x1 - x0)) & (lines.lengths > 0.6 * height)
    under &= np.minimum(x0 - left, right - x1) < _SHELF_OVERHANG * height
    return int(np.flatnonzero(under)[drop[under].argmin()]) if under.any() else None


def lines_pointing_at(work: Workspace, box: Box) -> list[tuple[int, Array, Array]]:
    """Lines with a free end near a word and aimed at it: index, that end, the other end."""
    height, middle = box[3] - box[1], np.array(centre(box))
    found = []
    for index, near, far in work.lines.ending_near(middle, (box[2] - box[0]) / 2 + (_BARE_GAP + 0.5) * height):
        heading, to_word = unit(far - near), middle - near
        miss = abs(heading[0] * to_word[1] - heading[1] * to_word[0])
        aimed = heading @ to_word < 0 and miss < 0.7 * height + 0.5 * (box[2] - box[0]) * abs(heading[1])
        if not aimed or work.lines.lengths[index] < 0.5 * height or contains(grown(box, 1), near):
            continue
        blob = work.ink.blobs[sample(work.ink.labels, *((near + far) / 2)[:, None])[0]]
        if max(blob[2], blob[3]) < 1.3 * height:
            continue  # a stroke of a neighbouring letter
        behind = near - np.outer(np.linspace(1, 2, 4) * (work.scale.thin + 1), heading)
        outside = [not contains(box, at) for at in behind]
        if contains(grown(box, _BARE_GAP * height), near) and not sample(work.ink.mask, *behind[outside].T).any():
            found.append((index, near, far))
    return found


def _enclosure(work: Workspace, word: Word) -> Array | None:
    """The outline of a small closed shape that holds the word in its middle: a hexagon, square or oval."""
    place = window(grown(word.box, 1.8 * word.height), work.ink.mask.shape)
    corner = np.array([place[1].start, place[0].start])
    paper = 1 - work.ink.mask[place]
    own = window(tuple(np.subtract(word.box, np.tile(corner, 2))), paper.shape)
    paper[own] = 1
    cv2.floodFill(paper, None, (own[1].start, own[0].start), (2,))
    inside = (paper == 2).view(np.uint8)
    if inside[[0, -1]].any() or inside[:, [0, -1]].any():
        return None
    contour = cv2.findContours(inside, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)[0][0]
    hull = cv2.convexHull(contour)
    outline = cv2.approxPolyDP(hull, 1.0, True)[:, 0] + corner
    box = bounds(outline)
    if cv2.contourArea(contour) < 0.9 * cv2.contourArea(hull) or box[3] - box[1] < 1.25 * word.height:
        return None
    if math.dist(centre(box), centre(word.box)) > 0.6 * word.height:
        return None
    return np.vstack([outline, outline[:1]]).astype(float)


def _mount_in_circle(work: Workspace, lettering: Hypothesis, circle: Arc) -> bool:
    """Take the number from whatever ink the circle holds, so that it may touch the ring or a line."""
    if not _BALLOON_RADIUS[0] <= circle.radius / work.scale.text_height <= _BALLOON_RADIUS[1]:
        return False
    place = window(circle.box, work.ink.mask.shape)
    corner = np.array([place[1].start, place[0].start])
    content, split = _circle_content(work, circle, place)
    count, labels, blobs, _ = cv2.connectedComponentsWithStats(content, connectivity=8)
    if count < 2:
        return False
    blobs[0] = 0
    kept = np.flatnonzero(blobs[:, 4] >= 0.08 * blobs[:, 4].max())
    own = np.isin(labels, kept).view(np.uint8)
    x, y, width, height = cv2.boundingRect(own)
    box = (*(corner + (x, y)).tolist(), *(corner + (x + width, y + height)).tolist())
    off_centre = abs(centre(box)[0] - circle.centre[0]) / circle.radius
    if not _BALLOON_FILL[0] <= height / (2 * circle.radius) <= _BALLOON_FILL[1] or off_centre > 0.35:
        return False
    crop = work.ink.darkness[place] * cv2.dilate(own, np.ones((3, 3), np.uint8))
    crop = crop[window((x - 1, y - 1, x + width + 1, y + height + 1), crop.shape)]
    word = _post_word(work, lettering, Word(box, kept, len(kept), False, False), crop, 0.0)
    ring = post_circle(work, circle)
    _post_mount(work, word, "balloon", Carrier(np.array(ring.path), height), [ring], split=split)
    return True


def _circle_content(work: Workspace, circle: Arc, place: tuple[slice, slice]) -> tuple[Array, bool]:
    """The ink inside, without lines that run through; of a split balloon, the upper half."""
    rows, columns = np.ogrid[place]
    distance = np.hypot(columns - circle.centre[0], rows - circle.centre[1])
    mask, lines = work.ink.mask[place], work.lines
    ring_width = np.count_nonzero(mask[np.abs(distance - circle.radius) < work.scale.thick]) / (2 * math.pi * circle.radius)
    content = mask * (distance < circle.radius - ring_width / 2 - 1.5 - 0.04 * circle.radius)
    split = False
    x0, y0, x1, y1 = circle.box
    left, top, right, bottom = lines.boxes.T
    near = (lines.lengths > 1.6 * circle.radius) & (left < x1) & (right > x0) & (top < y1) & (bottom > y0)
    for index in np.flatnonzero(near):
        ends = lines.ends[index]
        across = lines.horizontal[index] and lines.lengths[index] < 2.3 * circle.radius
        if across and math.dist(ends.mean(axis=0), circle.centre) < 0.25 * circle.radius:
            content *= rows < ends[:, 1].mean() - ring_width / 2 - 1
            split = True
        else:
            whole, width = content.copy(), round(work.scale.thin) + 2
            local = np.rint((ends - (place[1].start, place[0].start)) * 16).astype(np.int32)
            cv2.polylines(content, [local], False, (0,), width, shift=4)
            content = whole & cv2.morphologyEx(content, cv2.MORPH_CLOSE, np.ones((width + 3 | 1,) * 2, np.uint8))
    return content, split
