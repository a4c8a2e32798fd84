"""Sections that are filled with colour or grey, and the lines that are drawn over such fills."""

from __future__ import annotations

import cv2
import numpy as np

from arsad.geometry import Array

_BLACK, _DARKEST_FILL = 40, 68  # brightness: between them a ground turns from ink into a fill
_WIDEST_LINE = 7  # pixels, at the least
_LINES_TO_A_PICTURE = 260  # of that width, side by side


def without_fills(pixels: Array) -> Array:
    """From grey or RGB: grey in which each fill is white, and a line is as dark as it is against its fill."""
    reach = max(_WIDEST_LINE, max(pixels.shape) // _LINES_TO_A_PICTURE) | 1
    ground = cv2.morphologyEx(pixels, cv2.MORPH_CLOSE, np.ones((reach, reach), np.uint8))
    bright, darker = (_strongest_channel(each) for each in (ground, cv2.subtract(ground, pixels)))
    black = np.interp(np.arange(256), (_BLACK, _DARKEST_FILL), (255, 0)).astype(np.uint8)
    return 255 - np.maximum(cv2.divide(darker, np.maximum(bright, 1), scale=255), cv2.LUT(bright, black))


def _strongest_channel(pixels: Array) -> Array:
    return (
        pixels if pixels.ndim == 2 else np.maximum(np.maximum(pixels[..., 0], pixels[..., 1]), pixels[..., 2])
    )
