"""Measures each symbol on the real sheets, and what PHF ordering gains; writes the gallery page from that.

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

from PIL import Image

import arsad
from arsad.inference.knowledge import load_knowledge
from arsad.sources.registry import SOURCES
from arsad.symbols.draw import draw

DOCS = Path(__file__).parent.parent / "docs"
SETS = ("assembly", "assembly-no-list")
PAGE = """# Symbol gallery

The built-in symbols, each drawn from its own definition in `knowledge/assembly/symbols/`.
`python benchmarks/symbols.py DATA` writes this page.

The counts are from the {sheets} real sheets with labelled parts, with their parts lists painted out, so that
shape alone decided. The labels give only kinds: *right* means that the part is of the symbol's kind.

| Symbol | Kind | Picture | Right / given |
|---|---|---|---|
{rows}
"""


def recognise(sheet, output, knowledge):
    output.mkdir(parents=True, exist_ok=True)
    (output / f"{sheet.stem}.json").write_text(arsad.recognize(sheet, knowledge=knowledge).to_json(), "utf-8")


def labelled(data, name):
    sheets = json.loads((data / "drawings" / name / "truth.json").read_text("utf-8"))["sheets"]
    return [sheet for sheet in sheets if "parts" in sheet]


def write_gallery(data, results):
    given, right = Counter(), Counter()
    sheets = {Path(sheet["file"]).stem: (name, sheet) for name in SETS for sheet in labelled(data, name)}
    for stem, (name, sheet) in sheets.items():
        kinds = {part["number"]: part["kind"] for part in sheet["parts"] if "kind" in part}
        for part in arsad.load(results / name / f"{stem}.json").pages[0].parts:
            if part.decided_by == "shape" and part.number in kinds:
                given[part.symbol] += 1
                right[part.symbol] += part.kind == kinds[part.number]
    rows = []
    (DOCS / "symbols").mkdir(exist_ok=True)
    for symbol in sorted(
        load_knowledge([], SOURCES).symbols.values(), key=lambda each: (each.kind, each.name)
    ):
        picture(symbol).save(DOCS / "symbols" / f"{symbol.name}.png", optimize=True)
        count = f"{right[symbol.name]} / {given[symbol.name]}" if given[symbol.name] else "never given"
        rows.append(
            f"| {symbol.name} | {symbol.kind} | ![{symbol.name}](symbols/{symbol.name}.png) | {count} |"
        )
    (DOCS / "gallery.md").write_text(PAGE.format(sheets=len(sheets), rows="\n".join(rows)), "utf-8")


def picture(symbol, side=130):
    """Its forms side by side; of a ring, the upper section."""
    strip = Image.new("L", (side * len(symbol.forms), side), 255)
    for index, form in enumerate(symbol.forms):
        image = Image.fromarray(draw(form).grey)
        if form.symmetry == "ring":
            image = image.crop((0, 0, image.width, image.height // 4 + 40))
        image.thumbnail((side, side), Image.Resampling.LANCZOS)
        strip.paste(image, (index * side + (side - image.width) // 2, (side - image.height) // 2))
    return strip.quantize(16)


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("data", type=Path)
    data = parser.parse_args().data
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        (scratch / "off").mkdir()
        (scratch / "off" / "order.yaml").write_text(
            "version: 1\nrules: {rule: order-by-intricacy, enabled: false}\n"
        )
        runs = [("phf", SETS[0], []), ("phf", SETS[1], []), ("item-order", SETS[0], [scratch / "off"])]
        for order, name, knowledge in runs:
            # The order only settles who gets a face, so it is measured where regions are labelled.
            sheets = [
                sheet
                for sheet in labelled(data, name)
                if order == "phf" or any("inside" in p for p in sheet["parts"])
            ]
            with ProcessPoolExecutor(2) as pool:
                output, drawings = scratch / order / name, data / "drawings" / name
                for job in [
                    pool.submit(recognise, drawings / "sheets" / s["file"], output, knowledge) for s in sheets
                ]:
                    job.result()
            scored = subprocess.run(
                [sys.executable, data / "score.py", drawings, output],
                check=True,
                capture_output=True,
                text=True,
            )
            shown = ("part", "contacts") if order == "phf" else ("part regions", "contacts")
            print(
                f"{name}, {order}:",
                *(line for line in scored.stdout.splitlines() if line.startswith(shown)),
                sep="\n  ",
                flush=True,
            )
        write_gallery(data, scratch / "phf")


if __name__ == "__main__":
    main()
