from zipfile import ZipFile

import openpyxl
import pytest

import arsad
from arsad.inputs.lists.spreadsheet import read_spreadsheet
from arsad.recognition.recogniser import Recogniser
from samples.sketchpad import Sheet
from tests.helpers import numbers, read_without_parts, rows, shelved_sheet, with_list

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
        ("Poz;Nazwa;Szt\n1;Śruba sześciokątna;2\n", "cp1250", "Śruba sześciokątna"),
        ("Pos;Name;Qty\n1;Těsnění hřídele;2\n", "cp1250", "Těsnění hřídele"),
        ("Pos;Name;Qty\n1;Gehäuse, groß;2\n", "cp850", "Gehäuse, groß"),
        ("Pos;Name;Qty\n1;Гайка шестигранная;2\n", "cp866", "Гайка шестигранная"),
        ("Pos;Name;Qty\n1;Bağlantı dişlisi;2\n", "cp1254", "Bağlantı dişlisi"),
        ("Pos;Name;Qty\n1;Écrou à créneaux Ø8;2\n", "cp1252", "Écrou à créneaux Ø8"),
        ('Item,Name,Qty\n="001",Nut\0\0\0,2\n', "ascii", "Nut"),
        ("Item,Name,Item QTY,Total Qty\n1,Nut,2,10\n", "ascii", "Nut"),
        ("Item,Name,Amount,Price,Qty per unit\n1,Nut,5.00,2.50,2\n", "ascii", "Nut"),
        ("Level,Item,Component,Object description,Comp. Qty (CUn)\n.1,0001,100451,Nut,2\n", "ascii", "Nut"),
        ("Item Number,Find Num,Item Description,Qty Per\n100451,1,Nut,2\n", "ascii", "Nut"),
        ("<table><tr><th>Item<th>Name<th>Qty<tr><td>1<td><s>Old</s> N&amp;t<td>2</table>", "ascii", "N&t"),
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
        (".5", 0.5, True),
        ("1 1/2", 1.5, True),
        ("1½ m", 1.5, True),
        ("x2", 2, True),
        ("(4)", 4, True),
        ("2-3", None, False),
        ("2x3", None, False),
        ("1,200", 1200, False),
        ("as needed", None, False),
        ("", None, True),
    ],
)
def test_quantities(cell, amount, sure, tmp_path):
    (tmp_path / "a.csv").write_text(f"Item;Name;Qty\n1;Nut;{cell}")
    (row,) = read_spreadsheet(tmp_path / "a.csv", Recogniser().knowledge)
    assert (row.quantity, not row.doubts) == (amount, sure)


def read_text(tmp_path, text):
    (tmp_path / "a.csv").write_text(text)
    return read_spreadsheet(tmp_path / "a.csv", Recogniser().knowledge)


def test_a_quantity_keeps_its_text_and_its_column_settles_a_comma(tmp_path):
    (alone,) = read_text(tmp_path, "Item;Name;Qty;UOM\n1;Hose;1,200;m")
    assert (alone.quantity_text, alone.unit) == ("1,200", "m") and "1200, but may mean 1.2" in alone.doubts[0]
    settled = read_text(tmp_path, "Item;Name;Qty\n2,1;Hose;1,200 m\n2,10;Oil;0,5 l")
    assert [(e.number, e.quantity, e.unit, e.doubts) for e in settled] == [
        ("2.1", 1.2, "m", []),
        ("2.10", 0.5, "l", []),
    ]


def test_a_stray_comma_or_quotation_mark_loses_no_row(tmp_path):
    found = read_text(tmp_path, 'Item,Name,Qty\n1,"Bush,2\n2,Bolt, M10,4\n3,Oil,0,5\n4,"Nut, M8",1\n')
    assert [(row.name, row.quantity, bool(row.doubts)) for row in found] == [
        ("Bush", 2, True), ("Bolt, M10", 4, True), ("Oil", 0.5, True), ("Nut, M8", 1, False),
    ]  # fmt: skip


def test_a_workbook_is_read_as_it_is_shown(tmp_path):
    book = openpyxl.Workbook()
    book.active.sheet_state = "hidden"
    header = [["Item", "Part", None, "Qty"], [None, "Number", "Name", None]]
    first = [
        [2.1, "A", "Base", 1],
        [2.1, "B", "Hex_x000D_\nnut", None],
        [3, "C", "Struck", 9],
        [4, "D", "Hid", 9],
    ]
    for sheet, body in zip(
        (book.active, book.create_sheet(), book.create_sheet()),
        ([[1, "X", "Old", 7]], first, [[5, "E", "Pin", "=D3*2"], [6, "F", "Hose", 1.125]]),
        strict=True,
    ):
        for row in (*header, *body):
            sheet.append(row)
        for cells in ("A1:A2", "B1:C1", "D1:D2"):
            sheet.merge_cells(cells)
    book.active = sheet = book.worksheets[1]
    sheet.merge_cells("D3:D4")
    sheet["A4"].number_format, sheet.row_dimensions[6].hidden = "0.00", True
    for cell in sheet[5]:
        cell.font = openpyxl.styles.Font(strike=True)
    book.save(tmp_path / "usual.xlsx")
    with ZipFile(tmp_path / "usual.xlsx") as usual, ZipFile(tmp_path / "strict.xlsx", "w") as strict:
        for name in usual.namelist():
            part = usual.read(name).replace(b"<fill><patternFill /></fill>", b"<fill/>")
            part = part.replace(
                b"schemas.openxmlformats.org/spreadsheetml/2006", b"purl.oclc.org/ooxml/spreadsheetml"
            )
            strict.writestr(name, part)
    for name in ("usual.xlsx", "strict.xlsx"):
        assert listed(tmp_path / name) == [
            ("2.1", "Base", 1),
            ("2.10", "Hex nut", 1),
            ("5", "Pin", None),
            ("6", "Hose", 1.125),
        ]
    doubts = [row.doubts for row in read_spreadsheet(tmp_path / "usual.xlsx", Recogniser().knowledge)]
    assert "formula" in doubts[2][0] and not doubts[3]


def test_the_callouts_choose_between_two_columns_of_numbers(tmp_path):
    (tmp_path / "a.csv").write_text("No,Zeile,Name,Qty\n10,3,Base,1\n20,1,Cover,1\n30,2,Nut,4\n")
    page = read_without_parts(shelved_sheet(), parts_list=tmp_path / "a.csv")
    assert sorted(rows(page)) == [("1", "Cover", 1), ("2", "Nut", 4), ("3", "Base", 1)]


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
