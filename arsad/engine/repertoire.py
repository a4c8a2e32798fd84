"""What a program offers to rules: its kinds of hypothesis, and the knowledge sources that post them."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from types import ModuleType
from typing import Any, TypeVar, get_args, get_type_hints

from arsad.engine.blackboard import Hypothesis

Kinds = tuple[type[Hypothesis], ...]
_Run = TypeVar("_Run", bound=Callable[..., None])


@dataclass(frozen=True)
class Source:
    run: Callable[[Any, Any], None]  # with what the program gives its sources to work with, and a subject
    subjects: Kinds
    posts: Kinds

    @property
    def works_on(self) -> list[str]:
        return [kind.kind_name for kind in self.subjects]


@dataclass(frozen=True, eq=False)
class Repertoire:
    kinds: Mapping[str, type[Hypothesis]] = field(default_factory=dict)
    sources: Mapping[str, Source] = field(default_factory=dict)
    given: Kinds = ()  # what the program posts itself, before any rule fires


def posts(*kinds: type[Hypothesis]) -> Callable[[_Run], _Run]:
    """Makes a function a knowledge source, which rules run by its name on what its second parameter takes."""

    def declare(function: _Run) -> _Run:
        vars(function)["posts"] = kinds
        return function

    return declare


def gather(modules: Iterable[ModuleType], given: Kinds) -> Repertoire:
    """The kinds and the sources that these modules define."""
    kinds, sources = dict[str, type[Hypothesis]](), dict[str, Source]()
    for module in modules:
        for name, member in vars(module).items():
            if getattr(member, "__module__", None) != module.__name__:
                continue
            if inspect.isclass(member) and issubclass(member, Hypothesis):
                _add(kinds, member.kind_name, member)
            elif inspect.isfunction(member) and "posts" in vars(member):
                subject = list(get_type_hints(member).values())[1]
                _add(sources, name, Source(member, get_args(subject) or (subject,), vars(member)["posts"]))
    return Repertoire(kinds, sources, given)


def _add(table: dict[str, Any], name: str, entry: object) -> None:
    if table.setdefault(name, entry) is not entry:
        raise ValueError(f"'{name}' is declared twice")
