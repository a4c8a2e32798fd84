"""The faces that a leader may mean, and how all the leaders of a sheet can each have their own."""

from __future__ import annotations

import math

import numpy as np
import scipy

from arsad.engine.repertoire import posts
from arsad.geometry import joined
from arsad.sources.assembly.callouts.hypotheses import Callout
from arsad.sources.assembly.faces.hypotheses import Face, Views
from arsad.sources.assembly.faces.views import post_face
from arsad.sources.assembly.leaders.hypotheses import Leader
from arsad.sources.assembly.parts.gatherer import gather
from arsad.sources.assembly.parts.hypotheses import Allotment, Gathering, Part, Piece
from arsad.sources.assembly.parts.pieces import likely_kind, post_piece
from arsad.sources.assembly.parts.tips import BEFORE, BEYOND, Tip, faces_at
from arsad.sources.sheet.workspace import Workspace

_ONE_PART = 1.2  # log odds, at which faces are surely one part's
_NO_FACE = 0.005  # the odds at which a leader would rather go without
_RIVALS = 4


@posts(Gathering)
def gather_faces(work: Workspace, views: Views) -> None:
    leaders = [each for each in work.board.accepted(Leader) if each.path and not each.shared]
    work.board.post(
        Gathering(gathered=gather(views.section, list(map(_tip_of, leaders))), leaders=leaders),
        "which faces go together, as the part gatherer sees them",
        rests_on=[views],
    )


@posts(Piece, Face)
def find_pointed_faces(work: Workspace, part: Part) -> None:
    gathering = work.latest(Gathering)
    gathered = gathering.gathered
    for leader in leaders_of(work, part):
        found, shares = faces_at(work.latest(Views).section.faces, _tip_of(leader))
        meant = gathered.meant[gathering.leaders.index(leader)]
        for at in np.argsort(-meant)[:_RIVALS]:
            face, ahead = int(found[at]), shares[at, BEYOND].sum() >= shares[at, BEFORE].sum()
            kind = likely_kind(work, part, [face])
            piece = Piece(
                part=part,
                face=post_face(work, face),
                why="dot" if leader.end != "arrow" else "beyond" if ahead else "before",
                kind=kind,
                pointed=True,
                end=leader.end,
                likeness=gathered.look_of(face, kind),
                empty=gathered.emptiness[face],
                leader=leader,
            )
            post_piece(work, piece, meant[at], [leader, gathering])


@posts(Allotment)
def allot_faces(work: Workspace, views: Views) -> None:
    """The likeliest way for all leaders together, if no two items are one part."""
    board = work.board
    pieces = [piece for piece in board.standing(Piece) if piece.leader]
    if not pieces:
        return
    gathered = work.latest(Gathering).gathered
    ties = np.column_stack([gathered.ties.a, gathered.ties.b])
    groups = joined(len(gathered.emptiness), ties[gathered.together > _ONE_PART])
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
        column: row
        for row, column in zip(*scipy.optimize.linear_sum_assignment(-worth), strict=True)
        if worth[row, column]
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
    return [each for each in work.latest(Gathering).leaders if each.mount in mounts]


def _tip_of(leader: Leader) -> Tip:
    return Tip(np.array(leader.path), leader.end, leader.mark.size)
