"""A whole sheet from a seed, with its truth: python -m training.assembly.sheet FOLDER FIRST COUNT

It also takes --varied or --marked. The folder then holds sheets/ and truth.json, as a labelled set
of real drawings does.
"""

import itertools
import json
import sys
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

import cv2
import numpy as np
import shapely
from PIL import Image
from scipy.spatial.distance import pdist, squareform

from arsad.imaging.fills import without_fills
from arsad.inputs.item_numbers import value
from training.assembly import annotate, printed
from training.assembly.callouts import add_callouts, any_manner
from training.assembly.canvas import Canvas
from training.assembly.dice import Dice
from training.assembly.machines import any_scene
from training.assembly.marks import add_marks
from training.assembly.notation import add_notation
from training.assembly.paint import FINE, OUTLINE, Painted, paint
from training.assembly.precedences import precedences
from training.assembly.scene import Scene
from training.assembly.style import any_style

FIRST_SEED = 1_000_000  # for training; sheets for choosing limits, and for tests, have lower ones
TOUCHING, _MAY_TOUCH = 7, 1  # pixels of shared outline
_SMALLEST_FACE = 1.5  # pixels from its middle to its edge


@dataclass
class Sheet:
    pixels: np.ndarray  # grey or RGB
    truth: dict
    painted: Painted  # at the working scale
    scene: Scene
    owners: np.ndarray  # at the working scale too: the index of each pixel's part, or -1
    numbers: dict  # by that index


def draw_sheet(seed, *, family=None, whole=True, crowded=False, varied=False, marked=False, planes=True):
    """Unless `whole`, just the views and their callouts, at the network's working scale, and harder worn.

    If `crowded`, each part is called out several times, and often in larger figures. If `varied`, it is
    lettered in the installed fonts, and as often like a patent or a manual as like a drawing office's sheet.
    If `marked`, it has welds, cutting planes and the like, with their truth. Without `planes`, it has no
    cutting plane that lacks one.
    """
    for attempt in itertools.count():
        with suppress(shapely.errors.GEOSException):  # now and then, two outlines all but coincide
            return _draw(
                Dice(seed, attempt),
                family,
                whole=whole,
                crowded=crowded,
                varied=varied,
                marked=marked,
                planes=planes and not marked,
            )


def _draw(dice, family, *, whole, crowded, varied, marked, planes):
    scene, style = any_scene(dice, family), any_style(dice)
    style = replace(style, text=style.text * dice.one(1, dice.ratio(1, 2))) if crowded else style
    low, high = shapely.total_bounds([shape.area for shape in scene.shapes]).reshape(2, 2)
    zoom = min(
        dice.ratio(3.2, 7.5) if whole else dice.ratio(2, 7.5), (1700 if whole else 1300) / max(high - low)
    )
    margin = (13 if marked else 9 if whole else 7) * style.text
    view = np.r_[margin, margin, margin + (high - low) * zoom]
    listed = whole and dice.odds(0.4)
    size = view[2:] + margin
    if listed:
        size = np.maximum(
            np.add(size, (22 * style.text, 0)), (0, (len(scene.parts) + 5) * 0.8 * annotate.ROW * style.text)
        )
    size = tuple(np.ceil(size).astype(int).tolist())
    enlarged = dice.ratio(1, 2) if whole else 1
    canvas = Canvas(size, 3 if enlarged < 1.4 else 4, colour=bool(style.coloured))
    painted = paint(scene, style, canvas, zoom, margin - low * zoom)
    owners = np.array([-1] + [scene.parts.index(s.part) if s.part else -1 for s in painted.shapes[1:]])[
        painted.owners
    ]
    faces = _faces(painted, owners)
    numbers = _numbered(dice, scene.parts, faces)
    if varied:
        numbers, canvas.sprite = printed.renumbered(dice, numbers), printed.any_lettering(dice)
    repeats = max(2, 30 // (len(numbers) + 1)) if crowded else 1
    targets = [
        (number, *_target(dice, part, faces[part]))
        for part, number in numbers.items()
        for _ in range(repeats + dice.odds(0.04))
    ]
    if crowded:
        apart = squareform(pdist(np.reshape([each[2] for each in targets], (-1, 2)))) > 30
        targets = [each for number, each in enumerate(targets) if apart[number, :number].all()]
    corners = np.concatenate([shapely.get_coordinates(s.area.envelope) for s in painted.shapes[1:]])
    annotate.add_dimensions(dice, style, canvas, view, corners, plain=varied)
    annotate.add_clutter(dice, style, canvas, view, leaders=not (whole or crowded), planes=planes)
    other_words = list(canvas.words)
    if varied:
        callouts, more_words = printed.letter_the_figure(
            dice, style, canvas, targets, view, owners, crowded=crowded, planes=planes
        )
        other_words += more_words
    else:
        callouts = (
            add_callouts(dice, any_manner(dice, style), canvas, targets, view, owners) if targets else []
        )
    rows = sorted(
        ((n, scene.parts[p].name, scene.parts[p].quantity) for p, n in numbers.items()),
        key=lambda r: (value(r[0]), r[0]),
    )
    if whole:
        x0, y0, x1, y1 = 12, 12, size[0] - 12, size[1] - 12
        canvas.lines([[(x0, y0), (x1, y0), (x1, y1), (x0, y1), (x0, y0)]], style.thick)
        if listed:
            annotate.add_list(style, canvas, rows, (x1, y1))
    marks = add_marks(dice, style, canvas, view, owners, numbers) if marked else []
    if marked:
        add_notation(dice, style, canvas, view, planes=False)
    final = [round(side * enlarged) for side in size]
    pixels = annotate.worn(
        dice, cv2.resize(canvas.pixels, final, interpolation=cv2.INTER_AREA), hard=not whole
    )

    def out(point):
        return (np.asarray(point) * enlarged).round(1).tolist()

    truth = {
        "size": final,
        "callouts": [
            each
            | {key: out(each[key]) for key in ("at", "box", "tips")}
            | {
                "leaders": [
                    leader | {key: out(leader[key]) for key in ("path", "mark")} for leader in each["leaders"]
                ]
            }
            for each in callouts
        ],
        **({"marks": [each | {"box": out(each["box"])} for each in marks]} if marked else {}),
        "other_words": out(other_words),
        "parts_list": [
            {"number": n, "names": [name], "quantity": count} for n, name, count in rows if listed
        ],
        "parts": [
            {
                "number": number,
                "kind": scene.parts[part].kind,
                "inside": [out(at) for _, at, _ in _some(dice, [each for each in faces[part] if each[2]])],
            }
            for part, number in numbers.items()
        ],
        "empty": [out(at) for _, at, _ in _some(dice, faces.get(-1, []), 8)],
    }
    return Sheet(pixels, truth | _joints(scene, painted, owners, numbers), painted, scene, owners, numbers)


def _faces(painted, owners):
    """For each part, and -1 for space: each face's room, its deepest point, and if a section shows it."""
    lines = cv2.resize(
        (painted.marks & OUTLINE) * np.uint8(255), owners.shape[::-1], interpolation=cv2.INTER_AREA
    )
    free = (lines < 255 / FINE**2).astype(np.uint8)
    depth = cv2.distanceTransform(free, cv2.DIST_L2, 3)
    count, labels, boxes, _ = cv2.connectedComponentsWithStats(free, connectivity=4)
    faces = {}
    for label, (x, y, width, height, _) in enumerate(boxes[1:count], 1):
        own = depth[y : y + height, x : x + width] * (labels[y : y + height, x : x + width] == label)
        rows, columns = np.nonzero(own >= 0.8 * own.max())
        row, column = y + rows[len(rows) // 3], x + columns[len(rows) // 3]
        shape = painted.shapes[painted.owners[row, column]]
        if own.max() >= _SMALLEST_FACE and x and y:
            entry = float(own.max()), np.array([column, row]) + 0.5, bool(shape and shape.in_section)
            faces.setdefault(int(owners[row, column]), []).append(entry)
    return faces


def _numbered(dice, parts, faces):
    share = dice.one(1, 1, 0.9, 0.7)
    shown = [index for index in range(len(parts)) if index in faces and dice.odds(share)]
    return {int(part): str(number) for number, part in enumerate(dice.numpy.permutation(shown)[:40], 1)}


def _some(dice, faces, most=5):
    """Roomy faces are the likelier."""
    rooms = np.array([room for room, *_ in faces]) ** 1.5
    clear = [face for face in faces if face[0] > 0.25 * max(each[0] for each in faces)]
    chosen = (
        dice.numpy.choice(len(faces), min(most, len(clear)), replace=False, p=rooms / rooms.sum())
        if faces
        else []
    )
    return [faces[index] for index in chosen]


def _target(dice, part, faces):
    shown = [face for face in faces if face[2]] if dice.odds(0.88) else faces
    room, at, _ = _some(dice, shown or faces, 1)[0]
    return part, at + dice.numpy.uniform(-0.45, 0.45, 2) * room, room


def _in_section(painted, owners):
    return np.where(np.array([bool(s and s.in_section) for s in painted.shapes])[painted.owners], owners, -1)


def shared_outlines(painted, owners):
    """How many pixels each two parts share in a section."""
    cut, shared = _in_section(painted, owners), Counter()
    for a, b in ((cut[:, 2:], cut[:, :-2]), (cut[2:], cut[:-2])):
        meet = (a != b) & (a >= 0) & (b >= 0)
        pairs, counts = np.unique(
            np.sort(np.column_stack([a[meet], b[meet]]), axis=1), axis=0, return_counts=True
        )
        shared.update(dict(zip(map(tuple, pairs.tolist()), counts / 2, strict=True)))
    return shared


def _joints(scene, painted, owners, numbers):
    shared = shared_outlines(painted, owners)
    named = {
        tuple(numbers[each] for each in pair): length
        for pair, length in shared.items()
        if set(pair) <= numbers.keys()
    }
    number_of = {scene.parts[part]: number for part, number in numbers.items()}
    relations = sorted(
        (verb, number_of[a], number_of[b])
        for verb, a, b in scene.relations
        if a in number_of and b in number_of and a is not b
    )
    threads = [pair for verb, *pair in relations if verb == "thread-engaged"]
    return {
        "contacts": [list(pair) for pair, length in named.items() if length >= TOUCHING],
        "contacts_unsure": [list(pair) for pair, length in named.items() if _MAY_TOUCH <= length < TOUCHING],
        "threads": threads,
        "precedences": precedences(
            scene,
            owners,
            numbers,
            [pair for pair in shared if shared[pair] >= TOUCHING],
            _in_section(painted, owners),
        ),
        "relations": [{"kind": verb, "from": a, "to": b} for verb, a, b in relations],
    }


def grey_of(pixels, seed):
    if pixels.ndim == 3 and np.ptp(pixels[::9, ::9], axis=2).max() < 12 and seed % 3 == 0:
        return pixels[..., 0].copy()  # a few grey parts do not make a sheet count as filled
    return pixels if pixels.ndim == 2 else without_fills(pixels)


def write_set(folder, seeds, **manner):
    (folder / "sheets").mkdir(parents=True, exist_ok=True)
    sheets = []
    for seed in seeds:
        sheet = draw_sheet(seed, **manner)
        Image.fromarray(sheet.pixels).save(folder / "sheets" / f"{seed}.png", compress_level=2)
        sheets.append({"file": f"{seed}.png", **sheet.truth})
    (folder / "truth.json").write_text(json.dumps({"sheets": sheets}), "utf-8")


if __name__ == "__main__":
    write_set(
        Path(sys.argv[1]),
        range(int(sys.argv[2]), int(sys.argv[2]) + int(sys.argv[3])),
        **{each.removeprefix("--"): True for each in sys.argv[4:]},
    )
