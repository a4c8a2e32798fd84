"""Pages of lists and title blocks: python -m training.assembly.list_pages FOLDER FIRST COUNT

The folder then holds sheets/ and truth.json, as a labelled set of real drawings does.
"""

import json
import sys
import textwrap
from pathlib import Path

import cv2
import numpy as np
from PIL import Image

from arsad.packs.knowledge import load_knowledge
from arsad.sources.registry import REPERTOIRE
from training.assembly import annotate
from training.assembly.dice import Dice
from training.assembly.title_blocks import add_title_block
from training.assembly.typesetter import Typesetter

MANNERS = (
    "ruled",
    "level rules",
    "no rules",
    "two columns",
    "data sheet",
    "legend",
    "caption",
    "specification",
    "notes",
)
_HEADINGS = {  # of the number, the name, the quantity and the material
    "English": ("Item", "Part name", "Qty", "Material"),
    "German": ("Pos.", "Benennung", "Menge", "Werkstoff"),
    "Polish": ("Poz.", "Nazwa części", "Ilość", "Materiał"),
    "Romanian": ("Poz.", "Denumire", "Buc.", "Material"),
    "Turkish": ("No", "Parça adı", "Adet", "Malzeme"),
    "Vietnamese": ("STT", "Tên gọi", "SL", "Vật liệu"),
    "Russian": ("Поз.", "Наименование", "Кол.", "Материал"),
    "Ukrainian": ("Поз.", "Найменування", "Кіл.", "Матеріал"),
}
_MATERIALS = "C45", "NBR", "AISI 316", "A216 WCB", "PTFE", "S235JR", "CuZn39"
_NOTES = (
    "All dimensions are in millimetres unless stated otherwise.",
    "Tighten the cover screws crosswise to 25 Nm.",
    "Remove all burrs.",
    "Grease the bearings and the seal before assembly.",
    "Test for leaks at 16 bar.",
)


def draw_page(seed):
    """Its pixels and its truth."""
    dice, manner = Dice(seed, 11), MANNERS[seed % len(MANNERS)]
    language = dice.weighted(dict.fromkeys(_HEADINGS, 1) | {"English": 6, "Russian": 2})
    language = {"specification": dice.one("Russian", "Ukrainian"), "notes": "English"}.get(manner, language)
    rows = _rows(dice, language, gaps=dice.odds(0.3) or manner == "data sheet")
    page = Typesetter(dice, "".join(name for _, name, _ in rows) + "".join(_HEADINGS[language]), language)
    counted = _DRAWN[manner](dice, page, rows, _HEADINGS[language])
    truth = {
        "manner": manner,
        "language": language,
        "parts_list": [
            {"number": number, "names": [name], "quantity": count if counted else None}
            for number, name, count in rows * (manner != "notes")
        ],
    }
    if manner in ("ruled", "specification", "notes", "two columns"):
        truth["title_block"] = add_title_block(dice, page, language, rows[0][1])
    pixels = cv2.resize(
        page.pixels, None, fx=(zoom := dice.ratio(0.3, 0.8)), fy=zoom, interpolation=cv2.INTER_AREA
    )
    return annotate.worn(dice, pixels, hard=False), truth | {"size": pixels.shape[::-1]}


def _rows(dice, language, *, gaps):
    known = next(each for each in load_knowledge((), REPERTOIRE).languages if each.language == language)
    words, rows, number = [word for group in known.words.values() for word in group], [], 0
    for _ in range(dice.count(4, 14)):
        number += dice.one(1, 1, 2, 5) if gaps else 1
        size = dice.one("", "", "", f" M{dice.one(6, 8, 12)}x{dice.one(20, 35)}", f" {dice.count(10, 60)}")
        name = " ".join(dice.one(*words) for _ in range(dice.one(1, 1, 1, 1, 3))).capitalize() + size
        rows.append((str(number), name[:44].strip(), dice.one(1, 1, 1, 2, 4, 12)))
    return rows


def _table(dice, page, table, widths, *, level, upright, top=5.0):
    """In heights of the lettering. Long names wrap. Gives the edges of its columns and of its rows."""
    xs, ys, pitch = 5 + np.cumsum([0, *widths]), [top], dice(1.8, 2.6)
    for row in table:
        lines = [page.wrapped(str(cell), width - 1.6) for cell, width in zip(row, widths, strict=True)]
        for x, own in zip(xs, lines, strict=False):
            for down, line in enumerate(own):
                page.text(line, x + 0.7, ys[-1] + pitch / 2 + 1.55 * down)
        ys.append(ys[-1] + pitch + 1.55 * (max(map(len, lines)) - 1))
    tone = dice.one(0, 0, 120, 190)
    page.lines([[(xs[0], y), (xs[-1], y)] for y in ys * level], tone)
    page.lines([[(x, ys[0]), (x, ys[-1])] for x in list(xs) * upright], tone)
    return xs, ys


def _plain(*, level, upright):
    def draw(dice, page, rows, headings):
        table = [headings, *((*row, dice.one(*_MATERIALS)) for row in rows)]
        _table(dice, page, table, (6, dice(18, 34), 7.5, 13), level=level, upright=upright)
        return True

    return draw


def _two_columns(dice, page, rows, headings):
    _table(dice, page, [row[:2] for row in rows], (5, dice(22, 40)), level=True, upright=True)


def _data_sheet(dice, page, rows, headings):
    """A shaded header of two rows, and a material for each of several models; one for all is merged."""
    merged, widths, shade = [dice.odds(0.4) for _ in rows], (6, 26, 11, 11, 11), dice.one(40, 90, 170, 215)
    table = [
        (*row[:2], *(("",) * 3 if one else [dice.one(*_MATERIALS) for _ in range(3)]))
        for row, one in zip(rows, merged, strict=True)
    ]
    xs, ys = _table(dice, page, table, widths, level=True, upright=False, top=9.4)
    ink, ruled = 255 * (shade < 120), dice.odds(0.7)
    page.band((xs[0], 5, xs[-1], 9.4), shade)
    for text, x, y in ((headings[0], xs[0], 7.2), (headings[1], xs[1], 7.2), (headings[3], xs[3], 6.1)):
        page.text(text, x + 0.7, y, ink)
    for x, model in zip(xs[2:], ("Type A", "Type B", "Type C"), strict=False):
        page.text(model, x + 0.7, 8.3, ink)
    page.lines(
        [
            [(xs[2], 7.2), (xs[-1], 7.2)],
            *([(x, 5 if x == xs[2] or x == xs[1] else 7.2), (x, 9.4)] for x in xs[1:-1]),
        ],
        ink,
    )
    for one, top, bottom in zip(merged, ys, ys[1:], strict=False):
        page.lines([[(x, top), (x, bottom)] for x in (xs[[0, 1, 2, 5]] if one else xs)] * ruled)
        if one:
            page.text(dice.one(*_MATERIALS), xs[3] + 0.7, top + 1.1)


def _legend(dice, page, rows, headings):
    columns, mark, hanging = dice.one(1, 2, 2, 3), dice.one(".", ".", "", ")", " -"), dice.odds(0.6)
    each, pitch = -(-len(rows) // columns), dice(1.6, 2.1)
    for column in range(columns):
        x, y, width = 5 + column * 72 / columns, 8, 72 / columns - 7
        for number, name, _ in rows[column * each : (column + 1) * each]:
            page.text(number + mark, x, y)
            indent = 4.2 if hanging else page.width(number + mark) + 0.55
            for line in page.wrapped(name, width):
                page.text(line, x + indent, y)
                y += pitch


def _caption(dice, page, rows, headings):
    mark, between = dice.one(" – ", " - ", ". ", ") "), dice.one("; ", ", ")
    text = (
        f"Fig. {dice.count(1, 30)}. " + between.join(number + mark + name for number, name, _ in rows) + "."
    )
    for down, line in enumerate(page.wrapped(text, dice(45, 70))):
        page.text(line, 5, 8 + 1.75 * down)


def _specification(dice, page, rows, headings):
    """GOST 2.106: headings on their sides, sections with blank rows round them, and no drawing."""
    russian, half = headings[2] == "Кол.", len(rows) // 2
    sections = ("Детали", "Стандартные изделия") if russian else ("Деталі", "Стандартні вироби")
    table, blank = [], ("",) * 6
    for section, own in zip(sections, (rows[:half], rows[half:]), strict=True):
        table += [("", "", "", section, "", ""), *[blank] * dice.odds(0.7)]
        table += [
            ("", number, f"АБВГ.7{dice.count(10000, 99999)}", name, count, "") for number, name, count in own
        ]
    xs, _ = _table(dice, page, table, (2.6, 3.8, 17, 32, 3.8, 9), level=True, upright=True, top=9)
    page.lines([[(xs[0], 2.5), (xs[-1], 2.5)], *([(x, 2.5), (x, 9)] for x in xs)])
    for text, column in (("Зона", 0), (headings[0], 1), (headings[2], 4)):
        page.text(text, (xs[column] + xs[column + 1]) / 2, 5.7, turned=True)
    for text, column in (("Обозначение" if russian else "Позначення", 2), (headings[1], 3)):
        page.text(text, xs[column] + 2, 5.7)
    return True


def _notes(dice, page, rows, headings):
    """Numbered lines that are no list."""
    page.text(dice.one("NOTES:", "Notes", ""), 5, 6)
    notes = [_NOTES[each] for each in dice.numpy.permutation(len(_NOTES))[: dice.count(3, 5)]]
    for number, note in enumerate(notes, 1):
        page.text(textwrap.shorten(f"{number}. {note}", 70), 5, 6 + 1.9 * number)


_DRAWN = {
    "ruled": _plain(level=True, upright=True),
    "level rules": _plain(level=True, upright=False),
    "no rules": _plain(level=False, upright=False),
    "two columns": _two_columns,
    "data sheet": _data_sheet,
    "legend": _legend,
    "caption": _caption,
    "specification": _specification,
    "notes": _notes,
}


def write_set(folder, seeds):
    (folder / "sheets").mkdir(parents=True, exist_ok=True)
    sheets = []
    for seed in seeds:
        pixels, truth = draw_page(seed)
        Image.fromarray(pixels).save(folder / "sheets" / f"{seed}.png", compress_level=2)
        sheets.append({"file": f"{seed}.png", **truth})
    (folder / "truth.json").write_text(json.dumps({"sheets": sheets}), "utf-8")


if __name__ == "__main__":
    write_set(Path(sys.argv[1]), range(int(sys.argv[2]), int(sys.argv[2]) + int(sys.argv[3])))
