"""How the locator and the describer are taught."""

import numpy as np
import torch
from torch import nn
from torch.nn import functional

from training.circuit.examples import FULL_INK, POSES, written_batches
from training.circuit.networks import FEATURES, Describer, Locator
from training.circuit.stock import Stock

SHARPNESS = 20  # from likeness to log odds; the classifier uses the same


def _load(folder, names):
    files = [np.load(path) for path in written_batches(folder)]
    return [torch.from_numpy(np.concatenate([file[name] for file in files])) for name in names]


def _pixels(stored):
    gain = torch.empty(len(stored), 1, 1, 1).uniform_(0.65, 1.2)
    shade = (stored[:, None].float() / FULL_INK) ** torch.empty_like(gain).uniform_(0.8, 1.3)
    return (shade * gain).contiguous(memory_format=torch.channels_last)


def _half_precision():
    """Twice as fast where the processor has it, and far slower elsewhere."""
    return torch.autocast("cpu", enabled=torch.cpu._is_avx512_bf16_supported())


def _peaks_loss(logits, wanted):
    """Cross entropy that attends to what is still wrong, since peaks are rare."""
    errors = functional.binary_cross_entropy_with_logits(logits, wanted, reduction="none")
    return (errors * (logits.sigmoid() - wanted).square()).sum() / (wanted.sum() + 50)


class LocatorLesson(nn.Module):
    batch, steps, home = 6, 6000, "circuit"
    outputs = ("wires", "marks", "centres", "boxes")
    inputs = (("contrast", torch.zeros(1, 1, 64, 64), {2: "height", 3: "width"}),)

    def __init__(self, folder):
        super().__init__()
        self.model = Locator()
        self.arrays = _load(folder, ("contrast", *self.outputs))

    def examples(self, step):
        rows = torch.randint(len(self.arrays[0]), (self.batch,))
        contrast, *wanted = (array[rows] for array in self.arrays)
        boxes = wanted.pop().float()
        planes = [contrast, *wanted, boxes]
        for axis, likelihood in ((0, 0.3), (1, 0.2)):
            if torch.rand(1) < likelihood:
                planes = [plane.flip(-1 - axis) for plane in planes]
                planes[-1][:, axis] *= -1
        if torch.rand(1) < 0.2:
            planes = [plane.transpose(-1, -2).contiguous() for plane in planes]
            planes[-1] = planes[-1][:, [1, 0, 3, 2, 4]]
        return _pixels(planes[0]), *(plane / 255 for plane in planes[1:-1]), planes[-1]

    def forward(self, contrast, wires, marks, centres, boxes):
        with _half_precision():
            found = [each.float() for each in self.model(contrast)]
        weights = (centres.square() * (centres > 0.1) * torch.exp(-(boxes[:, 2] + boxes[:, 3]) * 0.7))[
            :, None
        ]
        return torch.stack(
            [
                12 * functional.binary_cross_entropy_with_logits(found[0][:, 0], wires),
                4 * functional.binary_cross_entropy_with_logits(found[1][:, 0], marks[:, 0]),
                1.5 * _peaks_loss(found[1][:, 1:], marks[:, 1:]),
                5 * _peaks_loss(found[2][:, 0], centres),
                ((found[3] - boxes).abs() * weights).sum() / (weights.sum() + 1),
            ]
        )


class DescriberLesson(nn.Module):
    batch, steps, home = 128, 8000, "circuit"
    outputs = ("features", "symbol")
    inputs = (("contrast", torch.zeros(2, 1, 48, 48), {0: "count"}),)

    def __init__(self, folder):
        super().__init__()
        self.model, names = Describer(), Stock().names
        self.patches, classes = _load(folder, ("patches", "classes"))
        used, self.classes = torch.unique(classes, return_inverse=True)  # the first is "no symbol"
        symbols = torch.from_numpy(np.unique(names, return_inverse=True)[1])
        self.symbols = symbols[used.clamp(min=0) // POSES]
        self.centres = nn.Parameter(torch.randn(len(used), FEATURES) * 0.1)

    def examples(self, step):
        rows = torch.randint(len(self.patches), (self.batch,))
        warp = torch.eye(2, 3) + torch.randn(self.batch, 2, 3) * 0.035
        grid = functional.affine_grid(warp, (self.batch, 1, 48, 48), align_corners=False)
        patches = _pixels(self.patches[rows])
        warped = functional.grid_sample(patches, grid, padding_mode="border", align_corners=False)
        return torch.where(torch.rand(self.batch, 1, 1, 1) < 0.6, warped, patches), self.classes[rows]

    def settle(self):
        """Puts each class's centre where weights that were taken over already place its examples."""
        self.centres *= 0.01
        for step in range(150):
            patches, classes = self.examples(step)
            self.centres.index_add_(0, classes, self.model(patches)[0])
        self.centres.copy_(functional.normalize(self.centres))

    def forward(self, patches, classes):
        with _half_precision():
            features, symbol = self.model(patches)
        real = (classes > 0).float()
        odds = (SHARPNESS * features @ functional.normalize(self.centres).T).log_softmax(1)
        same_symbol = self.symbols[None] == self.symbols[classes][:, None]
        return torch.stack(
            [
                -odds.gather(1, classes[:, None]).mean(),
                -(odds.masked_fill(~same_symbol, -1e4).logsumexp(1) * real).mean(),
                functional.binary_cross_entropy_with_logits(symbol, real),
            ]
        )
