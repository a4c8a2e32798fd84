"""Small round sections, found by their outer rim alone, whatever is drawn inside or across them."""

from __future__ import annotations

import numpy as np

from arsad.geometry import Array, sample
from arsad.sources.assembly.parts.features.common import directions
from arsad.sources.sheet.ink import Ink

_RIM = 0.17  # of the radius, to either side of the rim
_EDGE = 0.3  # of full ink: the least fall in darkness across the rim
_GRID = 0.2  # of the radius, between the centres that are tried
_KEPT = 40  # centres that pass from the rough test to the full one


def roundness(ink: Ink, centres: Array, radii: Array, ways: int = 20) -> Array:
    """How well each disc is drawn: its rim must be inked all round, and much of it must face open paper."""
    out = directions(ways)
    rim = centres[:, None] + radii[:, None, None] * out
    step = np.maximum(_RIM * radii, 1.2)[:, None, None]

    def darkness(way: Array) -> Array:
        return sample(ink.darkness, *(rim + step * way).T).astype(np.float32)

    inner = darkness(-out)
    across, full = inner - darkness(out), max(float(inner.max(initial=0)), 100)
    edge = across > _EDGE * full
    if ways > 8:
        along = out[:, ::-1] * (-1, 1)
        edge &= across > 1.3 * np.abs(darkness(along) - darkness(-along))
        inner = np.maximum(inner, np.maximum(darkness(0 * out), darkness(-2 * out)))
    return (inner > _EDGE * full).mean(axis=0) ** 4 * (0.2 + edge.mean(axis=0)) / 1.2


def discs_around(
    ink: Ink, at: Array, radii: Array, reach: float, least: float
) -> list[tuple[Array, float, float]]:
    """Centre, radius and roundness of the discs within `reach` radii, the roundest first and none twice."""
    steps = np.arange(-reach, reach + _GRID, _GRID)
    grid = np.column_stack([np.tile(steps, len(steps)), np.repeat(steps, len(steps))])
    grid = grid[np.hypot(*grid.T) <= reach]
    centres, sizes = (at + radii[:, None, None] * grid).reshape(-1, 2), np.repeat(radii, len(grid))
    rough = np.argsort(-roundness(ink, centres, sizes, 8), kind="stable")[: int(_KEPT * max(reach, 3))]
    nudges = np.array([(0, 0), *directions(4) * _GRID / 2])
    centres = (centres[rough, None] + sizes[rough, None, None] * nudges).reshape(-1, 2)
    sizes = np.repeat(sizes[rough], len(nudges))
    scores, found = roundness(ink, centres, sizes), []
    while scores.max() >= least:
        best = scores.argmax()
        found.append((centres[best], float(sizes[best]), float(scores[best])))
        scores[np.hypot(*(centres - centres[best]).T) < 0.75 * (sizes + sizes[best])] = 0
    return found
