"""Faces that may belong with one that a part already has. Rules take the best first, and so it grows."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import Array
from arsad.sources.assembly.faces.faces import BLANK, OUTSIDE
from arsad.sources.assembly.faces.hypotheses import CentreLine, Face, Views
from arsad.sources.assembly.faces.planes import KINDS
from arsad.sources.assembly.faces.section import Section
from arsad.sources.assembly.faces.views import post_axis, post_face
from arsad.sources.assembly.parts import pairs
from arsad.sources.assembly.parts.elements import of_one_element
from arsad.sources.assembly.parts.hypotheses import Piece, Why
from arsad.sources.assembly.parts.pieces import likely_kind, look_of, post_piece
from arsad.sources.sheet.workspace import Workspace

_SURELY_PARTED, _SURELY_EMPTY = 0.9, 0.95
_SCRAP = 0.1  # of an outer edge
_FROM_AFAR, _SLIVER = ("hatch", "copy", "look"), 40  # reasons; the face finder's pixels
_MIRRORS, _NEAREST, _MOST_COPIES = 2, 5, 24


@posts(Piece, Face, CentreLine)
def find_kindred_faces(work: Workspace, piece: Piece) -> None:
    section, part, face = work.latest(Views).section, piece.part, piece.face.index
    faces, accepted = section.faces, work.board.accepted(Piece)
    taken = {each.face.index for each in accepted}
    own = [each.face.index for each in accepted if each.part is part]
    keys = [each.face.index for each in accepted if each.part is part and each.pointed] or [face]
    turns, ratios, gaps = (
        pairs.hatch_turns(faces, face),
        pairs.pitch_ratios(faces, face),
        pairs.gaps(faces, face),
    )
    colours, copies, alike = (
        pairs.colour_differences(section, face),
        pairs.copies(faces, face),
        pairs.filled_alike(section, face),
    )
    sharers = len({each.part for each in accepted if each.pointed and alike[each.face.index]} - {part})
    images = {other: (axis, overlap) for axis, other, overlap in section.images(face)[::-1] if other != face}
    kind = likely_kind(work, part, keys)
    rod = section.rod_axis(keys[0])
    behind = dict(_behind(section, face, taken - set(own)))
    free = (faces.emptiness < _SURELY_EMPTY) & (faces.fills != OUTSIDE)
    free[list(taken)] = False
    halves = pairs.other_half(section, face)
    proposed: dict[int, Why] = {
        other: "half" for other, share in halves.items() if free[other] and share > _SCRAP
    }
    elements = [other for other in of_one_element(section, face) if other not in taken]
    proposed |= dict.fromkeys(elements, "feature")
    for other, why in _candidates(section, face, free, list(images), list(behind), alike, copies, gaps):
        proposed.setdefault(other, why)
    for other, why in proposed.items():
        # A part's other faces would propose it again, and add nothing unless they are much nearer.
        key = (part, other, why, round(math.log(1 + gaps[other], 4))) if why in _FROM_AFAR else None
        if key and (work.board.keyed(Piece, key) or faces.areas[other] * faces.zoom**2 < _SLIVER):
            continue
        axis, overlap = images.get(other, (None, 0.0))
        hidden_by, shoulder = behind.get(other, (None, None))
        border = faces.neighbours[face].get(other)
        shared = [faces.neighbours[other][each] for each in own if each in faces.neighbours[other]]
        around = faces.borders.lengths[list(faces.neighbours[other].values())].sum()
        claim = Piece(
            part=part,
            face=post_face(work, other),
            why=why,
            kind=kind,
            pointed=False,
            after=piece.why,
            from_fill=piece.face.fill,
            distance=gaps[other] / (faces.boxes[face, 2:] - faces.boxes[face, :2]).max(),
            same_view=faces.views[other] == faces.views[face],
            relative_size=faces.areas[other] / faces.areas[face],
            parting=None if border is None else faces.borders.parting[border],
            held=faces.borders.lengths[shared].sum() / max(around, 1),
            aside=bool(rod and section.extent(other, rod).bore > 2 / faces.zoom),
            repeats=int(copies[own].sum() * copies[other]),
            shoulder=shoulder,
            overlap=halves.get(other, overlap),
            chain_axis=bool(axis and axis.drawn),
            same_fill=faces.fills[other] == faces.fills[face],
            hatch_turn=_known(turns[other]),
            pitch_ratio=_known(ratios[other]),
            colour_change=_known(colours[other]),
            small=pairs.is_small(faces, face) or pairs.is_small(faces, other),
            same_size=copies[other],
            same_kind=max(pairs.likeness_of_kinds(faces, key, other) for key in keys),
            hidden_by=hidden_by,
            sharers=sharers,
            likeness=look_of(faces, other, kind),
        )
        post_piece(
            work, claim, 0.5, [piece, *([post_axis(work, axis)] if axis and why == "mirror" else [])], key
        )


def _candidates(
    section: Section,
    face: int,
    free: Array,
    images: list[int],
    behind: list[int],
    alike: Array,
    copies: Array,
    gaps: Array,
) -> Iterator[tuple[int, Why]]:
    """The most telling reason for each comes first."""
    faces = section.faces

    def nearest(wanted: Array, count: int) -> list[int]:
        found = np.flatnonzero(wanted & free)
        return found[np.argsort(gaps[found], kind="stable")[:count]].tolist()

    yield from ((other, "mirror") for other in images[::-1][: _MIRRORS + 1] if free[other])
    for other, border in faces.neighbours[face].items():
        if free[other] and faces.borders.parting[border] < _SURELY_PARTED:
            blank = [bool(faces.fills[each] == BLANK) for each in (face, other)]
            yield other, "step" if all(blank) else "break" if any(blank) else "seam"
    yield from ((other, "behind") for other in behind if free[other])
    yield from ((other, "hatch") for other in nearest(alike, _NEAREST))
    if np.count_nonzero(copies) <= _MOST_COPIES:
        yield from ((other, "copy") for other in nearest(copies, _NEAREST))
    if faces.kinds[face].argmax() in _SCATTERED:
        near = gaps < 3 * math.sqrt(faces.areas[face])
        yield from (
            (other, "look")
            for other in nearest(near & (faces.kinds.argmax(axis=1) == faces.kinds[face].argmax()), _NEAREST)
        )


_SCATTERED = KINDS.index("spring"), KINDS.index("bearing")  # kinds whose faces need not touch


def _behind(section: Section, face: int, others: set[int]) -> Iterator[tuple[int, tuple[int, float]]]:
    """Faces further along a rod's axis, each with how many others lie between, and how its radius differs."""
    if (axis := section.rod_axis(face)) is None:
        return
    faces, radius = section.faces, section.extent(face, axis).radius
    for other, between in pairs.next_along(section, face, axis):
        extent = section.extent(other, axis)
        centred = abs(extent.low + extent.high) < 0.25 * extent.radius or extent.bore < 3 / faces.zoom
        hiding = all(each in others or faces.emptiness[each] < 0.5 for each in between)
        widening = extent.radius / max(radius, 1)
        if centred and hiding and 0.55 < widening < (1.25 if between else 2.5):
            yield other, (len(between), abs(widening - 1))


def _known(value: float) -> float | None:
    return None if math.isnan(value) else float(value)
