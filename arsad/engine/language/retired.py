"""Names that a pack may still use although they are gone. Only the rules that need them are set aside."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from arsad.engine.language.known_kinds import KnownKinds
from arsad.engine.language.rule_format import Retirable, RuleEntry
from arsad.engine.language.rules import Rule
from arsad.engine.language.terms import Terms, limits_named_in
from arsad.engine.language.yaml_file import Place, YamlFile
from arsad.errors import FileFault

Name = tuple[Retirable, str]  # a fact's is written kind.fact


@dataclass
class Retired:
    """Gathers one notice for each retired name that is used, however often that is."""

    successors: Mapping[Name, str]  # what took the place of each
    _uses: dict[Name, tuple[YamlFile, Place, list[str]]] = field(default_factory=dict)

    def note(self, name: Name, file: YamlFile, place: Place, set_aside: str = "") -> bool:
        """Whether the name is retired."""
        if name in self.successors:
            self._uses.setdefault(name, (file, place, []))[2].extend(filter(None, [set_aside]))
        return name in self.successors

    def stops(self, rule: str, names: Iterator[Name], file: YamlFile, place: Place) -> bool:
        return bool([name for name in dict.fromkeys(names) if self.note(name, file, place, rule)])

    @property
    def notices(self) -> tuple[FileFault, ...]:
        return tuple(
            file.error(
                place,
                f"the {group[:-1]} '{name}' is retired. {' '.join(self.successors[group, name].split())}"
                + f" Your rules that need it are set aside: {', '.join(rules)}." * bool(rules),
            )
            for (group, name), (file, place, rules) in self._uses.items()
        )


def needed_to_compile(entry: RuleEntry, terms: Terms) -> Iterator[Name]:
    yield from (("sources", action.run) for action in entry.then if action.run)
    named = limits_named_in(entry.model_dump_json(include={"where", "then"}))
    yield from (("limits", name) for name in named if name not in terms.limits)


def needed_to_fire(rule: Rule, kinds: KnownKinds) -> Iterator[Name]:
    """Those that nothing posts, not even a rule of the user's."""
    yield from (("kinds", pattern.kind) for pattern in rule.patterns if pattern.kind not in kinds)
    for path in rule.paths:
        for _, owners, fact in kinds.steps(rule, path):
            yield from (
                ("facts", f"{kind}.{fact}") for kind in sorted(owners) if fact not in kinds[kind].facts
            )
