"""Runs the letter reader, a small network that `training/text` makes, and spells out its signs.

It reads what the main text model has no letters for, and tells which script a line is in.
"""

from __future__ import annotations

import re
import string
import unicodedata
from dataclasses import dataclass
from typing import Literal

import numpy as np

from arsad.geometry import Array
from arsad.networks import network
from arsad.sources.sheet.text.alphabet import (
    AS_LATIN,
    CYRILLIC_ONLY,
    OTHER_SCRIPT,
    SIGNS,
    UNREADABLE,
    laid_out,
)
from arsad.sources.sheet.text.reader import Text

ScriptName = Literal["latin", "cyrillic", "vietnamese", "other", "unreadable", ""]

_AS_CYRILLIC = {latin: cyrillic for cyrillic, latin in AS_LATIN.items()}
_LATIN_ONLY = frozenset(string.ascii_letters + "ŁłĐđßı") - set(map(chr, _AS_CYRILLIC))
# In sloping and in drafting hands these are written alike.
_WRITTEN_ALIKE = dict(zip("umnkgrbYhw", "итпкдгьУнш", strict=True))
_LATIN_IN_ITALICS = "итпь"
_INTO_CYRILLIC = str.maketrans(_WRITTEN_ALIKE) | _AS_CYRILLIC
_INTO_LATIN = str.maketrans({cyrillic: latin for latin, cyrillic in _WRITTEN_ALIKE.items()})
_ONLY_VIETNAMESE = re.compile("[\u1ea0-\u1ef9ơưƠƯ]")
_WHOLE_WORDS: dict[str, ScriptName] = {UNREADABLE: "unreadable", OTHER_SCRIPT: "other"}
_AMONG_FIGURES = re.compile(r"(?<=\d)O+|(?<![^\W\d])[OЗ]+(?=\d)|[OЗ]+(?=\d{3})")
_RUNNER_UP = 0.01
_TIMES = re.compile(r"(?<=\d)х(?=\d)")


@dataclass(frozen=True)
class Spelt(Text):
    script: ScriptName  # none for figures, and for letters that could be either
    telling: int  # how many of its letters show that


def look(darkness: Array) -> Array:
    """For a tight crop of one line: each sign's probability at each step along it."""
    line = laid_out(darkness)[None, None]
    return np.exp(network("sheet", "letter-reader").run(None, {"line": line})[0][0])


def spell(seen: Array, *, among_cyrillic: bool = False, known: frozenset[str] = frozenset()) -> Spelt:
    """Among Cyrillic, an unsure letter gives way to the one that makes a `known` word."""
    best = seen.argmax(axis=1)
    starts = np.flatnonzero(np.diff(best, prepend=-1))
    kept = best[starts] != 0
    signs, chances = (
        "".join(SIGNS[index] for index in best[starts][kept]),
        np.maximum.reduceat(seen, starts)[kept],
    )
    if among_cyrillic:
        signs = re.sub(
            r"[^\W\d]{4,}", lambda word: _mended(word[0], chances[word.start() : word.end()], known), signs
        )
    if not (signs := " ".join(signs.split())):
        return Spelt("", 0.0, "", 0)
    sure = chances.max(axis=1)
    confidence = float(0.7 * sure.mean() + 0.3 * sure.min())
    cyrillic, latin = _count(signs)
    for sign, script in _WHOLE_WORDS.items():
        if sign in signs and 3 * signs.count(sign) > cyrillic + latin:
            return Spelt(signs, confidence, script, signs.count(sign))
    leaning = cyrillic > latin or (among_cyrillic and cyrillic == latin)
    text = unicodedata.normalize("NFC", " ".join(_word(each, leaning) for each in signs.split()))
    if cyrillic and (among_cyrillic or cyrillic >= latin):
        return Spelt(text, confidence, "cyrillic", cyrillic - sum(map(signs.count, _LATIN_IN_ITALICS)))
    if marked := len(_ONLY_VIETNAMESE.findall(text)):
        return Spelt(text, confidence, "vietnamese", marked)
    return Spelt(text, confidence, "latin" if latin else "", latin)


def _mended(signs: str, chances: Array, known: frozenset[str]) -> str:
    if (word := signs.translate(_INTO_CYRILLIC).lower()) in known:
        return signs
    for other in sorted(each for each in known if len(each) == len(word)):
        if (
            len(places := [at for at, pair in enumerate(zip(word, other, strict=True)) if pair[0] != pair[1]])
            == 1
        ):
            at = places[0]
            sign = (other[at].upper() if signs[at].isupper() else other[at]).translate(AS_LATIN)
            if sign in SIGNS and chances[at, SIGNS.index(sign)] > _RUNNER_UP:
                return signs[:at] + sign + signs[at + 1 :]
    return signs


def _count(signs: str) -> tuple[int, int]:
    return sum(each in CYRILLIC_ONLY for each in signs), sum(each in _LATIN_ONLY for each in signs)


def _word(signs: str, among_cyrillic: bool) -> str:
    """All in one script: that of its own telling letters, or else that of the words round it."""
    cyrillic, latin = _count(signs)
    plainly_latin = sum(each in _LATIN_ONLY and each not in _WRITTEN_ALIKE for each in signs)
    plainly_cyrillic = cyrillic - sum(map(signs.count, _LATIN_IN_ITALICS))
    either = among_cyrillic and not plainly_latin and (cyrillic or not latin or len(signs) > 3)
    if plainly_cyrillic > plainly_latin or either:
        signs = _AMONG_FIGURES.sub(lambda run: run[0].replace("O", "0").replace("З", "3"), signs)
        return _in_one_case(_TIMES.sub("x", signs.translate(_INTO_CYRILLIC)))
    return signs.translate(_INTO_LATIN)


def _in_one_case(word: str) -> str:
    """Most small Cyrillic letters are capitals in little, so a word goes by the most of its letters."""
    if not (letters := re.fullmatch(r"(\W*\w)([^\W\d]{3,}\W*)", word)):
        return word
    small = 2 * sum(map(str.islower, letters[2])) >= sum(map(str.isalpha, letters[2]))
    return letters[1] + letters[2].lower() if small else word.upper()
