"""Runs the mark spotter, a small network that `training/assembly` makes, over the whole sheet."""

from __future__ import annotations

import math
from collections.abc import Iterator

import cv2
import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import Array, Box, area, bounds, shared_area
from arsad.networks import ask, network, sigmoid
from arsad.sources.assembly.marks.hypotheses import Glimpse
from arsad.sources.assembly.marks.planes import CELL, KIND, OFFSET, SIZE, SIZES
from arsad.sources.sheet.hypotheses import Lettering
from arsad.sources.sheet.workspace import Workspace

_USUAL_TEXT = 14, 6.5  # pixels, in each of two looks
_LEAST_SIDE = (
    1100  # pixels: on a sheet with little lettering, what seems its usual height may be far too large
)
_MOST_PIXELS, _STRIP, _OVERLAP = 6e6, 640, 64
_WORTH_POSTING = 0.06


@posts(Glimpse)
def spot_marks(work: Workspace, lettering: Lettering) -> None:
    darkness, found = work.ink.darkness, list[tuple[float, str, Box]]()
    zoom = max(_USUAL_TEXT[0] / work.scale.text_height, _LEAST_SIDE / max(darkness.shape))
    zoom = min(zoom, math.sqrt(_MOST_PIXELS / darkness.size), 1.5)
    for usual in _USUAL_TEXT:
        size = [max(1, round(side * zoom * usual / _USUAL_TEXT[0])) for side in work.ink.darkness.shape[::-1]]
        darkness = cv2.resize(darkness, size, interpolation=cv2.INTER_AREA)
        found += _marks(darkness, np.divide(work.ink.darkness.shape[::-1], size))
    kept: list[Box] = []
    for likelihood, kind, box in sorted(found, reverse=True):
        if not any(shared_area(box, other) > 0.5 * min(area(box), area(other)) for other in kept):
            kept.append(box)
            says = f"the spotter sees a {kind.replace('-', ' ')} mark"
            work.board.post(Glimpse(kind=kind), says, rests_on=[lettering], grade=likelihood, box=box)


def _marks(darkness: Array, scales: Array) -> Iterator[tuple[float, str, Box]]:
    darkness = np.pad(darkness, [(0, -side % 16) for side in darkness.shape])
    for top in range(0, len(darkness), _STRIP):  # in strips, which bounds the memory
        first = max(top - _OVERLAP, 0)
        strip = darkness[first : top + _STRIP + _OVERLAP] / np.float32(255)
        planes = ask(network("assembly", "mark-spotter"), {"darkness": strip[None, None]})[0][0]
        heat = sigmoid(planes[KIND].max(axis=0))
        for row, column in np.argwhere((heat == cv2.dilate(heat, np.ones((3, 3)))) & (heat > _WORTH_POSTING)):
            own = planes[:, row, column]
            middle = (np.array([column, row]) + 0.5 + own[OFFSET]) * CELL + (0, first)
            if top <= middle[1] < top + _STRIP:
                corners = middle + np.outer((-0.5, 0.5), np.exp(own[SIZE]) * CELL)
                yield float(heat[row, column]), list(SIZES)[own[KIND].argmax()], bounds(corners * scales)
