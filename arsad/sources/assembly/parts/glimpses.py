"""What the part namer is shown: the stretch of a part that its leader points at, from near and far."""

from __future__ import annotations

import math

import cv2
import networkx as nx
import numpy as np

from arsad.geometry import Array, centre, longer_side, union
from arsad.sources.assembly.faces.faces import BLANK
from arsad.sources.assembly.faces.section import Section

SIDE = 48  # pixels
_FINE = 3 * SIDE  # sampled so finely and then reduced, so that thin lines are not lost


def glimpses_of(section: Section, own: list[int], face: int, farther: float = 1) -> Array:
    """Three pictures, whose colours come first: the darkness, the cut faces, and the part's `own` faces."""
    faces = section.faces
    touching = nx.Graph({each: faces.neighbours[each].keys() & set(own) for each in own})
    stretch = np.multiply(union(map(faces.box, nx.node_connected_component(touching, face))), faces.zoom)
    near = 1.6 * longer_side(tuple(stretch)) + 14
    far = max(longer_side(faces.view_box(face)) * faces.zoom * farther, 2 * near)
    shades = np.column_stack([faces.fills > BLANK, np.isin(np.arange(len(faces.areas)), own)]) * np.uint8(255)
    pictures = []
    for side in (near, math.sqrt(near * far), far):
        matrix = np.column_stack([np.eye(2) * side / _FINE, np.subtract(centre(tuple(stretch)), side / 2)])
        darkness, labels = (
            cv2.warpAffine(each, matrix, (_FINE, _FINE), flags=cv2.WARP_INVERSE_MAP | method)
            for each, method in (
                (section.sight.darkness, cv2.INTER_LINEAR),
                (faces.labels, cv2.INTER_NEAREST),
            )
        )
        pictures.append(
            cv2.resize(
                np.dstack([darkness, shades[labels.astype(int)]]), (SIDE, SIDE), interpolation=cv2.INTER_AREA
            )
        )
    return np.stack(pictures).transpose(0, 3, 1, 2)
