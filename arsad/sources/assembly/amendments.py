"""Corrected regions, cells of the list, fields of the title block and relations."""

from __future__ import annotations

from dataclasses import replace

from arsad.engine.blackboard import Hypothesis, internal
from arsad.engine.repertoire import posts
from arsad.geometry import on_image
from arsad.inputs.item_numbers import canonical, value
from arsad.inputs.lists.quantities import quantity_in
from arsad.sources.assembly.faces.faces import OUTSIDE
from arsad.sources.assembly.faces.hypotheses import Face, Views
from arsad.sources.assembly.faces.views import post_face
from arsad.sources.assembly.parts.hypotheses import Contact, Part, Piece
from arsad.sources.assembly.parts.pieces import post_piece
from arsad.sources.assembly.parts_list.hypotheses import Row
from arsad.sources.assembly.relations.hypotheses import Relation
from arsad.sources.sheet.hypotheses import GivenCorrection
from arsad.sources.sheet.title.hypotheses import TitleField
from arsad.sources.sheet.workspace import Workspace
from arsad.spelling import folded

_OF_A_ROW = "number", "name", "quantity", "material"


class Owner(Hypothesis):
    """Whose a face is, as corrected."""

    face: Face = internal("The face")
    number: str = internal("The item's number; empty if the face is no part's")


@posts(Face, Owner)
def correct_face(work: Workspace, correction: GivenCorrection) -> None:
    board, faces = work.board, work.latest(Views).section.faces
    at = work.ink.placed(correction.given.at or ())
    if on_image(work.ink.mask.shape, at) and faces.fills[index := int(faces.at(*at[:, None])[0])] != OUTSIDE:
        face = post_face(work, index)
        for earlier in (each for each in board.standing(Owner) if each.face is face):
            board.reject(earlier, correction)
        owner = Owner(face=face, number=correction.item)
        board.post(owner, correction.says, rests_on=[correction], box=face.box)
        if not correction.item:
            board.accept(correction)


@posts(Piece)
def give_face(work: Workspace, owner: Owner) -> None:
    for part in (each for each in work.board.standing(Part) if each.number == owner.number):
        own = [each for each in work.board.accepted(Piece) if each.part is part]
        if not any(each.face is owner.face for each in own):
            piece = Piece(part=part, face=owner.face, why="correction", kind="other", pointed=not own)
            post_piece(work, piece, 1, [owner])
            work.board.uphold(piece)
        work.board.accept(owner)


@posts(Row)
def correct_cell(work: Workspace, correction: GivenCorrection) -> None:
    """An item that has no row is given one."""
    board, column, text = work.board, correction.field, correction.given.text or ""
    old = next((each for each in board.accepted(Row) if each.number == correction.item), None)
    row = old or Row(number=correction.item, value=value(correction.item))
    heading = next((each for each in row.cells if folded(each) == folded(column)), None)
    if column not in _OF_A_ROW:
        cell = row.cells.get(heading or "")
        column = next((each for each in _OF_A_ROW if cell and _shows(row, each, cell)), "")
        heading = heading or correction.field
    elif heading is None:
        heading = next(
            (each for each, cell in row.cells.items() if cell and _shows(row, column, cell)), column
        )
    if column == "number" and not (old and canonical(text)):
        return
    row, given = replace(row, cells=row.cells | {heading: text}), quantity_in(text)
    row = {
        "number": lambda: replace(row, number=canonical(text), value=value(canonical(text))),
        "name": lambda: replace(row, name=text, legibility=1, unreadable=False),
        "quantity": lambda: replace(
            row, quantity=given.amount, quantity_text=text, unit=given.unit, caveat=""
        ),
        "material": lambda: replace(row, material=text),
        "": lambda: row,
    }[column]()
    grounds = [correction, *(old.rests_on if old else ())]
    board.post(
        row, f"row {row.number}: {row.name}".rstrip(": "), rests_on=grounds, box=old.box if old else None
    )
    if old:
        (board.reject if column == "number" else board.supersede)(old, row)
    board.accept(row)


def _shows(row: Row, meaning: str, cell: str) -> bool:
    if meaning == "quantity":
        return quantity_in(cell).amount == row.quantity is not None and canonical(cell) != row.number
    return cell == getattr(row, meaning)


@posts(TitleField)
def correct_title(work: Workspace, correction: GivenCorrection) -> None:
    board, text = work.board, correction.given.text
    old = [each for each in board.accepted("title_field") if each.facts.get("name") == correction.field]
    for each in old:
        board.reject(each, correction)
    if text:
        field = TitleField(
            name=correction.field, text=text, heading=str(old[0].facts["heading"]) if old else ""
        )
        board.uphold(
            board.post(field, correction.says, rests_on=[correction], box=old[0].box if old else None)
        )
    elif old:
        board.accept(correction)


@posts(Contact, Relation)
def correct_relation(work: Workspace, correction: GivenCorrection) -> None:
    """Posts one that was missed. Rules reject one that is not so."""
    board, parts = work.board, {each.number: each for each in work.board.standing(Part)}
    if not (a := parts.get(correction.item)) or not (b := parts.get(correction.other)) or a is b:
        return
    posted = [each.facts for rule in work.knowledge.rules for each in rule.then if each.post == "relation"]
    usual = next((each for each in posted if each.get("verb", "").strip("\"'") == correction.verb), {})
    graph, mutual = usual.get("graph", "RG"), usual.get("mutual") == "true"
    given = (
        Contact(a=a, b=b, length=99, share=1)  # from which that relation follows, and much else
        if graph == "CG"
        else Relation(verb=correction.verb, graph=graph, from_=a, to=b, mutual=mutual)
    )
    board.uphold(board.post(given, correction.says, rests_on=[a, b, correction], box=a.box))
