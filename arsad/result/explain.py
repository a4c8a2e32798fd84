"""Explanations in plain words, read from the trace of a result and from nothing else."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import pairwise

from arsad.result.ink_map import has_ink
from arsad.result.model import Callout, Check, Effect, Firing, Hypothesis, Page, Point, Result, Scalar

_MAX_RIVALS = 3
_MAX_AT_A_PLACE = 3
_REACH = 0.004  # of the page's long side: how near a hypothesis must be to count as at a place
_TELLING_KINDS = (
    "callout", "row", "leader", "mount", "word", "table", "grid", "title_block",
    "node", "component", "segment", "label", "wire", "primitive", "stroke", "text",
)  # fmt: skip
_SOUGHT = {
    "assembly": "a short word in clear space, a table, or a leader.",
    "circuit": "a symbol, a word, or a wire that reaches a component.",
    "lines": "a stroke, a filled area or text.",
}
_INK = ("ink", "diagram")
_RELATIONS = {
    "<": "must be below", "<=": "must be at most", ">": "must be above", ">=": "must be at least",
    "==": "must be", "!=": "must not be", "in": "must be one of", "not in": "must be none of",
    "~": "must be within 15% of",
}  # fmt: skip


@dataclass
class Step:
    text: str
    steps: list[Step] = field(default_factory=list)
    aside: bool = False  # evidence or a measurement, rather than an event
    reason: str = ""  # the description of the rule that acted


class Explainer:
    """Answers questions about one page."""

    def __init__(self, result: Result, page: Page) -> None:
        self._rules, self._page = result.rules, page
        self._by_id = {hypothesis.id: hypothesis for hypothesis in page.trace.hypotheses}
        self._corrected = any(hypothesis.kind == "correction" for hypothesis in page.trace.hypotheses)
        self._effects: dict[str, list[tuple[Firing, Effect]]] = defaultdict(list)
        self._verdicts: dict[str, list[Hypothesis]] = defaultdict(list)  # on each pen or row of dashes
        for h in page.trace.hypotheses:
            if h.kind in ("layer", "linetype") and h.status == "accepted":
                self._verdicts[str(h.facts.get("pen") or h.facts.get("dashes"))].append(h)
        for firing in page.trace.firings:
            for effect in firing.effects:
                self._effects[effect.target].append((firing, effect))

    def about(self, name: str) -> list[Step]:
        """The story of an id, of everything that bears an item number, or of a named component or net."""
        if name in self._by_id:
            return self._with_leaders(self._by_id[name])
        named = [each.id for each in self._page.components if each.name == name]
        named += [net.id for net in self._page.nets if net.name == name]
        if named and set(named) <= self._by_id.keys():
            return [step for each in named for step in self.about(each)]
        number = name.lower().lstrip("0") or "0"
        bearers = [
            hypothesis
            for kind in ("callout", "row", "part", "finding")
            for hypothesis in self._by_id.values()
            if hypothesis.kind == kind and str(hypothesis.facts.get("number")).lower() == number
        ]
        shown = [hypothesis for hypothesis in bearers if hypothesis.status != "rejected"]
        if not any(hypothesis.kind == "callout" for hypothesis in shown):
            shown += best_first(hypothesis for hypothesis in bearers if hypothesis.status == "rejected")[:2]
        return [step for hypothesis in shown for step in self._with_leaders(hypothesis)]

    def at(self, place: Point) -> list[Step]:
        """What was believed at a place and what became of it; or why nothing was."""
        reach, where = max(4, _REACH * max(self._page.size)), f"{place[0]:g},{place[1]:g}"
        near = [
            h for h in self._by_id.values() if h.kind in _TELLING_KINDS and distance_to(h, place) <= reach
        ]
        for kind in _TELLING_KINDS:
            if found := best_first(hypothesis for hypothesis in near if hypothesis.kind == kind):
                return [
                    self._primitive(h)[0] if kind == "primitive" else self.story(h)
                    for h in found[:_MAX_AT_A_PLACE]
                ]
        for part in self._page.parts:
            if in_rings(place, part.regions) and part.id in self._by_id:
                return self.about(part.id)
        if self._page.trace.ink and has_ink(self._page.trace.ink, *place) is False:
            return [Step(f"There is no ink at {where}.")]
        return [
            Step(
                f"No hypothesis was posted at {where}, so no rule had anything to weigh. "
                "The ink there was not taken for " + _SOUGHT.get(self._page.domain, _SOUGHT["assembly"])
            )
        ]

    def _with_leaders(self, hypothesis: Hypothesis) -> list[Step]:
        if hypothesis.kind == "part":
            return self._part(hypothesis)
        if hypothesis.kind == "component":
            return self._component(hypothesis)
        if hypothesis.kind == "primitive":
            return self._primitive(hypothesis)
        mount = hypothesis.facts.get("mount") if hypothesis.kind == "callout" else None
        leaders = [
            h for h in self._by_id.values() if h.kind == "leader" and mount and h.facts.get("mount") == mount
        ]
        shown = [leader for leader in leaders if leader.status == "accepted"] or best_first(leaders)[:1]
        return [self.story(h) for h in (hypothesis, *(shown if hypothesis.status == "accepted" else ()))]

    def _primitive(self, primitive: Hypothesis) -> list[Step]:
        """How its strokes were found, and why it is on its layer."""
        grounds = [self._by_id[ground] for ground in primitive.rests_on if ground in self._by_id]
        found = [self.story(h, brief=True) for h in grounds if h.kind not in ("pen", "artwork")][:_MAX_RIVALS]
        reasons = self._verdicts.get(str(primitive.facts.get("pen")), [])
        reasons = [*(why for h in grounds for why in self._verdicts.get(h.id, [])), *reasons]
        steps = [self._origin(primitive), *found, *(self.story(h, brief=True) for h in reasons)]
        return [Step(self.headline(primitive), steps)]

    def _part(self, part: Hypothesis) -> list[Step]:
        """What it is, by which witnesses, and which faces it has."""
        own = [h for h in self._by_id.values() if h.facts.get("part") == part.id]
        witnesses = best_first(h for h in own if h.kind == "identity")[:_MAX_RIVALS]
        pieces = [Step(self.headline(h)) for h in own if h.kind == "piece" and h.status == "accepted"]
        steps = [self.story(verdict) for verdict in own if verdict.kind == "verdict"]
        steps += (
            [Step("by name and shape", [self.story(witness) for witness in witnesses])] if witnesses else []
        )
        return [Step(self.headline(part), [*steps, *([Step("its faces", pieces)] if pieces else [])])]

    def _component(self, component: Hypothesis) -> list[Step]:
        """What it is, why a symbol stands there at all, and its words and pins."""
        story, segment = self.story(component), self._by_id.get(str(component.facts.get("segment")))
        own = [h for h in self._by_id.values() if h.facts.get("component") == component.id]
        for heading, steps in (
            ("its place", [self.story(segment)] if segment else []),
            ("its words", [self.story(h) for h in own if h.kind == "caption" and h.status == "accepted"]),
            ("its pins", [Step(self.headline(h)) for h in own if h.kind == "terminal"]),
        ):
            story.steps += [Step(heading, steps)] if steps else []
        return [story]

    def story(self, hypothesis: Hypothesis, *, brief: bool = False) -> Step:
        steps = [self._origin(hypothesis)]
        for firing, effect in self._effects[hypothesis.id]:
            if effect.action != "run" and not (effect.factor and firing.withdrawn):
                steps.append(self._effect(firing, effect))
        if brief:
            return Step(self.headline(hypothesis), steps)
        steps += self._corrections(hypothesis)
        if readings := self._readings(hypothesis):
            steps.append(Step("was read as", [Step(self.headline(reading)) for reading in readings]))
        rivals = best_first(self._by_id[rival] for rival in hypothesis.rivals if rival in self._by_id)
        if rivals:
            more = [Step(f"and {len(rivals) - _MAX_RIVALS} weaker")] if len(rivals) > _MAX_RIVALS else []
            steps.append(Step("rivals", [self._rival(rival) for rival in rivals[:_MAX_RIVALS]] + more))
        if grounds := self._grounds(hypothesis):
            steps.append(Step("rests on", grounds))
        return Step(self.headline(hypothesis), steps)

    def _corrections(self, hypothesis: Hypothesis) -> list[Step]:
        """Those that it rests on, however remotely."""
        reached = [hypothesis] if self._corrected else []
        seen = {hypothesis.id}
        for each in reached:
            reached += [self._by_id[id] for id in each.rests_on if id in self._by_id and id not in seen]
            seen.update(each.rests_on)
        return [
            Step(f"{'given by' if h.id in hypothesis.rests_on else 'inferred again after'} {h.id}: {h.says}")
            for h in reached[1:]
            if h.kind == "correction"
        ]

    def headline(self, hypothesis: Hypothesis) -> str:
        tip = hypothesis.kind == "leader" and hypothesis.path
        place = " at {:.0f},{:.0f}".format(*hypothesis.path[-1]) if tip else ""
        status = "" if hypothesis.status == "open" else f"{hypothesis.status}, "
        return f"{hypothesis.id}: {hypothesis.says}{place} ({status}grade {hypothesis.grade:.2f})"

    def _origin(self, hypothesis: Hypothesis) -> Step:
        firings = self._page.trace.firings
        if hypothesis.firing is None or not 0 <= hypothesis.firing < len(firings):
            return Step("given as input")
        by = "" if hypothesis.source == "rule" else f"source {hypothesis.source}, run by "
        step = self._firing(
            f"posted with grade {hypothesis.prior:.2f} by {by}", firings[hypothesis.firing], hypothesis.id
        )
        step.steps += map(measurement, hypothesis.checks)
        return step

    def _effect(self, firing: Firing, effect: Effect) -> Step:
        if effect.factor:
            verb = "supported" if effect.action == "support" else "weakened"
            return self._firing(f"{verb} (odds x {effect.factor:.2g}) by ", firing, effect.target)
        if effect.because is None:
            return self._firing(f"{effect.action}ed by ", firing, effect.target)
        return self._firing(f"{effect.action}ed {self._cause(effect)}, by ", firing, effect.target)

    def _cause(self, effect: Effect) -> str:
        target, other = self._by_id[effect.target], self._by_id.get(effect.because or "")
        if other is None:
            return "outright"
        if other.kind == "correction":
            return f"because of {other.id} ({other.says})"
        if effect.action == "accept":
            return f"as a ground of {other.id}"
        return (
            f"in favour of {other.id}" if other.id in target.rivals else f"with {other.id}, on which it rests"
        )

    def _firing(self, lead: str, firing: Firing, subject: str) -> Step:
        rule = self._rules.get(firing.rule)
        evidence = [
            self._by_id[other]
            for other in firing.matched.values()
            if other != subject and other in self._by_id
        ]
        # That two hypotheses belong together goes without saying.
        telling = [check for check in firing.checks if check.value not in self._by_id]
        steps = (
            [Step("on " + "; ".join(f"{h.id}: {h.says}" for h in evidence), aside=True)] if evidence else []
        )
        steps += map(measurement, telling)
        return Step(lead + self._rule_name(firing), steps, reason=rule.description if rule else "")

    def _rule_name(self, firing: Firing) -> str:
        rule = self._rules.get(firing.rule)
        return f"rule {firing.rule}" + (f" ({rule.file}:{rule.line})" if rule else "")

    def _rival(self, rival: Hypothesis) -> Step:
        reasons = [
            f"weakened (odds x {effect.factor:.2g}) by {self._rule_name(firing)}"
            if effect.action == "weaken"
            else f"rejected {self._cause(effect)}, by {self._rule_name(firing)}"
            for firing, effect in self._effects[rival.id]
            if effect.action == "reject" or (effect.action == "weaken" and not firing.withdrawn)
        ]
        return Step(self.headline(rival), [Step(reason, aside=True) for reason in reasons])

    def _readings(self, hypothesis: Hypothesis) -> list[Hypothesis]:
        word = {"word": hypothesis.id, "mount": hypothesis.facts.get("word")}.get(hypothesis.kind)
        return best_first(
            h for h in self._by_id.values() if word and h.kind == "reading" and h.facts.get("word") == word
        )

    def _grounds(self, hypothesis: Hypothesis) -> list[Step]:
        """What it rests on directly, then the shortest way from there down to the ink."""
        direct = [self._by_id[ground] for ground in hypothesis.rests_on if ground in self._by_id]
        steps = [Step(f"{ground.id}: {ground.says}", [*map(measurement, ground.checks)]) for ground in direct]
        ways, seen = [[ground.id] for ground in direct], set()
        for way in ways:
            last = self._by_id[way[-1]]
            if last.kind in _INK:
                return (
                    [*steps, Step("down to the ink by " + " < ".join(way), aside=True)]
                    if len(way) > 1
                    else steps
                )
            ways += [
                [*way, ground] for ground in last.rests_on if ground in self._by_id and ground not in seen
            ]
            seen.update(last.rests_on)
        return steps


def best_first(hypotheses: Iterable[Hypothesis]) -> list[Hypothesis]:
    return sorted(hypotheses, key=lambda hypothesis: (hypothesis.status != "accepted", -hypothesis.grade))


def measurement(check: Check) -> Step:
    if check.relation == "is":
        return Step(f"{check.text}: true", aside=True)
    if not check.relation:
        return Step(f"{check.text} is {_shown(check.value)}", aside=True)
    limit = f"{_RELATIONS.get(check.relation, check.relation)} {_shown(check.limit)}"
    measured, _, bound = check.text.partition(f" {check.relation} ")
    if "$" in bound or (any(map(str.isalpha, bound)) and isinstance(check.limit, float)):
        limit += f" ({bound})"
    return Step(f"{measured} is {_shown(check.value)}; {limit}", aside=True)


def _shown(value: Scalar) -> str:
    return f"{value:.3g}" if isinstance(value, float) else str(value)


def distance_to(hypothesis: Hypothesis | Callout, place: Point) -> float:
    if isinstance(hypothesis, Hypothesis) and hypothesis.kind in ("leader", "wire"):
        return min((_to_segment(place, a, b) for a, b in pairwise(hypothesis.path)), default=math.inf)
    if hypothesis.box is None:
        return math.inf
    x0, y0, x1, y1 = hypothesis.box
    return math.hypot(max(x0 - place[0], 0, place[0] - x1), max(y0 - place[1], 0, place[1] - y1))


def _to_segment(place: Point, a: Point, b: Point) -> float:
    dx, dy = b[0] - a[0], b[1] - a[1]
    share = min(1, max(0, ((place[0] - a[0]) * dx + (place[1] - a[1]) * dy) / (dx * dx + dy * dy or 1)))
    return math.dist(place, (a[0] + share * dx, a[1] + share * dy))


def in_rings(place: Point, rings: list[list[Point]]) -> bool:
    """By the even-odd rule."""
    x, y = place
    edges = (edge for ring in rings for edge in pairwise([*ring, *ring[:1]]))
    return (
        sum(
            (a[1] > y) != (b[1] > y) and x < a[0] + (y - a[1]) * (b[0] - a[0]) / (b[1] - a[1])
            for a, b in edges
        )
        % 2
        == 1
    )
