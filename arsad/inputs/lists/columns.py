"""What the columns of a spreadsheet hold, by their headings and by their cells."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

from arsad.inputs.item_numbers import is_letter_code, listed_number
from arsad.inputs.lists.cells import Continued
from arsad.inputs.lists.headings import has_cue, meaning_of
from arsad.inputs.lists.quantities import quantity_in
from arsad.packs.knowledge import Knowledge

_SAMPLE = 60  # rows
_LONGEST_HEADING = 60
_GUESS = 0.3  # how much a column counts whose heading is not known
_NAMES = {"name": 1.0, "description": 0.9, "part_number": 0.6, "number": 0.5, "unknown": _GUESS}


@dataclass(frozen=True)
class Column:
    place: int
    meaning: str
    likeness: float
    totals: bool  # its heading speaks of a whole order, or of money
    cells: Sequence[str]

    @cached_property
    def filled(self) -> list[str]:
        return [each for each in self.cells if each and not isinstance(each, Continued)]

    @cached_property
    def amounts(self) -> list[int | float | None]:
        return [quantity_in(each).amount for each in self.cells]

    def share(self, count: int) -> float:
        return count / max(len(self.filled), 1)


def columns_of(headings: Sequence[str], rows: Sequence[Sequence[str]], knowledge: Knowledge) -> list[Column]:
    columns = []
    for place, heading in enumerate(each[:_LONGEST_HEADING] for each in headings):
        meaning, likeness = meaning_of(heading, knowledge) if heading else ("unknown", 0)
        cells = [row[place] if place < len(row) else "" for row in rows[:_SAMPLE]]
        columns.append(Column(place, meaning, likeness, has_cue(heading, "list_totals", knowledge), cells))
    return columns


def number_in(cell: str) -> str:
    return listed_number(cell) or cell * is_letter_code(cell)


def roles_of(columns: Sequence[Column]) -> tuple[dict[str, int], float]:
    """The place of each meaning, and how much speaks for all that. Empty unless it has numbers and names."""
    roles, weight = dict[str, int](), 0.0
    for meaning, judge in (("number", _as_numbers), ("name", _as_names), ("quantity", _as_quantities)):
        free = [each for each in columns if each.place not in roles.values()]
        merits = {each.place: judge(each, free) for each in free}
        if max(merits.values(), default=0) > 0:
            roles[meaning] = max(merits, key=merits.__getitem__)
            weight += merits[roles[meaning]]
    for each in (each for each in columns if each.place not in roles.values()):
        if each.meaning in ("description", "part_number", "material"):
            roles.setdefault(each.meaning, each.place)
    weight += 0.05 * len({each.meaning for each in columns} - {"unknown"})
    return (roles, weight) if {"number", "name"} <= roles.keys() else ({}, 0)


def _as_numbers(column: Column, _: Sequence[Column]) -> float:
    """Item numbers are short and differ; a stock code is long, and a level repeats."""
    numbers = [number for each in column.filled if (number := number_in(each) or each * each.startswith("="))]
    if column.share(len(numbers)) < 0.5:
        return 0
    short = sum(not re.match(r"0*[1-9]\d{4}", each) for each in numbers) / len(numbers)
    distinct = len(set(numbers)) / len(numbers)
    if column.meaning == "number":
        return column.likeness * (0.2 + 0.8 * short) * (0.3 + 0.7 * distinct)
    counts = column.meaning == "unknown" and len(numbers) > 2 and min(short, distinct) > 0.9
    return _GUESS * counts * column.share(len(numbers))


def _as_names(column: Column, _: Sequence[Column]) -> float:
    wordy = column.share(sum(sum(map(str.isalpha, each)) > len(each) / 3 for each in column.filled))
    headed = _NAMES.get(column.meaning, 0) * (column.likeness or 1) * bool(column.filled)
    if column.meaning in ("number", "unknown"):
        return headed * (wordy > 0.7) * (0.5 + 0.5 * column.share(len(set(column.filled))))
    return headed * (0.35 + 0.65 * wordy)


def _as_quantities(column: Column, others: Sequence[Column]) -> float:
    amounts = [each for each in column.amounts if each is not None]
    if column.meaning == "quantity":
        merit = column.likeness * (0.5 + 0.5 * min(column.share(len(amounts)), 1))
        return merit * (0.6 if column.totals else 1) * (0.25 if _is_derived(column, others) else 1)
    counts = len(amounts) > 2 and column.share(len(amounts)) > 0.8 and not column.totals
    small = all(isinstance(each, int) and 0 < each < 1000 for each in amounts) and len(set(amounts)) > 1
    return _GUESS * (column.meaning == "unknown" and counts and small)


def _is_derived(column: Column, others: Sequence[Column]) -> bool:
    """Whether it is a multiple of another column of quantities, or the product of two columns."""
    known = {row: amount for row, amount in enumerate(column.amounts) if amount}
    factors = [e for e in others if e is not column and all(e.amounts[row] for row in known)][:12]
    for each in (each for each in factors if each.meaning == "quantity" and len(known) > 1):
        ratios = {round(amount / (each.amounts[row] or 1), 6) for row, amount in known.items()}
        if len(ratios) == 1 and min(ratios) > 1:
            return True
    return any(_is_product(known, *pair) for pair in combinations(factors, 2))


def _is_product(known: Mapping[int, float], a: Column, b: Column) -> bool:
    products = ((a.amounts[row] or 0) * (b.amounts[row] or 0) for row in known)
    same = all(math.isclose(x, y, abs_tol=0.011) for x, y in zip(products, known.values(), strict=True))
    return same and all(any(each.amounts[row] != 1 for row in known) for each in (a, b))
