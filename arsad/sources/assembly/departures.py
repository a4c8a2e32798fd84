"""Where a leader may leave its mount, or go on after a bend."""

from __future__ import annotations

import math
from dataclasses import dataclass

import cv2
import numpy as np

from arsad.blackboard import Hypothesis
from arsad.geometry import Array, bounds, centre, contains, grown, unit
from arsad.sources.assembly.carriers import Carrier, lines_pointing_at
from arsad.sources.workspace import Workspace

# In heights of the item number:
_JOINT = 0.3  # how far from the joint a stroke's skeleton may start
_SHELF_REACH = 4.0  # beyond this from its number, a shelf is already the leader
_SHORTEST = 0.25
_FAN_LENGTH = 1.6
_AIMS = ((0, 0), (0.3, 0), (-0.3, 0), (0, 0.3), (0, -0.3), (0.6, 0), (-0.6, 0))
_MAX_RAYS = 3
_MIN_TURN = math.radians(2.5)


@dataclass(frozen=True, eq=False)
class Departure:
    start: Array
    towards: Array
    line: int | None  # the primitive that it was seen in
    offset: float = 0.0  # pixels between the stroke and the place where a leader should join
    along_shelf: bool = False

    @property
    def heading(self) -> Array:
        return unit(self.towards - self.start)


def joint_radius(work: Workspace, height: float) -> float:
    return _JOINT * height + 1.5 * work.scale.thick


def departures(work: Workspace, mount: Hypothesis) -> list[Departure]:
    box = mount.box or (0, 0, 0, 0)
    if mount["style"] == "bare":
        return [Departure(near, far, index) for index, near, far in lines_pointing_at(work, box)]
    if mount["style"] == "balloon":
        return _from_balloon(work, mount.detail)
    return _from_shelf(work, mount.detail, box)


def distinct(starts: list[Departure], width: float) -> list[Departure]:
    """One departure for each stroke, which may have come in several pieces."""
    kept: list[Departure] = []
    for start in sorted(starts, key=lambda start: -math.dist(start.start, start.towards)):
        middle = (start.start + start.towards) / 2
        if not any(k.heading @ start.heading > 0.95 and _miss(middle, k.start, k.towards) < width for k in kept):
            kept.append(start)
    return kept


def onward(work: Workspace, elbow: Array, heading: Array, height: float) -> list[Departure]:
    """Strokes that start where one has ended."""
    found = []
    for index, near, far in work.lines.ending_near(elbow, joint_radius(work, height)):
        departure = Departure(near, far, index, _miss(elbow, near, far))
        turn = math.acos(np.clip(departure.heading @ heading, -1, 1))
        leads_away = math.dist(far, elbow) > max(0.6 * height, math.dist(near, elbow))
        if leads_away and _MIN_TURN < turn < math.radians(150) and departure.offset < 0.2 * height + work.scale.thick:
            found.append(departure)
    return found


def fan(work: Workspace, mount: Hypothesis) -> list[Departure]:
    """A second look that needs no primitive: rays in every direction, kept where they stay on ink."""
    carrier: Carrier = mount.detail
    box, height = mount.box or (0, 0, 0, 0), carrier.height
    angles = np.linspace(0, 2 * math.pi, 360, endpoint=False)
    headings = np.column_stack([np.cos(angles), np.sin(angles)])
    if mount["style"] == "shelf":
        origins = [(end, 0.15 * height) for end in carrier.outline]
    else:
        extent = bounds(carrier.outline)
        clear = max(extent[2] - extent[0], extent[3] - extent[1]) / 2
        origins = [(np.array(centre(extent)), clear + 0.1 * height)]
        if mount["style"] == "bare":  # its leader starts some way off, and aims only roughly
            origins = [(origins[0][0] + np.multiply(aim, height), clear + 1.1 * height) for aim in _AIMS]
    seen = []
    for origin, clear in origins:
        reach = clear + np.linspace(0, _FAN_LENGTH * height, 40)
        places = origin + headings[:, None] * reach[None, :, None]
        x0, y0 = np.maximum(places.min(axis=(0, 1)).astype(int) - 1, 0)
        x1, y1 = np.maximum(places.max(axis=(0, 1)).astype(int) + 2, 0)
        if not (part := work.ink.darkness[y0:y1, x0:x1]).size:
            continue
        rays = cv2.remap(part, (places - (x0, y0)).astype(np.float32), None, cv2.INTER_LINEAR)
        strength = np.sort(rays, axis=1)[:, 6:24].mean(axis=1)
        strongest = np.max([np.roll(strength, shift) for shift in range(-10, 11)], axis=0)
        for index in np.flatnonzero((strength == strongest) & (strength > 0.7 * work.ink.floor)):
            start, towards = places[index, 0], places[index, -1]
            along_shelf = mount["style"] == "shelf" and abs(headings[index, 1]) < 0.08
            if not along_shelf and not any(contains(box, at) for at in places[index]):
                seen.append((float(strength[index]), Departure(start, towards, None)))
    found: list[Departure] = []
    for _, departure in sorted(seen, key=lambda entry: -entry[0]):
        if not any(other.heading @ departure.heading > 0.9 for other in found):
            found.append(departure)
    return found[:_MAX_RAYS]


def _miss(at: Array, near: Array, far: Array) -> float:
    heading, offset = unit(far - near), at - near
    return abs(float(heading[0] * offset[1] - heading[1] * offset[0]))


def _from_balloon(work: Workspace, carrier: Carrier) -> list[Departure]:
    outline = carrier.outline.astype(np.float32)
    box = bounds(outline)
    middle, joint = np.array(centre(box)), joint_radius(work, carrier.height)

    def outside(at: Array) -> float:
        return -cv2.pointPolygonTest(outline, (float(at[0]), float(at[1])), True)

    found = []
    for index, near, far in work.lines.ending_near(middle, max(box[2] - box[0], box[3] - box[1]) * 0.71 + joint):
        if outside(near) > joint or outside(far) < max(outside(near), 0) + _SHORTEST * carrier.height:
            continue
        heading = unit(far - near)
        while outside(near) < 0:
            near = near + heading
        if heading @ unit(near - middle) > 0.35:  # flatter than that, it is the ring itself or passes by
            found.append(Departure(near, far, index, _miss(middle, near, far) / 4))
    return found


def _from_shelf(work: Workspace, carrier: Carrier, word: tuple[float, float, float, float]) -> list[Departure]:
    (left, right), height = carrier.outline, carrier.height
    along, joint = unit(right - left), joint_radius(work, height)
    foot = left + along * ((word[0] + word[2]) / 2 - left[0])
    found = []
    for end, way in ((left, -along), (right, along)):
        if math.dist(end, foot) - (word[2] - word[0]) / 2 > 0.9 * height:
            found.append(Departure(foot + way * (word[2] - word[0]) / 2, end, carrier.line, along_shelf=True))
    reach = (word[2] - word[0]) / 2 + _SHELF_REACH * height
    for index, near, far in work.lines.ending_near(foot, reach):
        if index == carrier.line or work.lines.lengths[index] < _SHORTEST * height:
            continue
        share = float(np.clip((near - left) @ along, 0, math.dist(left, right)))
        leaves = _miss(far, left, right) > _miss(near, left, right) + 0.04 * math.dist(near, far) + 0.5
        if math.dist(near, left + share * along) > joint or not leaves or contains(grown(word, 2), far):
            continue
        miss = min(_miss(end, near, far) + max(0, math.dist(end, near) - 2 * joint) for end in (left, right))
        found.append(Departure(near, far, index, miss))
    return found
