"""The part namer, and how it is taught from regions that are as faulty as those it will be given."""

import numpy as np
import torch
from torch import nn
from torch.nn import functional

from arsad.sources.assembly.faces.planes import KINDS
from arsad.sources.assembly.parts.glimpses import SIDE
from training.assembly.stock import stock
from training.layers import layer

_BATCH = 48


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


class NamerLesson(nn.Module):
    steps, home, outputs = 6000, "assembly", ("kinds",)
    inputs = (("glimpses", torch.zeros(2, 3, 3, SIDE, SIDE), {0: "count"}),)

    def __init__(self, folder):
        super().__init__()
        self.model, sheets = PartNamer(), stock(folder)
        self._pictures = np.concatenate([each["glimpses"] for each in sheets])
        self._kinds = torch.from_numpy(np.concatenate([each["glimpsed"] for each in sheets]))
        self._chances = torch.bincount(self._kinds)[self._kinds] ** -0.35  # rare kinds count for more

    def examples(self, step):
        rows = torch.multinomial(self._chances, _BATCH, replacement=True)
        pictures = torch.from_numpy(self._pictures[rows.numpy()]) / 255
        pictures = torch.stack(
            [each.rot90(n, (-2, -1)).flip([-1] * (n // 4 % 2)) for n, each in enumerate(pictures)]
        )
        pictures[:, :, 0] *= torch.empty(_BATCH, 1, 1, 1).uniform_(0.5, 1.4)
        return pictures, self._kinds[rows]

    def forward(self, pictures, kinds):
        return functional.cross_entropy(self.model(pictures), kinds, label_smoothing=0.08)[None]
