"""The views as the symbol matcher sees them: outlines by direction, fills, and a face as a key."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection

import cv2
import numpy as np

from arsad.geometry import Array, Box, window
from arsad.sources.assembly.faces.axes import Axis
from arsad.sources.assembly.faces.faces import SOLID
from arsad.sources.assembly.faces.section import Section
from arsad.sources.sheet.ink import Ink
from arsad.sources.sheet.scale import Scale
from arsad.symbols.match import KeyFace
from arsad.symbols.model import FILLS

_WAYS = 4  # directions that are told apart: 0, 45, 90 and 135 degrees
_OVERLAP = math.radians(33)  # a stroke counts for each of them that it is this near
_SQUARE = 6  # degrees within which a face is taken to lie level


class SheetEvidence:
    def __init__(self, section: Section, ink: Ink, scale: Scale, read: Callable[[Array], str]) -> None:
        self._faces, self._ink, self._read = section.faces, ink, read
        self.tolerance = 0.4 * scale.thick + 1.5
        self._others = np.zeros(len(section.faces.areas), bool)
        self._shrink = max(1, int(self.tolerance / 1.7))  # the planes need no finer pixels than the tolerance
        self._planes = np.zeros((2 * _WAYS, *(side // self._shrink + 1 for side in ink.mask.shape)), np.uint8)
        strokes = self._faces.strokes
        drawn, thin = ~strokes.hatch & ~strokes.leader, strokes.thin | ~strokes.thin.any()
        solids = [np.roll(outline, -1, axis=0) for outline in self._solid_outlines()]
        rims = np.concatenate(
            [np.stack([np.roll(rim, 1, axis=0), rim], axis=1) for rim in solids] or [np.empty((0, 2, 2))]
        )
        for layer, ends in enumerate(
            (np.concatenate([strokes.ends[drawn], rims]), strokes.ends[drawn & thin])
        ):
            chords = ends[:, 1] - ends[:, 0]
            for way in range(_WAYS):
                along = np.abs(
                    np.sin(np.arctan2(chords[:, 1], chords[:, 0]) - way * math.pi / _WAYS)
                ) < math.sin(_OVERLAP)
                lines = list(np.rint(ends[along] / self._shrink * 16).astype(np.int32))
                pen = max(2, round(2 * self.tolerance / self._shrink))
                cv2.polylines(self._planes[layer * _WAYS + way], lines, False, (1,), pen, shift=4)

    def hide_behind(self, faces: Collection[int]) -> None:
        self._others[:] = False
        self._others[list(faces)] = True

    def edges(self, points: Array, headings: Array, thin: Array) -> Array:
        way = (
            np.rint(np.arctan2(headings[..., 1], headings[..., 0]) * (_WAYS / math.pi)).astype(np.intp)
            % _WAYS
        )
        pixels = np.clip(points / self._shrink + 0.5, 0, np.subtract(self._planes.shape[:0:-1], 1)).astype(
            np.intp
        )
        return self._planes[way + _WAYS * thin, pixels[..., 1], pixels[..., 0]].view(bool)

    def fills(self, points: Array) -> Array:
        faces = self._faces.at(points[..., 0], points[..., 1])
        beside = self._faces.at(points[..., 0] + 2, points[..., 1] + 1)  # for points on the skeleton
        return self._faces.fills[np.where(faces > 0, faces, beside)]

    def hidden(self, points: Array) -> Array:
        return self._others[self._faces.at(points[..., 0], points[..., 1])]

    def text(self, box: Box) -> str:
        crop = self._ink.darkness[window(box, self._ink.mask.shape)]
        return self._read(crop) if crop.size else ""

    def _solid_outlines(self) -> list[Array]:
        faces = np.flatnonzero(self._faces.fills == SOLID).tolist()
        return [cv2.approxPolyDP(self._faces.contour(face), 1.5, True)[:, 0] for face in faces]


def key_face(section: Section, face: int) -> KeyFace:
    """A face, with its other half where a centre line has cut it in two."""
    faces, contour, area = section.faces, section.contour(face), float(section.faces.areas[face])
    through, across = section.axes_through(face), []
    for axis, twin in section.twins(face):
        if section.extent(face, axis).bore < 3 and not through:
            contour, area, through = (
                np.vstack([contour, section.contour(twin)]),
                area + faces.areas[twin],
                [axis],
            )
        elif (
            faces.fills[twin] == faces.fills[face]
            or min(faces.areas[[face, twin]]) < 40 * faces.strokes.outline_width**2
        ):
            across.append(axis)
    (x, y), sides, degrees = cv2.minAreaRect(contour)
    left, top, width, height = cv2.boundingRect(contour)
    if abs((degrees + 45) % 90 - 45) < _SQUARE or width * height < 1.2 * (sides[0] + 1) * (sides[1] + 1):
        (x, y), sides, degrees = (left + (width - 1) / 2, top + (height - 1) / 2), (width - 1, height - 1), 0
    return KeyFace(
        centre=np.array([x, y]),
        heading=np.array([math.cos(math.radians(degrees)), math.sin(math.radians(degrees))]),
        sides=(sides[0] + 2, sides[1] + 2),  # to the middle of the outline
        fullness=min(
            1,
            cv2.contourArea(cv2.convexHull(contour)) / 2 / max(sides[0] * sides[1], 1)
            + area / 2 / ((sides[0] + 1) * (sides[1] + 1)),
        ),
        fill=FILLS[faces.fills[face]],
        view=section.view_size(face),
        to_axes=tuple(_towards(axis, x, y) for axis in across[:2]),
        along_axes=tuple(axis.frame[0] for axis in through),
    )


def _towards(axis: Axis, x: float, y: float) -> Array:
    return -axis.frame[1] * axis.local(np.array([x, y]))[1]
