"""What is traced from one example, before it has named lengths. Its y axis runs up, as in a symbol file."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from itertools import pairwise, product

import cv2
import numpy as np

from arsad.geometry import Array, Box, fit_circle, path_length, unit

_MOST_POINTS = 14  # of an open line, and half those of an outline, so that it stays readable
_SMOOTH = math.radians(50)  # no turn of a curve is sharper
_ROUND = 0.075  # scatter of a circle's points, in radii
_FULL_BOX = 0.86


@dataclass(frozen=True)
class Shape:
    """`points` are a line's or curve's own, two corners of a box, or the middle of a circle, arc or text."""

    form: str
    points: Array
    radius: float = 0  # also the height of a text, and half the width of an arrow
    angles: tuple[int, int] = (0, 360)
    look: str = ""  # the words before it: bold, filled, optional; or a face's fills
    note: str = ""  # a text's words, the share of an arrow that is its head, or what a line of a part is

    @property
    def corners(self) -> Array:
        """Points on it, the outermost among them."""
        if self.form == "box":
            return np.array(list(product(*self.points.T)))
        turns = np.radians(np.linspace(*self.angles, 25))
        rim = np.column_stack([np.cos(turns), np.sin(turns)]) * self.radius
        return self.points + rim if self.form in ("circle", "arc") else self.points

    @property
    def extent(self) -> Array:
        """Its lowest and highest corner."""
        return np.array([self.corners.min(axis=0), self.corners.max(axis=0)])

    def moved(self, offset: Array) -> Shape:
        return replace(self, points=self.points + offset)


@dataclass(frozen=True)
class Sketch:
    strokes: list[Shape]
    areas: list[Shape] = field(default_factory=list)
    pins: list[tuple[Array, str]] = field(default_factory=list)  # a place, and the side that its wire leaves
    box: Box = (0, 0, 0, 0)  # of what was traced, on the page
    symmetry: str = "none"
    view: float = math.nan  # the size of the view that a part lies in


def shapes_of_chain(chain: Array, tolerance: float) -> list[Shape]:
    """The plainest shapes that run along a stroke's pixels. It is parted where a curve meets a corner."""
    closed = math.dist(chain[0], chain[-1]) < 2 * tolerance < path_length(chain) / 4
    if closed and (whole := shape_of_outline(chain, tolerance)).form != "line":
        return [whole]
    corners = simplified(chain, tolerance, closed=closed)
    places = np.unique([np.hypot(*(chain - corner).T).argmin() for corner in corners])
    sharp = [place for place in places if _turn(chain, place, round(2 * tolerance), closed) > _SMOOTH]
    if closed:
        start = [*sharp, 0][0]
        chain = np.vstack([chain[start:], chain[: start + 1]])
        sharp = [place - start for place in sharp]
    shapes: list[Shape] = []
    for first, last in pairwise(sorted({0, *sharp, len(chain) - 1})):
        shape = _smooth(chain[first : last + 1], tolerance)
        joins = shapes and shape.form == shapes[-1].form == "line" and len(shapes[-1].points) < _MOST_POINTS
        shapes += [Shape("line", np.vstack([shapes.pop().points, shape.points[1:]])) if joins else shape]
    return shapes


def shape_of_outline(outline: Array, tolerance: float) -> Shape:
    """A box, a circle or a polygon. The outline's points must be evenly spaced."""
    low, high = outline.min(axis=0), outline.max(axis=0)
    box = np.array([low, (low[0], high[1]), high, (high[0], low[1])])
    cut_off = np.hypot(*(outline[:, None] - box).T).min(axis=1).max()
    if (
        cv2.contourArea(outline.astype(np.float32)) > _FULL_BOX * (high - low).prod()
        and cut_off < 2.5 * tolerance
    ):
        return Shape("box", np.array([low, high]))
    middle, radius, scatter = fit_circle(outline)
    if scatter < _ROUND * radius:
        return Shape("circle", middle[None], radius)
    corners = simplified(outline, tolerance, closed=True)
    if len(corners) < 3:
        return Shape("box", np.array([low, high]))
    return Shape("line", np.vstack([corners, corners[:1]]))


def _turn(chain: Array, place: int, reach: int, closed: bool) -> float:
    before, at, after = chain.take(
        [place - reach, place, place + reach], 0, mode="wrap" if closed else "clip"
    )
    return math.acos(np.clip(unit(at - before) @ unit(after - at), -1, 1))


def _smooth(chain: Array, tolerance: float) -> Shape:
    corners = simplified(chain, tolerance, closed=False)
    if len(corners) < 3:
        return Shape("line", corners)
    middle, radius, scatter = fit_circle(chain)
    if scatter < 0.3 * tolerance:
        turns = np.degrees(np.unwrap(np.arctan2(*(chain - middle).T[::-1])))
        start, stop = (5 * round(turn / 5) for turn in (turns.min(), turns.max()))
        return Shape("arc", middle[None], radius, (start, min(max(stop, start + 5), start + 360)))
    if len(simplified(chain, tolerance / 2, closed=False)) <= len(corners) or len(corners) == 3:
        return Shape("line", corners)
    places = np.linspace(0, len(chain) - 1, min(len(corners) + 2, _MOST_POINTS))
    return Shape("curve", chain[places.astype(int)])


def simplified(points: Array, tolerance: float, *, closed: bool) -> Array:
    most = _MOST_POINTS * (1 + closed)
    while len(corners := cv2.approxPolyDP(points.astype(np.float32), tolerance, closed)[:, 0]) > most:
        tolerance *= 1.3
    return corners.astype(float) if len(corners) > 1 else points[[0, -1]]
