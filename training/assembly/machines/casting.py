"""What a cast housing has besides its bores."""

from training.assembly.scene import BORE, HOUSING, box, disc, polygon, rounded


def foot(unit):
    """So that not all is symmetric."""
    dice = unit.dice
    x, low = unit.length * dice(0.3, 0.7), unit.outer.bounds[3] + dice(6, 25)
    wide, thick = unit.length * dice(0.25, 0.5), dice(4, 10)
    area = box(x - thick, x + thick, -low, 1 - unit.outer_at(x)) | box(x - wide, x + wide, -low - thick, -low)
    unit.scene.add(rounded(area, 1.5), unit.housing_at(x), "cut", HOUSING)


def ribs(unit):
    """They are not hatched, though the plane runs through them."""
    dice = unit.dice
    for way in dice.one((), (), (), (), (1,), (1, -1)):
        x0, x1 = unit.length * dice(0.02, 0.3), unit.length * dice(0.6, 0.98)
        inner = min(unit.outer_at(x) for x in (x0, (x0 + x1) / 2, x1)) - 1
        corners = (x0, inner), (x0, unit.outer.bounds[3] + dice(0, 12)), (x1, unit.outer_at(x1)), (x1, inner)
        unit.scene.add(
            polygon(*[(x, way * y) for x, y in corners]), unit.housing_at(x0), "uncut", HOUSING - 1
        )


def far_walls(unit):
    """Ports, bosses and fillets that are seen on the far side of a cavity."""
    dice = unit.dice
    for x0, x1, radius in unit.bores if unit.scene.habits.far_edges and dice.odds(0.4) else ():
        if x1 - x0 > 8 and dice.odds(0.6):
            cavity, size = box(x0, x1, -radius, radius), min(x1 - x0, 2 * radius)
            area = dice.one(
                disc((x0 + x1) / 2, 0, size * dice(0.2, 0.48)),
                rounded(cavity.buffer(-dice(1, 0.25 * size)), 2),
                box(x0, x1, -radius * (share := dice(0.5, 0.9)), radius * share),
            )
            unit.scene.add(area & cavity, None, "space", BORE + 0.5, behind=unit.housing_at(x0 + 1))
