"""The joints that follow from where turned parts lie: which pass through which, and which share an axis."""

import itertools

import numpy as np

from training.assembly.scene import (
    bands_of,
)

_ONLY_LIE_THERE = ("key", "nut", "washer", "spring", "ball", "retaining-ring")
_STEP = 0.5  # millimetres between the stations


def along_the_axes(scene):
    lines = []  # each a frame, and the radii of the parts on it
    for each in scene.turned:
        frame, radii = next((line for line in lines if _in_line(line[0], each.frame)), (each.frame, None))
        if radii is None:
            lines.append((frame, radii := {}))
        _note_radii(radii.setdefault(each.part, {}), each.profile, np.linalg.solve(frame, each.frame))
    neighbours = set()
    for _, radii in lines:
        for (a, own), (b, other) in itertools.permutations(radii.items(), 2):
            gaps = [
                (other[x][0] - own[x][1], own[x][1]) for x in own.keys() & other.keys() if other[x][0] > 0.2
            ]
            held = sum(-1.5 < gap < min(0.3 * radius, 1.6) for gap, radius in gaps) * _STEP >= 1
            if held and a.kind not in _ONLY_LIE_THERE and ("thread-engaged", a, b) not in scene.relations:
                scene.relate("passes-through", a, b)
            if own and other and max(min(own), min(other)) - min(max(own), max(other)) <= 2:
                neighbours.add((a, b))
    linked = {
        frozenset(pair) for verb, *pair in scene.relations if verb in ("passes-through", "thread-engaged")
    }
    for a, b in neighbours:
        if frozenset((a, b)) not in linked and scene.parts.index(a) < scene.parts.index(b):
            scene.relate("coaxial", a, b)


def _in_line(frame, other):
    return np.abs(np.linalg.solve(frame, other)[1, ::2]).max() < 1e-6


def _note_radii(radii, profile, matrix):
    """At each station: the bore and the outer radius."""
    scale, shift = matrix[0, 0], matrix[0, 2]
    for side, inner in enumerate((True, False)):
        for x0, x1, r0, r1 in bands_of(profile, inner=inner, every=True):
            ends = sorted(((scale * x0 + shift) / _STEP, (scale * x1 + shift) / _STEP))
            for station in range(round(ends[0]), round(ends[1])):
                pair = radii.setdefault(station, [1e9, 0])
                pair[side] = (min if inner else max)(pair[side], abs(scale) * (r0 + r1) / 2)
