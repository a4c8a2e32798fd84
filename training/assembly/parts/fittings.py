"""Circlips, springs, keys, pins and balls."""

import numpy as np
import shapely

from training.assembly.parts.symbols import any_lengths, draw_symbol, symbols
from training.assembly.scene import FITTINGS, HOLES, ON_TOP, RINGS, both_sides, box, disc, polygon, wavy


def circlip(scene, x, radius, outward, held=None):
    """It stands out from a groove at this radius. Gives the part and its far end."""
    dice = scene.dice
    part, end = scene.part(dice.one("Retaining ring", "Circlip"), "retaining-ring"), x + dice(0.9, 1.9)
    section = box(x, end, radius - outward * dice(0.6, 1.4), radius + outward * dice(1.6, 3.8))
    sides = both_sides(section) if dice.odds(0.85) else section  # its gap may lie in the plane
    whole = outward > 0 and not scene.habits.cuts_shafts and dice.odds(0.15)
    scene.add(
        both_sides(section).envelope if whole else sides,
        part,
        "uncut" if whole else dice.one("cut", "cut", "uncut"),
        FITTINGS,
    )
    scene.note_turned(part, section)
    if held:
        scene.relate("retains", part, held)
    return part, end


def spring(scene, x0, x1, radius, wire, depth=RINGS):
    """`radius` is that of the middle of its wire."""
    dice, part = scene.dice, scene.part(scene.dice.one("Spring", "Compression spring"), "spring")
    turns = max(2, round((x1 - x0 - wire) / (wire * dice(1.3, 3.4))))
    tops = np.linspace(x0 + wire / 2, x1 - wire / 2, turns + 1)
    bottoms, manner = (
        (tops[1:] + tops[:-1]) / 2,
        dice.weighted({"cut": 6, "wires": 2.5, "whole": 2, "zigzag": 1}),
    )
    skipped = range(2, turns - 1) if dice.odds(0.2) else ()
    for n, (top, bottom) in enumerate(zip(tops, bottoms, strict=False)):
        for end, near in ((top, 0), (tops[n + 1], 1)) if n not in skipped else ():
            coil = shapely.LineString([(end, radius), (bottom, -radius)])
            if manner == "zigzag":
                scene.add(coil.buffer(0.25), part, "cut", depth + 15 * near)
            elif manner == "whole" or (manner == "cut" and not near):
                scene.add(coil.buffer(wire / 2, 5), part, "uncut", depth - 1 + 16 * near)
    scene.note_turned(part, box(x0, x1, radius - wire / 2, radius + wire / 2), hidden=True)
    square = dice.odds(0.08)
    for xs, y in ((tops, radius), (bottoms, -radius)) if manner in ("cut", "wires") else ():
        for n, x in enumerate(xs):
            if n - 1 not in skipped or n not in skipped:
                scene.add(
                    disc(x, y, wire / 2).envelope if square else disc(x, y, wire / 2), part, "cut", depth
                )
        if dice.odds(0.25):
            scene.axis(x0, x1, y)
    return part


def key(scene, x0, x1, radius, hub, shaft):
    dice, part = scene.dice, scene.part(scene.dice.one("Parallel key", "Key"), "key")
    height, margin = np.clip(radius * dice(0.4, 0.6), 2.5, 8), (x1 - x0) * dice(0.06, 0.22)
    manner = dice.weighted({"side": 6, "above": 3.5, "woodruff": 0.8})
    if manner == "above":
        body = shapely.LineString([(x0 + margin + height / 2, 0), (x1 - margin - height / 2, 0)]).buffer(
            height / 2
        )
    else:
        body = box(x0 + margin, x1 - margin, radius - 0.6 * height, radius + 0.4 * height)
        if manner == "woodruff":
            reach = min((x1 - x0) / 2 - margin, 0.9 * radius)
            body = disc((x0 + x1) / 2, radius + 0.6 * height, reach) & box(x0, x1, 0, radius + 0.4 * height)
        if hub:
            scene.add(box(x0, x1, radius, radius + height * dice(0.42, 0.62)), None, "space", HOLES)
        if not scene.habits.cuts_shafts:
            broken_out(
                scene, shaft, x0 + margin - 2.5, x1 - margin + 2.5, radius, body.bounds[1] - dice(1.5, 3)
            )
    scene.add(body, part, "cut" if scene.habits.cuts_screws and dice.odds(0.7) else "uncut", FITTINGS)
    if hub:
        scene.relate("keyed-to", hub, shaft)
    scene.keys.append((part, scene.moved(box(x0, x1, radius, radius + height)).bounds))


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


def ball(scene, x, y, radius):
    part = scene.part("Ball", "ball")
    scene.add(disc(x, y, radius), part, "cut" if scene.habits.cuts_screws else "uncut", FITTINGS)
    scene.line("axis", ON_TOP, (x, y - 1.2 * radius), (x, y + 1.2 * radius))
    return part
