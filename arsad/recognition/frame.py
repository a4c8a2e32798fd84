"""From the pixels that the sources work in to those of the input."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

from arsad.geometry import Array, Box, Point, centre


class Frame:
    def __init__(self, matrix: Array) -> None:
        self._rows = matrix.tolist()

    def point(self, at: Sequence[float] | Array) -> Point:
        (a, b, c), (d, e, f) = self._rows
        x, y = float(at[0]), float(at[1])
        return round(a * x + b * y + c, 1), round(d * x + e * y + f, 1)

    def exact(self, place: complex) -> complex:
        """For the middle of a working pixel, given as x + iy."""
        x, y = (a * (place.real + 0.5) + b * (place.imag + 0.5) + c for a, b, c in self._rows)
        return complex(x, y)

    def points(self, path: Iterable[Sequence[float]] | Array) -> list[Point]:
        return [self.point(at) for at in path]

    def box(self, box: Box) -> Box:
        """If turned, the bounds of the ellipse in the box, as a symbol seldom fills its corners."""
        (x, y), width, height = centre(box), box[2] - box[0], box[3] - box[1]
        middle = [a * x + b * y + c for a, b, c in self._rows]
        half = [math.hypot(a * width, b * height) / 2 for a, b, _ in self._rows]
        x0, y0, x1, y1 = (
            round(float(m + sign * h), 1) for sign in (-1, 1) for m, h in zip(middle, half, strict=True)
        )
        return x0, y0, x1, y1
