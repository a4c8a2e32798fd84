"""Looks for a user's own symbols stroke by stroke, since the locator may take a new shape for wires.

Each form is laid over the line work at every size and in every pose, with its first pin on a stroke.
"""

from __future__ import annotations

import zlib
from dataclasses import dataclass
from functools import lru_cache

import cv2
import numpy as np

from arsad.engine.blackboard import Check
from arsad.engine.repertoire import posts
from arsad.geometry import Array, Box, area, grown, iou, sample, shared_area, window
from arsad.sources.circuit.diagram import UNIT, Thinned
from arsad.sources.circuit.exemplars import POSES
from arsad.sources.circuit.hypotheses import Graphics, Overlap, Segment, Sighting
from arsad.sources.circuit.segments import leads_of, post_segment
from arsad.sources.circuit.structure import spread
from arsad.sources.sheet.workspace import Workspace
from arsad.symbols.figure import Figure, any_figure, figure_of, turning
from arsad.symbols.model import Form
from arsad.symbols.pen import ink_line

_SIZES = UNIT * 0.5 * 1.09 ** np.arange(23)  # of the longer side
_VARIANTS = 4
_ANCHOR_STEP = 2  # pixels
_PROBES = 10  # points that are tried first; a place that fails one is dropped
_NEAR = 0.035  # of the size
_FOUND, _EXPLAINED = 0.94, 0.88
_MOST_TRIED, _MOST_FOUND = 1500, 300  # places, for one form
_SAME = 0.8


@dataclass(frozen=True)
class _Hit:
    box: Box
    found: float
    explained: float


@posts(Overlap, Segment, Sighting)
def search_own_symbols(work: Workspace, graphics: Graphics) -> None:
    strokes: Thinned = graphics.pixels
    distances = np.minimum(cv2.distanceTransform(1 - strokes.mask, cv2.DIST_L2, 3) * 4, 254).astype(np.uint8)
    closeness = 255 - distances  # so that what lies off the page counts as far
    pixels = np.argwhere(strokes.skeleton)[:, ::-1]
    anchors = pixels[np.unique(pixels // _ANCHOR_STEP @ (1, 1 << 20), return_index=True)[1]].astype(
        np.float32
    )
    for symbol in work.knowledge.own_symbols("circuit"):
        for hit in (hit for form in symbol.forms for hit in _search(form, anchors, closeness, strokes)):
            _post(work, graphics, symbol.name, hit)


@lru_cache(maxsize=256)
def _templates(form: Form) -> tuple[list[Figure], Array]:
    """Of size 1, each with its first pin at the origin. The points that lie farthest out come first."""
    chance = np.random.default_rng(zlib.crc32(form.name.encode()))
    figures: dict[bytes, Figure] = {}
    for figure in (figure_of(form), *(any_figure(form, chance) for _ in range(_VARIANTS - 1))):
        size = max(float(np.ptp(np.reshape(figure.box, (2, 2)), axis=0).max()), 1e-6)
        origin = figure.leads[0].at if figure.leads else figure.marks[0].points[0]
        for pose in POSES:
            turn = turning(pose.turn, pose.mirrored) / size
            posed = figure.moved(turn, -origin @ turn)
            corners = np.concatenate([mark.points for mark in posed.marks]).round(1) + 0
            figures.setdefault(np.unique(corners, axis=0).tobytes(), posed)
    points = np.array([spread(figure)[::-1] for figure in figures.values()], np.float32)
    order = np.r_[:4, 4 + np.random.default_rng(0).permutation(points.shape[1] - 4)]
    return list(figures.values()), points[:, order]


def _search(form: Form, anchors: Array, closeness: Array, strokes: Thinned) -> list[_Hit]:
    figures, templates = _templates(form)
    places = []
    for size in _SIZES:
        least = 255 - 4 * (_NEAR * size + 0.5)
        which, anchor = np.indices((len(templates), len(anchors))).reshape(2, -1)
        for probe in range(_PROBES):
            inked = (
                sample(closeness, *(anchors[anchor] + templates[which, probe] * np.float32(size)).T) >= least
            )
            which, anchor = which[inked], anchor[inked]
        points = anchors[anchor, None] + templates[which] * np.float32(size)
        near = sample(closeness, points[..., 0], points[..., 1])
        found, misses = (near >= least).mean(axis=1), (255.0 - near).mean(axis=1) / size
        places += [(misses[n], found[n], which[n], anchor[n], size) for n in np.flatnonzero(found >= _FOUND)]
    hits: list[_Hit] = []
    wires = range(sum(pin.count[0] for pin in form.pins), sum(pin.count[1] for pin in form.pins) + 1)
    taken = np.zeros_like(strokes.mask)
    for _, found, which, anchor, size in sorted(places)[: 20 * _MOST_TRIED]:
        corners = np.reshape(figures[which].box, (2, 2)) * size + anchors[anchor] + 0.5
        box = grown(tuple(corners.ravel().tolist()), strokes.width / 2)
        if (
            len(hits) < _MOST_FOUND
            and not sample(taken, *corners.mean(axis=0))
            and leads_of(strokes.mask, box) in wires
        ):
            explained = _explained(
                figures[which].moved(np.eye(2) * size, anchors[anchor]), box, strokes, size
            )
            if explained >= _EXPLAINED:
                hits.append(_Hit(box, float(found), explained))
                taken[window(box, taken.shape)] = 1
    return hits


def _explained(figure: Figure, box: Box, strokes: Thinned, size: float) -> float:
    rows, columns = window(grown(box, 1), strokes.mask.shape)
    ink, corner = strokes.skeleton[rows, columns], (columns.start, rows.start)
    drawn = np.zeros_like(ink)
    for points in (
        *(m.points for m in figure.marks),
        *(np.array([p.at, p.at + p.way * size]) for p in figure.leads),
    ):
        ink_line(drawn, points - corner, 2 * _NEAR * size + strokes.width + 1, 1)
    for mark in (each for each in figure.marks if each.look in ("filled", "fillable", "arrow")):
        cv2.fillPoly(drawn, [np.rint(mark.points - corner).astype(np.int32)], (1,))
    for word in figure.words:
        drawn[
            window(grown((*(word.centre - corner), *(word.centre - corner)), 0.7 * word.height), ink.shape)
        ] = 1
    return np.count_nonzero(ink & drawn) / (int(np.count_nonzero(ink)) or 1)


def _post(work: Workspace, graphics: Graphics, name: str, hit: _Hit) -> None:
    board, smaller = work.board, lambda other: min(area(hit.box), area(other.box))
    met = [each for each in board.standing(Segment) if shared_area(hit.box, each.box) > 0.5 * smaller(each)]
    segment = next((each for each in met if iou(hit.box, each.box) > _SAME), None)
    segment = segment or post_segment(work, graphics, hit.box, "search", 0.5)
    board.post(
        Sighting(segment=segment, symbol=name),
        f"the strokes of {name} lie here",
        rests_on=[segment],
        box=hit.box,
        checks=[
            Check("share of its strokes on ink", hit.found, ">=", _FOUND),
            Check("share of the ink explained", hit.explained, ">=", _EXPLAINED),
        ],
    )
    for other in (each for each in met if each is not segment):
        says = f"{segment.id} overlaps {other.id}"
        board.post(
            Overlap(sighted=segment, other=other, larger=area(hit.box) / area(other.box)),
            says,
            rests_on=[segment, other],
            key=frozenset((segment, other)),
        )
