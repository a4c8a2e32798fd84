"""The source that posts the frame and the ruled grids."""

from __future__ import annotations

import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import Box
from arsad.sources.sheet.hypotheses import Border, Linework, RuledGrid
from arsad.sources.sheet.layout.cells import find_cells
from arsad.sources.sheet.layout.grids import find_grids
from arsad.sources.sheet.workspace import Workspace

# As shares of the sheet:
_FRAME_SIDE = 0.72
_WIDEST_MARGIN = 0.11
_WIDEST_FOOT = 0.05


@posts(Border, RuledGrid)
def find_layout(work: Workspace, linework: Linework) -> None:
    cells = find_cells(work.lines, work.scale)
    if frame := _frame(work):
        work.board.post(Border(cells=cells), "the sheet's frame", rests_on=[linework], box=frame)
    for grid in find_grids(cells):
        rows, columns = grid.ruled.shape
        work.board.post(
            RuledGrid(
                rows=rows,
                columns=columns,
                width=(grid.xs[-1] - grid.xs[0]) / work.scale.text_height,
                cells=cells,
                grid=grid,
            ),
            f"a ruled grid of {rows} rows and {columns} columns",
            rests_on=[linework],
            box=cells.on_sheet(grid.box),
        )


def _frame(work: Workspace) -> Box | None:
    """The innermost lines that run nearly the whole way along each edge."""
    lines, sides = work.lines, []
    for axis, running in ((0, lines.vertical), (1, lines.horizontal)):
        size, other = work.ink.mask.shape[1 - axis], work.ink.mask.shape[axis]
        long = running & (lines.lengths > 0.1 * other)
        places, lengths = lines.ends[long, :, axis].mean(axis=1), lines.lengths[long]
        aligned = np.abs(places - places[:, None]) <= work.scale.thick
        places = places[aligned @ lengths > _FRAME_SIDE * other]
        low, high = places[places < _WIDEST_MARGIN * size], places[places > (1 - _WIDEST_MARGIN) * size]
        if axis and len(high):  # on an upright sheet, the rules of the title block are as long as the frame's
            high = high[high > high.max() - _WIDEST_FOOT * size]
        if not len(low) or not len(high):
            return None
        sides.append((float(low.max()), float(high.min())))
    return sides[0][0], sides[1][0], sides[0][1], sides[1][1]
