"""Features of a part's region, for rules that know a part by them: proportions, cut wires, rollers, teeth."""

from __future__ import annotations

import math

import cv2
import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import centre, longer_side, sample, unit
from arsad.sources.assembly.faces.axes import Axis
from arsad.sources.assembly.faces.faces import BLANK, HATCHED
from arsad.sources.assembly.faces.hypotheses import CentreLine, Views
from arsad.sources.assembly.faces.planes import LINES
from arsad.sources.assembly.faces.section import Extent, Section
from arsad.sources.assembly.faces.views import post_axis
from arsad.sources.assembly.parts.elements import ROUND, pitch_line_of, races_of, tilt_of
from arsad.sources.assembly.parts.feature_hypotheses import Coil, Ring, Rod, Roller, Tooth
from arsad.sources.assembly.parts.hypotheses import Region
from arsad.sources.assembly.parts.pairs import copies
from arsad.sources.assembly.parts.pointing import leaders_of
from arsad.sources.sheet.workspace import Workspace
from arsad.symbols.model import FILLS

_STATIONS = 60
_FEWEST_WIRES = 3


@posts(Rod, Ring, Coil, Roller, Tooth, CentreLine)
def measure_features(work: Workspace, region: Region) -> None:
    section = work.latest(Views).section
    face = region.own_faces[0]  # the first that it was given, which is one that its leader points at
    axis = section.rod_axis(face)
    if axis:
        _post_rod(work, section, region, axis)
    if not axis or section.faces.fills[face] != BLANK:
        _post_ring(work, section, region)
    _post_coil(work, section, region)
    _post_roller(work, section, region)
    _post_tooth(work, section, region)


def _post_ring(work: Workspace, section: Section, region: Region) -> None:
    faces, face = section.faces, region.own_faces[0]
    view, twins = section.view_size(face), [axis for axis, _ in section.twins(face)]
    axis = min(twins, key=lambda each: (not each.drawn, section.extent(face, each).bore), default=None)
    axis = axis or section.axis_beside(face)
    short, long = sorted(cv2.minAreaRect(section.contour(face))[1])
    extent = section.extent(face, axis) if axis else Extent(0, short + 1, view, view + long + 1)
    wall = extent.radius - extent.bore
    ring = Ring(
        part=region.part,
        fill=FILLS[faces.fills[face]],
        twin=bool(twins),
        embedded=faces.surroundings[face, HATCHED:].sum(),
        length=extent.length / view,
        wall=wall / view,
        bore=extent.bore / view,
        fullness=section.fullness(face),
        width=short / view,
        slenderness=long / max(short, 1),
        thickness=2 * faces.areas[face] / max(cv2.arcLength(section.contour(face), True), 1) / view,
        has_axis=axis is not None,
    )
    says = f"a section {extent.length / work.ink.zoom:.0f} px long and {wall / work.ink.zoom:.0f} px high"
    grounds = [region, *([post_axis(work, axis)] if axis else [])]
    work.board.post(ring, says, rests_on=grounds, grade=0.5, box=faces.box(face))


def _post_rod(work: Workspace, section: Section, region: Region, axis: Axis) -> None:
    faces, face = section.faces, region.own_faces[0]
    extents = {each: section.extent(each, axis) for each in region.own_faces}
    steps = [each for each in extents if each == face or extents[each].bore < 3 / faces.zoom]
    start, stop = min(extents[each].start for each in steps), max(extents[each].stop for each in steps)
    along = np.linspace(start, stop, _STATIONS + 2)[1:-1]
    out = np.linspace(0, max(each.radius for each in map(extents.__getitem__, steps)), 40)
    inside = np.logical_or(
        *(np.isin(faces.at(*axis.place(along[:, None], way * out)), region.own_faces) for way in (1, -1))
    )
    radii = (inside * out).max(axis=1)
    radius, view = max(float(np.median(radii[radii > 0])) if radii.any() else 0, 1), section.view_size(face)
    flanks = axis.place(along, np.outer([1, -1], radii + 3 / faces.zoom))
    thread = section.sight.lines[..., LINES.index("thread")]
    rod = Rod(
        part=region.part,
        fill=FILLS[faces.fills[face]],
        steps=len(steps),
        head=max(radii[2], radii[-3]) / radius,
        threaded=float((sample(thread, *(flanks * faces.zoom / 2)).max(axis=0) > 0.5).mean()),
        held=float((faces.fills[faces.at(*flanks)] > BLANK).all(axis=0).mean()),
        length=(stop - start) / view,
        diameter=2 * radius / view,
        own_length=extents[face].length / view,
        own_diameter=2 * extents[face].radius / view,
        fullness=section.fullness(face),
        chain_axis=axis.drawn,
    )
    says = f"a rod {(stop - start) / work.ink.zoom:.0f} px long and {2 * radius / work.ink.zoom:.0f} px thick"
    ends = axis.place(np.array([start, stop]), 0).T
    work.board.post(rod, says, rests_on=[region, post_axis(work, axis)], grade=0.5, path=ends)


def _post_coil(work: Workspace, section: Section, region: Region) -> None:
    faces = section.faces
    wires = [face for face in region.own_faces if section.roundness(face) > ROUND]
    if len(wires) < _FEWEST_WIRES:
        return
    middles = (faces.boxes[wires, :2] + faces.boxes[wires, 2:]) / 2
    width = float(np.sqrt(np.median(faces.areas[wires]) * 4 / math.pi))
    # Of all lines through two of them, the one with most wires on it is a row.
    ways = (unit(other - middles[0]) for other in middles[1:])
    row = max(
        (np.abs((middles - middles[0]) @ (way[::-1] * (1, -1))) < width / 2 for way in ways),
        key=np.count_nonzero,
    )
    coil = Coil(
        part=region.part,
        turns=int(row.sum()),
        opposite=int((~row).sum()),
        roundness=float(np.mean([section.roundness(face) for face in wires])),
        likeness=float(copies(faces, wires[0], np.array(wires)).mean()),
        on_axis=bool(section.axis_beside(wires[0]) and not row.all()),
        wire=width / work.scale.text_height,
    )
    says = f"a row of {coil.turns} round sections" + f" facing {coil.opposite} more" * bool(coil.opposite)
    work.board.post(coil, says, rests_on=[region], grade=0.5, box=region.box)


def _post_roller(work: Workspace, section: Section, region: Region) -> None:
    faces = section.faces
    elements = {face: races for face in region.own_faces if (races := races_of(section, face))}
    if not (
        elements := {face: races for face, races in elements.items() if set(races) & set(region.own_faces)}
    ):
        return
    face = next(iter(elements))
    round_ = section.roundness(face) > ROUND
    tip = [leader.path[-1] for leader in leaders_of(work, region.part)][:1] or [centre(faces.box(face))]
    hull = cv2.convexHull(np.vstack([section.contour(each) for each in (face, *elements[face])]))
    roller = Roller(
        part=region.part,
        shape="round" if round_ else "square",
        races=len(set(elements[face]) & set(region.own_faces)),
        tilt=0.0 if round_ else tilt_of(section, face),
        copies=int(copies(faces, face, np.array(list(elements))).sum()) - 1,
        outside=-cv2.pointPolygonTest(hull, tip[0], True) / work.scale.thick,
        size=longer_side(faces.box(face)) / section.view_size(face),
    )
    says = f"a {roller.shape} element on {roller.races} race{'s' * (roller.races != 1)}"
    work.board.post(roller, says, rests_on=[region], grade=0.5, box=faces.box(face))


def _post_tooth(work: Workspace, section: Section, region: Region) -> None:
    faces = section.faces
    lines = ((face, pitch_line_of(section, face)) for face in region.own_faces)
    face, line = next((each for each in lines if each[1]), (0, None))
    if line is None:
        return
    extent, (wheel, _) = section.extent(face, line), section.twins(face)[0]
    depth = max(min(-extent.low, extent.high), 1)
    tooth = Tooth(
        part=region.part,
        cut=bool((faces.fills[region.own_faces] == HATCHED).any()),
        slanting=0.17 < abs(np.dot(wheel.heading, line.heading)) < 0.98,
        depth=depth / max(section.extent(face, wheel).radius, 1),
        width=extent.length / depth,
    )
    grounds = [region, post_axis(work, line)]
    work.board.post(
        tooth, "a centre line just inside the rim", rests_on=grounds, grade=0.5, box=faces.box(face)
    )
