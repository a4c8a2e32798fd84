"""Whole scenes: a machine in one drafter's habits, with its further views."""

import shapely

from training.assembly import views
from training.assembly.joints import along_the_axes
from training.assembly.machines import mounts, patches, valves
from training.assembly.machines.cylinder import tubed_cylinder
from training.assembly.machines.gearbox import gearbox, worm_drive
from training.assembly.machines.jack import screw_jack
from training.assembly.machines.unit import FAMILIES, Unit
from training.assembly.scene import HOUSING, Habits, Scene, box

# Beside the FAMILIES of units: how each is built, and how often, where a unit's family counts 1.
MACHINES = {
    "tubed cylinder": (tubed_cylinder, 0.9),
    "gearbox": (gearbox, 1.1),
    "worm drive": (worm_drive, 0.25),
    "ball valve": (valves.ball_valve, 0.35),
    "check valve": (valves.check_valve, 0.7),
    "pipe union": (valves.pipe_union, 0.2),
    "screw jack": (screw_jack, 0.4),
    "vice": (mounts.vice, 0.35),
    "split bearing": (mounts.split_bearing, 0.4),
    "fork": (mounts.fork, 0.5),
    "bolted joint": (mounts.bolted_joint, 0.4),
    "patch": (patches.patch, 0),
    "symbols": (patches.loose_symbols, 0),
    "fitted symbols": (patches.fitted_symbols, 0),
}


def any_scene(dice, family=None):
    """The family "picture" is any machine, in a pictorial view alone."""
    pictured, family = family == "picture", None if family == "picture" else family
    cad = dice.odds(0.35)
    habits = Habits(
        cuts_shafts=dice.odds(0.8 if cad else 0.08),
        cuts_screws=dice.odds(0.5 if cad else 0),
        threads=dice.weighted({"lines": 3 if cad else 20, "none": 3 * cad, "teeth": 1.5, "square": 0.5}),
        clearances=dice.odds(0.6),
        far_edges=dice.odds(0.9),
        teeth=dice.odds(0.4 if cad else 0.97),
        rounding=dice.one(0, dice(0.6, 3)),
    )
    scene = Scene(dice, habits)
    family = family or dice.weighted(
        dict.fromkeys(FAMILIES, 1) | {name: often for name, (_, often) in MACHINES.items()}
    )
    if family in MACHINES:
        MACHINES[family][0](scene)
    else:
        unit = Unit(scene, family).build()
        if dice.odds(0.5 if family in ("clamp", "pump") else 0.1):
            _branch(scene, unit)
    if pictured:
        views.as_a_picture(scene)
    elif family not in ("patch", "symbols", "fitted symbols"):
        along_the_axes(scene)
        views.add_views(scene, halved=0.4 if "jack" in family else 0.12)
    views.turn_all(scene, dice.one(-90, -90, 0) if "jack" in family else dice.one(0, 0, 180, 90, -90))
    return scene


def _branch(scene, main):
    """A smaller unit in the same housing, across the first or at a slant."""
    dice, x = scene.dice, main.length * scene.dice(0.3, 0.7)
    family, seed, scale = dice.one("valve", "clamp", "cylinder"), dice.count(0, 10**9), dice(0.45, 0.75)
    housing, trial = main.housing_at(x), Scene(type(dice)(seed), scene.habits)
    rim = Unit(trial, family, housing).build().outer_at(0.05) * scale  # built once, to see how far it reaches
    back = -shapely.total_bounds([shape.area for shape in trial.shapes if shape.look != "space"])[0] * scale
    start, scene.dice = main.outer_at(x), type(dice)(seed)
    with scene.placed(x, 0, dice.one(90, 90, -90, dice(60, 120))):
        for way in (1, -1):
            wall = box(main.bore_at(x) + 1, start + back + 3, way * (rim - 2), way * (rim + 4))
            scene.add(wall, housing, "cut", HOUSING)
        with scene.placed(start + back, scale=scale):
            Unit(scene, family, housing).build()
    scene.dice = dice
