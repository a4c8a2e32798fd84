"""Chips, which may be far larger than anything that the locator takes in at once."""

from __future__ import annotations

import cv2
import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import Array, Box, area, centre, contains, grown, runs, shared_area, window
from arsad.sources.circuit.diagram import UNIT, layers_of
from arsad.sources.circuit.hypotheses import Graphics, Segment
from arsad.sources.circuit.segments import post_segment
from arsad.sources.sheet.workspace import Workspace

_NARROWEST, _SHORTEST = 0.9 * UNIT, 2 * UNIT
_INKED, _FULL = 0.97, 0.8  # of each side; of the box
_FEWEST_PINS = 3
_SURE = 0.6  # strength of a spot


@posts(Segment)
def find_boxes(work: Workspace, graphics: Graphics) -> None:
    """Closed rectangles with plain corners, and wires that leave them. No wire makes such a loop."""
    mask, layers, pen = graphics.pixels.mask, layers_of(work), round(graphics.pixels.width) + 2
    outlines, nesting = cv2.findContours(mask, cv2.RETR_CCOMP, cv2.CHAIN_APPROX_SIMPLE)
    for hollow, (*_, parent) in zip(outlines, nesting[0] if outlines else (), strict=True):
        x, y, width, height = cv2.boundingRect(hollow)
        box = x, y, x + width, y + height
        if parent < 0 or min(width, height) < _NARROWEST or max(width, height) < _SHORTEST:
            continue
        others = (
            e.box
            for e in (layers.spots if layers else ())
            if e.strength > _SURE and area(e.box) < 0.3 * area(box)
        )
        holds_a_symbol = any(contains(grown(box, pen), centre(e)) and area(e) > 0.3 * UNIT**2 for e in others)
        if (
            cv2.contourArea(hollow) > _FULL * width * height
            and not holds_a_symbol
            and _pins(mask, box, pen) >= _FEWEST_PINS
        ):
            post_segment(work, graphics, grown(box, pen / 2 - 1), "box", 0.9)


def _pins(mask: Array, box: Box, pen: int) -> int:
    """None, unless its four sides are drawn and end at the corners."""
    margin = pen + round(0.2 * UNIT)
    outer = grown(box, margin)
    if shared_area(outer, (0, 0, mask.shape[1], len(mask))) < area(outer):
        return 0
    count = 0
    for side in (np.rot90(mask[window(outer, mask.shape)], turn) for turn in range(4)):
        leaving = np.asarray(side[: margin - pen].all(axis=0))
        drawn = side[margin - pen : margin + 2, margin:-margin].any(axis=0).mean() > _INKED
        if not drawn or leaving[margin - pen : margin + 1].any() or leaving[-margin - 1 : pen - margin].any():
            return 0
        count += len(runs(leaving))
    return count
