"""Reads the words on a circuit, and pairs each with the components and wires that it may belong to."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import pairwise
from typing import Literal

import cv2
import numpy as np
import scipy

from arsad.engine.repertoire import posts
from arsad.geometry import Array, Box, area, box_gap, centre, contains, grown, shared_area, union
from arsad.packs.file_format import KindEntry, Rail
from arsad.sources.circuit.diagram import UNIT
from arsad.sources.circuit.hypotheses import Component, Diagram, Script
from arsad.sources.circuit.lettering import DESIGNATOR, words_in
from arsad.sources.circuit.net_hypotheses import (
    Caption,
    CaptionRole,
    Label,
    Mesh,
    Node,
    Sharing,
    Suits,
    Tag,
    Wire,
)
from arsad.sources.circuit.quantities import Wording, wording
from arsad.sources.sheet.text.reader import Text
from arsad.sources.sheet.workspace import Workspace

_REACH = 1.5 * UNIT
_END_REACH, _WIRE_REACH = 0.9 * UNIT, 0.5 * UNIT
_NEAREST = 3  # components that one word is tried with
_MOST_WORDS = 400


@posts(Caption, Label)
def read_labels(work: Workspace, script: Script) -> None:
    components = work.board.standing(Component)
    segments = list(dict.fromkeys(each.segment for each in components))
    chips = [
        each.box
        for each in components
        if work.knowledge.about(each.symbol, each.kind).numbered
        and min(map(work.board.grade, (each, each.segment))) > 0.3
    ]
    boxes = [
        box for box in script.boxes[:_MOST_WORDS] if any(box_gap(box, e.box) < 4 * _REACH for e in segments)
    ]
    symbols = [each.box for each in segments if work.board.grade(each) > 0.5]
    labels = [_post_label(work, script, *word, chips) for word in words_in(work, boxes, symbols)]
    for label in labels:
        above = (each for each in labels if each.designator and _stands_under(label.box, each.box))
        partner = None if label.designator else next(above, None)
        place = union([label.box, partner.box]) if partner else label.box
        near = [each for each in segments if box_gap(place, each.box) < _REACH]
        near.sort(key=lambda each: _distance(place, each.box))
        for component in components:
            if component.segment in near[:_NEAREST]:
                _post_captions(work, label, component, near.index(component.segment) == 0, partner)


def _post_label(work: Workspace, script: Script, box: Box, read: Text, chips: list[Box]) -> Label:
    said, cut = wording(read.text), work.latest(Diagram).canvas.cut(box)
    rail: Rail | Literal[""] = work.knowledge.rails.get(said.name.upper().lstrip("+-")) or ""
    short = read.text.isdigit() and len(read.text) < 3
    return work.board.post(
        Label(
            text=read.text,
            characters=len(read.text),
            name=said.name,
            value=said.value,
            unit=said.unit,
            volts=said.amount if said.unit == "V" else None,
            rail=rail,
            designator=bool(DESIGNATOR.fullmatch(said.name)),
            pin_like=any(_is_a_pins(box, each, short=short) for each in chips),
            wide_end=_ends_wide(cut, read.text),
            powers=rail == "supply" or said.unit == "V",
        ),
        f'the word "{read.text}"',
        rests_on=[script],
        grade=read.confidence,
        box=box,
    )


def _is_a_pins(word: Box, chip: Box, *, short: bool) -> bool:
    """A small number beside the outline, or a word that stands against it from within."""
    if contains(chip, centre(word)):
        return bool(np.abs(np.subtract(word, chip)).min() < 0.3 * UNIT)
    return short and box_gap(word, chip) < 0.6 * UNIT


def _stands_under(word: Box, above: Box) -> bool:
    """As the next line of one block: flush left, flush right or centred, in level or in turned lettering."""
    sides = np.subtract(above[2:], above[:2])
    along, height = int(sides[1] > 1.3 * sides[0]), sides.min()
    offsets = np.subtract(word, above)[along::2]
    return (
        -0.3 * height < word[1 - along] - above[3 - along] < height
        and min(*np.abs(offsets), abs(offsets.mean())) < 0.6 * height
    )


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
    if label.name and label.value:
        return label.text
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


def _post_captions(
    work: Workspace, label: Label, component: Component, nearest: bool, partner: Label | None
) -> None:
    entry = work.knowledge.about(component.symbol, component.kind)
    text = _mended(label, entry, work.knowledge.look_alikes)
    said, distance = wording(text), _distance(label.box, component.box)
    typed = (
        entry.numbered and len(label.text) > 3 and any(map(str.isdigit, label.text)) and not label.designator
    )
    if free_text := typed or bool(partner and len(label.text) > 2 and not (entry.units and said.value)):
        said = Wording(value=label.text)
    if partner:
        distance = min(distance, _distance(union([label.box, partner.box]), component.box))
    amount = said.amount if said.unit not in entry.ratings else None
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
                amount=amount if role == "value" else None,
                has_amount=role == "value" and amount is not None,
                bare=not (said.unit or said.scaled),
                suits=_suits(work, role, said, entry.letters, [*entry.units, *entry.ratings]),
                mended=text.replace(" ", "") != label.text.replace(" ", ""),
                distance=distance,
                partner=partner or "",
                free_text=free_text,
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


@posts(Sharing)
def allot_words(work: Workspace, script: Script) -> None:
    """The names, and the values, are shared out so that the odds of all together are the best."""
    board = work.board
    for role in ("name", "value"):
        own = [
            e for e in board.standing(Caption) if e.role == role and board.status(e.component) == "accepted"
        ]
        rows, columns = (
            {key: n for n, key in enumerate(dict.fromkeys(keys))}
            for keys in ([e.label for e in own], [e.component for e in own])
        )
        gains = np.zeros((len(rows), len(columns)))
        for each in own:
            grade = min(board.grade(each), 0.999)
            gains[rows[each.label], columns[each.component]] = max(np.log(2 * grade / (1 - grade) + 1e-9), 0)
        chosen = set(zip(*scipy.optimize.linear_sum_assignment(gains, maximize=True), strict=True))
        for each in own:
            if (place := (rows[each.label], columns[each.component])) in chosen and gains[place]:
                board.post(
                    Sharing(caption=each),
                    "that suits the whole sheet best",
                    rests_on=[script],
                    box=each.box,
                )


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
                        gap=gaps[place] / UNIT,
                        along=isinstance(place, Wire) and _lies_on(label.box, place),
                    ),
                    f'"{label.text}" stands at {"the end of " * (isinstance(place, Node))}a wire',
                    rests_on=[label, place],
                    grade=1 - gaps[place] / reach / 2,
                    box=label.box,
                    claims=[label, place],
                )
                break


def _lies_on(word: Box, wire: Wire) -> bool:
    (x, y), height = centre(word), word[3] - word[1]
    return any(
        abs(a[1] - b[1]) < 3
        and 0 < a[1] - y < 1.3 * height
        and min(a[0], b[0]) - height < x < max(a[0], b[0]) + height
        for a, b in pairwise(wire.path)
    )


def _gap_to(word: Box, place: Node | Wire, mesh: Mesh) -> float:
    points = mesh.graph.edges[place.edge]["path"] if isinstance(place, Wire) else np.array(place.path)
    return float(np.hypot(*np.maximum(np.maximum(word[:2] - points, points - word[2:]), 0).T).min())
