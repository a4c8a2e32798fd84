"""Parts that are drawn from their symbols."""

from functools import cache

import numpy as np

from arsad.packs.knowledge import load_knowledge
from arsad.sources.registry import REPERTOIRE
from training.assembly.scene import FITTINGS, RINGS, both_sides, box, polygon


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
