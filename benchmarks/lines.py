"""Traced line work beside OpenCV's probabilistic Hough transform and its line segment detector.

    python benchmarks/lines.py random [--count 40]
    python benchmarks/lines.py pdf DATA

Each rival is tuned by a grid search: on other seeds for the random drawings, and on each PDF itself.
"""

import argparse
import itertools
import time
from pathlib import Path

import cv2
import numpy as np
from random_drawings import points_of, random_drawing
from scipy.spatial import cKDTree
from vector_paths import joined_count, rendered

import arsad
from arsad.export.outlines import beziers, hatch_lines

END, ROUND = 5, 3  # pixels
NEAR = 3
DPI = 250


def hough(grey, votes, shortest, gap, thinned):
    from arsad.imaging.thin import thin

    smooth = cv2.GaussianBlur(grey, (0, 0), 0.6)
    mask = cv2.threshold(smooth, 0, 1, cv2.THRESH_BINARY_INV | cv2.THRESH_OTSU)[1]
    mask = thin(mask, max_width=12).astype(np.uint8) if thinned else mask
    return _lines(cv2.HoughLinesP(mask, 1, np.pi / 720, votes, minLineLength=shortest, maxLineGap=gap))


def lsd(grey, scale, shortest, gap):
    """It finds both edges of a stroke, so those that run side by side or end to end are merged."""
    found = _lines(cv2.createLineSegmentDetector(cv2.LSD_REFINE_STD, scale).detect(grey)[0])
    ends = np.array([line[1:] for line in found]).reshape(-1, 2)
    left, lines = ends[np.argsort(-abs(ends[:, 1] - ends[:, 0]))], []
    while len(left):
        own = np.arange(len(left)) == 0
        for _ in range(6):
            a, way, stop = _fitted(left[own])
            local = (left - a) / way
            near = (abs(local.imag).max(axis=1) < gap / 3 + 2) & (abs(np.diff(local.imag)[:, 0]) < 2.5)
            near &= (local.real.max(axis=1) > -gap) & (local.real.min(axis=1) < stop + gap)
            if not (near & ~own).any():
                break
            own |= near
        a, way, stop = _fitted(left[own])
        lines += [("line", a, a + way * stop)] * bool(stop >= shortest)
        left = left[~own]
    return lines


def _fitted(pieces):
    runs = pieces[:, 1] - pieces[:, 0]
    way, middle = np.exp(0.5j * np.angle((runs**2).sum())), np.average(pieces.mean(axis=1), weights=abs(runs))
    along = ((pieces - middle) / way).real
    return middle + way * along.min(), way, np.ptp(along)


def _lines(found):
    rows = [] if found is None else found.reshape(-1, 4) + 0.5
    return [("line", complex(a, b), complex(c, d)) for a, b, c, d in rows]


def entities_of(page):
    """Each as the random drawings give it, or as ("other", paths), with its rings if it is filled."""
    for shape in page.primitives:
        points = [complex(*point) for point in shape.points]
        if shape.centre:
            yield shape.kind, complex(*shape.centre), shape.radius, *points[::-2]
        elif shape.kind == "line":
            yield "line", *points
        else:
            yield "other", [_spline(shape.points) if shape.smooth else np.array(points)]
    for hatch in page.hatches:
        paths = hatch_lines(hatch) if hatch.pitch else ([*ring, ring[0]] for ring in hatch.rings)
        yield "other", [np.array(path) @ (1, 1j) for path in paths], *([] if hatch.pitch else [hatch.rings])


def _spline(points):
    controls, t = np.array(beziers(points)), np.linspace(0, 1, 9)[:, None]
    weights = np.hstack([(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t**2 * (1 - t), t**3])
    return np.concatenate([weights @ controls[at : at + 4] for at in range(0, len(controls) - 1, 3)])


def same(found, true):
    if found[0] != true[0]:
        return False
    if true[0] != "line" and max(abs(found[1] - true[1]), abs(found[2] - true[2])) > ROUND:
        return False
    (a, b), (c, d) = found[-2:], true[-2:]
    return true[0] == "circle" or min(max(abs(a - c), abs(b - d)), max(abs(a - d), abs(b - c))) <= END


def tally(found, truth):
    """Right, found and true."""
    left = list(found)
    for true in truth:
        if (index := next((i for i, each in enumerate(left) if same(each, true)), None)) is not None:
            del left[index]
    return np.array([len(found) - len(left), len(found), len(truth)])


def f1(counts):
    return 2 * counts[0] / max(counts[1] + counts[2], 1)


def ours(grey):
    page = arsad.recognize(grey, domain="lines").pages[0]
    return [*entities_of(page), *[("other", [])] * len(page.texts)]


def on_random(count):
    tuning = [random_drawing(seed) for seed in range(5000, 5008)]
    methods = {"arsad": ours}
    for name, method, grid in (
        ("Hough", hough, ((15, 30, 60), (30, 50, 80), (3, 8, 15), (False, True))),
        ("LSD", lsd, ((0.5, 0.8, 1), (30, 50, 80), (6, 12, 20))),
    ):
        best = max(
            itertools.product(*grid),
            key=lambda setting, method=method: f1(sum(tally(method(g, *setting), t) for g, t in tuning)),
        )
        methods[f"{name} {best}"] = lambda grey, method=method, best=best: method(grey, *best)
    print("| Method | Precision | Recall | F1 | Recall of straight lines |\n|---|---|---|---|---|")
    for name, method in methods.items():
        every, straight = np.zeros(3), np.zeros(3)
        for grey, truth in map(random_drawing, range(1000, 1000 + count)):
            found = method(grey)
            every += tally(found, truth)
            straight += tally(found, [each for each in truth if each[0] == "line"])
        figures = every[0] / every[1], every[0] / every[2], f1(every), straight[0] / straight[2]
        print(f"| {name} |", " | ".join(f"{figure:.3f}" for figure in figures), "|", flush=True)


def samples(paths):
    """Places half a pixel apart at most, and the length that each stands for."""
    pieces = np.concatenate([np.column_stack([path[:-1], path[1:]]) for path in paths] or [np.empty((0, 2))])
    runs = pieces[:, 1] - pieces[:, 0]
    counts = np.ceil(2 * abs(runs)).astype(int)
    owner = np.repeat(np.arange(len(pieces)), counts)
    share = (np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner] + 0.5) / counts[owner]
    places = pieces[owner, 0] + runs[owner] * share
    return np.column_stack([places.real, places.imag]), abs(runs[owner]) / counts[owner]


def paths_of(entities):
    return [path for each in entities for path in (each[1] if each[0] == "other" else [points_of(each)])]


def agreement(found, truth, tree, near=NEAR):
    """The share of the true length that is covered, and of the found length that is true."""
    places, lengths = samples(paths_of(found))
    covered = cKDTree(places).query(truth[0], distance_upper_bound=near)[0] < near
    filled = np.zeros(truth[0].max(axis=0).astype(int)[::-1] + 1, np.uint8)
    for rings in (each[2] for each in found if each[0] == "other" and len(each) > 2):
        cv2.fillPoly(filled, [np.array(ring, np.int32) for ring in rings], 1)
    covered |= filled[tuple(truth[0].astype(int).clip(0).T[::-1])] > 0
    true = tree.query(places, distance_upper_bound=near)[0] < near
    return np.average(covered, weights=truth[1]), np.average(true, weights=lengths)


def without_words(entities, words):
    """The rivals do not know text, so what they find in it is not held against them."""
    low, high = (
        np.array([[pick(a.real, b.real), pick(a.imag, b.imag)] for a, b in words]) for pick in (min, max)
    )
    middles = ((each[1] + each[2]) / 2 for each in entities)
    inside = (
        ((low - 2 < (at.real, at.imag)) & (high + 2 > (at.real, at.imag))).all(1).any() for at in middles
    )
    return [each for each, text in zip(entities, inside, strict=True) if not text]


def on_pdfs(data):
    print("| Sheet | Method | Covered | On true lines | Entities | Ratio | Seconds |\n" + "|---" * 7 + "|")
    for path in sorted((data / "drawings" / "pdf").glob("*.pdf")):
        grey, pieces, words = rendered(path, DPI)
        truth, count = samples(list(pieces)), joined_count(pieces)
        tree = cKDTree(truth[0])
        for name, method, grid in (
            ("arsad", ours, ()),
            ("Hough", hough, ((5, 15), (4, 10), (2,), (False, True))),
            ("LSD", lsd, ((0.8, 1), (3,), (1, 4))),
        ):
            rows = []
            for setting in itertools.product(*grid):
                began = time.perf_counter()
                found = method(grey, *setting)
                seconds = time.perf_counter() - began
                found = without_words(found, words) if grid else found
                rows.append((*agreement(found, truth, tree), len(found), seconds))
            covered, true, entities, seconds = max(
                rows, key=lambda row: min(row[:2]) - (row[2] > 1.5 * count)
            )
            figures = f"{covered:.3f} | {true:.3f} | {entities} | {entities / count:.2f} | {seconds:.0f}"
            print(f"| {path.stem} | {name} | {figures} |", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("what", choices=["random", "pdf"])
    parser.add_argument("data", type=Path, nargs="?")
    parser.add_argument("--count", type=int, default=40)
    options = parser.parse_args()
    if options.what == "random":
        on_random(options.count)
    elif options.data:
        on_pdfs(options.data)
    else:
        parser.error("pdf needs DATA")
