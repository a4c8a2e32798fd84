"""The part namer, and how it is taught from regions that are as faulty as those it will be given."""

import cv2
import numpy as np
import torch
from torch import nn
from torch.nn import functional

from arsad.geometry import grown, window
from arsad.imaging.fills import without_fills
from arsad.sources.assembly.faces.planes import KINDS
from arsad.sources.assembly.parts.glimpses import MARGIN, SIDE, glimpses, stretch_of
from arsad.sources.sheet.ink import flatten
from training.assembly.dice import Dice
from training.assembly.face_finder import FIRST_SEED
from training.assembly.sheet import draw_sheet
from training.layers import layer

_BATCH, _FIRST_SHEETS, _STEPS_TO_A_SHEET = 48, 40, 3
_ROOM = 12  # pixels, in which a leader can end


class PartNamer(nn.Module):
    def __init__(self):
        super().__init__()
        self.eye = nn.Sequential(
            layer(3, 24, 2, size=4), layer(24, 48, 2), layer(48, 48), layer(48, 80, 2), layer(80, 80, 2)
        )
        self.head = nn.Sequential(
            nn.Dropout(0.2),
            nn.Linear(3 * 80 * 9, 128),
            nn.ReLU(),
            nn.Dropout(0.1),
            nn.Linear(128, len(KINDS)),
        )

    def forward(self, pictures):
        seen = self.eye(pictures.reshape(-1, 3, SIDE, SIDE).contiguous(memory_format=torch.channels_last))
        return self.head(seen.reshape(-1, 3 * 80 * 9))


def _examples(seed):
    dice, sheet = Dice(seed, 1), draw_sheet(seed, whole=False)
    painted, pixels = sheet.painted, sheet.pixels
    x, y, width, height = cv2.boundingRect((painted.owners > 0).view(np.uint8))
    views = window(grown((x, y, x + width, y + height), MARGIN), painted.owners.shape)
    darkness = flatten(pixels[views] if pixels.ndim == 2 else without_fills(pixels[views].copy()))
    shapes = painted.owners[views].astype(np.intp)
    cut = np.array([255 * bool(hatch) for hatch in painted.hatches], np.uint8)[shapes]
    areas = np.bincount(shapes.ravel(), minlength=len(painted.shapes))
    view_side = max(width, height)
    for part in (each for each in sheet.parts if each.kind in KINDS):
        own = np.array([bool(shape) and shape.part is part for shape in painted.shapes]) & (areas > _ROOM)
        for _ in range(own.any() * (1 if part.kind == "other" else 2)):
            chances = np.sqrt(areas) * own
            pointed = dice.numpy.choice(len(own), p=chances / chances.sum())
            kept = own & (dice.numpy.random(len(own)) < dice.one(1, 1, 1, 0.8, 0.3))
            kept[pointed] = True
            rows, columns = np.nonzero(shapes[::2, ::2] == pointed)
            if not len(rows):
                continue
            row, column = 2 * rows[at := dice.count(0, len(rows) - 1)], 2 * columns[at]
            beside = shapes[max(row - 12, 0) : row + 12, max(column - 12, 0) : column + 12].ravel()
            stray = dice.numpy.choice(beside)
            kept[stray] |= dice.odds(0.4) and areas[stray] < 2 * areas[pointed]
            region, tip = kept.view(np.uint8).take(shapes), np.zeros_like(cut)
            tip[row, column] = 1
            planes = cv2.merge([darkness, cut * (region == 0) if dice.odds(0.05) else cut, region * 255])
            yield (
                glimpses(planes, stretch_of(region, tip), view_side * dice.ratio(0.7, 2)),
                KINDS.index(part.kind),
            )


class NamerLesson(nn.Module):
    steps, home, input, outputs = 2700, "assembly", "glimpses", ("kinds",)
    sample = torch.zeros(2, 3, 3, SIDE, SIDE)

    def __init__(self, folder):
        super().__init__()
        self.model, self._sheets, self._pictures, self._kinds = PartNamer(), 0, [], []

    def examples(self, step):
        while self._sheets < _FIRST_SHEETS + step // _STEPS_TO_A_SHEET:
            for pictures, kind in _examples(2 * FIRST_SEED + self._sheets):
                self._pictures.append(pictures)
                self._kinds.append(kind)
            self._sheets += 1
        kinds = torch.tensor(self._kinds)
        rows = torch.multinomial(torch.bincount(kinds)[kinds] ** -0.35, _BATCH)  # rare kinds count for more
        pictures = torch.from_numpy(np.stack([self._pictures[row] for row in rows])) / 255
        pictures = torch.stack(
            [each.rot90(n, (-2, -1)).flip([-1] * (n // 4 % 2)) for n, each in enumerate(pictures)]
        )
        pictures[:, :, 0] *= torch.empty(_BATCH, 1, 1, 1).uniform_(0.5, 1.4)
        return pictures, kinds[rows]

    def forward(self, pictures, kinds):
        return functional.cross_entropy(self.model(pictures), kinds, label_smoothing=0.08)[None]
