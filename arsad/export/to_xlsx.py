"""The item table, the findings, the title block and the marks as an Excel workbook."""

from __future__ import annotations

import io
import re
from datetime import datetime
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from openpyxl import Workbook
from openpyxl.styles import Font
from openpyxl.writer.excel import ExcelWriter

from arsad.export.naming import for_xml
from arsad.export.tabular import Cell, item_table
from arsad.result.items import title_fields
from arsad.result.model import Result

_NO_DATE = (1980, 1, 1, 0, 0, 0)  # the earliest in a ZIP file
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
    fields: list[list[Cell]] = [[page.number, *each] for page in result.pages for each in title_fields(page)]
    if fields:
        _fill(book.create_sheet("Title block"), [["page", "field", "text", "doubts"], *fields])
    marks: list[list[Cell]] = [
        [page.number, each.kind, each.symbol, each.text, each.item, "; ".join(each.doubts)]
        for page in result.pages
        for each in page.marks
    ]
    if marks:
        _fill(book.create_sheet("Marks"), [["page", "kind", "symbol", "text", "item", "doubts"], *marks])
    return _undated(book)


def _undated(book: Workbook) -> bytes:
    """So that one result always gives the same bytes."""
    book.properties.created = book.properties.modified = datetime(*_NO_DATE)
    dated, undated = io.BytesIO(), io.BytesIO()
    ExcelWriter(book, ZipFile(dated, "w")).save()
    with ZipFile(dated) as source, ZipFile(undated, "w") as target:
        for name in source.namelist():
            target.writestr(ZipInfo(name, _NO_DATE), source.read(name), ZIP_DEFLATED)
    return undated.getvalue()


def _fill(sheet: Any, table: list[list[Cell]]) -> None:
    for row, values in enumerate(table, 1):
        for column, value in enumerate(values, 1):
            cell = sheet.cell(row, column)
            if isinstance(value, str):
                cell.value = re.sub("_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", for_xml(value))  # else read as a code
                cell.data_type, cell.number_format = "s", "@"  # never a formula, even once it is edited
            else:
                cell.value = value
    for heading, *cells in sheet.columns:
        heading.font = Font(bold=True)
        widest = max(len(str(cell.value or "")) for cell in (heading, *cells))
        sheet.column_dimensions[heading.column_letter].width = min(widest + 2, _WIDEST_COLUMN)
    sheet.freeze_panes = "A2"
