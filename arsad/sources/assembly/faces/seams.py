"""Borders that part no two parts: thin lines, and the freehand edge of a broken-out section."""

from __future__ import annotations

import numpy as np

from arsad.geometry import Array
from arsad.sources.assembly.faces.faces import BLANK, HATCHED, SOLID, Faces, row_of
from arsad.sources.sheet.scale import Scale

_LEAST_BENDS = 3
_WANDERING = 0.6  # share of a freehand line that is neither level nor upright
_LONGEST_STRAIGHT = 0.5  # of its length


def unparted(faces: Faces, face: int, scale: Scale) -> list[int]:
    """Neighbours across a dot or a thin line."""
    borders = row_of(faces.borders, face)
    open_ = (borders > 1.5 * scale.thick) & (row_of(faces.outlines, face) < 0.25 * borders)
    return np.flatnonzero(open_ & (faces.fills != SOLID)).tolist() if faces.fills[face] != SOLID else []


def broken_out(faces: Faces, face: int, scale: Scale) -> list[int]:
    """Neighbours across a break line, with the cut on one side and the outside of the part on the other."""
    wanted = {BLANK: HATCHED, HATCHED: BLANK}.get(faces.fills[face])
    near = np.flatnonzero((row_of(faces.borders, face) > scale.text_height) & (faces.fills == wanted))
    if not len(near):
        return []
    sides, strokes = faces.face_of[faces.strokes.sides], faces.strokes
    own = np.flatnonzero((sides == face).any(axis=1) & ~strokes.leader)
    between = {other: own[(sides[own] == other).any(axis=1)] for other in near.tolist()}
    return [
        other
        for other, pieces in between.items()
        if len(pieces) > _LEAST_BENDS and _freehand(strokes.ends[pieces], strokes.angles[pieces], scale.thick)
    ]


def _freehand(ends: Array, angles: Array, thick: float) -> bool:
    """Whether pieces wander: not straight, not square, and bending both ways as no arc or fillet does."""
    lengths = np.hypot(*(ends[:, 1] - ends[:, 0]).T)
    parallel = np.abs(np.sin(angles[:, None] - angles)) < 0.05
    if lengths[np.abs(np.sin(2 * angles)) > 0.1].sum() < _WANDERING * lengths.sum():
        return False
    if (parallel @ lengths).max() > _LONGEST_STRAIGHT * lengths.sum():
        return False
    middles = ends.mean(axis=1)
    order = np.argsort(middles @ np.linalg.svd(middles - middles.mean(axis=0), full_matrices=False)[2][0])
    turns = (np.diff(angles[order]) + np.pi / 2) % np.pi - np.pi / 2
    points = ends.reshape(-1, 2) - middles.mean(axis=0)
    fit = np.linalg.lstsq(np.column_stack([2 * points, np.ones(len(points))]), (points**2).sum(axis=1))[0]
    off_circle = np.hypot(*(points - fit[:2]).T).std()
    return bool(min(turns[turns > 0].sum(), -turns[turns < 0].sum()) > 0.15 and off_circle > 0.3 * thick)
