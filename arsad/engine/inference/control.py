"""The experta engine that controls one blackboard."""

from __future__ import annotations

import math
from collections import Counter
from functools import lru_cache
from typing import Any

from arsad.engine.blackboard import Board, Check, Firing, Hypothesis
from arsad.engine.inference import experta_api
from arsad.engine.inference.agenda import GradedAgenda, GradedStrategy
from arsad.engine.inference.matcher import IndexedMatcher
from arsad.engine.inference.network import Network
from arsad.engine.language.actions import RunSource
from arsad.engine.language.expressions import ExpressionError
from arsad.engine.language.rules import Rule

_MAX_REPEATS = 150  # times that one rule may post on the strength of its own posts
_MAX_COMBINATIONS = 20_000  # of three or more hypotheses that nothing ties together
_STATES = {"open": ("standing",), "accepted": ("standing", "accepted"), "rejected": ("rejected",)}


def infer(rules: tuple[Rule, ...], board: Board, run_source: RunSource) -> None:
    """Fire rules, the most urgent first, until none matches."""
    idle = _idle_engines(rules)
    try:
        engine = idle.pop()
    except IndexError:
        engine = _Engine(rules)
    engine.study(board, run_source)
    idle.append(engine)


def fires(rule: Rule, board: Board) -> bool:
    """Whether a rule fires on a board that has no other. It may run no source."""
    _Engine((rule,)).study(board, lambda source, subject: None)
    return bool(board.firings)


@lru_cache(maxsize=4)
def _idle_engines(rules: tuple[Rule, ...]) -> list[_Engine]:
    return []  # kept: wiring the network is slow, and experta never frees the tests that it has compiled


class _Engine(experta_api.KnowledgeEngine):
    __matcher__ = IndexedMatcher
    __strategy__ = GradedStrategy

    def __init__(self, rules: tuple[Rule, ...]) -> None:
        self._rules, self._network = rules, Network(rules)
        self.join_keys, self.variables = self._network.join_keys, self._network.variables
        super().__init__()

    def study(self, board: Board, run_source: RunSource) -> None:
        self._begin(board, run_source)
        self.facts.declare(experta_api.InitialFact())
        self._mirror_board()
        self.run()
        self._begin(Board(), lambda source, subject: None)  # lets go of the sheet's pixels

    def _begin(self, board: Board, run_source: RunSource) -> None:
        self._board, self._run_source = board, run_source
        self._declared: dict[tuple[Hypothesis, str], Any] = {}
        self._makers: dict[Hypothesis, frozenset[Rule]] = {}
        self._repeats: Counter[Rule] = Counter()
        self._census: Counter[type] = Counter()  # of working memory
        self.agenda, self.facts = GradedAgenda(self._rules, board), experta_api.FactList()
        self.matcher.reset()

    def get_rules(self) -> list[Any]:
        return [
            experta_api.Rule(*patterns)(_right_side(rule))
            for rule, patterns in self._network.patterns.items()
        ]

    def fire(self, rule: Rule, bindings: dict[str, Hypothesis]) -> None:
        board, known = self._board, len(self._board.hypotheses)
        matched = {variable: bindings[variable] for variable in rule.variables}
        premises = tuple(h for h in matched.values() if board.status(h) != "rejected")
        try:
            board.firings.append(
                Firing(len(board.firings), rule.name, matched, self._checks(rule, matched), [], premises)
            )
            for action in rule.actions:
                action(board, matched, self._run_source)
        except ExpressionError as error:
            raise rule.error(error) from None
        self._watch_for_loops(rule, matched, board.hypotheses[known:])
        self._mirror_board()

    def _watch_for_loops(self, rule: Rule, matched: dict[str, Hypothesis], posted: list[Hypothesis]) -> None:
        makers = frozenset[Rule]().union(
            *(self._makers.get(hypothesis, ()) for hypothesis in matched.values())
        )
        by_rule = [hypothesis for hypothesis in posted if hypothesis.source == "rule"]
        self._makers.update(dict.fromkeys(by_rule, makers | {rule}))
        self._repeats[rule] += bool(by_rule and rule in makers)
        if self._repeats[rule] > _MAX_REPEATS:
            raise rule.error("it keeps firing on what it has posted itself")

    def _checks(self, rule: Rule, matched: dict[str, Hypothesis]) -> tuple[Check, ...]:
        checks = [c.check(matched, self._board) for c in rule.conditions if c.variables <= matched.keys()]
        for pattern in rule.patterns:
            if pattern.absent:
                such = " and ".join(c.text for c in rule.conditions if pattern.variable in c.variables)
                kind = pattern.kind if pattern.state == "standing" else f"{pattern.state} {pattern.kind}"
                checks.append(Check(f"no {kind}" + (f" where {such}" if such else ""), True, "is", True))
        return tuple(checks)

    def _mirror_board(self) -> None:
        """Keep working memory equal to the board."""
        changed, self._board.changed = self._board.changed, []
        for hypothesis in dict.fromkeys(changed):
            self.agenda.wake(hypothesis)
            states = _STATES[self._board.status(hypothesis)]
            for state in ("standing", "accepted", "rejected"):
                key = hypothesis, state
                if state not in states and key in self._declared:
                    for fact in self._declared.pop(key):
                        self._census[type(fact)] -= 1
                        self.retract(fact)
                elif state in states and key not in self._declared:
                    self._declared[key] = list(map(self._declare, self._network.facts(hypothesis, state)))

    def _declare(self, fact: Any) -> Any:
        self._census[type(fact)] += 1
        if type(fact) in self._network.unrelated:
            rule, classes = self._network.unrelated[type(fact)]
            counts = [self._census[each] for each in classes if self._census[each] > 1]
            if len(counts) > 2 and math.prod(counts) > _MAX_COMBINATIONS:
                raise rule.error("it matches too many combinations; tie its names together with ==")
        return self.declare(fact)


def _right_side(rule: Rule) -> Any:
    def fire(engine: _Engine, /, **bindings: Hypothesis) -> None:
        engine.fire(rule, bindings)

    fire.__name__ = rule.name
    fire.written = rule  # type: ignore[attr-defined]
    return fire
