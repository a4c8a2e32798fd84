"""Turns parsed strokes, areas and pins into geometry."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from lark import Tree

from arsad.geometry import Array
from arsad.symbols.algebra import SymbolError, linear, parse
from arsad.symbols.model import Area, Form, Label, Pin, Stroke

_ARC_STEP = 22.5  # degrees
_CURVE_STEPS = 4  # straight pieces between two given points
_BARB = 0.45  # half the width of an arrowhead, in its lengths
_SIDES = {"left": (-1, 0), "right": (1, 0), "up": (0, 1), "down": (0, -1)}
_FLIP = np.array([[1], [-1]])


def strokes_of(
    name: str, text: str, lengths: Sequence[str], lookup: Callable[[str], Form]
) -> list[Stroke | Label]:
    """`lookup` gives the first form of another symbol, for `use`."""
    tree = parse(text, "stroke")
    if tree.data == "text":
        *optional, words, centre, height = tree.children
        return [Label(words[1:-1], _point(centre, lengths), linear(height, lengths), bool(optional))]
    if tree.data == "arrow":
        return _arrow(name, tree, lengths)
    if tree.data == "use":
        return _used(name, tree, lengths, lookup)
    flags = {child.type: str(child) for child in tree.children if not isinstance(child, Tree)}
    shape, *repeat = (child for child in tree.children if isinstance(child, Tree))
    curved, look = shape.data in ("circle", "arc", "curve"), flags.get("LOOK") or flags.get("THROUGH", "")
    telling = "TELLING" in flags
    cycles = _counts(repeat.pop().children, 1) if repeat and repeat[0].data == "cycles" else (1, 1)
    return [
        Stroke(name, points, curved, "OPTIONAL" in flags or spare, "THIN" in flags, look, cycles, telling)
        for points, spare in _copies(_outline(shape, lengths), repeat, lengths)
    ]


def pin_of(name: str, text: str, lengths: Sequence[str]) -> Pin:
    tree = parse(text, "pin")
    words = {child.type: child for child in tree.children if not isinstance(child, Tree)}
    points = np.array([_point(child, lengths) for child in tree.children if isinstance(child, Tree)])
    count = _counts(tree.children[:2], 0) if tree.data == "pin_row" else (int("OPTIONAL" not in words), 1)
    return Pin(name, points, _SIDES[words["SIDE"]], count, "THROUGH" in words)


def tip_of(text: str, lengths: Sequence[str]) -> Array:
    return _point(parse(text, "tip").children[0], lengths)


def areas_of(name: str, text: str, lengths: Sequence[str]) -> list[Area]:
    tree = parse(text, "area")
    fills, shape, *repeat = (child for child in tree.children if isinstance(child, Tree))
    outline, optional = _outline(shape, lengths), not isinstance(tree.children[0], Tree)
    if len(outline) < 3:
        raise SymbolError("expected three or more points for an area", shape.meta.column)
    return [
        Area(name, points, tuple(map(str, fills.children)), optional or spare, key=index < 2)
        for index, (points, spare) in enumerate(_copies(outline, repeat, lengths))
    ]


def with_mirror_images(drawn: Sequence[Any], usual: Array) -> tuple[Any, ...]:
    """Strokes or areas, and the image about the x axis of each that is not its own."""
    images = []
    for each in drawn:
        own, image = each.points @ usual, (each.points * _FLIP) @ usual
        if np.abs(own[:, None] - image).sum(axis=2).min(axis=0).max() > 1e-6:
            images.append(
                replace(
                    each, points=each.points * _FLIP, **({"key": False} if isinstance(each, Area) else {})
                )
            )
    return (*drawn, *images)


def _point(tree: Any, lengths: Sequence[str]) -> Array:
    return np.array([linear(side, lengths) for side in tree.children])


def _spline(knots: Array, steps: Array) -> Array:
    """The not-a-knot cubic through points at 0, 1, 2... Importing scipy's would slow every start."""
    count = len(knots)

    def basis(at: Array) -> Array:
        bends = np.maximum(at[:, None] - np.arange(2, count - 2), 0) ** 3
        return np.hstack([np.vander(at, min(count, 4)), bends])

    return np.tensordot(basis(steps) @ np.linalg.inv(basis(np.arange(count, dtype=float))), knots, 1)


def _outline(shape: Any, lengths: Sequence[str]) -> Array:
    if shape.data == "line":
        return np.array([_point(point, lengths) for point in shape.children])
    if shape.data == "curve":
        knots = np.array([_point(point, lengths) for point in shape.children])
        steps = np.linspace(0, len(knots) - 1, _CURVE_STEPS * (len(knots) - 1) + 1)
        return _spline(knots, steps)
    first = _point(shape.children[0], lengths)
    if shape.data == "box":
        (x0, y0), (x1, y1) = first, _point(shape.children[1], lengths)
        return np.array([(x0, y0), (x1, y0), (x1, y1), (x0, y1), (x0, y0)])
    start, stop = map(float, shape.children[2:] or (0, 360))
    if not 0 < stop - start <= 360:
        raise SymbolError(
            "expected an arc that runs to a larger angle, at most 360 on", shape.children[3].column
        )
    turns = np.radians(np.linspace(start, stop, math.ceil((stop - start) / _ARC_STEP) + 1))
    return first + np.column_stack([np.cos(turns), np.sin(turns)])[:, :, None] * linear(
        shape.children[1], lengths
    )


def _copies(points: Array, repeat: list[Any], lengths: Sequence[str]) -> list[tuple[Array, bool]]:
    """Each copy, and whether it is beyond the least number."""
    if not repeat:
        return [(points, False)]
    *counts, step = repeat[0].children
    least, most = _counts(counts, 1)
    return [(points + index * _point(step, lengths), index >= least) for index in range(most)]


def _counts(tokens: Sequence[Any], lowest: int) -> tuple[int, int]:
    if not lowest <= int(tokens[0]) <= int(tokens[-1]):
        raise SymbolError(f"expected a count of {lowest} or more, and then a larger one", tokens[0].column)
    return int(tokens[0]), int(tokens[-1])


def _arrow(name: str, tree: Any, lengths: Sequence[str]) -> list[Stroke | Label]:
    """A shaft, and a head that takes the given share of it."""
    *optional, tail, tip, share = tree.children
    tail, tip = _point(tail, lengths), _point(tip, lengths)
    back = (tail - tip) * float(share)
    across = back[::-1] * _FLIP * _BARB
    head = np.array([tip + back + across, tip, tip + back - across])
    return [
        Stroke(name, np.array([tail, tip]), False, bool(optional), False),
        Stroke(name, head, False, bool(optional), False, "arrow"),
    ]


def _used(
    name: str, tree: Any, lengths: Sequence[str], lookup: Callable[[str], Form]
) -> list[Stroke | Label]:
    other, at, size, *turn = tree.children
    try:
        form = lookup(str(other))
    except LookupError as error:
        raise SymbolError(str(error.args[0]), other.column) from None
    angle = math.radians(float(turn[0])) if turn else 0
    rotation = np.array([[math.cos(angle), math.sin(angle)], [-math.sin(angle), math.cos(angle)]])
    origin, unit = _point(at, lengths), linear(size, lengths)

    def placed(points: Array) -> Array:
        return origin + ((points @ form.usual) @ rotation)[..., None] * unit

    return [
        *(replace(stroke, name=name, points=placed(stroke.points)) for stroke in form.strokes),
        *(
            Label(label.text, placed(label.centre), (label.height @ form.usual) * unit)
            for label in form.labels
        ),
    ]
