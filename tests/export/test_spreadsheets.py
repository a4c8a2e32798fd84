import csv
import io

import openpyxl

from arsad.export.to_csv import to_csv
from arsad.export.to_xlsx import to_xlsx


def csv_rows(result):
    return list(csv.DictReader(io.StringIO(to_csv(result).decode("utf-8-sig"))))


def test_csv_has_every_item_and_every_column(valve):
    rows = csv_rows(valve)
    assert [row["item"] for row in rows] == [str(number) for number in range(1, 12)]
    assert (rows[10]["quantity"], rows[10]["list: Material"]) == ("4", "A2-70")


def test_text_stays_text_in_csv(hostile):
    rows = csv_rows(hostile)
    assert rows[0]["name"] == '\'=HYPERLINK("x")'
    assert not any(text.startswith(("=", "@")) for row in rows for text in (*row, *row.values()))


def test_text_stays_text_in_xlsx(hostile):
    book = openpyxl.load_workbook(io.BytesIO(to_xlsx(hostile)))
    assert (book["Items"]["C2"].value, book["Items"]["D2"].value) == ('=HYPERLINK("x")', 1)
    assert not any(cell.data_type == "f" for sheet in book for row in sheet for cell in row)
    assert "not called out" in book["Findings"]["C2"].value
