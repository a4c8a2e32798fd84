"""What may follow one another along a shaft, inside its housing. Each station moves the unit's `x` on."""

from training.assembly.parts import bearings, fittings, seals, wheels
from training.assembly.scene import RODS, box, polygon, rounded


def cavity(unit):
    dice, start = unit.dice, unit.x
    unit.advance(dice.ratio(8, 60), unit.r + dice(3, 22))
    if unit.x - start > 14 and dice.odds(0.6):
        unit.ports.append(((start + unit.x) / 2, min(dice(4, 16), 0.7 * (unit.x - start))))


def guide(unit):
    """The housing itself holds the shaft, perhaps with a seal in a groove."""
    dice, start = unit.dice, unit.x
    unit.advance(dice(9, 26), unit.r + dice.one(0, 0, 0.7))
    if dice.odds(0.6):
        seal = seals.in_groove(
            unit.scene, (start + unit.x) / 2, unit.r, dice.one(1, 1, -1) if unit.r > 7 else 1
        )
        unit.seals(seal, start + 1)


def collar(unit):
    radius, unit.r = unit.r, unit.r + unit.dice(2, 7)
    unit.advance(unit.dice(3, 12), unit.r + unit.dice.one(0, 1.5, 5, 10))
    unit.r = radius * unit.dice(0.85, 1.15)


def bearing(unit):
    dice, scene = unit.dice, unit.scene
    part, height = bearings.any_bearing(scene), unit.r * dice(0.3, 0.6) + dice(4, 8)
    for repeat in range(dice.one(1, 1, 2)):
        if repeat:
            part.quantity = 2
            sleeve(unit, bore=unit.r + height - dice.one(0, 2))
        start = unit.x
        unit.advance(bearings.rolling(scene, part, start, unit.r, height), unit.r + height)
        scene.relate("supports", part, unit.shaft)
        unit.in_housing("supports", part, start + 1, reverse=True)
    held = dice.weighted({"clip": 4, "nut": 1.5, "no": 4.5})
    if held == "clip":
        inner = dice.odds(0.6)
        end = fittings.circlip(scene, unit.x, unit.r + height * (not inner), 1 if inner else -1, part)[1]
        unit.advance(end - unit.x + dice(1.5, 4), unit.r + height)
    elif held == "nut":
        unit.nut_on(part, unit.r + height + 2)
    unit.r *= dice(0.8, 1.25)


def bush(unit):
    dice, start = unit.dice, unit.x
    outer, flange = unit.r + dice(1.2, 4.5), dice(2, 5) * dice.odds(0.45)
    unit.advance(dice(10, 30), outer)
    part, end = bearings.bush(unit.scene, start, unit.x, unit.r, outer, flange)
    if flange:
        unit.advance(end - unit.x, outer + flange + dice(0.5, 6))
    unit.scene.relate("supports", part, unit.shaft)


def sleeve(unit, bore=None):
    dice, start = unit.dice, unit.x
    outer = unit.r + dice(2, 6)
    unit.advance(dice.ratio(4, 30), max(bore or outer + dice(2, 12), outer + 1))
    bearings.spacer(unit.scene, start, unit.x, unit.r, outer)


def lip_seal(unit):
    dice, start = unit.dice, unit.x
    part, end = seals.on_shaft(unit.scene, start, unit.r, height := dice(4, 9))
    unit.advance(end - start, unit.r + height)
    unit.seals(part, start + 1)
    unit.advance(dice(2, 5), unit.r + dice(0.5, 2))


def coil(unit):
    dice, scene, start = unit.dice, unit.scene, unit.x
    wire = dice(1.3, 4)
    radius = max(unit.r, dice(2, 7)) + wire / 2 + dice(0.3, 3)
    bore = radius + wire / 2 + dice(0.4, 6)
    unit.advance(dice(16, 55), bore)
    part = fittings.spring(scene, start, unit.x, radius, wire)
    if unit.r:
        cup = scene.part("Spring seat", dice.one("other", "washer"))
        cup.name = "Washer" if cup.kind == "washer" else cup.name
        start = unit.x
        unit.advance(dice(1.5, 3) if cup.kind == "washer" else dice(4, 7), bore)
        scene.ring(cup, box(start, unit.x, unit.r, bore - dice.one(0, 0.3, 1)))
        scene.relate("preloads", part, cup)
    return part


def piston(unit):
    dice, scene = unit.dice, unit.scene
    bore, whole = unit.r + dice(6, 28), dice.odds(0.25)
    unit.advance(dice.ratio(6, 90), bore)
    start, rod = unit.x, unit.r
    part = unit.shaft if whole else scene.part("Piston")
    unit.r = bore if whole else rod * dice(0.6, 0.85)
    unit.advance(dice(12, 32), bore)
    if not whole:
        profile = box(start, unit.x, unit.r, bore)
        if dice.odds(0.4):
            profile -= box(unit.x - dice(2, 6), unit.x, 0, bore - dice(3, 5)) - box(0, 1e4, 0, unit.r + 7)
        scene.ring(part, rounded(profile, dice(0.3, 1.2), bevel=True))
    seal = None
    for share in dice.one((0.5,), (0.27, 0.73)):
        seal = seals.in_groove(scene, start + share * (unit.x - start), bore, -1, seal)
    scene.relate("seals", seal, part)
    unit.in_housing("seals", seal, start + 1)
    if whole:
        unit.r = rod
    else:
        unit.nut_on(part, bore)
    unit.r = 0
    unit.advance(dice.ratio(3, 60), bore)
    unit.ports.append((unit.x - 3, dice(3, 6)))


def wheel(unit, *, inside=True):
    """A gear, a pulley or a handwheel, fixed to the shaft. Gives the part."""
    dice, start = unit.dice, unit.x
    gears = {"Gear": 2, "Bevel gear": 0.4, "Worm wheel": 0.3}
    others = {"Pulley": 2, "Handwheel": 2, "Lever": 1, "Coupling": 1, "Knob": 0.8}
    length, rim = dice(14, 36), unit.r + dice(12, 42)
    part = wheels.wheel(
        unit.scene, dice.weighted(gears if inside else gears | others), start, length, unit.r, rim
    )
    unit.advance(length, rim + dice(7, 12) if inside else None)
    wheels.fix(unit.scene, part, unit.shaft, start, unit.x, unit.r)
    return part


def gear(unit):
    start = unit.x
    unit.advance(unit.dice(2, 8), unit.r + 3)
    unit.r *= unit.dice(0.85, 1.2)
    wheel(unit)
    bore = unit.bores[-1][2]
    unit.r *= unit.dice(0.8, 1.25)
    unit.advance(unit.dice(2, 8), bore)
    unit.bores.append((start, unit.x, bore))


def lead_screw(unit):
    """The shaft is a screw, in the housing or in a nut of its own."""
    dice, scene, start = unit.dice, unit.scene, unit.x
    unit.advance(dice(4, 25), unit.r + dice(2, 10))
    first, own = unit.x, dice.odds(0.5)
    outer = unit.r + dice(3.5, 7) * own
    unit.advance(dice(14, 34), outer)
    if own:
        nut = scene.part("Nut", "nut")
        scene.ring(nut, box(first, unit.x, unit.r, outer) | box(first - 3, first, unit.r, outer + 3))
        unit.bores.append((first - 3, first, outer + 3))
        scene.engage(unit.shaft, nut, first, unit.x, unit.r)
    else:
        unit.screwed.append((unit.shaft, first, unit.x, unit.r))
    unit.advance(dice(4, 40), unit.r + dice(2, 14))
    unit.threaded.append((start, unit.x, unit.r))


def liner(unit):
    """A long sleeve between the shaft and the housing, with seals."""
    dice, scene, start = unit.dice, unit.scene, unit.x
    part, outer = scene.part(dice.one("Guide", "Cartridge", "Plunger")), unit.r + dice(5, 12)
    unit.advance(dice(22, 55), outer)
    cut = start + (unit.x - start) * dice(0.3, 0.7)
    profile = box(start, unit.x, unit.r, outer) - box(cut, unit.x, 0, unit.r + dice.one(0, 1.5, 3))
    if dice.odds(0.5):
        profile -= box(cut - 4, cut + 4, outer - dice(1, 2), 1e3)
    scene.ring(part, rounded(profile, dice(0.3, 1), bevel=True))
    if dice.odds(0.7):
        seal = seals.in_groove(scene, start + 5, outer, -1)
        scene.relate("seals", seal, part)
        unit.in_housing("seals", seal, start + 1)


def valve(unit):
    """The stem ends in a cone or at a ball, on a seat."""
    dice, scene, start = unit.dice, unit.scene, unit.x
    head = unit.r + dice(1, 7)
    chamber, throat = head + dice(2, 10), head * dice(0.5, 0.8)
    unit.advance(dice(8, 20), chamber)
    unit.ports.append(((start + unit.x) / 2 + 2, dice(6, 1.2 * (unit.x - start))))
    tip = unit.x
    if dice.odds(0.35):
        fittings.ball(scene, tip + head, 0, head)
        length = head + (head**2 - throat**2) ** 0.5
    else:
        length = dice(4, 9) + (head - throat)
        cone = polygon(
            (tip, 0),
            (tip, head),
            (tip + length - head + throat, head),
            (tip + length + 2, throat - 2),
            (tip + length + 2, 0),
        )
        disc = dice.odds(0.5)
        scene.rod(
            scene.part("Valve disc") if disc else unit.shaft, cone, RODS, cut=disc or scene.habits.cuts_shafts
        )
    unit.r = 0
    unit.advance(length, chamber)
    if dice.odds(0.5):
        seat, start, outer = scene.part("Seat"), unit.x, throat + dice(3, 6)
        unit.advance(dice(5, 12), outer)
        scene.ring(seat, box(start, unit.x, throat, outer))
    unit.advance(dice(5, 25), throat)
    if dice.odds(0.4):
        coil(unit)
