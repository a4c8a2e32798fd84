"""Which matched rule fires next: the most urgent rule, on its best-graded hypothesis, and each match once."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from arsad.blackboard import Board, Hypothesis
from arsad.inference.experta_api import Strategy
from arsad.inference.expressions import ExpressionError, follow
from arsad.inference.knowledge import Rule

_Match = tuple[Hypothesis, ...]


class GradedAgenda:
    """experta's agenda, with a waiting room for matches whose grades are not yet right."""

    def __init__(self, rules: Iterable[Rule], board: Board) -> None:
        self._board = board
        self._ready: dict[Rule, dict[_Match, Any]] = {rule: {} for rule in rules}
        self._waiting: dict[tuple[Rule, _Match], Any] = {}
        self._waiting_on: dict[Hypothesis, list[tuple[Rule, _Match]]] = defaultdict(list)
        self._fired: set[tuple[Rule, _Match]] = set()

    @property
    def activations(self) -> list[Any]:
        return [activation for ready in self._ready.values() for activation in ready.values()]

    def add(self, activation: Any) -> None:
        rule, match = _identify(activation)
        if (rule, match) not in self._fired:
            self._ready[rule][match] = activation

    def remove(self, activation: Any) -> None:
        rule, match = _identify(activation)
        self._ready[rule].pop(match, None)
        self._waiting.pop((rule, match), None)

    def wake(self, regraded: Hypothesis) -> None:
        for rule, match in self._waiting_on.pop(regraded, ()):
            if (rule, match) in self._waiting:
                self._ready[rule][match] = self._waiting.pop((rule, match))

    def get_next(self) -> Any:
        for rule, ready in self._ready.items():
            while ready:
                match = max(ready, key=self._rank)
                activation = ready.pop(match)
                if self._grades_fit(rule, match):
                    self._fired.add((rule, match))
                    return activation
                self._waiting[rule, match] = activation
        return None

    def _rank(self, match: _Match) -> tuple[float, ...]:
        grade = self._board.grade
        return (*[grade(hypothesis) for hypothesis in match], *[-hypothesis.order for hypothesis in match])

    def _grades_fit(self, rule: Rule, match: _Match) -> bool:
        bindings = dict(zip(rule.variables, match, strict=True))
        try:
            for condition in rule.conditions:
                if condition.asks_grade and not condition.holds(bindings, self._board):
                    for path in condition.paths:
                        if path[-1] == "grade":
                            self._waiting_on[follow(bindings[path[0]], path[1:-1])].append((rule, match))
                    return False
        except ExpressionError as error:
            raise rule.error(error) from None
        return True


class GradedStrategy(Strategy):
    def _update_agenda(self, agenda: GradedAgenda, added: Iterable[Any], removed: Iterable[Any]) -> None:
        for activation in removed:
            agenda.remove(activation)
        for activation in added:
            agenda.add(activation)


def _identify(activation: Any) -> tuple[Rule, _Match]:
    rule = activation.rule._wrapped.written
    return rule, tuple(activation.context[variable] for variable in rule.variables)
