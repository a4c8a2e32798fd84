"""A cylinder with a tube of its own, between two caps."""

import numpy as np

from training.assembly.parts import bearings, fasteners, screw_sets, seals
from training.assembly.scene import HOLES, RINGS, RODS, band, box, disc, rounded


def tubed_cylinder(scene):
    dice = scene.dice
    bore, wall, length = dice(15, 42), dice(1.8, 6), dice.ratio(60, 220)
    r, d = bore * dice(0.28, 0.55), float(np.clip(bore * dice(0.15, 0.25), 4, 10))
    tube, rod, tied = (
        scene.part(dice.one("Tube", "Barrel")),
        scene.part("Piston rod", "shaft"),
        dice.odds(0.6),
    )
    circle = bore + wall + d * dice(0.7, 1.4)
    scene.ring(tube, box(0, length, bore, bore + wall), RINGS - 1)
    caps, seal = [], None
    for front in (0, 1):
        with scene.placed(length * front, flip=not front):
            cap, thick, seal = _cap(
                scene,
                tube,
                rod if front else None,
                r * front,
                bore,
                wall,
                circle + 1.3 * d if tied else 0,
                seal,
            )
        caps.append((cap, thick))
    if tied:
        _tie_rods(scene, caps, length, circle, d / 2)
    start = dice(26, max(length - 45, 27))
    _piston(scene, rod, tube, start, r, bore)
    out = length + caps[1][1] + dice.ratio(8, 70)
    stop, thin = out + r * dice(1.5, 3), r * dice(0.6, 0.9)
    scene.rod(rod, box(start, out, 0, r) | box(out, stop, 0, thin), cut=scene.habits.cuts_shafts)
    scene.thread(out + 1, stop, thin, RODS, screw=rod, cut=scene.habits.cuts_shafts)
    if dice.odds(0.35):
        _rod_end(scene, rod, out, stop, thin)
    scene.axis(-caps[0][1] - 8, stop + 8)


def _cap(scene, tube, rod, hole, bore, wall, rim, seal):
    """Outward from the end of the tube, at x = 0. With no `rim` for tie rods, it is screwed on or in."""
    dice, cap = scene.dice, scene.part("Front cap" if rod else "Rear cap")
    thick, nose, outer = dice(14, 34), dice(5, 15), bore + wall
    skirt = not rim and dice.odds(0.5)
    top = rim or outer + (dice(3, 7) if skirt else dice.one(0, 3))
    profile = box(0, thick, hole, top) | box(-nose, 0, hole, bore)
    if skirt or (rim and dice.odds(0.25)):
        profile |= box(-nose - 2, 0, outer, top)
    if dice.odds(0.5):
        profile -= box(
            -nose,
            dice(-nose + 2, thick - 8) if not rod else -nose / 2,
            -1,
            max(hole + 3, bore * dice(0.5, 0.8)),
        )
    if rod and dice.odds(0.6):
        boss = dice(4, 16)
        profile |= box(thick, thick + boss, hole, hole + dice(6, 11))
    scene.ring(cap, rounded(profile, dice(0.3, 1.5), bevel=True), RINGS - 2)
    if not rim:
        inner, radius = (tube, outer) if skirt else (cap, bore)
        scene.thread(-nose, 0, radius, RINGS, screw=inner, cut=True)
        scene.engage(inner, cap if skirt else tube, -nose, 0, radius)
    if rim or skirt:
        seal = seals.between(scene, -nose / 2, bore, cap, tube, -1, seal)
    with scene.placed(thick / 2, 0, dice.one(90, -90)):
        port = min(dice(2.5, 6), 0.3 * thick)
        if dice.odds(0.7):
            scene.add(
                band(top - 9, top, port, port) | band(hole + 4, top - 8, port / 2, port / 2),
                None,
                "space",
                HOLES - 4,
            )
            scene.axis(hole + 2, top + 4)
            with scene.placed(flip=True):
                if dice.odds(0.3):
                    fasteners.nipple(scene, -top, 2 * port + 1, cap)
    if rod:
        end = profile.bounds[2]
        if dice.odds(0.5):
            lining = bearings.bush(scene, dice(-nose, 0), end * dice(0.2, 0.45), hole, hole + dice(1.2, 4))[0]
            scene.relate("supports", lining, rod)
        seals.between(scene, 0.6 * end, hole, rod, cap, 1)
        if dice.odds(0.6):
            seals.between(scene, end - 2.2, hole, rod, cap, 1, shapes={"wiper": 3, "square": 1})
    return cap, thick, seal


def _tie_rods(scene, caps, length, circle, radius):
    (rear, back), (front, ahead) = caps
    stud, nuts, tapped = scene.part("Tie rod", "stud", quantity=4), None, scene.dice.odds(0.25)
    for y in scene.dice.one((circle, -circle), (circle, -circle), (circle,)):
        with scene.placed(0, y):
            with scene.placed(flip=True):
                nuts, end = fasteners.nut_on(scene, stud, back, radius, rear, nuts)
                fasteners.shank(scene, stud, back - 2 * radius, end + radius, 2 * radius, back - 2 * radius)
            if tapped:
                stop = length + 0.6 * ahead
                scene.engage(stud, front, length, stop, radius)
            else:
                stop = fasteners.nut_on(scene, stud, length + ahead, radius, front, nuts)[1] + radius
            fasteners.shank(scene, stud, 2 * radius - back, stop, 2 * radius, stop - 7 * radius)
            scene.axis(-end - 8, stop + 6)
    for cap in (rear, front)[: 2 - tapped]:
        scene.relate("passes-through", stud, cap)
        scene.relate("fastens", stud, cap)


def _piston(scene, rod, tube, face, r, bore):
    """It lies back from the shoulder of the rod, at `face`."""
    dice, piston = scene.dice, scene.part("Piston")
    long, seat = dice(12, 24), r * dice(0.55, 0.8)
    with scene.placed(face, flip=True):
        hold = dice.weighted({"nut": 5, "screw": 2, "thread": 2})
        profile = box(-dice.one(0, 0, 6), long, seat, bore) - box(-9, 0, 0, r)
        if dice.odds(0.4):
            profile -= box(0.42 * long, 0.58 * long, bore - 1, 1e3)
        scene.ring(piston, rounded(profile, dice(0.3, 1.2), bevel=True))
        end = fasteners.nut_on(scene, rod, long, seat, piston)[1] + 2 if hold == "nut" else long
        scene.rod(rod, box(0, end, 0, seat), cut=scene.habits.cuts_shafts)
        if hold == "screw":
            screw_sets.end_screw(scene, rod, long, seat, piston)
        else:
            scene.thread(
                long - 2 if hold == "nut" else 2, end, seat, RODS, screw=rod, cut=scene.habits.cuts_shafts
            )
        if hold == "thread":
            scene.engage(rod, piston, 2, long, seat)
        elif dice.odds(0.5):
            seals.between(scene, 0.3 * long, seat, rod, piston, 1, shapes={"round": 1})
        seal = None
        for share in dice.one((0.5,), (0.22, 0.78), (0.22, 0.78)):
            seal = seals.between(
                scene, share * long, bore, piston, tube, -1, seal if dice.odds(0.8) else None
            )


def _rod_end(scene, rod, x, stop, radius):
    dice, eye = scene.dice, scene.part("Rod end")
    start = fasteners.nut_on(scene, rod, x, radius, None, (None, scene.part("Lock nut", "nut")))[1]
    centre = stop + 2.2 * radius
    scene.ring(eye, box(start, stop + 1, radius, radius + 4))
    scene.add(box(stop, centre, -radius - 4, radius + 4) | disc(centre, 0, 2 * radius), eye, "cut", RINGS)
    if dice.odds(0.5):
        scene.add(disc(centre, 0, 1.25 * radius), scene.part("Bush", "bush"), "cut", RINGS + 1)
    scene.add(disc(centre, 0, radius), None, "space", HOLES)
    scene.engage(rod, eye, start, stop, radius)
