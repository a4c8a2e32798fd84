"""Files and arrays become grey pictures, one for each page."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from functools import reduce
from itertools import islice
from pathlib import Path

import numpy as np
from PIL import Image, ImageOps, ImageSequence, UnidentifiedImageError

from arsad.errors import InputError
from arsad.geometry import Array
from arsad.sheet.pdf import LiveWord, render_pdf

SUFFIXES = {".png", ".jpg", ".jpeg", ".tif", ".tiff", ".pdf"}
_PICTURE_FORMATS = ("PNG", "JPEG", "TIFF")
_SCREEN_DPI = 97  # cameras and screens write 72 or 96, whatever the size of the sheet
_TINTED = 40  # grey levels between the paper's channels; they are then brought level
_DIM = 0.4  # of the brightest channel: a darker one holds little but noise


@dataclass(frozen=True, eq=False)
class Picture:
    """One page as a viewer shows it: `grey` is uint8, with white paper."""

    grey: Array
    live_words: tuple[LiveWord, ...] = ()
    dpi: float | None = None


def decode_file(path: Path) -> Iterator[Picture]:
    try:
        with path.open("rb") as file:
            head = file.read(1024)
        if not head:
            raise InputError(f"{path}: the file is empty")
        if b"%PDF-" in head:
            for image, words, dpi in render_pdf(path):
                yield Picture(_grey(image), words, dpi)
        else:
            yield from _decode_picture(path)
    except UnidentifiedImageError:
        raise InputError(f"{path}: not a PNG, JPEG, TIFF or PDF file, or a damaged one") from None
    except Image.DecompressionBombError:
        raise InputError(f"{path}: the picture has too many pixels") from None
    except (OSError, SyntaxError, ValueError, EOFError) as error:
        cause = getattr(error, "strerror", None) or f"the file is damaged ({error})"
        raise InputError(f"{path}: {cause}") from None


def decode_page(path: Path, number: int) -> Picture:
    if (picture := next(islice(decode_file(path), number - 1, None), None)) is None:
        raise InputError(f"{path}: there is no page {number}")
    return picture


def decode_array(pixels: Array) -> Picture:
    """Accept grey, RGB or RGBA pixels: integers, booleans (true is white) or floats in 0..1."""
    if pixels.ndim == 3 and pixels.shape[2] == 1:
        pixels = pixels[:, :, 0]
    shaped = pixels.ndim == 2 or (pixels.ndim == 3 and pixels.shape[2] in (3, 4))
    if not shaped or not pixels.size or pixels.dtype.kind not in "biuf":
        raise InputError(f"array of {pixels.dtype}, shape {pixels.shape}: not grey, RGB or RGBA pixels")
    return Picture(_grey(Image.fromarray(_eight_bits(pixels))))


def _decode_picture(path: Path) -> Iterator[Picture]:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # Pillow warns of pictures smaller than an A0 scan
        opened = Image.open(path, formats=_PICTURE_FORMATS)
    with opened:
        for frame in ImageSequence.Iterator(opened) if opened.format == "TIFF" else [opened]:
            yield Picture(_grey(ImageOps.exif_transpose(frame)), dpi=_resolution(frame))


def _resolution(image: Image.Image) -> float | None:
    dpi = float(image.info.get("dpi", (0,))[0])
    return round(dpi, 1) if _SCREEN_DPI < dpi < 100_000 else None


def _eight_bits(pixels: Array) -> Array:
    if pixels.dtype == np.uint8:
        return pixels
    values = np.nan_to_num(pixels.astype(np.float32))
    white = 1 if values.max() <= 1 else 255 if values.max() <= 255 else 65535
    return np.clip(values * (255 / white), 0, 255).astype(np.uint8)


def _grey(image: Image.Image) -> Array:
    if image.mode.startswith(("I", "F")):
        return _eight_bits(np.asarray(image))
    if image.has_transparency_data:
        image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
    if image.mode in ("1", "L"):
        return np.asarray(image.convert("L"))
    # The darkest channel keeps yellow and cyan lines, which luminance would lose.
    bands = [np.asarray(band) for band in image.convert("RGB").split()]
    paper = [float(np.median(band[::8, ::8])) for band in bands]
    if max(paper) - min(paper) > _TINTED:
        bands = [
            _brightened(band, max(paper) / own)
            for band, own in zip(bands, paper, strict=True)
            if own > _DIM * max(paper)
        ]
    return reduce(np.minimum, bands)


def _brightened(band: Array, gain: float) -> Array:
    return np.minimum(np.arange(256) * gain, 255).astype(np.uint8)[band]
