"""The tables across all the files of a run."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from arsad.batch.job import Outcome
from arsad.export.tabular import Cell
from arsad.result.items import MAIN_FIELDS, items_of
from arsad.result.model import Row


def summary_table(outcomes: Mapping[Path, Outcome]) -> list[list[Cell]]:
    """Headings, then a row for each page, and for each file that could not be read."""
    table: list[list[Cell]] = [
        [
            "file",
            "page",
            "read as",
            "items",
            "list rows",
            "components",
            "doubts",
            "findings",
            "error",
            "title",
            "drawing number",
            "revision",
            "scale",
        ]
    ]
    for file, outcome in outcomes.items():
        if outcome.result is None:
            table.append(
                [str(file), None, "failed", *[None] * 5, outcome.error.removeprefix(f"{file}: "), *[None] * 4]
            )
        for page in outcome.result.pages if outcome.result else ():
            called = len({callout.number for callout in page.callouts})
            doubts = sum(bool(item.doubts) for item in items_of(page)) + sum(
                bool(e.doubts) for e in page.components
            )
            counts = called, len(page.parts_list), len(page.components), doubts, len(page.findings)
            table.append(
                [str(file), page.number, page.domain, *counts, "", *map(page.title_block.get, MAIN_FIELDS)]
            )
    return table


def combined_list(outcomes: Mapping[Path, Outcome], separate: tuple[Row, ...]) -> list[list[Cell]]:
    """Rows of one name are added up. A list that serves many pages counts once."""
    rows = [(f"{row.source} item {row.number}", row) for row in separate]
    for file, outcome in outcomes.items():
        pages = outcome.result.pages if outcome.result else []
        for page in pages:
            place = f"{file} page {page.number}" if len(pages) > 1 else str(file)
            rows += [(f"{place} item {row.number}", row) for row in page.parts_list if not row.source]
    by_name: dict[str, list[tuple[str, Row]]] = {}
    for place, row in rows:
        by_name.setdefault(" ".join(row.name.casefold().split()) or place, []).append((place, row))
    table: list[list[Cell]] = [
        ["name", "quantity", "rows", "rows without a quantity", "doubtful rows", "from"]
    ]
    for _, own in sorted(by_name.items()):
        amounts = [row.quantity for _, row in own if row.quantity is not None]
        counts = len(own), len(own) - len(amounts), sum(bool(row.doubts) for _, row in own)
        total = round(sum(amounts), 6) if amounts else None
        table.append([own[0][1].name, total, *counts, "; ".join(place for place, _ in own)])
    return table
