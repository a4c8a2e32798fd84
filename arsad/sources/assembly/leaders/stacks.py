"""Numbers that share one leader: balloons that touch, shelves joined by an upright, piled bare numbers."""

from __future__ import annotations

import math
from dataclasses import replace
from itertools import permutations

import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import bounds, centre, sample
from arsad.sources.assembly.callouts.hypotheses import Callout, Mount
from arsad.sources.assembly.leaders.hypotheses import Leader, Stack
from arsad.sources.sheet.hypotheses import Lettering
from arsad.sources.sheet.workspace import Workspace

# In heights of the item number:
_SHELF_PITCH = 3.2
_BARE_PITCH = 2.2
_MISALIGNED = 0.6


@posts(Stack)
def find_stacks(work: Workspace, _: Lettering) -> None:
    callouts = [c for c in work.board.standing(Callout) if c.prior >= 0.2]
    mounts = list(dict.fromkeys(callout.mount for callout in callouts))
    for mount, neighbour in permutations(mounts, 2):
        height = mount.carrier.height
        alike = mount.word.seat != neighbour.word.seat and 0.8 < neighbour.carrier.height / height < 1.25
        near = math.dist(centre(mount.box), centre(neighbour.box)) < 8 * height
        if alike and near and mount.style == neighbour.style and _JOINED[mount.style](work, mount, neighbour):
            work.board.post(
                Stack(mount=mount, neighbour=neighbour),
                "a number stacked with its neighbour",
                rests_on=[mount, neighbour],
                path=[centre(mount.box), centre(neighbour.box)],
                key=(mount, neighbour),
            )


@posts(Leader)
def share_leader(work: Workspace, stack: Stack) -> None:
    """Give a stacked number the accepted leaders of its neighbour."""
    for leader in work.board.accepted(Leader):
        if leader.mount is stack.neighbour:
            work.board.post(
                replace(leader, mount=stack.mount, shared=True, route=None),
                "the leader that it shares with its neighbour",
                rests_on=[stack, leader],
                grade=work.board.grade(leader),
                path=leader.path,
                key=(stack.mount, leader.path),
            )


def _balloons_touch(work: Workspace, a: Mount, b: Mount) -> bool:
    first, second = bounds(a.carrier.outline), bounds(b.carrier.outline)
    radii = (first[3] - first[1] + second[3] - second[1]) / 2
    return math.dist(centre(first), centre(second)) < 1.06 * radii + 2 * work.scale.thick


def _shelves_joined(work: Workspace, a: Mount, b: Mount) -> bool:
    height = a.carrier.height
    if a.carrier.line is not None and a.carrier.line == b.carrier.line:
        return True
    for own, other in zip(a.carrier.outline, b.carrier.outline, strict=True):
        if (
            abs(own[0] - other[0]) < _MISALIGNED * height
            and height < abs(own[1] - other[1]) < _SHELF_PITCH * height
        ):
            reach = int(0.2 * height) + 2
            xs, ys = np.linspace(own, other, 20).T
            if (
                sample(work.ink.mask, xs[:, None] + np.arange(-reach, reach + 1), ys[:, None] + np.zeros(1))
                .any(axis=1)
                .mean()
                > 0.9
            ):
                return True
    return False


def _piled(work: Workspace, a: Mount, b: Mount) -> bool:
    across, down = np.abs(np.subtract(centre(a.box), centre(b.box))) / a.carrier.height
    return bool(across < _MISALIGNED and down < _BARE_PITCH)


_JOINED = {"balloon": _balloons_touch, "shelf": _shelves_joined, "bare": _piled}
