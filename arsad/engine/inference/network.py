"""Turns a rule's `match` and `where` into experta patterns.

Each pattern has a fact class of its own, and a hypothesis is declared only for the patterns whose conditions
on it alone it meets. Equalities become shared variables, and the other conditions are tested on the joined
match. Grades keep changing, so conditions on them wait for the agenda.
"""

from __future__ import annotations

import inspect
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import networkx as nx

from arsad.engine.blackboard import Hypothesis
from arsad.engine.inference.experta_api import NOT, TEST, Fact, W
from arsad.engine.language.expressions import Bindings, Condition, ExpressionError, Path, follow
from arsad.engine.language.rules import Rule, is_join


@dataclass(frozen=True)
class _Slot:
    rule: Rule
    variable: str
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
    """The left-hand sides of all rules, and the facts that they need. It holds nothing of any sheet."""

    def __init__(self, rules: Iterable[Rule]) -> None:
        self._slots: dict[tuple[str, str], list[_Slot]] = defaultdict(list)
        self.join_keys: dict[Any, list[str]] = {}  # a fact class, and what it shares with earlier patterns
        self.variables: dict[Any, dict[str, str]] = {}  # a fact class, and the variable that each field binds
        self.unrelated: dict[Any, tuple[Rule, list[Any]]] = {}  # classes of one rule that no equality joins
        self.patterns = {rule: self._left_side(rule) for rule in rules}

    def facts(self, hypothesis: Hypothesis, state: str) -> list[Any]:
        """The facts that stand for a hypothesis in this state."""
        facts = (slot.fact(hypothesis) for slot in self._slots.get((hypothesis.kind_name, state), ()))
        return [fact for fact in facts if fact is not None]

    def _left_side(self, rule: Rule) -> list[Any]:
        fixed = [condition for condition in rule.conditions if not condition.asks_grade]
        equal = nx.Graph((c.left.path, c.right.path) for c in fixed if is_join(c))
        shared = {path: f"__{n}" for n, group in enumerate(nx.connected_components(equal)) for path in group}
        present, absent, bound = list[Any](), list[Any](), set[str]()
        for pattern in sorted(rule.patterns, key=lambda pattern: pattern.absent):
            name, fact_class = pattern.variable, type(pattern.kind, (Fact,), {})
            joined = [path for path in shared if path[0] == name]
            own = [condition for condition in fixed if condition.variables == {name}]
            self._slots[pattern.kind, pattern.state].append(_Slot(rule, name, own, joined, fact_class))
            self.join_keys[fact_class] = sorted(bound & {shared[path] for path in joined})
            binds = {f"key{n}": shared[path] for n, path in enumerate(joined)}
            self.variables[fact_class] = binds = binds if pattern.absent else {"itself": name, **binds}
            fields = {field: W(variable) for field, variable in binds.items()}
            if pattern.absent:
                absent.append(NOT(fact_class(**fields)))
            else:
                present.append(fact_class(**fields))
                bound.update(shared[path] for path in joined)
        loose = [type(pattern) for pattern in present if not self.join_keys[type(pattern)]]
        if len(loose) > 2:
            self.unrelated |= dict.fromkeys(loose, (rule, loose))
        if len(present) > 1:
            present.append(
                TEST(_joint_test(rule, [c for c in fixed if len(c.variables) > 1 and not is_join(c)]))
            )
        return present + absent


def _all_hold(rule: Rule, conditions: Sequence[Condition], bindings: Bindings) -> bool:
    try:
        return all(condition.holds(bindings) for condition in conditions)
    except ExpressionError as error:
        raise rule.error(error) from None


def _joint_test(rule: Rule, conditions: Sequence[Condition]) -> Callable[..., bool]:
    def joint(**bindings: Hypothesis) -> bool:
        return len(set(bindings.values())) == len(bindings) and _all_hold(rule, conditions, bindings)

    # experta reads from the signature which variables to pass.
    parameters = [inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY) for name in rule.variables]
    joint.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    return joint
