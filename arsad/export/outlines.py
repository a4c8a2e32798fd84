"""Traced entities as plain paths, for the formats that have no arc by its centre and no hatch."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from arsad.result.model import Hatch, Point, Primitive


def beziers(points: Sequence[Point]) -> list[complex]:
    """The control points of the Catmull-Rom spline through them: the first, then three for each span."""
    places = [complex(*point) for point in points]
    closed = places[0] == places[-1] and len(places) > 2
    before, after = (
        (places[-2], places[1]) if closed else (2 * places[0] - places[1], 2 * places[-1] - places[-2])
    )
    padded, controls = [before, *places, after], places[:1]
    for a, b, c, d in zip(padded, padded[1:], padded[2:], padded[3:], strict=False):
        controls += [b + (c - a) / 6, c - (d - b) / 6, c]
    return controls


def hatch_lines(hatch: Hatch) -> Iterator[tuple[Point, Point]]:
    if not hatch.pitch:
        return
    way, through = cmath.rect(1, -math.radians(hatch.angle)), complex(*hatch.through)
    rings = [(np.array(ring) @ (1, 1j) - through) / way for ring in hatch.rings]
    a, b = np.concatenate(rings), np.concatenate([np.roll(ring, -1) for ring in rings])
    for row in range(math.ceil(a.imag.min() / hatch.pitch), math.floor(a.imag.max() / hatch.pitch) + 1):
        level = row * hatch.pitch
        cut = (a.imag <= level) != (b.imag <= level)
        crossings = a[cut] + (b - a)[cut] * (level - a.imag[cut]) / (b - a).imag[cut]
        ends = (np.sort(crossings) * way + through).tolist()
        for start, end in list(pairwise(ends))[::2]:
            yield (start.real, start.imag), (end.real, end.imag)


def svg_path(shape: Primitive | Hatch) -> str:
    if isinstance(shape, Hatch):
        if shape.pitch:
            return "".join(f"M{_listed(line)}" for line in hatch_lines(shape))
        return "".join(f"M{_listed(ring)}Z" for ring in shape.rings)
    if shape.centre and shape.radius:
        (x, y), radius = shape.centre, shape.radius
        first, *rest = shape.points or [(x + radius, y), (x - radius, y), (x + radius, y)]
        return f"M{_listed([first])}" + "".join(
            f"A{radius:.2f},{radius:.2f} 0 0 0 {_listed([at])}" for at in rest
        )
    if shape.smooth:
        first, *rest = ((place.real, place.imag) for place in beziers(shape.points))
        return f"M{_listed([first])}C{_listed(rest)}"
    return f"M{_listed(shape.points)}"


def _listed(points: Sequence[Point]) -> str:
    return " ".join(f"{x:.2f},{y:.2f}" for x, y in points)
