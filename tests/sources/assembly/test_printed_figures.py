"""Callouts as patents and manuals have them."""

import math

import numpy as np
from PIL import Image

import arsad
from tests.helpers import assert_as_drawn, block_sheet, numbers, with_list
from tests.helpers import read_without_parts as read


def curved(sheet, number, at, tip):
    start = np.add(at, np.sign(np.subtract(tip, at)) * (1.4 * len(number) + 1, 2.2))
    shares, span = np.linspace(0, 1, 30)[:, None], tip - start
    sheet.text(at, number, 4)
    sheet.line(*map(tuple, start + shares * span + np.sin(shares * 2 * math.pi) * span[::-1] * (0.07, -0.07)))
    sheet.note_callout(number, at, [tip])


def test_a_patent_figure():
    sheet = block_sheet()
    sheet.box(60, 100, 140, 125)
    curved(sheet, "12", (48, 60), (60, 68))
    curved(sheet, "12a", (68, 38), (80, 50))
    curved(sheet, "14'", (135, 37), (122, 50))
    curved(sheet, "14b", (156, 80), (140, 89))
    sheet.text((100, 112), "20", 4)
    sheet.line((96.5, 115.3), (103.5, 115.3))
    sheet.note_callout("20", (100, 112), [])
    sheet.text((100, 138), "FIG. 3", 5)
    sheet.text((185, 143), "7", 4)
    page = read(sheet, domain="assembly")
    assert_as_drawn(page, sheet)
    assert page.findings == []


def test_a_bracket_holds_a_neighbouring_item_or_else_a_count():
    sheet = block_sheet()
    sheet.bare_callout("15 (16)", (40, 25), (75, 62))
    sheet.bare_callout("7 (4)", (150, 25), (125, 62))
    sheet.bare_callout("8", (170, 120), (130, 90))
    page = read(sheet, domain="assembly")
    assert numbers(page) == ["7", "8", "15", "16"]
    assert page.callouts[2].tips == page.callouts[3].tips != []


def test_letters_are_item_numbers_where_the_list_has_them():
    sheet = with_list(
        block_sheet(), ("A", "Body", "1"), ("B", "Cover", "1"), ("C", "Nut", "2"), ("D", "Pin", "1")
    )
    for letter, at, tip in (
        ("A", (40, 25), (70, 62)),
        ("B", (100, 20), (90, 62)),
        ("C", (165, 30), (125, 62)),
    ):
        sheet.balloon_callout(letter, at, tip)
    page = read(sheet, domain="assembly")
    assert_as_drawn(page, sheet)
    assert [finding.number for finding in page.findings] == ["D"]


def test_tiny_balloons_in_a_small_picture():
    sheet = block_sheet()
    for number, at, tip in (
        ("1", (45, 35), (70, 60)),
        ("2", (85, 30), (92, 62)),
        ("3", (155, 35), (125, 62)),
    ):
        sheet.balloon_callout(number, at, tip, height=3)
    small = sheet.image().resize((460, 345), Image.Resampling.LANCZOS)  # the balloons are 17 pixels across
    assert numbers(arsad.recognize(np.asarray(small), domain="assembly").pages[0]) == ["1", "2", "3"]
