"""One drawing of a circuit symbol: a form whose lengths and options have been chosen."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, replace

import numpy as np

from arsad.geometry import Array, Box, unit
from arsad.symbols.model import Form, Pin

_MOST_PINS_DRAWN, _CLOSEST_PINS = 4, 0.45  # in a short row; and how far apart in a long one, in units


@dataclass(frozen=True, eq=False)
class Mark:
    points: Array  # (n, 2)
    look: str = ""
    name: str = ""
    curved: bool = False


@dataclass(frozen=True, eq=False)
class Word:
    text: str
    centre: Array
    height: float


@dataclass(frozen=True, eq=False)
class Lead:
    pin: Pin
    at: Array
    way: Array  # in which its wire leaves; a unit vector


@dataclass(frozen=True, eq=False)
class Figure:
    """In a picture's axes, with y running down."""

    marks: tuple[Mark, ...]
    words: tuple[Word, ...]
    leads: tuple[Lead, ...]
    lengths: tuple[float, ...] = ()  # those of its form that it was drawn with

    @property
    def box(self) -> Box:
        points = np.concatenate([mark.points for mark in self.marks])
        (x0, y0), (x1, y1) = points.min(axis=0).tolist(), points.max(axis=0).tolist()
        return x0, y0, x1, y1

    def moved(self, matrix: Array, offset: Array | float = 0) -> Figure:
        """Each point becomes `point @ matrix + offset`."""
        scale = math.sqrt(abs(matrix[0, 0] * matrix[1, 1] - matrix[0, 1] * matrix[1, 0]))
        return Figure(
            tuple(Mark(m.points @ matrix + offset, m.look, m.name, m.curved) for m in self.marks),
            tuple(Word(word.text, word.centre @ matrix + offset, word.height * scale) for word in self.words),
            tuple(Lead(lead.pin, lead.at @ matrix + offset, unit(lead.way @ matrix)) for lead in self.leads),
            self.lengths,
        )

    def with_marks(self, change: Callable[[Mark], Mark]) -> Figure:
        return replace(self, marks=tuple(map(change, self.marks)))


def turning(degrees: float, mirrored: bool = False) -> Array:
    """Left and right swapped if `mirrored`, and then an anticlockwise turn as a viewer sees it."""
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return np.array([[-cos, sin] if mirrored else [cos, -sin], [sin, cos]]).round(12)


def cycled(points: Array, count: int) -> Array:
    """The shape `count` times over, squeezed between its own two ends. Works on matrices of lengths too."""
    if count == 1:
        return points
    squeezed = points.copy()
    squeezed[:, 0] = points[0, 0] + (points[:, 0] - points[0, 0]) / count
    step = squeezed[-1] - squeezed[0]
    return np.concatenate([squeezed[:1], *(squeezed[1:] + index * step for index in range(count))])


def figure_of(
    form: Form,
    lengths: Array | None = None,
    *,
    cycles: float = 0.4,
    extras: Collection[str] = (),
    pin_counts: Mapping[str, int] | None = None,
) -> Figure:
    """`cycles` runs from 0, the fewest, to 1, the most; `extras` names the optional strokes to draw."""
    sizes = form.usual if lengths is None else lengths
    down = np.array([1.0, -1.0])
    marks = []
    for stroke in form.strokes:
        if not stroke.optional or stroke.name in extras:
            least, most = stroke.cycles
            points = cycled(stroke.points @ sizes, min(most, least + int(cycles * (most - least + 1))))
            marks.append(Mark(points * down, stroke.look, stroke.name, stroke.curved))
    words = [
        Word(label.text, label.centre @ sizes * down, float(label.height @ sizes))
        for label in form.labels
        if not label.optional or label.text in extras
    ]
    leads = []
    for pin in form.pins:
        count, ends, way = (
            (pin_counts or {}).get(pin.name, pin.count[0]),
            pin.points @ sizes * down,
            down * pin.side,
        )
        for index in range(count):
            at = ends[0] + (ends[-1] - ends[0]) * (index + 0.5) / count
            leads.append(Lead(pin, _landing(at, way, marks) if len(ends) > 1 else at, way))
    return Figure(tuple(marks), tuple(words), tuple(leads), tuple(sizes.tolist()))


def any_figure(
    form: Form, chance: np.random.Generator, pin_counts: Mapping[str, int] | None = None
) -> Figure:
    """With lengths and options taken at random, the usual ones most often."""
    spread = chance.uniform(-1, 1, len(form.usual)) * chance.random(len(form.usual)) ** 0.3
    lengths = form.usual + spread * np.where(spread < 0, form.usual - form.least, form.most - form.usual)
    optional = [stroke.name for stroke in form.strokes] + [label.text for label in form.labels]
    counts = {}
    for pin in form.pins:
        room = int(math.dist(*(pin.points[[0, -1]] @ lengths)) / _CLOSEST_PINS) * (pin.count[1] > 8)
        least, most = pin.count[0], max(pin.count[0], min(pin.count[1], room or _MOST_PINS_DRAWN))
        counts[pin.name] = least + int(chance.random() ** 2 * (most - least + 1))
    extras = {name for name in dict.fromkeys(optional) if chance.random() < 0.45}
    return figure_of(form, lengths, cycles=chance.random(), extras=extras, pin_counts=pin_counts or counts)


def _landing(at: Array, way: Array, marks: list[Mark]) -> Array:
    """Where a wire that comes in through `at` first meets a stroke, as on the hollow back of an OR gate."""
    reached = []
    for mark in marks:
        along, across = (mark.points - at) @ way, (mark.points - at) @ (way[::-1] * (1, -1))
        cut = np.flatnonzero((across[:-1] > 0) != (across[1:] > 0))
        reached += list(along[cut] + np.diff(along)[cut] * across[cut] / -np.diff(across)[cut])
    return at + way * max(reached, default=0)
