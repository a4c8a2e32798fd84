"""Gears, pulleys, handwheels and levers, and what fixes them to a shaft."""

import numpy as np
import shapely

from training.assembly.parts import fasteners, fittings
from training.assembly.scene import HOLES, ON_TOP, RINGS, RODS, both_sides, box, disc, polygon, rounded

TOOTH = 4.5  # from root to tip


def wheel(scene, name, start, length, bore, rim, face=None):
    """Its hub runs `length` from `start`. `face` gives where its rim begins and ends."""
    dice = scene.dice
    part = scene.part(name, "gear" if name in ("Gear", "Bevel gear", "Worm wheel", "Pulley") else "other")
    hub, wide = min(bore + dice(4, 10), rim), length * dice.one(1, dice(0.45, 1))
    x0, x1 = face or (start + (length - wide) * dice.one(0, 0.5, 1) + np.array([0, wide]))
    middle, profile = (x0 + x1) / 2, box(start, start + length, bore, hub)
    if name == "Handwheel":
        lean = dice(-10, 10)
        spoke = shapely.LineString([(middle, hub - 1), (middle + lean, rim + 8)]).buffer(
            dice(1.5, 3), cap_style="flat"
        )
        profile |= spoke | disc(middle + lean, rim + 8, dice(3, 6))
    elif name == "Lever":
        reach = rim + dice(20, 60)
        scene.add(
            rounded(box(middle - 3, middle + dice(2, 6), hub - 1, reach), 2)
            | disc(middle, reach, dice(1, 8)),
            part,
            "cut",
            RINGS,
        )
    elif name == "Knob":
        part.soft = dice.odds(0.7)
        profile |= rounded(
            polygon(
                (start + 0.2 * length, hub - 1),
                (start + length, hub - 1),
                (start + length, rim),
                (start + length * dice(0.6, 0.85), rim),
            ),
            1.5,
        )
    elif name == "Bevel gear":
        return _bevel(scene, part, profile, start + length, hub, max(rim, hub + 12))
    else:
        profile |= box(x0, x1, bore, rim)
        if rim - hub > 16 and dice.odds(0.3 if scene.habits.cuts_shafts else 0.7):
            profile = _webbed(scene, profile, x0, x1, hub, rim)
        for n in range(count := max(1, int((x1 - x0) / 11))) if name == "Pulley" else ():
            x = x0 + (x1 - x0) * (n + 0.5) / count
            profile -= polygon((x - 4, rim + 0.1), (x - 1.7, rim - 6), (x + 1.7, rim - 6), (x + 4, rim + 0.1))
    toothed = name in ("Gear", "Worm wheel")
    if toothed and not scene.habits.teeth:
        profile |= box(x0, x1, rim - 1, rim + TOOTH / 2)
    if name == "Worm wheel":
        profile -= disc(middle, rim + 0.55 * (x1 - x0), 0.7 * (x1 - x0))
    if toothed and dice.odds(0.12):  # not cut at all
        scene.rod(part, profile | box(start, start + length, 0, bore), RODS + 25)
    else:
        scene.ring(part, profile)
    if name == "Gear" and scene.habits.teeth:
        teeth(scene, part, x0, x1, rim)
    return part


def _webbed(scene, profile, x0, x1, hub, rim):
    dice, middle = scene.dice, (x0 + x1) / 2
    web = (x1 - x0) * dice(0.12, 0.25)
    recess = box(x0 - 99, middle - web, hub, rim - 8) | box(middle + web, x1 + 99, hub, rim - 8)
    if scene.habits.far_edges:
        scene.add(box(x0, x1, -rim + 1, rim - 1), None, "space", RINGS - 2)
    if rim - hub > 24 and dice.odds(0.5):
        y, radius = (hub + rim - 8) / 2, 0.22 * (rim - 8 - hub)
        scene.add(
            both_sides(box(middle - web, middle + web, y - radius, y + radius)), None, "space", RINGS + 1
        )
    return rounded(profile - recess, dice(0.4, 1.6))


def _bevel(scene, part, hub_profile, end, hub, rim):
    lean = np.radians(scene.dice(25, 65))
    along, out = (
        np.array([np.cos(lean), -np.sin(lean)]) * 0.35 * rim,
        np.array([np.sin(lean), np.cos(lean)]) * TOOTH,
    )
    heel = np.array([end - along[0], rim])
    scene.ring(
        part,
        hub_profile | polygon(heel, heel + along, (end, hub - 1), (heel[0] - 3, hub - 1), heel - 1.2 * out),
    )
    scene.add(
        both_sides(polygon(heel, heel + out, heel + along + 0.7 * out, heel + along)),
        part,
        "uncut",
        RINGS + 0.1,
    )
    for way in (1, -1):
        scene.line(
            "axis",
            ON_TOP,
            (heel + 0.55 * out - 0.2 * along) * (1, way),
            (heel + 1.4 * along + 0.3 * out) * (1, way),
        )
    return part


def teeth(scene, part, x0, x1, root, depth=RINGS):
    for way in (1, -1):
        area = box(x0, x1, way * root, way * (root + TOOTH))
        scene.add(area, part, "cut" if scene.habits.cuts_screws else "uncut", depth)
        scene.axis(x0 - 2, x1 + 2, way * (root + 0.55 * TOOTH))
    scene.note_turned(part, box(x0, x1, root, root + TOOTH))


def from_the_end(scene, part, root, bore, *, cut):
    """With its teeth, or with circles in their place."""
    dice, depth = scene.dice, RINGS - 2
    if scene.habits.cuts_shafts or dice.odds(0.25):
        count = int(2 * np.pi * root / dice(6, 10))
        turns = np.arange(4 * count) * np.pi / 2 / count
        radii = root + TOOTH * (np.arange(4 * count) % 4 < 2)
        scene.add(
            polygon(*np.column_stack([np.cos(turns), np.sin(turns)]) * radii[:, None]),
            part,
            "cut" if cut else "uncut",
            depth,
        )
    else:
        scene.add(disc(0, 0, root + TOOTH), part, "uncut", depth)
        scene.line("axis", ON_TOP, *disc(0, 0, root + 0.55 * TOOTH).exterior.coords)
        if cut:
            scene.add(disc(0, 0, root), part, "cut", depth + 0.1)
    for radius in () if cut else (root - dice(5, 9), bore + dice(4, 8))[dice.count(0, 1) :]:
        scene.add(disc(0, 0, radius), part, "uncut", depth + 0.2)


def pinion(scene, shaft, x0, x1, root):
    """Teeth cut into the shaft itself."""
    dice, middle = scene.dice, (x0 + x1) / 2
    scene.rod(shaft, box(x0, x1, 0, root + TOOTH), RODS + 1, cut=scene.habits.cuts_shafts)
    for way in (1, -1):
        scene.axis(x0 - 2, x1 + 2, way * (root + 0.55 * TOOTH))
    for step in (-2, 0, 2) if dice.odds(0.4) else ():  # the hand of a helix
        scene.line("root", RODS + 2, (x0, step - 0.15 * (x1 - x0)), (x1, step + 0.15 * (x1 - x0)))
    if not scene.habits.cuts_shafts and dice.odds(0.5):
        fittings.broken_out(scene, shaft, x0, x1, root, root - dice(2, 4))
        scene.line("outline", HOLES, (middle, root), (x1, root))


def fix(scene, hub, shaft, start, stop, radius):
    """With a key, a pin, a set screw or nothing."""
    dice = scene.dice
    manner = dice.weighted({"key": 7, "pin": 1.3, "set screw": 0.8, "fit": 1.5})
    if manner == "key":
        fittings.key(scene, start, stop, radius, hub, shaft)
        return
    x = start + (stop - start) * dice.one(0.2, 0.5, 0.8)
    reach = next(each.profile for each in scene.turned if each.part is hub) & box(
        x - 1, x + 1, 0, radius + 14
    )
    if manner != "fit" and not reach.is_empty:
        top, d = reach.bounds[3], min(dice(2.5, 5), 0.7 * radius)
        with scene.placed(x, -top, 90):
            if manner == "set screw":
                fasteners.set_screw(scene, 0, top - radius, d, hub)
            else:
                fixing = fittings.pin(scene, 0, 2 * top, d)
                for other in (hub, shaft):
                    scene.relate("passes-through", fixing, other)
