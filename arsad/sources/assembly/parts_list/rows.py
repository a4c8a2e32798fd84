"""Posts the rows of a parts list, once rules have settled what its columns mean.

Readings of one row's number are rival rows.
"""

from __future__ import annotations

import re

import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import Box, grown, runs, union, window
from arsad.inputs.item_numbers import canonical, value
from arsad.inputs.lists.headings import NAME_SOURCES, is_cue, unique_headings, unit_in
from arsad.inputs.lists.quantities import Quantity, quantity_in
from arsad.packs.knowledge import Knowledge
from arsad.sources.assembly.parts_list.hypotheses import Role, Row
from arsad.sources.assembly.parts_list.tables import is_lettered, number_in
from arsad.sources.sheet.hypotheses import Table
from arsad.sources.sheet.text.alphabet import UNREADABLE
from arsad.sources.sheet.text.cell_text import CellText, TableRow
from arsad.sources.sheet.workspace import Workspace

_WORTH_POSTING = 0.03
_STRUCK = 0.9  # of the length of a row's lettering
_BY_COUNTING_ALONE = 0.15  # grade of a number that is not legible, but lies between its neighbours'


@posts(Row)
def read_rows(work: Workspace, table: Table) -> None:
    roles = {role.meaning: role for role in work.board.accepted(Role) if role.table is table}
    if "number" not in roles or table.text is None:
        return
    place: dict[str, int] = {meaning: role.column.place - 1 for meaning, role in roles.items()}
    rows = [row for row in table.text.rows if not _heads_a_section(row, work.knowledge)]
    rows = _unwrapped(rows, place) if table.ruled else rows
    lettered = is_lettered([row.cells[place["number"]] for row in rows])
    numbers = [number_in(row.cells[place["number"]], lettered=lettered) for row in rows]
    headings = unique_headings(table.text.headings)
    amounts = [row.cells[place["quantity"]] if "quantity" in place else CellText() for row in rows]
    for index, (row, amount) in enumerate(zip(rows, amounts, strict=True)):
        name = next(
            (row.cells[place[m]] for m in NAME_SOURCES if m in place and row.cells[place[m]].lines),
            CellText(),
        )
        quantity, sureness = _quantity(amount, [each.text for each in amounts])
        cells = dict(zip(headings, (cell.text for cell in row.cells), strict=True))
        before, after = (
            value(numbers[i]) if 0 <= i < len(rows) and numbers[i] else None for i in (index - 1, index + 1)
        )
        cell = row.cells[place["number"]]
        readings = {numbers[index]: cell.confidence} if lettered else _number_readings(cell, before, after)
        for number, grade in readings.items() if any(readings) else ():
            work.board.post(
                Row(
                    table=table,
                    number=number,
                    value=value(number),
                    name=name.text,
                    quantity=quantity.amount,
                    quantity_text=amount.text,
                    unit=quantity.unit or unit_in(cells, work.knowledge),
                    caveat=quantity.doubt,
                    struck=_is_struck(work, row.box),
                    material=row.cells[place["material"]].text if "material" in place else "",
                    in_sequence=sum(
                        n is not None and abs(n - value(number)) in (1, int(number.isdigit()))
                        for n in (before, after)
                    ),
                    filled_cells=sum(bool(cell.lines) for cell in row.cells),
                    legibility=min(name.confidence, sureness),
                    unreadable=UNREADABLE in name.text,
                    given="",
                    borrowed=False,
                    cells=cells,
                ),
                f"row {number}: {name.text}".rstrip(": "),
                rests_on=[table, *roles.values()],
                grade=grade,
                box=row.box,
                claims=[(table, index)],
            )


def _heads_a_section(row: TableRow, knowledge: Knowledge) -> bool:
    return is_cue(" ".join(dict.fromkeys(cell.text for cell in row.cells)), "list_sections", knowledge)


def _unwrapped(rows: list[TableRow], place: dict[str, int]) -> list[TableRow]:
    """A row with no number goes on from the row above it, unless both have a quantity."""
    joined: list[TableRow] = []
    for row in sorted(rows, key=lambda row: row.box[1]):
        counted = "quantity" in place and all(
            each.cells[place["quantity"]].lines for each in (row, *joined[-1:])
        )
        own = bool(row.cells[place["number"]].lines) or counted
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


def _quantity(cell: CellText, column: list[str]) -> tuple[Quantity, float]:
    """Letters in a short cell are mostly misread digits, unless they are a unit or a sign."""
    written, as_digits = quantity_in(cell.text, column), cell.numbers[0].confidence if cell.numbers else 0
    worded = written.amount is not None and not re.fullmatch(r"[.,]?[^\Wx×]{1,3}(?<![.,]\d)", cell.text)
    if not worded and as_digits > 0.1 and (written.amount is None or as_digits >= 0.5):
        return Quantity(int(cell.numbers[0].text)), as_digits
    return written, cell.confidence if cell.lines else 1.0


def _is_struck(work: Workspace, box: Box) -> bool:
    """Whether a line runs through the middle of a row's lettering, with ink close above and below it."""
    ink, height = (
        work.ink.mask[window(grown(box, -2 * work.scale.thick), work.ink.mask.shape)],
        work.scale.text_height,
    )
    if min(ink.shape) < height or not (lettered := ink.any(axis=0) & (ink.mean(axis=0) < 0.9)).any():
        return False
    line = (ink[:-2] | ink[1:-1] | ink[2:]).view(bool)
    through = np.flatnonzero(line[:, lettered].mean(axis=1) > _STRUCK)
    if (
        not len(through)
        or np.ptp(through) > 0.5 * height
        or np.diff(runs(line[through[0]])).max() < 2.5 * height
    ):
        return False
    above, below = (
        int(ink[at].sum()) if 0 <= at < len(ink) else 0 for at in (through[0] - 2, through[-1] + 4)
    )
    return min(above, below) > max(0.7 * height, 0.35 * max(above, below))
