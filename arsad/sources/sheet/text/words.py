"""Separates text from graphics, and groups its glyphs into words.

A glyph is a blob of a letter's size. Letters that touch a line belong to a far larger blob; they are what
is left of it once the long lines are taken away.
"""

from __future__ import annotations

from dataclasses import dataclass

import cv2
import numpy as np
import scipy

from arsad.engine.repertoire import posts
from arsad.geometry import Array, Box, grown, sample, window
from arsad.geometry import joined as joined_groups
from arsad.imaging.components import label
from arsad.sources.sheet.hypotheses import Lettering, Linework
from arsad.sources.sheet.ink import Ink
from arsad.sources.sheet.primitives.lines import Lines
from arsad.sources.sheet.scale import Scale
from arsad.sources.sheet.text.phrases import merged
from arsad.sources.sheet.workspace import Workspace

_TALLEST = 4.5  # text heights; item numbers are drawn up to about three times the size of other text
_LOWEST = 0.45
_LONG_LINE = 2.6  # text heights: no stroke of a letter is this long
_LONG_LEVEL_LINE = 1.1  # nor a level stroke this long
_DIGIT_WIDTH = 0.6  # of its height: the room that a digit takes, even a narrow 1
_LETTER_GAP = 0.42  # of the height; a wider gap is a space
_SPACE = 0.9  # the widest between the words of a sentence
_WORD_GAP = 1.5  # and between a sentence and the figure that numbers it
_MARGIN = 0.3  # the clear space that is looked at round a word


@dataclass(frozen=True)
class WordCut:
    box: Box
    blobs: Array  # labels in Marks.labels
    glyphs: int
    freed: bool  # cut out of the linework, so less sure
    in_phrase: bool

    @property
    def height(self) -> float:
        return self.box[3] - self.box[1]


@dataclass(frozen=True)
class Marks:
    words: list[WordCut]
    labels: Array
    blobs: Array  # for each label: x, y, width, height, area
    freed: Array

    def crop(self, word: WordCut, ink: Ink) -> Array:
        """The word's own darkness, without whatever else reaches into its box."""
        place = window(grown(word.box, 1), ink.mask.shape)
        return ink.darkness_of(place, np.isin(self.labels[place], word.blobs))

    def clutter(self, word: WordCut, ink: Ink) -> float:
        """Share of ink that is not the word's, above and beside it."""
        place = window(
            (*grown(word.box, _MARGIN * word.height)[:3], word.box[3] - 0.1 * word.height), ink.mask.shape
        )
        return float((ink.mask[place] & ~np.isin(self.labels[place], word.blobs)).mean())


@posts(Lettering)
def separate_text(work: Workspace, linework: Linework) -> None:
    labels, blobs, freed = _glyphs(work.ink, linework.straight, work.scale)
    words = find_words(blobs, freed, work.scale)
    work.board.post(
        Lettering(words=len(words), marks=Marks(words, labels, blobs, freed)),
        f"{len(words)} marks that may be words",
        rests_on=[linework],
    )


def without_lines(mask: Array, ends: Array, width: float, *, mend: bool = True) -> Array:
    """The ink with these lines taken out; with `mend`, strokes that crossed one are joined again."""
    if not len(ends) or not mask.size:
        return mask
    rest, pen = mask.copy(), round(width) + 1
    cv2.polylines(rest, list(np.rint(ends * 16).astype(np.int32)), False, (0,), pen, shift=4)
    return (
        cv2.morphologyEx(rest, cv2.MORPH_CLOSE, np.ones((pen + 3 | 1,) * 2, np.uint8)) & mask
        if mend
        else rest
    )


def blob_under(ink: Ink, ends: Array) -> Array:
    """The label of the blob that each line belongs to."""
    xs, ys = ends.mean(axis=1).T
    return np.max([sample(ink.labels, xs + dx, ys + dy) for dx in (-1, 0, 1) for dy in (-1, 0, 1)], axis=0)


def _letter_sized(blobs: Array, scale: Scale) -> Array:
    width, height = blobs[:, 2], blobs[:, 3]
    fits = (height > 0) & (height <= _TALLEST * scale.text_height)
    fits &= width <= np.maximum(3 * height, 0.7 * scale.text_height)
    fits[0] = False
    return fits


def _glyphs(ink: Ink, lines: Lines, scale: Scale) -> tuple[Array, Array, Array]:
    """A label image of free and freed glyphs, their boxes and areas, and which were freed."""
    free = _letter_sized(ink.blobs, scale)
    free &= ~_is_line_work(ink, lines, scale)
    inked = np.flatnonzero(ink.mask.view(bool))
    inked_free = inked[free[ink.labels.ravel()[inked]]]
    graphics = ink.mask.copy()
    graphics.ravel()[inked_free] = 0
    long = lines.lengths > np.where(lines.horizontal, _LONG_LEVEL_LINE, _LONG_LINE) * scale.text_height
    rest = without_lines(graphics, lines.ends[long], scale.thick)
    del graphics
    labels, blobs, _ = label(rest, connectivity=8, spare=len(ink.blobs))
    count = len(blobs)
    blobs[~_letter_sized(blobs, scale) | (blobs[:, 3] < _LOWEST * scale.text_height)] = 0
    labels.ravel()[inked_free] = ink.labels.ravel()[inked_free].astype(np.int32) + count
    blobs = np.concatenate([blobs, ink.blobs * free[:, None]])
    return labels, blobs, np.arange(len(blobs)) < count


def _is_line_work(ink: Ink, lines: Lines, scale: Scale) -> Array:
    """Blobs of a letter's size that hold a line longer than they are high, such as a digit on its shelf."""
    owner = blob_under(ink, lines.ends)
    longest = np.zeros(len(ink.blobs))
    np.maximum.at(longest, owner, lines.lengths * ~lines.vertical)
    return (longest > 1.25 * ink.blobs[:, 3]) & (longest > _LONG_LEVEL_LINE * scale.text_height)


def _groups(count: int, a: Array, b: Array) -> Array:
    return joined_groups(count, np.column_stack([a, b]))


def _near_pairs(boxes: Array) -> tuple[Array, Array, Array, Array]:
    """Neighbouring boxes, with the gaps between them across and down (negative where they overlap)."""
    middles = (boxes[:, :2] + boxes[:, 2:]) / 2
    b = scipy.spatial.cKDTree(middles).query(middles, k=list(range(1, min(9, len(boxes)) + 1)))[1]
    a, b = np.repeat(np.arange(len(boxes)), b.shape[1]), b.ravel()
    a, b = a[a != b], b[a != b]
    across, down = (np.maximum(boxes[a, :2], boxes[b, :2]) - np.minimum(boxes[a, 2:], boxes[b, 2:])).T
    return a, b, across, down


def find_words(blobs: Array, freed: Array, scale: Scale) -> list[WordCut]:
    label = np.flatnonzero(blobs[:, 3])
    if not len(label):
        return []
    parts = np.hstack([blobs[label, :2], blobs[label, :2] + blobs[label, 2:4]]).astype(float)
    freed = freed[label]
    glyph = _mend_broken(parts, freed, scale)
    boxes = merged(parts, glyph)
    cut = np.bincount(glyph, freed) > 0
    width, height = (boxes[:, 2:] - boxes[:, :2]).T
    a, b, across, down = _near_pairs(boxes)
    tall, low = np.maximum(height[a], height[b]), np.minimum(height[a], height[b])
    narrow = np.maximum(_DIGIT_WIDTH * height - width, 0) / 2
    gap = (across - narrow[a] - narrow[b]) / tall
    level = (
        (-down > 0.7 * low) & (low > np.where(cut[a] | cut[b], 0.72, 0.55) * tall) & (across > -0.6 * tall)
    )
    joined = level & (gap < _LETTER_GAP)
    # A point, comma or hyphen joins the glyphs on either side of it.
    mark = (
        (height[a] < 0.45 * height[b])
        & (width[a] < 0.7 * height[b])
        & (height[a] + width[a] > 0.18 * height[b])
    )
    mark &= (down < 0) & (across > -0.2 * tall) & (gap < 0.8 * _LETTER_GAP) & ~cut[a] & ~cut[b]
    mark &= boxes[a, 1] > boxes[b, 1] + 0.3 * height[b]
    before = boxes[b, 0] < boxes[a, 0]
    joined |= mark & np.isin(a, a[mark & before]) & np.isin(a, a[mark & ~before])
    word = _groups(len(boxes), a[joined], b[joined])
    word_boxes, glyphs = merged(boxes, word), np.bincount(word)
    spaced = level & (gap < _WORD_GAP) & (word[a] != word[b]) & ~cut[a] & ~cut[b]
    sides = word_boxes[:, 2:] - word_boxes[:, :2]
    prose = (glyphs > 3) | (sides[:, 0] > 2.3 * sides[:, 1])
    line = _groups(len(glyphs), word[a[spaced & (gap < _SPACE)]], word[b[spaced & (gap < _SPACE)]])
    in_phrase = np.bincount(line, prose)[line] > prose
    in_phrase[word[a[spaced & prose[word[b]]]]] = True
    order = np.argsort(word[glyph], kind="stable")
    members = np.split(order, np.cumsum(np.bincount(word[glyph]))[:-1])
    return [
        WordCut(tuple(box.tolist()), label[own], int(count), bool(freed[own].any()), bool(phrase))
        for box, own, count, phrase in zip(word_boxes, members, glyphs, in_phrase, strict=True)
        if box[3] - box[1] >= max(_LOWEST * scale.text_height, 3 * scale.thin)
    ]


def _mend_broken(parts: Array, freed: Array, scale: Scale) -> Array:
    """Group fragments that stand right above one another, as worn print leaves them."""
    a, b, across, down = _near_pairs(parts)
    width, height = (parts[:, 2:] - parts[:, :2]).T
    joint = height[a] + height[b] + down
    broken = (across < 0) & (down < 0.08 * joint) & (down > -0.6 * np.minimum(height[a], height[b]))
    broken &= (joint < 2.2 * scale.text_height) & ~freed[a] & ~freed[b]
    broken &= (np.minimum(height[a], height[b]) < 0.75 * scale.text_height) & (
        np.maximum(width[a], width[b]) < joint
    )
    return _groups(len(parts), a[broken], b[broken])
