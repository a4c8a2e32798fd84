"""Keeps experta's working memory equal to the board, as late as it can.

A rule's facts are brought up to date only when no more urgent rule can fire, and not at all while one of its
patterns has nothing to match. So late rules never see the many hypotheses that lose early.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from arsad.engine.blackboard import Board, Hypothesis
from arsad.engine.inference.network import Network, Slot
from arsad.engine.language.rules import Rule

_MAX_COMBINATIONS = 20_000  # of three or more hypotheses that nothing ties together
_STATES = {"open": ("standing",), "accepted": ("standing", "accepted"), "rejected": ("rejected",)}


class Memory:
    def __init__(self, board: Board, facts: Any) -> None:
        self._board, self._facts = board, facts
        # By kind and state: what has come into it, or has left it.
        self._news: dict[tuple[str, str], list[Hypothesis]] = defaultdict(list)
        self._fed: set[Rule] = set()
        self._states: dict[Hypothesis, tuple[str, ...]] = {}
        self._heard: dict[Slot, int] = defaultdict(int)  # how much of its news
        self._declared: dict[Slot, dict[Hypothesis, Any]] = defaultdict(dict)

    def note(self, hypothesis: Hypothesis) -> Iterator[tuple[str, str]]:
        """The kind with each state that a hypothesis has come into, or has left, since it was last noted."""
        was, now = self._states.get(hypothesis, ()), _STATES[self._board.status(hypothesis)]
        if was != now:
            self._states[hypothesis] = now
            for state in set(was) ^ set(now):
                self._news[hypothesis.kind_name, state].append(hypothesis)
                yield hypothesis.kind_name, state

    def has_had_all(self, rule: Rule) -> bool:
        if rule not in self._fed and all(e.absent or self._news[e.kind, e.state] for e in rule.patterns):
            self._fed.add(rule)
        return rule in self._fed

    def catch_up(self, network: Network) -> None:
        slots = network.slots
        if len(slots) > 1:
            slots = sorted(slots, key=lambda e: (e.absent, len(self._news[e.takes]) - self._heard[e]))
        for slot in slots:
            news, declared = self._news[slot.takes], self._declared[slot]
            for hypothesis in dict.fromkeys(news[self._heard[slot] :]):
                if slot.takes[1] not in self._states[hypothesis]:
                    if hypothesis in declared:
                        self._facts.retract(declared.pop(hypothesis))
                elif hypothesis not in declared and (fact := slot.fact(hypothesis)) is not None:
                    declared[hypothesis] = self._facts.declare(fact)
            self._heard[slot] = len(news)
            if not declared and not slot.absent:
                return
        if len(network.unrelated) < 3:
            return
        counts = [count for each in network.unrelated if (count := len(self._declared[each])) > 1]
        if len(counts) > 2 and math.prod(counts) > _MAX_COMBINATIONS:
            raise network.rule.error("it matches too many combinations; tie its names together with ==")
