"""Reads a line of text in whatever script it has, with the reader that knows that script."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import lru_cache

import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import Array, runs
from arsad.packs.knowledge import Knowledge
from arsad.sources.sheet.hypotheses import Alphabet, Lettering
from arsad.sources.sheet.text import letters
from arsad.sources.sheet.text.alphabet import OTHER_SCRIPT, UNREADABLE
from arsad.sources.sheet.text.letters import ScriptName, Spelt
from arsad.sources.sheet.text.reader import Text
from arsad.sources.sheet.workspace import Workspace

SHORT = 2.4  # heights: the width up to which a line is also read as digits alone
_SURE = 0.9  # confidence below which a line is read a second time
_TELLING = 3  # letters that show a line's script by themselves, whatever the sheet's
_STROKED = str.maketrans("łlŁĐđ", "ttLDd")  # as the main model reads them
_SAMPLE = 40  # words
_CALLED: dict[ScriptName, str] = {
    "cyrillic": "Cyrillic",
    "vietnamese": "Vietnamese",
    "unreadable": "in an unknown script",
}
# A nought that is the only figure in a word is the letter O, as in IS0 and 0-Ring.
_LONE_NOUGHT = re.compile(r"(?<=[A-Z]{2})0(?![\d.,])|(?<![\w.,/-])0(?=-?[A-Za-z]{3})")


@dataclass(frozen=True)
class TextLine:
    top: float
    bottom: float
    text: str
    confidence: float
    numbers: tuple[Text, ...] = ()  # rival readings as digits, best first


@posts(Alphabet)
def survey_alphabet(work: Workspace, lettering: Lettering) -> None:
    words = [word for word in lettering.marks.words if not word.freed and word.glyphs > 2]
    words = sorted(words, key=lambda word: -min(word.glyphs, 8) * word.height)[:_SAMPLE]
    read = (letters.spell(letters.look(lettering.marks.crop(word, work.ink))) for word in words)
    scripts = Counter[str](each.script for each in read if each.telling and each.confidence > _SURE - 0.1)
    for name, called in _CALLED.items():
        if count := scripts[name]:
            work.board.post(
                Alphabet(name=name, words=count, share=count / scripts.total()),
                f"{count} of {scripts.total()} words are {called}",
                rests_on=[lettering],
                grade=0.5,
            )


def read_line(work: Workspace, crop: Array, top: float, bottom: float) -> TextLine:
    usual = {each.name for each in work.board.accepted(Alphabet)}
    spelt = letters.spell(
        letters.look(crop), among_cyrillic="cyrillic" in usual, known=_cyrillic_words(work.knowledge)
    )
    short = crop.shape[1] < SHORT * len(crop)
    trusted = spelt.script in usual or (spelt.telling >= _TELLING and spelt.confidence > _SURE)
    if (
        spelt.script in ("cyrillic", "vietnamese")
        and trusted
        and not short
        and not work.reader.knows(spelt.text)
    ):
        return TextLine(top, bottom, spelt.text.replace(OTHER_SCRIPT, UNREADABLE), spelt.confidence)
    seen, read = _by_the_main_model(work, crop)
    numbers = tuple(work.reader.numbers(seen, work.knowledge.look_alikes)[:3]) if short else ()
    if (
        short
        and spelt.text.isdigit()
        and spelt.confidence > _SURE
        and not (numbers and numbers[0].confidence > 0.3)
    ):
        numbers = (Text(spelt.text, 0.7 * spelt.confidence), *numbers[:2])
    if not read.text and numbers:
        read = numbers[0]
    if (spelt.telling > 1 or not (short and read.text.isdigit())) and _is_better(work, spelt, read, usual):
        read = Text(
            spelt.text.replace(OTHER_SCRIPT, UNREADABLE), spelt.confidence * (spelt.script != "unreadable")
        )
    return TextLine(top, bottom, _LONE_NOUGHT.sub("O", read.text), read.confidence, numbers)


@lru_cache(maxsize=4)
def _cyrillic_words(knowledge: Knowledge) -> frozenset[str]:
    names = (name for language in knowledge.languages for group in language.words.values() for name in group)
    return frozenset(
        re.findall("[а-яєіїґ]{4,}", " ".join((*names, *knowledge.columns, *knowledge.title_block)).lower())
    )


def _is_better(work: Workspace, spelt: Spelt, read: Text, usual: set[str]) -> bool:
    if spelt.script == "unreadable":
        known = any(each.isalpha() and not _is_built_in(each) for each in read.text)  # to a user's own model
        chinese = any(unicodedata.east_asian_width(each) == "W" for each in read.text)  # blotted, perhaps
        return not known and (
            spelt.confidence > read.confidence - 0.2
            if "unreadable" in usual
            else not chinese and spelt.confidence > read.confidence
        )
    if spelt.script in ("vietnamese", "latin") and not spelt.text.isascii():
        # The main model gives the letters, but drops or changes accents that it is less used to.
        alike = SequenceMatcher(None, _bare(spelt.text), _bare(read.text)).ratio()
        if "vietnamese" in usual:
            return alike > 0.6 and spelt.confidence > _SURE - 0.2
        return (
            alike == 1 and spelt.confidence > _SURE and (spelt.script == "vietnamese" or read.text.isascii())
        )
    if "cyrillic" in usual and spelt.script in ("cyrillic", ""):
        return spelt.confidence > read.confidence - (0.05 if work.reader.knows(spelt.text) else 0.3)
    return False


def _is_built_in(letter: str) -> bool:
    return unicodedata.name(letter, "").startswith(("LATIN", "GREEK", "CJK", "KATA", "HIRA", "FULL", "HALF"))


def _bare(text: str) -> str:
    return "".join(each for each in unicodedata.normalize("NFD", text).translate(_STROKED) if each.isalnum())


def _by_the_main_model(work: Workspace, crop: Array) -> tuple[Array, Text]:
    reader = work.reader
    seen = reader.look(crop)
    read = reader.text(seen)
    if read.confidence < _SURE:
        again = reader.look(_closed_up(crop), close=True)
        if reader.text(again).confidence > read.confidence:
            return again, reader.text(again)
    return seen, read


def _closed_up(crop: Array) -> Array:
    """Without the wide gaps of spaced-out lettering, which keep the model from reading it as words."""
    kept, widest = np.ones(crop.shape[1], bool), int(0.35 * len(crop))
    for start, stop in runs(crop.max(axis=0) == 0):
        kept[start + widest : stop] = False
    return crop[:, kept]
