"""The items and the sheet as a drafter speaks of them, for house rules. They are posted when all is read."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import field

import cv2

from arsad.engine.blackboard import Board, FactValue, Hypothesis, fact
from arsad.engine.repertoire import posts
from arsad.geometry import Point, point
from arsad.inputs.item_numbers import value
from arsad.sources.assembly.parts_list.hypotheses import Row
from arsad.sources.sheet.hypotheses import PIXELS, Page, SheetInk
from arsad.sources.sheet.workspace import Workspace


class Item(Hypothesis, sealed=True, further="column of the list by its heading, or verb of a relation"):
    """An item number with all that is known of it: its row, its callouts and its part."""

    number: str = fact("Its item number, as text")
    value: int = fact("The leading digits of that, as a whole number")
    name: str = fact("What the list calls it")
    quantity: int | float | None = fact("How many, if the list says")
    material: str = fact("What the list says that it is made of")
    kind: str = fact("Its kind, such as `nut`; empty if it is not called out")
    symbol: str = fact("Its symbol, such as `hex-nut`, if one is known")
    listed: bool = fact("The list has a row for it")
    callouts: int = fact("How often it is called out")
    doubted: bool = fact("Something about it should be checked by eye")
    x: float | None = fact("Where its leader ends, from the left of the picture", PIXELS)
    y: float | None = fact("And from the top", PIXELS)
    more: dict[str, FactValue] = field(default_factory=dict)


class Sheet(Hypothesis, sealed=True, further="field of the title block by its name or its heading"):
    """The page as a whole. A field that it does not have is empty."""

    title: str = fact("From the title block")
    number: str = fact("The drawing number")
    revision: str = fact("From the title block")
    scale: str = fact("As printed, such as 1:2")
    domain: str = fact("assembly, circuit or lines")
    items: int = fact("How many items it has")
    rows: int = fact("How many rows its parts list has")
    more: dict[str, FactValue] = field(default_factory=dict)


@posts(Item, Sheet)
def sum_up(work: Workspace, page: Page) -> None:
    board, known = work.board, defaultdict[str, list[Hypothesis]](list)
    for each in (*board.accepted("callout"), *board.accepted("row"), *board.standing("part")):
        known[str(each.facts.get("number", ""))].append(each)
    joints, doubted = _joints(board), {each.facts.get("about") for each in board.standing("doubt")}
    verdicts = {each.facts.get("part"): each for each in board.accepted("verdict")}
    for number, own in sorted(known.items(), key=lambda entry: (value(entry[0]), entry[0])):
        callouts, rows = ([each for each in own if each.kind_name == kind] for kind in ("callout", "row"))
        row, verdict = rows[0].facts if rows else {}, verdicts[own[-1]].facts if own[-1] in verdicts else {}
        x, y = _tip(work, callouts) or (None, None)
        item = Item(
            number=number,
            value=value(number),
            name=str(row.get("name", "")),
            quantity=count if isinstance(count := row.get("quantity"), int | float) else None,
            material=str(row.get("material", "")),
            kind=str(verdict.get("kind", "")),
            symbol=str(verdict.get("symbol") or verdict.get("shape") or ""),
            listed=bool(rows),
            callouts=len(callouts),
            doubted=not doubted.isdisjoint(own),
            x=x,
            y=y,
            more={**(rows[0].cells if rows and isinstance(rows[0], Row) else {}), **joints[number]},
        )
        board.post(item, f"item {number}", rests_on=own, box=own[0].box)
    fields = board.accepted("title_field")
    texts = {
        str(each.facts[key]): str(each.facts.get("text", ""))
        for key in ("heading", "name")
        for each in fields
        if each.facts.get(key)
    }
    sheet = Sheet(
        title=texts.get("title", ""),
        number=texts.get("number", ""),
        revision=texts.get("revision", ""),
        scale=texts.get("scale", ""),
        domain=next((str(each.facts.get("name")) for each in board.accepted("domain")), ""),
        items=len(known),
        rows=len(board.accepted("row")),
        more={**texts},
    )
    blocks = board.standing("title_block")
    board.post(sheet, "the sheet", rests_on=[page], box=blocks[0].box if blocks else None)


def _joints(board: Board) -> dict[str, dict[str, str]]:
    """For each item number and each verb, the numbers of the items that it does that to."""
    others = defaultdict[tuple[str, str], dict[str, None]](dict)
    for relation in board.accepted("relation"):
        ends = [relation.facts.get(end) for end in ("from", "to")]
        a, b = (str(each.facts.get("number", "")) if isinstance(each, Hypothesis) else "" for each in ends)
        for one, other in ((a, b), (b, a))[: 1 + bool(relation.facts.get("mutual"))]:
            others[one, str(relation.facts.get("verb"))][other] = None
    joints = defaultdict[str, dict[str, str]](dict)
    for (number, verb), own in others.items():
        joints[number][verb] = ", ".join(sorted(own, key=value))
    return joints


def _tip(work: Workspace, callouts: list[Hypothesis]) -> Point | None:
    mounts = {each.facts.get("mount") for each in callouts}
    led = (each for each in work.board.accepted("leader") if each.path and each.facts.get("mount") in mounts)
    if not (leader := next(led, None)) or not (ink := work.board.latest(SheetInk)):
        return None
    return point((cv2.invertAffineTransform(ink.pixels.from_page) @ (*leader.path[-1], 1)).round())
