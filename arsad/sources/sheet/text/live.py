"""A PDF's own text, as a reading that the ink must bear out. It may be covered, cut off or wrongly mapped."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from difflib import SequenceMatcher

from arsad.geometry import Array, Box, centre, contains
from arsad.sources.sheet.text import letters
from arsad.sources.sheet.text.alphabet import UNREADABLE
from arsad.sources.sheet.text.lines import TextLine, read_line
from arsad.sources.sheet.text.reader import Text
from arsad.sources.sheet.workspace import Workspace

_TALLEST = 2  # of the line of ink: a taller word is a stamp or a watermark
_SURE, _POSSIBLE = 0.9, 0.03  # confidence
_NEARLY, _ROUGHLY = 0.85, 0.5  # likeness of two texts


def live_text(work: Workspace, place: Box) -> str:
    inside = (word for word in work.live_words if contains(place, centre(word.box)))
    words = [word for word in inside if word.box[3] - word.box[1] < _TALLEST * (place[3] - place[1])]
    return " ".join(word.text for word in sorted(words, key=lambda word: word.box[0]))


def read_with_live_text(work: Workspace, place: Box, crop: Array, top: float, bottom: float) -> TextLine:
    """What is seen in a place; or the PDF's text there, which is exact, if that is what is seen."""
    text = live_text(work, place)
    # The letter reader is far quicker than the main model, and cannot spell the same by chance.
    if not text or letters.spell(letters.look(crop)).text.replace(" ", "") != text.replace(" ", ""):
        seen = read_line(work, crop, top, bottom)
        if not is_borne_out(work, text, Text(seen.text, seen.confidence), seen.numbers):
            return seen
    return TextLine(top, bottom, text, 1.0, (Text(text, 1.0),) if text.isdigit() else ())


def is_borne_out(work: Workspace, text: str, seen: Text, numbers: Sequence[Text] = ()) -> bool:
    """Accents, signs and a letter of a long name may differ. A figure that was read surely may not."""
    ours, theirs = _skeleton(seen.text, work), _skeleton(text, work)
    if not theirs or any(each.text == text and each.confidence > _POSSIBLE for each in numbers):
        return bool(theirs)
    if any(map(_is_of_another_script, text)):
        return (
            UNREADABLE in seen.text or seen.confidence < _SURE or not _is_latin(seen.text) or ours == theirs
        )
    likeness = SequenceMatcher(None, ours, theirs).ratio()
    if seen.confidence < _SURE:
        return likeness >= _ROUGHLY
    return ours == theirs or (likeness >= _NEARLY and re.findall(r"\d", text) == re.findall(r"\d", seen.text))


def _skeleton(text: str, work: Workspace) -> str:
    alike = work.knowledge.look_alikes
    letters = (each for each in unicodedata.normalize("NFKD", text.casefold()) if each.isalnum())
    latin = (each if each.isascii() else alike.get(each, each) for each in letters)
    return "".join(latin).translate(str.maketrans("oilø", "0110"))


def _is_of_another_script(letter: str) -> bool:
    return letter.isalpha() and not _is_latin(letter)


def _is_latin(text: str) -> bool:
    return all(unicodedata.name(each, "").startswith("LATIN") for each in text if each.isalpha())
