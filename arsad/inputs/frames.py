"""The pages of a picture file as a viewer shows them: upright, with square pixels, and without thumbnails."""

from __future__ import annotations

from PIL import ExifTags, Image, ImageOps

SCREEN_DPI = 97  # screens write 72 or 96, whatever the size of the sheet
_TAG = ExifTags.Base
_REDUCED_OR_MASK = 0b101  # of a TIFF's NewSubfileType
_THUMBNAIL = 320  # pixels


def page_frames(image: Image.Image) -> list[int]:
    """Only a TIFF has several."""
    frames = []
    for number in range(getattr(image, "n_frames", 1) if image.format == "TIFF" else 0):
        image.seek(number)
        tags = getattr(image, "tag_v2", {})
        marked = tags.get(_TAG.NewSubfileType, 0) & _REDUCED_OR_MASK or tags.get(_TAG.SubfileType) == 2
        frames.append((number, max(image.size), marked))
    largest = max((side for _, side, _ in frames), default=0)
    pages = [n for n, side, marked in frames if not marked and side > min(_THUMBNAIL, largest / 4)]
    return pages or [next((number for number, side, _ in frames if side == largest), 0)]


def stretch_of(image: Image.Image) -> tuple[float, float]:
    """By how much its stored rows and columns must grow for its pixels to be square."""
    keys = ("dpi", "resolution", "jfif_density", "aspect")
    across, down = map(float, next((image.info[key] for key in keys if key in image.info), (1, 1)))
    if not (min(across, down) > 0 and 1.03 < max(across, down) / min(across, down) < 5):
        return 1, 1
    return max(across, down) / across, max(across, down) / down


def as_shown(image: Image.Image) -> tuple[Image.Image, float | None]:
    """And its dots per inch, if those are a scale. A camera's are not."""
    exif, stretch = image.getexif(), stretch_of(image)
    exposure = {**exif, **exif.get_ifd(ExifTags.IFD.Exif)}.keys() & {
        _TAG.FNumber,
        _TAG.FocalLength,
        _TAG.ExposureTime,
    }
    dpi = max(map(float, image.info.get("dpi", (0,))))
    if exif.get(_TAG.Orientation) in (5, 6, 7, 8):
        stretch = stretch[::-1]
    image.load()
    turned = image.getexif().get(_TAG.Orientation, 1) != 1
    upright = ImageOps.exif_transpose(image) if turned else image  # which always makes a copy
    if stretch != (1, 1):
        size = round(upright.width * stretch[0]), round(upright.height * stretch[1])
        smooth = {"1": "L", "P": "RGBA"}.get(upright.mode, "I" if upright.mode[0] == "I" else upright.mode)
        upright = upright.convert(smooth).resize(size, Image.Resampling.BILINEAR)
    return upright, round(dpi, 1) if SCREEN_DPI < dpi < 100_000 and not exposure else None
