"""What the part namer is shown: the stretch of a part that its leader points at, from near and far."""

from __future__ import annotations

import math

import cv2
import numpy as np

from arsad.geometry import Array

SIDE, MARGIN = 48, 60  # pixels: of a glimpse; round a view


def glimpses(planes: Array, stretch: Array, view_side: float) -> Array:
    """`planes` are the darkness, the cut faces and the part's region, as the colours of one picture.

    `stretch` is a mask of that size. The result is three such pictures, with the colours first.
    """
    x, y, width, height = cv2.boundingRect(stretch)
    near = 1.6 * max(width, height) + 14
    far = max(view_side, 2 * near)
    middle = x + width / 2, y + height / 2
    return np.stack([_square(planes, middle, side) for side in (near, math.sqrt(near * far), far)]).transpose(
        0, 3, 1, 2
    )


def stretch_of(region: Array, face: Array) -> Array:
    """The faces of a region that hang together with one of them. Both are masks."""
    labels = cv2.connectedComponents(region, connectivity=4)[1]
    return (labels == labels.ravel()[face.argmax()]).view(np.uint8)


def _square(planes: Array, middle: tuple[float, float], side: float) -> Array:
    zoom = 3 * SIDE / side  # and then reduced, so that thin lines are not lost between the samples
    matrix = np.array([[zoom, 0, 1.5 * SIDE - zoom * middle[0]], [0, zoom, 1.5 * SIDE - zoom * middle[1]]])
    return cv2.resize(
        cv2.warpAffine(planes, matrix, (3 * SIDE,) * 2), (SIDE, SIDE), interpolation=cv2.INTER_AREA
    )
