"""Screws, nuts and washers, one at a time."""

import itertools

import numpy as np
import shapely

from training.assembly.parts.seals import gasket
from training.assembly.parts.symbols import any_lengths, symbols
from training.assembly.scene import (
    FITTINGS,
    HOLES,
    band,
    box,
    disc,
    polygon,
    rounded,
)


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
    scene.note_turned(part, box(x0, x1, 0, across / 2), hexagon=True)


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
        across = d * dice(1.6, 2) if d < 12 else d + dice(8, 20)
        hexagon(scene, part, x, end, across)
        crown = dice.weighted({"none": 8, "collar": 1, "dome": 0.4, "castle": 0.5})
        if crown != "none":
            top = end + d * (0.9 if crown == "dome" else 0.3)
            shape = box(end, top, -0.42 * across, 0.42 * across)
            scene.add(
                shape & disc(end, 0, top - end) if crown == "dome" else shape, part, "uncut", FITTINGS + 2
            )
            for y in (-0.4 * d, 0.2 * d) if crown == "castle" else ():
                scene.add(box(end, top, y, y + 0.2 * d), None, "space", FITTINGS + 2.5)
            end = top
    return part, end


def washer(scene, x, d, part=None):
    dice = scene.dice
    part = part or scene.part(dice.one("Washer", "Plain washer", "Spring washer"), "washer")
    end, radius = x + min(d * dice(0.13, 0.28), dice(1.5, 3)), d / 2 + min(d * dice(0.4, 0.65), dice(5, 10))
    if scene.habits.cuts_screws or dice.odds(0.6 if d > 10 else 0.25):
        profile = box(x, end, d / 2 * dice.one(1, 1.1), radius)
        if d > 12 and dice.odds(0.25):  # a tab washer
            profile |= shapely.LineString([((x + end) / 2, radius), (end + 3, radius + 2)]).buffer(
                (end - x) / 2, 2
            )
        scene.ring(part, profile, FITTINGS)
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
    elif part.name == "Cheese head screw":  # a pan head
        outline &= disc(x + 0.3 * e, 0, 0.3 * e + k)
    scene.add(outline, part, "cut" if scene.habits.cuts_screws else "uncut", FITTINGS + 1)
    scene.note_turned(part, box(x - k, x, 0, outline.bounds[3]), hexagon=part.name == "Hex bolt")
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


def set_screw(scene, x0, x1, d, into):
    part = scene.part("Set screw", "screw")
    shank(scene, part, x0, x1, d, x0)
    if scene.dice.odds(0.5):
        scene.add(box(x0, x0 + 0.25 * d, -0.09 * d, 0.09 * d), None, "space", FITTINGS + 3)
    else:
        scene.line("hidden", FITTINGS + 3, *box(x0, x0 + 0.45 * d, -0.25 * d, 0.25 * d).exterior.coords)
    scene.engage(part, into, x0, x1, d / 2)
    scene.axis(x0 - d, x1 + d)


def plug(scene, x, d, into):
    """Screwed into a face at x, which it enters along x."""
    dice, seat = scene.dice, x
    end = x + d * dice(0.6, 1.3)
    if d < 7 or dice.odds(0.25):
        return set_screw(scene, x, end, d, into)
    part = scene.part("Screw plug", "screw")
    if dice.odds(0.5):
        with scene.placed(flip=True):
            seat = -gasket(scene, -x, d / 2, 0.75 * d, into)[1]
    shank(scene, part, seat, end, d, x)
    scene.rod(part, box(seat - 0.18 * d, seat, 0, 0.75 * d), FITTINGS + 1, cut=scene.habits.cuts_screws)
    with scene.placed(seat - 0.18 * d, flip=True):
        hexagon(scene, part, 0, d * dice(0.35, 0.6), d * dice(0.9, 1.4))
    scene.engage(part, into, x, end, d / 2)
    return scene.axis(x - d, end + d)


def nipple(scene, x, d, into):
    """A pipe fitting, screwed into a face at x as a plug is."""
    dice, part = scene.dice, scene.part(scene.dice.one("Nipple", "Union", "Fitting"))
    end, collar, bore = x + d * dice(0.5, 0.9), x - d * dice(0.3, 0.6), d * dice(0.15, 0.3)
    profile = box(collar - d * dice(0.7, 1.6), end, bore, d / 2) | box(collar, x, bore, 0.8 * d)
    scene.ring(part, rounded(profile, 0.05 * d, bevel=True), FITTINGS, bore_depth=HOLES)
    scene.thread(x, end, d / 2, FITTINGS, screw=part, cut=True)
    scene.engage(part, into, x, end, d / 2)


def nut_on(scene, rod, x, radius, held, fittings=None):
    """A nut from x onward, mostly on a washer; or those `fittings` again. Gives them, and the far end."""
    ring, part = fittings or (
        scene.part("Washer", "washer") if scene.dice.odds(0.65) else None,
        scene.part(scene.dice.one("Nut", "Hex nut"), "nut"),
    )
    with scene.like(part):
        start = washer(scene, x, 2 * radius, ring)[1] if ring else x
        end = nut(scene, start, 2 * radius, part)[1]
    scene.engage(rod, part, start, end, radius)
    for clamped in filter(None, (ring, held)):
        scene.relate("clamps", part, clamped)
    if ring:
        scene.relate("passes-through", rod, ring)
    return (ring, part), end
