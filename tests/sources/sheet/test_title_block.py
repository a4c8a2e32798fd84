import csv
import io
from pathlib import Path

import numpy as np
import openpyxl
import pytest

import arsad
from arsad.batch.job import Outcome
from arsad.batch.summary import summary_table
from arsad.export.to_csv import to_csv
from arsad.export.to_html import to_html
from arsad.export.to_xlsx import to_xlsx
from samples.sketchpad import Sheet
from tests.helpers import knowledge_folder, read

LABELLED = (
    ((45, 90, 105, 104), "Title", "Stop valve"),
    ((105, 90, 155, 104), "Drawing no.", "SV-100"),
    ((45, 104, 85, 115), "Material", "Brass"),
    ((85, 104, 115, 115), "Kontrolle", "Passed"),
    ((115, 104, 135, 115), "Rev.", "B"),
    ((135, 104, 155, 115), "Scale", "1 : 2"),
)


def framed(cells):
    sheet = Sheet(160, 120)
    sheet.box(5, 5, 155, 115)
    for (x0, y0, x1, y1), heading, entry, *height in cells:
        sheet.box(x0, y0, x1, y1, width=0.35)
        sheet.text((x0 + 1.5, y0 + 3.3), heading, 1.9, "ls")
        sheet.text((x0 + 4, y1 - 2), entry, *height or [3.2], "ls")
    return sheet


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    sheet = framed(LABELLED)
    sheet.table((10, 10), (14, 40, 13), [("Item", "Name", "Qty"), ("1", "Body", "1"), ("2", "Nut", "2")])
    own = knowledge_folder(
        tmp_path_factory.mktemp("pack"), "version: 1\ntitle_block: {inspection: [Kontrolle]}"
    )
    return arsad.recognize(np.asarray(sheet.image()), domain="assembly", knowledge=[own])


def test_headings_name_the_fields_and_a_pack_adds_one(result):
    assert result.pages[0].title_block == {
        "title": "Stop valve",
        "number": "SV-100",
        "revision": "B",
        "scale": "1:2",
        "material": "Brass",
        "inspection": "Passed",
    }
    assert result.pages[0].callouts == []


def test_without_headings_size_place_and_form_tell():
    cells = (
        ((45, 93, 95, 115), "", "ACME Ltd", 5),
        ((95, 93, 155, 104), "", "Gear pump", 4.5),
        ((95, 104, 135, 115), "", "GP-2041", 4),
        ((135, 104, 155, 115), "", "2:1", 3),
    )
    page = read(framed(cells), domain="assembly")
    assert page.title_block == {"title": "Gear pump", "number": "GP-2041", "scale": "2:1"}
    assert "no heading" in page.title_fields[0].doubts[0]


def test_it_is_in_the_report_the_tables_and_the_summary(result):
    assert "SV-100" in to_html(result, [""]).decode()
    assert next(csv.DictReader(io.StringIO(to_csv(result).decode("utf-8-sig"))))["sheet: number"] == "SV-100"
    book = openpyxl.load_workbook(io.BytesIO(to_xlsx(result)))
    assert (1, "Drawing number", "SV-100", None) in book["Title block"].values
    headings, row = summary_table({Path("a.png"): Outcome(result)})
    assert dict(zip(headings, row, strict=True))["title"] == "Stop valve"
