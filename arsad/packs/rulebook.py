"""The rules in force: later packs add, replace and switch off rules, and change limits."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import chain

from arsad.engine.language.known_kinds import KnownKinds
from arsad.engine.language.retired import Name, Retired, needed_to_compile, needed_to_fire
from arsad.engine.language.rule_format import STAGES
from arsad.engine.language.rules import Rule, compile_rule
from arsad.engine.language.terms import Terms, add_limit
from arsad.engine.language.yaml_file import YamlFile
from arsad.engine.repertoire import Repertoire
from arsad.errors import FileFault
from arsad.packs.file_format import validate
from arsad.packs.house_rules import shadowed_kinds, written_out
from arsad.packs.layers import Layer, shown_path
from arsad.spelling import suggestion

_Written = tuple[YamlFile, int, Rule | None]  # None switches a rule off


def compile_rulebook(
    layers: Sequence[Layer], repertoire: Repertoire
) -> tuple[tuple[Rule, ...], tuple[FileFault, ...]]:
    """The rules, most urgent first; and the notices of retired names."""
    retired = Retired(_successors(layers))
    terms = _terms(layers, repertoire, retired)
    shadowed = shadowed_kinds((e for file in chain(*layers[1:]) for e in validate(file).rules), repertoire)
    built_in = list(_written(layers[0], terms, retired, frozenset()))
    others = [list(_written(layer, terms, retired, shadowed)) for layer in layers[1:]]
    own = list(chain(*others))
    if any(rule for *_, rule in own):
        kinds = KnownKinds(repertoire, [rule for *_, rule in (*built_in, *own) if rule])
        own = [
            (file, index, rule)
            for file, index, rule in own
            if not (rule and retired.stops(rule.name, needed_to_fire(rule, kinds), file, ("rules", index)))
        ]
    rules: dict[str, Rule | None] = {}
    written = {entry.rule for file in chain(*layers) for entry in validate(file).rules if entry.match}
    for file, index, rule in (*built_in, *own):
        name, place = validate(file).rules[index].rule, ("rules", index)
        if not retired.note(("rules", name), file, place) and name not in written:
            raise file.error(place, f"no rule '{name}' to switch off; {suggestion(name, written)}")
        rules[name] = rule
    in_force = sorted(filter(None, rules.values()), key=lambda rule: STAGES.index(rule.stage))
    return tuple(in_force), retired.notices


def rules_from(file: YamlFile, rules: Sequence[Rule]) -> Iterator[tuple[int, Rule]]:
    """Those of a file's rules that are in force, each with its place among them."""
    own = {rule.name: rule for rule in rules if rule.file == shown_path(file)}
    for index, entry in enumerate(validate(file).rules):
        if entry.rule in own:
            yield index, own[entry.rule]


def _successors(layers: Sequence[Layer]) -> dict[Name, str]:
    return {
        (group, name): successor
        for file in chain(*layers)
        for group, names in validate(file).retired.items()
        for name, successor in names.items()
    }


def _terms(layers: Sequence[Layer], repertoire: Repertoire, retired: Retired) -> Terms:
    limits, strengths = dict[str, float](), dict[str, float]()
    for layer in layers:
        entries = {}
        for file in layer:
            strengths |= validate(file).strengths
            for name, entry in validate(file).limits.items():
                if name in entries:
                    raise file.error(("limits", name), f"this folder already has a limit '{name}'")
                entries[name] = entry, file
        for name, (entry, file) in entries.items():
            if entry.why or not retired.note(("limits", name), file, ("limits", name)):
                add_limit(limits, name, entry, file)
    return Terms(repertoire, limits, strengths)


def _written(layer: Layer, terms: Terms, retired: Retired, shadowed: frozenset[str]) -> Iterator[_Written]:
    seen = set()
    for file in layer:
        for index, entry in enumerate(validate(file).rules):
            if entry.rule in seen:
                raise file.error(("rules", index), f"this folder already has a rule '{entry.rule}'")
            seen.add(entry.rule)
            if not entry.enabled:
                yield file, index, None
            elif not retired.stops(entry.rule, needed_to_compile(entry, terms), file, ("rules", index)):
                yield file, index, _compiled(file, index, terms, shadowed)


@lru_cache(maxsize=4096)
def _compiled(file: YamlFile, index: int, terms: Terms, shadowed: frozenset[str]) -> Rule:
    """An unchanged file gives the same rules, so the engine that was wired for them serves again."""
    entry = written_out(validate(file).rules[index], shadowed)
    return compile_rule(entry, file, ("rules", index), shown_path(file), terms)
