"""What a part's name means, by the vocabulary of names and standards."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from arsad.packs.file_format import LanguageEntry, validate
from arsad.packs.knowledge import Knowledge
from arsad.packs.layers import shown_path

_ENDING = r"[^\W\d]{0,2}\b"  # a plural or a case ending
_SHORTEST_STEM = 4  # shorter words take no ending but a plural s, and form no compounds


@dataclass(frozen=True)
class Meaning:
    names: str  # a symbol, or a kind
    words: str


def meaning_of_name(name: str, whole_row: str, knowledge: Knowledge) -> Meaning | None:
    """A standard's number decides; failing that, the noun that the rest of the name qualifies."""
    for standard, names in knowledge.standards.items():
        body, _, number = standard.rpartition(" ")
        if re.search(rf"{re.escape(_fold(body))}\W*{re.escape(number)}(?!\d)", _fold(whole_row)):
            return Meaning(names, standard)
    found = []
    for noun_last, compounds, stops, words in _languages(knowledge):
        text = _fold(name)
        text = stops.split(text)[0] or text
        if compounds:
            text = re.sub(r"[\s-]", "", text)  # which also mends spaces that were read into a word
        hits = [(hit, meaning) for pattern, meaning in words for hit in pattern.finditer(text)]
        if hits:
            hit, meaning = max(
                hits, key=lambda h: (h[0].end() if noun_last else -h[0].start(), len(h[1].words))
            )
            beyond = text[hit.end() :] if noun_last else text[: hit.start()]
            found.append((-min(sum(map(str.isalpha, beyond)), 6) // 6, len(meaning.words.encode()), meaning))
    return max(found, key=lambda entry: entry[:2])[2] if found else None


def written_at(meaning: Meaning, knowledge: Knowledge) -> str:
    """The file and the line that give a word its meaning."""
    for file in (file for layer in knowledge.layers[::-1] for file in layer):
        content = validate(file)
        if meaning.words in content.standards.get(meaning.names, ()):
            return f"{shown_path(file)}:{file.line(('standards', meaning.names))}"
        for place, language in enumerate(content.names):
            if meaning.words in language.words.get(meaning.names, ()):
                return f"{shown_path(file)}:{file.line(('names', place, 'words', meaning.names))}"
    return ""


@lru_cache(maxsize=4)
def _languages(
    knowledge: Knowledge,
) -> list[tuple[bool, bool, re.Pattern[str], list[tuple[re.Pattern[str], Meaning]]]]:
    """A symbol of the user's is also a word for itself."""
    own = LanguageEntry(
        language="own", words={each.name: [each.name] for each in knowledge.own_symbols("assembly")}
    )
    return [
        (
            language.noun == "last",
            language.compounds,
            re.compile("|".join([r"[,(]", *(rf"\b{re.escape(_fold(stop))}\b" for stop in language.stops)])),
            [
                (_pattern(word, language.compounds), Meaning(names, word))
                for names, words in language.words.items()
                for word in words
            ],
        )
        for language in (own, *knowledge.languages)
    ]


def _pattern(word: str, compounds: bool) -> re.Pattern[str]:
    parts = [re.escape(part) for part in re.split(r"[\s-]+", _fold(word))]
    if compounds:
        return re.compile("".join(parts))
    ending = _ENDING if len(word) > _SHORTEST_STEM else r"s?(?![^\W\d])"
    return re.compile(r"\b" + r"\w{0,2}[\s_-]*".join(parts) + ending)


def _fold(text: str) -> str:
    """Without case or accents; camelCase and snake_case come apart."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])|_", " ", text).casefold().replace("ł", "l")
    return "".join(c for c in unicodedata.normalize("NFKD", spaced) if not unicodedata.combining(c))
