"""A page that is lettered in one hand. Places are in heights of its capitals."""

from dataclasses import replace

import cv2
import numpy as np

from training.text import hands

SIZE = 84, 76
_UNIT = hands.CAPITAL


class Typesetter:
    def __init__(self, dice, letters, language):
        families = {"gost": 4 if language in ("Russian", "Ukrainian") else 1, "sans": 4, "serif": 1.5}
        hand = hands.any_hand(dice, letters + letters.upper() + "0123456789().,:;/-", families)
        self._hand = replace(hand, width=min(hand.width, 1), spacing=min(hand.spacing, 1.5), tremor=0)
        self._dice, self._pen = dice, dice.count(2, 4)
        self.pixels = np.full((SIZE[1] * _UNIT, SIZE[0] * _UNIT), 255, np.uint8)

    def width(self, text, size=1):
        return size * self._sprite(text).shape[1] / _UNIT

    def wrapped(self, text, width):
        lines = [""]
        for word in text.split():
            longer = f"{lines[-1]} {word}".strip()
            lines[-1:] = [longer] if not lines[-1] or self.width(longer) < width else [lines[-1], word]
        return lines

    def text(self, text, x, y, tone=0, *, size=1, turned=False):
        """From its left end, or about its middle if it is `turned`; `y` is the middle of a capital."""
        sprite = cv2.resize(self._sprite(text), None, fx=size, fy=size, interpolation=cv2.INTER_AREA)
        left, top = x * _UNIT, y * _UNIT - size * (hands.BASELINE - _UNIT / 2)
        if turned:
            sprite = np.rot90(sprite)
            left, top = np.array([x, y]) * _UNIT - np.array(sprite.shape[::-1]) / 2
        place = self.pixels[
            round(top) : round(top) + len(sprite), round(left) : round(left) + sprite.shape[1]
        ]
        place[:] = place + (tone - place.astype(int)) * sprite[: len(place), : place.shape[1]] // 255

    def lines(self, lines, tone=0):
        points = [np.rint(np.multiply(each, _UNIT)).astype(np.int32) for each in lines]
        cv2.polylines(self.pixels, points, False, tone, self._pen)

    def band(self, box, tone):
        x0, y0, x1, y1 = (round(each * _UNIT) for each in box)
        self.pixels[y0:y1, x0:x1] = tone

    def _sprite(self, text):
        hand = self._hand
        if not hands.characters(hand.font).issuperset(text):
            font = hands.fonts(
                ("DejaVuSans",)
                if hands.characters(hands.fonts(("DejaVuSans",))[0]).issuperset(text)
                else ("wqy-*",)
            )[0]
            hand = replace(hand, font=font)
        sprite = hands.written(self._dice, hand, text)
        x, _, width, _ = cv2.boundingRect(sprite)
        return sprite[:, x : x + max(width, 2)]
