"""The item table as CSV."""

from __future__ import annotations

import csv
import io

from arsad.export.tabular import Cell, item_table
from arsad.result.model import Result

_FORMULA_STARTS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")


def to_csv(result: Result) -> bytes:
    return table_as_csv(item_table(result))


def table_as_csv(table: list[list[Cell]]) -> bytes:
    text = io.StringIO()
    # Quoting all text keeps it in one cell where a spreadsheet splits at semicolons.
    csv.writer(text, quoting=csv.QUOTE_NONNUMERIC).writerows(map(_as_text, row) for row in table)
    return text.getvalue().encode("utf-8-sig", "replace")  # Excel takes CSV for UTF-8 only with the mark


def _as_text(cell: Cell) -> Cell:
    """An apostrophe keeps a spreadsheet from running a drawing's text as a formula."""
    return f"'{cell}" if isinstance(cell, str) and cell.lstrip().startswith(_FORMULA_STARTS) else cell
