"""Draws a mark, for its own test cases and its picture."""

from __future__ import annotations

import cv2
import numpy as np

from arsad.geometry import Array, Box, bounds, grown
from arsad.symbols.figure import turning
from arsad.symbols.mark_plan import own_strokes
from arsad.symbols.model import Case, Form

TEXT_HEIGHT, PEN = 40, 3  # pixels


def draw_mark(form: Form, case: Case = Case()) -> tuple[Array, Box]:  # noqa: B008 - it is frozen
    """Grey pixels, and the mark's box on them. It has its usual size beside lettering of `TEXT_HEIGHT`."""
    lengths = np.array(case.lengths_of(form)) * form.size[0] * TEXT_HEIGHT * case.scale
    matrix = np.diag([1, -1]) @ turning(case.turn, case.mirrored)
    strokes = [each for each in form.strokes if not each.optional]
    corners = np.concatenate([each.points @ lengths @ matrix for each in strokes])
    corner = corners.min(axis=0) - TEXT_HEIGHT
    grey = np.full((corners.max(axis=0) - corner + TEXT_HEIGHT).astype(int)[::-1], 255, np.uint8)
    for stroke in strokes:
        outline = [np.rint(16 * (stroke.points @ lengths @ matrix - corner)).astype(np.int32)]
        cv2.polylines(grey, outline, False, (0,), PEN - 1, cv2.LINE_AA, 4)
        if stroke.look in ("filled", "fillable", "arrow"):
            cv2.fillPoly(grey, outline, (0,), cv2.LINE_AA, 4)
    for label in (each for each in form.labels if not each.optional):
        text, size = label.text.replace("?", "A"), float(label.height @ lengths) / 24
        (width, height), _ = cv2.getTextSize(text, cv2.FONT_HERSHEY_SIMPLEX, size, 2)
        at = np.rint(label.centre @ lengths @ matrix - corner + (-width / 2, height / 2)).astype(int)
        cv2.putText(grey, text, at.tolist(), cv2.FONT_HERSHEY_SIMPLEX, size, (0,), 2, cv2.LINE_AA)
    own = np.concatenate([each.points @ lengths @ matrix - corner for each in own_strokes(form)])
    return grey, grown(bounds(own), PEN)
