"""What may follow one another along a shaft, inside its housing. Each station moves the unit's `x` on."""

import shapely

from training.assembly import standard
from training.assembly.scene import FITTINGS, HOLES, ON_TOP, RINGS, RODS, both_sides, box, polygon, rounded


def cavity(unit):
    dice, start = unit.dice, unit.x
    unit.advance(dice.ratio(8, 60), unit.r + dice(3, 22))
    if unit.x - start > 14 and dice.odds(0.6):
        unit.ports.append(((start + unit.x) / 2, min(dice(4, 16), 0.7 * (unit.x - start))))


def guide(unit):
    """The housing itself holds the shaft, perhaps with a seal in a groove."""
    dice, start = unit.dice, unit.x
    unit.advance(dice(9, 26), unit.r + dice.one(0, 0, 0.7))
    unit.in_housing("passes-through", unit.shaft, start + 1)
    if dice.odds(0.6):
        seal = standard.o_ring(
            unit.scene, (start + unit.x) / 2, unit.r, dice.one(1, 1, -1) if unit.r > 7 else 1
        )
        unit.seals(seal, start + 1)


def collar(unit):
    radius, unit.r = unit.r, unit.r + unit.dice(2, 7)
    unit.advance(unit.dice(3, 12), unit.r + unit.dice.one(0, 1.5, 5, 10))
    unit.r = radius * unit.dice(0.85, 1.15)


def bearing(unit):
    dice, scene = unit.dice, unit.scene
    name = dice.weighted(
        {"ball-bearing": 6, "roller-bearing": 1, "tapered-roller-bearing": 2, "thrust-bearing": 0.8}
    )
    part = scene.part(name.replace("-", " ").capitalize(), "bearing")
    form = dice.weighted({0: 8, 1: 1.5, 2: 0.7}) if name == "ball-bearing" else 0
    height, seed = unit.r * dice(0.3, 0.6) + dice(4, 8), dice.count(0, 10**9)
    for repeat in range(dice.one(1, 1, 2)):
        if repeat:
            part.quantity = 2
            sleeve(unit, bore=unit.r + height - dice.one(0, 2))
        start, scene.dice = unit.x, type(dice)(seed)
        width = standard.ring_symbol(scene, part, name, start, unit.r, height, form)
        scene.dice = dice
        unit.advance(width, unit.r + height)
        unit.carries(part, start + 1)
        unit.in_housing("supports", part, start + 1, reverse=True)
    if dice.odds(0.45):
        inner = dice.odds(0.6)
        clip, end = standard.circlip(scene, unit.x, unit.r + height * (not inner), 1 if inner else -1)
        scene.relate("retains", clip, part)
        unit.advance(end - unit.x + dice(1.5, 4), unit.r + height)
    unit.r *= dice(0.8, 1.25)


def bush(unit):
    dice, scene, start = unit.dice, unit.scene, unit.x
    part, outer = (
        scene.part(dice.one("Bush", "Plain bush"), "bush", soft=dice.odds(0.1)),
        unit.r + dice(1.5, 4.5),
    )
    flange = dice(1.8, 4) * dice.odds(0.45)
    unit.advance(dice(10, 30), outer)
    profile = box(start, unit.x, unit.r, outer)
    if flange:
        rim = outer + dice(2, 5)
        profile |= box(unit.x, unit.x + flange, unit.r, rim)
        unit.advance(flange, rim + dice(0.5, 6))
    scene.ring(part, profile)
    unit.carries(part, start + 1)


def sleeve(unit, bore=None):
    dice, start = unit.dice, unit.x
    part, outer = unit.scene.part("Spacer", "bush"), unit.r + dice(2, 4.5)
    unit.advance(dice.ratio(4, 30), max(bore or outer + dice(2, 12), outer + 1))
    unit.scene.ring(part, box(start, unit.x, unit.r, outer))
    unit.scene.relate("passes-through", unit.shaft, part)


def lip_seal(unit):
    dice, scene, start = unit.dice, unit.scene, unit.x
    part, height = scene.part(dice.one("Lip seal", "Oil seal"), "seal", soft=True), dice(5, 9)
    if dice.odds(0.6):
        width = standard.ring_symbol(scene, part, "lip-seal", start, unit.r, height)
    else:  # packing, or a felt ring
        width, lean = dice(4, 14), dice.one(0, 1.2)
        top = unit.r + height
        scene.ring(
            part,
            polygon(
                (start, unit.r), (start + lean, top), (start + width - lean, top), (start + width, unit.r)
            ),
        )
    unit.advance(width, unit.r + height)
    unit.seals(part, start + 1)
    unit.advance(dice(2, 5), unit.r + dice(0.5, 2))


def coil(unit):
    dice, scene, start = unit.dice, unit.scene, unit.x
    wire = dice(1.3, 4)
    radius = max(unit.r, dice(2, 7)) + wire / 2 + dice(0.3, 3)
    bore = radius + wire / 2 + dice(0.4, 6)
    unit.advance(dice(16, 55), bore)
    part = standard.spring(scene, start, unit.x, radius, wire)
    if unit.r:
        scene.relate("passes-through", unit.shaft, part)
        cup = scene.part("Spring seat", dice.one("other", "washer"))
        cup.name = "Washer" if cup.kind == "washer" else cup.name
        start = unit.x
        unit.advance(dice(1.5, 3) if cup.kind == "washer" else dice(4, 7), bore)
        scene.ring(cup, box(start, unit.x, unit.r, bore - dice.one(0, 0.3, 1)))
        scene.relate("preloads", part, cup)
        scene.relate("passes-through", unit.shaft, cup)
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
        scene.relate("passes-through", unit.shaft, part)
    unit.in_housing("passes-through", part, start + 1)
    seal = None
    for share in dice.one((0.5,), (0.27, 0.73)):
        seal = standard.o_ring(scene, start + share * (unit.x - start), bore, -1, seal)
    scene.relate("seals", seal, part)
    scene.relate("passes-through", part, seal)
    for verb in ("seals", "passes-through"):
        unit.in_housing(verb, seal, start + 1)
    if whole:
        unit.r = rod
    else:
        unit.nut_on(part, bore)
    unit.r = 0
    unit.advance(dice.ratio(3, 60), bore)
    unit.ports.append((unit.x - 3, dice(3, 6)))


def wheel(unit, *, inside=True):
    """A gear, a pulley or a handwheel, keyed to the shaft. Gives the part."""
    dice, scene, start, r = unit.dice, unit.scene, unit.x, unit.r
    name = (
        "Gear"
        if inside
        else dice.weighted({"Gear": 2, "Pulley": 2, "Handwheel": 2, "Lever": 1, "Coupling": 1})
    )
    part = scene.part(name, "gear" if name in ("Gear", "Pulley") else "other")
    length, hub = dice(14, 36), r + dice(4, 10)
    rim, face = hub + dice(6, 34), length * dice(0.55, 1)
    x0 = start + (length - face) * dice.one(0, 0.5, 1)
    x1, middle = x0 + face, x0 + face / 2
    profile = box(start, start + length, r, hub)
    if name == "Handwheel":
        tube, lean = dice(3, 6), dice(-10, 10)
        spoke = shapely.LineString([(middle, hub - 1), (middle + lean, rim + 8)]).buffer(
            dice(1.5, 3), cap_style="flat"
        )
        profile |= spoke | shapely.Point(middle + lean, rim + 8).buffer(tube)
    elif name == "Lever":
        scene.add(
            rounded(box(middle - 3, middle + dice(2, 6), hub - 1, rim + dice(20, 60)), 2), part, "cut", RINGS
        )
    else:
        profile |= box(x0, x1, r, rim)
        if rim - hub > 16 and dice.odds(0.65):
            web = face * dice(0.12, 0.25)
            recess = box(start - 1, middle - web, hub, rim - 8) | box(middle + web, x1 + length, hub, rim - 8)
            profile = rounded(profile - recess, dice(0.4, 1.6))
            if scene.habits.far_edges:
                scene.add(box(x0, x1, -rim + 1, rim - 1), None, "space", RINGS - 2)
        for n in range(count := max(1, int(face / 11))) if name == "Pulley" else ():
            x = x0 + face * (n + 0.5) / count
            profile -= polygon((x - 4, rim + 0.1), (x - 1.7, rim - 6), (x + 1.7, rim - 6), (x + 4, rim + 0.1))
    scene.ring(part, profile)
    if name == "Gear":
        teeth(scene, part, x0, x1, rim)
        if not inside and dice.odds(0.35):
            mate(scene, part, x0, x1, rim)
    unit.advance(length, rim + dice(7, 12) if inside else None)
    scene.relate("passes-through", unit.shaft, part)
    if dice.odds(0.75):
        standard.key(scene, start, unit.x, r, part, unit.shaft)
    elif dice.odds(0.6):
        with scene.placed(start + length / 2, -hub, 90):
            fixing = standard.pin(scene, 0, 2 * hub, min(dice(2.5, 5), 0.7 * r))
        for other in (part, unit.shaft):
            scene.relate("passes-through", fixing, other)
    return part


def teeth(scene, part, x0, x1, root):
    height = scene.dice(3, 6)
    for way in (1, -1):
        area = box(x0, x1, way * root, way * (root + height))
        scene.add(area, part, "cut" if scene.habits.cuts_screws else "uncut", RINGS)
        scene.line(
            "axis", ON_TOP, (x0 - 2, way * (root + 0.55 * height)), (x1 + 2, way * (root + 0.55 * height))
        )
    scene.note_turned(part, box(x0, x1, root, root + height))


def mate(scene, gear, x0, x1, root):
    """A second gear in mesh, on a stub of its own."""
    dice = scene.dice
    other, stub = scene.part("Pinion", "gear"), scene.part("Shaft", "shaft")
    radius, bore = dice(12, 28), dice(4, 7)
    with scene.placed(0, -(root + radius + 5), lift=1):
        scene.ring(other, box(x0, x1, bore, radius))
        teeth(scene, other, x0, x1, radius)
        scene.rod(
            stub, box(x0 - 1, x1 + 14, 0, bore) | box(x1, x1 + 4, 0, bore + 2), cut=scene.habits.cuts_shafts
        )
        scene.axis(x0 - 5, x1 + 18)
    scene.relate("meshes-with", gear, other)
    scene.relate("passes-through", stub, other)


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
        unit.in_housing("passes-through", nut, first + 1)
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
    scene.relate("passes-through", unit.shaft, part)
    unit.in_housing("passes-through", part, start + 1)
    if dice.odds(0.7):
        seal = standard.o_ring(scene, start + 5, outer, -1)
        scene.relate("seals", seal, part)
        scene.relate("passes-through", part, seal)
        for verb in ("seals", "passes-through"):
            unit.in_housing(verb, seal, start + 1)


def valve(unit):
    """The stem ends in a cone or at a ball, on a seat."""
    dice, scene, start = unit.dice, unit.scene, unit.x
    head = unit.r + dice(1, 7)
    chamber, throat = head + dice(2, 10), head * dice(0.5, 0.8)
    unit.advance(dice(8, 20), chamber)
    unit.ports.append(((start + unit.x) / 2 + 2, dice(6, 10)))
    tip = unit.x
    if dice.odds(0.35):
        standard.ball(scene, tip + head, 0, head)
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
        unit.in_housing("passes-through", seat, start + 1)
    unit.advance(dice(5, 25), throat)
    if dice.odds(0.4):
        coil(unit)


def end_screw(unit, held):
    """A screw and a washer on the end of the shaft."""
    scene, d = unit.scene, min(unit.dice(4, 8), unit.r)
    plate, thick = scene.part("Washer", "washer"), unit.dice(2, 4)
    scene.ring(plate, box(unit.x, unit.x + thick, d / 2, unit.r + 4), FITTINGS)
    screws = standard.ScrewSet(scene, d, through=False)
    if not scene.habits.cuts_shafts:
        deep = unit.x - screws.reach - 2 * d
        area = polygon(
            (unit.x, unit.r), *standard.wavy(unit.dice, (deep, unit.r), (deep, -unit.r), 1), (unit.x, -unit.r)
        )
        scene.add(area & both_sides(box(deep - 3, unit.x, 0, unit.r)), unit.shaft, "cut", HOLES - 2)
    with scene.placed(flip=True):
        screws.draw([(plate, -unit.x - thick, -unit.x)], unit.shaft)
    scene.relations.discard(("fastens", screws.screw, plate))
    scene.relate("fastens", screws.screw, held)
