"""A stroke of constant curvature: a line, an arc or a circle."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal

import cv2
import numpy as np

from arsad.geometry import Array, fit_circle

_LEAST_SAG = 0.8  # pixels: a flatter arc is a line
_BETTER = 0.55  # an arc must leave at most this share of a line's scatter


StrokeShape = Literal["line", "arc", "circle"]


@dataclass(frozen=True)
class Stroke:
    """`start` and `stop` are distances along it from `origin`, where it heads `way`."""

    origin: complex
    way: complex
    bend: float  # 1 / radius, signed; 0 for a line
    start: float
    stop: float
    width: float = 1

    @classmethod
    def between(cls, a: complex, b: complex, width: float = 1) -> Stroke:
        half = max(abs(b - a), 1e-6) / 2
        return cls((a + b) / 2, (b - a) / (2 * half) or 1, 0, -half, half, width)

    @classmethod
    def round(cls, centre: complex, radius: float, width: float = 1) -> Stroke:
        return cls(centre + radius, 1j, 1 / radius, -math.pi * radius, math.pi * radius, width)

    @property
    def length(self) -> float:
        return self.stop - self.start

    @property
    def radius(self) -> float:
        return 1 / abs(self.bend) if self.bend else math.inf

    @property
    def centre(self) -> complex:
        return self.origin + 1j * self.way / self.bend

    @property
    def closed(self) -> bool:
        return self.length * abs(self.bend) > math.tau - 1e-6

    @property
    def kind(self) -> StrokeShape:
        return "circle" if self.closed else "arc" if self.bend else "line"

    def at(self, along: Any) -> Any:
        if not self.bend:
            return self.origin + self.way * along
        return self.origin + self.way * (np.exp(1j * self.bend * along) - 1) / (1j * self.bend)

    def heading(self, along: Any) -> Any:
        return self.way * np.exp(1j * self.bend * along)

    def locate(self, places: Any, near: float | None = None) -> tuple[Any, Any]:
        """How far along it, and how far beside it. On a circle, within half a turn of `near`."""
        if not self.bend:
            local = (places - self.origin) / self.way
            return local.real, local.imag
        near = (self.start + self.stop) / 2 if near is None else near
        local = (places - self.centre) / (self.at(near) - self.centre)
        return near + np.angle(local) / self.bend, (1 - abs(local)) / self.bend

    def distance(self, places: Any) -> Any:
        along, aside = self.locate(places)
        return np.hypot(np.maximum(np.maximum(self.start - along, along - self.stop), 0), aside)

    def spanning(self, start: float, stop: float) -> Stroke:
        return replace(self, start=start, stop=min(stop, start + math.tau * self.radius))

    def points(self, step: float = 1) -> Array:
        return self.at(np.linspace(self.start, self.stop, max(2, math.ceil(self.length / step) + 1)))

    def outline(self) -> Array:
        """As few points as draw it within a tenth of a pixel."""
        return self.points(math.sqrt(0.8 * self.radius))

    def meets(self, other: Stroke) -> list[complex]:
        """Where the two would cross, were they endless."""
        if not (self.bend or other.bend):
            slope = (self.way / other.way).imag
            return [self.at(-other.locate(self.origin)[1] / slope)] if abs(slope) > 0.02 else []
        if not other.bend:
            return other.meets(self)
        if not self.bend:
            along, aside = self.locate(other.centre)
            half = other.radius**2 - aside**2
            return [self.at(along + sign * math.sqrt(half)) for sign in (1, -1)] if half > 0 else []
        apart = other.centre - self.centre
        cosine = (self.radius**2 + abs(apart) ** 2 - other.radius**2) / (2 * self.radius * abs(apart) + 1e-9)
        if abs(cosine) >= 1 or not apart:
            return []
        turns = (cmath.phase(apart) + sign * math.acos(cosine) for sign in (1, -1))
        return [self.centre + cmath.rect(self.radius, turn) for turn in turns]


def pairs_of(places: Any) -> Array:
    return np.stack([np.real(places), np.imag(places)], axis=-1)


def places_of(pairs: Array) -> Array:
    return pairs[..., 0] + 1j * pairs[..., 1]


def fit_line(places: Array, width: float = 1) -> Stroke:
    """Through places that are in order, from the first to the last."""
    middle = complex(places.mean())
    way = cmath.rect(1, cmath.phase(complex(((places - middle) ** 2).sum())) / 2)
    start, stop = ((places[[0, -1]] - middle) / way).real.tolist()
    sign = 1 if stop >= start else -1
    return Stroke(middle, sign * way, 0, sign * start, sign * stop, width)


def fit_arc(places: Array, width: float = 1) -> Stroke:
    (x, y), radius, _ = fit_circle(pairs_of(places))
    centre, radius = complex(x, y), max(radius, 1e-3)
    spokes = places - centre
    sweep = float(np.angle(spokes[1:] * spokes[:-1].conj()).sum())
    outward, sign = cmath.rect(1, cmath.phase(spokes[0]) + sweep / 2), math.copysign(1, sweep)
    half = min(abs(sweep) / 2, math.pi) * radius
    return Stroke(centre + radius * outward, 1j * sign * outward, sign / radius, -half, half, width)


def scatter(stroke: Stroke, places: Array) -> float:
    aside = stroke.locate(places)[1]
    return math.sqrt(aside @ aside / len(aside))


def fit(places: Array, width: float = 1) -> Stroke:
    """A line, unless an arc is clearly better."""
    line = fit_line(places, width)
    if len(places) < 6 or (stray := scatter(line, places)) < _LEAST_SAG / 4:
        return line
    arc = fit_arc(places, width)
    curved = arc.length**2 / (8 * arc.radius) > _LEAST_SAG and scatter(arc, places) < _BETTER * stray
    return arc if curved else line


def paint(canvas: Array, places: Sequence[complex] | Array, width: float, value: int = 1) -> None:
    """OpenCV draws an odd number of pixels wide; this takes the nearest that is not narrower by much."""
    pen = max(1, 2 * round((width - 1) / 2))
    cv2.polylines(canvas, [np.rint(pairs_of(places) * 16).astype(np.int32)], False, (value,), pen, shift=4)
