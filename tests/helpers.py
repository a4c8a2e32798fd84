"""Small drawn sheets, and checks of a result against what was drawn."""

import math
from pathlib import Path

import numpy as np
from PIL import Image, ImageDraw

import arsad
from arsad.sources.registry import REPERTOIRE
from samples.sketchpad import Sheet, rectangle

SAMPLES = Path(__file__).parent.parent / "samples"
REACH = 9  # pixels: a little over a millimetre


def block_sheet():
    """A hatched block from (60, 50) to (140, 100), with room all round."""
    sheet = Sheet(200, 150)
    sheet.area(rectangle(60, 50, 100, 100), hatch=[45])
    sheet.area(rectangle(100, 50, 140, 100), hatch=[135], pitch=2)
    return sheet


def shelved_sheet(end="dot"):
    """The block with items 1, 2 and 3 on shelves along the top."""
    sheet = block_sheet()
    for number, x, tip in (("1", 50, 70), ("2", 75, 92), ("3", 140, 120)):
        sheet.shelf_callout(number, (x, 20), (tip, 62 if end == "dot" else 50), end=end)
    return sheet


def with_list(sheet, *rows):
    sheet.table((4, 112), (14, 44, 13), [("Item", "Name", "Qty"), *rows], row_height=6, text_height=2.8)
    return sheet


def read(sheet, **options):
    return arsad.recognize(np.asarray(sheet.image()), **options).pages[0]


def read_options():
    """For half the time, in tests of numbers, leaders and lists."""
    return {"knowledge": [Path(__file__).parent / "without_parts"]}


def read_without_parts(sheet, **options):
    return read(sheet, **read_options() | options)


def numbers(page):
    return [callout.number for callout in page.callouts]


def rows(page):
    return [(row.number, row.name, row.quantity) for row in page.parts_list]


def assert_as_drawn(page, sheet):
    assert sorted(numbers(page)) == sorted(drawn["number"] for drawn in sheet.callouts)
    for drawn in sheet.callouts:
        found = min(page.callouts, key=lambda callout: math.dist(middle(callout.box), drawn["at"]))
        assert found.number == drawn["number"]
        assert len(found.tips) == len(drawn["tips"]), drawn
        for tip in drawn["tips"]:
            assert min(math.dist(tip, other) for other in found.tips) <= REACH, (drawn, found.tips)


def middle(box):
    return (box[0] + box[2]) / 2, (box[1] + box[3]) / 2


def knowledge_folder(tmp_path, text):
    folder = tmp_path / "mine"
    folder.mkdir(exist_ok=True)
    (folder / "rules.yaml").write_text(text, encoding="utf-8")
    return folder


def switched_off(tmp_path, *rules):
    entries = "".join(f"  - {{rule: {rule}, enabled: false}}\n" for rule in rules)
    return knowledge_folder(tmp_path, "version: 1\nrules:\n" + entries)


def owners(page, at):
    """The items whose regions hold a point, by the even-odd rule."""

    def holds(ring):
        pixel = Image.new("1", (1, 1))
        ImageDraw.Draw(pixel).polygon([(x - at[0], y - at[1]) for x, y in ring], 1)
        return bool(pixel.getpixel((0, 0)))

    return [part.number for part in page.parts if sum(map(holds, part.regions)) % 2]


def pairs(page, kind):
    found = {(relation.from_, relation.to) for relation in page.relations if relation.kind == kind}
    return {tuple(sorted(pair, key=int)) for pair in found} if kind == "contacts" else found


def kinds(page):
    return {part.number: part.kind for part in page.parts}


def undeclared_posts(page):
    declared = {
        (name, kind.kind_name) for name, source in REPERTOIRE.sources.items() for kind in source.posts
    }
    return {(h.source, h.kind) for h in page.trace.hypotheses if h.source not in ("rule", "input")} - declared
