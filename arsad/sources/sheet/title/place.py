"""Finds the title block: the ruled cells that hang together in the sheet's lower right corner."""

from __future__ import annotations

import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import Array, Box, bounds, centre, contains, joined
from arsad.sources.sheet.hypotheses import Border, Lettering, Table, TitleBlock
from arsad.sources.sheet.layout.cells import find_cells
from arsad.sources.sheet.workspace import Workspace

_TALLEST_CELL, _TALLEST_BLOCK, _NEAR_THE_CORNER = 0.22, 0.34, 0.1  # shares of the sheet
_FEWEST_CELLS = 4


@posts(TitleBlock)
def find_title_block(work: Workspace, ground: Border | Lettering) -> None:
    """To be run when the parts list is known, which often stands right on it."""
    height, width = work.ink.mask.shape
    framed = isinstance(ground, Border)
    cells = ground.cells if isinstance(ground, Border) else find_cells(work.lines, work.scale)
    lists = [table.box for table in work.board.accepted(Table)]
    boxes = np.reshape([cells.on_sheet(tuple(box)) for box in cells.boxes], (-1, 4))
    free = np.flatnonzero([not any(contains(taken, centre(box)) for taken in lists) for box in boxes])
    frame = ground.box if framed else (0, 0, width, height)
    if len(own := free[_in_the_corner(boxes[free], frame, 2 * cells.tolerance, 1 if framed else 2)]):
        work.board.post(
            TitleBlock(framed=framed, cells=cells, boxes=cells.boxes[own]),
            "the title block",
            rests_on=[ground],
            box=bounds(boxes[own].reshape(-1, 2)),
        )


def _in_the_corner(boxes: Array, frame: Box, reach: float, slack: float) -> Array:
    """Which cells hang together there, as far up as they are nearly as wide as at the foot."""
    width, height, none = frame[2] - frame[0], frame[3] - frame[1], np.empty(0, int)
    fit = (boxes[:, :2] > np.subtract(frame[:2], reach)).all(1) & (
        boxes[:, 2:] < np.add(frame[2:], reach)
    ).all(1)
    fit &= (boxes[:, 1] > frame[3] - _TALLEST_BLOCK * height) & (
        boxes[:, 3] - boxes[:, 1] < _TALLEST_CELL * height
    )
    if not len(own := np.flatnonzero(fit)):
        return none
    near = boxes[own]
    distance = np.hypot(frame[2] - near[:, 2], frame[3] - near[:, 3])
    gaps = np.maximum(near[:, None, :2], near[:, :2]) - np.minimum(near[:, None, 2:], near[:, 2:])
    group = joined(len(own), np.argwhere(gaps.max(axis=2) <= reach))
    distance[np.bincount(group)[group] < _FEWEST_CELLS] = np.inf
    if distance.min() > slack * _NEAR_THE_CORNER * width:
        return none
    own = own[group == group[distance.argmin()]]
    widths = np.array([_width_at(boxes[own], top + reach) for top in boxes[own, 1]])
    return (
        own[boxes[own, 3] > boxes[own, 1][widths > 0.5 * widths.max()].min() + reach]
        if widths.any()
        else none
    )


def _width_at(boxes: Array, y: float) -> float:
    crossing = boxes[(boxes[:, 1] <= y) & (boxes[:, 3] > y)]
    return float((crossing[:, 2] - crossing[:, 0]).sum())
