"""The quantity in a cell of a parts list, whether drawn or in a spreadsheet."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass

_WRITTEN = re.compile(
    r"[^\d.,+/-]{0,5}?(?:(?:(?P<whole>\d{1,6})[ -]+)?(?P<over>\d{1,3}) ?/ ?(?P<under>[1-9]\d{0,2})"
    r"|(?P<digits>[.,]?\d(?:[\d.,' ]{0,15}\d)?(?:[eE][+-]?0?\d)?))"
    r"\.? ?(?P<unit>\D{0,12}|[cdm]?m[23])"
)
_GROUPED = re.compile(r"(?P<whole>[1-9]\d{0,2}([.,' ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](?P<part>\d+))?")
_TWO_FACED = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_DECIMAL = re.compile(r"(?<![\d.,])(?:0?([.,])\d+|\d+([.,])(?:\d\d?|\d{4,}))(?![\d.,])")


class Figure(str):
    """A workbook's number as it is shown. Its value is known, however it is written."""

    amount: float

    def __new__(cls, shown: str, amount: float) -> Figure:
        figure = super().__new__(cls, shown)
        figure.amount = amount
        return figure


@dataclass(frozen=True)
class Quantity:
    amount: int | float | None = None
    unit: str = ""
    doubt: str = ""


def quantity_in(cell: str, column: Iterable[str] = ()) -> Quantity:
    """The other cells of its `column` may show whether 1,200 has a decimal comma."""
    text = unicodedata.normalize("NFKC", re.sub(r"(?<=\d)(?=[¼-¾⅐-⅞])", " ", cell))
    written = _WRITTEN.fullmatch(text.translate({0x2044: "/", 0x2019: "'"}).strip(" ()"))
    if not text.strip(" -–—"):
        return Quantity()
    if text.startswith("="):
        return Quantity(doubt=f"the quantity is a formula that was never calculated, {cell}")
    unit = written["unit"].strip(" .") if written else ""
    unit = "" if unit in ("x", "X", "×", "х", "*") else unit
    if isinstance(cell, Figure):
        return Quantity(_plain(cell.amount), unit)
    if written and written["over"]:
        over, under = int(written["over"]), int(written["under"])
        doubt = f"the quantity '{cell}' is taken for a fraction, but may mean {over} or {under}"
        amount = int(written["whole"] or 0) + over / under
        return Quantity(_plain(amount), unit, doubt * (over >= under))
    try:
        amount, rival = _amounts(written["digits"] if written else "", column)
    except ValueError:
        return Quantity(doubt=f"the quantity '{cell}' is no plain number")
    doubt = f"the quantity '{cell}' is taken for {amount:g}, but may mean {rival:g}" if rival else ""
    return Quantity(_plain(amount), unit, doubt)


def _amounts(digits: str, column: Iterable[str]) -> tuple[float, float | None]:
    """What is likelier meant, and what else may be."""
    if not (grouped := _GROUPED.fullmatch(digits)):
        return float(digits.replace(",", ".")), None
    thousands = float(re.sub(r"\D", "", grouped["whole"]) + f".{grouped['part'] or 0}")
    if not (mark := _TWO_FACED.fullmatch(digits)):
        return thousands, None
    cells = [each for each in column if re.search(r"\d", each) and not isinstance(each, Figure)]
    points = {"".join(found) for each in cells for found in _DECIMAL.findall(each)}
    if len(points) == 1:
        return (thousands / 1000 if mark[1] in points else thousands), None
    if len(cells) > 2 and all(re.search(rf"\d[{mark[1]}]\d{{3}}", each) for each in cells):
        return thousands / 1000, None if all(re.search("000(?!.?[0-9])", e) for e in cells) else thousands
    return thousands, thousands / 1000


def _plain(amount: float) -> int | float:
    return int(amount) if float(amount).is_integer() else amount
