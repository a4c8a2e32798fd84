"""Turns parsed strokes and areas into geometry."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from lark import Tree

from arsad.geometry import Array
from arsad.symbols.algebra import SymbolError, linear, parse
from arsad.symbols.model import Area, Form, Label, Stroke

_ARC_STEP = 22.5  # degrees
_FLIP = np.array([[1], [-1]])


def strokes_of(
    name: str, text: str, lengths: Sequence[str], lookup: Callable[[str], Form]
) -> list[Stroke | Label]:
    """`lookup` gives the first form of another symbol, for `use`."""
    tree = parse(text, "stroke")
    if tree.data == "text":
        words, centre, height = tree.children
        return [Label(words[1:-1], _point(centre, lengths), linear(height, lengths))]
    if tree.data == "use":
        return _used(name, tree, lengths, lookup)
    flags = {child.type for child in tree.children if not isinstance(child, Tree)}
    shape, *repeat = (child for child in tree.children if isinstance(child, Tree))
    curved = shape.data in ("circle", "arc")
    return [
        Stroke(name, points, curved, "OPTIONAL" in flags or spare, "THIN" in flags)
        for points, spare in _copies(_outline(shape, lengths), repeat, lengths)
    ]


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


def _outline(shape: Any, lengths: Sequence[str]) -> Array:
    if shape.data == "line":
        return np.array([_point(point, lengths) for point in shape.children])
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
    if not 1 <= int(counts[0]) <= int(counts[-1]):
        raise SymbolError("expected a count of 1 or more, and then a larger one", counts[0].column)
    return [
        (points + index * _point(step, lengths), index >= int(counts[0])) for index in range(int(counts[-1]))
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
