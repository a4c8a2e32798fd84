"""The line work that a PDF's page draws, as the truth for its rendering."""

import ctypes
from collections import defaultdict

import numpy as np
import pypdfium2 as pdfium
from pypdfium2 import raw

_TOLERANCE = 0.25  # pixels: pieces are collinear, and touch, within this


def rendered(path, dpi):
    """Grey pixels; the straight pieces of its paths, as pairs of complex places; and its words' boxes."""
    with pdfium.PdfDocument(path) as document:
        page, scale = document[0], dpi / 72
        bitmap = page.render(scale=scale, grayscale=True)
        to_bitmap, far = bitmap.get_posconv(page).to_bitmap, 100_000
        origin = complex(*to_bitmap(0, 0))
        right, up = ((complex(*to_bitmap(*at)) - origin) / far for at in ((far, 0), (0, far)))
        pieces = [
            [origin + right * x + up * y for x, y in piece]
            for each in page.get_objects(filter=[raw.FPDF_PAGEOBJ_PATH], max_depth=8)
            for piece in _pieces(each)
        ]
        text = page.get_textpage()
        boxes = [text.get_rect(index) for index in range(text.count_rects())]
        words = [(origin + right * a + up * d, origin + right * c + up * b) for a, b, c, d in boxes]
        pieces = np.array(pieces)
        return bitmap.to_numpy().squeeze().copy(), pieces[abs(pieces[:, 1] - pieces[:, 0]) > 1e-3], words


def _pieces(path):
    fill, stroke = ctypes.c_int(), ctypes.c_int()
    raw.FPDFPath_GetDrawMode(path, fill, stroke)
    colour = [ctypes.c_uint() for _ in range(4)]
    (raw.FPDFPageObj_GetStrokeColor if stroke.value else raw.FPDFPageObj_GetFillColor)(path, *colour)
    if not (fill.value or stroke.value) or min(part.value for part in colour[:3]) > 250:
        return  # it leaves no ink
    matrix, holder = path.get_matrix(), path.container
    while holder is not None:
        matrix, holder = matrix.multiply(holder.get_matrix()), holder.container
    x, y, first, last = ctypes.c_float(), ctypes.c_float(), None, None
    for index in range(raw.FPDFPath_CountSegments(path)):
        segment = raw.FPDFPath_GetPathSegment(path, index)
        raw.FPDFPathSegment_GetPoint(segment, x, y)
        at, kind = matrix.on_point(x.value, y.value), raw.FPDFPathSegment_GetType(segment)
        if kind == raw.FPDF_SEGMENT_BEZIERTO:
            raise ValueError("only straight pieces are understood")
        if kind == raw.FPDF_SEGMENT_MOVETO:
            first = at
        else:
            yield last, at
        if raw.FPDFPathSegment_GetClose(segment):
            yield at, first
        last = at


def joined_count(pieces):
    """How many lines are left when those that are collinear, and touch or overlap, are joined."""
    ways = pieces[:, 1] - pieces[:, 0]
    degrees = np.rint(np.angle(ways, deg=True)) % 180
    count, by_angle = 0, defaultdict(list)
    for index in np.argsort(-abs(ways)):
        by_angle[degrees[index]].append(index)
    for indices in by_angle.values():
        left = pieces[indices]
        while len(left):
            local = (left - left[0, 0]) / (left[0, 1] - left[0, 0]) * abs(left[0, 1] - left[0, 0])
            inline = abs(local.imag).max(axis=1) < _TOLERANCE
            spans = np.sort(local.real[inline], axis=1)
            spans = spans[spans[:, 0].argsort()]
            count += 1 + int((spans[1:, 0] > np.maximum.accumulate(spans[:-1, 1]) + _TOLERANCE).sum())
            left = left[~inline]
    return count
