"""Cells become tables.

chain: cells of one width, each right below the last.
grid: the rows of a chain, widened by every neighbouring column that has most of those rows.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import scipy

from arsad.geometry import Array, Box
from arsad.sources.sheet.layout.cells import Cells

_MIN_SHARED_ROWS = 0.55
_FEWEST_OWN_CELLS = 2  # of a column whose other cells are merged


@dataclass(frozen=True)
class Grid:
    xs: tuple[float, ...]  # the edges of its columns
    ys: tuple[float, ...]
    ruled: Array  # (rows, columns): whether the cell is really drawn

    @property
    def box(self) -> Box:
        return self.xs[0], self.ys[0], self.xs[-1], self.ys[-1]

    def cell(self, row: int, column: int) -> Box:
        return self.xs[column], self.ys[row], self.xs[column + 1], self.ys[row + 1]


def find_grids(cells: Cells) -> list[Grid]:
    boxes = cells.boxes
    if len(boxes) < 4:
        return []
    below = _facing(boxes[:, [0, 2, 3]], boxes[:, [0, 2, 1]], cells.tolerance)
    chains = []
    for first in np.setdiff1d(np.arange(len(boxes)), below):
        chain = [int(first)]
        while below[chain[-1]] >= 0 and len(chain) <= len(boxes):
            chain.append(int(below[chain[-1]]))
        chains.append(chain)
    taken = np.zeros(len(boxes), bool)
    grids = []
    for chain in sorted(chains, key=len, reverse=True):
        if len(chain) >= 2 and not taken[chain].any():
            grid = _widen(boxes, np.array(chain), taken, cells.tolerance)
            if len(grid.xs) > 2:
                grids.append(grid)
    return grids


def _facing(edges: Array, others: Array, tolerance: float) -> Array:
    distance, index = scipy.spatial.cKDTree(others).query(edges, p=np.inf, distance_upper_bound=tolerance)
    return np.where(np.isfinite(distance) & (index != np.arange(len(edges))), index, -1)


def _merged_rows(boxes: Array, bands: Array, x: float, tolerance: float) -> int:
    """How many rows have a cell at `x`, of their own or merged with others."""
    spans = boxes[(boxes[:, 0] < x) & (boxes[:, 2] > x)][:, [1, 3]]
    spans = spans[(np.abs(spans[:, None] - bands) <= tolerance).any(axis=1).all(axis=1)]
    middles = bands.mean(axis=1)
    return int(((spans[:, :1] < middles) & (spans[:, 1:] > middles)).any(axis=0).sum())


def _widen(boxes: Array, chain: Array, taken: Array, tolerance: float) -> Grid:
    bands = boxes[chain][:, [1, 3]]
    xs = [float(np.median(boxes[chain, 0])), float(np.median(boxes[chain, 2]))]
    ruled = [np.ones(len(chain), bool)]
    taken[chain] = True
    for near, far, side in ((2, 0, 0), (0, 2, -1)):
        while True:
            beside = np.flatnonzero((np.abs(boxes[:, near] - xs[side]) <= tolerance) & ~taken)
            merged = _merged_rows(boxes, bands, xs[side] + 2 * tolerance * (1 if side else -1), tolerance)
            fits = (np.abs(boxes[beside][:, None, [1, 3]] - bands).max(axis=2) <= tolerance).any(axis=1)
            beside = beside[fits]
            if not len(beside):
                break
            edge = float(np.quantile(boxes[beside, far], 0.5, method="nearest"))
            beside = beside[np.abs(boxes[beside, far] - edge) <= tolerance]
            if (len(beside) if len(beside) < _FEWEST_OWN_CELLS else merged) < _MIN_SHARED_ROWS * len(chain):
                break
            taken[beside] = True
            drawn = (np.abs(boxes[beside, 1][:, None] - bands[:, 0]) <= tolerance).any(axis=0)
            xs, ruled = ([edge, *xs], [drawn, *ruled]) if side == 0 else ([*xs, edge], [*ruled, drawn])
    return Grid(tuple(xs), (*bands[:, 0].tolist(), float(bands[-1, 1])), np.column_stack(ruled))
