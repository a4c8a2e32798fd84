"""A parts list from a text file or a workbook. Its headings are known as a drawing's are."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import zip_longest
from pathlib import Path

from arsad.errors import InputError
from arsad.inputs.item_numbers import canonical, item_numbers, listed_number
from arsad.inputs.lists.cells import MOST_ROWS, Continued, Table
from arsad.inputs.lists.columns import columns_of, number_in, roles_of
from arsad.inputs.lists.headings import NAME_SOURCES, meaning_of, unique_headings, unit_in
from arsad.inputs.lists.quantities import quantity_in
from arsad.inputs.lists.text_tables import text_tables
from arsad.inputs.lists.workbooks import worksheets
from arsad.packs.knowledge import Knowledge
from arsad.result.model import Row

_TITLE_ROWS = 40  # that may stand above the header
_LARGEST = 50e6  # bytes
_ALIKE = 0.75  # of the best worksheet's weight: another that reaches this is a list too


@dataclass(frozen=True)
class _List:
    table: Table
    first: int  # its first row of items
    headings: list[str]
    place: dict[str, int]
    weight: float


def read_spreadsheet(path: Path, knowledge: Knowledge) -> list[Row]:
    try:
        if path.stat().st_size > _LARGEST:
            raise ValueError("too large for a parts list")
        content = path.read_bytes()
        is_book = content.startswith((b"PK\3\4", b"\xd0\xcf\x11\xe0"))
        readings = (
            [found for table in tables if (found := _list_in(table, knowledge))]
            for tables in ([worksheets(content)] if is_book else text_tables(content))
        )
        lists = max(readings, key=lambda own: round(max((e.weight for e in own), default=0), 1), default=[])
        if not (rows := _joined(lists, knowledge)):
            raise ValueError(
                "no parts list found; it needs headings such as Item and Name, and numbered rows"
            )
    except (OSError, ValueError) as error:
        raise InputError(f"{path}: {getattr(error, 'strerror', None) or error}") from None
    return rows


def _list_in(table: Table, knowledge: Knowledge) -> _List | None:
    options, width = [], max(map(len, table.rows), default=0)
    for first, headings in _headers(table.rows, knowledge):
        padded = headings + [""] * (width - len(headings)) * (not (table.separator and headings))
        place, weight = roles_of(columns_of(padded, table.rows[first:], knowledge))
        options += [_List(table, first, padded, place, weight)] * bool(place)
    return max(options, key=lambda each: each.weight, default=None)


def _headers(rows: list[list[str]], knowledge: Knowledge) -> Iterator[tuple[int, list[str]]]:
    """The row in which the items would begin, and the headings: of one row, of two, or none at all."""
    wordy = [sum(map(bool, set(row))) > 1 and not any(map(listed_number, row)) for row in rows[:_TITLE_ROWS]]
    for top, row in enumerate(rows[:_TITLE_ROWS]):
        known = any(meaning_of(each, knowledge)[1] for each in row if 0 < len(each) < 60)
        if wordy[top] or (known and len(set(row)) > 1 and not listed_number(row[0])):
            yield top + 1, row
            if known and wordy[top + 1 : top + 2] == [True]:
                pairs = zip_longest(row, rows[top + 1], fillvalue="")
                yield top + 2, [" ".join(dict.fromkeys(filter(None, pair))) for pair in pairs]
    yield 0, []


def _joined(lists: list[_List], knowledge: Knowledge) -> list[Row]:
    """A list may run on over further worksheets. One that repeats its numbers is another issue of it."""
    rows: list[Row] = []
    for each in lists:
        if each.weight < _ALIKE * max(other.weight for other in lists):
            continue
        more = list(_rows(each, knowledge))
        rivals = {row.number: (row.name, row.quantity) for row in more}
        if sum(row.number in rivals for row in rows) <= min(len(rows), len(more)) // 4:
            rows += more
            continue
        doubt = f"the worksheet '{each.table.name}' has another row of this number"
        rows = [
            row.model_copy(update={"doubts": [*row.doubts, doubt]})
            if rivals.get(row.number, (row.name, row.quantity)) != (row.name, row.quantity)
            else row
            for row in rows
        ]
    return rows


def _rows(found: _List, knowledge: Knowledge) -> Iterator[Row]:
    table, place, headings = found.table, found.place, unique_headings(found.headings)
    if len(table.rows) > MOST_ROWS and any(table.rows[MOST_ROWS]):
        raise ValueError(f"more than {MOST_ROWS} rows")
    fitted = [_fitted(cells, found) for cells in table.rows[found.first :]]
    amounts = [cells[place["quantity"]] if "quantity" in place else "" for cells, _ in fitted]
    for index, ((cells, misfit), amount) in enumerate(zip(fitted, amounts, strict=True), found.first):
        written, quantity = cells[place["number"]], quantity_in(amount, amounts)
        if written.startswith("="):
            raise ValueError("its item numbers are formulas that were never calculated; open it and save it")
        numbers = [number] if (number := number_in(written)) else item_numbers(written)
        by_heading = dict(zip(headings, map(str, cells), strict=True))
        shared = f"its row is for the items {written}" * (len(numbers) > 1)
        for number in () if isinstance(written, Continued) else numbers:
            yield Row(
                id="",
                number=canonical(number),
                name=next((str(cells[place[e]]) for e in NAME_SOURCES if e in place and cells[place[e]]), ""),
                quantity=quantity.amount,
                quantity_text=str(amount),
                unit=quantity.unit or unit_in(by_heading, knowledge),
                cells=by_heading,
                doubts=list(filter(None, (quantity.doubt, misfit, shared, table.doubts.get(index)))),
            )


def _fitted(cells: list[str], found: _List) -> tuple[list[str], str]:
    """One cell for each heading. A stray separator is mostly in the name, or is a decimal comma."""
    count, cells = len(found.headings), list(cells)
    while len(cells) > count and not cells[-1]:
        cells.pop()
    if (surplus := len(cells) - count) <= 0:
        return cells + [""] * -surplus, ""
    separator, at, amount = found.table.separator, found.place["name"], found.place.get("quantity", count)
    if not any(map(str.isalpha, cells[at + 1])) and "".join(cells[amount : amount + 2]).isdigit():
        at = amount
    cells[at : at + surplus + 1] = [(separator + " " * (at != amount)).join(cells[at : at + surplus + 1])]
    return cells, f"its line has more columns than the headings, so '{cells[at]}' was taken for one cell"
