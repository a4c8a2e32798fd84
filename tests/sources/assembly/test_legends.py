"""Parts lists without ruled cells, data sheets, and numbered lines that are no list."""

import pytest

from samples.sketchpad import Sheet, rectangle
from tests.helpers import numbers, read, rows

NAMES = ["Housing", "Cover", "Hex nut M8", "Shaft", "Ball bearing", "Lip seal"]
LISTED = [(str(number), name, None) for number, name in enumerate(NAMES, 1)]


def lines(sheet, x, texts, top=12, pitch=5.5):
    for down, text in enumerate(texts):
        sheet.text((x, top + pitch * down), text, 2.8, "ls")
    return sheet


def as_a_list(sheet):
    return read(sheet, domain="assembly")


def test_a_legend_in_two_columns_with_a_wrapped_name():
    sheet = lines(Sheet(130, 40), 6, ["1. Housing", "2. Cover", "3. Hex nut M8"])
    lines(sheet, 66, ["4.", "5.", "6."])
    lines(sheet, 73, ["Shaft", "Ball bearing", "Lip seal with", "dust lip"])
    page = as_a_list(sheet)
    assert rows(page) == [*LISTED[:5], ("6", "Lip seal with dust lip", None)]
    assert (numbers(page), page.findings) == ([], [])


def test_a_caption_that_runs_on():
    caption = [
        "Fig. 12. Bearing unit: 1 - housing; 2 - cover; 3, 4 - screws",
        "M8; 5 - ball bearing; 7 - lip seal.",
    ]
    assert [row[:2] for row in rows(as_a_list(lines(Sheet(130, 30), 6, caption, pitch=5)))] == [
        ("1", "housing"),
        ("2", "cover"),
        ("3", "screws M8"),
        ("4", "screws M8"),
        ("5", "ball bearing"),
        ("7", "lip seal"),
    ]


def test_level_rules_alone():
    sheet = Sheet(100, 50)
    for x, column in (
        (6, ["Item", "10", "12", "20"]),
        (22, ["Name", *NAMES[:3]]),
        (70, ["Qty", "1", "2", "12"]),
    ):
        lines(sheet, x, column, pitch=7)
    for y in range(7, 36, 7):
        sheet.line((4, y), (85, y), tone=150)
    assert rows(as_a_list(sheet)) == [("10", "Housing", 1), ("12", "Cover", 2), ("20", "Hex nut M8", 12)]


def test_two_ruled_columns_with_no_heading():
    sheet = Sheet(90, 60)
    sheet.table((5, 5), (12, 50), [row[:2] for row in LISTED])
    assert rows(as_a_list(sheet)) == LISTED


def test_a_data_sheet_with_a_dark_header_and_merged_cells():
    sheet, xs = Sheet(130, 60), (5, 20, 65, 95, 125)
    sheet.area(rectangle(5, 5, 125, 14), solid=True)
    for x, heading in zip(xs, ("Item", "Part name", "Material", "Option"), strict=False):
        sheet.text((x + 2, 11), heading, 3, "ls", tone=255)
    table = [
        ("1", "Body", "WCB", "CF8M"),
        ("4", "Seat", "PTFE"),
        ("5", "Stem", "F6", "F316"),
        ("9", "Nut", "2H", "8M"),
    ]
    for top, row in zip(range(14, 50, 8), table, strict=False):
        for left, right, text in zip(xs, (*xs[1 : len(row)], 125), row, strict=False):
            sheet.box(left, top, right, top + 8, width=0.25)
            sheet.text((left + 2, top + 5.5), text, 3, "ls")
    page = as_a_list(sheet)
    assert rows(page) == [(number, name, None) for number, name, *_ in table]
    assert [row.cells["Material"] for row in page.parts_list] == ["WCB", "PTFE", "F6", "2H"]
    assert page.parts_list[1].cells["Option"] == "PTFE"


@pytest.mark.parametrize(
    "notes",
    [
        ["NOTES", "1. Deburr the housing", "2. Grease the bearing", "3. Paint the cover"],
        [f"{number}. Tighten all of the screws of the cover evenly in turn" for number in (1, 2, 3)],
    ],
)
def test_numbered_notes_are_no_list(notes):
    page = as_a_list(lines(Sheet(130, 40), 6, notes))
    assert rows(page) == []
    assert [finding.kind for finding in page.findings] == ["no-items-found"]
