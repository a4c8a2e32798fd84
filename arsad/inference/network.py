"""Turns a rule's `match` and `where` into experta patterns.

Conditions on one hypothesis filter before any join, equalities become shared variables, and the rest are
tested on the joined match. Grades keep changing, so conditions on them wait for the agenda.
"""

from __future__ import annotations

import inspect
from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import cache
from typing import Any

import networkx as nx

from arsad.blackboard import Hypothesis
from arsad.inference.experta_api import NOT, TEST, Fact, P, W
from arsad.inference.expressions import Bindings, Condition, ExpressionError, Path, follow
from arsad.inference.knowledge import Rule, is_join

_ITSELF = "itself"


@cache
def _fact_class(kind: str, state: str) -> Any:
    """experta sorts facts by exact class first, which is its cheapest test."""
    return type(f"{state}_{kind}", (Fact,), {})


def _field(facts: Path) -> str:
    return "." + ".".join(facts).replace("__", "_-_")  # experta gives double underscores a meaning


class Network:
    """The left-hand sides of all rules, and the facts that they need. It holds nothing of any sheet."""

    def __init__(self, rules: Iterable[Rule]) -> None:
        self._joined: dict[tuple[str, str], dict[Path, Rule]] = defaultdict(dict)
        self.patterns = {rule: self._left_side(rule) for rule in rules}

    def fact(self, hypothesis: Hypothesis, state: str) -> Any:
        """The fact that stands for a hypothesis in this state, if any rule could match it."""
        if (hypothesis.kind, state) not in self._joined:
            return None
        fields = {_ITSELF: hypothesis}
        for path, rule in self._joined[hypothesis.kind, state].items():
            try:
                fields[_field(path)] = follow(hypothesis, path)
            except ExpressionError as error:
                if (
                    hypothesis.source != "rule"
                ):  # rules give one kind different facts; then it just won't match
                    raise rule.error(error) from None
        return _fact_class(hypothesis.kind, state)(**fields)

    def _left_side(self, rule: Rule) -> list[Any]:
        fixed = [condition for condition in rule.conditions if not condition.asks_grade]
        equal = nx.Graph((c.left.path, c.right.path) for c in fixed if is_join(c))
        shared = {path: f"__{n}" for n, group in enumerate(nx.connected_components(equal)) for path in group}
        present, absent = list[Any](), list[Any]()
        for pattern in rule.patterns:
            name, joined = pattern.variable, self._joined[pattern.kind, pattern.state]
            own = _all_hold(rule, [c for c in fixed if c.variables == {name}])
            fields = {_ITSELF: P(_filter(name, own), None if pattern.absent else name)}
            for path, variable in shared.items():
                if path[0] == name:
                    joined.setdefault(path[1:], rule)
                    fields[_field(path[1:])] = W(variable)
            fact = _fact_class(pattern.kind, pattern.state)(**fields)
            (absent if pattern.absent else present).append(NOT(fact) if pattern.absent else fact)
        if len(present) > 1:
            across = _all_hold(rule, [c for c in fixed if len(c.variables) > 1 and not is_join(c)])
            present.append(TEST(_joint_test(rule.variables, across)))
        return present + absent


def _all_hold(rule: Rule, conditions: list[Condition]) -> Callable[[Bindings], bool]:
    def test(bindings: Bindings) -> bool:
        try:
            return all(condition.holds(bindings) for condition in conditions)
        except ExpressionError as error:
            raise rule.error(error) from None

    return test


def _filter(variable: str, test: Callable[[Bindings], bool]) -> Callable[[Hypothesis], bool]:
    return lambda hypothesis: test({variable: hypothesis})


def _joint_test(variables: list[str], test: Callable[[Bindings], bool]) -> Callable[..., bool]:
    def joint(**bindings: Hypothesis) -> bool:
        return len(set(bindings.values())) == len(bindings) and test(bindings)

    # experta reads from the signature which variables to pass.
    parameters = [inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY) for name in variables]
    joint.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    return joint
