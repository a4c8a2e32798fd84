"""Whether a page looks like marks on paper at all, and whether its areas are filled."""

from __future__ import annotations

import math
from functools import reduce

import cv2
import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import Array
from arsad.imaging.bands import find_bands, without_bands
from arsad.imaging.fills import without_fills
from arsad.sources.sheet.hypotheses import Bands, Fills, Page, Paper, Unfilled
from arsad.sources.sheet.workspace import Workspace

_PIXELS = 1e6
_CELLS = 24  # across and down
_WHITE, _BRIGHT, _BLACK, _EVEN = 235, 200, 60, 8  # grey levels
_STROKE_WINDOW = np.ones((15, 15), np.uint8)


@posts(Paper)
def survey_paper(work: Workspace, page: Page) -> None:
    grey = _reduced(work.grey)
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


@posts(Fills)
def find_fills(work: Workspace, page: Page) -> None:
    picture, square = work.picture, np.ones((7, 7), np.uint8)
    pixels = _reduced(picture.grey if picture.colours is None else picture.colours)
    ground = cv2.morphologyEx(pixels, cv2.MORPH_CLOSE, square)
    even = reduce(np.maximum, cv2.split(cv2.morphologyEx(ground, cv2.MORPH_GRADIENT, square))) < _EVEN
    darkest, brightest = (reduce(each, cv2.split(ground)) for each in (np.minimum, np.maximum))
    white = darkest > _WHITE
    share = float((even & (darkest < _WHITE - 10) & (brightest > _BLACK)).mean())
    says = f"even colour or grey on {share:.0%} of the page"
    bright = float((even & (brightest > _BRIGHT) & (brightest - darkest > _BLACK)).mean())
    work.board.post(Fills(share=share, white=float(white.mean()), bright=bright), says, rests_on=[page])


@posts(Unfilled)
def lift_fills(work: Workspace, fills: Fills) -> None:
    grey = without_fills(work.picture.grey if work.picture.colours is None else work.picture.colours)
    work.board.post(Unfilled(grey=grey), "the page's lines, without the fills under them", rests_on=[fills])


@posts(Bands)
def look_for_bands(work: Workspace, page: Page) -> None:
    if bands := find_bands(work.picture.grey):
        work.board.post(
            Bands(count=len(bands), places=bands),
            f"{len(bands)} shaded bands with lettering",
            rests_on=[page],
        )


@posts(Unfilled)
def lift_bands(work: Workspace, bands: Bands) -> None:
    grey = without_bands(work.grey, work.picture.grey, bands.places)
    work.board.post(
        Unfilled(grey=grey), "the page, with the lettering of its bands black on white", rests_on=[bands]
    )


def _reduced(pixels: Array) -> Array:
    height, width = pixels.shape[:2]
    if (step := math.ceil(math.sqrt(height * width / _PIXELS))) > 1 and min(height, width) > step:
        return cv2.resize(pixels, None, fx=1 / step, fy=1 / step, interpolation=cv2.INTER_AREA)
    return pixels
