"""Runs the number spotter, a small network that `training/assembly` makes, over the whole sheet.

It sees short words wherever they stand, touching lines or not, and how far each is set like an item number.
"""

from __future__ import annotations

import math
from collections.abc import Iterator

import cv2
import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import Array, Box, area, centre, contains, shared_area
from arsad.networks import ask, network, sigmoid, softmax
from arsad.sources.assembly.callouts.hypotheses import Spot, Spotting
from arsad.sources.assembly.callouts.planes import (
    CELL,
    HIGHEST,
    LOWEST,
    OFFSET,
    REACH,
    SETTING,
    SETTINGS,
    SIZE,
    WORD,
)
from arsad.sources.sheet.hypotheses import Lettering, Table, TitleBlock
from arsad.sources.sheet.workspace import Workspace

_USUAL_TEXT = 13, 6  # pixels, in each of two looks: item numbers are up to four times as high as other text
_MOST_PIXELS, _STRIP, _OVERLAP = 6e6, 512, 64
_WORTH_POSTING = 0.2
_BEST_HEIGHT = math.sqrt(LOWEST * HIGHEST)
_SAYS = {"bare": "standing free", "shelf": "on a shelf", "balloon": "in a balloon", "underline": "underlined"}


@posts(Spot, Spotting)
def spot_numbers(work: Workspace, lettering: Lettering) -> None:
    board, darkness = work.board, work.ink.darkness
    zoom = min(_USUAL_TEXT[0] / work.scale.text_height, math.sqrt(_MOST_PIXELS / darkness.size), 1.5)
    found: list[tuple[float, float, Box, Array]] = []
    for usual in _USUAL_TEXT:
        size = [max(1, round(side * zoom * usual / _USUAL_TEXT[0])) for side in work.ink.darkness.shape[::-1]]
        darkness = cv2.resize(darkness, size, interpolation=cv2.INTER_AREA)
        found += _words(darkness, work.ink.darkness.shape[1] / size[0], work.ink.darkness.shape[0] / size[1])
    taken = [each.box for each in (*board.accepted(Table), *board.standing(TitleBlock))]
    spotting = board.post(Spotting(), "the sheet as the number spotter sees it", rests_on=[lettering])
    kept: list[Box] = []
    for _, likelihood, box, planes in sorted(found, key=lambda each: -each[0]):
        if any(shared_area(box, other) > 0.5 * min(area(box), area(other)) for other in kept):
            continue
        kept.append(box)
        settings = softmax(planes[SETTING])
        setting = SETTINGS[1 + int(settings[1:].argmax())]
        if not any(contains(each, centre(box)) for each in taken):
            board.post(
                Spot(item=float(1 - settings[0]), setting=setting, reach=float(planes[REACH])),
                f"the spotter sees an item number {_SAYS[setting]}"
                if settings[0] < 0.5
                else "the spotter sees a word that is no item number",
                rests_on=[spotting],
                grade=likelihood,
                box=box,
            )


def _words(darkness: Array, across: float, down: float) -> Iterator[tuple[float, float, Box, Array]]:
    """For each: its rank among those at one place, its likelihood, its box on the sheet, and its planes."""
    darkness = np.pad(darkness, [(0, -side % 16) for side in darkness.shape])
    for top in range(0, len(darkness), _STRIP):  # in strips, which bounds the memory
        first = max(top - _OVERLAP, 0)
        strip = darkness[first : top + _STRIP + _OVERLAP] / np.float32(255)
        planes = ask(network("assembly", "number-spotter"), {"darkness": strip[None, None]})[0][0]
        heat = sigmoid(planes[WORD])
        for row, column in np.argwhere((heat == cv2.dilate(heat, np.ones((3, 3)))) & (heat > _WORTH_POSTING)):
            own = planes[:, row, column]
            x, y = (np.array([column, row]) + 0.5 + own[OFFSET]) * CELL + (0, first)
            width, height = np.exp(own[SIZE]) * CELL
            if top <= y < top + _STRIP:
                box = (
                    (x - width / 2) * across,
                    (y - height / 2) * down,
                    (x + width / 2) * across,
                    (y + height / 2) * down,
                )
                likelihood = float(heat[row, column])
                yield likelihood - 0.3 * abs(math.log(height / _BEST_HEIGHT)), likelihood, box, own
