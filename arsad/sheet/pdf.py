"""PDF pages as pixels, with the live text that they carry."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import pypdfium2 as pdfium
from PIL import Image

from arsad.errors import InputError
from arsad.geometry import Box, bounds, union

DPI = 250  # a 0.18 mm line is then nearly two pixels wide
MAX_SIDE = 8300  # A1 at that resolution; larger sheets are lettered larger too
_POINTS_PER_INCH = 72


@dataclass(frozen=True)
class LiveWord:
    text: str
    box: Box


def render_pdf(path: Path) -> Iterator[tuple[Image.Image, tuple[LiveWord, ...], float]]:
    """Each page, its words, and its dots per inch."""
    try:
        with pdfium.PdfDocument(path) as document:
            for page in document:
                scale = min(DPI / _POINTS_PER_INCH, MAX_SIDE / max(page.get_size()))
                bitmap = page.render(scale=scale)
                yield bitmap.to_pil(), tuple(_live_words(page, bitmap)), round(scale * _POINTS_PER_INCH, 3)
    except pdfium.PdfiumError as error:
        cause = "needs a password" if "password" in str(error).lower() else "is damaged"
        raise InputError(f"{path}: the PDF {cause}") from None


def _live_words(page: pdfium.PdfPage, bitmap: pdfium.PdfBitmap) -> Iterator[LiveWord]:
    text, to_pixels = page.get_textpage(), bitmap.get_posconv(page).to_bitmap
    word: list[tuple[str, Box]] = []
    for index in range(text.count_chars() + 1):
        letter = chr(pdfium.raw.FPDFText_GetUnicode(text, index)) if index < text.count_chars() else " "
        box = None
        if letter.isprintable() and not letter.isspace():
            left, bottom, right, top = text.get_charbox(index)
            box = bounds([to_pixels(left, bottom), to_pixels(right, top)])
        if word and (box is None or _apart(union(b for _, b in word), box)):
            yield LiveWord("".join(letter for letter, _ in word), union(b for _, b in word))
            word = []
        if box:
            word.append((letter, box))


def _apart(word: Box, letter: Box) -> bool:
    """CAD exports often put no space between texts that stand far apart."""
    height = max(word[3] - word[1], letter[3] - letter[1])
    gap = max(letter[0] - word[2], word[0] - letter[2], 2 * (letter[1] - word[3]), 2 * (word[1] - letter[3]))
    return gap > height
