"""The ink that no line or arc explains: solid areas, and small or crooked strokes."""

from __future__ import annotations

from collections.abc import Iterator

import cv2
import numpy as np
import scipy

from arsad.geometry import Array, Box, runs, sample
from arsad.imaging.bilevel import skeleton_of
from arsad.imaging.chains import trace
from arsad.imaging.components import label
from arsad.sources.lines.curves import simplified
from arsad.sources.lines.stroke import pairs_of, places_of
from arsad.sources.sheet.primitives.pieces import Pieces


def find_solids(mask: Array, drawn: Array, thin: float) -> Iterator[list[Array]]:
    """The rings round each area that is wider than a line, where the strokes in `drawn` leave some of it."""
    side = round(1.6 * thin + 1.5) | 1
    disc = cv2.getStructuringElement(cv2.MORPH_ELLIPSE, (side, side))
    stout: Array = cv2.morphologyEx(mask, cv2.MORPH_OPEN, disc)
    left = cv2.morphologyEx(
        stout & (1 - drawn), cv2.MORPH_OPEN, np.ones((max(2, round(0.7 * thin)),) * 2, np.uint8)
    )
    return _outlines(cv2.dilate(left, disc, iterations=2) & stout)


def find_blots(mask: Array, drawn: Array, thin: float) -> Iterator[list[Array]]:
    """The rings round whatever is still left, such as a tangle too dense to have a skeleton."""
    square = np.ones((3, 3), np.uint8)
    labels, blobs, _ = label(mask & (1 - cv2.dilate(drawn, square)), connectivity=8)
    large = blobs[:, 4] > thin**2 + 2
    large[0] = False
    return _outlines(
        cv2.morphologyEx(cv2.dilate(large[labels].view(np.uint8), square) & mask, cv2.MORPH_CLOSE, square)
    )


def _outlines(solid: Array) -> Iterator[list[Array]]:
    contours, family = cv2.findContours(solid, cv2.RETR_CCOMP, cv2.CHAIN_APPROX_NONE)
    rings: dict[int, list[Array]] = {}
    for index, (contour, (*_, parent)) in enumerate(
        zip(contours, family[0] if contours else (), strict=True)
    ):
        if len(ring := cv2.approxPolyDP(contour, 0.7, True)[:, 0]) > 2 and (parent < 0 or parent in rings):
            rings.setdefault(index if parent < 0 else parent, []).append(places_of(ring.astype(float)))
    yield from rings.values()


def find_scraps(pieces: Pieces, mask: Array, drawn: Array, reach: int) -> Iterator[Array]:
    """Stretches of the skeleton that are not drawn yet, each led `reach` pixels into what is."""
    if not len(pieces):
        return
    left = sample(mask & (1 - drawn), *pieces.points.T) > 0
    stops = pieces.last[np.r_[np.diff(pieces.chain) != 0, True]] + 1
    for first, last in zip(np.r_[0, stops[:-1]].tolist(), stops.tolist(), strict=True):
        for start, stop in runs(left[first:last]) if left[first:last].sum() > 1 else ():
            if stop - start > 1:
                places = places_of(pieces.points[first:last][max(start - reach, 0) : stop + reach])
                yield simplified(
                    np.r_[places[0], scipy.ndimage.gaussian_filter1d(places, 1)[1:-1], places[-1]], 0.6
                )


def middle_lines(ink: Array, thick: float) -> Iterator[Array]:
    """The skeleton of a few letters. A point becomes a very short stroke."""
    padded = np.pad(ink, 2)
    skeleton = skeleton_of(padded, max_width=3 * thick + 4)
    paths = [path for *_, path in trace(skeleton).edges(data="path") if len(path) > 1]
    yield from (simplified(places_of(path - 2.5), 0.5) for path in paths)
    _, labels, _, middles = cv2.connectedComponentsWithStats(padded)
    traced = {int(each) for path in paths for each in sample(labels, *(path - 0.5).T)}
    for blob in set(range(1, len(middles))) - traced:
        yield places_of(middles[blob] - np.array([(2.5, 2), (1.5, 2)]))


def leftover_places(left: Array, thin: float, text_height: float) -> list[Box]:
    """Boxes round the ink that is left, but for specks and ragged edges."""
    reach = round(text_height / 2) | 1
    labels, blobs, _ = label(cv2.dilate(left, np.ones((reach, reach), np.uint8)), connectivity=8)
    inked = np.bincount(labels[left > 0], minlength=len(blobs))
    boxes = np.hstack([blobs[:, :2], blobs[:, :2] + blobs[:, 2:4]])[1:][inked[1:] > 0.6 * thin * text_height]
    return [tuple(each) for each in boxes.tolist()]


def fill(canvas: Array, rings: list[Array]) -> None:
    cv2.fillPoly(canvas, [np.rint(pairs_of(ring)).astype(np.int32) for ring in rings], (1,))
