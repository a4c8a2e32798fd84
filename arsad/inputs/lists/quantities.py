"""The quantity in a cell of a parts list, whether drawn or in a spreadsheet."""

from __future__ import annotations

import re

_AMOUNT = re.compile(r"\D{0,2}?(\d(?:[\d.,'\s]{0,15}\d)?(?:[eE][+-]?0?\d)?)\s*\D{0,8}")
_GROUPED = re.compile(r"(?P<whole>[1-9]\d{0,2}([.,'\s])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](?P<part>\d+))?")


def quantity_in(cell: str) -> tuple[int | float | None, bool]:
    """And whether that is sure: 1,200 is taken for twelve hundred, but could be a length."""
    if not (written := _AMOUNT.fullmatch(cell)):
        return None, not cell
    digits, sure = written[1].replace(",", "."), True
    if grouped := _GROUPED.fullmatch(written[1]):
        digits = re.sub(r"\D", "", grouped["whole"]) + f".{grouped['part'] or 0}"
        sure = not re.fullmatch(r"\d+[.,]\d{3}", written[1])
    try:
        amount = float(digits)
    except ValueError:
        return None, False
    return int(amount) if amount.is_integer() else amount, sure
