"""Reads the lettering of a circuit. It may run upward, or be two lines that the locator saw as one."""

from __future__ import annotations

import re
import string
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import combinations

import cv2
import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import (
    Array,
    Box,
    box_gap,
    centre,
    contains,
    grown,
    joined,
    longer_side,
    runs,
    union,
    window,
)
from arsad.sources.circuit.diagram import UNIT
from arsad.sources.circuit.hypotheses import Diagram, Graphics, Script, Slant, Strokes
from arsad.sources.circuit.quantities import wording
from arsad.sources.sheet.text.reader import Text
from arsad.sources.sheet.workspace import Workspace

DESIGNATOR = re.compile(r"[A-Z]{1,3}\d{1,3}[A-D]?")
Word = tuple[Box, Text]

_ALPHABET = string.ascii_letters + string.digits + " +-=.,/()'_µμΩΩ"
_MISREAD_DESIGNATOR = re.compile(r"[RCLDQ]\d?[Ilz]")
_UPRIGHT = 1.1  # a word this much higher than wide may run upward
_SURE, _LEGIBLE = 0.9, 0.8
_SAMPLE = 8  # words
_ONE_BLOCK, _THINNEST, _LARGEST_BLOCK = 0.3 * UNIT, 0.16 * UNIT, 3 * UNIT


@posts(Slant)
def measure_slant(work: Workspace, script: Script) -> None:
    """A few words are read every way up; but only as they stand, if many of them make sense so."""
    diagram, counts = work.latest(Diagram), Counter[int]()
    boxes = sorted(script.boxes, key=lambda box: abs(longer_side(box) - UNIT))[:_SAMPLE]
    if any(_makes_sense(_read_turned(work, box, 0)) for box in boxes):
        return
    for box in boxes:
        turns = (1, 3) if box[3] - box[1] > box[2] - box[0] else (2,)
        counts.update(90 * each for each in turns if _makes_sense(_read_turned(work, box, each)))
    for turn, words in counts.most_common(1):
        says = f"{words} words read only when turned by {turn} degrees, and none as it stands"
        work.board.post(Slant(diagram=diagram, turn=turn, words=words), says, rests_on=[script])


def words_in(work: Workspace, boxes: Sequence[Box], symbols: Sequence[Box]) -> list[Word]:
    words = [_with_subscript(work, each) for each in _in_blocks(work, boxes, symbols)]
    legible = [box for box, read in words if read.confidence > _LEGIBLE]
    for name in [box for box, read in words if DESIGNATOR.fullmatch(read.text)]:
        under = (name[0], name[3] + 2, name[2], 2 * name[3] - name[1])
        if not any(box_gap(under, each) == 0 for each in legible):
            words += _small_print_under(work, name)
    return words


def _in_blocks(work: Workspace, boxes: Sequence[Box], symbols: Sequence[Box]) -> Iterator[Word]:
    """Boxes that stand close together are a block, which is cut into lines afresh if that reads better."""
    strays = _strays(work, boxes, symbols)
    every = [*boxes, *strays]
    near = [(a, b) for a, b in combinations(range(len(every)), 2) if box_gap(every[a], every[b]) < _ONE_BLOCK]
    blocks = joined(len(every), np.array(near, int).reshape(-1, 2))
    for block in dict.fromkeys(blocks.tolist()):
        own = [every[each] for each in np.flatnonzero(blocks == block)]
        best = [(box, _read(work, box)) for box in own if box not in strays]
        plain = len(best) == len(own) and all(_makes_sense(read) and _is_one_line(box) for box, read in best)
        for turns in () if plain or longer_side(union(own)) > _LARGEST_BLOCK else (0, -1):
            lines = [
                (box, _read_turned(work, box, turns)) for box in _lines_of(work, own, upright=bool(turns))
            ]
            if any(_makes_sense(read) for _, read in lines) and _worth(lines) > _worth(best) + 0.05:
                best = lines
        yield from best


def _with_subscript(work: Workspace, word: Word) -> Word:
    """A lone capital may have a small figure at its foot, which the locator passed over."""
    (x0, y0, x1, y1), read = word
    if len(read.text) == 1 and read.text.isupper():
        wider = (x0, y0, x1 + 0.45 * (y1 - y0), y1 + 0.25 * (y1 - y0))
        again = _read_turned(work, wider, 0)
        if again.confidence > _LEGIBLE and again.text[:1] == read.text and DESIGNATOR.fullmatch(again.text):
            return wider, again
    return word


def _small_print_under(work: Workspace, name: Box) -> Iterator[Word]:
    """Some editors set the value under the designator in print too small for the locator."""
    canvas, (x0, y0, _, y1) = work.latest(Diagram).canvas, name
    height, scale = y1 - y0, canvas.fine_scale
    place = (max(x0 - 0.4 * height, 0), y1 - 1, x0 + 6 * height, y1 + 1.4 * height)
    if not (below := canvas.cut(place)).size:
        return
    blobs = cv2.connectedComponentsWithStats((below > 0.45 * canvas.cut(name).max()).view(np.uint8))[2][1:]
    left, top, right, bottom = np.hstack([blobs[:, :2], blobs[:, :2] + blobs[:, 2:4]]).T
    free = (top > 0) & (bottom < len(below)) & (left > 0) & (bottom - top > 0.3 * height * scale)
    line: list[Box] = []
    for box in sorted(zip(left[free], top[free], right[free], bottom[free], strict=True)):
        if box[0] - (line[-1][2] if line else 0) < 0.9 * height * scale:
            line.append(box)
    if line:
        x0, y0, x1, y1 = (np.divide(union(line), scale) + np.tile(place[:2], 2)).tolist()
        read = _read_turned(work, box := grown((x0, y0, x1, y1), 1), 0)
        if read.confidence > _SURE and len(read.text) > 1 and any(map(str.isdigit, read.text)):
            yield box, read


def _strays(work: Workspace, words: Sequence[Box], symbols: Sequence[Box]) -> list[Box]:
    """Loose marks beside a word, such as a lone 1, which the locator may have passed over."""
    blobs = cv2.connectedComponentsWithStats(work.latest(Graphics).pixels.mask)[2][1:]
    small = blobs[(blobs[:, 2:4].max(axis=1) < 0.6 * UNIT) & (blobs[:, 2:4].max(axis=1) > _THINNEST)]
    boxes = (grown((x, y, x + width, y + height), 1) for x, y, width, height, _ in small[:200].tolist())
    return [
        box
        for box in boxes
        if not any(contains(grown(each, 2), centre(box)) for each in (*symbols, *words))
        and any(box_gap(box, each) < _ONE_BLOCK for each in words)
    ]


def _is_one_line(box: Box) -> bool:
    return min(box[2] - box[0], box[3] - box[1]) < 0.6 * UNIT and box[2] - box[0] > box[3] - box[1]


def _lines_of(work: Workspace, boxes: list[Box], *, upright: bool) -> list[Box]:
    """Of the letters in those boxes, but not the line work that runs through them."""
    rows, columns = place = window(grown(union(boxes), 3), work.latest(Strokes).pixels.mask.shape)
    ink, drawn = work.latest(Strokes).pixels.mask[place].copy(), work.latest(Graphics).pixels.mask[place]
    _, labels = cv2.connectedComponents(drawn)
    rim = np.concatenate([labels[0], labels[-1], labels[:, 0], labels[:, -1]])
    ink[np.isin(labels, rim[rim > 0])] = 0
    ink, lines = ink.T if upright else ink, []
    for top, bottom in runs(ink.any(axis=1)).tolist():
        if bottom - top > _THINNEST:
            inked = np.flatnonzero(ink[top:bottom].any(axis=0))
            x0, y0, x1, y1 = (
                (top, inked[0], bottom, inked[-1] + 1) if upright else (inked[0], top, inked[-1] + 1, bottom)
            )
            lines.append(grown((x0 + columns.start, y0 + rows.start, x1 + columns.start, y1 + rows.start), 1))
    return lines if len(lines) <= 3 else []


def _worth(words: list[Word]) -> float:
    """A designator and a value are worth more than either, and scraps cost something."""
    return sum(
        read.confidence**2 * (1 if _makes_sense(read) else 0.6 if wording(read.text).value else 0.3) - 0.3
        for _, read in words
    )


def _makes_sense(read: Text) -> bool:
    said = wording(read.text)
    return read.confidence > _SURE and bool(said.unit or said.scaled or DESIGNATOR.fullmatch(said.name))


def _read(work: Workspace, box: Box) -> Text:
    """A tall word may run upward or downward, or be a lone figure."""
    read = _read_turned(work, box, 0)
    if box[3] - box[1] > _UPRIGHT * (box[2] - box[0]) and not _makes_sense(read):
        readings = [read, *(_read_turned(work, box, turns) for turns in (-1, 1))]
        return max(
            readings, key=lambda each: each.confidence + 0.3 * _makes_sense(each) + 0.08 * (each is read)
        )
    return read


def _read_turned(work: Workspace, box: Box, turns: int) -> Text:
    darkness: Array = work.latest(Diagram).canvas.cut(box)
    if min(darkness.shape) < 2:
        return Text("", 0.0)
    seen = work.reader.look((np.rot90(darkness, turns) * 200).astype(np.uint8))
    read = work.reader.text_in(seen, _ALPHABET)
    if _MISREAD_DESIGNATOR.fullmatch(read.text) or read.text in ("I", "l"):
        return Text(read.text.translate(str.maketrans("Ilz", "112")), read.confidence)
    return read
