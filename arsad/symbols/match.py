"""Tracking-matching: fits a symbol to the ink round the face that a leader points at.

The face is tried as each of the symbol's areas, every way round. That fixes the place, the turn and the
lengths which the area depends on. From there the symbol's strokes are visited breadth first; each new one
stretches the lengths that it brings until it lies on ink, and a trial that has lost the ink is dropped.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import product
from typing import Protocol

import numpy as np

from arsad.engine.blackboard import Check
from arsad.geometry import Array, Box, grown
from arsad.symbols.model import FILLS, Area, Form
from arsad.symbols.plan import Plan, Probes, plans_of, probes_of

MIN_COVERAGE = 0.72
_TOLD = 0.7  # coverage of the telling strokes
_OFF = 0.85  # what a stroke counts that lies off its place
_LOST = 0.55  # coverage of the strokes fixed so far below which a trial is dropped
_MAX_HIDDEN = 0.35  # share of a symbol that may lie behind other parts
_FULLNESS = 0.24  # by which a face may fill more or less of its box than the area does
_MAX_STEPS = 60
_ON_INK = "share of its strokes on ink"


class Evidence(Protocol):
    """The drawing, as a matcher asks about it. Points have shape (..., 2)."""

    tolerance: float

    def edges(self, points: Array, headings: Array, thin: Array) -> Array:
        """Whether a stroke runs that way near each point; where `thin`, a thin one."""

    def fills(self, points: Array) -> Array:
        """Indices into FILLS."""

    def hidden(self, points: Array) -> Array:
        """Whether another part lies there."""

    def text(self, box: Box) -> str: ...


@dataclass(frozen=True)
class KeyFace:
    """The face under a leader's tip, by its tightest rectangle."""

    centre: Array
    heading: Array  # along the first of `sides`
    sides: tuple[float, float]
    fullness: float
    fill: str
    view: float  # the size of the view that it lies in
    to_axes: tuple[Array, ...] = ()  # from its centre straight to each axis that it has a twin across
    along_axes: tuple[Array, ...] = ()  # the heading of each axis that runs through it


@dataclass(frozen=True)
class Match:
    form: Form
    area: str
    lengths: dict[str, float]
    coverage: float
    details: float  # strokes found besides the key face's own outline
    likeness: float  # of fills and of the key face's shape
    on_axis: bool
    outlines: list[Array]  # of its areas that were found, on the sheet
    checks: list[Check]
    missed: frozenset[str] = frozenset()  # the strokes that mostly lie on no ink

    @property
    def fit(self) -> float:
        return self.coverage**4 * self.likeness

    @property
    def grade(self) -> float:
        return self.fit * self.form.trust


@dataclass(frozen=True, order=True)
class Misfit:
    """Why a form does not fit. Of several trials, the one that came farthest tells most."""

    progress: tuple[int, float]
    check: Check = field(compare=False)


def match(form: Form, key: KeyFace, evidence: Evidence) -> Match | Misfit:
    """The best fit of one form at one face."""
    outcomes: list[Match | Misfit] = []
    for plan in plans_of(form):
        fullness, name = abs(key.fullness - plan.fullness), plan.area.name
        if key.fill not in plan.area.fills:
            outcomes.append(
                Misfit((0, 0), Check(f"as its {name}, the fill", key.fill, "in", plan.area.fills))
            )
        elif fullness > _FULLNESS:
            over = key.fullness > plan.fullness
            limit = plan.fullness + (_FULLNESS if over else -_FULLNESS)
            text = f"as its {name}, the share of its box that the face fills"
            outcomes.append(Misfit((1, -fullness), Check(text, key.fullness, "<=" if over else ">=", limit)))
        else:
            frames, lengths, misfits = _trials(form, plan, key, evidence.tolerance)
            likeness = 1 - (fullness / _FULLNESS) ** 2 / 2
            outcomes += (
                _track(form, plan, key, evidence, frames, lengths, likeness) if len(frames) else misfits
            )
    if found := [each for each in outcomes if isinstance(each, Match)]:
        return max(found, key=lambda each: each.fit * (1 + each.details / 4) * (1 + each.on_axis))
    return max(each for each in outcomes if isinstance(each, Misfit))


def _trials(form: Form, plan: Plan, key: KeyFace, tolerance: float) -> tuple[Array, Array, list[Misfit]]:
    """Each way round that the face could be the area: the symbol's x and y on the sheet, and its lengths."""
    axes = (key.heading, np.array([-key.heading[1], key.heading[0]]))
    frames, sizes, misfits = [], [], []
    for way in (0, 1):
        sides = key.sides[:: 1 - 2 * way]
        lengths = plan.solver @ sides
        if misfit := _out_of_proportion(form, plan, sides, lengths, tolerance):
            misfits.append(misfit)
            continue
        for x, y in product((1, -1), repeat=2):
            frame = np.array([x * axes[way], y * axes[1 - way]])
            if form.symmetry == "ring" and key.to_axes and not _radii(key, frame):
                misfits.append(Misfit((3, 0), Check("axes on the inner side of the ring", 0, ">=", 1)))
            elif not (form.symmetry == "mirror" and y < 0 and not plan.off_axis):
                frames.append(frame)
                sizes.append(lengths)
    return np.array(frames), np.array(sizes), misfits


def _out_of_proportion(
    form: Form, plan: Plan, sides: tuple[float, ...], lengths: Array, tolerance: float
) -> Misfit | None:
    slack, name = 0.6 * tolerance * (1 + form.most), plan.area.name
    short, long = form.least * lengths[0] - slack - lengths, lengths - form.most * lengths[0] - slack
    worst = int(np.maximum(short, long).argmax())
    if (excess := max(short[worst], long[worst])) > 0:
        relation, limit = (">=", form.least) if short[worst] > 0 else ("<=", form.most)
        text = f"with the face as its {name}, {form.lengths[worst]} / {form.lengths[0]}"
        ratio = float(lengths[worst] / (lengths[0] or 1e-9))
        return Misfit((2, -float(excess)), Check(text, ratio, relation, float(limit[worst])))
    if (excess := np.abs(plan.extents @ lengths - sides).max()) > tolerance + 0.06 * max(sides):
        width, height = plan.extents @ form.usual
        text = f"as its {name}, the face's width / height"
        return Misfit((2, -float(excess)), Check(text, sides[0] / sides[1], "~", float(width / height)))
    return None


def _radii(key: KeyFace, frame: Array) -> list[float]:
    """How far below the key face, in this frame, each of its ring axes lies."""
    return [-float(frame[1] @ to) for to in key.to_axes if frame[1] @ to < -0.7 * math.hypot(*to)]


def _place(points: Array, plan: Plan, key: KeyFace, frames: Array, lengths: Array) -> Array:
    """Shapes: points (n, 2, l), frames (t, 2, 2), lengths (t, s, l); the result is (t, s, n, 2)."""
    local = (lengths @ (points - plan.centre).reshape(-1, points.shape[2]).T).reshape(
        *lengths.shape[:2], -1, 2
    )
    return local @ frames[:, None] + key.centre


def _on_ink(
    probes: Probes, chosen: Array, plan: Plan, key: KeyFace, evidence: Evidence, frames: Array, lengths: Array
) -> tuple[Array, Array, Array]:
    """For the chosen probes: their places, whether each lies on ink, and how much it counts."""
    places = _place(probes.points[chosen], plan, key, frames, lengths)
    spans = _place(probes.spans[chosen] + plan.centre, plan, key, frames, lengths) - key.centre
    size = np.hypot(spans[..., 0], spans[..., 1])
    weights = probes.shares[chosen] * np.clip(size * probes.reach[chosen] / (4 * evidence.tolerance), 0.15, 1)
    return places, evidence.edges(places, spans, probes.thin[chosen]), weights


def _near_ink(
    form: Form, plan: Plan, key: KeyFace, evidence: Evidence, frames: Array, lengths: Array, places: Array
) -> Array:
    """Whether each probe finds its stroke within the form's give, to either side."""
    probes = probes_of(form)
    spans = _place(probes.spans + plan.centre, plan, key, frames, lengths[:, None])[:, 0] - key.centre
    across = spans[..., ::-1] * (1, -1) / np.maximum(np.linalg.norm(spans, axis=2, keepdims=True), 1e-9)
    reach = form.give * np.sqrt(np.ptp(places, axis=1).prod(axis=1))
    aside = np.multiply.outer((-1, -0.5, 0.5, 1), reach[:, None, None] * across)
    return np.asarray(evidence.edges(places + aside, spans, probes.thin).any(axis=0))


def _track(
    form: Form, plan: Plan, key: KeyFace, evidence: Evidence, frames: Array, lengths: Array, likeness: float
) -> list[Match | Misfit]:
    probes = probes_of(form)
    for length, fixed in plan.stretches:
        unit = lengths[:, :1]
        low, high = (0.7, 1.35) if length == 0 else (form.least[length], form.most[length])
        steps = int(np.clip((high - low) * unit.max() / (1.2 * evidence.tolerance), 3, _MAX_STEPS))
        ratios = np.r_[form.usual[length], np.linspace(low, high, steps)]
        tried = np.repeat(lengths[:, None], len(ratios), axis=1)
        tried[:, :, length] = unit * ratios
        _, hits, weights = _on_ink(probes, fixed, plan, key, evidence, frames, tried)
        strain = 0.02 * np.abs(ratios - form.usual[length]) / (high - low)
        best = ((hits * weights).sum(axis=2) / weights.sum(axis=2) - strain).argmax(axis=1)
        trials, needed = np.arange(len(best)), ~probes.optional[fixed]
        inked, wanted = ((each * weights * needed)[trials, best].sum(axis=1) for each in (hits, 1))
        frames, lengths = frames[inked >= _LOST * wanted], tried[trials, best][inked >= _LOST * wanted]
        if not len(frames):
            share = float((inked / np.maximum(wanted, 1e-9)).max())
            text = f"share on ink of the strokes that set {form.lengths[length]}"
            return [Misfit((4, share), Check(text, share, ">=", _LOST))]
    everything = np.arange(len(probes.points))
    places, hits, weights = (
        each[:, 0] for each in _on_ink(probes, everything, plan, key, evidence, frames, lengths[:, None])
    )
    needed, exact = weights * ~probes.optional, hits
    if form.give:
        hits = hits | _near_ink(form, plan, key, evidence, frames, lengths, places)
    behind = np.minimum(
        (needed * (~hits & evidence.hidden(places))).sum(axis=1), _MAX_HIDDEN * needed.sum(axis=1)
    )
    coverage = (np.where(exact, 1, _OFF * hits) * needed).sum(axis=1) / (needed.sum(axis=1) - behind / 2)
    details = (np.where(hits, 1.0, -1.0 * ~probes.optional) * weights * plan.beyond_key).sum(axis=1)
    lost = Misfit((5, coverage.max()), Check(_ON_INK, float(coverage.max()), ">=", MIN_COVERAGE))
    telling, outcomes = weights * probes.telling, list[Match | Misfit]()
    for t in np.flatnonzero(coverage >= MIN_COVERAGE):
        if telling[t].any() and (told := float(np.average(hits[t], weights=telling[t]))) < _TOLD:
            outcomes.append(
                Misfit((6, told), Check("share of its telling strokes on ink", told, ">=", _TOLD))
            )
            continue
        found = _finish(
            form, plan, key, evidence, frames[t], lengths[t], float(coverage[t]), float(details[t]), likeness
        )
        missed = np.flatnonzero(np.bincount(probes.stroke, hits[t]) < np.bincount(probes.stroke) / 2)
        names = frozenset(form.strokes[each].name for each in missed)
        outcomes.append(replace(found, missed=names) if isinstance(found, Match) else found)
    return outcomes or [lost]


def _finish(
    form: Form,
    plan: Plan,
    key: KeyFace,
    evidence: Evidence,
    frame: Array,
    lengths: Array,
    coverage: float,
    details: float,
    likeness: float,
) -> Match | Misfit:
    def placed(points: Array) -> Array:
        return ((points - plan.centre) @ lengths) @ frame + key.centre

    radii, height = _radii(key, frame), float(plan.centre[1] @ lengths)
    values = dict(zip(form.lengths, lengths.tolist(), strict=True))
    known = values | {"view": key.view, "radius": radii[0] - height if radii else math.nan}
    known |= {"found": coverage, "explained": math.nan}
    checks = [Check(_ON_INK, coverage, ">=", MIN_COVERAGE)]
    for constraint in form.constraints:
        value, limit = constraint.measure(known)
        if not math.isnan(value + limit):  # a ring whose other half is not drawn has no radius
            checks.append(Check(constraint.text, value, constraint.relation, limit))
            if not constraint.allows(value, limit):
                return Misfit((6, coverage), checks[-1])
    outlines = []
    for area in form.areas:
        share = np.isin(evidence.fills(placed(_inner(area))), _fill_codes(area.fills)).mean()
        if share >= 0.5:
            outlines.append(placed(area.points))
        if not area.optional and area is not plan.area:
            likeness *= 0.45 + 0.55 * min(1, float(share) / 0.75)
    for label in form.labels:
        (x, y), size = placed(label.centre), float(label.height @ lengths)
        read = evidence.text(
            grown((x - size * len(label.text) / 3, y, x + size * len(label.text) / 3, y), 0.7 * size)
        )
        checks.append(Check("its text", read, "==", label.text))
        if read.replace(" ", "").casefold() != label.text.replace(" ", "").casefold():
            return Misfit((7, coverage), checks[-1])
    through = any(abs(heading @ frame[0]) > 0.95 for heading in key.along_axes)
    on_axis = {"ring": bool(radii), "mirror": through or (plan.off_axis and bool(key.to_axes)), "none": True}[
        form.symmetry
    ]
    return Match(form, plan.area.name, values, coverage, max(details, 0), likeness, on_axis, outlines, checks)


@lru_cache(maxsize=4096)
def _inner(area: Area) -> Array:
    """Points well inside an area."""
    corners = area.points[:: max(1, len(area.points) // 4)]
    middle = area.points[:-1].mean(axis=0)
    return np.concatenate([middle + share * (corners - middle) for share in (0.25, 0.55)])


def _fill_codes(fills: tuple[str, ...]) -> list[int]:
    return [FILLS.index(fill) for fill in fills]
