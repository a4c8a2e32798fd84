"""Reads the words on a circuit, and pairs each with the components and wires that it may belong to."""

from __future__ import annotations

import string
from collections.abc import Mapping
from typing import Literal

import cv2
import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import Array, Box, area, box_gap, centre, grown, shared_area
from arsad.packs.file_format import KindEntry, Rail
from arsad.sources.circuit.diagram import UNIT
from arsad.sources.circuit.hypotheses import Component, Diagram, Script
from arsad.sources.circuit.net_hypotheses import Caption, CaptionRole, Label, Mesh, Node, Suits, Tag, Wire
from arsad.sources.circuit.quantities import Wording, wording
from arsad.sources.sheet.text.reader import Text
from arsad.sources.sheet.workspace import Workspace

_ALPHABET = string.ascii_letters + string.digits + " +-=.,/()'_µμΩΩ"
_REACH = 1.5 * UNIT
_END_REACH, _WIRE_REACH = 0.9 * UNIT, 0.5 * UNIT
_NEAREST = 3  # components that one word is tried with
_MOST_WORDS = 400
_UPRIGHT = 1.5  # a word this much higher than wide may run upward
_SURE = 0.9


@posts(Caption, Label)
def read_labels(work: Workspace, script: Script) -> None:
    components = work.board.standing(Component)
    segments = list(dict.fromkeys(each.segment for each in components))
    diagram = work.latest(Diagram).canvas
    for box in script.boxes[:_MOST_WORDS]:
        gaps = {segment: box_gap(box, segment.box) for segment in segments}
        if min(gaps.values(), default=np.inf) > 4 * _REACH:
            continue
        read = _read(work, cut := diagram.cut(box))
        said = wording(read.text)
        rail: Rail | Literal[""] = work.knowledge.rails.get(said.name.upper().lstrip("+-")) or ""
        label = work.board.post(
            Label(
                text=read.text,
                characters=len(read.text),
                name=said.name,
                value=said.value,
                unit=said.unit,
                volts=said.amount if said.unit == "V" else None,
                rail=rail,
                wide_end=_ends_wide(cut, read.text),
                powers=rail == "supply" or said.unit == "V",
            ),
            f'the word "{read.text}"',
            rests_on=[script],
            grade=read.confidence,
            box=box,
        )
        near = sorted(
            (each for each in gaps if gaps[each] < _REACH), key=lambda each: _distance(box, each.box)
        )
        for component in components:
            if component.segment in near[:_NEAREST]:
                _post_captions(work, label, component, near.index(component.segment) == 0)


def _read(work: Workspace, darkness: Array) -> Text:
    if min(darkness.shape) < 3:
        return Text("", 0.0)
    best = Text("", 0.0)
    height, width = darkness.shape
    for turns in (0, -1, 1) if height > _UPRIGHT * width else (0,):
        seen = work.reader.look((np.rot90(darkness, turns) * 200).astype(np.uint8))
        best = max(best, work.reader.text_in(seen, _ALPHABET), key=lambda text: text.confidence)
        if best.confidence > _SURE:
            break
    return best


def _distance(word: Box, box: Box) -> float:
    """In units. A word is likelier to be meant for what it stands squarely beside."""
    aside = np.abs(np.subtract(centre(word), centre(box))).min()
    return float(box_gap(word, box) + 0.4 * aside) / UNIT


def _ends_wide(darkness: Array, text: str) -> bool:
    """Whether its last glyph stands alone and is wider than high, as a handwritten Ω is and no digit."""
    if not darkness.size:
        return False
    blobs = cv2.connectedComponentsWithStats((darkness > 0.35 * darkness.max()).view(np.uint8))[2][1:]
    glyphs = blobs[
        (blobs[:, 3] > 0.3 * len(darkness)) & (blobs[:, 0] + blobs[:, 2] / 2 < darkness.shape[1] - 2)
    ]
    if not 2 <= sum(map(str.isalnum, text)) <= len(glyphs):
        return False
    _, _, width, height, _ = glyphs[(glyphs[:, 0] + glyphs[:, 2] / 2).argmax()]
    return bool(width > 0.95 * height)


def _mended(label: Label, entry: KindEntry, look_alikes: Mapping[str, str]) -> str:
    """The text, or a value in one of this kind's units that the text model tends to misread so."""
    text = label.text.replace(" ", "")
    endings = {**entry.misread, **(entry.misread_if_wide if label.wide_end else {})}
    tries = [
        text.removesuffix(seen) + endings[seen]
        for seen in sorted(endings, key=len, reverse=True)
        if text.endswith(seen)
    ]
    tries.append(text)
    if not text.upper().startswith(tuple(letter.upper() for letter in entry.letters)):
        digits = str.maketrans(
            {letter: digit for letter, digit in look_alikes.items() if len(letter) == 1 and digit.isdigit()}
        )
        tries += [each[:cut].translate(digits) + each[cut:] for each in tries for cut in (1, 2)]
    return next((each for each in tries if wording(each).unit in entry.units), text)


def _post_captions(work: Workspace, label: Label, component: Component, nearest: bool) -> None:
    entry = work.knowledge.about(component.symbol, component.kind)
    text = _mended(label, entry, work.knowledge.look_alikes)
    said = wording(text)
    roles: dict[CaptionRole, str] = {"name": said.name, "value": said.value}
    for role, words in roles.items():
        if not words:
            continue
        work.board.post(
            Caption(
                label=label,
                component=component,
                role=role,
                text=words,
                amount=said.amount if role == "value" else None,
                has_amount=role == "value" and said.amount is not None,
                bare=not (said.unit or said.scaled),
                suits=_suits(work, role, said, entry.letters, entry.units),
                mended=text != label.text.replace(" ", ""),
                distance=_distance(label.box, component.box),
                inside=shared_area(label.box, grown(component.box, 1)) > 0.8 * area(label.box),
                nearest=nearest,
            ),
            f'"{words}" is the {role} of {component.id}',
            rests_on=[label, component],
            grade=0.5,
            box=label.box,
            claims=[(label, role), (component.segment, role)],
        )


def _suits(work: Workspace, role: str, said: Wording, letters: list[str], units: list[str]) -> Suits:
    """Whether its letter or unit is one that this kind has: yes, no, or unsaid."""
    if role == "name":
        name = said.name.upper()
        if len(name) > 5 and name.isalpha():
            return "unsaid"
        known = (letter.upper() for entry in work.knowledge.kinds.values() for letter in entry.letters)
        longest = max(
            (each for each in known if name.startswith(each) and name[len(each) :].isdigit()),
            key=len,
            default="",
        )
        if any(name.startswith(each.upper()) and len(each) >= len(longest) for each in letters):
            return "yes"
        return "no" if letters else "unsaid"
    if said.amount is None:
        return "no" if units else "unsaid"
    return "no" if not units else "unsaid" if not said.unit else "yes" if said.unit in units else "no"


@posts(Tag)
def label_wires(work: Workspace, mesh: Mesh) -> None:
    """Pairs each word that no component has taken with the free end or the wire nearest to it."""
    taken = {caption.label for caption in work.board.accepted(Caption)}
    ends = [node for node in work.board.standing(Node) if node.shape == "end"]
    wires = work.board.standing(Wire)
    for label in work.board.standing(Label):
        if label in taken or not (label.name or label.volts):
            continue
        for places, reach in ((ends, _END_REACH), (wires, _WIRE_REACH)):
            gaps: dict[Node | Wire, float] = {
                place: _gap_to(label.box, place, mesh)
                for place in places
                if box_gap(label.box, place.box) < reach
            }
            place = min(gaps, key=gaps.__getitem__, default=None)
            if place and gaps[place] < reach:
                work.board.post(
                    Tag(
                        label=label,
                        place=place,
                        at_end=isinstance(place, Node),
                        text=label.name or label.value,
                    ),
                    f'"{label.text}" stands at {"the end of " * (isinstance(place, Node))}a wire',
                    rests_on=[label, place],
                    grade=1 - gaps[place] / reach / 2,
                    box=label.box,
                    claims=[label, place],
                )
                break


def _gap_to(word: Box, place: Node | Wire, mesh: Mesh) -> float:
    points = mesh.graph.edges[place.edge]["path"] if isinstance(place, Wire) else np.array(place.path)
    return float(np.hypot(*np.maximum(np.maximum(word[:2] - points, points - word[2:]), 0).T).min())
