"""The leader tracker as a knowledge source: every way in which a mount's leader may run and end.

Leaders that leave a mount by the same stroke are rivals, and so are two that run along the same line.
Those that leave a mount by different strokes are branches.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import pairwise

import cv2
import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import Array, bounds, centre, contains, grown, runs
from arsad.sources.assembly.callouts.hypotheses import Callout, Mount, Style
from arsad.sources.assembly.leaders.departures import (
    Departure,
    departures,
    distinct,
    fan,
    joint_radius,
    onward,
    resumed,
)
from arsad.sources.assembly.leaders.end_stencil import learn_stencil
from arsad.sources.assembly.leaders.ends import Approach, End, approach_of, find_ends
from arsad.sources.assembly.leaders.hypotheses import Leader, Side, Slope, UsualEnd
from arsad.sources.assembly.leaders.tracker import BLANK, CLEAN, COVERED, Track, follow
from arsad.sources.sheet.hypotheses import Line
from arsad.sources.sheet.primitives.linework import post_line
from arsad.sources.sheet.workspace import Workspace

_MAX_BENDS = 3
_IN_CLEAR_PAPER = 0.85  # the fit of a bare end that nothing hides
_CLEAR_ELBOW = 0.72
_PERFECT = 0.8
_JOINED = 0.2  # offset, in heights of the number, up to which a stroke is followed from the mount itself
_STRAIGHT_ON = math.cos(math.radians(8))
_MAX_DEPARTURES = 6  # from one mount; with more, it stands in the thick of the drawing
_MAX_TURNS = 2  # from one elbow
_CROSSINGS_BEFORE_BEND = 2  # a leader bends outside the outline
_AXIS_PARALLEL = math.sin(math.radians(0.8))
_GOOD_EXAMPLE = 0.62  # the grade that a leader must be posted with to teach its end
_EXAMPLES = (3, 15)
END_WORDS = {"dot": "in a dot", "ring": "in a small ring", "arrow": "in an arrowhead", "bare": "bare"}


@dataclass(frozen=True, eq=False)
class Route:
    """One way from a mount: straight stretches, each cut off where the next bends away."""

    mount: Mount
    departure: Departure
    behind: tuple[tuple[Track, int], ...]
    start: Departure  # of the last stretch
    track: Track
    approach: Approach
    arrows: list[End]
    turns: int  # strokes that start where this one stops


@posts(Leader, Line)
def track_leaders(work: Workspace, mount: Mount) -> None:
    _track_all(work, mount, departures(work, mount))


@posts(Leader)
def sweep_for_leaders(work: Workspace, mount: Mount) -> None:
    _track_all(work, mount, fan(work, mount))


@posts(UsualEnd)
def learn_leader_ends(work: Workspace, style: Style) -> None:
    """Post the dot, ring or arrowhead that the convincing leaders have in common."""
    board = work.board
    best = {
        leader.mount: leader for leader in sorted(board.standing(Leader), key=board.grade) if leader.route
    }
    mounts = {callout.mount for callout in board.standing(Callout) if board.grade(callout) >= 0.8}
    clear = [leader for mount, leader in best.items() if mount in mounts and leader.prior >= _GOOD_EXAMPLE]
    clear = [leader for leader in clear if leader.line_beyond < 0.15]
    for shape in ("dot", "ring", "arrow"):
        examples = sorted(
            (leader for leader in clear if leader.end == shape), key=lambda leader: -leader.prior
        )
        taught = [(leader.route.approach, leader.mark) for leader in examples[: _EXAMPLES[1]] if leader.route]
        if len(examples) >= max(_EXAMPLES[0], 0.12 * len(clear)) and (stencil := learn_stencil(taught)):
            board.post(
                UsualEnd(
                    end=shape,
                    size=stencil.size / taught[0][0].height,
                    examples=len(examples),
                    stencil=stencil,
                ),
                f"the sheet's own {shape}, learnt from {len(taught)} leaders",
                rests_on=[style],
            )


@posts(Leader)
def match_stencil(work: Workspace, stencil: UsualEnd) -> None:
    board = work.board
    mounts = {callout.mount for callout in board.standing(Callout) if board.grade(callout) >= 0.3}
    routes = (leader.route for leader in board.every(Leader))
    for route in dict.fromkeys(filter(None, routes)):
        for end in stencil.stencil.find(route.approach) if route.mount in mounts else ():
            _post(work, route, end, stencil)


def _track_all(work: Workspace, mount: Mount, starts: list[Departure]) -> None:
    starts = distinct(starts, work.scale.thick)[:_MAX_DEPARTURES]
    followed = {start.line for start in starts if start.offset < _JOINED * mount.carrier.height} - {None}
    for departure in starts:
        _track(work, mount, departure, (), departure, followed)


def _track(
    work: Workspace,
    mount: Mount,
    first: Departure,
    behind: tuple[tuple[Track, int], ...],
    start: Departure,
    followed: set[int | None],
) -> None:
    height = mount.carrier.height
    track = follow(
        work.ink, work.scale, start.start, start.towards, height=height, bridge=not start.along_shelf
    )
    if track is None or track.stop < 0.25 * height:
        return
    approach = approach_of(work.ink, track, height=height)
    ends = find_ends(track, approach)
    elbow = ends[0].index
    level = _is_shelf(mount, track, elbow)
    in_the_open = level or _crossings(track.states[:elbow], track.width) <= _CROSSINGS_BEFORE_BEND
    in_the_open = in_the_open and (ends[0].fit > _CLEAR_ELBOW or not _slopes(track, elbow))
    turns = onward(work, track.points[elbow], track.heading, height) if in_the_open else []
    if (
        not turns
        and not level
        and ends[0].fit > _CLEAR_ELBOW
        and not any(end.fit > _IN_CLEAR_PAPER for end in ends[1:])
    ):
        turns = resumed(work, track.points[elbow], track.heading, height)
    route = Route(
        mount,
        first,
        behind,
        start,
        track,
        approach,
        [end for end in ends if end.shape == "arrow" and end.fit > 0.65],
        len(turns),
    )
    for end in ends:
        _post(work, route, end)
    if len(behind) < _MAX_BENDS and len(turns) <= _MAX_TURNS:
        for turn in turns:
            if turn.line not in followed:
                _track(work, mount, first, (*behind, (track, elbow)), turn, followed)


def _is_shelf(mount: Mount, track: Track, length: int) -> bool:
    return bool(mount.style == "shelf" and abs(track.heading[1]) < 0.08 and length < 4 * mount.carrier.height)


def _crossings(states: Array, width: float) -> int:
    """How many strokes were passed on the way, not counting the joints at either end."""
    covered = runs(states == COVERED)
    return int(np.sum((covered[:, 0] > 3 * width) & (covered[:, 1] < len(states) - 2 * width)))


def _slopes(track: Track, length: int) -> bool:
    return bool(np.abs(track.heading).min() * length > _AXIS_PARALLEL * length + 1.5)


def _post(work: Workspace, route: Route, end: End, stencil: UsualEnd | None = None) -> None:
    mount, track, departure = route.mount, route.track, route.departure
    height, last = mount.carrier.height, min(end.index, track.stop - 1)
    tip = track.points[last] + track.heading * (end.index - last)
    path = [*(earlier.points[0] for earlier, _ in route.behind), track.points[0], tip]
    states = np.concatenate(
        [*(earlier.states[:cut] for earlier, cut in route.behind), track.states[: end.index]]
    )
    if np.sum(track.states[end.past : track.stop] == CLEAN) > height and end.fit < _PERFECT:
        return  # one of the many crossings on the way
    after, gaps = track.states[end.past : track.stop], runs(states == BLANK)
    stretches = [*route.behind, (track, end.index)]
    bent = [
        (before, cut)
        for (before, cut), (after_bend, _) in pairwise(stretches)
        if before.heading @ after_bend.heading < _STRAIGHT_ON
    ]
    side: Side = "left" if path[0][0] < centre(mount.box)[0] else "right"
    slope: Slope = "up" if tip[1] < path[0][1] else "down"
    course = f"from the {side} of its shelf, going {slope}" if mount.style == "shelf" else f"going {slope}"
    bends = {0: "", 1: ", with a bend"}.get(len(bent), ", with bends")
    strokes = [
        start.line for start in (departure, route.start) if start.line is not None and not start.along_shelf
    ]
    grounds = [mount, *([post_line(work, departure.line)] if departure.line is not None else [])]
    work.board.post(
        Leader(
            mount=mount,
            end=end.shape,
            side=side,
            slope=slope,
            doubles_back=mount.style == "shelf" and (side == "left") == (tip[0] > path[0][0]),
            shared=False,
            corrected=False,
            by_stencil=stencil is not None,
            length=len(states) / height,
            last_stretch=end.index / height,
            tip_x=tip[0] / work.scale.text_height,
            tip_y=tip[1] / work.scale.text_height,
            bends=len(bent),
            breaks=len(route.behind) - len(bent),
            bearing=math.degrees(math.atan2(*(tip - centre(mount.box))[::-1])),
            bends_after_slope=any(cut > height and _slopes(before, cut) for before, cut in bent),
            crossings=_crossings(states, track.width),
            crossings_before_bend=sum(
                _crossings(t.states[:cut], t.width) for t, cut in bent if not _is_shelf(mount, t, cut)
            ),
            end_fit=end.fit,
            in_arrowhead=end.shape == "dot"
            and any(0 < a.index - end.index < 1.1 * a.size for a in route.arrows),
            oblique=_slopes(track, end.index),
            width=track.width / work.scale.thin,
            widening=(track.width + 1) / ((route.behind[0][0] if route.behind else track).width + 1),
            clean=float(np.mean(states == CLEAN)) if len(states) else 0.0,
            gaps=int(np.sum(gaps[:, 1] - gaps[:, 0] > track.width)),
            offset=departure.offset / height,
            end_size=end.size / height,
            end_boldness=end.size / work.scale.thick,
            ink_beyond=len(after) / height,
            line_beyond=int(np.sum(after == CLEAN)) / height,
            turns=route.turns if end.shape == "bare" else 0,
            ends_at_number=(end.shape == "bare" or end.fit < 0.75)
            and at_a_number(work, mount, tip, len(states) > height),
            mark=end,
            route=route,
        ),
        f"a leader {course}{bends}, ending {END_WORDS[end.shape]}",
        rests_on=[*grounds, stencil] if stencil else grounds,
        grade=0.2 + 0.25 * end.fit if end.shape == "bare" else 0.9 * end.fit,
        path=path,
        claims=[departure, *strokes],
    )


def at_a_number(work: Workspace, mount: Mount, tip: Array, own_too: bool) -> bool:
    """Whether the tip lies on the balloon or shelf of a word that has been read as a number."""
    joint = joint_radius(work, mount.carrier.height)
    for callout in work.board.standing(Callout):
        other = callout.mount
        if callout.prior < 0.5 or math.dist(tip, centre(other.box)) > 3 * other.carrier.height:
            continue
        outline = other.carrier.outline
        foreign = other.style == "balloon" and own_too if other is mount else other.style != "bare"
        if (
            foreign
            and other.carrier.height > 0.8 * mount.carrier.height
            and contains(grown(bounds(outline), joint), tip)
        ):
            distance = cv2.pointPolygonTest(outline.astype(np.float32), (float(tip[0]), float(tip[1])), True)
            if abs(distance) <= joint:
                return True
    return False
