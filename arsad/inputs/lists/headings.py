"""What a column's heading means, by the vocabulary."""

from __future__ import annotations

import unicodedata
from collections.abc import Sequence
from difflib import SequenceMatcher
from functools import lru_cache
from typing import Literal

from arsad.packs.file_format import Meaning
from arsad.packs.knowledge import Knowledge

NAME_SOURCES = ("name", "description", "part_number")  # the first that has text names the row
_MIN_LIKENESS = 0.74  # one wrong letter in four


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
    return (meaning, likeness) if likeness >= _MIN_LIKENESS else ("unknown", 0.0)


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


def _fold(text: str, knowledge: Knowledge) -> str:
    """Without case, accents, spaces or punctuation, and with letters that look the same made the same."""
    alike = knowledge.look_alikes
    letters = (alike[c] if not alike.get(c, "0").isdigit() else c for c in text.casefold())
    plain = "".join(c for c in unicodedata.normalize("NFKD", "".join(letters)) if c.isalnum() or c == "#")
    return plain.casefold()
