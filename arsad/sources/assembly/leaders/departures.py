"""Where a leader may leave its mount, or go on after a bend."""

from __future__ import annotations

import math
from dataclasses import dataclass

import cv2
import numpy as np
import scipy

from arsad.geometry import Array, bounds, centre, contains, grown, sample, unit
from arsad.sources.assembly.callouts.carriers import Carrier, lines_pointing_at
from arsad.sources.assembly.callouts.hypotheses import Mount
from arsad.sources.sheet.text.words import blob_under
from arsad.sources.sheet.workspace import Workspace

# In heights of the item number:
_JOINT = 0.3  # how far from the joint a stroke's skeleton may start
_SHELF_REACH = 4.0  # beyond this from its number, a shelf is already the leader
_SHORTEST = 0.25
_FAN_LENGTH = 1.6
_AIMS = ((0, 0), (0.3, 0), (-0.3, 0), (0, 0.3), (0, -0.3), (0.6, 0), (-0.6, 0))
_HEADINGS = np.array([(math.cos(turn), math.sin(turn)) for turn in np.radians(np.arange(360))])
_BREAK = 3.5  # the longest that lettering or worn print may interrupt a leader
_KINK = math.cos(math.radians(14))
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


def departures(work: Workspace, mount: Mount) -> list[Departure]:
    box = mount.box
    if mount.style == "bare":
        return [Departure(near, far, index) for index, near, far in lines_pointing_at(work, box)]
    if mount.style == "balloon":
        return _from_balloon(work, mount.carrier)
    return [d for d in _from_shelf(work, mount.carrier, box) if not _in_glyph(work, d, mount.carrier.height)]


def distinct(starts: list[Departure], width: float) -> list[Departure]:
    """One departure for each stroke, which may have come in several pieces."""
    kept: list[Departure] = []
    for start in sorted(starts, key=lambda start: -math.dist(start.start, start.towards)):
        middle = (start.start + start.towards) / 2
        if not any(
            k.heading @ start.heading > 0.95 and _miss(middle, k.start, k.towards) < width for k in kept
        ):
            kept.append(start)
    return kept


def onward(work: Workspace, elbow: Array, heading: Array, height: float) -> list[Departure]:
    """Strokes that start where one has ended."""
    found = []
    for index, near, far in work.lines.ending_near(elbow, joint_radius(work, height)):
        departure = Departure(near, far, index, _miss(elbow, near, far))
        turn = math.acos(np.clip(departure.heading @ heading, -1, 1))
        leads_away = math.dist(far, elbow) > max(0.6 * height, math.dist(near, elbow))
        if (
            leads_away
            and _MIN_TURN < turn < math.radians(150)
            and departure.offset < 0.2 * height + work.scale.thick
        ):
            found.append(departure)
    return distinct([turn for turn in found if not _in_glyph(work, turn, height)], work.scale.thick)


def resumed(work: Workspace, lost: Array, heading: Array, height: float) -> list[Departure]:
    """Where a stroke that stops in clear paper goes on: after a slight kink, or beyond a break."""
    rays = sorted(_rays(work, lost, work.scale.thick, height), key=lambda entry: -entry[0])
    if kinked := [ray for _, ray in rays if ray.heading @ heading > _KINK]:
        return kinked[:1]
    beyond = [
        Departure(near, far, index)
        for index, near, far in work.lines.ending_near(
            lost + heading * _BREAK * height / 2, _BREAK * height / 2
        )
        if unit(far - near) @ heading > 0.999
        and work.lines.lengths[index] > 0.5 * height
        and max(_miss(at, lost, lost + heading) for at in (near, far))
        < work.scale.thin + 0.01 * math.dist(far, lost)
    ]
    return sorted(beyond, key=lambda departure: math.dist(departure.start, lost))[:1]


def _in_glyph(work: Workspace, departure: Departure, height: float) -> bool:
    """Whether the stroke belongs to a neighbouring number."""
    _, _, wide, high, area = work.ink.blobs[
        blob_under(work.ink, np.array([[departure.start, departure.towards]]))[0]
    ]
    return bool(0.6 * height < high < 1.25 * height and wide < 1.25 * height and area > 0.13 * wide * high)


def fan(work: Workspace, mount: Mount) -> list[Departure]:
    """A second look that needs no primitive: rays in every direction, kept where they stay on ink."""
    carrier: Carrier = mount.carrier
    box, height = mount.box, carrier.height
    if mount.style == "shelf":
        origins = [(end, 0.15 * height) for end in carrier.outline]
    else:
        extent = bounds(carrier.outline)
        clear = max(extent[2] - extent[0], extent[3] - extent[1]) / 2
        origins = [(np.array(centre(extent)), clear + 0.1 * height)]
        if mount.style == "bare":  # its leader starts some way off, and aims only roughly
            origins = [(origins[0][0] + np.multiply(aim, height), clear + 1.1 * height) for aim in _AIMS]
    found: list[Departure] = []
    seen = [ray for origin, clear in origins for ray in _rays(work, origin, clear, height)]
    for _, ray in sorted(seen, key=lambda entry: -entry[0]):
        along_shelf = mount.style == "shelf" and abs(ray.heading[1]) < 0.08
        in_word = any(contains(box, at) for at in np.linspace(ray.start, ray.towards, 8))
        in_word = in_word or _in_glyph(
            work, Departure(ray.start, (ray.start + ray.towards) / 2, None), height
        )
        if not along_shelf and not in_word and not any(other.heading @ ray.heading > 0.9 for other in found):
            found.append(ray)
    return found[:_MAX_RAYS]


def _rays(work: Workspace, origin: Array, clear: float, height: float) -> list[tuple[float, Departure]]:
    """The directions in which ink runs straight out from a place, each with its darkness."""
    places = origin + _HEADINGS[:, None] * (clear + np.linspace(0, _FAN_LENGTH * height, 40))[None, :, None]
    x0, y0 = np.maximum(places.min(axis=(0, 1)).astype(int) - 1, 0)
    x1, y1 = np.maximum(places.max(axis=(0, 1)).astype(int) + 2, 0)
    if not (part := work.ink.darkness[y0:y1, x0:x1]).size:
        return []
    rays = cv2.remap(part, (places - (x0, y0)).astype(np.float32), None, cv2.INTER_LINEAR)
    strength = np.sort(rays, axis=1)[:, 4:20].mean(axis=1)  # its paler half, but for a few gaps
    strength = scipy.ndimage.uniform_filter1d(strength, 3, mode="wrap")
    peaks = (strength == scipy.ndimage.maximum_filter1d(strength, 21, mode="wrap")) & (
        strength > 0.6 * work.ink.floor
    )
    return [(float(strength[i]), Departure(places[i, 0], places[i, -1], None)) for i in np.flatnonzero(peaks)]


def _on_ink(work: Workspace, level: Array) -> bool:
    """Whether a nearly level row of points is all inked, give or take a stroke's width."""
    rows = np.arange(-round(work.scale.thin), round(work.scale.thin) + 1)[:, None]
    return bool(sample(work.ink.mask, level[:, 0] + 0 * rows, level[:, 1] + rows).any(axis=0).all())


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
    for index, near, far in work.lines.ending_near(
        middle, max(box[2] - box[0], box[3] - box[1]) * 0.71 + joint
    ):
        if outside(near) > joint or outside(far) < max(outside(near), 0) + _SHORTEST * carrier.height:
            continue
        heading = unit(far - near)
        while outside(near) < 0:
            near = near + heading
        if heading @ unit(near - middle) > 0.35:  # flatter than that, it is the ring itself or passes by
            found.append(Departure(near, far, index, _miss(middle, near, far) / 4))
    return found


def _from_shelf(
    work: Workspace, carrier: Carrier, word: tuple[float, float, float, float]
) -> list[Departure]:
    (left, right), height = carrier.outline, carrier.height
    along, joint = unit(right - left), joint_radius(work, height)
    foot = left + along * ((word[0] + word[2]) / 2 - left[0])
    found = []
    for end, way in ((left, -along), (right, along)):
        beyond = end + np.outer(np.linspace(0, 0.6 * height, 12), way)
        if math.dist(end, foot) - (word[2] - word[0]) / 2 > 0.9 * height:
            found.append(Departure(foot + way * (word[2] - word[0]) / 2, end, carrier.line, along_shelf=True))
        elif _on_ink(work, beyond):
            found.append(Departure(end, beyond[-1], None))
    reach = (word[2] - word[0]) / 2 + _SHELF_REACH * height
    for index, near, far in work.lines.ending_near(foot, reach):
        if index == carrier.line or work.lines.lengths[index] < _SHORTEST * height:
            continue
        share = float(np.clip((near - left) @ along, 0, math.dist(left, right)))
        leaves = _miss(far, left, right) > _miss(near, left, right) + 0.04 * math.dist(near, far) + 0.5
        if math.dist(near, left + share * along) > joint or not leaves or contains(grown(word, 2), far):
            continue
        behind = near - np.outer(np.linspace(joint, joint + 0.3 * height, 8), unit(far - near))
        steep = abs(unit(far - near)[1]) > 0.3
        if steep and sample(work.ink.mask, *behind.T).all() and not contains(word, behind[-1]):
            continue  # it only crosses the shelf
        miss = min(_miss(end, near, far) + max(0, math.dist(end, near) - 2 * joint) for end in (left, right))
        aside = max(word[0] - near[0], near[0] - word[2])
        if aside > 0 and math.dist(left, right) > word[2] - word[0] + 2 * height:  # shelves have run together
            miss = min(miss, 0.2 * height)
        to_joint = np.linspace(foot, foot + along * ((near - foot) @ along), int(math.dist(foot, near)) + 2)
        if not _on_ink(work, to_joint[: max(1, len(to_joint) - int(work.scale.thick))]):
            miss += 0.6 * height  # there is paper between, so it may be the next number's
        found.append(Departure(near, far, index, miss + max(0, aside - 2 * height) / 3))
    return found
