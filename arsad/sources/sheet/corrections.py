"""Corrections come onto the board with the page, before anything is read."""

from __future__ import annotations

from collections.abc import Sequence

from arsad.engine.blackboard import Board
from arsad.inputs.corrections import Correction
from arsad.inputs.item_numbers import canonical
from arsad.sources.sheet.hypotheses import GivenCorrection


def given(correction: Correction) -> GivenCorrection:
    return GivenCorrection(
        what=correction.what,
        item=canonical(correction.item or ""),
        other=canonical(correction.other or ""),
        field=correction.field or "",
        verb=correction.verb or "",
        holds=correction.holds is not False,
        given=correction,
    )


def in_force(corrections: Sequence[Correction]) -> list[Correction]:
    return [
        e for n, e in enumerate(corrections, 1) if not any(later.replaces(e) for later in corrections[n:])
    ]


def post_corrections(board: Board, corrections: Sequence[Correction]) -> None:
    """Those that it does not have yet."""
    board.author, there = "input", [each.given for each in board.every(GivenCorrection)]
    for correction in corrections:
        if correction not in there:
            board.post(given(correction), correction.says, rests_on=[])
