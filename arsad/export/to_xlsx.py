"""The item table and the findings as an Excel workbook."""

from __future__ import annotations

import io
from typing import Any

from openpyxl import Workbook
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Font

from arsad.export.tabular import Cell, item_table
from arsad.result.model import Result

_WIDEST_COLUMN = 60


def to_xlsx(result: Result) -> bytes:
    book = Workbook()
    book.active.title = "Items"
    _fill(book.active, item_table(result))
    findings: list[list[Cell]] = [
        [page.number, finding.number, finding.message, finding.kind]
        for page in result.pages
        for finding in page.findings
    ]
    _fill(book.create_sheet("Findings"), [["page", "item", "finding", "rule"], *findings])
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def _fill(sheet: Any, table: list[list[Cell]]) -> None:
    for row, values in enumerate(table, 1):
        for column, value in enumerate(values, 1):
            cell = sheet.cell(row, column)
            if isinstance(value, str):
                cell.value = ILLEGAL_CHARACTERS_RE.sub("", value)
                cell.data_type, cell.number_format = "s", "@"  # never a formula, even once it is edited
            else:
                cell.value = value
    for heading, *cells in sheet.columns:
        heading.font = Font(bold=True)
        widest = max(len(str(cell.value or "")) for cell in (heading, *cells))
        sheet.column_dimensions[heading.column_letter].width = min(widest + 2, _WIDEST_COLUMN)
    sheet.freeze_panes = "A2"
