"""Takes built-in symbols away in turn, learns each back from one real example, and scores it.

    python benchmarks/learning.py DATA [NAME...]

DATA is the folder that holds score.py and drawings/. The example is chosen by rule: of the instances that
the built-in symbol reads rightly, in its commonest form, the one of median size. Its sheet is not scored.
Parts are read with their lists painted out and the feature rules off, so that symbols alone decide.
"""

import argparse
import json
import tempfile
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from itertools import repeat
from pathlib import Path

import numpy as np

import arsad
from arsad.authoring.folder import Folder
from arsad.authoring.judge import Judge
from arsad.authoring.learn import Lesson, learn
from arsad.geometry import area, bounds, grown, iou, longer_side
from arsad.inputs.decode import decode_page
from arsad.packs.knowledge import load_knowledge
from arsad.sources.registry import REPERTOIRE

SYMBOLS = (
    "resistor", "capacitor", "inductor", "ground", "npn", "current-source", "opamp", "and",
    "plain-washer", "socket-head-screw",
)  # fmt: skip
EVERY = {"sketch-scans": 5, "sketch-photos": 5, "printed-boxes": 3, "logic": 1}
FEATURE_RULES = ("look-at-the-whole-part", "measure-the-part")
MIN_IOU = 0.3


def sheets_of(data, domain):
    sheets = {}
    for name in EVERY if domain == "circuit" else ("assembly", "assembly-no-list"):
        truth = json.loads((data / "drawings" / name / "truth.json").read_text("utf-8"))["sheets"]
        for sheet in truth[:: EVERY.get(name, 1)]:
            if domain == "circuit" or "parts" in sheet:
                key = (name if domain == "circuit" else "", sheet["file"])
                sheets[key] = data / "drawings" / name / "sheets" / sheet["file"], sheet
    return dict(sheets.values())


def readings(path, domain, folder):
    """Each component's or part's symbol, form, box, and item number."""
    page = arsad.recognize(path, domain=domain, knowledge=folder).pages[0]
    facts = {h.id: h.facts for h in page.trace.hypotheses}
    fitted = {
        (h.facts["part"], h.facts["symbol"]): h
        for h in page.trace.hypotheses
        if h.kind == "identity" and h.facts["by"] == "shape" and h.status == "accepted"
    }
    return [(each.symbol, facts[each.id].get("form"), each.box, None) for each in page.components] + [
        (part.symbol, fit.facts.get("form"), fit.box or bounds(np.concatenate(part.regions)), part.number)
        for part in page.parts
        if (fit := fitted.get((part.id, part.symbol)))
    ]


def judged(symbol, found, sheet):
    """The right readings, how many were found, and how many are true."""
    own = [each for each in found if each[0] == symbol.name]
    if symbol.domain == "assembly":
        kinds = {part["number"]: part["kind"] for part in sheet["parts"] if "kind" in part}
        own = [each for each in own if each[3] in kinds]
        return (
            [each for each in own if kinds[each[3]] == symbol.kind],
            len(own),
            [*kinds.values()].count(symbol.kind),
        )
    true = [each for each in sheet["components"] if symbol.kind in each["kinds"]]
    met = []
    for label in true:
        free = (each for each in own if each not in met and iou(each[2], label["box"]) >= MIN_IOU)
        met.append(next(free, None))
    due = sum(bool(hit) or len(label["kinds"]) == 1 for hit, label in zip(met, true, strict=True))
    return list(filter(None, met)), len(own), due


def scores(symbol, found, sheets):
    tallies = [judged(symbol, found[path], sheet) for path, sheet in sheets.items()]
    right, given, true = np.sum([(len(hits), given, true) for hits, given, true in tallies], axis=0)
    return right / max(given, 1), right / max(true, 1), 2 * right / max(given + true, 1), true


def new_folder(scratch, domain, without=()):
    folder = Path(tempfile.mkdtemp(dir=scratch))
    rules = [{"rule": rule, "enabled": False} for rule in FEATURE_RULES if domain == "assembly"]
    content = {"version": 1, "rules": rules, "switch_off": {"symbols": list(without)}}
    (folder / "off.yaml").write_text(json.dumps(content), "utf-8")
    return folder


def learn_back(symbol, built_in, sheets, folder):
    """The sheet of the example."""
    right = [
        (path, hit) for path, sheet in sheets.items() for hit in judged(symbol, built_in[path], sheet)[0]
    ]
    ((form, _),) = Counter(hit[1] for _, hit in right).most_common(1)
    usual = sorted(((path, hit[2]) for path, hit in right if hit[1] == form), key=lambda each: area(each[1]))
    path, box = usual[len(usual) // 2]
    box, name = grown(box, 2 + 0.04 * longer_side(box)), f"learned-{symbol.name}"
    lesson = Lesson(decode_page(path, 1), path.name, box, name, symbol.domain, symbol.kind)
    Folder(folder).save(learn(lesson, Folder(folder).draft_of(name), [folder], Judge()))
    return path


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("data", type=Path)
    parser.add_argument("names", nargs="*", default=SYMBOLS)
    parser.add_argument("--output", type=Path, help="keep the learned symbols here")
    options, built_in, ratios = parser.parse_args(), {}, []
    print("| Symbol | Example from | True | Built-in F1 | Precision | Recall | F1 | Ratio |")
    with tempfile.TemporaryDirectory() as scratch, ProcessPoolExecutor() as pool:

        def read(sheets, domain, folder):
            return dict(zip(sheets, pool.map(readings, sheets, repeat(domain), repeat(folder)), strict=True))

        for symbol in map(load_knowledge([], REPERTOIRE).symbol, options.names):
            domain, sheets = symbol.domain, sheets_of(options.data, symbol.domain)
            if domain not in built_in:
                built_in[domain] = read(sheets, domain, new_folder(scratch, domain))
            folder = new_folder(options.output or scratch, domain, [symbol.name])
            del sheets[example := learn_back(symbol, built_in[domain], sheets, folder)]
            learned = load_knowledge([folder], REPERTOIRE).symbol(f"learned-{symbol.name}")
            *_, before, true = scores(symbol, built_in[domain], sheets)
            precision, recall, after, _ = scores(learned, read(sheets, domain, folder), sheets)
            ratios.append(after / before)
            cells = " | ".join(f"{value:.2f}" for value in (before, precision, recall, after, ratios[-1]))
            print(f"| {symbol.name} | {example.parent.parent.name} | {true} | {cells} |", flush=True)
    print(f"ratio: mean {np.mean(ratios):.2f}, median {np.median(ratios):.2f}")


if __name__ == "__main__":
    main()
