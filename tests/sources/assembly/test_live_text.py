import ctypes

import pypdfium2 as pdfium

import arsad
from tests.helpers import numbers, rows, shelved_sheet, switched_off, with_list

POINTS = 72 / 25.4


def written(tmp_path, *, scan=False):
    """A page whose live text differs from its pixels, so that it shows which was used."""
    sheet = with_list(shelved_sheet(), ("1", "Base", "1"), ("2", "Cover", "2"), ("3", "Pin", "4"))
    document = pdfium.PdfDocument.new()
    page = document.new_page(200 * POINTS, 150 * POINTS)
    image = pdfium.PdfImage.new(document)
    image.set_bitmap(pdfium.PdfBitmap.from_pil(sheet.image().convert("RGB")))
    image.set_matrix(pdfium.PdfMatrix().scale(*page.get_size()))
    page.insert_obj(image)
    for _ in range(0 if scan else 10):  # paths, as a CAD export has
        path = pdfium.raw.FPDFPageObj_CreateNewRect(0, 0, *page.get_size())
        pdfium.raw.FPDFPath_SetDrawMode(path, 0, True)
        pdfium.raw.FPDFPage_InsertObject(page, path)
    for words, x, y, size in (("9", 138.2, 22.5, 19), ("Lid", 20, 128.4, 11)):
        text = pdfium.raw.FPDFPageObj_NewTextObj(document, b"Helvetica", size)
        encoded = ctypes.create_string_buffer((words + "\0").encode("utf-16-le"))
        pdfium.raw.FPDFText_SetText(text, ctypes.cast(encoded, pdfium.raw.FPDF_WIDESTRING))
        pdfium.raw.FPDFTextObj_SetTextRenderMode(text, pdfium.raw.FPDF_TEXTRENDERMODE_INVISIBLE)
        pdfium.raw.FPDFPageObj_Transform(text, 1, 0, 0, 1, x * POINTS, (150 - y) * POINTS)
        pdfium.raw.FPDFPage_InsertObject(page, text)
    page.gen_content()
    document.save(tmp_path / "live.pdf")
    return tmp_path / "live.pdf"


def test_live_text_outranks_the_pixels(tmp_path):
    page = arsad.recognize(written(tmp_path)).pages[0]
    assert numbers(page) == ["1", "2", "9"]
    assert rows(page) == [("1", "Base", 1), ("2", "Lid", 2), ("3", "Pin", 4)]


def test_a_scanners_text_layer_is_not_believed(tmp_path):
    page = arsad.recognize(written(tmp_path, scan=True)).pages[0]
    assert (numbers(page), page.size) == (["1", "2", "3"], (1600, 1200))


def test_it_is_only_one_more_source(tmp_path):
    page = arsad.recognize(written(tmp_path), knowledge=switched_off(tmp_path, "read-live-text")).pages[0]
    assert numbers(page) == ["1", "2", "3"]
