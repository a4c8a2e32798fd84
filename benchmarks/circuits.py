"""Scores arsad on the labelled circuits.

    python benchmarks/circuits.py DATA scores    the figures, and which kinds are confused
    python benchmarks/circuits.py DATA sources   the figures with each source switched off
    python benchmarks/circuits.py DATA speed     the time beside RapidOCR's, sheet by sheet in turn

DATA is the folder that holds score.py and drawings/. The domain is left to the rules.
"""

import argparse
import importlib
import json
import statistics
import sys
import tempfile
import time
from collections import Counter, defaultdict
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import arsad
from arsad.threads import use_threads

SETS = ("sketch-scans", "sketch-photos", "printed-boxes", "printed-netlists", "logic", "user-circuits")
SWITCHED_OFF = {
    "Nothing": [],
    "Edwards and Chandran": ["cut-out-dense-ink", "second-opinion-by-moments", "node-is-no-component"],
    "Bhattacharya et al.": ["cut-out-blobs"],
    "De et al.": ["level-the-diagram", "cut-out-the-c-space", "check-the-structure"],
    "The locator": ["separate-the-layers"],
    "Both networks": ["separate-the-layers", "compare-with-the-examples"],
}


def sheets_of(data, name, every):
    sheets = json.loads((data / "drawings" / name / "truth.json").read_text("utf-8"))["sheets"]
    return [(data / "drawings" / name / "sheets" / sheet["file"], sheet) for sheet in sheets[::every]]


def recognise(path, output, knowledge):
    (output / f"{path.stem}.json").write_text(arsad.recognize(path, knowledge=knowledge).to_json(), "utf-8")


def scored(pool, scorer, sheets, output, knowledge=()):
    output.mkdir(parents=True, exist_ok=True)
    for job in [pool.submit(recognise, path, output, knowledge) for path, _ in sheets]:
        job.result()
    totals = defaultdict(scorer.Tally)
    for _, sheet in sheets:
        for figure, tally in scorer.score_sheet(sheet, output).items():
            totals[figure] += tally
    return totals


def scores(options, pool, scorer, output):
    taken_for = defaultdict(Counter)
    for name in SETS:
        sheets = sheets_of(options.data, name, options.every)
        for figure, t in scored(pool, scorer, sheets, output / name).items():
            print(f"| {name} | {figure} | {t.f1:.3f} | {t.hits} / {t.found} / {t.true} |", flush=True)
        pages = [arsad.load(output / name / f"{path.stem}.json").pages[0] for path, _ in sheets]
        print(f"{sum(page.domain == 'circuit' for page in pages)} of {len(pages)} were read as circuits")
        for page, (_, sheet) in zip(pages, sheets, strict=True):
            for true in (each for each in sheet.get("components", []) if each["kinds"]):
                found = [
                    each.kind
                    for each in page.components
                    if scorer.iou(each.box, true["box"]) >= scorer.MIN_IOU
                ]
                verdict = "right" if set(found) & set(true["kinds"]) else found[0] if found else "missed"
                taken_for[" or ".join(sorted(true["kinds"]))][verdict] += 1
    print("\n| Labelled as | Count | Right | Missed | Taken for |")
    for kinds, counts in sorted(taken_for.items(), key=lambda entry: -entry[1].total()):
        total, right, missed = counts.total(), counts.pop("right", 0), counts.pop("missed", 0)
        others = ", ".join(f"{kind} {count}" for kind, count in counts.most_common())
        print(f"| {kinds} | {total} | {right} | {missed} | {others} |")


def sources(options, pool, scorer, output):
    for title, rules in SWITCHED_OFF.items():
        knowledge = Path(tempfile.mkdtemp(dir=output))
        entries = [{"rule": rule, "enabled": False} for rule in rules]
        (knowledge / "off.yaml").write_text(json.dumps({"version": 1, "rules": entries}), "utf-8")
        cells = []
        for name in SETS:
            totals = scored(
                pool, scorer, sheets_of(options.data, name, options.every), knowledge / name, knowledge
            )
            cells.append(" / ".join(f"{tally.f1:.2f}" for tally in totals.values()))
        print(f"| {title} | {' | '.join(cells)} |", flush=True)


def speed(options, *_):
    from rapidocr import RapidOCR

    tools = {"arsad": arsad.recognize, "RapidOCR": RapidOCR(params={"Global.log_level": "error"})}
    paths = [path for name in SETS for path, _ in sheets_of(options.data, name, options.every)]
    seconds = defaultdict(list)
    for path in [Path(__file__).parent.parent / "samples" / "amplifier.png", *paths]:
        for name, tool in tools.items():
            start = time.perf_counter()
            tool(path)
            seconds[name].append(time.perf_counter() - start)
    ours, theirs = (statistics.median(each[1:]) for each in seconds.values())
    print(f"median of {len(paths)}: arsad {ours:.2f} s, RapidOCR {theirs:.2f} s, ratio {ours / theirs:.2f}")
    print(f"the first sheet, which loads the models and draws the examples: {seconds['arsad'][0]:.1f} s")


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("data", type=Path)
    parser.add_argument("measure", choices=["scores", "sources", "speed"])
    parser.add_argument("--every", type=int, default=1, metavar="N", help="take only every Nth sheet")
    parser.add_argument("--output", type=Path, help="keep the results here")
    options = parser.parse_args()
    sys.path.insert(0, str(options.data))
    measure = {"scores": scores, "sources": sources, "speed": speed}[options.measure]
    with (
        tempfile.TemporaryDirectory() as scratch,
        ProcessPoolExecutor(2, initializer=use_threads, initargs=(1,)) as pool,
    ):
        measure(options, pool, importlib.import_module("score"), options.output or Path(scratch))


if __name__ == "__main__":
    main()
