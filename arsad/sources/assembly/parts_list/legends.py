"""Lists that have no ruled cells: numbered lines in columns, and captions that run on.

entry: a phrase that starts with an item number. stack: entries that stand under one another and count up.
"""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise

import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import Box, centre, runs, union
from arsad.inputs.lists.headings import meaning_of
from arsad.sources.assembly.parts_list.captions import caption_tables
from arsad.sources.assembly.parts_list.hypotheses import Column
from arsad.sources.assembly.parts_list.prose import Phrase, Prose, number_cell, split_lead
from arsad.sources.assembly.parts_list.tables import header_score, post_table
from arsad.sources.sheet.hypotheses import Lettering, Table
from arsad.sources.sheet.text.cell_text import CellText, TableRow, TableText
from arsad.sources.sheet.text.lines import TextLine
from arsad.sources.sheet.workspace import Workspace

# In heights of the lettering:
_ALIGNED, _LEVEL, _WIDEST_PITCH, _WIDEST_GAP, _LEADING = 1.4, 0.85, 8, 30, 1.0
_LEAST_FILLED = 0.3  # the share of the rows that a column has
_Stack = list[Phrase]


@posts(Column, Table)
def read_legends(work: Workspace, lettering: Lettering) -> None:
    prose = Prose(work, lettering)
    tables, used = caption_tables(prose)
    stacks = [
        each for each in _stacks([p for p in prose.entries() if p not in used]) if _has_text(prose, each)
    ]
    blocks: list[TableText] = []
    for stack in sorted(stacks, key=lambda each: (-len(each), each[0].box[0])):
        if not used.isdisjoint(stack):
            continue
        if block := _block(prose, _completed(prose, stack), _right_edge(stack, stacks), used):
            blocks.append(block)
    for table in (*tables, *_side_by_side(blocks)):
        post_table(work, lettering, table, "without rules")


def _stacks(entries: list[Phrase]) -> list[_Stack]:
    stacks: list[_Stack] = []
    for entry in sorted(entries, key=lambda each: each.box[1]):
        above = [
            stack
            for stack in stacks
            if abs(entry.box[0] - stack[-1].box[0]) < _ALIGNED * entry.height
            and 0.7 * entry.height < entry.middle - stack[-1].middle < _WIDEST_PITCH * entry.height
            and 0.55 < entry.height / stack[-1].height < 1.8
            and entry.number.isalpha() == stack[-1].number.isalpha()
        ]
        # One misread number must not end the count.
        rising = [
            s
            for s in above
            if any(entry.rank > each.rank for each in s[-2:]) or entry.middle - s[-1].middle < 1.2 * _pitch(s)
        ]
        if rising:
            max(rising, key=len).append(entry)
        else:
            stacks.append([entry])
    return [s for s in stacks if sum(b.rank > a.rank for a, b in pairwise(s)) >= 0.7 * (len(s) - 1)]


def _completed(prose: Prose, stack: _Stack) -> _Stack:
    """With the entries in line with it whose numbers only the main text model can read."""
    height = stack[0].height
    for _ in range(3 * (len(stack) > 1)):
        left, top, _, bottom = union(each.box for each in stack)
        reach = 3.5 * height + _pitch(stack)
        for phrase in prose.phrases:
            placed = (
                abs(phrase.box[0] - left) < _ALIGNED * height and top - reach < phrase.middle < bottom + reach
            )
            if placed and not any(abs(each.middle - phrase.middle) < 0.7 * height for each in stack):
                number, rest = split_lead(prose.read(phrase).text)
                entry = Phrase(phrase.box, number, bool(rest))
                fits = all(
                    (each.rank < entry.rank) == (each.middle < entry.middle) and each.rank != entry.rank
                    for each in stack
                )
                if number and fits and number.isalpha() == stack[0].number.isalpha():
                    stack = sorted([*stack, entry], key=lambda each: each.middle)
    return stack


def _pitch(stack: _Stack) -> float:
    return float(np.median(np.diff([each.middle for each in stack]))) if len(stack) > 2 else 0.0


def _has_text(prose: Prose, stack: _Stack) -> bool:
    def has(entry: Phrase) -> bool:
        reach = entry.box[2] + _WIDEST_GAP * entry.height
        beside = prose.within(
            (entry.box[2], entry.middle - _LEVEL * entry.height, reach, entry.middle + _LEVEL * entry.height)
        )
        return entry.runs_on or any(
            each.width > 2 * each.height and 0.6 < each.height / entry.height < 1.8 for each in beside
        )

    return sum(map(has, stack)) >= 0.7 * len(stack)


def _right_edge(stack: _Stack, stacks: list[_Stack]) -> float:
    """Where the list goes on in another block."""
    own, (_, top, _, bottom) = {each.rank for each in stack}, union(each.box for each in stack)
    further = [
        min(each.box[0] for each in other)
        for other in stacks
        if other[0].box[0] > stack[0].box[0] + 3 * stack[0].height
        and other[0].box[1] < bottom
        and other[-1].box[3] > top
        and own.isdisjoint(each.rank for each in other)
        and (len(other) > 1 or other[0].runs_on or other[0].rank[0] == max(own)[0] + 1)
    ]
    return min(further, default=np.inf)


def _block(prose: Prose, stack: _Stack, right: float, used: set[Phrase]) -> TableText | None:
    height = float(np.median([each.height for each in stack]))
    left, top, _, bottom = union(each.box for each in stack)
    near = prose.within((left - height, top - 0.5 * height, right - 0.5 * height, bottom + 4 * height))
    near = [
        each
        for each in near
        if each.box not in {own.box for own in stack} and each not in used and 0.5 < each.height / height < 2
    ]
    lines = [
        [entry] * entry.runs_on
        + [
            p
            for p in near
            if abs(p.middle - entry.middle) < _LEVEL * height and p.box[0] > entry.box[0] + height / 2
        ]
        for entry in stack
    ]
    if not (cores := _column_cores(lines, left, height)):
        return None
    loose, rows = [each for each in near if not any(each in line for line in lines)], []
    for entry, line in zip(stack, lines, strict=True):
        cells: list[list[Phrase]] = [[] for _ in cores]
        for phrase in sorted(
            line, key=lambda each: (round((each.middle - entry.middle) / height), each.box[0])
        ):
            if (column := _column_of(phrase, cores)) is not None:
                cells[column].append(phrase)
        for column, cell in enumerate(cells):
            while cell and (wrapped := _wrapped(cell, loose, cores, column, height)):
                cell.append(wrapped)
                loose.remove(wrapped)
        used.update([entry], *cells)
        texts = [CellText(tuple(_text(prose, each, entry) for each in cell)) for cell in cells]
        box = union(each.box for cell in ([entry], *cells) for each in cell)
        rows.append(TableRow(box, (_number(prose, entry), *texts)))
    spans = [(left - height, max(left + height, cores[0][0] - height)), *cores]
    box = union(row.box for row in rows)
    headings, header = _headings(prose, spans, top, height)
    widths = tuple(np.diff([box[0], *(start for start, _ in cores), box[2]]).clip(1))
    caption = prose.line_above(union([box, *header]), height)
    return TableText(headings, widths, tuple(rows), union([box, *header]), ruled=False, caption=caption)


def _column_cores(lines: list[list[Phrase]], left: float, height: float) -> list[tuple[float, float]]:
    """The stretches that enough rows have text in, as far as they follow one another."""
    spans = np.array([each.box[::2] for line in lines for each in line], int).reshape(-1, 2)
    steps = np.zeros(spans.max(initial=0) + 2, int)
    np.add.at(steps, spans[:, 0], 1)
    np.add.at(steps, spans[:, 1], -1)
    cores: list[tuple[float, float]] = []
    for start, stop in runs(steps.cumsum() > _LEAST_FILLED * len(lines)).tolist():
        if start - (cores[-1][1] if cores else left) > _WIDEST_GAP * height:
            break
        cores.append((start, stop))
    return cores


def _column_of(phrase: Phrase, cores: list[tuple[float, float]]) -> int | None:
    for column, (start, stop) in enumerate(cores):
        if phrase.box[2] > start and phrase.box[0] < stop + phrase.height:
            return column
    return None


def _wrapped(
    cell: list[Phrase], loose: list[Phrase], cores: list[tuple[float, float]], column: int, height: float
) -> Phrase | None:
    """The line on which a cell's text goes on."""
    for phrase in loose:
        below = -0.2 * height < phrase.box[1] - cell[-1].box[3] < _LEADING * height
        if below and _column_of(phrase, cores) == column and phrase.box[0] > cell[0].box[0] - height:
            return phrase
    return None


def _number(prose: Prose, entry: Phrase) -> CellText:
    line = prose.read(entry)
    return number_cell(line, entry.number, split_lead(line.text)[0])


def _text(prose: Prose, phrase: Phrase, entry: Phrase) -> TextLine:
    line = prose.read(phrase)
    return replace(line, text=split_lead(line.text)[1], numbers=()) if phrase is entry else line


def _headings(
    prose: Prose, spans: list[tuple[float, float]], top: float, height: float
) -> tuple[tuple[str, ...], list[Box]]:
    """Of the two or three lines above the first row, if they are known."""
    above = prose.within((spans[0][0] - 3 * height, top - 6 * height, spans[-1][1] + 4 * height, top))
    cells: list[list[Phrase]] = [[] for _ in spans]
    for phrase in sorted(above, key=lambda each: -each.middle):
        x = centre(phrase.box)[0]
        apart = [max(start - x, x - stop, 0) for start, stop in spans]
        cell = cells[int(np.argmin(apart))]
        if not cell or (len(cell) < 3 and cell[0].box[1] - phrase.box[3] < _LEADING * height):
            cell.insert(0, phrase)
    headings = tuple(" ".join(prose.read(each).text for each in cell) for cell in cells)
    if header_score([meaning_of(each, prose.work.knowledge)[0] for each in headings]) < 2:
        return ("",) * len(spans), []
    return headings, [each.box for cell in cells for each in cell]


def _side_by_side(blocks: list[TableText]) -> list[TableText]:
    """The blocks of one legend are one table."""
    tables: list[TableText] = []
    for block in sorted(blocks, key=lambda each: each.box[0]):
        for place, table in enumerate(tables):
            level = block.box[1] < table.box[3] and block.box[3] > table.box[1]
            numbers = {row.cells[0].text for row in table.rows}
            if (
                level
                and len(block.widths) == len(table.widths)
                and block.rows[0].cells[0].text not in numbers
            ):
                tables[place] = replace(
                    table, rows=table.rows + block.rows, box=union([table.box, block.box])
                )
                break
        else:
            tables.append(block)
    return [table for table in tables if len(table.rows) > 1]
