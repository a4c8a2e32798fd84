import openpyxl
import pytest

import arsad
from arsad.inputs.lists.spreadsheet import read_spreadsheet
from arsad.recognition.recogniser import Recogniser
from samples.sketchpad import Sheet
from tests.helpers import numbers, rows, shelved_sheet, with_list

PARTS = ("1", "Base", "1"), ("2", "Cover", "2"), ("3", "Hex nut", "4"), ("4", "Pin", "1")
READ = [(number, name, int(count)) for number, name, count in PARTS]


def listed(path):
    return [(row.number, row.name, row.quantity) for row in read_spreadsheet(path, Recogniser().knowledge)]


@pytest.mark.parametrize(
    ("text", "encoding", "name"),
    [
        ('Item,Name,Qty\n01,"Nut, M8",2\n', "utf-8-sig", "Nut, M8"),
        (
            "Stückliste, Pumpe\r\n\r\nPos.;Menge;Benennung\r\n1;2,0;Gehäuse\r\n;2;Summe\r\n",
            "cp1252",
            "Gehäuse",
        ),
        ("Qty\tItem\tDescription\n2\t1\tØ8 pin\n", "utf-16", "Ø8 pin"),
        ("sep=|\nItem|Name|Qty\n1|Nut|2 pcs\n", "utf-16-le", "Nut"),
        ("序号,名称,数量\n1,六角螺母,2\n", "gbk", "六角螺母"),
        ("Поз.;Наименование;Кол.\n1;Гайка шестигранная;2\n", "cp1251", "Гайка шестигранная"),
        ("No.,Item,Qty\r1,Nut,2\r", "ascii", "Nut"),
    ],
)
def test_csv_as_people_save_it(text, encoding, name, tmp_path):
    (tmp_path / "a.txt").write_bytes(text.encode(encoding))
    assert listed(tmp_path / "a.txt") == [("1", name, 2)]


@pytest.mark.parametrize(
    ("cell", "amount", "sure"),
    [
        ("0,250", 0.25, True),
        ("1 200", 1200, True),
        ("1.200,5 m", 1200.5, True),
        ("1.00E+01", 10, True),
        ("1,200", 1200, False),
        ("as needed", None, False),
        ("", None, True),
    ],
)
def test_quantities(cell, amount, sure, tmp_path):
    (tmp_path / "a.csv").write_text(f"Item;Name;Qty\n1;Nut;{cell}")
    (row,) = read_spreadsheet(tmp_path / "a.csv", Recogniser().knowledge)
    assert (row.quantity, not row.doubts) == (amount, sure)


def test_a_workbook_with_a_cover_sheet_and_a_title(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Pump"])
    sheet = book.create_sheet()
    for row in (
        ["Parts list"],
        [],
        [None, "Item", "Name", "Qty"],
        *([None, float(n), a, q] for n, a, q in READ),
    ):
        sheet.append(row)
    book.save(tmp_path / "a.csv")
    assert listed(tmp_path / "a.csv") == READ


@pytest.mark.parametrize(
    "content", [b"", b"a,b\n1,2\n", b"PK\3\4 and no more", b"\xd0\xcf\x11\xe0", bytes(range(256))]
)
def test_what_is_no_list_is_refused(content, cli, tmp_path):
    (tmp_path / "list.csv").write_bytes(content)
    code, _, said = cli("recognize", "a.png", "--parts-list", "list.csv")
    assert code == 3 and said.startswith("arsad: list.csv: ")


def test_a_separate_list_names_the_parts_and_is_not_overwritten(cli, tmp_path):
    shelved_sheet().image().save(tmp_path / "a.png")
    (tmp_path / "a.csv").write_text(text := "Item,Name,Qty\n" + "\n".join(map(",".join, PARTS)))
    assert cli("recognize", "a.png", "--parts-list", "a.csv", "-o", ".", "--format", "json,csv,html")[0] == 0
    page = arsad.load("a-2.json").pages[0]
    assert rows(page) == READ and (tmp_path / "a.csv").read_text() == text
    assert [part.kind for part in page.parts if part.number == "3"] == ["nut"]
    assert [(each.kind, each.number) for each in page.findings] == [("row-without-callout", "4")]
    assert "a.csv has its row" in cli("explain", "a-2.json", "3")[1]


def test_a_drawn_list_replaces_the_sheets_own_rows(tmp_path):
    with_list(Sheet(200, 150), *PARTS).image().save(tmp_path / "list.png")
    with_list(shelved_sheet(), ("1", "Old", "9"), ("2", "Older", "9")).image().save(tmp_path / "a.png")
    assert rows(arsad.recognize(tmp_path / "a.png", parts_list=tmp_path / "list.png").pages[0]) == READ


def test_a_list_on_one_page_serves_another(tmp_path):
    own = with_list(shelved_sheet(), ("1", "Lid", "1"), ("2", "Box", "1"), ("3", "Key", "1"))
    first, *rest = (each.image() for each in (shelved_sheet(), with_list(Sheet(200, 150), *PARTS), own))
    first.save(tmp_path / "a.tif", save_all=True, append_images=rest)
    drawing, table, other = arsad.recognize(tmp_path / "a.tif").pages
    assert (numbers(drawing), rows(drawing), drawing.findings) == (["1", "2", "3"], READ, [])
    assert {row.source for row in drawing.parts_list} == {"page 2"}
    assert [finding.number for finding in table.findings] == ["4"]
    assert [row.name for row in other.parts_list] == ["Lid", "Box", "Key"]
