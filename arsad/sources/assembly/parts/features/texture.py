"""How a small face is filled, judged from its grey pixels: its hatch lines are too short to trace."""

from __future__ import annotations

import cv2
import numpy as np

from arsad.geometry import Array, grown, window
from arsad.sources.assembly.faces.faces import FILLS, SOLID
from arsad.sources.assembly.faces.section import Section
from arsad.sources.assembly.leaders.hypotheses import Leader
from arsad.sources.sheet.workspace import Workspace
from arsad.symbols.model import Fill

_LARGEST = 4  # text heights; a larger face has lines long enough
_FULL = 0.86  # share of ink
_EMPTY = 0.1
_ONE_WAY = 0.42  # how much the edges of one diagonal must outweigh those of the other


def fill_of(work: Workspace, section: Section, face: int) -> Fill:
    faces, traced = section.faces, FILLS[section.faces.fills[face]]
    box = grown(faces.box(face), 3)
    if faces.fills[face] == SOLID or faces.areas[face] > (_LARGEST * work.scale.text_height) ** 2:
        return traced
    rows, columns = window(box, faces.cells.shape)
    inside = np.zeros(faces.cells[rows, columns].shape, np.uint8)
    cv2.fillPoly(inside, [section.contour(face) - (columns.start, rows.start)], (1,))
    seen = fill_within(work, inside, rows, columns)
    return traced if not seen or (seen == "blank" and traced == "hatched") else seen


def fill_within(work: Workspace, inside: Array, rows: slice, columns: slice) -> Fill | None:
    """Of a mask over a window of the sheet, leaving out its outline and the leaders; None if unclear."""
    rim = int(work.scale.thick) + 1 | 1
    inside = cv2.erode(inside, np.ones((rim + 2, rim + 2), np.uint8))
    for leader in work.board.accepted(Leader):
        path = np.rint(np.subtract(leader.path, (columns.start, rows.start))).astype(np.int32)
        cv2.polylines(inside, [path], False, (0,), int(work.scale.thin) + 3)
        if not leader.shared and leader.end != "arrow":
            cv2.circle(inside, path[-1].tolist(), int(0.6 * leader.mark.size) + 2, (0,), -1)
    seen = inside.view(bool)
    if seen.sum() < 2 * rim**2:
        return None
    inked = work.ink.mask[rows, columns][seen].mean()
    grey = work.ink.darkness[rows, columns]
    dx, dy = (cv2.Sobel(grey, cv2.CV_32F, *order)[seen] for order in ((1, 0), (0, 1)))
    one_way = abs(2 * (dx * dy).sum()) / max((dx * dx + dy * dy).sum(), 1)
    if inked > _FULL:
        return "solid"
    if inked < _EMPTY:
        return "blank"
    return "hatched" if one_way > _ONE_WAY else "crossed" if inked > 0.3 else None
