"""Where strokes end: corners meet, a tee stops on its bar, and tangents touch."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from arsad.sources.lines.growing import Grown
from arsad.sources.lines.neighbours import Neighbours
from arsad.sources.lines.stroke import Stroke, fit_arc, fit_line

_CAP = 0.35  # widths by which ink runs on beyond a free end; between a round pen and a square cut
_GRAZING = math.sin(math.radians(14))


@dataclass(frozen=True)
class End:
    """`to` is the stroke that it ends on, if any."""

    at: complex
    how: str  # free, corner, tee or tangent
    to: int = -1


def _tail(grown: Grown, side: int) -> tuple[float, float]:
    """The places along it of its last clean station, and of its last ink."""
    stroke = grown.stroke
    last = stroke.stop if side else stroke.start
    return float(stroke.locate(grown.clean[-side], near=last)[0]), last


def touching_point(a: Stroke, b: Stroke) -> complex | None:
    """Where the two would run into one another without a corner."""
    if not a.bend:
        return touching_point(b, a) if b.bend else None
    if b.bend:
        apart = abs(a.centre - b.centre)
        inner = abs(apart - abs(a.radius - b.radius)) < abs(apart - a.radius - b.radius)
        if apart < 1:
            return None
        at = a.centre + (b.centre - a.centre) / apart * a.radius * (
            -1 if inner and a.radius < b.radius else 1
        )
    else:
        at = b.at(b.locate(a.centre)[0])
    miss = abs(a.locate(at)[1]) + abs(b.locate(at)[1])
    return at if miss < 0.9 + 0.12 * min(a.width, b.width) + 0.004 * min(a.radius, b.radius) else None


def find_ends(strokes: Sequence[Grown]) -> list[tuple[End, End] | None]:
    """A circle has none."""
    neighbours = Neighbours([each.stroke for each in strokes])
    widest = max((each.stroke.width for each in strokes), default=0)
    return [
        None
        if each.stroke.closed
        else (_end(strokes, index, 0, neighbours, widest), _end(strokes, index, 1, neighbours, widest))
        for index, each in enumerate(strokes)
    ]


def _end(strokes: Sequence[Grown], index: int, side: int, neighbours: Neighbours, widest: float) -> End:
    stroke, sign = strokes[index].stroke, 2 * side - 1
    clean, last = _tail(strokes[index], side)
    tip, margin = stroke.at(last), stroke.width / 2 + 2
    options: list[tuple[float, End]] = []
    tail = stroke.at(np.linspace(clean, last, 2 + int(abs(last - clean) / 4)))
    for other in neighbours.near(tail, widest / 2 + margin):
        bar = strokes[other].stroke
        if other == index or bar.distance(tip) > (bar.width + stroke.width) / 2 + 2:
            continue
        touch = touching_point(stroke, bar)
        for at in bar.meets(stroke) if touch is None else [touch]:
            along, on_bar = float(stroke.locate(at, near=last)[0]), float(bar.locate(at)[0])
            sine = abs((stroke.heading(along) / bar.heading(on_bar)).imag)
            if touch is None:  # how far the one can lie hidden in the other
                slant = math.sqrt(max(1 - sine**2, 0)) / max(sine, _GRAZING)
                hidden = max(bar.width / max(sine, 0.05), stroke.width) / 2 + 1.5 + slant * stroke.width / 6
                short = 1.5 + slant / 2 - stroke.width / 4
            else:
                parting = (
                    min(stroke.radius, bar.radius)
                    if not (stroke.bend and bar.bend)
                    else _parting(stroke, bar)
                )
                hidden, short = math.sqrt(2 * parting * (bar.width / 2 + 1.5)) + margin, margin
            beyond, inside = sign * (last - along), min(on_bar - bar.start, bar.stop - on_bar)
            if (
                not -short < beyond < hidden
                or beyond > 0.7 * stroke.length
                or (inside < -margin and not bar.closed)
            ):
                continue
            if touch is None and sign * (clean - along) > margin:
                continue  # it shows again on the far side
            corner = not bar.closed and inside < hidden + bar.width / 2
            how = "tangent" if touch is not None else "corner" if corner else "tee"
            options.append(
                (abs(beyond - bar.width / 2) - (stroke.width + 3) * (how != "tee"), End(at, how, other))
            )
    if options:
        return min(options, key=lambda option: option[0])[1]
    return End(stroke.at(last - sign * min(_CAP * stroke.width, 0.2 * stroke.length)), "free")


def _parting(a: Stroke, b: Stroke) -> float:
    """The radius with which two touching arcs part from one another."""
    inner = abs(a.centre - b.centre) < max(a.radius, b.radius)
    return 1 / max(abs(1 / a.radius + (-1 if inner else 1) / b.radius), 1e-3)


def ended(stroke: Stroke, ends: tuple[End, End] | None) -> Stroke:
    """Moved by as little as takes it exactly through both ends."""
    if ends is None:
        return stroke
    a, b = ends[0].at, ends[1].at
    start, stop = float(stroke.locate(a, stroke.start)[0]), float(stroke.locate(b, stroke.stop)[0])
    if stop - start < 1:
        return stroke
    if not stroke.bend:
        return Stroke.between(a, b, stroke.width)
    if (stop - start) / stroke.radius > 1.8 * math.pi:
        return stroke.spanning(start, stop)
    return fit_arc(np.array([a, stroke.at((start + stop) / 2), b]), stroke.width)


def refitted(grown: Grown, ends: tuple[End, End] | None) -> Grown:
    """Without the stations beyond a tangent point, which belong to the next stroke and pull it askew."""
    stroke = grown.stroke
    if ends is None or "tangent" not in (ends[0].how, ends[1].how):
        return grown
    along = stroke.locate(grown.clean)[0]
    own = grown.clean[(along > stroke.locate(ends[0].at)[0]) & (along < stroke.locate(ends[1].at)[0])]
    if len(own) < max(8, len(along) / 3):
        return grown
    fitted = (fit_arc if stroke.bend else fit_line)(own, stroke.width)
    start = float(fitted.locate(stroke.at(stroke.start), fitted.start)[0])
    stop = float(fitted.locate(stroke.at(stroke.stop), fitted.stop)[0])
    return replace(grown, stroke=fitted.spanning(start, stop))
