"""What the heading of a column or of a title block's cell means, by the vocabulary."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from difflib import SequenceMatcher, get_close_matches
from functools import lru_cache
from typing import Literal

from arsad.packs.file_format import Meaning
from arsad.packs.knowledge import Knowledge

NAME_SOURCES = ("name", "description", "part_number")  # the first that has text names the row
_TELLING: tuple[Meaning, ...] = ("quantity", "description")  # as one word of several: Item QTY
_MIN_LIKENESS = 0.74  # one wrong letter in four
_SAME_HEADING = 0.82  # stricter, where the text may as well be no heading at all


def meaning_of(heading: str, knowledge: Knowledge) -> tuple[Meaning | Literal["unknown"], float]:
    """The meaning of the nearest known heading and how alike the two are; 'unknown' if none is near."""
    folded, known = _fold(heading, knowledge), _folded_vocabulary(knowledge)
    if folded in known:
        return known[folded], 1.0
    if len(folded) < 2:
        return "unknown", 0.0
    likeness, meaning = max(
        ((_likeness(folded, word), known[word]) for word in known), default=(0.0, "other")
    )
    words = {known.get(_fold(each, knowledge)) for each in re.findall(r"[^\W\d_]{3,}", heading)}
    if likeness < _SAME_HEADING and (telling := [each for each in _TELLING if each in words]):
        return telling[0], _MIN_LIKENESS + 0.06 * (not has_cue(heading, "list_totals", knowledge))
    return (meaning, likeness) if likeness >= _MIN_LIKENESS else ("unknown", 0.0)


def unit_in(cells: Mapping[str, str], knowledge: Knowledge) -> str:
    """What a row has under a heading such as UOM, unless that is a figure."""
    known = {_fold(phrase, knowledge) for phrase, cue in knowledge.cues.items() if cue == "list_units"}
    own = (text for heading, text in cells.items() if _fold(heading, knowledge) in known)
    return next((text for text in own if text[:1].isalpha()), "")


def field_of(heading: str, knowledge: Knowledge, *, loosely: bool = False) -> tuple[str, float]:
    """The field that a heading of a title block names, and how alike the two are; none if no heading is near.

    `loosely` allows for a misread letter, and for a heading in two languages.
    """
    folded, known = _fold(heading, knowledge), _folded_fields(knowledge)
    if folded in known:
        return known[folded], 1.0
    if not loosely or len(folded) < 3:
        return "", 0.0
    for cut in range(2, len(folded) - 1):
        if folded[:cut] in known and known[folded[:cut]] == known.get(folded[cut:]):
            return known[folded[:cut]], 1.0
    near = get_close_matches(folded, [each for each in known if len(each) > 4], 1, _SAME_HEADING)
    return (known[near[0]], SequenceMatcher(None, folded, near[0]).ratio()) if near else ("", 0.0)


def cue_in(text: str, knowledge: Knowledge) -> str:
    """The first list of cues that has a word or a phrase of the text, but for those of a parts list."""
    return next((cue for cue in _cues_in(text, knowledge) if not cue.startswith("list_")), "")


def has_cue(text: str, cue: str, knowledge: Knowledge) -> bool:
    return cue in _cues_in(text, knowledge)


def _cues_in(text: str, knowledge: Knowledge) -> Iterator[str]:
    words = " ".join(["", *(_fold(each, knowledge) for each in re.findall(r"[^\W\d_]+", text)), ""])
    for phrase, cue in knowledge.cues.items():
        folded = " ".join(_fold(each, knowledge) for each in phrase.split())
        unspaced = unicodedata.east_asian_width(phrase[0]) == "W"
        if folded in words.replace(" ", "") if unspaced else f" {folded} " in words:
            yield cue


def is_cue(text: str, cue: str, knowledge: Knowledge) -> bool:
    """Whether the whole text is on that list of cues."""
    known = [_fold(phrase, knowledge) for phrase, own in knowledge.cues.items() if own == cue]
    return bool(get_close_matches(_fold(text, knowledge), known, 1, _SAME_HEADING))


def unique_headings(headings: Sequence[str]) -> list[str]:
    return [
        heading if heading and heading not in headings[:place] else f"{heading} column {place + 1}".strip()
        for place, heading in enumerate(headings)
    ]


def _likeness(heading: str, word: str) -> float:
    if abs(len(heading) - len(word)) <= 0.4 * len(word) and len(word) > 3:
        return SequenceMatcher(None, heading, word).ratio()
    # A heading in two languages, or with a unit: "Benennung / Description", "Qty per set".
    distinctive = len(word) >= (3 if word.isascii() else 2)
    return _MIN_LIKENESS + len(word) / 200 if distinctive and heading.startswith(word) else 0.0


@lru_cache(maxsize=4)
def _folded_vocabulary(knowledge: Knowledge) -> dict[str, Meaning]:
    return {_fold(word, knowledge): meaning for word, meaning in knowledge.columns.items()}


@lru_cache(maxsize=4)
def _folded_fields(knowledge: Knowledge) -> dict[str, str]:
    return {_fold(word, knowledge): field for word, field in knowledge.title_block.items()}


@lru_cache(maxsize=4096)
def _fold(text: str, knowledge: Knowledge) -> str:
    """Without case, accents, spaces or punctuation, and with letters that look the same made the same."""
    alike = knowledge.look_alikes
    letters = (alike[c] if not alike.get(c, "0").isdigit() else c for c in text.casefold())
    plain = "".join(c for c in unicodedata.normalize("NFKD", "".join(letters)) if c.isalnum() or c == "#")
    return plain.casefold()
