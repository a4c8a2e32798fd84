"""The files that are taken from a folder. One that is named outright is known by its content alone."""

SUFFIXES = {
    ".png",
    ".jpg",
    ".jpeg",
    ".jfif",
    ".tif",
    ".tiff",
    ".webp",
    ".bmp",
    ".gif",
    ".heic",
    ".heif",
    ".pdf",
}
KINDS = "PNG, JPEG, TIFF, WebP, BMP, GIF, HEIC or PDF"
