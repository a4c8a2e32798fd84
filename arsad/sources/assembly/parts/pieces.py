"""Posts a `piece`: a face as one of a part's.

Pieces of one face are rivals, as are the faces that one leader may mean.
"""

from __future__ import annotations

from typing import Any

from arsad.engine.blackboard import Hypothesis
from arsad.sources.assembly.faces.hypotheses import CentreLine
from arsad.sources.assembly.faces.section import post_face
from arsad.sources.assembly.leaders.hypotheses import Leader
from arsad.sources.assembly.parts.hypotheses import Identity, Part, Piece, Verdict, Why
from arsad.sources.sheet.workspace import Workspace

_LIKELY = 0.4
_WORDS = {
    "dot": "its leader ends in {face}",
    "beyond": "its leader ends at the edge of {face}",
    "before": "its leader ends on leaving {face}",
    "mirror": "{face} mirrors one of its faces",
    "hatch": "{face} has its hatching",
    "step": "{face} follows along its axis",
    "behind": "{face} borders the uncut face that its leader points at",
    "seam": "no outline parts {face} from one of its faces",
    "break": "a break line parts {face} from one of its faces",
    "body": "{face} is the largest that no other part has, in the view where it is seen from outside",
    "flank": "{face} lies abreast of one of its faces",
    "copy": "{face} repeats one of its faces",
    "symbol": "{face} lies in its symbol",
    "feature": "{face} belongs to what it is known by",
}


def post_piece(
    work: Workspace,
    part: Part,
    face: int,
    why: Why,
    grade: float,
    grounds: list[Hypothesis],
    leader: Leader | None = None,
    **facts: Any,
) -> None:
    posted = post_face(work, face)
    work.board.post(
        Piece(
            part=part,
            face=posted,
            why=why,
            kind=_likely_kind(work, part),
            pointed=leader is not None,
            after=grounds[0].why if isinstance(grounds[0], Piece) else "leader",
            chain_axis=any(isinstance(ground, CentreLine) and ground.chain for ground in grounds),
            **facts,
        ),
        f"item {part.number}: " + _WORDS[why].format(face=posted.says),
        rests_on=[part, posted, *grounds],
        grade=grade,
        box=posted.box,
        claims=[posted, leader] if leader else [posted],
    )


def _likely_kind(work: Workspace, part: Part) -> str:
    """Its verdict, or while that waits for the part's neighbours, its likeliest identity."""
    board = work.board
    known: list[Verdict | Identity] = [h for h in board.accepted(Verdict) if h.part is part]
    known = known or [h for h in board.standing(Identity) if h.part is part and board.grade(h) >= _LIKELY]
    return max(known, key=board.grade).kind if known else "other"
