"""Why a symbol was not read at a place, from the trace of a result and from nothing else."""

from __future__ import annotations

import math

from arsad.errors import ArsadError
from arsad.result.explain import Explainer, Step, best_first, distance_to, in_rings, measurement
from arsad.result.model import Check, Hypothesis, Page, Point, Result
from arsad.spelling import suggestion

_REACH = 0.006  # of the page's long side


def why_not(result: Result, page: Page, place: Point, name: str) -> list[Step]:
    """`name` is a symbol's, or a kind's."""
    names = [each for each, symbol in result.symbols.items() if name in (each, symbol.kind)]
    if not names:
        known = {*result.symbols, *(symbol.kind for symbol in result.symbols.values())}
        raise ArsadError(f"no symbol '{name}' was in use for this result; {suggestion(name, known)}")
    if page.domain == "assembly" and all(result.symbols[each].domain == "mark" for each in names):
        return _why_no_mark(result, page, place, names)
    if not (names := [each for each in names if result.symbols[each].domain == page.domain]):
        return [Step(f"{name} was not tried, as this page's domain is '{page.domain}'; see --domain.")]
    explainer, reach = Explainer(result, page), max(4, _REACH * max(page.size))
    subject = (_segment if page.domain == "circuit" else _part)(page, place, reach)
    if subject is None:
        cause = "no place for a symbol was cut out" if page.domain == "circuit" else "no leader points"
        return [Step(f"{name} was not tried, as {cause} there."), *explainer.at(place)]
    own = [h for h in page.trace.hypotheses if h.facts.get(subject.kind) == subject.id]
    tried_at = {subject.id, *(h.id for h in own)}
    trials = [trial for trial in page.trace.trials if trial.at in tried_at]
    chosen = [h for h in own if h.kind in ("component", "verdict") and h.status == "accepted"]
    steps = [Step(f"Read here: {explainer.headline(h)}") for h in chosen]
    for each in names:
        if any(each in (h.facts.get("symbol"), h.facts.get("shape")) for h in chosen):
            return [Step(f"It was read as {each}."), *explainer.about(chosen[0].id)]
        tests = [trial.failed[each] for trial in trials if each in trial.failed]
        failed = [
            Check(text=text, value=v, relation=relation, limit=limit) for text, v, relation, limit in tests
        ]
        rivals = [h for h in own if h.kind in ("component", "identity") and h.facts.get("symbol") == each]
        reasons = [Step(f"failed: {measurement(check).text}") for check in failed]
        reasons += [explainer.story(h, brief=True) for h in best_first(rivals)[:1]]
        steps.append(
            Step(f"Not {each} ({result.symbols[each].file})", reasons or [Step("It was not tried.")])
        )
    if not chosen and subject.kind == "segment":
        steps.append(Step("No symbol was taken to stand here", [explainer.story(subject, brief=True)]))
    return steps


def _why_no_mark(result: Result, page: Page, place: Point, names: list[str]) -> list[Step]:
    explainer, reach = Explainer(result, page), max(4, _REACH * max(page.size))
    near = best_first(
        [h for h in page.trace.hypotheses if h.kind == "mark" and distance_to(h, place) <= reach]
    )
    steps = [Step(f"Read here: {explainer.headline(h)}") for h in near if h.status == "accepted"]
    for name in names:
        own = [h for h in near if h.facts.get("symbol") == name]
        if own and own[0].status == "accepted":
            return [Step(f"It was read as {name}."), *explainer.about(own[0].id)]
        unseen = "Its strokes fit no ink there; or it is built in, and the spotter saw no such mark."
        reasons = [explainer.story(h, brief=True) for h in own[:1]] or [Step(unseen)]
        steps.append(Step(f"Not {name} ({result.symbols[name].file})", reasons))
    return steps


def _segment(page: Page, place: Point, reach: float) -> Hypothesis | None:
    near = [h for h in page.trace.hypotheses if h.kind == "segment" and distance_to(h, place) <= reach]
    return min(best_first(near), key=lambda h: (h.status != "accepted", distance_to(h, place)), default=None)


def _part(page: Page, place: Point, reach: float) -> Hypothesis | None:
    """The part whose number, leader's tip or region is there."""
    numbers = [
        callout.number
        for callout in page.callouts
        if distance_to(callout, place) <= reach or any(math.dist(tip, place) <= reach for tip in callout.tips)
    ]
    numbers += [part.number for part in page.parts if in_rings(place, part.regions)]
    ids = [part.id for number in numbers for part in page.parts if part.number == number]
    return next((h for h in page.trace.hypotheses if h.id in ids[:1]), None)
