"""Connected components of a whole sheet."""

from __future__ import annotations

import cv2
import numpy as np

from arsad.geometry import Array, joined

_LARGE = 40e6  # pixels
_STRIP = 512  # rows


def label(mask: Array, *, connectivity: int, spare: int = 0) -> tuple[Array, Array, Array]:
    """Labels, each label's x, y, width, height and area, and its centroid, as OpenCV gives them.

    A drawing has few runs for its pixels, so adding up runs is several times faster than OpenCV's own count.
    On a large sheet the labels take half the memory, if that leaves room for `spare` more.
    """
    starts, (height, width) = _run_starts(mask), mask.shape
    lengths = np.diff(starts, append=mask.size)
    if mask.size > _LARGE:
        owner = _owners(starts, mask.ravel()[starts] > 0, width, diagonal=connectivity == 8)
        count = int(owner.max()) + 1
        narrow = np.uint16 if count + spare < 2**16 else np.int32
        labels: Array = np.repeat(owner.astype(narrow), lengths).reshape(height, width)
    else:
        count, labels = cv2.connectedComponents(mask, connectivity=connectivity)
        owner = np.asarray(labels.ravel()[starts], np.intp)
    ys, xs = np.divmod(starts, width)
    low, high = np.full((2, count), max(mask.shape)), np.zeros((2, count), np.intp)
    for axis, (first, last) in enumerate(((xs, xs + lengths), (ys, ys + 1))):
        np.minimum.at(low[axis], owner, first)
        np.maximum.at(high[axis], owner, last)
    areas = np.bincount(owner, lengths, count)
    sums = [np.bincount(owner, lengths * middle, count) for middle in (xs + (lengths - 1) / 2, ys)]
    stats = np.vstack([np.minimum(low, high), np.maximum(high - low, 0), areas]).T.astype(np.int32)
    return labels, stats, np.column_stack(sums) / np.maximum(areas, 1)[:, None]


def _run_starts(mask: Array) -> Array:
    found, width = [], mask.shape[1]
    for top in range(0, len(mask), _STRIP):
        flat = mask[top : top + _STRIP].ravel()
        begins = np.empty(flat.size, bool)
        np.not_equal(flat[1:], flat[:-1], out=begins[1:])
        begins[::width] = True
        found.append(np.flatnonzero(begins) + top * width)
    return np.concatenate(found)


def _owners(starts: Array, inked: Array, width: int, *, diagonal: bool) -> Array:
    """The label of each run, which is joined to those that it touches in the row above."""
    first = starts[inked]
    last = np.append(starts[1:], (starts[-1] // width + 1) * width)[inked] - 1
    left, right = first - (diagonal & (first % width > 0)), last + (diagonal & (last % width < width - 1))
    low, high = np.searchsorted(last, left - width), np.searchsorted(first, right - width, "right")
    counts = np.maximum(high - low, 0)
    below = np.repeat(np.arange(len(first)), counts)
    above = np.arange(len(below)) + np.repeat(low - np.cumsum(counts) + counts, counts)
    owner = np.zeros(len(starts), np.intp)
    owner[inked] = joined(len(first), np.column_stack([below, above])) + 1 if len(first) else 0
    return owner
