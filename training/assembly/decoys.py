"""What a sheet has that looks like a mark and is none: short dimensions, holes, bolt heads, lettering."""

import numpy as np

from training.assembly.canvas import dashes
from training.text import phrases

_TURNS = np.linspace(0, 2 * np.pi, 41)
_RING = np.column_stack([np.cos(_TURNS), np.sin(_TURNS)])


def add_decoys(dice, style, canvas, pitch):
    """One in each square of a grid."""
    for place in np.ndindex(*(side // pitch for side in canvas.size)):
        draw = dice.weighted({_dimension: 6, _hole: 3, _words: 3, _boxes: 2, _dashes: 1, _callout: 1.5})
        way = np.array(dice.one((1, 0), (0, -1), (1, 0), (0, -1), _RING[dice.count(0, 39)]), float)
        frame = np.array([way, way[::-1] * (-1, 1)]) * style.text * dice.ratio(0.7, 1.2)
        at = (np.add(place, 0.5) + dice.numpy.uniform(-0.15, 0.15, 2)) * pitch
        draw(dice, style, canvas, lambda *points, at=at, frame=frame: at + np.array(points) @ frame)


def _lettered(canvas, on, text, at, size=1):
    origin, step = on((0, 0), (1, 0))
    turn = -np.degrees(np.arctan2(*(step - origin)[::-1]))
    canvas.text(text, on(at)[0], size * np.hypot(*(step - origin)), turn=round(turn), clear=not at[1])


def _arrow(style, canvas, on, tail, tip, look):
    length, slim, hollow = look
    canvas.lines([on(tail, tip)], style.thin)
    canvas.arrowhead(*on(tail, tip), length * style.text, slim, style.thin * hollow)


def _dimension(dice, style, canvas, on):
    half, look = dice.ratio(0.15, 4), (dice.ratio(0.5, 1.3), dice(0.12, 0.3), dice.odds(0.25))
    outside, text = (
        half < 1.1 or dice.odds(0.15),
        dice.one("{}", "{}", "Ø{}", "{} mm", "M{}", "{} H7", "{},5"),
    )
    reach, through = dice(1.5, 3), dice.odds(0.6)
    for side in (1, -1):
        canvas.lines([on((side * half, -dice(0.3, 0.7)), (side * half, dice(1, 5)))], style.thin)
        tail = side * (half + reach) if outside else 0
        _arrow(style, canvas, on, (tail, 0), (side * half, 0), look)
    canvas.lines([on((-half, 0), (half, 0))] * through, style.thin)
    beside = half + reach + dice(0, 1.5) if outside and dice.odds(0.7) else 0
    _lettered(canvas, on, text.format(dice.count(1, dice.one(9, 60, 400))), (beside, dice.one(-0.8, -0.8, 0)))


def _hole(dice, style, canvas, on):
    radius, corners = dice.ratio(0.35, 1.8), _RING[:: dice.one(1, 1, 10)]
    turns = np.arange(7) * np.pi / 3 + dice(0, 1)
    hexagon = np.column_stack([np.cos(turns), np.sin(turns)])
    shapes = dice.one(
        [corners], [corners], [hexagon], [hexagon, 0.86 * _RING], [_RING, _RING * dice(0.4, 0.85)]
    )
    squash = np.array([1, dice.one(1, 1, 1, dice(0.4, 0.8))])
    canvas.lines([on(*each * radius * squash) for each in shapes], style.thick)
    arms = [
        on((-dice(1.3, 6) * radius, 0), (dice(1.3, 6) * radius, 0)),
        on((0, -1.4 * radius), (0, dice(1.3, 4) * radius)),
    ]
    canvas.lines(
        [e for arm in arms * dice.odds(0.8) for e in dashes(arm, dice.one(style.chain, (999, 1)))], style.thin
    )
    for step in range(dice.count(0, 3)):
        level, bend = dice.one(1, -1) * radius * dice(1, 3), np.linspace(-4, 4, 15)
        canvas.lines([on(*np.column_stack([bend, level + bend**2 * 0.05 * step]))], style.thick)


def _words(dice, style, canvas, on):
    size = dice.ratio(0.8, 2.4)
    for line in range(dice.count(1, 2)):
        words = phrases.phrase(dice, dice.one("en_US", "ru_RU"), round(9 / size))
        text = dice.one(words, words.upper(), "A-A (1:2)", "B - B", "Scale 1:2")
        _lettered(canvas, on, text, (0, 1.6 * size * line + 0.01), size)
    canvas.lines([on((-5, size * dice(0.5, 0.9)), (5, size * 0.7))] * dice.odds(0.5), style.thin)


def _boxes(dice, style, canvas, on):
    """A bearing drawn as a cross, a bolt's end, a chamfer, a rib."""
    x, y = dice.ratio(0.4, 2), dice.ratio(0.4, 2)
    canvas.lines([on((-x, 0), (-x, -y), (dice.one(x, x, 0.4 * x), -y), (x, 0))], style.thick)
    canvas.lines(
        [on((-dice(1, 4) * x, level), (dice(1, 4) * x, level)) for level in (0, dice(0.3, 2))], style.thick
    )
    canvas.lines([on((-x, 0), (x, -y)), on((-x, -y), (x, 0))][: dice.count(0, 2)], style.thin)


def _dashes(dice, style, canvas, on):
    canvas.lines(dashes(on((-5, 0), (5, 0)), np.multiply(style.chain, dice.ratio(0.7, 2.5))), style.thin)
    canvas.lines([on((x := dice(-3, 3), -dice(0.5, 3)), (x, dice(0.5, 3)))], style.thick)


def _callout(dice, style, canvas, on):
    tip, look = (dice(-3.5, -1), dice(-3, 3)), (dice.ratio(0.5, 1.2), dice(0.12, 0.3), dice.odds(0.25))
    _arrow(style, canvas, on, (0, 0), tip, look)
    canvas.lines([on((0, 0), (2.5, 0)), on((tip[0], tip[1] - 2), (tip[0], tip[1] + 2))], style.thin)
    _lettered(canvas, on, dice.one("{}", "R{}", "Ø{}").format(dice.count(1, 30)), (1.3, -0.8))
