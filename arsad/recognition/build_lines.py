"""Copies traced line work from a finished blackboard into a result."""

from __future__ import annotations

import cmath
import math
from typing import Any

from arsad.engine.blackboard import Board
from arsad.recognition.frame import Frame
from arsad.result import model
from arsad.sources.lines.drafting import Entity
from arsad.sources.lines.hatching import Hatching
from arsad.sources.lines.hypotheses import Layer, Leftover, Primitive, Remainder
from arsad.sources.lines.texts import Phrase

_DIGITS = 3  # so that a corner still meets in a CAD program


class GeometryBuilder:
    def __init__(self, board: Board, frame: Frame) -> None:
        self._board, self._frame = board, frame
        self._unit = frame.exact(1) - frame.exact(0)
        self._entities = board.accepted(Primitive)
        self._layers = {each.pen: each.name for each in board.accepted(Layer)}

    def primitives(self) -> list[model.Primitive]:
        return [
            model.Primitive(
                **self._common(each),
                **self._shape(each.entity),
                kind=each.entity.kind,
                style=each.entity.style,
                pattern=[self._length(length) for length in each.entity.pattern],
            )
            for each in self._entities
            if not (each.entity.rings or each.entity.phrase)
        ]

    def hatches(self) -> list[model.Hatch]:
        return [
            model.Hatch(
                **self._common(each),
                **self._lines(each.entity.hatching),
                rings=[self._points(ring) for ring in each.entity.rings],
            )
            for each in self._entities
            if each.entity.rings
        ]

    def texts(self) -> list[model.Inscription]:
        return [self._text(each, each.entity.phrase) for each in self._entities if each.entity.phrase]

    def unexplained(self) -> float | None:
        remainder = self._board.latest(Remainder)
        return round(remainder.share, 4) if remainder else None

    def unexplained_places(self) -> list[model.Box]:
        return [self._frame.box(each.box) for each in self._board.standing(Leftover)]

    def _common(self, primitive: Primitive) -> dict[str, Any]:
        entity = primitive.entity
        return {
            "id": primitive.id,
            "width": round(self._length(entity.width), 1),
            "layer": self._layer(primitive),
            "part": entity.part and entity.part.id,
        }

    def _layer(self, primitive: Primitive) -> str:
        return self._layers.get(primitive.pen) or "0"

    def _shape(self, entity: Entity) -> dict[str, Any]:
        stroke = entity.stroke
        if stroke is None:
            return {"points": self._points(entity.points), "smooth": entity.smooth}
        if not stroke.bend:
            return {"points": self._points(stroke.outline())}
        stations = [] if stroke.closed else [stroke.start, (stroke.start + stroke.stop) / 2, stroke.stop]
        return {
            "points": self._points([stroke.at(along) for along in stations[:: -1 if stroke.bend > 0 else 1]]),
            "centre": self._points([stroke.centre])[0],
            "radius": self._length(stroke.radius),
        }

    def _lines(self, hatching: Hatching | None) -> dict[str, Any]:
        if hatching is None:
            return {}
        return {
            "pitch": self._length(hatching.pitch),
            "angle": round(-math.degrees(cmath.phase(hatching.way * self._unit)) % 180, _DIGITS),
            "through": self._points([hatching.through])[0],
        }

    def _text(self, primitive: Primitive, phrase: Phrase) -> model.Inscription:
        (x0, y0, x1, y1), base = phrase.box, phrase.baseline
        ends = [(base, y1), (base, y0)] if phrase.upright else [(x0, base), (x1, base)]
        start, end = self._points([complex(x - 0.5, y - 0.5) for x, y in ends])
        return model.Inscription(
            id=primitive.id,
            text=primitive.entity.text,
            baseline=(start, end),
            height=self._length(phrase.height),
            layer=self._layer(primitive),
        )

    def _points(self, places: Any) -> list[model.Point]:
        moved = (self._frame.exact(complex(place)) for place in places)
        return [(round(place.real, _DIGITS), round(place.imag, _DIGITS)) for place in moved]

    def _length(self, length: float) -> float:
        return round(float(length) * abs(self._unit), _DIGITS)
