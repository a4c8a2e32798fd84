"""Kinds from features, on sections that have no parts list."""

import math
from pathlib import Path

import numpy as np
import pytest

from samples.sketchpad import THICK, Sheet, rectangle
from tests.helpers import kinds, knowledge_folder, owners, read, switched_off

AXIS = 95


def shaft_in_a_housing():
    """Item 1 is the shaft and item 2 the housing; each test adds an item 3 between x = 90 and 170."""
    sheet = Sheet(260, 190)
    both(sheet, rectangle(45, 12, 85, 55), hatch=[45], pitch=3.2)
    sheet.area(rectangle(30, AXIS - 12, 230, AXIS + 12))
    sheet.shelf_callout("1", (235, 45), (210, AXIS - 6))
    sheet.shelf_callout("2", (30, 15), (60, AXIS - 42))
    return sheet


def both(sheet, points, **face):
    for way in (1, -1):
        sheet.area([(x, AXIS + way * y) for x, y in points], **face)


def finished(sheet, tip, end="dot"):
    sheet.dashed((24, AXIS), (236, AXIS))
    sheet.shelf_callout("3", (150, 15), (tip[0], AXIS - tip[1]), end=end)
    return sheet


def spring():
    sheet = shaft_in_a_housing()
    for turn in range(6):
        for x, way in ((92 + 8 * turn, -1), (96 + 8 * turn, 1)):
            sheet.circle((x, AXIS + way * 17), 2, THICK)
            sheet.line((x - 1.4, AXIS + way * 17 + 1.4), (x + 1.4, AXIS + way * 17 - 1.4))
    return finished(sheet, (116.7, 19.1), "arrow")


def tapered_bearing():
    sheet, cos, sin = shaft_in_a_housing(), math.cos(0.3), math.sin(0.3)
    roller = [(110 + x * cos - y * sin, 21 + x * sin + y * cos) for x, y in rectangle(-6, -3, 6, 3)]
    both(
        sheet,
        [(102, 12), (119, 12), (119, roller[1][1]), roller[1], roller[0], (102, 16)],
        hatch=[45],
        pitch=1.2,
    )
    both(
        sheet, [(101, 30), (117, 30), (117, 26.5), roller[2], roller[3], (101, 21.5)], hatch=[135], pitch=1.2
    )
    both(sheet, roller)
    return finished(sheet, (110, 21))


def gear():
    sheet = shaft_in_a_housing()
    both(
        sheet,
        [(100, 12), (135, 12), (135, 22), (122, 22), (122, 44), (135, 44), (135, 50), (100, 50)],
        hatch=[135],
    )
    both(sheet, rectangle(100, 50, 135, 58))
    for way in (1, -1):
        sheet.dashed((96, AXIS + way * 54.5), (139, AXIS + way * 54.5))
    return finished(sheet, (112, 32))


def o_ring():
    sheet = shaft_in_a_housing()
    both(sheet, rectangle(95, 12, 135, 30), hatch=[135])
    both(sheet, rectangle(110, 12, 116, 17))
    both(
        sheet,
        [(113 + 2.5 * math.cos(turn / 4), 14.5 + 2.5 * math.sin(turn / 4)) for turn in range(25)],
        hatch=[45, 135],
        pitch=0.9,
    )
    return finished(sheet, (113, 14.5))


def collar():
    sheet = shaft_in_a_housing()
    both(sheet, [(100, 12), (106, 12), (106, 15.5), (105, 16.5), (100, 16.5)], hatch=[135], pitch=1.1)
    return finished(sheet, (103, 14.3))


@pytest.mark.parametrize(
    ("drawn", "kind", "rule"),
    [
        (spring, "spring", "rows-of-cut-wire"),
        (tapered_bearing, "bearing", "tilted-roller"),
        (gear, "gear", "teeth-on-a-cut-wheel"),
        (o_ring, "seal", "look-at-the-whole-part"),
    ],
)
def test_a_feature_gives_the_kind(drawn, kind, rule):
    page = read(drawn())
    assert kinds(page) == {"1": "shaft", "2": "other", "3": kind}
    assert rule in {firing.rule for firing in page.trace.firings}


def test_the_manuals_rule_adds_a_kind(tmp_path):
    manual = (Path(__file__).parents[3] / "docs" / "symbols.md").read_text("utf-8")
    rule = manual.split("```yaml\n")[-1].partition("```")[0]
    assert kinds(read(collar(), knowledge=[knowledge_folder(tmp_path, rule)]))["3"] == "spacer"


def test_without_its_rule_a_feature_says_nothing(tmp_path):
    off = switched_off(tmp_path, "look-at-the-whole-part", "rows-of-cut-wire")
    assert kinds(read(spring(), knowledge=off))["3"] != "spring"


@pytest.mark.parametrize(
    ("drawn", "inside", "outside"),
    [
        (spring, [(92, -17), (128, 17)], (104, -17)),
        (tapered_bearing, [(112, 14), (108, 28), (110, 21)], (125, 20)),
        (gear, [(110, 30), (110, -57)], (130, 32)),
    ],
)
def test_a_feature_brings_its_region(drawn, inside, outside):
    page = read(drawn())
    found = [owners(page, np.multiply((x, AXIS + y), 8)) for x, y in (*inside, outside)]
    assert found == [["3"]] * len(inside) + [[]]
