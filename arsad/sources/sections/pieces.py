"""Proposes which faces belong to which part. Rules accept the best first, and so each part grows outward.

piece: a face as one of a part's. Pieces of one face are rivals, as are the faces that one leader may mean.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping
from typing import Any

import numpy as np

from arsad.blackboard import Hypothesis
from arsad.geometry import Array, unit
from arsad.sources.sections.faces import BLANK, CROSSED, FILLS, HATCHED, OUTSIDE, SAME_ANGLE, Faces, row_of
from arsad.sources.sections.section import Section, post_axis, post_face
from arsad.sources.sections.steps import ends_flush, overlap_along, steps, widening
from arsad.sources.workspace import Workspace

_SAME_PITCH = 0.14
_NEAREST_HATCHES = 5
_SAME_SIZE = 0.07
_MAX_COPIES = 12
_UNRELATED = {
    "end": "", "distance": 0.0, "shared_outline": 0.0, "same_fill": True, "widening": 1.0, "sharers": 0,
    "from_fill": "", "relative_size": 1.0, "wraps": 0.0, "flush": False, "overlap": 1.0,
}  # fmt: skip
_WORDS = {
    "dot": "its leader ends in {face}",
    "beyond": "its leader ends at the edge of {face}",
    "before": "its leader ends on leaving {face}",
    "mirror": "{face} mirrors one of its faces",
    "hatch": "{face} has its hatching",
    "step": "{face} follows along its axis",
    "behind": "{face} borders the uncut face that its leader points at",
    "copy": "{face} repeats one of its faces",
    "symbol": "{face} lies in its symbol",
}


def find_pointed_faces(work: Workspace, part: Hypothesis) -> None:
    """The faces that the part's leaders may mean: the key points from which it is tracked."""
    faces: Faces = work.latest("section").detail.faces
    mounts = {c.facts.get("mount") for c in work.board.accepted("callout") if c["number"] == part["number"]}
    for leader in work.board.accepted("leader"):
        if leader["mount"] in mounts and not leader["shared"]:
            found = _pointed_at(faces, leader, work.scale.thick)
            largest = max(
                (faces.areas[face] for _, face, _ in found if faces.fills[face] != OUTSIDE), default=1
            )
            for why, face, grade in found:
                facts = {"leader": leader, "end": leader["end"], "relative_size": faces.areas[face] / largest}
                post_piece(work, part, face, why, grade, [leader], **facts)


def find_kindred_faces(work: Workspace, piece: Hypothesis) -> None:
    """Faces that may belong with an accepted one: by symmetry, hatching, axis or shape."""
    section: Section = work.latest("section").detail
    faces, face, part = section.faces, piece["face"].detail, piece["part"]
    accepted = work.board.accepted("piece")
    taken = {other["face"].detail for other in accepted}
    own = [other["face"].detail for other in accepted if other["part"] is part]

    def propose(other: int, why: str, grade: float, *grounds: Hypothesis, **facts: Any) -> None:
        if other not in taken and faces.fills[other] != OUTSIDE:
            facts |= _compared(faces, face, other)
            facts["shared_outline"] = row_of(faces.outlines, other)[own].sum() / work.scale.text_height
            post_piece(work, part, other, why, grade, [piece, *grounds], **facts)

    for axis, other, overlap in section.images(face)[:4]:
        propose(other, "mirror", overlap, post_axis(work, axis), overlap=overlap)
    if faces.fills[face] in (HATCHED, CROSSED):
        alike = _hatched_alike(faces, face)
        sharers = len({p["part"] for p in accepted if p["pointed"] and alike[p["face"].detail]} - {part})
        alike[list(taken)] = False
        for other in sorted(np.flatnonzero(alike).tolist(), key=_gaps(faces, face).__getitem__)[
            :_NEAREST_HATCHES
        ]:
            propose(other, "hatch", 0.7, sharers=sharers)
    hiding = {
        p["face"].detail for p in accepted if p["part"] is not part and _hides_its_bore(work, p["part"])
    }
    for axis, other in steps(section, face, taken, hiding):
        shape = {
            "widening": widening(axis, faces, face, other),
            "wraps": overlap_along(axis, faces, face, other) / work.scale.thick,
            "flush": ends_flush(axis, faces, face, other, 2 * work.scale.thick, taken),
        }
        propose(other, "step", 0.5, post_axis(work, axis), **shape)
    if piece["pointed"] and faces.fills[face] == BLANK:
        neighbours = row_of(faces.borders, face)
        for other in np.flatnonzero((neighbours > 0) & (faces.fills == HATCHED)).tolist():
            propose(other, "behind", 0.35 + 0.6 * neighbours[other] / neighbours.sum())
    if piece["why"] != "copy":
        for other in _same_shape(faces, face):
            propose(other, "copy", 0.5)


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
            "kind": _verdict(work, part).get("kind", "unknown"),
            "pointed": leader is not None,
            "after": grounds[0].facts.get("why", "leader"),
            "chain_axis": any(ground.kind == "axis" and ground["chain"] for ground in grounds),
            **_UNRELATED,
            **facts,
        },
    )


def _pointed_at(faces: Faces, leader: Hypothesis, thick: float) -> list[tuple[str, int, float]]:
    tail, tip = np.array(leader.path[-2:])
    heading, size = unit(tip - tail), leader.detail[1].size
    turns = np.linspace(0, 2 * math.pi, 16, endpoint=False)
    ring = np.column_stack([np.cos(turns), np.sin(turns)])

    def shares(points: Array) -> list[tuple[int, float]]:
        found = Counter(face for face in faces.at(*points.T).tolist() if face)
        return [(face, count / found.total()) for face, count in found.most_common(3)]

    if leader["end"] in ("dot", "ring"):
        radii = (0.6 * size + 1.5,) if leader["end"] == "ring" else (1.5, 0.25 * size + 1, 0.5 * size + 1)
        return [
            ("dot", face, 0.3 + 0.6 * share)
            for face, share in shares(np.vstack([tip + r * ring for r in radii]))
        ]
    step = thick + 1
    if leader["end"] == "arrow":  # its point is placed only roughly; the edge that it means is the nearest
        ahead = np.arange(-int(0.25 * size), int(0.5 * size) + 2)
        crossed = faces.at(*(tip + np.outer(ahead, heading) + 1.5 * heading[::-1] * (1, -1)).T)
        changes = np.flatnonzero(np.diff(crossed[crossed > 0]))
        if len(changes):
            edges = ahead[crossed > 0][changes] + 1
            tip = tip + heading * edges[np.abs(edges - 0.1 * size).argmin()]
    beyond = shares(np.vstack([tip + heading * far * step + 0.45 * step * ring for far in (0.7, 1.3)]))
    before = shares(tip - heading * 1.3 * step + 0.7 * step * ring)
    found = [("beyond", face, 0.25 + 0.5 * share) for face, share in beyond]
    return found + [
        ("before", face, 0.15 + 0.25 * share) for face, share in before if face not in dict(beyond)
    ]


def _verdict(work: Workspace, part: Hypothesis) -> Mapping[str, Any]:
    return next((v.facts for v in work.board.accepted("verdict") if v.facts.get("part") is part), {})


def _hides_its_bore(work: Workspace, part: Hypothesis) -> bool:
    return any(sleeve["part"] is part for sleeve in work.board.standing("sleeve"))


def _gaps(faces: Faces, face: int) -> Array:
    box = faces.boxes[face]
    return np.hypot(*np.maximum(np.maximum(faces.boxes[:, :2] - box[2:], box[:2] - faces.boxes[:, 2:]), 0).T)


def _hatched_alike(faces: Faces, face: int) -> Array:
    same = (faces.fills == faces.fills[face]) & (
        np.abs(faces.pitches / faces.pitches[face] - 1) < _SAME_PITCH
    )
    return same & ((np.abs(faces.angles - faces.angles[face]) < 0.7 * SAME_ANGLE) | (faces.fills == CROSSED))


def _same_shape(faces: Faces, face: int) -> list[int]:
    sides = faces.boxes[:, 2:] - faces.boxes[:, :2]
    same = np.all(np.abs(sides - sides[face]) <= _SAME_SIZE * sides[face] + 1, axis=1)
    same &= (faces.fills == faces.fills[face]) & (
        np.abs(faces.areas / faces.areas[face] - 1) < 2 * _SAME_SIZE
    )
    found = np.flatnonzero(same)
    return found.tolist() if len(found) <= _MAX_COPIES else []


def _compared(faces: Faces, face: int, other: int) -> dict[str, Any]:
    same_angle = (
        not abs(faces.angles[face] - faces.angles[other]) > SAME_ANGLE or faces.fills[face] == CROSSED
    )
    return {
        "distance": _gaps(faces, face)[other] / (faces.boxes[face, 2:] - faces.boxes[face, :2]).max(),
        "same_fill": bool(faces.fills[face] == faces.fills[other] and same_angle),
        "from_fill": FILLS[faces.fills[face]],
    }
