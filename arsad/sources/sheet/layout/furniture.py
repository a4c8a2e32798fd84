"""The source that posts the frame, the ruled grids and the title block."""

from __future__ import annotations

import networkx as nx
import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import Array, Box, bounds, centre, contains
from arsad.sources.sheet.hypotheses import Border, Linework, RuledGrid, Table, TitleBlock
from arsad.sources.sheet.layout.cells import find_cells
from arsad.sources.sheet.layout.grids import find_grids
from arsad.sources.sheet.workspace import Workspace

# As shares of the sheet:
_FRAME_SIDE = 0.72
_WIDEST_MARGIN = 0.11
_TALLEST_TITLE_CELL = 0.16
_MIN_TITLE_CELLS = 4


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


@posts(TitleBlock)
def find_title_block(work: Workspace, frame: Border) -> None:
    """To be run when the parts list is known, which often stands right on it."""
    cells, lists = frame.cells, [table.box for table in work.board.accepted(Table)]
    boxes = [cells.on_sheet(tuple(box)) for box in cells.boxes]
    boxes = [box for box in boxes if not any(contains(taken, centre(box)) for taken in lists)]
    if block := _title_block(np.reshape(boxes, (-1, 4)), frame.box, 2 * cells.tolerance):
        work.board.post(TitleBlock(), "the title block", rests_on=[frame], box=block)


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
        if not len(low) or not len(high):
            return None
        sides.append((float(low.max()), float(high.min())))
    return sides[0][0], sides[1][0], sides[0][1], sides[1][1]


def _title_block(boxes: Array, frame: Box, reach: float) -> Box | None:
    """The cells that hang together in the frame's lower right corner, as far up as they are that wide."""
    inside = (boxes[:, :2] > np.subtract(frame[:2], reach)).all(1) & (
        boxes[:, 2:] < np.add(frame[2:], reach)
    ).all(1)
    low = boxes[:, 1] > frame[3] - 2 * _TALLEST_TITLE_CELL * (frame[3] - frame[1])
    boxes = boxes[inside & low & (boxes[:, 3] - boxes[:, 1] < _TALLEST_TITLE_CELL * (frame[3] - frame[1]))]
    if not len(boxes):
        return None
    distance = np.hypot(frame[2] - boxes[:, 2], frame[3] - boxes[:, 3])
    gaps = np.maximum(boxes[:, None, :2], boxes[:, :2]) - np.minimum(boxes[:, None, 2:], boxes[:, 2:])
    touching = nx.from_numpy_array(gaps.max(axis=2) <= reach, edge_attr=None)
    block = boxes[list(nx.node_connected_component(touching, int(distance.argmin())))]
    if len(block) < _MIN_TITLE_CELLS or distance.min() > 0.1 * (frame[2] - frame[0]):
        return None
    x0, _, x1, y1 = bounds(block.reshape(-1, 2))
    full = [top for top in block[:, 1] if _width_at(block, top + reach) > 0.8 * (x1 - x0)]
    return (x0, float(min(full)), x1, y1) if full else None


def _width_at(boxes: Array, y: float) -> float:
    crossing = boxes[(boxes[:, 1] <= y) & (boxes[:, 3] > y)]
    return float((crossing[:, 2] - crossing[:, 0]).sum())
