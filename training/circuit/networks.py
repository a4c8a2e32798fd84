"""The two networks. Neither has an output for any particular symbol."""

import torch
from torch import nn
from torch.nn import functional

from training.layers import doubled, layer

FEATURES = 96


class Locator(nn.Module):
    """From contrast to wires; words and nodes (at half size); symbols' centres and boxes (at a quarter)."""

    def __init__(self):
        super().__init__()
        self.half_size = layer(1, 32, 2, size=4)
        self.quarter = nn.Sequential(layer(32, 64, 2), layer(64, 64))
        self.eighth = nn.Sequential(layer(64, 96, 2), layer(96, 96))
        self.sixteenth = layer(96, 128, 2)
        self.context = nn.ModuleList(layer(128, 128, dilation=step) for step in (1, 2, 3))
        self.to_eighth, self.up_eighth = nn.Conv2d(128, 96, 1), layer(96, 96)
        self.to_quarter, self.up_quarter = nn.Conv2d(96, 64, 1), layer(64, 64)
        self.to_half, self.up_half = nn.Conv2d(64, 32, 1), layer(32, 32)
        self.symbols = nn.Sequential(layer(64, 64, size=1), nn.Conv2d(64, 6, 1))
        self.marks = nn.Conv2d(32, 9, 1)
        nn.init.constant_(self.marks.bias, -3)
        nn.init.constant_(self.symbols[1].bias[:1], -3)

    def forward(self, contrast):
        half = self.half_size(contrast)
        quarter = self.quarter(half)
        eighth = self.eighth(quarter)
        deep = self.sixteenth(eighth)
        for block in self.context:
            deep = deep + block(deep)
        eighth = self.up_eighth(eighth + doubled(self.to_eighth(deep)))
        quarter = self.up_quarter(quarter + doubled(self.to_quarter(eighth)))
        marks = self.marks(self.up_half(half + doubled(self.to_half(quarter))))
        symbols = self.symbols(quarter)
        return functional.pixel_shuffle(marks[:, :4], 2), marks[:, 4:], symbols[:, :1], symbols[:, 1:]


class Describer(nn.Module):
    """From a patch to a unit vector of features, and the log odds that the patch shows a symbol at all."""

    def __init__(self):
        super().__init__()
        self.layers = nn.Sequential(
            layer(1, 32, 2, size=4),
            layer(32, 32),
            layer(32, 64, 2),
            layer(64, 64),
            layer(64, 96, 2),
            layer(96, 96),
            layer(96, 128, 2),
            nn.Flatten(),
            nn.Linear(128 * 9, FEATURES + 1),
        )

    def forward(self, patches):
        features, symbol = torch.split(self.layers(patches).float(), [FEATURES, 1], dim=1)
        return functional.normalize(features), symbol[:, 0]
