"""A parsed symbol.

length: a named, stretchable size. The first is the symbol's unit; the others are given as multiples of it.
form: one way of drawing the symbol, such as cut or in outside view.
Every coordinate is a sum of multiples of lengths, so a point is a (2, lengths) matrix: `point @ lengths`.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, get_args

from arsad.engine.language.expressions import COMPARISONS
from arsad.geometry import Array, Box

Fill = Literal["outside", "blank", "hatched", "crossed", "solid"]
FILLS: tuple[Fill, ...] = get_args(Fill)
_RELATIONS: dict[str, Callable[[float, float], bool]] = {
    **COMPARISONS,
    "~": lambda a, b: abs(a - b) <= 0.15 * max(abs(a), abs(b)),
}  # fmt: skip


@dataclass(frozen=True, eq=False)
class Stroke:
    name: str
    points: Array  # (n, 2, lengths), a polyline
    curved: bool
    optional: bool
    thin: bool
    look: str = ""  # bold (may be heavier), filled, fillable, arrow (barb, tip, barb) or through (runs on)
    cycles: tuple[int, int] = (1, 1)  # how often the shape may repeat between its own two ends
    telling: bool = False  # it sets a part apart from others, so it must be seen


@dataclass(frozen=True, eq=False)
class Area:
    name: str
    points: Array  # (n, 2, lengths), a closed outline
    fills: tuple[str, ...]
    optional: bool
    key: bool = True  # whether a leader's face is tried as this area; not so for copies


@dataclass(frozen=True, eq=False)
class Label:
    text: str
    centre: Array  # (2, lengths)
    height: Array
    optional: bool = False


@dataclass(frozen=True, eq=False)
class Pin:
    name: str
    points: Array  # (1, 2, lengths); or the two ends of a row of pins, which are numbered
    side: tuple[int, int]  # the way in which its wire leaves
    count: tuple[int, int]  # least and most
    through: bool = False  # its wire may run on across the symbol


@dataclass(frozen=True)
class Constraint:
    text: str
    relation: str
    measure: Callable[[Mapping[str, float]], tuple[float, float]]  # its two sides, for given lengths

    def allows(self, value: float, limit: float) -> bool:
        return _RELATIONS[self.relation](value, limit)


@dataclass(frozen=True, eq=False)
class Form:
    name: str
    lengths: tuple[str, ...]
    usual: Array
    least: Array
    most: Array
    symmetry: str  # none; mirror (about its x axis); ring (a section that repeats across a far axis)
    strokes: tuple[Stroke, ...]
    areas: tuple[Area, ...]
    labels: tuple[Label, ...]
    constraints: tuple[Constraint, ...]
    trust: float
    pins: tuple[Pin, ...] = ()
    size: tuple[float, ...] = ()  # of a mark: its unit's usual, least and most, in text heights
    slanted: bool = False  # a mark that may lie at any angle
    give: float = 0  # how far a part's strokes may lie off their places, as a share of its size
    tip: Array | None = None  # where a mark touches what it is about

    @property
    def is_plain(self) -> bool:
        """A lone box or circle, which much else looks like."""
        areas = [each.points @ self.usual for each in self.areas if not each.optional]
        if len(areas) != 1 or self.labels or any(each.telling for each in self.strokes):
            return False
        offsets = abs(areas[0] - (areas[0].min(axis=0) + areas[0].max(axis=0)) / 2)
        offsets /= offsets.max(axis=0)
        bare = sum(not each.optional for each in self.strokes) <= 2
        return bare and bool(offsets.min() > 0.8 or abs((offsets**2).sum(axis=1) - 1).max() < 0.2)


@dataclass(frozen=True)
class Case:
    form: int = 0
    lengths: tuple[tuple[str, float], ...] = ()
    turn: float = 0
    mirrored: bool = False
    scale: float = 1

    def lengths_of(self, form: Form) -> list[float]:
        return [
            dict(self.lengths).get(name, usual) for name, usual in zip(form.lengths, form.usual, strict=True)
        ]


@dataclass(frozen=True)
class Example:
    picture: Path
    box: Box
    wanted: bool  # false for a counter-example


@dataclass(frozen=True, eq=False)
class Symbol:
    name: str
    kind: str
    description: str
    file: str
    forms: tuple[Form, ...]
    must_match: tuple[Case, ...]
    must_not_match: tuple[str, ...]
    examples: tuple[Example, ...] = ()

    @property
    def domain(self) -> str:
        return "circuit" if self.forms[0].pins else "mark" if self.forms[0].size else "assembly"
