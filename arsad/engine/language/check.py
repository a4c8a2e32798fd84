"""Finds rules that name what does not exist, can never fire, or never come to rest."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import networkx as nx
import yaml

from arsad.engine.language.expressions import (
    Condition,
    ExpressionError,
    Path,
    Value,
    parse_template,
    parse_value,
)
from arsad.engine.language.rules import Rule
from arsad.engine.language.yaml_file import Place, YamlFile
from arsad.errors import KnowledgeError
from arsad.packs.file_format import ActionEntry, validate
from arsad.packs.knowledge import Knowledge
from arsad.sources.registry import CATALOGUE, SOURCES
from arsad.spelling import suggestion

_TURNED_ROUND = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}


@dataclass(frozen=True)
class Problem:
    fault: KnowledgeError
    warning: bool = False


@dataclass
class Kind:
    """What is known of one kind of hypothesis."""

    sources: set[str] = field(default_factory=set)
    facts: set[str] = field(default_factory=set)
    links: dict[str, set[str]] = field(default_factory=dict)
    choices: dict[str, set[str]] = field(default_factory=dict)


def catalogue() -> dict[str, Kind]:
    kinds = {}
    for name, entry in yaml.safe_load(CATALOGUE.read_bytes()).items():
        links = {fact: set(text.split(" or ")) for fact, text in entry.get("links", {}).items()}
        choices = {fact: set(texts) for fact, texts in entry.get("choices", {}).items()}
        kinds[name] = Kind(set(entry["sources"]), {*entry.get("facts", ()), *links, *choices}, links, choices)
    return kinds


def known_kinds(knowledge: Knowledge, *, by_name: bool) -> set[str]:
    """Of parts and components; `by_name` adds those that only the vocabulary of names gives."""
    kinds = {validate(file).kind for file in knowledge.symbol_files.values()}
    for rule in knowledge.rules:
        given = (parse_value(action.facts.get("kind", "''"), rule.variables) for action in rule.then)
        kinds |= {str(value({})) for value in given if not value.paths}
    if by_name:
        kinds |= {
            *knowledge.standards.values(),
            *(name for each in knowledge.languages for name in each.words),
        }
    return kinds


def check_rules(knowledge: Knowledge, files: Sequence[YamlFile]) -> Iterator[Problem]:
    checker, rules = _Checker(knowledge), {rule.name: rule for rule in knowledge.rules}
    for file in files:
        for index, entry in enumerate(validate(file).rules):
            rule = rules.get(entry.rule)
            if rule and entry.enabled and rule.line == file.line(("rules", index)):
                for place, cause, warning in checker.faults(rule):
                    yield Problem(file.error(("rules", index, *place), f"rule {rule.name}: {cause}"), warning)


class _Checker:
    def __init__(self, knowledge: Knowledge) -> None:
        self._rules, self._kinds = knowledge.rules, defaultdict(Kind, catalogue())
        for rule in (*self._rules, *self._rules):  # twice, as one may link to what a later one posts
            for action in (each for each in rule.then if each.post):
                self._learn_from(rule, action)
        self._kinds = dict(self._kinds)  # type: ignore[assignment]
        names = {*knowledge.symbol_files, *known_kinds(knowledge, by_name=True), ""}
        for kind in ("component", "identity", "verdict", "piece"):
            self._kinds[kind].choices |= dict.fromkeys({"kind", "symbol"} & self._kinds[kind].facts, names)
        self._posted, self._loops = self._reachable(), self._looping()

    def faults(self, rule: Rule) -> Iterator[tuple[Place, str, bool]]:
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
        if cause := self._why_it_never_fires(rule):
            yield (), f"it can never fire: {cause}", False
        elif rule in self._loops:
            yield (
                (),
                "it fires again on what it has led to, and nothing in 'match' or 'where' stops it",
                False,
            )

    def _learn_from(self, rule: Rule, action: ActionEntry) -> None:
        kind = self._kinds[action.post or ""]
        kind.facts |= action.facts.keys()
        for name, text in action.facts.items():
            value = parse_value(text, rule.variables)
            if value.path and (linked := self._kinds_at(rule, value.path)):
                kind.links.setdefault(name, set()).update(linked)
            elif name in kind.choices and value.paths:
                del kind.choices[name]
            elif name in kind.choices:
                kind.choices[name].add(str(value({})))

    def _kinds_at(self, rule: Rule, path: Path) -> set[str]:
        kinds = {pattern.kind for pattern in rule.patterns if pattern.variable == path[0]}
        for fact in path[1:]:
            kinds = {
                linked
                for kind in kinds & self._kinds.keys()
                for linked in self._kinds[kind].links.get(fact, ())
            }
        return kinds & self._kinds.keys()

    def _missing(self, rule: Rule, path: Path) -> Iterator[str]:
        for depth, fact in enumerate(path[1:], 1):
            owners = self._kinds_at(rule, path[:depth])
            known = {"id", "grade"}.union(*(self._kinds[kind].facts for kind in owners))
            if not owners:
                yield f"'{'.'.join(path[:depth])}' is not a hypothesis, so it has no '{fact}'"
                return
            if fact not in known:
                yield f"a {min(owners)} has no fact '{fact}'; {suggestion(fact, known)}"
                return

    def _never_taken(self, rule: Rule, condition: Condition) -> Iterator[str]:
        if (test := _simple(condition)) and test[1] in ("==", "!=", "in", "not in"):
            path, _, limit = test
            for owner in self._kinds_at(rule, path[:-1]):
                choices = self._kinds[owner].choices.get(path[-1])
                for text in limit if isinstance(limit, tuple) else [limit]:
                    if choices and str(text) not in choices:
                        yield f"'{'.'.join(path)}' is never '{text}'; {suggestion(str(text), choices)}"

    def _action_faults(self, rule: Rule, action: ActionEntry) -> Iterator[str]:
        targets = [
            action.support,
            action.weaken,
            action.accept,
            action.uphold,
            action.reject,
            action.exclude_rivals,
        ]
        texts = [
            *targets,
            action.subject,
            action.at,
            action.by,
            action.grade,
            *action.facts.values(),
            *action.claims,
        ]
        values: list[Value] = [parse_value(text, rule.variables) for text in texts if text]
        for value in (*values, parse_template(action.says or "", rule.variables)):
            for path in value.paths:
                yield from self._missing(rule, path)
        if action.run:
            subject = parse_value(action.subject or rule.variables[0], rule.variables).path or ()
            given, wanted = self._kinds_at(rule, subject), SOURCES[action.run].subjects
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
        posted, ran = set[str](), {"input"}
        while True:
            before = len(posted), len(ran)
            posted |= {name for name, kind in self._kinds.items() if kind.sources & ran}
            for rule in self._rules:
                if all(pattern.absent or pattern.kind in posted for pattern in rule.patterns):
                    posted |= {action.post for action in rule.then if action.post}
                    ran |= {action.run for action in rule.then if action.run}
            if before == (len(posted), len(ran)):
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
    places = {
        parse_value(each.at or taker.variables[0], taker.variables).path for each in taker.then if each.post
    }
    for pattern in (
        each for each in taker.patterns if each.kind == action.post and (each.variable,) in places
    ):
        verdicts = []
        for condition in (each for each in taker.conditions if pattern.variable in each.variables):
            test = _simple(condition)
            text = action.facts.get(test[0][1]) if test and len(test[0]) == 2 else None
            value = parse_value(text, poster.variables) if text else None
            verdicts.append(bool(value and not value.paths and _passes(condition, value({}))))
        if all(verdicts):
            return True
    return False


def _simple(condition: Condition) -> tuple[Path, str, Any] | None:
    """A condition that holds one fact against a constant."""
    left, right = condition.left, condition.right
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
