"""What the part gatherer is told: rows of numbers for each face and leader, and for each tie between them.

None changes if the sheet is turned a quarter or mirrored. Of hatchings and colours it learns only whether
they are roughly alike, since rules weigh those.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import scipy

from arsad.geometry import Array
from arsad.sources.assembly.faces.faces import BLANK, OUTSIDE
from arsad.sources.assembly.faces.section import Section
from arsad.sources.assembly.parts import pairs
from arsad.sources.assembly.parts.ties import Ties
from arsad.sources.assembly.parts.tips import Tip, faces_at

NODE_TRAITS, EDGE_TRAITS = 56, 69
PARTING = 12  # its column among those of an edge


class Graph(NamedTuple):
    """The faces, then the leaders. The ties, then from leaders to their faces, and then back."""

    nodes: Array
    edges: Array
    a: Array
    b: Array


def graph_of(section: Section, ties: Ties, tips: Sequence[Tip]) -> Graph:
    faces, homes = section.faces, _home_axes(section)
    found = [faces_at(faces, tip) for tip in tips]
    pointed = np.concatenate([np.empty(0, int), *(each for each, _ in found)])
    leaders = len(faces.areas) + np.repeat(np.arange(len(tips)), [len(each) for each, _ in found]).astype(int)
    shares = np.vstack([np.empty((0, 12)), *(each for _, each in found)])
    ends = [(1, tip.end == "arrow", tip.end == "bare", np.log1p(tip.size * faces.zoom) / 2) for tip in tips]
    outward = np.column_stack([np.ones(len(shares)), np.sqrt(shares)])
    return Graph(
        scipy.linalg.block_diag(_of_faces(section, homes), np.reshape(ends, (-1, 4))).astype(np.float32),
        scipy.linalg.block_diag(_of_ties(section, ties, homes), outward, outward).astype(np.float32),
        np.r_[ties.a, leaders, pointed].astype(np.int64),
        np.r_[ties.b, pointed, leaders].astype(np.int64),
    )


class _Homes(NamedTuple):
    """For each face, the axis that it is most likely turned about."""

    origins: Array
    headings: Array
    lengths: Array  # 0 where it has none
    drawn: Array
    own_overlap: Array  # with its own mirror image
    twin_overlap: Array


def _home_axes(section: Section) -> _Homes:
    mirrors, count = section.mirrors, len(section.faces.areas)
    face, other, axis, overlap = mirrors.images
    own, twin, best = np.zeros(count), np.zeros(count), np.full(count, -1)
    np.maximum.at(own, face, overlap * (face == other))
    np.maximum.at(twin, face, overlap * (face != other))
    worth = (
        overlap
        + 0.25 * mirrors.drawn[axis]
        + 0.1 * (face == other)
        + 0.1 * np.minimum(mirrors.lengths[axis] / section.view_sizes[face], 1)
    )
    order = np.argsort(worth)
    best[face[order]] = axis[order]
    for lone in np.flatnonzero((best < 0) & mirrors.passes.any(axis=1)):
        offsets = np.abs(((section.faces.samples[lone, 32] - mirrors.origins) * mirrors.normals).sum(axis=1))
        best[lone] = np.where(mirrors.passes[lone], (offsets + 5) / mirrors.lengths, np.inf).argmin()
    return _Homes(
        np.vstack([mirrors.origins, (0, 0)])[best],
        np.vstack([mirrors.headings, (1, 0)])[best],
        np.r_[mirrors.lengths, 0][best],
        np.r_[mirrors.drawn, False][best],
        own,
        twin,
    )


def _extents(section: Section, face: Array, homes: _Homes, frame: Array) -> tuple[Array, ...]:
    """About the axes of the faces `frame`: where each starts and stops, its bore, radius and middle."""
    faces, heading = section.faces, homes.headings[frame]
    points, slanting = faces.boxes[face].reshape(-1, 2, 2) - 0.5, np.all(heading != 0, axis=1)
    ranges = []
    for way in (heading, heading[:, ::-1] * (-1, 1)):
        reach = np.sort(np.einsum("ijk,ik->ij", points, way), axis=1)
        reach[slanting] = np.sort(np.einsum("ijk,ik->ij", faces.samples[face[slanting]], way[slanting]))[
            :, [0, -1]
        ]
        ranges.append((reach.T - (homes.origins[frame] * way).sum(axis=1)) * (homes.lengths[frame] > 0))
    (start, stop), (low, high) = ranges
    return start, stop, np.maximum(np.maximum(low, -high), 0), np.maximum(-low, high), (low + high) / 2


def _of_faces(section: Section, homes: _Homes) -> Array:
    faces, view, every = section.faces, section.view_sizes, np.arange(len(section.faces.areas))
    size, sides = np.sqrt(faces.areas), np.maximum(faces.boxes[:, 2:] - faces.boxes[:, :2], 1 / faces.zoom)
    offsets = faces.samples - faces.samples.mean(axis=1, keepdims=True)
    spreads = np.einsum("ijk,ijl->ikl", offsets, offsets) / offsets.shape[1] + np.eye(2) / faces.zoom**2 / 12
    short, long = np.sqrt(12 * np.linalg.eigvalsh(spreads)).T
    start, stop, bore, radius, _ = _extents(section, every, homes, every)
    views, inside = faces.view_boxes[faces.views], faces.areas * (faces.fills != OUTSIDE)
    margin = np.hstack([faces.boxes[:, :2] - views[:, :2], views[:, 2:] - faces.boxes[:, 2:]]).min(axis=1)
    cut = np.bincount(faces.views, inside * (faces.fills > BLANK)) / (np.bincount(faces.views, inside) + 1)
    logs = [
        size / view * 15,
        size * faces.zoom / 30,
        long / short / 2,
        long / view * 8,
        short / view * 25,
        faces.perimeters / size / 5,
        np.bincount(faces.borders.pairs.ravel(), minlength=len(size)) / 4 + 0.1,
        view / view[faces.fills != OUTSIDE].max(initial=1),
        homes.lengths / view + 0.05,
        radius / view * 6 + 0.02,
        (stop - start + 1) / (radius - bore + 1),
        np.nan_to_num(short / faces.pitches, nan=1),
        margin / view * 8 + 0.05,
    ]
    return np.column_stack(
        [
            faces.materials,
            np.sqrt(faces.kinds),
            faces.marks,
            faces.surroundings,
            faces.fills == OUTSIDE,
            np.abs(faces.leans),
            np.log(np.maximum(logs, 1e-2)).T / 1.5,
            faces.areas / (short * long),
            faces.areas / sides.prod(axis=1),
            np.abs(spreads[:, 0, 1]) / np.trace(spreads, axis1=1, axis2=2) * 2,
            np.hypot(*offsets.T).max(axis=0) / np.hypot(short, long) * 2,
            homes.own_overlap,
            homes.twin_overlap,
            homes.drawn,
            bore / (radius + 1),
            cut[faces.views],
        ]
    )


def _of_ties(section: Section, ties: Ties, homes: _Homes) -> Array:
    faces, borders, a, b = section.faces, section.faces.borders, ties.a, ties.b
    images, mirrors = section.mirrors.images, section.mirrors

    def pixels(lengths: Array) -> Array:
        return np.arcsinh(lengths * faces.zoom / 2) / 2

    length, outline, parting, axis, thread, darkness, level = (
        np.r_[each, 0][ties.border]
        for each in (
            borders.lengths,
            borders.outline,
            borders.parting,
            borders.axis,
            borders.thread,
            borders.darkness,
            borders.level,
        )
    )
    one, other, rows = faces.boxes[a].reshape(-1, 2, 2), faces.boxes[b].reshape(-1, 2, 2), np.arange(len(a))
    apart = np.maximum(one[:, 0] - other[:, 1], other[:, 0] - one[:, 1])
    sides = np.maximum(np.diff(one, axis=1)[:, 0], 0.5), np.maximum(np.diff(other, axis=1)[:, 0], 0.5)
    way = (apart / np.minimum(*sides)).argmax(axis=1)  # 0 if they lie side by side, 1 if one lies above
    ledges = np.sort(((other - one) * [[-1], [1]])[rows, :, 1 - way], axis=1)
    own, beside = _extents(section, a, homes, a), _extents(section, b, homes, a)
    along = np.abs(homes.headings[a]) * (homes.lengths[a, None] > 0)
    overhangs = np.sort(np.column_stack([own[0] - beside[0], beside[1] - own[1]]), axis=1)
    alike = pairs.filled_alike(section, a, b)
    logs = [
        faces.areas[b] / faces.areas[a],
        *((sides[1] / sides[0])[rows, each] for each in (way, 1 - way)),
        sides[0][rows, way] / sides[0][rows, 1 - way],
        (beside[3] + 1) / (own[3] + 1),
        pairs.gaps(faces, a, b) / section.view_sizes[a] * 20 + 0.1,
    ]
    return np.column_stack(
        [
            ties.ways,
            ties.between / 3,
            pixels(length),
            length / faces.perimeters[a] * 2,
            length / faces.perimeters[b] * 2,
            outline,
            parting,
            axis,
            thread,
            darkness,
            (along * np.column_stack([level, 1 - level])).sum(axis=1) * (length > 0),
            4 * level * (1 - level),
            np.r_[images.overlaps, 0][ties.image],
            np.r_[mirrors.drawn[images.axes], 0][ties.image],
            np.log(logs).T / 2,
            pixels(apart[rows, way]),
            pixels(apart[rows, 1 - way]),
            pixels(ledges),
            pixels(np.abs(ledges[:, 0] - ledges[:, 1])),
            along[rows, way],
            pixels(overhangs),
            pixels(beside[2] - own[2]),
            pixels(beside[3] - own[3]),
            pixels(beside[2] - own[3]),
            pixels(np.abs(beside[4])),
            np.abs((homes.headings[a] * homes.headings[b]).sum(axis=1)),
            faces.views[a] == faces.views[b],
            alike,
            ~alike & (faces.fills[a] > BLANK) & (faces.fills[b] > BLANK),
            pairs.copies(faces, a, b),
        ]
    )
