"""Pixels of any mode become grey, with dark lines on light paper."""

from __future__ import annotations

from collections.abc import Iterator
from functools import reduce

import cv2
import numpy as np
from PIL import Image, ImageOps

from arsad.geometry import Array

_TINTED = 40  # grey levels between the paper's channels; they are then brought level
_DIM = 0.4  # of the brightest channel: a darker one holds little but noise
_DARK_GROUND = 170
_WHITE = 235
_STRIP = 256  # rows
_COLOURED, _WHITE_PAPER = 0.0001, 0.15  # shares of the page


def eight_bits(pixels: Array) -> Array:
    if pixels.dtype == np.uint8:
        return pixels
    values = np.nan_to_num(pixels.astype(np.float32), copy=False)
    top = values.max()
    values *= 255 / next((white for white in (1, 255, 4095, 65535) if top <= white), top)
    return np.rint(np.clip(values, 0, 255, out=values), out=values).astype(np.uint8)


def to_grey(image: Image.Image) -> Array:
    if image.mode.startswith(("I", "F")):
        pixels = np.asarray(image)
        clear = image.info.get("transparency")
        image = Image.fromarray(
            eight_bits(pixels if clear is None else np.where(pixels == clear, 65535, pixels))
        )
    elif image.mode == "LAB":
        image = image.getchannel("L")
    elif image.has_transparency_data:
        image = _on_paper(image.convert("RGBA"))
    if (mode := "L" if image.mode in ("1", "L") else "RGB") != image.mode:
        image = image.convert(mode)
    if _is_negative(image):
        image = ImageOps.invert(image)
    if mode == "L":
        return np.asarray(image)
    # The darkest channel keeps yellow and cyan lines, which luminance would lose.
    rows = [np.asarray(image.crop((0, y, image.width, y + 1)))[:, ::8] for y in range(0, image.height, 8)]
    paper = np.median(np.concatenate(rows), axis=(0, 1)).tolist()
    tinted = max(paper) - min(paper) > _TINTED
    grey = np.empty(image.size[::-1], np.uint8)
    for top, strip in zip(range(0, image.height, _STRIP), _strips(image), strict=True):
        bands = (
            _brightened(band, max(paper) / own) if tinted else band
            for band, own in zip(cv2.split(strip), paper, strict=True)
            if not tinted or own > _DIM * max(paper)
        )
        grey[top : top + _STRIP] = reduce(np.minimum, bands)
    return grey


def _strips(image: Image.Image) -> Iterator[Array]:
    """A copy of a whole A0 sheet in colour would take as much memory as all else."""
    for top in range(0, image.height, _STRIP):
        yield np.asarray(image.crop((0, top, image.width, min(top + _STRIP, image.height))))


def colours_of(image: Image.Image) -> Array | None:
    """Its RGB pixels, if areas of colour lie on white paper; otherwise grey says all."""
    if image.mode not in ("P", "RGB", "RGBA", "CMYK"):
        return None
    sample = np.asarray(_on_paper(_sample(image).convert("RGBA")))
    darkest, brightest = (reduce(each, cv2.split(sample)) for each in (np.minimum, np.maximum))
    coloured = cv2.erode((brightest - darkest > _TINTED).view(np.uint8), np.ones((3, 3), np.uint8))
    if coloured.mean() < _COLOURED or (darkest > _WHITE).mean() < _WHITE_PAPER:
        return None
    return np.asarray(
        _on_paper(image.convert("RGBA")) if image.has_transparency_data else image.convert("RGB")
    )


def _on_paper(image: Image.Image) -> Image.Image:
    """White, unless all that shows is pale lines, which were meant for a dark screen."""
    sample = np.asarray(_sample(image))
    shown = sample[sample[..., 3] > 127][:, :3]
    pale = 0 < shown.size < sample.size / 4 and np.percentile(shown.min(axis=1), 2) > 215
    paper = Image.new("RGB", image.size, "black" if pale else "white")
    paper.paste(image, mask=image)
    return paper


def _is_negative(image: Image.Image) -> bool:
    """Whether the ground is dark, and thin marks stand out lighter than it, as on a blueprint."""
    grey = np.asarray(_sample(image).convert("L"))
    if (ground := float(np.median(grey))) > _DARK_GROUND:
        return False
    around = cv2.medianBlur(grey, 21)
    lighter, darker = (
        cv2.subtract(a, b).astype(np.float32) ** 2 for a, b in ((grey, around), (around, grey))
    )
    return bool(lighter.mean() > (2 if ground < 100 else 4) * darker.mean() + 1)


def _sample(image: Image.Image) -> Image.Image:
    step = max(1, max(image.size) // 900)
    return image.resize((-(-image.width // step), -(-image.height // step)), Image.Resampling.NEAREST)


def _brightened(band: Array, gain: float) -> Array:
    return np.minimum(np.arange(256) * gain, 255).astype(np.uint8)[band]
