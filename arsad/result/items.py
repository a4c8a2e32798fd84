"""A page's rows and callouts joined by item number, as every table that arsad writes shows them."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass

from arsad.result.model import Callout, Component, Hatch, Inscription, Leader, Page, Part, Primitive, Row

NOTHING_FOUND = "No item numbers and no parts list were found."
NO_COMPONENTS = "No components were found."
NO_LINES = "No line work was found."
MAIN_FIELDS = "title", "number", "revision", "scale"
_FIELD_NAMES = {"number": "Drawing number"}


@dataclass(frozen=True)
class Item:
    number: str
    row: Row | None
    callouts: tuple[Callout, ...]
    part: Part | None

    @property
    def kind(self) -> str:
        """The finest name that is known for what the part is."""
        return (self.part.symbol or self.part.kind) if self.part else ""

    @property
    def name(self) -> str:
        return self.row.name if self.row else ""

    @property
    def quantity(self) -> int | float | None:
        return self.row.quantity if self.row else None

    @property
    def material(self) -> str:
        return self.row.material if self.row else ""

    @property
    def tips(self) -> str:
        return "; ".join(f"{x:.0f},{y:.0f}" for callout in self.callouts for x, y in callout.tips)

    @property
    def grade(self) -> float:
        """That of its least sure reading."""
        leaders = (leader for callout in self.callouts for leader in callout.leaders)
        readings: list[Callout | Leader | Row | Part | None] = [*self.callouts, *leaders, self.row, self.part]
        return min(each.grade for each in readings if each)

    @property
    def doubts(self) -> str:
        readings: list[Callout | Row | Part] = [
            *self.callouts,
            *(each for each in (self.row, self.part) if each),
        ]
        return "; ".join(dict.fromkeys(doubt for reading in readings for doubt in reading.doubts))


def title_fields(page: Page) -> list[tuple[str, str, str]]:
    """Each field's name in words, its text and its doubts."""
    return [
        (
            _FIELD_NAMES.get(each.name, each.name.replace("_", " ").capitalize()),
            each.text,
            "; ".join(each.doubts),
        )
        for each in page.title_fields
    ]


def pin_list(component: Component) -> str:
    return " ".join(f"{pin}={net}" for pin, net in component.pins.items())


def item_order(number: str) -> list[tuple[int, str]]:
    return [(int(digits or 0), rest) for digits, rest in re.findall(r"(\d{0,9})(\D*)", number)]


def items_of(page: Page) -> list[Item]:
    """One item for each row, and one for each number that has no row."""

    def called(number: str) -> tuple[Callout, ...]:
        return tuple(callout for callout in page.callouts if callout.number == number)

    parts = {part.number: part for part in page.parts}
    unlisted = {callout.number for callout in page.callouts} - {row.number for row in page.parts_list}
    items = [Item(row.number, row, called(row.number), parts.get(row.number)) for row in page.parts_list]
    items += [Item(number, None, called(number), parts.get(number)) for number in sorted(unlisted)]
    return sorted(items, key=lambda item: item_order(item.number))


def layers_of(page: Page) -> dict[str, list[Primitive | Hatch | Inscription]]:
    layers: dict[str, list[Primitive | Hatch | Inscription]] = {}
    for entities in (page.hatches, page.primitives, page.texts):
        for entity in entities:
            layers.setdefault(entity.layer, []).append(entity)
    return layers


def layer_counts(page: Page) -> dict[str, str]:
    """What each layer holds, in words."""
    counts = {
        name: Counter(
            each.kind if isinstance(each, Primitive) else "area" if isinstance(each, Hatch) else "text"
            for each in entities
        )
        for name, entities in layers_of(page).items()
    }
    return {
        name: ", ".join(f"{count} {kind}{'s' * (count > 1)}" for kind, count in kinds.most_common())
        for name, kinds in counts.items()
    }
