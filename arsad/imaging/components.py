"""Connected components of a whole sheet."""

from __future__ import annotations

import cv2
import numpy as np

from arsad.geometry import Array

_LARGE = 40e6  # pixels


def label(mask: Array, *, connectivity: int) -> tuple[Array, Array, Array]:
    """Labels, each label's x, y, width, height and area, and its centroid, as OpenCV gives them.

    A drawing has few runs for its pixels, so adding up runs is several times faster than OpenCV's own count.
    """
    count, labels = cv2.connectedComponents(mask, connectivity=connectivity)
    flat, width = mask.ravel(), mask.shape[1]
    begins = np.empty(flat.size, bool)
    np.not_equal(flat[1:], flat[:-1], out=begins[1:])
    begins[::width] = True
    starts = np.flatnonzero(begins)
    lengths, owner = np.diff(starts, append=flat.size), np.asarray(labels.ravel()[starts], np.intp)
    ys, xs = np.divmod(starts, width)
    low, high = np.full((2, count), max(mask.shape)), np.zeros((2, count), np.intp)
    for axis, (first, last) in enumerate(((xs, xs + lengths), (ys, ys + 1))):
        np.minimum.at(low[axis], owner, first)
        np.maximum.at(high[axis], owner, last)
    areas = np.bincount(owner, lengths, count)
    sums = [np.bincount(owner, lengths * middle, count) for middle in (xs + (lengths - 1) / 2, ys)]
    stats = np.vstack([np.minimum(low, high), np.maximum(high - low, 0), areas]).T.astype(np.int32)
    return labels, stats, np.column_stack(sums) / np.maximum(areas, 1)[:, None]


def compact(labels: Array, count: int) -> Array:
    """In half the memory where the labels allow, for those that are kept as long as the sheet."""
    return labels.astype(np.uint16) if count < 2**16 and labels.size > _LARGE else labels
