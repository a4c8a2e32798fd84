"""Sources of the physical level: ink, and the sheet's own scale."""

from __future__ import annotations

import math

import numpy as np

from arsad.blackboard import Hypothesis
from arsad.sheet import ink as inking
from arsad.sheet.scale import measure
from arsad.sources.workspace import Workspace

_COMFORTABLE_TEXT = 26  # pixels: a letter's strokes are then two or three wide
_MAX_ZOOM = 4
_MAX_ENLARGED_PIXELS = 20e6


def binarise(work: Workspace, page: Hypothesis) -> None:
    _post_ink(work, page, inking.binarise(inking.flatten(work.picture.grey)))


def enlarge(work: Workspace, scale: Hypothesis) -> None:
    """Binarise again, from grey pixels enlarged until the lettering has room for its strokes."""
    room = math.sqrt(_MAX_ENLARGED_PIXELS / work.picture.grey.size)
    zoom = max(1, min(_COMFORTABLE_TEXT / scale["text_height"], _MAX_ZOOM, room))
    _post_ink(work, work.latest("page"), inking.binarise(inking.flatten(work.picture.grey), zoom=zoom), True)


def measure_scale(work: Workspace, ink: Hypothesis) -> None:
    scale, zoom = measure(ink.detail), ink.detail.zoom
    thin, thick, text_height = scale.thin / zoom, scale.thick / zoom, scale.text_height / zoom
    work.board.post(
        "scale",
        f"strokes {thin:.1f} to {thick:.1f} px wide, text {text_height:.0f} px high",
        rests_on=[ink],
        facts={"ink": ink, "thin": thin, "thick": thick, "text_height": text_height},
        detail=scale,
    )


def _post_ink(work: Workspace, page: Hypothesis, ink: inking.Ink, enlarged: bool = False) -> None:
    share = np.count_nonzero(ink.mask) / ink.mask.size
    says = f"ink on {share:.1%} of the page" + (f", enlarged {ink.zoom:.1f} times" if enlarged else "")
    work.board.post("ink", says, rests_on=[page], facts={"share": share, "enlarged": enlarged}, detail=ink)
