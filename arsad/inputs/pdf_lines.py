"""The straight lines that a PDF page strokes. The pixels must still bear each one out."""

from __future__ import annotations

import ctypes
import math
from collections.abc import Iterator
from itertools import islice

import numpy as np
import pypdfium2 as pdfium
from pypdfium2 import raw

from arsad.geometry import Array

_DEEPEST = 8  # forms within forms
_MOST_PATHS, _MOST_SEGMENTS = 20_000, 5_000  # of a page; of a path. The rest are found in the pixels.
_SHORTEST = 40  # pixels: shorter ones are mostly pieces of curves and of letters
_FAR = 100_000  # PDFium rounds to whole pixels, so its conversion is measured over a long way


def live_lines(page: pdfium.PdfPage, bitmap: pdfium.PdfBitmap) -> Array:
    """A row for each: x and y of both ends, and its width, in pixels."""
    to_pixels = bitmap.get_posconv(page).to_bitmap
    origin, right, up = (np.array(to_pixels(*at), float) for at in ((0, 0), (_FAR, 0), (0, _FAR)))
    axes = np.array([right - origin, up - origin]) / _FAR
    paths = islice(page.get_objects([raw.FPDF_PAGEOBJ_PATH], max_depth=_DEEPEST), _MOST_PATHS)
    rows = np.reshape([each for path in paths for each in _strokes(path)], (-1, 5))
    ends = rows[:, :4].reshape(-1, 2, 2) @ axes + origin - 0.5
    lengths = np.hypot(*(ends[:, 1] - ends[:, 0]).T)
    kept = (lengths > _SHORTEST) & (np.abs(ends).max(axis=(1, 2)) < 2 * max(bitmap.width, bitmap.height))
    return np.column_stack([ends.reshape(-1, 4), rows[:, 4] * math.hypot(*axes[0])])[kept]


def matrix_on_page(drawn: pdfium.PdfObject) -> pdfium.PdfMatrix:
    """Its own, and those of the forms that it lies in."""
    matrix, form = drawn.get_matrix(), drawn.container
    while form is not None:
        matrix, form = matrix.multiply(form.get_matrix()), form.container
    return matrix


def _strokes(path: pdfium.PdfObject) -> Iterator[tuple[float, ...]]:
    fill, stroked, width, x, y = ctypes.c_int(), ctypes.c_int(), *(ctypes.c_float() for _ in range(3))
    raw.FPDFPath_GetDrawMode(path, fill, stroked)
    raw.FPDFPageObj_GetStrokeWidth(path, width)
    if not stroked.value or raw.FPDFPageObj_GetDashCount(path) > 0:
        return
    matrix = matrix_on_page(path)
    pen, last = width.value * math.hypot(matrix.a, matrix.b), None
    for index in range(min(raw.FPDFPath_CountSegments(path), _MOST_SEGMENTS)):
        segment = raw.FPDFPath_GetPathSegment(path, index)
        raw.FPDFPathSegment_GetPoint(segment, x, y)
        at = matrix.on_point(x.value, y.value)
        if last and raw.FPDFPathSegment_GetType(segment) == raw.FPDF_SEGMENT_LINETO:
            yield *last, *at, pen
        last = at
