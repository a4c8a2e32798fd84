"""The leader tracker as a knowledge source: every way in which a mount's leader may run and end.

Leaders that leave a mount by the same stroke are rivals. Those that leave by different strokes are branches.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import cv2
import numpy as np

from arsad.blackboard import Hypothesis
from arsad.geometry import Array, bounds, centre, contains, grown, runs, unit
from arsad.sources.assembly.departures import Departure, departures, fan, joint_radius, onward
from arsad.sources.assembly.leader_ends import End, find_ends
from arsad.sources.assembly.tracker import BLANK, CLEAN, Track, follow
from arsad.sources.primitives.linework import post_line
from arsad.sources.workspace import Workspace

_MAX_BENDS = 2
_MAX_DEPARTURES = 6  # from one mount; with more, it stands in the thick of the drawing
_MAX_TURNS = 3  # from one elbow
_AXIS_PARALLEL = math.sin(math.radians(2))
_END_WORDS = {"dot": "in a dot", "ring": "in a small ring", "arrow": "in an arrowhead", "bare": "bare"}


@dataclass(frozen=True)
class _Route:
    """The stretches that lie behind: where each began and how much of each was clean."""

    departure: Departure
    corners: tuple[Array, ...] = ()
    states: tuple[Array, ...] = ()
    width: float = 0.0


def track_leaders(work: Workspace, mount: Hypothesis) -> None:
    _track_all(work, mount, departures(work, mount))


def sweep_for_leaders(work: Workspace, mount: Hypothesis) -> None:
    _track_all(work, mount, fan(work, mount))


def _track_all(work: Workspace, mount: Hypothesis, starts: list[Departure]) -> None:
    for departure in _distinct(starts, work.scale.thick)[:_MAX_DEPARTURES]:
        _track(work, mount, _Route(departure), departure)


def _distinct(starts: list[Departure], width: float) -> list[Departure]:
    """One departure for each stroke, which may have come in several pieces."""
    kept: list[Departure] = []
    for start in sorted(starts, key=lambda start: -math.dist(start.start, start.towards)):
        middle = (start.start + start.towards) / 2
        if not any(
            other.heading @ start.heading > 0.95
            and abs(other.heading[0] * (middle - other.start)[1] - other.heading[1] * (middle - other.start)[0]) < width
            for other in kept
        ):
            kept.append(start)
    return kept


def _track(work: Workspace, mount: Hypothesis, route: _Route, departure: Departure) -> None:
    height = mount.detail.height
    track = follow(work.ink, work.scale, departure.start, departure.towards, height=height)
    if track is None or track.stop < 0.25 * height:
        return
    ends = find_ends(work.ink, track, height=height)
    bare = ends[0]
    turns = onward(work, track.points[bare.index], track.heading, height)
    turns = _distinct(turns, work.scale.thick)
    for end in ends:
        _post(work, mount, route, track, end, len(turns))
    if len(route.corners) < _MAX_BENDS and len(turns) <= _MAX_TURNS:
        behind = _Route(
            route.departure,
            (*route.corners, departure.start),
            (*route.states, track.states[: bare.index]),
            route.width or track.width,
        )
        for turn in turns:
            _track(work, mount, behind, turn)


def _post(work: Workspace, mount: Hypothesis, route: _Route, track: Track, end: End, turns: int) -> None:
    height, departure = mount.detail.height, route.departure
    tip = track.points[0] + track.heading * end.index if end.index >= track.stop else track.points[end.index]
    path = [*route.corners, track.points[0], tip]
    states = np.concatenate([*route.states, track.states[: end.index]])
    after = track.states[end.past : track.stop]
    gaps = runs(states == BLANK)
    headings = [unit(b - a) for a, b in zip(path, path[1:], strict=False)]
    oblique = [bool(np.abs(heading).min() > _AXIS_PARALLEL) for heading in headings]
    side = "left" if path[0][0] < centre(mount.box or (0, 0, 0, 0))[0] else "right"
    slope = "up" if tip[1] < path[0][1] else "down"
    course = f"from the {side} of its shelf, going {slope}" if mount["style"] == "shelf" else f"going {slope}"
    bends = {0: "", 1: ", with a bend"}.get(len(route.corners), ", with bends")
    work.board.post(
        "leader",
        f"a leader {course}{bends}, ending {_END_WORDS[end.shape]}",
        rests_on=[mount, *([post_line(work, departure.line)] if departure.line is not None else [])],
        grade=0.4 if end.shape == "bare" else end.fit * 0.9,
        path=path,
        claims=[(mount, "way", *np.rint(departure.start).tolist(), *np.rint(departure.towards).tolist()), (mount, *np.rint(tip / height).tolist())],
        facts={
            "mount": mount,
            "end": end.shape,
            "side": side,
            "slope": slope,
            "shared": False,
            "length": len(states) / height,
            "last_stretch": end.index / height,
            "bends": len(route.corners),
            "bends_after_slope": any(oblique[:-1]),
            "oblique": oblique[-1],
            "width": track.width / work.scale.thin,
            "widening": track.width / (route.width or track.width),
            "clean": float(np.mean(states == CLEAN)) if len(states) else 0.0,
            "gaps": int(np.sum(gaps[:, 1] - gaps[:, 0] > track.width)),
            "offset": departure.offset / height,
            "end_size": end.size / height,
            "ink_beyond": len(after) / height,
            "line_beyond": int(np.sum(after == CLEAN)) / height,
            "turns": turns if end.shape == "bare" else 0,
            "ends_at_number": _at_another_number(work, mount, tip),
        },
    )


def _at_another_number(work: Workspace, mount: Hypothesis, tip: Array) -> bool:
    """Whether the tip lies on the balloon or shelf of a word that has been read as a number."""
    joint = joint_radius(work, mount.detail.height)
    for callout in work.board.standing("callout"):
        other = callout.facts.get("mount")
        if other is None or other["style"] == "bare" or callout.prior < 0.5:
            continue
        outline = other.detail.outline
        if contains(grown(bounds(outline), joint), tip):
            distance = cv2.pointPolygonTest(outline.astype(np.float32), (float(tip[0]), float(tip[1])), True)
            own_length = other["style"] == "balloon" or other is not mount
            near_word = math.dist(tip, centre(other.box)) < 4 * other.detail.height
            if own_length and near_word and abs(distance) <= joint:
                return True
    return False
