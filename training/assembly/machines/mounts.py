"""Machines of plates and blocks: bolted joints, split bearings, vices and forks."""

import itertools

import numpy as np

from training.assembly.parts import bearings, fasteners, fittings, screw_sets, wheels
from training.assembly.scene import (
    FITTINGS,
    HOUSING,
    ON_TOP,
    RINGS,
    RODS,
    box,
    disc,
    polygon,
    rounded,
)


def bolted_joint(scene):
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
                dowel = fittings.pin(scene, 0, layers[-1][1] + 1.5 * d, 0.7 * d)
                for part, *_ in layers:
                    scene.relate("passes-through", dowel, part)
            elif dice.odds(0.5):
                screw_sets.ScrewSet(scene, d, through=True).draw(layers)
            else:
                screw_sets.ScrewSet(scene, d, through=False).draw(layers[:-1], layers[-1][0])


def split_bearing(scene):
    """A plummer block or the end of a connecting rod, cut across its shaft. Its bolts run along x."""
    dice = scene.dice
    r, shell, wall, d = dice(10, 28), dice(1.5, 6), dice(5, 12), dice(5, 10)
    bolts, lug, gap = r + shell + dice(0.9, 1.8) * d, r * dice(0.4, 1), dice(1, 4) * dice.odds(0.4)
    wide, far = bolts + 1.4 * d, r + shell + wall + dice(2, 25)
    whole = disc(0, 0, r + shell + wall) | box(-lug, lug + d, -wide, wide)
    rod = dice.odds(0.4)
    if rod:
        far += dice(50, 120)
        small = r * dice(0.3, 0.55)
        whole |= polygon((0, r), (far, small), (far, -small), (0, -r)) | disc(far, 0, small + shell + 4)
    else:
        foot = wide + dice(12, 35)
        whole |= box(0, far, -wide, wide) | box(far - dice(6, 14), far, -foot, foot)
    cap, body = scene.part("Cap"), scene.part("Connecting rod" if rod else "Base")
    whole = rounded(whole, dice(0.5, 4))
    for part, side in ((cap, box(-1e3, 0, -1e3, 1e3)), (body, box(gap, 1e3, -1e3, 1e3))):
        scene.add(whole & side, part, "cut", HOUSING)
    layers = [(cap, -lug, 0)]
    if gap:
        shim = scene.part("Shim")
        scene.add(whole & box(0, gap, -1e3, 1e3), shim, "cut", HOUSING)
        layers.append((shim, 0, gap))
    halves = (
        [scene.part("Bearing shell", "bush")] * 2
        if dice.odds(0.5)
        else [scene.part(f"{name} shell", "bush") for name in ("Upper", "Lower")]
    )
    for number, half in enumerate(halves):
        scene.add(
            disc(0, 0, r + shell) & box(gap / 2, 1e3 * (2 * number - 1), -1e3, 1e3),
            half,
            "cut",
            RINGS + number,
        )
    shaft = scene.part("Shaft", "shaft") if dice.odds(0.4) else None
    scene.add(disc(0, 0, r), shaft, "cut" if shaft else "space", RODS)
    for half in halves if shaft else ():
        scene.relate("supports", half, shaft)
    if rod:
        if dice.odds(0.6):  # a web is not hatched
            web = whole & box(r + shell + wall + dice(3, 12), far - small - shell - 7, -1e3, 1e3)
            for area in (web, web.buffer(-2.5)):
                scene.add(area, body, "uncut", HOUSING + 1)
        scene.add(disc(far, 0, small + shell), scene.part("Bush", "bush"), "cut", RINGS)
        scene.add(disc(far, 0, small), None, "space", RODS)
    screws = screw_sets.ScrewSet(scene, d, through=rod)
    for y in (bolts, -bolts):
        with scene.placed(0, y):
            screws.draw(layers + [(body, gap, lug + d)] * rod, body)
    with scene.placed(-r - shell - wall):
        if dice.odds(0.4):
            fasteners.nipple(scene, 0, dice(4, 7), cap)
    scene.axis(-r - 25, far + 10)
    scene.line("axis", ON_TOP, (0, -wide - 5), (0, wide + 5))


def vice(scene):
    dice = scene.dice
    r, span, post, slide = dice(5, 10), dice(100, 170), dice(16, 30), dice(25, 45)
    bed, top = r + dice(6, 16), -r - dice(10, 30)
    base, jaw, screw = scene.part("Base"), scene.part("Sliding jaw"), scene.part("Spindle", "shaft")
    solid = (
        box(0, span + post, bed, bed + dice(8, 20))
        | box(0, post, -r - dice(5, 10), bed)
        | box(span, span + post, top, bed)
    )
    scene.add(
        rounded(solid, dice(0.5, 3)) - box(post, span, bed + 7, 1e3).buffer(-dice(0, 3)), base, "cut", HOUSING
    )
    x = dice(post + 5, span - slide - 14)
    scene.add(
        box(x, x + slide, top, bed)
        - polygon((x - 1, top - 1), (x + dice(1, slide / 2), top - 1), (x - 1, -r - 5)),
        jaw,
        "cut",
        RINGS,
    )
    tail, end = -dice(15, 45), x + dice(10, 0.6 * slide)
    profile = box(tail, x - 3, 0, r) | box(x - 4, end, 0, 0.7 * r) | box(tail - 18, tail, 0, r + dice(2, 5))
    scene.rod(screw, profile, cut=scene.habits.cuts_shafts)
    scene.thread(tail + 5, x - 5, r, RODS, screw=screw, cut=scene.habits.cuts_shafts)
    holder = base
    if dice.odds(0.5):
        holder = scene.part("Nut", "nut")
        scene.ring(holder, box(0, post, r, r + 3.5) | box(post, post + 3, r, r + 5.5))
    scene.engage(screw, holder, 0, post, r)
    scene.relate("passes-through", screw, jaw)
    tommy_bar(scene, screw, tail - 9)
    with scene.placed(end - 4, bed, -90):
        if dice.odds(0.5):
            fasteners.set_screw(scene, 0, bed - 0.7 * r, dice(3, 5), jaw)
    plate, thick = scene.part("Jaw plate", quantity=2), dice(4, 7)
    screws = screw_sets.ScrewSet(scene, dice(3, 4.5), through=False)
    for face, flip, into in ((span, False, base), (x + slide, True, jaw)):
        with scene.placed(face, top + 6, flip=flip):
            scene.add(box(-thick, 0, -6, dice(6, 7)), plate, "cut", RINGS + 1)
            screws.draw([(plate, -thick, 0)], into)
    scene.axis(tail - 24, end + 6)


def tommy_bar(scene, spindle, x):
    dice, bar = scene.dice, scene.part(scene.dice.one("Handle", "Tommy bar"))
    reach, radius, cut = dice(25, 90), dice(2, 4.5), scene.habits.cuts_shafts
    with scene.placed(x, 0, 90):
        back = -reach * dice(0.2, 1)
        scene.rod(bar, rounded(box(back, reach, -radius, radius), 1) & box(-99, 99, 0, 9), FITTINGS, cut=cut)
        knob = scene.part("Knob", quantity=2) if dice.odds(0.3) else None
        for end in (back, reach) if knob else ():
            scene.add(disc(end, 0, 2 * radius), knob, "cut", FITTINGS - 1)
        scene.axis(back - 4, reach + 4)
    scene.relate("passes-through", bar, spindle)


def fork(scene):
    """An eye, a roller or a pulley on a pin, between the cheeks of a fork."""
    dice = scene.dice
    r, cheek, inner, rim = dice(4, 11), dice(4, 12), dice(14, 40), dice(12, 36)
    yoke, held = (
        scene.part(dice.one("Fork", "Bracket", "Frame")),
        dice.weighted({"nut": 3, "clip": 3, "pin": 2}),
    )
    axle, end = (
        scene.part("Bolt", "screw")
        if held == "nut"
        else scene.part(*dice.one(("Pin", "pin"), ("Pin", "pin"), ("Axle", "shaft"))),
        inner + cheek,
    )
    deep = r + rim + dice(8, 20)
    solid = box(-cheek, end, -r - dice(6, 12), deep + cheek) - box(0, inner, -1e3, deep)
    solid |= box(inner / 2 - r, inner / 2 + r, deep + 1, deep + cheek + dice(0, 45))
    scene.add(rounded(solid, dice(0.5, 4)), yoke, "cut", HOUSING)
    scene.relate("passes-through", axle, yoke)
    play, bore = dice(0.8, 2.5), r + dice.one(0, dice(1.5, 4), dice(1.5, 4), dice(6, 9))
    if dice.odds(0.5):
        ring = scene.part("Washer", "washer", quantity=2)
        for x in (0, inner - play):
            scene.ring(ring, box(x, x + play, r, r + 5))
    if bore > r + 5:
        lining = bearings.any_bearing(scene)
        for x, flip in ((play, False), (inner - play, True))[: 1 + (inner > 30)]:
            with scene.placed(x, flip=flip):
                bearings.rolling(scene, lining, 0, r, bore - r)
    elif bore > r:
        lining = bearings.bush(scene, play, inner - play, r, bore)[0]
    if dice.odds(0.55):
        middle = wheels.wheel(
            scene, dice.one("Pulley", "Gear", "Roller"), play, inner - 2 * play, bore, max(r + rim, bore + 7)
        )
    else:
        middle = scene.part(dice.one("Link", "Rod end", "Lever"))
        scene.ring(middle, box(play, inner - play, bore, bore + 6))
        scene.add(box(0.3 * inner, 0.7 * inner, -bore - 5, -bore - dice(25, 80)), middle, "cut", RINGS)
    if bore > r and held != "nut":
        scene.relate("supports", lining, axle)
    if bore > r + 5 and middle.kind == "other":
        scene.relate("supports", middle, lining)
    if held == "nut":
        stop = fasteners.nut_on(scene, axle, end, r, yoke)[1] + 0.6 * r
        fasteners.hexagon(scene, axle, -cheek - 1.3 * r, -cheek, 3.5 * r)
        fasteners.shank(scene, axle, -cheek, stop, 2 * r, end - 2)
        scene.relate("fastens", axle, yoke)
    else:
        stop = fasteners.washer(scene, end, 2 * r)[1] if held == "pin" or dice.odds(0.3) else end
        if held == "clip":
            fittings.circlip(scene, stop, r, 1, scene.parts[-1] if stop > end else None)
        else:
            with scene.placed(stop + 1.3, -r - 3, 90):
                scene.relate("passes-through", fittings.pin(scene, 0, 2 * r + 6, dice(1.5, 2.5)), axle)
        stop += dice(4, 7)
        head = box(-cheek - dice(2, 6), -cheek, 0, r + dice.one(0, 3, 4))
        scene.rod(axle, box(-cheek, stop, 0, r) | head, cut=scene.habits.cuts_shafts)
    scene.axis(-cheek - 14, stop + 5)
