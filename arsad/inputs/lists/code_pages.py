"""Text from bytes whose encoding is not given."""

from __future__ import annotations

import codecs
import re
from contextlib import suppress

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CYRILLIC = "абвгдеёжзийклмнопрстуфхцчшщъыьэюяєіїґ"
# The letters beyond ASCII that one language has. A list is too short for charset-normalizer to tell which.
_ALPHABETS = (
    "äöüß", "àâçéèêëîïôùûœ", "áéíñóúü", "àèéìòù", "áâãàçéêíóôõú", "åäöæøé", "ąćęłńóśźż", "áčďéěíňóřšťúůýž",
    "áäčďéíľĺňóôŕšťúýž", "áéíóöőúüű", "ăâîşţ", "čćđšž", "çğıiöşü", "ąčęėįšųūž", "āčēģīķļņšūž", _CYRILLIC,
    "αβγδεζηθικλμνξοπρστυφχψωςάέήίόύώ",
)  # fmt: skip
_SIGNS = "Øø°±×µ²³½¼¾€£№–—‘’“”„«»·º\xa0"
_SINGLE = (
    "cp1252", "cp1250", "cp1254", "cp1257", "cp1251", "cp1253", "cp850", "cp852", "cp866", "koi8-r",
    "iso8859-2", "mac-roman",
)  # fmt: skip
_DOUBLE = ("gb18030", "cp932", "cp949", "big5")
_BEYOND = re.compile(r"[^\0-\x7f](?=(.?))", re.S)
_SAMPLE = 20_000  # bytes


def decodings(content: bytes) -> list[str]:
    """The likeliest first."""
    texts = []
    for encoding in _encodings(content):
        with suppress(UnicodeError):
            texts.append(content.decode(encoding).lstrip("\ufeff").rstrip("\x1a").replace("\0", ""))
    return list(dict.fromkeys(texts))


def _encodings(content: bytes) -> list[str]:
    if marked := [name for mark, name in _MARKS if content.startswith(mark)]:
        return marked[:1]
    even, odd = content[:400:2].count(0), content[1:400:2].count(0)
    if max(even, odd) > 4 * min(even, odd) + 3:  # padding has its NULs side by side
        return ["utf-16-le" if odd > even else "utf-16-be"]
    with suppress(UnicodeError):
        content.decode("utf-8")
        return ["utf-8"]
    from charset_normalizer import from_bytes

    sense = {name: _sense(content[:_SAMPLE].decode(name, "replace")) for name in _SINGLE}
    single = sorted(sense, key=lambda name: -sense[name])
    guess = from_bytes(content, cp_isolation=list(_DOUBLE)).best() if sense[single[0]] < 0.9 else None
    runs = [len(run) for run in re.findall(rb"[\x80-\xff]+", content)]  # accents stand alone
    return [
        *([guess.encoding] if guess and sum(runs) > 1.5 * len(runs) else []),
        *single,
        *_DOUBLE,
        "latin-1",
    ]


def _sense(text: str) -> float:
    """The share of its characters beyond ASCII that one language would have where they stand."""
    places = [
        (text[max(each.start() - 1, 0) : each.start()], each[0], each[1]) for each in _BEYOND.finditer(text)
    ]
    signs = sum(
        own in _SIGNS and not (after.isalpha() or (before.isalpha() and own not in "²³\xa0"))
        for before, own, after in places
    )
    letters = [own.lower()[0] for before, own, after in places if _suits(before, own, after)]
    best = max(sum(each in alphabet for each in letters) for alphabet in _ALPHABETS)
    return min((signs + best) / max(len(places), 1), 1)


def _suits(before: str, own: str, after: str) -> bool:
    """Not so a capital within a word, a letter of one script in a word of another, or a run of accents."""
    neighbours = [each for each in (before, after) if each.isalpha()]
    if own.isupper() and before.islower():
        return False
    if ord(own) > 0x370:
        return not any(each.isascii() for each in neighbours)
    return len(neighbours) < 2 or any(each.isascii() for each in neighbours)
