"""Grey pixels become ink: flatten the light, binarise, remove specks."""

from __future__ import annotations

from dataclasses import dataclass

import cv2
import numpy as np

from arsad.geometry import Array
from arsad.sheet.components import label

_PAPER_GRID = 256  # the paper's tone is estimated on a picture with this long side
_PAPER_WINDOW = 15  # cells of that grid: wider than any solid section
_FAINTEST_INK = 28  # grey levels below the paper; fainter marks are compression noise
_EDGE_SHARE = 0.45  # a stroke's edge lies at about half of its own darkness
_SPECK_AREA = 3  # pixels of the input


@dataclass(frozen=True)
class Ink:
    """`darkness` is 0 on paper; `mask` is 1 on ink. Both are `zoom` times the input's size."""

    darkness: Array
    mask: Array
    labels: Array
    blobs: Array  # for each label: x, y, width, height, area; label 0 is the paper
    floor: float
    zoom: float


def flatten(grey: Array) -> Array:
    """How much darker than the paper around it each pixel is."""
    height, width = grey.shape
    step = max(1, max(height, width) // _PAPER_GRID)
    coarse = cv2.dilate(cv2.blur(grey, (3, 3))[::step, ::step], np.ones((3, 3), np.uint8))
    paper = cv2.medianBlur(coarse, _PAPER_WINDOW)
    paper = np.maximum(paper, np.uint8(0.6 * np.median(paper)))
    return cv2.subtract(cv2.resize(paper, (width, height), interpolation=cv2.INTER_LINEAR), grey)


def binarise(darkness: Array, *, zoom: float = 1) -> Ink:
    """Threshold each pixel against the darkest one near it, so that pale lines survive beside black ones."""
    floor = _noise_floor(darkness)
    if zoom != 1:
        darkness = cv2.resize(darkness, None, fx=zoom, fy=zoom, interpolation=cv2.INTER_CUBIC)
    reach = 2 * round(max(2, 1.2 * zoom)) + 1
    nearby = cv2.dilate(darkness, np.ones((reach, reach), np.uint8))
    share = _EDGE_SHARE if zoom < 2 else 0.6  # enlarging blurs, which would join close strokes
    threshold = cv2.LUT(nearby, np.maximum(np.arange(256) * share, floor).astype(np.uint8))
    mask = (darkness > threshold).view(np.uint8)
    labels, blobs, _ = label(mask, connectivity=8)
    inked = np.flatnonzero(mask.view(bool))
    owner: Array = labels.ravel()[inked]
    convincing = np.bincount(owner[darkness.ravel()[inked] > 1.5 * floor], minlength=len(blobs)) > 0
    speck = (blobs[:, 4] < _SPECK_AREA * zoom**2) | ~convincing
    mask.ravel()[inked[speck[owner]]] = 0
    labels.ravel()[inked[speck[owner]]] = 0
    blobs[speck] = 0
    return Ink(darkness, mask, labels, blobs, floor, zoom)


def _noise_floor(darkness: Array) -> float:
    """Above the grain of the paper, which shows in the commonest tones."""
    tones = darkness[::3, ::3].ravel()
    low, middle = np.percentile(tones, [16, 50])
    return float(min(100, max(_FAINTEST_INK, middle + 5 * (middle - low) + 15)))
