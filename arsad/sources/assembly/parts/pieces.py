"""Posts a `piece`: a face as one of a part's.

Pieces of one face are rivals, as are the faces that one leader may mean.
"""

from __future__ import annotations

from typing import Any

from arsad.engine.blackboard import Hypothesis
from arsad.sources.assembly.faces.section import post_face
from arsad.sources.sheet.workspace import Workspace

_LIKELY = 0.4
_UNRELATED = {
    "end": "", "distance": 0.0, "shared_outline": 0.0, "same_fill": True, "widening": 1.0, "sharers": 0,
    "from_fill": "", "in_ends": 0.0, "relative_size": 1.0, "wraps": 0.0, "flush": False, "overlap": 1.0,
    "same_radii": False, "walls": 0, "cut_size": 0.0, "scrap": False,
}  # fmt: skip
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
    part: Hypothesis,
    face: int,
    why: str,
    grade: float,
    grounds: list[Hypothesis],
    **facts: Any,
) -> None:
    posted = post_face(work, face)
    leader = facts.pop("leader", None)
    work.board.post(
        "piece",
        f"item {part['number']}: " + _WORDS[why].format(face=posted.says),
        rests_on=[part, posted, *grounds],
        grade=grade,
        box=posted.box,
        claims=[posted, leader] if leader else [posted],
        facts={
            "part": part,
            "face": posted,
            "why": why,
            "kind": _likely_kind(work, part),
            "pointed": leader is not None,
            "after": grounds[0].facts.get("why", "leader"),
            "chain_axis": any(ground.kind == "axis" and ground["chain"] for ground in grounds),
            **_UNRELATED,
            **facts,
        },
    )


def _likely_kind(work: Workspace, part: Hypothesis) -> str:
    """Its verdict, or while that waits for the part's neighbours, its likeliest identity."""
    board = work.board
    known = [h for h in board.accepted("verdict") if h.facts.get("part") is part]
    known = known or [
        h for h in board.standing("identity") if h.facts.get("part") is part and board.grade(h) >= _LIKELY
    ]
    return max(known, key=board.grade)["kind"] if known else "other"
