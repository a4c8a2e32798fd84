"""Blank bands that follow one another along an axis, as the steps of a shaft do."""

from __future__ import annotations

import numpy as np

from arsad.sources.sections.axes import Axis
from arsad.sources.sections.faces import BLANK, HATCHED, Faces, row_of
from arsad.sources.sections.section import Section


def steps(section: Section, face: int, taken: set[int], hiding: set[int]) -> list[tuple[Axis, int]]:
    """Free blank faces that follow along a face's axis: the next, or the next beyond `hiding` faces."""
    faces, found = section.faces, []
    for axis, image, overlap in section.images(face):
        frontier = [face] if _astride(axis, faces, face, image, overlap) else []
        for here in frontier:
            for other in np.flatnonzero(row_of(faces.borders, here) * (faces.fills == BLANK)).tolist():
                astride = any(
                    a.in_line_with(axis) and _astride(a, faces, other, i, o)
                    for a, i, o in section.images(other)
                )
                if astride and other in hiding and other not in frontier:
                    frontier.append(other)
                elif astride and other not in taken and _next_along(axis, faces, face, other):
                    found.append((axis, other))
    return found


def _astride(axis: Axis, faces: Faces, face: int, image: int, overlap: float) -> bool:
    """Whether a face is symmetric about an axis, or one half of something that the axis has cut in two."""
    halved = np.abs(faces.boxes[face, [1 - axis.way, 3 - axis.way]] - axis.place).min() < 3
    return overlap > 0.6 and bool(image == face or halved)


def _next_along(axis: Axis, faces: Faces, face: int, other: int) -> bool:
    """Whether the other reaches further along the axis, rather than lying beside or inside."""
    length = faces.boxes[other, axis.way + 2] - faces.boxes[other, axis.way]
    return bool(overlap_along(axis, faces, face, other) < 0.6 * length)


def overlap_along(axis: Axis, faces: Faces, face: int, other: int) -> float:
    (low, high), (start, stop) = faces.boxes[[face, other]][:, [axis.way, axis.way + 2]]
    return float(min(high, stop) - max(low, start))


def widening(axis: Axis, faces: Faces, face: int, other: int) -> float:
    radii = np.abs(faces.boxes[[face, other]][:, [1 - axis.way, 3 - axis.way]] - axis.place).max(axis=1)
    return float(radii[1] / max(radii[0], 1))


def ends_flush(axis: Axis, faces: Faces, face: int, other: int, margin: float, taken: set[int]) -> bool:
    """Whether the other's far end lies level with the end of the hatching beside it, and no part follows."""
    (low, _), (start, stop) = faces.boxes[[face, other]][:, [axis.way, axis.way + 2]]
    along = np.array([stop - margin, stop + margin] if start > low else [start + margin, start - margin])
    across = faces.boxes[other, [1 - axis.way, 3 - axis.way]] + np.array([[-1, 1], [-1.7, 1.7]]) * margin
    places = np.broadcast_arrays(along[:, None, None], across)[:: 1 - 2 * axis.way]
    before, beyond = np.any(faces.fills[faces.at(*places)] == HATCHED, axis=1)
    follows = faces.at(
        *np.array([(along[1], axis.place + way * margin) for way in (-1, 1)]).T[:: 1 - 2 * axis.way]
    )
    return bool(before.all() and not beyond.any() and taken.isdisjoint(follows.tolist()))
