"""What the letter reader takes and gives: a line of fixed height, and signs.

sign: a letter, an accent, or a whole word of another script. Letters that look the same in Latin and in
Cyrillic share one sign, and the word round them says which is meant.
"""

from __future__ import annotations

import string
import unicodedata

import cv2
import numpy as np

from arsad.geometry import Array

LINE_HEIGHT, STEP = 32, 4  # pixels; the network gives one sign to a step
_INK_HEIGHT = 28
_WIDEST = 3200

OTHER_SCRIPT = "◇"  # a word that the main text model reads: Chinese, Japanese or Greek
UNREADABLE = "\ufffd"  # a word that neither reads
AS_LATIN = str.maketrans("АВЕКМНОРСТХІаеорсухі", "ABEKMHOPCTXIaeopcyxi")
CYRILLIC_ONLY = "БГҐДЄЖЗИЙЛПУЎФЦЧШЩЪЫЬЭЮЯбвгґдєжзийклмнптўфцчшщъыьэюя"
ACCENTS = "\u0300\u0301\u0302\u0303\u0306\u0307\u0308\u0309\u030a\u030c\u031b\u0323\u0326\u0327\u0328"
SIGNS = (
    "",
    *string.digits,
    *string.ascii_letters,
    *"ŁłĐđßı",
    *CYRILLIC_ONLY,
    *ACCENTS,
    *" .,:;-/()'\"×°Ø№#+=%*_",
    OTHER_SCRIPT,
    UNREADABLE,
)


def signs_of(text: str) -> str:
    apart = "".join(each if each in SIGNS else unicodedata.normalize("NFD", each) for each in text)
    return apart.translate(AS_LATIN)


def laid_out(darkness: Array) -> Array:
    """A tight crop of one line, as the network sees it."""
    height, width = darkness.shape
    scaled = min(max(2, round(width * _INK_HEIGHT / height)), _WIDEST)
    method = cv2.INTER_AREA if height > _INK_HEIGHT else cv2.INTER_CUBIC
    line = cv2.resize(darkness, (scaled, _INK_HEIGHT), interpolation=method).astype(np.float32)
    margin = (LINE_HEIGHT - _INK_HEIGHT) // 2
    return np.pad(line / max(float(line.max()), 1), ((margin, margin), (STEP, STEP + -scaled % STEP)))
