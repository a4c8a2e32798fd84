"""A page's rows and callouts joined by item number, as every table that arsad writes shows them."""

from __future__ import annotations

import re
from dataclasses import dataclass

from arsad.result.model import Callout, Component, Page, Part, Row

NOTHING_FOUND = "No item numbers and no parts list were found."
NO_COMPONENTS = "No components were found."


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
    def tips(self) -> str:
        return "; ".join(f"{x:.0f},{y:.0f}" for callout in self.callouts for x, y in callout.tips)

    @property
    def doubts(self) -> str:
        readings: list[Callout | Row | Part] = [
            *self.callouts,
            *(each for each in (self.row, self.part) if each),
        ]
        return "; ".join(dict.fromkeys(doubt for reading in readings for doubt in reading.doubts))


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
