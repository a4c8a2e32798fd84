"""How far a drawing of level and upright lines is turned."""

from __future__ import annotations

import cv2
import numpy as np

from arsad.geometry import Array

_LEAST_SKEW, _MOST_SKEW = 0.7, 10  # degrees
_WORTH_TURNING = 1.5
_SKEW_SAMPLES = 30_000


def skew_of(lines: Array) -> tuple[float, float]:
    """Degrees clockwise, from -45 to 45; and from 0 to 1, how well the edges agree on that."""
    smooth = cv2.GaussianBlur(lines, (0, 0), 1.5)
    dx, dy = cv2.Scharr(smooth, cv2.CV_32F, 1, 0), cv2.Scharr(smooth, cv2.CV_32F, 0, 1)
    strength = dx * dx + dy * dy
    edges = strength > 0.1 * strength.max()
    if not edges.any():
        return 0.0, 0.0
    turns = np.exp(4j * np.arctan2(dy[edges], dx[edges]))  # the four sides of a box count alike
    mean = turns.mean()
    near = np.abs(np.angle(turns * np.conj(mean))) < 1  # leaves out the diagonal wires
    return float(np.degrees(np.angle(turns[near].sum())) / 4), float(abs(mean))


def ruled_skew(mask: Array) -> tuple[float, float]:
    """The degrees clockwise at which ink lines up best in rows and columns, and how many times better so.

    Nought where turning would gain too little to be worth its blur.
    """
    step = max(1, round(max(mask.shape) / 1500))
    small = (
        cv2.resize(mask * np.uint8(255), None, fx=1 / step, fy=1 / step, interpolation=cv2.INTER_AREA)
        if min(mask.shape) > step
        else mask
    )
    ys, xs = np.nonzero(small > 60)
    keep = np.random.default_rng(0).permutation(len(xs))[:_SKEW_SAMPLES]
    places = (xs[keep] + 1j * ys[keep]).astype(np.complex64)
    if len(places) < 100:
        return 0.0, 1.0

    def sharpness(degrees: float, cell: float) -> float:
        turned = places * np.complex64(np.exp(-1j * np.radians(degrees)) / cell)
        sums = (np.bincount((side - side.min() + 0.5).astype(np.intp)) for side in (turned.real, turned.imag))
        return float(sum((np.diff(each) ** 2).sum() for each in sums))

    rough = max(np.arange(-_MOST_SKEW, _MOST_SKEW + 0.1, 0.25), key=lambda degrees: sharpness(degrees, 4))
    if abs(rough) < _LEAST_SKEW:
        return 0.0, 1.0
    best = max(rough + np.linspace(-0.25, 0.25, 26), key=lambda degrees: sharpness(degrees, 1))
    gain = sharpness(best, 2) / max(sharpness(0, 2), 1)
    return (round(float(best), 2), gain) if gain > _WORTH_TURNING else (0.0, gain)


def slanting_area(lines: Array) -> float:
    """How many of the lines' pixels run steadily on a slant."""
    dx, dy = cv2.Scharr(lines, cv2.CV_32F, 1, 0), cv2.Scharr(lines, cv2.CV_32F, 0, 1)
    across, slant = (cv2.blur(each, (13, 13)) for each in (dx * dx - dy * dy, 2 * dx * dy))
    steady = np.abs(slant) > 0.65 * cv2.blur(dx * dx + dy * dy, (13, 13))
    return float(np.count_nonzero((lines > 0.5) & steady & (np.abs(slant) > np.abs(across))))


def turned_by(image: Array, degrees: float, *, sharp: bool = False) -> tuple[Array, Array]:
    """Anticlockwise, on a canvas that holds all of it; and the (2, 3) matrix that does so.

    `sharp` is for ink that is still to be thresholded: slower, but it keeps fine lines as dark as they were.
    """
    if not degrees:
        return image, np.eye(2, 3)
    turn = cv2.getRotationMatrix2D((0, 0), degrees, 1)
    turn = turn.round(12) if sharp else turn  # so that a quarter turn is exact
    corners = np.array([(0, 0), (1, 0), (0, 1), (1, 1)]) * image.shape[::-1] @ turn[:, :2].T
    turn[:, 2] = -corners.min(axis=0)
    if degrees % 90 == 0:
        return np.ascontiguousarray(np.rot90(image, round(degrees / 90))), turn
    size = np.ceil(np.ptp(corners, axis=0)).astype(int)
    if not sharp:
        return cv2.warpAffine(image, turn, size), turn
    of_middles = turn.copy()
    of_middles[:, 2] += turn[:, :2].sum(axis=1) / 2 - 0.5
    return cv2.warpAffine(image, of_middles, size, flags=cv2.INTER_LANCZOS4), turn
