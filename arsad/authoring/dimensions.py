"""Dimensions a sketch as a drafter would, and writes it as the entries of a form."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Any

import cv2
import numpy as np

from arsad.authoring.sketch import Shape, Sketch
from arsad.geometry import Array, unit

_SNAP = 0.04  # of the size: coordinates this close were meant to be the same
_STRETCH = 1.6  # how much longer or shorter than in the example a length may be
_SHANK_STRETCH = 2.8  # the same along the long side of a plain step
_VIEW_STRETCH = 4
_MARK_STRETCH, _LONG = 1.4, 1.6
_SIZES = 2.4  # half to twice, and a little for how lettering is measured
_TRUST = (0.8, 0.7)  # of a shape with several faces, and of a plain one
_INTRICATE = 4  # straight strokes of a mark
_GIVE = 0.06
_MOST_STEPS = (1, 2)  # lengths along one axis of a section, and of a turned part
_NAMES = (("a", "b"), ("h", "k"))


@dataclass(frozen=True)
class _Scale:
    """Levels along x and along y, from 0. The step between two neighbours is a length."""

    levels: tuple[Array, Array]
    mirrored: bool  # y levels count for both sides of the axis

    @property
    def names(self) -> list[str]:
        return [
            name for names, own in zip(_NAMES, self.levels, strict=True) for name in names[: len(own) - 1]
        ]

    @property
    def steps(self) -> Array:
        return np.concatenate([np.diff(own) for own in self.levels])

    def terms(self, value: float, axis: int) -> Array:
        """A coordinate as its multiple of each length."""
        own = self.levels[axis] if len(self.levels[axis]) > 1 else self.levels[1 - axis]
        first = (len(self.levels[0]) - 1) * (own is self.levels[1])
        sign = -1 if value < 0 and axis == 1 and self.mirrored else 1
        shares = (sign * value - own[:-1]) / np.diff(own)
        shares[1:] = shares[1:].clip(min=0)
        shares[:-1] = shares[:-1].clip(max=1)
        terms = np.zeros(len(self.steps))
        terms[first : first + len(shares)] = sign * shares
        return terms


def circuit_form(sketch: Sketch, pin_names: Sequence[str]) -> dict[str, Any]:
    """Its origin is its first pin. Its width and height vary apart, unless it is round."""
    origin = sketch.pins[0][0]
    strokes, pins = [shape.moved(-origin) for shape in sketch.strokes], [at - origin for at, _ in sketch.pins]
    corners = np.concatenate([shape.extent for shape in strokes])
    size = float(np.ptp(corners, axis=0).max())
    strokes, pins = _snapped(strokes, pins, _SNAP * size)
    is_round = max(shape.radius for shape in strokes) > 0.3 * size and any(
        s.form == "circle" for s in strokes
    )
    reach = np.maximum(np.abs(corners).max(axis=0), 0.1 * size)
    levels = (np.array([0, size if is_round else reach[0]]), np.array([0] if is_round else [0, reach[1]]))
    writer = _Writer(_Scale(levels, mirrored=False), unit=0 if is_round else int(reach.argmax()))
    return {
        "lengths": writer.lengths([_STRETCH] * 2),
        "strokes": _named(strokes, writer),
        "pins": {
            name: f"{writer.point(at)} {side}"
            for name, at, (_, side) in zip(pin_names, pins, sketch.pins, strict=True)
        },
    }


def part_form(sketch: Sketch) -> dict[str, Any]:
    """Each step between the edges of its faces is a length, so a shank may stretch and its head not."""
    mirrored = sketch.symmetry == "mirror"
    corners = np.concatenate([shape.extent for shape in sketch.areas])
    origin = corners.min(axis=0) * (1, not mirrored)
    shapes = [shape.moved(-origin) for shape in (*sketch.areas, *sketch.strokes)]
    edges = np.abs(corners - origin)
    near = [2 * _SNAP * min(span, 2 * edges.max(axis=0).min()) for span in edges.max(axis=0)]
    shapes, _ = _snapped(shapes, [], min(*near, 0.6 * _SNAP * edges.max()) / 1.5)
    areas, strokes = shapes[: len(sketch.areas)], shapes[len(sketch.areas) :]
    edges = np.abs(np.concatenate([shape.extent for shape in areas]))
    plain = len(areas) == 1
    is_round = plain and areas[0].form == "circle"
    levels = (
        _levels(edges[:, 0], near[0], _MOST_STEPS[mirrored]),
        np.zeros(1) if is_round else _levels(edges[:, 1], near[1], _MOST_STEPS[mirrored]),
    )
    scale = _Scale(levels, mirrored)
    along = len(levels[0]) - 1
    writer = _Writer(scale, unit=0 if is_round else along + int(scale.steps[along:].argmax()))
    breadth = edges[:, 1].max() * (1 + mirrored)
    stretches = [_SHANK_STRETCH if mirrored and step > breadth else _STRETCH for step in scale.steps]
    form: dict[str, Any] = {"lengths": writer.lengths(stretches), "symmetry": sketch.symmetry}
    form |= {"trust": _TRUST[plain], "give": _GIVE, "strokes": _named(strokes, writer)}
    form["areas"] = _named(areas, writer)
    name, share = scale.names[writer.unit], scale.steps[writer.unit] / sketch.view
    if np.isfinite(share):  # only its size tells a plain shape from much else
        form["where"] = [f"{name} < {rounded(share * _VIEW_STRETCH)} * view"]
        form["where"] += [f"{name} > {rounded(share / _VIEW_STRETCH)} * view"] * plain
    return form


def mark_form(sketch: Sketch, text_height: float) -> dict[str, Any]:
    """Its width and height vary a little apart, and so do the two halves of a long one."""
    shapes, is_arrow = sketch.strokes, sketch.strokes[0].form == "arrow"
    if is_arrow:  # it is written pointing to the right
        way = unit(np.diff(shapes[0].points, axis=0)[0])
        shapes = [replace(e, points=e.points @ np.array([way, way[::-1] * (-1, 1)]).T) for e in shapes]
    own = [each for each in shapes if each.look != "through"]
    corners = np.concatenate([each.extent for each in own])
    origin, sides = corners.min(axis=0), np.ptp(corners, axis=0)
    shapes, _ = _snapped([each.moved(-origin) for each in shapes], [], 0.7 * _SNAP * sides.max())
    along, is_round = (
        int(sides.argmax()),
        max(e.radius * (e.form == "circle") for e in own) > 0.45 * sides.max(),
    )
    levels = [np.array([0, side]) for side in sides]
    if is_round or sides.min() < 0.2 * sides.max():
        levels = [np.array([0, sides.max()]), np.zeros(1)]
    elif sides.max() > _LONG * sides.min():
        inner = (edge for edge in corners[:, along] - origin[along] if 0.25 < edge / sides.max() < 0.75)
        levels[along] = np.array([0, *sorted(inner, key=lambda e: abs(e - sides.max() / 2))[:1], sides.max()])
    scale = _Scale((levels[0], levels[1]), mirrored=False)
    writer = _Writer(scale, unit=0 if len(levels[1]) == 1 else (len(levels[0]) - 1) * (1 - along))
    size = scale.steps[writer.unit] / text_height
    sides_drawn = (np.hypot(*np.diff(each.points, axis=0).T) > 2 * _SNAP * sides.max() for each in own)
    strokes = sum(3 if each.radius else long.sum() for each, long in zip(own, sides_drawn, strict=True))
    if strokes >= _INTRICATE and _encloses_paper(own):  # it is known without the line that it stood on
        shapes = [replace(e, look="optional through") if e.look == "through" else e for e in shapes]
    return {
        "lengths": writer.lengths([_MARK_STRETCH] * len(scale.steps)),
        "size": f"{rounded(size)} from {rounded(size / _SIZES)} to {rounded(min(size * _SIZES, 99))}",
        **({"slanted": True} if is_arrow else {}),
        "trust": _TRUST[int(strokes < _INTRICATE)],
        "strokes": _named(shapes, writer),
    }


def _encloses_paper(shapes: list[Shape]) -> bool:
    corners = np.concatenate([each.extent for each in shapes])
    zoom, ink = 60 / np.ptp(corners, axis=0).max(), np.zeros((70, 70), np.uint8)
    paths = [((each.corners - corners.min(axis=0)) * zoom + 5).astype(np.int32) for each in shapes]
    cv2.polylines(ink, paths, False, (1,), 3)
    return any(each.form == "box" for each in shapes) or cv2.connectedComponents(1 - ink)[0] > 2


@dataclass(frozen=True)
class _Writer:
    scale: _Scale
    unit: int  # which length is 1

    def lengths(self, stretches: Sequence[float]) -> dict[str, Any]:
        ratios = self.scale.steps / self.scale.steps[self.unit]
        others = {
            name: f"{rounded(ratio)} from {rounded(ratio / stretch)} to {rounded(ratio * stretch)}"
            for index, (name, ratio, stretch) in enumerate(
                zip(self.scale.names, ratios, stretches, strict=False)
            )
            if index != self.unit
        }
        return {self.scale.names[self.unit]: 1, **others}

    def point(self, at: Array) -> str:
        return f"({self.sum(self.scale.terms(at[0], 0))}, {self.sum(self.scale.terms(at[1], 1))})"

    def sum(self, terms: Array) -> str:
        text = ""
        for name, term in zip(self.scale.names, terms.round(2).tolist(), strict=True):
            if term:
                sign = (" - " if term < 0 else " + ") if text else "-" * (term < 0)
                text += sign + ("" if abs(term) == 1 else f"{abs(term):g}*") + name
        return text or "0"

    def shape(self, shape: Shape) -> str:
        points = [text for text, _ in groupby(map(self.point, shape.points))]
        form = "line" if shape.form == "curve" and len(points) < 3 else shape.form
        if shape.form == "arrow":
            return f"arrow {' '.join(points)} {shape.note}"
        if shape.form == "text":
            height = np.eye(len(self.scale.steps))[self.unit] * shape.radius / self.scale.steps[self.unit]
            return f'text "{shape.note}" {points[0]} {self.sum(height)}'
        words = [shape.look, form, *(points if shape.radius or len(points) > 1 else points * 2)]
        if shape.radius:
            x = shape.points[0, 0]
            across = self.scale.terms(x + shape.radius, 0) - self.scale.terms(x - shape.radius, 0)
            words.append(self.sum(across / 2))
        words += ["from {} to {}".format(*shape.angles)] * (shape.form == "arc")
        return " ".join(" ".join(words).split())


def _named(shapes: Sequence[Shape], writer: _Writer) -> dict[str, str]:
    entries, counts = {}, Counter[str]()
    for shape in shapes:
        closed = shape.form == "line" and len(shape.points) > 3 and np.array_equal(*shape.points[[0, -1]])
        name = ("triangle" if len(shape.points) == 4 else "outline") if closed else shape.form
        name = shape.note if shape.note and shape.form not in ("text", "arrow") else name
        counts[name] += 1
        entries[name + str(counts[name]) * (counts[name] > 1)] = writer.shape(shape)
    return entries


def _snapped(shapes: Sequence[Shape], pins: list[Array], near: float) -> tuple[list[Shape], list[Array]]:
    """Nearly equal coordinates become equal, on either side of the axis; those near an axis come onto it."""
    points = np.concatenate([*(shape.points for shape in shapes), np.reshape(pins, (-1, 2))])
    for values in points.T:
        sizes, free = np.abs(values), np.ones(len(values), bool)
        values[sizes < near], free[sizes < near] = 0, False
        while free.any():
            alike = free & (sizes < sizes[free].min() + 1.5 * near)
            values[alike], free[alike] = np.sign(values[alike]) * sizes[alike].mean(), False
    *own, moved_pins = np.split(points, np.cumsum([len(shape.points) for shape in shapes]))
    snapped = [
        replace(shape, points=moved) if shape.radius or _keeps_its_size(shape, moved) else shape
        for shape, moved in zip(shapes, own, strict=True)
    ]
    return snapped, list(moved_pins)


def _keeps_its_size(shape: Shape, moved: Array) -> bool:
    spans = np.ptp(moved, axis=0)
    return bool(spans.all() if shape.form == "box" or len(moved) > 3 else spans.any())


def _levels(edges: Array, near: float, most: int) -> Array:
    levels = np.unique(np.r_[0, edges])
    while len(levels) > 2 and (len(levels) > most + 1 or np.diff(levels).min() < near):
        levels = np.delete(levels, np.clip(np.diff(levels).argmin() + 1, 1, len(levels) - 2))
    return levels


def rounded(value: float) -> str:
    return np.format_float_positional(value, 2, fractional=False, trim="-")
