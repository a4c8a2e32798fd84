"""Holds a symbol's structural definition against the ink, as De et al. do, in the pose that was proposed."""

from __future__ import annotations

import math
import operator
import zlib
from dataclasses import dataclass
from functools import lru_cache

import cv2
import numpy as np
import scipy

from arsad.engine.blackboard import Check, Trial
from arsad.engine.repertoire import posts
from arsad.geometry import Array, Box, grown, sample, window
from arsad.sources.circuit.classify import Reading
from arsad.sources.circuit.diagram import UNIT, layers_of
from arsad.sources.circuit.hypotheses import Component, Fit, Graphics, Strokes
from arsad.sources.sheet.workspace import Workspace
from arsad.symbols.figure import Figure, any_figure, figure_of, turning
from arsad.symbols.model import Form

_VARIANTS = 48  # of a form's lengths and options
_SAMPLES = 72  # points along the strokes
_ROW_PLACES = 9  # where a row of pins may be met; a fitted figure has every pin that it might have
_FINALISTS = 4
_NEAR = 0.055  # of the symbol's size: a stroke this close to ink is found
_NUDGES = np.array([(0, 0), (1.2, 0), (-1.2, 0), (0, 1.2), (0, -1.2)])


@dataclass(frozen=True)
class Fitted:
    figure: Figure  # stretched over the ink
    found: float
    explained: float
    measures: dict[str, float]  # for its constraints


@lru_cache(maxsize=512)
def _variants(form: Form) -> tuple[list[Figure], Array]:
    chance = np.random.default_rng(zlib.crc32(form.name.encode()))
    pins = {pin.name: _ROW_PLACES if len(pin.points) > 1 else 1 for pin in form.pins}
    figures = [
        figure_of(form, pin_counts=pins),
        *(any_figure(form, chance, pins) for _ in range(_VARIANTS - 1)),
    ]
    return figures, np.array([spread(figure) for figure in figures])


def spread(figure: Figure) -> Array:
    """Evenly spaced points on the strokes, and last the four that reach farthest out."""
    starts = np.concatenate([mark.points[:-1] for mark in figure.marks])
    steps = np.concatenate([np.diff(mark.points, axis=0) for mark in figure.marks])
    reached = np.r_[0, np.cumsum(np.hypot(*steps.T))]
    along = np.interp(np.linspace(0, reached[-1], _SAMPLES, endpoint=False), reached, np.arange(len(reached)))
    side = np.minimum(along.astype(int), len(steps) - 1)
    corners = np.concatenate([starts, starts + steps])
    outermost = corners[np.r_[corners.argmin(axis=0), corners.argmax(axis=0)]]
    return np.concatenate([starts[side] + steps[side] * (along - side)[:, None], outermost])


def fit(work: Workspace, reading: Reading, box: Box) -> Fitted:
    strokes, layers = work.latest(Strokes).pixels, layers_of(work)
    figures, points = _variants(reading.form)
    turn = turning(reading.pose.turn, reading.pose.mirrored)
    points = points @ turn
    low, spans = points.min(axis=1), np.ptp(points, axis=1)
    corners = np.reshape(box, (2, 2))
    sides = np.maximum(np.ptp(corners, axis=0) - strokes.width, 1)
    scales = np.where(
        spans > 1e-6, sides / np.maximum(spans, 1e-6), (sides.max() / spans.max(axis=1))[:, None]
    )
    offsets = corners.mean(axis=0) - (low + spans / 2) * scales
    points = points * scales[:, None] + offsets[:, None]

    cut = window(grown(box, 0.2 * UNIT), strokes.mask.shape)
    origin, near = np.array([cut[1].start, cut[0].start]) + 0.5, max(1.5, _NEAR * sides.max())
    closeness = np.maximum(1 - cv2.distanceTransform(1 - strokes.mask[cut], cv2.DIST_L2, 3) / (2 * near), 0)
    tried = points[:, None] + _NUDGES[:, None] - origin
    found = sample(closeness, tried[..., 0], tried[..., 1]).mean(axis=2)
    own = work.latest(Graphics).pixels.skeleton[cut] & (layers.wires[cut] < 0.5 if layers else 1)
    ink = np.argwhere(own)[:, ::-1] + origin
    ink = ink[((ink >= corners[0]) & (ink <= corners[1])).all(axis=1)]
    distortion = np.abs(np.log(scales[:, 0] / scales[:, 1]))
    fits = []
    for index in np.argsort(0.04 * distortion - found.max(axis=1))[:_FINALISTS]:
        nudge = _NUDGES[found[index].argmax()]
        distances = scipy.spatial.cKDTree(points[index] + nudge).query(ink)[0]
        for word in figures[index].words:
            middle = word.centre @ turn * scales[index] + offsets[index]
            distances[np.hypot(*(ink - middle).T) < 0.7 * word.height * scales[index].mean()] = 0
        explained = float((distances < near + strokes.width).mean()) if len(ink) else 1.0
        fits.append((float(found[index].max()) + explained, index, nudge, explained))
    _, index, nudge, explained = max(fits, key=operator.itemgetter(0))
    figure, share = (
        figures[index].moved(turn * scales[index], offsets[index] + nudge),
        float(found[index].max()),
    )
    measures = {"found": share, "explained": explained, "view": math.nan, "radius": math.nan}
    measures |= _stretched_lengths(
        reading.form, np.array(figure.lengths), np.hypot(*(turn * scales[index]).T)
    )
    return Fitted(figure, share, explained, measures)


def _stretched_lengths(form: Form, lengths: Array, stretch: Array) -> dict[str, float]:
    """The lengths that draw the form as `lengths` do, once its x and y are stretched over the ink."""
    points = np.concatenate([stroke.points for stroke in form.strokes if not stroke.optional])
    points = points - points.mean(axis=0)
    drawn = (points @ lengths * stretch).ravel()
    evenly = lengths * math.sqrt(stretch.prod())  # stands for a length that no stroke shows
    rows = np.vstack([points.reshape(-1, len(lengths)), 0.01 * np.eye(len(lengths))])
    solved = np.linalg.lstsq(rows, np.r_[drawn, 0.01 * evenly])[0]
    return dict(zip(form.lengths, (solved / max(solved[0], 1e-6)).tolist(), strict=True))


@posts(Fit)
def fit_structure(work: Workspace, component: Component) -> None:
    if (reading := component.reading) is None:
        return
    best = fit(work, reading, component.box)
    checks, broken = [], []
    for constraint in reading.form.constraints:
        value, limit = constraint.measure(best.measures)
        if not math.isnan(value + limit):
            checks.append(Check(constraint.text, value, constraint.relation, limit))
            broken += [] if constraint.allows(value, limit) else checks[-1:]
    if broken:
        work.board.trials.append(Trial(component.segment, {reading.symbol.name: broken[0]}))
    work.board.post(
        Fit(
            component=component,
            segment=component.segment,
            found=best.found,
            explained=best.explained,
            broken=len(broken),
            figure=best.figure,
        ),
        f"{best.found:.0%} of its strokes are found, and explain {best.explained:.0%} of the ink",
        rests_on=[component],
        box=component.box,
        checks=checks,
    )


def figure_for(work: Workspace, component: Component) -> Figure | None:
    """Its fitted figure; None for an unknown symbol."""
    fitted = [each.figure for each in work.board.standing(Fit) if each.component is component]
    if fitted or component.reading is None:
        return fitted[0] if fitted else None
    return fit(work, component.reading, component.box).figure
