"""What is known of each kind without a drawing: from its declaration, and from the rules that post it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from arsad.engine.blackboard import Hypothesis
from arsad.engine.blackboard.kinds import facts_of
from arsad.engine.language.expressions import Path
from arsad.engine.language.rule_format import ActionEntry
from arsad.engine.language.rules import Rule
from arsad.engine.repertoire import Repertoire


@dataclass
class Kind:
    facts: set[str] = field(default_factory=set)
    links: dict[str, set[str]] = field(default_factory=dict)  # facts that are hypotheses, and of which kinds
    choices: dict[str, set[str]] = field(default_factory=dict)  # the only texts that a fact takes
    further: bool = False  # any other fact may be asked too
    headings: set[str] = field(default_factory=set)  # those of them that are well known
    verbs: set[str] = field(default_factory=set)  # and those that list what it does something to


class KnownKinds(dict[str, Kind]):
    def __init__(self, repertoire: Repertoire, rules: Sequence[Rule]) -> None:
        super().__init__({name: _as_declared(kind) for name, kind in repertoire.kinds.items()})
        for rule in (*rules, *rules):  # twice, as one may link to what a later one posts
            for action in rule.then:
                if action.post:
                    self._learn_from(rule, action, self.setdefault(action.post, Kind()))

    def at(self, rule: Rule, path: Path) -> set[str]:
        """The kinds that a path may lead to."""
        kinds = {pattern.kind for pattern in rule.patterns if pattern.variable == path[0]}
        for fact in path[1:]:
            kinds = {linked for kind in kinds & self.keys() for linked in self[kind].links.get(fact, ())}
        return kinds & self.keys()

    def steps(self, rule: Rule, path: Path) -> Iterator[tuple[Path, set[str], str]]:
        """For each fact along a path: the way to its owner, the kinds that this may be of, and its name."""
        for depth, fact in enumerate(path[1:], 1):
            yield path[:depth], self.at(rule, path[:depth]), fact

    def _learn_from(self, rule: Rule, action: ActionEntry, kind: Kind) -> None:
        kind.facts |= action.facts.keys()
        for name, text in action.facts.items():
            value = rule.value(text)
            if value.path and (linked := self.at(rule, value.path)):
                kind.links.setdefault(name, set()).update(linked)
            elif name in kind.choices and value.paths:
                del kind.choices[name]
            elif name in kind.choices:
                kind.choices[name].add(str(value({})))


def _as_declared(kind: type[Hypothesis]) -> Kind:
    facts = facts_of(kind)
    links = {
        name: {linked.kind_name for linked in fact.links if linked is not Hypothesis}
        for name, fact in facts.items()
        if fact.links
    }
    choices = {name: set(fact.choices) for name, fact in facts.items() if fact.choices and not fact.links}
    return Kind(set(facts), links, choices, bool(kind.further))
