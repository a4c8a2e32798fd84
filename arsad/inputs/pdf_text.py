"""The words that a PDF page carries as text. The pixels must still bear each one out."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import pypdfium2 as pdfium
from pypdfium2 import raw

from arsad.geometry import Box, area, bounds, box_gap, centre, shared_area, union

_CELL = 200  # pixels: words are compared with those in the same cells
_UNSEEN = (raw.FPDF_TEXTRENDERMODE_INVISIBLE, raw.FPDF_TEXTRENDERMODE_CLIP)


@dataclass(frozen=True)
class LiveWord:
    text: str
    box: Box


def live_words(page: pdfium.PdfPage, bitmap: pdfium.PdfBitmap) -> tuple[LiveWord, ...]:
    """Of two that stand in one place, the later is taken to cover the earlier."""
    kept, near = [], defaultdict[tuple[int, int], list[Box]](list)
    for word in reversed(list(_words(page, bitmap))):
        x, y = (int(each // _CELL) for each in centre(word.box))
        others = (box for dx in (-1, 0, 1) for dy in (-1, 0, 1) for box in near[x + dx, y + dy])
        if not any(shared_area(word.box, box) > 0.4 * max(area(word.box), area(box)) for box in others):
            kept.append(word)
            near[x, y].append(word.box)
    return tuple(kept[::-1])


def _words(page: pdfium.PdfPage, bitmap: pdfium.PdfBitmap) -> Iterator[LiveWord]:
    """Loose boxes, which are as tall for a full stop as for a capital, tell which letters stand together."""
    text, to_pixels = page.get_textpage(), bitmap.get_posconv(page).to_bitmap
    letters: list[tuple[str, Box, Box]] = []
    for index in range(text.count_chars() + 1):
        letter = _shown_letter(text, index)
        loose = text.get_charbox(index, loose=True) if letter else None
        if letters and (loose is None or _apart(letters[-1][2], loose)):
            yield LiveWord("".join(each[0] for each in letters), union(each[1] for each in letters))
            letters = []
        if loose:
            left, bottom, right, top = text.get_charbox(index)
            letters.append((letter, bounds([to_pixels(left, bottom), to_pixels(right, top)]), loose))


def _shown_letter(text: pdfium.PdfTextPage, index: int) -> str:
    code = raw.FPDFText_GetUnicode(text, index) if index < text.count_chars() else 0
    if code > 0x10FFFF or not chr(code).isprintable() or chr(code).isspace():
        return ""
    return (
        ""
        if raw.FPDFTextObj_GetTextRenderMode(raw.FPDFText_GetTextObject(text, index)) in _UNSEEN
        else chr(code)
    )


def _apart(before: Box, letter: Box) -> bool:
    """CAD exports often put no space between texts that stand far apart, or on two lines."""
    size = max(max(each[2] - each[0], each[3] - each[1]) for each in (before, letter))
    askew = min(abs(a - b) for a, b in zip(centre(before), centre(letter), strict=True))
    stacked = abs(before[0] - letter[0]) < 0.3 * size and abs(before[1] - letter[1]) > 0.95 * size
    return box_gap(before, letter) > 0.45 * size or askew > 0.7 * size or stacked
