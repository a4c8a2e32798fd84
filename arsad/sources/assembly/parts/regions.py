"""A part's region from its accepted faces, and which regions touch."""

from __future__ import annotations

from collections import defaultdict

import cv2
import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import union
from arsad.sources.assembly.faces.faces import Faces
from arsad.sources.assembly.faces.hypotheses import View, Views
from arsad.sources.assembly.parts.hypotheses import Contact, Gathering, Part, Piece, Region
from arsad.sources.sheet.workspace import Workspace

_SIMPLIFIED = 0.8  # of the face finder's pixels


@posts(Region, Contact, View)
def outline_parts(work: Workspace, views: Views) -> None:
    """Post each part's region, and the contact graph CG: a `contact` for each two parts that touch."""
    faces, regions = views.section.faces, dict[int, Region]()
    pieces: dict[Part, list[Piece]] = defaultdict(list)
    for piece in work.board.accepted(Piece):
        pieces[piece.part].append(piece)
    for part, own in sorted(pieces.items(), key=lambda entry: entry[0].value):
        indices = [piece.face.index for piece in own]
        rings = (
            cv2.approxPolyDP(ring, _SIMPLIFIED / faces.zoom, True)[:, 0] for ring in faces.rings(indices)
        )
        region = work.board.post(
            Region(
                part=part, faces=len(own), rings=[ring for ring in rings if len(ring) >= 3], own_faces=indices
            ),
            f"the region of item {part.number}, in {len(own)} face{'s' * (len(own) > 1)}",
            rests_on=[part, *own],
            grade=work.board.grade(own[0]),  # all else follows from the face that is pointed at
            box=union(map(faces.box, indices)),
        )
        regions |= dict.fromkeys(indices, region)
    for view, face in {faces.views[face]: face for face in regions}.items():
        if np.count_nonzero(faces.views == view) > 1:
            work.board.post(View(), "a view", rests_on=[views], box=faces.view_box(face))
    _post_contacts(work, faces, regions)


def _post_contacts(work: Workspace, faces: Faces, regions: dict[int, Region]) -> None:
    gathered, shared = work.latest(Gathering).gathered, defaultdict[tuple[Region, Region], list[int]](list)
    ties, grades = (
        gathered.ties,
        {piece.face.index: work.board.grade(piece) for piece in work.board.accepted(Piece)},
    )
    for tie in np.flatnonzero(ties.tied("border")).tolist():
        a, b = regions.get(ties.a[tie]), regions.get(ties.b[tie])
        if a and b and a.order < b.order:
            shared[a, b].append(tie)
    for (a, b), own in shared.items():
        lengths = faces.borders.lengths[ties.border[own]]
        smaller = min(np.sqrt(faces.areas[each.own_faces].max()) for each in (a, b))
        length = lengths.sum()
        contact = Contact(
            a=a.part,
            b=b.part,
            length=length / work.scale.thick,
            share=length / smaller,
            bearing=np.average(gathered.bearing[own], weights=lengths),
        )
        best = max(min(grades[ties.a[tie]], grades[ties.b[tie]]) for tie in own)
        work.board.post(
            contact,
            f"items {a.part.number} and {b.part.number} share {length / work.ink.zoom:.0f} px of outline",
            rests_on=[a, b],
            grade=min(best, *map(work.board.grade, (a, b))),
        )
