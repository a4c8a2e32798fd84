"""What a page is told of the rest of its drawing."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from arsad.inputs.item_numbers import canonical
from arsad.inputs.lists.columns import number_in
from arsad.result.model import Page, Row

_SERVES = 0.5  # the share of a page's item numbers that another page's list must have


@dataclass(frozen=True)
class Given:
    rows: tuple[Row, ...] = ()  # each with its `source`
    called_out: Mapping[str, int] = field(
        default_factory=dict
    )  # item numbers, and another page that has each
    borrowed: bool = False  # the rows are another page's, which answers for those that are never called out
    numbered_by: str = ""  # the heading of the column that the callouts have shown to hold the numbers


def by_the_callouts(pages: Sequence[Page], separate: Given) -> Given | None:
    """The list numbered by another of its columns, if that agrees far better with what is called out."""
    called, rows = {number for page in pages for number in _numbers(page)}, separate.rows
    columns = {
        heading: [canonical(number_in(row.cells.get(heading, ""))) for row in rows]
        for heading in dict.fromkeys(heading for row in rows for heading in row.cells)
    }
    met = {
        heading: len(called & set(own))
        for heading, own in columns.items()
        if len(set(own) - {""}) > 0.9 * len(rows) and own != [row.quantity_text for row in rows]
    }
    best, so_far = max(met, key=met.__getitem__, default=""), len(called & {row.number for row in rows})
    if met.get(best, 0) < max(_SERVES * len(called), so_far + 2, 1.3 * so_far):
        return None
    numbered = (
        row.model_copy(update={"number": n or row.number}) for row, n in zip(rows, columns[best], strict=True)
    )
    return replace(separate, rows=tuple(numbered), numbered_by=best)


def sharing(pages: Sequence[Page], separate: Given) -> dict[int, Given]:
    """By page number, what those pages must be told that would then read differently."""
    sheets = [page for page in pages if page.domain == "assembly"]
    told: dict[int, Given] = {}
    served: dict[int, list[Page]] = {page.number: sheets if separate.rows else [] for page in sheets}
    for page in () if separate.rows else (each for each in sheets if each.callouts and not each.parts_list):
        if lenders := _lenders(page, sheets):
            rows = (
                row.model_copy(update={"source": f"page {e.number}"}) for e in lenders for row in e.parts_list
            )
            told[page.number] = Given(tuple(rows), borrowed=True)
            for lender in lenders:
                served[lender.number].append(page)
    for page in sheets:
        wanting = {canonical(row.number) for row in page.parts_list} - _numbers(page)
        elsewhere = {
            n: other.number for other in served[page.number][::-1] for n in sorted(wanting & _numbers(other))
        }
        if elsewhere:
            told[page.number] = replace(separate, called_out=elsewhere)
    return told


def _numbers(page: Page) -> set[str]:
    return {canonical(callout.number) for callout in page.callouts}


def _lenders(page: Page, sheets: Sequence[Page]) -> list[Page]:
    """The list that has most of its numbers, the nearest of equals, with the pages over which it runs on."""
    wanted = _numbers(page)
    listed = {each.number: {canonical(row.number) for row in each.parts_list} for each in sheets}
    ranked = sorted(sheets, key=lambda e: (-len(wanted & listed[e.number]), abs(e.number - page.number)))
    lenders, have = [], set[str]()
    for other in ranked:
        if listed[other.number] & wanted and not listed[other.number] & have:
            lenders.append(other)
            have |= listed[other.number]
    return lenders if len(have & wanted) >= _SERVES * len(wanted) else []
