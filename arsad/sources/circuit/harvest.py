"""What the reading of a page as a circuit has come to."""

from __future__ import annotations

from collections import Counter

import cv2
import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import grown, window
from arsad.sources.circuit.diagram import UNIT
from arsad.sources.circuit.hypotheses import Component, Diagram, Graphics
from arsad.sources.circuit.net_hypotheses import Terminal, Wire
from arsad.sources.sheet.hypotheses import Domain, Harvest, Page
from arsad.sources.sheet.workspace import Workspace

_CONVINCING = 0.9
_ON_A_WIRE = 7  # pixels across


@posts(Harvest)
def harvest_circuit(work: Workspace, domain: Domain) -> None:
    board, diagram, graphics = work.board, work.latest(Diagram), work.board.latest(Graphics)
    strokes = graphics.pixels.skeleton if graphics else np.zeros((1, 1), np.uint8)
    known = [each for each in board.accepted(Component) if each.kind != "unknown"]
    joining = [each for each in board.standing(Terminal) if each.net.pins > each.own_pins]
    wires = {wire for net in {each.net for each in joining} for wire in net.members if isinstance(wire, Wire)}
    covered = np.zeros(strokes.shape, np.uint8)
    cv2.polylines(covered, [np.rint(each.path).astype(np.int32) for each in wires], False, (1,), _ON_A_WIRE)
    for component in known:
        covered[window(grown(component.box, 0.1 * UNIT), covered.shape)] = 1
    wired = Counter(each.component for each in joining)
    explained = np.count_nonzero(covered[strokes > 0]) / max(int(np.count_nonzero(strokes)), 1)
    board.post(
        Harvest(
            domain=domain,
            second=bool(board.every(Harvest)),
            root=diagram,
            found=len(board.accepted("component")),
            plain=sum(wired[each] > 1 and board.grade(each) > _CONVINCING for each in known),
            explained=explained,
            to_page=diagram.canvas.to_page,
        ),
        f"read as a circuit, {len(known)} symbols and their wires make up {explained:.0%} of the line work",
        rests_on=[work.latest(Page)],
    )
