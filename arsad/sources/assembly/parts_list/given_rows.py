"""Posts a parts list that is on another page, or in another file."""

from __future__ import annotations

from arsad.engine.repertoire import posts
from arsad.inputs.item_numbers import canonical, value
from arsad.inputs.lists.headings import meaning_of
from arsad.sources.assembly.parts_list.hypotheses import Mention, Row
from arsad.sources.sheet.hypotheses import Context, Table
from arsad.sources.sheet.workspace import Workspace


@posts(Mention, Row, Table)
def post_given_rows(work: Workspace, context: Context) -> None:
    given, board = context.given, work.board
    for number, page in given.called_out.items():
        says = f"item {number} is called out on page {page}"
        board.post(Mention(number=number), says, rests_on=[context])
    numbered = f", by its column '{given.numbered_by}', which agrees with the callouts" * bool(
        given.numbered_by
    )
    for row in given.rows:
        table = board.post(
            Table(rows=len(given.rows), columns=len(row.cells), known_headings=len(row.cells)),
            f"the list of {row.source}" + numbered,
            rests_on=[context],
            key=row.source,
        )
        board.post(
            Row(
                table=table,
                number=canonical(row.number),
                value=value(row.number),
                name=row.name,
                quantity=row.quantity,
                material=next(
                    (
                        text
                        for heading, text in row.cells.items()
                        if meaning_of(heading, work.knowledge)[0] == "material"
                    ),
                    "",
                ),
                in_sequence=0,
                filled_cells=max(2, sum(map(bool, row.cells.values()))),
                quantity_text=row.quantity_text,
                unit=row.unit,
                caveat="; ".join(row.doubts),
                given=row.source or "",
                borrowed=given.borrowed,
                cells=row.cells,
            ),
            f"row {row.number} of {row.source}: {row.name}".rstrip(": "),
            rests_on=[table],
            grade=row.grade,
        )
