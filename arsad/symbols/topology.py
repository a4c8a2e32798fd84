"""A symbol's topology, counted from its definition, and the PHF heuristic of Cheng, Cao and Yang."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from functools import lru_cache

import cv2
import numpy as np

from arsad.imaging.thin import neighbour_codes, thin
from arsad.symbols.draw import draw
from arsad.symbols.model import Case, Form

_JOINT = 9  # pixels of the drawing within which thinning may split one junction or leave a spur


@dataclass(frozen=True)
class Topology:
    cross_points: int
    branch_points: int
    end_points: int
    disconnected_branches: int  # beyond the first
    closed_loops: int


@lru_cache(maxsize=512)
def topology(form: Form) -> Topology:
    ink = (draw(form, Case(scale=1.6), bare=True).grey < 128).view(np.uint8)
    skeleton = thin(ink, max_width=16)
    places = np.flatnonzero(skeleton)
    neighbours = np.bitwise_count(neighbour_codes(skeleton, places))
    nodes = np.zeros_like(skeleton)
    nodes.ravel()[places[neighbours != 2]] = 1
    count, joints = cv2.connectedComponents(cv2.dilate(nodes, np.ones((_JOINT, _JOINT), np.uint8)))
    degrees = []
    for joint in range(1, count):
        x, y, width, height = cv2.boundingRect((joints == joint).view(np.uint8))
        near = np.s_[y - 1 : y + height + 1, x - 1 : x + width + 1]
        own = (joints[near] == joint).view(np.uint8)
        degrees.append(
            cv2.connectedComponents((cv2.dilate(own, np.ones((3, 3), np.uint8)) - own) & skeleton[near])[0]
            - 1
        )
    holes = cv2.connectedComponentsWithStats(1 - ink, connectivity=4)[2][2:, 4]
    return Topology(
        cross_points=sum(degree > 3 for degree in degrees),
        branch_points=degrees.count(3),
        end_points=degrees.count(1),
        disconnected_branches=cv2.connectedComponents(ink)[0] - 2,
        closed_loops=int(np.sum(holes > _JOINT)),
    )


def phf(form: Form | None, item: int, coefficients: Mapping[str, float]) -> float:
    """How intricate a part is. Free ends and the item number count by their reciprocals."""
    counts: dict[str, float] = asdict(topology(form)) if form else {}
    counts |= {
        "end_points": 1 / (counts.get("end_points", 0) + 1) if form else 0,
        "item_number": 1 / max(item, 1),
    }
    return sum(weight * counts.get(name, 0) for name, weight in coefficients.items())
