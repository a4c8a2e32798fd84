"""Numbers that share one leader: balloons that touch, shelves joined by an upright, piled bare numbers."""

from __future__ import annotations

import math
from itertools import permutations

import numpy as np

from arsad.engine.blackboard import Hypothesis
from arsad.geometry import bounds, centre, sample
from arsad.sources.sheet.workspace import Workspace

# In heights of the item number:
_SHELF_PITCH = 3.2
_BARE_PITCH = 2.2
_MISALIGNED = 0.6


def find_stacks(work: Workspace, _: Hypothesis) -> None:
    callouts = [c for c in work.board.standing("callout") if "mount" in c.facts and c.prior >= 0.2]
    mounts = list(dict.fromkeys(callout["mount"] for callout in callouts))
    for mount, neighbour in permutations(mounts, 2):
        height = mount.detail.height
        alike = mount["word"] is not neighbour["word"] and 0.8 < neighbour.detail.height / height < 1.25
        near = math.dist(centre(mount.box), centre(neighbour.box)) < 8 * height
        if (
            alike
            and near
            and mount["style"] == neighbour["style"]
            and _JOINED[mount["style"]](work, mount, neighbour)
        ):
            work.board.post(
                "stack",
                "a number stacked with its neighbour",
                rests_on=[mount, neighbour],
                path=[centre(mount.box), centre(neighbour.box)],
                facts={"mount": mount, "neighbour": neighbour},
                key=(mount, neighbour),
            )


def share_leader(work: Workspace, stack: Hypothesis) -> None:
    """Give a stacked number the accepted leaders of its neighbour."""
    for leader in work.board.accepted("leader"):
        if leader["mount"] is stack["neighbour"]:
            work.board.post(
                "leader",
                "the leader that it shares with its neighbour",
                rests_on=[stack, leader],
                grade=work.board.grade(leader),
                path=leader.path,
                facts={**leader.facts, "mount": stack["mount"], "shared": True},
                key=(stack["mount"], leader.path),
            )


def _balloons_touch(work: Workspace, a: Hypothesis, b: Hypothesis) -> bool:
    first, second = bounds(a.detail.outline), bounds(b.detail.outline)
    radii = (first[3] - first[1] + second[3] - second[1]) / 2
    return math.dist(centre(first), centre(second)) < 1.06 * radii + 2 * work.scale.thick


def _shelves_joined(work: Workspace, a: Hypothesis, b: Hypothesis) -> bool:
    height = a.detail.height
    if a.detail.line is not None and a.detail.line == b.detail.line:
        return True
    for own, other in zip(a.detail.outline, b.detail.outline, strict=True):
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


def _piled(work: Workspace, a: Hypothesis, b: Hypothesis) -> bool:
    across, down = np.abs(np.subtract(centre(a.box), centre(b.box))) / a.detail.height
    return bool(across < _MISALIGNED and down < _BARE_PITCH)


_JOINED = {"balloon": _balloons_touch, "shelf": _shelves_joined, "bare": _piled}
