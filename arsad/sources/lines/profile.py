"""The tester: looks across a proposed stroke at every pixel along it."""

from __future__ import annotations

from dataclasses import dataclass

import cv2
import numpy as np

from arsad.geometry import Array, sample
from arsad.sources.lines.stroke import Stroke
from arsad.sources.sheet.ink import Ink

_STEP = 0.5  # pixels, across
_EDGE = 0.5  # of a stroke's own darkness
_NARROWEST = 0.55  # of its width: a finer line is another one
_MOST_STATIONS = 32000  # OpenCV's limit


@dataclass(frozen=True)
class Profile:
    """One entry for each station. A station is *clean* where the stroke is alone, and of its own width."""

    along: Array
    middles: Array
    widths: Array
    weights: Array  # the width that it would have in full black
    inked: Array
    clean: Array


class Tester:
    def __init__(self, ink: Ink, mask: Array) -> None:
        """Only the ink under `mask` counts."""
        self.mask, self.zoom = mask, ink.zoom
        self._darkness = ink.darkness * cv2.dilate(mask, np.ones((5, 5), np.uint8))
        self._every_mark = ink.darkness
        self._floor = 0.8 * ink.floor
        tones = ink.darkness[::2, ::2][mask[::2, ::2] > 0]
        self._black = float(np.percentile(tones, 95)) if len(tones) else 255

    def slack(self, stroke: Stroke) -> float:
        """How far the middle of the ink may stray from the stroke; long lines bow a little on a scan."""
        return max(0.6 + 0.25 * self.zoom, 0.22 * stroke.width) + min(stroke.length / 1200, stroke.width / 2)

    def gauge(self, stroke: Stroke, widest: float) -> tuple[float, float]:
        """The usual width along it, and the darkness of its edges."""
        across = self._across(stroke, np.linspace(stroke.start, stroke.stop, 17)[2:-2], widest / 2 + 3)
        half = across.shape[1] // 2
        peaks = np.sort(across[:, half - 2 : half + 3].max(axis=1))
        edge = max(_EDGE * float(peaks[len(peaks) // 2]), self._floor)
        left, right, on = _edges(across, edge, 2)
        widths = np.sort((right - left)[on])
        return (float(widths[len(widths) * 2 // 5]) if len(widths) else 0), edge

    def look(self, stroke: Stroke, edge: float, before: float = 0, after: float = 0) -> Profile:
        start, stop, width = stroke.start - before, stroke.stop + after, stroke.width
        along, slack = (
            np.arange(start, stop + 0.5, max(1, (stop - start) / _MOST_STATIONS)),
            self.slack(stroke),
        )
        across = self._across(stroke, along, width / 2 + slack + 2)
        left, right, on = _edges(across, edge, max(1, round((slack - width / 4) / _STEP)))
        widths, aside = right - left, (left + right) / 2
        own_width = np.abs(widths - width) < max(0.5 + 0.3 * self.zoom, 0.22 * width)
        inked = on & (widths > _NARROWEST * width) & (left < slack - width / 2) & (right > width / 2 - slack)
        inked &= ~own_width | (np.abs(aside) < slack)
        middles = stroke.at(along) + 1j * stroke.heading(along) * aside
        weights = np.minimum(across.sum(axis=1) * _STEP / self._black, widths)
        return Profile(along, middles, widths, weights, inked, inked & own_width)

    def on_ink(self, places: Array) -> Array:
        return sample(self.mask, places.real, places.imag) > 0

    def tones(self, places: Array) -> Array:
        """The darkest pixel at or next to each place, be it ink or a speck."""
        around = places[..., None] + np.array([0, 0.7, -0.7, 0.7j, -0.7j])
        return sample(self._every_mark, around.real, around.imag).max(axis=-1).astype(float)

    def _across(self, stroke: Stroke, along: Array, reach: float) -> Array:
        steps = int(reach / _STEP)
        places = stroke.at(along)[:, None] + (1j * _STEP * stroke.heading(along))[:, None] * np.arange(
            -steps, steps + 1
        )
        pairs = places.astype(np.complex64).view(np.float32).reshape(*places.shape, 2)
        return cv2.remap(self._darkness, pairs, None, cv2.INTER_LINEAR).astype(np.float32)


def _edges(across: Array, edge: float, near: int) -> tuple[Array, Array, Array]:
    """Both edges of the run of ink at the middle of each row, and whether there is one."""
    rows, columns = np.arange(len(across)), np.arange(across.shape[1])
    half = len(columns) // 2
    across[:, 0] = across[:, -1] = 0
    peak = np.where(
        across[:, half] > edge, half, half - near + across[:, half - near : half + near + 1].argmax(axis=1)
    )
    paper = across <= edge
    right = (paper & (columns > peak[:, None])).argmax(axis=1)
    left = columns[-1] - (paper & (columns < peak[:, None]))[:, ::-1].argmax(axis=1)

    def crossing(outer: Array, inward: int) -> Array:
        low, high = across[rows, outer], across[rows, outer + inward]
        return (outer + inward * np.minimum((edge - low) / np.maximum(high - low, 1), 1) - half) * _STEP

    return crossing(left, 1), crossing(right, -1), ~paper[rows, peak]
