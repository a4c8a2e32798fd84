"""The blackboard of one page."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Sequence
from copy import copy
from dataclasses import fields
from typing import Literal, TypeVar, cast, overload

from arsad.engine.blackboard.hypothesis import NOWHERE, Check, Hypothesis
from arsad.engine.blackboard.trace import Effect, Firing, Trial
from arsad.geometry import Box, bounds, point

Status = Literal["open", "accepted", "rejected"]
H = TypeVar("H", bound=Hypothesis)

_SUREST_PRIOR = 0.99  # evidence must always be able to move a grade


class Board:
    """Holds hypotheses, their evidence and what became of them. Nothing is ever removed from it.

    Asked for a kind by its class, it gives those that are instances of it; by its name, also those that
    rules have posted with other facts.

    Pages of one file share `serials`, so that an id names one hypothesis in the whole result.
    """

    def __init__(self, serials: Counter[str] | None = None) -> None:
        self.hypotheses: list[Hypothesis] = []
        self.firings: list[Firing] = []
        self.changed: list[Hypothesis] = []  # new, regraded or decided since the engine last looked
        self.trials: list[Trial] = []
        self.author = "input"
        self.stage = 0  # the latest in which a rule has fired
        self.seconds: dict[tuple[str, str], float] = defaultdict(float)  # spent on each source and rule
        self.serials = Counter() if serials is None else serials
        self._status: dict[Hypothesis, Status] = {}
        self._grades: dict[Hypothesis, float] = {}
        self._by_kind: dict[str, list[Hypothesis]] = defaultdict(list)
        self._claimants: dict[Hashable, list[Hypothesis]] = defaultdict(list)
        self._dependents: dict[Hypothesis, list[Hypothesis]] = defaultdict(list)
        self._evidence: dict[Hypothesis, list[tuple[Firing, float]]] = defaultdict(list)
        self._counted: dict[Hypothesis, list[Firing]] = defaultdict(list)
        self._witness_for: dict[Hypothesis, list[Hypothesis]] = defaultdict(list)
        self._upheld: set[Hypothesis] = set()
        self._begun: set[tuple[str, Hypothesis]] = set()
        self._by_key: dict[Hashable, Hypothesis] = {}

    def take_over(self, other: Board) -> None:
        """Become a copy that goes its own way. The hypotheses, which never change, are shared."""
        self.serials |= other.serials
        for name, theirs in vars(other).items():
            if isinstance(theirs, defaultdict):
                vars(self)[name] = defaultdict(
                    theirs.default_factory, {k: copy(v) for k, v in theirs.items()}
                )
            elif name != "serials":
                vars(self)[name] = copy(theirs)

    def withdraw(self, unused: Iterable[Hypothesis]) -> None:
        """Take back what was given to a board, and what no rule has matched."""
        for hypothesis in unused:
            self.hypotheses.remove(hypothesis)
            self._by_kind[hypothesis.kind_name].remove(hypothesis)

    def post(
        self,
        hypothesis: H,
        says: str,
        *,
        rests_on: Iterable[Hypothesis],
        grade: float = 1.0,
        box: Box | None = None,
        path: Iterable[Sequence[float]] = (),
        claims: Iterable[Hashable] = (),
        checks: Iterable[Check] = (),
        key: Hashable = None,
    ) -> H:
        """Add a new hypothesis. If one of its kind was posted under the same `key`, return that instead."""
        kind, prefix = hypothesis.kind_name, hypothesis.id_prefix
        if key is not None and (kind, key) in self._by_key:
            return cast(H, self._by_key[kind, key])
        self.serials[prefix] += 1
        points = tuple(map(point, path))
        vars(hypothesis).update(
            id=f"{prefix}{self.serials[prefix]}",
            order=self.hypotheses[-1].order + 1 if self.hypotheses else 0,
            says=says,
            prior=min(max(float(grade), 1 - _SUREST_PRIOR), _SUREST_PRIOR),
            source=self.author,
            firing=self.firings[-1].number if self.firings and self.author != "input" else None,
            box=box or (bounds(points) if points else NOWHERE),
            path=points,
            rests_on=tuple(dict.fromkeys(rests_on)),
            claims=tuple((kind, claim) for claim in claims),
            checks=tuple(checks),
        )
        self._file(hypothesis)
        if key is not None:
            self._by_key[kind, key] = hypothesis
        return hypothesis

    def keyed(self, kind: type[H], key: Hashable) -> H | None:
        """What was posted under a key, for a source that would rather not measure it again."""
        return cast("H | None", self._by_key.get((kind.kind_name, key)))

    def status(self, hypothesis: Hypothesis) -> Status:
        return self._status[hypothesis]

    def grade(self, hypothesis: Hypothesis) -> float:
        return self._grades[hypothesis]

    def every(self, kind: type[H]) -> list[H]:
        return [h for h in self._by_kind[kind.kind_name] if isinstance(h, kind)]

    @overload
    def standing(self, kind: type[H]) -> list[H]: ...
    @overload
    def standing(self, kind: str) -> list[Hypothesis]: ...
    def standing(self, kind: type[Hypothesis] | str) -> Sequence[Hypothesis]:
        return [h for h in self._of(kind) if self._status[h] != "rejected"]

    @overload
    def accepted(self, kind: type[H]) -> list[H]: ...
    @overload
    def accepted(self, kind: str) -> list[Hypothesis]: ...
    def accepted(self, kind: type[Hypothesis] | str) -> Sequence[Hypothesis]:
        return [h for h in self._of(kind) if self._status[h] == "accepted"]

    def in_state(self, kind: str, state: str) -> list[Hypothesis]:
        return (
            self.standing(kind)
            if state == "standing"
            else [h for h in self._of(kind) if self._status[h] == state]
        )

    def has_had(self, kind: str) -> bool:
        return bool(self._by_kind[kind])

    def latest(self, kind: type[H]) -> H | None:
        """The newest that is not rejected."""
        for h in reversed(self._by_kind[kind.kind_name]):
            if isinstance(h, kind) and self._status[h] != "rejected":
                return h
        return None

    def rivals(self, hypothesis: Hypothesis) -> list[Hypothesis]:
        sharing = (other for claim in hypothesis.claims for other in self._claimants[claim])
        return [other for other in dict.fromkeys(sharing) if other is not hypothesis]

    def counted(self, hypothesis: Hypothesis) -> list[Firing]:
        """The firings whose evidence makes up its grade."""
        return self._counted[hypothesis]

    def record(self, effect: Effect) -> None:
        if self.firings:
            self.firings[-1].effects.append(effect)

    def begin(self, source: str, subject: Hypothesis) -> bool:
        """Let a source post, unless it has worked on this subject before."""
        if (source, subject) in self._begun:
            return False
        self._begun.add((source, subject))
        self.author = source
        self.record(Effect("run", subject, source=source))
        return True

    def weigh(self, hypothesis: Hypothesis, factor: float) -> None:
        """Multiply the odds. One rule counts once for a hypothesis, however often it fires."""
        firing = self.firings[-1]
        self.record(Effect("support" if factor > 1 else "weaken", hypothesis, factor))
        self._evidence[hypothesis].append((firing, factor))
        for premise in firing.premises:
            self._witness_for[premise].append(hypothesis)
        self._regrade(hypothesis)

    def accept(self, hypothesis: Hypothesis, because: Hypothesis | None = None) -> None:
        """Accept it together with all that it rests on, and reject the rivals of each."""
        if self._status[hypothesis] != "open":
            return
        self._decide(hypothesis, "accepted")
        self.record(Effect("accept", hypothesis, because=because))
        for ground in hypothesis.rests_on:
            self.accept(ground, hypothesis)
        self.exclude_rivals(hypothesis)

    def uphold(self, hypothesis: Hypothesis) -> None:
        """Accept it for good: no rule can then reject it or its grounds, and later rivals lose at once."""
        if self._status[hypothesis] == "rejected":
            return
        rising = [hypothesis]
        while rising:
            if (ground := rising.pop()) not in self._upheld:
                self._upheld.add(ground)
                rising += ground.rests_on
        self.accept(hypothesis)

    def reject(self, hypothesis: Hypothesis, because: Hypothesis | None = None) -> None:
        """Reject it together with all that rests on it, and withdraw the evidence that it gave."""
        falling, bereft = [(hypothesis, because)], []
        while falling:
            fallen, cause = falling.pop()
            if self._status[fallen] == "rejected" or fallen in self._upheld:
                continue
            self._decide(fallen, "rejected")
            self.record(Effect("reject", fallen, because=cause))
            falling += [(dependent, fallen) for dependent in self._dependents[fallen]]
            bereft += self._witness_for[fallen]
        for other in bereft:
            self._regrade(other)

    def supersede(self, hypothesis: Hypothesis, by: Hypothesis) -> None:
        """Reject it, and let what rests on it rest on another that says as much."""
        self._dependents[by] += self._dependents.pop(hypothesis, [])
        self._upheld.discard(hypothesis)
        self.reject(hypothesis, by)

    def drop_pixels(self, kind: type[Hypothesis]) -> None:
        """Free what the rejected ones hold besides their facts, which is in no trace."""
        for hypothesis in self.every(kind):
            if self._status[hypothesis] == "rejected":
                for name in {each.name for each in fields(kind)} - kind.meanings.keys():
                    vars(hypothesis).pop(name, None)

    def exclude_rivals(self, hypothesis: Hypothesis) -> None:
        for rival in self.rivals(hypothesis):
            self.reject(rival, hypothesis)

    def _of(self, kind: type[Hypothesis] | str) -> list[Hypothesis]:
        return self._by_kind[kind] if isinstance(kind, str) else self.every(kind)

    def _file(self, hypothesis: Hypothesis) -> None:
        self.hypotheses.append(hypothesis)
        self._by_kind[hypothesis.kind_name].append(hypothesis)
        self._grades[hypothesis] = hypothesis.prior
        self._decide(hypothesis, "open")
        if hypothesis.firing is not None:
            self.record(Effect("post", hypothesis))
        for claim in hypothesis.claims:
            self._claimants[claim].append(hypothesis)
        for ground in hypothesis.rests_on:
            self._dependents[ground].append(hypothesis)
            if self._status[ground] == "rejected":
                self.reject(hypothesis, ground)
        for rival in self.rivals(hypothesis) if self._upheld else ():
            if rival in self._upheld:
                self.reject(hypothesis, rival)

    def _decide(self, hypothesis: Hypothesis, status: Status) -> None:
        self._status[hypothesis] = status
        self.changed.append(hypothesis)

    def _regrade(self, hypothesis: Hypothesis) -> None:
        if self._status[hypothesis] == "rejected":
            return  # a loser keeps the grade with which it lost
        by_rule = {
            firing.rule: (firing, factor)
            for firing, factor in reversed(self._evidence[hypothesis])
            if all(self._status[premise] != "rejected" for premise in firing.premises)
        }
        self._counted[hypothesis] = [firing for firing, _ in by_rule.values()]
        odds = hypothesis.prior / (1 - hypothesis.prior) * math.prod(factor for _, factor in by_rule.values())
        self._grades[hypothesis] = 1 - 1 / (1 + odds)
        self.changed.append(hypothesis)
