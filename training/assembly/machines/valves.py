"""Valves and pipe fittings: bodies that are screwed into one another, and what they enclose."""

import shapely

from training.assembly.parts import fasteners, fittings, screw_sets, seals, wheels
from training.assembly.scene import BORE, HOUSING, RINGS, band, both_sides, box, disc, polygon, rounded


def _screwed_in(scene, body, x, radius, bore, name):
    """An adapter that enters a body backwards from its face at x. Gives it, its nose and its far end."""
    dice, part = scene.dice, scene.part(name)
    nose, collar = x - dice(7, 15), x + dice(4, 12)
    end, tail = collar + dice.one(0, dice(8, 25)), max(bore + 2.5, radius * dice(0.6, 1))
    seat = seals.gasket(scene, x, radius, radius + 3.5, part, body)[1] if dice.odds(0.25) else x
    profile = (
        box(nose, seat, bore, radius)
        | box(seat, collar, bore, radius + dice(3, 7))
        | box(collar, end + 0.01, bore, tail)
    )
    if dice.odds(0.5) and bore:
        profile -= box(max(collar - 3, end - 14), end + 1, 0, min(bore + 2, tail - 1.5))
    scene.ring(part, rounded(profile, dice(0.3, 1.2), bevel=True), RINGS - 1, bore_depth=BORE + 1)
    scene.thread(nose, x, radius, RINGS - 1, screw=part, cut=True)
    scene.engage(part, body, nose, x, radius)
    if seat == x and dice.odds(0.4):
        seals.between(scene, x - 2.5, radius, part, body, shapes={"round": 1})
    return part, nose, end


def ball_valve(scene):
    dice = scene.dice
    bore, wall = dice(5, 14), dice(3, 7)
    radius, stem_radius = bore * dice(1.5, 1.8), dice(3, 5.5)
    room, reach = radius + dice(0.3, 2), (radius**2 - bore**2) ** 0.5
    seat, body, ball = reach + dice(1.5, 4), scene.part("Body"), scene.part("Ball", "ball")
    face, back, top = seat + 11, -seat - dice(15, 32), room + wall + dice(8, 20)
    profile = box(-seat - wall, face, 0, room + wall) | box(back, 0, 0, bore + wall + 3)
    profile -= box(-seat, face, -1, room) | box(back, 0, -1, bore) | box(back, back + 11, -1, bore + 2.5)
    scene.ring(body, rounded(profile, dice(0.3, 2)), HOUSING)
    adapter, nose, end = _screwed_in(scene, body, face, room, bore, "Adapter")
    if nose > seat:
        scene.ring(adapter, box(seat, nose + 1, bore, room), RINGS - 1)
    ring = scene.part("Seat", "seal", soft=dice.odds(0.7), quantity=2)
    scene.ring(
        ring,
        shapely.union_all([box(way * (reach - 3), way * seat, bore, room - 1) for way in (1, -1)])
        - disc(0, 0, radius),
    )
    for other in (body, adapter):
        scene.relate("seals", ring, other)
    scene.add(disc(0, 0, radius) & box(-reach, reach, -99, 99), ball, "cut", RINGS + 1)
    scene.add(box(-reach, reach, -bore, bore), None, "space", RINGS + 2)
    scene.axis(back - 6, end + 6)
    with scene.placed(turn=-90):
        stem, gland = scene.part("Stem", "shaft"), stem_radius + dice(2.5, 4.5)
        scene.ring(body, box(room + 1, top, stem_radius, gland + wall), HOUSING)
        if dice.odds(0.6):
            top = _screwed_in(scene, body, top, gland, stem_radius, "Gland")[2]
        seals.between(scene, room + wall / 2 + 1, stem_radius, stem, body, shapes={"round": 3, "square": 1})
        hub, square = top + dice(1, 5), 0.75 * stem_radius
        stop = hub + dice(5, 14)
        lever = wheels.wheel(scene, "Lever", hub, stop - hub, square, dice(15, 40))
        if dice.odds(0.5):
            stop = fasteners.nut_on(scene, stem, stop, square, lever)[1] + 2
        else:
            screw_sets.end_screw(scene, stem, stop, square, lever)
        profile = (
            box(radius - 3, room, 0, 0.5 * stem_radius)
            | box(room, hub, 0, stem_radius)
            | box(hub, stop, 0, square)
        )
        scene.rod(stem, profile, cut=scene.habits.cuts_shafts)
        scene.axis(-room - wall - 4, stop + 12)


def check_valve(scene):
    """A ball or a poppet that a spring holds on its seat; perhaps with an adjusting screw, or in a coil."""
    dice, cut = scene.dice, scene.habits.cuts_shafts
    throat, wall, length = dice(2.5, 9), dice(3, 10), dice(42, 80)
    room, body = throat + dice(3, 8), scene.part("Body")
    back = -dice(10, 32)
    profile = box(back, length, 0, room + wall + 2) | box(back, dice(0, 20), 0, room + wall + dice(0, 22))
    if dice.odds(0.5):
        profile -= box(back, back + dice(7, -back - 2), throat + 4, 1e3)
    profile -= box(back, 0, -1, throat) | box(0, length, -1, room)
    scene.ring(body, rounded(profile, dice(0.3, 1.5), bevel=True), HOUSING)
    with scene.placed(dice(4, 9), 0, dice.one(90, -90)):
        if dice.odds(0.6):
            scene.add(
                band(room - 0.3, profile.bounds[3], 0.7 * throat, 0.7 * throat), None, "space", BORE - 1
            )
    if dice.odds(0.5):
        radius = min(throat * dice(1.2, 1.6), room - 0.5)
        x = (radius**2 - throat**2) ** 0.5
        closer, x = fittings.ball(scene, x, 0, radius), x + 0.8 * radius
    else:
        closer, x = scene.part(dice.one("Poppet", "Plunger")), dice(9, 20)
        start = 0.0
        if dice.odds(0.4):
            start = seals.gasket(scene, 0, 0, room - 1, closer, body)[1]
        shape = polygon(
            (start - 2 * (not start), 0),
            (start - 2 * (not start), throat - 1),
            (start + 2, room - 1.5),
            (start + 4, room - 0.3),
            (x, room - 0.3),
            (x, 0),
        )
        scene.rod(
            closer,
            shape | box(x, x + 5, 0, room - 4.5).buffer(0) & box(-9, 99, 0, 99),
            cut=cut or dice.odds(0.6),
        )
    adjusted = dice.odds(0.45)
    d = min(dice(5, 9), 2 * room - 5)
    cap, nose, end = _screwed_in(
        scene, body, length, room + dice(0, 2), d / 2 if adjusted else throat * dice.one(0, 0.7), "Cap"
    )
    scene.add(box(nose - 1, nose, -room, room), None, "space", BORE - 2)
    abutment = cap
    if adjusted:
        abutment, screw = scene.part("Spring seat"), scene.part("Adjusting screw", "screw")
        stop = fasteners.nut_on(scene, screw, end, d / 2, cap)[1] + dice(2, 9)
        with scene.placed(flip=True):
            fasteners.shank(scene, screw, -stop, 3 - nose, d, -stop + 2)
        fasteners.hexagon(scene, screw, stop, stop + 0.7 * d, 1.6 * d)
        scene.engage(screw, cap, nose, end, d / 2)
        nose, end = nose - 6, stop + d
        scene.rod(abutment, box(nose, nose + 3, 0, room - 0.5), cut=True)
    wire = dice(0.9, 2.6)
    spring = fittings.spring(scene, x, max(nose, x + 8), room - wire / 2 - dice(0.6, 2), wire)
    for other in (closer, abutment):
        scene.relate("preloads", spring, other)
    if dice.odds(0.25):
        _coil(scene, 24, length - 2, room + wall + 2)
    scene.axis(back - 6, end + 6)


def _coil(scene, x0, x1, inner):
    """Windings are shown by a cross."""
    outer = inner + scene.dice(8, 20)
    scene.ring(
        scene.part("Casing", soft=scene.dice.odds(0.5)),
        rounded(box(x0 - 2.5, x1 + 2, inner, outer + 2.5), 1),
        RINGS - 3,
    )
    coil = scene.part("Coil")
    scene.add(both_sides(box(x0, x1 - 1, inner + 1, outer)), coil, "uncut", RINGS)
    for way in (1, -1):
        for a, b in ((x0, x1 - 1), (x1 - 1, x0)):
            scene.line("root", RINGS + 1, (a, way * (inner + 1)), (b, way * outer))


def pipe_union(scene):
    """Two pipe ends, and a union nut or flanges that draw them together."""
    dice = scene.dice
    bore, wall = dice.ratio(4, 24), dice(2.5, 7)
    outer, left, right = (
        bore + wall,
        scene.part(dice.one("Pipe", "Nipple", "Body")),
        scene.part(dice.one("Pipe", "Tailpiece")),
    )
    ends, flanged, d = (-dice(25, 60), dice(25, 60)), dice.odds(0.5), dice(5, 10)
    rim, thick = outer + (3.4 * d if flanged else dice(2.5, 5)), dice(5, 12)
    gap = seals.gasket(scene, 0, bore, rim - 2.6 * d * flanged, left, right)[1]
    scene.ring(
        left,
        rounded(box(ends[0], 0, bore, outer) | box(-thick - 6 * (not flanged), 0, bore, rim), dice(0.3, 2)),
        HOUSING,
    )
    scene.ring(
        right,
        rounded(box(gap, ends[1], bore, outer) | box(gap, gap + thick, bore, rim), dice(0.3, 2)),
        HOUSING,
    )
    if flanged:
        screws = screw_sets.ScrewSet(scene, d, through=True)
        for way in (1, -1):
            with scene.placed(0, way * (rim - 1.3 * d)):
                screws.draw([(left, -thick, 0), (right, gap, gap + thick)])
    else:
        nut, stop = scene.part("Union nut", "nut"), gap + thick
        scene.ring(
            nut,
            rounded(
                box(-thick, stop + 4, rim, rim + dice(3, 6)) | box(stop, stop + 4, outer + 0.5, rim),
                0.8,
                bevel=True,
            ),
        )
        scene.thread(-thick - 6, 0, rim, RINGS, screw=left, cut=True)
        scene.engage(left, nut, -thick, 0, rim)
    scene.axis(ends[0] - 6, ends[1] + 6)
