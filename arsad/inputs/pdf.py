"""PDF pages as a viewer shows them, at a resolution that suits what is on them."""

from __future__ import annotations

import io
import logging
import math
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

import cv2
import numpy as np
import pypdfium2 as pdfium
from PIL import Image

from arsad.errors import InputError
from arsad.geometry import Array
from arsad.inputs.pdf_lines import live_lines, matrix_on_page
from arsad.inputs.pdf_text import LiveWord, live_words

DPI = 250  # a 0.18 mm line is then nearly two pixels wide
MAX_SIDE = 8300  # A1 at that resolution; larger sheets are lettered larger too
_LEAST_SIDE = 1000
_SMALL_LETTERS, _GOOD_LETTERS = 10, 20  # pixels
_POINTS_PER_INCH = 72
_SCAN_COVERS, _PICTURE_COVERS = 0.6, 0.1  # of the page
_FEW_PATHS, _MOST_OBJECTS, _DEEPEST = 9, 20_000, 15


@dataclass(frozen=True)
class PdfPage:
    page: pdfium.PdfPage
    unit: float  # points to one of its own units
    masks: dict[tuple[int, int], tuple[int, int]]  # for the size of an image, that of its mask


class Pdf:
    """A portfolio's pages are those of the PDFs in it. pypdf tells what PDFium does not."""

    def __init__(self, source: Path | bytes, closing: ExitStack, *, inner: bool = False) -> None:
        document = closing.enter_context(pdfium.PdfDocument(source))
        document.init_forms()
        structure, is_portfolio = None, False
        with suppress(Exception):  # then PDFium alone must do
            import pypdf

            logging.getLogger("pypdf").setLevel(logging.CRITICAL)
            file = (
                io.BytesIO(source) if isinstance(source, bytes) else closing.enter_context(source.open("rb"))
            )
            structure = pypdf.PdfReader(file)
            is_portfolio = "/Collection" in structure.root_object and not inner
        self._pages: list[tuple[pdfium.PdfDocument, Any, int]] = []
        for number in range(document.count_attachments() * is_portfolio):
            if b"%PDF-" in (content := bytes(document.get_attachment(number).get_data()))[:1024]:
                self._pages += Pdf(content, closing, inner=True)._pages
        if is_portfolio and not self._pages:
            raise InputError(f"{source!s}: this PDF portfolio holds no PDF; save its drawings as files")
        self._pages = self._pages or [(document, structure, number) for number in range(len(document))]

    def __len__(self) -> int:
        return len(self._pages)

    def __getitem__(self, index: int) -> PdfPage:
        (document, structure, number), unit, masks = self._pages[index], 1.0, {}
        with suppress(Exception):
            entries = structure.pages[number]
            unit = min(max(float(entries.get("/UserUnit", 1)), 1e-3), 75_000)
            masks = dict(sorted(_masks_in(entries, set())))
        return PdfPage(document[number], unit, masks)


@contextmanager
def open_pdf(path: Path) -> Iterator[Pdf]:
    try:
        with ExitStack() as closing:
            yield Pdf(path, closing)
    except pdfium.PdfiumError as error:
        cause = "needs a password" if "password" in str(error).lower() else "is damaged"
        raise InputError(f"{path}: the PDF {cause}") from None


def _masks_in(owner: Any, seen: set[int]) -> Iterator[tuple[tuple[int, int], tuple[int, int]]]:
    resources = owner["/Resources"] if "/Resources" in owner else {}  # noqa: SIM401 - get leaves references
    for each in (e.get_object() for e in (resources["/XObject"].values() if "/XObject" in resources else ())):
        if id(each) not in seen:
            seen.add(id(each))
            yield from _masks_in(each, seen)
            for mask in (each[key] for key in ("/Mask", "/SMask") if key in each and "/Width" in each[key]):
                yield (int(each["/Width"]), int(each["/Height"])), (int(mask["/Width"]), int(mask["/Height"]))


def scale_for(source: PdfPage) -> tuple[float, bool]:
    """Pixels to a unit of the page, and whether that is a scan, which is best left at its own resolution."""
    page, kinds = source.page, [pdfium.raw.FPDF_PAGEOBJ_IMAGE, pdfium.raw.FPDF_PAGEOBJ_PATH]
    drawn = list(islice(page.get_objects(kinds, max_depth=_DEEPEST), _MOST_OBJECTS))
    images = sorted(
        (_placed(each, source) for each in drawn if isinstance(each, pdfium.PdfImage)), reverse=True
    )
    covered = np.cumsum([0, *(share for _, share in images)])
    finest = next(
        (each[0] for each, share in zip(images, covered[1:], strict=True) if share > _PICTURE_COVERS), 0
    )
    if covered[-1] > _SCAN_COVERS and len(drawn) - len(images) < _FEW_PATHS:
        return finest * (1 - 1e-6), True  # sizes are rounded up
    side = max(page.get_size())
    return min(max(DPI / _POINTS_PER_INCH * source.unit, _LEAST_SIDE / side, finest), MAX_SIDE / side), False


def _placed(image: pdfium.PdfImage, source: PdfPage) -> tuple[float, float]:
    """Its pixels to a unit of the page, and the share of that which it covers."""
    matrix, size = matrix_on_page(image), image.get_px_size()
    sides = max(math.hypot(matrix.a, matrix.b), 1e-6), max(math.hypot(matrix.c, matrix.d), 1e-6)
    pixels = np.maximum(size, source.masks.get(size, size))
    return float(max(pixels / sides)), math.prod(sides) / math.prod(source.page.get_size())


def render(
    source: PdfPage, scale: float, *, scanned: bool, most_pixels: float
) -> tuple[Image.Image, tuple[LiveWord, ...], Array | None, float]:
    """The page, its words, lines and dots per inch. One that was shrunk to fit is drawn again, but larger."""
    page = source.page
    bitmap = page.render(scale=scale)
    if not scanned and (letters := _letter_height(bitmap.to_pil())) < _SMALL_LETTERS:
        most = min(MAX_SIDE / max(page.get_size()), math.sqrt(most_pixels / math.prod(page.get_size())))
        if (finer := min(scale * _GOOD_LETTERS / letters, most)) > 1.2 * scale:
            scale, bitmap = finer, page.render(scale=finer)
    dpi = round(scale * _POINTS_PER_INCH / source.unit, 2)
    if scanned:
        return bitmap.to_pil(), (), None, dpi
    return bitmap.to_pil(), live_words(page, bitmap), live_lines(page, bitmap), dpi


def _letter_height(image: Image.Image) -> float:
    """Of the taller among the small marks that are shaped like letters."""
    if max(image.size) > MAX_SIDE / 1.2:
        return math.inf
    ink = (np.asarray(image.convert("L")) < 200).view(np.uint8)
    *_, widths, heights, areas = cv2.connectedComponentsWithStats(ink)[2][1:].T
    lettered = (heights > 2) & (heights < 6 * _GOOD_LETTERS) & (widths > heights / 3) & (widths < 4 * heights)
    lettered &= areas > 0.2 * widths * heights
    return float(np.percentile(heights[lettered], 70)) if lettered.sum() > 5 else math.inf
