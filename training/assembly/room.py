"""Where a sheet still has clear paper."""

import itertools

import cv2
import numpy as np


class Room:
    def __init__(self, canvas):
        grey = cv2.resize(canvas.pixels, canvas.size, interpolation=cv2.INTER_AREA)
        grey = grey if grey.ndim == 2 else grey.min(axis=2)
        self.inked = grey < 225
        self.lines = cv2.morphologyEx(grey, cv2.MORPH_BLACKHAT, np.ones((9, 9), np.uint8)) > 40
        self._taken = np.zeros(grey.shape, np.uint8)  # 1 under a leader, 2 under a word

    def is_clear(self, at, half, *, over_ink=False):
        x0, y0, x1, y1 = np.rint([*np.subtract(at, half), *np.add(at, half)]).astype(int)
        if min(x0, y0) < 2 or x1 > self.inked.shape[1] - 2 or y1 > len(self.inked) - 2:
            return False
        return not self._taken[y0:y1, x0:x1].any() and (over_ink or not self.inked[y0:y1, x0:x1].any())

    def passes_a_word(self, path):
        points = np.concatenate([np.linspace(a, b, 200 // len(path)) for a, b in itertools.pairwise(path)])
        columns, rows = np.clip(points, 0, np.subtract(self.inked.shape[::-1], 1)).astype(int).T
        return bool((self._taken[rows, columns] == 2).any())

    def take(self, at, half, paths=()):
        cv2.polylines(self._taken, [np.rint(each).astype(np.int32) for each in paths], False, 1, 3)
        cv2.rectangle(
            self._taken, *np.rint([np.subtract(at, half), np.add(at, half)]).astype(int).tolist(), 2, -1
        )
