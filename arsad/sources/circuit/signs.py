"""Reads the plus and the minus at an amplifier's inputs. They are too small to settle its pose."""

from __future__ import annotations

import cv2
import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import Array
from arsad.sources.circuit.diagram import Canvas
from arsad.sources.circuit.hypotheses import Component, Diagram, Signs
from arsad.sources.circuit.structure import figure_for
from arsad.sources.sheet.workspace import Workspace

_SIDE = 48  # pixels of a close-up, which reaches from one input to the other
_INKED = 0.4  # of its darkest


@posts(Signs)
def read_signs(work: Workspace, component: Component) -> None:
    figure, canvas = figure_for(work, component), work.latest(Diagram).canvas
    leads = {lead.pin.name: lead for lead in figure.leads} if figure else {}
    if {"in+", "in-"} <= leads.keys():
        plus, minus = leads["in+"], leads["in-"]
        reach = float(np.hypot(*(plus.at - minus.at)))
        lead = _sign(canvas, plus.at, -plus.way, reach) - _sign(canvas, minus.at, -minus.way, reach)
        signs = Signs(
            component=component, read="as drawn" if lead > 0 else "swapped" if lead < 0 else "illegible"
        )
        work.board.post(
            signs, f"the signs at its inputs are {signs.read}", rests_on=[component], box=component.box
        )


def _sign(canvas: Canvas, at: Array, inward: Array, reach: float) -> int:
    """1 for a plus, -1 for a minus and 0 for neither; of the small marks nearest the pin."""
    frame = np.column_stack([inward, inward[::-1] * (1, -1)]) * 1.3 * reach / _SIDE
    matrix = np.column_stack([frame, at - frame @ (_SIDE * 0.35, _SIDE / 2)]) * canvas.fine_scale
    close = cv2.warpAffine(canvas.fine, matrix, (_SIDE, _SIDE), flags=cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP)
    _, labels, blobs, middles = cv2.connectedComponentsWithStats(
        (close > _INKED * close.max()).view(np.uint8)
    )
    for blob in np.argsort(np.hypot(*(middles[1:] - (_SIDE * 0.55, _SIDE / 2)).T)) + 1:
        x, y, width, height, _ = blobs[blob]
        if min(x, y) > 0 and max(x + width, y + height) < _SIDE and 4 < max(width, height) < 0.55 * _SIDE:
            own = labels[y : y + height, x : x + width] == blob
            if max(width, height) > 1.9 * min(width, height):
                return -1
            corners = own[[0, 0, -1, -1], [0, -1, 0, -1]].sum()
            if corners <= 1 and own.mean() < 0.75 and own[height // 2, width // 2]:
                return 1
    return 0
