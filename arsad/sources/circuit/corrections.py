"""Corrected kinds of components, meetings of wires, and connections."""

from __future__ import annotations

import math
from collections.abc import Sequence

import cv2
import numpy as np

from arsad.engine.blackboard import Hypothesis
from arsad.geometry import Array, box_gap, contains, grown, on_image, point, window
from arsad.sources.circuit.classify import post_component, rank
from arsad.sources.circuit.diagram import UNIT
from arsad.sources.circuit.segments import post_segment
from arsad.sources.sheet.workspace import Workspace

_REACH = 0.4 * UNIT


def correct_component(work: Workspace, correction: Hypothesis) -> None:
    board, kind, diagram = work.board, correction.detail.kind, work.latest("diagram").detail
    at = diagram.from_page(correction.detail.at)
    segments = [each for each in board.standing("segment") if contains(grown(each.box, 3), at)]
    if kind is None:
        board.accept(correction)
        for segment in segments:
            board.reject(segment, correction)
        return
    if not segments and not on_image(diagram.contrast.shape, at):
        return
    segment = max(segments, key=board.grade) if segments else _new_segment(work, correction, at)
    known = work.knowledge.circuit_symbols.values()
    if symbols := [each for each in known if each.kind == kind] or [
        each for each in known if each.name == kind
    ]:
        (ranking,) = rank([diagram.patch(segment.box)], symbols)
        component = post_component(work, segment, correction, "correction", 1, ranking.matches[0])
    else:
        facts = {"segment": segment, "kind": kind, "symbol": "", "form": "", "by": "correction"}
        facts |= {"needs_value": False, "likeness": 1.0, "turn": 0, "lead": ""}
        component = board.post(
            "component", kind, rests_on=[segment, correction], box=segment.box, claims=[segment], facts=facts
        )
    board.uphold(component)
    for other in segments:
        board.reject(other, correction)


def correct_meeting(work: Workspace, correction: Hypothesis) -> None:
    board, at = work.board, work.latest("diagram").detail.from_page(correction.detail.at)
    nodes = [node for node in board.standing("node") if node.facts.get("meeting")]
    meeting = min(nodes, key=lambda node: math.dist(node.path[0], at))["meeting"] if nodes else None
    for node in nodes:
        if node["meeting"] is meeting and node["kind"] == correction["what"] and _gap(node, at) < _REACH:
            corrected = board.post(
                "node",
                node.says + ", as corrected",
                rests_on=[*node.rests_on, correction],
                path=node.path,
                claims=[node["meeting"]],
                facts=node.facts,
                detail=node.detail,
            )
            board.uphold(corrected)


def correct_pin(work: Workspace, correction: Hypothesis) -> None:
    """Takes the pin off its wire, and connects it afresh."""
    board, given, diagram = work.board, correction.detail, work.latest("diagram").detail
    component = _nearest(board.accepted("component"), diagram.from_page(given.at))
    own = [
        contact
        for contact in board.accepted("pin_contact")
        if contact["component"] is component and contact["pin"] == given.pin
    ]
    target = given.to and _nearest(
        [each for each in _conductors(work) if each not in own], diagram.from_page(given.to)
    )
    if not own or (given.to and not target):
        return
    contact = board.post(
        "pin_contact",
        f"pin {given.pin} of {own[0]['component'].id} is connected as corrected",
        rests_on=[own[0]["component"], correction],
        path=own[0].path[:1],
        facts={**own[0].facts, "wired": bool(target)},
        detail=correction.id,  # a vertex that no wire has
    )
    board.uphold(contact)
    for old in own:
        board.reject(old, correction)
    if target:
        _post_jumper(work, correction, contact, target)


def correct_wire(work: Workspace, correction: Hypothesis) -> None:
    diagram, given = work.latest("diagram").detail, correction.detail
    first, second = (_nearest(_conductors(work), diagram.from_page(end)) for end in (given.at, given.to))
    if first and second:
        _post_jumper(work, correction, first, second)


def _post_jumper(work: Workspace, correction: Hypothesis, first: Hypothesis, second: Hypothesis) -> None:
    ends = {
        name: (end["component"], end["pin"]) if end.kind == "pin_contact" else end
        for name, end in (("first", first), ("second", second))
    }  # a pin by its name, as a later correction may give it another contact
    says = f"{first.id} is connected to {second.id}"
    work.board.uphold(work.board.post("jumper", says, rests_on=[correction], detail=tuple(ends.values())))


def _conductors(work: Workspace) -> list[Hypothesis]:
    return [each for each in work.board.accepted("pin_contact") + work.board.standing("wire") if each.detail]


def _nearest(among: Sequence[Hypothesis], at: Array) -> Hypothesis | None:
    return min(
        (each for each in among if _gap(each, at) < _REACH), key=lambda each: _gap(each, at), default=None
    )


def _gap(hypothesis: Hypothesis, at: Array) -> float:
    if len(hypothesis.path) < 2:
        return box_gap(hypothesis.box, (*at, *at))
    there_and_back = np.array([*hypothesis.path, *hypothesis.path[::-1]], np.float32)
    return abs(cv2.pointPolygonTest(there_and_back, point(at), True))


def _new_segment(work: Workspace, correction: Hypothesis, at: Array) -> Hypothesis:
    """Round the ink there that is not wire."""
    mask, layers = work.latest("graphics").detail.mask, work.board.standing("layers")
    rows, columns = cut = window(grown((*at, *at), 0.7 * UNIT), mask.shape)
    x, y, width, height = cv2.boundingRect(mask[cut] & (layers[-1].detail.wires[cut] < 0.5 if layers else 1))
    box = columns.start + x, rows.start + y, columns.start + x + width, rows.start + y + height
    return post_segment(
        work, correction, box if width and height else grown((*at, *at), UNIT / 2), "correction", 1
    )
