"""Pages that are no drawings."""

import cv2
import numpy as np


def no_drawings(width, height):
    random = np.random.default_rng(1)
    x, y = np.arange(width), np.arange(height)[:, None]
    clouds = sum(
        cv2.resize(random.normal(size=(cells, cells)), (width, height), interpolation=cv2.INTER_CUBIC)
        / cells**0.5
        for cells in (4, 12, 40, 130, 400)
    )
    pages = {
        "noise": random.integers(0, 256, (height, width)),
        "specks": 255 * (random.random((height, width)) > 0.1),
        "blotches": 255 * (cv2.GaussianBlur(random.normal(size=(height, width)), (0, 0), 4) < 0.06),
        "clouds": (130 + 70 * clouds).clip(0, 255),
        "black": np.zeros((height, width)),
        "hatching": 255 * ((x + y) % 9 > 2),
        "cross-hatching": 255 * (((x + y) % 14 > 2) & ((x - y) % 14 > 2)),
        "squared paper": 255 * ((x % 20 > 1) & (y % 20 > 1)),
    }
    return {name: page.astype(np.uint8) for name, page in pages.items()}
