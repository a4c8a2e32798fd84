"""The leader follower as a source. Its leaders are rivals of the tracker's along the same stroke."""

from __future__ import annotations

import math
from collections.abc import Hashable
from typing import cast

import cv2
import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import Array, centre, path_length, unit
from arsad.sources.assembly.callouts.hypotheses import EndShape, Mount
from arsad.sources.assembly.leaders.departures import departures, distinct
from arsad.sources.assembly.leaders.ends import End
from arsad.sources.assembly.leaders.follower import Followed, follow_from
from arsad.sources.assembly.leaders.hypotheses import Backdrop, Leader
from arsad.sources.assembly.leaders.patches import Ground
from arsad.sources.assembly.leaders.tracking import END_WORDS, at_a_number
from arsad.sources.sheet.hypotheses import Linework
from arsad.sources.sheet.workspace import Workspace

# In heights of the number:
_STRAIGHT, _SAME_STROKE, _CUT_CORNER = 0.12, 0.3, 1.5
_AXIS_PARALLEL = math.sin(math.radians(2))


@posts(Leader, Backdrop)
def follow_leaders(work: Workspace, mount: Mount) -> None:
    _follow(work, mount, marked=False)


@posts(Leader, Backdrop)
def follow_to_a_mark(work: Workspace, mount: Mount) -> None:
    """From a bare number, with the follower that expects a dot or an arrowhead."""
    _follow(work, mount, marked=True)


def _follow(work: Workspace, mount: Mount, *, marked: bool) -> None:
    backdrop = work.board.latest(Backdrop) or _post_backdrop(work)
    height = mount.carrier.height
    known = [
        np.array(
            [
                each.start,
                each.start + each.heading * min(0.7 * height, math.dist(each.start, each.towards) / 2),
            ]
        )
        for each in distinct(departures(work, mount), work.scale.thick)
        if not each.along_shelf
    ]
    # A CAD program leads off from a bare number with a level stub, and goes on as from a shelf.
    stub = any(abs(unit(way[1] - way[0])[1]) < _AXIS_PARALLEL for way in known)
    if marked and stub:  # that follower has been this way already
        return
    bare = mount.style == "bare" and not (stub or marked)
    for followed in follow_from(backdrop.ground, mount.box, work.scale.thick, known, bare=bare):
        _post(work, mount, followed, backdrop)


def _post_backdrop(work: Workspace) -> Backdrop:
    ink = work.ink
    tones = cv2.warpAffine(255 - work.picture.grey, ink.from_page, ink.darkness.shape[::-1])
    backdrop = Backdrop(ground=Ground(ink.darkness, tones))
    return work.board.post(
        backdrop, "the sheet as the leader follower sees it", rests_on=[work.latest(Linework)]
    )


def _post(work: Workspace, mount: Mount, followed: Followed, backdrop: Backdrop) -> None:
    height, end = mount.carrier.height, cast(EndShape, followed.end)
    path = cv2.approxPolyDP(followed.way.astype(np.float32), _STRAIGHT * height, False)[:, 0].astype(float)
    if len(path) < 2:
        return
    path = _with_its_elbow(path, height)
    tip, length = path[-1], path_length(path)
    leader = Leader(
        mount=mount,
        end=end,
        side="left" if path[0][0] < centre(mount.box)[0] else "right",
        slope="up" if tip[1] < path[0][1] else "down",
        length=length / height,
        last_stretch=math.dist(*path[-2:]) / height,
        tip_x=tip[0] / work.scale.text_height,
        tip_y=tip[1] / work.scale.text_height,
        bends=len(path) - 2,
        bearing=math.degrees(math.atan2(*(tip - centre(mount.box))[::-1])),
        oblique=bool(np.abs(unit(tip - path[-2])).min() > _AXIS_PARALLEL),
        end_fit=followed.likelihood,
        end_size=followed.mark / height,
        end_boldness=followed.mark / work.scale.thick,
        ends_at_number=at_a_number(work, mount, tip, length > height),
        followed=True,
        leaves=followed.leaves,
        mark=End(end, 0, followed.likelihood, followed.mark),
    )
    course = {0: "", 1: ", with a bend"}.get(leader.bends, ", curved")
    work.board.post(
        leader,
        f"a leader going {leader.slope}{course}, ending {END_WORDS[end]}, as the leader follower sees it",
        rests_on=[mount, backdrop],
        grade=followed.leaves * followed.likelihood,
        path=path,
        claims=[(mount, followed.start), *_tracked_along(work, mount, followed.way)],
    )


def _with_its_elbow(path: Array, height: float) -> Array:
    """Two waypoints may cut a corner; it lies where the stretches before and after them meet."""
    if len(path) != 4 or math.dist(*path[1:3]) > _CUT_CORNER * height:
        return path
    ways = np.column_stack([path[1] - path[0], path[3] - path[2]])
    elbow = path[1] + ways[:, 0] * np.linalg.lstsq(ways, path[2] - path[1], rcond=None)[0][0]
    return np.array([path[0], elbow, path[3]]) if math.dist(elbow, path[1]) < _CUT_CORNER * height else path


def _tracked_along(work: Workspace, mount: Mount, way: Array) -> set[Hashable]:
    """The departures of the tracker's leaders that set out along this way."""
    there_and_back = np.vstack([way, way[::-1]]).astype(np.float32)

    def on_the_way(at: Array) -> bool:
        return (
            abs(cv2.pointPolygonTest(there_and_back, at.tolist(), True)) < _SAME_STROKE * mount.carrier.height
        )

    return {
        leader.route.departure
        for leader in work.board.every(Leader)
        if leader.mount is mount
        and leader.route
        and on_the_way(leader.route.start.start + leader.route.start.heading * 0.6 * mount.carrier.height)
    }
