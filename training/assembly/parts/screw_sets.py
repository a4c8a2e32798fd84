"""Screws with their washers and nuts, in the parts that they fasten."""

from training.assembly.parts.fasteners import HEADS, head, nut, shank, tapped_hole, washer
from training.assembly.scene import FITTINGS, HOLES, both_sides, box, polygon, wavy


class ScrewSet:
    """Like fasteners, which may be drawn in several places. Each runs along x, from the first part on."""

    def __init__(self, scene, d, *, through):
        dice, self.scene, self.d, self.through = scene.dice, scene, d, through
        studs = not through and dice.odds(0.15)
        name = "Stud" if studs else dice.one("Hex bolt", "Hex bolt", "Socket head screw", *HEADS)
        count = dice.one(2, 4, 4, 6, 8)
        self.screw = scene.part(name, "stud" if studs else "screw", quantity=count)
        self.nut = scene.part("Hex nut", "nut", quantity=count) if through or studs else None
        plain = name == "Countersunk screw" or dice.odds(0.55)
        names = "Washer", "Spring washer"
        self.washer = None if plain else scene.part(dice.one(*names), "washer", quantity=count)
        self.sunk = name == "Countersunk screw" or (plain and name in list(HEADS)[1:] and dice.odds(0.6))
        self.reach = d * dice(1.1, 2.2)

    def draw(self, layers, into=None):
        """`layers` are the parts passed through, each with where it begins and ends."""
        with self.scene.like(self.screw):
            self._draw(layers, into)

    def _draw(self, layers, into):
        scene, d, screw = self.scene, self.d, self.screw
        start, stop = layers[0][1], layers[-1][2]
        seat = start + min(d * scene.dice(0.55, 1.1), 0.7 * (layers[0][2] - start)) * self.sunk
        for part, x0, x1 in layers:
            scene.relate("passes-through", screw, part)
            if part.kind not in ("seal", "washer"):
                scene.relate("fastens", screw, part)
            if scene.habits.clearances:
                scene.add(box(x0, x1, -0.62 * d, 0.62 * d), None, "space", HOLES)
        if self.sunk and screw.name != "Countersunk screw":
            scene.add(box(start, seat, -d, d), None, "space", HOLES + 1)
        if self.through:
            end = self._nut_at(stop, layers[-1][0]) + d * scene.dice(0.25, 0.8)
        else:
            end = stop + self.reach
            tapped_hole(scene, stop, end + d * scene.dice(0.1, 0.7), d)
            scene.engage(screw, into, stop, end, d / 2)
        if screw.kind == "stud":
            with scene.placed(flip=True):
                top = self._nut_at(-start, layers[0][0]) + 0.4 * d
                shank(scene, screw, -stop, top, d, -start - 0.3 * d)
            seat = stop
        else:
            if self.washer and not self.through:
                with scene.placed(flip=True):
                    seat = -washer(scene, -seat, d, self.washer)[1]
                scene.relate("passes-through", screw, self.washer)
            head(scene, screw, seat, d)
        shank(scene, screw, seat, end, d, max(seat, stop - d * scene.dice(0.2, 1.5)))
        scene.axis(start - 1.6 * d, end + 1.5 * d)

    def _nut_at(self, x, clamped):
        scene, d = self.scene, self.d
        if self.washer:
            x = washer(scene, x, d, self.washer)[1]
            scene.relate("passes-through", self.screw, self.washer)
            scene.relate("clamps", self.nut, self.washer)
        end = nut(scene, x, d, self.nut)[1]
        scene.engage(self.screw, self.nut, x, end, d / 2)
        scene.relate("clamps", self.nut, clamped)
        return end


def end_screw(scene, shaft, x, radius, held):
    """A screw and a washer on the end of a shaft, at x."""
    d = min(scene.dice(4, 8), radius)
    plate, thick = scene.part("Washer", "washer"), scene.dice(2, 4)
    scene.ring(plate, box(x, x + thick, d / 2, radius + 4), FITTINGS)
    screws = ScrewSet(scene, d, through=False)
    if not scene.habits.cuts_shafts:
        deep = x - screws.reach - 2 * d
        area = polygon((x, radius), *wavy(scene.dice, (deep, radius), (deep, -radius), 1), (x, -radius))
        scene.add(
            area & both_sides(box(deep - 3, x, 0, radius)),
            shaft,
            "cut",
            HOLES - 2,
            edge=scene.dice.one("outline", "thin"),
        )
        for y in (radius, -radius):
            scene.line("outline", HOLES - 1, (deep, y), (x, y))
    with scene.placed(flip=True):
        screws.draw([(plate, -x - thick, -x)], shaft)
    scene.relate("fastens", screws.screw, held)
