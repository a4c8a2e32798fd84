"""Welds, surface texture, datums, cutting planes, revisions and the projection, drawn from the standards' own
proportions and not from the symbols in knowledge/. Shapes are in the symbol's height, with y running up.
"""

import numpy as np

from arsad.geometry import bounds, grown
from training.assembly.canvas import dashes, plain_sprite
from training.assembly.room import Room

_TURNS = np.linspace(0, 2 * np.pi, 41)
_RING = np.column_stack([np.cos(_TURNS), np.sin(_TURNS)])
_WAYS = np.array([(1, 0), (0, 1), (-1, 0), (0, -1)])


def add_marks(dice, style, canvas, view, owners, numbers):
    """Their truth."""
    sheet = _Marker(dice, style, canvas, view, owners, numbers)
    for draw in (*[sheet.cutting_plane] * dice.count(1, 2), sheet.projection):
        draw()
    for draw in (*[sheet.weld] * 4, sheet.texture, sheet.texture, sheet.datum, sheet.revision):
        draw()
    for draw in (sheet.bold_note, sheet.bold_note, sheet.other_arrows, sheet.other_arrows, sheet.tolerance):
        draw()
    return sheet.marks


class _Marker:
    def __init__(self, dice, style, canvas, view, owners, numbers):
        self.dice, self.style, self.canvas, self.view, self.marks = dice, style, canvas, view, []
        self.owners, self.numbers, self.room = owners, numbers, Room(canvas)
        self.cyrillic = canvas.sprite is not plain_sprite
        self.height = style.text * dice.ratio(0.75, 1.1)
        self.pen = dice.one(style.thin, min(style.thick, 0.12 * self.height))

    def note(self, kind, symbol, points, text=None, at=None):
        part = None if at is None else int(self.owners[int(at[1]), int(at[0])])
        box = np.add(bounds(np.concatenate(points)), np.array([-1, -1, 1, 1]) * self.pen / 2)
        self.marks.append(
            {"kind": kind, "symbol": symbol, "box": box, "text": text, "item": self.numbers.get(part)}
        )

    def clear_place(self, half):
        """Now and then, a leader or a dimension may run through it."""
        crossed = self.dice.odds(0.25)
        for _ in range(80):
            at = np.array([self.dice(30, side - 30) for side in self.canvas.size])
            low, high = np.maximum(at - half, 0).astype(int), (at + half).astype(int)
            inked = self.room.inked[low[1] : high[1], low[0] : high[0]].mean()
            if (
                self.room.is_clear(at, np.add(half, 6), over_ink=crossed and inked < 0.025)
                and min(*low, *(self.canvas.size - high)) > 16
            ):
                self.room.take(at, half)
                return at
        return None

    def on_a_part(self, near):
        places = np.argwhere(np.isin(self.owners[::4, ::4], list(self.numbers)))[:, ::-1] * 4.0
        places = places[np.hypot(*(places - near).T) > 3 * self.height]
        nearest = np.argsort(np.hypot(*(places - near).T))[:200]
        return places[self.dice.numpy.choice(nearest)] if len(nearest) else near + 4 * self.height

    def leader(self, start, tip):
        self.canvas.lines([[start, tip]], self.style.thin)
        self.canvas.arrowhead(start, tip, self.height * self.dice(0.7, 1.1), self.dice(0.15, 0.28))

    def weld(self):
        dice, size = self.dice, self.height * self.dice.ratio(0.75, 2)
        if (at := self.clear_place(np.array([3.6, 1.4]) * size)) is None:
            return
        wide, bowl = dice(0.5, 0.9), _RING[20:] * 0.42 + (0, 0.75)
        symbol, lines = dice.one(
            *[("fillet-weld", [[(-0.5, 0), (-0.5, 1), (0.5, 0)]])] * 3,
            ("fillet-weld", [[(-0.5, 0.2), (-0.5, 1.2), (0.5, 0.2), (-0.5, 0.2)]]),
            ("square-butt-weld", [[(x, 0), (x, 1)] for x in (-0.27, 0.27)]),
            ("v-butt-weld", [[(-wide, 1), (0, 0), (wide, 1)]]),
            ("bevel-butt-weld", [[(-0.4, 1), (-0.4, 0), (0.5, 1)]]),
            ("u-butt-weld", [[(0, 0), (0, 0.33)], [(-0.42, 1), *bowl, (0.42, 1)]]),
            ("plug-weld", [[(-0.7, 0), (-0.7, 0.75), (0.7, 0.75), (0.7, 0)]]),
            ("fillet-weld", [[(-0.5, 0), (-0.5, 1), (0.5, 0)], [(-0.25, 1.1), (0.7, 0.15)]]),
            ("spot-weld", [_RING * 0.5 + (0, dice.one(0, 0.5))]),
        )
        sides = dice.one([-1], [-1], [1], [-1, 1] if symbol in ("fillet-weld", "v-butt-weld") else [1])
        lines = [at + np.multiply(each, (size, side * size)) for each in lines for side in sides]
        ends, tip = at + np.array([(-dice(2.6, 3.4), 0), (dice(1.6, 3.2), 0)]) * size, self.on_a_part(at)
        self.canvas.lines(lines, self.pen)
        self.canvas.lines([ends], self.style.thin)
        if sides == [-1] and dice.odds(0.4) and symbol != "spot-weld":
            self.canvas.lines(
                dashes(ends + np.array([0, 0.3 * size]), (0.5 * size, 0.2 * size)), self.style.thin
            )
        knee = int(tip[0] > at[0])
        self.leader(ends[knee], tip)
        if dice.odds(0.25):
            self.canvas.circle(ends[knee], 0.35 * size, self.style.thin)
        if dice.odds(0.3):
            self.canvas.lines(
                [ends[1 - knee] + np.array([(0.6, 0.6), (0, 0), (0.6, -0.6)]) * size * (1 - 2 * knee)],
                self.style.thin,
            )
        if dice.odds(0.15):  # made on site
            self.canvas.lines(
                [ends[knee] + np.array([(0, 0), (0, -1.5), (0.7, -1.2), (0, -0.9)]) * size], self.style.thin
            )
        text = dice.one(None, None, "a4", "a5", "z6", "3", "6", "1.5")
        if text:
            left = min(each[:, 0].min() for each in lines) - self.canvas.text_width(text, self.height) / 2
            self.canvas.text(text, (left - 0.35 * size, at[1] + sides[0] * 0.75 * self.height), self.height)
        self.note("weld", symbol, lines, text, tip)

    def texture(self):
        dice, size = self.dice, self.height * self.dice.ratio(1, 1.5)
        if (at := self.clear_place(np.array([3.6, 1.7]) * size)) is None:
            return
        apex, long = at + np.array([-2, 1.4]) * size, dice(2, 2.8)
        lines = [[(-0.58, 1), (0, 0), (0.58 * long, long)]]
        lines += dice.one([], [[(-0.58, 1), (0.58, 1)]], [[(-0.58, 1), (0.58, 1)]], [_RING / 3 + (0, 0.67)])
        lines = [apex + np.multiply(each, (size, -size)) for each in lines]
        self.canvas.lines(lines, self.pen)
        text, top, tip = dice.one("Ra 3.2", "Rz 25", "Ra 1,6", "Ra 0.8"), lines[0][-1], None
        width = self.canvas.text_width(text, 0.85 * self.height)
        if older := dice.odds(0.35):  # the bare figure stands over the short leg
            text = text[3:]
            top = apex - (width / 2 + 0.75 * size, 1.15 * size + 1.3 * self.height)
        self.canvas.lines([[top, top + np.array([width + 0.4 * size, 0])]] * (not older), self.pen)
        self.canvas.text(
            text, top + np.array([width / 2 + 0.3 * size, 0.8 * self.height]), 0.85 * self.height
        )
        if dice.odds(0.3):
            self.canvas.lines([apex + np.array([(-dice(1, 5), 0), (dice(1, 5), 0)]) * size], self.style.thick)
        elif dice.odds(0.85):
            ends, tip = apex + np.array([(-1.3, 0), (1.5, 0)]) * size, self.on_a_part(apex)
            self.canvas.lines([ends], self.style.thin)
            self.leader(ends[int(tip[0] > apex[0])], tip)
        self.note("surface-texture", "surface-texture", lines, text, tip)

    def datum(self):
        dice, size, way = self.dice, self.height * self.dice(1.7, 2.1), self.dice.one(*_WAYS)
        if (at := self.clear_place((0.8 + 1.6 * np.abs(way)) * size)) is None:
            return
        frame, stem, foot = np.array([way[::-1], way]) * size, dice(0.8, 1.7), dice(0.35, 0.55)
        box = at + np.array([(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)]) / 2 @ frame
        head = (
            at
            + np.array([(0, stem), (0.58 * foot, stem + foot), (-0.58 * foot, stem + foot), (0, stem)])
            @ frame
        )
        self.canvas.lines(
            [
                box,
                [at + frame[1] / 2, head[0]],
                head,
                at + np.array([(-0.8, stem + foot), (1.1, stem + foot)]) @ frame,
            ],
            self.style.thin,
        )
        if dice.odds(0.6):
            self.canvas.area([head])
        self.canvas.text(text := dice.one(*"ABCD"), at, self.height)
        self.note("datum", "datum", [box, head], text)

    def other_arrows(self):
        """No marks: the arrow of a view, a pair of axes, or a letter on a leader."""
        dice, size = self.dice, self.height * self.dice.ratio(1.5, 3)
        if (at := self.clear_place(np.full(2, 0.9 * size))) is None:
            return
        way, manner = dice.one(*_WAYS, _RING[dice.count(1, 39)]), dice.one("view", "view", "axes", "leader")
        tail, side = at - way * size / 2, way[::-1] * (1, -1)
        for heading, letter in ((way, "X"), (side, "Y"))[: 1 + (manner == "axes")]:
            tip = tail + heading * size * (dice(1.6, 3) if manner != "view" else 1)
            self.canvas.lines(
                [[tail, tip - heading * 0.2 * size]], dice.one(self.style.thin, self.style.thick)
            )
            self.canvas.arrowhead(tail, tip, size * dice(0.25, 0.5), dice(0.14, 0.33))
            places = {"view": at + side * 1.2 * self.height, "axes": tip + heading * self.height}
            text = letter if manner == "axes" else dice.one(*"ABCD", "R5")
            self.canvas.text(text, places.get(manner, tail - way * self.height), self.height)

    def tolerance(self):
        """No mark: a frame that names a datum."""
        size = 1.8 * self.height
        if (at := self.clear_place(np.array([2.2, 0.6]) * size)) is not None:
            for left, right, text in ((-2, -1, self.dice.one("//", "O", "/")), (-1, 1, "0.05"), (1, 2, "A")):
                corners = np.array([(left, -0.5), (right, -0.5), (right, 0.5), (left, 0.5), (left, -0.5)])
                self.canvas.lines([at + corners * size], self.style.thin)
                self.canvas.text(text, at + np.array([(left + right) / 2 * size, 0]), self.height)
            self.leader(at - (2 * size, 0), self.on_a_part(at))

    def bold_note(self):
        """No mark, though its crowded letters hold the shapes of many."""
        text, upright = (
            self.dice.one(
                "EDUCATIONAL VERSION", "DO NOT SCALE V2.0", "A-A (1:4)", "Ø42 M6x20", "R120", "WAVY V/U"
            ),
            self.dice.odds(0.4),
        )
        half = np.array([self.canvas.text_width(text, self.height) / 2, 0.6 * self.height])
        if (at := self.clear_place(half[::-1] if upright else half)) is not None:
            for shift in _WAYS * self.dice(0, 0.05) * self.height:
                self.canvas.text(text, at + shift, self.height, upright=upright)

    def revision(self):
        size = self.height * self.dice(2.4, 3)
        if (at := self.clear_place(np.array([0.6, 0.6]) * size)) is not None:
            corners = at + np.array([(-0.5, 0.43), (0.5, 0.43), (0, -0.43), (-0.5, 0.43)]) * size
            self.canvas.lines([corners], self.style.thin)
            self.canvas.text(
                text := self.dice.one(*"ABC23"), at + np.array([0, 0.14 * size]), 0.8 * self.height
            )
            self.note("revision", "revision-triangle", [corners], text)

    def projection(self):
        dice, size = self.dice, self.height * self.dice.ratio(1.5, 3.5)
        if (at := self.clear_place(np.array([1.6, 0.7]) * size)) is None:
            return
        symbol, near, far = dice.one(("first", 0.5, 0.25), ("third", 0.25, 0.5))
        gap, long, frame = dice(0.15, 0.5), dice(0.9, 1.2), np.array([dice.one(1, -1), 1]) * size
        lines = [[(-gap, near), (-gap - long, far), (-gap - long, -far), (-gap, -near), (-gap, near)]]
        lines = [
            at + np.multiply(each, frame) for each in (*lines, _RING / 2 + (0.5, 0), _RING / 4 + (0.5, 0))
        ]
        self.canvas.lines(lines, self.pen)
        axes = [
            at + np.multiply(each, frame)
            for each in ([(-gap - long - 0.15, 0), (1.15, 0)], [(0.5, -0.65), (0.5, 0.65)])
        ]
        self.canvas.lines(
            [e for axis in axes for e in dashes(axis, dice.one((99, 1), (0.5 * size, 3, 2, 3)))],
            0.7 * self.style.thin,
        )
        if dice.odds(0.4):  # in a cell that is only just large enough
            x0, y0, x1, y1 = grown(bounds(np.concatenate(lines)), size * dice(0.05, 0.3))
            self.canvas.lines(
                [[(x - 9, y0), (x + 9, y0), (x, y0), (x, y1), (x0 + x1 - x, y1)] for x in (x0, x1)],
                self.style.thin,
            )
        self.note("projection", f"{symbol}-angle-projection", lines)

    def cutting_plane(self):
        dice, view, height = (
            self.dice,
            np.reshape(self.view, (2, 2)),
            self.style.text * self.dice.ratio(1, 1.6),
        )
        way = dice.one(*_WAYS, _RING[dice.count(1, 39)], _RING[dice.count(1, 39)]).astype(float)
        side, length, letter = (
            way[::-1] * (1, -1),
            height * dice.ratio(1, 3.6),
            dice.one(*"AAAABBBCCDEFGHKMN", *("БВГД" if self.cyrillic else "")),
        )
        away, thick = dice.odds(0.3), dice.one(self.style.thin, self.style.thick, 2 * self.style.thick)
        head, slim, hollow = (
            length * dice(0.2, 0.65),
            dice.ratio(0.11, 0.42),
            dice.one("", "", "", "open", "open", "closed"),
        )
        shaft = min(dice.one(self.style.thin, self.style.thick), 0.7 * head * slim)
        by_hand, lettered = dice.odds(0.2), dice.one("beside", "beside", "beside", "in line", "past the line")
        for _ in range(40):
            middle = view.mean(axis=0) + way * dice(-0.4, 0.4) * np.ptp(view @ way)
            reach = np.abs(side) @ np.ptp(view, axis=0) / 2 + height * dice(0.6, 2)
            feet = [middle + sign * reach * side for sign in (1, -1)]
            if all(
                self.room.is_clear(e + way * length * (away - 0.5), np.full(2, 0.5 * length), over_ink=True)
                for e in feet
            ) and all(
                self.room.is_clear(
                    e + way * length * (away - 0.5) + sign * side * height, np.full(2, 0.8 * height)
                )
                for e, sign in zip(feet, (1, -1), strict=True)
            ):
                break
        else:
            return
        self.canvas.lines(dashes(feet, self.style.chain) * dice.odds(0.6), self.style.thin)
        beyond, along = dice.one(0, dice(0.2, 0.8), dice(0.5, 1.5)) * height * (not away), dice(-0.45, 0.3)
        for foot, outward in zip(feet, (side, -side), strict=True):
            tail = foot - way * length * (not away)
            tip = tail + way * length
            barbs = tip - head * (way + np.outer((1, -1), side) * slim)
            self.canvas.lines([[foot + outward * beyond, foot - outward * height * dice(0.5, 2)]], thick)
            self.canvas.lines(
                [[tail, tip - way * 0.3 * head * (not hollow)], *[barbs] * (hollow == "closed")], shaft
            )
            barbs += dice.numpy.normal(0, 0.06 * head, (2, 2)) * by_hand
            notch = barbs.mean(axis=0) + way * head * dice.one(0, 0, 0.25)
            self.canvas.lines([[barbs[0], tip, barbs[1]]], shaft) if hollow else self.canvas.area(
                [[barbs[0], tip, barbs[1], notch]]
            )
            at = (tail + tip) / 2 + way * along * length + outward * (head * slim + dice(0.7, 1.2) * height)
            if lettered == "in line":
                at = (tip if away else tail) + way * (2 * away - 1) * dice(0.8, 1.2) * height
            elif lettered == "past the line":
                at = foot + outward * (beyond + height)
            self.canvas.text(letter, at, height)
            self.room.take((tail + tip) / 2, np.full(2, length / 2))
            self.room.take(at, np.full(2, height))
            self.note("cutting-plane", "cutting-plane-arrow", [[tail, tip], barbs], letter)
