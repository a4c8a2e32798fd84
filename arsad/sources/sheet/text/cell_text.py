"""Reads the cells of a ruled grid, line by line."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass

import cv2
import numpy as np

from arsad.geometry import Array, Box, centre, contains, runs
from arsad.sources.sheet.layout.cells import Cells
from arsad.sources.sheet.layout.grids import Grid
from arsad.sources.sheet.text.reader import Text
from arsad.sources.sheet.workspace import Workspace

# In heights of the grid's usual line of text:
_ONE_LINE = 1.5
_TWO_LINES = 1.95
_SHORT = 2.4  # width up to which a line is also read as digits alone
# A nought that is the only figure in a word is the letter O, as in IS0 and 0-Ring.
_LONE_NOUGHT = re.compile(r"(?<=[A-Z]{2})0(?![\d.,])|(?<![\w.,/-])0(?=-?[A-Za-z]{3})")
_SURE = 0.9  # confidence below which a line is read a second time


@dataclass(frozen=True)
class TextLine:
    top: float
    bottom: float
    text: str
    confidence: float
    numbers: tuple[Text, ...] = ()  # rival readings as digits, best first


@dataclass(frozen=True)
class CellText:
    lines: tuple[TextLine, ...] = ()

    @property
    def text(self) -> str:
        text = ""
        for line in self.lines:
            unspaced = not text or text[-1] in "-_/" or unicodedata.east_asian_width(text[-1]) == "W"
            text += line.text if unspaced else " " + line.text
        return text

    @property
    def confidence(self) -> float:
        return min((line.confidence for line in self.lines), default=1.0)

    @property
    def numbers(self) -> tuple[Text, ...]:
        return self.lines[0].numbers if len(self.lines) == 1 else ()


@dataclass(frozen=True)
class TableRow:
    box: Box
    cells: tuple[CellText, ...]


@dataclass(frozen=True)
class TableText:
    headings: tuple[str, ...]
    widths: tuple[float, ...]
    rows: tuple[TableRow, ...]
    box: Box


class GridText:
    """Cuts every cell into lines at once, which is cheap, and reads a cell only when asked."""

    def __init__(self, work: Workspace, cells: Cells, grid: Grid, *, live: bool) -> None:
        self._work, self._cells, self._grid, self._live = work, cells, grid, live
        self._read: dict[tuple[int, int], CellText] = {}
        self._crops = {place: self._content(grid.cell(*place)) for place in np.ndindex(grid.ruled.shape)}
        heights = [b - a for _, mask in self._crops.values() for a, b in runs(mask.any(axis=1))]
        heights = [height for height in heights if height > 0.4 * work.scale.text_height]
        self.line_height = float(np.median(heights)) if heights else work.scale.text_height

    def is_short(self, row: int, column: int) -> bool:
        """Whether the cell holds something, and no more than a number would take."""
        return 0 < cv2.boundingRect(self._crops[row, column][1])[2] < 1.5 * _SHORT * self.line_height

    def is_blank(self, row: int, column: int) -> bool:
        return not self._crops[row, column][1].any()

    def __getitem__(self, place: tuple[int, int]) -> CellText:
        if place not in self._read:
            darkness, mask = self._crops[place]
            box = self._grid.cell(*place)
            lines = [self._read_line(darkness, mask, box, *rows) for rows in self._line_rows(mask)]
            self._read[place] = CellText(tuple(line for line in lines if line.text))
        return self._read[place]

    def _content(self, box: Box) -> tuple[Array, Array]:
        """A cell's darkness and ink without its rulings."""
        ink, scale = self._work.ink, self._work.scale
        darkness, mask = self._cells.crop(ink.darkness, box), self._cells.crop(ink.mask, box)
        edge = int(self._cells.tolerance + scale.thick)
        for view in (mask, mask[::-1], mask.T, mask.T[::-1]):
            solid = np.flatnonzero(view[:edge].mean(axis=1) > 0.8)
            width = max([0, *(int(row) + 1 for row in solid if row <= solid[0] + 1.5 * scale.thick)])
            view[: width + 1] = 0
        _, labels, blobs, _ = cv2.connectedComponentsWithStats(mask, connectivity=8)
        x, y, width, height, _ = blobs.T
        at_side = (x <= edge) | (x + width >= mask.shape[1] - edge)
        at_end = (y <= scale.thick) | (y + height >= mask.shape[0] - scale.thick)
        sliver = (at_end & (height <= scale.thin)) | (
            at_side & (height > 0.8 * len(mask)) & (width <= scale.thick)
        )
        mask[sliver[labels]] = 0
        return darkness * cv2.dilate(mask, np.ones((3, 3), np.uint8)), mask

    def _line_rows(self, mask: Array) -> list[tuple[int, int]]:
        profile, usual = mask.sum(axis=1), self.line_height
        lines: list[tuple[int, int]] = []
        for top, bottom in runs(profile > 0).tolist():
            fragment = lines and min(bottom - top, lines[-1][1] - lines[-1][0]) < 0.55 * usual
            if fragment and bottom - lines[-1][0] <= _ONE_LINE * usual:
                top = lines.pop()[0]  # an accent, or one stroke of a Chinese character
            while bottom - top > _TWO_LINES * usual:
                first, last = top + int(0.7 * usual), top + int(1.4 * usual) + 1
                cut = first + int(profile[first:last].argmin())
                if profile[cut] > 0.25 * profile[top:bottom].mean():
                    break
                lines.append((top, cut))
                top = cut
            lines.append((top, bottom))
        return [(top, bottom) for top, bottom in lines if bottom - top >= 0.4 * usual]

    def _read_line(self, darkness: Array, mask: Array, box: Box, top: int, bottom: int) -> TextLine:
        x, _, width, _ = cv2.boundingRect(mask[top:bottom])
        y0, y1 = box[1] + top, box[1] + bottom
        if self._live and (text := self._live_text((box[0], y0, box[2], y1))):
            return TextLine(y0, y1, text, 1.0, (Text(text, 1.0),) if text.isdigit() else ())
        reader = self._work.reader
        crop = darkness[max(0, top - 1) : bottom + 1, max(0, x - 1) : x + width + 1]
        seen = reader.look(crop)
        read = reader.text(seen)
        if read.confidence < _SURE:
            again = reader.look(_closed_up(crop), close=True)
            if reader.text(again).confidence > read.confidence:
                seen, read = again, reader.text(again)
        short = width < _SHORT * (bottom - top)
        numbers = tuple(reader.numbers(seen, self._work.knowledge.look_alikes)[:3]) if short else ()
        if not read.text and numbers:
            read = numbers[0]
        return TextLine(y0, y1, _LONE_NOUGHT.sub("O", read.text), read.confidence, numbers)

    def _live_text(self, box: Box) -> str:
        place = self._cells.on_sheet(box)
        words = [word for word in self._work.live_words if contains(place, centre(word.box))]
        return " ".join(word.text for word in sorted(words, key=lambda word: word.box[0]))


def _closed_up(crop: Array) -> Array:
    """Without the wide gaps of spaced-out lettering, which keep the model from reading it as words."""
    kept, widest = np.ones(crop.shape[1], bool), int(0.35 * len(crop))
    for start, stop in runs(crop.max(axis=0) == 0):
        kept[start + widest : stop] = False
    return crop[:, kept]
