"""Writes docs/circuit-gallery.md and its pictures from the built-in symbol files."""

from pathlib import Path

from PIL import Image

from arsad.packs.knowledge import load_knowledge
from arsad.sources.registry import REPERTOIRE
from arsad.symbols.picture import picture_of

DOCS = Path(__file__).parent.parent / "docs"
SIDE, ACROSS = 64, 8
PAGE = """# Circuit gallery

Every form of the built-in symbols, drawn from its file in `knowledge/circuit/symbols/`.
`python benchmarks/circuit_gallery.py` writes this page. The [figures](figures.md#circuits) say how often each
kind was right.

| Symbol | Kind | Pins | Forms |
|---|---|---|---|
"""


def main():
    (DOCS / "circuit-symbols").mkdir(exist_ok=True)
    rows = []
    for name, symbol in sorted(load_knowledge([], REPERTOIRE).circuit_symbols.items()):
        count = len(symbol.forms)
        strip = Image.new("L", (SIDE * min(count, ACROSS), SIDE * -(-count // ACROSS)), 255)
        for index, form in enumerate(symbol.forms):
            image = Image.fromarray(picture_of(form)[0]).crop((24, 24, 152, 152)).reduce(2)
            strip.paste(image, (index % ACROSS * SIDE, index // ACROSS * SIDE))
        strip.quantize(8).save(DOCS / "circuit-symbols" / f"{name}.png", optimize=True)
        pins = " ".join(dict.fromkeys(f"`{pin.name}`" for form in symbol.forms for pin in form.pins))
        rows.append(f"| {name} | {symbol.kind} | {pins} | ![{name}](circuit-symbols/{name}.png) |\n")
    (DOCS / "circuit-gallery.md").write_text(PAGE + "".join(rows), "utf-8")


if __name__ == "__main__":
    main()
