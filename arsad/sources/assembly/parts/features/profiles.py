"""The proportions of a turned part: a ring by its section, a rod by its steps along the axis."""

from __future__ import annotations

import cv2
import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import sample
from arsad.sources.assembly.faces.axes import Axis
from arsad.sources.assembly.faces.faces import BLANK, CROSSED, HATCHED, OUTSIDE, row_of
from arsad.sources.assembly.faces.hypotheses import CentreLine, Views
from arsad.sources.assembly.faces.section import Extent, Section, post_axis
from arsad.sources.assembly.faces.steps import overlap_along, steps
from arsad.sources.assembly.parts.features.hypotheses import Ring, Rod
from arsad.sources.assembly.parts.features.texture import fill_of
from arsad.sources.assembly.parts.hypotheses import Piece
from arsad.sources.sheet.workspace import Workspace

_MAX_STEPS = 24
_ROOT = (0.66, 0.9)  # of the radius: where the root of a thread is drawn


@posts(CentreLine, Ring, Rod)
def measure_profile(work: Workspace, piece: Piece) -> None:
    section: Section = work.latest(Views).section
    face = piece.face.index
    through = section.rod_axes(face)
    if through:
        _post_rod(work, section, piece, through[0])
    if not through or section.faces.fills[face] != BLANK or section.twins(face):
        _post_ring(work, section, piece)


def _post_ring(work: Workspace, section: Section, piece: Piece) -> None:
    faces, face = section.faces, piece.face.index
    view, twins = section.view_size(face), [axis for axis, _ in section.twins(face)]
    centre = faces.boxes[face].reshape(2, 2).mean(axis=0)
    axis = (
        min(twins, key=lambda a: (a.gaps < 2, abs(a.local(centre)[1])))
        if twins
        else section.axis_beside(face)
    )
    sides = sorted(cv2.minAreaRect(section.contour(face))[1])
    if axis is None:
        extent = Extent(0, sides[0] + 1, view, view + sides[1] + 1)
    else:
        extent = section.extent(face, axis)
    wall, around = extent.radius - extent.bore, row_of(faces.borders, face)
    around /= max(around.sum(), 1)
    cut = np.isin(faces.fills, (HATCHED, CROSSED))
    work.board.post(
        Ring(
            part=piece.part,
            fill=fill_of(work, section, face),
            fullness=piece.face.fullness,
            twin=bool(twins),
            width=sides[0] / view,
            slenderness=max(sides) / max(min(sides), 1),
            has_axis=axis is not None,
            length=extent.length / view,
            wall=wall / view,
            bore=extent.bore / view,
            thickness=2 * faces.areas[face] / max(cv2.arcLength(section.contour(face), True), 1) / view,
            embedded=around[cut].sum(),
        ),
        f"a section {extent.length / work.ink.zoom:.0f} px long and {wall / work.ink.zoom:.0f} px high",
        rests_on=[piece, *([post_axis(work, axis)] if axis else [])],
        grade=0.5,
        box=piece.box,
    )


def _post_rod(work: Workspace, section: Section, piece: Piece, axis: Axis) -> None:
    faces, face, thick = section.faces, piece.face.index, work.scale.thick
    others = {p.face.index for p in work.board.accepted(Piece) if p.part is not piece.part}
    run = [face]
    for here in run:
        for about, other in steps(section, here, {*run, *others}, others):
            widening = section.extent(other, axis).radius / max(section.extent(here, axis).radius, 1)
            plain = overlap_along(section, axis, here, other) < 1.5 * thick and section.fullness(other) > 0.7
            if about.in_line_with(axis) and plain and 0.4 < widening < 2.3 and len(run) < _MAX_STEPS:
                run.append(other)
    extents = [section.extent(each, axis) for each in run]
    start, stop = min(each.start for each in extents), max(each.stop for each in extents)
    along = np.linspace(start, stop, 62)[1:-1]
    radii = np.max([each.radius * ((along >= each.start) & (along <= each.stop)) for each in extents], axis=0)
    if faces.fills[face] != BLANK:  # a cut rod is one face, with all its steps
        out = np.arange(extents[0].radius + 1)
        radii = (faces.at(*axis.place(along[:, None], out)) == face).sum(axis=1).astype(float)
    radius, view = max(float(np.median(radii[radii > 0])) if radii.any() else 0, 1), section.view_size(face)
    beside = faces.fills[faces.at(*axis.place(along, np.outer([1, -1], radii + 1.5 * thick + 2)))]
    roots = np.linspace(*_ROOT, 12)[:, None, None] * np.outer([1, -1], radii)
    inked = sample(work.ink.mask, *axis.place(along + 0 * roots, roots)).astype(bool)
    threaded = (inked & (np.abs(roots) < radii - 0.9 * thick)).all(axis=1).mean(axis=1).max()
    work.board.post(
        Rod(
            part=piece.part,
            fill=piece.face.fill,
            fullness=piece.face.fullness,
            chain_axis=axis.gaps > 1,
            head=max(radii[2], radii[-3]) / radius,
            length=(stop - start) / view,
            diameter=2 * radius / view,
            steps=len(run),
            own_length=extents[0].length / view,
            own_diameter=2 * extents[0].radius / view,
            held=float(np.mean(np.all((beside != BLANK) & (beside != OUTSIDE), axis=0))),
            threaded=threaded if faces.fills[face] == BLANK else 0.0,
        ),
        f"a rod {(stop - start) / work.ink.zoom:.0f} px long and {2 * radius / work.ink.zoom:.0f} px thick",
        rests_on=[piece, post_axis(work, axis)],
        grade=0.5,
        path=axis.place(np.array([start, stop]), 0).T,
    )
