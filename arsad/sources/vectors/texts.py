"""Lines of text, level or read from the right, so that they become TEXT and are not traced as strokes."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import cv2
import numpy as np

from arsad.blackboard import Hypothesis
from arsad.geometry import Array, Box, grown, joined, union, window
from arsad.sources.text.reader import Text
from arsad.sources.text.words import Lettering, Word, find_words
from arsad.sources.workspace import Workspace

_SPACE = 1.0  # heights: the widest between two words of one text
_SURE = 0.9  # what is read so well on the level is not tried on its side


@dataclass(frozen=True)
class Phrase:
    box: Box
    blobs: Array  # labels in Lettering.labels
    upright: bool
    baseline: float  # y, or x if upright
    height: float  # of its capitals


def find_texts(work: Workspace, lettering: Hypothesis) -> None:
    marks: Lettering = lettering.detail
    settled = np.zeros(len(marks.blobs), bool)
    for upright in (False, True):
        blobs = marks.blobs[:, [1, 0, 3, 2, 4]] * ~settled[:, None] if upright else marks.blobs
        words = find_words(blobs, marks.freed, work.scale) if upright else marks.words
        for phrase in _phrases(words, blobs, marks.freed, upright):
            read = _read(work, marks, phrase)
            if read.text:
                _post(work, lettering, phrase, read)
                settled[phrase.blobs] |= read.confidence > _SURE and len(read.text) > 2
    work.board.post("tracing", "the line work is to be traced", rests_on=[lettering])


def _phrases(words: list[Word], blobs: Array, freed: Array, upright: bool) -> Iterator[Phrase]:
    words = [word for word in words if not freed[word.blobs].all() or word.glyphs > 1]
    if not words:
        return
    x0, y0, x1, y1 = np.array([word.box for word in words]).T
    height, pairs = y1 - y0, []
    for a in range(len(words)):
        tall, low = np.maximum(height[a], height), np.minimum(height[a], height)
        level = (np.minimum(y1[a], y1) - np.maximum(y0[a], y0) > 0.7 * low) & (low > 0.55 * tall)
        pairs += [(a, b) for b in np.flatnonzero(level & (x0 > x0[a]) & (x0 - x1[a] < _SPACE * tall))]
    group = joined(len(words), np.array(pairs, int).reshape(-1, 2))
    starts, stops = blobs[:, :2], blobs[:, :2] + blobs[:, 2:4]
    for number in range(group.max() + 1):
        own = [words[index] for index in np.flatnonzero(group == number)]
        letters, box = np.concatenate([word.blobs for word in own]), union(word.box for word in own)
        margin = (box[3] - box[1]) * np.array([0.45, 0.3])
        # Points, commas and accents.
        within = ((starts > box[:2] - margin) & (stops < box[2:] + margin)).all(axis=1) & ~freed
        within &= (blobs[:, 3] > 0) & (blobs[:, 3] < 0.5 * (box[3] - box[1]))
        within[letters] = True
        box = (*starts[within].min(axis=0).tolist(), *stops[within].max(axis=0).tolist())
        large = letters[blobs[letters, 3] > 0.5 * blobs[letters, 3].max()]
        baseline = float(np.percentile(stops[large, 1], 40))
        capitals = baseline - float(starts[large, 1].min())
        box = (box[1], box[0], box[3], box[2]) if upright else box
        yield Phrase(box, np.flatnonzero(within), upright, baseline, capitals)


def own_ink(marks: Lettering, phrase: Phrase) -> tuple[tuple[slice, slice], Array]:
    place = window(grown(phrase.box, 1), marks.labels.shape)
    return place, np.isin(marks.labels[place], phrase.blobs).view(np.uint8)


def _read(work: Workspace, marks: Lettering, phrase: Phrase) -> Text:
    x0, y0, x1, y1 = (side / work.ink.zoom for side in phrase.box)
    live = [
        word
        for word in work.picture.live_words
        if x0 < (word.box[0] + word.box[2]) / 2 < x1 and y0 < (word.box[1] + word.box[3]) / 2 < y1
    ]
    side = int(phrase.upright)
    spanned = sum(word.box[2 + side] - word.box[side] for word in live)
    if live and 0.7 < spanned / (y1 - y0 if side else x1 - x0) < 1.2 and sum(len(w.text) for w in live) > 1:
        live.sort(key=lambda word: -word.box[1] if side else word.box[0])
        if all(
            abs(word.box[3 - side] - (x1 if side else y1)) < phrase.height / work.ink.zoom / 2
            for word in live
        ):
            return Text(" ".join(word.text for word in live), 1)
    place, own = own_ink(marks, phrase)
    crop = work.ink.darkness[place] * cv2.dilate(own, np.ones((3, 3), np.uint8))
    return work.reader.text(work.reader.look(np.ascontiguousarray(np.rot90(crop, -side))))


def _post(work: Workspace, lettering: Hypothesis, phrase: Phrase, read: Text) -> None:
    marks: Lettering = lettering.detail
    place, own = own_ink(marks, phrase)
    characters = read.text.replace(" ", "")
    sides = marks.blobs[phrase.blobs, 2:4]
    length = phrase.box[2 + phrase.upright] - phrase.box[phrase.upright]
    alike = work.knowledge.look_alikes
    work.board.post(
        "text",
        f"the text '{read.text}'",
        rests_on=[lettering],
        grade=read.confidence * (1 - 0.5 / (1 + len(characters))) * (0.9 if phrase.upright else 1),
        box=phrase.box,
        claims=phrase.blobs.tolist(),
        facts={
            "text": read.text,
            "confidence": read.confidence,
            "characters": len(characters),
            "telling": sum(each.isalnum() and alike.get(each, each) not in ("0", "1") for each in characters),
            "digits": sum(each.isdigit() for each in characters),
            "upright": phrase.upright,
            "height": phrase.height / work.scale.text_height,
            "room": length / max(phrase.height, 1) / len(characters),
            "strokes": bool(
                (marks.blobs[phrase.blobs, 4] < 1.3 * work.scale.thick * np.hypot(*sides.T)).all()
            ),
            "cut_free": float(marks.freed[phrase.blobs].mean()),
            "clutter": 1 - int(own.sum()) / max(int(work.ink.mask[place].sum()), 1),
        },
        detail=phrase,
    )
