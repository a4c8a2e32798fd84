import numpy as np
import pytest

from samples.sketchpad import rectangle
from tests.helpers import assert_as_drawn, block_sheet, shelved_sheet, switched_off
from tests.helpers import read_without_parts as read


@pytest.mark.parametrize("end", ["dot", "arrow"])
def test_the_eight_classes(end):
    sheet, inset = block_sheet(), 12 if end == "dot" else 0
    sheet.shelf_callout("1", (45, 25), (75, 50 + inset), end=end)
    sheet.shelf_callout("2", (155, 25), (125, 50 + inset), end=end)
    sheet.shelf_callout("3", (45, 125), (75, 100 - inset), end=end)
    sheet.shelf_callout("4", (155, 125), (125, 100 - inset), end=end)
    page = read(sheet)
    assert_as_drawn(page, sheet)
    assert [(c.leaders[0].side, c.leaders[0].slope, c.leaders[0].end) for c in page.callouts] == [
        ("right", "down", end),
        ("left", "down", end),
        ("right", "up", end),
        ("left", "up", end),
    ]


def test_bare_ends():
    sheet = block_sheet()
    for number, x, tip in (("1", 50, (70, 71)), ("2", 100, (90, 80)), ("3", 150, (128, 66))):
        sheet.shelf_callout(number, (x, 20), tip, end="bare")
    page = read(sheet)
    assert_as_drawn(page, sheet)
    assert {callout.leaders[0].end for callout in page.callouts} == {"bare"}


def test_through_outlines_hatching_and_other_leaders():
    sheet = block_sheet()
    sheet.shelf_callout("1", (30, 30), (130, 90))
    sheet.shelf_callout("2", (170, 30), (70, 90))
    sheet.shelf_callout("3", (100, 15), (112, 95))
    assert_as_drawn(read(sheet), sheet)


def test_a_bend_after_a_stub():
    sheet = block_sheet()
    sheet.balloon_callout("1", (25, 30), (45, 30), (70, 50), end="arrow")
    sheet.balloon_callout("2", (175, 30), (155, 30), (140, 70), end="arrow")
    sheet.balloon_callout("3", (175, 120), (150, 120), (120, 100), end="arrow")
    page = read(sheet)
    assert_as_drawn(page, sheet)
    assert [len(callout.leaders[0].path) for callout in page.callouts] == [3, 3, 3]


def test_a_leader_that_carries_on_its_shelf():
    sheet = shelved_sheet()
    sheet.shelf_callout("4", (165, 76), (125, 80))
    assert_as_drawn(read(sheet), sheet)


def test_worn_and_interrupted_leaders():
    sheet = shelved_sheet()
    sheet.shelf_callout("4", (180, 120), (125, 90))
    sheet.disc((158, 112.4), 3, tone=255)
    sheet.disc((61, 39.2), 0.5, tone=255)
    assert_as_drawn(read(sheet), sheet)


def test_the_sheets_own_dot_is_found_on_a_thick_line():
    sheet = shelved_sheet()
    sheet.line((104, 85), (136, 85), width=1.0)
    sheet.shelf_callout("4", (170, 110), (120, 85))
    page = read(sheet)
    assert_as_drawn(page, sheet)
    assert page.callouts[-1].leaders[0].end == "dot"


def test_shelves_that_nearly_touch_keep_their_own_leaders():
    sheet = block_sheet()
    for index, number in enumerate("1234"):
        sheet.shelf_callout(number, (90 + 10.8 * index, 20), (68 + 14 * index, 70), side="left")
    assert_as_drawn(read(sheet), sheet)


def test_a_bold_arrowhead_ends_a_leader_though_a_line_goes_on():
    sheet = shelved_sheet()
    sheet.shelf_callout("4", (170, 66), (140, 75), end="bare")
    sheet.arrowhead((165, 70), (140, 75), length=6)
    sheet.line((140, 75), (125, 78))
    assert_as_drawn(read(sheet), sheet)


def test_a_stub_from_a_balloon_is_its_leader():
    sheet = block_sheet()
    sheet.balloon_callout("1", (30, 30), (60, 60), end="arrow")
    sheet.balloon_callout("2", (170, 30), (140, 60), end="arrow")
    sheet.area(rectangle(70, 50, 100, 70))
    sheet.balloon_callout("3", (85, 43), (84.7, 50), end="bare")
    assert_as_drawn(read(sheet), sheet)


def test_curved_leaders():
    sheet, shares = block_sheet(), np.linspace(0, 1, 30)
    tips = (75, 62), (92, 66), (122, 64)
    for number, x, tip in zip("123", (55, 100, 145), tips, strict=True):
        sheet.text((x, 22), number, height=5)
        way = np.linspace((x, 27), tip, 30)
        way[:, 0] += 4 * np.sin(2 * np.pi * shares)
        sheet.line(*map(tuple, way))
        sheet.disc(tip, 0.7)
    page = read(sheet, domain="assembly")
    assert [callout.number for callout in page.callouts] == ["1", "2", "3"]
    assert np.abs([callout.tips[0] for callout in page.callouts] - 8 * np.array(tips)).max() < 9


@pytest.mark.parametrize("without", ["follow-the-leader", "track-the-leader"])
def test_either_source_finds_plain_leaders_alone(tmp_path, without):
    sheet = shelved_sheet()
    off = switched_off(tmp_path, without, "track-an-outsiders-leader", "sweep-for-an-unseen-leader")
    page = read(sheet, knowledge=off)
    assert_as_drawn(page, sheet)
    followed = {each.facts["followed"] for each in page.trace.hypotheses if each.kind == "leader"}
    assert followed == {without == "track-the-leader"}
