"""A shaft in a housing: stations one after another, the housing round them, and what closes its ends."""

import numpy as np
import shapely

from training.assembly.machines import casting, shaft_ends, stations
from training.assembly.machines.mounts import tommy_bar
from training.assembly.parts import fasteners, fittings, screw_sets, seals
from training.assembly.scene import (
    BORE,
    HOLES,
    HOUSING,
    RINGS,
    RODS,
    band,
    bands_of,
    both_sides,
    box,
    polygon,
    rounded,
)  # fmt: skip

# For each family: the stations to choose from, how many, and the last one, at which the shaft ends.
FAMILIES = {
    "shaft unit": (
        {"bearing": 6, "gear": 2, "collar": 2, "sleeve": 1, "lip_seal": 2, "bush": 1, "cavity": 1},
        (2, 5), None,
    ),
    "pump": (
        {"bearing": 2, "bush": 2, "gear": 2, "lip_seal": 2, "guide": 2, "liner": 2, "coil": 2, "cavity": 2},
        (2, 5), None,
    ),
    "cylinder": ({"guide": 3, "bush": 2, "lip_seal": 2, "liner": 1, "coil": 1}, (1, 2), "piston"),
    "valve": (
        {"guide": 2, "lip_seal": 2, "lead_screw": 2, "coil": 2, "liner": 2, "bush": 1}, (1, 3), "valve",
    ),
    "jack": ({"lead_screw": 5, "bush": 1, "bearing": 1, "collar": 1, "cavity": 1}, (1, 2), "lead_screw"),
    "clamp": ({"guide": 2, "coil": 2, "liner": 2, "collar": 2, "lead_screw": 1, "cavity": 1}, (2, 3), None),
}  # fmt: skip
SHAFT_NAMES = {"cylinder": "Piston rod", "valve": "Spindle", "jack": "Spindle"}


class Unit:
    def __init__(self, scene, family, housing=None):
        """With a `housing`, it is built into that instead of one of its own."""
        self.scene, self.dice, self.family = scene, scene.dice, family
        self.shaft = scene.part(SHAFT_NAMES.get(family, "Shaft"), "shaft")
        self.x, self.r, self.way = 0.0, self.dice.ratio(4.5, 17), 1
        self.wall, self.screw_size = self.dice.ratio(3.5, 14), self.dice(3.5, 7.5)
        self.steps, self.bores, self.threaded, self.ports, self.screwed = [], [], [], [], []
        self._given, self._pending, self._joints, self.housings, self.outer = housing, [], [], [], None

    def build(self):
        choices, counts, last = FAMILIES[self.family]
        first_radius = self.r
        names = [self.dice.weighted(choices) for _ in range(self.dice.count(*counts))]
        for name in (*names, *filter(None, [last])):
            self._joints.append(self.x)
            getattr(stations, name)(self)
            self.r = self.r and float(np.clip(self.r, 4, 20))
        if self.r and (last or self.dice.odds(0.4)):
            self.r = 0
            self.advance(self.dice(2, 12), self.bores[-1][2])
        self.length = self.x
        self._house()
        self._close(self.length)
        with self.scene.placed(flip=True):
            self.x, self.r, self.way = 0.0, first_radius, -1
            self._close(0)
        self._finish()
        return self

    def advance(self, length, bore=None):
        ends = sorted((self.way * self.x, self.way * (self.x + length)))
        if self.r:
            self.steps.append((*ends, self.r))
        if bore is not None and self.way > 0 and self.outer is None:
            self.bores.append((*ends, bore))
        self.x += length

    def in_housing(self, verb, part, x, *, reverse=False):
        self._pending.append((verb, part, x, reverse))

    def seals(self, seal, x):
        self.scene.relate("seals", seal, self.shaft)
        self.in_housing("seals", seal, x)

    def nut_on(self, held, bore=None):
        start, self.r = self.x, self.r * self.dice(0.7, 0.95)
        end = fasteners.nut_on(self.scene, self.shaft, start, self.r, held)[1]
        self.advance(end - start + self.dice(1.5, 6), bore)
        self.threaded.append((*sorted((self.way * start, self.way * self.x)), self.r))

    def housing_at(self, x):
        return next((part for part, stop in self.housings if x <= stop), self.housings[-1][0])

    def bore_at(self, x):
        return max((r for x0, x1, r in self.bores if x0 - 0.01 <= x <= x1 + 0.01), default=0)

    def outer_at(self, x):
        return self.outer.intersection(shapely.LineString([(x, 0), (x, 1e3)])).bounds[3]

    def _house(self):
        dice, length = self.dice, self.length
        hollow = shapely.union_all([box(x0, x1, -1, r) for x0, x1, r in self.bores])
        outer = shapely.union_all(
            [box(x0 - self.wall, x1 + self.wall, 0, r + self.wall) for x0, x1, r in self.bores]
        )
        outer = dice.one(
            outer.envelope,
            outer.convex_hull,
            outer,
            outer.buffer(9, join_style="mitre").buffer(-9, join_style="mitre"),
        )
        self.closures = [self._choose_closure(x) for x in (length, 0)]
        for x, closure in zip((length, 0), self.closures, strict=True):
            if closure == "cover":
                rim, deep = self.bore_at(x) + 3.2 * self.screw_size, self.screw_size * dice(3.2, 4.5)
                outer |= box(x - deep, x + deep, 0, rim)
        self.outer = outer = outer & box(0, length, 0, 1e3)
        joints = [x for x in self._joints if 14 < x < length - 14]
        self.split = dice.one(*joints) if joints and not self._given and dice.odds(0.5) else None
        body = self._given or self.scene.part(dice.one("Housing", "Body", "Casing"))
        self.housings = (
            [(body, self.split), (self.scene.part("Bonnet"), 1e4)] if self.split else [(body, 1e4)]
        )
        self._hollow, self._profiles = hollow, [outer - hollow]
        if self.split:
            self._join(self.split)

    def _choose_closure(self, x):
        return self.dice.weighted(
            {"cover": 4, "gland": 3 if self.bore_at(x) < 26 else 0.5, "open": 2, "wall": 1.5}
        )

    def _join(self, x):
        """Two housings meet at flanges, or one is screwed into the other."""
        dice, scene, (left, _), (right, _) = self.dice, self.scene, *self.housings
        solid, d = self._profiles[0], self.screw_size
        if dice.odds(0.6):
            radius, thick = self.outer_at(x) + 1.2 * d, d * dice(1, 1.8)
            gap = dice(0.8, 1.8) * dice.odds(0.4)
            through = dice.odds(0.6)
            solid |= box(x - thick, x + (thick if through else 3.6 * d), 0, radius + 1.2 * d) - self._hollow
            mine = box(-1, x, -1, 1e3)
            layers = [(left, x - thick, x)]
            if gap:
                gasket = scene.part("Gasket", "seal", soft=True)
                scene.ring(gasket, solid & box(x, x + gap, 0, 1e3), RINGS)
                layers.append((gasket, x, x + gap))
                for side in (left, right):
                    scene.relate("seals", gasket, side)
            self._screws(radius, layers + [(right, x + gap, x + thick)] * through, right, through=through)
        else:
            reach = min(dice(7, 16), self.length - x - 3)
            radius = max(self.bore_at(at) for at in np.linspace(x, x + reach, 6)) + dice(2.5, 5)
            solid |= box(x - 5, x + reach + 4, 0, radius + dice(3, 7)) - self._hollow
            mine = box(-1, x, -1, 1e3) | box(x, x + reach, -1, radius)
            scene.thread(x, x + reach, radius, HOUSING + 1, screw=left, cut=True)
            scene.engage(left, right, x, x + reach, radius)
        self._profiles = [solid & mine, solid - mine]

    def _screws(self, radius, layers, into, *, through=False):
        screws = screw_sets.ScrewSet(self.scene, self.screw_size, through=through)
        for way in self.dice.one((1, -1), (1, -1), (1,), (-1,)):
            with self.scene.placed(0, way * radius):
                screws.draw(layers, into)
            if self.dice.odds(0.5):
                self.scene.axis(layers[0][1] - 4, layers[-1][2] + 12, -way * radius)

    def _close(self, at):
        """At the face x = `at`; the frame in force points outward."""
        dice, scene, x, bore = self.dice, self.scene, self.x, self.bore_at(at)
        closure, housing = self.closures[self.way < 0], self.housing_at(at)
        hole = self.r and self.r + dice.one(0, 0, 0.6, 1.2)
        top = self.outer_at(at - 0.05 * self.way)
        if closure == "cover":
            part, thick, d = scene.part(dice.one("Cover", "End cap", "Flange")), dice(4, 11), self.screw_size
            rim, nose = bore + 3.2 * d, dice(0, 12) * dice.odds(0.6)
            spigot = dice(2, 6)
            self._extend(at, spigot, bore, top)
            x += spigot
            profile = box(x, x + thick, hole, rim) | box(x - spigot, x, max(hole, bore - dice(2.5, 9)), bore)
            profile |= box(x, x + thick + nose, hole, max(hole + 5, bore * dice(0.5, 1)))
            scene.ring(part, rounded(profile, dice(0.3, 1.5), bevel=dice.odds(0.5)), RINGS - 1)
            if dice.odds(0.25):
                seals.gasket(scene, x - 0.3, bore, rim, part, housing)
            with scene.placed(flip=True):
                self._screws(bore + 1.7 * d, [(part, -x - thick, -x)], housing)
            self._leave(part, spigot + thick + nose, x + (thick + nose) / 2)
        elif closure == "gland":
            part, deep, thick = scene.part(dice.one("Gland", "Cap", "Adapter")), dice(7, 16), dice(4, 10)
            radius = max(bore, hole + dice(3.5, 6))
            hole = hole or radius * dice(0.3, 0.6) * dice.odds(0.5)
            self._extend(at, deep, radius, max(top, radius + 3))
            profile = box(x, x + deep, hole, radius) | box(
                x + deep, x + deep + thick, hole, radius + dice(2, 7)
            )
            scene.ring(part, rounded(profile, dice(0.3, 1), bevel=True), RINGS - 1)
            scene.thread(x, x + deep, radius, RINGS - 1, screw=part, cut=True)
            scene.engage(part, housing, x, x + deep, radius)
            if dice.odds(0.3):
                seals.between(scene, x + deep - 2.5, radius, part, housing)
            self._leave(part, deep + thick, x + deep + thick / 2)
        elif closure == "wall":
            self._extend(at, self.wall, hole, top)
            self._leave(housing, self.wall, None)
        if self.r:
            self._overhang()

    def _extend(self, at, length, bore, top):
        """Lengthens the housing at one end."""
        self._profiles[-1 if self.way > 0 else 0] |= box(
            at - 0.01 * self.way, at + self.way * length, bore, top
        )

    def _leave(self, part, length, groove):
        self.advance(length)
        if self.r and groove and self.dice.odds(0.4):
            seals.between(self.scene, groove, self.r, self.shaft, part, 1)

    def _overhang(self):
        dice, scene = self.dice, self.scene
        self.advance(dice.ratio(2, 30))
        ending = dice.weighted(
            {
                "wheel": 5,
                "plain": 2,
                "thread": 1,
                "handle": 1.5 if self.family != "shaft unit" else 0,
                "eye": 1,
                "stem": 1,
                "drum": 0.6,
            }
        )
        self.r = max(3, self.r * dice(0.7, 0.95))
        start = self.x
        if ending == "wheel":
            wheel = stations.wheel(self, inside=False)
            fixing = dice.weighted({"nut": 4, "screw": 1.5, "clip": 1.5, "none": 1})
            if fixing == "nut":
                self.nut_on(wheel)
            elif fixing == "screw":
                screw_sets.end_screw(scene, self.shaft, self.x, self.r, wheel)
            elif fixing == "clip":
                fittings.circlip(scene, self.x, self.r, 1, wheel)
                self.advance(dice(3.5, 6))
        elif ending in ("stem", "drum"):
            getattr(shaft_ends, ending)(self)
        elif ending == "handle":
            self.r += dice(3, 7)
            self.advance(dice(12, 22))
            tommy_bar(scene, self.shaft, (start + self.x) / 2)
        else:
            self.advance(dice(12, 40))
            if ending == "thread":
                self.threaded.append((*sorted((self.way * start, self.way * self.x)), self.r))
            elif ending == "plain" and self.family == "shaft unit":
                fittings.key(scene, start, self.x, self.r, None, self.shaft)
            elif ending == "eye":
                middle = shapely.Point((start + self.x) / 2, 0)
                scene.add(middle.buffer(self.r * dice(0.25, 0.55)), None, "space", HOLES)

    def _finish(self):
        dice, scene = self.dice, self.scene
        for (part, _), profile in zip(self.housings, self._profiles, strict=True):
            softened = rounded(profile, scene.habits.rounding) if scene.habits.rounding else profile
            near_bore = profile & shapely.union_all(
                [box(x0 - 1, x1 + 1, 0, r + 1.5) for x0, x1, r in self.bores]
            )
            scene.ring(part, (softened & profile.buffer(1)) | near_bore, HOUSING)
        if self._given:
            scene.add(both_sides(self._hollow & box(0, self.length, 0, 1e3)), None, "space", BORE - 2)
        self._draw_shaft()
        casting.far_walls(self)
        casting.ribs(self)
        for x, d in self.ports:
            self._port(x, d)
        for verb, part, x, reverse in self._pending:
            scene.relate(verb, *[part, self.housing_at(x)][:: -1 if reverse else 1])
        for part, x0, x1, radius in self.screwed:
            scene.engage(part, self.housing_at(x0 + 1), x0, x1, radius)
        if not self._given and dice.odds(0.35):
            casting.foot(self)

    def _draw_shaft(self):
        scene, cut = self.scene, self.scene.habits.cuts_shafts
        profile = shapely.union_all([box(x0, x1 + 1e-3, 0, r) for x0, x1, r in self.steps])
        start, _, stop, _ = profile.bounds
        for x, way in ((start, 1), (stop, -1)):
            r, bevel = bands_of(profile)[0 if way > 0 else -1][2], self.dice(0.6, 1.8) * self.dice.odds(0.75)
            profile -= polygon((x - way, r - bevel - 1), (x - way, r + 1), (x + way * (bevel + 1), r + 1))
        scene.rod(self.shaft, profile, cut=cut)
        for x0, x1, r in self.threaded:
            scene.thread(x0, x1, r, RODS, screw=self.shaft, cut=cut)
        if cut and self.dice.odds(0.3):
            bore = min(r for *_, r in self.steps) * self.dice(0.2, 0.5)
            scene.add(box(start, stop - self.dice.one(0, 10), -bore, bore), None, "space", HOLES - 3)
        if not cut and self.dice.odds(0.15):
            shaft_ends.centre_hole(scene, self.shaft, start, bands_of(profile)[0])
        scene.axis(min(start, 0) - 5, max(stop, self.length) + 12)

    def _port(self, x, d):
        dice, scene, housing = self.dice, self.scene, self.housing_at(x)
        bore, face = self.bore_at(x), self.outer_at(x) + dice.one(0, dice(4, 22), dice(10, 50) * (d > 9))
        slant = dice(-40, 40) if face > self.outer_at(x) + 25 and dice.odds(0.4) else 0
        with scene.placed(x, 0, dice.one(90, -90) + slant):
            if face > self.outer_at(x):
                boss = box(bore + 0.5, face, -d / 2 - self.wall, d / 2 + self.wall)
                if face > self.outer_at(x) + 14:
                    boss |= box(face - dice(4, 9), face, -d / 2 - self.wall - 10, d / 2 + self.wall + 10)
                scene.add(boss, housing, "cut", HOUSING)
            scene.add(band(0.6 * bore if slant else bore - 0.3, face, d / 2, d / 2), None, "space", BORE - 1)
            scene.axis(bore - 4, face + 4)
            if dice.odds(0.5) and face - bore > 0.7 * d:
                with scene.placed(flip=True):
                    dice.one(fasteners.plug, fasteners.plug, fasteners.nipple)(scene, -face, d + 1.5, housing)
            elif dice.odds(0.5) and scene.habits.threads == "lines":
                for y in (-d / 2 - 0.8, d / 2 + 0.8):
                    scene.line("root", BORE, (face, y), ((face + bore) / 2, y))
