"""Traces a part from the faces in a box. Their outlines are its strokes, and hatching and leaders are not."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace

import cv2
import numpy as np

from arsad.authoring.sketch import Shape, Sketch, shape_of_outline, simplified
from arsad.errors import ArsadError
from arsad.geometry import Array, Box, area, grown, point, runs
from arsad.sources.assembly.faces.faces import BLANK, OUTSIDE
from arsad.sources.assembly.faces.hypotheses import Views
from arsad.sources.assembly.faces.section import Section
from arsad.sources.assembly.leaders.hypotheses import Leader
from arsad.sources.assembly.parts.evidence import SheetEvidence, key_face
from arsad.sources.assembly.parts.identities import evidence_of
from arsad.sources.sheet.workspace import Workspace
from arsad.symbols.match import KeyFace
from arsad.symbols.model import FILLS

_WITHIN = 0.85  # share of a face that must lie in the box
_MOST_DETAILS = 6  # lines within its faces
_LEAST_FACE, _MINOR = 0.02, 0.2  # of the largest
_ROD = 0.84  # how well a turned step fills its box
_BITTEN = 0.7  # of its hull
_DRAWN = 0.7  # of a side
_TOLERANCE = 0.03  # of a face's shorter side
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


def trace_part(work: Workspace, box: Box, most_faces: int) -> Sketch:
    """Small faces, notches and lines within a face are traced as optional strokes."""
    section, evidence, stroke_width = work.latest(Views).section, evidence_of(work), work.scale.thick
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

    def is_drawn(ends: Array) -> bool:
        """In both halves, if it has two: a leader or a blot is in one only."""
        halves = [ends] if symmetry == "none" else [ends, ends * (1, -1)]
        return all(_drawn_sides(each @ frame + origin, evidence).all() for each in halves)

    areas, strokes, lines = list[Shape](), list[Shape](), (_free_lines(work, box) - origin) @ frame.T
    for face, outline in list(outlines.items())[:most_faces]:
        tolerance = max(0.6 * stroke_width, _TOLERANCE * np.ptp(outline, axis=0).min())
        shape = _plain(outline, tolerance, folded=symmetry == "mirror" and outline[:, 1].min() < stroke_width)
        minor = section.faces.areas[face] < _MINOR * section.faces.areas[faces[0]] and len(areas) > 1
        inked = _inked(shape, evidence, lambda points: points @ frame + origin)
        strokes += [replace(each, look="optional", note="small_face") if minor else each for each in inked]
        if not minor:
            details = [*_notches(outline, tolerance), *_lines_within(outline, lines, stroke_width)]
            upper = (e for e in details if symmetry != "mirror" or e.points[:, 1].max() > stroke_width)
            strokes += [each for each in upper if is_drawn(each.points)][:_MOST_DETAILS]
        fill = FILLS[fills[face]]
        areas.append(replace(shape, look="optional " * bool(minor) + _LIKE_FILLS.get(fill, fill)))
    if all(stroke.look for stroke in strokes):
        raise ArsadError("the faces in that box do not make up one part")
    return Sketch(strokes, areas, symmetry=symmetry, view=key.view)


def _free_lines(work: Workspace, box: Box) -> Array:
    """The straight lines in a box that are no leaders, the longest first."""
    lines = work.lines.ends[work.lines.reaching(box)].reshape(-1, 2, 2)
    for leader in work.board.accepted(Leader):
        path = np.vstack([leader.path, leader.path[::-1]]).astype(np.float32)
        away = [max(abs(cv2.pointPolygonTest(path, point(end), True)) for end in each) for each in lines]
        lines = lines[np.array(away) > work.scale.thick]
    return lines[np.argsort(-np.hypot(*(lines[:, 1] - lines[:, 0]).T))]


def _notches(outline: Array, tolerance: float) -> list[Shape]:
    """Where a face that is traced as its hull leaves that."""
    if not _is_about_convex(outline):
        return []
    hull, corners = cv2.convexHull(outline.astype(np.float32)), simplified(outline, tolerance, closed=True)
    corners = np.vstack([corners, corners[:1]])
    depths = np.array([cv2.pointPolygonTest(hull, point(e), True) for e in (corners[1:] + corners[:-1]) / 2])
    return [
        Shape("line", corners[first : last + 1], look="optional", note="notch")
        for first, last in runs(depths > 0.8 * tolerance)
        if depths[first:last].max() > 2 * tolerance
    ]


def _lines_within(outline: Array, lines: Array, stroke_width: float) -> list[Shape]:
    """Those that start from a face's edge or stand well inside it, such as a thread or a cross."""
    rim, found = outline.astype(np.float32), []
    hull = cv2.convexHull(rim) if _is_about_convex(outline) else rim
    for ends in lines:
        a, b, middle = (cv2.pointPolygonTest(hull, point(e), True) for e in (*ends, ends.mean(axis=0)))
        long = math.dist(*ends) > max(3 * stroke_width, 0.3 * np.ptp(outline, axis=0).min())
        if long and min(a, b) > -1.5 * stroke_width and middle > 0.9 * stroke_width:
            found.append(Shape("line", ends, look="optional", note="inner_line"))
    return found


def _is_about_convex(outline: Array) -> bool:
    points = outline.astype(np.float32)
    return cv2.contourArea(points) > _BITTEN * cv2.contourArea(cv2.convexHull(points))


def _drawn_sides(corners: Array, evidence: SheetEvidence) -> Array:
    probes = np.linspace(corners[:-1], corners[1:], 12)[1:-1]
    return evidence.edges(probes, np.diff(corners, axis=0), np.array(False)).mean(axis=0) >= _DRAWN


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
    shape = shape_of_outline(_evenly(hull) if folded or _is_about_convex(outline) else outline, tolerance)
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
    drawn = _drawn_sides(on_sheet(corners), evidence)
    return (
        [shape] if drawn.all() else [Shape("line", corners[first : last + 1]) for first, last in runs(drawn)]
    )


def _evenly(corners: Array) -> Array:
    closed = np.vstack([corners, corners[:1]]).astype(float)
    reached = np.r_[0, np.cumsum(np.hypot(*np.diff(closed, axis=0).T))]
    steps = np.linspace(0, reached[-1], max(round(reached[-1]), 8), endpoint=False)
    return np.column_stack([np.interp(steps, reached, axis) for axis in closed.T])
