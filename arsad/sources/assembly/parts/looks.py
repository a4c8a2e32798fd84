"""Runs the part namer, a small network that `training/assembly` makes, on a part's whole region."""

from __future__ import annotations

import cv2
import numpy as np
from scipy.special import softmax

from arsad.engine.repertoire import posts
from arsad.geometry import Array, grown, longer_side, window
from arsad.networks import network
from arsad.sources.assembly.faces.faces import BLANK
from arsad.sources.assembly.faces.hypotheses import Views
from arsad.sources.assembly.faces.planes import KINDS
from arsad.sources.assembly.faces.section import Section
from arsad.sources.assembly.parts.glimpses import MARGIN, glimpses, stretch_of
from arsad.sources.assembly.parts.hypotheses import Identity, Piece, Region
from arsad.sources.sheet.workspace import Workspace

_CONCEIVABLE = 0.03  # a look that other evidence may yet raise
_MOST_PLACES = 3
_FACE_FINDERS_SAY = 0.3


@posts(Identity)
def look_at_region(work: Workspace, region: Region) -> None:
    """The kinds that a part looks like, among its neighbours, wherever a leader points at it."""
    section = work.latest(Views).section
    pointed = [
        each.face.index for each in work.board.accepted(Piece) if each.part is region.part and each.pointed
    ]
    looks = [_look(section, region.own_faces, face) for face in (pointed or region.own_faces)[:_MOST_PLACES]]
    for kind, share in zip(KINDS, softmax(np.mean(looks, axis=0)).tolist(), strict=True):
        if share >= _CONCEIVABLE:
            what = "no standard part" if kind == "other" else f"a {kind}"
            work.board.post(
                Identity(part=region.part, kind=kind, by="look"),
                f"item {region.part.number} looks like {what}, to the part namer",
                rests_on=[region],
                grade=share,
                box=region.box,
                claims=[region.part],
            )


def _look(section: Section, own: list[int], face: int) -> Array:
    """The log odds of each kind, with the part turned each of four ways."""
    faces = section.faces
    view = np.multiply(faces.view_box(face), faces.zoom)
    place = window(grown(tuple(view), MARGIN), faces.labels.shape)
    labels, wanted = faces.labels[place], np.isin(np.arange(len(faces.areas)), own).view(np.uint8)
    region, cut = wanted[labels], ((faces.fills > BLANK) * np.uint8(255))[labels]
    planes = cv2.merge([section.sight.darkness[place], cut, region * np.uint8(255)])
    seen = glimpses(planes, stretch_of(region, labels == face), longer_side(tuple(view))) / np.float32(255)
    turned = np.stack([np.rot90(seen, turn, (2, 3)) for turn in range(4)])
    (named,) = network("assembly", "part-namer").run(None, {"glimpses": turned})
    return named.mean(axis=0) + _FACE_FINDERS_SAY * np.log(faces.kinds[face] + 0.02)
