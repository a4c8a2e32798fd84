"""Seals in grooves, on shafts and between faces."""

import numpy as np
import shapely

from training.assembly.parts.symbols import ring_symbol
from training.assembly.scene import BORE, FITTINGS, HOLES, RINGS, both_sides, box, disc, polygon, rounded


def _section(dice, shape, wide, deep):
    """In a groove from x = 0 to `wide`, and from the sealed face at y = 0 to `deep`."""
    groove, least = box(0, wide, 0, deep), min(wide, deep)
    if shape == "round":
        return disc(wide / 2, deep / 2, deep * dice(0.5, 0.58)) & groove
    if shape == "lobed":
        return groove - shapely.union_all(
            [
                disc(x, y, 0.2 * least)
                for x, y in ((0, deep / 2), (wide, deep / 2), (wide / 2, 0), (wide / 2, deep))
            ]
        )
    if shape == "cup":
        lips = polygon(
            (0, 0.1 * deep),
            (0.8 * wide, 0),
            (wide, 0.1 * deep),
            (wide, 0.9 * deep),
            (0.8 * wide, deep),
            (0, 0.9 * deep),
        )
        return lips - polygon(
            (wide + 0.1, 0.2 * deep), (wide * dice(0.3, 0.6), deep / 2), (wide + 0.1, 0.8 * deep)
        )
    if shape == "wiper":
        return polygon(
            (0, 0.15 * deep),
            (0, deep),
            (wide, deep),
            (wide, 0.5 * deep),
            (1.6 * wide, 0.25 * deep),
            (1.5 * wide, 0),
        )
    if shape == "felt":
        return polygon((0, 0), (0.2 * wide, deep), (0.8 * wide, deep), (wide, 0))
    return rounded(groove, least * dice(0.02, 0.3))


def in_groove(scene, x, radius, outward, part=None, shapes=None):
    """The groove opens at this radius. Given a `part` again, it is drawn as before."""
    part = part or scene.part(scene.dice.one("O-ring", "Seal", "Sealing ring"), "seal", soft=True)
    dice = scene.dice_of(part)
    shape = dice.weighted(shapes or {"round": 6, "square": 1.5, "cup": 1.5, "lobed": 0.5, "felt": 0.5})
    part.as_named = shape == "round"
    deep = min(dice(1.6, 4) * (1 if shape == "round" else 1.3), 0.6 * radius)
    wide = deep * (dice(1, 1.5) if shape == "round" else dice(0.7, 1.6))
    section = _section(dice, shape, wide, deep)
    groove = section if shape == "felt" else box(0, wide * dice(1, 1.15), 0, deep)
    look = "uncut" if shape == "round" and dice.odds(0.08) else "cut"
    matrix = [dice.one(1, -1) if shape != "wiper" else 1, 0, 0, outward, 0, radius]
    matrix[4] = x - matrix[0] * wide / 2
    groove, section = (shapely.affinity.affine_transform(each, matrix) for each in (groove, section))
    if scene.habits.far_edges and outward > 0 and not scene.habits.cuts_shafts and dice.odds(0.3):
        scene.add(both_sides(groove).envelope, None, "space", BORE + 1)
    scene.add(both_sides(groove), None, "space", HOLES)
    scene.add(both_sides(section), part, look, FITTINGS)
    scene.note_turned(part, section, hidden=True)
    return part


def between(scene, x, radius, inner, outer, outward=None, part=None, shapes=None):
    """In a groove of the one or the other of two parts, of which one surrounds the other."""
    seal = in_groove(scene, x, radius, outward or scene.dice.one(1, -1), part, shapes)
    for other in (inner, outer):
        scene.relate("seals", seal, other)
    return seal


def gasket(scene, x, inner, outer, *sealed):
    """Flat, from x onward. Gives the part and its far end."""
    part, end = (
        scene.part(scene.dice.one("Gasket", "Flat seal"), "seal", soft=scene.dice.odds(0.8)),
        x + scene.dice(0.7, 2.2),
    )
    scene.ring(part, box(x, end, inner, outer), RINGS + 2)
    for other in sealed:
        scene.relate("seals", part, other)
    return part, end


def on_shaft(scene, x, radius, height):
    """A lip seal or packing, from x onward. Gives the part and its far end."""
    dice, top = scene.dice, radius + height
    manner = dice.weighted({"symbol": 4, "lip": 3, "simplified": 1.5, "packing": 3, "chevrons": 1})
    part = scene.part(
        "Packing" if manner in ("packing", "chevrons") else dice.one("Lip seal", "Oil seal"),
        "seal",
        soft=True,
    )
    if manner == "symbol":
        return part, x + ring_symbol(scene, part, "lip-seal", x, radius, height)
    wide = height * (dice(0.7, 2.4) if part.name == "Packing" else dice(0.6, 1.2))
    whole, end = box(x, x + wide, radius, top), x + wide
    if manner == "lip":
        heel, toe = dice.one((x, end), (end, x))
        at = np.array([(0.9, 0.88), (0.12, 0.88), (0.12, 0.3), (0.75, 0.1)]) * (toe - heel, height) + (
            heel,
            radius,
        )
        scene.ring(
            part, shapely.LineString(at).buffer(height * dice(0.08, 0.14), 2, join_style="mitre") & whole
        )
        if dice.odds(0.7):
            scene.add(
                both_sides(disc(at[3, 0], at[3, 1] + 0.22 * height, 0.11 * height)),
                part,
                dice.one("cut", "uncut"),
                RINGS + 1,
            )
    elif manner == "simplified":
        scene.add(both_sides(whole), part, "uncut", RINGS)
        scene.note_turned(part, whole)
        for way in (1, -1):
            for a, b in ((x, end), (end, x))[: dice.count(1, 2)]:
                scene.line(
                    "detail",
                    RINGS + 1,
                    (0.85 * a + 0.15 * b, way * (top - 0.15 * height)),
                    (0.85 * b + 0.15 * a, way * (radius + 0.15 * height)),
                )
    else:
        lean = dice.one(0, 0.2 * height)
        scene.ring(part, polygon((x, radius), (x + lean, top), (end - lean, top), (end, radius)))
        sag = 0.4 * height * (manner == "chevrons")
        for at in (
            np.arange(x + 0.6 * height, end - 0.5 * height, 0.6 * height) if sag or dice.odds(0.4) else ()
        ):
            for way in (1, -1):
                scene.line(
                    "outline",
                    RINGS + 1,
                    (at, way * radius),
                    (at + sag, way * (radius + height / 2)),
                    (at, way * top),
                )
    return part, end
