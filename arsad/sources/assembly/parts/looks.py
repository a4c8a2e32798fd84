"""Runs the part namer, a small network that `training/assembly` makes, on a part's whole region."""

from __future__ import annotations

import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import Array
from arsad.networks import ask, network, softmax
from arsad.sources.assembly.faces.hypotheses import Views
from arsad.sources.assembly.faces.planes import KINDS
from arsad.sources.assembly.faces.section import Section
from arsad.sources.assembly.parts.glimpses import glimpses_of
from arsad.sources.assembly.parts.hypotheses import Gathering, Identity, Piece, Region
from arsad.sources.sheet.workspace import Workspace

_CONCEIVABLE = 0.03  # a look that other evidence may yet raise
_MOST_PLACES = 3
_NAMERS_SAY, _GATHERERS_SAY = 0.7, 0.6


@posts(Identity)
def look_at_region(work: Workspace, region: Region) -> None:
    """The kinds that a part looks like, among its neighbours, wherever a leader points at it."""
    section = work.latest(Views).section
    pointed = [
        each.face.index for each in work.board.accepted(Piece) if each.part is region.part and each.pointed
    ]
    looks = [_look(section, region.own_faces, face) for face in (pointed or region.own_faces)[:_MOST_PLACES]]
    weights = np.sqrt(section.faces.areas[region.own_faces])
    placed = np.average(np.log(work.latest(Gathering).gathered.kinds[region.own_faces] + 0.01), 0, weights)
    shares = softmax(_NAMERS_SAY * np.mean(looks, axis=0) + _GATHERERS_SAY * placed)
    for kind, share in zip(KINDS, shares.tolist(), strict=True):
        if share >= _CONCEIVABLE:
            what = "no standard part" if kind == "other" else f"a {kind}"
            work.board.post(
                Identity(part=region.part, kind=kind, by="look"),
                f"item {region.part.number} looks like {what}, to the part namer and the part gatherer",
                rests_on=[region],
                grade=share,
                box=region.box,
                claims=[region.part],
            )


def _look(section: Section, own: list[int], face: int) -> Array:
    """The log odds of each kind, with the part turned each of four ways."""
    seen = glimpses_of(section, own, face) / np.float32(255)
    turned = np.stack([np.rot90(seen, turn, (2, 3)) for turn in range(4)])
    (named,) = ask(network("assembly", "part-namer"), {"glimpses": turned})
    return named.mean(axis=0)
