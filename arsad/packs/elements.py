"""The SPICE lines of a component, and what keeps a netlist of such lines from having an operating point."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from networkx.utils import UnionFind

from arsad.packs.file_format import KindEntry

GROUND = "0"
_FIELD = re.compile(r"\{([^{}]+)\}")
# By an element's letter: how many nodes it has, and between which of them direct current can flow.
_NODES = {
    "R": (2, (0, 1)), "L": (2, (0, 1)), "V": (2, (0, 1)), "D": (2, (0, 1)), "C": (2, ()), "I": (2, ()),
    "Q": (3, (0, 1, 2)), "J": (3, (0, 1, 2)), "M": (4, (0, 2, 3)), "E": (4, (0, 1)), "G": (4, ()),
}  # fmt: skip
_STIFF = "LVE"  # they fix the voltage between their first two nodes


@dataclass(frozen=True)
class Obstacles:
    reference: str  # the net that stands for a ground that is not drawn, if any
    floating: list[str]  # one net of each group that has no path to ground
    looping: list[
        tuple[str, int]
    ]  # the owner of each line that closes a loop of sources and coils, and its place


def lines_of(entry: KindEntry, name: str, pins: Mapping[str, str], value: str) -> list[str]:
    """Nothing, if a pin that the lines need is missing."""
    fields = {GROUND: GROUND, **pins, "name": name, "value": value}

    def choices(field: str) -> list[str]:
        return [fields[choice] for choice in field.split("|") if choice in fields]

    if not all(choices(field) for line in entry.spice for field in _FIELD.findall(line)):
        return []
    return [_FIELD.sub(lambda field: choices(field[1])[0], line) for line in entry.spice]


def pins_used(entry: KindEntry) -> set[str]:
    return {pin for line in entry.spice for field in _FIELD.findall(line) for pin in field.split("|")}


def obstacles_in(lines: Mapping[str, list[str]], minus: Iterable[str], rails: Iterable[str]) -> Obstacles:
    """`lines` are by owner. A source's `minus` is the best reference, and `rails` are fed from ground."""
    paths, stiff, nets, looping = UnionFind(), UnionFind(), dict[str, None](), []
    for rail in (rails := list(rails)):
        paths.union(rail, GROUND)
        stiff.union(rail, GROUND)
    for owner, own in lines.items():
        for place, (letter, *words) in enumerate((line[:1].upper(), *line.split()[1:]) for line in own):
            count, conducting = _NODES.get(letter, (0, ()))
            if len(words) >= count > 0:
                nets |= dict.fromkeys(words[:count])
                paths.union(*(words[each] for each in conducting))
                if letter in _STIFF:
                    looping += [(owner, place)] * (stiff[words[0]] == stiff[words[1]])
                    stiff.union(*words[:2])
    preferred = [*(each for each in minus if each in nets), *nets]
    reference = "" if GROUND in nets or rails else next(iter(preferred), "")
    groups = {paths[net]: net for net in preferred[::-1] if paths[net] != paths[reference or GROUND]}
    return Obstacles(reference, sorted(groups.values()), looping)
