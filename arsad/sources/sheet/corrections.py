"""Corrections come onto the board with the page, before anything is read."""

from __future__ import annotations

from collections.abc import Sequence

from arsad.inputs.corrections import Correction
from arsad.inputs.item_numbers import canonical
from arsad.sources.sheet.hypotheses import GivenCorrection
from arsad.sources.sheet.workspace import Workspace


def post_corrections(work: Workspace, corrections: Sequence[Correction]) -> None:
    for index, correction in enumerate(corrections):
        if not any(later.replaces(correction) for later in corrections[index + 1 :]):
            work.board.post(
                GivenCorrection(
                    what=correction.what, item=canonical(correction.item or ""), given=correction
                ),
                correction.says,
                rests_on=[],
            )
