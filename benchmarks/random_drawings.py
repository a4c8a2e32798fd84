"""Seeded drawings whose entities are known: lines at all angles, circles and arcs, crossing freely."""

import cmath
import math

import cv2
import numpy as np

SIZE = (1200, 900)
_FINE = 4  # drawn this much larger, then reduced


def random_drawing(seed):
    """Pixels, and entities: ("line", a, b), ("circle", centre, radius), ("arc", centre, radius, a, b)."""
    random = np.random.default_rng(seed)
    canvas, entities = np.zeros((SIZE[1] * _FINE, SIZE[0] * _FINE), np.uint8), []
    for make, count in ((_box, 2), (_line, 26), (_circle, 6), (_arc, 4)):
        for _ in range(random.integers(count // 2, count + count // 2 + 1)):
            width = random.choice([1.5, 2, 3, 4, 6])
            while not all(map(_on_the_sheet, made := make(random))):
                pass
            for entity in made:
                points = (points_of(entity) * _FINE - (0.5 + 0.5j)) * 16
                pairs = np.rint(np.column_stack([points.real, points.imag])).astype(np.int32)
                cv2.polylines(canvas, [pairs], False, 255, round(width * _FINE), shift=4)
            entities += made
    ink = cv2.resize(canvas, SIZE, interpolation=cv2.INTER_AREA) / 255
    ink = cv2.GaussianBlur(ink, (0, 0), random.uniform(0.4, 1.3))
    grey = random.uniform(225, 250) - ink * random.uniform(170, 220)
    grey += random.normal(0, random.uniform(2, 12), grey.shape)
    grey[random.random(grey.shape) < 0.0003] = 60
    return grey.clip(0, 255).astype(np.uint8), entities


def points_of(entity):
    kind, *rest = entity
    if kind == "line":
        return np.array(rest)
    centre, radius, *ends = rest
    start = cmath.phase(ends[0] - centre) if ends else 0
    sweep = (cmath.phase(ends[1] - centre) - start) % math.tau if ends else math.tau
    return centre + radius * np.exp(1j * (start + np.linspace(0, sweep, 200)))


def _on_the_sheet(entity):
    points = points_of(entity)
    return (
        min(points.real.min(), points.imag.min(), SIZE[0] - points.real.max(), SIZE[1] - points.imag.max())
        > 15
    )


def _place(random):
    return complex(*random.uniform(0, SIZE))


def _way(random):
    return random.choice([1, 1j]) if random.random() < 0.3 else cmath.rect(1, random.uniform(0, math.tau))


def _line(random):
    start = _place(random)
    return [("line", start, start + _way(random) * random.uniform(40, 700))]


def _box(random):
    at, way, (width, height) = _place(random), _way(random), random.uniform(50, 350, 2)
    corners = [at + way * corner for corner in (0, width, complex(width, height), 1j * height, 0)]
    return [("line", corners[side], corners[side + 1]) for side in range(4)]


def _circle(random):
    return [("circle", _place(random), random.uniform(12, 160))]


def _arc(random):
    centre, radius, start = _place(random), random.uniform(30, 160), random.uniform(0, math.tau)
    ends = (centre + cmath.rect(radius, turn) for turn in (start, start + random.uniform(1.2, 5)))
    return [("arc", centre, radius, *ends)]
