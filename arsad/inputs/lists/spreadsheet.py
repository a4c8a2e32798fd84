"""A parts list from a CSV or XLSX file. Its headings are known by the same vocabulary as a drawing's."""

from __future__ import annotations

import re
from pathlib import Path

from arsad.errors import InputError
from arsad.inputs.item_numbers import canonical
from arsad.inputs.lists.cells import MOST_ROWS, Table, delimited, worksheets
from arsad.inputs.lists.headings import NAME_SOURCES, meaning_of, unique_headings
from arsad.inputs.lists.quantities import quantity_in
from arsad.packs.knowledge import Knowledge
from arsad.result.model import Row

_TITLE_ROWS = 40  # that may stand above the header
_LARGEST = 50e6  # bytes
_NUMBER = re.compile(r"(\d{1,9}(?:[.-]\d{1,4})*[A-Za-z]?)\.?")


def read_spreadsheet(path: Path, knowledge: Knowledge) -> list[Row]:
    try:
        if path.stat().st_size > _LARGEST:
            raise ValueError("too large for a parts list")
        content = path.read_bytes()
        if content.startswith(b"\xd0\xcf\x11\xe0"):
            raise ValueError("an old XLS or an encrypted workbook; save it as XLSX or CSV")
        tables = list(worksheets(content) if content.startswith(b"PK\3\4") else delimited(content))
    except (OSError, ValueError) as error:
        raise InputError(f"{path}: {getattr(error, 'strerror', None) or error}") from None
    options = [
        (sum(likeness for _, likeness in columns.values()), table, top, columns)
        for table in tables
        for top in range(min(len(table), _TITLE_ROWS))
        if (columns := _columns(table, top, knowledge))
    ]
    if not options:
        raise InputError(
            f"{path}: no parts list found; it needs headings such as Item and Name, and numbered rows"
        )
    _, table, top, columns = max(options, key=lambda option: option[0])
    if len(table) > MOST_ROWS:
        raise InputError(f"{path}: more than {MOST_ROWS} rows")
    place = {meaning: index for meaning, (index, _) in columns.items()}
    headings = unique_headings(_padded(table[top], max(map(len, table[top:]))))
    rows = (_row(_padded(cells, len(headings)), headings, place) for cells in table[top + 1 :])
    return [row for row in rows if row]


def _padded(cells: list[str], count: int) -> list[str]:
    return cells + [""] * (count - len(cells))


def _columns(table: Table, top: int, knowledge: Knowledge) -> dict[str, tuple[int, float]]:
    """If this row is the header: each meaning's column, and how like a known heading its own is."""
    columns: dict[str, tuple[int, float]] = {}
    for index, heading in enumerate(table[top]):
        meaning, likeness = meaning_of(heading, knowledge) if 0 < len(heading) < 60 else ("unknown", 0)
        if meaning == "number":
            cells = [row[index] for row in table[top + 1 :] if index < len(row) and row[index]]
            if 2 * sum(bool(_NUMBER.fullmatch(cell)) for cell in cells) < max(len(cells), 1):
                meaning, likeness = "name", 0.5 * bool(cells)  # names under "Item"
        if likeness > columns.get(meaning, (0, 0))[1]:
            columns[meaning] = index, likeness
    return columns if "number" in columns and columns.keys() & set(NAME_SOURCES) else {}


def _row(cells: list[str], headings: list[str], place: dict[str, int]) -> Row | None:
    if not (number := _NUMBER.fullmatch(cells[place["number"]])):
        return None
    quantity, sure = quantity_in(cells[place["quantity"]] if "quantity" in place else "")
    return Row(
        id="",
        number=canonical(number[1].removesuffix(".0")),
        name=next((cells[place[each]] for each in NAME_SOURCES if each in place and cells[place[each]]), ""),
        quantity=quantity,
        cells=dict(zip(headings, cells, strict=True)),
        doubts=[] if sure else ["the quantity is unclear"],
    )
