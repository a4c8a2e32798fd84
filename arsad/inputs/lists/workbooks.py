"""A workbook as it is shown: without what is hidden or struck out, and with its numbers in their formats."""

from __future__ import annotations

import io
import re
import warnings
import zipfile
import zlib
from contextlib import suppress
from typing import Any

from arsad.inputs.lists.cells import MOST_COLUMNS, MOST_ROWS, Table
from arsad.inputs.lists.quantities import Figure

_MOST_UNPACKED = 100e6  # bytes
_STRICT = {
    b"http://purl.oclc.org/ooxml/spreadsheetml/main": b"http://schemas.openxmlformats.org/spreadsheetml/2006/main",
    b"http://purl.oclc.org/ooxml/officeDocument/": b"http://schemas.openxmlformats.org/officeDocument/2006/",
}
_FORMAT = re.compile(r"(?P<whole>[#,0]*)(?:\.(?P<part>0*)#*)?(?P<unit>.*)", re.S)


def worksheets(content: bytes) -> list[Table]:
    """Raises ValueError if it is no workbook. Only openpyxl sees styles; calamine reads what that cannot."""
    if content.startswith(b"PK"):
        try:
            mended = _mended(content)
        except (zipfile.BadZipFile, NotImplementedError, RuntimeError, EOFError, zlib.error) as error:
            raise ValueError(f"not a workbook, or a damaged one ({error})") from None
        with suppress(Exception), warnings.catch_warnings():  # its errors share no other base
            warnings.simplefilter("ignore")  # of styles and extensions that it skips
            return _with_styles(mended)
    return _values_alone(content)


def _mended(content: bytes) -> bytes:
    """Strict Open XML under the usual names, and without the empty fills that openpyxl refuses."""
    mended = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(mended, "w") as target:
        if sum(member.file_size for member in source.infolist()) > _MOST_UNPACKED:
            raise ValueError("too large for a parts list")
        for name in dict.fromkeys(source.namelist()):
            part = re.sub(rb"<fill\s*(/>|></fill>)", b"<fill><patternFill/></fill>", source.read(name))
            for strict, usual in _STRICT.items():
                part = part.replace(strict, usual)
            target.writestr(name, part)
    return mended.getvalue()


def _with_styles(content: bytes) -> list[Table]:
    from openpyxl import load_workbook

    values, formulas = (
        load_workbook(io.BytesIO(content), data_only=each, rich_text=each, keep_links=False)
        for each in (True, False)
    )
    tables = []
    for sheet in (each for each in values.worksheets if each.sheet_state == "visible"):
        size = {"max_row": min(sheet.max_row, MOST_ROWS + 1), "max_col": min(sheet.max_column, MOST_COLUMNS)}
        rows = zip(sheet.iter_rows(**size), formulas[sheet.title].iter_rows(**size), strict=True)
        table = Table([[_shown(*pair) for pair in zip(*each, strict=True)] for each in rows], sheet.title)
        for cells in sheet.merged_cells.ranges:
            table.merge(cells.min_row - 1, cells.min_col - 1, cells.max_row - 1, cells.max_col - 1)
        hidden = {
            n - 1 for e in sheet.column_dimensions.values() if e.hidden for n in range(e.min, e.max + 1)
        }
        table.rows = [
            [cell for place, cell in enumerate(row) if place not in hidden]
            for number, row in enumerate(table.rows, 1)
            if not sheet.row_dimensions[number].hidden
        ]
        tables.append(table)
    return tables


def _shown(cell: Any, written: Any) -> str:
    value = cell.value
    if isinstance(value, list):  # runs of text, each in its own font
        value = "".join(str(run) for run in value if not getattr(run, "font", cell.font).strike)
    elif cell.font.strike:
        return ""
    if value is None and written.data_type == "f" and cell.data_type == "n":
        return str(getattr(written.value, "text", written.value))
    return _as_text(value, cell.number_format or "")


def _as_text(value: object, number_format: str = "") -> str:
    if isinstance(value, bool) or not isinstance(value, int | float):
        text = "" if value is None else str(value)
        return " ".join(re.sub("_x([0-9A-Fa-f]{4})_", _unescaped, text).split())
    shown, parts = f"{value:.12g}", _FORMAT.match(re.sub(r"\[.*?]|[_*].|;.*", "", number_format))
    if parts and "0" in parts["whole"] + (parts["part"] or ""):
        decimals = len(parts["part"] or "")
        if abs(round(value, decimals) - value) < 1e-9:  # a format that rounds would lose something
            shown = f"{value:0{parts['whole'].count('0') + decimals + bool(decimals)}.{decimals}f}"
        shown += "".join(map("".join, re.findall(r'"(.*?)"|\\(.)', parts["unit"]))).rstrip()
    return Figure(shown, value)


def _unescaped(code: re.Match[str]) -> str:
    return chr(int(code[1], 16)).encode(errors="ignore").decode()


def _values_alone(content: bytes) -> list[Table]:
    from python_calamine import (
        CalamineError,
        CalamineWorkbook,
        PasswordError,
        SheetTypeEnum,
        SheetVisibleEnum,
    )

    tables = []
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        for about in book.sheets_metadata:
            if about.visible == SheetVisibleEnum.Visible and about.typ == SheetTypeEnum.WorkSheet:
                sheet = book.get_sheet_by_name(about.name)
                rows = sheet.to_python(skip_empty_area=False, nrows=MOST_ROWS + 1)
                tables.append(Table([list(map(_as_text, row[:MOST_COLUMNS])) for row in rows], about.name))
                for first, last in sheet.merged_cell_ranges or ():
                    tables[-1].merge(*first, *last)
    except PasswordError:
        raise ValueError("the workbook needs a password") from None
    except (CalamineError, OSError):
        raise ValueError("not a workbook; or a damaged one, or one that needs a password") from None
    return tables
