"""The measured features of Edwards and Chandran, and direction histograms beside them."""

from __future__ import annotations

from collections.abc import Sequence

import cv2
import networkx as nx
import numpy as np

from arsad.geometry import Array
from arsad.imaging.bilevel import skeleton_of
from arsad.imaging.chains import polygon, trace
from arsad.imaging.thin import neighbour_codes
from arsad.sources.circuit.exemplars import POSES, Pose
from arsad.sources.sheet.primitives.features import FEATURES

_SIDE = 64  # pixels, of the enlarged patch
_STRAIGHT = 1.0
_SHORTEST_LINE = 4
_BINS = 8
_ZONES = 4  # a side


def measure(seen: Array, poses: Sequence[Pose] = POSES[:1]) -> Array:
    """A row of features for a patch with each of the poses undone."""
    mask = (cv2.resize(seen, (_SIDE, _SIDE)) > 0.4).view(np.uint8)
    skeleton = skeleton_of(np.pad(mask, 1), max_width=_SIDE)
    if not skeleton.any():
        skeleton[_SIDE // 2, _SIDE // 2] = 1
    hu = cv2.HuMoments(cv2.moments(skeleton, binaryImage=True))[:6, 0]
    slants, shape = _vectors(trace(skeleton))
    rows = []
    for pose in poses:
        image = np.ascontiguousarray(np.rot90(skeleton, -pose.turn // 90)[:, :: -1 if pose.mirrored else 1])
        lines = np.roll(slants, -pose.turn // 45)[[0, 3, 2, 1] if pose.mirrored else [0, 1, 2, 3]]
        rows.append(
            np.r_[np.log10(np.abs(hu) + 1e-4) / 20, _geometric(image), lines, shape, _directions(image)]
        )
    return np.array(rows)


def _geometric(skeleton: Array) -> Array:
    """Aspect ratio, rectangularity, and the ink's histograms along both axes."""
    points = cv2.findNonZero(skeleton)
    _, _, width, height = cv2.boundingRect(points)
    filled = cv2.contourArea(cv2.convexHull(points)) / (width * height)
    profiles = [skeleton[1:-1, 1:-1].sum(axis=axis).reshape(_BINS, -1).sum(axis=1) for axis in (0, 1)]
    return np.r_[width / (width + height), filled / 2, 2 * np.concatenate(profiles) / len(points)]


def _vectors(graph: nx.MultiGraph) -> tuple[Array, Array]:
    """Lines by direction; then acute, right and obtuse angles, forks, contacts, ends and loops."""
    slants, angles = np.zeros(4), np.zeros(3)
    for *_, path in graph.edges(data="path"):
        sides = np.diff(path[polygon(path, _STRAIGHT)], axis=0)
        headings = np.degrees(np.arctan2(*(sides[np.hypot(*sides.T) >= _SHORTEST_LINE] * (1, -1)).T[::-1]))
        slants += np.bincount(np.rint(headings / 45).astype(int) % 4, minlength=4)
        angles += np.bincount(np.digitize(np.abs(np.diff(headings) % 360 - 180), (70, 110)), minlength=3)
    ends = [
        np.abs(graph.nodes[vertex]["at"] - _SIDE / 2 - 1).max()
        for vertex, degree in graph.degree
        if degree == 1
    ]
    contacts = sum(end > 0.44 * _SIDE for end in ends)
    forks = sum(degree > 2 for _, degree in graph.degree)
    loops = graph.number_of_edges() - len(graph) + nx.number_connected_components(graph)
    return np.sqrt(slants) / 12, np.sqrt(np.r_[angles, forks, 4 * contacts, len(ends) - contacts, loops]) / 12


def _directions(skeleton: Array) -> Array:
    """How much of the ink runs in each of the four directions, zone by zone."""
    places = np.flatnonzero(skeleton)
    planes = np.zeros((skeleton.size, 4), np.float32)
    planes[places] = FEATURES[neighbour_codes(skeleton, places)]
    spread = cv2.blur(planes.reshape(*skeleton.shape, 4), (_SIDE // _ZONES,) * 2)
    zones = np.sqrt(np.abs(cv2.resize(spread, (_ZONES, _ZONES), interpolation=cv2.INTER_AREA).ravel()))
    return 1.5 * zones / max(float(np.linalg.norm(zones)), 1e-9)
