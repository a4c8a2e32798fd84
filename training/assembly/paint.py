"""Paints a scene, and with the same strokes the truth about every pixel."""

from collections import defaultdict
from dataclasses import dataclass, replace

import cv2
import numpy as np
import shapely

from training.assembly.canvas import dashes, fill, stroke
from training.assembly.scene import Line, pieces_of
from training.assembly.style import PATTERNS, any_colour, any_hatch

FINE = 2  # the truth is drawn at this many times the working scale
OUTLINE, AXIS, THREAD = 1, 2, 4
_WHITE = (255, 255, 255)


@dataclass
class Painted:
    shapes: list  # in pixels; the first stands for the paper
    hatches: list  # of each shape, or None
    owners: np.ndarray  # for each pixel, the index of its shape
    marks: np.ndarray  # OUTLINE, AXIS and THREAD, at FINE times the size


def rings_of(area):
    return [np.array(ring.coords) for each in pieces_of(area) for ring in (each.exterior, *each.interiors)]


def paint(scene, style, canvas, zoom, shift):
    """`zoom` and `shift` take millimetres to pixels."""

    def placed(area):
        return shapely.transform(area, lambda points: points * zoom + shift)

    shapes = [replace(shape, area=placed(shape.area)) for shape in _merged(scene.shapes)]
    shapes = [shape for shape in shapes if pieces_of(shape.area)]
    lines = [replace(line, points=line.points * zoom + shift) for line in scene.lines]
    hatches = _hatches(scene.dice, style, shapes)
    colours = {part: any_colour(scene.dice, style) for part in scene.parts}
    width, height = canvas.size
    done = Painted(
        [None],
        [None],
        np.zeros((height, width), np.uint16),
        np.zeros((FINE * height, FINE * width), np.uint8),
    )
    axes = np.zeros_like(done.marks)
    for each in sorted([*shapes, *lines], key=lambda each: each.depth):
        if isinstance(each, Line):
            _line(scene.dice, style, canvas, each, done.marks, axes)
            continue
        rings, hatch = (
            rings_of(each.area),
            hatches.get((each.part, each.hatching)) if each.look == "cut" else None,
        )
        fill(done.owners, rings, len(done.shapes), 1)
        fill(done.marks, rings, 0, FINE)
        done.shapes.append(each)
        done.hatches.append(hatch)
        colour = colours.get(each.part or (each.behind if style.shaded else None), _WHITE)
        _face(scene.dice, style, canvas, each, rings, hatch, colour)
        if each.edge != "none":
            canvas.lines(rings, style.thick if each.edge == "outline" else style.thin)
            stroke(done.marks, rings, OUTLINE, 1.6, FINE)
    if scene.dice.odds(0.16):
        _break_off(scene.dice, style, canvas, done)
    done.marks |= axes
    axes[:] = 0
    for area in scene.threads:
        fill(axes, rings_of(placed(area)), THREAD, FINE)
    done.marks |= axes
    return done


def _break_off(dice, style, canvas, done):
    """A stretch is left out between two wavy lines, or one end of the view is broken off."""
    longer = done.owners.any(axis=0).sum() > done.owners.any(axis=1).sum()
    upright = int(longer == dice.odds(0.25))
    reached = np.flatnonzero(done.owners.any(axis=1 - upright))
    across = np.flatnonzero(done.owners.any(axis=upright))
    along = np.linspace(reached[0] - 6, reached[-1] + 6, 80)
    wave = dice(2, 10) * np.sin(along / dice(15, 70) + dice(0, 6))
    start = np.interp(dice(0.25, 0.75), (0, 1), across[[0, -1]])
    stop = start + dice(6, 30)
    if dice.odds(0.35):
        start, stop = across[-1] - dice(0.03, 0.12) * np.ptp(across), across[-1] + 16
    edges = [np.column_stack([each + wave, along])[:, :: 1 - 2 * upright] for each in (start, stop)]
    gap, solid = [np.vstack([edges[0], edges[1][::-1]])], done.owners > 0
    canvas.area(gap, _WHITE)
    fill(done.owners, gap, 0, 1)
    fill(done.marks, gap, 0, FINE)
    dashed, width = dice.odds(0.3), dice.one(style.thin, style.thin, style.thick)
    pattern = dice.one((6, 3), (3, 3), (14, 3, 2, 3))
    for edge in edges:
        columns, rows = np.clip(edge, 0, np.subtract(canvas.size, 1)).astype(int).T
        if len(inside := np.flatnonzero(solid[rows, columns])) > 1:
            drawn = edge[max(inside[0] - 1, 0) : inside[-1] + 2]
            canvas.lines(dashes(drawn, pattern) if dashed else [drawn], width)
            stroke(done.marks, [drawn], OUTLINE, 1.6, FINE)


def _merged(shapes):
    """The cut areas of one part at one depth are one section, with no line between them."""
    together, others = defaultdict(list), []
    for shape in shapes:
        own = shape.look == "cut" and shape.edge == "outline"
        (together[shape.part, shape.depth, shape.hatching] if own else others).append(shape)
    closed = (
        replace(
            group[0], area=shapely.union_all([each.area.buffer(0.02, join_style="mitre") for each in group])
        )
        for group in together.values()
    )
    return [*closed, *others]


def _hatches(dice, style, shapes):
    areas, hatches, leans = defaultdict(list), {}, {}
    for shape in (each for each in shapes if each.look == "cut"):
        areas[shape.part, shape.hatching].append(shape.area)
    whole = {key: shapely.union_all(group) for key, group in areas.items()}
    for key, area in sorted(whole.items(), key=lambda entry: -entry[1].area):
        near = area.buffer(2, 1)
        taken = sum((2 * lean - 1) * (near & whole[other]).area for other, lean in leans.items())
        leans[key] = dice.odds(0.5) if not taken or dice.odds(0.12) else taken < 0
        twin = hatches.get((key[0], 1 - key[1]))
        hatch = any_hatch(dice, style, key[0], 2.4 * area.area / area.length, leans[key])
        hatches[key] = replace(twin, angle=dice.one(twin.angle, 180 - twin.angle)) if twin else hatch
    return hatches


def _face(dice, style, canvas, shape, rings, hatch, colour):
    if colour == _WHITE and not hatch:
        canvas.area(rings, _WHITE)
        return
    scale = canvas.scale
    x0, y0, x1, y1 = np.clip(
        np.multiply(shape.area.bounds, scale) + np.array([-2, -2, 3, 3]), 0, None
    ).astype(int)
    window = canvas.pixels[y0:y1, x0:x1]
    if not window.size:
        return
    corner, inside = np.array([x0, y0]) / scale, np.zeros(window.shape[:2], np.uint8)
    fill(inside, [ring - corner for ring in rings], 1, scale)
    layer = np.empty_like(window)
    layer[:] = (
        0 if hatch and hatch.fill == "solid" and colour == _WHITE else np.array(colour[: window.shape[2]])
    )
    if style.shaded and not hatch and colour != _WHITE:
        across = dice.count(0, 1)
        light = 0.5 + 0.5 * np.sin(np.linspace(0.1, 3, window.shape[across]))
        layer = (layer * np.expand_dims(light, (1 - across, 2))).astype(np.uint8)
    if hatch and hatch.fill != "solid" and not (style.unhatched and colour != _WHITE):
        plain = layer.copy() if style.rim_only else None
        for angle in (hatch.angle, hatch.angle + 90)[: 1 + (hatch.fill == "crossed")]:
            ruled = _ruled(dice, style, hatch, angle, shape.area.bounds)
            stroke(layer, [line - corner for line in ruled], (style.thin_tone,) * 3, style.hatch_width, scale)
        if style.rim_only:
            deep = cv2.distanceTransform(inside, cv2.DIST_L2, 3) > 1.6 * style.pitch * scale
            layer[deep] = plain[deep]
    cv2.copyTo(layer, inside, window)


def _ruled(dice, style, hatch, angle, bounds):
    way = np.array([np.cos(np.radians(angle)), -np.sin(np.radians(angle))])
    normal, corners = way[::-1] * (-1, 1), np.array([(x, y) for x in bounds[::2] for y in bounds[1::2]])
    along, across = corners @ way, corners @ normal / hatch.pitch
    lines = []
    for period in range(int(across.min()) - 2, int(across.max()) + 1):
        for share, dashed in PATTERNS[hatch.pattern]:
            slips = dice.numpy.normal(0, style.wobble, 2) * (1, 0.5) / len(PATTERNS[hatch.pattern])
            offsets = (period + share + hatch.phase + slips[0] + np.array([0, slips[1]])) * hatch.pitch
            line = np.outer([along.min(), along.max()], way) + np.outer(offsets, normal)
            pattern = dashed and [max(hatch.pitch * each, 2.2 * style.hatch_width) for each in dashed]
            lines += dashes(line, pattern, dice(0, sum(pattern))) if dashed else [line]
    return lines


def _line(dice, style, canvas, line, marks, axes):
    points = line.points
    if line.style == "axis":
        if style.axes:
            canvas.lines(dashes(points, style.chain, dice(0, 8)), style.thin, style.thin_tone)
            stroke(axes, [points], AXIS, 2.5, FINE)
    elif line.style == "hidden":
        canvas.lines(dashes(points, (dice(5, 9), 3.5)), style.thin)
    else:
        canvas.lines([points], style.thin if line.style == "root" else style.thick)
        if line.style == "outline":
            stroke(marks, [points], OUTLINE, 1.6, FINE)
