"""Grows a made-up circuit: wires run on from pins, turn, branch, cross, and meet new symbols.

It need not work as a circuit; the models only ever see a small part of a sheet. Lengths are in symbol units.
"""

import math
from collections import deque
from dataclasses import dataclass, field

import numpy as np

from arsad.symbols.figure import any_figure, turning
from training.circuit.stock import MIX

_AXES = np.array([(1.0, 0), (0, -1), (-1, 0), (0, 1)])
_POINTING = {"up": _AXES[1], "down": _AXES[3]}
_CLEAR = 0.2  # between parallel wires


@dataclass
class Placed:
    form: int
    figure: object
    pose: int  # quarter turns, + 4 if mirrored, + 8 if on a diagonal
    turn: float


@dataclass
class Layout:
    symbols: list = field(default_factory=list)
    wires: list = field(default_factory=list)  # start, stop, and the places where it passes over others
    corners: list = field(default_factory=list)
    joints: list = field(default_factory=list)  # place, and the number of wires that meet
    ends: list = field(default_factory=list)  # place and way


def grow(stock, size, chance, freehand):
    return _Growth(stock, size, chance, freehand).run()


def _across(way):
    return np.array([-way[1], way[0]])


def _upright(way):
    return abs(way[0] * way[1]) < 1e-6


class _Growth:
    def __init__(self, stock, size, chance, freehand):
        self.stock, self.size, self.chance, self.layout = stock, size, chance, Layout()
        self.segments, self.boxes, self.open = np.empty((0, 2, 2)), np.empty((0, 4)), deque()
        self.reach = chance.uniform(0.45, 1.7)  # how roomy this drafter's layout is
        self.slants = 0.45 if chance.random() < (0.25 if freehand else 0.12) else 0.01
        self.stretch = 0.13 if freehand else 0.06
        self.crossing = chance.uniform(0.15, 0.6)
        self.busy = chance.uniform(0.35, 0.65)

    def run(self):
        chance = self.chance
        wanted = max(2, self.size**2 / (2 + 2.5 * self.reach) * chance.uniform(0.5, 1))
        start, way = chance.uniform(0.3, 0.7, 2) * self.size, _AXES[chance.integers(4)]
        if chance.random() < 0.2:
            self._bus(start, way)
        elif chance.random() < 0.09:
            self._bridge(start)
        elif chance.random() < 0.25:
            self._harness(start, way)
            wanted = chance.uniform(0, 0.4) * wanted
        else:
            self.open.extend([(start, way, 0.2), (start, -way, 0.2)])
        for _ in range(int(9 * wanted)):
            if not self.open and len(self.layout.symbols) < wanted:
                self._sprout()
            if self.open:
                self._advance(*self.open.popleft(), closing=len(self.layout.symbols) >= wanted)
        while self.open:
            self._advance(*self.open.popleft(), closing=True)
        return self.layout

    def _bus(self, at, way):
        """Long wires side by side."""
        pitch = self.chance.uniform(0.25, 1.1)
        for index in range(self.chance.integers(1, 5)):
            middle = at + _across(way) * pitch * index
            self._wire(
                middle - way * self.size * self.chance.uniform(0.3, 0.8), middle + way * self.size * 0.7
            )
        for _ in range(4):
            self._sprout()

    def _harness(self, at, way):
        """Long wires that turn off one by one, far from any symbol, as the inputs of a decoder do."""
        chance = self.chance
        side, pitch, step = _across(way) * chance.choice([-1, 1]), *chance.uniform(0.3, 1.6, 2)
        count = chance.integers(1, 5)
        nested = chance.random() < 0.5
        for index in range(count):
            corner = at - side * pitch * index + way * step * (index if nested else -index)
            crossed = [] if nested else [corner + side * pitch * (1 + each) for each in range(index)]
            runs_on = chance.random() < 0.25 and nested and index == count - 1
            self._wire(corner - way * self.size, corner + way * self.size * runs_on)
            end = corner + side * (pitch * index + chance.uniform(1.5, 6))
            self._wire(corner, end, crossed)
            self.layout.joints.append((corner, 3)) if runs_on else self.layout.corners.append(corner)
            self.open.append((end, side, 0.2))

    def _bridge(self, middle):
        """Four symbols on the sides of a diamond, which may be hardly longer than they are."""
        chance = self.chance
        form = self.stock.form_of(chance.choice(MIX["bridges"]), chance)
        figure = any_figure(self.stock.forms[form][1], chance).moved(np.eye(2) * chance.uniform(0.7, 1.15))
        length = math.dist(*(lead.at for lead in figure.leads))
        corners = middle + _AXES * (length + chance.uniform(0.5, 1.4) * chance.choice([1, 1, 2])) / 2**0.5
        corners = middle + (corners - middle) * (chance.lognormal(0, 0.08), 1)
        for first, last in np.array([(2, 1), (1, 0), (2, 3), (3, 0)])[:, :: chance.choice([1, -1])]:
            start, stop = corners[first], corners[last]
            turn = -math.degrees(math.atan2(*(stop - start)[::-1])) % 360
            placed = figure.moved(turning(turn))
            placed = placed.moved(np.eye(2), (start + stop - placed.leads[0].at - placed.leads[1].at) / 2)
            self.layout.symbols.append(Placed(form, placed, round(turn / 45) % 8 // 2 + 8, turn))
            self._wire(start, placed.leads[0].at)
            self._wire(placed.leads[1].at, stop)
        inner = 0.55 * (corners.max(axis=0) - middle)
        self.boxes = np.vstack([self.boxes, np.r_[middle - inner, middle + inner]])
        self.layout.joints += [(corner, 3) for corner in corners]
        self.open.extend((corner, way, 0.4) for corner, way in zip(corners, _AXES, strict=True))

    def _sprout(self):
        start, stop = self.segments[self.chance.integers(len(self.segments))]
        length = math.dist(start, stop)
        if length > 0.5:
            way = (stop - start) / length
            at, side = start + way * self.chance.uniform(0.22, length - 0.22), self.chance.choice([-1, 1])
            if self._room(at, _across(way) * side, 0.6, 0.05)[0] >= 0.6:
                self.layout.joints.append((at, 3))
                self.open.append((at, _across(way) * side, 0.25))

    def _room(self, at, way, length, least):
        """How far a wire can run, and how far along it meets other wires."""
        along, across = (self.segments - at) @ way, (self.segments - at) @ _across(way)
        beside = (np.abs(across).max(axis=1) < _CLEAR) & (along.max(axis=1) > least + 0.05)
        length = min(length, along[beside].min(initial=np.inf) - _CLEAR)
        with np.errstate(divide="ignore", invalid="ignore"):
            sides = (self.boxes.reshape(-1, 2, 2) + np.array([[-0.06], [0.06]]) - at) / way
            cuts = along[:, 0] + (along[:, 1] - along[:, 0]) * across[:, 0] / (across[:, 0] - across[:, 1])
        enter, leave = sides.min(axis=1).max(axis=1), sides.max(axis=1).min(axis=1)
        length = min(length, enter[(enter < leave) & (enter > 0)].min(initial=np.inf) - 0.1)
        met = (across[:, 0] * across[:, 1] < 0) & (cuts > 0.03) & (cuts < length + _CLEAR)
        return max(length, least), np.sort(cuts[met])

    def _wire(self, start, stop, passes=()):
        self.layout.wires.append((start, stop, list(passes)))
        self.segments = np.concatenate([self.segments, [[start, stop]]])

    def _advance(self, at, way, least, closing):
        chance = self.chance
        length = least + self.reach * chance.choice(
            [0.15, 0.5, 1, 3], p=[0.2, 0.4, 0.3, 0.1]
        ) * chance.uniform(0.4, 1.5)
        room, cuts = self._room(at, way, length + (4 if closing else 0.8), least)
        length, passes = room if closing and len(cuts) else min(length, room), []
        for cut in cuts:
            if chance.random() > self.crossing or room < cut + 0.25:
                self.layout.joints.append((at + way * cut, 3))
                return self._wire(at, at + way * cut, passes)
            length = max(length, cut + 0.25)
            if chance.random() < 0.75:
                passes.append(at + way * cut)
            else:
                self.layout.joints.append((at + way * cut, 4))
        stop = at + way * length
        self._wire(at, stop, passes)
        if stop.min() > -0.5 and stop.max() < self.size + 0.5:
            self._go_on(stop, way, closing)

    def _go_on(self, at, way, closing):
        chance = self.chance
        if not closing:
            if chance.random() < self.busy and any(self._place(at, way, ending=False) for _ in range(2)):
                return
            if chance.random() < 0.05 and _upright(way) and self._swap(at, way):
                return
            if chance.random() < 0.8 and self._branch(at, way):
                return
        if chance.random() > 0.8 or not any(self._place(at, way, ending=True) for _ in range(3)):
            self.layout.ends.append((at, way))

    def _branch(self, at, way):
        chance = self.chance
        ways = [axis for axis in _AXES if axis @ way > -0.1]
        if chance.random() < self.slants:
            ways.append(
                way @ turning(chance.choice([-1, 1]) * chance.choice([45, 135, chance.uniform(25, 65)]))
            )
        ways = [ways[index] for index in chance.permutation(len(ways))]
        ways = [each for each in ways if self._room(at, each, 0.5, 0.05)[0] > 0.3]
        ways = ways[: chance.choice([1, 2, 3], p=[0.5, 0.41, 0.09])]
        if len(ways) > 1:
            self.layout.joints.append((at, len(ways) + 1))
        elif ways and ways[0] @ way < 0.9:
            self.layout.corners.append(at)
        self.open.extend((at, each, 0.18) for each in ways)
        return bool(ways)

    def _swap(self, at, way):
        """Two wires change places in an X, as in a latch."""
        ahead = way * self.chance.uniform(0.5, 2)
        aside = _across(way) * self.chance.uniform(0.5, 1.5) * self.chance.choice([-1, 1])
        corners = np.array([at + way * 0.1, at + aside, at + ahead, at + ahead + aside])
        if not self._free(np.r_[corners.min(axis=0), corners.max(axis=0)]):
            return False
        self._wire(at, corners[3], [at + (ahead + aside) / 2])
        self._wire(corners[1], corners[2])
        self.layout.corners += [at, *corners[1:]]
        self.open.extend([(corners[1], -way, 0.2), (corners[2], way, 0.2), (corners[3], way, 0.2)])
        return True

    def _free(self, box):
        """Of symbols, and of all wires but the newest."""
        low, high = box[:2] - 0.07, box[2:] + 0.07
        wires = self.segments[:-1]
        if ((self.boxes[:, :2] < high) & (self.boxes[:, 2:] > low)).all(axis=1).any():
            return False
        return not ((wires.min(axis=1) < high) & (wires.max(axis=1) > low)).all(axis=1).any()

    def _place(self, at, way, ending):
        chance = self.chance
        form, figure = self.stock.pick(chance, ending=ending)
        pointing = MIX["pointing"].get(self.stock.names[form])
        if pointing and way @ _POINTING[pointing] < 0.9 and chance.random() < 0.88:
            return False
        if not _upright(way) and len(figure.leads) != 2:
            return False
        if _upright(way):
            figure = figure.moved(np.diag(chance.lognormal(0, self.stretch, 2)))
        entry, mirrored = chance.integers(len(figure.leads)), chance.random() < 0.5
        facing = figure.leads[entry].way * (-1 if mirrored else 1, 1)
        turn = math.degrees(math.atan2(facing[1], facing[0]) - math.atan2(-way[1], -way[0])) % 360
        if len(figure.leads) > 2 and round(turn) % 180 and chance.random() < 0.55:
            return False
        figure = figure.moved(turning(turn, mirrored) * chance.lognormal(0, 0.14))
        figure = figure.moved(np.eye(2), at - figure.leads[entry].at)
        box = np.array(figure.box)
        if not self._free(box):
            return False
        eighths = round(turn / 45) % 8
        self.layout.symbols.append(
            Placed(form, figure, eighths // 2 + 4 * mirrored + 8 * (eighths % 2), turn)
        )
        self.boxes = np.vstack([self.boxes, box])
        stub, spare = chance.uniform(0.25, 0.6), chance.choice([0, 0.4]) * (len(figure.leads) > 4)
        for index, lead in enumerate(figure.leads):
            for side in [1] * int(index != entry) + [-1] * int(lead.pin.through and chance.random() < 0.2):
                onward = lead.way * side
                inside = ((box.reshape(2, 2) - lead.at) @ onward).max() if _upright(onward) else 0
                out = lead.at + onward * (max(inside, 0) + 0.08)
                out += onward * stub * (self.stock.names[form] in MIX["numbered"])
                self._wire(lead.at, out)
                if self.stock.names[form] not in MIX["numbered"] or chance.random() > spare:
                    self.open.append((out, onward, 0.05))
        return True
