"""Copies the components, nodes and nets of a finished blackboard into a result."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from arsad.engine.blackboard import Board, FactValue, Hypothesis
from arsad.geometry import centre, grown
from arsad.recognition.frame import Frame
from arsad.result import model
from arsad.sources.circuit.diagram import UNIT
from arsad.sources.circuit.hypotheses import Component
from arsad.sources.circuit.net_hypotheses import Net, PinContact, Wire, Wiring
from arsad.symbols.pen import Hand, styled

_LEADS = 0.09 * UNIT  # a component's box takes in the start of its leads


class CircuitBuilder:
    def __init__(self, board: Board, frame: Frame) -> None:
        self._board, self._frame = board, frame
        self._nets = board.standing(Net)
        self._net_of: dict[Hypothesis, str] = {
            member: net.name for net in self._nets for member in net.members
        }

    def components(self, doubts: Mapping[FactValue, list[str]]) -> list[model.Component]:
        placed = [each for each in self._board.accepted("component") if any(each.box)]
        placed.sort(key=lambda each: centre(each.box))
        return [self._component(each, doubts.get(each, [])) for each in placed]

    def _component(self, component: Hypothesis, doubts: list[str]) -> model.Component:
        board = self._board
        own = (each.facts for each in board.accepted("caption") if each.facts.get("component") is component)
        captions = {caption.get("role"): caption for caption in own}
        places: dict[str, PinContact] = {}
        for contact in board.accepted(PinContact):
            if contact.component is component and contact in self._net_of:
                places.setdefault(contact.pin, contact)
        wiring = board.latest(Wiring)
        figure = wiring.figures.get(component) if wiring and isinstance(component, Component) else None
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
                name=net.name,
                labelled=net.labelled,
                rail=net.rail,
                supply=net.supply,
                wires=[
                    self._frame.points(h.path)
                    for h in net.members
                    if isinstance(h, Wire | PinContact) and len(h.path) > 1
                ],
            )
            for net in self._nets
        ]
