"""The leader follower, and how it is taught from sheets that are crowded with callouts."""

import itertools

import cv2
import numpy as np
import torch
from torch import nn
from torch.nn import functional

from arsad.sources.assembly.leaders import patches
from arsad.sources.assembly.leaders.patches import (
    END,
    ENDS,
    LEAVES,
    MARK,
    OWN,
    STEPS,
    TIP,
    TO_JOINT,
    into_patch,
)
from training.assembly.crowded import along, sheets_in_hand
from training.assembly.dice import Dice
from training.assembly.sheet import FIRST_SEED
from training.layers import doubled, layer

_ON_LEADERS, _AT_NUMBERS = 20, 8
_ONLY_BARE = 20000  # steps
_SETTLED = 2000  # steps; the two sorts of patch then stop being normalised each by itself


class LeaderFollower(nn.Module):
    def __init__(self):
        super().__init__()
        widths = 16, 32, 48, 72
        self.down = nn.ModuleList(
            nn.Sequential(layer(before, width, 2, size=4 if before == 5 else 3), layer(width, width))
            for before, width in zip((5, *widths), widths, strict=False)
        )
        self.context, self.whole = layer(72, 72), nn.Linear(72, 72)
        self.narrow = nn.ModuleList(
            nn.Conv2d(deeper, width, 1) for width, deeper in itertools.pairwise(widths)
        )
        self.up = nn.ModuleList(layer(width, width) for width in widths[:-1])
        self.planes = nn.Conv2d(16, OWN + 1, 1)
        self.planes.bias.data[[*range(LEAVES + 1), OWN]] = -5

    def forward(self, patch):
        ones = torch.ones_like(patch[:, :1])
        places = [ones.cumsum(axis) / 32 - middle for axis, middle in ((2, 1), (3, 1.5))]
        levels = [torch.cat([patch, *places], 1).contiguous(memory_format=torch.channels_last)]
        for block in self.down:
            levels.append(block(levels[-1]))
        levels[-1] = levels[-1] + self.context(
            levels[-1] + self.whole(levels[-1].amax((2, 3)))[..., None, None]
        )
        for depth in (2, 1, 0):
            levels[depth + 1] = self.up[depth](
                levels[depth + 1] + doubled(self.narrow[depth](levels[depth + 2]))
            )
        return self.planes(levels[1])


def _led(truth):
    return [each for each in truth["callouts"] if each["leaders"] and not each["faded"]]


def _blob(size, at, spread):
    """At half size."""
    ys, xs = np.ogrid[0.5 : size[1] : 2, 0.5 : size[0] : 2]
    return np.exp(-((xs - at[0]) ** 2 + (ys - at[1]) ** 2) / (2 * spread**2))


def _own(size, paths):
    plane = np.zeros((size[1] // 2, size[0] // 2), np.uint8)
    cv2.polylines(
        plane, [np.rint((each - 0.5) * 4).astype(np.int32) for each in paths], False, 255, 1, cv2.LINE_AA, 3
    )
    return plane / 255


def _on_a_leader(dice, ground, callout):
    leader, height, size = (
        dice.one(*callout["leaders"]),
        callout["box"][3] - callout["box"][1],
        patches.ON_A_LEADER,
    )
    path, zoom = np.array(leader["path"]) - 0.5, patches.NUMBER_ON_ITS_LEADER / height * dice.ratio(0.8, 1.6)
    length = along(path, [0])[1] * zoom
    first = min(0.5 * patches.FIRST_STEP * height * zoom, length / 4)
    reached = dice.weighted({first: 2, max(first, length - dice(-3, 100)): 6, dice(first, length): 2.5})
    way = along(
        path, np.r_[0, np.arange(reached, 8, -STEPS[0])[::-1] if reached > first + 8 else reached] / zoom
    )[0]
    way += dice.numpy.normal(0, dice.one(0.4, 0.4, 0.9) * (1 + (len(way) == 2)), way.shape) / zoom
    patch, matrix = patches.on_a_leader(ground, way, zoom)
    wanted = np.zeros((OWN + 1, size[1] // 2, size[0] // 2), np.float32)
    places = into_patch(matrix, along(path, np.r_[reached + np.array(STEPS), length] / zoom)[0])
    there = np.r_[reached + np.array(STEPS) < length, length - reached < patches.SIGHT]
    for plane in np.flatnonzero(
        there & (np.abs(places - np.divide(size, 2)) < np.divide(size, 2) - 4).all(axis=1)
    ):
        wanted[plane] = (blob := _blob(size, places[plane], 1.3)) / blob.sum()
    wanted[END.start + ENDS.index(leader["end"])], wanted[MARK] = 1, leader["mark"] * zoom / 10
    wanted[OWN] = _own(size, [into_patch(matrix, path)])
    return (patch[:, ::-1], wanted[:, ::-1]) if dice.odds(0.5) else (patch, wanted)


def _at_a_number(dice, ground, truth):
    """Or at another word, or a scrap of the drawing, which no leader leaves."""
    callout, size = dice.one(*[each for each in truth["callouts"] if not each["faded"]]), patches.AT_A_NUMBER
    box, leaders = np.array(callout["box"]) - 0.5, callout["leaders"]
    if dice.odds(0.2):
        scrap = np.tile(
            np.add(dice.one(*callout["tips"] or [callout["at"]]), dice.numpy.normal(0, 30, 2)), 2
        ) + np.array([-0.5, -1, 0.5, 1]) * dice(4, 12)
        box, leaders = np.array(dice.one(scrap, dice.one(scrap, *truth["other_words"]))), []
    height = box[3] - box[1]
    zoom = patches.NUMBER_AT_ITS_MOUNT / height * dice.ratio(0.85, 1.15)
    patch, matrix = patches.at_a_number(ground, tuple(box + dice.numpy.normal(0, 0.06 * height, 4)), zoom)
    wanted, paths = (
        np.zeros((OWN + 1, size[1] // 2, size[0] // 2), np.float32),
        [np.array(each["path"]) - 0.5 for each in leaders],
    )
    ys, xs = np.mgrid[0.5 : size[1] : 2, 0.5 : size[0] : 2]
    for path in paths:
        joint, mark = into_patch(
            matrix, along(path, [0, min(patches.FIRST_STEP * height, along(path, [0])[1] / 2)])[0]
        )
        nearer = (blob := _blob(size, mark, 1.6)) > wanted[LEAVES]
        wanted[LEAVES, nearer], wanted[TO_JOINT, nearer] = (
            blob[nearer],
            np.array([joint[0] - xs, joint[1] - ys])[:, nearer] / 10,
        )
    wanted[OWN] = _own(size, [into_patch(matrix, each) for each in paths])
    return patch, wanted


class FollowerLesson(nn.Module):
    steps, home, outputs = 12000, "assembly", ("planes",)
    inputs = (("patch", torch.zeros(2, 3, 64, 64), {0: "count", 2: "height", 3: "width"}),)

    def __init__(self, folder):
        super().__init__()
        self.model, self._folder = LeaderFollower(), folder

    def _sheets(self, step):
        return [each for each in sheets_in_hand(self._folder, step, varied=False) if _led(each[1])]

    def examples(self, step):
        self.train(step < _SETTLED)
        dice = Dice(3 * FIRST_SEED, step)
        sheets = self._sheets(step)
        chosen = [dice.one(*sheets) for _ in range(_ON_LEADERS + _AT_NUMBERS)]
        ahead = [_on_a_leader(dice, ground, dice.one(*_led(truth))) for ground, truth in chosen[_AT_NUMBERS:]]
        starts = [_at_a_number(dice, *each) for each in chosen[:_AT_NUMBERS]]
        return [
            torch.from_numpy(np.stack(each)) for group in (ahead, starts) for each in zip(*group, strict=True)
        ]

    def forward(self, ahead, wanted, starts, leaving):
        found, left = self.model(ahead), self.model(starts)
        places = functional.pad(found[:, : TIP + 1].flatten(2), (0, 1)).log_softmax(2)  # the last is "absent"
        there = wanted[:, : TIP + 1].flatten(2)
        missed = -(torch.cat([there, 1 - there.sum(2, keepdim=True)], 2) * places).sum(2).mean(0)
        tip, mark = wanted[:, TIP], leaving[:, LEAVES]

        def yes_or_no(seen, true):
            return (
                functional.binary_cross_entropy_with_logits(seen, true, reduction="none").sum((1, 2)).mean()
            )

        return torch.stack(
            [
                0.3 * missed[:TIP].sum(),
                1.5 * missed[TIP],
                0.5
                * (functional.cross_entropy(found[:, END], wanted[:, END], reduction="none") * tip).sum()
                / len(tip),
                0.3 * ((found[:, MARK] - wanted[:, MARK]).abs() * tip).sum() / len(tip),
                0.25 * yes_or_no(left[:, LEAVES], mark),
                0.25 * ((left[:, TO_JOINT] - leaving[:, TO_JOINT]).abs().sum(1) * mark).sum() / len(mark),
                0.01 * (yes_or_no(found[:, OWN], wanted[:, OWN]) + yes_or_no(left[:, OWN], leaving[:, OWN])),
            ]
        )


class BareFollowerLesson(FollowerLesson):
    """It starts as the other does, goes on with sheets of every manner, and ends with bare numbers alone."""

    steps = 26000

    def _sheets(self, step):
        if step < FollowerLesson.steps:
            return super()._sheets(step)
        sheets = [each for each in sheets_in_hand(self._folder, step) if _led(each[1])]
        return [each for each in sheets if step < _ONLY_BARE or _led(each[1])[0]["mount"] == "bare"]
