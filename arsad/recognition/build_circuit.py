"""Copies the components, nodes and nets of a finished blackboard into a result."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from arsad.engine.blackboard import Board, Hypothesis
from arsad.geometry import centre, grown
from arsad.recognition.frame import Frame
from arsad.result import model
from arsad.sources.circuit.diagram import UNIT
from arsad.symbols.pen import Hand, styled

_LEADS = 0.09 * UNIT  # a component's box takes in the start of its leads


class CircuitBuilder:
    def __init__(self, board: Board, frame: Frame) -> None:
        self._board, self._frame = board, frame
        self._nets = [net for net in board.standing("net") if net.detail]
        self._net_of = {member: net["name"] for net in self._nets for member in net.detail}

    def components(self, doubts: Mapping[Any, list[str]]) -> list[model.Component]:
        placed = [each for each in self._board.accepted("component") if any(each.box)]
        placed.sort(key=lambda each: centre(each.box))
        return [self._component(each, doubts.get(each, [])) for each in placed]

    def _component(self, component: Hypothesis, doubts: list[str]) -> model.Component:
        def own(kind: str) -> list[Hypothesis]:
            return [h for h in self._board.accepted(kind) if h.facts.get("component") is component]

        captions = {caption.facts.get("role"): caption.facts for caption in own("caption")}
        contacts = [contact for contact in own("pin_contact") if contact in self._net_of]
        places: dict[str, Hypothesis] = {}
        for contact in contacts:
            places.setdefault(contact["pin"], contact)
        wirings = self._board.standing("wiring")
        figure = wirings[-1].detail.figures.get(component) if wirings else None
        marks = styled(figure, Hand(), np.random.default_rng(0)).marks if figure else ()
        amount = captions.get("value", {}).get("amount")
        return model.Component(
            id=component.id,
            kind=str(component.facts.get("kind", "unknown")),
            symbol=str(component.facts.get("symbol", "")) or None,
            box=self._frame.box(grown(component.box, _LEADS)),
            name=str(captions.get("name", {}).get("text", "")) or None,
            value=str(captions.get("value", {}).get("text", "")) or None,
            amount=amount if isinstance(amount, float | int) else None,
            pins={pin: self._net_of[contact] for pin, contact in places.items()},
            pin_places={pin: self._frame.point(contact.path[0]) for pin, contact in places.items()},
            strokes=[self._frame.points(mark.points) for mark in marks if mark.look != "filled"],
            fills=[self._frame.points(mark.points) for mark in marks if mark.look == "filled"],
            grade=round(self._board.grade(component), 3),
            doubts=doubts,
        )

    def nodes(self) -> list[model.Node]:
        return [
            model.Node(
                id=node.id,
                kind=str(node.facts.get("kind", "junction")),
                at=self._frame.point(node.path[0]),
                net=self._net_of.get(node),
            )
            for node in self._board.accepted("node")
            if node.path
        ]

    def nets(self) -> list[model.Net]:
        return [
            model.Net(
                id=net.id,
                name=net["name"],
                labelled=net["labelled"],
                rail=net["rail"],
                supply=net["supply"],
                wires=[
                    self._frame.points(h.path)
                    for h in net.detail
                    if h.kind in ("wire", "pin_contact") and len(h.path) > 1
                ],
            )
            for net in self._nets
        ]
