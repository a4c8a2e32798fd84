"""The source that cuts the sheet's views into faces and finds their axes.

Like the linework, they lie on the board as one hypothesis; a face or an axis is posted when it is used.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import cv2
import numpy as np
import scipy

from arsad.engine.repertoire import posts
from arsad.geometry import Array, Box, grown, longer_side, merged_boxes, sample, window
from arsad.sources.assembly.faces.axes import Axis, find_axes
from arsad.sources.assembly.faces.cutting import cut_faces
from arsad.sources.assembly.faces.faces import CROSSED, HATCHED, Faces
from arsad.sources.assembly.faces.finder import look, zoom_for
from arsad.sources.assembly.faces.hatching import with_exact_hatching
from arsad.sources.assembly.faces.hypotheses import CentreLine, Face, Views
from arsad.sources.assembly.faces.section import Section
from arsad.sources.sheet.hypotheses import Border, Linework, Table, TitleBlock, Unfilled
from arsad.sources.sheet.ink import Ink
from arsad.sources.sheet.scale import Scale
from arsad.sources.sheet.workspace import Workspace
from arsad.symbols.model import FILLS

_COARSE = 700  # pixels along the sheet, at which views are told apart
_SMALLEST_VIEW = 3  # text heights
_LEAST_VIEW = 0.15  # of the sheet


@posts(Views)
def find_faces(work: Workspace, linework: Linework) -> None:
    darkness = _drawing_space(work)
    leaders = [np.array(leader.path) for leader in work.board.accepted("leader") if leader.path]
    section = section_of(darkness, work.scale, leaders=leaders, least_view=_LEAST_VIEW * max(darkness.shape))
    if work.board.latest(Unfilled):
        picture = work.picture
        pixels = picture.grey if picture.colours is None else picture.colours
        section = replace(section, colours=colours_of(section.faces, pixels, work.ink))
    count, hatched = len(section.faces.areas) - 1, int(np.isin(section.faces.fills, (HATCHED, CROSSED)).sum())
    says = f"{count} faces, {hatched} of them hatched, as the face finder sees them"
    work.board.post(Views(faces=count, hatched=hatched, section=section), says, rests_on=[linework])


def section_of(
    darkness: Array,
    scale: Scale,
    *,
    views: Sequence[Box] = (),
    leaders: Sequence[Array] = (),
    least_view: float = 0,
) -> Section:
    views = views or _views_in(darkness, scale)
    sight = look(darkness, views, scale.thick, zoom_for(views, scale.thick))
    faces = with_exact_hatching(cut_faces(sight, leaders), sight)
    return Section(faces, find_axes(sight, faces), sight, least_view)


def post_face(work: Workspace, index: int) -> Face:
    if known := work.board.keyed(Face, index):
        return known
    views, text = work.latest(Views), work.scale.text_height
    section, faces = views.section, views.section.faces
    fill, angle, pitch, area = (
        FILLS[faces.fills[index]],
        faces.angles[index],
        faces.pitches[index],
        faces.areas[index],
    )
    says = {"outside": "the paper outside the views", "crossed": "a cross-hatched face"}.get(
        fill, f"a {fill} face"
    )
    if fill == "hatched":
        says += f" ({angle:.0f}°, every {pitch / work.ink.zoom:.0f} px)"
    face = Face(
        fill=fill,
        angle=None if math.isnan(angle) else angle,
        pitch=None if math.isnan(pitch) else pitch / text,
        size=math.sqrt(area) / text,
        share=math.sqrt(area) / section.view_size(index),
        fullness=section.fullness(index) if fill != "outside" else 0.0,
        on_axis=fill != "outside" and bool(section.axes_through(index)),
        thickness=area / max(faces.sides[index, 1], 1) / work.scale.thick,
        roundness=section.roundness(index) if fill != "outside" else 0.0,
        flush=fill == "blank" and section.opens_flush(index),
        index=index,
    )
    return work.board.post(face, says, rests_on=[views], box=faces.box(index), key=index)


def post_axis(work: Workspace, axis: Axis) -> CentreLine:
    dx, dy = axis.heading
    degrees = math.degrees(math.atan2(-dy, dx)) % 180
    says = f"a {'centre line' if axis.drawn else 'line of symmetry'} at {degrees:.0f}°"
    return work.board.post(
        CentreLine(chain=axis.drawn, axis=axis), says, rests_on=[work.latest(Views)], path=axis.ends, key=axis
    )


def _drawing_space(work: Workspace) -> Array:
    """The ink's darkness without the frame, the list and the title block."""
    darkness, reach = work.ink.darkness, 2 * work.scale.thick + 2
    frame = work.board.latest(Border)
    height, width = darkness.shape
    inside = window(grown(frame.box, -reach) if frame else (0, 0, width, height), darkness.shape)
    space = np.zeros_like(darkness)
    space[inside] = darkness[inside]
    for furniture in (*work.board.accepted(Table), *work.board.standing(TitleBlock)):
        space[window(grown(furniture.box, reach), space.shape)] = 0
    return space


def _views_in(darkness: Array, scale: Scale) -> list[Box]:
    """Boxes round ink that encloses an area. Leaders, lettering and dimension lines do not."""
    step = max(1, max(darkness.shape) // _COARSE)
    coarse = cv2.dilate(darkness, np.ones((step + 2,) * 2, np.uint8))[::step, ::step] > 0.2 * darkness.max()
    solid = scipy.ndimage.binary_fill_holes(cv2.dilate(coarse.view(np.uint8), np.ones((3, 3), np.uint8)))
    opening = np.ones((7 + int(scale.thick / step),) * 2, np.uint8)
    blobs = cv2.connectedComponentsWithStats(cv2.morphologyEx(solid.view(np.uint8), cv2.MORPH_OPEN, opening))[
        2
    ]
    boxes = [
        (x * step, y * step, (x + wide) * step, (y + high) * step)
        for x, y, wide, high, _ in blobs[1:].tolist()
    ]
    large = [box for box in boxes if longer_side(box) > _SMALLEST_VIEW * scale.text_height] or boxes
    return merged_boxes([grown(box, max(3 * step, scale.text_height)) for box in large])


def colours_of(faces: Faces, pixels: Array, ink: Ink) -> Array:
    """The usual colour of each face: that of its paler pixels, as the others are its hatching."""
    rows, columns = np.indices(faces.labels[::2, ::2].shape).reshape(2, -1) * 2
    places = (np.column_stack([columns, rows]) + 0.5) / faces.zoom - 0.5
    labels = faces.labels[rows, columns] * (sample(ink.darkness, *places.T) < ink.floor)
    xs, ys = cv2.invertAffineTransform(ink.from_page) @ np.column_stack([places, np.ones(len(places))]).T
    sums = [
        np.bincount(labels, sample(band.copy(), xs, ys), len(faces.areas))
        for band in np.moveaxis(np.atleast_3d(pixels), 2, 0)
    ]
    with np.errstate(invalid="ignore"):
        return (
            np.column_stack(sums * (3 // len(sums)))
            / np.bincount(labels, minlength=len(faces.areas))[:, None]
        )
