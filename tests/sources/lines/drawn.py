"""A small canvas in pixels, for line work whose geometry is known."""

import cmath
import math

import cv2
import numpy as np

import arsad

_FINE = 4


class Canvas:
    def __init__(self, width=600, height=400):
        self._size = width, height
        self._ink = np.zeros((height * _FINE, width * _FINE), np.uint8)

    def path(self, *places, width=3):
        places = (np.array(places, complex) * _FINE - (0.5 + 0.5j)) * 16
        pairs = np.rint(np.column_stack([places.real, places.imag])).astype(np.int32)
        cv2.polylines(self._ink, [pairs], False, 255, round(width * _FINE), shift=4)
        return self

    def arc(self, centre, radius, start=0, stop=360, width=3):
        """Degrees, clockwise as seen."""
        return self.path(
            *(centre + radius * np.exp(1j * np.radians(np.linspace(start, stop, 200)))), width=width
        )

    def broken(self, a, b, pattern, width=2):
        way, along, index = cmath.rect(1, cmath.phase(b - a)), 0, 0
        while along < abs(b - a):
            stop = min(along + pattern[index % len(pattern)], abs(b - a))
            if index % 2 == 0:
                self.path(a + way * along, a + way * stop, width=width)
            along, index = stop, index + 1
        return self

    def hatched(self, x0, y0, x1, y1, pitch=14):
        for total in np.arange(x0 + y0 + 7, x1 + y1, pitch * math.sqrt(2)):
            left, right = max(x0, total - y1), min(x1, total - y0)
            self.path(complex(left, total - left), complex(right, total - right), width=1.5)
        return self.path(
            *(complex(*at) for at in ((x0, y0), (x1, y0), (x1, y1), (x0, y1), (x0, y0))), width=4
        )

    def filled(self, *places):
        cv2.fillPoly(self._ink, [np.array([(z.real * _FINE, z.imag * _FINE) for z in places], np.int32)], 255)
        return self

    def grey(self):
        return 255 - cv2.resize(self._ink, self._size, interpolation=cv2.INTER_AREA)

    def read(self, **options):
        return arsad.recognize(self.grey(), domain="lines", **options)

    def page(self):
        return self.read().pages[0]


def ends(primitive):
    return [complex(*primitive.points[side]) for side in (0, -1)]


def joins(primitive, a, b, reach=2.5):
    start, end = ends(primitive)
    return min(max(abs(start - a), abs(end - b)), max(abs(start - b), abs(end - a))) <= reach
