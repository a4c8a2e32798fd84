"""Runs the part gatherer, a small network that `training/assembly` makes, on all faces and leaders."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from arsad.geometry import Array
from arsad.networks import ask, network, sigmoid, softmax
from arsad.sources.assembly.faces.planes import KINDS
from arsad.sources.assembly.faces.section import Section
from arsad.sources.assembly.parts.ties import Ties, find_ties
from arsad.sources.assembly.parts.tips import Tip
from arsad.sources.assembly.parts.traits import graph_of

# It can be sure and wrong on drawings unlike its own, and rules must be able to overturn it.
_CAUTION, _SUREST = 0.7, 5  # times its log odds; log odds


@dataclass(frozen=True)
class Gathered:
    """Likelihoods, but for `together`."""

    ties: Ties
    emptiness: Array  # by face
    kinds: Array
    together: Array  # by tie: the log odds that its faces are one part's
    screwed: Array  # that the first face's part is screwed into the second's
    bearing: Array  # that their parts bear on each other
    through: Array  # that the first passes through the second
    meant: list[Array]  # by tip, and by each face at it

    def look_of(self, face: int, kind: str) -> float:
        """How much a face looks like a kind of part. Nothing speaks against a kind that is not built in."""
        return float(self.kinds[face, KINDS.index(kind)]) if kind in KINDS else 1.0

    def body_of(self, face: int) -> list[int]:
        """The faces that hang together with one, and are more likely than not the same part's."""
        body, joining = [face], (self.together > 0) & (self.ties.border >= 0)
        for each in body:
            own = self.ties.of(each)
            body += [other for other in self.ties.b[own][joining[own]].tolist() if other not in body]
        return body


def gather(section: Section, tips: Sequence[Tip]) -> Gathered:
    ties, count = find_ties(section), len(section.faces.areas)
    graph = graph_of(section, ties, tips)
    of_nodes, of_edges = ask(network("assembly", "part-gatherer"), graph._asdict())
    tied = of_edges[: len(ties.a)]
    mutual = (tied + tied[ties.reverse]) / 2
    return Gathered(
        ties=ties,
        emptiness=sigmoid(of_nodes[:count, 0]),
        kinds=softmax(of_nodes[:count, 1:], axis=1),
        together=_tempered(mutual[:, 0]),
        screwed=sigmoid(tied[:, 1]),
        bearing=sigmoid(mutual[:, 2]),
        through=sigmoid(tied[:, 3]),
        meant=[sigmoid(_tempered(of_edges[graph.a == node, 0])) for node in count + np.arange(len(tips))],
    )


def _tempered(odds: Array) -> Array:
    return _SUREST * np.tanh(_CAUTION * odds / _SUREST)
