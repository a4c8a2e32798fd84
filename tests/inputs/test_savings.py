import math
import os
import zlib

import numpy as np
import pytest
from PIL import Image

import arsad
from arsad.result.explain import Explainer
from benchmarks.no_drawings import no_drawings
from benchmarks.savings import SAVINGS
from tests.helpers import REACH, SAMPLES, numbers, rows, shelved_sheet, with_list

PARTS = ("1", "Base", "1"), ("2", "Cover", "2"), ("3", "Pin", "4")


@pytest.fixture(scope="module")
def sheet():
    return with_list(shelved_sheet(), *PARTS)


@pytest.mark.parametrize("name", [name for name in SAVINGS if "dpi" not in name])
def test_however_it_was_saved(name, sheet, tmp_path):
    path = tmp_path / "Чертёж 图.JPG"  # mostly the wrong extension
    matrix = SAVINGS[name](sheet.image().convert("L"), path)
    result = arsad.recognize(path)
    page = result.pages[0]
    assert rows(page) == [(number, words, int(count)) for number, words, count in PARTS]
    assert numbers(page) == ["1", "2", "3"]
    for callout, drawn in zip(page.callouts, sheet.callouts, strict=True):
        tip = matrix @ (*drawn["tips"][0], 1)
        assert math.dist(callout.tips[0], tip) < REACH
        assert "no ink" not in Explainer(result, page).at(tuple(tip))[0].text


def test_a_title_that_reads_from_the_side_does_not_turn_the_sheet(sheet):
    title = shelved_sheet()
    for line, words in enumerate(
        ("Gear pump assembly", "Drawn and checked", "General tolerances", "First angle")
    ):
        title.text((100, 120 + 7 * line), words)
    grey = np.array(shelved_sheet().image().convert("L"))
    grey[200:1000, 1300:1560] = np.rot90(np.asarray(title.image().convert("L"))[920:1180, 400:1200])
    assert numbers(arsad.recognize(grey).pages[0]) == ["1", "2", "3"]


def test_pale_lines_on_nothing_are_seen(sheet, tmp_path):
    ink = Image.eval(sheet.image().convert("L"), lambda tone: 255 - tone)
    Image.merge("LA", (Image.new("L", ink.size, 255), ink)).save(tmp_path / "a.png")
    assert numbers(arsad.recognize(tmp_path / "a.png").pages[0]) == ["1", "2", "3"]


def test_a_name_that_is_not_unicode(cli, sheet, tmp_path):
    sheet.image().save(tmp_path / os.fsdecode(b"z\xe4hler.png"))
    assert cli("recognize", ".", "--format", "json,csv,html")[0] == 0
    assert "up to date" in cli("recognize", ".", "--format", "json,csv,html")[1]


def test_a_huge_picture_is_refused_by_its_header(cli, tmp_path):
    Image.new("1", (8, 8)).save(tmp_path / "huge.png")
    content = bytearray((tmp_path / "huge.png").read_bytes())
    content[16:24] = (60_000).to_bytes(4) * 2
    content[29:33] = zlib.crc32(content[12:29]).to_bytes(4)
    (tmp_path / "huge.png").write_bytes(content)
    code, _, said = cli("recognize", "huge.png")
    assert code == 3 and all(words in said for words in ("huge.png", "3600 megapixels", "--max-megapixels"))


def test_the_limits_can_be_set(cli, tmp_path):
    blank = Image.new("L", (200, 100), 255)
    blank.save(tmp_path / "a.tif", save_all=True, append_images=[blank] * 3)
    assert "--max-pages" in cli("recognize", "a.tif", "--max-pages", "3")[2]
    assert "--max-megapixels" in cli("recognize", "a.tif", "--max-megapixels", "0.01")[2]
    assert "--timeout" in cli("recognize", SAMPLES / "stop-valve.png", "--timeout", "0.001")[2]
    assert "no page 5" in cli("recognize", "a.tif", "--pages", "5")[2]
    assert [cli("recognize", "a.tif", "--pages", wrong)[0] for wrong in ("0", "3-2", "x", "")] == [2] * 4
    assert not (tmp_path / "out").exists()
    assert cli("recognize", "a.tif", "--max-pages", "3", "--pages", "1,3-")[0] == 0
    assert [page.number for page in arsad.load("out/a.json").pages] == [1, 3, 4]
    assert "no ink" in cli("explain", "out/a.json", "--page", "4", "--at", "5,5")[1]


def test_an_encrypted_pdf(cli, tmp_path):
    Image.new("L", (50, 50), 255).save(tmp_path / "a.pdf")
    lock = b"/Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O (%s) /U (%s) >>" % (b"o" * 32, b"u" * 32)
    (tmp_path / "a.pdf").write_bytes((tmp_path / "a.pdf").read_bytes().replace(b"/Root", lock + b" /Root"))
    assert "a.pdf: the PDF needs a password" in cli("recognize", "a.pdf")[2]


@pytest.mark.parametrize("name", ["Group 4", "WebP", "HEIC", "BMP", "scanned PDF", "JPEG turned by EXIF"])
def test_a_truncated_file(name, sheet, tmp_path):
    SAVINGS[name](sheet.image().convert("L"), path := tmp_path / "a")
    path.write_bytes(path.read_bytes()[: path.stat().st_size // 2])
    with pytest.raises(arsad.ArsadError, match="damaged"):
        arsad.recognize(path)


def test_the_user_is_told_that_noise_was_not_read(cli):
    Image.fromarray(no_drawings(300, 200)["noise"]).save("a.png")
    code, said, _ = cli("recognize", "a.png", "--strict")
    assert code == 1 and "all texture" in said


@pytest.mark.parametrize("name", no_drawings(9, 9))
def test_what_is_no_drawing_claims_nothing(name):
    page = arsad.recognize(no_drawings(700, 500)[name]).pages[0]
    assert not (page.callouts or page.parts_list or page.components)
