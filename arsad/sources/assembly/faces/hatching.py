"""Each hatching's exact slant and pitch: the peak of its spectrum, near the face finder's estimate."""

from __future__ import annotations

from dataclasses import replace

import cv2
import numpy as np
import scipy

from arsad.geometry import Array
from arsad.sources.assembly.faces.faces import HATCHED, Faces
from arsad.sources.assembly.faces.finder import Sight
from arsad.sources.assembly.faces.planes import MATERIALS

_LARGEST = 200  # pixels each way: more of a face adds nothing
_OFF_PITCH, _OFF_SLANT = 1.45, np.radians(14)  # how far the estimate may be out
_SLENDER = 0.92  # of a face five times as long as wide
_MAY_BE_UNCUT = 0.25
_FEWEST_LINES = 2.2


def with_exact_hatching(faces: Faces, sight: Sight) -> Faces:
    leans, spacings = faces.leans.copy(), faces.spacings.copy()
    for face in np.flatnonzero(faces.fills == HATCHED):
        x0, y0, x1, y1 = np.rint(faces.boxes[face] * faces.zoom).astype(int)
        inside = (faces.labels[y0:y1, x0:x1] == face) & (sight.outline[y0:y1, x0:x1] < 0.1)
        inside = cv2.erode(inside.view(np.uint8), np.ones((3, 3), np.uint8))
        pitch = faces.spacings[face] * faces.zoom
        if inside.sum() > 6 * pitch and max(inside.shape) > _FEWEST_LINES * pitch:
            part = _fullest(inside)
            ink = sight.darkness[y0:y1, x0:x1][part].astype(np.float32)
            wave = _strongest_wave(
                (ink - ink[inside[part] > 0].mean()) * inside[part], pitch, faces.leans[face]
            )
            if wave:
                spacings[face] = 1 / abs(wave) / faces.zoom
                leans[face] = -((wave / abs(wave)) ** 2) * abs(leans[face])
    return replace(faces, leans=leans, spacings=spacings, materials=_without_lengthwise_hatching(faces))


def _without_lengthwise_hatching(faces: Faces) -> Array:
    """Lines that run along a slanting rod are its axis and its threads: hatching never follows an outline."""
    offsets = (faces.samples - faces.samples.mean(axis=1, keepdims=True)) @ (1, -1j)
    length = (offsets**2).mean(axis=1) / np.maximum((np.abs(offsets) ** 2).mean(axis=1), 1e-9)
    along = (np.abs(length) > _SLENDER) & (np.abs(np.angle(length * np.conj(faces.leans))) < 2 * _OFF_SLANT)
    along &= faces.materials[:, MATERIALS.index("uncut")] > _MAY_BE_UNCUT
    return np.where(
        (along & (faces.fills == HATCHED))[:, None], np.equal(MATERIALS, "uncut"), faces.materials
    )


def _fullest(inside: Array) -> tuple[slice, slice]:
    held = cv2.boxFilter(inside[::2, ::2], cv2.CV_32F, (_LARGEST // 2,) * 2, borderType=cv2.BORDER_CONSTANT)
    top, left = (
        max(2 * int(each) - _LARGEST // 2, 0) for each in np.unravel_index(held.argmax(), held.shape)
    )
    return slice(top, top + _LARGEST), slice(left, left + _LARGEST)


def _strongest_wave(ink: Array, pitch: float, lean: complex) -> complex | None:
    """In cycles to a pixel, with y upwards. None if the best lies at the edge of what is searched."""
    size = [scipy.fft.next_fast_len(max(2 * side, 64)) for side in ink.shape]
    strength = np.abs(scipy.fft.fft2(ink, size))
    waves = scipy.fft.fftfreq(size[1]) - 1j * scipy.fft.fftfreq(size[0])[:, None]
    near = (np.abs(waves) * pitch < _OFF_PITCH) & (np.abs(waves) * pitch * _OFF_PITCH > 1)
    near[near] = np.abs(np.angle(-(waves[near] ** 2) * np.conj(lean))) < 2 * _OFF_SLANT
    row, column = np.unravel_index((strength * near).argmax(), strength.shape)
    steps = np.arange(-1, 2)
    down, across = strength[(row + steps) % size[0], column], strength[row, (column + steps) % size[1]]
    if not near[row, column] or max(down.max(), across.max()) > down[1] or not down[1]:
        return None
    dy, dx = (
        (each[2] - each[0]) / (4 * each[1] - 2 * each[0] - 2 * each[2] + 1e-6) for each in (down, across)
    )
    return complex(waves[row, column] + dx / size[1] - 1j * dy / size[0])
