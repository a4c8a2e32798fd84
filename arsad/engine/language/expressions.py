"""Conditions and values of rules: parsed by grammars/rule.lark, evaluated on hypotheses."""

from __future__ import annotations

import math
import operator
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property, lru_cache
from typing import Any

from lark import Lark, Token, Tree, UnexpectedInput

from arsad.engine.blackboard import Board, Check, Hypothesis
from arsad.resources import shipped
from arsad.spelling import folded, suggestion

Bindings = Mapping[str, Hypothesis]
Path = tuple[str, ...]
_Evaluate = Callable[[Bindings, Board | None], Any]

_FIGURE = re.compile(r"\s*-?\d+(?:[.,]\d+)?")
_MAX_LENGTH = 400  # characters; also bounds the nesting
COMPARISONS: dict[str, Callable[[Any, Any], Any]] = {
    "==": operator.eq, "!=": operator.ne, "<": operator.lt, "<=": operator.le, ">": operator.gt,
    ">=": operator.ge,
}  # fmt: skip
_RELATIONS: dict[str, Callable[[Any, Any], Any]] = {
    **COMPARISONS, "in": lambda a, b: a in b, "not in": lambda a, b: a not in b,
    "is": lambda a, b: bool(a) == b, "contains": lambda a, b: _contains(a, b),
}  # fmt: skip
_ARITHMETIC: dict[str, Callable[[float, float], float]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": lambda a, b: a / b if b else math.inf,
}  # fmt: skip
_HINTS = {
    r"\sand\s": "; give each condition as an entry of a list",
    r"\sor\s": "; for 'or', use 'in [a, b]', 'contains [a, b]' or a second rule",
    r"[^=!<>]=[^=]|\sis\s": "; to compare, write == or !=",
    r"\[[^\]]*$": "; inside YAML's [...], a condition that has a comma needs quotes round it",
}
_FUNCTIONS: dict[str, Callable[..., Any]] = {"abs": abs, "min": min, "max": max}


class ExpressionError(Exception):
    """The caller adds which rule it is in."""


@dataclass(frozen=True)
class Scope:
    """The names that an expression may use."""

    variables: Sequence[str]
    limits: Mapping[str, float] = field(default_factory=dict)


@dataclass(frozen=True)
class Value:
    text: str
    evaluate: _Evaluate
    paths: tuple[Path, ...] = ()
    path: Path | None = None  # set when the value is nothing but one path

    def __call__(self, bindings: Bindings, board: Board | None = None) -> Any:
        try:
            return self.evaluate(bindings, board)
        except (TypeError, ValueError):
            raise ExpressionError(f"'{self.text}' calculates with something that is not a number") from None


@dataclass(frozen=True)
class Condition:
    text: str
    left: Value
    relation: str
    right: Value
    denied: bool = False
    verb: str = ""  # if it says that one hypothesis does this to another, which its fact of that name lists

    @property
    def paths(self) -> tuple[Path, ...]:
        return self.left.paths + self.right.paths

    @cached_property
    def variables(self) -> set[str]:
        return {path[0] for path in self.paths}

    @property
    def asks_grade(self) -> bool:
        return any(path[-1] == "grade" for path in self.paths)

    def holds(self, bindings: Bindings, board: Board | None = None) -> bool:
        try:
            value, limit = self.left.evaluate(bindings, board), self.right.evaluate(bindings, board)
        except (TypeError, ValueError):
            value, limit = self.left(bindings, board), self.right(bindings, board)  # these say why
        if self.verb:
            return (not _names(limit).isdisjoint(str(_further(value, self.verb)).split(", "))) != self.denied
        # Item numbers and cells are text, but read naturally unquoted.
        if self.relation[0] in "<>":
            if isinstance(value, str) != isinstance(limit, str):
                value, limit = _figure(value), _figure(limit)
            if value is None or limit is None:
                return self.denied  # a quantity that is not given is neither more nor less than anything
        elif self.relation in ("==", "!=") and {type(value), type(limit)} == {str, int}:
            value, limit = str(value), str(limit)
        elif isinstance(value, str) and isinstance(limit, tuple):
            limit = tuple(map(str, limit))
        try:
            return bool(_RELATIONS[self.relation](value, limit)) != self.denied
        except TypeError:
            raise ExpressionError(f"'{self.text}' compares {value!r} with {limit!r}") from None

    def check(self, bindings: Bindings, board: Board) -> Check:
        relation = "not " * self.denied + self.relation
        return Check(self.text, self.left(bindings, board), relation, self.right(bindings, board))


def _contains(text: Any, wanted: Any) -> bool:
    """Whatever the case; of several, any."""
    whole = "" if text is None else str(text).casefold()
    return any(str(each).casefold() in whole for each in (wanted if isinstance(wanted, tuple) else [wanted]))


def _figure(value: Any) -> Any:
    """The number that a text starts with, as in "12,5 kg"."""
    if not isinstance(value, str):
        return value
    return float(found[0].replace(",", ".")) if (found := _FIGURE.match(value)) else None


def _names(hypothesis: Hypothesis) -> set[str]:
    return {str(hypothesis.facts.get("number", hypothesis.says)), hypothesis.says}


def _further(hypothesis: Hypothesis, fact: str) -> Any:
    return next(
        (value for name, value in reversed([*hypothesis.facts.items()]) if folded(name) == folded(fact)), None
    )


def follow(start: Any, facts: Path, board: Board | None = None) -> Any:
    """The value at the end of a chain of facts."""
    for fact in facts:
        if not isinstance(start, Hypothesis):
            raise ExpressionError(f"{start!r} is not a hypothesis, so it has no '{fact}'")
        if fact == "grade" and board:
            start = board.grade(start)
        elif fact in start.facts:
            start = start.facts[fact]
        elif fact == "id":
            start = start.id
        elif start.further:
            start = _further(start, fact)
        else:
            known = [*start.facts, "grade"]
            raise ExpressionError(f"a {start.kind_name} has no fact '{fact}'; {suggestion(fact, known)}")
    return start


def parse_value(text: str, scope: Scope) -> Value:
    tree = _parse(text, "value")
    return _value(tree.children[0] if tree.data == "value" else tree, text, scope)


def parse_condition(text: str, scope: Scope) -> Condition:
    whole = _parse(text, "condition")
    tree: Any = whole.children[0]
    denied = whole.data == "denied"
    if tree.data == "relates":
        one, verb, other = map(str, tree.children)
        for name in (each for each in (one, other) if each not in scope.variables):
            hint = suggestion(name, scope.variables)
            raise ExpressionError(f"cannot read '{text}': '{name}' is not a name from 'match'; {hint}")
        condition = Condition(
            text, _path((one,), text, scope), verb, _path((other,), text, scope), denied, verb
        )
    elif tree.data == "affirmed":
        condition = Condition(text, _value(tree.children[0], text, scope), "is", _constant(not denied, text))
    else:
        left, right = (_value(tree.children[place], text, scope) for place in (0, -1))
        relation = {"within": "in", "outside": "not in", "contains": "contains"}.get(tree.data)
        condition = Condition(text, left, relation or str(tree.children[1]), right, denied)
    if not condition.paths:
        raise ExpressionError(f"'{text}' uses none of the names in 'match' ({', '.join(scope.variables)})")
    return condition


def parse_template(text: str, scope: Scope) -> Value:
    """Words with {values} in braces."""
    parts = [
        parse_value(part, scope) if index % 2 else _constant(part, text)
        for index, part in enumerate(re.split(r"\{([^{}]*)\}", text))
    ]

    def render(bindings: Bindings, board: Board | None) -> str:
        return "".join(_in_words(part(bindings, board)) for part in parts)

    return Value(text, render, tuple(path for part in parts for path in part.paths))


def _in_words(value: Any) -> str:
    if isinstance(value, Hypothesis):
        return value.says
    if value is None:
        return "none"
    return f"{value:.2f}" if isinstance(value, float) else str(value)


@cache
def _parser() -> Lark:
    grammar = (shipped("grammars") / "rule.lark").read_text(encoding="utf-8")
    return Lark(grammar, parser="lalr", start=["condition", "value"])


@lru_cache(maxsize=8192)
def _parse(text: str, start: str) -> Tree[Token]:
    if len(text) > _MAX_LENGTH:
        raise ExpressionError(f"an expression is longer than {_MAX_LENGTH} characters")
    try:
        return _parser().parse(text, start=start)
    except UnexpectedInput as error:
        ended = getattr(getattr(error, "token", None), "type", "") == "$END"
        place = "it ends too early" if ended else f"at column {error.column}"
        hint = next((each for sign, each in _HINTS.items() if re.search(sign, text)), "")
        raise ExpressionError(f"cannot read '{text}': {place}{hint}") from None


def _constant(constant: Any, text: str) -> Value:
    return Value(text, lambda bindings, board: constant)


def _value(tree: Any, text: str, scope: Scope) -> Value:
    first = tree.children[0]
    if tree.data == "number":
        return _constant(int(first) if first.lstrip("-").isdigit() else float(first), text)
    if tree.data == "text":
        return _constant(first[1:-1], text)
    if tree.data == "limit":
        if (name := first[1:]) not in scope.limits:
            raise ExpressionError(f"no limit '{name}'; {suggestion(name, scope.limits)}")
        return _constant(scope.limits[name], text)
    if tree.data == "path":
        return _path(tuple(e[1:-1] if e.type == "TEXT" else str(e) for e in tree.children), text, scope)
    parts = [_value(child, text, scope) for child in tree.children if isinstance(child, Tree)]
    combine: Callable[..., Any]
    if tree.data == "arithmetic":
        combine = lambda a, b: _ARITHMETIC[tree.children[1]](float(a), float(b))  # noqa: E731
    elif tree.data == "choices":
        combine = lambda *choices: choices  # noqa: E731
    elif first in _FUNCTIONS:
        combine = _FUNCTIONS[first]
    else:
        raise ExpressionError(f"no function '{first}'; {suggestion(first, _FUNCTIONS)}")
    return Value(
        text,
        lambda bindings, board: combine(*(part.evaluate(bindings, board) for part in parts)),
        tuple(path for part in parts for path in part.paths),
    )


def _path(path: Path, text: str, scope: Scope) -> Value:
    if path[0] in scope.variables:
        name, facts = path[0], path[1:]
        return Value(text, lambda bindings, board: follow(bindings[name], facts, board), (path,), path)
    if len(path) > 1:
        raise ExpressionError(f"'{path[0]}' cannot be used here; {suggestion(path[0], scope.variables)}")
    return _constant({"true": True, "false": False}.get(path[0], path[0]), text)
