"""Ways in which people save a sheet. Each writes a file, and gives the matrix from the sheet to it."""

import cv2
import numpy as np
from PIL import Image, ImageOps

SAME = np.eye(2, 3)


def _saved(change, kind, **options):
    def save(image, path):
        change(image).save(path, kind, **options)
        return SAME

    return save


def _as_it_is(image):
    return image


def _transparent(image):
    return Image.merge("LA", (Image.new("L", image.size), ImageOps.invert(image)))


def _coloured(ink, paper):
    return lambda image: ImageOps.colorize(image, ink, paper)


def _bilevel(image):
    """As a scanner does, against the paper's tone."""
    paper = np.median(image)
    return Image.fromarray(np.asarray(image) > 0.75 * paper)


def _heic(image, path):
    import pillow_heif

    pillow_heif.from_pillow(image).save(path, quality=60, enc_params={"preset": "ultrafast"})
    return SAME


def _exif(image, path):
    exif = Image.Exif()
    exif[0x0112] = 6
    image.rotate(90, expand=True).save(path, "JPEG", quality=90, exif=exif)
    return SAME


def _turned(degrees):
    def save(image, path):
        paper = (int(np.median(image)),) * len(image.getbands())
        image.rotate(degrees, Image.Resampling.BICUBIC, expand=True, fillcolor=paper).save(path, "TIFF")
        matrix = cv2.getRotationMatrix2D((0, 0), degrees, 1)
        matrix[:, 2] = -(np.array([(0, 0), (1, 0), (0, 1), (1, 1)]) * image.size @ matrix[:, :2].T).min(
            axis=0
        )
        return matrix

    return save


def _moved(image, path):
    back = (1, 0, -0.5, 0, 1, -0.5)
    moved = image.transform(
        image.size, Image.Transform.AFFINE, back, Image.Resampling.BICUBIC, fillcolor="white"
    )
    moved.save(path, "TIFF")
    return np.array([(1, 0, 0.5), (0, 1, 0.5)])


def _resized(factor_for):
    def save(image, path):
        factor = factor_for(max(image.size))
        image.resize([round(side * factor) for side in image.size], Image.Resampling.LANCZOS).save(
            path, "TIFF"
        )
        return SAME * factor

    return save


SAVINGS = {
    "clean": _saved(_as_it_is, "TIFF"),
    "grey": _saved(_as_it_is, "TIFF"),
    "transparent PNG": _saved(_transparent, "PNG", compress_level=1),
    "palette PNG": _saved(lambda image: image.convert("RGB").quantize(256), "PNG", compress_level=1),
    "16-bit TIFF": _saved(lambda image: Image.fromarray(np.asarray(image).astype(np.uint16) * 257), "TIFF"),
    "BMP": _saved(_as_it_is, "BMP"),
    "CMYK TIFF": _saved(lambda image: image.convert("CMYK"), "TIFF"),
    "white on black": _saved(ImageOps.invert, "TIFF"),
    "Group 4": _saved(_bilevel, "TIFF", compression="group4"),
    "WebP": _saved(_as_it_is, "WEBP", quality=80, method=0),
    "HEIC": _heic,
    "JPEG turned by EXIF": _exif,
    "scanned PDF": _saved(_as_it_is, "PDF", resolution=300, quality=85),
    "blueprint": _saved(_coloured((225, 235, 250), (25, 65, 140)), "TIFF"),
    "pale lines": _saved(_coloured((185, 185, 185), (250, 250, 250)), "TIFF"),
    "coloured lines": _saved(_coloured((60, 190, 200), (255, 252, 240)), "TIFF"),
    "moved by half a pixel": _moved,  # no way of saving: it shows what any resampling costs
    "sideways": _turned(90),
    "upside down": _turned(180),
    "3 degrees askew": _turned(3),
    "0.7 times": _resized(lambda side: 0.7),
    "1.4 times": _resized(lambda side: 1.4),
    "600 dpi": _resized(lambda side: min(max(7016 / side, 1), 3)),  # A4
    "100 dpi": _resized(lambda side: min(1654 / side, 1)),  # A3
}
IN_COLOUR = (
    "clean",
    "moved by half a pixel",
    "3 degrees askew",
    "0.7 times",
    "1.4 times",
)  # the others are of the grey
