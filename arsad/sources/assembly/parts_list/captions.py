"""Legends that run on as a caption: "Fig. 4. Stop valve: 1 - body; 2 - bonnet; 3, 4 - screws"."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import replace

import numpy as np

from arsad.geometry import union
from arsad.inputs.item_numbers import value
from arsad.sources.assembly.parts_list.prose import Phrase, Prose, number_cell
from arsad.sources.sheet.text.cell_text import CellText, TableRow, TableText

_SHORTEST_LINE = 10  # in its own heights
_FEWEST, _WIDEST_STEP = 3, 12  # entries; numbers from one to the next
_NUMBER = r"\d{1,3}[a-h]?'?"
_DASH = r"(?P<dash>\s?[.)–—=:-]+\s?|,?\s)"
# It only looks ahead, so that in "bolt 44, 7 - stud" the 7 is found too.
_ENTRY = re.compile(rf"(?:^|(?<=[;,.:\s]))\(?(?=(?P<numbers>{_NUMBER}(?:\s?,\s?{_NUMBER})*){_DASH}[^\W\d])")


def caption_tables(prose: Prose) -> tuple[list[TableText], set[Phrase]]:
    """And the phrases that they take up."""
    tables, used = [], set[Phrase]()
    for lines in _paragraphs(prose):
        rough = _entries(" ".join(prose.roughly(each.box) for each in lines))
        if len(rough) >= max(_FEWEST, 1.3 * len(lines)) and (table := _table(prose, lines)):
            tables.append(table)
            used.update(lines)
    return tables, used


def _paragraphs(prose: Prose) -> list[list[Phrase]]:
    paragraphs: list[list[Phrase]] = []
    for phrase in sorted(prose.phrases, key=lambda each: each.middle):
        for lines in paragraphs:
            x0, _, x1, y1 = lines[-1].box
            under = (
                -0.2 < (phrase.box[1] - y1) / lines[-1].height < 1.1
                and phrase.box[0] < x1
                and phrase.box[2] > x0
            )
            if under and 0.6 < phrase.height / lines[-1].height < 1.6:
                lines.append(phrase)
                break
        else:
            if phrase.width > _SHORTEST_LINE * phrase.height:
                paragraphs.append([phrase])
    return paragraphs


def _entries(text: str) -> list[re.Match[str]]:
    """The longest run of numbers that count up, which leaves out the figure's own and those in names."""
    chains: list[list[re.Match[str]]] = []
    for found in _ENTRY.finditer(text):
        first = value(found["numbers"])
        before = [
            each
            for each in chains
            if 0 < first - value(each[-1]["numbers"]) <= _WIDEST_STEP and each[-1].end("dash") < found.start()
        ]
        chains.append([*max(before, key=_worth, default=[]), found])
    return max(chains, key=_worth, default=[])


def _worth(chain: list[re.Match[str]]) -> tuple[int, int]:
    """Of chains that are as long, the one whose entries are all marked alike."""
    return len(chain), max(Counter(each["dash"].strip() for each in chain).values(), default=0)


def _table(prose: Prose, phrases: list[Phrase]) -> TableText | None:
    lines = [prose.read(each) for each in phrases]
    broken = [re.search(r"[^\W\d]-$", each.text) for each in lines]  # a word goes on in the next line
    pieces = [each.text[:-1] if on else each.text + " " for each, on in zip(lines, broken, strict=True)]
    text, starts = "".join(pieces), np.cumsum([0, *map(len, pieces)])
    entries, rows = _entries(text), []
    for entry, stop in zip(entries, [*(each.start() for each in entries[1:]), len(text)], strict=False):
        at = int(np.searchsorted(starts, entry.start(), "right")) - 1
        x0, y0, _, y1 = phrases[at].box
        left, right = x0 + phrases[at].width * np.minimum(
            (np.array([entry.start(), stop]) - starts[at]) / len(pieces[at]), 1
        )
        name = replace(lines[at], text=text[entry.end("dash") : stop].strip(" ;,.("), numbers=())
        rows += [
            TableRow((left, y0, right, y1), (number_cell(lines[at], number), CellText((name,))))
            for number in re.findall(_NUMBER, entry["numbers"])
        ]
    if len(entries) < _FEWEST:
        return None
    box, rows = union(each.box for each in phrases), sorted(rows, key=lambda row: value(row.cells[0].text))
    widths = (phrases[0].height, box[2] - box[0] - phrases[0].height)
    return TableText(("", ""), widths, tuple(rows), box, ruled=False, caption=text[: entries[0].start()])
