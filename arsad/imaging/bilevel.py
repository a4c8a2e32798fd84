"""Edwards and Chandran's clean-up: moment-preserving threshold, k-fill, closing, and a minimal skeleton."""

from __future__ import annotations

import math

import cv2
import numpy as np

from arsad.geometry import Array
from arsad.imaging.thin import neighbour_codes, thin

_LEVELS = 256
_FILL_ROUNDS = 2


def moment_threshold(tones: Array) -> float:
    """After Tsai (1985): the two-level picture keeps the first three moments of `tones`."""
    counts, edges = np.histogram(tones, _LEVELS)
    shares, levels = counts / counts.sum(), (edges[:-1] + edges[1:]).astype(float) / 2
    m1, m2, m3 = (float(shares @ levels**power) for power in (1, 2, 3))
    if m2 - m1**2 < 1e-9:
        return float(edges[-1])
    c0, c1 = (m1 * m3 - m2**2) / (m2 - m1**2), (m1 * m2 - m3) / (m2 - m1**2)
    spread = math.sqrt(max(c1**2 - 4 * c0, 1e-12))
    paper_share = ((spread - c1) / 2 - m1) / spread
    return float(edges[1:][min(int(np.searchsorted(np.cumsum(shares), paper_share)), _LEVELS - 1)])


def _ring(code: int) -> list[int]:
    return [code >> bit & 1 for bit in range(8)]


def _fills(code: int) -> bool:
    """O'Gorman's rule for k = 3: the neighbours are one run, and long enough to enclose the pixel."""
    ring = _ring(code)
    runs = sum(ring[i] and not ring[i - 1] for i in range(8))
    return runs <= 1 and (sum(ring) > 5 or (sum(ring) == 5 and sum(ring[1::2]) == 2))


def _is_stair(code: int, side: int) -> bool:
    """A corner pixel whose two neighbours already touch each other."""
    ring = _ring(code)
    return bool(ring[side] and ring[side - 2] and not any(ring[side - i] for i in (4, 5, 6)))


_FILLS = np.array([_fills(code) for code in range(256)])
# Paper on seven sides is the end of a line, which stays.
_CLEARS = np.array([_fills(255 - code) and sum(_ring(code)) != 1 for code in range(256)])
_STAIRS = [np.array([_is_stair(code, side) for code in range(256)]) for side in (0, 2, 4, 6)]


def k_fill(mask: Array) -> Array:
    """Fills pinholes and notches, and clears specks and burrs."""
    image = np.pad(mask, 2)
    flat = image.ravel()
    for _ in range(_FILL_ROUNDS):
        near = np.flatnonzero(cv2.dilate(image, np.ones((3, 3), np.uint8)) > image)
        flat[near[_FILLS[neighbour_codes(image, near)]]] = 1
        inked = np.flatnonzero(image.view(bool))
        flat[inked[_CLEARS[neighbour_codes(image, inked)]]] = 0
    return image[2:-2, 2:-2].copy()


def closed(mask: Array, width: int) -> Array:
    disc = cv2.getStructuringElement(cv2.MORPH_ELLIPSE, (width | 1, width | 1))
    return cv2.morphologyEx(mask, cv2.MORPH_CLOSE, disc)


def skeleton_of(mask: Array, *, max_width: float) -> Array:
    """Thinned, and without staircases: along a line each pixel has two neighbours."""
    image = thin(mask, max_width=max_width)
    places = np.flatnonzero(image.view(bool))
    for stairs in _STAIRS:
        gone = stairs[neighbour_codes(image, places)]
        image.ravel()[places[gone]] = 0
        places = places[~gone]
    return image
