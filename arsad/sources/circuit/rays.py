"""Looks beside a diode for an LED's two arrows, which often stand too far off to be in its box."""

from __future__ import annotations

from itertools import combinations

import cv2
import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import Box, box_gap, centre, contains, grown, longer_side, union, window
from arsad.sources.circuit.classify import rank
from arsad.sources.circuit.diagram import UNIT, layers_of
from arsad.sources.circuit.hypotheses import Component, Diagram, Rays, Strokes
from arsad.sources.sheet.workspace import Workspace

_REACH, _NEAR = 1.5, 0.7  # sizes of the diode
_MOST_MARKS = 5
_LETTERING = 0.8  # how surely the locator sees a word


@posts(Rays)
def find_rays(work: Workspace, component: Component) -> None:
    """The diode is looked at again, together with one or two of the loose marks beside it."""
    symbols = list(work.knowledge.circuit_symbols.values())
    marks = _loose_marks(work, component.box)
    places = [*marks, *map(union, combinations(marks, 2))]
    if not places or not symbols:
        return
    canvas, segment = work.latest(Diagram).canvas, component.segment
    rankings = rank([canvas.patch(union([component.box, each])) for each in places], symbols)
    lit = [
        (ranking.matches[0].likeness, place)
        for ranking, place in zip(rankings, places, strict=True)
        if ranking.matches[0].examples[0][0].symbol.kind == "led"
    ]
    if lit:
        likeness, place = max(lit)
        says = f"with the marks beside it, its likeness to an LED is {likeness:.2f}"
        work.board.post(
            Rays(segment=segment, likeness=likeness), says, rests_on=[segment], box=place, key=segment
        )


def _loose_marks(work: Workspace, diode: Box) -> list[Box]:
    """The nearest first. They touch no wire, and are in no word."""
    mask, size = work.latest(Strokes).pixels.mask, max(longer_side(diode), 0.6 * UNIT)
    rows, columns = window(grown(diode, _REACH * size), mask.shape)
    marks, layers = list[Box](), layers_of(work)
    for x, y, width, height, _ in cv2.connectedComponentsWithStats(mask[rows, columns])[2][1:].tolist():
        box = (x + columns.start, y + rows.start, x + width + columns.start, y + height + rows.start)
        free = min(x, y) > 0 and box[2] < columns.stop and box[3] < rows.stop
        worded = bool(layers and layers.near("words", np.array(centre(box)), 2) > _LETTERING)
        free = free and not worded and not contains(diode, centre(box))
        if free and 0.2 * size < longer_side(box) and box_gap(box, diode) < _NEAR * size:
            marks.append(box)
    return sorted(marks, key=lambda each: box_gap(each, diode))[:_MOST_MARKS]
