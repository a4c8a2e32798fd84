"""Turns a rule's `match` and `where` into experta patterns.

Each pattern has a fact class of its own, and a hypothesis is declared only for the patterns whose conditions
on it alone it meets. Equalities become shared variables, and the other conditions are tested on the joined
match. Grades keep changing, so conditions on them wait for the agenda; and so does a search for what must be
absent, if more than equalities tie that to the match.
"""

from __future__ import annotations

import inspect
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import networkx as nx

from arsad.engine.blackboard import Hypothesis
from arsad.engine.inference import experta_api
from arsad.engine.inference.experta_api import NOT, TEST, Fact, W
from arsad.engine.inference.matcher import IndexedMatcher
from arsad.engine.language.expressions import Bindings, Condition, ExpressionError, Path, follow
from arsad.engine.language.rules import Rule, is_join


@dataclass(frozen=True, eq=False)
class Slot:
    """One pattern of one rule."""

    rule: Rule
    variable: str
    takes: tuple[str, str]  # a kind and a state
    absent: bool
    conditions: list[Condition]
    joined: list[Path]
    fact_class: Any

    def fact(self, hypothesis: Hypothesis) -> Any:
        if not _all_hold(self.rule, self.conditions, {self.variable: hypothesis}):
            return None
        try:
            fields = {f"key{n}": follow(hypothesis, path[1:]) for n, path in enumerate(self.joined)}
        except ExpressionError as error:
            if hypothesis.source == "rule":
                return None  # rules may give one kind different facts
            raise self.rule.error(error) from None
        return self.fact_class(itself=hypothesis, **fields)


class Network:
    """The left-hand side of one rule. It is wired when it is first given a fact, which many never are."""

    def __init__(self, rule: Rule) -> None:
        self.rule, self.slots = rule, list[Slot]()
        self.join_keys: dict[Any, list[str]] = {}  # a fact class, and what it shares with earlier patterns
        self.variables: dict[Any, dict[str, str]] = {}  # a fact class, and the variable that each field binds
        self._patterns = self._left_side(rule)
        self.unrelated = [e for e in self.slots if not e.absent and not self.join_keys[e.fact_class]]

    @cached_property
    def matcher(self) -> IndexedMatcher:
        return IndexedMatcher(self)

    def forget(self) -> None:
        if "matcher" in vars(self):
            self.matcher.reset()

    def get_rules(self) -> list[Any]:
        """What experta asks of an engine."""

        def fire(engine: Any, /, **bindings: Hypothesis) -> None:
            engine.fire(self.rule, bindings)

        fire.__name__ = self.rule.name
        fire.written = self.rule  # type: ignore[attr-defined]
        return [experta_api.Rule(*self._patterns)(fire)]

    def _left_side(self, rule: Rule) -> list[Any]:
        sought = {pattern.variable for pattern in rule.searches}
        fixed = [each for each in rule.conditions if not each.asks_grade and not each.variables & sought]
        equal = nx.Graph()
        equal.add_edges_from((c.left.path, c.right.path) for c in fixed if is_join(c))
        shared = {path: f"__{n}" for n, group in enumerate(nx.connected_components(equal)) for path in group}
        present, absent, bound = list[Any](), list[Any](), set[str]()
        for pattern in sorted((e for e in rule.patterns if e.variable not in sought), key=lambda e: e.absent):
            name, fact_class = pattern.variable, type(pattern.kind, (Fact,), {"network": self})
            joined = [path for path in shared if path[0] == name]
            own = [condition for condition in fixed if condition.variables == {name}]
            takes = pattern.kind, pattern.state
            self.slots.append(Slot(rule, name, takes, pattern.absent, own, joined, fact_class))
            self.join_keys[fact_class] = sorted(bound & {shared[path] for path in joined})
            binds = {f"key{n}": shared[path] for n, path in enumerate(joined)}
            self.variables[fact_class] = binds = binds if pattern.absent else {"itself": name, **binds}
            fields = {field: W(variable) for field, variable in binds.items()}
            if pattern.absent:
                absent.append(NOT(fact_class(**fields)))
            else:
                present.append(fact_class(**fields))
                bound.update(shared[path] for path in joined)
        if len(present) > 1:
            present.append(
                TEST(_joint_test(rule, [c for c in fixed if len(c.variables) > 1 and not is_join(c)]))
            )
        return present + absent


def _all_hold(rule: Rule, conditions: Sequence[Condition], bindings: Bindings) -> bool:
    try:
        for condition in conditions:
            if not condition.holds(bindings):
                return False
    except ExpressionError as error:
        raise rule.error(error) from None
    return True


def _joint_test(rule: Rule, conditions: Sequence[Condition]) -> Callable[..., bool]:
    def joint(**bindings: Hypothesis) -> bool:
        return len(set(bindings.values())) == len(bindings) and _all_hold(rule, conditions, bindings)

    # experta reads from the signature which variables to pass.
    parameters = [inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY) for name in rule.variables]
    joint.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    return joint
