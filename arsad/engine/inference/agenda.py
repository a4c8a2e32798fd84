"""Which matched rule fires next: the most urgent rule, on its best-graded hypothesis, and each match once."""

from __future__ import annotations

import heapq
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from time import perf_counter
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

    def __init__(self, rules: Sequence[Rule], board: Board, catch_up: Callable[[Rule], None]) -> None:
        """`catch_up` brings the matches of a rule that was stirred up to date."""
        self._rules, self._board, self._catch_up = rules, board, catch_up
        self._places = {rule: place for place, rule in enumerate(rules)}
        self._stirred: set[Rule] = set()
        self._due: set[int] = set()  # the places of rules that may have something to fire on
        self._queues: dict[Rule, list[tuple[_Rank, _Match]]] = {rule: [] for rule in rules}
        self._pending: dict[tuple[Rule, _Match], Any] = {}
        self._concerned: dict[Hypothesis, set[tuple[Rule, _Match]]] = defaultdict(set)
        self._fired = {(firing.rule, tuple(firing.matched.values())) for firing in board.firings}

    @property
    def activations(self) -> list[Any]:
        return list(self._pending.values())

    def add(self, activation: Any) -> None:
        rule, match = key = _identify(activation)
        if (rule.name, match) not in self._fired:
            self._pending[key] = activation
            for hypothesis in match:
                self._concerned[hypothesis].add(key)
            heapq.heappush(self._queues[rule], (self._rank(match), match))

    def remove(self, activation: Any) -> None:
        self._pending.pop(_identify(activation), None)

    def stir(self, rules: Iterable[Rule]) -> None:
        for rule in rules:
            if rule not in self._stirred:
                self._stirred.add(rule)
                self._due.add(self._places[rule])

    def wake(self, regraded: Hypothesis) -> None:
        self._concerned[regraded] = {key for key in self._concerned[regraded] if key in self._pending}
        for rule, match in self._concerned[regraded]:
            heapq.heappush(self._queues[rule], (self._rank(match), match))
            self._due.add(self._places[rule])

    def get_next(self) -> Any:
        for place in sorted(self._due):
            queue = self._queues[rule := self._rules[place]]
            if rule in self._stirred:
                self._stirred.remove(rule)
                self._catch_up(rule)
            if queue and (match := self._first_fitting(rule)) is not None:
                self._fired.add((rule.name, match))
                return self._pending.pop((rule, match))
            self._due.remove(place)
        return None

    def _first_fitting(self, rule: Rule) -> _Match | None:
        queue, began, found = self._queues[rule], perf_counter(), None
        while queue and found is None:
            rank, match = heapq.heappop(queue)
            if (rule, match) in self._pending and rank == self._rank(match) and self._fits(rule, match):
                found = match
        self._board.seconds["matching", rule.name] += perf_counter() - began
        return found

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
            for pattern in rule.searches:
                if (found := rule.find(pattern, bindings, self._board)) is not None:
                    self._concerned[found].add((rule, match))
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
