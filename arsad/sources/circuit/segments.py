"""Places that may hold a component, as several sources cut them out for the rules to weigh."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import replace
from itertools import combinations

import cv2
import numpy as np
import scipy

from arsad.engine.blackboard import Hypothesis
from arsad.engine.repertoire import posts
from arsad.geometry import (
    Array,
    Box,
    area,
    box_gap,
    centre,
    contains,
    grown,
    iou,
    longer_side,
    runs,
    shared_area,
    union,
    window,
)
from arsad.imaging.bilevel import closed
from arsad.imaging.chains import trace
from arsad.imaging.skew import skew_of, turned_by
from arsad.sources.circuit.diagram import UNIT, layers_of
from arsad.sources.circuit.hypotheses import CutBy, Graphics, Joining, Layers, Seconding, Segment, Strokes
from arsad.sources.circuit.models import locate
from arsad.sources.circuit.node_grammar import parse_ink
from arsad.sources.sheet.workspace import Workspace

_SAME = 0.45  # of their union: two boxes that share more are one segment
_WITHIN = 0.5  # of the smaller box
_SMALLEST, _LARGEST = 0.35, 3.5  # units, of the longer side
_DENSITY_RADIUS = round(0.3 * UNIT)
_BLOB_DISC = round(0.45 * UNIT)
_WIRE_RUN = 0.17 * UNIT  # a thinner run through the closed picture is a wire
_THICKEST_BAR, _BAR_GAP = 0.22 * UNIT, 0.35 * UNIT
_SAME_SLANTED = 0.7  # shared area over joint area
_SURE_SLANTED = 0.5
_TOUCHING = 0.12 * UNIT
_LARGEST_JOINED = 2.2
_PAPER_PRIOR = 0.1  # on real sheets, the papers' sources cut out far more than the components
_MOST_SEGMENTS = 600  # from one source


@posts(Segment)
def locate_symbols(work: Workspace, layers: Layers) -> None:
    maps = layers.maps
    _post(
        work,
        layers,
        "locator",
        [(_with_its_bars(work, e.box, maps.wire_mask), e.strength) for e in maps.spots],
    )


@posts(Seconding, Segment)
def locate_on_slants(work: Workspace, layers: Layers) -> None:
    """The locator is surest of symbols on level and upright wires, so it looks again from 45 degrees."""
    contrast = layers.diagram.canvas.contrast
    turned, turn = turned_by(contrast, 45)
    seen, back, found = locate(turned), cv2.invertAffineTransform(turn), []
    for spot in (each for each in seen.spots if each.strength > _SURE_SLANTED):
        skew, agreement = skew_of(seen.wires[window(grown(spot.box, 0.6 * UNIT), turned.shape)])
        if abs(skew) < 22 and agreement > 0.2:
            x, y = back @ (*centre(spot.box), 1)
            half = 0.4 * math.hypot(spot.box[2] - spot.box[0], spot.box[3] - spot.box[1])
            if contains((0, 0, contrast.shape[1], contrast.shape[0]), (x, y)):
                found.append((grown((x, y, x, y), half), spot.strength))
    _post(work, layers, "slant", found)


@posts(Joining, Segment)
def join_pieces(work: Workspace, layers: Layers) -> None:
    """Two segments that all but touch may be pieces of one symbol, such as one new to the locator."""
    located = [each for each in work.board.standing(Segment) if each.by == "locator"]
    pairs = [pair for pair in combinations(located, 2) if box_gap(pair[0].box, pair[1].box) < _TOUCHING]
    for first, second in pairs[:_MOST_SEGMENTS]:
        box = union([first.box, second.box])
        if _size(box) < _LARGEST_JOINED and area(box) > 1.15 * max(area(first.box), area(second.box)):
            whole = work.board.post(
                _measured(work, box, "joining"),
                "two pieces may be one symbol",
                rests_on=[layers],
                grade=0.3,
                box=box,
            )
            work.board.post(
                Joining(whole=whole, first=first, second=second),
                f"{whole.id} is {first.id} with {second.id}",
                rests_on=[whole],
            )


@posts(Seconding, Segment)
def segment_by_density(work: Workspace, graphics: Graphics) -> None:
    """Edwards and Chandran: the limit lies between the 2R + 1 pixels of a wire and the 3R + 1 of a tee."""
    skeleton = graphics.pixels.skeleton
    side = 2 * _DENSITY_RADIUS + 1
    counts = cv2.boxFilter(
        skeleton, cv2.CV_16U, (side, side), normalize=False, borderType=cv2.BORDER_CONSTANT
    )
    dense = (counts > 2.8 * _DENSITY_RADIUS + 1).view(np.uint8)
    _post(work, graphics, "density", _pieces(dense, skeleton))


@posts(Seconding, Segment)
def close_into_blobs(work: Workspace, graphics: Graphics) -> None:
    """Bhattacharya et al.: closing makes lumps of components; short runs, across and then down, are wires."""
    blobs = closed(graphics.pixels.mask, _BLOB_DISC)
    run = round(max(_WIRE_RUN, 2.2 * graphics.pixels.width)) | 1
    for shape in ((1, run), (run, 1)):
        blobs = cv2.morphologyEx(blobs, cv2.MORPH_OPEN, np.ones(shape, np.uint8))
    _post(work, graphics, "blobs", _pieces(blobs, graphics.pixels.mask))


@posts(Seconding, Segment)
def search_spaces(work: Workspace, graphics: Graphics) -> None:
    """De et al.: long level and upright lines are the H and V spaces. The rest, joined up, is the C space."""
    mask, width = graphics.pixels.mask, graphics.pixels.width
    length = round(max(2 * graphics.text_height, 0.7) * UNIT) | 1
    level, upright = (
        cv2.morphologyEx(mask, cv2.MORPH_OPEN, np.ones(shape, np.uint8))
        for shape in ((1, length), (length, 1))
    )
    rest = mask & (cv2.dilate(np.maximum(level, upright), np.ones((3, 3), np.uint8)) == 0)
    join = round(2 * width + 0.15 * UNIT)
    _post(work, graphics, "spaces", _pieces(cv2.dilate(rest, np.ones((join, join), np.uint8)), rest))


def post_segment(work: Workspace, ground: Hypothesis, box: Box, by: CutBy, grade: float) -> Segment:
    return work.board.post(
        _measured(work, box, by), f"a symbol may stand here, by {by}", rests_on=[ground], grade=grade, box=box
    )


def _pieces(regions: Array, ink: Array) -> list[tuple[Box, float]]:
    """The bounds of the ink in each region."""
    found = filter(None, scipy.ndimage.find_objects(cv2.connectedComponents(regions)[1] * ink))
    boxes = [(columns.start, rows.start, columns.stop, rows.stop) for rows, columns in found]
    return [(box, _PAPER_PRIOR) for box in boxes if _SMALLEST <= _size(box) <= _LARGEST][:_MOST_SEGMENTS]


def _with_its_bars(work: Workspace, box: Box, wires: Array) -> Box:
    """What hangs from one wire takes in the loose bars under it: a hand spaces a ground's widely."""
    (x0, y0, x1, y1), mask = box, work.latest(Strokes).pixels.mask
    if leads_of(wires, box) > 1 or not wires[window((x0, y0 - 4, x1, y0), wires.shape)].any():
        return box
    rows, columns = window((x0 - 0.3 * UNIT, y0, x1 + 0.3 * UNIT, y1 + 1.2 * UNIT), mask.shape)
    blobs = cv2.connectedComponentsWithStats(mask[rows, columns])[2][1:]
    blobs[:, :2] += columns.start, rows.start
    for x, y, width, height, _ in sorted(blobs.tolist(), key=lambda each: each[1]):
        free = columns.start < x < x + width < columns.stop and rows.start < y < y + height < rows.stop
        centred = abs(2 * x + width - x0 - x1) < 0.6 * (x1 - x0)
        if free and centred and height < min(_THICKEST_BAR, width + 2) and y < box[3] + _BAR_GAP:
            box = union([box, (x, y, x + width, y + height)])
    return box


def _size(box: Box) -> float:
    return longer_side(box) / UNIT


def _post(work: Workspace, ground: Hypothesis, by: CutBy, found: Iterable[tuple[Box, float]]) -> None:
    strokes = work.latest(Strokes).pixels
    earlier = [each for each in work.board.standing(Segment) if each.by != "joining"]
    for box, grade in found:
        shares = {other: shared_area(box, other.box) for other in earlier}
        met = [other for other, share in shares.items() if share > _WITHIN * min(area(box), area(other.box))]
        met.sort(key=lambda other: -work.board.grade(other))
        same = bool(met) and iou(box, met[0].box) > _SAME_SLANTED
        if by == "slant" and not same:  # a second look, which outweighs the first one's guesses
            met = [
                other for other in met if work.board.grade(other) > 0.6 and area(other.box) < 3 * area(box)
            ]
        if met and iou(box, met[0].box) > _SAME:
            says = f"the {by} method cuts out the same place"
            work.board.post(Seconding(segment=met[0], by=by), says, rests_on=[ground, met[0]], box=box)
            continue
        covered = [other for other in met if shares[other] > _WITHIN * area(other.box)]
        node = "" if met or by in ("locator", "slant") else _as_node(strokes.skeleton, box)
        segment = work.board.post(
            replace(_measured(work, box, by), overlaps=met[0] if met else "", covers=len(covered), node=node),
            f"a symbol may stand here, by the {by} method",
            rests_on=[ground],
            grade=grade,
            box=box,
        )
        earlier += [segment] if by == "locator" else []


def _measured(work: Workspace, box: Box, by: CutBy) -> Segment:
    strokes, layers = work.latest(Strokes).pixels, layers_of(work)
    return Segment(
        by=by,
        size=_size(box),
        leads=leads_of(layers.wire_mask if layers else strokes.mask, box),
        on_wire=_on_wire(strokes.skeleton, layers.wire_mask, box) if layers else 0.0,
        hop=layers.near("hop", np.array(centre(box)), 0.3 * UNIT) if layers else 0.0,
    )


def leads_of(wires: Array, box: Box) -> int:
    """How many wires leave the box."""
    cut = wires[window(grown(box, 3), wires.shape)]
    if not cut.size:
        return 0
    rim = np.concatenate([cut[0], cut[:, -1], cut[-1, ::-1], cut[::-1, 0]])
    return len(runs(rim))


def _on_wire(skeleton: Array, wires: Array, box: Box) -> float:
    """The share of its ink that the locator takes for wire."""
    cut = window(grown(box, 1), wires.shape)
    return np.count_nonzero(skeleton[cut] & wires[cut]) / (int(np.count_nonzero(skeleton[cut])) or 1)


def _as_node(skeleton: Array, box: Box) -> str:
    cut = skeleton[window(grown(box, 5), skeleton.shape)]  # so that the tips of a zigzag are no contacts
    return parse_ink(trace(np.pad(cut, 1)), cut.shape)
