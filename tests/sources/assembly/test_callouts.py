import numpy as np
import pytest
from PIL import Image, ImageFilter

import arsad
from arsad.inputs.item_numbers import item_numbers
from samples.sketchpad import Sheet
from tests.helpers import assert_as_drawn, block_sheet, middle, numbers, shelved_sheet
from tests.helpers import read_without_parts as read


@pytest.mark.parametrize(
    ("text", "expected"),
    [("7", ["7"]), ("16a", ["16a"]), ("3.2", ["3.2"]), ("5 (12)", ["5"]), ("4x 9", ["9"]),
     ("3, 4", ["3", "4"]), ("R5", []), ("Ø20", []), ("M8", []), ("A", []), ("45°", []), ("", [])],
)  # fmt: skip
def test_item_number_grammar(text, expected):
    assert item_numbers(text) == expected


def test_balloons_plain_split_and_repeated():
    sheet = block_sheet()
    sheet.balloon_callout("12", (40, 25), (70, 60))
    sheet.balloon_callout("7", (90, 20), (88, 70), below="4")
    sheet.balloon_callout("12", (160, 30), (125, 65))
    sheet.balloon_callout("16", (170, 110), (130, 90))
    page = read(sheet)
    assert_as_drawn(page, sheet)
    assert {callout.mount for callout in page.callouts} == {"balloon"}


def test_hexagonal_balloons():
    sheet = block_sheet()
    for number, x in (("1", 50), ("2", 95), ("3", 150)):
        corners = [
            (x + 6 * np.cos(turn), 20 + 6 * np.sin(turn)) for turn in np.radians(np.arange(30, 391, 60))
        ]
        sheet.line(*corners)
        sheet.text((x, 20), number, 4)
        sheet.leader((x, 26), (50 + x / 2, 65))
        sheet.note_callout(number, (x, 20), [(50 + x / 2, 65)])
    assert_as_drawn(read(sheet), sheet)


def test_bare_numbers():
    sheet = block_sheet()
    for number, at, tip in (
        ("1", (40, 25), (70, 60)),
        ("2", (95, 20), (88, 70)),
        ("13", (170, 110), (130, 90)),
    ):
        sheet.bare_callout(number, at, tip)
    assert_as_drawn(read(sheet), sheet)


def test_number_with_a_letter():
    sheet = shelved_sheet()
    sheet.shelf_callout("16a", (170, 70), (130, 85))
    assert_as_drawn(read(sheet), sheet)


def test_stacked_shelves_share_one_leader():
    sheet = shelved_sheet()
    sheet.shelf_callout("4", (170, 60), (130, 85))
    for number, y in (("5", 70), ("6", 80)):
        sheet.shelf_callout(number, (170, y))
        sheet.callouts[-1]["tips"] = [sheet.pixels((130, 85))]
    sheet.line((165, 64), (165, 84))
    assert_as_drawn(read(sheet), sheet)


def test_stacked_balloons_share_one_leader():
    sheet = block_sheet()
    sheet.balloon_callout("1", (40, 25), (70, 60))
    sheet.balloon_callout("2", (150, 25), (120, 65))
    for number, x in (("3", 160), ("4", 170)):
        sheet.balloon_callout(number, (x, 25))
        sheet.callouts[-1]["tips"] = [sheet.pixels((120, 65))]
    assert_as_drawn(read(sheet), sheet)


def test_dimensions_zone_marks_section_letters_and_notes_are_no_item_numbers():
    sheet = shelved_sheet()
    sheet.dimension(60, 100, 115, 100, "40", height=5)
    sheet.dimension(100, 112, 128, 100, "12", height=5)
    sheet.box(8, 8, 192, 142, width=0.7)
    for zone, x in enumerate((40, 100, 160), 1):
        sheet.text((x, 4), str(zone), 3.5)
        sheet.line((x + 30, 0), (x + 30, 8))
    sheet.text((160, 70), "B", 5)
    sheet.leader((155, 75), (170, 75), end="arrow")
    sheet.line((170, 68), (170, 82), width=0.7)
    sheet.text((125, 132), "4 holes drilled", 5, "lm")
    sheet.dashed((30, 40), (30, 120), pattern=(5, 2))
    assert_as_drawn(read(sheet), sheet)


def test_a_number_that_touches_its_shelf_or_its_leader():
    sheet = shelved_sheet()
    sheet.text((170, 71.5), "4", 5)
    sheet.leader((175, 74), (165, 74), (130, 85))
    sheet.note_callout("4", (170, 71.5), [(130, 85)])
    sheet.text((100, 128), "26", 5)
    sheet.leader((95, 132), (106, 132), (88, 85))
    sheet.note_callout("26", (100, 128), [(88, 85)])
    assert_as_drawn(read(sheet), sheet)


def test_a_small_grey_noisy_copy_gives_places_in_its_own_pixels():
    sheet = shelved_sheet()
    small = sheet.image().filter(ImageFilter.GaussianBlur(0.8)).resize((560, 420), Image.Resampling.BOX)
    light = np.linspace(0.7, 0.95, 560)
    noisy = np.asarray(small) * light + np.random.default_rng(1).normal(0, 2, (420, 560))
    page = arsad.recognize(noisy.clip(0, 255).astype(np.uint8)).pages[0]
    assert page.size == (560, 420)
    assert numbers(page) == ["1", "2", "3"]
    for found, drawn in zip(page.callouts, sheet.callouts, strict=True):
        assert middle(found.box) == pytest.approx(np.multiply(drawn["at"], 0.35), abs=4)
        assert found.tips[0] == pytest.approx(np.multiply(drawn["tips"][0], 0.35), abs=4)


@pytest.mark.parametrize(
    "pixels",
    [
        np.full((1, 1), 255),
        np.full((300, 400), 255),
        np.zeros((300, 400)),
        np.random.default_rng(0).integers(0, 256, (300, 400)),
    ],
    ids=["one pixel", "white", "black", "noise"],
)
def test_nothing_is_claimed_where_nothing_is_drawn(pixels):
    page = arsad.recognize(pixels.astype(np.uint8)).pages[0]
    assert (page.callouts, page.parts_list, len(page.findings)) == ([], [], 1)


def test_a_part_drawing_has_no_callouts():
    sheet = Sheet(200, 150)
    sheet.box(60, 50, 140, 100)
    sheet.circle((100, 75), 5, 0.5)
    sheet.circle((100, 75), 2.5, 0.5)
    sheet.dashed((100, 45), (100, 105))
    sheet.dimension(60, 140, 125, 100, "80")
    sheet.dimension(60, 100, 113, 100, "40")
    assert numbers(read(sheet)) == []
