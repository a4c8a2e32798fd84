"""Finds rules that name what does not exist, can never fire, or never come to rest."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

import networkx as nx

from arsad.engine.language.cases import paths_in
from arsad.engine.language.expressions import Condition, ExpressionError, Path, Value
from arsad.engine.language.known_kinds import KnownKinds
from arsad.engine.language.rule_format import ActionEntry
from arsad.engine.language.rules import Rule
from arsad.engine.language.slips import slips
from arsad.engine.language.yaml_file import Place
from arsad.engine.repertoire import Repertoire
from arsad.spelling import suggestion

_TURNED_ROUND = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}


class Checker:
    def __init__(self, rules: Sequence[Rule], repertoire: Repertoire, kinds: KnownKinds) -> None:
        self._rules, self._repertoire, self._kinds = rules, repertoire, kinds
        self._posted, self._loops = self._reachable(), self._looping()

    def faults(self, rule: Rule) -> Iterator[tuple[Place, str, bool]]:
        """Each one's place within the rule, its cause, and whether it is only a warning."""
        for pattern in rule.patterns:
            if pattern.kind not in self._kinds:
                hint = suggestion(pattern.kind, self._kinds)
                yield ("match", pattern.variable), f"nothing posts a '{pattern.kind}'; {hint}", False
                return
        for index, condition in enumerate(rule.conditions):
            for path in condition.paths:
                yield from ((("where", index), cause, False) for cause in self._missing(rule, path))
            yield from ((("where", index), cause, True) for cause in self._never_taken(rule, condition))
        for index, action in enumerate(rule.then):
            yield from ((("then", index), cause, False) for cause in self._action_faults(rule, action))
        yield from ((place, cause, True) for place, cause in slips(rule, self._kinds))
        for case in rule.cases:
            for path in paths_in(case):
                yield from ((case.place, cause, False) for cause in self._missing(rule, path))
        if cause := self._why_it_never_fires(rule):
            yield (), f"it can never fire: {cause}", False
        elif rule in self._loops:
            yield (
                (),
                "it fires again on what it has led to, and nothing in 'match' or 'where' stops it",
                False,
            )

    def _missing(self, rule: Rule, path: Path) -> Iterator[str]:
        for way, owners, fact in self._kinds.steps(rule, path):
            known = {"id", "grade"}.union(*(self._kinds[kind].facts for kind in owners))
            if not owners:
                yield f"'{'.'.join(way)}' is not a hypothesis, so it has no '{fact}'"
                return
            if fact not in known and not any(self._kinds[kind].further for kind in owners):
                yield f"a {min(owners)} has no fact '{fact}'; {suggestion(fact, known)}"
                return

    def _never_taken(self, rule: Rule, condition: Condition) -> Iterator[str]:
        if (test := _simple(condition)) and test[1] in ("==", "!=", "in", "not in"):
            path, _, limit = test
            for owner in self._kinds.at(rule, path[:-1]):
                choices = self._kinds[owner].choices.get(path[-1])
                for text in limit if isinstance(limit, tuple) else [limit]:
                    if choices and str(text) not in choices:
                        yield f"'{'.'.join(path)}' is never '{text}'; {suggestion(str(text), choices)}"

    def _action_faults(self, rule: Rule, action: ActionEntry) -> Iterator[str]:
        for path in rule.paths_in(action):
            yield from self._missing(rule, path)
        if action.by and action.by.replace("-", "").isalpha() and action.by not in rule.terms.strengths:
            yield f"no strength '{action.by}'; {suggestion(action.by, rule.terms.strengths)}"
        if action.run:
            subject = rule.value(action.subject or rule.variables[0]).path or ()
            given, wanted = self._kinds.at(rule, subject), self._repertoire.sources[action.run].works_on
            if given and not given.intersection(wanted):
                yield f"{action.run} works on a {' or '.join(wanted)}, not on a {min(given)}"

    def _why_it_never_fires(self, rule: Rule) -> str:
        present = [pattern for pattern in rule.patterns if not pattern.absent]
        for pattern in rule.patterns:
            if not pattern.absent and pattern.kind not in self._posted:
                return f"no rule that is in force leads to a {pattern.kind}"
            free = pattern.absent and not any(pattern.variable in each.variables for each in rule.conditions)
            for other in (each for each in present if free and each.kind == pattern.kind):
                if other.state == pattern.state or (other.state, pattern.state) == ("accepted", "standing"):
                    return f"it asks for a {pattern.kind}, and for no {pattern.kind}"
        tests = defaultdict(list)
        for condition in rule.conditions:
            if (test := _simple(condition)) and test[0][0] in rule.variables:
                tests[test[0]].append(condition)
        for path, conditions in tests.items():
            if not any(
                all(_passes(each, value) for each in conditions) for value in _trial_values(path, conditions)
            ):
                return f"no value of {'.'.join(path)} meets " + " and ".join(
                    f"'{c.text}'" for c in conditions
                )
        return ""

    def _reachable(self) -> set[str]:
        posted = {kind.kind_name for kind in self._repertoire.given}
        while True:
            before = len(posted)
            for rule in self._rules:
                if all(pattern.absent or pattern.kind in posted for pattern in rule.patterns):
                    posted |= {action.post for action in rule.then if action.post}
                    run = (self._repertoire.sources[action.run] for action in rule.then if action.run)
                    posted |= {kind.kind_name for source in run for kind in source.posts}
            if before == len(posted):
                return posted

    def _looping(self) -> set[Rule]:
        """Rules in a ring, each sure to match what the one before posts."""
        feeds = nx.DiGraph(
            (poster, taker)
            for taker in self._rules
            if all(pattern.state == "standing" and not pattern.absent for pattern in taker.patterns)
            for poster in self._rules
            for action in poster.then
            if action.post and _surely_matches(taker, poster, action)
        )
        rings = (group for group in nx.strongly_connected_components(feeds) if feeds.subgraph(group).edges)
        return set[Rule]().union(*rings)


def _surely_matches(taker: Rule, poster: Rule, action: ActionEntry) -> bool:
    """Whether the post becomes the place of a new one, which makes that differ from all before it."""
    places = {taker.value(each.at or taker.variables[0]).path for each in taker.then if each.post}
    for pattern in (
        each for each in taker.patterns if each.kind == action.post and (each.variable,) in places
    ):
        verdicts = []
        for condition in (each for each in taker.conditions if pattern.variable in each.variables):
            test = _simple(condition)
            text = action.facts.get(test[0][1]) if test and len(test[0]) == 2 else None
            value = poster.value(text) if text else None
            verdicts.append(bool(value and not value.paths and _passes(condition, value({}))))
        if all(verdicts):
            return True
    return False


def _simple(condition: Condition) -> tuple[Path, str, Any] | None:
    """A condition that holds one fact against a constant."""
    left, right = condition.left, condition.right
    if condition.denied or condition.relation == "contains":
        return None
    try:
        if left.path and not right.paths:
            return left.path, condition.relation, right({})
        if right.path and not left.paths and condition.relation in _TURNED_ROUND:
            return right.path, _TURNED_ROUND[condition.relation], left({})
    except ExpressionError:
        pass  # the engine reports it
    return None


def _passes(condition: Condition, value: Any) -> bool:
    _, relation, limit = _simple(condition) or ((), "is", True)
    sides = (Value("", lambda bindings, board: value), Value("", lambda bindings, board: limit))
    try:
        return Condition("", sides[0], relation, sides[1]).holds({})
    except ExpressionError:
        return False


def _trial_values(path: Path, conditions: list[Condition]) -> list[Any]:
    """If any value meets all the conditions, one of these does."""
    limits = [test[2] for test in map(_simple, conditions) if test]
    named = [each for limit in limits for each in (limit if isinstance(limit, tuple) else [limit])]
    numbers = [each for each in (*named, 0, 1) if isinstance(each, int | float)]
    values = [*numbers, *(math.nextafter(each, way) for each in numbers for way in (-math.inf, math.inf))]
    return [each for each in values if 0 <= each <= 1] if path[-1] == "grade" else [*values, *named, "", "\0"]
