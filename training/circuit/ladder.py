"""Whole circuits that work, with every value written on them, as schematic editors and books draw them."""

import math
from collections import Counter
from dataclasses import dataclass

import cv2
import numpy as np

from arsad.packs.knowledge import load_knowledge
from arsad.sources.registry import REPERTOIRE
from arsad.symbols.figure import any_figure, turning
from arsad.symbols.pen import any_hand, ink_figure, ink_line, styled
from training.assembly import printed
from training.assembly.canvas import Canvas
from training.assembly.dice import Dice

_FINE, _PITCH = 3, np.array([4.6, 4.0])  # units from one node to the next
_LETTERS = {
    "resistor": "R",
    "capacitor": "C",
    "inductor": "L",
    "diode": "D",
    "led": "D",
    "dc-source": "V",
    "battery": "V",
}
_PREFIXES = {"resistor": {"": 1, "k": 1e3}, "capacitor": {"nF": 1e-9, "uF": 1e-6}, "inductor": {"mH": 1e-3}}


@dataclass(frozen=True)
class Part:
    kind: str
    name: str
    amount: float | None
    pins: dict


def draw_ladder(seed, *, varied=True):
    """Grey pixels, and the parts: a source, and rungs and links in turn above a ground rail.

    If `varied`, it is lettered in the installed fonts.
    """
    drafter, parts = _Drafter(dice := Dice(seed), varied), []
    rungs = dice.count(2, 4)
    for x in range(rungs + 1):
        rung = dice.weighted({"resistor": 5, "capacitor": 1.5, "diode": 0.7, "led": 0.7})
        kind = rung if x else dice.one("dc-source", "battery")
        parts.append(drafter.part(kind, (x, 0), (x, 1), (f"n{x}", "0")))
        if x:
            link = dice.weighted({"resistor": 5, "inductor": x > 1})
            parts.append(drafter.part(link, (x - 1, 0), (x, 0), (f"n{x - 1}", f"n{x}")))
            drafter.wire(drafter.at((x - 1, 1)), drafter.at((x, 1)))
        for y in (0, 1) if 0 < x < rungs and drafter.dotted else ():
            drafter.canvas.circle(drafter.at((x, y)), 0.09 * drafter.unit)
    drafter.ground((dice.count(0, rungs - 1) + 0.5, 1))
    return drafter.picture(rungs), parts


class _Drafter:
    def __init__(self, dice, varied):
        self.dice, self.unit, self.counts = dice, dice(34, 70), Counter()
        self.canvas = Canvas((round(24 * self.unit), round(9 * self.unit)), _FINE, colour=False)
        self.canvas.sprite = printed.any_lettering(dice) if varied else self.canvas.sprite
        self.ink = np.zeros(self.canvas.pixels.shape[:2], np.uint8)
        self.hand, self.width = any_hand(dice.numpy, freehand=False), _FINE * self.unit * dice(0.03, 0.055)
        self.dotted, self.turned, self.together = dice.odds(0.7), dice.odds(0.25), dice.odds(0.2)
        self.symbols = load_knowledge([], REPERTOIRE).circuit_symbols
        self.height, self.boxes = self.unit * dice(0.26, 0.4), dice.odds(0.4)

    def at(self, node):
        return (np.multiply(node, _PITCH) + 2.2) * self.unit

    def wire(self, *points):
        ink_line(self.ink, np.array(points) * _FINE, self.width)

    def _symbol(self, kind, turn, middle):
        forms = self.symbols[kind].forms
        form = (
            next(each for each in forms if each.name == "box")
            if kind == "resistor" and self.boxes
            else forms[0]
        )
        figure = any_figure(form, self.dice.numpy)
        way = -figure.leads[0].way
        figure = figure.moved(turning(turn + math.degrees(math.atan2(way[1], way[0]))) * self.unit)
        figure = figure.moved(np.eye(2), middle - np.mean([lead.at for lead in figure.leads], axis=0))
        ink_figure(
            self.ink,
            styled(figure, self.hand, self.dice.numpy).moved(np.eye(2) * _FINE),
            self.hand,
            self.width,
        )
        return figure

    def part(self, kind, first, last, nets):
        dice, upright, ends = self.dice, first[0] == last[0], (self.at(first), self.at(last))
        figure = self._symbol(kind, -90 * upright, np.mean(ends, axis=0))
        for end, lead in zip(ends, figure.leads, strict=True):
            self.wire(end, lead.at)
        self.counts[_LETTERS[kind]] += 1
        name, number = (
            f"{_LETTERS[kind]}{self.counts[_LETTERS[kind]]}",
            dice.one(1, 2.2, 4.7, 10, 33, 100, 470),
        )
        suffix, size = dice.one(*_PREFIXES.get(kind, {"V": 1}).items())
        number = dice.one(5, 9, 12, 3.3) if suffix == "V" else number
        amount = None if _LETTERS[kind] == "D" else number * size
        self._caption([name, *[f"{number}{suffix}"] * bool(amount)], figure.box, upright)
        return Part(
            kind, name, amount, {lead.pin.name: net for lead, net in zip(figure.leads, nets, strict=True)}
        )

    def _caption(self, words, box, upright):
        (x0, y0, x1, y1), step = box, 1.55 * self.height
        words = [" ".join(words)] if self.together else words
        for line, word in enumerate(words):
            if not upright:
                at = (x0 + x1) / 2, y0 - (len(words) - line - 0.3) * step
            elif self.turned:
                at = x1 + (line + 0.7) * step, (y0 + y1) / 2
            else:
                at = (
                    x1 + 0.4 * step + self.canvas.text_width(word, self.height) / 2,
                    (y0 + y1) / 2 + (line - 0.5) * step,
                )
            self.canvas.text(word, at, self.height, upright=upright and self.turned)

    def ground(self, node):
        figure = self._symbol("ground", -90, self.at(node) + np.array([0, 0.7 * self.unit]))
        self.wire(self.at(node), figure.leads[0].at)

    def picture(self, rungs):
        dice, ground = self.dice, np.full(self.canvas.size[::-1], 255, np.uint8)
        if dice.odds(0.4):
            pitch, dots = round(self.unit * dice(0.25, 0.6)), dice.odds(0.5)
            ground[::pitch, :: pitch if dots else 1] = ground[:: pitch if dots else 1, ::pitch] = (
                150 if dots else 222
            )
        fine = np.minimum(self.canvas.pixels[..., 0], 255 - self.ink)
        grey = np.minimum(ground, cv2.resize(fine, self.canvas.size, interpolation=cv2.INTER_AREA))
        grey = grey[:, : round(self.at((rungs, 0))[0] + 3.2 * self.unit)]
        return dice.one(grey, grey, 255 - grey, (grey * 0.78).astype(np.uint8))
