"""Trains one model on written examples: python -m training.train locator|describer FOLDER MINUTES

It goes on from FOLDER/NAME.pt if that exists, and writes knowledge/circuit/models/NAME.onnx.
"""

import math
import sys
import time
from pathlib import Path

import numpy as np
import onnx
import torch
from onnx import helper, numpy_helper
from torch import nn
from torch.nn import functional

from training.examples import FULL_INK, POSES
from training.networks import FEATURES, Describer, Locator
from training.stock import Stock

MODELS = Path(__file__).parent.parent / "knowledge" / "circuit" / "models"
SHARPNESS = 20  # from likeness to log odds; the classifier uses the same
_RATE = 3e-3


def _load(folder, names):
    files = [np.load(path) for path in sorted(folder.glob("*.npz"))]
    return [torch.from_numpy(np.concatenate([file[name] for file in files])) for name in names]


def _pixels(stored):
    gain = torch.empty(len(stored), 1, 1, 1).uniform_(0.65, 1.2)
    shade = (stored[:, None].float() / FULL_INK) ** torch.empty_like(gain).uniform_(0.8, 1.3)
    return (shade * gain).contiguous(memory_format=torch.channels_last)


def _peaks_loss(logits, wanted):
    """Cross entropy that attends to what is still wrong, since peaks are rare."""
    errors = functional.binary_cross_entropy_with_logits(logits, wanted, reduction="none")
    return (errors * (logits.sigmoid() - wanted).square()).sum() / (wanted.sum() + 50)


class LocatorLesson(nn.Module):
    batch = 6
    outputs = ("wires", "marks", "centres", "boxes")
    sample = torch.zeros(1, 1, 64, 64)

    def __init__(self, folder):
        super().__init__()
        self.model = Locator()
        self.arrays = _load(folder, ("contrast", *self.outputs))

    def examples(self):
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
    batch = 128
    outputs = ("features", "symbol")
    sample = torch.zeros(2, 1, 48, 48)

    def __init__(self, folder):
        super().__init__()
        self.model, names = Describer(), Stock().names
        self.patches, classes = _load(folder, ("patches", "classes"))
        used, self.classes = torch.unique(classes, return_inverse=True)  # the first is "no symbol"
        symbols = torch.from_numpy(np.unique(names, return_inverse=True)[1])
        self.symbols = symbols[used.clamp(min=0) // POSES]
        self.centres = nn.Parameter(torch.randn(len(used), FEATURES) * 0.1)

    def examples(self):
        rows = torch.randint(len(self.patches), (self.batch,))
        warp = torch.eye(2, 3) + torch.randn(self.batch, 2, 3) * 0.035
        grid = functional.affine_grid(warp, (self.batch, 1, 48, 48), align_corners=False)
        patches = _pixels(self.patches[rows])
        warped = functional.grid_sample(patches, grid, padding_mode="border", align_corners=False)
        return torch.where(torch.rand(self.batch, 1, 1, 1) < 0.6, warped, patches), self.classes[rows]

    def forward(self, patches, classes):
        features, symbol = self.model(patches)
        real = (classes > 0).float()
        with torch.autocast("cpu", enabled=False):
            odds = (SHARPNESS * features @ functional.normalize(self.centres).T).log_softmax(1)
        same_symbol = self.symbols[None] == self.symbols[classes][:, None]
        return torch.stack(
            [
                -odds.gather(1, classes[:, None]).mean(),
                -(odds.masked_fill(~same_symbol, -1e4).logsumexp(1) * real).mean(),
                functional.binary_cross_entropy_with_logits(symbol, real),
            ]
        )


@torch.no_grad()
def _muon_step(kernels, momenta, rate):
    """Muon (Jordan et al., 2024), which needs fewer steps than Adam. torch's own takes no convolutions."""
    for kernel, momentum in zip(kernels, momenta, strict=True):
        step = kernel.grad.lerp(momentum.lerp_(kernel.grad, 0.07), 0.93).flatten(1).bfloat16()
        step /= step.norm() + 1e-7
        for _ in range(4):
            square = step @ step.T
            step = 3.4445 * step + (2.0315 * square @ square - 4.775 * square) @ step
        kernel.mul_(1 - 0.05 * rate).sub_(
            step.reshape(kernel.shape), alpha=0.2 * rate * max(step.shape) ** 0.5
        )


def train(lesson, minutes):
    lesson = lesson.to(memory_format=torch.channels_last)
    kernels = [each for each in lesson.model.parameters() if each.dim() > 1 and min(each.shape[:2]) > 16]
    others = [each for each in lesson.parameters() if all(each is not kernel for kernel in kernels)]
    optimiser, momenta = torch.optim.AdamW(others, weight_decay=0.01), list(map(torch.zeros_like, kernels))
    start, steps, recent = None, 0, 0
    while (done := (time.time() - start) / (60 * minutes) if start else 0) < 1:
        optimiser.param_groups[0]["lr"] = rate = _RATE * min((steps + 1) / 50, 1, 1.3 * (1 - done))
        examples = lesson.examples()
        with torch.autocast("cpu", torch.bfloat16):
            losses = lesson(*examples)
        lesson.zero_grad()
        losses.sum().backward()
        nn.utils.clip_grad_norm_(lesson.parameters(), 5)
        optimiser.step()
        _muon_step(kernels, momenta, rate)
        start, steps, recent = start or time.time(), steps + 1, 0.99 * recent + 0.01 * losses.detach()
        if steps % 200 == 0:
            print(
                f"{done:.1%} of the time, {steps * lesson.batch} examples, losses {recent.numpy().round(3)}",
                flush=True,
            )


def export(lesson, path):
    """Weights are stored at half precision, which halves the file and changes nothing that matters."""
    free = {0: "count"} if len(lesson.sample) > 1 else {2: "height", 3: "width"}
    model = lesson.model.eval().to(memory_format=torch.contiguous_format)
    torch.onnx.export(
        model, (lesson.sample,), path, input_names=["contrast"], output_names=list(lesson.outputs),
        dynamic_axes={"contrast": free}, opset_version=17, dynamo=False,
    )  # fmt: skip
    saved = onnx.load(path)
    for weights in saved.graph.initializer:
        if weights.data_type == onnx.TensorProto.FLOAT and math.prod(weights.dims) > 500:
            name = weights.name
            weights.CopyFrom(
                numpy_helper.from_array(numpy_helper.to_array(weights).astype(np.float16), f"{name}.half")
            )
            saved.graph.node.insert(
                0, helper.make_node("Cast", [weights.name], [name], to=onnx.TensorProto.FLOAT)
            )
    onnx.save(saved, path)


def main(name, folder, minutes):
    lesson = {"locator": LocatorLesson, "describer": DescriberLesson}[name](Path(folder))
    state = Path(folder) / f"{name}.pt"
    if state.exists():
        lesson.model.load_state_dict(torch.load(state))
    train(lesson, float(minutes))
    torch.save(lesson.model.state_dict(), state)
    MODELS.mkdir(exist_ok=True)
    export(lesson, MODELS / f"{name}.onnx")


if __name__ == "__main__":
    main(*sys.argv[1:])
