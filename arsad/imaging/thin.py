"""Thinning after Guo and Hall (1989), by table look-up on the ink pixels alone.

A pixel's *code* has bit k set when its neighbour n_k is ink, counted anticlockwise from north.
"""

from __future__ import annotations

import numpy as np

from arsad.geometry import Array

NEIGHBOURS = ("N", "NW", "W", "SW", "S", "SE", "E", "NE")
_STEPS = ((0, -1), (-1, -1), (-1, 0), (-1, 1), (0, 1), (1, 1), (1, 0), (1, -1))


def neighbour_codes(padded: Array, places: Array) -> Array:
    """Codes at flat indices of a 0/1 image whose border is blank."""
    flat, codes = padded.ravel(), np.zeros(len(places), np.uint8)
    corners = places - (
        padded.shape[1] + 1
    )  # shifting the image instead of the indices saves a pass over them
    for bit, (dx, dy) in enumerate(_STEPS):
        codes |= flat[(dy + 1) * padded.shape[1] + dx + 1 :].take(corners) * np.uint8(1 << bit)
    return codes


def _removable(code: int, second_pass: bool) -> bool:
    n, nw, w, sw, s, se, e, ne = (bool(code >> bit & 1) for bit in range(8))
    ring = (e, ne, n, nw, w, sw, s, se, e)
    pieces = sum(not ring[i] and (ring[i + 1] or ring[i + 2]) for i in (0, 2, 4, 6))
    weight = min(sum(ring[i + shift] or ring[i + shift + 1] for i in (0, 2, 4, 6)) for shift in (0, 1))
    kept = (sw or s or not nw) and w if second_pass else (ne or n or not se) and e
    return pieces == 1 and 2 <= weight <= 3 and not kept


_PASSES = [np.array([_removable(code, second) for code in range(256)]) for second in (False, True)]


def thin(mask: Array, *, max_width: float) -> Array:
    """The one-pixel skeleton of all strokes up to `max_width`; wider areas are solid and leave none."""
    image = mask.copy()
    image[[0, -1], :] = image[:, [0, -1]] = 0
    flat, places = image.ravel(), np.flatnonzero(image.view(bool))
    around = np.array([dy * image.shape[1] + dx for dx, dy in _STEPS])
    removed = [places, places]  # by each of the last two passes
    for _ in range(int(max_width / 2) + 2):
        for removable in _PASSES:
            if 25 * sum(map(len, removed)) < len(
                places
            ):  # few still go, and only their neighbours can follow
                near = (np.concatenate(removed)[:, None] + around).ravel()
                tried = np.unique(near[flat[near] > 0])
            else:
                tried = places = places[flat[places] > 0]
            removed = [removed[1], tried[removable[neighbour_codes(image, tried)]]]
            flat[removed[1]] = 0
        if not any(map(len, removed)):
            return image
    places = places[flat[places] > 0]
    core = places[neighbour_codes(image, places) == 255]
    for dx, dy in ((0, 0), *_STEPS):
        flat[core + (dy * image.shape[1] + dx)] = 0
    return image
