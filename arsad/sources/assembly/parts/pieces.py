"""Posts a `piece`: a face as one of a part's.

Pieces of one face are rivals, as are the faces that one leader may mean.
"""

from __future__ import annotations

from collections.abc import Hashable

from arsad.engine.blackboard import Hypothesis
from arsad.sources.assembly.faces.planes import KINDS
from arsad.sources.assembly.parts.hypotheses import Gathering, Identity, Part, Piece, Verdict
from arsad.sources.sheet.workspace import Workspace

_WORDS = {
    "dot": "its leader ends in {face}",
    "beyond": "its leader ends at the edge of {face}",
    "before": "its leader ends on leaving {face}",
    "mirror": "{face} mirrors one of its faces",
    "hatch": "{face} is filled like one of its faces",
    "step": "{face} goes on from an uncut face of it",
    "behind": "{face} follows along its axis",
    "seam": "{face} goes on from a cut face of it",
    "break": "{face} lies across a line at which its section ends",
    "half": "{face} lies across the axis of a half section",
    "copy": "{face} repeats one of its faces",
    "symbol": "{face} lies in its symbol",
    "feature": "{face} is a race, a roller or the teeth of it",
    "correction": "{face} was given to it",
    "look": "{face} lies near, and looks like more of it",
}


def post_piece(
    work: Workspace, piece: Piece, grade: float, grounds: list[Hypothesis], key: Hashable = None
) -> None:
    work.board.post(
        piece,
        f"item {piece.part.number}: " + _WORDS[piece.why].format(face=piece.face.says),
        rests_on=[piece.part, piece.face, *grounds],
        grade=grade,
        box=piece.face.box,
        key=key,
        claims=[piece.face, piece.leader] if piece.leader else [piece.face],
    )


def likely_kind(work: Workspace, part: Part, pointed: list[int]) -> str:
    """Its verdict, or its name; failing those, what the faces that it is pointed at look like."""
    known: list[Verdict | Identity] = [each for each in work.board.accepted(Verdict) if each.part is part]
    known += [each for each in work.board.standing(Identity) if each.part is part and each.by == "name"]
    return (
        known[0].kind if known else KINDS[work.latest(Gathering).gathered.kinds[pointed].sum(axis=0).argmax()]
    )
