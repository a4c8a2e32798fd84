"""The two small networks, which `training/` makes from the symbol files. Neither names a symbol."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import cv2
import numpy as np

from arsad.geometry import Array, Box, iou
from arsad.networks import ask, network, sigmoid

_TILE, _OVERLAP = 1280, 128  # pixels; tiles bound the memory
_FAINTEST_CENTRE = 0.15
_WIRE = 0.4
_MOST_CENTRES = 1500
_SAME_SYMBOL = 0.4  # two boxes that overlap more are one
_PATCHES_AT_ONCE = 64
_MARKS = ("words", "joint", "crossing", "dot", "hop")


@dataclass(frozen=True)
class Spot:
    box: Box
    strength: float
    unit: float


@dataclass(frozen=True)
class LayerMaps:
    """Likelihoods from 0 to 1: `wires` at the picture's size, `marks` at half of it."""

    wires: Array
    marks: dict[str, Array]
    spots: list[Spot]  # where symbols are, the surest first

    @cached_property
    def wire_mask(self) -> Array:
        return self.wires > _WIRE

    def near(self, mark: str, at: Array, reach: float) -> float:
        (x0, y0), (x1, y1) = np.maximum((at - reach) / 2, 0).astype(int), ((at + reach) / 2 + 1).astype(int)
        return float(self.marks[mark][y0:y1, x0:x1].max(initial=0))

    def peaks(self, mark: str, least: float) -> Array:
        heat = self.marks[mark]
        highest = (heat >= cv2.dilate(heat, np.ones((3, 3), np.uint8))) & (heat > least)
        return np.argwhere(highest)[:, ::-1] * 2.0 + 1


def locate(contrast: Array) -> LayerMaps:
    height, width = contrast.shape
    padded = np.pad(contrast, ((0, -height % 16), (0, -width % 16)))
    wires, marks, centres, boxes = _tiled(padded, 0)
    centres = sigmoid(centres[0])
    peaks = (centres >= cv2.dilate(centres, np.ones((3, 3), np.uint8))) & (centres > _FAINTEST_CENTRE)
    spots: list[Spot] = []
    for row, column in sorted(np.argwhere(peaks).tolist(), key=lambda at: -centres[*at])[:_MOST_CENTRES]:
        x, y = boxes[:2, row, column] * 16 + (4 * column + 2, 4 * row + 2)
        across, down, unit = (32 * np.exp(boxes[2:, row, column])).tolist()
        box = (
            max(x - across / 2, 0),
            max(y - down / 2, 0),
            min(x + across / 2, width),
            min(y + down / 2, height),
        )
        inside = box[2] - box[0] > 2 and box[3] - box[1] > 2
        if inside and all(iou(box, spot.box) < _SAME_SYMBOL for spot in spots):
            spots.append(Spot(box, float(centres[row, column]), unit))
    return LayerMaps(
        sigmoid(wires[0, :height, :width]), dict(zip(_MARKS, sigmoid(marks), strict=True)), spots
    )


def _tiled(contrast: Array, axis: int) -> list[Array]:
    if axis == 2:
        return [each[0] for each in ask(network("circuit", "locator"), {"contrast": contrast[None, None]})]
    length, parts = contrast.shape[axis], []
    step = length if length <= _TILE + 2 * _OVERLAP else _TILE
    for start in range(0, length, step):
        low, high = max(start - _OVERLAP, 0), min(start + step + _OVERLAP, length)
        found = _tiled(contrast.take(np.arange(low, high), axis), axis + 1)
        kept = np.array([start, min(start + step, length)]) - low
        parts.append(
            [each.take(np.arange(*kept * each.shape[axis + 1] // (high - low)), axis + 1) for each in found]
        )
    return [np.concatenate(pieces, axis + 1) for pieces in zip(*parts, strict=True)]


def describe(patches: Array) -> tuple[Array, Array]:
    """For each patch a unit vector of features, and the log odds that it shows a symbol."""
    batches = np.split(
        patches[:, None].astype(np.float32), range(_PATCHES_AT_ONCE, len(patches), _PATCHES_AT_ONCE)
    )
    found = [ask(network("circuit", "describer"), {"contrast": batch}) for batch in batches]
    features, odds = map(np.concatenate, zip(*found, strict=True))
    return features, odds
