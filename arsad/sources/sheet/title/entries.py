"""Reads the cells of a title block, and pairs what is filled in with its headings. Rules name the fields."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass

import cv2
import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import Array, Box, bounds, joined
from arsad.inputs.lists.headings import cue_in, field_of, meaning_of
from arsad.sources.sheet.hypotheses import TitleBlock
from arsad.sources.sheet.text.cell_text import CellText, cell_content, without_others
from arsad.sources.sheet.text.lines import TextLine
from arsad.sources.sheet.text.live import read_with_live_text
from arsad.sources.sheet.text.phrases import find_phrases, merged
from arsad.sources.sheet.title.hypotheses import Form, Placed, TitleEntry
from arsad.sources.sheet.workspace import Workspace

_MOST_LINES = 5  # a cell with more holds a notice or a table of tolerances
_LEGIBLE, _LOWEST = 0.5, 5  # confidence; pixels of the input
_SMALL_PRINT = 0.68  # of the height of an entry's first line: a smaller line under it is a remark
_LABEL_FILLS = 3.2  # its own heights: a heading in a lower cell leaves no room there for an entry
_RATIO = re.compile(r"(?:[MМ]\s?)?(\d{1,4}(?:[.,]\d{1,2})?)\s?[:;]\s?(\d{1,4}(?:[.,]\d{1,2})?)")
_DATE = re.compile(r"\d{1,4}\s?[./年-]\s?\w{1,9}\s?[./月-]\s?\d{1,4}\D?")


@dataclass(frozen=True)
class _Cell:
    box: Box
    heading: str
    means: str
    likeness: float
    lines: list[TextLine]  # without the heading
    has_room: bool  # for an entry besides its heading


@posts(TitleEntry)
def read_title_block(work: Workspace, block: TitleBlock) -> None:
    cells = [_split(work, tuple(box), _lines(work, block, tuple(box))) for box in block.boxes]
    largest = max(
        (_height(e) for cell in cells for e in cell.lines if len(e.text) > 1 and e.confidence > 0.8),
        default=1,
    )
    near, (x0, y0, x1, y1) = 2 * block.cells.tolerance, bounds(block.boxes.reshape(-1, 2))
    for number, cell in enumerate(cells):
        if not cell.lines:
            continue
        labels: list[tuple[_Cell, Placed]] = [(cell, "with" if cell.heading else "alone")]
        if not cell.heading:
            labels += [(e, way) for e in cells if e.heading and not e.lines and (way := _way(e, cell, near))]
        tallest = max(map(_height, cell.lines))
        entry = CellText(tuple(each for each in cell.lines if _height(each) > _SMALL_PRINT * tallest))
        text = unicodedata.normalize("NFKC", entry.text.replace("№", "\0")).replace("\0", "№").strip(" :")
        left, top, right, bottom = cell.box
        for label, placed in labels if any(map(str.isalnum, text)) else ():
            ratio = _RATIO.fullmatch(text)
            work.board.post(
                TitleEntry(
                    block=block,
                    text=f"{ratio[1]}:{ratio[2]}" if ratio else text,
                    heading=label.heading,
                    means=label.means,
                    likeness=label.likeness,
                    placed=placed,
                    form="ratio" if ratio else _form(text),
                    cue=cue_in(text, work.knowledge),
                    legibility=entry.confidence,
                    size=min(tallest / largest, 1),
                    x=((left + right) / 2 - x0) / (x1 - x0),
                    y=((top + bottom) / 2 - y0) / (y1 - y0),
                    width=(right - left) / (x1 - x0),
                    at_top=top < y0 + near,
                    cell=number,
                ),
                f"'{text}'" + (f" stands {placed} '{label.heading}'" if label.heading else " has no heading"),
                rests_on=[block],
                box=block.cells.on_sheet(cell.box),
            )


def _height(line: TextLine) -> float:
    return line.bottom - line.top


def _lines(work: Workspace, block: TitleBlock, box: Box) -> list[TextLine]:
    """In the order of reading. A heading and an entry in other lettering are two, even side by side."""
    darkness, mask = cell_content(work, block.cells, box)
    inked, usual = mask.copy(), work.scale.text_height
    for run in ((max(int(0.85 * len(mask)), int(1.2 * usual)), 1), (1, int(3.5 * usual))):  # rules within it
        mask[
            cv2.dilate(
                cv2.morphologyEx(inked, cv2.MORPH_OPEN, np.ones(run, np.uint8), borderValue=(0,)),
                np.ones((3, 3)),
            )
            > 0
        ] = 0
    _, labels, blobs, _ = cv2.connectedComponentsWithStats(mask, connectivity=8)
    if len(blobs) < 2:
        return []
    boxes, phrase = find_phrases(np.hstack([blobs[1:, :2], blobs[1:, :2] + blobs[1:, 2:4]]), work.scale.thick)
    heights = boxes[:, 3] - boxes[:, 1]
    shared = np.minimum(boxes[:, None, 3], boxes[:, 3]) - np.maximum(boxes[:, None, 1], boxes[:, 1])
    line = joined(len(boxes), np.argwhere(shared > 0.7 * np.maximum(heights[:, None], heights)))
    boxes, of_label = merged(boxes, line).astype(int), np.r_[-1, line[phrase]]
    tall = np.flatnonzero(boxes[:, 3] - boxes[:, 1] >= max(0.25 * usual, _LOWEST * work.ink.zoom))
    if len(tall) > _MOST_LINES + 2:
        tall = tall[np.argsort(boxes[tall, 1])[:1]]
    lines = []
    for number in sorted(tall, key=lambda each: _place_in_reading(boxes, int(each))):
        x0, y0, x1, y1 = boxes[number].tolist()
        place, top, bottom = np.s_[max(y0 - 1, 0) : y1 + 1, max(x0 - 1, 0) : x1 + 1], box[1] + y0, box[1] + y1
        own = (of_label[labels[place]] == number).view(np.uint8)
        crop = without_others(darkness[place], own, inked[place], work.ink.floor)
        on_sheet = block.cells.on_sheet((box[0] + x0, top, box[0] + x1, bottom))
        lines.append(read_with_live_text(work, on_sheet, crop, top, bottom))
    return [each for each in lines if each.text and (each.confidence > _LEGIBLE or "\ufffd" in each.text)]


def _place_in_reading(boxes: Array, number: int) -> tuple[float, float]:
    middle, middles = boxes[number, 1::2].mean(), boxes[:, 1::2].mean(axis=1)
    level = ((boxes[:, 1] < middle) & (boxes[:, 3] > middle)) | (
        (middles > boxes[number, 1]) & (middles < boxes[number, 3])
    )
    return float(boxes[level, 1].min()), float(boxes[number, 0])


def _split(work: Workspace, box: Box, lines: list[TextLine]) -> _Cell:
    """The heading is the first lines, or the first words of the first."""
    if not lines:
        return _Cell(box, "", "", 0, [], True)
    first, cuts = lines[0], []
    for count in range(min(len(lines), 3), 0, -1):
        cuts.append((" ".join(each.text for each in lines[:count]), lines[count:], count == 1))
    for cut in reversed(list(re.finditer(r"\s*[:：]\s*|\s+|(?<=[^\W\d]{2})\.?(?=\d)", first.text))[:4]):
        after = TextLine(first.top, first.bottom, first.text[cut.end() :], first.confidence)
        marked = ":" in cut[0] or "：" in cut[0]
        if after.text and (marked or _form(after.text) != "words" or len(after.text) < 3):
            cuts.append((first.text[: cut.start()], [after, *lines[1:]], marked))
    known = [
        (*field_of(heading, work.knowledge, loosely=loosely), heading, rest)
        for heading, rest, loosely in cuts
    ]
    means, likeness, heading, rest = max(known, key=lambda each: each[1])
    if not means and (label := re.fullmatch(r"([^\W\d][^\d:：]{2,24})[:：](.*)", first.text)):
        heading, likeness = label[1].strip(), 0.8
        means, rest = (
            heading,
            [TextLine(first.top, first.bottom, label[2].strip(), first.confidence), *lines[1:]],
        )
    if not means:  # a heading of the list above is no entry
        return _Cell(
            box, "", "", 0, [each for each in lines if meaning_of(each.text, work.knowledge)[1] < 1], True
        )
    # The same heading may follow in another language.
    rest = [each for each in rest if each.text and field_of(each.text, work.knowledge) != (means, 1.0)]
    return _Cell(
        box, heading.strip(" :："), means, likeness, rest, box[3] - box[1] > _LABEL_FILLS * _height(first)
    )


def _way(label: _Cell, cell: _Cell, near: float) -> Placed | None:
    if label.has_room:
        return None
    offsets = np.abs(np.subtract(cell.box, label.box))
    if offsets[::2].max() < near and abs(cell.box[1] - label.box[3]) < near:
        return "below"
    return "beside" if offsets[1::2].max() < near and abs(cell.box[0] - label.box[2]) < near else None


def _form(text: str) -> Form:
    digits, letters = sum(map(str.isdigit, text)), sum(map(str.isalpha, text))
    if _DATE.fullmatch(text):
        return "date"
    if digits and (
        digits >= 0.3 * letters
        and not re.search(r"[^\W\d]{4}", "".join(c if c.islower() else " " for c in text))
    ):
        return "code"
    return "words" if letters >= 2 else "other"
