"""How far a drawing of level and upright lines is turned."""

from __future__ import annotations

import cv2
import numpy as np

from arsad.geometry import Array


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


def slanting_area(lines: Array) -> float:
    """How many of the lines' pixels run steadily on a slant."""
    dx, dy = cv2.Scharr(lines, cv2.CV_32F, 1, 0), cv2.Scharr(lines, cv2.CV_32F, 0, 1)
    across, slant = (cv2.blur(each, (13, 13)) for each in (dx * dx - dy * dy, 2 * dx * dy))
    steady = np.abs(slant) > 0.65 * cv2.blur(dx * dx + dy * dy, (13, 13))
    return float(np.count_nonzero((lines > 0.5) & steady & (np.abs(slant) > np.abs(across))))


def turned_by(image: Array, degrees: float) -> tuple[Array, Array]:
    """Anticlockwise, on a canvas that holds all of it; and the (2, 3) matrix that does so."""
    turn = cv2.getRotationMatrix2D((0, 0), degrees, 1)
    corners = np.array([(0, 0), (1, 0), (0, 1), (1, 1)]) * image.shape[::-1] @ turn[:, :2].T
    turn[:, 2] = -corners.min(axis=0)
    return cv2.warpAffine(image, turn, np.ptp(corners, axis=0).astype(int) + 1), turn
