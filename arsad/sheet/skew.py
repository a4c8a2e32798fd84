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
