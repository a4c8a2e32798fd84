"""The items of a result as rows of values, for the spreadsheet formats."""

from __future__ import annotations

from arsad.result.items import items_of
from arsad.result.model import Result

Cell = str | int | float | None


def item_table(result: Result) -> list[list[Cell]]:
    """Headings, then one row for each item. The list's own columns follow ours."""
    headings = list(dict.fromkeys(h for page in result.pages for row in page.parts_list for h in row.cells))
    table: list[list[Cell]] = [
        [
            "page",
            "item",
            "name",
            "quantity",
            "kind",
            "leader ends",
            "doubts",
            *(f"list: {h}" for h in headings),
        ]
    ]
    for number, page in enumerate(result.pages, 1):
        for item in items_of(page):
            cells = [item.row.cells.get(heading, "") if item.row else "" for heading in headings]
            table.append(
                [number, item.number, item.name, item.quantity, item.kind, item.tips, item.doubts, *cells]
            )
    return table
