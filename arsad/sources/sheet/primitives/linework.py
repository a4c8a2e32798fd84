"""The source that runs the generator-tester over a whole sheet.

A sheet has thousands of primitives, so they lie on the board as one hypothesis, the linework. A single line
or circle is posted when something comes to rest on it.
"""

from __future__ import annotations

import math

import numpy as np

from arsad.engine.blackboard import Check
from arsad.engine.repertoire import posts
from arsad.imaging.thin import thin
from arsad.sources.sheet.hypotheses import Circle, Line, Linework, SheetScale
from arsad.sources.sheet.primitives.arcs import MIN_CIRCLE_COVERAGE, Arc, find_arcs
from arsad.sources.sheet.primitives.lines import MIN_COVERAGE, find_lines
from arsad.sources.sheet.primitives.pieces import find_pieces
from arsad.sources.sheet.workspace import Workspace

_WOBBLE = 0.4  # thin stroke widths by which a straight stroke's skeleton may stray
_PIXEL_WOBBLE = 1.5  # and what the pixel grid alone causes
_WIDEST_STROKE = 3  # thick stroke widths; anything wider is a solid area
_SMALLEST_ARC = 0.5  # radius, in text heights; below it lie the curves of letters


@posts(Linework)
def find_primitives(work: Workspace, scale: SheetScale) -> None:
    mask, units = work.ink.mask, scale.units
    tolerance = max(_PIXEL_WOBBLE, _WOBBLE * units.thin)
    widest = _WIDEST_STROKE * units.thick + 4
    skeleton = thin(mask, max_width=widest)
    pieces = find_pieces(skeleton, tolerance=tolerance)
    lines = find_lines(pieces, mask, tolerance=tolerance, max_gap=widest)
    arcs = find_arcs(pieces, skeleton, tolerance=tolerance, min_radius=_SMALLEST_ARC * units.text_height)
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
    work.board.post(found, f"{found.lines} lines, {found.arcs} arcs and {circles} circles", rests_on=[scale])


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
