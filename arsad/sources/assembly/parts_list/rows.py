"""Posts the rows of a parts list, once rules have settled what its columns mean.

Readings of one row's number are rival rows.
"""

from __future__ import annotations

import re

from arsad.engine.blackboard import Hypothesis
from arsad.geometry import union
from arsad.inputs.item_numbers import canonical, value
from arsad.inputs.lists.headings import NAME_SOURCES, unique_headings
from arsad.sources.assembly.parts_list.tables import TableRow, number_in
from arsad.sources.sheet.text.cell_text import CellText
from arsad.sources.sheet.workspace import Workspace

_WORTH_POSTING = 0.03
_BY_COUNTING_ALONE = 0.15  # grade of a number that is not legible, but lies between its neighbours'


def read_rows(work: Workspace, table: Hypothesis) -> None:
    roles = {role["meaning"]: role for role in work.board.accepted("role") if role["table"] is table}
    if "number" not in roles:
        return
    place = {meaning: role["column"]["place"] - 1 for meaning, role in roles.items()}
    rows = _unwrapped(list(table.detail.rows), place)
    numbers = [number_in(row.cells[place["number"]]) for row in rows]
    headings = unique_headings(table.detail.headings)
    for index, row in enumerate(rows):
        name = next(
            (row.cells[place[m]] for m in NAME_SOURCES if m in place and row.cells[place[m]].lines),
            CellText(),
        )
        amount = row.cells[place["quantity"]] if "quantity" in place else CellText()
        quantity, sureness = _quantity(amount)
        before, after = (
            value(numbers[i]) if 0 <= i < len(rows) and numbers[i] else None for i in (index - 1, index + 1)
        )
        for number, grade in _number_readings(row.cells[place["number"]], before, after).items():
            work.board.post(
                "row",
                f"row {number}: {name.text}".rstrip(": "),
                rests_on=[table, *roles.values()],
                grade=grade,
                box=row.box,
                claims=[(table, index)],
                facts={
                    "table": table,
                    "number": number,
                    "value": value(number),
                    "name": name.text,
                    "quantity": quantity,
                    "in_sequence": sum(
                        n is not None and abs(n - value(number)) == 1 for n in (before, after)
                    ),
                    "filled_cells": sum(bool(cell.lines) for cell in row.cells),
                    "legibility": min(name.confidence, sureness),
                    "given": "",
                    "borrowed": False,
                },
                detail=dict(zip(headings, (cell.text for cell in row.cells), strict=True)),
            )


def _unwrapped(rows: list[TableRow], place: dict[str, int]) -> list[TableRow]:
    """A row with text but neither number nor quantity goes on from the row above it."""
    joined: list[TableRow] = []
    for row in sorted(rows, key=lambda row: row.box[1]):
        own = any(row.cells[place[meaning]].lines for meaning in ("number", "quantity") if meaning in place)
        if not own and joined and row.box[1] - joined[-1].box[3] < (row.box[3] - row.box[1]) / 2:
            above = joined.pop()
            cells = (CellText(a.lines + b.lines) for a, b in zip(above.cells, row.cells, strict=True))
            joined.append(TableRow(union([above.box, row.box]), tuple(cells)))
        elif own:
            joined.append(row)
    return joined


def _number_readings(cell: CellText, before: int | None, after: int | None) -> dict[str, float]:
    readings = {canonical(n.text): n.confidence for n in cell.numbers[::-1] if n.confidence >= _WORTH_POSTING}
    if number := canonical(number_in(cell)):
        readings.setdefault(number, cell.confidence)
    if cell.lines and before is not None and after is not None and abs(before - after) == 2:
        readings.setdefault(str((before + after) // 2), _BY_COUNTING_ALONE)
    return readings


def _quantity(cell: CellText) -> tuple[int | float | None, float]:
    written = re.fullmatch(r"\D{0,2}?(\d{1,9}(?:[.,]\d+)?)\s*\D{0,8}", cell.text)
    if (
        cell.numbers
        and not (written and cell.numbers[0].confidence < 0.5)
        and cell.numbers[0].confidence > 0.1
    ):
        return int(cell.numbers[0].text), cell.numbers[0].confidence
    if not written:
        return None, 1.0 if not cell.lines else cell.confidence
    amount = float(written[1].replace(",", "."))
    return int(amount) if amount.is_integer() else amount, cell.confidence
