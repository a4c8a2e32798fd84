"""Puts made-up ink on paper, and spoils it as printers, scanners and phones do."""

import cv2
import numpy as np


def _clouds(chance, size, cells):
    return cv2.resize(chance.random((cells, cells), np.float32), (size, size), interpolation=cv2.INTER_CUBIC)


def on_paper(ink, chance, *, freehand, unit):
    """`ink` runs from 0 to 1; the result is grey, 0 to 255. `unit` is a symbol's size in pixels."""
    size = len(ink)
    photo = chance.random() < (0.6 if freehand else 0.06)
    if freehand and chance.random() < 0.8:
        ink = ink * (1 - chance.uniform(0.1, 0.6) * _clouds(chance, size, chance.integers(6, 50)))
    if chance.random() < 0.1:
        rough = cv2.GaussianBlur(
            ink + chance.normal(0, chance.uniform(0, 0.25), ink.shape) * (ink > 0.03), (0, 0), 0.6
        )
        ink = (rough > chance.uniform(0.2, 0.45) * ink.max()).astype(np.float32)
    if chance.random() < (0.36 if photo else 0.1 if freehand else 0.25):
        ink = np.maximum(ink, _ruling(chance, size, unit, photo) * chance.uniform(0.06, 0.42) * ink.max())
    grey = 1 - np.clip(ink, 0, 1) * (chance.uniform(0.3, 0.95) if photo else chance.uniform(0.6, 1))
    grey = grey * _light(chance, size) if photo else grey * _tint(chance, size)
    grey = grey.astype(np.float32)
    if chance.random() < 0.45 and unit > 28:
        small = round(size * chance.uniform(max(0.4, 19 / unit), 1))
        grey = cv2.resize(grey, (small, small), interpolation=cv2.INTER_AREA)
    if chance.random() < 0.3:
        grey = cv2.GaussianBlur(grey, (0, 0), chance.uniform(0.3, 0.8))
    if chance.random() < 0.15:
        grey = 2 * grey - cv2.GaussianBlur(grey, (0, 0), 1.5)
    if photo or chance.random() < 0.2:
        grey = grey + chance.standard_normal(grey.shape, np.float32) * chance.uniform(0, 0.018)
    grey = np.clip(grey * 255, 0, 255).astype(np.uint8)
    if chance.random() < 0.5:
        packed = cv2.imencode(".jpg", grey, [cv2.IMWRITE_JPEG_QUALITY, int(chance.integers(35, 95))])[1]
        grey = cv2.imdecode(packed, cv2.IMREAD_GRAYSCALE)
    return cv2.resize(grey, (size, size), interpolation=cv2.INTER_CUBIC)


def _ruling(chance, size, unit, photo):
    """Lined, squared or dotted paper, or an editor's grid."""
    turn = chance.normal(0, 0.08) * photo + chance.integers(2) * np.pi / 2
    ys, xs = np.indices((size, size), np.float32)
    pitch, width = max(7, unit * chance.uniform(0.2, 0.9)), chance.uniform(0.7, 1.5)
    first, second = (
        np.clip(1.2 - np.abs((axis + chance.uniform(0, pitch)) % step - step / 2) / width, 0, 1)
        for axis, step in (
            (xs * np.cos(turn) + ys * np.sin(turn), pitch),
            (ys * np.cos(turn) - xs * np.sin(turn), pitch * (chance.uniform(0.7, 1.4) if photo else 1)),
        )
    )
    return [first, np.maximum(first, second), 2 * first * second][
        chance.choice(3, p=[0.35, 0.45, 0.2] if photo else [0, 0.4, 0.6])
    ]


def _light(chance, size):
    light = chance.uniform(0.5, 1) * (1 - chance.uniform(0, 0.35) * _clouds(chance, size, 3))
    for _ in range(chance.integers(0, 3)):
        shadow = np.zeros((size, size), np.float32)
        cv2.fillPoly(shadow, [chance.integers(-size, 2 * size, (4, 2)).astype(np.int32)], (1,))
        soft = int(chance.choice([2, 5, 11, 25]))
        light *= 1 - chance.uniform(0.05, 0.55) * cv2.blur(shadow, (soft, soft))
    if chance.random() < 0.3:
        light *= 1 - chance.uniform(0.02, 0.1) * _clouds(chance, size, chance.integers(12, 70))
    return light


def _tint(chance, size):
    tint = np.ones((size, size), np.float32)
    if chance.random() < 0.15:
        (x0, x1), (y0, y1) = np.sort(chance.integers(0, size, (2, 2)))
        tint[y0:y1, x0:x1] = chance.uniform(0.65, 0.95)
    return tint
