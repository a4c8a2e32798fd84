"""Pictures of no machine, which teach shapes and symbols by themselves."""

import numpy as np
import shapely

from training.assembly.parts import symbols
from training.assembly.scene import BORE, HOUSING, box, disc, rounded


def _blob(dice, size):
    x, y, a, b = dice(-90, 90), dice(-70, 70), size * dice.ratio(0.3, 2), size * dice.ratio(0.15, 1)
    corners = [(dice(-a, a), dice(-a, a)) for _ in range(5)]
    area = dice.one(
        box(-a, a, -b, b), box(-a, a, -b, b), disc(0, 0, b), shapely.MultiPoint(corners).convex_hull
    )
    area = shapely.affinity.rotate(area, dice.one(0, 0, 90, 90, dice(0, 180)))
    return shapely.affinity.translate(area, x, y)


def patch(scene):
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


def loose_symbols(scene):
    """Each by itself, large, in all its forms."""
    dice = scene.dice
    for x, y in np.ndindex(3, 3):
        symbol = dice.one(*symbols.symbols().values())
        form = dice.one(*symbol.forms)
        lengths, part = (
            symbols.any_lengths(dice, form),
            scene.part(symbol.name, symbol.kind, soft=symbol.kind == "seal"),
        )
        points = np.concatenate([stroke.points @ lengths for stroke in form.strokes])
        scale = dice(18, 52) / np.ptp(points, axis=0).max()
        with (
            scene.placed(60 * x, 60 * y, dice.one(0, 90, 180, dice(0, 360))),
            scene.placed(*-points.mean(axis=0) * scale, scale=scale),
        ):
            symbols.draw_symbol(scene, part, form, lengths)
            if form.symmetry == "mirror":
                scene.axis(points[:, 0].min() - 3 / scale, points[:, 0].max() + 3 / scale)


def fitted_symbols(scene):
    """Sixteen symbols in their first forms, each sunk in a cut block or standing in a pocket of one."""
    dice, every = scene.dice, list(symbols.symbols().values())
    blocks = [scene.part("Block") for _ in range(4)]
    for (x, y), chosen in zip(np.ndindex(4, 4), dice.numpy.permutation(len(every)), strict=False):
        symbol, form = every[chosen], every[chosen].forms[0]
        lengths = symbols.any_lengths(dice, form)
        part = scene.part(symbol.name, symbol.kind, soft=symbol.kind == "seal")
        points = np.concatenate([each.points @ lengths for each in (*form.strokes, *form.areas)])
        is_ring, size = form.symmetry == "ring", np.ptp(points, axis=0)
        scale = (dice(11, 22) if is_ring else dice(22, 46)) / size.max()
        middle, (width, height) = points.min(axis=0) + size / 2, size * scale
        radius = (height / 2 + dice(4, 6)) * is_ring
        with scene.placed(60 * x, 60 * y, dice.one(0, 90, 180, 270)):
            scene.add(box(-30, 30, -30, 30), blocks[(x + 2 * y) % len(blocks)], "cut", HOUSING)
            if dice.odds(0.4):
                scene.add(box(-width / 2 - 4, width / 2 + 4, -radius - height / 2, 30), None, "space", BORE)
            if is_ring:
                scene.add(box(-26, 26, height / 2 - radius, radius - height / 2), None, "space", BORE + 1)
            for way in (1, -1)[: 1 + is_ring]:
                with (
                    scene.placed(0, way * radius, 90 - 90 * way, flip=way < 0),
                    scene.placed(*-middle * scale * (1, form.symmetry != "mirror"), scale=scale),
                ):
                    symbols.draw_symbol(scene, part, form, lengths)
            if form.symmetry != "none":
                scene.axis(-28, 28)
