"""The experta engine that controls one blackboard."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable
from functools import lru_cache
from time import perf_counter

from arsad.engine.blackboard import Board, Check, Firing, Hypothesis
from arsad.engine.inference import experta_api
from arsad.engine.inference.agenda import GradedAgenda, GradedStrategy
from arsad.engine.inference.matcher import MatcherByRule
from arsad.engine.inference.memory import Memory
from arsad.engine.inference.network import Network
from arsad.engine.language.actions import RunSource
from arsad.engine.language.expressions import ExpressionError, Path
from arsad.engine.language.rule_format import STAGES
from arsad.engine.language.rules import Rule

_MAX_REPEATS = 150  # times that one rule may post on the strength of its own posts

AtStage = Callable[[Board, bool], None]


def infer(
    rules: tuple[Rule, ...], board: Board, run_source: RunSource, at_stage: AtStage = lambda *_: None
) -> None:
    """Fire rules, the most urgent first, until none matches.

    `at_stage` is called whenever no earlier stage has anything left to do, and told whether the latest one is
    only just beginning. A copy of the board that is made then can be passed here later, to go on from there.
    """
    _Engine(rules, board, run_source, at_stage).study()


def fires(rule: Rule, board: Board) -> bool:
    """Whether a rule fires on a board that has no other. It may run no source."""
    infer((rule,), board, lambda source, subject: None)
    return bool(board.firings)


@lru_cache(maxsize=4096)
def _idle_networks(rule: Rule) -> list[Network]:
    return []  # kept: wiring is slow, and experta never frees the tests that it has compiled


class _Engine(experta_api.KnowledgeEngine):
    __matcher__ = MatcherByRule
    __strategy__ = GradedStrategy

    def __init__(
        self, rules: tuple[Rule, ...], board: Board, run_source: RunSource, at_stage: AtStage
    ) -> None:
        super().__init__()
        self._rules, self._board, self._run_source, self._at_stage = rules, board, run_source, at_stage
        self._networks: dict[Rule, Network] = {}
        self._settled = set(board.hypotheses) - set(board.changed)  # what earlier stages have dealt with
        self._makers: dict[Hypothesis, frozenset[Rule]] = {}
        self._repeats: Counter[Rule] = Counter()
        self._memory, self.agenda = Memory(board, self.facts), GradedAgenda(rules, board, self._catch_up)
        self._takers: dict[tuple[str, str], list[Rule]] = defaultdict(list)
        self._graders: dict[str, list[Rule]] = defaultdict(list)  # by the kind whose grade they ask, or by ""
        for rule in rules:
            kinds: dict[Path, str] = {(each.variable, "grade"): each.kind for each in rule.patterns}
            for pattern in rule.patterns:
                self._takers[pattern.kind, pattern.state].append(rule)
            for path in (path for each in rule.graded_conditions for path in each.paths):
                if path[-1] == "grade":
                    self._graders[kinds.get(path, "")].append(rule)

    def study(self) -> None:
        self.agenda.stir(rule for rule in self._rules if STAGES.index(rule.stage) >= self._board.stage)
        for hypothesis in filter(self._settled.__contains__, self._board.hypotheses):
            list(self._memory.note(hypothesis))
        self._hear_the_news()
        self.run()
        for rule, network in self._networks.items():
            network.forget()
            _idle_networks(rule).append(network)
        self.__dict__.clear()  # lets go of the sheet's pixels without waiting for the collector

    def fire(self, rule: Rule, bindings: dict[str, Hypothesis]) -> None:
        board, known = self._board, len(self._board.hypotheses)
        if (stage := STAGES.index(rule.stage)) >= board.stage:
            begins, board.stage = stage > board.stage, stage
            self._at_stage(board, begins)
        began = perf_counter()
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
        self._hear_the_news()
        board.seconds["rule", rule.name] += perf_counter() - began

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
                checks.append(Check(pattern.text + (f" where {such}" if such else ""), True, "is", True))
        return tuple(checks)

    def _hear_the_news(self) -> None:
        changed, self._board.changed = self._board.changed, []
        for hypothesis in dict.fromkeys(changed):
            self.agenda.wake(hypothesis)
            for kind_in_state in self._memory.note(hypothesis):
                self.agenda.stir(self._takers[kind_in_state])
            if hypothesis in self._settled:  # its matches may not have been made yet
                self.agenda.stir((*self._graders[hypothesis.kind_name], *self._graders[""]))

    def _catch_up(self, rule: Rule) -> None:
        if not self._memory.has_had_all(rule):
            return
        began = perf_counter()
        if rule not in self._networks:
            try:
                self._networks[rule] = _idle_networks(rule).pop()
            except IndexError:
                self._networks[rule] = Network(rule)
        self._memory.catch_up(self._networks[rule])
        if self.facts.added or self.facts.removed:
            self.strategy.update_agenda(self.agenda, *self.get_activations())
        self._board.seconds["matching", rule.name] += perf_counter() - began
