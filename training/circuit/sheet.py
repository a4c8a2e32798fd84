"""Inks a made-up circuit, and notes what the models should find in it."""

import math
from dataclasses import dataclass, field

import cv2
import numpy as np

from arsad.symbols.figure import turning
from arsad.symbols.pen import any_hand, ink_figure, ink_line, styled
from training.circuit import clutter
from training.circuit.layout import Layout, grow
from training.circuit.lettering import CAPITAL, any_sprite, pin_sprite
from training.circuit.paper import on_paper
from training.circuit.stock import MIX

SIZE = 256
POINTS = ("joint", "crossing", "dot", "hop")
_FINE = 3  # ink is drawn this many times larger, and averaged


@dataclass
class Sheet:
    unit: float
    grey: np.ndarray = None
    wires: np.ndarray = None  # centre lines, unbroken
    words: np.ndarray = None  # the core of each word's box
    symbols: list = field(default_factory=list)  # box, form, pose
    points: list = field(default_factory=list)  # one of POINTS, and its place
    word_boxes: list = field(default_factory=list)


def any_sheet(stock, chance):
    return _Drafter(stock, chance).draw()


class _Drafter:
    def __init__(self, stock, chance):
        self.stock, self.chance = stock, chance
        self.freehand = freehand = chance.random() < 0.45
        unit = float(np.clip(chance.lognormal(math.log(36), 0.2 if chance.random() < 0.7 else 0.55), 14, 100))
        self.sheet, self.size = Sheet(unit), SIZE / unit
        self.hand = any_hand(chance, freehand=freehand)
        self.width = _FINE * max(0.55, unit * np.clip(chance.lognormal(math.log(0.044), 0.5), 0.014, 0.125))
        self.width = min(self.width, _FINE * unit * 0.13 / self.hand.heavy)
        self.tilt = (
            chance.normal(0, chance.choice([2, 8]))
            if freehand
            else chance.normal(0, 0.7) * (chance.random() < 0.15)
        )
        stretch = chance.lognormal(0, 0.17 if freehand else 0.07)
        self.matrix = turning(self.tilt) @ np.diag([stretch, 1 / stretch]) * unit
        self.waves = chance.normal(0, (0.5, 0.5, 1.5, 1.5, 5, 5), (2, 6))
        self.phases = chance.uniform(0, 7, 6)
        self.swings = (
            chance.normal(0, 1, (6, 2)) * np.repeat([0.08, 0.03, 0.007], 2)[:, None] * self.hand.shake
        )
        self.ink = np.zeros((SIZE * _FINE,) * 2, np.uint8)
        self.wires, self.words = np.zeros((2, 2 * SIZE, 2 * SIZE), np.uint8)
        coloured = not freehand and chance.random() < 0.4
        self.tones = [int(chance.uniform(110, 255)) if coloured else 255 for _ in range(3)]

    def placed(self, points):
        """From symbol units to pixels, whose edges lie at whole numbers."""
        points = points + np.sin(points @ self.waves + self.phases) @ self.swings
        return (points - self.size / 2) @ self.matrix + SIZE / 2

    def fine(self, points):
        return self.placed(points) * _FINE - 0.5

    def draw(self):
        chance, sheet = self.chance, self.sheet
        if not self.freehand and chance.random() < 0.045:
            layout, lines = Layout(), clutter.machine_drawing(self.size, chance)
        else:
            layout = grow(self.stock, self.size, chance, self.freehand)
            lines = clutter.remarks(layout, self.size, chance)
        for placed in layout.symbols:
            self._symbol(placed)
        self._wires(layout)
        self._dots(layout)
        if not self.freehand:
            self._editors_marks(layout)
        self._pin_words(layout)
        self._labels(layout)
        for points, filled in lines:
            ink_line(self.ink, self.fine(points), self.width * 0.85, self.tones[2])
            if filled:
                cv2.fillPoly(self.ink, [np.rint(self.fine(points)).astype(np.int32)], (self.tones[2],))
        ink = cv2.resize(self.ink, (SIZE, SIZE), interpolation=cv2.INTER_AREA).astype(np.float32) / 255
        sheet.grey = on_paper(ink, chance, freehand=self.freehand, unit=sheet.unit)
        sheet.wires = cv2.resize(self.wires, (SIZE, SIZE), interpolation=cv2.INTER_AREA)
        sheet.words = cv2.resize(self.words, (SIZE // 2, SIZE // 2), interpolation=cv2.INTER_AREA)
        return sheet

    def _symbol(self, placed):
        chance = self.chance
        figure = styled(placed.figure, self.hand, chance, chance.choice([0, placed.turn]))
        figure = figure.with_marks(lambda mark: type(mark)(self.fine(mark.points), mark.look))
        outline = cv2.convexHull(
            np.rint(np.concatenate([m.points for m in figure.marks[:3]])).astype(np.int32)
        )
        roomy = self.stock.names[placed.form] in MIX["roomy"] + MIX["numbered"]
        roomy |= any(len(mark.points) == 17 for mark in figure.marks[:4])
        if roomy and not self.freehand and chance.random() < 0.3:
            cv2.fillPoly(self.ink, [outline], (int(chance.uniform(20, 0.5 * self.tones[1])),))
        ink_figure(self.ink, figure, self.hand, self.width, self.tones[1])
        box = (
            np.array(figure.box) + 0.5 + np.array([-1, -1, 1, 1]) * self.width * self.hand.heavy / 2
        ) / _FINE
        self.sheet.symbols.append((box, placed.form, placed.pose))

    def _wires(self, layout):
        chance = self.chance
        passing = chance.choice(
            ["plain", "hop", "gap"], p=[0.35, 0.63, 0.02] if self.freehand else [0.62, 0.3, 0.08]
        )
        tall = chance.uniform(0.7, 2.6 if self.freehand else 1.5)
        radius, rails = (
            chance.uniform(0.08, 0.3 if self.freehand else 0.22),
            chance.random() < 0.15 and not self.freehand,
        )
        slip, by_voltage = 0.035 * self.hand.shake * chance.random(), chance.random() < 0.06
        for start, stop, passes in layout.wires:
            length = max(math.dist(start, stop), 1e-6)
            way = (stop - start) / length
            along = np.linspace(0, length, int(length * (30 if passes else 5)) + 2)
            ink_line(self.wires, self.placed(start + np.outer(along, way)) * 2 - 0.5, 5)
            along[[0, -1]] += chance.normal(0, slip, 2) * (length > 0.2)
            points, drawn = start + np.outer(along, way), np.ones(len(along), bool)
            side = way[::-1] * (1, -1) * chance.choice([-1, 1])
            for at in passes:
                rise = np.sqrt(np.maximum(radius**2 - (along - (at - start) @ way) ** 2, 0))
                points += np.outer(rise, side) * (passing == "hop") * tall
                drawn &= (rise < 0.6 * radius) | (passing != "gap")
                self.sheet.points += [
                    (name, self.placed(at)) for name in ("crossing", "hop")[: 1 + (passing != "plain")]
                ]
            width = self.width * (
                chance.uniform(1.7, 3) if rails and length > 1.2 and chance.random() < 0.4 else 1
            )
            for run in np.split(np.arange(len(along)), np.flatnonzero(~drawn)):
                if len(run) > 2 or drawn.all():
                    tone = int(chance.uniform(110, 255)) if by_voltage else self.tones[0]
                    ink_line(self.ink, self.fine(points[run]), width, tone)

    def _dots(self, layout):
        chance = self.chance
        dotted = chance.choice([0, 0.6, 1], p=[0.4, 0.15, 0.45])
        extra, square = chance.choice([0, 0.05, 0.5], p=[0.6, 0.3, 0.1]), chance.random() < 0.08
        hollow = chance.random() < 0.08
        radius = max(
            self.width * chance.uniform(1.15, 1.7),
            _FINE * self.sheet.unit * chance.uniform(0.045, 0.2 if chance.random() < 0.25 else 0.11),
        )
        places = [(at, count, dotted) for at, count in layout.joints] + [
            (at, 2, extra) for at in layout.corners
        ]
        places += [(at, 0, extra + 0.15) for at, _ in layout.ends]
        places += [
            ((start + stop) / 2, 0, extra / 5)
            for start, stop, passes in layout.wires
            if not passes and math.dist(start, stop) > 0.5
        ]
        places += [
            (lead.at + lead.way * 0.15, 0, extra * square)
            for each in layout.symbols
            for lead in each.figure.leads
        ]
        for at, count, likelihood in places:
            dot = chance.random() < likelihood
            if dot:
                middle = np.rint(self.fine(at) + chance.normal(0, 0.25 * radius, 2) * self.hand.shake).astype(
                    int
                )
                size = round(radius * chance.lognormal(0, 0.2 * self.hand.shake))
                if hollow and count:
                    cv2.circle(self.ink, middle, size + round(self.width), (self.tones[1],), -1)
                    cv2.circle(self.ink, middle, round(0.8 * size), (0,), -1)
                elif square:
                    cv2.rectangle(self.ink, middle - size, middle + size, (self.tones[0],), -1)
                else:
                    axes = size, round(size * chance.lognormal(0, 0.25 * self.hand.shake))
                    cv2.ellipse(self.ink, middle, axes, chance.uniform(0, 180), 0, 360, (self.tones[0],), -1)
                self.sheet.points.append(("dot", self.placed(at)))
            if count:
                self.sheet.points.append(("crossing" if count == 4 and not dot else "joint", self.placed(at)))

    def _editors_marks(self, layout):
        """The dots by which a simulator shows current, and the icons and edges of a window."""
        chance, side = self.chance, SIZE * _FINE
        if chance.random() < 0.07:
            pitch, half = chance.uniform(0.35, 0.7), max(self.width * chance.uniform(0.65, 1.1), 3)
            for start, stop, _ in layout.wires:
                length = math.dist(start, stop)
                for along in np.arange(chance.uniform(0, pitch), length, pitch):
                    at = self.fine(start + (stop - start) * along / length)
                    corners = np.rint([at - half, at + half]).astype(int)
                    cv2.rectangle(self.ink, *corners, (int(chance.uniform(200, 255)),), -1)
        if chance.random() < 0.09:
            bar = clutter.toolbar(side, _FINE * self.sheet.unit, chance)
            low = len(bar) / _FINE
            self.ink[: len(bar)], self.wires[: round(2 * low)] = bar, 0
            self.sheet.symbols = [each for each in self.sheet.symbols if each[0][1::2].mean() > low]
            self.sheet.points = [each for each in self.sheet.points if each[1][1] > low]

    def _pin_words(self, layout):
        chance, unit = self.chance, self.sheet.unit
        for placed in layout.symbols:
            if self.stock.names[placed.form] not in MIX["numbered"]:
                continue
            height, numbered = unit * chance.uniform(0.19, 0.3), chance.random() < 0.8
            named, turned = (
                self.stock.names[placed.form] == "ic" and chance.random() < 0.8,
                chance.random() < 0.6,
            )
            for lead, inside in (
                (e, w) for e in placed.figure.leads for w in [False] * numbered + [True] * named
            ):
                sprite, upright = (
                    pin_sprite(chance, named=inside, freehand=self.freehand),
                    abs(lead.way[1]) > 0.5,
                )
                shape = turning(self.tilt + 90 * (upright and turned)) * height / CAPITAL
                half = np.abs(shape).T @ sprite.shape[::-1] / 2
                along = lead.way * (half + 0.1 * unit) * (-1 if inside else 1)
                aside = 0 if inside else -np.abs(lead.way[::-1]) * (half + 0.06 * unit)
                middle = self.placed(lead.at) + along + aside
                if middle.min() > 0 and middle.max() < SIZE:
                    self._word(sprite, shape, middle, half)

    def _labels(self, layout):
        chance, unit = self.chance, self.sheet.unit
        height = unit * (chance.uniform(0.3, 0.8) if self.freehand else chance.uniform(0.2, 0.58))
        turn = self.tilt + (chance.choice([90, 180, 270]) if chance.random() < 0.1 else 0)
        anchors = [box for box, *_ in self.sheet.symbols for _ in range(chance.choice([0, 1, 1, 2, 2]))]
        anchors += [np.tile(self.placed(at), 2) for at, _ in layout.ends]
        anchors += [np.tile(chance.uniform(0, SIZE, 2), 2) for _ in range(chance.poisson(2))]
        for box, form, _ in self.sheet.symbols:
            if self.stock.names[form] in MIX["roomy"]:
                spots = box[:2] + chance.uniform(
                    0.2, 0.8, (chance.poisson(np.ptp(box[::2]) / unit / 2), 2)
                ) * (box[2:] - box[:2])
                anchors += [np.tile(spot, 2) for spot in spots]
            elif self.stock.names[form] in MIX["lettered"] and chance.random() < 0.45:
                anchors.insert(0, np.tile((box[:2] + box[2:]) / 2, 2))
        along_parts = not self.freehand and chance.random() < 0.15
        for anchor in anchors:
            upright = along_parts and anchor[3] - anchor[1] > anchor[2] - anchor[0]
            sprite = any_sprite(chance, freehand=self.freehand)
            size = min(height, unit * chance.uniform(0.25, 0.45)) if anchor[2] == anchor[0] else height
            shape = (
                turning(turn + 90 * upright + chance.normal(0, 5) * self.hand.shake)
                * size
                / CAPITAL
                * chance.lognormal(0, 0.1)
            )
            half = np.abs(shape).T @ sprite.shape[::-1] / 2
            for _ in range(5):
                axis = np.eye(2)[chance.integers(2)] * chance.choice([-1, 1])
                reach = (anchor[2:] - anchor[:2]) / 2 + half + unit * chance.uniform(-0.2, 0.35)
                aside = chance.normal(0, unit * (0.3 if anchor[2] > anchor[0] else 0.06))
                middle = (anchor[:2] + anchor[2:]) / 2 + axis * reach + axis[::-1] * aside
                x0, y0, x1, y1 = np.maximum(np.rint(np.r_[middle - half, middle + half] * _FINE), 0).astype(
                    int
                )
                under = self.ink[y0:y1, x0:x1]
                if under.size and (under > 105).mean() <= (0.06 if chance.random() < 0.14 else 0):
                    self._word(sprite, shape, middle, half)
                    break

    def _word(self, sprite, shape, middle, half):
        low = np.maximum((middle - half) * _FINE - self.width - 2, 0).astype(int)
        high = ((middle + half) * _FINE + self.width + 2).astype(int)
        under = self.ink[low[1] : high[1], low[0] : high[0]]
        centre = np.array(sprite.shape[::-1]) / 2
        matrix = np.column_stack([shape.T * _FINE, (middle - centre @ shape) * _FINE - low])
        word = cv2.warpAffine(sprite, matrix, under.shape[::-1])
        if self.freehand:
            pen = max(1, round(self.width * 0.85))
            word = cv2.dilate(
                (word > 50) * np.uint8(255), cv2.getStructuringElement(cv2.MORPH_ELLIPSE, (pen, pen))
            )
        np.maximum(under, (word * (self.tones[2] / 255)).astype(np.uint8), out=under)
        core = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) * np.maximum(centre - 0.3 * centre.min(), 4)
        cv2.fillPoly(self.words, [np.rint((core @ shape + middle) * 2).astype(np.int32)], (255,))
        self.sheet.word_boxes.append(np.r_[middle - half, middle + half])
