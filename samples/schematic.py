"""A kit for drawing circuits, ruled or freehand. It shares no geometry with arsad's symbol files."""

import math
from itertools import pairwise

import numpy as np
from PIL import Image, ImageFilter

from samples.sketchpad import Sheet

PEN = 0.35


def _arc(x, y, radius, start=0, stop=360, squash=1):
    turns = np.radians(np.linspace(start, stop, 25))
    return list(zip(x + radius * np.cos(turns), y - squash * radius * np.sin(turns), strict=True))


_ZIGZAG = [(-5, 0), *((-4.2 + 1.68 * n, 1.8 * (-1) ** n) for n in range(6)), (5, 0)]
_DIODE = [[(-2.5, -2.8), (-2.5, 2.8), (2.5, 0), (-2.5, -2.8)], [(2.5, -2.8), (2.5, 2.8)]]
# For each two-pin symbol: half its length, and its strokes. The first pin is on the left.
_BODIES = {
    "resistor": (5, [_ZIGZAG]),
    "box-resistor": (5, [[(-5, -1.8), (5, -1.8), (5, 1.8), (-5, 1.8), (-5, -1.8)]]),
    "capacitor": (1, [[(-1, -3.3), (-1, 3.3)], [(1, -3.3), (1, 3.3)]]),
    "wide-capacitor": (2.7, [[(-2.7, -4), (-2.7, 4)], [(2.7, -4), (2.7, 4)]]),
    "battery": (1, [[(-1, -4.5), (-1, 4.5)], [(1, -2), (1, 2)]]),
    "inductor": (6, [_arc(x, 0, 1.5, 0, 180, 1.4) for x in (-4.5, -1.5, 1.5, 4.5)]),
    "diode": (2.5, _DIODE),
    "dc-source": (
        5,
        [_arc(0, 0, 5), [(-3.6, 0), (-1, 0)], [(-2.3, -1.3), (-2.3, 1.3)], [(2.3, -1.3), (2.3, 1.3)]],
    ),
    "current-source": (5, [_arc(0, 0, 5), [(-3, 0), (3, 0)], [(1, -1.3), (3, 0), (1, 1.3)]]),
    "shut-off-valve": (4.5, [[(-4.5, -3), (4.5, 3), (4.5, -3), (-4.5, 3), (-4.5, -3)]]),
    "check-valve": (2.6, [[(1, -3.4), (-2.6, 0), (1, 3.4)], _arc(0.7, 0, 1.9)]),
    "filter": (
        5.5,
        [
            [(-5.5, 0), (0, 5.5), (5.5, 0), (0, -5.5), (-5.5, 0)],
            *([(0, y), (0, y + 2.2)] for y in (-4.6, -1.1, 2.4)),
        ],
    ),
    "pump": (5.5, [_arc(0, 0, 5.5), *([(5.5, 0), (2, y / 5)] for y in range(-10, 11))]),
    "cooler": (
        5.5,
        [
            [(-5.5, 0), (0, 5.5), (5.5, 0), (0, -5.5), (-5.5, 0)],
            [(0, -9), (0, 9)],
            [(-1.6, -7), (0, -9), (1.6, -7)],
            [(-1.6, 7), (0, 9), (1.6, 7)],
        ],
    ),
    "star": (5, [_arc(0, 0, 5), _arc(0, 0, 5, 90, 90 + 24 * 144)[:6]]),
    "valve": (
        5,
        [
            [(-5, -3.5), (5, 3.5), (5, -3.5), (-5, 3.5), (-5, -3.5)],
            [(0, 0), (0, -5)],
            _arc(0, -5, 3, 0, 180),
            [(-3, -5), (3, -5)],
        ],
    ),
}


class Schematic(Sheet):
    def __init__(self, width, height, *, shake=0, pixels_per_mm=6):
        super().__init__(width, height, pixels_per_mm=pixels_per_mm)
        self._shake, self._chance = shake, np.random.default_rng(1)

    def wire(self, *points):
        if self._shake:
            steps = [np.linspace(a, b, int(math.dist(a, b)) + 2) for a, b in pairwise(points)]
            points = np.concatenate(steps)
            sway = 0.6 * np.sin(points[:, ::-1] / 9 + 1) + 0.15 * np.sin(points @ [[0.5, -0.7], [0.6, 0.4]])
            points = points + self._shake * (sway + self._chance.normal(0, 0.12, 2))
        self.line(*map(tuple, points), width=PEN)

    def dot(self, *places):
        for at in places:
            self.disc(at, 0.85)

    def hop(self, start, stop, x):
        """A level wire, from left to right, that hops over another at `x`."""
        self.wire(start, *_arc(x, start[1], 1.6, 180, 0), stop)

    def part(self, kind, start, stop, *words):
        """Midway on a wire from its first pin to its second."""
        half, strokes = _BODIES[kind]
        middle, way = np.add(start, stop) / 2, np.subtract(stop, start) / math.dist(start, stop)
        self.wire(start, middle - way * half)
        self.wire(middle + way * half, stop)
        for stroke in strokes:
            self.wire(*(middle + np.array(stroke) @ [way, (-way[1], way[0])]))
        clear = 2.5 + np.abs(np.concatenate(strokes)[:, 1]).max()
        for row, word in enumerate(words):
            if abs(way[0]) > abs(way[1]):
                self.text((middle[0], middle[1] - clear - 1 - 5 * (len(words) - 1 - row)), word, 3)
            else:
                self.text((middle[0] + clear, middle[1] + 5 * row - 2.5 * (len(words) - 1)), word, 3, "lm")

    def ground(self, at):
        x, y = at
        self.wire(at, (x, y + 5))
        for row, half in enumerate((3.5, 2.2, 0.8)):
            self.wire((x - half, y + 5 + 1.5 * row), (x + half, y + 5 + 1.5 * row))

    def tank(self, at):
        x, y = at
        self.wire(at, (x, y + 7))
        self.wire((x - 5, y + 2.5), (x - 5, y + 7), (x + 5, y + 7), (x + 5, y + 2.5))

    def port(self, at, way, word):
        """A ring beyond the end of a wire that runs along `way`."""
        x, y = np.add(at, np.multiply(way, 1.1))
        self.wire(*_arc(x, y, 1.1))
        self.text((x + 3 * way[0], y + 4.5 * way[1]), word, 3, "rml"[way[0] + 1] + "m")

    def bipolar(self, kind, at, name=""):
        """Returns the ends of its base, and of its upper and lower legs."""
        x, y = at
        self.wire((x, y - 3.6), (x, y + 3.6))
        self.wire((x - 8, y), (x, y))
        for side in (-1, 1):
            self.wire((x, y + 1.4 * side), (x + 5, y + 4.6 * side), (x + 5, y + 9 * side))
        self._head(
            *[((x, y + 1.4), (x + 5, y + 4.6)), ((x + 5, y - 4.6), (x + 0.4, y - 1.65))][kind == "pnp"]
        )
        self.text((x + 9, y), name, 3, "lm")
        return (x - 8, y), (x + 5, y - 9), (x + 5, y + 9)

    def mos(self, kind, at):
        """Returns the ends of its gate, and of its upper and lower legs."""
        x, y = at
        self.wire((x - 1.4, y - 3), (x - 1.4, y + 3))
        self.wire((x, y - 4), (x, y + 4))
        self.wire((x - 8, y), (x - 1.4, y))
        for side in (-1, 1):
            self.wire((x, y + 3 * side), (x + 5, y + 3 * side), (x + 5, y + 9 * side))
        self._head(*[((x, y + 3), (x + 5, y + 3)), ((x + 5, y - 3), (x + 0.3, y - 3))][kind == "pmos"])
        return (x - 8, y), (x + 5, y - 9), (x + 5, y + 9)

    def gate(self, kind, at):
        """Returns the ends of its two inputs and of its output."""
        x, y = at
        if kind.endswith("and"):
            self.wire((x + 7, y - 6), (x, y - 6), (x, y + 6), *_arc(x + 7, y, 6, -90, 90))
        else:
            along = np.linspace(0, 1, 15)
            for side in (-1, 1):
                self.wire(*np.column_stack([x + 13 * along, y + side * 6 * (1 - along**2.6)]))
            for back in (0, -2)[: 1 + kind.startswith("x")]:
                self.wire(*np.column_stack([x + back + 9 * along * (1 - along), y - 6 + 12 * along]))
        bubble = kind in ("nand", "nor", "xnor")
        if bubble:
            self.wire(*_arc(x + 14.1, y, 1.1))
        reach = 0 if kind.endswith("and") else 1.7 - 2 * kind.startswith("x")
        for side in (-3, 3):
            self.wire((x - 8, y + side), (x + reach, y + side))
        self.wire((x + 13 + 2.2 * bubble, y), (x + 22, y))
        return (x - 8, y - 3), (x - 8, y + 3), (x + 22, y)

    def _head(self, tail, tip):
        way = np.subtract(tip, tail) / math.dist(tip, tail)
        corners = [tip, *(tip - 2.4 * way + side * way[::-1] * (1, -1) for side in (-1, 1))]
        self._pen.polygon(self._fine(corners), 0)


def as_photo(image, turn=6):
    """In blue ink on yellowish squared paper, askew, with a shadow across it."""
    ink = 1 - np.asarray(image.rotate(turn, Image.Resampling.BICUBIC, True, fillcolor=255)) / 255
    ys, xs = np.indices(ink.shape)
    cos, sin = math.cos(math.radians(turn)), math.sin(math.radians(turn))
    squares = np.minimum((xs * cos - ys * sin) % 30, (xs * sin + ys * cos) % 30) < 1.3
    light = (0.95 - 0.2 * ys / len(ys)) * (1 - 0.3 / (1 + np.exp((0.62 * ink.shape[1] - xs - 0.4 * ys) / 6)))
    colours = (
        np.array([250, 242, 215]) * (1 - ink[..., None] * (0.85, 0.78, 0.4)) * (1 - 0.12 * squares[..., None])
    )
    return Image.fromarray((colours * light[..., None]).astype(np.uint8)).filter(
        ImageFilter.GaussianBlur(0.6)
    )
