"""The sheet's own dot or arrowhead, learnt from its clear leaders and laid over the unclear ones.

One drafter, or one CAD program, draws them all alike. A stencil finds a mark that is half sunk in other
ink, because every pixel of the stencil must be inked even there.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import cv2
import numpy as np

from arsad.geometry import Array
from arsad.sources.assembly.callouts.hypotheses import EndShape
from arsad.sources.assembly.leaders.ends import Approach, End

_MIN_COVERAGE = 0.86
_MIN_AREA = 6  # pixels of the mark outside the leader's own width


@dataclass(frozen=True)
class Stencil:
    shape: EndShape
    size: float
    mark: Array  # weights, summing to 1, of the pixels that must be ink
    halo: Array  # and of those round it, which are paper unless something else is drawn there
    tip: int  # the row of the leader's tip

    def find(self, approach: Approach) -> list[End]:
        rows, half = len(self.mark), self.mark.shape[1] // 2
        area = _patch(approach, -self.tip, approach.stop + int(0.3 * approach.height) + rows, half + 1)
        coverage, halo = (
            cv2.matchTemplate(area, weights, cv2.TM_CCORR) for weights in (self.mark, self.halo)
        )
        fits = np.where(coverage >= _MIN_COVERAGE, coverage**3 * (1 - 0.65 * halo), 0).max(axis=1)
        fits[: max(0, int(0.35 * approach.height) - approach.first)] = 0
        ends: list[End] = []
        while len(ends) < 2 and fits.max() > 0:
            index = int(fits.argmax())
            ends.append(End(self.shape, approach.first + index, float(fits[index]), self.size))
            fits[max(0, index - int(self.size)) : index + int(self.size) + 1] = 0
        return ends


def learn_stencil(examples: Sequence[tuple[Approach, End]]) -> Stencil | None:
    """What most of the examples, best first, have in common."""
    shape, size = examples[0][1].shape, float(np.median([end.size for _, end in examples]))
    arrow = shape == "arrow"
    back, ahead, half = (int(share * size) + 5 for share in ((1.5, 0.0, 0.5) if arrow else (0.8, 0.8, 0.8)))
    play = int(0.4 * size) if arrow else 1
    patches = [
        _patch(approach, end.index - approach.first - back - play, back + ahead + 2 * play, half)
        for approach, end in examples
    ]
    common = np.mean([patch[play:-play] for patch in patches], axis=0)
    for _ in range(2):
        shifts = [int(cv2.matchTemplate(patch, common, cv2.TM_SQDIFF).argmin()) for patch in patches]
        common = np.mean(
            [patch[s : s + back + ahead] for patch, s in zip(patches, shifts, strict=True)], axis=0
        )
    common = (common + common[:, ::-1]) / 2
    tip = int(np.clip(back + play - np.median(shifts), 1, back + ahead - 1))
    width = float(np.median([approach.width for approach, _ in examples]))
    off_line = np.abs(np.arange(2 * half + 1) - half) > width / 2
    mark, likely = (common >= 0.75) & off_line, (common >= 0.4).astype(np.uint8)
    halo = (cv2.dilate(likely, np.ones((7, 7), np.uint8)) > 0) & (common < 0.4)
    if arrow:  # the edge that an arrowhead touches is no part of it
        mark[max(0, tip - int(0.25 * size)) :] = halo[max(0, tip - int(0.25 * size)) :] = False
    else:
        mark[tip:] |= common[tip:] >= 0.75
    halo[: max(0, int(np.argmax(mark.any(axis=1))) - 5)] = False
    if (mark & off_line).sum() < _MIN_AREA or not halo.any():
        return None
    return Stencil(
        shape, size, (mark / mark.sum()).astype(np.float32), (halo / halo.sum()).astype(np.float32), tip
    )


def _patch(approach: Approach, top: int, rows: int, half: int) -> Array:
    shift = np.array([[1, 0, half - approach.middle], [0, 1, -top]], float)
    return cv2.warpAffine(approach.inked, shift, (2 * half + 1, rows), flags=cv2.INTER_NEAREST).astype(
        np.float32
    )
