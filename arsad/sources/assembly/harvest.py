"""What the reading of a page as an assembly has come to."""

from __future__ import annotations

import cv2
import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import centre, contains, sample
from arsad.sources.assembly.callouts.hypotheses import Callout
from arsad.sources.assembly.leaders.hypotheses import Leader
from arsad.sources.sheet.hypotheses import Border, Domain, Harvest, Page, SheetInk, Table, TitleBlock
from arsad.sources.sheet.workspace import Workspace

_CONVINCING = 0.9
_LARGER_THAN_LETTERS = 6  # text heights


@posts(Harvest)
def harvest_assembly(work: Workspace, domain: Domain) -> None:
    board, ink = work.board, work.ink
    callouts, sloping = (
        board.accepted(Callout),
        {each.mount for each in board.accepted(Leader) if each.oblique},
    )
    # The number of a pin stands by a level or an upright wire.
    plain = {each.number for each in callouts if each.mount in sloping and board.grade(each) > _CONVINCING}
    x, y, width, height, pixels = ink.blobs.T
    boxes = np.column_stack([x, y, x + width, y + height])
    furniture = [each.box for each in (*board.accepted(Table), *board.standing(TitleBlock))]
    drawn = np.minimum(width, height) > _LARGER_THAN_LETTERS * work.scale.text_height
    drawn[0] = False
    for blob in np.flatnonzero(drawn):
        framing = any(
            width[blob] * height[blob] > 0.9 * (f.box[2] - f.box[0]) * (f.box[3] - f.box[1])
            for f in board.standing(Border)
        )
        drawn[blob] = not framing and not any(contains(each, centre(boxes[blob])) for each in furniture)
    reached = np.zeros(len(drawn), bool)
    for leader in board.accepted(Leader):
        reached[sample(ink.labels, *(leader.path[-1] + np.mgrid[-3:4, -3:4].reshape(2, -1).T).T)] = True
    rows, all_ink = len(board.accepted("row")), max(int(pixels[1:].sum()), 1)
    board.post(
        Harvest(
            domain=domain,
            second=bool(board.every(Harvest)),
            root=work.latest(SheetInk),
            found=len(board.accepted("callout")),
            plain=len(plain),
            rows=rows,
            drawn=pixels[drawn].sum() / all_ink,
            explained=pixels[drawn & reached].sum() / max(int(pixels[drawn].sum()), 1),
            to_page=cv2.invertAffineTransform(ink.from_page),
        ),
        f"read as an assembly, it has {len(callouts)} item numbers and {rows} rows",
        rests_on=[work.latest(Page)],
    )
