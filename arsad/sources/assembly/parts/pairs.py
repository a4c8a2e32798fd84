"""What one face has in common with another: the evidence that both are one part's."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from arsad.geometry import Array
from arsad.sources.assembly.faces.axes import Axis
from arsad.sources.assembly.faces.faces import BLANK, CROSSED, HATCHED, OUTSIDE, Faces
from arsad.sources.assembly.faces.planes import KINDS, RODS
from arsad.sources.assembly.faces.section import Section

# What is worth proposing; rules have their own, narrower limits.
_TURN, _PITCH = 20, 1.45  # degrees; times
_SAME_COLOUR = 40  # of 255
_SAME_SIZE = 0.1
_ONE_STROKE = 26  # of the face finder's pixels: a smaller face may show one hatch line, or none
_RODS = np.isin(KINDS, RODS)
_STATIONS = 400


def hatch_turns(faces: Faces, face: int) -> Array:
    """Degrees between each face's hatching and this one's: 0 if both are crossed, nan if one has none."""
    turns = np.abs((faces.angles - faces.angles[face] + 90) % 180 - 90)
    return np.where((faces.fills == CROSSED) & (faces.fills[face] == CROSSED), 0, turns)


def pitch_ratios(faces: Faces, face: int) -> Array:
    return np.exp(np.abs(np.log(faces.pitches / faces.pitches[face])))


def colour_differences(section: Section, face: int) -> Array:
    """From 0 to 255; nan where neither face is filled, or one is all lines."""
    if (colours := section.colours) is None:
        return np.full(len(section.faces.areas), np.nan)
    filled = colours.min(axis=1) < 235
    return np.where(filled | filled[face], np.abs(colours - colours[face]).max(axis=1), np.nan)


def gaps(faces: Faces, face: int) -> Array:
    box = faces.boxes[face]
    return np.hypot(*np.maximum(np.maximum(faces.boxes[:, :2] - box[2:], box[:2] - faces.boxes[:, 2:]), 0).T)


def filled_alike(section: Section, face: int) -> Array:
    """Which faces have about its hatching or its colour."""
    faces, colours = section.faces, colour_differences(section, face)
    hatched = (hatch_turns(faces, face) < _TURN) & (pitch_ratios(faces, face) < _PITCH)
    return (hatched & ~(colours > _SAME_COLOUR)) | ((colours < _SAME_COLOUR) & (faces.fills != OUTSIDE))


def copies(faces: Faces, face: int) -> Array:
    """Which faces have its size and its fill."""
    sides = np.sort(faces.boxes[:, 2:] - faces.boxes[:, :2], axis=1)
    same = np.all(np.abs(sides - sides[face]) <= _SAME_SIZE * sides[face] + 1.5 / faces.zoom, axis=1)
    rim = 2 * sides[face].sum() / faces.zoom
    same &= np.abs(faces.areas - faces.areas[face]) < _SAME_SIZE * faces.areas[face] + 0.5 * rim
    return same & ((faces.fills == faces.fills[face]) | (sides[face, 1] * faces.zoom < _ONE_STROKE))


def next_along(section: Section, face: int, axis: Axis) -> Iterator[tuple[int, list[int]]]:
    """Both ways along an axis: each further face that it runs through, with those that lie between."""
    faces, extent = section.faces, section.extent(face, axis)
    reach = section.view_size(face) * np.linspace(0, 1, _STATIONS) ** 1.5 + 1 / faces.zoom
    for along in (extent.stop + reach, extent.start - reach):
        between: list[int] = []
        for other in dict.fromkeys(faces.at(*axis.place(along, 1.5 / faces.zoom)).tolist()):
            if other != face:
                if faces.fills[other] == OUTSIDE or len(between) > 5:
                    break
                yield other, list(between)
                between.append(other)


def other_half(section: Section, face: int) -> dict[int, float]:
    """In a half section: the faces across the axis with this one's outer edge, and for how much of it."""
    faces, step, found = section.faces, 2.5 / section.faces.zoom, dict[int, float]()
    for axis in sorted(section.mirrors.passing(face), key=lambda each: -each.length)[:3]:
        extent = section.extent(face, axis)
        way = 1 if extent.high > -extent.low else -1
        along = np.linspace(extent.start, extent.stop, 14)[1:-1]
        out = np.arange(extent.bore, extent.radius + step, step / 2)
        radii = ((faces.at(*axis.place(along[:, None], way * out)) == face) * out).max(axis=1)
        within, beyond, own_core, core = (
            faces.at(*axis.place(along, way * across))
            for across in (step - radii, -radii - step, step, -step)
        )
        uncut = np.where(faces.fills[face] == BLANK, own_core == face, core == within)
        paired = uncut & (radii > 3 * step) & (faces.emptiness[beyond] > 0.5) & (within != beyond)
        paired &= (faces.fills[within] == BLANK) != (faces.fills[face] == BLANK)
        for other, count in zip(*np.unique(within[paired], return_counts=True), strict=True):
            found[int(other)] = max(found.get(int(other), 0), count / len(along))
    return found


def likeness_of_kinds(faces: Faces, a: int, b: int) -> float:
    """From 0 to 1: how far the face finder takes both for the same kind of part. All rods look alike."""
    one, other = (np.r_[each[_RODS].sum(), each[~_RODS]] for each in faces.kinds[[a, b]])
    return float(np.sqrt(one * other).sum())


def is_small(faces: Faces, face: int) -> bool:
    """Whether it has too little room to show a hatching."""
    width = faces.areas[face] / max(float((faces.boxes[face, 2:] - faces.boxes[face, :2]).max()), 1)
    pitch = faces.pitches[face] if faces.fills[face] in (HATCHED, CROSSED) else 0
    return bool(
        faces.fills[face] != BLANK and (width * faces.zoom < 6 or math.sqrt(faces.areas[face]) < 1.5 * pitch)
    )
