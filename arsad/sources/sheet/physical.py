"""Sources of the physical level: ink, and the sheet's own scale."""

from __future__ import annotations

import math

import cv2

from arsad.engine.repertoire import posts
from arsad.sources.sheet import ink as inking
from arsad.sources.sheet.hypotheses import Page, Posture, SheetInk, SheetScale
from arsad.sources.sheet.scale import measure
from arsad.sources.sheet.workspace import Workspace

_COMFORTABLE_TEXT = 26  # pixels: a letter's strokes are then two or three wide
_AMPLE_TEXT = 44
_FINEST_LINE = 3  # pixels that reducing must leave of a thin line
_HUGE, _ROOMY = 75e6, 40e6  # pixels: a larger page is brought to this, at the cost of finer lines
_LEAST_TEXT = 18
_MAX_ZOOM = 4
_MAX_ENLARGED_PIXELS = 20e6


@posts(SheetInk)
def binarise(work: Workspace, page: Page) -> None:
    _post_ink(work)


@posts(SheetInk)
def enlarge(work: Workspace, scale: SheetScale) -> None:
    """Binarise again, from grey pixels enlarged until the lettering has room for its strokes."""
    room = math.sqrt(_MAX_ENLARGED_PIXELS / work.picture.grey.size)
    zoom = max(1, min(_COMFORTABLE_TEXT / scale.text_height, _MAX_ZOOM, room))
    _post_ink(work, zoom, scale.ink.turned, resized="enlarged")


@posts(SheetInk)
def reduce(work: Workspace, scale: SheetScale) -> None:
    zoom = min(1, max(_AMPLE_TEXT / scale.text_height, _FINEST_LINE / scale.thin))
    if work.picture.grey.size * zoom**2 > _HUGE:
        zoom = min(zoom, max(math.sqrt(_ROOMY / work.picture.grey.size), _LEAST_TEXT / scale.text_height))
    _post_ink(work, zoom, scale.ink.turned, resized="reduced")


@posts(SheetInk)
def straighten(work: Workspace, posture: Posture) -> None:
    _post_ink(work, degrees=posture.turn + posture.skew)


@posts(SheetInk)
def level(work: Workspace, posture: Posture) -> None:
    _post_ink(work, degrees=posture.skew)


@posts(SheetScale)
def measure_scale(work: Workspace, ink: SheetInk) -> None:
    work.board.drop_pixels(SheetInk)
    scale, zoom = measure(ink.pixels), ink.pixels.zoom
    thin, thick, text_height = scale.thin / zoom, scale.thick / zoom, scale.text_height / zoom
    work.board.post(
        SheetScale(ink=ink, thin=thin, thick=thick, text_height=text_height, units=scale),
        f"strokes {thin:.1f} to {thick:.1f} px wide, text {text_height:.0f} px high",
        rests_on=[ink],
    )


def _post_ink(work: Workspace, zoom: float = 1, degrees: float = 0, resized: str = "") -> None:
    ink = inking.binarise(inking.flatten(work.grey), zoom=zoom, degrees=degrees)
    share = cv2.countNonZero(ink.mask) / ink.mask.size
    says = f"ink on {share:.1%} of the page" + f", {resized} {max(zoom, 1 / zoom):.1f} times" * bool(resized)
    says += f", turned by {degrees:.1f} degrees" * bool(degrees)
    posted = SheetInk(
        share=share, enlarged=resized == "enlarged", reduced=resized == "reduced", turned=degrees, pixels=ink
    )
    work.board.post(posted, says, rests_on=[work.latest(Page)])
