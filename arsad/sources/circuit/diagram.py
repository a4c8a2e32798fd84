"""From a page to a diagram: a glance at what is drawn and how large, then a level picture of even scale."""

from __future__ import annotations

import math
from dataclasses import dataclass

import cv2
import numpy as np

from arsad.engine.blackboard import Hypothesis
from arsad.engine.repertoire import posts
from arsad.geometry import Array, Box, Point, centre, longer_side, window
from arsad.imaging import bilevel
from arsad.imaging.contrast import evened, patch
from arsad.imaging.skew import skew_of, slanting_area, turned_by
from arsad.sources.circuit.hypotheses import Diagram, Glance, Layers, Slant, Strokes
from arsad.sources.circuit.models import LayerMaps, locate
from arsad.sources.sheet.hypotheses import Page
from arsad.sources.sheet.workspace import Workspace

UNIT = 38  # pixels of a diagram: the size at which the models have seen most symbols
_GLANCE, _CLOSE_LOOK = 0.2e6, 1.2e6  # pixels
_MAX_PIXELS = 12e6
_MAX_ZOOM = 4
_WIRE_WIDTH = 3  # pixels, as the locator draws one
_FINER = 1.8  # for arrowheads, bubbles and small print
_SURE, _CLEAR = 0.45, 0.72  # strengths of spots that count at a glance
_LEAST_SKEW = 2.5  # degrees; less does no harm, and turning blurs
_LEVEL_LINES = 0.45  # how well the wires must agree on a skew
_PALEST_STROKE = 0.2
_DARKEST_THRESHOLD = 0.4  # or a few bold strokes would hide the fine ones


@dataclass(frozen=True)
class Canvas:
    """All later geometry is in the pixels of `contrast`."""

    contrast: Array
    to_page: Array  # (2, 3): from those to the input's
    zoom: float
    skew: float
    fine: Array  # the same with more pixels, where the input has them

    @property
    def fine_scale(self) -> float:
        return self.fine.shape[1] / self.contrast.shape[1]

    def from_page(self, at: Point) -> Array:
        return cv2.invertAffineTransform(self.to_page) @ (*at, 1)

    def patch(self, box: Box) -> Array:
        x0, y0, x1, y1 = np.multiply(box, self.fine_scale).tolist()
        return patch(self.fine, (x0, y0, x1, y1))

    def cut(self, box: Box) -> Array:
        x0, y0, x1, y1 = np.multiply(box, self.fine_scale).tolist()
        return self.fine[window((x0, y0, x1, y1), self.fine.shape)]

    def level_ink(self) -> Array:
        """The ink as it lies on the page, at `zoom` times the page's size."""
        matrix = self.to_page * self.zoom
        size = (matrix[:, :2].clip(0) @ self.contrast.shape[::-1] + matrix[:, 2]).astype(int).clip(1)
        return cv2.warpAffine((self.contrast > _PALEST_STROKE).view(np.uint8), matrix, size)


@dataclass(frozen=True)
class Thinned:
    mask: Array
    skeleton: Array
    width: float


@posts(Glance)
def glance(work: Workspace, page: Page) -> None:
    _glance(work, _GLANCE)


@posts(Glance)
def look_closely(work: Workspace, page: Page) -> None:
    _glance(work, _CLOSE_LOOK)


def _glance(work: Workspace, pixels: float) -> None:
    zoom = min(math.sqrt(pixels / work.picture.grey.size), _MAX_ZOOM / 2)
    contrast = evened(_resized(work.grey, zoom))
    layers = locate(contrast)
    spots = [spot for spot in layers.spots if layers.near("words", np.array(centre(spot.box)), 2) < 0.4]
    sure = [spot for spot in spots if spot.strength > _SURE]
    ink = contrast > 0.3
    inked = int(np.count_nonzero(ink)) or 1
    known = cv2.dilate((layers.wires > 0.5).view(np.uint8), np.ones((5, 5), np.uint8))
    words = cv2.dilate((layers.marks["words"] > 0.5).view(np.uint8), np.ones((5, 5), np.uint8))
    ink &= cv2.resize(words, None, fx=2, fy=2)[: ink.shape[0], : ink.shape[1]] == 0
    in_symbols = np.zeros_like(ink)
    for spot in sure:
        in_symbols[window(spot.box, ink.shape)] = True
    drawn = int(np.count_nonzero(ink)) or 1
    unit, (skew, agreement) = _unit(layers), skew_of(layers.wires)
    seen = Glance(
        close=pixels == _CLOSE_LOOK,
        symbols=len(sure),
        clear=sum(spot.strength > _CLEAR and longer_side(spot.box) > 0.5 * spot.unit for spot in sure),
        sureness=float(np.mean([spot.strength for spot in spots] or [0])),
        worded=1 - drawn / inked,
        in_symbols=np.count_nonzero(ink & in_symbols) / drawn,
        explained=np.count_nonzero(ink & (in_symbols | known.view(bool))) / drawn,
        seen_unit=unit,
        unit=unit / zoom,
        skew=skew if agreement > _LEVEL_LINES else 0.0,
    )
    says = f"{len(sure)} circuit symbols and their wires make up {seen.explained:.0%} of the line work"
    work.board.post(seen, says, rests_on=[work.latest(Page)])


def _unit(layers: LayerMaps) -> float:
    if not layers.spots:
        return UNIT
    units, weights = np.array([(spot.unit, spot.strength**3) for spot in layers.spots]).T
    return float(np.exp(np.average(np.log(units), weights=weights)))


def _resized(grey: Array, zoom: float) -> Array:
    step = int(0.5 / zoom)
    if step > 1 and min(grey.shape) > step:  # a whole factor first, which is far quicker
        height, width = (side // step for side in grey.shape)
        size = [max(1, round(side * zoom)) for side in (width * step, height * step)]
        grey = cv2.resize(
            grey[: height * step, : width * step], (width, height), interpolation=cv2.INTER_AREA
        )
    else:
        size = [max(1, round(side * zoom)) for side in grey.shape[::-1]]
    return cv2.resize(grey, size, interpolation=cv2.INTER_AREA if zoom < 1 else cv2.INTER_CUBIC)


@posts(Diagram)
def scale_diagram(work: Workspace, seen: Glance) -> None:
    _post_diagram(work, seen, UNIT / seen.unit, 0)


@posts(Diagram)
def deskew_diagram(work: Workspace, seen: Glance) -> None:
    _post_diagram(work, seen, UNIT / seen.unit, seen.skew if abs(seen.skew) > _LEAST_SKEW else 0)


@posts(Diagram)
def rescale_diagram(work: Workspace, layers: Layers) -> None:
    before = layers.diagram
    _post_diagram(work, before.rests_on[0], before.canvas.zoom / layers.unit, before.canvas.skew, again=True)


@posts(Diagram)
def turn_diagram(work: Workspace, slant: Slant) -> None:
    before = slant.diagram
    _post_diagram(work, before.rests_on[0], before.canvas.zoom, before.canvas.skew + slant.turn, again=True)


def _post_diagram(work: Workspace, seen: Hypothesis, zoom: float, skew: float, again: bool = False) -> None:
    grey = work.picture.grey
    zoom = min(zoom, _MAX_ZOOM, math.sqrt(_MAX_PIXELS / grey.size))
    fine = contrast = evened(_resized(grey, zoom))
    size, finer = np.array(contrast.shape[::-1]), min(_FINER, 1 / zoom)
    if finer > 1.15:
        fine = evened(_resized(grey, zoom * finer), finer)
    to_page = np.diag([*(grey.shape[::-1] / size), 1])
    if skew:
        (contrast, turn), (fine, _) = turned_by(contrast, skew), turned_by(fine, skew)
        to_page = to_page @ np.linalg.inv(np.vstack([turn, (0, 0, 1)]))
    work.board.post(
        Diagram(
            zoom=zoom,
            skew=skew,
            rescaled=again,
            turned=abs(skew) > 45,
            canvas=Canvas(contrast, to_page[:2], zoom, skew, fine),
        ),
        f"the page at {zoom:.2f} times its size" + (f", turned by {skew:.1f} degrees" if skew else ""),
        rests_on=[seen],
    )


@posts(Layers)
def separate_layers(work: Workspace, diagram: Diagram) -> None:
    layers = locate(diagram.canvas.contrast)
    slanting = slanting_area(layers.wires) / _WIRE_WIDTH / UNIT
    says = f"wires, words and {len(layers.spots)} places of symbols, as the locator sees them"
    work.board.post(
        Layers(diagram=diagram, unit=_unit(layers) / UNIT, slanting=slanting, maps=layers),
        says,
        rests_on=[diagram],
    )


@posts(Strokes)
def thin_strokes(work: Workspace, diagram: Diagram) -> None:
    contrast = diagram.canvas.contrast
    threshold = min(max(bilevel.moment_threshold(contrast[::2, ::2]), _PALEST_STROKE), _DARKEST_THRESHOLD)
    mask = bilevel.k_fill((contrast > threshold).view(np.uint8))
    mask |= bilevel.closed(mask, 3) & (contrast > threshold / 1.5)  # pale gaps close; clear ones are meant
    skeleton = bilevel.skeleton_of(mask, max_width=UNIT / 2)
    width = np.count_nonzero(mask) / (int(np.count_nonzero(skeleton)) or 1)
    work.board.post(
        Strokes(diagram=diagram, width=width / UNIT, pixels=Thinned(mask, skeleton, width)),
        f"ink darker than {threshold:.2f} of full, thinned",
        rests_on=[diagram],
    )


def layers_of(work: Workspace) -> LayerMaps | None:
    """None where the rule that runs the locator is switched off."""
    layers = work.board.latest(Layers)
    return layers.maps if layers else None
