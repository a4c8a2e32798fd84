"""Posts a word with the measurements by which rules tell lettering from scraps of line work."""

from __future__ import annotations

import cv2
import numpy as np

from arsad.engine.blackboard import Hypothesis
from arsad.geometry import Array, Box, area, centre, contains, grown, iou, shared_area, window
from arsad.sources.assembly.callouts.hypotheses import Spot, Word
from arsad.sources.sheet.hypotheses import Border, Table, TitleBlock
from arsad.sources.sheet.text.words import WordCut
from arsad.sources.sheet.workspace import Workspace

_SAME_WORD = 0.45  # overlap
_SURE_SPOT = 0.6  # the spotter is seldom surer of a word's very middle


def post_word(
    work: Workspace,
    ground: Hypothesis,
    word: WordCut,
    crop: Array,
    clutter: float,
    *,
    seat: int | None = None,
    recut: bool = False,
) -> Word:
    """Cuts of the same lettering share a `seat`."""
    board, middle = work.board, centre(word.box)
    spot = max(board.standing(Spot), key=lambda each: iou(each.box, word.box), default=None)
    if spot and shared_area(spot.box, word.box) > 0.6 * min(area(word.box), area(spot.box)):
        seat = spot.order
    spot = spot if spot and iou(spot.box, word.box) > _SAME_WORD else None
    covered = shared_area(spot.box, word.box) / area(spot.box) if spot else 1.0
    around = work.ink.labels[window(grown(word.box, 3 * word.height), work.ink.mask.shape)][::2, ::2]
    return board.post(
        Word(
            seat=len(board.hypotheses) if seat is None else seat,
            recut=recut,
            spot=spot,
            covered=covered,
            item_like=spot.item * min(1, board.grade(spot) / _SURE_SPOT) if spot else 0.0,
            by_the_drawing=bool(
                (work.ink.blobs[around[around > 0], 2:4].min(axis=1) > 2 * word.height).any()
            ),
            height=_figure_height(word, crop) / work.scale.text_height,
            aspect=(word.box[2] - word.box[0]) / word.height,
            glyphs=word.glyphs,
            plain_strokes=_plain_strokes(crop),
            in_line=_in_line(work.ink.mask, word.box),
            clutter=clutter,
            crowding=crowding(work.ink.mask, word.box),
            touches_lines=word.freed,
            in_phrase=word.in_phrase,
            in_table=any(
                contains(h.box, middle) for h in (*board.standing(Table), *board.standing(TitleBlock))
            ),
            in_margin=any(not contains(frame.box, middle) for frame in board.standing(Border)),
            crop=crop,
        ),
        f"a short word, {word.height / work.ink.zoom:.0f} px high",
        rests_on=[ground],
        box=word.box,
    )


def _figure_height(word: WordCut, crop: Array) -> float:
    """A word that is long enough to hold brackets may be taller than its figures."""
    if word.box[2] - word.box[0] < 2.4 * word.height:
        return word.height
    heights = cv2.connectedComponentsWithStats((crop > 0.45 * crop.max()).view(np.uint8))[2][1:, 3]
    tall = heights[heights > 0.62 * word.height]
    return float(np.median(tall)) if len(tall) > 3 else word.height


def crowding(mask: Array, box: Box) -> float:
    """Length of all other strokes within a word's height of it, in such heights."""
    height = box[3] - box[1]
    around, own = (
        sum(
            np.count_nonzero(np.diff(mask[window(grown(box, margin), mask.shape)], axis=axis))
            for axis in (0, 1)
        )
        for margin in (height, 1)
    )
    return (around - own) / 2.5 / height  # a stroke has two edges, and a sloping one counts on both axes


def _plain_strokes(crop: Array) -> bool:
    """Whether every blob is one straight stroke, as dashes and hatch lines are and few digits."""
    count, labels = cv2.connectedComponents((crop > 0.45 * crop.max()).view(np.uint8))
    for label in range(1, count):
        pixels = np.argwhere(labels == label)
        if len(pixels) < 0.3 * len(crop):
            continue
        # The sides of the bar that has the same second moments; a true bar fills it.
        narrow, long = np.sqrt(12 * np.linalg.eigvalsh(np.cov(pixels.T, bias=True)) + 1)
        if len(pixels) < 0.84 * narrow * long or narrow > 0.35 * long:
            return False
    return True


def _in_line(mask: Array, box: Box) -> bool:
    """Whether a narrow mark goes on right above itself, as one dash of many does."""
    x0, y0, x1, y1 = box
    above = mask[window((x0 - 2, y0 - 0.7 * (y1 - y0), x1 + 2, y0 - 1), mask.shape)]
    return x1 - x0 < 0.3 * (y1 - y0) and bool(above.any(axis=1).sum() > 0.2 * (y1 - y0))
