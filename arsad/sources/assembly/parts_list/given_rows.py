"""Posts a parts list that is on another page, or in another file."""

from __future__ import annotations

from arsad.engine.blackboard import Hypothesis
from arsad.inputs.item_numbers import value
from arsad.sources.sheet.workspace import Workspace


def post_given_rows(work: Workspace, context: Hypothesis) -> None:
    given, board = context.detail, work.board
    for number, page in given.called_out.items():
        says = f"item {number} is called out on page {page}"
        board.post("mention", says, rests_on=[context], facts={"number": number})
    for row in given.rows:
        facts = {"rows": len(given.rows), "columns": len(row.cells), "known_headings": len(row.cells)}
        table = board.post(
            "table", f"the list of {row.source}", rests_on=[context], facts=facts, key=row.source
        )
        board.post(
            "row",
            f"row {row.number} of {row.source}: {row.name}".rstrip(": "),
            rests_on=[table],
            grade=row.grade,
            facts={
                "table": table,
                "number": row.number,
                "value": value(row.number),
                "name": row.name,
                "quantity": row.quantity,
                "in_sequence": 0,
                "filled_cells": max(2, sum(map(bool, row.cells.values()))),
                "legibility": 0.5 if row.doubts else 1.0,
                "given": row.source,
                "borrowed": given.borrowed,
            },
            detail=row.cells,
        )
