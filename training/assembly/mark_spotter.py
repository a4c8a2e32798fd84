"""The mark spotter, and how it is taught: from pages of marks, laid over sheets that have none."""

import pickle
from dataclasses import replace
from functools import cache

import cv2
import numpy as np
import torch
from torch import nn
from torch.nn import functional

from arsad.geometry import bounds, grown, longer_side, window
from arsad.sources.assembly.marks.planes import CELL, KIND, OFFSET, SIZE, SIZES
from training.assembly import annotate, list_pages, printed
from training.assembly.canvas import Canvas
from training.assembly.decoys import add_decoys
from training.assembly.dice import Dice
from training.assembly.marks import add_marks
from training.assembly.number_spotter import NumberSpotter
from training.assembly.sheet import FIRST_SEED, draw_sheet, grey_of
from training.assembly.style import any_style

_SIDE, _CROPS = 160, 8
_GROUNDS, _LISTS, _DECOYS, _PAGES = 260, 12, 260, 1400
_SIFTED, _HARDEST = 10, 2  # crops without marks that are looked at in each step, and that are learnt from
_NEAR, _COUNTS = SIZE.stop, SIZE.stop + 1  # further planes of the truth
_SEED = 7 * FIRST_SEED


def _blank(dice, side):
    style = any_style(dice)
    style = replace(style, text=dice(15, 20), thin=dice.ratio(0.6, 2), thick=dice.ratio(1.6, 4.4))
    canvas = Canvas((side, side), 2, colour=False)
    canvas.sprite = dice.one(canvas.sprite, *[printed.any_lettering(dice)] * 4)
    return style, canvas


def _ground(seed):
    """The darkness of a sheet, of a list or of decoys."""
    if seed - _SEED < _GROUNDS:
        return 255 - grey_of(draw_sheet(seed, whole=False, varied=bool(seed % 3), planes=False).pixels, seed)
    if seed - _SEED < _GROUNDS + _LISTS:
        return 255 - cv2.resize(list_pages.draw_page(seed)[0], (1200, 1100), interpolation=cv2.INTER_AREA)
    style, canvas = _blank(dice := Dice(seed, 1), 720)
    add_decoys(dice, style, canvas, 120)
    return 255 - cv2.resize(canvas.pixels, (900, 900), interpolation=cv2.INTER_AREA)


def _page(seed):
    """Its darkness at twice the size, and its marks."""
    (style, canvas), owners = _blank(dice := Dice(seed), 560), np.full((560, 560), -1)
    owners[40:520:36, 40:520:36] = 0
    view = np.array([280, 280, 280, 280]) + np.array([-1, -1, 1, 1]) * dice(60, 170)
    marks = add_marks(dice, style, canvas, view, owners, {0: "1"})
    return 255 - canvas.pixels[..., 0], [(each["kind"], 2 * each["box"]) for each in marks]


@cache
def _stock(folder):
    path = folder / "marks.pickle"
    if not path.exists():
        grounds = list(map(_ground, range(_SEED, _SEED + _GROUNDS + _LISTS + _DECOYS)))
        path.write_bytes(pickle.dumps((grounds, list(map(_page, range(_SEED, _SEED + _PAGES))))))
    return pickle.loads(path.read_bytes())


def _cut(image, matrix):
    """`matrix` leads from the image to the crop. It is cut at twice the size, so that thin lines fade."""
    blur = 0.2 / np.hypot(*matrix[0, :2])
    corners = cv2.invertAffineTransform(matrix) @ [[0, _SIDE, 0, _SIDE], [0, 0, _SIDE, _SIDE], [1, 1, 1, 1]]
    rows, columns = window(grown(bounds(corners.T), 4), image.shape)
    if not (part := image[rows, columns]).size:
        return np.zeros((2 * _SIDE,) * 2, np.uint8)
    moved = np.column_stack([matrix[:, :2], matrix @ (columns.start, rows.start, 1)])
    return cv2.warpAffine(
        cv2.GaussianBlur(part, (0, 0), blur) if blur > 0.6 else part, 2 * moved, (2 * _SIDE,) * 2
    )


def _matrix(dice, zoom, middle):
    turn = dice.one(0, 0, 0, 0, 0, 1, 2, 3) * np.pi / 2 + dice.numpy.normal(0, 0.015)
    shape = np.array([[np.cos(turn), -np.sin(turn)], [np.sin(turn), np.cos(turn)]]) * zoom
    shape *= dice.ratio(0.88, 1.14), 1
    return np.column_stack([shape, _SIDE / 2 - shape @ middle])


def _crop(dice, grounds, pages, *, marked):
    ground, (page, marks) = grounds[dice.count(0, len(grounds) - 1)], pages[dice.count(0, len(pages) - 1)]
    middle = np.multiply(ground.shape[::-1], dice.numpy.uniform(0.15, 0.85, 2))
    under = _cut(ground, _matrix(dice, dice.ratio(0.22, 1), middle))
    wanted = np.zeros((_COUNTS + 1, _SIDE // CELL, _SIDE // CELL), np.float32)
    wanted[_COUNTS] = 1
    if marks and marked:
        kind, box = dice.one(*marks, *[each for each in marks if each[0] == "projection"])
        zoom = dice.ratio(*SIZES[kind]) / longer_side(box)
        matrix = _matrix(
            dice, zoom, (box[:2] + box[2:]) / 2 + dice.numpy.uniform(-0.35, 0.35, 2) * _SIDE / zoom
        )
        for kind, box in marks:
            placed = np.array(bounds([matrix @ (x, y, 1) for x in box[::2] for y in box[1::2]]))
            place = window(grown(2 * placed, longer_side(placed) * dice(0.2, 1.8)), under.shape)
            if under[place].size and (dice.odds(0.5) or under[place].mean() > dice(8, 40)):
                under[place] = 0
            _want(wanted, kind, placed)
        under = np.maximum(under, _cut(page, matrix))
    if dice.odds(0.25):  # by hand
        wobble = cv2.resize(
            dice.numpy.normal(0, dice(0.5, 1.6), (20, 20, 2)), under.shape, interpolation=cv2.INTER_CUBIC
        )
        under = cv2.remap(
            under,
            (np.indices(under.shape)[::-1].transpose(1, 2, 0) + wobble).astype(np.float32),
            None,
            cv2.INTER_LINEAR,
        )
    if dice.odds(0.25):
        under = cv2.dilate(under, np.ones((2, 2), np.uint8))
    darkness = 255 - annotate.worn(
        dice, 255 - cv2.resize(under, (_SIDE,) * 2, interpolation=cv2.INTER_AREA), hard=False
    )
    return (darkness / 255 * dice.one(1, 1, dice(0.5, 1.6))).clip(0, 1)[None].astype(np.float32), wanted


def _want(wanted, kind, box):
    (x, y), (width, height) = (box[:2] + box[2:]) / 2 / CELL, (box[2:] - box[:2]) / CELL
    (least, most), size, (ys, xs) = SIZES[kind], longer_side(box), np.indices(wanted.shape[1:]) + 0.5
    margin = 0.3 * size * (kind in ("cutting-plane", "weld"))  # these are known by what is round them
    if box.min() < margin or box.max() > _SIDE - margin or not 0.8 * least < size < 1.2 * most:
        wanted[_COUNTS, (np.abs(xs - x) < width / 2 + 1.5) & (np.abs(ys - y) < height / 2 + 1.5)] = 0
        return
    heap = np.exp(-((xs - x) ** 2 + (ys - y) ** 2) / max(0.65, 0.11 * size / CELL) ** 2 / 2)
    heap /= heap.max()
    own, plane = heap > 0.2, list(SIZES).index(kind)
    wanted[plane] = np.maximum(wanted[plane], heap)
    wanted[OFFSET, own], wanted[SIZE, own] = (x - xs[own], y - ys[own]), np.log([[width], [height]])
    wanted[_NEAR, own] = heap[own] / heap[own].sum()


class MarkLesson(nn.Module):
    steps, home, outputs = 27000, "assembly", ("planes",)
    inputs = (("darkness", torch.zeros(1, 1, 64, 64), {2: "height", 3: "width"}),)

    def __init__(self, folder):
        super().__init__()
        self.model, self._folder = NumberSpotter(SIZE.stop, KIND), folder

    def examples(self, step):
        dice = Dice(_SEED, step)
        crops = [_crop(dice, *_stock(self._folder), marked=True) for _ in range(_CROPS - _HARDEST)]
        bare = [_crop(dice, *_stock(self._folder), marked=False) for _ in range(_SIFTED)]
        with torch.no_grad():
            seen = self.model.eval()(torch.from_numpy(np.stack([darkness for darkness, _ in bare])))
        self.model.train()
        crops += [bare[each] for each in seen[:, KIND].amax(dim=(1, 2, 3)).topk(_HARDEST).indices]
        return [torch.from_numpy(np.stack(each)) for each in zip(*crops, strict=True)]

    def forward(self, darkness, wanted):
        found, near, heaps = self.model(darkness), wanted[:, _NEAR], wanted[:, KIND]
        seen = functional.binary_cross_entropy_with_logits(found[:, KIND], heaps, reduction="none")
        misses = (found - wanted[:, : SIZE.stop]).abs()
        losses = [
            0.6
            * seen
            * (1 + 2 * (heaps.amax(dim=1, keepdim=True) < 0.02))
            * torch.maximum(wanted[:, _COUNTS, None], heaps),
            0.5 * misses[:, OFFSET].sum(1) * near,
            1.5 * misses[:, SIZE].sum(1) * near,
        ]
        return torch.stack([each.sum() for each in losses]) / (2 * _CROPS)
