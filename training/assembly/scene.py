"""What is drawn, in millimetres, as shapes that hide one another: the deepest is painted first.

profile: half a section of a turned part, with x along its axis and y away from it.
"""

from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np
import shapely
from shapely import affinity

HOUSING, BORE, RINGS, RODS, HOLES, FITTINGS, OUTSIDE, ON_TOP = 0, 10, 20, 30, 40, 50, 70, 1000


@dataclass(eq=False)
class Part:
    name: str
    kind: str = "other"
    soft: bool = False  # rubber or plastic
    quantity: int = 1
    seed: int = 0
    as_named: bool = True  # its shape is that of the symbol which its name suggests


@dataclass
class Shape:
    area: shapely.Geometry
    part: Part | None
    look: str  # cut, uncut or space
    depth: float
    edge: str = "outline"  # or thin, or none
    in_section: bool = True  # not so in an outside view, where neighbours need not touch
    hatching: int = 0  # the two rings of a bearing may differ
    behind: Part | None = None  # whose far wall is seen through a space


@dataclass
class Line:
    points: np.ndarray
    style: str  # outline, thin, break, axis, hidden, root or detail
    depth: float


@dataclass
class Turned:
    part: Part
    profile: shapely.Geometry
    frame: np.ndarray
    hexagon: bool
    hidden: bool  # left out of outside views


@dataclass
class Habits:
    """Conventions that change what is drawn, rather than how it is inked."""

    cuts_shafts: bool
    cuts_screws: bool
    threads: str  # lines, teeth, square or none
    clearances: bool
    far_edges: bool
    teeth: bool
    rounding: float


def box(x0, x1, y0, y1):
    return shapely.box(min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1))


def disc(x, y, radius):
    return shapely.Point(x, y).buffer(radius, quad_segs=10)


def polygon(*points):
    return shapely.Polygon(points).buffer(0)


def pieces_of(area):
    return [each for each in shapely.get_parts(area) if each.geom_type == "Polygon" and each.area > 1e-3]


def mirrored(area):
    return affinity.scale(area, 1, -1, origin=(0, 0))


def both_sides(profile):
    return shapely.union(profile, mirrored(profile))


def rounded(area, radius, *, bevel=False):
    """With fillets and round corners, or chamfers; but nothing thin is lost."""
    join = "bevel" if bevel else "round"
    softer = area.buffer(-radius, join_style="mitre").buffer(radius, 4, join_style=join)
    softer = softer if softer.area > 0.9 * area.area else area
    return softer if bevel else softer.buffer(radius / 2, 4, join_style="mitre").buffer(-radius / 2, 4)


def bands_of(profile, *, inner=False, every=False):
    """The outside of a turned part, or its bore, step by step: x0, x1 and the radius at each, if not 0."""
    xs = np.unique(shapely.get_coordinates(profile.simplify(0.3))[:, 0].round(2))
    spans = np.array([(x0, x1) for x0, x1 in pairwise(xs) if x1 - x0 > 0.25]).reshape(-1, 2)
    probes = [[(x, -1), (x, 1e3)] for x in (spans + np.array([0.02, -0.02])).ravel()]
    radii = shapely.bounds(shapely.intersection(profile, shapely.linestrings(np.reshape(probes, (-1, 2, 2)))))
    bands = []
    for (x0, x1), (r0, r1) in zip(spans, radii[:, 1 if inner else 3].reshape(-1, 2), strict=True):
        if not np.isnan(r0 + r1):
            if bands and max(abs(bands[-1][2] - r1), abs(bands[-1][3] - r0), abs(x0 - bands[-1][1])) < 0.26:
                bands[-1][1] = x1
            else:
                bands.append([x0, x1, r0, r1])
    return [band for band in bands if every or max(band[2:]) > 0.2]


def band(x0, x1, r0, r1):
    return polygon((x0, -r0), (x0, r0), (x1, r1), (x1, -r1))


def wavy(dice, start, stop, swing):
    shares = np.linspace(0, 1, 30)
    wave = np.sin(shares * dice(4, 13) + dice(0, 6)) + 0.5 * np.sin(shares * dice(9, 22))
    aside = np.subtract(stop, start)[::-1] * (1, -1) / max(np.hypot(*np.subtract(stop, start)), 1e-6)
    return np.add(start, np.outer(shares, np.subtract(stop, start))) + np.outer(wave * swing, aside)


@dataclass
class Scene:
    dice: object
    habits: Habits
    parts: list = field(default_factory=list)
    shapes: list = field(default_factory=list)
    lines: list = field(default_factory=list)
    threads: list = field(default_factory=list)  # areas in which two threads are engaged
    relations: set = field(default_factory=set)
    turned: list = field(default_factory=list)  # for further views, and for the joints along each axis
    keys: list = field(default_factory=list)  # each with its bounds, for cross sections
    frame: np.ndarray = field(default_factory=lambda: np.eye(3))
    lift: float = 0

    @contextmanager
    def placed(self, x=0, y=0, turn=0, *, scale=1, flip=False, lift=0):
        """Draws in a frame of its own; `flip` reverses x, and `lift` brings all of it nearer."""
        before, angle = (self.frame, self.lift), np.radians(turn)
        c, s, way = scale * np.cos(angle), scale * np.sin(angle), -1 if flip else 1
        self.frame = self.frame @ [[way * c, -s, x], [way * s, c, y], [0, 0, 1]]
        self.lift += lift
        yield
        self.frame, self.lift = before

    def dice_of(self, part):
        """Dice that fall alike for one part, wherever it is drawn."""
        return type(self.dice)(part.seed)

    @contextmanager
    def like(self, part):
        before, self.dice = self.dice, self.dice_of(part)
        yield self.dice
        self.dice = before

    def moved(self, area):
        return affinity.affine_transform(area, [*self.frame[:2, :2].ravel(), *self.frame[:2, 2]])

    def part(self, name, kind="other", **more):
        self.parts.append(Part(name, kind, seed=self.dice.count(0, 10**9), **more))
        return self.parts[-1]

    def add(self, area, part, look, depth, **more):
        self.shapes.append(Shape(self.moved(area), part, look, depth + self.lift, **more))

    def line(self, style, depth, *points):
        placed = np.array(points, float) @ self.frame[:2, :2].T + self.frame[:2, 2]
        self.lines.append(Line(placed, style, depth + self.lift))

    def axis(self, x0, x1, y=0):
        self.line("axis", ON_TOP, (x0, y), (x1, y))

    def relate(self, verb, a, b):
        self.relations.add((verb, a, b))

    def ring(self, part, profile, depth=RINGS, *, bore_depth=BORE, **more):
        """A turned part in section, with the far edges of its bore."""
        self.add(both_sides(profile), part, "cut", depth, **more)
        self.note_turned(part, profile)
        for each in bands_of(profile, inner=True) if self.habits.far_edges else ():
            self.add(band(*each), None, "space", bore_depth - 1e-3 * max(each[2:]), behind=part)

    def rod(self, part, profile, depth=RODS, *, cut=False):
        """A solid turned part, which is seen from outside unless it is `cut`."""
        self.note_turned(part, profile)
        if cut:
            self.add(both_sides(profile), part, "cut", depth)
        for each in () if cut else bands_of(profile):
            self.add(band(*each), part, "uncut", depth)

    def note_turned(self, part, profile, *, hexagon=False, hidden=False):
        if not profile.is_empty:
            self.turned.append(Turned(part, profile, self.frame, hexagon, hidden))

    def thread(self, x0, x1, radius, depth, *, screw=None, cut=False):
        """The roots of an outer thread. Teeth, where those are drawn, belong to `screw`."""
        deep = self.thread_depth(radius)
        if self.habits.threads == "lines":
            for y in (radius - deep, deep - radius):
                self.line("root", depth + 0.5, (x0, y), (x1, y))
        elif self.habits.threads == "square" and screw and abs(x1 - x0) > 6 * deep:
            for x in np.arange(min(x0, x1), max(x0, x1) - 1.5 * deep, 3 * deep):
                self.add(
                    both_sides(box(x, x + 1.5 * deep, radius - 1.5 * deep, radius)),
                    None,
                    "space",
                    depth + 0.4,
                )
                for step in () if cut else (0, 1.5 * deep):
                    self.line("detail", depth + 0.5, (x + step, radius), (x + step + 1.5 * deep, -radius))
        elif self.habits.threads == "teeth" and screw and abs(x1 - x0) > 3 * deep:
            xs = np.arange(min(x0, x1), max(x0, x1), 0.9 * deep)
            crest = np.column_stack([xs, radius + deep * (np.arange(len(xs)) % 2 - 0.35)])
            if cut:
                teeth = polygon(*crest, (xs[-1], radius - deep), (xs[0], radius - deep))
                self.add(both_sides(teeth), screw, "cut", depth)
            for x, y in () if cut else crest:
                self.line("detail", depth + 0.5, (x, y), (x + 0.5 * deep, -y))

    def engage(self, screw, nut, x0, x1, radius):
        self.relate("thread-engaged", screw, nut)
        deep = self.thread_depth(radius)
        self.threads.append(self.moved(both_sides(box(x0, x1, radius - deep, radius + deep))))

    @staticmethod
    def thread_depth(radius):
        return min(0.24 * radius, 0.55 + 0.06 * radius)
