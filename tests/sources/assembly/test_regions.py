"""Faces and regions, each on a small section that shows one difficulty."""

import math

import numpy as np
import pytest

import arsad
from samples.sketchpad import THICK, Sheet, rectangle
from tests.helpers import block_sheet, kinds, owners, pairs, read, shelved_sheet, with_list


def owned(page, *places):
    return [owners(page, np.multiply(place, 8)) for place in places]


def called_out(sheet, *tips):
    for index, tip in enumerate(tips):
        sheet.shelf_callout(str(index + 1), (40 + 45 * index, 18), tip)
    return sheet


def test_sections_that_are_filled_with_colour():
    grey = np.asarray(called_out(block_sheet(), (72, 62), (112, 63)).image())
    pixels = np.dstack([grey] * 3)
    for (x0, y0, x1, y1), colour in (
        ((60, 50, 100, 100), (90, 160, 90)),
        ((100, 50, 140, 100), (190, 110, 110)),
    ):
        place = np.s_[8 * y0 : 8 * y1, 8 * x0 : 8 * x1]
        pixels[place] = pixels[place] * (np.array(colour) / 255)
    page = arsad.recognize(pixels).pages[0]
    assert owned(page, (65, 80), (125, 80)) == [["1"], ["2"]]
    assert "lift-the-fills" in {firing.rule for firing in page.trace.firings}


def test_a_worn_outline_still_holds_its_face():
    sheet = called_out(block_sheet(), (72, 62), (112, 63))
    sheet.line((59, 80), (61, 80), width=0.4, tone=255)
    assert owned(read(sheet), (61.2, 79.6), (55, 80)) == [["1"], []]


def test_hatching_that_fades_out_has_a_region():
    sheet = Sheet(200, 150)
    sheet.area(rectangle(60, 80, 140, 100), hatch=[45])
    sheet.line((60, 80), (60, 100), (140, 100), (140, 80), width=1, tone=255)
    sheet.area(rectangle(70, 55, 100, 80), hatch=[135])
    sheet.area(rectangle(100, 55, 130, 80), hatch=[45], pitch=1.6)
    sheet.line((56, 80), (144, 80), width=THICK)
    page = read(called_out(sheet, (78, 66), (112, 66), (124, 88)))
    assert owned(page, (85, 92), (110, 95), (100, 110)) == [["3"], ["3"], []]
    assert {("1", "3"), ("2", "3")} <= pairs(page, "contacts")


def test_a_tilted_shaft_is_followed_along_its_axis():
    sheet, cos, sin = Sheet(200, 150), math.cos(0.35), math.sin(0.35)

    def tilted(*points):
        return [(50 + x * cos - y * sin, 65 + x * sin + y * cos) for x, y in points]

    for way in (1, -1):
        sheet.area(tilted(*rectangle(35, way * 10, 65, way * 24)), hatch=[45])
    for x0, x1, half in ((0, 30, 7), (30, 70, 10), (70, 105, 8)):
        sheet.area(tilted(*rectangle(x0, -half, x1, half)))
    sheet.dashed(*tilted((-6, 0), (111, 0)))
    page = read(called_out(sheet, *tilted((12, -3), (48, -17))))
    assert owned(page, *tilted((50, 5), (95, -4), (50, 17))) == [["1"], ["1"], ["2"]]
    assert kinds(page)["1"] == "shaft"


def test_a_broken_out_section_belongs_to_its_shaft():
    sheet = Sheet(200, 150)
    sheet.area(rectangle(40, 60, 160, 90))
    wave = [(110 + 4 * math.sin(y / 4.8), 60 + y) for y in range(31)]
    sheet.area([*wave, (160, 90), (160, 60)], hatch=[45])
    sheet.area(rectangle(60, 90, 150, 105), hatch=[135])
    sheet.dashed((34, 75), (166, 75))
    sheet.shelf_callout("1", (40, 25), (65, 68))
    sheet.shelf_callout("2", (40, 120), (75, 98))
    assert owned(read(sheet), (140, 68), (140, 98)) == [["1"], ["2"]]


@pytest.mark.parametrize(("name", "place"), [("Screw", (78, 58)), ("Housing", (92, 90))])
def test_a_name_picks_the_face_at_an_edge(name, place):
    """The arrow crosses the screw and stops at the metal beyond it."""
    sheet = block_sheet()
    sheet.area(rectangle(74, 50, 86, 85))
    for x0, x1 in ((70, 75), (75, 85), (85, 90)):
        sheet.area(rectangle(x0, 42, x1, 50))
    for x in (75.2, 84.8):
        sheet.line((x, 74), (x, 85))
    sheet.dashed((80, 38), (80, 90))
    sheet.shelf_callout("1", (35, 45), (86, 68), end="arrow")
    sheet.shelf_callout("2", (150, 22), (125, 62))
    with_list(sheet, ("1", name, "1"), ("2", "Plate", "1"))
    assert owned(read(sheet), place) == [["1"]]


def test_a_row_that_nothing_calls_out_is_a_part_without_a_region():
    rows = ("1", "Body", "1"), ("2", "Cover", "1"), ("3", "Plate", "1"), ("4", "Washer", "2")
    page = read(with_list(shelved_sheet(), *rows))
    assert (page.parts[3].number, page.parts[3].kind, page.parts[3].regions) == ("4", "washer", [])
