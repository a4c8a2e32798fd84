"""Looks closely for a bubble at each pin of a symbol. The smallest are too fine for the classifiers."""

from __future__ import annotations

import cv2
import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import Array, grown
from arsad.sources.circuit.diagram import UNIT
from arsad.sources.circuit.hypotheses import Bubble, Diagram, Fit
from arsad.sources.sheet.workspace import Workspace

_REACH = 0.45 * UNIT  # from the pin, every way
_SIDE = 160  # pixels of the close-up
_LEVELS = np.arange(0.25, 0.8, 0.1)  # of the darkest ink there; a small hole is never quite white
_SMALLEST, _LARGEST = 0.018 * UNIT, 0.42 * UNIT  # across
_OFF_AXIS, _ALONG = 0.12 * UNIT, 0.3 * UNIT


@posts(Bubble)
def find_bubbles(work: Workspace, fit: Fit) -> None:
    diagram, segment = work.latest(Diagram).canvas, fit.segment
    for lead in fit.figure.leads:
        box = grown((*lead.at, *lead.at), _REACH)
        if len(lead.pin.points) > 1 or not lead.pin.count[0] or min(box) < 0:
            continue
        for middle, across in _holes(diagram.cut(box)):
            if abs(middle @ lead.way) < _ALONG and abs(middle @ (lead.way[::-1] * (1, -1))) < _OFF_AXIS:
                at = lead.at + middle
                work.board.post(
                    Bubble(segment=segment, pin=lead.pin.name, size=across / UNIT),
                    f"a bubble stands at pin {lead.pin.name}",
                    rests_on=[segment],
                    box=grown((*at, *at), across / 2),
                    key=(segment, lead.pin.name),
                )


def _holes(cut: Array) -> list[tuple[Array, float]]:
    """Round patches of paper that ink encloses: each one's offset from the middle, and its width."""
    if not cut.size:
        return []
    close, pixel, holes = (
        cv2.resize(cut, (_SIDE, _SIDE), interpolation=cv2.INTER_CUBIC),
        2 * _REACH / _SIDE,
        [],
    )
    for level in _LEVELS:
        paper = (close < level * close.max()).view(np.uint8)
        _, _, blobs, middles = cv2.connectedComponentsWithStats(paper, connectivity=4)
        for (x, y, width, height, area), middle in zip(blobs[1:], middles[1:], strict=True):
            enclosed = min(x, y) > 0 and max(x + width, y + height) < _SIDE
            rounded = max(width, height) < 1.5 * min(width, height) and area > 0.6 * width * height
            if enclosed and rounded and _SMALLEST < width * pixel < _LARGEST:
                holes.append(((middle - _SIDE / 2) * pixel, float(width * pixel)))
    return holes
