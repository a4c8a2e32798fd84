"""Faces that may belong with one that a part already has. Rules take the best first, and so it grows."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import Array, longer_side
from arsad.networks import sigmoid
from arsad.sources.assembly.faces.faces import BLANK, OUTSIDE
from arsad.sources.assembly.faces.hypotheses import CentreLine, Face, Views
from arsad.sources.assembly.faces.section import Section
from arsad.sources.assembly.faces.views import post_axis, post_face
from arsad.sources.assembly.parts import pairs
from arsad.sources.assembly.parts.elements import ROUND, of_one_element
from arsad.sources.assembly.parts.gatherer import Gathered
from arsad.sources.assembly.parts.hypotheses import Gathering, Piece, Why
from arsad.sources.assembly.parts.pieces import likely_kind, post_piece
from arsad.sources.assembly.parts.ties import Ties
from arsad.sources.sheet.workspace import Workspace

_WORTH_POSTING, _IF_PLAINLY_TIED = -2, -3.5  # log odds
_IN_A_ROW, _OTHER_ROW = 3, 0.25  # like faces of a part; the grade at which one more is proposed


@posts(Piece, Face, CentreLine)
def find_kindred_faces(work: Workspace, piece: Piece) -> None:
    section, gathering, part = work.latest(Views).section, work.latest(Gathering), piece.part
    faces, gathered, face = section.faces, gathering.gathered, piece.face.index
    ties, accepted = gathered.ties, work.board.accepted(Piece)
    taken, own = (
        {each.face.index for each in accepted},
        [each.face.index for each in accepted if each.part is part],
    )
    others = np.array([each.face.index for each in accepted if each.pointed and each.part is not part], int)
    kind, weights = likely_kind(work, part, own[:1]), np.zeros(len(faces.areas))
    weights[own] = np.sqrt(faces.areas[own])
    if piece.face.roundness > ROUND:
        _post_other_row(work, piece, own, taken)
    for tie, other in enumerate(ties.b[ties.of(face)].tolist(), ties.of(face).start):
        if other in taken or faces.fills[other] == OUTSIDE:
            continue
        step = piece.face.on_axis and ties.tied("border")[tie] and faces.fills[other] == BLANK
        plainly = step or ties.tied("alike")[tie]
        odds = _log_odds(gathered, other, weights)
        key = part, other, round(odds)  # the part's other faces propose it again only if they change the odds
        if odds < (_IF_PLAINLY_TIED if plainly else _WORTH_POSTING) or work.board.keyed(Piece, key):
            continue
        axis, overlap = next(
            ((axis, share) for axis, each, share in section.images(face) if each == other), (None, 0.0)
        )
        claim = Piece(
            part=part,
            face=post_face(work, other),
            why=_why(section, ties, tie),
            kind=kind,
            pointed=False,
            distance=float(pairs.gaps(faces, face, other)) / longer_side(faces.box(face)),
            likeness=gathered.look_of(other, kind),
            empty=gathered.emptiness[other],
            overlap=overlap,
            same_size=bool(pairs.copies(faces, face, other)),
            sharers=int(pairs.filled_alike(section, other, others).sum()),
            **_fills_compared(section, own, other),
        )
        post_piece(
            work, claim, sigmoid(odds), [piece, gathering, *([post_axis(work, axis)] if axis else [])], key
        )


def _post_other_row(work: Workspace, piece: Piece, own: list[int], taken: set[int]) -> None:
    """The wires of a spring, or balls, are tied within their row, but perhaps not to those opposite."""
    faces, face = work.latest(Views).section.faces, piece.face.index
    copies = pairs.copies(faces, face, np.arange(len(faces.areas)))
    if (repeats := int(copies[own].sum())) == _IN_A_ROW:
        for other in set(np.flatnonzero(copies).tolist()) - taken:
            claim = Piece(
                part=piece.part,
                face=post_face(work, other),
                why="copy",
                kind=piece.kind,
                pointed=False,
                repeats=repeats,
            )
            post_piece(work, claim, _OTHER_ROW, [piece], (piece.part, other))


def _fills_compared(section: Section, own: list[int], face: int) -> dict[str, Any]:
    """With the largest of a part's faces that has its fill, if any has."""
    faces = section.faces
    like = max(own, key=lambda each: (faces.fills[each] == faces.fills[face], faces.areas[each]))
    return {
        "same_fill": faces.fills[like] == faces.fills[face],
        "small": pairs.is_small(faces, like) or pairs.is_small(faces, face),
        "hatch_turn": _known(pairs.hatch_turns(faces, like, face)),
        "pitch_ratio": _known(pairs.pitch_ratios(faces, like, face)),
        "colour_change": _known(pairs.colour_differences(section, like, face)),
    }


def _log_odds(gathered: Gathered, face: int, weights: Array) -> float:
    """By all its ties to a part's faces, so that a sliver is no bridge to a neighbour."""
    ties = gathered.ties.of(face)
    return float(np.average(gathered.together[ties], weights=weights[gathered.ties.b[ties]]))


def _why(section: Section, ties: Ties, tie: int) -> Why:
    """The most telling of the ways in which two faces are tied."""
    face, other = int(ties.a[tie]), int(ties.b[tie])
    if ties.tied("mirror")[tie]:
        return "mirror"
    if ties.tied("border")[tie]:
        blank = section.faces.fills[[face, other]] == BLANK
        if blank.all() or not blank.any():
            return "step" if blank.all() else "seam"
        return "feature" if other in of_one_element(section, face) else "break"
    named: dict[str, Why] = {"half": "half", "alike": "hatch", "copy": "copy", "in line": "behind"}
    return next((why for way, why in named.items() if ties.tied(way)[tie]), "look")


def _known(value: Array) -> float | None:
    return None if math.isnan(value) else float(value)
