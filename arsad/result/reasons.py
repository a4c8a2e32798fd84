"""Which reason decided a reading, worked out from the trace of a result and from nothing else.

A reason decided if, without its evidence, a rival would have won or the reading would have fallen short.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from arsad.result.model import Firing, Hypothesis, Page, Result

_CLEARLY = math.log(1.5)  # a narrower miss may be made up for by a later rule
_SAME_TIP = 0.004  # of the page's long side
# What a rival must differ in to be another outcome.
_OUTCOME = {
    "callout": "number",
    "row": "number",
    "identity": "kind",
    "component": "kind",
    "node": "kind",
    "piece": "face",
}


@dataclass(frozen=True)
class Reason:
    rule: str
    text: str
    where: str  # file:line
    decided: bool = False


class Reasons:
    def __init__(self, result: Result, page: Page) -> None:
        self._rules, self._page = result.rules, page
        self.by_id = {each.id: each for each in page.trace.hypotheses}
        self._kinds: dict[str, list[Hypothesis]] = defaultdict(list)
        self._weights: dict[str, dict[str, float]] = defaultdict(dict)  # the logarithm of each rule's factor
        self._limits: dict[str, float] = {}  # the grade that each had to reach
        self._ruled_out: dict[str, tuple[Firing, str | None]] = {}
        for each in page.trace.hypotheses:
            self._kinds[each.kind].append(each)
        for firing in page.trace.firings:
            for effect in firing.effects:
                if effect.factor and effect.factor > 0 and not firing.withdrawn:
                    self._weights[effect.target][firing.rule] = math.log(effect.factor)
                elif effect.action == "reject":
                    self._ruled_out[effect.target] = firing, effect.because
                elif effect.action == "accept" and effect.because is None:
                    for check in firing.checks:
                        if ".grade" in check.text and isinstance(check.limit, float) and 0 < check.limit < 1:
                            self._limits[effect.target] = check.limit

    def having(self, kind: str, /, **facts: object) -> list[Hypothesis]:
        return [
            each for each in self._kinds[kind] if all(each.facts.get(name) == facts[name] for name in facts)
        ]

    def linked(self, hypothesis: Hypothesis, fact: str) -> Hypothesis | None:
        return self.by_id.get(str(hypothesis.facts.get(fact)))

    def runner_up(self, winner: Hypothesis) -> Hypothesis | None:
        return max(self._rivals(winner), key=self._odds, default=None)

    def why(self, winner: Hypothesis) -> Reason | None:
        """The rule that decided; failing that, the strongest evidence; None if no rule weighed it."""
        rivals, own = self._rivals(winner), self._weights[winner.id]
        limit = self._limits.get(winner.id) if winner.kind in ("callout", "component") else None
        bars = [math.log(limit / (1 - limit))] if limit else []
        margins = {
            rule: max([*bars, *(self._odds(each, rule) for each in rivals)], default=-math.inf)
            - self._odds(winner, rule)
            for each in (winner, *rivals)
            for rule, weight in self._weights[each.id].items()
            if (weight > 0) == (each is winner)
        }
        best = max(margins, key=lambda rule: margins[rule], default="")
        if (
            best
            and margins[best] > _CLEARLY
            and all(self._odds(winner) >= self._odds(each) for each in rivals)
        ):
            return self.rule(best, decided=True)
        strongest = max(own, key=lambda rule: own[rule], default="")
        return self.rule(strongest) if strongest and own[strongest] > 0 else None

    def why_lost(self, loser: Hypothesis) -> tuple[Reason | None, Hypothesis | None]:
        """What told most against it, and the rival that won."""
        firing, cause = self._ruled_out.get(loser.id, (None, None))
        other, own = self.by_id.get(cause or ""), self._weights[loser.id]
        if other and other.status == "rejected" and other.id in loser.rests_on:
            return self.why_lost(other)
        if firing and not other and not any(".grade" in check.text for check in firing.checks):
            return self.rule(firing.rule, decided=True), None
        weakest = min(own, key=lambda rule: own[rule], default="")
        return self.rule(weakest) if weakest and own[weakest] < 0 else self.why(
            other
        ) if other else None, other

    def origin(self, hypothesis: Hypothesis, *, decided: bool = False) -> Reason | None:
        """The rule that concluded it; None where a source saw it."""
        firings = self._page.trace.firings
        if (
            hypothesis.source != "rule"
            or hypothesis.firing is None
            or not 0 <= hypothesis.firing < len(firings)
        ):
            return None
        return self.rule(firings[hypothesis.firing].rule, decided=decided)

    def rule(self, name: str, *, decided: bool = False) -> Reason | None:
        rule = self._rules.get(name)
        return Reason(name, rule.description, f"{rule.file}:{rule.line}", decided) if rule else None

    def _odds(self, hypothesis: Hypothesis, without: str = "") -> float:
        prior = min(max(hypothesis.prior, 1e-3), 1 - 1e-3)
        return math.log(prior / (1 - prior)) + sum(
            w for rule, w in self._weights[hypothesis.id].items() if rule != without
        )

    def _rivals(self, winner: Hypothesis) -> list[Hypothesis]:
        """Those that would be another outcome, and that no rule has barred outright."""
        others: Iterable[Hypothesis] = (self.by_id[each] for each in winner.rivals if each in self.by_id)
        if winner.kind == "leader" and winner.path:
            near = max(8, _SAME_TIP * max(self._page.size))
            others = self.having("leader", mount=winner.facts.get("mount"))
            others = (
                each for each in others if each.path and math.dist(each.path[-1], winner.path[-1]) > near
            )
        elif winner.kind == "piece":
            others = self.having("piece", part=winner.facts.get("part"), pointed=True)
        elif winner.kind == "identity":
            others = self.having("identity", part=winner.facts.get("part"))
        fact = _OUTCOME.get(winner.kind)
        return [
            each
            for each in others
            if each.status != "accepted"
            and not self._is_barred(each)
            and (not fact or each.facts.get(fact) != winner.facts.get(fact))
        ]

    def _is_barred(self, hypothesis: Hypothesis) -> bool:
        firing, cause = self._ruled_out.get(hypothesis.id, (None, ""))
        return (
            firing is not None
            and cause is None
            and len(firing.matched) == 1
            and not any("no accepted" in c.text for c in firing.checks)
        )
