"""Made-up circuits as arrays to learn from, written in batches."""

from multiprocessing import Pool

import cv2
import numpy as np

from arsad.imaging.contrast import evened, patch
from training.circuit.sheet import POINTS, SIZE, any_sheet
from training.circuit.stock import Stock

BATCH, _BATCHES = 500, 24
POSES = 16
FULL_INK = 200  # contrast 1, stored in a byte


def written_batches(folder):
    """Those that are missing are drawn now."""
    paths = [folder / f"{number}.npz" for number in range(1, _BATCHES + 1)]
    with Pool() as pool:
        pool.starmap(_write_batch, [(folder, int(path.stem)) for path in paths if not path.exists()], 1)
    return paths


def _write_batch(folder, number):
    cv2.setNumThreads(1)
    stock, chance = Stock(), np.random.default_rng(1_000_000 + number)
    rows = [_example(any_sheet(stock, chance), chance) for _ in range(BATCH)]
    arrays = {name: np.concatenate([row[name] for row in rows]) for name in rows[0]}
    np.savez(partial := folder / f"{number}.part.npz", **arrays)
    partial.replace(folder / f"{number}.npz")


def _bell(size, at, spread):
    xs, ys = (np.exp(-((np.arange(size) + 0.5 - at[i]) ** 2) / (2 * spread[i] ** 2)) for i in (0, 1))
    return np.outer(ys, xs)


def _example(sheet, chance):
    contrast = evened(sheet.grey)
    points = np.zeros((len(POINTS), SIZE // 2, SIZE // 2))
    for name, at in sheet.points:
        layer = points[POINTS.index(name)]
        np.maximum(layer, _bell(SIZE // 2, at / 2, (1.6, 1.6)), out=layer)
    cells = SIZE // 4
    centres, boxes = np.zeros((cells, cells)), np.zeros((5, cells, cells), np.float16)
    patches, classes = [], []
    for box, form, pose in sheet.symbols:
        middle, sides = (box[:2] + box[2:]) / 2, box[2:] - box[:2]
        bell = _bell(cells, middle / 4, np.maximum(sides / 4 * 0.14, 0.85))
        rows, columns = np.nonzero(bell > np.maximum(centres, 0.05))
        boxes[0, rows, columns] = (middle[0] - 4 * columns - 2) / 16
        boxes[1, rows, columns] = (middle[1] - 4 * rows - 2) / 16
        boxes[2:, rows, columns] = np.log(np.r_[sides, sheet.unit] / 32)[:, None]
        centres = np.maximum(centres, bell)
        if box.min() > 3 and box.max() < SIZE - 3 and sheet.unit > 19:
            slip = chance.normal(0, 0.04, 4) * np.tile(sides + sides.max() / 3, 2)
            patches.append(patch(contrast, box + slip))
            classes.append(form * POSES + pose)
    for box in _no_symbols(sheet, chance):
        patches.append(patch(contrast, box))
        classes.append(-1)
    return {
        "contrast": (contrast[None] * FULL_INK).astype(np.uint8),
        "wires": sheet.wires[None],
        "marks": np.concatenate([sheet.words[None], points * 255]).astype(np.uint8)[None],
        "centres": (centres[None] * 255).astype(np.uint8),
        "boxes": boxes[None],
        "patches": (np.reshape(patches, (-1, 48, 48)) * FULL_INK).astype(np.uint8),
        "classes": np.array(classes, int),
    }


def _no_symbols(sheet, chance):
    """Boxes round words, joints and stray ink."""
    places = [at for _, at in sheet.points] + list(chance.uniform(0, SIZE, (4, 2)))
    boxes = [
        np.r_[at - half, at + half] for at in places for half in [chance.uniform(0.15, 0.7, 2) * sheet.unit]
    ]
    boxes += sheet.word_boxes
    for index in chance.permutation(len(boxes))[:3]:
        box = boxes[index]
        shared = [
            np.prod(np.maximum(np.minimum(box[2:], b[2:]) - np.maximum(box[:2], b[:2]), 0))
            / np.prod(b[2:] - b[:2])
            for b, *_ in sheet.symbols
        ]
        if max(shared, default=0) < 0.3 and box.min() > 0 and box.max() < SIZE:
            yield box
