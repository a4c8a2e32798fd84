"""What sets a learnt part apart from the symbols that are known, and one line that says what was kept."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable
from typing import Any

from arsad.authoring.cases import sight_drawn
from arsad.authoring.judge import GOOD_FIT, Sighting
from arsad.packs.knowledge import Knowledge
from arsad.symbols.model import Form, Symbol

_MOST_RIVALS = 3
_DETAILS = ("notch", "inner_line")


def telling_strokes(knowledge: Knowledge, symbol: Symbol, form: Form, seen: Sighting) -> dict[str, set[str]]:
    """For each known symbol that fits the example too, the strokes that a drawing of it would lack."""
    rivals = [name for name in seen.fitted if name != symbol.name and seen.scores[name] >= GOOD_FIT]
    found = {}
    for name in sorted(rivals, key=lambda name: -seen.scores[name])[:_MOST_RIVALS]:
        there = sight_drawn(knowledge, symbol, knowledge.symbol(name), seen.fitted[name])
        if there.found and there.form == form.name and (lacking := there.missed - seen.missed):
            found[name] = set(lacking)
    details = {each.name for each in form.strokes if each.name.startswith(_DETAILS)} - seen.missed
    return found or ({"a plain outline": details} if details and form.is_plain else {})


def make_telling(entries: Any, names: Collection[str]) -> None:
    for name in names:
        entries["strokes"][name] = "telling " + entries["strokes"][name].removeprefix("optional ")


def what_was_kept(form: Form, telling: dict[str, set[str]]) -> str:
    pins, faces = len(form.pins), len({each.name for each in form.areas})
    kept = [*_counted(["face"] * faces), *_counted({each.name for each in form.strokes})]
    kept += _counted(["text"] * len(form.labels) + ["pin"] * pins)
    said = f"It keeps {_listed(kept)}"
    if telling:
        strokes = _listed(_counted(set().union(*telling.values())))
        said += f"; what sets it apart from {_listed(list(telling))} is {strokes}, which must be seen"
    return said + "."


def _counted(names: Iterable[str]) -> list[str]:
    counts = Counter(name.rstrip("0123456789").replace("_", " ") for name in sorted(names))
    return [
        f"{count} {noun}" + ("" if count == 1 else "es" if noun.endswith(("x", "ch")) else "s")
        for noun, count in counts.items()
    ]


def _listed(words: list[str]) -> str:
    return " and ".join(filter(None, (", ".join(words[:-1]), words[-1])))
