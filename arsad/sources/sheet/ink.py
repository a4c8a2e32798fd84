"""Grey pixels become ink: flatten the light, binarise, remove specks."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import cv2
import numpy as np

from arsad.geometry import Array, Box, bounds
from arsad.imaging.components import label
from arsad.imaging.skew import turned_by

_PAPER_GRID = 256  # the paper's tone is estimated on a picture with this long side
_PAPER_WINDOW = 15  # cells of that grid: wider than any solid section
_FAINTEST_INK = 28  # grey levels below the paper; fainter marks are compression noise
_PALE = 250
_SHARP_EDGE = 1.3  # pixels from paper to full ink
_EDGE_SHARE = 0.45  # a stroke's edge lies at about half of its own darkness
_SPECK_AREA = 3  # pixels of the input


@dataclass(frozen=True)
class Ink:
    """`darkness` is 0 on paper; `mask` is 1 on ink. Both are `zoom` times the input's size, and upright."""

    darkness: Array
    mask: Array
    labels: Array
    blobs: Array  # for each label: x, y, width, height, area; label 0 is the paper
    floor: float
    zoom: float
    from_page: Array  # (2, 3): from the input's pixels to these

    def placed(self, points: Sequence[float] | Sequence[Sequence[float]] | Array) -> Array:
        return np.asarray(points) @ self.from_page[:, :2].T + self.from_page[:, 2]

    def as_on_the_page(self, shape: Sequence[int]) -> Array:
        """The mask turned back, at `zoom` times the page's `shape`."""
        if self.from_page[0, 0] == self.zoom:
            return self.mask
        matrix = self.from_page / (self.zoom, self.zoom, 1)
        size = [max(1, round(side * self.zoom)) for side in shape[::-1]]
        return cv2.warpAffine(self.mask, matrix, size, flags=cv2.WARP_INVERSE_MAP | cv2.INTER_NEAREST)

    def darkness_of(self, place: tuple[slice, slice], own: Array) -> Array:
        """In a window, that of the marks under `own` and of their pale edges."""
        return self.darkness[place] * cv2.dilate(own.view(np.uint8), np.ones((3, 3), np.uint8))

    def placed_box(self, box: Box) -> Box:
        return bounds(self.placed([(x, y) for x in box[::2] for y in box[1::2]]))


def flatten(grey: Array) -> Array:
    """How much darker than the paper around it each pixel is. A sheet that is pale all over is darkened."""
    height, width = grey.shape
    step = max(1, max(height, width) // _PAPER_GRID)
    coarse = cv2.dilate(cv2.blur(grey, (3, 3))[::step, ::step], np.ones((3, 3), np.uint8))
    paper = cv2.medianBlur(coarse, _PAPER_WINDOW)
    paper = np.maximum(paper, np.uint8(0.6 * np.median(paper)))
    darkness = cv2.subtract(cv2.resize(paper, (width, height), interpolation=cv2.INTER_LINEAR), grey)
    darkest = float(np.percentile(darkness[::3, ::3], 99.95))
    return (
        cv2.convertScaleAbs(darkness, alpha=_PALE / darkest) if _FAINTEST_INK < darkest < _PALE else darkness
    )


def binarise(darkness: Array, *, zoom: float = 1, degrees: float = 0) -> Ink:
    """Threshold each pixel against the darkest one near it, so that pale lines survive beside black ones."""
    floor, spread = _noise_floor(darkness), zoom * _softness(darkness)
    if zoom > 1:
        darkness = _enlarged(darkness, zoom)
    elif zoom < 1:
        darkness = cv2.resize(darkness, None, fx=zoom, fy=zoom, interpolation=cv2.INTER_AREA)
    darkness, from_page = turned_by(darkness, degrees, sharp=True)
    from_page[:, :2] *= zoom
    reach = 2 * round(max(2, 1.2 * spread)) + 1
    share = _EDGE_SHARE if spread < 2 else 0.6  # blur would join close strokes
    mask: Array = cv2.dilate(darkness, np.ones((reach, reach), np.uint8))
    cv2.LUT(mask, np.maximum(np.arange(256) * share, floor).astype(np.uint8), dst=mask)
    np.greater(darkness, mask, out=mask.view(bool))  # all in one array, which for an A0 sheet is large
    labels, blobs, _ = label(mask, connectivity=8)
    inked = np.flatnonzero(mask.view(bool))
    owner: Array = labels.ravel()[inked]
    convincing = np.bincount(owner[darkness.ravel()[inked] > 1.5 * floor], minlength=len(blobs)) > 0
    speck = (blobs[:, 4] < _SPECK_AREA * zoom**2) | ~convincing
    mask.ravel()[inked[speck[owner]]] = 0
    labels.ravel()[inked[speck[owner]]] = 0
    blobs[speck] = 0
    return Ink(darkness, mask, labels, blobs, floor, zoom, from_page)


def _enlarged(darkness: Array, zoom: float) -> Array:
    """A hairline on a screen is pixels that meet at their corners. Unless bridged, it comes apart there."""
    large = cv2.resize(darkness, None, fx=zoom, fy=zoom, interpolation=cv2.INTER_CUBIC)
    falling, rising = (darkness[:-1, :-1], darkness[1:, 1:]), (darkness[1:, :-1], darkness[:-1, 1:])
    bridges = cv2.max(
        *(cv2.subtract(cv2.min(*a), cv2.max(*b)) for a, b in ((falling, rising), (rising, falling)))
    )
    placed = np.array([[zoom, 0, zoom - 0.5], [0, zoom, zoom - 0.5]])
    return cv2.addWeighted(large, 1, cv2.warpAffine(bridges, placed, large.shape[::-1]), 0.5, 0)


def _softness(darkness: Array) -> float:
    """How many times finer the picture is than what it shows; 1 unless that is twice or more."""
    rows = darkness[:: max(1, len(darkness) // 300)]
    steps = cv2.absdiff(rows, np.roll(rows, 1, axis=1))
    steepest, peak = (cv2.dilate(each, np.ones((1, 13), np.uint8)) for each in (steps, rows))
    edges = (steps == steepest) & (peak > 100) & (steps > 10)
    soft = float(np.percentile(peak[edges] / steps[edges], 25)) / _SHARP_EDGE if edges.any() else 1
    return soft if soft >= 2 else 1


def _noise_floor(darkness: Array) -> float:
    """Above the grain of the paper, which shows in the commonest tones."""
    tones = darkness[::3, ::3].ravel()
    low, middle = np.percentile(tones, [16, 50])
    return float(min(100, max(_FAINTEST_INK, middle + 5 * (middle - low) + 15)))
