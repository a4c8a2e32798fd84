"""Finds faults in knowledge files without a drawing."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from itertools import product
from pathlib import Path

import numpy as np

from arsad.engine.language.check import Checker
from arsad.engine.language.known_kinds import KnownKinds
from arsad.engine.language.yaml_file import Place, YamlFile, read_yaml
from arsad.errors import FileFault, KnowledgeError
from arsad.packs.file_format import validate
from arsad.packs.knowledge import Knowledge, combine, load_knowledge, yaml_files
from arsad.packs.rulebook import rules_from
from arsad.sources.registry import REPERTOIRE
from arsad.spelling import suggestion
from arsad.symbols.model import Constraint, Form, Symbol

_SAMPLES = 3000
_NAME_THINGS = [
    *product(("component", "identity", "verdict", "item", "mark"), ("kind", "symbol")),
    ("piece", "kind"),
]


@dataclass(frozen=True)
class Problem:
    fault: KnowledgeError
    warning: bool = False


def check_folders(folders: Sequence[Path]) -> list[Problem]:
    """Each folder lies over the built-in knowledge and those before it. With none, that is checked itself."""
    problems, layers = list[Problem](), list(load_knowledge([], REPERTOIRE).layers[:1])
    for folder in folders:
        layers.append(tuple(file for path in yaml_files(folder) if (file := _read(path, problems))))
    while True:  # a file that stops the loader is set aside, so that the others are checked too
        try:
            knowledge = combine(tuple(layers), REPERTOIRE)
            break
        except FileFault as fault:
            problems.append(Problem(fault))
            sound = [tuple(file for file in layer if str(file.path) != fault.path) for layer in layers[1:]]
            if sound == layers[1:]:
                return problems
            layers[1:] = sound
    own = [file for layer in layers[bool(folders) :] for file in layer]
    problems += [Problem(notice, warning=True) for notice in knowledge.notices]
    return problems + check_files(knowledge, own)


def check_files(knowledge: Knowledge, files: Sequence[YamlFile]) -> list[Problem]:
    problems = list(_check_rules(knowledge, files))
    for file in files:
        name = validate(file).symbol
        if name in knowledge.every_symbol and knowledge.symbol_files[name] is file:
            problems += _check_symbol(knowledge, knowledge.every_symbol[name], file)
        problems += _check_vocabulary(knowledge, file)
    return problems


def _check_rules(knowledge: Knowledge, files: Sequence[YamlFile]) -> Iterator[Problem]:
    named = (name for language in knowledge.languages for name in language.words)
    names = {*knowledge.symbol_files, *_kinds_of_things(knowledge), *knowledge.standards.values(), *named, ""}
    kinds = KnownKinds(REPERTOIRE, knowledge.rules)
    for kind, fact in _NAME_THINGS:
        kinds[kind].choices[fact] = names
    kinds["item"].verbs, kinds["item"].headings = given_by_rules(knowledge, "verb"), set(knowledge.columns)
    kinds["sheet"].headings = {*knowledge.title_block, *knowledge.title_block.values()}
    kinds["relation"].choices["verb"] = kinds["item"].verbs
    checker = Checker(knowledge.rules, REPERTOIRE, kinds)
    for file in files:
        for index, rule in rules_from(file, knowledge.rules):
            for place, cause, warning in checker.faults(rule):
                yield Problem(file.error(("rules", index, *place), f"rule {rule.name}: {cause}"), warning)


def _kinds_of_things(knowledge: Knowledge) -> set[str]:
    """Of parts and components, as symbols and rules give them."""
    return {validate(file).kind for file in knowledge.symbol_files.values()} | given_by_rules(
        knowledge, "kind"
    )


def given_by_rules(knowledge: Knowledge, fact: str) -> set[str]:
    """The texts that rules post as a fact."""
    given = (
        rule.value(action.facts[fact])
        for rule in knowledge.rules
        for action in rule.then
        if fact in action.facts
    )
    return {str(value({})) for value in given if not value.paths}


def _read(path: Path, problems: list[Problem]) -> YamlFile | None:
    try:
        validate(file := read_yaml(path))
    except KnowledgeError as error:
        problems.append(Problem(error))
        return None
    return file


def _check_symbol(knowledge: Knowledge, symbol: Symbol, file: YamlFile) -> Iterator[Problem]:
    for index, name in enumerate(symbol.must_not_match):
        if name not in knowledge.symbol_files or name == symbol.name:
            hint = suggestion(name, knowledge.symbol_files.keys() - {symbol.name})
            yield Problem(file.error(("must_not_match", index), f"no other symbol '{name}'; {hint}"))
    for form in symbol.forms:
        yield from _check_constraints(symbol, form, file, ("forms", form.name) if form.name else ())


def _check_constraints(symbol: Symbol, form: Form, file: YamlFile, place: Place) -> Iterator[Problem]:
    """By trying lengths all over their ranges."""
    possible = samples = _samples(form) if form.constraints else []
    foreign = {"circuit": ("view", "radius"), "assembly": ("explained",)}.get(
        symbol.domain, ("view", "radius")
    )
    for index, constraint in enumerate(form.constraints):
        here, text = (*place, "where", index), constraint.text
        if named := set(re.findall(r"\w+", text)).intersection(foreign):
            cause = f"'{min(named)}' is not measured in the domain '{symbol.domain}', so '{text}' is ignored"
            yield Problem(file.error(here, cause), warning=True)
        elif not any(_holds(constraint, values) for values in samples):
            yield Problem(file.error(here, f"'{text}' is impossible within the ranges of the lengths"))
        elif not (left := [values for values in possible if _holds(constraint, values)]):
            yield Problem(file.error(here, f"'{text}' is impossible together with the constraints before it"))
        else:
            possible = left


def _samples(form: Form) -> list[dict[str, float]]:
    chance, count = np.random.default_rng(0), len(form.lengths)
    corners = np.array(list(product((0, 1), repeat=min(count, 8))))
    shares = np.vstack(
        [np.pad(corners, ((0, 0), (0, count - corners.shape[1]))), chance.random((_SAMPLES, count))]
    )
    lengths = np.vstack([np.tile(form.usual, (200, 1)), form.least + shares * (form.most - form.least)])
    sizes = np.exp(chance.uniform(math.log(0.05), math.log(3000), (len(lengths), 2)))
    inked = chance.uniform(0, 1.05, (len(lengths), 2)).clip(max=1)
    names = (*form.lengths, "view", "radius", "found", "explained")
    return [dict(zip(names, row, strict=True)) for row in np.hstack([lengths, sizes, inked]).tolist()]


def _holds(constraint: Constraint, values: dict[str, float]) -> bool:
    return constraint.allows(*constraint.measure(values))


def _check_vocabulary(knowledge: Knowledge, file: YamlFile) -> Iterator[Problem]:
    """A name that is not known may be a kind of the user's own, so only near misses are reported."""
    content = validate(file)
    known = {*knowledge.symbol_files, *_kinds_of_things(knowledge)}
    known |= {name for built_in in knowledge.layers[0] for name in validate(built_in).kinds}
    named: list[tuple[Place, str]] = [
        ((key, name), name) for key in ("standards", "kinds") for name in getattr(content, key)
    ]
    named += [
        (("names", n, "words", name), name) for n, each in enumerate(content.names) for name in each.words
    ]
    for place, name in named:
        if name not in known and (close := get_close_matches(name, known, n=1, cutoff=0.8)):
            yield Problem(
                file.error(place, f"no symbol or kind '{name}'; did you mean '{close[0]}'?"), warning=True
            )
    for name, entry in content.kinds.items():
        symbols = [each for each in knowledge.circuit_symbols.values() if name in (each.name, each.kind)]
        pins = [pin for each in symbols for form in each.forms for pin in form.pins]
        fields = {"name", "value", "0", *(pin.name for pin in pins)}
        for field in re.findall(r"\{([^{}]+)\}", " ".join(entry.spice)):
            if pins and all(pin.count[1] == 1 for pin in pins) and not fields.intersection(field.split("|")):
                cause = f"{name} has no pin '{field}'; {suggestion(field, fields - {'0'})}"
                yield Problem(file.error(("kinds", name, "spice"), cause))
