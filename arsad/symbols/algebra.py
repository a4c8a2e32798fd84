"""Parses the entries of a symbol file by grammars/symbol.lark, and evaluates their arithmetic."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Mapping, Sequence
from difflib import get_close_matches
from functools import cache, lru_cache
from typing import Any

import numpy as np
from lark import Lark, Tree, UnexpectedInput

from arsad.geometry import Array
from arsad.resources import shipped
from arsad.symbols.model import Constraint, Stroke

MEASURES = ("radius", "view", "found", "explained")  # what a constraint may name besides the lengths
_MAX_LENGTH = 400  # characters; also bounds the nesting
_ARITHMETIC = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": lambda a, b: a / b if b else math.inf,
}
_TERMINALS = {
    "NUMBER": "a number",
    "ANGLE": "an angle",
    "COUNT": "a count",
    "NAME": "a length",
    "SYMBOL": "a symbol's name",
    "FILL": "blank, hatched, crossed or solid",
    "LOOK": "bold, filled or fillable",
    "SIDE": "left, right, up or down",
    "COMPARISON": "<, > or ~",
    "TEXT": "quoted text",
    "$END": "the end",
    "PLUS_OR_MINUS": "+ or -",
    "TIMES_OR_OVER": "* or /",
}
_Measure = Callable[[Mapping[str, float]], float]


class SymbolError(Exception):
    """`column` counts from 1 within the entry; the caller adds the file and line."""

    def __init__(self, message: str, column: int | None = 1) -> None:
        super().__init__(message)
        self.column = column or 1


@cache
def _parser() -> Lark:
    grammar = (shipped("grammars") / "symbol.lark").read_text(encoding="utf-8")
    starts = ["length", "stroke", "area", "pin", "tip", "constraint"]
    return Lark(grammar, parser="lalr", start=starts, propagate_positions=True)


@lru_cache(maxsize=4096)
def parse(text: str, start: str) -> Any:
    if len(text) > _MAX_LENGTH:
        raise SymbolError(f"an entry is longer than {_MAX_LENGTH} characters")
    try:
        return _parser().parse(text, start=start)
    except UnexpectedInput as error:
        names = (
            getattr(error, "accepts", None)
            or getattr(error, "expected", None)
            or getattr(error, "allowed", ())
        )
        expected = sorted(
            {_TERMINALS.get(name) or f"'{_parser().get_terminal(name).pattern.value}'" for name in names}
        )
        ended = getattr(getattr(error, "token", None), "type", "") == "$END"
        raise SymbolError(
            f"expected {' or '.join(expected)}", len(text) + 1 if ended else error.column
        ) from None


def linear(tree: Any, lengths: Sequence[str]) -> Array:
    """A coordinate as its multiple of each length. A bare number counts in the first length."""
    terms = _terms(tree, lengths)
    terms[0] += terms[-1]
    return terms[:-1]


def _terms(tree: Any, lengths: Sequence[str]) -> Array:
    terms, first = np.zeros(len(lengths) + 1), tree.children[0]
    if tree.data == "number":
        terms[-1] = float(first)
    elif tree.data == "name":
        terms[lengths.index(_known(first, lengths, "length"))] = 1
    elif tree.data == "negative":
        terms -= _terms(first, lengths)
    elif tree.data == "call":
        raise SymbolError("expected a length or a number; functions belong under 'where'", first.column)
    else:
        a, sign, b = _terms(first, lengths), tree.children[1], _terms(tree.children[2], lengths)
        if sign in "+-":
            return _ARITHMETIC[sign](a, b)
        if not b[:-1].any() and (sign == "*" or b[-1]):
            return a * _ARITHMETIC[sign](1, b[-1])
        if sign == "/" or a[:-1].any():
            raise SymbolError("expected a plain number here: a length can only be scaled", sign.column)
        return b * a[-1]
    return terms


def constraint(text: str, lengths: Sequence[str], strokes: Sequence[Stroke]) -> Constraint:
    tree, named = parse(text, "constraint"), {stroke.name: stroke for stroke in reversed(strokes)}
    if len(tree.children) == 1:
        holds = _measure(tree.children[0], lengths, named)
        return Constraint(text, ">", lambda values: (holds(values), 0.0))
    left, right = (_measure(side, lengths, named) for side in tree.children[::2])
    return Constraint(text, str(tree.children[1]), lambda values: (left(values), right(values)))


def _known(token: Any, names: Sequence[str], what: str) -> str:
    if token not in names:
        close = get_close_matches(token, names, n=1)
        hint = f"did you mean '{close[0]}'?" if close else f"expected one of {', '.join(names)}"
        raise SymbolError(f"no {what} '{token}'; {hint}", token.column)
    return str(token)


def _measure(tree: Tree[Any], lengths: Sequence[str], strokes: Mapping[str, Stroke]) -> _Measure:
    first: Any = tree.children[0]
    if tree.data == "number":
        return lambda values: float(first)
    if tree.data == "name":
        return operator.itemgetter(_known(first, [*lengths, *MEASURES], "length"))
    if tree.data == "call":
        count, function = _FUNCTIONS[_known(first, list(_FUNCTIONS), "function")]
        shapes = [strokes[_known(name, list(strokes), "stroke")].points for name in tree.children[1:]]
        if len(shapes) != count:
            raise SymbolError(f"expected {count} stroke{'s' * (count > 1)} for {first}", first.column)
        return lambda values: float(
            function(*(shape @ [values[name] for name in lengths] for shape in shapes))
        )
    a = _measure(first, lengths, strokes)
    if tree.data == "negative":
        return lambda values: -a(values)
    combine, b = _ARITHMETIC[str(tree.children[1])], _measure(tree.children[2], lengths, strokes)
    return lambda values: combine(a(values), b(values))


def _angle(a: Array, b: Array) -> float:
    (ax, ay), (bx, by) = a[-1] - a[0], b[-1] - b[0]
    return math.degrees(math.atan2(abs(ax * by - ay * bx), abs(ax * bx + ay * by)))


_FUNCTIONS: dict[str, tuple[int, Callable[..., Any]]] = {
    "length": (1, lambda a: np.hypot(*np.diff(a, axis=0).T).sum()),
    "gap": (2, lambda a, b: math.dist(a.mean(axis=0), b.mean(axis=0))),
    "angle": (2, _angle),
    "parallel": (2, lambda a, b: _angle(a, b) < 8),
    "perpendicular": (2, lambda a, b: _angle(a, b) > 82),
}
