"""Blank bands that follow one another along an axis, as the steps of a shaft do."""

from __future__ import annotations

import numpy as np

from arsad.sources.assembly.faces.axes import Axis
from arsad.sources.assembly.faces.faces import BLANK, HATCHED, row_of
from arsad.sources.assembly.faces.section import Section

_OFF_CENTRE = 0.14  # of its radius, by which a band's two flanks may differ


def steps(section: Section, face: int, taken: set[int], hiding: set[int]) -> list[tuple[Axis, int]]:
    """Free blank faces that follow along a face's axis: the next, or the next beyond `hiding` faces."""
    faces, found = section.faces, dict[int, Axis]()
    for axis in section.rod_axes(face)[:1]:
        frontier = [face]
        for here in frontier:
            for other in np.flatnonzero(row_of(faces.borders, here) * (faces.fills == BLANK)).tolist():
                if other in frontier or not _astride(section, axis, other):
                    continue
                if other in hiding:
                    frontier.append(other)
                elif other not in taken and _next_along(section, axis, face, other):
                    found.setdefault(other, axis)
    return [(axis, other) for other, axis in found.items()]


def flanks(section: Section, face: int, margin: float) -> list[tuple[Axis, int]]:
    """Blank faces beside a blank one that begin and end with it, as the facets of a hexagon do."""
    faces, found = section.faces, []
    about = section.rod_axes(face) or [axis for axis, _ in section.twins(face)]
    if about and faces.fills[face] == BLANK:
        own = section.extent(face, about[0])
        for other in np.flatnonzero(row_of(faces.borders, face) * (faces.fills == BLANK)).tolist():
            extent = section.extent(other, about[0])
            slack = margin + 0.12 * own.length
            abreast = max(abs(extent.start - own.start), abs(extent.stop - own.stop)) < slack
            if abreast and extent.radius < 2.4 * own.radius and section.fullness(other) > 0.7:
                found.append((about[0], other))
    return found


def _astride(section: Section, axis: Axis, face: int) -> bool:
    """Whether a face reaches equally far to both sides of an axis, or is one half of what does."""
    _, _, low, high = section.extent(face, axis)
    if abs(low + high) < _OFF_CENTRE * high + 2:
        return True
    return min(abs(low), abs(high)) < 3 and any(axis.in_line_with(about) for about, _ in section.twins(face))


def _next_along(section: Section, axis: Axis, face: int, other: int) -> bool:
    """Whether the other reaches further along the axis, rather than lying beside or inside."""
    start, stop, _, _ = section.extent(other, axis)
    return overlap_along(section, axis, face, other) < 0.6 * (stop - start)


def overlap_along(section: Section, axis: Axis, face: int, other: int) -> float:
    a, b = section.extent(face, axis), section.extent(other, axis)
    return min(a.stop, b.stop) - max(a.start, b.start)


def ends_flush(section: Section, axis: Axis, face: int, other: int, margin: float, taken: set[int]) -> bool:
    """Whether the other's far end lies level with the end of the hatching beside it, and no step follows."""
    faces, (start, stop, low, high) = section.faces, section.extent(other, axis)
    onward = start > section.extent(face, axis).start
    along = np.array([stop - margin, stop + margin] if onward else [start + margin, start - margin])
    across = np.array([low, high]) + np.array([[-1, 1], [-1.7, 1.7]]) * margin
    before, beyond = np.any(
        faces.fills[faces.at(*axis.place(along[:, None, None], across))] == HATCHED, axis=1
    )
    follows = faces.at(*axis.place(along[1], np.array([-margin, margin])))
    goes_on = any(
        each in taken
        or (faces.fills[each] == BLANK and _astride(section, axis, each) and section.fullness(each) > 0.85)
        for each in follows.tolist()
    )
    return bool(before.all() and not beyond.any() and not goes_on)
