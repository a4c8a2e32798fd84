"""Writes docs/facts.md from the declarations: `python -m arsad.authoring.reference > docs/facts.md`."""

from __future__ import annotations

import sys
from collections.abc import Iterator

from arsad.engine.blackboard import Hypothesis
from arsad.engine.blackboard.kinds import DeclaredFact, facts_of
from arsad.packs.knowledge import load_knowledge
from arsad.sources.registry import REPERTOIRE

_HEAD = """# Kinds and facts

What [rules](rules.md) can match and ask. This page is made from the declarations in `arsad/sources/`.

Every hypothesis also has an `id`, and a `grade` from 0 to 1. A **stable** kind or fact works in every later
release. An *internal* one belongs to a method, and may be [retired](rules.md#what-stays-the-same) with it.
"""
_SECTIONS = {"sheet": "Any sheet", "assembly": "Assemblies", "circuit": "Circuits", "lines": "Line work"}
_TYPES = {bool: "true or false", int: "number", float: "number", str: "text", type(None): "none"}


def reference_page() -> str:
    by_rules = {action.post for rule in load_knowledge([], REPERTOIRE).rules for action in rule.then}
    lines = [_HEAD]
    for package, title in _SECTIONS.items():
        lines.append(f"## {title}\n")
        own = [kind for kind in REPERTOIRE.kinds.values() if kind.__module__.split(".")[2] == package]
        for kind in sorted(own, key=lambda kind: (not kind.is_stable, kind.kind_name)):
            lines += _entry(kind, by_rules=kind.kind_name in by_rules)
    return "\n".join(lines)


def _entry(kind: type[Hypothesis], *, by_rules: bool) -> Iterator[str]:
    posters = [f"`{name}`" for name, source in sorted(REPERTOIRE.sources.items()) if kind in source.posts]
    posters += ["rules"] * by_rules + ["the program"] * (kind in REPERTOIRE.given)
    yield f"### `{kind.kind_name}`{' (internal)' * (not kind.is_stable)}\n"
    yield f"{(kind.__doc__ or '').strip()} Posted by {', '.join(posters)}.\n"
    if facts := facts_of(kind):
        yield "| Fact | Value | Meaning |\n|---|---|---|"
        for name, fact in facts.items():
            mark = " *internal*" * (kind.is_stable and not fact.meaning.stable)
            only = f"; only on {fact.meaning.only}" * bool(fact.meaning.only)
            yield f"| `{name}`{mark} | {_values(fact)} | {fact.meaning.says}{only} |"
        if kind.further:
            yield f"| any other | text, none | A {kind.further} |"
        yield ""


def _values(fact: DeclaredFact) -> str:
    links = ["any hypothesis" if each is Hypothesis else f"a `{each.kind_name}`" for each in fact.links]
    choices = [f"`{text}`" if text else "empty" for text in fact.choices]
    plain = [
        (fact.meaning.unit if each in (int, float) else "") or _TYPES[each]
        for each in fact.types
        if each in _TYPES and not (each is str and choices) and not (each is type(None) and fact.meaning.only)
    ]
    return ", ".join(dict.fromkeys((*links, *choices, *plain)))


if __name__ == "__main__":
    sys.stdout.buffer.write(reference_page().encode())
