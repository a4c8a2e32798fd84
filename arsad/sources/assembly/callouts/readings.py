"""Reads the word on a mount. All readings of one word are rivals."""

from __future__ import annotations

import re
from collections.abc import Callable

import cv2
import numpy as np

from arsad.engine.blackboard import Hypothesis
from arsad.engine.repertoire import posts
from arsad.geometry import Array, Box, grown
from arsad.inputs.item_numbers import bracketed, canonical, is_letter_code, item_numbers, value
from arsad.sources.assembly.callouts.hypotheses import ReadBy, Reading, Word
from arsad.sources.sheet.text import letters
from arsad.sources.sheet.text.live import is_borne_out, live_text
from arsad.sources.sheet.text.reader import Text
from arsad.sources.sheet.workspace import Workspace

_WORTH_POSTING = 0.04  # probability of a reading as digits
_SURE = 0.97  # below it, the word is also read in other guises and the readings are averaged
_MAX_RIVALS = 3
_ITALIC_SLANT = 0.27  # tan 15°, the slope of ISO 3098 italics
_HOW = {
    "ocr": "",
    "letter reader": " to the letter reader",
    "second look": " on a second look",
    "pdf": " in the PDF",
    "correction": ", as corrected",
}


@posts(Reading)
def read_word(work: Workspace, word: Word) -> None:
    seen = work.reader.look(word.crop)
    free = work.reader.text(seen)
    digits = work.reader.numbers(seen, work.knowledge.look_alikes)
    if suffixed := re.fullmatch(r"[lI]([a-h])", free.text):  # no word; the l is a 1
        free = Text(f"1{suffixed[1]}", free.confidence)
    if free.text and not free.text.isdigit():
        post_reading(work, word, free, "ocr")
    if digits and free.text.isdigit() and digits[0].confidence < _SURE:
        digits = _pooled([digits, *_other_looks(work, word)], np.mean)
    for reading in digits[:_MAX_RIVALS]:
        if reading.confidence >= _WORTH_POSTING:
            post_reading(work, word, reading, "ocr")


@posts(Reading)
def spell_word(work: Workspace, word: Word) -> None:
    """By the letter reader, which has learnt figures that are hand-lettered, blotted or crossed."""
    spelt = letters.spell(letters.look(word.crop))
    if item_numbers(spelt.text):
        post_reading(work, word, spelt, "letter reader")


@posts(Reading)
def reread_word(work: Workspace, word: Word) -> None:
    """A second look, as digits alone: upright, bolder and wider, keeping even faint readings."""
    for reading in _pooled(_other_looks(work, word), max)[:_MAX_RIVALS]:
        if reading.confidence >= _WORTH_POSTING / 8:
            post_reading(work, word, reading, "second look")


@posts(Reading)
def read_live_word(work: Workspace, word: Word) -> None:
    """The PDF's own text there. Unless the ink bears it out, it is only a faint rival."""
    if text := live_text(work, grown(word.box, 0.1 * (word.box[3] - word.box[1]))):
        seen = work.reader.look(word.crop)
        digits = work.reader.numbers(seen, work.knowledge.look_alikes)
        shown = is_borne_out(work, text, work.reader.text(seen), digits)
        shown = shown or letters.spell(letters.look(word.crop)).text == text
        post_reading(work, word, Text(text, 1.0 if shown else _WORTH_POSTING), "pdf")


def _other_looks(work: Workspace, word: Word) -> list[list[Text]]:
    reader = work.reader
    return [
        reader.numbers(reader.look(variant), work.knowledge.look_alikes) for variant in _variants(word.crop)
    ]


def _pooled(looks: list[list[Text]], pool: Callable[[list[float]], float]) -> list[Text]:
    chances = [{reading.text: reading.confidence for reading in look} for look in looks]
    texts = dict.fromkeys(text for look in chances for text in look)
    pooled = [Text(text, float(pool([look.get(text, 0.0) for look in chances]))) for text in texts]
    return sorted(pooled, key=lambda reading: -reading.confidence)


def _variants(crop: Array) -> list[Array]:
    height, width = crop.shape
    shear = np.array([[1, _ITALIC_SLANT, 0], [0, 1, 0]])
    upright = cv2.warpAffine(crop, shear, (width + round(_ITALIC_SLANT * height), height))
    x, _, tight, _ = cv2.boundingRect((upright > upright.max() / 3).view(np.uint8))
    bold = cv2.dilate(np.pad(crop, 1), np.ones((max(2, height // 16),) * 2, np.uint8))
    wide = cv2.resize(crop, None, fx=1.4, fy=1)
    small = np.pad(crop, ((height // 5, height // 5), (0, 0)))
    return [upright[:, max(0, x - 1) : x + tight + 1], bold, wide, small]


def post_reading(
    work: Workspace, word: Word, reading: Text, by: ReadBy, *grounds: Hypothesis
) -> list[Reading]:
    """One for each item number that the text gives."""
    numbers, second = item_numbers(reading.text), bracketed(reading.text)
    lettered = not numbers and is_letter_code(reading.text)
    numbers = [*numbers, second] if second else numbers or [reading.text.strip(" .") * lettered]
    return [
        work.board.post(
            Reading(
                word=word,
                text=reading.text,
                by=by,
                is_number=bool(number),
                number=canonical(number),
                value=value(number),
                place=place,
                plain=number.isdigit()
                and number == canonical(number)
                and (number == reading.text or bool(second)),
                lettered=lettered,
                suffixed=bool(re.fullmatch(r"\d+[a-hA-H']+", number)),
                follows=value(numbers[0]) if second and place == len(numbers) - 1 else 0,
                padded=bool(re.fullmatch("0[1-9]", reading.text)),
                is_letter=len(reading.text) == 1 and reading.text.isalpha(),
                glyph_aspect=word.aspect / max(1, len(reading.text)),
                missing_digits=word.glyphs - len(reading.text.replace(" ", "")),
            ),
            f"it reads '{reading.text}'" + _HOW[by],
            rests_on=[word, *grounds],
            grade=reading.confidence,
            box=_share_of(word.box, reading.text, number, last=place > 0) if len(numbers) > 1 else word.box,
            claims=[(word, place)],
        )
        for place, number in enumerate(numbers)
    ]


def _share_of(box: Box, text: str, number: str, *, last: bool) -> Box:
    start = max(text.rfind(number) if last else text.find(number), 0)
    left, right = box[0] + (box[2] - box[0]) * np.array([start, start + len(number)]) / len(text)
    return float(left), box[1], float(right), box[3]
