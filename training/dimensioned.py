"""Worn drawings of a plate with its dimensions, with the truth of their texts and arrowheads."""

from dataclasses import dataclass, field
from itertools import pairwise

import cv2
import numpy as np

from training.assembly import annotate, printed
from training.assembly.canvas import Canvas, dashes
from training.assembly.dice import Dice

_SIZE = 1400, 1000


@dataclass
class Dimensioned:
    pixels: np.ndarray = None
    texts: list = field(default_factory=list)  # each with its middle
    tips: list = field(default_factory=list)
    height: float = 0  # of its lettering


def draw_dimensioned(seed, *, varied=True):
    """If `varied`, it is lettered in the installed fonts."""
    return _Drafter(Dice(seed), varied).draw()


class _Drafter:
    def __init__(self, dice, varied):
        self.dice, self.canvas, self.sheet = (
            dice,
            Canvas(_SIZE, 3, colour=False),
            Dimensioned(height=dice(16, 28)),
        )
        self.canvas.sprite = printed.any_lettering(dice) if varied else self.canvas.sprite
        self.thin = dice(1.1, 2.2)
        self.thick, self.point = self.thin * dice(1.6, 2.4), dice.one(".", ".", ",")
        self.head = self.sheet.height * dice(0.85, 1.4), dice(0.14, 0.27), self.thin * dice.odds(0.25)

    def draw(self):
        dice, canvas, step = self.dice, self.canvas, 2.3 * self.sheet.height
        xs = 300 + np.r_[0, np.cumsum([dice(130, 220) for _ in range(4)])]
        tops, foot = np.array([dice(300, 480) for _ in range(4)]), dice(680, 740)
        steps = [(x, top) for pair, top in zip(pairwise(xs), tops, strict=True) for x in pair]
        canvas.lines([[(xs[0], foot), *steps, (xs[-1], foot), (xs[0], foot)]], self.thick)
        for count, x in enumerate(xs[2:], 2):
            self._dimension((xs[0], foot), (x, foot), foot + count * step - step / 2, 0)
        for (left, right), top in zip(pairwise(xs), tops, strict=True):
            self._dimension((left, top), (right, top), 250, 0)
            self._hole(np.array([(left + right) / 2, dice(560, 620)]))
        self._dimension((xs[0], tops[0]), (xs[0], foot), xs[0] - 1.5 * step, 1)
        for count, top in enumerate(sorted(tops[2:])[::-1], 1):
            self._dimension((xs[-1], top), (xs[-1], foot), xs[-1] + (count + 0.3) * step, 1)
        for x, note in (
            (300, dice.one("SCALE 1:2", "SECTION A-A", "t = 12")),
            (800, dice.one("ISO 2768-m", "4 HOLES")),
        ):
            self._text(note, (x, 110))
        grey = cv2.resize(canvas.pixels, _SIZE, interpolation=cv2.INTER_AREA).astype(np.float32)
        grain = cv2.GaussianBlur(dice.numpy.standard_normal(grey.shape, np.float32), (0, 0), 0.9)
        grey = cv2.GaussianBlur(grey, (0, 0), dice(0.4, 0.9)) + grain * dice(10, 75) * (grey < 240)
        self.sheet.pixels = annotate.worn(dice, grey.clip(0, 255), hard=True)
        return self.sheet

    def _value(self):
        dice = self.dice
        whole = str(dice.one(dice.count(2, 9), dice.count(10, 99), dice.count(10, 99), dice.count(100, 400)))
        return whole + dice.weighted({"": 6, f"{self.point}{dice.count(1, 9)}": 2.5, f"±0{self.point}1": 1})

    def _text(self, text, at, *, upright=False):
        self.canvas.text(text, at, self.sheet.height, upright=upright)
        self.sheet.texts.append((text, np.array(at)))

    def _arrow(self, tail, tip):
        self.canvas.arrowhead(tail, tip, *self.head)
        self.sheet.tips.append(np.array(tip))

    def _dimension(self, a, b, level, upright):
        ends = np.array([a, b])
        ends[:, 1 - upright] = level
        for start, end in zip((a, b), ends, strict=True):
            self.canvas.lines([[start, end + 8 * np.sign(end - start)]], self.thin)
        self.canvas.lines([ends], self.thin)
        self._arrow(*ends)
        self._arrow(*ends[::-1])
        above = np.eye(2)[1 - upright] * self.sheet.height * self.dice(0.72, 0.95)
        self._text(self._value(), ends.mean(axis=0) - above, upright=bool(upright))

    def _hole(self, middle):
        """Small ones, and small slots, look much like letters."""
        dice, canvas = self.dice, self.canvas
        if dice.odds(0.5):
            half = self.sheet.height * np.array([dice(0.3, 0.5), dice(0.45, 0.7)])
            square = middle + half * [(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)]
            canvas.circle(middle, half[1], self.thick) if dice.odds(0.6) else canvas.lines(
                [square], self.thick
            )
            return
        radius, way = dice(18, 32), np.array([0.5, -0.87])
        canvas.circle(middle, radius, self.thick)
        for axis in np.eye(2) * (radius + 10):
            canvas.lines(dashes([middle - axis, middle + axis], (20, 4, 3, 4)), self.thin)
        tip, bend = middle + way * radius, middle + way * (radius + 2.2 * self.head[0])
        text = dice.one("Ø", "Ø", "M", "R") + str(dice.count(4, 24))
        width = canvas.text_width(text, self.sheet.height) + 6
        canvas.lines([[tip, bend, bend + (width, 0)]], self.thin)  # noqa: RUF005 - arrays
        self._arrow(bend, tip)
        self._text(text, bend + np.array([width / 2, -0.8 * self.sheet.height]))
