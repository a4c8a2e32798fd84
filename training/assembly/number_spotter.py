"""The number spotter, and how it is taught from sheets that are crowded with callouts and other words."""

import itertools

import numpy as np
import torch
from torch import nn
from torch.nn import functional

from arsad.sources.assembly.callouts.planes import (
    CELL,
    HIGHEST,
    LOWEST,
    OFFSET,
    REACH,
    SETTING,
    SETTINGS,
    SIZE,
    WIDEST,
    WORD,
)
from arsad.sources.assembly.leaders.patches import into_patch
from training.assembly.crowded import sheets_in_hand
from training.assembly.dice import Dice
from training.assembly.sheet import FIRST_SEED
from training.layers import doubled, layer

_SIDE, _CROPS = 176, 8
_KIND, _NEAR, _COUNTS = SETTING.start, SETTING.start + 1, SETTING.start + 2  # further planes of the truth


class NumberSpotter(nn.Module):
    def __init__(self, planes=SETTING.stop, rare=WORD):
        super().__init__()
        widths = 32, 48, 72
        self.first = layer(1, 16, 2, size=4)
        self.down = nn.ModuleList(
            nn.Sequential(layer(before, width, 2), layer(width, width))
            for before, width in zip((16, *widths), widths, strict=False)
        )
        self.context = layer(72, 72, dilation=2)
        self.narrow = nn.ModuleList(
            nn.Conv2d(deeper, width, 1) for width, deeper in itertools.pairwise(widths)
        )
        self.up = nn.ModuleList(layer(width, width) for width in widths[:-1])
        self.planes = nn.Conv2d(32, planes, 1)
        self.planes.bias.data[rare] = -4

    def forward(self, darkness):
        levels = [self.first(darkness.contiguous(memory_format=torch.channels_last))]
        for block in self.down:
            levels.append(block(levels[-1]))
        features = levels[3] + self.context(levels[3])
        for depth in (1, 0):
            features = self.up[depth](levels[depth + 1] + doubled(self.narrow[depth](features)))
        return self.planes(features)


def _crop(dice, ground, truth):
    words = [(each["box"], each["mount"], each["reach"]) for each in truth["callouts"]]
    others = [(box, "none", 0) for box in truth["other_words"]]
    box = np.array(dice.one(*(others if others and dice.odds(0.45) else words))[0])
    height = words[0][0][3] - words[0][0][1]
    zoom, turn = dice.ratio(LOWEST, HIGHEST) / height, dice.numpy.normal(0, 0.012)
    middle = (box[:2] + box[2:]) / 2 + dice.numpy.uniform(-0.45, 0.45, 2) * _SIDE / zoom
    if dice.odds(0.2):  # deep in the line work
        middle = np.array(dice.one(*[tip for each in truth["callouts"] for tip in each["tips"]], middle))
    shape = np.array([[dice.ratio(0.9, 1.1), -turn], [turn, 1]]) / zoom
    matrix = np.column_stack([shape, middle - shape @ (_SIDE / 2, _SIDE / 2)])
    darkness = ground.patch(matrix, (_SIDE, _SIDE))[..., 0] / np.float32(255)
    wanted = np.zeros((_COUNTS + 1, _SIDE // CELL, _SIDE // CELL), np.float32)
    wanted[_COUNTS] = 1
    ys, xs = np.indices(wanted.shape[1:]) + 0.5
    for box, setting, reach in others + words:
        x, y = (into_patch(matrix, np.add(box[:2], box[2:]) / 2 - 0.5) + 0.5) / CELL
        width, height = np.subtract(box[2:], box[:2]) / shape.diagonal() / CELL
        if not (-8 < x < _SIDE / CELL + 8 and -8 < y < _SIDE / CELL + 8):
            continue
        inside = width / 2 < x < _SIDE / CELL - width / 2 and height / 2 < y < _SIDE / CELL - height / 2
        if not inside or not 0.8 * LOWEST < height * CELL < 1.2 * HIGHEST or width > WIDEST * height:
            if width < 1.3 * WIDEST * height:
                wanted[_COUNTS, (np.abs(xs - x) < width / 2 + 1) & (np.abs(ys - y) < height / 2 + 1)] = 0
            continue
        spreads = max(0.55, 0.13 * (width * height) ** 0.5), max(0.55, 0.13 * height)
        heap = np.exp(-(((xs - x) / spreads[0]) ** 2 + ((ys - y) / spreads[1]) ** 2) / 2)
        heap /= heap.max()
        own = (heap > 0.2) & (heap > wanted[WORD])
        wanted[WORD] = np.maximum(wanted[WORD], heap)
        wanted[OFFSET, own], wanted[SIZE, own] = (x - xs[own], y - ys[own]), np.log([[width], [height]])
        wanted[REACH, own], wanted[_KIND, own] = reach, SETTINGS.index(setting)
        wanted[_NEAR, own] = heap[own] / heap[own].sum()
    return (darkness * dice.one(1, 1, dice(0.5, 1.5))).clip(0, 1)[None].astype(np.float32), wanted


class SpotterLesson(nn.Module):
    steps, home, outputs = 13500, "assembly", ("planes",)
    inputs = (("darkness", torch.zeros(1, 1, 64, 64), {2: "height", 3: "width"}),)

    def __init__(self, folder):
        super().__init__()
        self.model, self._folder = NumberSpotter(), folder

    def examples(self, step):
        dice = Dice(4 * FIRST_SEED, step)
        sheets = [each for each in sheets_in_hand(self._folder, step) if each[1]["callouts"]]
        crops = [_crop(dice, *dice.one(*sheets)) for _ in range(_CROPS)]
        return [torch.from_numpy(np.stack(each)) for each in zip(*crops, strict=True)]

    def forward(self, darkness, wanted):
        found, near, kind = self.model(darkness), wanted[:, _NEAR], wanted[:, _KIND].long()
        word = functional.binary_cross_entropy_with_logits(found[:, WORD], wanted[:, WORD], reduction="none")
        misses = (found[:, : SETTING.start] - wanted[:, : SETTING.start]).abs()
        carried = (kind == SETTINGS.index("shelf")) | (kind == SETTINGS.index("balloon"))
        losses = [
            0.6 * word * torch.maximum(wanted[:, _COUNTS], wanted[:, WORD]),
            misses[:, OFFSET].sum(1) * near,
            3 * misses[:, SIZE].sum(1) * near,
            misses[:, REACH] * near * carried,
            1.5 * functional.cross_entropy(found[:, SETTING], kind, reduction="none") * near,
        ]
        return torch.stack([each.sum() for each in losses]) / (2 * _CROPS)
