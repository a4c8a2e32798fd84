"""The views as the symbol matcher sees them: outlines by direction, fills, and a face as a key."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection

import cv2
import numpy as np

from arsad.geometry import Array, Box, sample, window
from arsad.imaging.thin import thin as thin_down
from arsad.sources.assembly.faces.axes import Axis
from arsad.sources.assembly.faces.faces import BLANK
from arsad.sources.assembly.faces.section import Section
from arsad.sources.sheet.ink import Ink
from arsad.sources.sheet.primitives.pieces import Pieces, find_pieces
from arsad.sources.sheet.scale import Scale
from arsad.symbols.match import KeyFace
from arsad.symbols.model import FILLS

_WAYS = 4  # directions that are told apart: 0, 45, 90 and 135 degrees
_OVERLAP = math.radians(33)  # a stroke counts for each of them that it is this near
_OUTLINE = 0.4  # likelihood
_BOLD = 0.55  # of a thick line
_SQUARE = 6  # degrees within which a face is taken to lie level


class SheetEvidence:
    def __init__(
        self, section: Section, ink: Ink, scale: Scale, pieces: Pieces, read: Callable[[Array], str]
    ) -> None:
        self._faces, self._ink, self._read = section.faces, ink, read
        self.tolerance = 0.6 * scale.thick + 1.5
        self._others = np.zeros(len(section.faces.areas), bool)
        self._shrink = max(1, int(self.tolerance / 1.7))  # the planes need no finer pixels than the tolerance
        self._planes = np.zeros((2 * _WAYS, *(side // self._shrink + 1 for side in ink.mask.shape)), np.uint8)
        outlines, (drawn, thin) = _outlines(section), _ink_lines(section, pieces, ink, scale)
        for layer, ends in enumerate((np.concatenate([outlines, drawn]), thin)):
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
        return self._faces.fills[self._faces.at(points[..., 0], points[..., 1])]

    def hidden(self, points: Array) -> Array:
        return self._others[self._faces.at(points[..., 0], points[..., 1])]

    def text(self, box: Box) -> str:
        crop = self._ink.darkness[window(box, self._ink.mask.shape)]
        return self._read(crop) if crop.size else ""


def _outlines(section: Section) -> Array:
    """Straight stretches of what the face finder takes for outlines, by their ends."""
    skeleton = thin_down((section.sight.outline > _OUTLINE).view(np.uint8), max_width=8)
    return (find_pieces(skeleton, tolerance=1.2).ends + 0.5) / section.faces.zoom - 0.5


def _ink_lines(section: Section, pieces: Pieces, ink: Ink, scale: Scale) -> tuple[Array, Array]:
    """The ink's strokes but for hatching; and the thin ones of those, such as threads and pitch lines."""
    faces, middles = section.faces, pieces.ends.mean(axis=1)
    near = cv2.dilate(section.sight.outline, np.ones((3, 3), np.uint8))
    outlined = sample(near, *((middles + 0.5) * faces.zoom - 0.5).T) > _OUTLINE
    across = np.linspace(-scale.thick, scale.thick, 17)[:, None, None] * _normals(pieces.ends)
    bold = sample(ink.mask, *(middles + across).T).mean(axis=1) > _BOLD / 2
    uncut = faces.fills[faces.at(*middles.T)] <= BLANK
    return pieces.ends[outlined | uncut], pieces.ends[uncut & ~(outlined & bold)]


def _normals(ends: Array) -> Array:
    chords = ends[:, 1] - ends[:, 0]
    return chords[:, ::-1] * (1, -1) / np.maximum(np.hypot(*chords.T), 1)[:, None]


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
        elif faces.fills[twin] == faces.fills[face] or min(faces.areas[[face, twin]]) < 300 / faces.zoom**2:
            across.append(axis)
    (x, y), sides, degrees = cv2.minAreaRect(contour)
    (left, top), (width, height) = contour.min(axis=0), np.ptp(contour, axis=0) + 1
    if abs((degrees + 45) % 90 - 45) < _SQUARE or width * height < 1.2 * (sides[0] + 1) * (sides[1] + 1):
        (x, y), sides, degrees = (left + (width - 1) / 2, top + (height - 1) / 2), (width - 1, height - 1), 0
    if (
        abs(section.fullness(face) - 0.5) < 0.1
        and max(sides) > 1.9 * min(sides)
        and section.convexity(face) > 0.9
    ):
        # The sharp corners of a flat triangle are lost in the ink, so its area helps to tell its base.
        moments, way = cv2.moments(contour), int(sides[1] > sides[0])
        sides = [area / min(sides) + side / 2 if side == max(sides) else side for side in sides]
        if degrees == 0:
            x, y = (x, moments["m01"] / moments["m00"]) if way else (moments["m10"] / moments["m00"], y)
    return KeyFace(
        centre=np.array([x, y]),
        heading=np.array([math.cos(math.radians(degrees)), math.sin(math.radians(degrees))]),
        sides=(sides[0] + 1 / faces.zoom, sides[1] + 1 / faces.zoom),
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
