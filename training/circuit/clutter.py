"""Line work that is neither wire nor symbol: arrows, dashed frames, specks, and bits of machine drawings."""

import math
from itertools import pairwise

import cv2
import numpy as np

_RING = np.column_stack([np.cos(np.linspace(0, 2 * np.pi, 33)), np.sin(np.linspace(0, 2 * np.pi, 33))])


def _head(tip, way, size):
    across = way[::-1] * (1, -1) * 0.38 * size
    return np.array([tip - way * size + across, tip, tip - way * size - across])


def remarks(layout, size, chance):
    """Polylines, each with whether it is filled."""
    lines, often = [], chance.choice([0.02, 0.35], p=[0.6, 0.4])
    for start, stop, _ in layout.wires:
        length = math.dist(start, stop)
        if length > 0.5 and chance.random() < often:  # the way of a current, on its wire or beside it
            way = (stop - start) / length * chance.choice([-1, 1])
            tip = (start + stop) / 2 + way * 0.15
            if chance.random() < 0.7:
                tip = tip + way[::-1] * chance.choice([-1, 1]) * chance.uniform(0.12, 0.38)
                lines.append((np.array([tip - way * chance.uniform(0.5, 1.4), tip]), False))
            lines.append((_head(tip, way, chance.uniform(0.15, 0.33)), chance.random() < 0.7))
    if chance.random() < 0.16:
        (x0, x1), (y0, y1) = np.sort(chance.uniform(-0.3, 1.3, (2, 2)) * size)
        corners = np.array([(x0, y0), (x1, y0), (x1, y1), (x0, y1), (x0, y0)])
        pitch, share = chance.uniform(0.08, 0.4), chance.uniform(0.3, 0.7)
        for start, stop in pairwise(corners):
            length = math.dist(start, stop)
            for along in np.arange(0, length, pitch):
                lines.append((start + np.outer([along, along + share * pitch], stop - start) / length, False))
    if chance.random() < 0.05:  # a mesh current
        arc = _RING[: chance.integers(8, 26)] * chance.uniform(0.3, 0.9) + chance.uniform(0, size, 2)
        way = (arc[-1] - arc[-2]) / math.dist(arc[-1], arc[-2])
        lines += [(arc, False), (_head(arc[-1], way, 0.2), True)]
    for _ in range(chance.poisson(0.7)):
        lines.append((chance.uniform(0, size, 2) + chance.normal(0, 0.03, (2, 2)), False))
    return lines


def toolbar(width, unit, chance):
    """The ink of a row of icons above a rule, in pixels."""
    pitch = round(unit * chance.uniform(0.5, 1.1))
    bar = np.zeros((round(pitch * chance.uniform(1.3, 2.4)), width), np.uint8)
    for left in range(0, width - pitch, round(1.25 * pitch)):
        for _ in range(chance.integers(1, 5)):
            corners = chance.integers(0, 5, (chance.integers(2, 6), 2)) * pitch // 4 + (
                left,
                len(bar) - 1.2 * pitch,
            )
            corners, tone, pen = (
                corners.astype(np.int32),
                (int(chance.uniform(90, 255)),),
                max(2, pitch // 10),
            )
            if (shape := chance.random()) < 0.3:
                cv2.rectangle(bar, corners[0], corners[1], tone, int(chance.choice([pen, -1])))
            elif shape < 0.45:
                cv2.circle(bar, corners.mean(axis=0).astype(int), pitch // 3, tone, pen)
            else:
                cv2.polylines(bar, [corners], False, tone, pen)
    bar[-3:] = chance.uniform(40, 200)
    return bar


def machine_drawing(size, chance):
    lines = []
    for _ in range(chance.integers(3, 14)):
        at, half = chance.uniform(0, size, 2), chance.lognormal(-0.2, 0.8, 2)
        choice = chance.random()
        if choice < 0.2:
            lines += [(_RING * half[0] * share + at, False) for share in chance.uniform(0.3, 1.5, 3)]
            lines += [(at + np.outer([-2, 2], way) * half[0], False) for way in np.eye(2)]
        elif choice < 0.4:
            tip = at + chance.normal(0, 2, 2)
            lines += [(np.array([at, tip]), False), (_head(tip, (tip - at) / math.dist(tip, at), 0.2), True)]
        else:
            square = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)])
            for _ in range(chance.integers(1, 5)):
                lines.append((at + square * half, False))
                if chance.random() < 0.5:
                    lines += _hatching(at, half, chance.uniform(0.1, 0.3), chance.choice([-1, 1]))
                axis, following = np.eye(2)[chance.integers(2)], half * chance.uniform(0.4, 1.6, 2)
                at, half = at + axis * (half + following), following
    return lines


def _hatching(at, half, pitch, lean):
    lines = []
    for offset in np.arange(-half.sum(), half.sum(), pitch):
        xs = np.array([max(-half[0], offset - half[1]), min(half[0], offset + half[1])])
        lines.append((at + np.column_stack([xs, (offset - xs) * lean]), False))
    return lines
