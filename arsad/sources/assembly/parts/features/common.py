"""What all features share.

feature: a telling trait of a part, such as a row of cut wires or a pitch line. Unlike a symbol it does not
need the whole outline, so it survives where the part is drawn unusually, worn or partly hidden.
"""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from arsad.engine.blackboard import Hypothesis
from arsad.geometry import Array
from arsad.sources.assembly.parts.pieces import post_piece
from arsad.sources.sheet.workspace import Workspace


@dataclass(frozen=True)
class Cover:
    """What a feature adds to its part's region: whole faces, and patches that are no faces of their own."""

    faces: list[int] = field(default_factory=list)
    patches: list[Array] = field(default_factory=list)


def claim_feature_faces(work: Workspace, feature: Hypothesis) -> None:
    taken = {piece["face"].detail for piece in work.board.accepted("piece")}
    for face in feature.detail.faces:
        if face not in taken:
            post_piece(work, feature["part"], face, "feature", 0.85, [feature])
    if feature.detail.patches:
        work.board.post(
            "patch",
            f"item {feature['part']['number']} covers {feature.says}",
            rests_on=[feature],
            box=feature.box,
            facts={"part": feature["part"]},
            detail=feature.detail.patches,
        )


def directions(count: int) -> Array:
    turns = np.linspace(0, 2 * np.pi, count, endpoint=False)
    return np.column_stack([np.cos(turns), np.sin(turns)])
