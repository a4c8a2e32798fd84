"""Measures each symbol on the real sheets, and what each method gains; writes the gallery page from that.

    python benchmarks/symbols.py DATA

DATA is the folder that holds score.py and drawings/.
"""

import argparse
import json
import subprocess
import sys
import tempfile
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import arsad
from arsad.authoring.pictures import strip_of
from arsad.packs.knowledge import load_knowledge
from arsad.sources.registry import REPERTOIRE

DOCS = Path(__file__).parent.parent / "docs"
SETS = ("assembly", "assembly-no-list")
# Each run: its name, the set, the rules that are switched off, and the figures that this can change.
RUNS = [
    ("as built", SETS[0], [], ("part", "contacts")),
    ("in item order", SETS[0], ["order-by-intricacy"], ("part regions", "contacts")),
    ("as built", SETS[1], [], ("part kinds",)),
    ("symbols alone", SETS[1], ["look-at-the-whole-part", "measure-the-part"], ("part kinds",)),
    ("look and features alone", SETS[1], ["try-the-symbols"], ("part kinds",)),
]
PAGE = """# Symbol gallery

The built-in symbols, each drawn from its own definition in `knowledge/assembly/symbols/`.
`python benchmarks/symbols.py DATA` writes this page.

The counts are from the {sheets} real sheets with labelled parts, with any parts list painted out, so that
shape alone decided. A symbol's name is *given* when it matches, and decides the part's kind.
The labels have only kinds, so *right* means that the part is of the symbol's kind.

| Symbol | Kind | Picture | Right / given | Parts of this kind |
|---|---|---|---|---|
{rows}
"""


def recognise(sheet, output, knowledge):
    output.mkdir(parents=True, exist_ok=True)
    (output / f"{sheet.stem}.json").write_text(arsad.recognize(sheet, knowledge=knowledge).to_json(), "utf-8")


def labelled(data, name):
    sheets = json.loads((data / "drawings" / name / "truth.json").read_text("utf-8"))["sheets"]
    return [sheet for sheet in sheets if "parts" in sheet]


def write_gallery(data, results):
    given, right, present = Counter(), Counter(), Counter()
    sheets = {Path(sheet["file"]).stem: (name, sheet) for name in SETS for sheet in labelled(data, name)}
    for stem, (name, sheet) in sheets.items():
        kinds = {part["number"]: part["kind"] for part in sheet["parts"] if "kind" in part}
        present.update(kinds.values())
        for part in arsad.load(results / name / f"{stem}.json").pages[0].parts:
            if part.decided_by == "shape" and part.number in kinds:
                given[part.symbol] += 1
                right[part.symbol] += part.kind == kinds[part.number]
    rows = []
    (DOCS / "symbols").mkdir(exist_ok=True)
    for symbol in sorted(
        load_knowledge([], REPERTOIRE).symbols.values(), key=lambda each: (each.kind, each.name)
    ):
        strip_of(symbol, 130).quantize(16).save(DOCS / "symbols" / f"{symbol.name}.png", optimize=True)
        count = f"{right[symbol.name]} / {given[symbol.name]}" if given[symbol.name] else "never given"
        cells = symbol.name, symbol.kind, f"![{symbol.name}](symbols/{symbol.name}.png)", count
        rows.append(f"| {' | '.join(cells)} | {present[symbol.kind] or 'never occurs'} |")
    (DOCS / "gallery.md").write_text(PAGE.format(sheets=len(sheets), rows="\n".join(rows)), "utf-8")


def run(data, scratch, name, labelled_set, switched_off, figures):
    output, drawings, knowledge = scratch / name / labelled_set, data / "drawings" / labelled_set, []
    if switched_off:
        knowledge = [Path(tempfile.mkdtemp(dir=scratch))]
        rules = [{"rule": rule, "enabled": False} for rule in switched_off]
        (knowledge[0] / "off.yaml").write_text(json.dumps({"version": 1, "rules": rules}), "utf-8")
    sheets = labelled(data, labelled_set)
    if figures[0] == "part regions":
        sheets = [sheet for sheet in sheets if any("inside" in part for part in sheet["parts"])]
    with ProcessPoolExecutor(2) as pool:
        for job in [
            pool.submit(recognise, drawings / "sheets" / s["file"], output, knowledge) for s in sheets
        ]:
            job.result()
    scored = subprocess.check_output([sys.executable, data / "score.py", drawings, output], text=True)
    lines = [line for line in scored.splitlines() if line.startswith(figures)]
    print(f"{labelled_set}, {name}:", *lines, sep="\n  ", flush=True)


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("data", type=Path)
    data = parser.parse_args().data
    with tempfile.TemporaryDirectory() as scratch:
        for each in RUNS:
            run(data, Path(scratch), *each)
        write_gallery(data, Path(scratch) / "as built")


if __name__ == "__main__":
    main()
