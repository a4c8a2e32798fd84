"""What faces have in common: the evidence that they are one part's. `a` and `b` may be arrays of faces."""

from __future__ import annotations

import math

import numpy as np

from arsad.geometry import Array
from arsad.sources.assembly.faces.faces import BLANK, CROSSED, HATCHED, OUTSIDE, Faces
from arsad.sources.assembly.faces.section import Section

Index = int | Array

# What is worth proposing; rules have their own, narrower limits.
_TURN, _PITCH = 20, 1.45  # degrees; times
_SAME_COLOUR, _UNFILLED = 40, 235  # of 255
_SAME_SIZE = 0.1
_ONE_STROKE = 26  # of the face finder's pixels: a smaller face may show one hatch line, or none


def hatch_turns(faces: Faces, a: Index, b: Index) -> Array:
    """Degrees between their hatchings: 0 if both are crossed, nan if one has none."""
    turns = np.abs((faces.angles[a] - faces.angles[b] + 90) % 180 - 90)
    return np.where((faces.fills[a] == CROSSED) & (faces.fills[b] == CROSSED), 0, turns)


def pitch_ratios(faces: Faces, a: Index, b: Index) -> Array:
    return np.exp(np.abs(np.log(faces.pitches[a] / faces.pitches[b])))


def colour_differences(section: Section, a: Index, b: Index) -> Array:
    """From 0 to 255; nan where neither face is filled, or one is all lines."""
    if (colours := section.colours) is None:
        return np.full(np.broadcast(a, b).shape, np.nan)
    filled = np.minimum(colours[a], colours[b]).min(axis=-1) < _UNFILLED
    return np.where(filled, np.abs(colours[a] - colours[b]).max(axis=-1), np.nan)


def gaps(faces: Faces, a: Index, b: Index) -> Array:
    one, other = faces.boxes[a], faces.boxes[b]
    apart = np.maximum(np.maximum(one[..., :2] - other[..., 2:], other[..., :2] - one[..., 2:]), 0)
    return np.hypot(apart[..., 0], apart[..., 1])


def filled_alike(section: Section, a: Index, b: Index) -> Array:
    """Whether they have about one hatching or one colour."""
    faces, colours = section.faces, colour_differences(section, a, b)
    hatched = (hatch_turns(faces, a, b) < _TURN) & (pitch_ratios(faces, a, b) < _PITCH)
    coloured = (colours < _SAME_COLOUR) & (faces.fills[a] != OUTSIDE) & (faces.fills[b] != OUTSIDE)
    return (hatched & ~(colours > _SAME_COLOUR)) | coloured


def copies(faces: Faces, a: Index, b: Index) -> Array:
    """Whether they have one size and one fill."""
    sides = faces.sides
    same = np.all(np.abs(sides[a] - sides[b]) <= _SAME_SIZE * sides[a] + 1.5 / faces.zoom, axis=-1)
    rim = sides[a].sum(axis=-1) / faces.zoom
    same &= np.abs(faces.areas[a] - faces.areas[b]) < _SAME_SIZE * faces.areas[a] + rim
    return same & ((faces.fills[a] == faces.fills[b]) | (sides[a, 1] * faces.zoom < _ONE_STROKE))


def is_small(faces: Faces, face: int) -> bool:
    """Whether it has too little room to show a hatching."""
    width = faces.areas[face] / max(faces.sides[face, 1], 1)
    pitch = faces.pitches[face] if faces.fills[face] in (HATCHED, CROSSED) else 0
    return bool(
        faces.fills[face] != BLANK and (width * faces.zoom < 6 or math.sqrt(faces.areas[face]) < 1.5 * pitch)
    )
