"""What all features share.

feature: a telling trait of a part, such as a row of cut wires or a pitch line. Unlike a symbol it does not
need the whole outline, so it survives where the part is drawn unusually, worn or partly hidden.
"""

from __future__ import annotations

import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import Array
from arsad.sources.assembly.faces.hypotheses import Face
from arsad.sources.assembly.parts.features.hypotheses import Coil, Roller, Tooth
from arsad.sources.assembly.parts.hypotheses import Patch, Piece
from arsad.sources.assembly.parts.pieces import post_piece
from arsad.sources.sheet.workspace import Workspace


@posts(Face, Patch, Piece)
def claim_feature_faces(work: Workspace, feature: Coil | Roller | Tooth) -> None:
    taken = {piece.face.index for piece in work.board.accepted(Piece)}
    for face in feature.cover.faces:
        if face not in taken:
            post_piece(work, feature.part, face, "feature", 0.85, [feature])
    if feature.cover.patches:
        work.board.post(
            Patch(part=feature.part, outlines=feature.cover.patches),
            f"item {feature.part.number} covers {feature.says}",
            rests_on=[feature],
            box=feature.box,
        )


def directions(count: int) -> Array:
    turns = np.linspace(0, 2 * np.pi, count, endpoint=False)
    return np.column_stack([np.cos(turns), np.sin(turns)])
