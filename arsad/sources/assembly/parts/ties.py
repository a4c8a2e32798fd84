"""Ties: the pairs of faces that may be one part's, each with the ways in which they are tied."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

import numpy as np

from arsad.geometry import Array
from arsad.sources.assembly.faces.faces import BLANK, OUTSIDE, Faces
from arsad.sources.assembly.faces.section import Section
from arsad.sources.assembly.parts import pairs

WAYS = ("border", "mirror", "in line", "half", "alike", "copy", "near")
CLOSE = ("border", "near")  # the ways in which two parts may form a joint
_MOST_BETWEEN, _IN_LINE = 5, 0.4  # faces; how much of their width two must share
_NEAREST = 4
_CLEARANCE, _ONE_SIDE = 9, 0.08  # of the face finder's pixels; of a gap's outline
_SLIVER = 30  # of the face finder's pixels: a smaller face is tied only to what it meets or mirrors
_AT_ONCE = 256  # faces that are compared with all others


@dataclass(frozen=True)
class Ties:
    """One entry for each pair in each order, sorted by `a` and then `b`."""

    a: Array
    b: Array
    ways: Array  # whether it is tied in each of WAYS
    border: Array  # the entry of the faces' borders, or -1
    image: Array  # the entry of their mirror images, or -1
    between: Array  # how many faces lie between two that are in line

    @cached_property
    def reverse(self) -> Array:
        return np.lexsort((self.a, self.b))

    def of(self, face: int) -> slice:
        return slice(*np.searchsorted(self.a, (face, face + 1)))

    def tied(self, way: str) -> Array:
        return self.ways[:, WAYS.index(way)]


def find_ties(section: Section) -> Ties:
    faces, images, count = section.faces, section.mirrors.images, len(section.faces.areas)
    *in_line, between = np.hstack([np.empty((3, 0), int), *_in_line(section)])
    order = np.argsort(between, kind="stable")
    found = [
        faces.borders.pairs.T,
        (images.faces, images.others),
        np.array(in_line)[:, order],
        _halves(section),
        *_kindred(section),
    ]
    keys = [
        np.column_stack([a * count + b, b * count + a]).ravel()
        for a, b in (np.asarray(each, np.int64) for each in found)
    ]
    every = np.unique(np.concatenate(keys))
    every = every[every // count != every % count]

    def entries(own: Array) -> Array:
        """For each tie, the first of these pairs that it is, or -1."""
        known, first = np.unique(np.r_[own, count**2], return_index=True)
        at = np.searchsorted(known, every)
        return np.where(known[at] == every, first[at] // 2, -1)

    which = list(map(entries, keys))
    return Ties(
        every // count,
        every % count,
        np.column_stack(which) >= 0,
        which[0],
        which[1],
        np.r_[between[order], 0][which[2]],
    )


def _in_line(section: Section) -> Iterator[Array]:
    """Level and upright from each face, and along slanting axes: two faces, and how many lie between."""
    faces = section.faces
    own = np.flatnonzero((faces.fills != OUTSIDE) & (faces.areas * faces.zoom**2 > _SLIVER))
    points = faces.samples[own]
    middles = points[
        np.arange(len(own)), np.abs(points - points.mean(axis=1, keepdims=True)).sum(axis=2).argmin(axis=1)
    ]
    places = np.rint((middles + 0.5) * faces.zoom - 0.5).astype(int)
    for way, labels in enumerate((faces.labels, faces.labels.T)):
        lines, line = np.unique(places[:, 1 - way], return_inverse=True)
        a, b, between = _following(np.pad(labels[lines], ((0, 0), (0, 1))), line, places[:, way])
        one, other = faces.boxes[a, 1 - way :: 2], faces.boxes[b, 1 - way :: 2]
        shared = np.minimum(one[:, 1], other[:, 1]) - np.maximum(one[:, 0], other[:, 0])
        whole = np.maximum(one[:, 1], other[:, 1]) - np.minimum(one[:, 0], other[:, 0])
        yield np.array([a, b, between])[:, (shared > _IN_LINE * whole) & (faces.fills[b] != OUTSIDE)]
    for axis in (each for each in section.axes if each.drawn and 0 not in each.heading):
        row = np.r_[faces.at(*axis.place(np.arange(0, axis.length, 1 / faces.zoom), 1.5 / faces.zoom)), 0]
        starts = np.flatnonzero(np.diff(row, prepend=0))[:-1]
        found = np.array(_following(row[None], 0 * starts, starts))
        yield found[:, (faces.fills[found[:2]] != OUTSIDE).all(axis=0)]


def _following(lines: Array, line: Array, at: Array) -> tuple[Array, Array, Array]:
    """The faces before and after a place in a line of pixels. Each line ends with a 0."""
    starts = np.flatnonzero(np.diff(lines.ravel(), prepend=-1))
    runs, own = lines.ravel()[starts], np.searchsorted(starts, line * lines.shape[1] + at, "right") - 1
    steps = np.outer((1, -1), np.arange(1, _MOST_BETWEEN + 2))
    met = runs[(own[:, None, None] + steps) % max(len(runs), 1)]
    start, _, between = np.nonzero(reached := np.cumprod(met > 0, axis=2))
    return runs[own[start]], met[reached > 0], between


def _halves(section: Section) -> Array:
    """In a half section, the uncut face across the longest axes from a cut one."""
    faces, mirrors, found = section.faces, section.mirrors, [np.empty((2, 0), int)]
    cut = np.flatnonzero((faces.fills > BLANK) & (faces.areas * faces.zoom**2 > _SLIVER))
    points = faces.samples[cut, ::8]
    for axis in np.argsort(-mirrors.lengths)[:3]:
        across = (points - mirrors.origins[axis]) @ mirrors.normals[axis]
        opposite = faces.at(*np.moveaxis(points - 2 * across[..., None] * mirrors.normals[axis], 2, 0))
        uncut = (faces.fills[opposite] == BLANK) & (faces.views[opposite] == faces.views[cut, None])
        uncut &= uncut.mean(axis=1, keepdims=True) > 0.6
        found.append(np.array([cut[np.nonzero(uncut)[0]], opposite[uncut]]))
    return np.hstack(found)


def _kindred(section: Section) -> list[Array]:
    """For each face, the nearest that are filled alike, that repeat it, and that lie just beyond it."""
    faces = section.faces
    own = np.flatnonzero((faces.fills != OUTSIDE) & (faces.areas * faces.zoom**2 > _SLIVER))
    found: list[list[Array]] = [[np.empty((2, 0), int)] for _ in range(3)]
    for start in range(0, len(own), _AT_ONCE):
        a = own[start : start + _AT_ONCE, None]
        apart = np.where(
            a == own,
            np.inf,
            pairs.gaps(faces, a, own) + 0.01 * np.abs(faces.areas[a] - faces.areas[own]) ** 0.5,
        )
        alike = pairs.filled_alike(section, a, own)
        large = alike & (faces.areas[own] > faces.areas[a] / 2)
        near = _like_in_size(faces, a, own) & (apart < 2 * np.sqrt(faces.areas[a]))
        for way, wanted in ((0, alike), (0, large), (1, pairs.copies(faces, a, own)), (2, near)):
            distances = np.where(wanted, apart, np.inf)
            nearest = np.argpartition(distances, min(_NEAREST, len(own) - 1), axis=1)[:, :_NEAREST]
            rows, places = np.nonzero(np.isfinite(np.take_along_axis(distances, nearest, 1)))
            found[way].append(np.array([a[rows, 0], own[nearest[rows, places]]]))
    found[2].append(_across_clearances(faces))
    return list(map(np.hstack, found))


def _across_clearances(faces: Faces) -> Array:
    narrow = np.flatnonzero(2 * faces.areas / faces.perimeters * faces.zoom < _CLEARANCE)
    sides = (
        [
            each
            for each, entry in faces.neighbours[gap].items()
            if faces.borders.lengths[entry] > _ONE_SIDE * faces.perimeters[gap]
        ]
        for gap in narrow.tolist()
    )
    return np.array([pair for each in sides for pair in combinations(each, 2)], int).reshape(-1, 2).T


def _like_in_size(faces: Faces, a: Array, b: Array) -> Array:
    """Cut faces only, such as the two races of a bearing."""
    cut = (faces.fills[a] > BLANK) & (faces.fills[b] > BLANK)
    return cut & (np.abs(np.log(faces.areas[a] / faces.areas[b])) < 1)
