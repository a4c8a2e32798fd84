"""The part gatherer, a network over faces and their ties, and how it is taught."""

import numpy as np
import torch
from torch import nn
from torch.nn import functional

from arsad.sources.assembly.faces.planes import KINDS, MATERIALS
from arsad.sources.assembly.parts.ties import CLOSE, WAYS
from arsad.sources.assembly.parts.traits import EDGE_TRAITS, NODE_TRAITS, PARTING
from training.assembly.dice import Dice
from training.assembly.stock import stock

_NODE, _EDGE, _ROUNDS = 96, 40, 5
_EDGES_TO_A_STEP = 6000
_CLOSE = list(map(WAYS.index, CLOSE))


def _perceptron(inputs, hidden, outputs):
    return nn.Sequential(nn.Linear(inputs, hidden), nn.ReLU(inplace=True), nn.Linear(hidden, outputs))


class _Round(nn.Module):
    """Each tie hears from its two faces, and each face from its ties."""

    def __init__(self):
        super().__init__()
        self.norm, self.ends = nn.LayerNorm(_NODE), nn.Linear(_NODE, 2 * _EDGE)
        self.edge, self.said = nn.Linear(_EDGE, _EDGE), nn.Linear(_EDGE, _EDGE)
        self.heed, self.node = nn.Linear(_EDGE, 4), _perceptron(_NODE + _EDGE + 4, 2 * _NODE, _NODE)

    def forward(self, nodes, edges, a, b):
        normed = self.norm(nodes)
        own, other = self.ends(normed).chunk(2, 1)
        heard = functional.relu(self.edge(edges) + own.index_select(0, a) + other.index_select(0, b))
        weights = (4 * torch.tanh(self.heed(heard) / 4) - 1).exp()
        messages = torch.cat([(heard.unflatten(1, (4, -1)) * weights[..., None]).flatten(1), weights], 1)
        sums = messages.new_zeros(nodes.shape[0], _EDGE + 4).scatter_add(
            0, a[:, None].expand_as(messages), messages
        )
        totals = sums[:, _EDGE:] + 0.1
        means = (sums[:, :_EDGE].unflatten(1, (4, -1)) / totals[..., None]).flatten(1)
        return nodes + self.node(torch.cat([normed, means, totals.log()], 1)), edges + self.said(heard)


class PartGatherer(nn.Module):
    def __init__(self):
        super().__init__()
        self.node, self.edge = _perceptron(NODE_TRAITS, 2 * _NODE, _NODE), _perceptron(EDGE_TRAITS, 64, _EDGE)
        self.rounds = nn.ModuleList(_Round() for _ in range(_ROUNDS))
        self.norm, self.ends = nn.LayerNorm(_NODE), nn.Linear(_NODE, 2 * _EDGE + 24)
        self.of_nodes, self.of_edges = nn.Linear(_NODE, 1 + len(KINDS)), _perceptron(_EDGE + 24, _EDGE, 4)

    def forward(self, nodes, edges, a, b):
        nodes, edges = self.node(nodes), self.edge(edges)
        for each in self.rounds:
            nodes, edges = each(nodes, edges, a, b)
        own, other, mark = self.ends(nodes := self.norm(nodes)).split([_EDGE, _EDGE, 24], 1)
        ends = own.index_select(0, a) + other.index_select(0, b)
        unlike = (mark.index_select(0, a) - mark.index_select(0, b)).abs()
        return self.of_nodes(nodes), self.of_edges(torch.cat([edges + ends, unlike], 1))


def _example(sheet):
    """The graph, and for nodes and edges what is wanted and how much it counts."""
    parts, a, b, count = sheet["parts"], sheet["a"], sheet["b"], len(sheet["areas"])
    leaders = np.ones(len(parts) - count)
    areas, pure = np.r_[sheet["areas"], leaders * 1e3], np.r_[sheet["purity"], leaders] ** 2
    shares = areas / np.bincount(parts + 1, areas)[parts + 1]
    matters = pure * np.clip(
        np.maximum((areas / 1500) ** 0.4, 1.5 * np.sqrt(shares) * (parts >= 0)), 0.05, 1.5
    )
    pairs = np.zeros((3, len(sheet["kinds"]), len(sheet["kinds"])), bool)
    pairs[0, *sheet["threads"].T] = pairs[1, *sheet["touching"].T] = pairs[1, *sheet["touching"].T[::-1]] = (
        True
    )
    pairs[2, *sheet["through"].T] = True
    solid, pointing = (parts[a] >= 0) & (parts[b] >= 0), (a >= count) | (b >= count)
    same = solid & (parts[a] == parts[b])
    both = np.sqrt(matters[a] * matters[b])
    neighbours = both * (solid & ~same & ~pointing & sheet["edges"][:, _CLOSE].any(axis=1))
    together = np.where(pointing, 6 * (a >= count), both * np.where((parts[a] < 0) & (parts[b] < 0), 0.15, 1))
    return (
        sheet["nodes"],
        sheet["edges"].astype(np.float16),
        a,
        b,
        np.column_stack([sheet["kinds"][parts], matters]).astype(np.float32),
        np.column_stack(
            [same, *pairs[:, parts[a], parts[b]], together, 1.5 * neighbours, 0.7 * neighbours, neighbours]
        ).astype(np.float16),
    )


def _misled(dice, nodes, edges):
    """The face finder is less often right on other people's drawings than on ours."""
    nodes, edges, doubt = nodes.copy(), edges.astype(np.float32), dice.one(0, 0.4, 0.7, 1)
    kinds, faces = slice(len(MATERIALS), len(MATERIALS) + len(KINDS)), np.flatnonzero(nodes[:, -4] == 0)
    wrong = faces[dice.numpy.random(len(faces)) < 0.3 * doubt]
    nodes[wrong, kinds] = nodes[dice.numpy.choice(faces, len(wrong)), kinds]
    nodes[:, kinds] *= dice.odds(1 - 0.3 * doubt)

    def shaken(shares):
        odds = shares * np.exp(dice.numpy.normal(0, 1.8 * doubt, len(shares)))
        return odds / (odds + 1 - shares + 1e-6)

    blank = nodes[:, :2].sum(axis=1)
    nodes[:, 0] = blank * shaken(nodes[:, 0] / (blank + 1e-6))
    nodes[:, 1], edges[:, PARTING] = blank - nodes[:, 0], shaken(edges[:, PARTING])
    return nodes, edges


class GathererLesson(nn.Module):
    steps, home, outputs = 10000, "assembly", ("of_nodes", "of_edges")
    inputs = (
        ("nodes", torch.zeros(3, NODE_TRAITS), {0: "nodes"}),
        ("edges", torch.zeros(2, EDGE_TRAITS), {0: "edges"}),
        ("a", torch.tensor([0, 1]), {0: "edges"}),
        ("b", torch.tensor([1, 0]), {0: "edges"}),
    )

    def __init__(self, folder):
        super().__init__()
        self.model, self._sheets = PartGatherer(), [_example(dict(each)) for each in stock(folder)]

    def examples(self, step):
        dice, chosen, first, edges = Dice(step), [], 0, 0
        while edges < _EDGES_TO_A_STEP:
            *graph, a, b, of_nodes, of_edges = self._sheets[dice.count(0, len(self._sheets) - 1)]
            chosen.append(
                (*_misled(dice, *graph), a + first, b + first, of_nodes, of_edges.astype(np.float32))
            )
            first, edges = first + len(of_nodes), edges + len(a)
        return [torch.from_numpy(np.concatenate(each)) for each in zip(*chosen, strict=True)]

    def forward(self, nodes, edges, a, b, of_nodes, of_edges):
        (kind, matters), (seen, tied) = of_nodes.T, self.model(nodes, edges, a, b)
        empty = functional.binary_cross_entropy_with_logits(seen[:, 0], (kind < 0).float(), reduction="none")
        named = functional.cross_entropy(
            seen[:, 1:], kind.long(), ignore_index=-1, reduction="none", label_smoothing=0.04
        )
        paired = functional.binary_cross_entropy_with_logits(
            tied, of_edges[:, :4], of_edges[:, 4:], reduction="none"
        )
        return (
            torch.stack([(empty * matters).sum(), 0.5 * (named * matters).sum(), *(0.2 * paired.sum(0))])
            / matters.sum()
        )
