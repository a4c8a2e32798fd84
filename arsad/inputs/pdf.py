"""PDF pages as pixels, with the live text that they carry."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

import pypdfium2 as pdfium
from PIL import Image

from arsad.errors import InputError
from arsad.geometry import Box, bounds, union

DPI = 250  # a 0.18 mm line is then nearly two pixels wide
MAX_SIDE = 8300  # A1 at that resolution; larger sheets are lettered larger too
_POINTS_PER_INCH = 72
_SCAN_COVERS = 0.6  # of the page


@dataclass(frozen=True)
class LiveWord:
    text: str
    box: Box


@contextmanager
def open_pdf(path: Path) -> Iterator[pdfium.PdfDocument]:
    try:
        with pdfium.PdfDocument(path) as document:
            yield document
    except pdfium.PdfiumError as error:
        cause = "needs a password" if "password" in str(error).lower() else "is damaged"
        raise InputError(f"{path}: the PDF {cause}") from None


def scale_for(page: pdfium.PdfPage) -> tuple[float, bool]:
    """Pixels to a point, and whether the page is a scan, which is best left at its own resolution."""
    width, height = page.get_size()
    drawn = list(islice(page.get_objects([pdfium.raw.FPDF_PAGEOBJ_IMAGE, pdfium.raw.FPDF_PAGEOBJ_PATH]), 9))
    scans = []
    for image in (each for each in drawn if isinstance(each, pdfium.PdfImage)):
        left, bottom, right, top = image.get_bounds()
        if (area := (right - left) * (top - bottom)) > _SCAN_COVERS * width * height:
            scans.append(math.sqrt(math.prod(image.get_px_size()) / area))
    if scans and len(drawn) < 9:
        return max(scans) * (1 - 1e-6), True  # sizes are rounded up
    return min(DPI / _POINTS_PER_INCH, MAX_SIDE / max(width, height)), False


def render(
    page: pdfium.PdfPage, scale: float, *, with_words: bool
) -> tuple[Image.Image, tuple[LiveWord, ...], float]:
    """The page, its words, and its dots per inch."""
    bitmap = page.render(scale=scale)
    words = tuple(_live_words(page, bitmap)) if with_words else ()
    return bitmap.to_pil(), words, round(scale * _POINTS_PER_INCH, 2)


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
