import numpy as np
import pytest
from PIL import Image

import arsad
from arsad.inputs.lists.headings import meaning_of
from arsad.packs.knowledge import load_knowledge
from arsad.sources.registry import REPERTOIRE
from samples.sketchpad import Sheet
from tests.helpers import knowledge_folder, rows
from tests.helpers import read_without_parts as read

PARTS = [("1", "Housing", "1"), ("2", "O-Ring", "1"), ("3", "Ball bearing", "2"), ("4", "Hex screw", "12")]
EXPECTED = [(number, name, int(quantity)) for number, name, quantity in PARTS]
HEADER, WIDTHS = ("Item", "Name", "Qty"), (16, 50, 16)


def listed(table, widths=WIDTHS):
    sheet = Sheet(200, 100)
    sheet.table((10, 10), widths, table)
    return sheet


def test_header_at_the_top_or_at_the_bottom():
    assert rows(read(listed([HEADER, *PARTS]))) == EXPECTED
    assert rows(read(listed([*PARTS[::-1], HEADER]))) == EXPECTED


def test_a_list_of_one_row():
    assert rows(read(listed([HEADER, PARTS[0]]))) == EXPECTED[:1]


@pytest.mark.parametrize("gap", [0, 8])
@pytest.mark.parametrize("headed", [True, False])
def test_split_blocks(gap, headed):
    sheet = listed([HEADER, *PARTS])
    more = [("5", "Washer", "12"), ("6", "Key", "1"), ("7", "Cover", "2")]
    sheet.table((92 + gap, 10), WIDTHS, [HEADER, *more] if headed else more)
    assert rows(read(sheet)) == EXPECTED + [(number, name, int(quantity)) for number, name, quantity in more]


def test_wrapped_cells_and_all_columns():
    table = [
        ("Pos", "Menge", "Benennung", "Werkstoff", "Lager"),
        ("1", "2", "Zylinderschraube mit\nInnensechskant", "8.8", "Regal 4"),
        ("2", "1", "Deckel", "S235JR", ""),
        ("3", "", "Fett", "", "Regal 2"),
    ]
    page = read(listed(table, (14, 20, 58, 30, 26)))
    assert rows(page) == [
        ("1", "Zylinderschraube mit Innensechskant", 2),
        ("2", "Deckel", 1),
        ("3", "Fett", None),
    ]
    assert page.parts_list[1].cells == dict(zip(table[0], table[2], strict=True))


def test_a_name_that_goes_on_in_the_next_row():
    table = [HEADER, ("1", "Deep groove", "2"), ("", "ball bearing", ""), ("2", "Shaft", "1")]
    assert rows(read(listed(table))) == [("1", "Deep groove ball bearing", 2), ("2", "Shaft", 1)]


def test_a_list_with_open_sides():
    sheet = Sheet(120, 70)
    table = [("Item", "Name", "Qty"), ("1", "Base", "1"), ("2", "Cover", "2"), ("3", "Pin", "4")]
    sheet.table((10, 10), (16, 50, 16), table)
    for x in (10, 92):
        sheet.line((x, 5), (x, 45), width=1.2, tone=255)
    assert rows(read(sheet)) == [("1", "Base", 1), ("2", "Cover", 2), ("3", "Pin", 4)]


def test_rows_without_rulings():
    assert (
        rows(read(listed([HEADER, tuple("\n".join(column) for column in zip(*PARTS, strict=True))])))
        == EXPECTED
    )


def test_unknown_headings_are_understood_from_the_cells():
    table = [("Kpl", "Osa", "Nimike"), *((quantity, number, name) for number, name, quantity in PARTS)]
    assert rows(read(listed(table, (16, 16, 50)))) == EXPECTED


def test_a_users_vocabulary_settles_what_cells_cannot(tmp_path):
    table = [
        ("Osa", "Koko", "Nimike", "Kpl"),
        *((number, "6", name, quantity) for number, name, quantity in PARTS),
    ]
    folder = knowledge_folder(tmp_path, "version: 1\ncolumns: {quantity: [Kpl]}\n")
    assert rows(read(listed(table, (16, 18, 50, 16)), knowledge=folder)) == EXPECTED


def test_the_part_number_names_a_row_that_has_no_description():
    table = [
        ("Item", "Part number", "Description", "Qty"),
        ("1", "A-100", "Base", "1"),
        ("2", "A-200", "", "3"),
    ]
    assert rows(read(listed(table, (16, 34, 40, 16)))) == [("1", "Base", 1), ("2", "A-200", 3)]


def test_other_tables_are_no_parts_lists():
    revisions = [
        ("Rev", "Change", "Date"),
        ("1", "First issue", "2021-03-04"),
        ("2", "Holes moved", "2021-09-17"),
        ("3", "Thread added", "2022-01-20"),
    ]
    assert rows(read(listed(revisions, (16, 50, 32)))) == []


def test_the_count_corrects_a_misread_row_number():
    table = [HEADER, ("4", "Pin", "1"), ("S", "Key", "1"), ("6", "Nut", "2")]
    assert [number for number, _, _ in rows(read(listed(table)))] == ["4", "5", "6"]


def test_a_skewed_scan():
    skewed = listed([HEADER, *PARTS]).image().rotate(1.2, Image.Resampling.BICUBIC, fillcolor=255)
    assert rows(arsad.recognize(np.asarray(skewed)).pages[0]) == EXPECTED


@pytest.mark.parametrize(
    "headings",
    [
        ("ITEM NO.", "PART NAME", "QTY."),
        ("序 号", "名称", "数量"),
        ("Поз.", "Наименование", "Кол."),
        ("Πo3.", "HaumeHoBaHue", "Kon."),  # as the built-in model reads Russian
        ("Pos.", "Benennung", "Stück"),
        ("Repère", "Désignation", "Qté"),
        ("Marca", "Denominación", "Cantidad"),
        ("Riferimento", "Denominazione", "Quantità"),
        ("Lp.", "Nazwa części", "Ilość"),
    ],
)
def test_vocabulary(headings):
    knowledge = load_knowledge([], REPERTOIRE)
    assert [meaning_of(heading, knowledge)[0] for heading in headings] == ["number", "name", "quantity"]
