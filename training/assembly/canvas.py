"""Ink on a picture that is drawn finely and then reduced, so that lines have any width."""

from functools import cache

import cv2
import numpy as np
from PIL import Image, ImageDraw, ImageFont

_SHIFT = 3  # bits of a pixel


def fixed(points, scale=1):
    return np.rint((np.asarray(points, float) * scale - 0.5) * 2**_SHIFT).astype(np.int32)


def stroke(image, lines, value, width, scale):
    cv2.polylines(
        image,
        [fixed(each, scale) for each in lines],
        False,
        value,
        max(1, round(width * scale - 0.4)),
        shift=_SHIFT,
    )


def fill(image, rings, value, scale):
    cv2.fillPoly(image, [fixed(each, scale) for each in rings], value, shift=_SHIFT)


def dashes(points, pattern, start=0):
    """A line in pieces, by the lengths of dash, gap, dash and so on."""
    points = np.asarray(points, float)
    reached = np.r_[0, np.cumsum(np.hypot(*np.diff(points, axis=0).T))]
    repeats = int(reached[-1] / sum(pattern)) + 2
    stops = np.r_[0, np.cumsum(np.tile(pattern, repeats))][:-1].reshape(-1, 2) - start
    stops = stops[(stops[:, 0] < reached[-1]) & (stops[:, 1] > 0)]
    along = np.linspace(stops[:, 0], stops[:, 1], 2 if len(points) == 2 else 6).T
    return list(np.dstack([np.interp(along, reached, side) for side in points.T]))


@cache
def plain_sprite(text):
    font = ImageFont.load_default(100)
    left, top, right, bottom = font.getbbox(text)
    image = Image.new("L", (right - left + 2, bottom - top + 2))
    ImageDraw.Draw(image).text((1 - left, 1 - top), text, 255, font)
    return np.asarray(image), -font.getbbox("H", anchor="ls")[1]


class Canvas:
    def __init__(self, size, scale, *, colour):
        self.size, self.scale, self.words = size, scale, []  # the box of each
        self.sprite = plain_sprite  # gives a text's picture, and the height of a capital in it
        self.pixels = np.full(
            (round(size[1] * scale), round(size[0] * scale), 3 if colour else 1), 255, np.uint8
        )

    def lines(self, lines, width, tone=0):
        stroke(self.pixels, lines, (tone,) * 3, width, self.scale)

    def area(self, rings, colour=(0, 0, 0)):
        fill(self.pixels, rings, colour, self.scale)

    def circle(self, centre, radius, width=0, colour=(0, 0, 0)):
        turns = np.linspace(0, 2 * np.pi, 41)
        ring = np.add(centre, radius * np.column_stack([np.cos(turns), np.sin(turns)]))
        self.lines([ring], width) if width else self.area([ring], colour)

    def arrowhead(self, tail, tip, length, slim, width=0):
        way = np.subtract(tip, tail) / max(np.hypot(*np.subtract(tip, tail)), 1e-6)
        barbs = [tip - length * (way + side * slim * way[::-1] * (1, -1)) for side in (1, -1)]
        head = np.array([barbs[0], tip, barbs[1]])
        self.lines([head], width) if width else self.area([head])

    def text_width(self, text, height):
        sprite, capital = self.sprite(text)
        return sprite.shape[1] * height / capital

    def text(self, text, centre, height, *, upright=False, clear=False, white=False, turn=0):
        """One that is turned by some degrees is not counted among the words."""
        sprite, capital = self.sprite(text)
        zoom = height * self.scale / capital
        sprite = cv2.resize(
            np.pad(sprite, int(min(sprite.shape) < 4) * 2),
            None,
            fx=zoom,
            fy=zoom,
            interpolation=cv2.INTER_AREA,
        )
        sprite = np.rot90(sprite) if upright else sprite
        sprite = np.asarray(Image.fromarray(sprite).rotate(turn, Image.Resampling.BILINEAR, expand=True))
        x, y = np.rint(np.multiply(centre, self.scale) - np.divide(sprite.shape[::-1], 2)).astype(int)
        place = self.pixels[max(y, 0) : max(y + len(sprite), 0), max(x, 0) : max(x + sprite.shape[1], 0)]
        if place.shape[:2] == sprite.shape:
            self.words += [np.array([x, y, x + place.shape[1], y + len(place)]) / self.scale] * (not turn)
            inked = sprite[..., None]
            place[:] = np.maximum(place, inked) if white else np.minimum(255 if clear else place, 255 - inked)
