"""What a PDF shows is what is read."""

import io

import numpy as np
import pypdf
import pytest
from PIL import Image
from pypdf.generic import BooleanObject, DictionaryObject, NameObject, NumberObject, StreamObject
from reportlab.lib.colors import black, white
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

import arsad
from arsad.inputs.decode import decode_page
from arsad.recognition.recogniser import Recogniser
from tests.helpers import numbers, read_options, rows, shelved_sheet, with_list

MM = 72 / 25.4
SIZE = 200 * MM, 150 * MM
READ = [("1", "Base", 1), ("2", "Cover 1.5", 2), ("3", "Pin", 4)]


def sheet_with(*more, cells=READ):
    """A vector sheet with live text, and whatever `more` draw on it."""
    page = Canvas(file := io.BytesIO(), SIZE)
    page.scale(MM, MM)
    page.setLineWidth(0.5)
    for x in (60, 100):
        page.rect(x, 50, 40, 50)
    page.setLineWidth(0.25)
    for number, x, tip in (("1", 45, 70), ("2", 85, 92), ("3", 140, 120)):
        page.circle(x, 130, 5)
        page.line(x, 125, tip, 85)
        page.circle(tip, 85, 0.6, fill=1)
        page.setFont("Helvetica", 6)
        page.drawCentredString(x, 128, number)
    page.setFont("Helvetica", 4)
    page.grid([10, 24, 70, 90], [40 - 7 * row for row in range(len(cells) + 2)])
    for row, texts in enumerate([("Item", "Name", "Qty"), *cells]):
        for x, text in zip((12, 26, 72), texts, strict=True):
            page.drawString(x, 35 - 7 * row, str(text))
    for draw in more:
        page.saveState()
        draw(page)
        page.restoreState()
    page.save()
    return file.getvalue()


def read(tmp_path, content):
    (tmp_path / "a.pdf").write_bytes(content)
    return arsad.recognize(tmp_path / "a.pdf", **read_options()).pages[0]


def decoded(tmp_path, content):
    (tmp_path / "a.pdf").write_bytes(content)
    return decode_page(tmp_path / "a.pdf", 1)


def edited(content, change):
    change(writer := pypdf.PdfWriter(clone_from=io.BytesIO(content)))
    writer.write(file := io.BytesIO())
    return file.getvalue()


def test_text_that_is_not_seen_is_not_read(tmp_path):
    def whited_out(page):
        page.setFillGray(1)
        page.rect(137, 127, 6, 6, stroke=0, fill=1)
        page.setFillGray(0)
        page.setFont("Helvetica", 6)
        page.drawCentredString(140, 128, "7")

    def clipped(page):
        (path := page.beginPath()).rect(0, 0, 1, 1)
        page.clipPath(path, stroke=0)
        page.drawString(76, 28, "88")
        page.setFont("Helvetica", 6)
        page.drawCentredString(45, 128, "9")

    def invisible_and_doubled(page):
        page.drawString(26.08, 28, "Base")
        page.drawString(26, 14, "Peg", mode=3)

    def watermark(page):
        page.setFillGray(0, 0.12)
        page.setFont("Helvetica", 20)
        page.drawString(20, 18, "DRAFT")

    page = read(tmp_path, sheet_with(whited_out, clipped, invisible_and_doubled, watermark))
    assert (numbers(page), rows(page)) == (["1", "2", "7"], READ)


def test_a_wrong_character_map_gives_way(tmp_path):
    def shifted(writer):
        (table := StreamObject()).set_data(
            b"begincmap 1 begincodespacerange <00> <ff> endcodespacerange "
            b"1 beginbfrange <31> <38> <0032> endbfrange endcmap"
        )
        writer.pages[0]["/Resources"]["/Font"]["/F1"][NameObject("/ToUnicode")] = writer._add_object(table)

    content = edited(sheet_with(), shifted)
    assert "2.6" in [word.text for word in decoded(tmp_path, content).live_words]
    page = read(tmp_path, content)
    assert (numbers(page), rows(page)) == (["1", "2", "3"], READ)


def test_marked_up_and_struck_rows_on_a_turned_page(tmp_path):
    def marked(page):
        page.line(11, 8.2, 88, 8.2)
        page.setFillColorRGB(1, 1, 0)
        page.setBlendMode("Multiply")
        page.circle(85, 130, 4.6, stroke=0, fill=1)

    cells = [("1", "Base", ".5 m"), ("2", "Cover 1.5", "2x"), ("3", "Pin", "1,200"), ("4", "Old stud", "3x")]
    page = read(tmp_path, edited(sheet_with(marked, cells=cells), lambda writer: writer.pages[0].rotate(90)))
    assert (numbers(page), rows(page)) == (["1", "2", "3"], [("1", "Base", 0.5), READ[1], ("3", "Pin", 1200)])
    assert (page.parts_list[0].quantity_text, page.parts_list[0].unit) == (".5 m", "m")
    assert {each.facts["by"] for each in page.trace.hypotheses if each.kind == "reading"} >= {"pdf"}


def test_form_fields_are_drawn(tmp_path):
    page = Canvas(file := io.BytesIO(), SIZE)
    page.acroForm.textfield("Bush", x=20, y=20, borderWidth=0, fillColor=white, textColor=black)
    page.showPage()
    page.save()
    assert (decoded(tmp_path, file.getvalue()).grey < 100).sum() > 100


def test_the_resolution_follows_the_page_as_it_appears(tmp_path):
    def shrunk(unit):
        def change(writer):
            writer.pages[0].scale_by(0.1)
            writer.pages[0][NameObject("/UserUnit")] = NumberObject(unit)

        return decoded(tmp_path, edited(sheet_with(), change))

    usual = decoded(tmp_path, sheet_with())
    assert (shrunk(10).dpi, shrunk(10).grey.shape) == (250, pytest.approx(usual.grey.shape, abs=1))
    assert shrunk(1).grey.shape[1] >= 1000


def test_a_scan_in_strips_within_a_form_keeps_its_pixels(tmp_path):
    image = with_list(shelved_sheet(), ("1", "Base", "1")).image()
    page = Canvas(file := io.BytesIO(), (200, 150))
    page.beginForm("scan", 0, 0, 800, 600)
    for top in range(0, 1200, 100):
        page.drawImage(ImageReader(image.crop((0, top, 1600, top + 100))), 0, 550 - top / 2, 800, 50)
    page.endForm()
    page.scale(0.25, 0.25)
    page.doForm("scan")
    page.save()
    assert decoded(tmp_path, file.getvalue()).grey.shape == (1200, 1600)


def test_a_compact_scan_has_the_resolution_of_its_mask(tmp_path):
    lines = shelved_sheet().image().convert("1", dither=Image.Dither.NONE)

    def masked(writer):
        (mask := StreamObject()).set_data(lines.tobytes())
        entries = {"/Subtype": NameObject("/Image"), "/ImageMask": BooleanObject(True)}
        entries |= {"/Width": NumberObject(1600), "/Height": NumberObject(1200)}
        mask.update({NameObject(key): value for key, value in entries.items()})
        (colour,) = writer.pages[0]["/Resources"]["/XObject"].values()
        colour.get_object()[NameObject("/Mask")] = writer._add_object(mask)

    Image.new("L", (160, 120), 0).save(file := io.BytesIO(), "PDF", resolution=20)
    grey = decoded(tmp_path, edited(file.getvalue(), masked)).grey
    assert grey.shape == (1200, 1600) and ((grey > 128) == np.asarray(lines)).mean() > 0.995


def test_a_portfolio_is_read_by_the_drawings_in_it(tmp_path):
    def packed(content):
        def change(writer):
            writer.add_attachment("inner.pdf", content)
            writer.root_object[NameObject("/Collection")] = DictionaryObject()

        return edited(sheet_with(cells=[("9", "Cover page", 1)]), change)

    assert "Base" in [word.text for word in decoded(tmp_path, packed(sheet_with())).live_words]
    with pytest.raises(arsad.ArsadError, match="portfolio"):
        decoded(tmp_path, packed(b"notes"))


def test_its_own_lines_are_taken_where_the_page_shows_them(tmp_path):
    def covered(page):
        page.line(110, 20, 190, 20)
        page.line(110, 30, 190, 30)
        page.setFillColor(white)
        page.rect(105, 15, 90, 10, stroke=0, fill=1)

    (path := tmp_path / "a.pdf").write_bytes(sheet_with(covered))
    picture = decode_page(path, 1)
    work, to_mm = Recogniser().study(picture), 25.4 / picture.dpi
    assert work.board.standing("linework")[-1].source == "take_pdf_lines"
    right = [
        ends for ends in work.lines.ends * to_mm / work.ink.zoom if ends[:, 1].min() > 110 < ends[:, 0].max()
    ]
    assert np.allclose(np.sort(right, axis=1), [[(110, 120), (190, 120)]], atol=0.15)
