"""Draws circuit symbols as different drafters would: ruled or freehand, fine or heavy."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import cv2
import numpy as np

from arsad.geometry import Array
from arsad.symbols.figure import Figure, Mark, Word, turning

_SUBPIXEL = 4  # bits

# Signs that are drawn rather than typeset, in a square of side 1.
_SIGNS: dict[str, list[list[tuple[float, float]]]] = {
    "+": [[(-0.5, 0), (0.5, 0)], [(0, -0.5), (0, 0.5)]],
    "-": [[(-0.5, 0), (0.5, 0)]],
    "=": [[(-0.35, -0.15), (0.35, -0.15)], [(-0.35, 0.2), (0.35, 0.2)]],
    "≥": [[(-0.3, -0.45), (0.3, -0.15), (-0.3, 0.15)], [(-0.3, 0.45), (0.3, 0.45)]],
    "1": [[(-0.2, -0.3), (0.05, -0.5), (0.05, 0.5)]],
    "A": [[(-0.4, 0.5), (0, -0.5), (0.4, 0.5)], [(-0.26, 0.17), (0.26, 0.17)]],
    "M": [[(-0.45, 0.5), (-0.45, -0.5), (0, 0.25), (0.45, -0.5), (0.45, 0.5)]],
    "V": [[(-0.4, -0.5), (0, 0.5), (0.4, -0.5)]],
    "&": [[(0.4, 0.5), (-0.2, -0.25), (0, -0.5), (0.18, -0.28), (-0.35, 0.2), (-0.1, 0.5), (0.38, 0.05)]],
}


@dataclass(frozen=True)
class Hand:
    """One drafter's habits."""

    shake: float = 0  # 0 is ruled, 1 a careless hand
    heavy: float = 1  # a symbol's strokes, in widths of a wire
    bold: float = 1  # and its bold strokes, in widths of those
    heads: str = "filled"  # or hollow, or open
    head_size: float = 1
    head_width: float = 1
    fills: bool = False


def any_hand(chance: np.random.Generator, *, freehand: bool) -> Hand:
    heads = ("filled", "hollow", "open")
    return Hand(
        shake=chance.uniform(0.3, 1) if freehand else 0,
        heavy=1 if freehand or chance.random() < 0.55 else chance.uniform(1, 2),
        bold=1 if chance.random() < (0.85 if freehand else 0.5) else chance.uniform(1.2, 2.6),
        heads=chance.choice(heads, p=(0.25, 0.1, 0.65) if freehand else (0.7, 0.12, 0.18)),
        head_size=chance.uniform(0.55, 1.25),
        head_width=chance.uniform(0.8, 1.7) if freehand else chance.uniform(0.55, 1.4),
        fills=chance.random() < (0.25 if freehand else 0.55),
    )


def styled(figure: Figure, hand: Hand, chance: np.random.Generator, text_turn: float = 0) -> Figure:
    """With the hand's arrowheads, fills and shake. Signs become marks; other words stay."""
    marks, words = [_settled(mark, hand) for mark in figure.marks], []
    for word in figure.words:
        if set(word.text) <= _SIGNS.keys():
            marks += _signs(word, text_turn)
        else:
            words.append(word)
    figure = Figure(tuple(marks), tuple(words), figure.leads)
    return _shaken(figure, hand.shake, chance) if hand.shake else figure


def ink_figure(canvas: Array, figure: Figure, hand: Hand, width: float, tone: int = 255) -> None:
    """Draws light on dark. `width` is that of a wire."""
    for mark in figure.marks:
        weight = {"bold": hand.heavy * hand.bold, "fine": 1, "filled": 1}.get(mark.look, hand.heavy)
        if mark.look in ("filled", "hollow"):
            inside = tone if mark.look == "filled" else 0
            cv2.fillPoly(canvas, [_fixed(mark.points)], (inside,), cv2.LINE_AA, _SUBPIXEL)
        ink_line(canvas, mark.points, width * (1 if mark.look == "hollow" else weight), tone)
    for word in figure.words:
        size, weight = word.height / 22, max(1, round(width))
        (across, up), _ = cv2.getTextSize(word.text, cv2.FONT_HERSHEY_SIMPLEX, size, weight)
        at = round(word.centre[0] - across / 2), round(word.centre[1] + up / 2)
        cv2.putText(canvas, word.text, at, cv2.FONT_HERSHEY_SIMPLEX, size, (tone,), weight, cv2.LINE_AA)


def ink_line(canvas: Array, points: Array, width: float, tone: int = 255) -> None:
    cv2.polylines(canvas, [_fixed(points)], False, (tone,), max(1, round(width)), cv2.LINE_8, _SUBPIXEL)


def _fixed(points: Array) -> Array:
    return np.rint(points * (1 << _SUBPIXEL)).astype(np.int32)


def _settled(mark: Mark, hand: Hand) -> Mark:
    if mark.look == "fillable":
        return replace(mark, look="filled" if hand.fills else "")
    if mark.look != "arrow":
        return mark
    left, tip, right = mark.points
    back, across = ((left + right) / 2 - tip) * hand.head_size, (left - right) / 2 * hand.head_size
    head = [tip + back + across * hand.head_width, tip, tip + back - across * hand.head_width]
    if hand.heads == "open":
        return Mark(np.array(head), "fine", mark.name)
    return Mark(np.array([*head, head[0]]), hand.heads, mark.name)


def _signs(word: Word, turn: float) -> list[Mark]:
    marks = []
    for index, sign in enumerate(word.text):
        place = (0.8 * (index - (len(word.text) - 1) / 2), 0)
        for line in _SIGNS[sign]:
            marks.append(Mark(np.add(line, place) * word.height @ turning(turn) + word.centre, "fine"))
    return marks


def _shaken(figure: Figure, shake: float, chance: np.random.Generator) -> Figure:
    """A smooth warp of the whole, and a slip of each stroke and corner."""
    x0, y0, x1, y1 = figure.box
    size = max(x1 - x0, y1 - y0)
    waves = chance.normal(0, (3.5, 3.5, 8, 8), (2, 4)) / size
    phases = chance.uniform(0, 2 * math.pi, 4)
    swings = chance.normal(0, 0.028 * shake * size, (4, 2)) * [[1], [1], [0.5], [0.5]]

    def warped(points: Array) -> Array:
        return points + np.sin(points @ waves + phases) @ swings

    def slipped(mark: Mark) -> Mark:
        points, spans = mark.points, np.ptp(mark.points, axis=0)
        middle, own = points.mean(axis=0), max(float(spans.max()), 1e-9)
        if not mark.curved:
            slack = np.minimum(spans + own / 4, own / 2)
            points = points + chance.normal(0, 0.035 * shake, points.shape) * slack
        stiffness = 1 if len(points) < 4 else min(1, 2.5 * spans.min() / own)  # a long coil stays on its wire
        matrix = np.eye(2) + chance.normal(0, 0.045 * shake, (2, 2)) * stiffness
        points = (points - middle) @ matrix + middle + chance.normal(0, 0.012 * shake * size, 2)
        if not mark.curved:
            steps = np.linspace(0, len(points) - 1, 3 * len(points) - 2)
            points = np.column_stack([np.interp(steps, np.arange(len(points)), axis) for axis in points.T])
        if len(points) > 15 and chance.random() < 0.5 * shake:  # a quick hand rounds its corners
            points[1:-1] = 0.2 * points[:-2] + 0.6 * points[1:-1] + 0.2 * points[2:]
        return replace(mark, points=warped(points))

    leads = tuple(replace(lead, at=warped(lead.at)) for lead in figure.leads)
    return replace(figure.with_marks(slipped), leads=leads)
