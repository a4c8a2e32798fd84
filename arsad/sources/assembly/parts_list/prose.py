"""The phrases of a page that stand in no table, each read only as well and as soon as is needed."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np

from arsad.geometry import Box, centre, contains, grown, window
from arsad.inputs.item_numbers import value
from arsad.sources.sheet.hypotheses import Lettering, Table
from arsad.sources.sheet.text import letters
from arsad.sources.sheet.text.cell_text import CellText
from arsad.sources.sheet.text.lines import TextLine
from arsad.sources.sheet.text.live import read_with_live_text
from arsad.sources.sheet.text.phrases import find_phrases
from arsad.sources.sheet.text.reader import Text
from arsad.sources.sheet.workspace import Workspace

_LOWEST, _TALLEST = 0.45, 3.5  # text heights
_LEAD_LENGTH = 7  # heights: enough for a number and the first letters after it
_LEAD = re.compile(
    r"\(?(?P<number>\d{1,3}(?:\.\d{1,2}(?![\d,]))?(?:[a-h](?![^\W\d]))?'?|[A-Z](?=\s?[.):–—-]\s|$))\*?"
    r"(?:\s?[.):,]?\s?[–—-](?!\d)\s*|\s?[.):,](?!\d)\s*|\s+|$|(?=[^\W\d]{3}|[^\x00-\x7f]))"
)
_ONE = re.compile(r"^[Il|](?=[.)\d]|\s[–—-])")


@dataclass(frozen=True, eq=False)
class Phrase:
    box: Box
    number: str = ""  # that it starts with
    runs_on: bool = False  # words follow that number

    @property
    def width(self) -> float:
        return self.box[2] - self.box[0]

    @property
    def height(self) -> float:
        return self.box[3] - self.box[1]

    @property
    def middle(self) -> float:
        return (self.box[1] + self.box[3]) / 2

    @property
    def rank(self) -> tuple[int, str]:
        return (ord(self.number), "") if self.number.isalpha() else (value(self.number), self.number)


def split_lead(text: str) -> tuple[str, str]:
    """The item number that a line starts with, if any, and the rest."""
    lead = _LEAD.match(text := _ONE.sub("1", text))
    return (lead["number"], text[lead.end() :]) if lead else ("", text)


def number_cell(line: TextLine, number: str, rival: str = "") -> CellText:
    chances = {number: 0.98} if rival in ("", number) else {number: 0.6, rival: 0.38}
    digits = tuple(Text(*each) for each in chances.items() if each[0].isdigit())
    return CellText((TextLine(line.top, line.bottom, number, chances[number], digits),))


class Prose:
    def __init__(self, work: Workspace, lettering: Lettering) -> None:
        self.work, self._read = work, dict[Box, TextLine]()
        usual, words = work.scale.text_height, work.ink.blobs[1:]
        # In small print the letters of a word run together, and are too wide to be taken for a glyph.
        run_together = (
            (words[:, 2] > 3 * words[:, 3]) & (words[:, 2] < 16 * words[:, 3]) & (words[:, 3] < 1.8 * usual)
        )
        run_together &= (words[:, 4] > 0.25 * words[:, 2] * words[:, 3]) | (words[:, 2] < 1.6 * usual)
        marks = np.concatenate([lettering.marks.blobs, words[run_together]])
        marks = marks[marks[:, 3] > 0]
        boxes = find_phrases(np.hstack([marks[:, :2], marks[:, :2] + marks[:, 2:4]]), work.scale.thick)[0]
        heights, tables = boxes[:, 3] - boxes[:, 1], [each.box for each in work.board.accepted(Table)]
        boxes = boxes[(heights > max(_LOWEST * usual, 6)) & (heights < _TALLEST * usual)]
        self._boxes = boxes[
            [not any(contains(each, centre(box)) for each in tables) for box in boxes]
        ].reshape(-1, 4)
        self.phrases = [Phrase(tuple(box)) for box in self._boxes.tolist()]
        self.phrases = [self._with_its_lead(each) for each in self.phrases]

    def entries(self) -> list[Phrase]:
        return [each for each in self.phrases if each.number]

    def within(self, box: Box) -> list[Phrase]:
        """Those whose middles are."""
        middles = (self._boxes[:, :2] + self._boxes[:, 2:]) / 2
        return [
            self.phrases[at]
            for at in np.flatnonzero(((middles >= box[:2]) & (middles <= box[2:])).all(axis=1))
        ]

    def line_above(self, box: Box, height: float) -> str:
        above = self.within((box[0] - 3 * height, box[1] - 4 * height, box[2], box[1]))
        return self.read(max(above, key=lambda each: each.middle)).text if above else ""

    def roughly(self, box: Box) -> str:
        """By the letter reader alone, which takes a tenth of the time."""
        return letters.spell(
            letters.look(self.work.ink.darkness[window(grown(box, 1), self.work.ink.mask.shape)])
        ).text

    def read(self, phrase: Phrase) -> TextLine:
        if phrase.box not in self._read:
            work, (_, top, _, bottom) = self.work, phrase.box
            crop = work.ink.darkness[window(grown(phrase.box, 1), work.ink.mask.shape)]
            self._read[phrase.box] = read_with_live_text(work, phrase.box, crop, top, bottom)
        return self._read[phrase.box]

    def _with_its_lead(self, phrase: Phrase) -> Phrase:
        x0, y0, x1, y1 = phrase.box
        if phrase.width < 2.5 * phrase.height:  # a number alone leads nothing unless words stand beside it
            beside = self.within(
                (x1, y0 - 0.4 * phrase.height, x1 + 30 * phrase.height, y1 + 0.4 * phrase.height)
            )
            if not any(
                each.width > 2 * each.height and 0.6 < each.height / phrase.height < 1.8 for each in beside
            ):
                return phrase
        number, rest = split_lead(self.roughly((x0, y0, min(x1, x0 + _LEAD_LENGTH * phrase.height), y1)))
        return replace(phrase, number=number, runs_on=bool(number and rest.strip(" .,")))
