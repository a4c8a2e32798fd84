"""The symbols that made-up sheets draw from: the built-in ones, and invented strangers.

The strangers teach both models what any symbol is like, so that a user's own needs no training.
"""

from functools import cache
from pathlib import Path

import numpy as np
import yaml

from arsad.packs.knowledge import load_knowledge
from arsad.sources.registry import REPERTOIRE
from arsad.symbols.figure import Figure, Lead, Mark, any_figure, figure_of
from arsad.symbols.model import Pin

MIX = yaml.safe_load((Path(__file__).parent / "mix.yaml").read_text("utf-8"))
STRANGERS = 120
_STRANGE_SHARE = 0.08
_PIN = Pin("1", np.zeros((1, 2, 1)), (0, 0), (1, 1))
_SIDES = np.array([(-1.0, 0), (1, 0), (0, 1), (0, -1)])


class Stock:
    def __init__(self):
        symbols = load_knowledge([], REPERTOIRE).circuit_symbols
        self.forms = [(symbol, form) for _, symbol in sorted(symbols.items()) for form in symbol.forms]
        shares = [
            MIX["often"].get(symbol.name, 1) * (3 if form is symbol.forms[0] else 1) / (len(symbol.forms) + 2)
            for symbol, form in self.forms
        ]
        ends = np.array([len(form.pins) == 1 for _, form in self.forms])
        self._odds = {False: np.cumsum(shares * ~ends), True: np.cumsum(shares * ends)}
        self.names = [symbol.name for symbol, _ in self.forms] + [f"stranger {n}" for n in range(STRANGERS)]

    def form_of(self, name, chance):
        """The number of its first form, or now and then of its second."""
        return self.names.index(name) + (chance.random() < 0.25)

    def pick(self, chance, *, ending):
        """The number of a form, and a figure of it."""
        if not ending and chance.random() < _STRANGE_SHARE:
            number = chance.integers(STRANGERS)
            return len(self.forms) + number, _stranger(number).moved(np.diag(chance.uniform(0.85, 1.2, 2)))
        odds = self._odds[ending]
        number = int(np.searchsorted(odds, chance.random() * odds[-1]))
        return number, any_figure(self.forms[number][1], chance)


@cache
def _stranger(number):
    """A built-in symbol with strokes added, or an outline with things in it."""
    chance = np.random.default_rng(number)
    if number % 3 == 0:
        symbols = load_knowledge([], REPERTOIRE).circuit_symbols.values()
        hosts = [form for symbol in symbols for form in symbol.forms[:5:4] if len(form.pins) in (2, 3)]
        host = figure_of(hosts[chance.integers(len(hosts))])
        x0, y0, x1, y1 = host.box
        middle, half = np.array([x0 + x1, y0 + y1]) / 2, np.maximum([x1 - x0, y1 - y0], 0.7) * 0.6
        added = [Mark(_doodle(chance) * half + middle) for _ in range(2)]
        return Figure((*host.marks, *added), host.words, host.leads)
    half = chance.uniform((0.35, 0.3), (0.8, 0.6))
    marks = [Mark(_outline(chance) * half, curved=True)]
    for _ in range(chance.integers(1, 4)):
        if chance.random() < 0.5:
            inner = _outline(chance) * chance.uniform(0.25, 0.6) + chance.choice([-0.45, 0, 0, 0.45, 1], 2)
            marks.append(Mark(inner * half, chance.choice(["", "", "filled"]), curved=True))
        else:
            marks.append(Mark(_doodle(chance) * half))
    points = np.concatenate([mark.points for mark in marks])
    sides = _SIDES[: chance.choice([2, 2, 2, 3, 4])]
    return Figure(tuple(marks), (), tuple(Lead(_PIN, way * (points @ way).max(), way) for way in sides))


def _outline(chance):
    turns = np.linspace(0, 2 * np.pi, 25)
    ring = np.column_stack([np.cos(turns), np.sin(turns)])
    shapes = [
        ring,
        ring[::4],
        ring[::6],
        [(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)],
        [(-1, -1), (1, 1), (1, -1), (-1, 1), (-1, -1)],
        [(-1, -0.4), (0, -0.4), (1, -1), (1, 1), (0, 0.4), (-1, 0.4), (-1, -0.4)],
        [*(ring[:13] * (1, 2) - (0, 1)), (1, -1)],
        [(-1, -1), (1, 0), (-1, 1), (-1, -1)],
    ]
    return np.array(shapes[chance.choice([0, 0, 0, 1, 2, 3, 3, 3, 4, 5, 6, 7])], float)


def _doodle(chance):
    while True:
        points = chance.integers(-2, 3, (chance.integers(2, 5), 2)) / 2
        if np.abs(np.diff(points, axis=0)).sum(axis=1).min() >= 1:
            return points
