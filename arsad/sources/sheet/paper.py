"""Whether a page looks like marks on paper at all."""

from __future__ import annotations

import math

import cv2
import numpy as np

from arsad.engine.repertoire import posts
from arsad.sources.sheet.hypotheses import Page, Paper
from arsad.sources.sheet.workspace import Workspace

_PIXELS = 1e6
_CELLS = 24  # across and down
_STROKE_WINDOW = np.ones((15, 15), np.uint8)


@posts(Paper)
def survey_paper(work: Workspace, page: Page) -> None:
    grey = work.picture.grey
    if (step := math.ceil(math.sqrt(grey.size / _PIXELS))) > 1 and min(grey.shape) > step:
        grey = cv2.resize(grey, None, fx=1 / step, fy=1 / step, interpolation=cv2.INTER_AREA)
    ground = cv2.morphologyEx(grey, cv2.MORPH_CLOSE, _STROKE_WINDOW)
    strokes = cv2.subtract(ground, grey)
    marks = (strokes > 0.3 * max(float(np.percentile(strokes[::2, ::2], 99.8)), 20)).astype(np.float32)
    clear = float((cv2.resize(marks, (_CELLS, _CELLS), interpolation=cv2.INTER_AREA) < 0.02).mean())
    # What is left when the strokes are taken away is even on paper, and in a photograph is not.
    shaded = float((cv2.absdiff(ground, cv2.blur(ground, (41, 41))) > 8).mean())
    work.board.post(
        Paper(clear=clear, marked=float(marks.mean()), shaded=shaded),
        f"{clear:.0%} of the page is clear, and {shaded:.0%} unevenly shaded",
        rests_on=[page],
    )
