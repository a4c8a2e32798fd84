"""The face finder, and how it is taught from sheets that are drawn as the training goes."""

import itertools
from functools import lru_cache

import cv2
import numpy as np
import torch
from torch import nn
from torch.nn import functional

from arsad.sources.assembly.faces.planes import KINDS, LINES, MATERIALS, PATTERNS, USUAL_PITCH
from arsad.sources.sheet.ink import flatten
from training.assembly.dice import Dice
from training.assembly.paint import AXIS, OUTLINE, THREAD
from training.assembly.sheet import FIRST_SEED, draw_sheet, grey_of
from training.layers import doubled, layer

_CROP, _BATCH = 384, 3
_IN_HAND, _STEPS_TO_A_SHEET = 120, 2
_FAMILIES = [None] * 22 + ["patch"] * 2 + ["symbols"]
_UNKNOWN = -100  # what torch's cross entropy passes over


class FaceFinder(nn.Module):
    def __init__(self):
        super().__init__()
        widths = 16, 40, 64, 96, 128
        self.down = nn.ModuleList(
            nn.Sequential(layer(before, width, 2, size=4 if before == 1 else 3), layer(width, width))
            for before, width in zip((1, *widths), widths, strict=False)
        )
        self.context = nn.ModuleList(layer(128, 128, dilation=step) for step in (2, 4, 1))
        self.narrow = nn.ModuleList(
            nn.Conv2d(deeper, width, 1) for width, deeper in itertools.pairwise(widths)
        )
        self.up = nn.ModuleList(layer(width, width) for width in widths[:-1])
        self.fine = nn.Conv2d(16, 4 + len(LINES) + len(MATERIALS), 1)
        self.coarse = nn.Conv2d(40, 3 + len(PATTERNS) + len(KINDS), 1)
        nn.init.constant_(self.fine.bias[:7], -2.5)

    def forward(self, darkness):
        levels = [darkness]
        for block in self.down:
            levels.append(block(levels[-1]))
        for block in self.context:
            levels[-1] = levels[-1] + block(levels[-1])
        for depth in (3, 2, 1, 0):
            levels[depth + 1] = self.up[depth](
                levels[depth + 1] + doubled(self.narrow[depth](levels[depth + 2]))
            )
        outline, lines, materials = self.fine(levels[1]).split([4, len(LINES), len(MATERIALS)], 1)
        hatching, patterns, kinds = self.coarse(levels[2]).split([3, len(PATTERNS), len(KINDS)], 1)
        return functional.pixel_shuffle(outline, 2), lines, materials, hatching, patterns, kinds


def _about(shape, hatch):
    """Material, kind, pattern, the three numbers of the hatching, and how much each pixel counts."""
    if shape is None or shape.part is None:
        return 0, _UNKNOWN, _UNKNOWN, 0, 0, 0, 0.25 if shape is None else _weight(shape)
    kind = KINDS.index(shape.part.kind) if shape.part.kind in KINDS else _UNKNOWN
    material = MATERIALS.index(hatch.fill if hatch else "uncut")
    if not hatch or hatch.fill == "solid":
        return material, kind, _UNKNOWN, 0, 0, 0, _weight(shape)
    turn, lean = np.radians(2 * hatch.angle), hatch.fill == "hatched"
    pattern = PATTERNS.index(hatch.pattern if hatch.pattern in PATTERNS else "dashed")
    return (
        material,
        kind,
        pattern,
        lean * np.cos(turn),
        lean * np.sin(turn),
        np.log(hatch.pitch / USUAL_PITCH),
        _weight(shape),
    )


def _weight(shape):
    """A washer matters as much as a housing."""
    return float(np.clip((3000 / shape.area.area) ** 0.45, 0.35, 5))


@lru_cache(maxsize=_IN_HAND + 2)
def _example(seed):
    sheet = draw_sheet(seed, family=_FAMILIES[seed % len(_FAMILIES)], whole=False)
    painted, pixels = sheet.painted, sheet.pixels
    grey, square = grey_of(pixels, seed), np.ones((5, 5), np.uint8)
    part = (sheet.owners + 1).astype(np.uint8)
    outline, axis, thread = (
        cv2.resize((painted.marks & mark > 0) * np.uint8(255), grey.shape[::-1], interpolation=cv2.INTER_AREA)
        for mark in (OUTLINE, AXIS, THREAD)
    )
    parting = (cv2.dilate(part, square) != cv2.erode(part, square)) * np.uint8(255)
    planes = np.stack([flatten(grey), outline, parting, axis, cv2.dilate(thread, square)])
    table = np.array(list(map(_about, painted.shapes, painted.hatches)), np.float32)
    if _FAMILIES[seed % len(_FAMILIES)] == "patch":  # nothing tells a blank part from a gap there
        table[1:, 0] = np.where(table[1:, 0] < 2, _UNKNOWN, table[1:, 0])
    spots = np.argwhere(outline[::8, ::8]) * 8 + _CROP
    edge = (_CROP, _CROP)
    return np.pad(planes, ((0, 0), edge, edge)), np.pad(painted.owners, _CROP), table, spots


def _crop(dice, seed):
    planes, owners, table, spots = _example(seed)
    top, left = spots[dice.count(0, len(spots) - 1)] - dice.numpy.integers(_CROP // 5, 4 * _CROP // 5, 2)
    window = slice(top, top + _CROP), slice(left, left + _CROP)
    planes, owners, table = planes[:, *window] / np.float32(255), owners[window], table.copy()
    for axis in (-1, -2):
        if dice.odds(0.5):
            planes, owners, table[:, 4] = np.flip(planes, axis), np.flip(owners, axis), -table[:, 4]
    if dice.odds(0.5):
        planes, owners, table[:, 3] = planes.swapaxes(1, 2), owners.T, -table[:, 3]
    planes = planes.copy()
    if dice.odds(0.35):
        planes, owners = _askew(dice, planes, owners, table)
    planes[0] = planes[0] ** dice.ratio(0.7, 1.4) * dice(0.65, 1.1)
    return planes, table[owners[::2, ::2]].transpose(2, 0, 1)


def _askew(dice, planes, owners, table):
    """As a sheet lies in a scanner, or a hand draws. The hatchings in `table` turn with it."""
    turn, (ys, xs) = np.radians(dice.one(dice(-4, 4), dice(-4, 4), dice(-45, 45))), np.indices(owners.shape)
    places = (xs + 1j * ys - (middle := _CROP * (0.5 + 0.5j))) * np.exp(1j * turn) + middle
    shake = cv2.resize(
        dice.numpy.normal(0, dice(0, 1.2), (9, 9, 2)), owners.shape, interpolation=cv2.INTER_CUBIC
    )
    places = (np.dstack([places.real, places.imag]) + shake).astype(np.float32)
    leans = (table[:, 3] + 1j * table[:, 4]) * np.exp(2j * turn)
    table[:, 3], table[:, 4] = leans.real, leans.imag
    return (
        np.stack([cv2.remap(each, places, None, cv2.INTER_LINEAR) for each in planes]),
        cv2.remap(owners.copy(), places, None, cv2.INTER_NEAREST),
    )


def _mean(losses, weights):
    return (losses * weights).sum() / (weights.sum() + 200)


class FaceLesson(nn.Module):
    steps, home = 12500, "assembly"
    outputs = ("outline", "lines", "materials", "hatching", "patterns", "kinds")
    inputs = (("darkness", torch.zeros(1, 1, 64, 64), {2: "height", 3: "width"}),)

    def __init__(self, folder):
        super().__init__()
        self.model = FaceFinder()

    def examples(self, step):
        dice, first = Dice(FIRST_SEED, step), FIRST_SEED + step // _STEPS_TO_A_SHEET
        for seed in range(first, first + _IN_HAND):  # so that the oldest is the one to be forgotten
            _example(seed)
        crops = [_crop(dice, first + dice.count(0, _IN_HAND - 1)) for _ in range(_BATCH)]
        return [torch.from_numpy(np.stack(each)) for each in zip(*crops, strict=True)]

    def forward(self, planes, about):
        darkness = planes[:, :1].contiguous(memory_format=torch.channels_last)
        outline, lines, materials, hatching, patterns, kinds = (each.float() for each in self.model(darkness))
        drawn, parting, axis, thread = functional.avg_pool2d(planes[:, 1:], 2).unbind(1)
        material, weight, coarse = about[:, 0].long(), about[:, 6], about[:, :, ::2, ::2]
        kind, pattern, coarse_weight = coarse[:, 1].long(), coarse[:, 2].long(), coarse[:, 6]
        ruled = coarse_weight * (pattern >= 0)

        def yes_or_no(found, wanted):
            return functional.binary_cross_entropy_with_logits(found, wanted, reduction="none")

        def one_of(found, wanted, weights):
            return _mean(functional.cross_entropy(found, wanted, reduction="none"), weights * (wanted >= 0))

        misses = functional.smooth_l1_loss(hatching, coarse[:, 3:6], reduction="none", beta=0.1)
        return torch.stack(
            [
                12 * (yes_or_no(outline[:, 0], planes[:, 1]) * (1 + planes[:, 1])).mean(),
                0.8 * _mean(yes_or_no(lines[:, 0], parting), drawn),
                6 * (yes_or_no(lines[:, 1], axis) * (1 + axis)).mean(),
                5 * (yes_or_no(lines[:, 2], thread) * (1 + 3 * thread)).mean(),
                1.5 * one_of(materials, material, weight),
                0.6 * _mean(misses[:, 0] + misses[:, 1] + 2 * misses[:, 2], ruled),
                0.2 * one_of(patterns, pattern, ruled),
                0.7 * one_of(kinds, kind, coarse_weight**1.5),
            ]
        )
