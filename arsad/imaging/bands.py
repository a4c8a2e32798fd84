"""Shaded bands with lettering on them, as the headings and every other row of a data sheet have."""

from __future__ import annotations

import cv2
import numpy as np

from arsad.geometry import Array

_PAPER, _EVEN, _LETTERED = 243, 10, 55  # grey levels
_LOWEST, _SHORTEST = 11, 4  # pixels; in its own heights
_TALLEST = 0.14  # of the page


def find_bands(grey: Array) -> list[tuple[slice, slice]]:
    step = max(1, max(grey.shape) // 1600)
    toned = (grey[::step, ::step] < _PAPER).view(np.uint8)
    if toned.mean() > 0.5:  # a scan, whose paper is toned all over
        return []
    # White lettering leaves holes; once they are filled, only bands are left by opening.
    solid = cv2.morphologyEx(toned, cv2.MORPH_OPEN, np.ones((2, 24), np.uint8))
    solid = cv2.morphologyEx(
        cv2.min(toned, cv2.dilate(solid, np.ones((41, 1), np.uint8))),
        cv2.MORPH_CLOSE,
        np.ones((1, 5), np.uint8),
    )
    outer, nesting = cv2.findContours(solid, cv2.RETR_CCOMP, cv2.CHAIN_APPROX_SIMPLE)
    holes = [
        c
        for c, n in zip(outer, nesting[0] if outer else (), strict=True)
        if n[3] >= 0 and max(cv2.boundingRect(c)[2:]) < 40
    ]
    cv2.fillPoly(solid, holes, (1,))
    solid = cv2.morphologyEx(solid, cv2.MORPH_OPEN, np.ones((_LOWEST, 25), np.uint8))
    bands = []
    for x, y, width, height, area in cv2.connectedComponentsWithStats(solid)[2][1:] * (
        [step] * 4 + [step**2]
    ):
        place = np.s_[y : y + height, x : x + width]
        shaped = (
            width > _SHORTEST * height
            and height < _TALLEST * max(grey.shape)
            and area > 0.93 * width * height
        )
        if shaped and _is_lettered(grey[place]):
            bands.append(place)
    return bands


def without_bands(grey: Array, original: Array, bands: list[tuple[slice, slice]]) -> Array:
    """Each becomes black lettering on white, in a ruled outline."""
    cleared = grey.copy()
    for place in bands:
        tone, white = _tone(original[place])
        contrast = (original[place].astype(np.float32) - tone) * (1 if white else -1)
        cleared[place] = 255 - (contrast * 255 / max(float(np.percentile(contrast, 99.5)), _LETTERED)).clip(
            0, 255
        )
        pen = max(1, round(max(grey.shape) / 1600))
        cv2.rectangle(cleared[place], (0, 0), np.subtract(contrast.shape[::-1], 1).tolist(), (0,), pen)
    return cleared


def _tone(band: Array) -> tuple[int, bool]:
    """The ground's, and whether the lettering is paler."""
    tone, inner = int(np.median(band)), band[2:-2, 2:-2].astype(int)
    return tone, bool((inner > tone + _LETTERED).sum() > (inner < tone - _LETTERED).sum())


def _is_lettered(band: Array) -> bool:
    tone, white = _tone(band)
    contrast = (band.astype(int) - tone) * (1 if white else -1)
    marks = cv2.connectedComponentsWithStats((contrast > _LETTERED).view(np.uint8))[2][1:]
    letters = (marks[:, 3] >= 5) & (marks[:, 3] < 0.85 * len(band)) & (marks[:, 2] < 8 * marks[:, 3])
    return bool((np.abs(contrast) < _EVEN).mean() > 0.5 and letters.sum() >= 4)
