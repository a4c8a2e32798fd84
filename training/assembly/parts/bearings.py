"""Rolling bearings and plain bushes."""

import shapely

from training.assembly.parts.symbols import ring_symbol
from training.assembly.scene import ON_TOP, RINGS, both_sides, box, disc, pieces_of

_TYPES = {"ball-bearing": 7, "roller-bearing": 1.2, "tapered-roller-bearing": 2.2, "thrust-bearing": 1}


def any_bearing(scene):
    return scene.part(scene.dice.weighted(_TYPES).replace("-", " ").capitalize(), "bearing")


def rolling(scene, part, x, inner, height):
    """From x onward, and alike wherever one part is drawn. Gives its length."""
    name = part.name.lower().replace(" ", "-")
    with scene.like(part) as dice:
        if dice.odds(0.6):
            return _as_modelled(scene, part, name, x, inner, height)
        form = dice.weighted({0: 8, 1: 1.5, 2: 0.7}) if name == "ball-bearing" else 0
        return ring_symbol(scene, part, name, x, inner, height, form)


def _as_modelled(scene, part, name, x, inner, height):
    """As makers' models show them: with grooves, cages, shields or a second row."""
    dice, middle, top = scene.dice, inner + height / 2, inner + height
    rows = 2 if name == "ball-bearing" and dice.odds(0.25) else 1
    width = height * (dice(0.7, 1.15) + 0.45 * (rows - 1)) * (dice(1, 2) if name == "roller-bearing" else 1)
    whole, centre, gap = box(x, x + width, inner, top), x + width / 2, height * dice(0.1, 0.2)
    radius = min(height, width / rows) * dice(0.25, 0.36)
    between = box(x, x + width, middle - gap, middle + gap)
    elements = [
        disc(x + width * (n + 0.5 + 0.1 * (rows - 1) * (1 - 2 * n)) / rows, middle, radius)
        for n in range(rows)
    ]
    if name == "thrust-bearing":
        between = box(centre - 0.5 * radius, centre + 0.5 * radius, inner, top)
    elif name != "ball-bearing":
        tilt = dice.one(1, -1) * dice(10, 24) * (name == "tapered-roller-bearing")
        roller = box(
            centre - width * dice(0.27, 0.38),
            centre + 0.33 * width,
            middle - 0.22 * height,
            middle + 0.22 * height,
        )
        between = box(x - width, x + 2 * width, middle - gap / 2, middle + 0.22 * height)
        between, *elements = (
            shapely.affinity.rotate(each, tilt, (centre, middle)) for each in (between, roller)
        )
    elif dice.odds(0.15):  # angular contact
        between |= box(x, centre, middle, middle + radius)
    if scene.habits.far_edges:
        scene.add(both_sides(whole), None, "space", RINGS - 1)
    races = sorted(pieces_of(whole - between), key=lambda each: each.bounds)
    plain, cut = dice.odds(0.06), scene.habits.cuts_screws and dice.odds(0.7)
    for number, race in enumerate(races):
        scene.add(both_sides(race), part, "uncut" if plain else "cut", RINGS, hatching=number % 2)
    if dice.odds(0.35):  # the cage
        bar = box(x + 0.1 * width, x + 0.9 * width, middle - 0.4 * gap, middle + 0.4 * gap)
        scene.add(both_sides(bar & between), part, dice.one("cut", "uncut"), RINGS + 0.1)
    elif dice.odds(0.25):  # shields
        for share in (0.05, 0.88):
            scene.add(
                both_sides(
                    box(x + share * width, x + (share + 0.07) * width, middle - 1.3 * gap, middle + 1.3 * gap)
                ),
                part,
                "cut",
                RINGS + 0.1,
            )
    for element in elements:
        scene.add(both_sides(element), part, "cut" if cut else "uncut", RINGS + 0.2, hatching=2)
    for way in (1, -1) if dice.odds(0.4) else ():
        scene.axis(x + 0.05 * width, x + 0.95 * width, way * middle)
        scene.line(
            "axis", ON_TOP, (centre, way * (middle - 1.3 * radius)), (centre, way * (middle + 1.3 * radius))
        )
    scene.note_turned(part, whole)
    return width


def bush(scene, x0, x1, inner, outer, flange=0):
    """A flange of this height lies beyond x1. Gives the part and its far end."""
    dice = scene.dice
    part, end = (
        scene.part(dice.one("Bush", "Plain bush"), "bush", soft=dice.odds(0.1)),
        x1 + dice(1.8, 4) * bool(flange),
    )
    scene.ring(part, box(x0, end, inner, outer) | box(x1, end, inner, outer + flange).buffer(0), RINGS + 1)
    return part, end


def spacer(scene, x0, x1, inner, outer):
    part = scene.part(scene.dice.one("Spacer", "Sleeve"), "bush")
    scene.ring(part, box(x0, x1, inner, outer))
    return part
