"""The sheet's own conventions, as its most convincing callouts show them."""

from __future__ import annotations

from collections import Counter, defaultdict

import numpy as np

from arsad.engine.repertoire import posts
from arsad.sources.assembly.callouts.hypotheses import Callout, EndShape, Mount, Style
from arsad.sources.assembly.leaders.hypotheses import Leader
from arsad.sources.sheet.hypotheses import Lettering
from arsad.sources.sheet.workspace import Workspace

_CONVINCING = 0.7
_SAME_HEIGHT = 0.15


@posts(Style)
def survey_style(work: Workspace, lettering: Lettering) -> None:
    board = work.board
    best: dict[Mount, Leader] = {}
    for leader in sorted(board.standing(Leader), key=board.grade):
        best[leader.mount] = leader
    callouts = {
        callout.word: callout
        for callout in sorted(board.standing(Callout), key=board.grade)
        if board.grade(callout) >= _CONVINCING and callout.mount in best
    }
    if not callouts:
        return
    heights = np.array([word.height for word in callouts])
    mounts = np.array([callout.mount.style for callout in callouts.values()])
    repeats = Counter(callout.number for callout in callouts.values())  # a row of dashes all read 1
    weights = np.array([board.grade(callout) ** 4 / repeats[callout.number] for callout in callouts.values()])
    alike = (np.abs(heights / heights[:, None] - 1) < _SAME_HEIGHT) & (mounts == mounts[:, None])
    group = alike[(alike @ weights).argmax()]
    typical = [callout for callout, member in zip(callouts.values(), group, strict=True) if member]
    leaders = [best[callout.mount] for callout in typical]
    ends: dict[EndShape, float] = defaultdict(float)
    for leader in leaders:  # an end that is half hidden says little
        ends[leader.end] += leader.end_fit ** (8 if leader.end == "bare" else 1)
    mount, height = typical[0].mount.style, float(np.median(heights[group]))
    shelves = [_shelf_shape(callout.mount) for callout in typical if mount == "shelf"]
    shelf_length, shelf_drop = np.median(shelves, axis=0) if shelves else (0.0, 0.0)
    board.post(
        Style(
            count=len({callout.number for callout in typical}),
            mount=mount,
            height=height,
            usual_value=float(np.percentile([callout.value for callout in typical], 75)),
            width=float(np.median([leader.width for leader in leaders])),
            size=float(np.median([callout.mount.size for callout in typical])),
            shelf_length=shelf_length,
            shelf_drop=shelf_drop,
            end=max(ends, key=lambda end: ends[end]),
        ),
        (
            f"{len(typical)} numbers are {height * work.scale.text_height / work.ink.zoom:.0f} px high and "
            + {"balloon": "in balloons", "shelf": "on shelves", "bare": "bare"}[mount]
        ),
        rests_on=[lettering],
    )


def _shelf_shape(mount: Mount) -> tuple[float, float]:
    """A shelf's length, and how far below its number it lies, in heights of the number."""
    (left, right), height = mount.carrier.outline, mount.carrier.height
    return (right[0] - left[0]) / height, ((left[1] + right[1]) / 2 - mount.box[3]) / height
