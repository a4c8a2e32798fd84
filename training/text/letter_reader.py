"""The letter reader, and how it is taught from lines that are lettered and worn at random."""

from functools import cache

import cv2
import numpy as np
import torch
from torch import nn
from torch.nn import functional

from arsad.sources.sheet.text.alphabet import (
    LINE_HEIGHT,
    OTHER_SCRIPT,
    SIGNS,
    STEP,
    UNREADABLE,
    laid_out,
    signs_of,
)
from training.assembly.dice import Dice
from training.layers import layer
from training.text import hands, phrases

_SEED = 5_000_000
_LETTERS_TO_A_STEP = 420
_INDEX = {sign: index for index, sign in enumerate(SIGNS)}
_LANGUAGES = {"ru_RU": 42, "uk_UA": 16, "vi_VN": 14, "en_US": 9, "de_DE": 3, "pl_PL": 4}
_SCRIPTS = {  # fonts, the range of the letters, and the sign
    "chinese": (("wqy-*",), (0x4E00, 0x9FA5), OTHER_SCRIPT),
    "kana": (("wqy-*",), (0x30A1, 0x30F6), OTHER_SCRIPT),
    "greek": (("DejaVuSans", "LiberationSerif-Regular", "osifont"), (0x3B1, 0x3C9), OTHER_SCRIPT),
    "hangul": (("wqy-*",), (0xAC00, 0xD7A3), UNREADABLE),
    "arabic": (("Noto*Arabic-*", "DejaVuSans"), (0x627, 0x63A), UNREADABLE),
    "hebrew": (("Noto*Hebrew-*", "DejaVuSans"), (0x5D0, 0x5EA), UNREADABLE),
    "thai": (("Noto*Thai-*", "Purisa"), (0xE01, 0xE39), UNREADABLE),
    "devanagari": (("Noto*Devanagari-*",), (0x915, 0x940), UNREADABLE),
    "bengali": (("Noto*Bengali-*",), (0x995, 0x9A8), UNREADABLE),
    "georgian": (("Noto*Georgian-*",), (0x10D0, 0x10F0), UNREADABLE),
    "armenian": (("Noto*Armenian-*",), (0x561, 0x586), UNREADABLE),
}


class LetterReader(nn.Module):
    def __init__(self):
        super().__init__()
        self.shapes = nn.Sequential(
            layer(1, 24, 2, size=4), layer(24, 48, 2), layer(48, 48), layer(48, 80, (2, 1))
        )
        self.column = nn.Sequential(nn.Conv2d(80, 192, (4, 1), bias=False), nn.BatchNorm2d(192), nn.ReLU())
        self.context = nn.ModuleList(
            nn.Sequential(
                nn.Conv2d(192, 192, (1, 3), padding=(0, reach), dilation=(1, reach), bias=False),
                nn.BatchNorm2d(192),
                nn.ReLU(),
            )
            for reach in (1, 1, 2, 4)
        )
        self.signs = nn.Conv2d(192, len(SIGNS), 1)

    def forward(self, line):
        features = self.column(self.shapes(line.contiguous(memory_format=torch.channels_last)))
        for block in self.context:
            features = features + block(features)
        return self.signs(features)[:, :, 0].transpose(1, 2).log_softmax(2)


@cache
def _foreign_word(script, number):
    dice, (patterns, letters, _) = Dice(_SEED, number), _SCRIPTS[script]
    word = "".join(chr(dice.count(*letters)) for _ in range(dice.count(2, 3 if "wqy-*" in patterns else 6)))
    return hands.typeset(dice.one(*hands.fonts(patterns)), word)


def _foreign(dice, length):
    script = dice.weighted(dict.fromkeys(_SCRIPTS, 1) | {"chinese": 5, "hangul": 2.5})
    words = [_foreign_word(script, dice.count(0, 1500)) for _ in range(1 + length // 9)]
    return np.hstack(words), " ".join(_SCRIPTS[script][2] * len(words))


def _line(dice, length):
    if length < 4:
        text = phrases.item_number(dice)
        families = {"plotted": 3, "gost": 1, "sans": 3, "serif": 2, "written": 3}
    elif dice.odds(0.09):
        return _foreign(dice, length)
    else:
        text = phrases.phrase(dice, language := dice.weighted(_LANGUAGES), length)
        families = {"gost": 6 if language in phrases.CYRILLIC else 1, "plotted": 1, "sans": 3.5, "serif": 2.5}
        families["written"] = 0.3
    return hands.written(dice, hands.any_hand(dice, text, families), text), text


def _worn(dice, sprite, *, among_lines):
    sprite = np.pad(hands.tight(sprite), 8)
    height, width = sprite.shape
    if dice.odds(0.3):
        turn = dice.numpy.normal(0, 4 if among_lines else 60 / width)
        sprite = cv2.warpAffine(
            sprite, cv2.getRotationMatrix2D((width / 2, height / 2), turn, 1), (width, height)
        )
    if dice.odds(0.4 if among_lines else 0.2):  # blotted, or starved of ink
        grain = cv2.resize(dice.numpy.normal(0, dice(0, 30), (height // 3, width // 3)), (width, height))
        soft = cv2.GaussianBlur(sprite, (0, 0), dice(0.8, 2.0 if among_lines else 1.4))
        inked = (soft + grain * (soft > 15) > soft.max() * dice(0.22, 0.55)) * np.uint8(255)
        sprite = inked if inked.any() else sprite
    x, y, w, h = cv2.boundingRect((sprite > 60).view(np.uint8))
    if dice.odds(0.3 if among_lines else 0.04):  # a leader, a ring or a ruling reaches into the crop
        sprite, start = sprite.copy(), np.array([x + w * dice.one(0, 1, dice(0, 1)), y + h * dice(0, 1)])
        start[1] = start[1] if start[0] in (x, x + w) else y + h * dice.one(0, 1)
        away = (start - (x + w / 2, y + h / 2)) / (w, h) + dice.numpy.normal(0, 0.4, 2)
        ends = np.rint([start, start + 60 * away]).astype(int).tolist()
        cv2.line(sprite, *ends, 255, dice.count(1, 3), cv2.LINE_AA)
    left, top, right, bottom = (dice.count(0, 5 if among_lines else 3) for _ in range(4))
    sprite = sprite[max(0, y - top) : y + h + bottom, max(0, x - left) : x + w + right]
    if dice.odds(0.55):
        share = dice.ratio(0.21, 0.7)
        size = [max(2, round(side * share)) for side in sprite.shape[::-1]]
        sprite = cv2.resize(sprite, size, interpolation=cv2.INTER_AREA)
        if dice.odds(0.3):
            sprite = cv2.imdecode(
                cv2.imencode(".jpg", sprite, [cv2.IMWRITE_JPEG_QUALITY, dice.count(30, 85)])[1], 0
            )
        elif share > 0.45 and dice.odds(0.25):
            sprite = (sprite > dice(0.3, 0.5) * sprite.max()) * np.uint8(255)
    return cv2.GaussianBlur(sprite, (0, 0), len(sprite) * dice(0.01, 0.04)) if dice.odds(0.2) else sprite


def any_line(dice, length):
    """A tight crop, light on dark, and its text. One under four characters long is an item number."""
    sprite, text = _line(dice, length)
    return _worn(dice, sprite, among_lines=length < 4), text


class LetterLesson(nn.Module):
    steps, home, outputs = 10000, "sheet", ("signs",)
    inputs = (("line", torch.zeros(1, 1, LINE_HEIGHT, 64), {3: "width"}),)

    def __init__(self, folder):
        super().__init__()
        self.model = LetterReader()

    def examples(self, step):
        """Lines are laid end to end with a gap, so that no time goes on padding."""
        dice, lines, left = Dice(_SEED, step), [], _LETTERS_TO_A_STEP
        while left > 0:
            crop, text = any_line(dice, dice.one(1, 1, 4, 6, 9, 14, 20))
            lines.append((laid_out(crop), [_INDEX[sign] for sign in signs_of(text)]))
            left -= len(text) + 3
        strip = np.hstack([np.pad(line, ((0, 0), (0, 6 * STEP))) for line, _ in lines])
        strip = np.pad(strip, ((0, 0), (0, -strip.shape[1] % 512)))  # few shapes, for torch's caches
        return (
            torch.from_numpy(strip)[None, None],
            [line.shape[1] // STEP for line, _ in lines],
            [torch.tensor(signs) for _, signs in lines],
        )

    def forward(self, strip, lengths, wanted):
        seen, starts = self.model(strip)[0], np.cumsum([0, *lengths]) + 6 * np.arange(len(lengths) + 1)
        lines = seen[(starts[:-1] + np.arange(max(lengths))[:, None]).clip(max=len(seen) - 1)]
        counts = [len(each) for each in wanted]
        loss = functional.ctc_loss(
            lines, torch.cat(wanted), lengths, counts, reduction="sum", zero_infinity=True
        )
        return loss[None] / sum(counts)
