"""Names that netlists can hold. What was read from a sheet never acts as their syntax."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable
from itertools import count

from arsad.packs.knowledge import Knowledge
from arsad.result.model import GROUND, Component, Page

MARKERS = ("ground", "supply", "port")  # kinds that only name a net
_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def for_xml(text: str) -> str:
    """Without the characters that XML cannot hold in any form."""
    return _NOT_XML.sub("", text)


def one_line(text: str) -> str:
    """For a comment."""
    return re.sub(r"[^\w .,+=()-]", "_", text)


def identifier(text: str) -> str:
    plain = re.sub(r"[^A-Za-z0-9_]", "_", re.sub(r"^-|-$", "n", text).replace("+", "p"))
    return plain if plain[:1].isalpha() else f"n_{plain}"


def distinct(wanted: Iterable[tuple[str, str]], reserved: Collection[str] = ()) -> dict[str, str]:
    """Gives each key the name that it wants, or a numbered one. Letter case makes no difference."""
    names, taken = {}, {name.lower() for name in reserved}
    for key, name in wanted:
        tries = (name if number == 1 else f"{name}_{number}" for number in count(1))
        names[key] = next(each for each in tries if each.lower() not in taken)
        taken.add(names[key].lower())
    return names


def net_names(page: Page, reserved: Collection[str] = ()) -> dict[str, str]:
    used = [
        *(net.name for net in page.nets),
        *(net for each in page.components for net in each.pins.values()),
    ]
    return distinct(((name, identifier(name)) for name in dict.fromkeys(used) if name != GROUND), reserved)


def devices(page: Page) -> list[Component]:
    return [component for component in page.components if component.kind not in MARKERS]


def designators(page: Page, knowledge: Knowledge) -> dict[str, str]:
    """By id: the name that was read, or the kind's letter and the next free number."""
    names = distinct((each.id, identifier(each.name)) for each in devices(page) if each.name)
    for component in devices(page):
        letter = identifier((knowledge.about(component.symbol, component.kind).letters or ["X"])[0])
        taken = {name.lower() for name in names.values()}
        names.setdefault(
            component.id, next(f"{letter}{n}" for n in count(1) if f"{letter}{n}".lower() not in taken)
        )
    return names
