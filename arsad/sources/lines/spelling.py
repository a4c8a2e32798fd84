"""What a line of text says, and how far other looks at it bear that out."""

from __future__ import annotations

import re
from dataclasses import dataclass

import cv2
import numpy as np

from arsad.geometry import Array, runs
from arsad.sources.sheet.text.reader import Reader, Text

_NOUGHT = re.compile(r"^[0OØ](?= ?[1-9])")
_DIAMETER = re.compile(r"(?<![A-Za-z])[φΦϕФфø∅⌀](?= ?\d)")


@dataclass(frozen=True)
class Spelling:
    read: Text
    weakest: float  # the sureness of its least sure character
    agreed: bool  # other looks give the same


def checked(reader: Reader, crop: Array) -> Spelling:
    """It is read as it is, smoothed, and from closer by."""
    smooth = cv2.GaussianBlur(np.pad(crop, ((0, 0), (2, 2))), (0, 0), 0.035 * len(crop) + 0.2)
    looks = [reader.look(crop), reader.look(smooth), reader.look(crop, close=True)]
    texts = [_DIAMETER.sub("Ø", reader.text(each).text) for each in looks]
    if any(_NOUGHT.match(each) for each in texts) and _begins_slashed(crop):
        texts = [_NOUGHT.sub("Ø", each) for each in texts]
        looks = [each[(each.argmax(axis=1) > 0).argmax() + 2 :] for each in looks]
    best = max(range(len(looks)), key=lambda n: (texts.count(texts[n]), _weakest(looks[n])))
    agreed = len({each.replace(" ", "") for each in texts}) == 1
    return Spelling(Text(texts[best], reader.text(looks[best]).confidence), _weakest(looks[best]), agreed)


def _begins_slashed(crop: Array) -> bool:
    """A diameter sign, which the text model takes for a nought, has ink across its middle."""
    (first, last), *_ = runs((crop > 0.4 * crop.max()).any(axis=0))
    glyph = crop[:, first : min(last, first + len(crop))]
    x, y = glyph.shape[1] // 2, len(glyph) // 2
    return bool(glyph[y - len(glyph) // 8 : y + len(glyph) // 8 + 1, x].max(initial=0) > 0.45 * glyph.max())


def _weakest(seen: Array) -> float:
    best, chances = seen.argmax(axis=1), seen.max(axis=1)
    starts = np.flatnonzero(np.diff(best, prepend=-1))
    inked = (best[starts] != 0) & (best[starts] != seen.shape[1] - 1)
    return float(np.maximum.reduceat(chances, starts)[inked].min(initial=1))
