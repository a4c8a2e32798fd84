"""What drawing offices letter that looks like item numbers: sizes, notes and section letters."""

import numpy as np

from training.assembly.canvas import dashes
from training.assembly.room import Room


def add_notation(dice, style, canvas, view, *, planes=True):
    room = Room(canvas)
    for _ in range(dice.one(0, 4, 9, 14)):
        draw = dice.weighted(
            {
                _cutting_plane: 3 * planes,
                _narrow_size: 3,
                _note: 3,
                _slanting: 2,
                _view_title: 1,
                _pitch_circle: 1.5,
            }
        )
        height = style.text * dice.ratio(0.6, 1.3)
        places = (
            np.array([dice(view[0] - 60, view[2] + 60), dice(view[1] - 60, view[3] + 60)]) for _ in range(25)
        )
        at = next(
            (
                each
                for each in places
                if room.is_clear(each, (1.5 * height, 0.8 * height), over_ink=draw is _pitch_circle)
            ),
            None,
        )
        if at is not None:
            draw(dice, style, canvas, at, height)
            room.take(at, (3 * height, 1.5 * height))


def _arrow(dice, style, canvas, tail, tip, height):
    canvas.lines([[tail, tip]], style.thin)
    canvas.arrowhead(
        np.array(tail), np.array(tip), height * dice(0.5, 1.2), dice(0.13, 0.3), style.thin * dice.odds(0.25)
    )


def _cutting_plane(dice, style, canvas, at, height):
    way = np.array(dice.one((1, 0), (-1, 0), (0, 1), (0, -1)))
    side = way[::-1] * dice.one(1, -1)
    canvas.text(dice.one(*"AAABBBCDEFXZБВГ"), at, height)
    middle, length = (
        at + side * height * dice(0.8, 1.5) + way * height * dice(-0.6, 0.6),
        height * dice(1.5, 3.2),
    )
    tip = middle + way * length / 2
    _arrow(dice, style, canvas, middle - way * length / 2, tip, height)
    if dice.odds(0.8):
        stop = tip - way * length * dice.odds(0.25)
        canvas.lines(
            [[stop - side * height * dice(0.3, 2.5), stop + side * height * dice(0.3, 2.5)]],
            dice.one(style.thin, 1.5 * style.thick),
        )


def _narrow_size(dice, style, canvas, at, height):
    """With the arrows outside, and the figure between them or beside."""
    half, y = height * dice.ratio(0.2, 1.6), at[1] + height * dice(0.7, 1.1)
    x = at[0] + dice.one(0, 0, 1, -1) * (half + 1.8 * height)
    canvas.text(dice.one("{}", "{}", "{}", "{},5", "Ø{}").format(dice.count(1, dice.one(9, 40))), at, height)
    down = dice.one(1, 1, -1) if x != at[0] else 1
    for sign in (1, -1):
        edge = x + sign * half
        canvas.lines(
            [[(edge, y - down * 0.3 * height), (edge, y + down * height * dice(1, 5))], [(x, y), (edge, y)]],
            style.thin,
        )
        _arrow(
            dice,
            style,
            canvas,
            (edge + sign * height * (1.3 + 1.5 * (sign * (at[0] - x) > 0)), y),
            (edge, y),
            0.8 * height,
        )


def _note(dice, style, canvas, at, height):
    """On a leader, as an item number is."""
    forms = (
        "Ø {}",
        "Ø{}",
        "R{}",
        "M{}",
        "{} holes",
        "{} отв. Ø6",
        "{}x Ø8",
        "{} screws M6",
        "{}x45°",
        "s {}",
        "T1 -{}",
        "Ra {}",
    )
    text = dice.one(*forms).format(dice.count(1, 24))
    half, sign = canvas.text_width(text, height) / 2 + 0.3 * height, dice.one(1, -1)
    canvas.text(text, at, height)
    start = np.add(at, (sign * half, height * dice(0.65, 0.9)))
    canvas.lines([[start - (2 * sign * half, 0), start]], style.thin)
    _arrow(
        dice, style, canvas, start, start + height * np.array([sign * dice(1, 6), dice(-6, 6)]), 0.8 * height
    )


def _slanting(dice, style, canvas, at, height):
    turn = dice.one(dice(20, 88), dice(-88, -20), 90)
    text = dice.one("R{}", "Ø{}", "R{}.5", "{}°", "DRAWING {} REV", "Ø{} H7").format(dice.count(3, 180))
    canvas.text(text, at, height * dice.one(1, 1, 1.6), turn=turn)
    way = np.array([np.cos(np.radians(turn)), -np.sin(np.radians(turn))])
    under = at + way[::-1] * (-1, 1) * 0.8 * height
    if dice.odds(0.7):
        _arrow(dice, style, canvas, under - way * 3 * height, under + way * height * dice(3, 7), height)


def _view_title(dice, style, canvas, at, height):
    text = dice.one("{0} ({1} : 1)", "{0}-{0} ( 1 : {1} )", "{0} ({1}:1)", "{0} - {0}", "DETAIL {0}").format(
        dice.one(*"ABCD"), dice.count(1, 5)
    )
    canvas.text(text, at, height)
    if dice.odds(0.6):
        canvas.lines(
            [at + np.array([(-0.5, 0), (0.5, 0)]) * canvas.text_width(text, height) + (0, 0.85 * height)],
            style.thin,
        )


def _pitch_circle(dice, style, canvas, at, height):
    """Its dashes pass for ones."""
    turns, radius = np.linspace(0, 2 * np.pi, 200), height * dice.ratio(4, 25)
    ring = np.column_stack([np.cos(turns), np.sin(turns)])
    dash = height * dice.ratio(0.5, 1.6)
    pattern = dice.one(
        (dash, 0.4 * dash),
        (dash, 0.25 * dash, 0.1 * dash, 0.25 * dash),
        (3 * dash, 0.4 * dash, dash, 0.4 * dash),
    )
    canvas.lines(dashes(at + radius * ring, pattern), style.thin, style.thin_tone)
    canvas.lines(
        [at + (radius + each * height * dice(0.8, 2)) * ring for each in (1, -1) if dice.odds(0.5)],
        style.thick,
    )
