"""Cuts the views into faces: cells are joined across whatever is no outline."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

import numpy as np
from scipy.spatial import cKDTree

from arsad.geometry import Array, Point, joined, sample
from arsad.imaging.components import label
from arsad.sources.assembly.faces.faces import (
    BLANK,
    CROSSED,
    HATCHED,
    OUTSIDE,
    SAME_ANGLE,
    SOLID,
    Faces,
    united,
)
from arsad.sources.assembly.faces.merging import joined_by_vote
from arsad.sources.assembly.faces.strokes import Strokes, classify
from arsad.sources.assembly.faces.walls import build_walls, seams
from arsad.sources.sheet.ink import Ink
from arsad.sources.sheet.primitives.pieces import Pieces
from arsad.sources.sheet.scale import Scale

_SURROUNDINGS = 0.5  # share of the sheet's width and height beyond which a blank cell is the paper itself
_WIDEST_MESH = 0.8  # text heights, across one cell of cross-hatching
_LEAST_MESH = 5  # cells
_LONE_LINE = math.sin(math.radians(2 * 27))  # a single line is hatching only near the diagonal
_LEAST_PAPER = 10  # text heights, the side of a square
_BINS = 18  # of hatch angle
_CRUMB = 2.7  # thick strokes: the side of a square that is too small to be a face of its own


def cut_faces(
    ink: Ink,
    scale: Scale,
    skeleton: Array,
    pieces: Pieces,
    leaders: Sequence[Sequence[Point]],
    marks: Iterable[tuple[Point, float]],
) -> Faces:
    """`marks` are the leaders' dots and arrowheads: ink that is no part's."""
    walls, solid = build_walls(ink, scale, skeleton, pieces, marks)
    cells, stats, middles = label(1 - walls, connectivity=4)
    count = len(stats)
    strokes = classify(pieces, cells, stats[:, 4], ink, scale, leaders)
    fills = np.full(count, BLANK)
    fills[np.bincount(cells[solid.view(bool)], minlength=count) > 0.7 * stats[:, 4]] = SOLID
    height, width = cells.shape
    fills[(stats[:, 2] > _SURROUNDINGS * width) & (stats[:, 3] > _SURROUNDINGS * height)] = OUTSIDE
    fills[np.r_[0, cells[0], cells[-1], cells[:, 0], cells[:, -1]]] = OUTSIDE
    # Leaders may cut the paper into sectors, but it is where they start.
    started = _beside_starts(cells, leaders, scale)
    fills[
        started[(stats[started, 4] > (_LEAST_PAPER * scale.text_height) ** 2) & (fills[started] == BLANK)]
    ] = OUTSIDE
    a, b = strokes.sides.T
    enclosed = (fills[a] == BLANK) & (fills[b] == BLANK)
    open_ = (fills[a] != SOLID) & (fills[b] != SOLID) & (a > 0) & (b > 0)
    mesh = _meshes(stats, middles, fills == BLANK, scale)
    fills[mesh] = CROSSED
    soft = strokes.hatch | strokes.thin | strokes.leader

    def join(groups: Array, wanted: Array) -> Array:
        return joined_by_vote(groups, strokes.sides, strokes.lengths, wanted, soft)

    face_of = join(joined(count, mesh), strokes.hatch & enclosed)
    # Where a leader grazes an outline, the two are one stroke; so it joins only like with like.
    blank = np.isnan(_hatching(face_of, strokes, stats[:, 4], scale)[0])[face_of] & (fills != CROSSED)
    face_of = join(face_of, strokes.leader & open_ & (blank | (fills == OUTSIDE))[strokes.sides].all(axis=1))
    for _ in range(3):
        face_of = join(face_of, open_ & _between_equals(face_of, strokes, stats, fills, scale))
    faces = _describe(cells, face_of, stats, fills, strokes, seams(walls, cells), scale)
    return _without_letters(_with_crumbs_joined(faces, stats, scale), scale)


def _beside_starts(cells: Array, leaders: Sequence[Sequence[Point]], scale: Scale) -> Array:
    starts = np.array([leader[:2] for leader in leaders]).reshape(-1, 2, 2)
    chords = starts[:, 1] - starts[:, 0]
    ways = chords / np.maximum(np.hypot(*chords.T), 1)[:, None]
    places = (
        starts[:, 0] + 0.3 * scale.text_height * ways + np.multiply.outer((3, -3), ways[:, ::-1] * (-1, 1))
    )
    return sample(cells, places[..., 0], places[..., 1]).ravel()


def _between_equals(face_of: Array, strokes: Strokes, stats: Array, fills: Array, scale: Scale) -> Array:
    """Pieces of borders that are thin all along or run with the hatching, with the same on both sides."""
    angles, pitches, _ = _hatching(face_of, strokes, stats[:, 4], scale)
    pair = np.sort(face_of[strokes.sides], axis=1)
    border = np.unique(pair[:, 0] * len(angles) + pair[:, 1], return_inverse=True)[1]
    with_hatch = np.any(np.abs(angles[pair] - strokes.angles[:, None]) < SAME_ANGLE / 2, axis=1)
    with_hatch &= strokes.widths < 1.02 * strokes.outline_width if strokes.thin.any() else True
    length = np.bincount(border, strokes.lengths)[border]
    no_outline, yielding = (
        np.bincount(border, strokes.lengths * (strokes.thin | strokes.leader | also))[border] > 0.7 * length
        for also in (False, with_hatch)
    )
    blank = np.isnan(angles[pair])
    same_hatch = np.abs(np.diff(angles[pair])[:, 0]) < SAME_ANGLE * (1 + no_outline)
    same_hatch &= ~(np.abs(np.log(pitches[pair[:, 0]] / pitches[pair[:, 1]])) > 0.25) | no_outline
    # A scrap that is too small to show hatching goes with the hatched face beside it.
    pitch = np.nan_to_num(np.fmax.reduce(pitches[pair], axis=1), nan=0.5 * scale.text_height)
    room = np.maximum(1.3 * pitch * length * with_hatch, np.minimum(3 * pitch * length, 2 * pitch**2))
    scrap = blank & (np.bincount(face_of, stats[:, 4])[pair] < room[:, None]) & ~blank[:, ::-1]
    scrap &= yielding[:, None]
    longest = np.zeros(len(angles))
    np.maximum.at(longest, pair, length[:, None] * scrap)
    scrap = np.any(scrap & (longest[pair] == length[:, None]), axis=1)  # and with one only
    same_hatch &= length > 0.7 * pitch
    inside = np.bincount(face_of, fills == OUTSIDE)[pair].max(axis=1) == 0
    return yielding & inside & (np.all(blank, axis=1) | same_hatch | scrap)


def _with_crumbs_joined(faces: Faces, stats: Array, scale: Scale) -> Faces:
    """A small, finely hatched section prints as a dark patch with a few specks of paper in it."""
    sides = faces.boxes[:, 2:] - faces.boxes[:, :2]
    crumb = (faces.fills != OUTSIDE) & (faces.areas < (_CRUMB * scale.thick) ** 2)
    crumb &= faces.areas < 0.6 * _CRUMB * scale.thick * sides.max(axis=1)
    pairs = faces.face_of[faces.seams]
    pairs = pairs[crumb[pairs].any(axis=1) & (crumb | (faces.fills == SOLID))[pairs].all(axis=1)]
    patch = joined(len(crumb), pairs)
    pairs = pairs[(np.bincount(patch) > 2)[patch[pairs[:, 0]]]]
    merged = faces.merged(pairs)
    cells = np.flatnonzero(np.isin(faces.face_of, pairs))
    patches = np.unique(merged.face_of[cells])
    slanting = (stats[cells, 4] < 0.42 * stats[cells, 2] * stats[cells, 3]) * stats[cells, 4]
    hatched = np.bincount(merged.face_of[cells], slanting)[patches] > 0.4 * merged.areas[patches]
    merged.fills[patches] = np.where(
        merged.fills[patches] == SOLID, SOLID, np.where(hatched, HATCHED, CROSSED)
    )
    return merged


def _without_letters(faces: Faces, scale: Scale) -> Faces:
    """The eye of a letter is no face."""
    sizes = (faces.view_boxes[:, 2:] - faces.view_boxes[:, :2]).max(axis=1)
    letter = (sizes < 1.3 * scale.text_height) & (np.bincount(faces.views) <= 2)
    faces.fills[letter[faces.views] & (faces.fills == BLANK)] = OUTSIDE
    return faces


def _meshes(stats: Array, middles: Array, blank: Array, scale: Scale) -> Array:
    """Pairs of neighbouring cells in cross-hatching, whose strokes are often too short to be pieces."""
    side = stats[:, 2:4].max(axis=1)
    small = np.flatnonzero(blank & (side < _WIDEST_MESH * scale.text_height) & (stats[:, 4] >= 5))
    if len(small) < _LEAST_MESH:
        return np.empty((0, 2), np.intp)
    near = small[cKDTree(middles[small]).query(middles[small], k=range(2, _LEAST_MESH + 1))[1]]
    a, b = np.repeat(small, near.shape[1]), near.ravel()
    diamond = (stats[:, 2:4].min(axis=1) > 0.7 * side) & (stats[:, 4] < 0.75 * stats[:, 2] * stats[:, 3])
    close = (
        diamond[a]
        & (np.hypot(*(middles[a] - middles[b]).T) < 0.95 * side[a] + 2)
        & (stats[b, 4] < 1.5 * stats[a, 4])
    )
    alike = close & diamond[b] & (stats[b, 4] > 0.65 * stats[a, 4])
    mesh = joined(len(stats), np.column_stack([a, b])[alike])
    return np.column_stack([a, b])[close & (np.bincount(mesh)[mesh[a]] >= _LEAST_MESH - 1)]


def _hatching(
    face_of: Array, strokes: Strokes, cell_areas: Array, scale: Scale
) -> tuple[Array, Array, Array]:
    """For each face its hatch angle and pitch (nan for none), and whether a second angle crosses it."""
    count, (a, b) = face_of.max() + 1, face_of[strokes.sides].T
    own = np.flatnonzero((strokes.hatch | (strokes.thin & strokes.oblique)) & (a == b))
    face, angle, length = a[own], strokes.angles[own], strokes.lengths[own]
    bins = np.minimum((angle / math.pi * _BINS).astype(int), _BINS - 1)
    histogram = np.zeros((count, _BINS))
    for shift, weight in ((-1, 0.9), (0, 1), (1, 0.9)):
        np.add.at(histogram, (face, (bins + shift) % _BINS), weight * length)
    peak = histogram.argmax(axis=1)
    main = np.abs(bins - peak[face]) <= 1
    total = np.bincount(face[main], length[main], count)
    areas = np.bincount(face_of, cell_areas, count)
    with np.errstate(invalid="ignore", divide="ignore"):
        angles = np.bincount(face[main], (angle * length**2)[main], count) / np.bincount(
            face[main], length[main] ** 2, count
        )
        spacing = areas / total
    pitches = np.full(count, np.nan)
    paced = main & np.isfinite(strokes.pitches[own])
    order = np.lexsort((strokes.pitches[own][paced], face[paced]))
    faces, starts = np.unique(face[paced][order], return_index=True)
    reached = np.r_[0, np.cumsum(length[paced][order])]
    middles = (
        np.searchsorted(reached, (reached[starts] + reached[np.r_[starts[1:], -1][: len(starts)]]) / 2) - 1
    )
    pitches[faces] = strokes.pitches[own][paced][order][middles]
    # A stray sloping line or two in a large face is no hatching.
    widest = np.quantile(pitches[faces], 0.9) if len(faces) > 2 else scale.text_height
    hatched = spacing < np.where(np.isnan(pitches), min(1.6 * scale.text_height, 1.8 * widest), 3.5 * pitches)
    hatched &= total > scale.thick
    hatched &= (spacing < 1.6 * pitches) | (total > 10 * pitches) | (np.abs(np.sin(2 * angles)) > _LONE_LINE)
    # Nor are the axis and the thread of a tilted screw, which run with its flanks.
    with_flank = np.zeros(count)
    for side in (a, b):
        np.add.at(
            with_flank,
            side,
            strokes.lengths * ((a != b) & ~strokes.thin & (np.abs(strokes.angles - angles[side]) < 0.04)),
        )
    hatched &= (with_flank < 0.55 * total) | ~strokes.thin.any()
    crossing = np.abs(np.sin(angle - angles[face])) > 0.8
    crossed = hatched & (np.bincount(face[crossing], length[crossing], count) > 0.55 * total)
    crossed &= np.bincount(face, minlength=count) >= 6
    return np.where(hatched, angles, np.nan), np.where(hatched, pitches, np.nan), crossed


def _describe(
    cells: Array,
    face_of: Array,
    stats: Array,
    cell_fills: Array,
    strokes: Strokes,
    seams: Array,
    scale: Scale,
) -> Faces:
    angles, pitches, crossed = _hatching(face_of, strokes, stats[:, 4], scale)
    fills = np.where(crossed, CROSSED, np.where(np.isnan(angles), BLANK, HATCHED))
    fills[
        np.bincount(face_of, stats[:, 4] * (cell_fills == CROSSED)) > 0.4 * np.bincount(face_of, stats[:, 4])
    ] = CROSSED
    for fill in (SOLID, OUTSIDE):
        fills[face_of[cell_fills == fill]] = fill
    areas = np.bincount(face_of, stats[:, 4])
    boxes = united(np.hstack([stats[:, :2], stats[:, :2] + stats[:, 2:4]]), face_of)
    return Faces(cells, face_of, boxes, areas, fills, angles, pitches, strokes, seams)
