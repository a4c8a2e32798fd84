"""What the leader follower is shown, and the planes that it gives. Its training reads the same.

At a number, it marks where leaders leave. On a leader, it marks the way ahead, or the tip.
"""

from __future__ import annotations

import math

import cv2
import numpy as np

from arsad.geometry import Array, Box, centre, unit

AT_A_NUMBER, ON_A_LEADER = (96, 96), (112, 64)  # width and height
NUMBER_AT_ITS_MOUNT, NUMBER_ON_ITS_LEADER = 11, 22  # its height in those patches
ORIGIN = 20.0, 31.5  # where the way so far ends; it runs to the right
STEPS, SIGHT = (24, 48, 72), 76  # pixels along the leader: to each waypoint; to the farthest tip
FIRST_STEP = 1.4  # heights of the number, from the joint to the mark
ENDS = ("dot", "ring", "arrow", "bare")
# The planes, at half size. The waypoints and the tip come first, and may each be absent.
TIP, LEAVES, TO_JOINT, END, MARK, OWN = 3, 4, slice(5, 7), slice(7, 11), 11, 12
_STRAIGHT = 1.3  # pixels of a patch


class Ground:
    """A sheet's darkness and its tones, reduced as far as a patch needs."""

    def __init__(self, darkness: Array, tones: Array) -> None:
        self._levels = [cv2.merge([darkness, tones])]

    def patch(self, matrix: Array, size: tuple[int, int]) -> Array:
        """`matrix` takes the patch's pixels to the sheet's."""
        depth = max(0, math.floor(math.log2(np.hypot(*matrix[:, 0])) + 1e-6))
        while len(self._levels) <= depth:
            self._levels.append(
                cv2.resize(
                    cv2.copyMakeBorder(self._levels[-1], 0, 1, 0, 1, cv2.BORDER_CONSTANT),
                    None,
                    fx=0.5,
                    fy=0.5,
                    interpolation=cv2.INTER_AREA,
                )
            )
        fine = matrix @ [[0.5, 0, -0.25], [0, 0.5, -0.25], [0, 0, 1]]
        fine[:, 2] += 0.5
        fine = fine / 2**depth - [[0, 0, 0.5], [0, 0, 0.5]]
        seen = cv2.warpAffine(
            self._levels[depth],
            fine,
            (2 * size[0], 2 * size[1]),
            flags=cv2.WARP_INVERSE_MAP | cv2.INTER_LINEAR,
        )
        return cv2.resize(seen, size, interpolation=cv2.INTER_AREA)


def at_a_number(ground: Ground, box: Box, zoom: float) -> tuple[Array, Array]:
    """The patch, and the matrix from its pixels to the sheet's."""
    matrix = np.column_stack([np.eye(2) / zoom, centre(box) - (np.array(AT_A_NUMBER) - 1) / 2 / zoom])
    known = np.zeros(AT_A_NUMBER[::-1], np.uint8)
    first, last = np.rint(into_patch(matrix, np.reshape(box, (2, 2)))).astype(int).tolist()
    cv2.rectangle(known, first, last, (255,), -1)
    return _planes(ground.patch(matrix, AT_A_NUMBER), known), matrix


def on_a_leader(ground: Ground, way: Array, zoom: float) -> tuple[Array, Array]:
    along = _heading(way, zoom)
    turn = np.column_stack([along, along[::-1] * (-1, 1)]) / zoom
    matrix = np.column_stack([turn, way[-1] - turn @ ORIGIN])
    known = np.zeros(ON_A_LEADER[::-1], np.uint8)
    cv2.polylines(
        known, [np.rint(into_patch(matrix, way[-6:]) * 8).astype(np.int32)], False, (255,), 2, cv2.LINE_AA, 3
    )
    return _planes(ground.patch(matrix, ON_A_LEADER), known), matrix


def into_patch(matrix: Array, points: Array) -> Array:
    return (points - matrix[:, 2]) @ np.linalg.inv(matrix[:, :2]).T


def _heading(way: Array, zoom: float) -> Array:
    """From as far back as the way has been straight."""
    for first in range(max(0, len(way) - 12), len(way) - 2):
        heading = unit(way[-1] - way[first])
        if np.abs((way[first:] - way[-1]) @ (heading[::-1] * (-1, 1))).max() * zoom < _STRAIGHT:
            return heading
    return unit(way[-1] - way[-2])


def _planes(seen: Array, known: Array) -> Array:
    """Hairlines that have faded in the reducing are darkened again."""
    darkness, tones = seen.transpose(2, 0, 1).astype(np.float32)
    return np.stack([darkness / max(darkness.max(), 60), tones / 255, known / np.float32(255)])
