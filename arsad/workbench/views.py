"""What the page shows besides the report: the lower layers, and what to review."""

from __future__ import annotations

import base64
import io
from typing import Any

import cv2
import numpy as np
from PIL import Image

from arsad.geometry import Array
from arsad.imaging.chains import polygon, trace
from arsad.recognition.build import frame_of
from arsad.result.items import items_of
from arsad.result.model import Page, Point
from arsad.result.wording import sentence
from arsad.sources.assembly.faces.faces import OUTSIDE
from arsad.sources.assembly.faces.hypotheses import Views
from arsad.sources.circuit.hypotheses import Diagram, Graphics
from arsad.sources.sheet.hypotheses import Linework, SheetInk
from arsad.sources.sheet.workspace import Workspace

_LONGEST_SIDE = 5000  # pixels
_MOST_FACES = 1500
_INK = (0, 110, 200)


def data_url(image: Image.Image) -> str:
    image.save(png := io.BytesIO(), "PNG")
    return "data:image/png;base64," + base64.b64encode(png.getvalue()).decode()


def ink_layer(work: Workspace) -> str | None:
    """The pixels that were taken for ink, on white."""
    board = work.board
    if board.standing(Diagram):
        mask: Array = work.latest(Diagram).canvas.level_ink()
    elif board.standing(SheetInk):
        mask = work.ink.mask
    else:
        return None
    image = Image.fromarray(np.ascontiguousarray(mask)).convert("P")
    image.putpalette((255, 255, 255, *_INK))
    image.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
    return data_url(image)


def primitives_layer(work: Workspace) -> list[list[Point]]:
    """Lines, arcs and circles; of a circuit, the polygons of its strokes."""
    paths: list[Array] = []
    for linework in work.board.standing(Linework)[-1:]:
        paths += list(linework.straight.ends)
        for arc in linework.curved:
            turns = arc.start + np.linspace(0, arc.sweep, 25)
            paths.append(np.column_stack([np.cos(turns), np.sin(turns)]) * arc.radius + arc.centre)
    for graphics in work.board.standing(Graphics)[-1:]:
        paths += [path[polygon(path, 0.8)] for *_, path in trace(graphics.pixels.skeleton).edges(data="path")]
    frame = frame_of(work.board)
    return [frame.points(path) for path in paths]


def faces_layer(work: Workspace) -> list[list[list[Point]]]:
    """The rings of each face that may be a part's, the largest first."""
    if not (views := work.board.latest(Views)):
        return []
    faces, frame = views.section.faces, frame_of(work.board)
    inside = (int(each) for each in np.argsort(-faces.areas)[:_MOST_FACES] if faces.fills[each] != OUTSIDE)
    return [
        [frame.points(cv2.approxPolyDP(ring, 1, True)[:, 0]) for ring in faces.rings([each])]
        for each in inside
    ]


def review_list(page: Page) -> list[dict[str, Any]]:
    """Every reading: the doubtful first, and then the least sure."""
    entries = []
    for item in items_of(page):
        faults = [finding.message for finding in page.findings if finding.number == item.number]
        says = f"Item {item.number}: {item.name or item.kind}"
        entries.append((item.number, says, [*filter(None, [item.doubts]), *faults], item.grade))
    entries += [(e.id, sentence(e.says), e.doubts, e.grade) for e in page.relations if e.doubts]
    entries += [(e.id, f"Title block, {e.name}: {e.text}", e.doubts, e.grade) for e in page.title_fields]
    entries += [(e.id, f"Mark: {e.symbol or e.kind} {e.text or ''}", e.doubts, e.grade) for e in page.marks]
    for each in page.components:
        says = " ".join(filter(None, (f"{each.id}:", each.kind, each.name, each.value)))
        entries.append(
            (each.id, says, each.doubts + ["it is no known symbol"] * (each.kind == "unknown"), each.grade)
        )
    crosses = {h.id: h.grade for h in page.trace.hypotheses if h.kind == "node" and h.rivals}
    for node in (each for each in page.nodes if each.id in crosses):
        doubts = ["the other reading is nearly as likely"] * (crosses[node.id] < 0.8)
        entries.append((node.id, f"{node.id}: {node.kind}", doubts, crosses[node.id]))
    joints = {each.id for each in page.relations}  # their doubts mostly follow from those of items
    entries.sort(key=lambda entry: (not entry[2], entry[0] in joints, entry[3]))
    return [dict(zip(("item", "says", "doubts", "grade"), entry, strict=True)) for entry in entries]
