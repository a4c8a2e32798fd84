"""Runs the leader follower, a small network that `training/assembly` makes, from a number to its tips.

It goes a few waypoints at a time, so that it takes bends and curves, and weighs an end at every step.
Bare numbers have weights of their own, as their leaders are mostly short and curved.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import cv2
import numpy as np

from arsad.geometry import Array, Box, sample, unit
from arsad.networks import ask, network, sigmoid, softmax
from arsad.sources.assembly.leaders import patches
from arsad.sources.assembly.leaders.patches import END, ENDS, LEAVES, MARK, OWN, TIP, TO_JOINT, Ground

_USUAL_LINE, _LARGEST_NUMBER = 2.0, 30  # pixels of a patch
_FAINT_START, _MOST_STARTS = 0.4, 3  # a sure mark weighs 4
_ITS_OWN = 0.25  # the likelihood below which a stroke is hardly ever the number's leader
_SAME_STROKE = 0.2  # heights of the number
_WORTH_POSTING, _MOST_STEPS = 0.06, 60
_CLEAR_WAYPOINT = 0.6
_PEAK, _ALONG = 2, 4  # cells each way; a waypoint may lie anywhere along its leader


@dataclass(frozen=True)
class Followed:
    way: Array  # from the joint to the tip
    start: int  # the same for rival ends of one leader
    leaves: float  # how surely a leader leaves the number there
    likelihood: float  # that it then runs so, and ends there
    end: str
    mark: float  # the size of its dot or arrowhead


def follow_from(
    ground: Ground, box: Box, thick: float, known: Sequence[Array], *, bare: bool
) -> Iterator[Followed]:
    """`known` are the first stretches of strokes that are seen to leave the number's mount."""
    height = box[3] - box[1]
    zoom = float(
        np.clip(_USUAL_LINE / thick, patches.NUMBER_ON_ITS_LEADER / height, _LARGEST_NUMBER / height)
    )
    for start, (way, leaves) in enumerate(_starts(ground, box, known, bare)):
        going = 1.0
        for _ in range(_MOST_STEPS):
            patch, matrix = patches.on_a_leader(ground, way, zoom)
            planes = _run(patch, bare)
            *ahead, tips = (
                softmax(np.r_[each.ravel(), 0])[:-1].reshape(each.shape) for each in planes[: TIP + 1]
            )
            waypoints = [
                (_placed(matrix, at), share) for at, share in (next(_peaks(each, _ALONG)) for each in ahead)
            ]
            for (at, share), _ in zip(_peaks(tips), range(2), strict=False):
                if going * share >= _WORTH_POSTING:
                    tip, there = _placed(matrix, at), planes[:, round(at[1]), round(at[0])]
                    passed = [
                        each
                        for each, sure in waypoints
                        if sure > _CLEAR_WAYPOINT
                        and math.dist(each, way[-1]) < math.dist(tip, way[-1]) - 8 / zoom
                    ]
                    end = ENDS[there[END].argmax()]
                    mark = max(10 * float(there[MARK]) / zoom, 0) * (end != "bare")
                    yield Followed(np.vstack([way, *passed, tip]), start, leaves, going * share, end, mark)
            going *= 1 - float(tips.sum())
            clear = [number for number, (_, share) in enumerate(waypoints) if share > _CLEAR_WAYPOINT]
            farthest = max(clear, default=0)
            if going < _WORTH_POSTING or waypoints[farthest][1] < _WORTH_POSTING:
                break
            going *= min(1, waypoints[farthest][1] / _CLEAR_WAYPOINT)
            way = np.vstack([way, *(waypoints[number][0] for number in clear or [0])])


def _starts(ground: Ground, box: Box, known: Sequence[Array], bare: bool) -> list[tuple[Array, float]]:
    """For each leader that may leave a number: its joint and a point just beyond, and how sure that is."""
    height = box[3] - box[1]
    patch, matrix = patches.at_a_number(ground, box, patches.NUMBER_AT_ITS_MOUNT / height)
    planes = _run(patch, bare)
    marks, own, ways = sigmoid(planes[LEAVES]), cv2.dilate(sigmoid(planes[OWN]), np.ones((3, 3))), list(known)
    for (mark, weight), _ in zip(_peaks(marks), range(_MOST_STARTS), strict=False):
        if weight > _FAINT_START:
            joint = mark + 5 * planes[TO_JOINT, round(mark[1]), round(mark[0])]
            ways.append(np.array([_placed(matrix, joint), _placed(matrix, (joint + mark) / 2)]))
    found: list[tuple[Array, float]] = []
    for way in ways:
        stretch = np.linspace(way[0], 2 * way[1] - way[0], 7)[2:]
        if not any(_same_stroke(way, other, height) for other, _ in found):
            found.append(
                (way, float(sample(own, *((patches.into_patch(matrix, stretch) - 0.5) / 2).T).mean()))
            )
    return sorted((each for each in found if each[1] > _ITS_OWN), key=lambda entry: -entry[1])[:_MOST_STARTS]


def _same_stroke(way: Array, other: Array, height: float) -> bool:
    heading = unit(other[1] - other[0])
    aside = abs((way[1] - other[0]) @ (heading[::-1] * (-1, 1)))
    return bool(aside < _SAME_STROKE * height and unit(way[1] - way[0]) @ heading > 0.9)


def _run(patch: Array, bare: bool) -> Array:
    return ask(network("assembly", "bare-follower" if bare else "leader-follower"), {"patch": patch[None]})[
        0
    ][0]


def _peaks(shares: Array, wide: int = _PEAK) -> Iterator[tuple[Array, float]]:
    """The middle of each heap and its weight, the highest first."""
    shares = shares.copy()
    while True:
        row, column = np.unravel_index(shares.argmax(), shares.shape)
        near = np.s_[max(row - _PEAK, 0) : row + _PEAK + 1, max(column - wide, 0) : column + wide + 1]
        heap = shares[near].ravel() + 1e-12
        yield np.average(np.indices(shares.shape)[::-1][:, *near].reshape(2, -1), 1, heap), float(heap.sum())
        shares[near] = 0


def _placed(matrix: Array, cell: Array) -> Array:
    return matrix @ np.r_[2 * cell + 0.5, 1]
