"""The items of a result as rows of values, for the spreadsheet formats."""

from __future__ import annotations

from arsad.result.items import MAIN_FIELDS, items_of, pin_list
from arsad.result.model import Result

Cell = str | int | float | None


def item_table(result: Result) -> list[list[Cell]]:
    """Headings, then a row for each item or component. A file with both gives one table below the other."""
    domains = {page.domain == "circuit" for page in result.pages if page.domain != "lines"} or {False}
    return [*(_items(result) if False in domains else []), *(_components(result) if True in domains else [])]


def _components(result: Result) -> list[list[Cell]]:
    table: list[list[Cell]] = [["page", "id", "kind", "name", "value", "amount", "pins", "doubts"]]
    for page in result.pages:
        for each in page.components:
            doubts = "; ".join(each.doubts)
            table.append(
                [page.number, each.id, each.kind, each.name, each.value, each.amount, pin_list(each), doubts]
            )
    return table


def _items(result: Result) -> list[list[Cell]]:
    """The list's own columns follow ours, and the title block follows those."""
    fields = [name for name in MAIN_FIELDS if any(name in page.title_block for page in result.pages)]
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
            *(f"sheet: {name}" for name in fields),
        ]
    ]
    for page in result.pages:
        for item in items_of(page):
            cells = [item.row.cells.get(heading, "") if item.row else "" for heading in headings]
            table.append(
                [
                    page.number,
                    item.number,
                    item.name,
                    item.quantity,
                    item.kind,
                    item.tips,
                    item.doubts,
                    *cells,
                    *(page.title_block.get(name, "") for name in fields),
                ]
            )
    return table
