"""Hatching: families of parallel lines at one pitch, and the region that each fills."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import cv2
import numpy as np

from arsad.geometry import Array, bounds, grown, joined, sample, window
from arsad.imaging.components import label
from arsad.sources.lines.neighbours import Neighbours
from arsad.sources.lines.stroke import Stroke, paint, pairs_of, places_of

_OFF_AXIS = math.sin(math.radians(2 * 11))  # hatching is never drawn nearer to the level or the upright
_LEAST_LINES = 4
_SAME_PITCH = 0.22


@dataclass(frozen=True)
class Hatching:
    """Its lines head `way`, `pitch` apart, and one of them runs through `through`."""

    members: list[int]
    rings: list[Array]
    way: complex
    pitch: float
    through: complex
    unevenness: float  # of the pitch
    fullness: float  # the length of the lines, as a share of what the region would hold


def find_hatchings(
    strokes: Sequence[Stroke], shape: tuple[int, ...], widest_pitch: float
) -> Iterator[Hatching]:
    neighbours = Neighbours(strokes)
    families = list(_families(strokes, neighbours, widest_pitch))
    hatch = {index for steps in families for step in steps for index in step[:2]}
    for steps in families:
        if found := _hatching(strokes, steps, hatch, neighbours, shape):
            yield found


def _parallel(a: Stroke, b: Stroke) -> bool:
    return not b.bend and abs((a.way / b.way).imag) < 0.04 + 1.5 / min(a.length, b.length)


def _families(
    strokes: Sequence[Stroke], neighbours: Neighbours, widest: float
) -> Iterator[list[tuple[int, int, float]]]:
    """Each is a list of steps: two neighbouring lines, and how far apart they are."""
    steps: dict[tuple[int, int], float] = {}
    for index, line in enumerate(strokes):
        if line.bend or abs((line.way**2).imag) < _OFF_AXIS:
            continue
        beside: dict[bool, list[tuple[float, int]]] = {True: [], False: []}
        for other in neighbours.near(line.points(widest), widest):
            mate = strokes[other]
            if (
                other != index
                and _parallel(line, mate)
                and abs(mate.width - line.width) < 0.2 * line.width + 0.4
            ):
                along, aside = line.locate(mate.at(np.array([mate.start, mate.stop])))
                gap = abs(float(aside.mean()))
                abreast = min(along.max(), line.stop) - max(along.min(), line.start)
                if 1.4 * line.width < gap < widest and abreast > -0.5 * gap:
                    beside[bool(aside.mean() > 0)].append((gap, other))
        for side in filter(None, beside.values()):
            steps |= {(min(index, o), max(index, o)): gap for gap, o in side if gap < min(side)[0] * 1.15}
    listed, touching = [(*pair, gap) for pair, gap in steps.items()], dict[int, list[int]]()
    for number, (a, b, _) in enumerate(listed):
        for line_index in (a, b):
            touching.setdefault(line_index, []).append(number)
    alike = [
        (a, b)
        for numbers in touching.values()
        for a in numbers
        for b in numbers
        if a < b and abs(listed[a][2] - listed[b][2]) < _SAME_PITCH * listed[a][2]
    ]
    group = joined(len(listed), np.array(alike, int).reshape(-1, 2))
    for number in np.flatnonzero(np.bincount(group) >= _LEAST_LINES - 1).tolist():
        yield [listed[k] for k in np.flatnonzero(group == number)]


def _hatching(
    strokes: Sequence[Stroke],
    steps: list[tuple[int, int, float]],
    hatch: set[int],
    neighbours: Neighbours,
    shape: tuple[int, ...],
) -> Hatching | None:
    members = sorted({index for step in steps for index in step[:2]})
    gaps, lines = np.array([step[2] for step in steps]), [strokes[index] for index in members]
    pitch, longest = float(np.median(gaps)), max(lines, key=lambda line: line.length)
    way = cmath.rect(1, cmath.phase(sum(line.way**2 * line.length**2 for line in lines)) / 2)
    tips = np.concatenate([line.outline() for line in lines])
    rows, columns = window(grown(bounds(pairs_of(tips)), 3 * pitch), shape)
    corner, size = complex(columns.start, rows.start), (rows.stop - rows.start, columns.stop - columns.start)
    strips, walls = np.zeros(size, np.uint8), np.zeros(size, np.uint8)
    for a, b, _ in steps:
        corners = pairs_of(np.r_[strokes[a].outline(), strokes[b].outline()] - corner)
        cv2.fillConvexPoly(strips, cv2.convexHull(np.rint(corners).astype(np.int32)), (1,))
    around = neighbours.near(np.concatenate([line.points(pitch) for line in lines]), 2.5 * pitch)
    stray = [i for i in around if i not in hatch and _is_of(strokes[i], longest, lines, pitch)]
    for index in (index for index in around if index not in hatch and index not in stray):
        stroke = strokes[index]
        paint(walls, stroke.spanning(stroke.start - 1, stroke.stop + 1).outline() - corner, 1)
    region = _region(strips, walls, pitch)

    def inside(stroke: Stroke) -> bool:
        return bool(sample(region, *pairs_of(stroke.points(2) - corner).T).mean() > 0.75)

    members = [index for index in members + stray if inside(strokes[index])]
    if len(members) < _LEAST_LINES:
        return None
    offsets = np.array([(strokes[index].origin / way).imag for index in members])
    pitch, offset = _spacing(offsets, pitch)
    contours = cv2.findContours(region, cv2.RETR_LIST, cv2.CHAIN_APPROX_NONE)[0]
    rings = [
        cv2.approxPolyDP(contour, 1, True)[:, 0] for contour in contours if cv2.contourArea(contour) > 12
    ]
    return Hatching(
        members,
        [places_of(ring) + corner for ring in rings if len(ring) > 2],
        way,
        pitch,
        1j * way * offset,
        float(gaps.std() / pitch),
        sum(strokes[index].length for index in members) * pitch / int(region.sum()),
    )


def _is_of(stroke: Stroke, longest: Stroke, lines: Sequence[Stroke], pitch: float) -> bool:
    """A short line in a corner has no neighbour abreast of it, but keeps step with the rest."""
    if not _parallel(longest, stroke) or stroke.width > 1.25 * longest.width + 0.4:
        return False
    nearest = min(lines, key=lambda line: abs(line.origin - stroke.origin))
    return bool(abs((nearest.locate(stroke.origin)[1] / pitch + 0.5) % 1 - 0.5) < _SAME_PITCH)


def _region(strips: Array, walls: Array, pitch: float) -> Array:
    """The cells that the strips fill. Where the outline is open, the strips themselves."""
    cells, blobs, _ = label(1 - walls, connectivity=4)
    count = len(blobs)
    near = cv2.distanceTransform(1 - strips, cv2.DIST_L2, 3) < 1.6 * pitch
    sizes, close, under = (
        np.bincount(cells[where].ravel(), minlength=count) for where in (..., near, strips > 0)
    )
    filled = (close > 0.97 * sizes) & (under > 0.4 * sizes)
    leaky = ~filled & (under > max(3 * pitch**2, 0.15 * strips.sum()))
    filled[0] = leaky[0] = False
    return cv2.dilate(
        (filled[cells] | (leaky[cells] & (strips > 0))).view(np.uint8), np.ones((3, 3), np.uint8)
    )


def _spacing(offsets: Array, pitch: float) -> tuple[float, float]:
    """The pitch that suits all the lines, and the offset of one."""
    offsets = np.sort(offsets)
    counts = np.r_[0, np.cumsum(np.rint(np.diff(offsets) / pitch))]
    if not counts[-1]:
        return pitch, float(offsets[0])
    slope, intercept = np.polyfit(counts, offsets, 1)
    return float(slope), float(intercept)
