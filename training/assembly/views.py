"""The other views of a machine: from outside, from the end, in a picture, and enlarged."""

from dataclasses import replace

import numpy as np
import shapely

from training.assembly.parts import fasteners
from training.assembly.scene import (
    FITTINGS,
    HOUSING,
    ON_TOP,
    OUTSIDE,
    Scene,
    Shape,
    band,
    bands_of,
    box,
    disc,
    pieces_of,
    polygon,
    rounded,
)

_EVERYWHERE = box(-1e4, 1e4, -1e4, 1e4)


def add_views(scene, halved):
    """`halved` is the chance of a half section."""
    dice, turned, shapes = scene.dice, [each for each in scene.turned if not each.hidden], list(scene.shapes)
    x0, y0, x1, y1 = shapely.total_bounds([shape.area for shape in shapes])
    gap, level = dice(15, 35), [each for each in turned if abs(each.frame[1, 0]) < 1e-6]
    further = (
        dice.weighted({"none": 5, "across": 2.5, "outside": 1.2, "picture": 1, "detail": 0.8})
        if level
        else "none"
    )
    if further == "across":
        with scene.placed(x1 + max(each.profile.bounds[3] for each in level) + gap + 8):
            _across(scene, level, x0 + (x1 - x0) * dice(0.15, 0.85), cut=dice.odds(0.55))
    elif further == "outside":
        with scene.placed(0, y0 - y1 - gap):
            _outside(scene, turned, shapes, _EVERYWHERE, "outline")
            scene.axis(x0 - 5, x1 + 5)
    elif further == "picture":
        with scene.placed(x0, y0 - gap - 0.6 * (y1 - y0), scale=dice(0.45, 0.8)):
            picture(scene, level, exploded=dice.odds(0.3))
    elif further == "detail":
        _detail(scene, shapes, (x1 + gap, 0))
    if dice.odds(halved):
        _outside(scene, turned, shapes, box(x0 - 1, x1 + 1, y0 - 1, 0), dice.one("outline", "none"))
    elif dice.odds(0.04):  # not cut at all
        _outside(scene, turned, shapes, box(x0 - 1, x1 + 1, y0 - 1, y1 + 1), "outline")
    elif dice.odds(0.07):  # cut only here and there
        spots = [
            shape.area.representative_point()
            for shape in shapes
            if shape.look == "cut" and not shape.area.is_empty
        ]
        windows = [_blot(dice, dice.one(*spots), dice(14, 40)) for _ in range(dice.count(1, 3))]
        _outside(
            scene, turned, shapes, box(x0 - 1, x1 + 1, y0 - 1, y1 + 1) - shapely.union_all(windows), "outline"
        )


def as_a_picture(scene):
    if level := [each for each in scene.turned if abs(each.frame[1, 0]) < 1e-6 and not each.hidden]:
        scene.shapes, scene.lines, scene.threads, scene.relations = [], [], [], set()
        picture(scene, level, exploded=scene.dice.odds(0.6))


def turn_all(scene, turn):
    with scene.placed(turn=turn):
        for shape in scene.shapes:
            shape.area = scene.moved(shape.area)
        scene.threads = list(map(scene.moved, scene.threads))
        for line in scene.lines:
            line.points = line.points @ scene.frame[:2, :2].T


def _blot(dice, middle, radius):
    turns = np.linspace(0, 2 * np.pi, 60, endpoint=False)
    radii = radius * (1 + sum(dice(0, 0.4) / n * np.sin(n * turns + dice(0, 6)) for n in (2, 3, 5, 8)))
    return polygon(*np.column_stack([middle.x + radii * np.cos(turns), middle.y + radii * np.sin(turns)]))


def _outside(scene, turned, shapes, window, edge):
    """The parts as they are seen from outside, within a window."""
    drawn = Scene(scene.dice, scene.habits)
    for each in turned:
        drawn.frame = each.frame
        for x0, x1, *radii in bands_of(each.profile):
            depth = OUTSIDE + max(radii) * abs(np.linalg.det(each.frame)) ** 0.5
            if each.hexagon:
                fasteners.hexagon(drawn, each.part, x0, x1, 2 * max(radii), depth)
            else:
                drawn.add(band(x0, x1, *radii), each.part, "uncut", depth)
    round_parts = {each.part for each in turned}
    for shape in (each for each in shapes if each.look == "cut" and each.part.kind == "other"):
        blocky = shape.part not in round_parts
        for piece in pieces_of(shape.area):
            drawn.shapes.append(
                Shape(shapely.Polygon(piece.exterior), shape.part, "uncut", OUTSIDE + 60 * blocky)
            )
    for shape in drawn.shapes:
        area = shape.area & window
        scene.add(area, shape.part, "uncut", shape.depth, in_section=False, edge=edge)
        for line in shapely.get_parts(shape.area.boundary & window) if edge == "none" else ():
            if line.length:
                scene.line("outline", shape.depth + 1e-6, *line.coords)
    scene.threads = (
        [each - scene.moved(window) for each in scene.threads] if window is not _EVERYWHERE else scene.threads
    )
    for shape in shapes if scene.dice.odds(0.2) else ():
        for line in shapely.get_parts(shape.area.boundary & window) if shape.look == "space" else ():
            if line.length:
                scene.line("hidden", ON_TOP, *line.coords)


def _end_of(each, radius):
    return (
        shapely.Point(0, 0).buffer(radius, quad_segs=10)
        if not each.hexagon
        else polygon(*[(radius * np.cos(n * np.pi / 3), radius * np.sin(n * np.pi / 3)) for n in range(6)])
    )


def _across(scene, turned, x, *, cut):
    """A cross section at x, or the view from the end."""
    _dice, reach, count, square = scene.dice, 0, scene.dice.one(2, 4, 4, 6, 8), scene.dice.odds(0.25)
    largest = max(each.profile.bounds[3] for each in turned)
    for each in turned:
        (scale, _, shift), y = each.frame[0], each.frame[1, 2]
        if cut:
            here = each.profile & box((x - shift) / scale, (x - shift) / scale + 0.01, 0, 1e3)
            spans = [piece.bounds[1::2] for piece in shapely.get_parts(here)]
            rings = [(_end_of(each, outer) - disc(0, 0, inner), 0) for inner, outer in spans if outer > inner]
        else:
            rings = [
                (_end_of(each, max(radii)), max(scale * a, scale * b) + shift)
                for a, b, *radii in bands_of(each.profile)
            ]
        repeated = abs(y) > 1 and each.part.kind in ("screw", "stud", "nut", "washer")
        for area, near in rings:
            area = (
                rounded(area.envelope, 4) if square and not cut and area.bounds[2] > 0.97 * largest else area
            )
            reach = max(reach, area.bounds[2])
            for turn in np.arange(count) * 2 * np.pi / count if repeated else (0,):
                with scene.placed(y * np.sin(turn), y * np.cos(turn), scale=abs(scale)):
                    scene.add(
                        area,
                        each.part,
                        "cut" if cut else "uncut",
                        HOUSING + near / 100 + 3 * cut * (abs(y) > 1),
                        in_section=cut,
                    )
            if repeated and each.hexagon:
                scene.line("axis", ON_TOP, *disc(0, 0, abs(y)).exterior.coords)
    for key, (x0, low, x1, high) in scene.keys if cut else ():
        if x0 < x < x1:
            scene.add(
                box((low - high) / 2, (high - low) / 2, 1.5 * low - 0.5 * high, (low + high) / 2),
                key,
                "cut",
                FITTINGS,
            )
    if reach:
        scene.axis(-reach - 5, reach + 5)
        scene.line("axis", ON_TOP, (0, -reach - 5), (0, reach + 5))


def picture(scene, turned, *, exploded):
    """The parts on level axes as solids, seen aslant; assembled, or drawn apart along their axes."""
    dice = scene.dice
    slant, flat, slices, reached = dice(-35, 35), dice(0.35, 0.65), [], {}
    for each in sorted(turned, key=lambda each: each.frame[0] @ [each.profile.centroid.x, 0, 1]):
        (scale, _, shift), y = each.frame[0], round(each.frame[1, 2], 1)
        low, high = sorted(scale * np.array(each.profile.bounds[::2]) + shift)
        apart = 0
        if exploded:
            apart = reached.get((y, each.part), reached.get(y, low) + dice(6, 14) - low)
            reached[y, each.part], reached[y] = apart, max(reached.get(y, -1e3), high + apart)
        for a, b, *radii in bands_of(each.profile):
            (a, first), (b, last) = sorted(
                zip(
                    (scale * a + shift + apart, scale * b + shift + apart),
                    np.multiply(radii, abs(scale)),
                    strict=True,
                )
            )
            slices.append((a, b, first, last, y, each))
    with scene.placed(turn=slant):
        for a, b, first, last, y, each in slices:
            covers = [
                other[1]
                for other in slices
                if other[0] <= a + 0.1 < other[1] and min(other[2:4]) > abs(y - other[4]) + max(first, last)
            ]
            a = max([a, *covers])
            if a < b:
                back, front = (
                    shapely.affinity.translate(
                        shapely.affinity.scale(_end_of(each, max(r, 0.2)), flat, 1), 0.8 * x, y
                    )
                    for x, r in ((a, first), (b, last))
                )
                depth = OUTSIDE + (a + 1e3) / 10
                scene.add((back | front).convex_hull, each.part, "uncut", depth, in_section=False)
                scene.add(front, each.part, "uncut", depth + 1e-3, in_section=False)
                bore = each.profile.bounds[1]
                if bore > 0.5:
                    scene.add(
                        shapely.affinity.scale(front, *[min(bore / max(last, 1), 0.9)] * 2),
                        None,
                        "space",
                        depth + 2e-3,
                    )


def _detail(scene, shapes, at):
    """A circle of the section, enlarged, whose left edge is `at`."""
    dice = scene.dice
    small = [shape for shape in shapes if shape.part and shape.part.kind != "other" and pieces_of(shape.area)]
    middle, radius, scale = (
        dice.one(*pieces_of(dice.one(*small or shapes).area)).centroid,
        dice(10, 22),
        dice(1.8, 3),
    )
    window, lines = disc(middle.x, middle.y, radius), list(scene.lines)
    scene.line("root", ON_TOP, *window.exterior.coords)
    with scene.placed(at[0] + scale * radius, at[1], scale=scale), scene.placed(-middle.x, -middle.y):
        scene.shapes += [
            replace(shape, area=scene.moved(shape.area & window))
            for shape in shapes
            if shape.area.intersects(window)
        ]
        scene.threads += [scene.moved(each & window) for each in scene.threads]
        for line in lines:
            for piece in shapely.get_parts(shapely.LineString(line.points) & window):
                if piece.length:
                    scene.line(line.style, line.depth, *piece.coords)
