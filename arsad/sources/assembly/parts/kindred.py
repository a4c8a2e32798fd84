"""Faces that may belong with one that a part already has. Rules take the best first, and so it grows."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from arsad.engine.blackboard import Hypothesis
from arsad.engine.repertoire import posts
from arsad.geometry import Array
from arsad.sources.assembly.faces.faces import (
    BLANK,
    CROSSED,
    FILLS,
    HATCHED,
    OUTSIDE,
    SAME_ANGLE,
    SOLID,
    Faces,
    row_of,
)
from arsad.sources.assembly.faces.hypotheses import CentreLine, Face, Views
from arsad.sources.assembly.faces.seams import broken_out, unparted
from arsad.sources.assembly.faces.section import Section, post_axis
from arsad.sources.assembly.faces.steps import ends_flush, flanks, overlap_along, steps
from arsad.sources.assembly.parts.hypotheses import Part, Piece, Sleeve, Why
from arsad.sources.assembly.parts.pieces import post_piece
from arsad.sources.sheet.workspace import Workspace

_SAME_PITCH = 0.14
_HAND_RULED = 2.4  # how unlike two hatchings of one part may be
_NEAREST_HATCHES = 5
_SAME_SIZE = 0.07
_MAX_COPIES = 12


@posts(CentreLine, Face, Piece)
def find_kindred_faces(work: Workspace, piece: Piece) -> None:
    """Faces that may belong with an accepted one: by symmetry, hatching, axis or shape."""
    section: Section = work.latest(Views).section
    faces, face, part = section.faces, piece.face.index, piece.part
    accepted = work.board.accepted(Piece)
    taken = {other.face.index for other in accepted}
    own = [other.face.index for other in accepted if other.part is part]

    def propose(other: int, why: Why, grade: float, *grounds: Hypothesis, **facts: Any) -> None:
        if other not in taken and faces.fills[other] != OUTSIDE:
            facts |= _compared(faces, face, other)
            facts["shared_outline"] = row_of(faces.outlines, other)[own].sum() / work.scale.text_height
            post_piece(work, part, other, why, grade, [piece, *grounds], **facts)

    for axis, other, overlap in section.images(face)[:3]:
        a, b = section.extent(face, axis), section.extent(other, axis)
        apart = np.abs([(a.bore - b.bore, a.radius - b.radius), (a.start - b.start, a.stop - b.stop)])
        level = apart.max(axis=1).min() < work.scale.thick and not section.twins(face)
        propose(other, "mirror", overlap, post_axis(work, axis), overlap=overlap, same_radii=level)
    for other in unparted(faces, face, work.scale):
        propose(other, "seam", 0.6)
    for other in broken_out(faces, face, work.scale):
        cut = other if faces.fills[other] == HATCHED else face
        propose(other, "break", 0.8, cut_size=math.sqrt(faces.areas[cut]) / work.scale.text_height)
    for axis, other in flanks(section, face, work.scale.thick):
        propose(other, "flank", 0.5, post_axis(work, axis))
    if faces.fills[face] in (HATCHED, CROSSED):
        alike = hatched_alike(faces, face)
        sharers = len({p.part for p in accepted if p.pointed and alike[p.face.index]} - {part})
        unlike, gaps = _unlikeness(faces, face), _gaps(faces, face)
        free = [other for other in np.flatnonzero(unlike < _HAND_RULED).tolist() if other not in taken]
        for other in sorted(free, key=lambda other: (not alike[other], gaps[other]))[:_NEAREST_HATCHES]:
            propose(other, "hatch", 0.74 - 0.09 * unlike[other], sharers=sharers)
    hiding = {p.face.index for p in accepted if p.part is not part and _hides_its_bore(work, p.part)}
    for axis, other in steps(section, face, taken, hiding):
        shape: dict[str, Any] = {
            "widening": section.extent(other, axis).radius / max(section.extent(face, axis).radius, 1),
            "wraps": overlap_along(section, axis, face, other) / work.scale.thick,
            "flush": ends_flush(section, axis, face, other, 2 * work.scale.thick, taken),
        }
        propose(other, "step", 0.5, post_axis(work, axis), **shape)
    if piece.pointed and faces.fills[face] in (BLANK, SOLID):
        neighbours = row_of(faces.borders, face)
        for other in np.flatnonzero((neighbours > 0) & (faces.fills == HATCHED)).tolist():
            alike = hatched_alike(faces, other)
            alike[other] = True
            share = (neighbours[alike].sum() + neighbours[other]) / 2 / neighbours.sum()
            propose(
                other,
                "behind",
                0.35 + 0.7 * share,
                walls=np.count_nonzero(neighbours[alike] > 0.1 * neighbours.sum()),
            )
    if piece.pointed and faces.fills[face] == BLANK and not np.any(faces.fills[own] == HATCHED):
        free = faces.areas * (faces.fills == HATCHED) * (faces.views == faces.views[face])
        free[list(taken)] = 0
        if free.any():
            propose(int(free.argmax()), "body", 0.47)
    if piece.why != "copy" and (faces.fills[face] != BLANK or piece.why in ("dot", "beyond", "symbol")):
        for other in _same_shape(faces, face):
            propose(other, "copy", 0.5)


def _hides_its_bore(work: Workspace, part: Part) -> bool:
    return any(sleeve.part is part for sleeve in work.board.standing(Sleeve))


def _gaps(faces: Faces, face: int) -> Array:
    box = faces.boxes[face]
    return np.hypot(*np.maximum(np.maximum(faces.boxes[:, :2] - box[2:], box[:2] - faces.boxes[:, 2:]), 0).T)


def _unlikeness(faces: Faces, face: int) -> Array:
    """How far each face's hatching is from this one's: up to 1 by measuring alone; nan without any."""
    pitch = np.abs(np.log(faces.pitches / faces.pitches[face])) / _SAME_PITCH
    angle = np.abs(faces.angles - faces.angles[face]) / SAME_ANGLE * (faces.fills != CROSSED)
    return np.where(faces.fills == faces.fills[face], pitch + np.nan_to_num(angle), np.nan)


def hatched_alike(faces: Faces, face: int) -> Array:
    return _unlikeness(faces, face) < 1.3


def _same_shape(faces: Faces, face: int) -> list[int]:
    sides = faces.boxes[:, 2:] - faces.boxes[:, :2]
    same = np.all(np.abs(sides - sides[face]) <= _SAME_SIZE * sides[face] + 1, axis=1)
    same &= (faces.fills == faces.fills[face]) & (
        np.abs(faces.areas / faces.areas[face] - 1) < 2 * _SAME_SIZE
    )
    found = np.flatnonzero(same)
    return found.tolist() if len(found) <= _MAX_COPIES else []


def _compared(faces: Faces, face: int, other: int) -> dict[str, Any]:
    pair, outline = [face, other], faces.strokes.outline_width
    turned = abs(faces.angles[face] - faces.angles[other]) > SAME_ANGLE and faces.fills[face] != CROSSED
    # A face hardly wider than a pitch may get one hatch line or none.
    pitch = max(np.nan_to_num(faces.pitches[pair], nan=4 * outline))
    too_small = faces.areas[pair].max() < (2 * pitch) ** 2 or not faces.pitches[pair].max() > 0
    too_small &= faces.areas[pair].max() < (4 * pitch) ** 2
    return {
        "distance": _gaps(faces, face)[other] / (faces.boxes[face, 2:] - faces.boxes[face, :2]).max(),
        "same_fill": bool(too_small or (faces.fills[face] == faces.fills[other] and not turned)),
        "relative_size": faces.areas[other] / faces.areas[face],
        "from_fill": FILLS[faces.fills[face]],
    }
