"""Reads ruled grids into tables and describes their columns. Rules decide what each column means.

table: one block of a list, with its headings and the rows on one side of them.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from arsad.engine.blackboard import Hypothesis
from arsad.engine.repertoire import posts
from arsad.geometry import Box, union
from arsad.inputs.item_numbers import is_letter_code, item_numbers, listed_number, value
from arsad.inputs.lists.headings import cue_in, meaning_of
from arsad.inputs.lists.quantities import quantity_in
from arsad.sources.assembly.parts_list.hypotheses import Column
from arsad.sources.assembly.parts_list.names import meaning_of_name
from arsad.sources.sheet.hypotheses import Lettering, RuledGrid, Table
from arsad.sources.sheet.layout.cells import Cells
from arsad.sources.sheet.layout.grids import Grid
from arsad.sources.sheet.text.cell_text import CellText, GridText, TableRow, TableText
from arsad.sources.sheet.workspace import Workspace

_LIKELY_DIGITS = 0.3  # probability at which a cell counts as a number although it reads as a letter
_LONGEST_NAME, _SAMPLE = 6, 12  # words; rows


@posts(Column, Table)
def read_tables(work: Workspace, _: Lettering, *, live: bool = False) -> None:
    found = []
    for hypothesis in work.board.standing(RuledGrid):
        cells, grid = hypothesis.cells, hypothesis.grid
        text = GridText(work, cells, grid, live=live)
        if _may_list_items(grid, text):
            found += [(hypothesis, table) for table in _blocks(work, cells, grid, text)]
    headed = [table for _, table in found if any(table.headings)]
    for hypothesis, table in found:
        post_table(
            work, hypothesis, _with_inherited_headings(table, headed), "read with the PDF's own text" * live
        )


@posts(Column, Table)
def read_live_tables(work: Workspace, lettering: Lettering) -> None:
    """As `read_tables`, but each line of text is taken from the PDF where that has it."""
    read_tables(work, lettering, live=True)


def number_in(cell: CellText, *, lettered: bool = False) -> str:
    """In a column that is `lettered`, a letter code counts too."""
    numbers = item_numbers(cell.text) or [cell.text] * (lettered and is_letter_code(cell.text))
    if len(numbers) == 1:
        return numbers[0]
    if re.fullmatch(r"\d{1,2}(,\d{1,2}|(\.\d{1,2}){2,})", cell.text):  # of several levels
        return listed_number(cell.text)
    return cell.numbers[0].text if cell.numbers and cell.numbers[0].confidence >= _LIKELY_DIGITS else ""


def is_lettered(cells: Sequence[CellText]) -> bool:
    """Whether a column has letters, each once, where others have numbers."""
    texts = [cell.text for cell in cells if cell.lines]
    return len({text for text in texts if is_letter_code(text) and not item_numbers(text)}) > max(
        2, 0.7 * len(texts)
    )


def _words(text: str) -> float:
    return (
        len(re.findall(r"[^\W\d]{2,}", text)) + sum(unicodedata.east_asian_width(c) == "W" for c in text) / 2
    )


def _may_list_items(grid: Grid, text: GridText) -> bool:
    """Reading is slow, so first: is there a column of short texts, with a number in it?"""
    rows, columns = grid.ruled.shape
    filled = sum(not text.is_blank(row, column) for row, column in np.ndindex(rows, columns))
    for column in range(columns):
        short = [row for row in range(rows) if text.is_short(row, column)]
        if filled >= 4 and len(short) >= min(2, rows - 1):
            probes = short[len(short) // 2 :][:2]
            if any(
                number_in(CellText(text[row, column].lines[:1]), lettered=not column and len(short) > 3)
                for row in probes
            ):
                return True
    return False


def _blocks(work: Workspace, cells: Cells, grid: Grid, text: GridText) -> list[TableText]:
    count, columns = grid.ruled.shape
    filled = [row for row in range(count) if any(not text.is_blank(row, c) for c in range(columns))]
    meanings = {
        row: [meaning_of(text.heading(row, column).text, work.knowledge)[0] for column in range(columns)]
        for row in filled
        if sum(bool(number_in(text[row, column])) for column in range(columns)) <= columns // 4
    }
    header = max(meanings, key=lambda row: header_score(meanings[row]), default=None)
    if header is None or header_score(meanings[header]) < 2:
        header = next(
            (row for row in (filled[0], filled[-1]) if row in meanings and _all_words(text, row, columns)),
            None,
        )
    body = filled
    if header is not None:
        body = max([row for row in filled if row < header], [row for row in filled if row > header], key=len)
        body = body[::-1] if body and body[0] < header else body
    tables, above = [], _headings_above(work, cells, grid) if header is None else None
    for first, last in _block_columns(grid, meanings[header] if header is not None else [], cells.tolerance):
        span = range(first, last)
        drawn = [
            row for row in body if grid.ruled[row, span].mean() >= 0.5 or grid.ruled[row, span][:2].all()
        ]
        rows = [part for row in drawn for part in _rows(cells, grid, text, row, span)]
        counting = [row.box for row in rows if _counts_columns(row)]
        rows = [row for row in rows if not _counts_columns(row) and any(cell.lines for cell in row.cells)]
        if rows:
            headings = tuple("" if header is None else text.heading(header, column).text for column in span)
            top = [] if header is None else [cells.on_sheet(grid.cell(header, first))]
            if above:
                headings, top = above[0][first:last], [above[1]]
            box = union([*top, *counting, *(row.box for row in rows)])
            tables.append(TableText(headings, tuple(np.diff(grid.xs[first : last + 1])), tuple(rows), box))
    return tables


def _headings_above(work: Workspace, cells: Cells, grid: Grid) -> tuple[tuple[str, ...], Box] | None:
    """Known ones that stand on a band, or in the open, with no rules between them."""
    foot, boxes = grid.ys[0], cells.boxes
    on_top = (
        (np.abs(boxes[:, 3] - foot) <= cells.tolerance)
        & (boxes[:, 0] < grid.xs[1])
        & (boxes[:, 2] > grid.xs[1])
    )
    height = min(boxes[on_top, 3] - boxes[on_top, 1], default=1.2 * (grid.ys[1] - foot))
    strip = Grid(grid.xs, (foot - height, foot), np.ones((1, len(grid.xs) - 1), bool))
    text = GridText(work, cells, strip, live=False)
    headings = tuple(text.heading(0, column).text for column in range(len(grid.xs) - 1))
    known = header_score([meaning_of(each, work.knowledge)[0] for each in headings]) >= 2
    return (headings, cells.on_sheet(strip.box)) if known else None


def header_score(meanings: Sequence[str]) -> int:
    return len(set(meanings) - {"unknown", "other"}) + ("other" in meanings)


def _all_words(text: GridText, row: int, columns: int) -> bool:
    cells = [text[row, column] for column in range(columns)]
    return not any(item_numbers(cell.text) for cell in cells) and sum(bool(cell.lines) for cell in cells) >= 2


def _block_columns(grid: Grid, meanings: Sequence[str], tolerance: float) -> list[tuple[int, int]]:
    """Blocks of one list that stand side by side repeat their column widths, or their headings."""
    widths = np.diff(grid.xs)
    for period in range(2, len(widths) // 2 + 1):
        repeats = len(widths) % period == 0 and np.abs(widths[period:] - widths[:-period]).max() <= tolerance
        if repeats and np.ptp(widths) > tolerance:
            return [(first, first + period) for first in range(0, len(widths), period)]
    if meanings.count("number") > 1 and meanings[0] == "number" and meanings.count("quantity") > 1:
        starts = [column for column, meaning in enumerate(meanings) if meaning == "number"]
        return list(zip(starts, [*starts[1:], len(widths)], strict=True))
    return [(0, len(widths))]


def _rows(cells: Cells, grid: Grid, text: GridText, row: int, span: range) -> list[TableRow]:
    """One ruled row; or several, where a list has no rulings between its items."""
    content = [text[row, column] for column in span]
    left, right, tops = grid.xs[span.start], grid.xs[span.stop], [grid.ys[row]]
    first = content[0].lines
    if len(first) > 1 and all(number_in(CellText((line,))) for line in first):
        tops += [line.top - 0.3 * text.line_height for line in first[1:]]
    return [
        TableRow(
            cells.on_sheet((left, top, right, bottom)),
            tuple(
                CellText(tuple(n for n in cell.lines if top <= (n.top + n.bottom) / 2 < bottom))
                for cell in content
            ),
        )
        for top, bottom in zip(tops, [*tops[1:], grid.ys[row + 1]], strict=True)
    ]


def _counts_columns(row: TableRow) -> bool:
    """Some forms number their columns 1, 2, 3 in a row beside the headings."""
    hits = sum(number_in(cell) == str(place) for place, cell in enumerate(row.cells, 1))
    return hits >= max(3, 0.7 * len(row.cells))


def _with_inherited_headings(table: TableText, headed: list[TableText]) -> TableText:
    """A list that goes on in a second block often does not repeat its headings."""
    for other in headed if not any(table.headings) else ():
        if len(other.widths) == len(table.widths) and np.allclose(other.widths, table.widths, rtol=0.1):
            return replace(table, headings=other.headings)
    return table


def post_table(work: Workspace, ground: Hypothesis, table: TableText, how: str) -> None:
    wordiest = [max((cell.text for cell in row.cells), key=_words) for row in table.rows]
    named = [
        any(meaning_of_name(cell.text, "", work.knowledge) for cell in row.cells if _words(cell.text))
        for row in table.rows[:_SAMPLE]
    ]
    meanings = [meaning_of(heading, work.knowledge) for heading in table.headings]
    posted = work.board.post(
        Table(
            rows=len(table.rows),
            columns=len(table.headings),
            known_headings=header_score([meaning for meaning, _ in meanings]),
            ruled=table.ruled,
            named=float(np.mean(named)),
            sentences=float(np.mean([_words(each) > _LONGEST_NAME for each in wordiest])),
            cue=cue_in(table.caption, work.knowledge),
            text=table,
        ),
        f"a table of {len(table.rows)} rows" + (how and f", {how}"),
        rests_on=[ground],
        box=table.box,
    )
    edges = table.box[0] + np.r_[0, np.cumsum(table.widths)]
    for place, (heading, (meaning, likeness)) in enumerate(zip(table.headings, meanings, strict=True)):
        cells = [row.cells[place] for row in table.rows if row.cells[place].lines]
        lettered = place == 0 and is_lettered(cells)
        numbers = [value(number) for cell in cells if (number := number_in(cell, lettered=lettered))]
        texts = [cell.text for cell in cells]
        letters = sum(character.isalpha() for text in texts for character in text)
        work.board.post(
            Column(
                table=posted,
                place=place + 1,
                heading=heading,
                heading_means=meaning,
                heading_likeness=likeness,
                filled=len(cells) / len(table.rows),
                numbers=len(numbers) / max(1, len(cells)),
                amounts=sum(quantity_in(text).amount is not None for text in texts) / max(1, len(cells)),
                counting=float(np.mean(np.abs(np.diff(numbers)) == 1)) if len(numbers) > 1 else 0.0,
                rising=float(np.mean(np.diff(numbers) > 0)) if len(numbers) > 1 else 0.0,
                small=float(np.mean(np.array(numbers) <= 20)) if numbers else 0.0,
                distinct=len(set(texts)) / max(1, len(texts)),
                letters=letters / max(1, sum(len(text.replace(" ", "")) for text in texts)),
                width=table.widths[place] / max(table.widths),
            ),
            f"column {place + 1}" + (f", headed '{heading}'" if heading else ""),
            rests_on=[posted],
            box=(edges[place], table.box[1], edges[place + 1], table.box[3]),
        )
