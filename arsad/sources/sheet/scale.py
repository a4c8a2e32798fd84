"""The sheet's own units: its stroke widths and its text height."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import scipy

from arsad.geometry import Array, runs
from arsad.sources.sheet.ink import Ink

_MIN_LETTER = 6  # pixels: nothing lower can be read
_MIN_LETTERS = 6  # fewer say nothing about the lettering
_MIN_LONE_LETTERS, _MOST_LONE, _SAME_HEIGHT = 3, 2000, 0.1
_STROKES_PER_LETTER = 10  # ISO 3098 type B; stands in where a sheet has almost no text


@dataclass(frozen=True)
class Scale:
    thin: float
    thick: float
    text_height: float


def measure(ink: Ink) -> Scale:
    widths = np.concatenate([_run_lengths(ink.mask[::7]), _run_lengths(ink.mask[:, ::7].T)])
    if not len(widths):
        return Scale(1.0, 1.0, float(_STROKES_PER_LETTER))
    widths = widths[widths <= 4 * np.median(widths)]
    thin, thick = (float(width) for width in np.percentile(widths, [25, 75]))
    letters = _letter_shaped(ink.blobs[1:].astype(float), thin)
    if len(heights := _in_words(letters)) < _MIN_LETTERS:
        return Scale(thin, thick, min(_STROKES_PER_LETTER * thin, _lone_height(letters[:_MOST_LONE, 3])))
    return Scale(thin, thick, float(np.percentile(heights, 65)))  # capitals rather than small letters


def _run_lengths(rows: Array) -> Array:
    spans = runs(np.pad(rows, ((0, 0), (0, 1))).ravel())
    return spans[:, 1] - spans[:, 0]


def _letter_shaped(blobs: Array, thin: float) -> Array:
    _, _, width, height, area = blobs.T
    shaped = (height >= max(_MIN_LETTER, 3 * thin)) & (width > 0.3 * height) & (width < 1.6 * height)
    return blobs[shaped & (area > 0.16 * width * height) & (area < 0.8 * width * height)]


def _lone_height(heights: Array) -> float:
    """Of the most marks that are alike, such as the item numbers of a sheet with no other lettering."""
    alike = np.abs(heights / heights[:, None] - 1) < _SAME_HEIGHT
    if not len(heights) or alike.sum(axis=1).max() < _MIN_LONE_LETTERS:
        return np.inf
    return float(np.median(heights[alike[alike.sum(axis=1).argmax()]]))


def _in_words(letters: Array) -> Array:
    """The heights of those that stand on one baseline with a neighbour."""
    x, y, width, height, _ = letters.T
    feet = np.column_stack([x + width / 2, y + height])
    if len(feet) < 3:
        return np.empty(0)
    distance, other = (found[:, 1:] for found in scipy.spatial.cKDTree(feet).query(feet, k=3))
    own = height[:, None]
    level = np.abs(feet[other, 1] - feet[:, 1:]) < 0.15 * own
    alike = np.abs(height[other] - own) < 0.4 * own
    return height[(level & alike & (distance < 1.6 * own)).any(axis=1)]
