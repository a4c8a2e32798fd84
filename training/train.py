"""Trains one network, and writes it into knowledge/: python -m training.train NAME FOLDER

Its state is kept in FOLDER, and the same command goes on from there. See docs/training.md.
"""

import argparse
import math
from pathlib import Path

import numpy as np
import onnx
import torch
from onnx import helper, numpy_helper
from torch import nn

from training.assembly.face_finder import FaceLesson
from training.assembly.leader_follower import BareFollowerLesson, FollowerLesson
from training.assembly.mark_spotter import MarkLesson
from training.assembly.number_spotter import SpotterLesson
from training.assembly.part_gatherer import GathererLesson
from training.assembly.part_namer import NamerLesson
from training.circuit.lessons import DescriberLesson, LocatorLesson
from training.text.letter_reader import LetterLesson

KNOWLEDGE = Path(__file__).parent.parent / "knowledge"
LESSONS = {
    "letter-reader": LetterLesson,
    "number-spotter": SpotterLesson,
    "mark-spotter": MarkLesson,
    "leader-follower": FollowerLesson,
    "bare-follower": BareFollowerLesson,
    "face-finder": FaceLesson,
    "part-gatherer": GathererLesson,
    "part-namer": NamerLesson,
    "locator": LocatorLesson,
    "describer": DescriberLesson,
}
_RATE = 4e-3
_SAVED_EVERY = 100  # steps


@torch.no_grad()
def _muon_step(kernels, momenta, rate):
    """Muon (Jordan et al., 2024), which needs fewer steps than Adam. torch's own takes no convolutions."""
    for kernel, momentum in zip(kernels, momenta, strict=True):
        step = kernel.grad.lerp(momentum.lerp_(kernel.grad, 0.07), 0.93).flatten(1)
        step /= step.norm() + 1e-7
        for _ in range(4):
            square = step @ step.T
            step = 3.4445 * step + (2.0315 * square @ square - 4.775 * square) @ step
        kernel.mul_(1 - 0.05 * rate).sub_(
            step.reshape(kernel.shape), alpha=0.2 * rate * max(step.shape) ** 0.5
        )


@torch.no_grad()
def start_from(lesson, path):
    """Takes over shipped weights. Their normalisations are folded in, so each is set to change nothing."""
    graph = onnx.load(path).graph
    stored = {
        e.name.removesuffix(".half"): numpy_helper.to_array(e).astype(np.float32) for e in graph.initializer
    }
    layers = iter([each.input[1:] for each in graph.node if each.op_type in ("Conv", "Gemm")])
    waiting = []

    def take(module, inputs):
        if isinstance(module, nn.BatchNorm2d):
            module.weight.copy_((inputs[0].var((0, 2, 3)) + module.eps).sqrt())
            module.bias.copy_(inputs[0].mean((0, 2, 3)) + waiting.pop())
        else:
            weights, bias = (torch.from_numpy(stored[name]) for name in next(layers))
            module.weight.copy_(weights)
            waiting.append(bias) if module.bias is None else module.bias.copy_(bias)

    kinds = nn.Conv2d, nn.Linear, nn.BatchNorm2d
    hooks = [
        each.register_forward_pre_hook(take) for each in lesson.model.modules() if isinstance(each, kinds)
    ]
    lesson.model(torch.cat([lesson.examples(step)[0] for step in range(6)]))
    for hook in hooks:
        hook.remove()
    getattr(lesson, "settle", list)()


def train(lesson, steps, state, rate_at_most=_RATE):
    lesson = lesson.to(memory_format=torch.channels_last)
    kernels = [each for each in lesson.model.parameters() if each.dim() > 1 and min(each.shape[:2]) >= 16]
    kernels = [each for each in kernels if each.dim() == 2 or math.prod(each.shape[2:]) > 1]
    others = [each for each in lesson.parameters() if all(each is not kernel for kernel in kernels)]
    optimiser, momenta = torch.optim.AdamW(others, weight_decay=0.01), list(map(torch.zeros_like, kernels))
    done, recent = 0, []
    if state.exists():
        done, weights, moments, momenta = torch.load(state)
        lesson.load_state_dict(weights)
        optimiser.load_state_dict(moments)
    for step in range(done, steps):
        torch.manual_seed(step)
        optimiser.param_groups[0]["lr"] = rate = rate_at_most * min(
            (step + 1) / 50, 1, 2.5 * (1 - step / steps)
        )
        losses = lesson(*lesson.examples(step))
        lesson.zero_grad()
        losses.sum().backward()
        nn.utils.clip_grad_norm_(lesson.parameters(), 5)
        optimiser.step()
        _muon_step(kernels, momenta, rate)
        recent.append(losses.detach().numpy())
        if (step + 1) % _SAVED_EVERY == 0 or step + 1 == steps:
            partial = state.with_suffix(".part")
            torch.save((step + 1, lesson.state_dict(), optimiser.state_dict(), momenta), partial)
            partial.replace(state)
            print(f"step {step + 1} of {steps}, losses {np.mean(recent, axis=0).round(3)}", flush=True)
            recent = []


def export(lesson, path):
    """Weights are stored at half precision, which halves the file and changes nothing that matters."""
    model = lesson.model.eval().to(memory_format=torch.contiguous_format)
    names, samples, free = zip(*lesson.inputs, strict=True)
    torch.onnx.export(
        model, samples, path, input_names=list(names), output_names=list(lesson.outputs),
        dynamic_axes=dict(zip(names, free, strict=True)), opset_version=17, dynamo=False,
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


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("name", choices=LESSONS)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--steps", type=int, help="another number than the network's own")
    parser.add_argument("--output", type=Path, help="another file than the one in knowledge/")
    parser.add_argument(
        "--start", type=Path, help="for a circuit network: weights to go on from, at a lower rate"
    )
    options = parser.parse_args()
    options.folder.mkdir(parents=True, exist_ok=True)
    torch.manual_seed(0)
    torch.set_flush_denormal(True)
    lesson = LESSONS[options.name](options.folder)
    if options.start:
        start_from(lesson, options.start)
    state = options.folder / f"{options.name}.pt"
    train(lesson, options.steps or lesson.steps, state, _RATE / 3 if options.start else _RATE)
    output = options.output or KNOWLEDGE / lesson.home / "models" / f"{options.name}.onnx"
    output.parent.mkdir(exist_ok=True)
    export(lesson, output)


if __name__ == "__main__":
    main()
