"""A row of equal round sections through a leader's tip, as the cut wire of a coil shows."""

from __future__ import annotations

import math

import cv2
import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import Array, bounds, grown, unit, window
from arsad.sources.assembly.faces.hypotheses import Views
from arsad.sources.assembly.faces.section import Section
from arsad.sources.assembly.leaders.hypotheses import Leader
from arsad.sources.assembly.parts.features.common import directions
from arsad.sources.assembly.parts.features.discs import discs_around, roundness
from arsad.sources.assembly.parts.features.hypotheses import Coil, Cover
from arsad.sources.assembly.parts.hypotheses import Part
from arsad.sources.assembly.parts.pointing import leaders_of
from arsad.sources.sheet.workspace import Workspace

_THICKEST_WIRE = 0.018  # radius, of the view's size
_ROUND = 0.4
_ALIKE = 0.2  # correlation with the wire at the tip
_PIXELS = 5  # to a radius, at which wires are compared
_MAX_WIRES = 80
# In radii of the wire:
_AT_THE_TIP = 2.3
_WIDEST_PITCH = 8.5
_REACH = 32
_IN_LINE = 0.5


@posts(Coil)
def find_coils(work: Workspace, part: Part) -> None:
    section, smallest = work.latest(Views), 0.9 * work.scale.thick + 2
    for leader in leaders_of(work, part):
        tip = np.array(leader.path[-1])
        radii = np.geomspace(
            smallest, max(_THICKEST_WIRE * section.section.view_size_at(tip), 2.5 * smallest), 10
        )
        found = []
        for centre, radius, score in discs_around(work.ink, tip, radii, _AT_THE_TIP, _ROUND + 0.05)[:3]:
            first, others = np.r_[centre, score, 1], _wires_like(work, centre, radius)
            rows = [
                _row(first, unit(other[:2] - centre), others, radius)
                for other in _near(first, others, radius)
            ]
            row = max(rows, key=_worth, default=others[:0])
            if len(row) > 1:
                found.append((row, _opposite_row(row, others, radius), radius))
        if found:
            _post(work, (part, leader, section), *max(found, key=lambda each: _worth(np.vstack(each[:2]))))


def _worth(wires: Array) -> float:
    return float((wires[:, 2] + wires[:, 3] / 2 - 0.72).sum())


def _post(
    work: Workspace, grounds: tuple[Part, Leader, Views], row: Array, opposite: Array, radius: float
) -> None:
    wires = np.vstack([row, opposite])
    patches = [wire[:2] + 1.15 * radius * directions(14) for wire in wires]
    pitches = np.hypot(*np.diff(row[:, :2], axis=0).T)
    _, _, round_, alike = wires[wires[:, 3] < 1].mean(axis=0)  # the first may be the leader's own dot
    work.board.post(
        Coil(
            part=grounds[0],
            turns=len(row),
            opposite=len(opposite),
            roundness=round_,
            likeness=alike,
            wire=2 * radius / work.scale.text_height,
            strokes=2 * radius / work.scale.thick,
            uneven=np.ptp(pitches) / np.median(pitches),
            apart=np.sort(np.hypot(*(row[:, :2] - row[row[:, 3] == 1, :2]).T))[1] / np.median(pitches),
            on_axis=min(len(row), len(opposite)) > 2
            and _about_an_axis(grounds[2].section, row, opposite, radius),
            distance=min(math.dist(wire[:2], grounds[1].path[-1]) for wire in row) / radius,
            cover=Cover(patches=patches),
        ),
        f"a row of {len(row)} round sections" + (f" facing {len(opposite)} more" if len(opposite) else ""),
        rests_on=grounds,
        grade=0.5,
        box=bounds(np.concatenate(patches)),
    )


def _about_an_axis(section: Section, row: Array, opposite: Array, radius: float) -> bool:
    for axis in section.axes:
        (along, near), (_, far) = axis.local(row[:, :2]).T, axis.local(opposite[:, :2]).T
        between = np.abs(np.r_[near, -far] - near.mean()).max() < 0.7 * radius
        if between and axis.gaps and 0 < along.mean() < axis.length:
            return True
    return False


def _wires_like(work: Workspace, centre: Array, radius: float) -> Array:
    """Discs that look like this one, but for leaders' dots: rows of x, y, roundness and likeness."""
    rows, columns = window(grown((*centre, *centre), _REACH * radius), work.ink.mask.shape)
    corner, zoom, half = np.array([columns.start, rows.start]), _PIXELS / radius, _PIXELS + 1
    grey = cv2.resize(work.ink.darkness[rows, columns], None, fx=zoom, fy=zoom, interpolation=cv2.INTER_AREA)
    grey = cv2.GaussianBlur(np.pad(grey, half), (0, 0), 0.9)
    model = cv2.getRectSubPix(
        grey, (2 * half + 1,) * 2, ((centre - corner + 0.5) * zoom - 0.5 + half).tolist()
    )
    # Averaged round its centre, it loses the leader's end and the direction of its hatching.
    rings = np.rint(2 * np.hypot(*np.mgrid[-half : half + 1, -half : half + 1])).astype(np.intp).ravel()
    means = np.bincount(rings, model.ravel()) / np.maximum(np.bincount(rings), 1)
    model = (means[rings] * (rings <= 2 * _PIXELS + 1)).reshape(model.shape).astype(np.uint8)
    likeness = cv2.matchTemplate(grey, model, cv2.TM_CCOEFF_NORMED)
    ys, xs = np.nonzero(
        (likeness > _ALIKE) & (likeness == cv2.dilate(likeness, np.ones((half + 1,) * 2, np.uint8)))
    )
    best = np.argsort(-likeness[ys, xs], kind="stable")[: 3 * _MAX_WIRES]
    places = (np.column_stack([xs, ys])[best] + 0.5) / zoom - 0.5 + corner
    nudges = np.array([(0, 0), *directions(6) * 0.16 * radius])
    tried = (places[:, None] + nudges).reshape(-1, 2)
    scores = roundness(work.ink, tried, np.full(len(tried), radius)).reshape(-1, len(nudges))
    places += nudges[scores.argmax(axis=1)]
    wires = np.column_stack([places, scores.max(axis=1), np.minimum(likeness[ys, xs][best], 0.99)])
    dots = np.array(
        [centre, *(leader.path[-1] for leader in work.board.accepted(Leader) if leader.end == "dot")]
    )
    clear = np.hypot(*(places[:, None] - dots).T).min(axis=0) > 0.8 * radius
    return wires[clear & (wires[:, 2] >= _ROUND)][:_MAX_WIRES]


def _near(first: Array, others: Array, radius: float) -> Array:
    apart = np.hypot(*(others[:, :2] - first[:2]).T) / radius
    return others[(apart > 1.6) & (apart < _WIDEST_PITCH)][:4]


def _row(first: Array, heading: Array, others: Array, radius: float) -> Array:
    """The wires in line with the first. Their pitch may vary, for the turns at the ends lie close."""
    wires = np.vstack([first, others[np.hypot(*(others[:, :2] - first[:2]).T) > 1.6 * radius]])
    along, aside = ((wires[:, :2] - first[:2]) @ np.array([heading, heading[::-1] * (-1, 1)]).T / radius).T
    line = np.flatnonzero(np.abs(aside) < _IN_LINE + 0.03 * np.abs(along))
    line = line[np.argsort(along[line])]
    run = np.r_[0, np.cumsum(np.diff(along[line]) > _WIDEST_PITCH)]
    return wires[line[run == run[line == 0]]]


def _opposite_row(row: Array, others: Array, radius: float) -> Array:
    """The other side of the coil: a parallel row, about half a pitch further on."""
    heading, middle = unit(row[-1, :2] - row[0, :2]), row[len(row) // 2, :2]
    pitch = math.dist(row[0, :2], row[-1, :2]) / (len(row) - 1)
    along, aside = ((others[:, :2] - middle) @ np.array([heading, heading[::-1] * (-1, 1)]).T).T
    facing = others[(np.abs(along) < 1.1 * pitch) & (np.abs(aside) > 3 * radius)][:5]
    rows = [each for first in facing if len(each := _row(first, heading, others, radius)) > 1]
    return max(rows, key=_worth, default=row[:0])
