"""What the commands print. Text from drawings and file names never acts as markup or as a control code."""

from __future__ import annotations

import os
import sys
import unicodedata
from collections.abc import Container, Iterable, Sequence

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from arsad.result.brief import Account
from arsad.result.explain import Step
from arsad.result.items import (
    MAIN_FIELDS,
    NO_COMPONENTS,
    NO_LINES,
    NOTHING_FOUND,
    items_of,
    layer_counts,
    pin_list,
    title_fields,
)
from arsad.result.model import Page, Result


def plain(text: object, style: str = "") -> Text:
    shown = "".join("?" if unicodedata.category(c) in ("Cc", "Cs") else c for c in str(text))
    encoding = sys.stdout.encoding or "utf-8"
    return Text(shown.encode(encoding, "replace").decode(encoding), style)


def say(text: object, style: str = "") -> None:
    Console().print(plain(text, style), soft_wrap=True)


def complain(error: Exception) -> None:
    Console(stderr=True).print(plain(f"arsad: {error}"), soft_wrap=True)


def show_table(headings: Sequence[str], rows: Iterable[Sequence[object]], right: Container[str] = ()) -> None:
    table = Table(box=box.SIMPLE_HEAD, show_edge=False)
    for heading in headings:
        table.add_column(heading, justify="right" if heading in right else "left", overflow="fold")
    for row in rows:
        table.add_row(*(plain("" if cell is None else cell) for cell in row))
    Console().print(table)


def show_summary(table: Sequence[Sequence[object]]) -> None:
    """Without the folder that all files share, the errors, and the columns that say nothing."""
    headings, *rows = table
    one_folder = len({os.path.dirname(str(row[0])) for row in rows}) == 1
    dull: dict[int, tuple[object, ...]] = {1: (None, 1)}
    kept = [
        at
        for at in range(1, len(headings))
        if headings[at] not in ("error", "revision", "scale")
        and any(row[at] not in dull.get(at, (None, 0)) for row in rows)
    ]
    shown = [str(headings[at]).capitalize() for at in (0, *kept)]
    lines = (
        [os.path.basename(str(row[0])) if one_folder else row[0], *(row[at] for at in kept)] for row in rows
    )
    show_table(shown, lines, right=set(shown) - {"File", "Read as", "Title", "Drawing number"})


def show_result(result: Result) -> None:
    for page in result.pages:
        say(result.source + (f", page {page.number}" if result.pages[-1].number > 1 else ""), "bold")
        if main := [
            each
            for each, own in zip(title_fields(page), page.title_fields, strict=True)
            if own.name in MAIN_FIELDS
        ]:
            say("; ".join(f"{name}: {text}{' ?' * bool(doubts)}" for name, text, doubts in main))
        if page.domain != "lines":
            (_show_circuit if page.domain == "circuit" else _show_assembly)(page)
        if page.domain == "lines" or page.unexplained is not None:
            _show_geometry(page)
        for finding in page.findings:
            say(f"Finding {finding.id}: {finding.message}", "red")
        if (page.components or items_of(page)) and not page.findings:
            say("No findings.", "green")


def _show_assembly(page: Page) -> None:
    items = items_of(page)
    if not items and not page.findings:
        say(NOTHING_FOUND)
    elif items:
        rows = [
            (
                item.number + " ?" * bool(item.doubts),
                item.name,
                item.quantity,
                item.kind,
                item.material,
                item.doubts,
            )
            for item in items
        ]
        kept = [at for at in range(6) if at < 4 or any(row[at] for row in rows)]
        headings = "Item", "Name", "Qty", "Kind", "Material", "To check"
        show_table(
            [headings[at] for at in kept], ([row[at] for at in kept] for row in rows), right=("Item", "Qty")
        )
        if not page.parts_list:
            say("No parts list was found.")
    for mark in page.marks:
        text, item = f" '{mark.text}'" * bool(mark.text), f", at item {mark.item}" * bool(mark.item)
        say(f"Mark {mark.id}{' ?' * bool(mark.doubts)}: {mark.symbol or mark.kind}{text}{item}.")
    for relation in page.relations:
        if relation.graph == "RG":
            say(f"Relation {relation.id}{' ?' * bool(relation.doubts)}: {relation.says}.")
    if page.assembly_order:
        say(
            "Order of assembly: "
            + ", ".join(step.number + "?" * bool(step.doubts) for step in page.assembly_order)
            + "."
        )


def _show_circuit(page: Page) -> None:
    if not page.components:
        say(NO_COMPONENTS)
        return
    rows = [
        (each.id + " ?" * bool(each.doubts), each.kind, each.name, each.value, pin_list(each))
        for each in page.components
    ]
    show_table(("Id", "Kind", "Name", "Value", "Pin=net"), rows)
    for doubt in dict.fromkeys(doubt for each in page.components for doubt in each.doubts):
        ids = [each.id for each in page.components if doubt in each.doubts]
        say(f"Doubtful, {', '.join(ids)}: {doubt}.", "yellow")


def _show_geometry(page: Page) -> None:
    if counts := layer_counts(page):
        show_table(("Layer", "Holds"), counts.items())
    else:
        say(NO_LINES)
    if page.unexplained is not None:
        say(f"{page.unexplained:.1%} of the ink is left unexplained.")


def show_account(account: Account) -> None:
    say(account.headline, "bold")
    for line in account.lines:
        text = plain(f"  {line.label:7} {line.words}", "yellow" if line.label == "Check" else "")
        Console().print(text + plain(f"  {line.source}" * bool(line.source), "dim"), soft_wrap=True)


def show_steps(steps: list[Step], *, full: bool, depth: int = 0) -> None:
    for step in steps:
        bullet = "" if depth == 0 or step.aside else "- "
        say("  " * depth + bullet + step.text, "dim" if step.aside else "" if depth else "bold")
        indent, inner = "  " * (depth + 2), step.steps
        if full and step.reason:
            say(indent + step.reason, "italic")
        if not full and inner and all(each.aside for each in inner):
            say(indent + " | ".join(each.text for each in inner), "dim")
        else:
            show_steps(inner, full=full, depth=depth + 1 + all(each.aside for each in inner))
