"""Which matched rule fires next: the most urgent rule, on its best-graded hypothesis, and each match once."""

from __future__ import annotations

import heapq
from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from arsad.engine.blackboard import Board, Hypothesis
from arsad.engine.inference.experta_api import Strategy
from arsad.engine.language.expressions import ExpressionError, follow
from arsad.engine.language.rules import Rule

_Match = tuple[Hypothesis, ...]
_Rank = tuple[float, ...]


class GradedAgenda:
    """experta's agenda, as one queue for each rule.

    A match whose grades are not right leaves its queue but stays pending, and is queued again when one of
    those grades changes. Entries with an outdated rank are dropped as they come up.
    """

    def __init__(self, rules: Iterable[Rule], board: Board) -> None:
        self._board = board
        self._queues: dict[Rule, list[tuple[_Rank, _Match]]] = {rule: [] for rule in rules}
        self._pending: dict[tuple[Rule, _Match], Any] = {}
        self._concerned: dict[Hypothesis, set[tuple[Rule, _Match]]] = defaultdict(set)
        self._fired: set[tuple[Rule, _Match]] = set()

    @property
    def activations(self) -> list[Any]:
        return list(self._pending.values())

    def add(self, activation: Any) -> None:
        rule, match = key = _identify(activation)
        if key not in self._fired:
            self._pending[key] = activation
            for hypothesis in match:
                self._concerned[hypothesis].add(key)
            heapq.heappush(self._queues[rule], (self._rank(match), match))

    def remove(self, activation: Any) -> None:
        self._pending.pop(_identify(activation), None)

    def wake(self, regraded: Hypothesis) -> None:
        self._concerned[regraded] = {key for key in self._concerned[regraded] if key in self._pending}
        for rule, match in self._concerned[regraded]:
            heapq.heappush(self._queues[rule], (self._rank(match), match))

    def get_next(self) -> Any:
        for rule, queue in self._queues.items():
            while queue:
                rank, match = heapq.heappop(queue)
                if (rule, match) in self._pending and rank == self._rank(match) and self._fits(rule, match):
                    self._fired.add((rule, match))
                    return self._pending.pop((rule, match))
        return None

    def _rank(self, match: _Match) -> _Rank:
        grade = self._board.grade
        return (*[-grade(hypothesis) for hypothesis in match], *[hypothesis.order for hypothesis in match])

    def _fits(self, rule: Rule, match: _Match) -> bool:
        bindings = dict(zip(rule.variables, match, strict=True))
        try:
            for condition in rule.graded_conditions:
                if not condition.holds(bindings, self._board):
                    for path in condition.paths:
                        if path[-1] == "grade":
                            self._concerned[follow(bindings[path[0]], path[1:-1])].add((rule, match))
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
