"""Corrected kinds of components, meetings of wires, and connections."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import cv2
import numpy as np

from arsad.engine.blackboard import Hypothesis
from arsad.engine.repertoire import posts
from arsad.geometry import Array, Point, box_gap, contains, grown, on_image, point, window
from arsad.sources.circuit.classify import post_component, rank
from arsad.sources.circuit.diagram import UNIT
from arsad.sources.circuit.hypotheses import Component, Diagram, Graphics, Layers, Segment
from arsad.sources.circuit.net_hypotheses import Jumper, Node, PinContact, Wire
from arsad.sources.circuit.segments import post_segment
from arsad.sources.sheet.hypotheses import GivenCorrection
from arsad.sources.sheet.workspace import Workspace

_REACH = 0.4 * UNIT


@posts(Component, Segment)
def correct_component(work: Workspace, correction: GivenCorrection) -> None:
    board, kind, diagram = work.board, correction.given.kind, work.latest(Diagram).canvas
    at = _placed(work, correction.given.at)
    segments = [each for each in board.standing(Segment) if contains(grown(each.box, 3), at)]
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
        own = Component(segment=segment, kind=kind, by="correction", likeness=1.0, turn=0, lead="")
        component = board.post(own, kind, rests_on=[segment, correction], box=segment.box, claims=[segment])
    board.uphold(component)
    for other in segments:
        board.reject(other, correction)


@posts(Node)
def correct_meeting(work: Workspace, correction: GivenCorrection) -> None:
    board, at = work.board, _placed(work, correction.given.at)
    nodes = [node for node in board.standing(Node) if node.meeting]
    meeting = min(nodes, key=lambda node: math.dist(node.path[0], at)).meeting if nodes else None
    for node in nodes:
        if node.meeting is meeting and node.kind == correction.what and _gap(node, at) < _REACH:
            corrected = board.post(
                replace(node),
                node.says + ", as corrected",
                rests_on=[*node.rests_on, correction],
                path=node.path,
                claims=[node.meeting],
            )
            board.uphold(corrected)


@posts(Jumper, PinContact)
def correct_pin(work: Workspace, correction: GivenCorrection) -> None:
    """Takes the pin off its wire, and connects it afresh."""
    board, given = work.board, correction.given
    component = _nearest(board.accepted(Component), _placed(work, given.at))
    own = [
        contact
        for contact in board.accepted(PinContact)
        if contact.component is component and contact.pin == given.pin
    ]
    target = given.to and _nearest(
        [each for each in _conductors(work) if each not in own], _placed(work, given.to)
    )
    if not own or (given.to and not target):
        return
    contact = board.post(
        replace(own[0], wired=bool(target), vertex=correction.id),  # a vertex that no wire has
        f"pin {given.pin} of {own[0].component.id} is connected as corrected",
        rests_on=[own[0].component, correction],
        path=own[0].path[:1],
    )
    board.uphold(contact)
    for old in own:
        board.reject(old, correction)
    if target:
        _post_jumper(work, correction, contact, target)


@posts(Jumper)
def correct_wire(work: Workspace, correction: GivenCorrection) -> None:
    given = correction.given
    first, second = (_nearest(_conductors(work), _placed(work, end)) for end in (given.at, given.to))
    if first and second:
        _post_jumper(work, correction, first, second)


def _placed(work: Workspace, at: Point | None) -> Array:
    assert at is not None, "a correction is checked for the places that it needs"
    return work.latest(Diagram).canvas.from_page(at)


def _post_jumper(work: Workspace, correction: GivenCorrection, first: Hypothesis, second: Hypothesis) -> None:
    ends = {
        name: (end.component, end.pin) if isinstance(end, PinContact) else end
        for name, end in (("first", first), ("second", second))
    }  # a pin by its name, as a later correction may give it another contact
    says = f"{first.id} is connected to {second.id}"
    work.board.uphold(work.board.post(Jumper(ends=tuple(ends.values())), says, rests_on=[correction]))


def _conductors(work: Workspace) -> list[Hypothesis]:
    return [*work.board.accepted(PinContact), *work.board.standing(Wire)]


def _nearest(among: Sequence[Hypothesis], at: Array) -> Hypothesis | None:
    return min(
        (each for each in among if _gap(each, at) < _REACH), key=lambda each: _gap(each, at), default=None
    )


def _gap(hypothesis: Hypothesis, at: Array) -> float:
    if len(hypothesis.path) < 2:
        return box_gap(hypothesis.box, (*at, *at))
    there_and_back = np.array([*hypothesis.path, *hypothesis.path[::-1]], np.float32)
    return abs(cv2.pointPolygonTest(there_and_back, point(at), True))


def _new_segment(work: Workspace, correction: GivenCorrection, at: Array) -> Segment:
    """Round the ink there that is not wire."""
    mask, layers = work.latest(Graphics).pixels.mask, work.board.standing(Layers)
    rows, columns = cut = window(grown((*at, *at), 0.7 * UNIT), mask.shape)
    x, y, width, height = cv2.boundingRect(mask[cut] & (layers[-1].maps.wires[cut] < 0.5 if layers else 1))
    box = columns.start + x, rows.start + y, columns.start + x + width, rows.start + y + height
    return post_segment(
        work, correction, box if width and height else grown((*at, *at), UNIT / 2), "correction", 1
    )
