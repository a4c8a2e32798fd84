"""Points and boxes. A box is (x0, y0, x1, y1) with y running down."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import Any

import cv2
import numpy as np
import scipy
from numpy.typing import NDArray

Array = NDArray[Any]
Point = tuple[float, float]
Box = tuple[float, float, float, float]

_REMAPPED = (np.uint8, np.int32)
_REMAP_LIMIT = 32767  # OpenCV's, for each side
_ROW = 512


def point(xy: Sequence[float] | Array) -> Point:
    return float(xy[0]), float(xy[1])


def centre(box: Box) -> Point:
    return (box[0] + box[2]) / 2, (box[1] + box[3]) / 2


def grown(box: Box, margin: float) -> Box:
    return box[0] - margin, box[1] - margin, box[2] + margin, box[3] + margin


def contains(box: Box, at: Sequence[float] | Array) -> bool:
    return bool(box[0] <= at[0] <= box[2] and box[1] <= at[1] <= box[3])


def bounds(points: Iterable[Sequence[float]] | Array) -> Box:
    xs, ys = zip(*points, strict=True)
    return float(min(xs)), float(min(ys)), float(max(xs)), float(max(ys))


def union(boxes: Iterable[Box]) -> Box:
    return bounds([corner for box in boxes for corner in (box[:2], box[2:])])


def window(box: Box, shape: Sequence[int]) -> tuple[slice, slice]:
    """The rows and columns of an image that a box covers, clipped to the image."""
    x0, y0, x1, y1 = (max(0, round(value)) for value in box)
    return slice(min(y0, shape[0]), min(y1, shape[0])), slice(min(x0, shape[1]), min(x1, shape[1]))


def unit(vector: Array) -> Array:
    return vector / max(float(np.hypot(*vector)), 1e-9)


def sample(image: Array, xs: Array, ys: Array) -> Array:
    """The nearest pixel at each place; zero outside the image."""
    if (
        _ROW < np.size(xs) < _ROW * (_REMAP_LIMIT - 1)
        and image.dtype in _REMAPPED
        and max(image.shape) < _REMAP_LIMIT
    ):
        return _remapped(image, xs, ys)
    columns, rows = np.rint(xs).astype(np.intp), np.rint(ys).astype(np.intp)
    inside = (columns >= 0) & (rows >= 0) & (columns < image.shape[1]) & (rows < image.shape[0])
    return image[rows * inside, columns * inside] * inside


def _remapped(image: Array, xs: Array, ys: Array) -> Array:
    """Several times faster than indexing, for many places."""
    shape = np.broadcast_shapes(xs.shape, ys.shape)
    count = math.prod(shape)
    places = np.zeros((2, -(-count // _ROW), _ROW), np.float32)
    for plane, values in zip(places, (xs, ys), strict=True):
        plane.ravel()[:count].reshape(shape)[...] = values
    pixels = image.view(np.float32) if image.dtype == np.int32 else image  # only copied, so the bits survive
    found = cv2.remap(pixels, places[0], places[1], cv2.INTER_NEAREST)
    return found.ravel()[:count].view(image.dtype).reshape(shape)


def joined(count: int, pairs: Array) -> Array:
    """For each of `count` things, the number of its group, when each of the pairs is in one."""
    return scipy.sparse.csgraph.connected_components(
        scipy.sparse.coo_matrix((np.ones(len(pairs)), pairs.T), (count, count)), directed=False
    )[1]


def merged_boxes(boxes: list[Box]) -> list[Box]:
    """Those that overlap become one, until none does."""
    while boxes:
        corners = np.array(boxes)
        overlap = ((corners[:, None, :2] <= corners[:, 2:]) & (corners[:, None, 2:] >= corners[:, :2])).all(
            axis=2
        )
        groups = joined(len(boxes), np.argwhere(overlap))
        if groups.max() + 1 == len(boxes):
            break
        boxes = [union(corners[groups == group].tolist()) for group in range(groups.max() + 1)]
    return boxes


def runs(flags: Array | np.bool_) -> Array:
    """Start and stop of each run of true values, shape (n, 2)."""
    padded = np.zeros(np.size(flags) + 2, np.int8)
    padded[1:-1] = flags
    return (padded[1:] != padded[:-1]).nonzero()[0].reshape(-1, 2)


def longer_side(box: Box) -> float:
    return max(box[2] - box[0], box[3] - box[1])


def area(box: Box) -> float:
    return max(box[2] - box[0], 0) * max(box[3] - box[1], 0)


def shared_area(a: Box, b: Box) -> float:
    return area((max(a[0], b[0]), max(a[1], b[1]), min(a[2], b[2]), min(a[3], b[3])))


def iou(a: Box, b: Box) -> float:
    """Shared area over joint area."""
    shared = shared_area(a, b)
    return shared and shared / (area(a) + area(b) - shared)


def box_gap(a: Box, b: Box) -> float:
    return math.hypot(max(a[0] - b[2], b[0] - a[2], 0), max(a[1] - b[3], b[1] - a[3], 0))


def fit_circle(points: Array) -> tuple[Array, float, float]:
    """Kasa's algebraic fit: centre, radius and RMS scatter."""
    mean = points.mean(axis=0)
    local = points - mean
    solved = np.linalg.solve(local.T @ local + 1e-6 * np.eye(2), local.T @ (local**2).sum(axis=1)) / 2
    distances = np.hypot(*(local - solved).T)
    return mean + solved, float(distances.mean()), float(distances.std())


def on_image(shape: Sequence[int], at: Sequence[float] | Array) -> bool:
    return contains((0, 0, shape[1], shape[0]), at)


def path_length(points: Array) -> float:
    return float(np.hypot(*np.diff(points, axis=0).T).sum())
