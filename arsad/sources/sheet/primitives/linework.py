"""The source that runs the generator-tester over a whole sheet.

A sheet has thousands of primitives, so they lie on the board as one hypothesis, the linework. A single line
or circle is posted when something comes to rest on it.
"""

from __future__ import annotations

import math

import cv2
import numpy as np

from arsad.engine.blackboard import Check
from arsad.engine.repertoire import posts
from arsad.geometry import Array
from arsad.imaging.thin import thin
from arsad.sources.sheet.hypotheses import Circle, Line, Linework, SheetScale
from arsad.sources.sheet.primitives.arcs import MIN_CIRCLE_COVERAGE, Arc, find_arcs
from arsad.sources.sheet.primitives.lines import MIN_COVERAGE, coverage_of, find_lines
from arsad.sources.sheet.primitives.pieces import find_pieces, with_lines
from arsad.sources.sheet.workspace import Workspace

_WOBBLE = 0.4  # thin stroke widths by which a straight stroke's skeleton may stray
_PIXEL_WOBBLE = 1.5  # and what the pixel grid alone causes
_WIDEST_STROKE = 3  # thick stroke widths; anything wider is a solid area
_SHORTEST_GIVEN = 4  # text heights; shorter lines of a PDF may be strokes of letters
_SMALLEST_ARC = 0.5  # radius, in text heights; below it lie the curves of letters


@posts(Linework)
def find_primitives(work: Workspace, scale: SheetScale) -> None:
    _post_linework(work, scale, work.ink.mask, np.empty((0, 2, 2)))


@posts(Linework)
def take_pdf_lines(work: Workspace, scale: SheetScale) -> None:
    """Those that lie wholly on ink are taken as they are, and only the rest of the ink is thinned."""
    ink, rest = work.ink, work.ink.mask.copy()
    given = np.empty((0, 5)) if work.picture.live_lines is None else work.picture.live_lines
    ends, widths = ink.placed(given[:, :4].reshape(-1, 2, 2) + 0.5) - 0.5, given[:, 4] * ink.zoom
    lengths = np.hypot(*(ends[:, 1] - ends[:, 0]).T)
    long = lengths > _SHORTEST_GIVEN * scale.units.text_height
    shown = np.flatnonzero(long & (coverage_of(ends, ink.mask) == 1) & (widths < 2 * scale.units.thick))
    words, taken = np.reshape([each.box for each in work.live_words], (-1, 4)), []
    for index in shown[np.argsort(-lengths[shown])]:
        low, high = ends[index].min(axis=0), ends[index].max(axis=0)
        strikes = (high - low).min() < 1 and ((words[:, :2] < high) & (words[:, 2:] > low)).all(axis=1).any()
        # Many are drawn twice; and one that strikes out a row would pass for a rule of its table.
        if not strikes and coverage_of(ends[[index]], rest) > 0.5:
            taken.append(index)
            first, last = np.rint(ends[index] * 16).astype(int).tolist()
            cv2.line(rest, first, last, (0,), round(widths[index]) + 2, shift=4)
    crossing = np.ones((round(widths[taken].max(initial=0)) + 5 | 1,) * 2, np.uint8)
    _post_linework(work, scale, cv2.morphologyEx(rest, cv2.MORPH_CLOSE, crossing) & ink.mask, ends[taken])


def _post_linework(work: Workspace, scale: SheetScale, unknown: Array, given: Array) -> None:
    mask, units = work.ink.mask, scale.units
    tolerance = max(_PIXEL_WOBBLE, _WOBBLE * units.thin)
    widest = _WIDEST_STROKE * units.thick + 4
    skeleton = thin(unknown, max_width=widest)
    found_pieces = find_pieces(skeleton, tolerance=tolerance)
    pieces = with_lines(found_pieces, given)
    cv2.polylines(skeleton, list(np.rint(given).astype(np.int32)), False, (1,))
    lines = find_lines(pieces, mask, tolerance=tolerance, max_gap=widest)
    arcs = find_arcs(
        found_pieces, skeleton, tolerance=tolerance, min_radius=_SMALLEST_ARC * units.text_height
    )
    circles = sum(arc.is_circle for arc in arcs)
    found = Linework(
        lines=len(lines.ends),
        arcs=len(arcs) - circles,
        circles=circles,
        straight=lines,
        curved=arcs,
        skeleton=skeleton,
        pieces=pieces,
    )
    says = f"{found.lines} lines, {found.arcs} arcs and {circles} circles"
    work.board.post(found, says + f"; {len(given)} are the PDF's own" * bool(len(given)), rests_on=[scale])


def post_line(work: Workspace, index: int) -> Line:
    ends, coverage = work.lines.ends[index], float(work.lines.coverage[index])
    dx, dy = ends[1] - ends[0]
    angle = round(math.degrees(math.atan2(-dy, dx))) % 180
    return work.board.post(
        Line(),
        f"a line {math.hypot(dx, dy) / work.ink.zoom:.0f} px long at {angle}°",
        rests_on=[work.latest(Linework)],
        grade=coverage,
        path=ends,
        checks=[Check("share on ink", coverage, ">=", MIN_COVERAGE)],
        key=int(index),
    )


def post_circle(work: Workspace, circle: Arc) -> Circle:
    angles = np.linspace(0, 2 * math.pi, 25)
    return work.board.post(
        Circle(),
        f"a circle of radius {circle.radius / work.ink.zoom:.0f} px",
        rests_on=[work.latest(Linework)],
        grade=circle.coverage,
        path=np.column_stack([np.cos(angles), np.sin(angles)]) * circle.radius + circle.centre,
        checks=[Check("share on ink", circle.coverage, ">=", MIN_CIRCLE_COVERAGE)],
        key=circle,
    )
