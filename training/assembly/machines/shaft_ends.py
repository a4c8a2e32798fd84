"""Ends of a shaft that are shown in section, though the rest of it may not be."""

from training.assembly.parts import fasteners
from training.assembly.scene import HOLES, RODS, band, both_sides, box, polygon, wavy


def _opened(scene, shaft, x0, x1, radius):
    """From a wavy line at x0 to the end at x1."""
    if not scene.habits.cuts_shafts:
        edge = wavy(scene.dice, (x0, radius + 1), (x0 + scene.dice(-3, 3), -radius - 1), 1)
        area = polygon((x1, radius + 1), *edge, (x1, -radius - 1)) & box(-1e3, 1e3, -radius, radius)
        scene.add(area, shaft, "cut", HOLES - 2, edge=scene.dice.one("outline", "thin"))
        scene.line("outline", HOLES - 1, (x0, radius), (x1, radius), (x1, -radius), (x0, -radius))


def centre_hole(scene, shaft, x, step):
    length, radius = min(step[1] - step[0], scene.dice(8, 20)), max(step[2:])
    _opened(scene, shaft, x + length, x, radius)
    fasteners.tapped_hole(scene, x, x + 0.4 * length, min(0.7 * radius, 0.3 * length))


def stem(unit):
    """A second rod, screwed or pressed into the first."""
    dice, scene, start = unit.dice, unit.scene, unit.x
    unit.r += dice(1, 5)
    unit.advance(dice(24, 45))
    d, deep = unit.r * dice(0.9, 1.3), (unit.x - start) * dice(0.35, 0.6)
    _opened(scene, unit.shaft, start + 4, unit.x, unit.r)
    rod, out, cut = scene.part("Stem", "shaft"), dice(10, 50), scene.habits.cuts_shafts
    with scene.placed(unit.x, flip=True):
        fasteners.tapped_hole(scene, 0, deep, d)
        profile = box(-out, deep - 2, 0, d / 2) | box(-out - dice(4, 25), -out, 0, d * dice(0.3, 0.9))
        scene.rod(rod, profile, HOLES + 3, cut=cut)
        if dice.odds(0.75):
            scene.thread(-3, deep - 2, d / 2, HOLES + 3, screw=rod, cut=cut)
            scene.engage(rod, unit.shaft, 0, deep - 2, d / 2)
        scene.axis(-out - 30, 0)


def drum(unit):
    """The shaft widens into a flange or a hollow drum."""
    dice, scene, x = unit.dice, unit.scene, unit.x + 8
    unit.advance(8)
    radius, web = unit.r + dice(6, 25), dice(4, 10)
    profile = box(x, x + web, 0, radius) | box(
        x, x + web + dice.one(0, dice(8, 40)), radius - dice(3, 9), radius
    )
    scene.note_turned(unit.shaft, profile)
    cut = both_sides(profile | box(x - 6, x, 0, unit.r))
    if not scene.habits.cuts_shafts:
        cut -= polygon(
            (x - 9, unit.r + 1),
            *wavy(dice, (x - 3, unit.r + 1), (x - 3, -unit.r - 1), 0.8),
            (x - 9, -unit.r - 1),
        )
    scene.add(cut, unit.shaft, "cut", RODS)
    if scene.habits.far_edges:
        scene.add(band(x, profile.bounds[2], radius - 1, radius - 1), None, "space", RODS - 1)
