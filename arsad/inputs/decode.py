"""Files and arrays become grey pictures, one for each page."""

from __future__ import annotations

import struct
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import pillow_heif
from PIL import Image, UnidentifiedImageError

from arsad.errors import InputError
from arsad.geometry import Array
from arsad.inputs.frames import SCREEN_DPI, as_shown, page_frames, stretch_of
from arsad.inputs.limits import Limits
from arsad.inputs.pdf import open_pdf, render, scale_for
from arsad.inputs.pdf_text import LiveWord
from arsad.inputs.suffixes import KINDS
from arsad.inputs.tones import colours_of, eight_bits, to_grey

_PICTURE_FORMATS = ("PNG", "JPEG", "TIFF", "WEBP", "BMP", "GIF", "HEIF")
_USUAL = Limits()

pillow_heif.register_heif_opener()


@dataclass(frozen=True, eq=False)
class Picture:
    """One page as a viewer shows it: `grey` is uint8, with white paper."""

    grey: Array
    live_words: tuple[LiveWord, ...] = ()
    dpi: float | None = None
    number: int = 1
    colours: Array | None = None  # RGB, kept where areas are filled with colour
    live_lines: Array | None = None  # a PDF's own: both ends and the width of each


def decode_file(path: Path, pages: Sequence[range] = (), limits: Limits = _USUAL) -> Iterator[Picture]:
    """Every page, if `pages` is empty."""
    try:
        if path.exists() and not path.is_file() and not path.is_dir():
            raise InputError(f"{path}: not an ordinary file")
        with path.open("rb") as file:
            head = file.read(1024)
        if not head:
            raise InputError(f"{path}: the file is empty")
        yield from (_decode_pdf if b"%PDF-" in head else _decode_picture)(path, pages, limits)
    except UnidentifiedImageError:
        raise InputError(f"{path}: not a {KINDS} file, or a damaged one") from None
    except (OSError, SyntaxError, ValueError, EOFError, TypeError, LookupError, struct.error) as error:
        cause = getattr(error, "strerror", None) or f"the file is damaged ({str(error).strip()})"
        raise InputError(f"{path}: {cause}") from None


def is_drawing(path: Path) -> bool:
    """By its first bytes."""
    try:
        with path.open("rb") as file:
            if b"%PDF-" in file.read(1024):
                return True
        with _our_own_limit(), Image.open(path, formats=_PICTURE_FORMATS):
            return True
    except (OSError, ValueError):
        return False


def decode_page(path: Path, number: int, limits: Limits = _USUAL) -> Picture:
    return next(decode_file(path, [range(number, number + 1)], limits))


def decode_array(pixels: Array, limits: Limits = _USUAL) -> Picture:
    """Accept grey, RGB or RGBA pixels: integers, booleans (true is white) or floats in 0..1."""
    if pixels.ndim == 3 and pixels.shape[2] == 1:
        pixels = pixels[:, :, 0]
    shaped = pixels.ndim == 2 or (pixels.ndim == 3 and pixels.shape[2] in (3, 4))
    if not shaped or not pixels.size or pixels.dtype.kind not in "biuf":
        raise InputError(f"array of {pixels.dtype}, shape {pixels.shape}: not grey, RGB or RGBA pixels")
    _check_size("array", pixels.shape[1], pixels.shape[0], limits)
    image = Image.fromarray(eight_bits(pixels))
    return Picture(to_grey(image), colours=colours_of(image))


def _chosen(path: Path, count: int, pages: Sequence[range], limits: Limits) -> list[int]:
    if missing := [each.start for each in pages if not 1 <= each.start <= count]:
        raise InputError(f"{path}: there is no page {missing[0]}; the last is {count}")
    numbers = [n for n in range(1, count + 1) if not pages or any(n in each for each in pages)]
    if len(numbers) > limits.pages:
        raise InputError(
            f"{path}: {len(numbers)} pages are more than the limit of {limits.pages}; "
            "--max-pages lifts it, and --pages picks some"
        )
    return numbers


def _check_size(name: object, width: float, height: float, limits: Limits) -> None:
    if (size := width * height / 1e6) > limits.megapixels:
        raise InputError(
            f"{name}: {size:.4g} megapixels are more than the limit of {limits.megapixels:g}; "
            "--max-megapixels lifts it"
        )


def _decode_pdf(path: Path, pages: Sequence[range], limits: Limits) -> Iterator[Picture]:
    with open_pdf(path) as document:
        for number in _chosen(path, len(document), pages, limits):
            page = document[number - 1]
            scale, scanned = scale_for(page)
            _check_size(path, page.page.get_width() * scale, page.page.get_height() * scale, limits)
            image, words, lines, dpi = render(
                page, scale, scanned=scanned, most_pixels=1e6 * limits.megapixels
            )
            yield Picture(
                to_grey(image),
                words,
                None if scanned and dpi < SCREEN_DPI else dpi,
                number,
                colours_of(image),
                lines,
            )


def _decode_picture(path: Path, pages: Sequence[range], limits: Limits) -> Iterator[Picture]:
    with path.open("rb") as file:  # given a name, Pillow maps a plain TIFF and spoils one that is on its side
        with _our_own_limit():
            image = Image.open(file, formats=_PICTURE_FORMATS)
            frames = page_frames(image)
        for number in _chosen(path, len(frames), pages, limits):
            with _our_own_limit():
                if image.format == "TIFF":
                    image.seek(frames[number - 1])
                across, down = stretch_of(image)
                _check_size(path, image.width * across, image.height * down, limits)
                upright, dpi = as_shown(image)
                picture = Picture(to_grey(upright), (), dpi, number, colours_of(upright))
                del upright
            if image.format != "TIFF":
                image.close()  # or its pixels would stay while the page is read
            yield picture


@contextmanager
def _our_own_limit() -> Iterator[None]:
    """Pillow's is below an A0 scan. It also warns of flaws in tags that do no harm."""
    before, Image.MAX_IMAGE_PIXELS = Image.MAX_IMAGE_PIXELS, None
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            yield
    finally:
        Image.MAX_IMAGE_PIXELS = before
