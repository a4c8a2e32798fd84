"""A figure as books, patents and many offices letter it: in any hand, with notes among its numbers."""

from dataclasses import replace
from functools import cache

import numpy as np

from training.assembly.callouts import add_callouts, any_manner, draw_mount, truth_of
from training.assembly.close_callouts import add_close_callouts, any_close_manner
from training.assembly.notation import add_notation
from training.assembly.room import Room
from training.text import hands, phrases

_USUAL = "0123456789abcdefghAMRH/.x()'"


def any_lettering(dice):
    """For `Canvas.sprite`."""
    families = {"plotted": 3, "gost": 1.5, "sans": 4, "serif": 1.5, "written": 2}
    hand = hands.any_hand(dice, _USUAL, families)
    hand = replace(hand, spacing=min(hand.spacing, 5))

    @cache
    def sprite(text):
        own = hand if hands.characters(hand.font).issuperset(text) else hands.any_hand(dice, text, families)
        return hands.tight(hands.written(dice, own, text)), hands.CAPITAL

    return sprite


def renumbered(dice, numbers):
    first, step = dice.weighted({(1, 1): 6, (10, 2): 2, (101, 1): 1})
    lettered, given = dice.one(0, 0, 0.3), {}
    for place, part in enumerate(numbers):
        follows = given and dice.odds(lettered) and (last := list(given.values())[-1]).isdigit()
        given[part] = last + dice.one("a", "b", "'") if follows else str(first + step * place)
    return given


def letter_the_figure(dice, style, canvas, targets, view, owners, *, crowded, planes=True):
    """Gives the truth of the callouts, and the boxes of the other words."""
    if crowded and dice.odds(0.5):
        targets = [(phrases.item_number(dice), *target) for _, *target in targets]
    if dice.odds(0.5):
        numbers = [(number, None if crowded else part) for number, part, *_ in targets]
        callouts = add_close_callouts(
            dice, any_close_manner(dice, style), canvas, numbers * (1 + crowded), owners
        )
    else:
        manner = any_manner(dice, style)
        if manner.mount == "balloon" and dice.odds(0.3):
            manner = replace(manner, reach=dice(0.72, 1))
        callouts = add_callouts(dice, manner, canvas, targets, view, owners) if targets else []
        callouts += _stacks(dice, canvas, manner, callouts, view) if crowded and dice.odds(0.4) else []
    before = len(canvas.words)
    add_notation(dice, style, canvas, view, planes=planes)
    canvas.sprite = dice.one(canvas.sprite, any_lettering(dice))
    _add_notes(dice, style, canvas)
    return callouts, canvas.words[before:]


def _stacks(dice, canvas, manner, callouts, view):
    """Further numbers on one leader: balloons that touch, or shelves that an upright joins."""
    room, stacked, height = Room(canvas), [], manner.height
    for callout in callouts if manner.mount != "bare" else ():
        at, last = callout["at"], callout
        beside = not view[0] < at[0] < view[2] and manner.mount == "balloon"
        way = np.array([np.sign(at[0] - view[0]), 0] if beside else [0, dice.one(1, -1)])
        for _ in range(dice.one(0, 0, 1, 2)):
            number = str(dice.count(1, 60))
            radii = [
                max(manner.reach * height, canvas.text_width(n, height) / 2 + 0.3 * height)
                for n in (number, last["number"])
            ]
            at = at + way * (sum(radii) if manner.mount == "balloon" else 1.9 * height)
            if not room.is_clear(at, (0.8 * radii[0] * (not beside) + 0.3 * radii[0] * beside, 0.5 * height)):
                break
            start = draw_mount(canvas, manner, number, at, callout["tips"][0])
            if manner.mount == "shelf":
                canvas.lines([[start, start - way * 1.9 * height]], manner.width)
            room.take(at, (0.6 * radii[0], 0.5 * height))
            stacked.append(last := truth_of(canvas, manner, number, at, []))
    return stacked


def _note(dice):
    """Lines of text, each as the cells of a row."""

    def words(length):
        return phrases.phrase(dice, dice.one("en_US", "en_US", "ru_RU"), length)

    first, mark = dice.count(1, 20), dice.one(".", ".", "", ")", " -")
    return {
        "figure": lambda: [
            [dice.one("FIG. {}", "Fig. {}", "Fig.{}", "Figure {}", "FIG.{}A", "Abb. {}").format(first)]
        ],
        "page": lambda: [[dice.one("{}", "{}", "- {} -", "{}-12", "({})").format(dice.count(1, 140))]],
        "torque": lambda: [
            [dice.one("{} N·m", "{} Nm", "{} ft-lb", "{} (250, 18)").format(dice.count(5, 120))]
        ],
        "view": lambda: [
            [dice.one("A-A", "B-B (2:1)", "A", "B", "SECTION C-C", "SCALE 1:2", "Ra 3.2", "2x45°")]
        ],
        "prose": lambda: [[f"{words(12)} {dice.count(1, 99)} {words(9)}"] for _ in range(dice.count(1, 3))],
        "legend": lambda: [[f"{first + row}{mark}", words(12)] for row in range(dice.count(2, 5))],
    }[dice.weighted({"figure": 2, "page": 1, "torque": 1.5, "view": 2, "prose": 2, "legend": 2.5})]()


def _add_notes(dice, style, canvas):
    room = Room(canvas)
    for _ in range(dice.one(0, 2, 5, 9)):
        rows, height = _note(dice), style.text * dice.ratio(0.6, 1.3)
        indent, pitch = height * dice(2.6, 4), height * dice(1.5, 2.2)
        width = max(indent * (len(row) - 1) + canvas.text_width(row[-1], height) for row in rows)
        half = np.array([width, pitch * len(rows)]) / 2
        places = (dice.numpy.random(2) * canvas.size for _ in range(30))
        if (at := next((each for each in places if room.is_clear(each, half + height)), None)) is None:
            continue
        room.take(at, half)
        for down, row in enumerate(rows):
            for across, text in enumerate(row):
                middle = across * indent + canvas.text_width(text, height) / 2, (down + 0.5) * pitch
                canvas.text(text, at - half + middle, height)
        if len(rows[0]) > 1 and dice.odds(0.4):  # ruled
            (x0, y0), (x1, y1) = at - half - (0.5 * height, 0), at + half + (0.5 * height, 0)
            canvas.lines([[(x0, y), (x1, y)] for y in np.linspace(y0, y1, len(rows) + 1)], style.thin)
            canvas.lines([[(x, y0), (x, y1)] for x in (x0, x0 + indent, x1)], style.thin)
