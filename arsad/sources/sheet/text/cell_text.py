"""Reads the cells of a ruled grid, line by line."""

from __future__ import annotations

import unicodedata
from dataclasses import dataclass

import cv2
import numpy as np

from arsad.geometry import Array, Box, grown, runs
from arsad.sources.sheet.layout.cells import Cells
from arsad.sources.sheet.layout.grids import Grid
from arsad.sources.sheet.text.lines import SHORT, TextLine, read_line
from arsad.sources.sheet.text.live import read_with_live_text
from arsad.sources.sheet.text.reader import Text
from arsad.sources.sheet.workspace import Workspace

# In heights of the grid's usual line of text:
_ONE_LINE = 1.5
_TWO_LINES = 1.95
_ON_ITS_SIDE = 1.35  # the height of a text over its width, and over that usual line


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
    ruled: bool = True
    caption: str = ""  # what stands above it, or before it


class GridText:
    """Cuts every cell into lines at once, which is cheap, and reads a cell only when asked."""

    def __init__(self, work: Workspace, cells: Cells, grid: Grid, *, live: bool) -> None:
        self._work, self._cells, self._grid, self._live = work, cells, grid, live
        self._read: dict[tuple[int, int], CellText] = {}
        self._headings: dict[tuple[int, int], CellText] = {}
        self._boxes = {place: _drawn_cell(work, cells, grid, place) for place in np.ndindex(grid.ruled.shape)}
        self._crops = {place: cell_content(work, cells, box) for place, box in self._boxes.items()}
        heights = [b - a for _, mask in self._crops.values() for a, b in runs(mask.any(axis=1))]
        heights = [height for height in heights if height > 0.4 * work.scale.text_height]
        self.line_height = float(np.median(heights)) if heights else work.scale.text_height

    def is_short(self, row: int, column: int) -> bool:
        """Whether the cell holds something, and no more than a number would take."""
        return 0 < cv2.boundingRect(self._crops[row, column][1])[2] < 1.5 * SHORT * self.line_height

    def is_blank(self, row: int, column: int) -> bool:
        return not self._crops[row, column][1].any()

    def __getitem__(self, place: tuple[int, int]) -> CellText:
        if place not in self._read:
            darkness, mask = self._crops[place]
            box = self._boxes[place]
            lines = [self._read_line(darkness, mask, box, *rows) for rows in self._line_rows(mask)]
            self._read[place] = CellText(tuple(line for line in lines if line.text))
        return self._read[place]

    def heading(self, row: int, column: int) -> CellText:
        """As a cell, but over a narrow column it may be read from the right."""
        if (row, column) not in self._headings:
            self._headings[row, column] = self._either_way_up(row, column)
        return self._headings[row, column]

    def _either_way_up(self, row: int, column: int) -> CellText:
        upright, (darkness, mask) = self[row, column], self._crops[row, column]
        x, y, width, height = cv2.boundingRect(mask)
        if height < _ON_ITS_SIDE * max(width, self.line_height):
            return upright
        crop = np.ascontiguousarray(np.rot90(darkness[y : y + height, x : x + width], -1))
        turned = CellText((read_line(self._work, crop, *self._boxes[row, column][1::2]),))
        return max(
            upright, turned, key=lambda each: each.confidence * min(sum(map(str.isalpha, each.text)), 2)
        )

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
        crop = darkness[max(0, top - 1) : bottom + 1, max(0, x - 1) : x + width + 1]
        if not self._live:
            return read_line(self._work, crop, y0, y1)
        return read_with_live_text(self._work, self._cells.on_sheet((box[0], y0, box[2], y1)), crop, y0, y1)


def cell_content(work: Workspace, cells: Cells, box: Box) -> tuple[Array, Array]:
    """A cell's darkness and ink without its rulings."""
    ink, scale = work.ink, work.scale
    darkness, mask = cells.crop(ink.darkness, box), cells.crop(ink.mask, box)
    inked, edge = mask.copy(), int(cells.tolerance + scale.thick)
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
    return without_others(darkness, mask, inked, ink.floor), mask


def without_others(darkness: Array, own: Array, inked: Array, floor: float) -> Array:
    """The darkness of some marks, with the points that were too small to count as ink."""
    specks = (darkness > 2 * floor) & (cv2.dilate(inked, np.ones((5, 5), np.uint8)) == 0)
    return darkness * cv2.dilate(own | specks, np.ones((3, 3), np.uint8))


def _drawn_cell(work: Workspace, cells: Cells, grid: Grid, place: tuple[int, ...]) -> Box:
    """Where cells are merged, all of them share the text of the whole."""
    box, near = grid.cell(*place), cells.tolerance
    if not grid.ruled[place]:
        inner, boxes = np.array(grown(box, -cells.tolerance)), cells.boxes
        for each in boxes[(boxes[:, :2] < inner[:2]).all(axis=1) & (boxes[:, 2:] > inner[2:]).all(axis=1)]:
            # A short rule may be drawn, and not have been seen as a line.
            rules = [
                (x - near, box[1], x + near, box[3]) for x in box[::2] if each[0] + near < x < each[2] - near
            ]
            if not any(cells.crop(work.ink.mask, rule).any(axis=1).mean() > 0.9 for rule in rules):
                return tuple(each.tolist())
    return box
