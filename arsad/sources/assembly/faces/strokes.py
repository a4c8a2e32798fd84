"""What each piece of the skeleton is: how wide, which way it runs, and which cells lie on its two sides.

cell: paper enclosed by the skeleton, with half of each stroke round it.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from arsad.geometry import Array, Point, joined, sample
from arsad.sources.sheet.ink import Ink
from arsad.sources.sheet.primitives.pieces import Pieces
from arsad.sources.sheet.scale import Scale

_PLACES = np.array([0.25, 0.38, 0.5, 0.62, 0.75])  # along a piece, clear of the junctions at its ends
_OFF_AXIS = math.radians(11)  # hatching is never drawn nearer than this to the level or the upright
_PARALLEL = math.radians(5)
_WIDEST_PITCH = 3.0  # text heights
_TWO_WIDTHS = 1.3  # outlines must be this much wider than thin lines for widths to tell them apart


@dataclass(frozen=True)
class Strokes:
    """One entry for each piece."""

    ends: Array  # (n, 2, 2)
    lengths: Array
    angles: Array  # radians anticlockwise from the level, 0 to pi
    widths: Array
    sides: Array  # (n, 2) cell labels
    pitches: Array  # distance to the nearest parallel piece across a cell; inf if none
    leader: Array
    oblique: Array
    thin: Array
    hatch: Array
    outline_width: float


def classify(
    pieces: Pieces,
    cells: Array,
    cell_areas: Array,
    ink: Ink,
    scale: Scale,
    leaders: Sequence[Sequence[Point]],
) -> Strokes:
    ends = np.stack([pieces.points[pieces.first], pieces.points[pieces.last]], axis=1)
    chords = ends[:, 1] - ends[:, 0]
    lengths = np.maximum(np.hypot(*chords.T), 1)
    normals = chords[:, ::-1] * (-1, 1) / lengths[:, None]
    angles = np.arctan2(-chords[:, 1], chords[:, 0]) % math.pi
    places = pieces.points[
        (pieces.first[:, None] + _PLACES * (pieces.last - pieces.first)[:, None]).astype(int)
    ]
    widths = _widths(ink, places, normals, int(1.5 * scale.thick) + 3)
    sides = np.column_stack(
        [np.median(sample(cells, *(places + way * 1.6 * normals[:, None]).T), axis=0) for way in (1, -1)]
    ).astype(np.intp)
    leader = _along_leaders(ends, leaders, 0.6 * scale.thin + 1.5)
    oblique = (np.abs(np.sin(2 * angles)) > math.sin(2 * _OFF_AXIS)) & ~leader
    gaps = _gaps(
        ends.mean(axis=1), normals, angles, lengths, sides, oblique, _WIDEST_PITCH * scale.text_height
    )
    with np.errstate(invalid="ignore"):
        regular = np.abs(gaps[:, 0] - gaps[:, 1]) < 0.12 * gaps.min(axis=1) + 1
    known = regular if regular.sum() > 20 else leader
    thin_width = (
        _typical(widths[known], lengths[known], 0.5) if known.any() else _typical(widths, lengths, 0.08)
    )
    wider = (widths > _TWO_WIDTHS * thin_width) & (lengths > 3 * scale.thick)
    drawn = lengths[lengths > 3 * scale.thick].sum()
    told_apart = np.bool_(lengths[wider].sum() > 0.12 * drawn)
    outline_width = _typical(widths[wider], lengths[wider], 0.4) if told_apart else thin_width
    # Surer still: what hatching ends on is an outline.
    rim = np.isin(sides, sides[regular]).any(axis=1) & ~oblique & ~leader & (lengths > 1.5 * scale.thick)
    if rim.sum() > 40:
        outline_width = _typical(widths[rim], lengths[rim], 0.65)
        told_apart = np.bool_(outline_width > _TWO_WIDTHS * thin_width)
    thin = widths < (0.55 * thin_width + 0.45 * outline_width if told_apart else 0)
    fine = widths < (0.25 * thin_width + 0.75 * outline_width if told_apart else 1.3 * thin_width)
    # Beside a hatch line lies a strip like it, or the corner that the last line cuts off.
    pitches = gaps.min(axis=1)
    patch = joined(len(cell_areas), sides[leader & (sides > 0).all(axis=1)])  # cells, were there no leaders
    corner = (
        np.bincount(patch, cell_areas)[patch[sides]]
        < np.minimum(1.3 * pitches * lengths, 2.5 * pitches**2 + 30)[:, None]
    )
    strips = np.isfinite(pitches) & np.all((gaps < 2.3 * pitches[:, None]) | corner, axis=1)
    hatch = oblique & ((thin & strips) | (regular & fine))
    for _ in range(2):
        hatch |= (
            oblique
            & fine
            & _in_step(hatch, sides, angles, pitches, gaps, len(cell_areas))
            & (strips | ~told_apart)
        )
    # An outline that happens to run with the hatching has open paper beyond it.
    depths = np.where(hatch, pitches, 0)[:, None, None] * np.array([0.7, 1.4, 2.3])[:, None] + np.zeros(2)
    for side, way in enumerate((1, -1)):
        beyond = sample(cells, *(places[:, None] + way * (depths * normals[:, None])[:, :, None]).T)
        open_paper = (patch[beyond] == patch[sides[:, side]]).all(axis=1).mean(axis=0) >= 0.5
        hatch &= ~open_paper | regular
    leader &= widths < max(1.45 * np.median(widths[leader]) if leader.any() else 0, 0.9 * outline_width)
    return Strokes(ends, lengths, angles, widths, sides, pitches, leader, oblique, thin, hatch, outline_width)


def _in_step(hatch: Array, sides: Array, angles: Array, pitches: Array, gaps: Array, cells: int) -> Array:
    """Pieces that lie one pitch beyond a known hatch line, and parallel to it."""
    angle, pitch = np.full(cells, np.nan), np.full(cells, np.nan)
    for side in sides[hatch].T:
        angle[side], pitch[side] = angles[hatch], pitches[hatch]
    parallel = np.abs(angle[sides] - angles[:, None]) < _PARALLEL
    return np.any(parallel & (np.abs(gaps - pitch[sides]) < 0.15 * pitch[sides] + 1), axis=1)


def _typical(values: Array, weights: Array, share: float) -> float:
    return float(np.quantile(values, share, weights=weights, method="inverted_cdf"))


def _widths(ink: Ink, places: Array, normals: Array, half: int) -> Array:
    """Darkness summed across the stroke, so that a pale line is thinner and fractions of a pixel tell."""
    offsets = np.arange(-half, half + 1)
    xs, ys = (places[:, :, None] + normals[:, None, None] * offsets[:, None]).transpose(3, 0, 1, 2)
    across = sample(ink.darkness, xs, ys).astype(np.float32)
    floor = 0.3 * across[:, :, half : half + 1]
    total = across[:, :, half].copy()
    for side in (across[:, :, half + 1 :], across[:, :, half - 1 :: -1]):
        on_stroke = np.cumprod(side > floor, axis=2)
        with_fringe = np.concatenate([np.ones_like(on_stroke[:, :, :1]), on_stroke[:, :, :-1]], axis=2)
        total += (side * with_fringe).sum(axis=2)
    return np.sort(total, axis=1)[:, 1:3].mean(axis=1) / max(float(np.percentile(across[:, :, half], 90)), 1)


def _along_leaders(ends: Array, leaders: Sequence[Sequence[Point]], tolerance: float) -> Array:
    found, starts = np.zeros(len(ends), bool), ends[:, 0].copy()
    for a, b in (np.array(stretch) for path in leaders for stretch in pairwise(path)):
        length = max(math.dist(a, b), 1)
        close = np.flatnonzero(
            np.abs((starts - a) @ ((b - a)[::-1] * (-1, 1))) < (tolerance + 0.002 * length) * length
        )
        along, aside = (
            (ends[close] - a) @ np.column_stack([b - a, (b - a)[::-1] * (-1, 1)]) / length
        ).transpose(2, 0, 1)
        slack = tolerance + 0.002 * length
        near = np.all((np.abs(aside) < slack) & (along > -slack) & (along < length + slack), axis=1)
        found[close] |= near & (np.ptp(aside, axis=1) < 0.35 * np.ptp(along, axis=1) + 0.5)
    return found


def _gaps(
    middles: Array, normals: Array, angles: Array, lengths: Array, sides: Array, oblique: Array, widest: float
) -> Array:
    """On each side of each oblique piece, the distance to the nearest parallel piece round the same cell."""
    gaps = np.full((len(middles), 2), np.inf)
    piece, side = np.nonzero(oblique[:, None] & (sides > 0))
    order = np.lexsort((angles[piece], sides[piece, side]))
    piece, side = piece[order], side[order]
    cell = sides[piece, side]
    for step in range(1, min(12, len(piece))):
        a, b = piece[:-step], piece[step:]
        shorter = np.minimum(lengths[a], lengths[b])
        parallel = (cell[:-step] == cell[step:]) & (np.abs(angles[a] - angles[b]) < _PARALLEL + 1.2 / shorter)
        angle, (dx, dy) = np.where(lengths[a] > lengths[b], angles[a], angles[b]), (middles[a] - middles[b]).T
        gap = np.abs(dx * np.sin(angle) + dy * np.cos(angle))
        along = np.abs(dx * np.cos(angle) - dy * np.sin(angle))
        abreast = along < (lengths[a] + lengths[b]) / 2 + 0.5 * gap
        facing = ((middles[b] - middles[a]) * normals[a]).sum(axis=1) * (1 - 2 * side[:-step]) > 0
        found = parallel & facing & abreast & (gap > 2.5 + 0.02 * along) & (gap < widest)
        np.minimum.at(gaps, (a[found], side[:-step][found]), gap[found])
        np.minimum.at(gaps, (b[found], side[step:][found]), gap[found])
    return gaps
