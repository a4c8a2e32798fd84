"""The faces that a leader may mean: the key points from which its part is tracked."""

from __future__ import annotations

import math
from collections import Counter

import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import Array, unit
from arsad.sources.assembly.callouts.hypotheses import Callout
from arsad.sources.assembly.faces.faces import (
    BLANK,
    OUTSIDE,
    SOLID,
    Faces,
)
from arsad.sources.assembly.faces.hypotheses import Face, Views
from arsad.sources.assembly.faces.seams import unparted
from arsad.sources.assembly.faces.section import Section
from arsad.sources.assembly.leaders.hypotheses import Leader
from arsad.sources.assembly.parts.hypotheses import Part, Piece, Why
from arsad.sources.assembly.parts.pieces import post_piece
from arsad.sources.sheet.workspace import Workspace


@posts(Face, Piece)
def find_pointed_faces(work: Workspace, part: Part) -> None:
    section: Section = work.latest(Views).section
    faces = section.faces
    for leader in leaders_of(work, part):
        found = _pointed_at(work, faces, leader)
        largest = max((faces.areas[face] for _, face, _ in found if faces.fills[face] != OUTSIDE), default=1)
        for why, face, grade in found:
            post_piece(
                work,
                part,
                face,
                why,
                grade,
                [leader],
                leader=leader,
                end=leader.end,
                relative_size=faces.areas[face] / largest,
                scrap=_is_scrap(work, faces, face),
                in_ends=faces.areas[face] / max(leader.mark.size, 1) ** 2,
            )


def leaders_of(work: Workspace, part: Part) -> list[Leader]:
    mounts = {c.mount for c in work.board.accepted(Callout) if c.number == part.number}
    return [each for each in work.board.accepted(Leader) if each.mount in mounts and not each.shared]


def _is_scrap(work: Workspace, faces: Faces, face: int) -> bool:
    """Whether a blank face is only a corner of the hatched one beside it, smaller than its pitch squared."""
    beside = unparted(faces, face, work.scale) if faces.fills[face] == BLANK else []
    return bool(np.any(faces.areas[face] < faces.pitches[beside] ** 2))


def _pointed_at(work: Workspace, faces: Faces, leader: Leader) -> list[tuple[Why, int, float]]:
    thick = work.scale.thick
    tail, tip = np.array(leader.path[-2:])
    heading, size = unit(tip - tail), leader.mark.size
    turns = np.linspace(0, 2 * math.pi, 16, endpoint=False)
    ring = np.column_stack([np.cos(turns), np.sin(turns)])

    def shares(points: Array) -> list[tuple[int, float]]:
        found = Counter(face for face in faces.at(*points.T).tolist() if face)
        return [(face, count / found.total()) for face, count in found.most_common(3)]

    if leader.end in ("dot", "ring"):
        radii = (0.6 * size + 1.5,) if leader.end == "ring" else (1.5, 0.25 * size + 1, 0.5 * size + 1)
        return [
            ("dot", face, 0.3 + 0.6 * share)
            for face, share in shares(np.vstack([tip + r * ring for r in radii]))
        ]
    step = thick + 1
    for under in faces.at(*(tip - np.outer([0, 0.3, 0.6], heading) * size).T).tolist():
        if faces.fills[under] == SOLID and min(faces.boxes[under, 2:] - faces.boxes[under, :2]) > 2.5 * thick:
            return [("dot", under, 0.8)]  # whatever the end looked like, it lies in a filled section
    if leader.end == "arrow":  # its point is placed only roughly; the edge that it means is the nearest
        ahead = np.arange(-int(0.25 * size), int(0.5 * size) + 2)
        crossed = faces.at(*(tip + np.outer(ahead, heading) + 1.5 * heading[::-1] * (1, -1)).T)
        changes = np.flatnonzero(np.diff(crossed[crossed > 0]))
        if len(changes):
            edges = ahead[crossed > 0][changes] + 1
            tip = tip + heading * edges[np.abs(edges - 0.1 * size).argmin()]
    beyond = shares(np.vstack([tip + heading * far * step + 0.45 * step * ring for far in (0.7, 1.3)]))
    before = shares(tip - heading * 1.3 * step + 0.7 * step * ring)
    found: list[tuple[Why, int, float]] = [("beyond", face, 0.25 + 0.5 * share) for face, share in beyond]
    return found + [
        ("before", face, 0.15 + 0.25 * share) for face, share in before if face not in dict(beyond)
    ]
