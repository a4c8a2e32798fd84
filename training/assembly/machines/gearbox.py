"""Gears on parallel shafts, in a casing or on plates; and a worm with its wheel."""

import shapely

from training.assembly.parts import bearings, fittings, screw_sets, seals, wheels
from training.assembly.scene import BORE, FITTINGS, HOLES, HOUSING, ON_TOP, RINGS, RODS, box, disc, rounded


def gearbox(scene):
    dice, count = scene.dice, scene.dice.one(2, 2, 3)
    face, wall = dice(14, 30), dice(16, 30)
    width = (count - 1) * (face + 8) + dice(8, 24)
    cased, split = dice.odds(0.68), dice.odds(0.35) and not scene.habits.cuts_shafts
    casing, y, driver, lines = scene.part(dice.one("Housing", "Casing") if cased else "Frame"), 0.0, None, []
    for number in range(count):
        r, gears = dice(5, 9) + 2.5 * number, []
        if driver:
            big = max(dice(24, 55), 56 - driver[1])
            y += driver[1] + big + 1.1 * wheels.TOOTH
            gears.append((driver[2], big))
        if number < count - 1:
            gears.append((6 + number * (face + 8), r + dice(5, 16)))
        with scene.placed(0, y, lift=0.01 * number):
            parts = _shaft_line(
                scene,
                casing,
                r,
                gears,
                face,
                width,
                wall,
                cased=cased,
                out=(number == 0, number == count - 1),
            )
        if driver and driver[0].kind == parts[0].kind == "gear":
            scene.relate("meshes-with", driver[0], parts[0])
        driver = parts[-1], gears[-1][1], gears[-1][0]
        lines.append((y, max(radius for _, radius in gears)))
    low, high = -max(lines[0][1], 24) - 12, y + lines[-1][1] + 12
    walls = shapely.union_all([box(-wall, width + wall, at - 30, at + 30) for at, _ in lines])
    rim = wall if split else dice(5, 10)
    solid = rounded(
        (walls | box(-rim, width + rim, low - rim * cased, high + rim * cased))
        - box(0, width, low - 9 * (not cased), high + 9 * (not cased)),
        dice(1, 4),
    )
    if cased or dice.odds(0.6):
        scene.add(solid, casing, "uncut" if split and cased else "cut", HOUSING)
    for x in (-wall / 2, width + wall / 2) if split and cased else ():  # the bolts of the joint face
        for at in (low, high):
            scene.add(disc(x, at, 4), None, "space", HOLES)


def _shaft_line(scene, casing, r, gears, face, width, wall, *, cased, out):
    """Each gear is where it starts, and its radius. Gives their parts."""
    dice, cut = scene.dice, scene.habits.cuts_shafts
    shaft, seat, parts = scene.part("Shaft", "shaft"), r + dice.one(0, 1, 2), []
    first, last = min(x for x, _ in gears), max(x for x, _ in gears) + face
    steps = [box(first, last, 0, seat), box(last, width, 0, seat + dice.one(0, 2.5, 3))]
    for x, radius in gears:
        if radius < seat + 8:
            wheels.pinion(scene, shaft, x, x + face, radius)
            parts.append(shaft)
        else:
            parts.append(
                wheels.wheel(
                    scene,
                    "Gear",
                    x,
                    face,
                    seat,
                    radius,
                    (x, x + face) if dice.odds(0.6) else (x, x + 0.7 * face),
                )
            )
            wheels.fix(scene, parts[-1], shaft, x, x + face, seat)
    if parts[0] is not shaft and dice.odds(0.7):
        bearings.spacer(scene, 0, first, r, r + dice(3, 6))
    bearing = bearings.any_bearing(scene) if dice.odds(0.85 if cased else 0.2) else None
    for way, at, through in ((-1, 0, out[0]), (1, width, out[1])):
        with scene.placed(at, flip=way < 0):
            reach = _shaft_end(scene, shaft, casing, bearing, r, wall, through=through)
        steps.append(box(first if way < 0 else last, at + way * reach, 0, r))
        scene.axis(width / 2, at + way * max(reach + 6, wall + 12))
    scene.rod(shaft, shapely.union_all(steps), cut=cut)
    return parts


def _shaft_end(scene, shaft, casing, bearing, r, wall, *, through):
    """In a wall that begins at x = 0. Gives how far the shaft reaches."""
    dice = scene.dice
    if bearing:
        bore = r + scene.dice_of(bearing)(7, 12)
        scene.add(box(0, wall, -bore, bore), None, "space", BORE - 1)
        end = bearings.rolling(scene, bearing, 0, r, bore - r)
        scene.relate("supports", bearing, shaft)
        scene.relate("supports", casing, bearing)
        cover, thick, d = scene.part("Cover"), dice(4, 8), dice(3, 4.5)
        outer = max(wall, end + 2)
        profile = box(outer, outer + thick, (r + 0.6) * through, bore + 3 * d) | box(
            end, outer, bore - dice(2.5, 4), bore
        )
        scene.ring(cover, rounded(profile, dice(0.3, 1.2), bevel=True), RINGS - 1)
        screws = screw_sets.ScrewSet(scene, d, through=False) if dice.odds(0.45) else None
        for way in dice.one((1, -1), (1,)) if screws else ():
            with scene.placed(0, way * (bore + 1.6 * d), flip=True):
                screws.draw([(cover, -outer - thick, -outer)], casing)
        if through:
            scene.relate("seals", seal := _shaft_seal(scene, outer, thick, r), shaft)
            scene.relate("seals", seal, cover)
        reach = outer + thick + 3 if through else end + 1
    else:
        reach = wall
        if dice.odds(0.6):
            lining, reach = bearings.bush(scene, 0, wall, r, r + dice(1.5, 3.5), dice.one(0, 3))
            scene.relate("supports", lining, shaft)
        else:
            scene.relate("passes-through", shaft, casing)
        if dice.odds(0.6):
            reach = fittings.circlip(
                scene, reach, r, 1, scene.parts[-1] if scene.parts[-1].kind == "bush" else None
            )[1]
        reach += dice(2, 5)
    if through:
        start, reach = reach + dice(0, 10), reach + dice(28, 45)
        if dice.odds(0.4):
            hub = wheels.wheel(
                scene, dice.one("Pulley", "Coupling"), start, reach - start, r, r + dice(12, 20)
            )
            wheels.fix(scene, hub, shaft, start, reach, r)
        elif dice.odds(0.7):
            fittings.key(scene, start, reach, r, None, shaft)
    return reach


def _shaft_seal(scene, x, thick, r):
    if scene.dice.odds(0.4):
        return seals.in_groove(scene, x + thick / 2, r, 1, shapes={"felt": 1})
    with scene.placed(x + thick - 1.5, flip=True, lift=2):
        return seals.on_shaft(scene, 0, r, 4.5)[0]


def worm_drive(scene):
    """The worm lies along x, and its wheel is seen from the end."""
    dice, cut = scene.dice, scene.habits.cuts_shafts
    r, big, wall = dice(6, 10), dice(28, 52), dice(16, 26)
    root, half, casing = r + dice(2, 5), big + dice(8, 14), scene.part("Housing")
    worm, y = scene.part("Worm", "gear"), root + big + wheels.TOOTH
    hollow = disc(0, y, half) | box(-half, half, -root - 12, y * dice(0.3, 1))
    walls = hollow.buffer(dice(5, 9), 4) | box(-half - wall, half + wall, -r - 26, r + 26)
    scene.add(rounded(walls - hollow, 2), casing, "cut", HOUSING)
    wheels.pinion(scene, worm, -0.55 * big, 0.55 * big, root)
    bearing, reaches = bearings.any_bearing(scene), []
    for way in (1, -1):
        with scene.placed(way * half, flip=way < 0):
            reaches.append(way * (half + _shaft_end(scene, worm, casing, bearing, r, wall, through=way > 0)))
    scene.rod(worm, box(*reaches, 0, r) | box(-half, half, 0, r + 1.5), cut=cut)
    scene.axis(reaches[1] - 12, reaches[0] + 6)
    wheel, shaft, bore = scene.part("Worm wheel", "gear"), scene.part("Shaft", "shaft"), dice(8, 15)
    with scene.placed(0, y):
        wheels.from_the_end(scene, wheel, big, bore, cut=dice.odds(0.5))
        scene.add(disc(0, 0, bore), shaft, "cut", RODS)
        scene.add(
            box(-0.28 * bore, 0.28 * bore, 0.72 * bore, 1.22 * bore),
            scene.part("Key", "key"),
            dice.one("cut", "cut", "uncut"),
            FITTINGS,
        )
        scene.axis(-half - 14, half + 14)
    scene.line("axis", ON_TOP, (0, -root - 22), (0, y + half + 14))
    for verb, a, b in (
        ("meshes-with", worm, wheel),
        ("keyed-to", wheel, shaft),
        ("passes-through", shaft, wheel),
    ):
        scene.relate(verb, a, b)
