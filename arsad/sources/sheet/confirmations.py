"""Readings that a user has checked and found right. One that has changed since is not confirmed."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from arsad.engine.blackboard import Board, Hypothesis, internal
from arsad.engine.repertoire import posts
from arsad.geometry import bounds, contains
from arsad.sources.sheet.hypotheses import GivenCorrection, Harvest
from arsad.sources.sheet.workspace import Workspace


class Confirmation(Hypothesis):
    """A reading that a user has confirmed."""

    about: Hypothesis = internal("The reading")


@posts(Confirmation)
def confirm_reading(work: Workspace, correction: GivenCorrection) -> None:
    for each in _meant(work.board, correction):
        says = f"confirmed: {each.says}"
        work.board.uphold(
            work.board.post(Confirmation(about=each), says, rests_on=[correction], box=each.box)
        )


def _meant(board: Board, correction: GivenCorrection) -> Iterator[Hypothesis]:
    given = correction.given
    if given.at:
        for each in (*board.accepted("component"), *board.accepted("mark")):
            page = next((e for e in board.every(Harvest) if each.order < e.order), board.latest(Harvest))
            corners = [page.to_page @ (*at, 1) for at in (each.box[:2], each.box[2:])] if page else []
            if (
                corners
                and contains(bounds(np.array(corners)), given.at)
                and given.kind in (None, each.facts.get("kind"))
            ):
                yield each
    elif given.verb:
        for each in board.accepted("relation"):
            ends = [_number(each.facts.get(end)) for end in ("from", "to")]
            if each.facts.get("verb") == given.verb and ends == [correction.item, correction.other]:
                yield each
    elif given.field:
        fields = board.accepted("title_field")
        yield from (
            e for e in fields if (e.facts.get("name"), e.facts.get("text")) == (given.field, given.text)
        )
    else:
        kinds = {
            e.facts.get("kind")
            for e in board.accepted("verdict")
            if _number(e.facts.get("part")) == correction.item
        }
        if given.kind in (None, *kinds):
            own = *board.accepted("callout"), *board.accepted("row"), *board.standing("part")
            yield from (each for each in own if _number(each) == correction.item)


def _number(hypothesis: object) -> str:
    return str(hypothesis.facts.get("number", "")) if isinstance(hypothesis, Hypothesis) else ""
