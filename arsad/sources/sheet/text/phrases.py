"""Groups marks into phrases: words on one line with no more than a space between them."""

from __future__ import annotations

import numpy as np
import scipy

from arsad.geometry import Array, joined

# In heights of the taller:
_LETTER_GAP, _SPACE = 0.6, 1.0
_ACCENT, _ACCENT_GAP = 0.45, 0.35
_NEIGHBOURS = 6


def find_phrases(marks: Array, stroke: float) -> tuple[Array, Array]:
    """From the boxes of marks: those of the phrases, and which phrase each mark is in."""
    boxes, phrase = marks.astype(float), np.arange(len(marks))
    for step in (_LETTER_GAP, None, _LETTER_GAP, None, _SPACE, _SPACE):
        if len(boxes) < 2:
            break
        pairs = _in_line(boxes, step) if step else _accents(boxes, np.bincount(phrase), stroke)
        group = joined(len(boxes), pairs)
        boxes, phrase = merged(boxes, group), group[phrase]
    return boxes, phrase


def merged(boxes: Array, group: Array) -> Array:
    """The box round each group."""
    low, high = np.full((group.max() + 1, 2), np.inf), np.full((group.max() + 1, 2), -np.inf)
    np.minimum.at(low, group, boxes[:, :2])
    np.maximum.at(high, group, boxes[:, 2:])
    return np.hstack([low, high])


def _in_line(boxes: Array, widest: float) -> Array:
    middle, height = (boxes[:, 1] + boxes[:, 3]) / 2, boxes[:, 3] - boxes[:, 1]
    lefts, rights = (np.column_stack([boxes[:, side], 2 * middle]) for side in (0, 2))
    b = scipy.spatial.cKDTree(lefts).query(rights, k=list(range(1, min(_NEIGHBOURS, len(boxes)) + 1)))[1]
    a, b = np.repeat(np.arange(len(boxes)), b.shape[1]), b.ravel()
    across, down = (np.maximum(boxes[a, :2], boxes[b, :2]) - np.minimum(boxes[a, 2:], boxes[b, 2:])).T
    tall, low = np.maximum(height[a], height[b]), np.minimum(height[a], height[b])
    alike = (-down > 0.55 * low) & (low > _ACCENT * tall)
    width = np.where(height[a] < height[b], boxes[a, 2] - boxes[a, 0], boxes[b, 2] - boxes[b, 0])
    sign = (-down >= 0.9 * low) & (width < 1.5 * tall)  # a point, a hyphen or a dash
    return np.column_stack([a, b])[(alike | sign) & (across < widest * tall)]


def _accents(boxes: Array, counts: Array, stroke: float) -> Array:
    """Each small mark goes with the nearest larger one that it stands on, under or beside."""
    height, pairs = boxes[:, 3] - boxes[:, 1], []
    order = np.argsort(boxes[:, 1])
    tops, tallest = boxes[order, 1], height.max()
    for small in np.flatnonzero((counts <= 2) | (height <= 2.2 * stroke)):
        first, last = np.searchsorted(
            tops, (boxes[small, 1] - 1.4 * tallest, boxes[small, 3] + 0.4 * tallest)
        )
        near = order[first:last]
        gaps = np.maximum(boxes[near, :2], boxes[small, :2]) - np.minimum(boxes[near, 2:], boxes[small, 2:])
        apart = gaps.clip(0).sum(axis=1) / height[near]
        width = boxes[small, 2] - boxes[small, 0]
        apart[(height[small] > _ACCENT * height[near]) | (width > 1.5 * height[near])] = np.inf
        if apart.min() < _ACCENT_GAP:
            pairs.append((small, near[apart.argmin()]))
    return np.reshape(pairs, (-1, 2)).astype(int)
