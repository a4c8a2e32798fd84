"""Tells words from line work."""

from __future__ import annotations

import cv2
import numpy as np
import scipy

from arsad.engine.repertoire import posts
from arsad.geometry import Array, Box, grown, runs, window
from arsad.imaging.components import label
from arsad.sources.circuit.diagram import UNIT, Thinned, layers_of
from arsad.sources.circuit.hypotheses import Graphics, Script, Strokes
from arsad.sources.sheet.workspace import Workspace

_LARGEST_LETTER = 1.1 * UNIT
_USUAL_LETTER = 0.4 * UNIT
_LOWEST_LINE = 0.18 * UNIT
_LEAST_WORD = 0.02 * UNIT**2  # the area of its core
_CORE_MARGIN = 0.28  # of the core's height: the locator marks only the middle of a word


@posts(Graphics, Script)
def remove_text(work: Workspace, strokes: Strokes) -> None:
    """Posts the line work alone, and the words' boxes with it."""
    mask, layers = strokes.pixels.mask, layers_of(work)
    labels, blobs, _ = label(mask, connectivity=8)
    small = blobs[:, 2:4].max(axis=1) < _LARGEST_LETTER
    small[0] = False
    if layers:
        words = [
            _word_box(*found)
            for found in _regions(layers.marks["words"] > 0.45, 2)
            if _area(*found) > _LEAST_WORD
        ]
        words = [line for box in words for line in _lines(_fitted(box, labels, blobs), mask)]
        worded = np.zeros_like(mask)
        for box in words:
            worded[window(box, mask.shape)] = 1
        inside = np.bincount(labels[(worded & mask).view(bool)], minlength=len(blobs))
        letters = inside > 0.6 * blobs[:, 4]
        letters[0] = False
    else:
        letters = _letters_by_size(blobs, small)
        smeared = cv2.dilate(letters[labels].view(np.uint8), np.ones((3, round(0.3 * UNIT)), np.uint8))
        words = [(x.start, y.start, x.stop, y.stop) for y, x in _regions(smeared.view(bool), 1)]
    height = float(np.median(blobs[letters, 3])) if letters.any() else _USUAL_LETTER
    kept = (~letters)[labels].view(np.uint8)
    graphics = Thinned(mask & kept, strokes.pixels.skeleton & kept, strokes.pixels.width)
    ground = work.board.post(
        Graphics(text_height=height / UNIT, pixels=graphics),
        f"the line work, without {len(words)} words",
        rests_on=[strokes],
    )
    work.board.post(Script(boxes=words), f"{len(words)} words", rests_on=[ground])


def _fitted(box: Box, labels: Array, blobs: Array) -> Box:
    """As long as the box or its letters, and as high as the letters alone."""
    inside = np.bincount(labels[window(box, labels.shape)].ravel(), minlength=len(blobs))
    x, y, width, height, _ = blobs[1:][inside[1:] > 0.6 * blobs[1:, 4]].T
    if inside[1:].sum() > 1.3 * inside[1:][inside[1:] > 0.6 * blobs[1:, 4]].sum() or not len(x):
        return box  # some of its letters touch the line work
    letters = grown((x.min(), y.min(), (x + width).max(), (y + height).max()), 1)
    return min(letters[0], box[0]), letters[1], max(letters[2], box[2]), letters[3]


def _lines(box: Box, mask: Array) -> list[Box]:
    """Parts words that stand one above the other, as a name above its value."""
    rows, columns = window(box, mask.shape)
    lines = []
    for top, bottom in runs(mask[rows, columns].any(axis=1)) + rows.start:
        inked = np.flatnonzero(mask[top:bottom, columns].any(axis=0)) + columns.start
        if bottom - top > _LOWEST_LINE:
            lines.append(grown((inked[0], top, inked[-1] + 1, bottom), 1))
    wide = all(x1 - x0 > y1 - y0 for x0, y0, x1, y1 in lines)
    return lines if len(lines) == 2 and wide else [box]


def _letters_by_size(blobs: Array, small: Array) -> Array:
    """De et al.: pieces of about the median size are letters. Bars are kept, as they may be a ground's."""
    shaped = small & (blobs[:, 2:4].min(axis=1) > 0.2 * blobs[:, 2:4].max(axis=1))
    return shaped & (blobs[:, 3] < 2 * np.median(blobs[shaped, 3])) if shaped.any() else shaped


def _regions(mask: Array, scale: int) -> list[tuple[slice, ...]]:
    found = filter(None, scipy.ndimage.find_objects(cv2.connectedComponents(mask.view(np.uint8))[1]))
    return [tuple(slice(span.start * scale, span.stop * scale) for span in spans) for spans in found]


def _area(rows: slice, columns: slice) -> int:
    return (rows.stop - rows.start) * (columns.stop - columns.start)


def _word_box(rows: slice, columns: slice) -> Box:
    thickness = min(rows.stop - rows.start, columns.stop - columns.start)
    return grown((columns.start, rows.start, columns.stop, rows.stop), _CORE_MARGIN * thickness + 0.5)
