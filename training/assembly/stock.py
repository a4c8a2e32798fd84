"""Sheets as the face finder sees them, with the truth about each face, for the networks that come later."""

import cv2
import numpy as np

from arsad.geometry import grown, merged_boxes
from arsad.sources.assembly.faces.axes import find_axes
from arsad.sources.assembly.faces.cutting import cut_faces
from arsad.sources.assembly.faces.faces import BLANK
from arsad.sources.assembly.faces.finder import look
from arsad.sources.assembly.faces.hatching import with_exact_hatching
from arsad.sources.assembly.faces.planes import KINDS
from arsad.sources.assembly.faces.section import Section
from arsad.sources.assembly.faces.views import colours_of
from arsad.sources.assembly.parts.glimpses import SIDE, glimpses_of
from arsad.sources.assembly.parts.ties import find_ties
from arsad.sources.assembly.parts.tips import Tip
from arsad.sources.assembly.parts.traits import graph_of
from arsad.sources.sheet.ink import Ink, flatten
from training.assembly.dice import Dice
from training.assembly.sheet import FIRST_SEED, TOUCHING, draw_sheet, grey_of, shared_outlines

SHEETS = 3000
_ROOM = 12  # pixels, in which a leader can end


def stock(folder, count=SHEETS):
    """What is not yet in the folder is drawn first. Two processes may share the work."""
    (folder := folder / "stock").mkdir(exist_ok=True)
    for number in np.random.default_rng().permutation(count):
        if not (path := folder / f"{number}.npz").exists():
            np.savez_compressed(partial := path.with_suffix(".part.npz"), **_seen(2 * FIRST_SEED + number))
            partial.replace(path)
    return [np.load(folder / f"{number}.npz") for number in range(count)]


def _seen(seed):
    dice, sheet = Dice(seed, 99), draw_sheet(seed, family=None if seed % 25 else "picture", whole=False)
    pixels, owners, ends = _by_hand(dice, sheet)
    darkness, zoom = flatten(grey_of(pixels, seed)), dice.ratio(0.8, 1.3)
    boxes = cv2.connectedComponentsWithStats((sheet.painted.owners > 0).view(np.uint8))[2][1:]
    views = merged_boxes([grown((x, y, x + wide, y + high), 25) for x, y, wide, high, _ in boxes.tolist()])
    sight = look(darkness, views, 2, zoom)
    meant = {number: part for part, number in sheet.numbers.items()}
    callouts = [
        (each, end) for each, end in zip(sheet.truth["callouts"], ends, strict=True) if dice.odds(0.95)
    ]
    tips = [_as_tracked(dice, each["leaders"][0], end) for each, end in callouts]
    faces = with_exact_hatching(cut_faces(sight, [tip.path for tip in tips]), sight)
    ink = Ink(darkness, *[None] * 3, floor=40, zoom=1, from_page=np.eye(2, 3))
    colours = colours_of(faces, pixels, ink) if pixels.ndim == 3 else None
    section = Section(faces, find_axes(sight, faces), sight, 0.15 * max(darkness.shape), colours)
    parts, purity = true_parts(faces, owners)
    kinds = np.array([KINDS.index(part.kind) for part in sheet.scene.parts] + [-1])
    index = {part: number for number, part in enumerate(sheet.scene.parts)}
    threads, through = (
        [(index[a], index[b]) for verb, a, b in sheet.scene.relations if verb == wanted]
        for wanted in ("thread-engaged", "passes-through")
    )
    touching = [
        pair for pair, length in shared_outlines(sheet.painted, sheet.owners).items() if length >= TOUCHING
    ]
    named = list(_glimpses(dice, section, parts, kinds))
    return graph_of(section, find_ties(section), tips)._asdict() | {
        "parts": np.r_[parts, [meant[each["number"]] for each, _ in callouts]].astype(int),
        "purity": purity,
        "areas": faces.areas * zoom**2,
        "kinds": kinds,
        "threads": np.array(sorted(threads), int).reshape(-1, 2),
        "through": np.array(sorted(through), int).reshape(-1, 2),
        "touching": np.array(touching, int).reshape(-1, 2),
        "glimpses": np.array([pictures for pictures, _ in named], np.uint8).reshape(-1, 3, 3, SIDE, SIDE),
        "glimpsed": np.array([kind for _, kind in named], int),
    }


def _by_hand(dice, sheet):
    """Now and then a little out of true. Gives the pixels, their owners, and how far each tip has moved."""
    tips = np.array([each["tips"][0] for each in sheet.truth["callouts"]]).reshape(-1, 2)
    if dice.odds(0.75):
        return sheet.pixels, sheet.owners, 0 * tips
    height, width = sheet.owners.shape
    shake = dice.numpy.normal(0, dice(0.5, 2), (height // 130 + 2, width // 130 + 2, 2)).astype(np.float32)
    shake = cv2.resize(shake, (width, height), interpolation=cv2.INTER_CUBIC)
    places = np.dstack(np.indices((height, width), np.float32)[::-1]) + shake
    return (
        cv2.remap(sheet.pixels, places, None, cv2.INTER_LINEAR, borderMode=cv2.BORDER_REPLICATE),
        cv2.remap(sheet.owners.astype(np.int16), places, None, cv2.INTER_NEAREST, borderValue=-1),
        -shake[tuple(tips.astype(int).T[::-1])],
    )


def _as_tracked(dice, leader, moved):
    """A tracker misses a tip by a little, and sometimes stops at the wrong place or mistakes the end."""
    path = np.array(leader["path"]) - 0.5 + moved
    heading = (path[-1] - path[-2]) / max(np.hypot(*(path[-1] - path[-2])), 1e-6)
    path[-1] += dice.numpy.normal(0, 0.5, 2) + heading * dice.numpy.normal(
        0, dice.weighted({0.7: 14, 2: 5, 5: 1, 25: 0.6})
    )
    end = leader["end"] if dice.odds(0.94) else dice.one("dot", "arrow", "bare")
    return Tip(path, end, 0 if end == "bare" else max(leader["mark"], 4) * dice.ratio(0.75, 1.25))


def true_parts(faces, owners, to_owners=None):
    """For each face, the part that covers most of it, or -1; and that share. `to_owners` is a matrix."""
    points = faces.samples if to_owners is None else faces.samples @ to_owners[:, :2].T + to_owners[:, 2]
    columns, rows = np.clip(np.rint(points).astype(int), 0, np.subtract(owners.shape[::-1], 1)).T
    met = owners[rows, columns].T
    votes = (met[:, :, None] == met[:, None]).mean(axis=2)
    return met[np.arange(len(met)), votes.argmax(axis=1)], votes.max(axis=1)


def _glimpses(dice, section, parts, kinds):
    """Each part as a region that may lack faces, or have a neighbour's."""
    faces = section.faces
    for part in np.unique(parts[parts >= 0]):
        own = np.flatnonzero((parts == part) & (faces.areas * faces.zoom**2 > _ROOM))
        cut = 1 + 2 * (faces.fills[own] > BLANK)
        for _ in range(bool(len(own)) * (1 if KINDS[kinds[part]] == "other" else 2)):
            pointed = dice.weighted(dict(zip(own.tolist(), np.sqrt(faces.areas[own]) * cut, strict=True)))
            kept = own[dice.numpy.random(len(own)) < dice.one(1, 1, 1, 0.8, 0.3)].tolist()
            stray = dice.one(pointed, *faces.neighbours[pointed])
            kept += [stray] * bool(dice.odds(0.25) and faces.areas[stray] < 2 * faces.areas[pointed])
            yield glimpses_of(section, [pointed, *kept], pointed, dice.ratio(0.7, 1.6)), kinds[part]
