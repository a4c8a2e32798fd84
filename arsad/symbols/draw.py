"""Draws a symbol as a drafter would: for its own test cases, its topology and its picture."""

from __future__ import annotations

import math
from dataclasses import dataclass

import cv2
import numpy as np

from arsad.geometry import Array, Point, point
from arsad.symbols.model import Case, Form

_SIZE = 300  # pixels, of the longer side at scale 1
_SHORTEST_SIDE = 26  # but no area is drawn narrower
_LARGEST = 1500
_MARGIN = 40
_THICK, _THIN, _PITCH = 4, 1, 16
_RING_RADIUS = 1.6  # of the section's height


@dataclass(frozen=True)
class Drawing:
    grey: Array
    key_point: Point  # in the first area, where a leader would end


def draw(form: Form, case: Case = Case(), *, bare: bool = False) -> Drawing:  # noqa: B008 - it is frozen
    """With `bare`, only the strokes that are not optional, at one width."""
    lengths = np.array(case.lengths_of(form))
    extent = np.concatenate([stroke.points @ lengths for stroke in form.strokes if not stroke.optional])
    narrowest = min(np.ptp(area.points @ lengths, axis=0).min() for area in form.areas if not area.optional)
    scale = case.scale * max(_SIZE / np.ptp(extent, axis=0).max(), _SHORTEST_SIDE / narrowest)
    scale = min(scale, _LARGEST / np.ptp(extent, axis=0).max())
    ring = form.symmetry == "ring" and not bare
    axis = extent[:, 1].min() - _RING_RADIUS * max(np.ptp(extent, axis=0)) if ring else 0
    turn = math.radians(case.turn)
    matrix = np.diag([-scale if case.mirrored else scale, -scale]) @ [
        [math.cos(turn), -math.sin(turn)],
        [math.sin(turn), math.cos(turn)],
    ]
    halves = (1, -1) if ring else (1,)
    strokes = [stroke for stroke in form.strokes if not (stroke.optional and bare)]
    whole = np.concatenate([stroke.points @ lengths for stroke in strokes])
    reach = np.concatenate([((whole - (0, axis)) * (1, half)) @ matrix for half in halves])
    corner = reach.min(axis=0) - _MARGIN
    grey = np.full((reach.max(axis=0) - corner + _MARGIN).astype(int)[::-1], 255, np.uint8)

    def placed(points: Array, half: int = 1) -> Array:
        return np.rint(((points - (0, axis)) * (1, half)) @ matrix - corner).astype(np.int32)

    for half in halves:
        for area in () if bare else form.areas:
            _fill(grey, placed(area.points @ lengths, half), area.fills[0])
        for stroke in strokes:
            thin = stroke.thin and not bare
            cv2.polylines(
                grey,
                [placed(stroke.points @ lengths, half)],
                False,
                (0,),
                _THIN if thin else _THICK,
                cv2.LINE_AA,
            )
    for label in () if bare else form.labels:
        size = label.height @ lengths * scale / 22
        (width, height), _ = cv2.getTextSize(label.text, cv2.FONT_HERSHEY_SIMPLEX, size, 2)
        at = np.add(placed(label.centre @ lengths), (-width // 2, height // 2))
        cv2.putText(grey, label.text, at.tolist(), cv2.FONT_HERSHEY_SIMPLEX, size, (0,), 2, cv2.LINE_AA)
    if form.symmetry != "none" and not bare:
        overhang = 0.6 * _MARGIN / scale
        _chain_line(
            grey,
            *placed(np.array([(whole[:, 0].min() - overhang, axis), (whole[:, 0].max() + overhang, axis)])),
        )
    return Drawing(grey, _deepest(placed(form.areas[0].points @ lengths), grey))


def _fill(grey: Array, outline: Array, fill: str) -> None:
    inside = cv2.fillPoly(np.zeros_like(grey), [outline], (1,)).view(bool)
    rows, columns = np.indices(grey.shape)
    ink = np.full(grey.shape, fill == "solid")
    if fill in ("hatched", "crossed"):
        ink |= (rows + columns) % _PITCH < 2
    if fill == "crossed":
        ink |= (rows - columns) % _PITCH < 2
    grey[inside] = np.where(ink[inside], 0, 255)


def _chain_line(grey: Array, start: Array, stop: Array) -> None:
    length = math.dist(start, stop)
    for offset in range(0, int(length), 46):
        for dash in ((0, 32), (37, 41)):
            ends = start + np.outer(np.minimum(np.add(dash, offset), length) / length, stop - start)
            cv2.polylines(grey, [np.rint(ends).astype(np.int32)], False, (0,), _THIN, cv2.LINE_AA)


def _deepest(outline: Array, grey: Array) -> Point:
    inside = cv2.fillPoly(np.zeros_like(grey), [outline], (1,))
    depth = (
        cv2.distanceTransform(inside, cv2.DIST_L2, 3)
        + 2 * cv2.erode(grey, np.ones((3, 3), np.uint8)) / 255 * inside
    )
    return point(np.array(np.unravel_index(depth.argmax(), depth.shape))[::-1])
