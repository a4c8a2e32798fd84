"""The lettering in a mark, and beside it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

import numpy as np

from arsad.geometry import Array, Box, area, bounds, box_gap, grown, longer_side, sample, shared_area, window
from arsad.sources.sheet.hypotheses import Lettering
from arsad.sources.sheet.text import letters
from arsad.sources.sheet.text.reader import Text
from arsad.sources.sheet.text.words import WordCut
from arsad.sources.sheet.workspace import Workspace
from arsad.symbols.mark_match import Sighted

ANY_TEXT = "?"
_REACH = 1.5  # text heights, or heights of the word if that is larger
_LEGIBLE, _PLAIN = 0.6, 0.97  # confidence; the second for what had to be cut out of the line work
_MOST_READ = 3  # of the nearest words
_LIKE_LINES = "一丨"  # what a plain stroke is read as
_LIKE_CAPITALS = "cvwxzsвгсх"


class Wording:
    def __init__(self, work: Workspace) -> None:
        self._work, self._marks = work, work.latest(Lettering).marks
        self._boxes = np.reshape([each.box for each in self._marks.words], (-1, 4))
        self._read: dict[Box, Text] = {}

    def inside(self, sighted: Sighted) -> str | None:
        """What stands where its form has text; None if that is not what the form asks for."""
        texts = []
        for label in sighted.form.labels:
            (x, y), height = sighted.placed(label.centre), float(label.height @ sighted.lengths)
            wide = height * (len(label.text) - 1) / 3
            place = grown((x - wide, y, x + wide, y), 0.5 * height)
            near = (
                each
                for each in self._others(self._glyphs_under(place, sighted), place, 0)
                if 0.45 < each.height / height < 1.7
            )
            words = [each for each in near if shared_area(each.box, place) > 0.4 * area(each.box)]
            read = "".join(map(self._text, sorted(words, key=lambda each: each.box[0]))) or self._text_in(
                place
            )
            fits = (
                len(read) <= 3 and read.isalnum()
                if label.text == ANY_TEXT
                else _plain(read) == _plain(label.text)
            )
            if not fits and not label.optional:
                return None
            texts += [read] * fits
        return " ".join(texts)

    def beside(self, box: Box, sighted: Sighted | None, *, lone: bool) -> str:
        """The nearest phrase; or, if `lone`, the nearest capital that stands by itself."""
        height, own = self._work.scale.text_height, self._glyphs_under(box, sighted)
        others = [each for each in self._others(own, box, 5 * height) if each.height > 0.5 * height]
        reach = _REACH * (1.3 if lone else 1)
        words = [each for each in others if box_gap(each.box, box) < reach * max(height, each.height)]
        words.sort(key=lambda each: box_gap(each.box, box) + each.freed * height)
        if lone:
            texts = map(self._text, [each for each in words if self._is_lone(each, own)][:_MOST_READ])
            return next((each for each in texts if len(each) == 1 and each.isupper()), "")
        first = next((each for each in words[:_MOST_READ] if self._text(each)), None)
        phrase = [each for each in others if first and (each is first or _side_by_side(each.box, first.box))]
        return " ".join(filter(None, map(self._text, sorted(phrase, key=lambda each: each.box[0]))))

    def loose_in(self, box: Box) -> Iterator[tuple[WordCut, str]]:
        """Each letter or figure there that no line touches."""
        for word in self._near(box, 0):
            for glyph in (self._of(word, each[None]) for each in word.blobs):
                if not glyph.freed and (text := self._text(glyph)).isalnum():
                    yield glyph, text

    def is_among_letters(self, sighted: Sighted) -> bool:
        under = self._glyphs_under(sighted.box, sighted)
        own = (each for each in under if not self._marks.freed[each])
        small = (e for e in own if self._marks.blobs[e, 2:4].max() < 1.5 * longer_side(sighted.box))
        return sum(len(self._neighbours(each, under)) for each in small) > 1

    def _neighbours(self, glyph: int, but: list[int]) -> list[int]:
        """Free glyphs of about its size, close beside it or, in turned lettering, above or below."""
        corners, sides = self._marks.blobs[:, :2], self._marks.blobs[:, 2:4]
        gaps = np.maximum(corners - corners[glyph] - sides[glyph], corners[glyph] - corners - sides)
        alike = (np.abs(sides - sides[glyph]) < 0.35 * sides[glyph]) & (gaps < -0.5 * sides[glyph])
        close = (gaps[:, ::-1] < 0.4 * sides[glyph]) & (gaps[:, ::-1] > -0.35 * sides[glyph].max())
        found = np.flatnonzero((alike & close).any(axis=1) & ~self._marks.freed)
        return [each for each in found.tolist() if each and each not in but]

    def _is_lone(self, word: WordCut, own: list[int]) -> bool:
        return 0.35 * word.height < word.box[2] - word.box[0] < 1.6 * word.height and not any(
            self._neighbours(each, [*own, *word.blobs]) for each in word.blobs
        )

    def _near(self, box: Box, reach: float) -> list[WordCut]:
        x0, y0, x1, y1 = grown(box, reach)
        met = ((self._boxes[:, :2] <= (x1, y1)) & (self._boxes[:, 2:] >= (x0, y0))).all(axis=1)
        return [self._marks.words[each] for each in np.flatnonzero(met)]

    def _others(self, own: list[int], box: Box, reach: float) -> Iterator[WordCut]:
        """The words near a box, without the mark's own ink, which may have been taken for a letter of one."""
        for word in self._near(box, reach):
            if len(left := [each for each in word.blobs.tolist() if each not in own]):
                yield word if len(left) == len(word.blobs) else self._of(word, np.array(left))

    def _glyphs_under(self, box: Box, sighted: Sighted | None) -> list[int]:
        if sighted is None:
            return np.unique(self._marks.labels[window(grown(box, -1), self._marks.labels.shape)]).tolist()
        strokes = (sighted.placed(each.points) for each in sighted.form.strokes if not each.optional)
        places = np.concatenate([np.linspace(a, b, 7)[1:-1] for each in strokes for a, b in pairwise(each)])
        labels, counts = np.unique(sample(self._marks.labels, *places.T), return_counts=True)
        return labels[(labels > 0) & (counts > 1)].tolist()

    def _of(self, word: WordCut, blobs: Array) -> WordCut:
        corners, sides = self._marks.blobs[blobs, :2], self._marks.blobs[blobs, 2:4]
        box, freed = bounds(np.vstack([corners, corners + sides])), bool(self._marks.freed[blobs].any())
        return replace(word, box=box, blobs=blobs, glyphs=len(blobs), freed=freed)

    def _text(self, word: WordCut) -> str:
        if word.box not in self._read:
            self._read[word.box] = self._spelt(self._marks.crop(word, self._work.ink))
        read = self._read[word.box]
        return (
            read.text if read.confidence > (_PLAIN if word.freed and word.glyphs == 1 else _LEGIBLE) else ""
        )

    def _text_in(self, place: Box) -> str:
        """Of a letter that touches the strokes round it."""
        rows, columns = window(place, self._work.ink.mask.shape)
        inked = self._work.ink.mask[rows, columns]
        read = (
            self._spelt(self._work.ink.darkness[rows, columns]) if inked.size and inked.mean() > 0.1 else None
        )
        return read.text if read and read.confidence > _LEGIBLE and read.text not in "1lI" else ""

    def _spelt(self, crop: Array) -> Text:
        read = self._work.reader.text(self._work.reader.look(crop)) if crop.size else Text("", 0)
        if 0 < crop.shape[1] < 1.3 * len(crop) and not (read.text.isupper() and read.confidence > _LEGIBLE):
            spelt = letters.spell(letters.look(crop))  # it knows Cyrillic
            read = spelt if spelt.text.isalpha() and spelt.confidence > read.confidence - 0.2 else read
        if (
            len(read.text) == 1
            and read.text in _LIKE_CAPITALS
            and len(crop) > 0.9 * self._work.scale.text_height
        ):
            return Text(read.text.upper(), read.confidence)
        return read if any(map(str.isalnum, read.text.strip(_LIKE_LINES))) else Text("", 0)


def _plain(text: str) -> str:
    return text.replace(" ", "").casefold()


def _side_by_side(a: Box, b: Box) -> bool:
    low, high = sorted((a[3] - a[1], b[3] - b[1]))
    return abs(a[3] - b[3]) < 0.35 * high and low > 0.55 * high and box_gap(a, b) < high
