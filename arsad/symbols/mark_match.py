"""Finds a mark anywhere on a sheet, also where it touches other lines.

Each line, circle, arrow or blot of the sheet that could be one of the form's own gives a place, a turn and
a size. The few of those that lie on ink are then moved and stretched until they fit best, and are measured.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

import cv2
import numpy as np

from arsad.geometry import (
    Array,
    Box,
    bounds,
    fit_circle,
    grown,
    iou,
    longer_side,
    sample,
    unit,
    window,
)
from arsad.imaging.arrowheads import Arrow
from arsad.symbols.mark_plan import MarkPlan, own_strokes, plan_of
from arsad.symbols.mark_sheet import Sheet
from arsad.symbols.model import Form

LEAST_FOUND, LEAST_STROKE, LEAST_ENDED, MOST_CLUTTER = 0.92, 0.7, 0.6, 0.45
_QUARTERS = np.array(
    [[[c * m, s * m], [s, -c]] for m in (1, -1) for c, s in ((1, 0), (0, 1), (-1, 0), (0, -1))], float
)
_SQUARE, _SLANTING = np.cos(np.radians([6, 15]))
_LOOSE, _LEAST_MERIT = 0.035, 0.02  # of its size: how far a first trial may be off the ink, and must be clear
_MOST_TRIALS, _MOST_AT_A_PLACE = 120, 6
_SLENDER = 0.7  # the rest may lie at corners and crossings
_MOST_PASSING, _PASSING = 3, 0.4  # long lines that may touch a mark, and how much their ink counts
_SMALLEST = 9  # pixels


@dataclass(frozen=True, eq=False)
class Sighted:
    form: Form
    origin: Array
    frame: Array  # its x and y on the sheet
    lengths: Array
    box: Box
    found: float  # the share of its strokes that is inked
    ended: float  # the share of its strokes that end where they should
    joined: float  # the share of its strokes that hangs together as in the form
    slender: float  # the share of them with paper close on both sides
    clutter: float  # the share of the ink in its box that is not its own
    arrow: Arrow | None

    def placed(self, points: Array) -> Array:
        return (points @ self.lengths) @ self.frame + self.origin

    @property
    def fit(self) -> float:
        return (
            self.found**3
            * self.ended
            * self.joined
            * min(self.slender / _SLENDER, 1)
            * (1 - self.clutter)
            * (self.arrow.fit if self.arrow else 1)
        )


def sight(form: Form, sheet: Sheet) -> list[Sighted]:
    """Each place where the form fits, the best first."""
    plan, (least, most) = plan_of(form), np.array(form.size[1:]) * sheet.text_height
    if sheet.place:
        least, most = np.array([0.12, 0.42]) * longer_side(sheet.place) / plan.size
    least, arrows = max(least, _SMALLEST / plan.size), [] if plan.shaft is None else sheet.arrows
    trials = [
        (origins, frames, units[:, None] * lengths, keys)
        for lengths in plan.proportions
        for origins, frames, units, keys in (
            _by_strokes(form, lengths, sheet, least, most)
            if plan.shaft is None
            else _by_arrows(form, lengths, arrows)
        )
    ]
    if not trials:
        return []
    origins, frames, lengths, keys = map(np.concatenate, zip(*trials, strict=True))
    chosen = np.flatnonzero((lengths[:, 0] >= least) & (lengths[:, 0] <= most))
    chosen = chosen[_likeliest(plan, sheet, origins[chosen], frames[chosen], lengths[chosen])]
    if not len(chosen):
        return []
    frames = frames[chosen]
    origins, lengths = _fitted(form, plan, sheet, origins[chosen], frames, lengths[chosen])
    away = sheet.away(_placed(plan.inked, origins, frames, lengths))
    hits = np.clip(1.6 - away / (1.2 + 0.008 * plan.size * lengths[:, :1]), 0, 1)
    found = hits[:, plan.needed].mean(axis=1)
    beyond = sheet.away(_placed(plan.ends, origins, frames, lengths)) <= 1 + 0.02 * plan.size * lengths[:, :1]
    ended = 1 - beyond.reshape(len(beyond), -1, 2).all(axis=2).sum(axis=1) / max(len(plan.ends) / 2, 2)
    sighted: list[Sighted] = []
    for n in sorted(
        np.flatnonzero((found >= LEAST_FOUND) & (ended >= LEAST_ENDED)), key=lambda n: -found[n] * ended[n]
    ):
        shares = np.bincount(plan.stroke, hits[n], len(form.strokes)) + 1e-9
        shares /= np.bincount(plan.stroke, minlength=len(shares)) + 1e-9
        if all(
            share >= LEAST_STROKE or each.optional for each, share in zip(form.strokes, shares, strict=True)
        ):
            outlines = [(each.points @ lengths[n]) @ frames[n] + origins[n] for each in form.strokes]
            drawn = [
                each.look != "through" and (not each.optional or share >= LEAST_FOUND)
                for each, share in zip(form.strokes, shares, strict=True)
            ]
            box = bounds(np.concatenate([each for each, own in zip(outlines, drawn, strict=True) if own]))
            if not any(iou(box, each.box) > 0.8 for each in sighted):
                arrow = arrows[keys[chosen[n]]] if arrows else None
                words = [
                    ((each.centre @ lengths[n]) @ frames[n] + origins[n], each.height @ lengths[n])
                    for each in form.labels
                ]
                clutter = _clutter(form, sheet, outlines, words, box)
                sighted.append(
                    Sighted(
                        form,
                        origins[n],
                        frames[n],
                        lengths[n],
                        box,
                        float(found[n]),
                        float(ended[n]),
                        *_build(plan, sheet, origins[n], frames[n], lengths[n], arrow),
                        clutter,
                        arrow,
                    )
                )
    return sorted((each for each in sighted if each.clutter <= MOST_CLUTTER), key=lambda each: -each.fit)


_Trials = tuple[Array, Array, Array, Array]  # origins, frames, units, and which arrow each is from


def _by_arrows(form: Form, usual: Array, arrows: list[Arrow]) -> Iterator[_Trials]:
    tail, tip = np.asarray(plan_of(form).shaft) @ usual
    own = np.array([way := unit(tip - tail), way[::-1] * (-1, 1)])
    for (number, arrow), beyond in product(enumerate(arrows), (0, -0.3, 0.3)):  # a sharp tip is hard to place
        way = unit(arrow.tip - arrow.tail)
        size = (np.hypot(*(arrow.tip - arrow.tail)) + beyond * arrow.head) / np.hypot(*(tip - tail))
        if form.slanted or np.abs(way).max() > _SQUARE:
            frames = np.array([own.T @ [way, way[::-1] * (-side, side)] for side in (1, -1)])
            yield arrow.tail - size * tail @ frames, frames, np.full(2, size), np.full(2, number)


def _by_strokes(form: Form, usual: Array, sheet: Sheet, least: float, most: float) -> Iterator[_Trials]:
    plan = plan_of(form)
    for start, stop in (each @ usual for each in plan.lines):
        length, way = np.hypot(*(stop - start)), unit(stop - start)
        fitting = (sheet.lengths > 0.8 * least * length) & (sheet.lengths < most * length)
        lines, lengths = sheet.lines[fitting], sheet.lengths[fitting]
        ways = (lines[:, 1] - lines[:, 0]) / lengths[:, None]
        if form.slanted:
            own, which = np.array([way, way[::-1] * (-1, 1)]), np.tile(np.arange(len(lines)), 4)
            turned = [
                np.stack([a * ways, b * ways[:, ::-1] * (-1, 1)], axis=1) for a in (1, -1) for b in (1, -1)
            ]
            frames = own.T @ np.concatenate(turned)
        else:
            which, quarter = np.nonzero(
                np.abs(ways @ (way @ _QUARTERS).T) > (_SQUARE if np.abs(way).max() > 0.99 else _SLANTING)
            )
            frames = _QUARTERS[quarter]
        units = (lengths[which] + sheet.thick / 2) / length
        yield lines[which].mean(axis=1) - units[:, None] * ((start + stop) / 2 @ frames), frames, units, which
    for middle, radius, _ in (fit_circle(each @ usual) for each in plan.circles):
        yield _each_quarter(sheet.rounds[:, :2], sheet.rounds[:, 2] / radius, middle)
    if not any(each.look == "through" and not each.optional for each in form.strokes):
        corners = np.concatenate([each.points @ usual for each in own_strokes(form)])
        sides, span = sheet.blots[:, 2:] - sheet.blots[:, :2] - sheet.thick / 2, np.ptp(corners, axis=0)
        alike = np.abs(sides.min(axis=1) / np.maximum(sides.max(axis=1), 1) - span.min() / span.max()) < 0.15
        middles = (sheet.blots[alike, :2] + sheet.blots[alike, 2:] - 1) / 2
        yield _each_quarter(middles, sides[alike].max(axis=1) / span.max(), corners.min(axis=0) + span / 2)


def _each_quarter(middles: Array, units: Array, own: Array) -> _Trials:
    frames, which = np.tile(_QUARTERS, (len(units), 1, 1)), np.arange(len(units)).repeat(len(_QUARTERS))
    return middles[which] - units[which, None] * (own @ frames), frames, units[which], which


def _placed(points: Array, origins: Array, frames: Array, lengths: Array) -> Array:
    """Shapes: points (n, 2, l), origins (..., 2), frames (..., 2, 2), lengths (..., l); gives (..., n, 2)."""
    local = (lengths @ points.reshape(-1, points.shape[2]).T).reshape(*lengths.shape[:-1], len(points), 2)
    return local @ frames + origins[..., None, :]


def _likeliest(plan: MarkPlan, sheet: Sheet, origins: Array, frames: Array, lengths: Array) -> Array:
    """Those that are near ink where the form has some, and farther from it where it has none."""
    chosen, needed, sizes = np.arange(len(origins)), plan.inked[plan.needed], lengths[:, 0] * plan.size

    def away(places: Array) -> Array:
        placed = _placed(places, origins[chosen], frames[chosen], lengths[chosen])
        return np.maximum(sheet.away(placed) - 1, 0) / sizes[chosen, None]

    for count in (5, 20):
        off = away(needed[np.linspace(0, len(needed) - 1, count).astype(int)]).mean(axis=1)
        chosen, off = chosen[off < _LOOSE], off[off < _LOOSE]
    merit = np.minimum(away(np.concatenate([plan.voids, plan.ends])), 0.1).mean(axis=1) - 2.5 * off
    best = np.argsort(-merit)[: np.count_nonzero(merit > _LEAST_MERIT)]
    middles = _placed(
        needed.mean(axis=0)[None], origins[chosen[best]], frames[chosen[best]], lengths[chosen[best]]
    )
    cells = np.rint(middles[:, 0] / (2 * sheet.text_height)) @ (1, 1 << 20)
    order = np.argsort(cells, kind="stable")
    crowded = order[_MOST_AT_A_PLACE:][cells[order][_MOST_AT_A_PLACE:] == cells[order][:-_MOST_AT_A_PLACE]]
    return chosen[np.delete(best, crowded)[:_MOST_TRIALS]]


def _fitted(
    form: Form, plan: MarkPlan, sheet: Sheet, origins: Array, frames: Array, lengths: Array
) -> tuple[Array, Array]:
    """Steepest descent, in ever smaller steps, on the place, the size and each length that may stretch."""
    count, needed = len(form.usual), plan.inked[plan.needed][::2]
    middle = needed.mean(axis=0)
    stretchy = np.eye(count)[form.most > form.least] * np.maximum(form.usual, 0.4 * (form.most - form.least))
    growth = np.vstack([np.zeros((2, count)), form.usual, 2 * stretchy, 2 * stretchy])
    shifts = -np.einsum("cl,ml->mc", middle, growth)
    shifts[:2], shifts[len(growth) - len(stretchy) :] = np.eye(2) * plan.size, 0
    growth, shifts = (np.vstack([each[:1] * 0, each, -each]) for each in (growth, shifts))
    trials, steps = np.arange(len(origins)), np.full(len(origins), 0.08)
    for turn in range(14):
        by = (steps * lengths[:, 0])[:, None, None]
        places, sizes = origins[:, None] + by * (shifts @ frames), lengths[:, None] + by * growth
        sizes = np.clip(sizes, form.least * sizes[..., :1], form.most * sizes[..., :1])
        cap = 0.12 * plan.size * sizes[..., :1]
        cost = (np.minimum(sheet.away(_placed(needed, places, frames[:, None], sizes)), cap) / cap).mean(
            axis=2
        )
        if len(plan.ends):
            cost += 0.15 * (sheet.away(_placed(plan.ends, places, frames[:, None], sizes)) < 1).mean(axis=2)
        best = (cost + 1e-4 * (np.arange(len(growth)) > 0)).argmin(axis=1)
        origins, lengths = places[trials, best], sizes[trials, best]
        steps = np.where(best == 0, steps / 2, steps)
        if turn > 3 and steps.max() < 0.01:
            break
    return origins, lengths


def _build(
    plan: MarkPlan, sheet: Sheet, origin: Array, frame: Array, lengths: Array, arrow: Arrow | None
) -> tuple[float, float]:
    """How far its strokes are joined, and how far they are slender. A chance fit in text is not."""
    chosen = plan.needed & (plan.group >= 0)
    places, spans = (
        _placed(each[chosen], at, frame, lengths)
        for each, at in ((plan.inked, origin), (plan.spans, origin * 0))
    )
    if arrow or not len(places):  # an arrow has had a test of its own
        return 1.0, 1.0
    blobs, groups = sample(sheet.labels, *places.T).astype(int), plan.group[chosen]
    together = sum(
        np.bincount(blobs[(groups == each) & (blobs > 0)], minlength=1).max() for each in set(groups)
    )
    across = spans[:, ::-1] * (1, -1) / np.maximum(np.hypot(*spans.T), 1e-9)[:, None]
    reach = np.linspace(0.3, 1, 4) * min(0.09 * plan.size * lengths[0] + 1.5, 1.5 * sheet.thick + 2)
    sides = sample(
        sheet.mask, *(places + np.multiply.outer(np.outer((1, -1), reach), across)).transpose(3, 0, 1, 2)
    )
    return float(together / max((blobs > 0).sum(), 1)), float((sides.min(axis=1).max(axis=0) == 0).mean())


def _clutter(
    form: Form, sheet: Sheet, outlines: list[Array], words: list[tuple[Array, float]], box: Box
) -> float:
    size = max(box[2] - box[0], box[3] - box[1])
    rows, columns = window(
        grown(box, min(0.22 * size, 0.45 * sheet.text_height) + sheet.thick / 2), sheet.mask.shape
    )
    ink, corner = sheet.mask[rows, columns], np.array([columns.start, rows.start])
    if not ink.size:
        return 1.0
    own, pen = np.zeros_like(ink), round(min(sheet.thick, 0.13 * size) + 0.04 * size + 1.5)
    for stroke, points in zip(form.strokes, outlines, strict=True):
        if stroke.look == "through":
            points = np.array(
                [
                    points[0] + size * unit(points[0] - points[1]),
                    *points,
                    points[-1] + size * unit(points[-1] - points[-2]),
                ]
            )
        outline = [np.rint(points - corner).astype(np.int32)]
        cv2.polylines(own, outline, False, (1,), pen * (1 + (form.slanted or stroke.look == "bold")))
        if stroke.look in ("filled", "fillable", "arrow"):
            cv2.fillPoly(own, outline, (1,))
    for middle, height in words:
        own[window(grown((*(middle - corner), *(middle - corner)), 0.65 * height), own.shape)] = 1
    passing = sheet.lines_through(box, 1.6 * size)[:_MOST_PASSING]
    ruled = np.zeros_like(ink)
    cv2.polylines(
        ruled, list(np.rint(passing - corner).astype(np.int32)), False, (1,), round(sheet.thick + 2)
    )
    foreign = ((ink > own) * np.where(ruled, _PASSING, 1)).sum()
    return float(foreign / max(foreign + (ink & own).sum(), 1))
