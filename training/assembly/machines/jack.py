"""A screw jack: a hollow stand, its nut, the spindle, and the cup that carries the load."""

from training.assembly.machines.mounts import tommy_bar
from training.assembly.parts import fasteners, fittings, screw_sets
from training.assembly.scene import HOUSING, RODS, box, polygon, rounded


def screw_jack(scene):
    dice, cut = scene.dice, scene.habits.cuts_shafts
    r, wall, tall, neck = dice(6, 15), dice(3.5, 8), dice(60, 150), dice(18, 36)
    seat = r + dice(4, 8) * dice.odds(0.75)
    foot, sole = seat + wall + dice(8, 30), dice(5, 12)
    stand, spindle = scene.part(dice.one("Body", "Stand")), scene.part("Spindle", "shaft")
    cone = polygon(
        (0, foot - wall),
        (tall - neck, seat + 2),
        (tall - neck, seat),
        (tall, seat),
        (tall, seat + wall + 2),
        (tall - neck, seat + wall + 2),
        (0, foot),
    )
    scene.ring(stand, rounded(cone | box(0, sole, foot - wall, foot + dice(4, 14)), dice(0.4, 2)), HOUSING)
    holder, top = stand, tall
    if seat > r:
        holder, top = scene.part("Nut", "nut"), tall + dice(5, 12)
        scene.ring(
            holder,
            rounded(
                box(tall - neck - dice(0, 8), tall, r, seat) | box(tall, top, r, seat + wall + dice(0, 4)),
                0.8,
                bevel=True,
            ),
        )
        with scene.placed(tall - neck / 2, -seat - wall - 2, 90):
            if dice.odds(0.5):
                fasteners.set_screw(scene, 0, wall + 3.5, dice(4, 7), stand)
    scene.engage(spindle, holder, tall - neck, top, r)
    low, head = dice(sole + 10, tall - neck - 3), top + dice(3, 40)
    crown, spigot = head + dice(18, 34), r * dice(0.5, 0.8)
    end = crown + dice(7, 14)
    scene.rod(
        spindle,
        box(low, head, 0, r)
        | rounded(box(head, crown, -r - 6, r + 6), 2, bevel=True) & box(0, 1e3, 0, 99)
        | box(crown, end, 0, spigot),
        cut=cut,
    )
    scene.thread(low, head - 3, r, RODS, screw=spindle, cut=cut)
    tommy_bar(scene, spindle, (head + crown) / 2)
    cup, lip = scene.part("Cup"), end + dice(12, 22)
    profile = polygon(
        (crown, spigot),
        (crown, r + 6),
        (lip, r + dice(10, 20)),
        (lip, spigot + 8),
        (end, spigot + 6),
        (end, spigot),
    )
    scene.ring(cup, profile)
    if dice.odds(0.7):
        screw_sets.end_screw(scene, spindle, end, spigot, cup)
    else:
        fittings.circlip(scene, end - 1, spigot, 1)
    if dice.odds(0.5):
        with scene.placed(flip=True):
            screw_sets.end_screw(scene, spindle, -low, r, spindle)
    scene.axis(-6, lip + 6)
