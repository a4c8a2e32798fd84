"""Whole scenes: a machine with its further views, a bolted joint, or an abstract patch."""

import itertools

import numpy as np
import shapely

from training.assembly import standard
from training.assembly.scene import (
    BORE,
    FITTINGS,
    HOUSING,
    ON_TOP,
    OUTSIDE,
    Habits,
    Scene,
    band,
    bands_of,
    box,
    disc,
    polygon,
    rounded,
)  # fmt: skip
from training.assembly.unit import FAMILIES, Unit


def any_scene(dice, family=None):
    """`family` is one of FAMILIES, "bolted joint", "patch" or "symbols"."""
    cad = dice.odds(0.3)
    habits = Habits(
        cuts_shafts=dice.odds(0.8 if cad else 0.08),
        cuts_screws=dice.odds(0.5 if cad else 0),
        threads=dice.weighted({"lines": 3 if cad else 20, "none": 3 * cad, "teeth": 1.5}),
        clearances=dice.odds(0.6),
        far_edges=dice.odds(0.9),
        rounding=dice.one(0, dice(0.6, 3)),
    )
    scene = Scene(dice, habits)
    family = family or dice.weighted({**dict.fromkeys(FAMILIES, 1), "bolted joint": 0.6})
    turn = dice.one(0, 0, 180, 90, -90) if family != "jack" else dice.one(-90, -90, 0)
    {"bolted joint": _joint, "patch": _patch, "symbols": _symbols}.get(family, _machine)(scene, family)
    _turn_all(scene, turn)
    return scene


def _turn_all(scene, turn):
    with scene.placed(turn=turn):
        for shape in scene.shapes:
            shape.area = scene.moved(shape.area)
        scene.threads = list(map(scene.moved, scene.threads))
        for line in scene.lines:
            line.points = line.points @ scene.frame[:2, :2].T


def _machine(scene, family):
    dice, unit = scene.dice, Unit(scene, family).build()
    turned = list(scene.turned)
    if dice.odds(0.5 if family in ("clamp", "pump") else 0.1):
        _branch(scene, unit)
    elif dice.odds(0.15):
        _outside(scene, turned, box(-1e3, 1e3, -1e3, 0), dice.one("outline", "none"))
    x0, y0, x1, _ = shapely.total_bounds([shape.area for shape in scene.shapes])
    reach = max(profile.bounds[3] for _, profile in turned)
    further = dice.weighted({"none": 6, "across": 2.5, "outside": 1.2})
    if further == "across":
        with scene.placed(x1 + reach + dice(15, 35)):
            _across(scene, turned, unit.length * dice(0.1, 0.9), cut=dice.odds(0.6))
    elif further == "outside":
        with scene.placed(0, y0 - reach - dice(15, 35)):
            _outside(scene, turned, box(-1e3, 1e3, -1e3, 1e3), "outline")
            scene.axis(x0 - 5, x1 + 5)


def _branch(scene, main):
    """A smaller unit in the same housing, across the first or at a slant."""
    dice, x = scene.dice, main.length * scene.dice(0.3, 0.7)
    family, seed, scale = dice.one("valve", "clamp", "cylinder"), dice.count(0, 10**9), dice(0.45, 0.75)
    housing, trial = main.housing_at(x), Scene(type(dice)(seed), scene.habits)
    rim = Unit(trial, family, housing).build().outer_at(0.05) * scale  # built once, to see how far it reaches
    back = -shapely.total_bounds([shape.area for shape in trial.shapes if shape.look != "space"])[0] * scale
    start, scene.dice = main.outer_at(x), type(dice)(seed)
    with scene.placed(x, 0, dice.one(90, 90, -90, dice(60, 120))):
        for way in (1, -1):
            wall = box(main.bore_at(x) + 1, start + back + 3, way * (rim - 2), way * (rim + 4))
            scene.add(wall, housing, "cut", HOUSING)
        with scene.placed(start + back, scale=scale):
            Unit(scene, family, housing).build()
    scene.dice = dice


def _outside(scene, turned, window, edge):
    """The turned parts as they are seen from outside, within a window."""
    for part, profile in turned:
        for each in bands_of(profile):
            depth = OUTSIDE + max(each[2:])
            scene.add(band(*each) & window, part, "uncut", depth, in_section=False, edge=edge)
            if edge == "none":
                scene.line(
                    "outline",
                    depth + 1e-3,
                    (each[0], 0),
                    (each[0], -each[2]),
                    (each[1], -each[3]),
                    (each[1], 0),
                )


def _across(scene, turned, x, *, cut):
    """A cross section at x, or the view from the end."""
    dice, reach = scene.dice, 0
    for part, profile in turned:
        if cut:
            spans = [each.bounds[1::2] for each in shapely.get_parts(profile & box(x, x + 0.01, 0, 1e3))]
            rings = [(disc(0, 0, outer) - disc(0, 0, inner), 0) for inner, outer in spans if outer > inner]
        else:
            rings = [(disc(0, 0, max(each[2:])), each[1]) for each in bands_of(profile)]
        for area, near in rings:
            reach = max(reach, area.bounds[2])
            scene.add(area, part, "cut" if cut else "uncut", HOUSING + near / 100, in_section=cut)
    count, circle, hole = dice.one(3, 4, 6, 8), reach * dice(0.7, 0.88), dice(1.5, 3.5)
    for angle in np.arange(count) * 2 * np.pi / count if dice.odds(0.6) else ():
        scene.add(disc(circle * np.cos(angle), circle * np.sin(angle), hole), None, "space", FITTINGS)
    if reach:
        scene.line("axis", ON_TOP, *disc(0, 0, circle).exterior.coords)
        scene.axis(-reach - 5, reach + 5)
        scene.line("axis", ON_TOP, (0, -reach - 5), (0, reach + 5))


def _joint(scene, _):
    """Plates and brackets one upon another, with rows of fasteners through them."""
    dice, layers, x = scene.dice, [], 0
    d, count = dice(5, 12), dice.count(2, 4)
    width = count * d * dice(3.5, 6)
    for number in range(plates := dice.count(2, 4)):
        if number and dice.odds(0.2):
            gasket, thick = scene.part("Gasket", "seal", soft=True), dice(1, 2.5)
            scene.add(box(x, x + thick, 0, width), gasket, "cut", HOUSING)
            layers.append((gasket, x, x := x + thick))
        last = number == plates - 1
        part = scene.part("Base" if last else dice.one("Plate", "Bracket", "Clamp", "Jaw"))
        thick, low, high = d * (dice(3.6, 5) if last else dice(0.7, 2.5)), -dice(0, 30), width + dice(0, 30)
        area = box(x, x + thick, low, high)
        if number == 0 and dice.odds(0.6):
            area |= box(x - dice(10, 60), x, low, low + min(thick, -low + 1))
        if last:
            area |= polygon(
                (x, low), (x + thick + dice(0, 40), low - dice(0, 20)), (x + thick, low + dice(5, 15))
            )
        scene.add(rounded(area, dice(0.3, 2), bevel=dice.odds(0.5)), part, "cut", HOUSING)
        layers.append((part, x, x := x + thick))
    for (a, *_), (b, *_) in itertools.pairwise(layers):
        for seal, other in ((a, b), (b, a)):
            if seal.kind == "seal":
                scene.relate("seals", seal, other)
    for y in (np.arange(count) + 0.5) * width / count:
        with scene.placed(0, y):
            if dice.odds(0.25):
                dowel = standard.pin(scene, 0, layers[-1][1] + 1.5 * d, 0.7 * d)
                for part, *_ in layers:
                    scene.relate("passes-through", dowel, part)
            elif dice.odds(0.5):
                standard.ScrewSet(scene, d, through=True).draw(layers)
            else:
                standard.ScrewSet(scene, d, through=False).draw(layers[:-1], layers[-1][0])


def _blob(dice, size):
    x, y, a, b = dice(-90, 90), dice(-70, 70), size * dice.ratio(0.3, 2), size * dice.ratio(0.15, 1)
    corners = [(dice(-a, a), dice(-a, a)) for _ in range(5)]
    area = dice.one(
        box(-a, a, -b, b), box(-a, a, -b, b), disc(0, 0, b), shapely.MultiPoint(corners).convex_hull
    )
    area = shapely.affinity.rotate(area, dice.one(0, 0, 90, 90, dice(0, 180)))
    return shapely.affinity.translate(area, x, y)


def _patch(scene, _):
    """Outlines of no meaning, which teach what an outline is whatever the shape."""
    dice = scene.dice
    for depth in range(dice.count(10, 26)):
        first = _blob(dice, dice.ratio(5, 55) * (1.4 - depth / 26))
        more = [
            shapely.affinity.translate(
                first.centroid.buffer(dice(3, 25), cap_style=dice.one("round", "square")),
                dice(-20, 20),
                dice(-20, 20),
            )
            for _ in range(dice.count(0, 3))
        ]
        area = rounded(shapely.union_all([first, *more]), dice.ratio(0.3, 4), bevel=dice.odds(0.3))
        if dice.odds(0.25):
            area -= area.buffer(-dice.ratio(1.5, 8))
        look = dice.weighted({"cut": 6, "uncut": 2, "space": 1})
        part = None if look == "space" else scene.part("Part", "unknown", soft=dice.odds(0.12))
        scene.add(area, part, look, BORE + depth, edge=dice.weighted({"outline": 12, "thin": 1}))
        if dice.odds(0.4) and not area.is_empty:
            x0, y0, x1, y1 = area.bounds
            scene.axis(x0 - 5, x1 + 5, (y0 + y1) / 2)


def _symbols(scene, _):
    """Each by itself, large, in all its forms."""
    dice = scene.dice
    for x, y in np.ndindex(3, 3):
        symbol = dice.one(*standard.symbols().values())
        form = dice.one(*symbol.forms)
        lengths, part = (
            standard.any_lengths(dice, form),
            scene.part(symbol.name, symbol.kind, soft=symbol.kind == "seal"),
        )
        points = np.concatenate([stroke.points @ lengths for stroke in form.strokes])
        scale = dice(18, 52) / np.ptp(points, axis=0).max()
        with (
            scene.placed(60 * x, 60 * y, dice.one(0, 90, 180, dice(0, 360))),
            scene.placed(*-points.mean(axis=0) * scale, scale=scale),
        ):
            standard.draw_symbol(scene, part, form, lengths)
            if form.symmetry == "mirror":
                scene.axis(points[:, 0].min() - 3 / scale, points[:, 0].max() + 3 / scale)
