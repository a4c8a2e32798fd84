"""Scores the labelled assembly sheets after saving them in other ways.

    python benchmarks/robustness.py DATA [--every N] [--only NAME,NAME] [--sheets]

Results are carried back to the sheet's own pixels and scored by DATA/score.py. A file that decodes to the
very pixels of the clean one is not read again.
"""

import argparse
import importlib.util
import json
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from itertools import repeat
from pathlib import Path

import cv2
import numpy as np
from PIL import Image
from savings import IN_COLOUR, SAVINGS

import arsad
from arsad.inputs.decode import decode_page
from arsad.threads import use_threads

FIGURES = ("numbers", "leaders", "list rows", "part kinds", "part regions", "contacts", "threads")


def scorer(data):
    spec = importlib.util.spec_from_file_location("score", data / "score.py")
    module = sys.modules["score"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def carried_back(page, matrix):
    back = cv2.invertAffineTransform(matrix)

    def moved(points):
        return (np.reshape(points, (-1, 2)) @ back[:, :2].T + back[:, 2]).tolist()

    page = page.model_dump(exclude={"trace"})
    for callout in page["callouts"]:
        callout["tips"], callout["box"] = moved(callout["tips"]), np.ravel(moved(callout["box"])).tolist()
    for part in page["parts"]:
        part["regions"] = list(map(moved, part["regions"]))
    return page


def counts_of(data, folder, sheet, names):
    """For each way of saving and each figure: right, found and true."""
    score, counts = scorer(data), {}
    picture = decode_page(folder / "sheets" / sheet["file"], 1)
    grey, plain = picture.grey, picture.colours is None
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, sheet["file"])
        for name in names:
            matrix = SAVINGS[name](
                Image.fromarray(picture.colours if name in IN_COLOUR and not plain else grey), path
            )
            if plain and "clean" in counts and np.array_equal(decode_page(path, 1).grey, grey):
                counts[name] = counts["clean"]
                continue
            page = carried_back(arsad.recognize(path).pages[0], matrix)
            path.with_suffix(".json").write_text(json.dumps({"pages": [page]}), "utf-8")
            tallies = score.score_sheet(sheet, Path(scratch))
            each = (tallies.get(figure, score.Tally()) for figure in FIGURES)
            counts[name] = np.array([(tally.hits, tally.found, tally.true) for tally in each])
    return counts


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("data", type=Path)
    parser.add_argument("--set", default="assembly", help="a folder under drawings/")
    parser.add_argument("--every", type=int, default=1)
    parser.add_argument("--only", type=lambda text: text.split(","), default=list(SAVINGS))
    parser.add_argument("--sheets", action="store_true", help="also print what each sheet loses")
    options = parser.parse_args()
    folder = options.data / "drawings" / options.set
    truth = json.loads((folder / "truth.json").read_text("utf-8"))
    sheets, names = truth["sheets"][:: options.every], list(dict.fromkeys(["clean", *options.only]))
    every = []
    with ProcessPoolExecutor(initializer=use_threads, initargs=(1,)) as pool:
        for sheet, counts in zip(
            sheets,
            pool.map(counts_of, repeat(options.data), repeat(folder), sheets, repeat(names)),
            strict=True,
        ):
            every.append(counts)
            for name in names if options.sheets else ():
                if (change := counts[name][:, 0] - counts["clean"][:, 0]).min() < -1:
                    print(f"{sheet['file']}, {name}: {change}", flush=True)
    print(f"| Saved as | {' | '.join(FIGURES)} |\n" + "|---" * (len(FIGURES) + 1) + "|")
    for name in names:
        right, found, true = sum(counts[name] for counts in every).T
        print(f"| {name} |", " | ".join(f"{f1:.3f}" for f1 in 2 * right / np.maximum(found + true, 1)), "|")


if __name__ == "__main__":
    main()
