"""What the declaration of a kind tells the rule checker and the reference page; and what rules post."""

from __future__ import annotations

import sys
from collections.abc import Iterator, Mapping
from dataclasses import MISSING, dataclass, fields
from types import MappingProxyType, SimpleNamespace, UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints

from arsad.engine.blackboard.hypothesis import FactValue, Hypothesis, Meaning, fact_name


@dataclass(frozen=True)
class DeclaredFact:
    attribute: str
    meaning: Meaning
    types: tuple[type, ...]
    choices: tuple[str, ...]  # the only texts that sources give it, if there is such a list

    @property
    def links(self) -> list[type[Hypothesis]]:
        return [each for each in self.types if issubclass(each, Hypothesis)]


_DECLARED: dict[type[Hypothesis], dict[str, DeclaredFact]] = {}


class Statement(Hypothesis):
    """What a rule posts of a kind that nobody declared, or without what sources would need of it."""


def facts_of(kind: type[Hypothesis]) -> dict[str, DeclaredFact]:
    if kind not in _DECLARED:
        _DECLARED[kind] = _read_declaration(kind)
    return _DECLARED[kind]


def _read_declaration(kind: type[Hypothesis]) -> dict[str, DeclaredFact]:
    meanings = kind.meanings
    # Only the facts' types are looked up: those of other fields may be imported for mypy alone.
    written = SimpleNamespace(__annotations__={f.name: f.type for f in fields(kind) if f.name in meanings})
    declared = {}
    for attribute, hint in get_type_hints(written, vars(sys.modules[kind.__module__])).items():
        options = list(_options(hint))
        texts = tuple(each for each in options if isinstance(each, str))
        types = tuple(dict.fromkeys(str if isinstance(each, str) else each for each in options))
        declared[fact_name(attribute)] = DeclaredFact(attribute, meanings[attribute], types, texts)
    return declared


def stated(name: str, facts: Mapping[str, FactValue], kind: type[Hypothesis] | None = None) -> Hypothesis:
    """A rule's post. Rules see the facts given and the defaults; sources see it if those fill in `kind`."""
    hypothesis = (kind and _filled_in(kind, facts)) or Statement()
    prefix = kind.id_prefix if kind else f"{name}-"
    declared = [each for each in fields(kind) if each.metadata] if kind else []
    defaults = {
        fact_name(each.name): each.default for each in declared if each.default not in (MISSING, None)
    }
    vars(hypothesis).update(kind_name=name, id_prefix=prefix, facts=MappingProxyType(defaults | dict(facts)))
    return hypothesis


def _options(hint: Any) -> Iterator[Any]:
    """The types and literal texts of a union."""
    if get_origin(hint) in (Union, UnionType, Literal):
        for each in get_args(hint):
            yield from _options(each)
    else:
        yield hint


def _filled_in(kind: type[Hypothesis], facts: Mapping[str, FactValue]) -> Hypothesis | None:
    values: dict[str, FactValue] = {}
    for name, declared in facts_of(kind).items():
        value, types = facts.get(name), declared.types
        if name in facts and isinstance(value, (*types, int) if float in types else types):
            values[declared.attribute] = value
        elif str in types and type(value) in (int, float):  # item numbers are text, but written unquoted
            values[declared.attribute] = str(value)
    needed = (f.name for f in fields(kind) if f.default is MISSING and f.default_factory is MISSING)
    return kind(**values) if all(name in values for name in needed) else None
