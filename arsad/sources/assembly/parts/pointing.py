"""The faces that a leader may mean, and how all the leaders of a sheet can each have their own."""

from __future__ import annotations

import math
from collections import Counter

import numpy as np
from scipy.optimize import linear_sum_assignment

from arsad.engine.repertoire import posts
from arsad.geometry import Array, joined, unit
from arsad.sources.assembly.callouts.hypotheses import Callout
from arsad.sources.assembly.faces.faces import BLANK, OUTSIDE, Faces
from arsad.sources.assembly.faces.hypotheses import Face, Views
from arsad.sources.assembly.faces.section import Section
from arsad.sources.assembly.faces.views import post_face
from arsad.sources.assembly.leaders.hypotheses import Leader
from arsad.sources.assembly.parts.hypotheses import Allotment, Part, Piece, Why
from arsad.sources.assembly.parts.pairs import hatch_turns
from arsad.sources.assembly.parts.pieces import likely_kind, look_of, post_piece
from arsad.sources.sheet.workspace import Workspace

_REACH = 3.0  # in the face finder's pixels: about a line's width
_RING = np.column_stack([np.cos(np.arange(12) * math.pi / 6), np.sin(np.arange(12) * math.pi / 6)])
_UNPARTED, _TWINS = 0.25, 0.8  # at which faces are surely one part's
_NO_FACE = 0.02  # the odds at which a leader would rather go without


@posts(Piece, Face)
def find_pointed_faces(work: Workspace, part: Part) -> None:
    faces = work.latest(Views).section.faces
    for leader in leaders_of(work, part):
        found = _pointed_at(faces, leader)
        largest = max((faces.areas[face] for _, face, _ in found if faces.fills[face] != OUTSIDE), default=1)
        for why, face, grade in found:
            kind = likely_kind(work, part, [face])
            piece = Piece(
                part=part,
                face=post_face(work, face),
                why=why,
                kind=kind,
                pointed=True,
                end=leader.end,
                relative_size=faces.areas[face] / largest,
                likeness=look_of(faces, face, kind),
                leader=leader,
            )
            post_piece(work, piece, grade, [leader])


@posts(Allotment)
def allot_faces(work: Workspace, views: Views) -> None:
    """The likeliest way for all leaders together, if no two items are one part."""
    board = work.board
    pieces = [piece for piece in board.standing(Piece) if piece.leader]
    if not pieces:
        return
    groups = _plainly_together(views.section, [piece.face.index for piece in pieces])
    rows = {part: row for row, part in enumerate(dict.fromkeys(piece.part for piece in pieces))}
    columns = {
        group: column for column, group in enumerate(dict.fromkeys(groups[p.face.index] for p in pieces))
    }
    worth = np.zeros((len(rows), len(columns)))
    for piece in pieces:
        place, odds = (
            (rows[piece.part], columns[groups[piece.face.index]]),
            board.grade(piece) / (1 - board.grade(piece)),
        )
        worth[place] = max(worth[place], math.log(max(odds / _NO_FACE, 1)))
    owners = {
        column: row for row, column in zip(*linear_sum_assignment(-worth), strict=True) if worth[row, column]
    }
    parts = list(rows)
    for piece in pieces:
        if (owner := owners.get(columns[groups[piece.face.index]])) is not None:
            says = f"with all leaders weighed together, {piece.face.says} goes to item {parts[owner].number}"
            board.post(
                Allotment(piece=piece, granted=parts[owner] is piece.part),
                says,
                rests_on=[views],
                box=piece.box,
            )


def leaders_of(work: Workspace, part: Part) -> list[Leader]:
    mounts = {callout.mount for callout in work.board.accepted(Callout) if callout.number == part.number}
    return [each for each in work.board.accepted(Leader) if each.mount in mounts and not each.shared]


def _plainly_together(section: Section, pointed: list[int]) -> Array:
    faces, borders = section.faces, section.faces.borders
    solid = (faces.emptiness[borders.pairs] < 0.5).all(axis=1)
    twins = [
        (face, other)
        for face in set(pointed)
        for _, other, overlap in section.images(face)
        if overlap > _TWINS and faces.fills[face] > BLANK and hatch_turns(faces, face)[other] < 10
    ]
    together = np.vstack([borders.pairs[solid & (borders.parting < _UNPARTED)], np.reshape(twins, (-1, 2))])
    return joined(len(faces.areas), together.astype(int))


def _pointed_at(faces: Faces, leader: Leader) -> list[tuple[Why, int, float]]:
    tail, tip = np.array(leader.path[-2:])
    heading, size, step = unit(tip - tail), leader.mark.size, _REACH / faces.zoom

    def shares(points: Array, weights: Array) -> dict[int, float]:
        found: Counter[int] = Counter()
        for face, weight in zip(
            faces.at(*points.reshape(-1, 2).T).tolist(), np.repeat(weights, len(_RING)), strict=True
        ):
            found[face] += weight
        return {face: weight / found.total() for face, weight in found.most_common(4) if face}

    def round_about(middles: Array, radii: Array) -> Array:
        return middles[:, None] + radii[:, None, None] * _RING

    if leader.end != "arrow":
        radii = np.array([0.3 * step, 0.35 * size + 0.7 * step, 0.5 * size + 1.5 * step])
        under = shares(round_about(np.tile(tip, (3, 1)), radii), np.array([3, 1.5, 0.5]))
        return [("dot", face, 0.06 + 0.88 * share) for face, share in under.items()]
    ahead = np.array([0.6, 1.3, 2.2, 3.5]) * step + np.array([0, 0.03, 0.1, 0.2]) * size
    weights = np.array([3, 3, 2, 1])
    beyond, before = (
        shares(round_about(tip + np.outer(way * ahead, heading), 0.35 * ahead), weights) for way in (1, -1)
    )
    return [
        (
            "beyond" if beyond.get(face, 0) >= before.get(face, 0) else "before",
            face,
            0.05 + 0.75 * beyond.get(face, 0) + 0.15 * before.get(face, 0),
        )
        for face in beyond | before
    ]
