"""Traces a part from the faces in a box. Their outlines are its strokes, and hatching and leaders are not."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace

import cv2
import numpy as np

from arsad.authoring.sketch import Shape, Sketch, shape_of_outline, simplified
from arsad.errors import ArsadError
from arsad.geometry import Array, Box, area, grown, runs
from arsad.sources.assembly.faces.faces import BLANK, OUTSIDE
from arsad.sources.assembly.faces.section import Section
from arsad.sources.assembly.parts.evidence import SheetEvidence, key_face
from arsad.symbols.match import KeyFace
from arsad.symbols.model import FILLS

_WITHIN = 0.85  # share of a face that must lie in the box
_MOST_FACES = 5
_LEAST_FACE, _MINOR = 0.05, 0.2  # of the largest
_ROD = 0.84  # how well a turned step fills its box
_BITTEN = 0.7  # of its hull
_DRAWN = 0.7  # of a side
_TOLERANCE = 0.07  # of a face's shorter side
# A drafter may hatch a narrow section, fill it, or cross-hatch it.
_LIKE_FILLS = {
    "hatched": "hatched or crossed or solid",
    "crossed": "crossed or hatched or solid",
    "solid": "solid or crossed",
}


def faces_in(section: Section, box: Box, slack: float) -> list[int]:
    """The largest first."""
    faces = section.faces
    x0, y0, x1, y1 = grown(box, slack)
    inside = faces.shares_in([np.array([(x0, y0), (x1, y0), (x1, y1), (x0, y1)])])
    found = np.flatnonzero((inside >= _WITHIN) & (faces.fills != OUTSIDE))
    found = found[np.argsort(-faces.areas[found])]
    return [int(face) for face in found if faces.areas[face] > max(_LEAST_FACE * faces.areas[found[0]], 12)]


def trace_part(section: Section, evidence: SheetEvidence, box: Box, stroke_width: float) -> Sketch:
    faces, fills = faces_in(section, box, stroke_width), section.faces.fills
    if not faces or section.faces.areas[faces].sum() < 0.04 * area(box):
        raise ArsadError("no closed face lies in that box; draw it round the whole part")
    uncut = [face for face in faces if fills[face] == BLANK]
    rods = [face for face in uncut if key_face(section, face).along_axes and section.fullness(face) > _ROD]
    if section.faces.areas[rods].sum() > 0.4 * section.faces.areas[faces].sum():
        faces = [*rods, *(face for face in uncut if face not in rods)]  # what is cut there is a neighbour
    key = key_face(section, faces[0])
    symmetry, origin, frame = _frame(section, faces, key)

    outlines = {}
    for face in faces:
        outline = (_evenly(section.contour(face)) - origin) @ frame.T
        low, high = outline[:, 1].min(), outline[:, 1].max()
        other_half = (symmetry == "ring" and low < 0) or (symmetry == "mirror" and high <= stroke_width)
        if not other_half and np.ptp(outline, axis=0).min() > stroke_width / 2:
            outlines[face] = outline
    areas, strokes = list[Shape](), list[Shape]()
    for face, outline in list(outlines.items())[:_MOST_FACES]:
        tolerance = max(0.6 * stroke_width, _TOLERANCE * np.ptp(outline, axis=0).min())
        shape = _plain(outline, tolerance, folded=symmetry == "mirror" and outline[:, 1].min() < stroke_width)
        minor = section.faces.areas[face] < _MINOR * section.faces.areas[faces[0]] and len(areas) > 1
        inked = _inked(shape, evidence, lambda points: points @ frame + origin)
        strokes += [replace(each, look="optional" * bool(minor)) for each in inked]
        fill = FILLS[fills[face]]
        areas.append(replace(shape, look="optional " * bool(minor) + _LIKE_FILLS.get(fill, fill)))
    if all(stroke.look for stroke in strokes):
        raise ArsadError("the faces in that box do not make up one part")
    return Sketch(strokes, areas, symmetry=symmetry, view=key.view)


def _frame(section: Section, faces: list[int], key: KeyFace) -> tuple[str, Array, Array]:
    """Its symmetry, and its origin and axes on the sheet."""
    if key.along_axes and key.fill == "blank":
        points = np.concatenate([section.contour(face) for face in faces])
        along = min(key.along_axes, key=lambda way: _lopsidedness(points - key.centre, way))
        return "mirror", key.centre, np.array([along, along[::-1] * (1, -1)])
    if key.to_axes:
        outward = -key.to_axes[0] / math.hypot(*key.to_axes[0])
        return "ring", key.centre + key.to_axes[0], np.array([outward[::-1] * (-1, 1), outward])
    return "none", key.centre, np.array([key.heading, key.heading[::-1] * (1, -1)])


def _lopsidedness(points: Array, way: Array) -> float:
    across = points @ (way[::-1] * (1, -1))
    return float(abs(across.max() + across.min()) - 0.01 * np.ptp(points @ way))


def _plain(outline: Array, tolerance: float, *, folded: bool) -> Shape:
    """Without the bites that balls, dots and arrowheads take out of it; `folded` makes it symmetrical."""
    points = np.vstack([outline, outline * (1, -1)]) if folded else outline
    hull = cv2.convexHull(points.astype(np.float32))[:, 0]
    bitten = cv2.contourArea(outline.astype(np.float32)) > _BITTEN * cv2.contourArea(hull)
    shape = shape_of_outline(_evenly(hull) if folded or bitten else outline, tolerance)
    if shape.form != "line" or not folded:
        return shape
    upper = hull[hull[:, 1] > 0]
    half = simplified(upper[np.argsort(upper[:, 0])], tolerance, closed=False)
    return Shape("line", np.vstack([half, half[::-1] * (1, -1), half[:1]]))


def _inked(shape: Shape, evidence: SheetEvidence, on_sheet: Callable[[Array], Array]) -> list[Shape]:
    """The shape itself, or those runs of its sides that are drawn."""
    if shape.radius:
        return [shape]
    (x0, y0), (x1, y1) = shape.extent
    corners = (
        np.array([(x0, y0), (x1, y0), (x1, y1), (x0, y1), (x0, y0)]) if shape.form == "box" else shape.points
    )
    ends = on_sheet(corners)
    probes = np.linspace(ends[:-1], ends[1:], 12)[1:-1]
    drawn = evidence.edges(probes, np.diff(ends, axis=0), np.array(False)).mean(axis=0) >= _DRAWN
    return (
        [shape] if drawn.all() else [Shape("line", corners[first : last + 1]) for first, last in runs(drawn)]
    )


def _evenly(corners: Array) -> Array:
    closed = np.vstack([corners, corners[:1]]).astype(float)
    reached = np.r_[0, np.cumsum(np.hypot(*np.diff(closed, axis=0).T))]
    steps = np.linspace(0, reached[-1], max(round(reached[-1]), 8), endpoint=False)
    return np.column_stack([np.interp(steps, reached, axis) for axis in closed.T])
