"""A part's region from its accepted faces, and which regions touch."""

from __future__ import annotations

from collections import defaultdict

import cv2
import networkx as nx
import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import Array, Box, bounds, grown, union, window
from arsad.sources.assembly.faces.faces import Faces
from arsad.sources.assembly.faces.hypotheses import View, Views
from arsad.sources.assembly.parts.hypotheses import Contact, Part, Patch, Piece, Region
from arsad.sources.sheet.workspace import Workspace

_TOUCH = 0.9  # thick strokes: regions nearer than this have only an outline between them


@posts(Contact, Region, View)
def outline_parts(work: Workspace, section: Views) -> None:
    """Post each part's region, and the contact graph CG: a `contact` for each two parts that touch."""
    faces: Faces = section.section.faces
    pieces: dict[Part, list[Piece]] = defaultdict(list)
    for piece in work.board.accepted(Piece):
        pieces[piece.part].append(piece)
    patches = work.board.standing(Patch)
    parts = list(dict.fromkeys([*pieces, *(patch.part for patch in patches)]))
    painted = [(parts.index(patch.part), outline) for patch in patches for outline in patch.outlines]
    owners = np.full(len(faces.areas), -1)
    for number, part in enumerate(parts):
        owners[[piece.face.index for piece in pieces[part]]] = number
    contacts, regions = nx.Graph(), {}
    for number, part in enumerate(parts):
        own = np.flatnonzero(owners == number).tolist()
        rings, shared = list[Array](), np.zeros(len(parts))
        boxes = [*map(faces.box, own), *(bounds(outline) for owner, outline in painted if owner == number)]
        for box in _clusters([grown(box, 3 * work.scale.thick + 4) for box in boxes]):
            found, touched = _outline(work, _owners_in(box, faces, owners, painted), number, box)
            rings, shared = (
                rings + found,
                shared + np.bincount(touched, minlength=len(parts)) / (_reach(work) - 1),
            )
        neighbours = {
            parts[other]: float(shared[other]) for other in np.flatnonzero(shared) if other != number
        }
        contacts.add_weighted_edges_from((part, other, length) for other, length in neighbours.items())
        regions[part] = work.board.post(
            Region(part=part, faces=len(own), rings=rings, own_faces=own, neighbours=neighbours),
            f"the region of item {part.number}, in {len(boxes)} area{'s' * (len(boxes) > 1)}",
            rests_on=[part, *pieces[part], *(patch for patch in patches if patch.part is part)],
            box=union(boxes),
        )
    for view, face in {faces.views[face]: face for face in np.flatnonzero(owners >= 0).tolist()}.items():
        if np.count_nonzero(faces.views == view) > 1:
            work.board.post(View(), "a view", rests_on=[section], box=faces.view_box(face))
    for a, b, length in contacts.edges(data="weight"):
        smaller = min(
            np.sqrt(faces.areas[regions[part].own_faces].max(initial=work.scale.text_height**2 / 4))
            for part in (a, b)
        )
        work.board.post(
            Contact(a=a, b=b, length=length / work.scale.thick, share=length / smaller),
            f"items {a.number} and {b.number} share {length / work.ink.zoom:.0f} px of outline",
            rests_on=[regions[a], regions[b]],
            grade=0.8,
        )


def _clusters(boxes: list[Box]) -> list[Box]:
    """Boxes that do not overlap, so that a part in two far corners does not cost the whole sheet."""
    while True:
        corners = np.array(boxes)
        overlap = np.all(corners[:, None, :2] <= corners[:, 2:], axis=2) & np.all(
            corners[:, None, 2:] >= corners[:, :2], axis=2
        )
        groups = list(nx.connected_components(nx.from_numpy_array(overlap)))
        if len(groups) == len(boxes):
            return boxes
        boxes = [union(boxes[index] for index in group) for group in groups]


def _owners_in(box: Box, faces: Faces, owners: Array, painted: list[tuple[int, Array]]) -> Array:
    """For each pixel, the number of its part, or -1."""
    rows, columns = window(box, faces.cells.shape)
    owner = owners[faces.face_of].astype(np.int16)[faces.cells[rows, columns]]
    for number, outline in painted:
        cv2.fillPoly(owner, [np.rint(outline - (columns.start, rows.start)).astype(np.int32)], (number,))
    return owner


def _reach(work: Workspace) -> int:
    return int(_TOUCH * work.scale.thick) + 2


def _outline(work: Workspace, owner: Array, number: int, box: Box) -> tuple[list[Array], Array]:
    """A part's rings in a box, and the owner of each pixel near them."""
    rows, columns = window(box, work.ink.mask.shape)
    mask = cv2.morphologyEx((owner == number).view(np.uint8), cv2.MORPH_CLOSE, np.ones((3, 3), np.uint8))
    contours, hierarchy = cv2.findContours(mask, cv2.RETR_CCOMP, cv2.CHAIN_APPROX_SIMPLE)
    rings = []
    for contour, (_, _, _, parent) in zip(contours, hierarchy[0] if contours else (), strict=True):
        x, y, width, height = cv2.boundingRect(contour)
        empty = np.isin(owner[y : y + height, x : x + width], (-1, number)).all() if parent >= 0 else False
        ring = cv2.approxPolyDP(contour, 0.8, True)[:, 0]
        if len(ring) >= 3 and not (
            empty and cv2.contourArea(contour) < work.scale.text_height**2
        ):  # a letter's eye
            rings.append(np.add(ring, (columns.start, rows.start)))
    near = owner[cv2.dilate(mask, np.ones((2 * _reach(work) + 1,) * 2, np.uint8)).view(bool)]
    return rings, near[near >= 0]
