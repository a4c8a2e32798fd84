"""From what the face finder sees to faces: what its outlines enclose, parted again where the fill changes."""

from __future__ import annotations

import heapq
from collections.abc import Iterator, Sequence
from functools import reduce

import cv2
import networkx as nx
import numpy as np
import scipy

from arsad.geometry import Array, joined
from arsad.sources.assembly.faces.faces import Borders, Faces
from arsad.sources.assembly.faces.finder import Sight
from arsad.sources.assembly.faces.planes import LINES, MATERIALS, USUAL_PITCH

_CLEAR, _OUTLINE = 0.2, 0.36  # likelihoods; a needless cut can be undone by rules, but a leak cannot
_SMALLEST, _SCRAP = 5, 150  # pixels: of any face; of one whose fill is beyond doubt
_FILLED_IN = 0.93  # of the darkest ink
_FINE_LINE, _PARTING = 0.22, 0.65  # of the darkest ink, over five pixels; a likelihood
_DOT = 400  # pixels, at the most
_SURE_FILL = 0.7
_NECK = np.ones((5, 5), np.uint8)  # a face does not leak through a narrower gap in its outline
_GAP_OR_NOT, _OPEN_END = 0.35, 0.22  # a difference of likelihoods; a share of an outline
_SAME_LEAN = 0.6  # cosine of twice the angle between two hatchings
_EMPTY, _UNCUT, _HATCHED = map(MATERIALS.index, ("empty", "uncut", "hatched"))


def cut_faces(sight: Sight, leaders: Sequence[Array] = ()) -> Faces:
    """A leader parts no faces, even where it is drawn as heavily as an outline."""
    plainness, inner = _plainness(sight), sight.outline < _OUTLINE
    labels = _spread(
        _flooded(_seeds(sight, plainness), np.maximum(sight.outline, _OUTLINE * (1 - plainness)))
    )
    outline = sight.outline * np.where(_fine_lines(sight), np.float32(_OUTLINE), np.float32(1))
    cv2.polylines(outline, [np.rint(path * sight.zoom).astype(np.int32) for path in leaders], False, (0,), 3)
    sums = _sums(sight, inner, labels)
    cells = _measured(sight, outline, sums, labels)
    new = joined(
        len(cells.areas),
        np.array([*_rejoined(cells), *_blots(cells), *_dots(cells, leaders)], int).reshape(-1, 2),
    )
    merge = scipy.sparse.csr_matrix((np.ones(len(new)), (new, np.arange(len(new)))))
    return _measured(sight, sight.outline, [merge @ each for each in sums], new.astype(np.int32)[labels])


def _blots(faces: Faces) -> list[list[int]]:
    """In solid black no line can be seen, so it takes a sure outline to part it."""
    black = (faces.marks[faces.borders.pairs, -1] > _FILLED_IN).all(axis=1)
    return faces.borders.pairs[black & (faces.borders.outline < _SURE_FILL)].tolist()


def _dots(faces: Faces, leaders: Sequence[Array]) -> Iterator[tuple[int, int]]:
    """A blot at a leader's tip that lies within one face is only the dot."""
    for dot in {int(faces.at(*path[-1:].T)[0]) for path in leaders}:
        lengths = {other: faces.borders.lengths[entry] for other, entry in faces.neighbours[dot].items()}
        around = max(lengths, key=lengths.__getitem__, default=0)
        if (
            around
            and faces.areas[dot] * faces.zoom**2 < _DOT
            and lengths[around] > 0.7 * sum(lengths.values())
        ):
            yield dot, around


def _fine_lines(sight: Sight) -> Array:
    """Where a fine line runs within an uncut part, as the root of a thread does."""
    within = cv2.erode(sight.materials[..., _UNCUT], _NECK[:3, :3]) > 0.5
    within &= sight.lines[..., LINES.index("parting")] < _PARTING
    fine = cv2.blur(sight.darkness, _NECK.shape) < _FINE_LINE * sight.darkness.max()
    return fine & within.repeat(2, axis=0).repeat(2, axis=1)


def _plainness(sight: Sight) -> Array:
    """How surely one fill lies all round each pixel."""
    materials = sight.materials
    lean = cv2.resize(sight.hatching[..., 1], materials.shape[1::-1])
    hatched, blank = materials[..., _HATCHED], materials[..., _EMPTY] + materials[..., _UNCUT]
    leaning = (hatched * way for way in (lean > 0.3, lean < -0.3, np.abs(lean) < 0.3))
    gap = materials[..., _EMPTY] > materials[..., _UNCUT]
    fills = blank * gap, blank * ~gap, *leaning, 1 - blank - hatched
    return cv2.resize(
        reduce(np.maximum, (cv2.erode(each, _NECK[:3, :3]) for each in fills)), sight.outline.shape[::-1]
    )


def _seeds(sight: Sight, plainness: Array) -> Array:
    """A label for each roomy patch of one fill, and for each cell or blot that is too small to hold one."""
    dark = (
        cv2.resize(
            reduce(np.add, np.moveaxis(sight.materials[..., _HATCHED + 1 :], 2, 0)), plainness.shape[::-1]
        )
        > 0.5
    )
    seeds: Array = cv2.erode((sight.outline < _CLEAR).view(np.uint8), _NECK)
    seeds &= plainness > _SURE_FILL
    seeds |= cv2.erode((sight.outline > _OUTLINE).view(np.uint8), _NECK) & dark
    for limit in (_CLEAR, _OUTLINE, _CLEAR + _OUTLINE):
        free = sight.outline < limit
        cells: Array = cv2.connectedComponents(free.view(np.uint8), connectivity=4)[1]
        count = cells.max() + 1
        rest = np.flatnonzero(free & (seeds == 0))  # few, beside the seeded paper
        seeded = np.zeros(count, bool)
        seeded[cells[free & (seeds > cv2.erode(seeds, _NECK[:3, :3]))]] = True
        own = cells.ravel()[rest]
        seeds.ravel()[rest[(~seeded & (np.bincount(own, minlength=count) >= _SMALLEST))[own]]] = 1
    return cv2.connectedComponents(seeds, connectivity=4)[1]


def _flooded(seeds: Array, heights: Array) -> Array:
    """Seeds grow until they meet on the ridges. OpenCV floods by steps, so heights are chequered."""
    steps = (127 * heights).astype(np.uint8)
    for start in (0, 1):
        steps[start::2, start::2] *= 255  # negative, as it wraps round
    return np.maximum(cv2.watershed(cv2.cvtColor(steps + 128, cv2.COLOR_GRAY2BGR), seeds), 0)


def _spread(cores: Array) -> Array:
    """Each pixel goes to the nearest core; the labels then run from 1 without a gap."""
    if not cores.any():
        return np.ones_like(cores)
    nearest = cv2.distanceTransformWithLabels(
        (cores == 0).view(np.uint8), cv2.DIST_L2, 3, labelType=cv2.DIST_LABEL_PIXEL
    )[1]
    own = cores[cores > 0]
    ranks = np.cumsum(np.bincount(own) > 0, dtype=np.int32)
    return np.r_[np.int32(0), ranks[own]][nearest]


def _sums(sight: Sight, cores: Array, labels: Array) -> list[Array]:
    """For each face, its weight and the weighted sums of the planes: at half size, and at a quarter."""
    count, darkness = (
        int(labels.max()) + 1,
        sight.darkness[::2, ::2, None] / np.float32(sight.darkness.max() or 1),
    )
    found = []
    for step, planes in ((2, (sight.materials, sight.lines, darkness)), (4, (sight.hatching, sight.kinds))):
        own = labels[::step, ::step].ravel()
        weights = np.where(cores[::step, ::step], np.float32(1), np.float32(0.05)).ravel()
        gather = scipy.sparse.csc_matrix((weights, own, np.arange(len(own) + 1)), (count, len(own)))
        sums = np.column_stack(
            [np.bincount(own, weights, count), *(gather @ each.reshape(len(own), -1) for each in planes)]
        )
        rows, columns = np.nonzero((sums[:, 0] == 0)[labels])  # a sliver takes what lies nearest
        nearest = [each[rows // step, columns // step] for each in planes]
        sums[labels[rows, columns]] = 0.01 * np.column_stack([np.ones(len(rows)), *nearest])
        found.append(sums)
    return found


def _measured(sight: Sight, outline: Array, sums: list[Array], labels: Array) -> Faces:
    fine, coarse = (each[:, 1:] / np.maximum(each[:, :1], 1e-9) for each in sums)
    materials, marks = fine[:, : len(MATERIALS)], fine[:, len(MATERIALS) + 1 :]
    materials[marks[:, -1] > _FILLED_IN] = np.equal(MATERIALS, "solid")
    return Faces(
        labels=labels,
        zoom=sight.zoom,
        materials=materials,
        leans=coarse[:, 0] + 1j * coarse[:, 1],
        spacings=np.exp(coarse[:, 2]) * USUAL_PITCH / sight.zoom,
        kinds=coarse[:, 3:],
        marks=marks,
        borders=_borders(sight, outline, labels, len(fine)),
    )


def _borders(sight: Sight, outline: Array, labels: Array, count: int) -> Borders:
    sides, places = [], []
    for down, across in ((0, 1), (1, 0)):
        rows, columns = np.nonzero(
            labels[: len(labels) - down, : labels.shape[1] - across] != labels[down:, across:]
        )
        sides.append(np.sort([labels[rows, columns], labels[rows + down, columns + across]], axis=0))
        places.append([rows, columns, rows + down, columns + across])
    (low, high), (rows, columns, next_rows, next_columns) = np.hstack(sides), np.hstack(places)
    keys, which, lengths = np.unique(
        low.astype(np.int64) * count + high, return_inverse=True, return_counts=True
    )
    along = (
        np.maximum(outline[rows, columns], outline[next_rows, next_columns]),
        *sight.lines[rows // 2, columns // 2].T,
        cv2.blur(sight.darkness, _NECK.shape)[rows, columns] / max(sight.darkness.max(), 1),
        next_rows - rows,
    )
    means = (np.bincount(which, each, len(keys)) / np.maximum(lengths, 1) for each in along)
    return Borders(np.column_stack(np.divmod(keys, count)), lengths / sight.zoom, *means)


def _rejoined(faces: Faces) -> list[tuple[int, int]]:
    """Faces of like fill with no outline between them, the most open border first."""
    borders, graph = faces.borders, nx.Graph()
    sums = np.column_stack(
        [
            faces.emptiness + faces.materials[:, _UNCUT],
            faces.leans,
            faces.emptiness,
            np.ones(len(faces.areas)),
        ]
    )
    sums = sums * faces.areas[:, None]
    for (a, b), length, outline in zip(borders.pairs.tolist(), borders.lengths, borders.outline, strict=True):
        graph.add_edge(a, b, sums=np.array([length * outline, length]))

    def drawn(a: int, b: int) -> float:
        return float(np.divide(*graph[a][b]["sums"]))

    def alike(a: int, b: int) -> bool:
        blank, leans, empty, _ = (sums[[a, b]] / sums[[a, b], 3:]).T
        if sums[[a, b], 3].real.min() * faces.zoom**2 < _SCRAP:
            return True
        if np.abs(leans).min() > 0.4:
            return bool(np.cos(np.angle(leans[0] / leans[1])) > _SAME_LEAN)
        # A rod that ends at a thin break line is open to the paper, but outlined nearly all round.
        around = sum(border["sums"][1] for border in graph[(a, b)[empty.real.argmin()]].values())
        rod = np.ptp(empty.real) > _GAP_OR_NOT and graph[a][b]["sums"][1] < _OPEN_END * around
        rod = rod and empty.real.argmax() == sums[[a, b], 3].real.argmax()
        return np.ptp(blank.real) < 0.6 and not rod

    waiting, unions = sorted((drawn(a, b), a, b) for a, b in graph.edges), []
    while waiting and waiting[0][0] < _OUTLINE:
        was, a, b = heapq.heappop(waiting)
        if graph.has_edge(a, b) and drawn(a, b) == was and alike(a, b):
            a, b = sorted((a, b), key=graph.degree, reverse=True)
            unions.append((a, b))
            sums[a] += sums[b]
            for other in graph[b].keys() - {a}:
                before = graph[a][other]["sums"] if graph.has_edge(a, other) else 0
                graph.add_edge(a, other, sums=before + graph[b][other]["sums"])
                heapq.heappush(waiting, (drawn(a, other), a, other))
            graph.remove_node(b)
    return unions
