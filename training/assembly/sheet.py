"""A whole sheet from a seed, with its truth: python -m training.assembly.sheet FOLDER FIRST COUNT

The folder then holds sheets/ and truth.json, as a labelled set of real drawings does.
"""

import json
import sys
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

import cv2
import numpy as np
import shapely
from PIL import Image

from training.assembly import annotate
from training.assembly.canvas import Canvas
from training.assembly.dice import Dice
from training.assembly.machines import any_scene
from training.assembly.paint import FINE, OUTLINE, Painted, paint
from training.assembly.style import any_style

_TOUCHING, _MAY_TOUCH = 7, 1  # pixels of shared outline
_SMALLEST_FACE = 1.5  # pixels from its middle to its edge


@dataclass
class Sheet:
    pixels: np.ndarray  # grey or RGB
    truth: dict
    painted: Painted  # at the working scale
    parts: list
    items: np.ndarray  # at the working scale too: each pixel's item number, or 0


def draw_sheet(seed, *, family=None, whole=True):
    """Unless `whole`, just the views and their callouts, at the network's working scale, and harder worn."""
    dice = Dice(seed)
    scene, style = any_scene(dice, family), any_style(dice)
    low, high = shapely.total_bounds([shape.area for shape in scene.shapes]).reshape(2, 2)
    zoom = min(
        dice.ratio(3.2, 7.5) if whole else dice.ratio(2, 7.5), (1500 if whole else 1200) / max(high - low)
    )
    margin = (9 if whole else 7) * style.text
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
    targets = {number: _target(dice, part, faces[part]) for part, number in numbers.items()}
    corners = np.concatenate([shapely.get_coordinates(s.area.envelope) for s in painted.shapes[1:]])
    annotate.add_dimensions(dice, style, canvas, view, corners)
    annotate.add_clutter(dice, style, canvas, view, leaders=not whole)
    callouts = annotate.add_callouts(dice, style, canvas, targets, view, owners) if targets else []
    rows = sorted(
        ((n, scene.parts[p].name, scene.parts[p].quantity) for p, n in numbers.items()),
        key=lambda r: int(r[0]),
    )
    if whole:
        x0, y0, x1, y1 = 12, 12, size[0] - 12, size[1] - 12
        canvas.lines([[(x0, y0), (x1, y0), (x1, y1), (x0, y1), (x0, y0)]], style.thick)
        if listed:
            annotate.add_list(style, canvas, rows, (x1, y1))
    final = [round(side * enlarged) for side in size]
    pixels = annotate.worn(
        dice, cv2.resize(canvas.pixels, final, interpolation=cv2.INTER_AREA), hard=not whole
    )

    def out(point):
        return (np.asarray(point) * enlarged).round(1).tolist()

    truth = {
        "size": final,
        "callouts": [{**each, "at": out(each["at"]), "tips": out(each["tips"])} for each in callouts],
        "parts_list": [
            {"number": n, "names": [name], "quantity": count} for n, name, count in rows if listed
        ],
        "parts": [
            {
                "number": number,
                "kind": scene.parts[part].kind,
                "inside": [out(at) for _, at, _ in _some(dice, faces[part])],
            }
            for part, number in numbers.items()
        ],
        "empty": [out(at) for _, at, _ in _some(dice, faces.get(-1, []), 8)],
    }
    items = np.array([int(numbers.get(part, 0)) for part in (*range(len(scene.parts)), -1)], np.uint8)[owners]
    return Sheet(pixels, truth | _joints(scene, painted, owners, numbers), painted, scene.parts, items)


def _faces(painted, owners):
    """For each part, and -1 for space: each visible face's room, its deepest point, and whether it is cut."""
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
            entry = float(own.max()), np.array([column, row]) + 0.5, bool(shape and shape.look == "cut")
            faces.setdefault(int(owners[row, column]), []).append(entry)
    return faces


def _numbered(dice, parts, faces):
    shown = [index for index in range(len(parts)) if index in faces and dice.odds(0.96)]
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
    room, at, _ = _some(dice, [face for face in faces if face[2] and dice.odds(0.85)] or faces, 1)[0]
    return part, at + dice.numpy.uniform(-0.45, 0.45, 2) * room, room


def _joints(scene, painted, owners, numbers):
    cut = np.where(np.array([bool(s and s.in_section) for s in painted.shapes])[painted.owners], owners, -1)
    shared = Counter()
    for a, b in ((cut[:, 2:], cut[:, :-2]), (cut[2:], cut[:-2])):
        meet = (a != b) & (a >= 0) & (b >= 0)
        pairs, counts = np.unique(
            np.sort(np.column_stack([a[meet], b[meet]]), axis=1), axis=0, return_counts=True
        )
        shared.update(dict(zip(map(tuple, pairs.tolist()), counts / 2, strict=True)))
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
        "contacts": [list(pair) for pair, length in named.items() if length >= _TOUCHING],
        "contacts_unsure": [list(pair) for pair, length in named.items() if _MAY_TOUCH <= length < _TOUCHING],
        "threads": threads,
        "relations": [{"kind": verb, "from": a, "to": b} for verb, a, b in relations],
    }


def write_set(folder, seeds):
    (folder / "sheets").mkdir(parents=True, exist_ok=True)
    sheets = []
    for seed in seeds:
        sheet = draw_sheet(seed)
        Image.fromarray(sheet.pixels).save(folder / "sheets" / f"{seed}.png", compress_level=2)
        sheets.append({"file": f"{seed}.png", **sheet.truth})
    (folder / "truth.json").write_text(json.dumps({"sheets": sheets}), "utf-8")


if __name__ == "__main__":
    write_set(Path(sys.argv[1]), range(int(sys.argv[2]), int(sys.argv[2]) + int(sys.argv[3])))
