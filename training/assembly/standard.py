"""Bought parts: fasteners, bearings, seals and springs, many of them drawn from the files in `knowledge/`."""

import itertools
from functools import cache

import numpy as np
import shapely

from arsad.packs.knowledge import load_knowledge
from arsad.sources.registry import REPERTOIRE
from training.assembly.scene import (
    FITTINGS,
    HOLES,
    ON_TOP,
    RINGS,
    band,
    both_sides,
    box,
    disc,
    polygon,
    rounded,
)  # fmt: skip


@cache
def symbols():
    return load_knowledge([], REPERTOIRE).symbols


def any_lengths(dice, form, **given):
    shares = np.array([dice(-0.6, 0.6) for _ in form.lengths])
    lengths = form.usual + shares * np.where(shares > 0, form.most - form.usual, form.usual - form.least)
    return np.array([given.get(name, length) for name, length in zip(form.lengths, lengths, strict=True)])


def draw_symbol(scene, part, form, lengths, depth=FITTINGS):
    """At the origin of the frame in force, with its first length as 1."""
    for number, area in enumerate(form.areas):
        outline = polygon(*(area.points @ lengths))
        look = "uncut" if area.fills[0] == "blank" else "cut"
        scene.add(outline, part, look, depth + 0.01 * number, hatching=number % 2)
    for stroke in form.strokes:
        if not stroke.optional or stroke.thin:
            scene.line("root" if stroke.thin else "outline", depth + 0.005, *(stroke.points @ lengths))


def ring_symbol(scene, part, name, x, inner, height, form=None):
    """Both sections of a ring, between two radii. Gives its length."""
    form = scene.dice.one(*symbols()[name].forms) if form is None else symbols()[name].forms[form]
    lengths = any_lengths(scene.dice, form)
    points = np.concatenate([area.points @ lengths for area in form.areas])
    (x0, y0), (x1, y1) = points.min(axis=0), points.max(axis=0)
    scale = height / (y1 - y0)
    width = (x1 - x0) * scale
    if scene.habits.far_edges and part.kind == "bearing":
        scene.add(both_sides(box(x, x + width, inner, inner + height)), None, "space", RINGS - 1)
    for way in (1, -1):
        with scene.placed(
            x - x0 * scale, way * (inner - y0 * scale), 90 - 90 * way, scale=scale, flip=way < 0
        ):
            draw_symbol(scene, part, form, lengths, RINGS)
        if part.kind == "bearing" and scene.dice.odds(0.3):
            y = way * (inner + height / 2)
            scene.axis(x + 0.1 * width, x + 0.9 * width, y)
    scene.note_turned(part, box(x, x + width, inner, inner + height))
    return width


def hexagon(scene, part, x0, x1, across, depth=FITTINGS + 2):
    """A head or a nut from outside, across its corners or its flats."""
    dice, bevel = scene.dice, scene.dice(0.08, 0.2) * (x1 - x0) * scene.dice.odds(0.65)
    edges = across / 2 * np.array(dice.one((-1, -0.5, 0.5, 1), (-1, -0.5, 0.5, 1), (-0.87, 0, 0.87)))
    both_ends = dice.odds(0.4)
    if bevel:
        scene.add(box(x0, x1, 0.85 * edges[0], 0.85 * edges[-1]), part, "uncut", depth)
    for low, high in itertools.pairwise(edges):
        ys = np.linspace(low, high, 9)
        sag = bevel * np.linspace(-1, 1, 9) ** 2
        facet = polygon(*zip(x1 - sag, ys, strict=True), *zip(x0 + sag * both_ends, ys[::-1], strict=True))
        scene.add(facet, part, "uncut", depth + 0.1)
    scene.note_turned(part, box(x0, x1, 0, across / 2))


def nut(scene, x, d, part=None):
    """From x onward. Gives the part and its far end."""
    dice = scene.dice
    part, end = part or scene.part(dice.one("Hex nut", "Nut", "Lock nut"), "nut"), x + d * dice(0.45, 0.95)
    if scene.habits.cuts_screws or (d > 12 and dice.odds(0.45)):
        end = min(end, x + dice(5, 12))
        body = box(x, end, d / 2, d / 2 + min(d * dice(0.3, 0.5), dice(4, 8)))
        scene.ring(part, rounded(body, 0.06 * d, bevel=True), FITTINGS)
        if d > 12 and dice.odds(0.5):
            top = body.bounds[3]
            scene.add(box(x, end, top - 0.3 * (top - d / 2), top), part, "uncut", FITTINGS + 1)
    else:
        hexagon(scene, part, x, end, d * dice(1.6, 2) if d < 12 else d + dice(8, 13))
    return part, end


def washer(scene, x, d, part=None):
    dice = scene.dice
    part = part or scene.part(dice.one("Washer", "Plain washer", "Spring washer"), "washer")
    end, radius = x + min(d * dice(0.13, 0.28), dice(1.5, 3)), d / 2 + min(d * dice(0.4, 0.65), dice(5, 10))
    if scene.habits.cuts_screws or dice.odds(0.5 if d > 10 else 0.15):
        scene.ring(part, box(x, end, d / 2, radius), FITTINGS)
    else:
        scene.rod(part, box(x, end, 0, radius), FITTINGS + 2)
        if part.name == "Spring washer":
            for y in (-0.1 * d, 0.1 * d):
                scene.line("outline", FITTINGS + 3, (x, y), (end, y + 0.15 * d))
    return part, end


def shank(scene, part, x0, x1, d, threaded_from):
    """From x0 to its chamfered end at x1."""
    tip = scene.thread_depth(d / 2) * scene.dice.odds(0.75)
    profile = polygon((x0, 0), (x0, d / 2), (x1 - tip, d / 2), (x1, d / 2 - tip), (x1, 0))
    cut = scene.habits.cuts_screws
    scene.rod(part, profile, FITTINGS + 1, cut=cut)
    scene.thread(threaded_from, x1, d / 2, FITTINGS + 1, screw=part, cut=cut)
    if not cut and threaded_from > x0 + 0.3:
        scene.line("outline", FITTINGS + 1.6, (threaded_from, -d / 2), (threaded_from, d / 2))


HEADS = {
    "Hex bolt": "hex-bolt", "Socket head screw": "socket-head-screw",
    "Cheese head screw": "cheese-head-screw",
    "Countersunk screw": "countersunk-screw",
}  # fmt: skip


def head(scene, part, x, d):
    """It ends at x, where the shank begins."""
    dice, form = scene.dice, symbols()[HEADS[part.name]].forms[0]
    sizes = dict(zip(form.lengths, any_lengths(dice, form) * d, strict=True))
    k, e = sizes["k"], sizes.get("e", 0)
    if part.name == "Hex bolt" and not scene.habits.cuts_screws:
        with scene.placed(x, flip=True):
            return hexagon(scene, part, 0, k, e)
    outline = band(x - k, x, d / 2 + k, d / 2) if not e else rounded(box(x - k, x, -e / 2, e / 2), 0.1 * d)
    if part.name == "Socket head screw" and scene.habits.cuts_screws:
        outline -= box(x - 2 * k, x - 0.4 * k, -0.4 * d, 0.4 * d)
    elif part.name in ("Cheese head screw", "Countersunk screw") and dice.odds(0.7):
        outline -= box(x - 2 * k, x - 0.55 * k, -0.13 * d, 0.13 * d)
    scene.add(outline, part, "cut" if scene.habits.cuts_screws else "uncut", FITTINGS + 1)
    if part.name == "Socket head screw" and dice.odds(0.5):
        socket = box(x - k, x - 0.35 * k, -0.4 * d, 0.4 * d)
        scene.line("hidden", FITTINGS + 3, *socket.exterior.coords)
    return None


def tapped_hole(scene, x0, x1, d):
    """Blind, with its drill's point."""
    core, drilled = d / 2 - scene.thread_depth(d / 2), x1 + d * scene.dice(0.1, 0.6)
    scene.add(band(x0, drilled, core, core), None, "space", HOLES)
    scene.add(band(drilled, drilled + 0.6 * core, core, 0), None, "space", HOLES)
    if scene.habits.threads == "lines":
        for y in (-d / 2, d / 2):
            scene.line("root", HOLES + 1, (x0, y), (x1, y))
        scene.line("outline", HOLES + 1, (x1, -d / 2), (x1, d / 2))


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
        self.reach, self.seed = d * dice(1.1, 2.2), dice.count(0, 10**9)

    def draw(self, layers, into=None):
        """`layers` are the parts passed through, each with where it begins and ends."""
        scene, dice = self.scene, self.scene.dice
        scene.dice = type(dice)(self.seed)  # so that all of a set are alike
        self._draw(layers, into)
        scene.dice = dice

    def _draw(self, layers, into):
        scene, d, screw = self.scene, self.d, self.screw
        start, stop = layers[0][1], layers[-1][2]
        seat = start + min(d * scene.dice(0.55, 1.1), 0.7 * (layers[0][2] - start)) * self.sunk
        for part, x0, x1 in layers:
            scene.relate("passes-through", screw, part)
            if part.kind != "seal":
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


def o_ring(scene, x, radius, outward, part=None):
    """In a groove that opens at this radius."""
    dice = scene.dice
    part = part or scene.part(dice.one("O-ring", "Seal", "Sealing ring"), "seal", soft=True)
    wire = dice(1.8, 4.2)
    y, wide = radius + outward * 0.42 * wire, wire * dice(0.5, 0.72)
    groove = box(x - wide, x + wide, radius, radius + outward * 0.88 * wire)
    section = dice.one(disc(x, y, wire / 2) & groove, disc(x, y, 0.46 * wire), rounded(groove, 0.2 * wire))
    scene.add(both_sides(groove), None, "space", HOLES)
    scene.add(both_sides(section), part, "cut", FITTINGS)
    return part


def circlip(scene, x, radius, outward):
    """It stands out from a groove at this radius. Gives the part and its far end."""
    dice = scene.dice
    part, end = scene.part(dice.one("Retaining ring", "Circlip"), "retaining-ring"), x + dice(0.9, 1.9)
    section = box(x, end, radius - outward * dice(0.6, 1.4), radius + outward * dice(1.6, 3.8))
    scene.add(both_sides(section), part, dice.one("cut", "cut", "uncut"), FITTINGS)
    return part, end


def spring(scene, x0, x1, radius, wire, depth=RINGS):
    """`radius` is that of the middle of its wire."""
    dice, part = scene.dice, scene.part(scene.dice.one("Spring", "Compression spring"), "spring")
    turns = max(2, round((x1 - x0 - wire) / (wire * dice(1.3, 3.4))))
    tops = np.linspace(x0 + wire / 2, x1 - wire / 2, turns + 1)
    bottoms, manner = (
        (tops[1:] + tops[:-1]) / 2,
        dice.weighted({"cut": 6, "wires": 2, "whole": 2, "zigzag": 0.5}),
    )
    skipped = range(2, turns - 1) if dice.odds(0.2) else ()
    for n, (top, bottom) in enumerate(zip(tops, bottoms, strict=False)):
        for end, near in ((top, 0), (tops[n + 1], 1)) if n not in skipped else ():
            coil = shapely.LineString([(end, radius), (bottom, -radius)])
            if manner == "zigzag":
                scene.add(coil.buffer(0.25), part, "cut", depth + 15 * near)
            elif manner == "whole" or (manner == "cut" and not near):
                scene.add(coil.buffer(wire / 2, 5), part, "uncut", depth - 1 + 16 * near)
    for xs, y in ((tops, radius), (bottoms, -radius)) if manner in ("cut", "wires") else ():
        for n, x in enumerate(xs):
            if n - 1 not in skipped or n not in skipped:
                scene.add(disc(x, y, wire / 2), part, "cut", depth)
        if dice.odds(0.25):
            scene.axis(x0, x1, y)
    return part


def key(scene, x0, x1, radius, hub, shaft):
    dice, part = scene.dice, scene.part(scene.dice.one("Parallel key", "Key"), "key")
    height, margin = np.clip(radius * dice(0.4, 0.6), 2.5, 8), (x1 - x0) * dice(0.06, 0.22)
    manner = dice.weighted({"side": 6, "above": 2, "woodruff": 1})
    if manner == "above":
        body = shapely.LineString([(x0 + margin + height / 2, 0), (x1 - margin - height / 2, 0)]).buffer(
            height / 2
        )
    else:
        body = box(x0 + margin, x1 - margin, radius - 0.6 * height, radius + 0.4 * height)
        if manner == "woodruff":
            reach = min((x1 - x0) / 2 - margin, 0.9 * radius)
            body = disc((x0 + x1) / 2, radius + 0.6 * height, reach) & box(x0, x1, 0, radius + 0.4 * height)
        scene.add(box(x0, x1, radius, radius + height * dice(0.42, 0.62)), None, "space", HOLES)
        if not scene.habits.cuts_shafts:
            broken_out(
                scene, shaft, x0 + margin - 2.5, x1 - margin + 2.5, radius, body.bounds[1] - dice(1.5, 3)
            )
    scene.add(body, part, "cut" if scene.habits.cuts_screws and dice.odds(0.7) else "uncut", FITTINGS)
    scene.relate("keyed-to", hub, shaft)


def wavy(dice, start, stop, swing):
    shares = np.linspace(0, 1, 30)
    wave = np.sin(shares * dice(4, 13) + dice(0, 6)) + 0.5 * np.sin(shares * dice(9, 22))
    aside = np.subtract(stop, start)[::-1] * (1, -1) / max(np.hypot(*np.subtract(stop, start)), 1e-6)
    return np.add(start, np.outer(shares, np.subtract(stop, start))) + np.outer(wave * swing, aside)


def broken_out(scene, part, x0, x1, top, bottom):
    """A local section of an uncut rod, down from its surface."""
    edge = wavy(scene.dice, (x0 + 1, bottom), (x1 - 1, bottom), 0.6)
    area = polygon((x0, top), *edge, (x1, top))
    scene.add(area, part, "cut", HOLES - 2, edge=scene.dice.one("thin", "thin", "outline"))
    scene.line("outline", HOLES - 1, (x0, top), (x1, top))


def pin(scene, x0, x1, d):
    """Along x, through whatever is there."""
    dice = scene.dice
    name = dice.weighted({"parallel-pin": 6, "taper-pin": 1.5, "split-pin": 0.7, "rivet": 0.7})
    part, form = scene.part(name.replace("-", " ").capitalize(), "pin"), symbols()[name].forms[0]
    if name == "parallel-pin":
        tip = 0.15 * d * dice.odds(0.6)
        profile = polygon(
            (x0, 0), (x0, d / 2 - tip), (x0 + tip, d / 2), (x1 - tip, d / 2), (x1, d / 2 - tip), (x1, 0)
        )
        scene.rod(part, profile, FITTINGS + 4, cut=scene.habits.cuts_screws)
    else:
        with scene.placed(x0, scale=d):
            draw_symbol(scene, part, form, any_lengths(dice, form, l=(x1 - x0) / d), FITTINGS + 4)
    scene.axis(x0 - d, x1 + d)
    return part


def plug(scene, x, d, into):
    """Screwed into a face at x, which it enters along x."""
    dice = scene.dice
    grub = d < 7 or dice.odds(0.25)
    part, end = scene.part("Set screw" if grub else "Screw plug", "screw"), x + d * dice(0.6, 1.3)
    if grub:
        shank(scene, part, x, end, d, x)
        scene.add(box(x, x + 0.25 * d, -0.09 * d, 0.09 * d), None, "space", FITTINGS + 3)
    else:
        seat = x
        if dice.odds(0.5):
            gasket, seat = scene.part("Gasket", "seal", soft=True), x - dice(0.8, 1.6)
            scene.add(both_sides(box(seat, x, d / 2, 0.75 * d)), gasket, "cut", FITTINGS)
            scene.relate("seals", gasket, into)
            scene.relate("passes-through", part, gasket)
        shank(scene, part, seat, end, d, x)
        scene.rod(part, box(seat - 0.18 * d, seat, 0, 0.75 * d), FITTINGS + 1)
        with scene.placed(seat - 0.18 * d, flip=True):
            hexagon(scene, part, 0, d * dice(0.35, 0.6), d * dice(0.9, 1.4))
    scene.engage(part, into, x, end, d / 2)
    scene.line("axis", ON_TOP, (x - d, 0), (end + d, 0))


def ball(scene, x, y, radius):
    part = scene.part("Ball", "ball")
    scene.add(disc(x, y, radius), part, "cut" if scene.habits.cuts_screws else "uncut", FITTINGS)
    scene.line("axis", ON_TOP, (x, y - 1.2 * radius), (x, y + 1.2 * radius))
    return part
