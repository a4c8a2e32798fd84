"""Evens out shadows, tinted paper and pale ink, and cuts out the patches that the classifier sees."""

from __future__ import annotations

import cv2
import numpy as np

from arsad.geometry import Array, Box

PATCH = 48  # pixels a side
_PAPER_WINDOW = 27  # pixels: wider than a filled symbol at the working scale
_PALEST_INK = 0.12  # of the paper's brightness
_MARGIN = 1.3  # a patch takes in the start of each lead
_NARROWEST = 0.62  # of its long side: a thin symbol is stretched no further than this


def evened(grey: Array, scale: float = 1) -> Array:
    """Paper becomes 0 and the sheet's own full ink about 1. Closing keeps the edges of shadows sharp."""
    window = round(_PAPER_WINDOW * scale) | 1
    paper = cv2.morphologyEx(cv2.blur(grey, (3, 3)), cv2.MORPH_CLOSE, np.ones((window, window), np.uint8))
    shade = cv2.subtract(paper, grey).astype(np.float32) / np.maximum(paper, np.float32(40))
    grain, full = np.percentile(shade[::2, ::2], [50, 99.8])
    return np.clip((shade - np.float32(grain)) / np.float32(max(full - grain, _PALEST_INK)), 0, 1.25)


def patch(contrast: Array, box: Box) -> Array:
    width, height = max(box[2] - box[0], 2), max(box[3] - box[1], 2)
    across, down = (_MARGIN * max(side, _NARROWEST * max(width, height)) + 3 for side in (width, height))
    fine = PATCH * int(min(4, np.ceil(max(across, down) / PATCH)))  # sampled finely, then averaged
    left, top = (box[0] + box[2] - across) / 2, (box[1] + box[3] - down) / 2
    matrix = np.array(
        [[across / fine, 0, left + across / fine / 2 - 0.5], [0, down / fine, top + down / fine / 2 - 0.5]]
    )
    cut = cv2.warpAffine(contrast, matrix, (fine, fine), flags=cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP)
    cut = cv2.resize(cut, (PATCH, PATCH), interpolation=cv2.INTER_AREA)
    return cut / max(float(cut.max()), 0.25)
