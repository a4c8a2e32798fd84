"""Marks, built in and taught."""

import numpy as np
import pytest

import arsad
from arsad.packs.knowledge import load_knowledge
from arsad.sources.registry import REPERTOIRE
from tests.helpers import SAMPLES, knowledge_folder, read, shelved_sheet, with_list

FLAG = """
version: 1
symbol: flag
kind: flag
mark: true
description: A pennant on a staff.
lengths: {h: 1}
size: 2.6 from 1.2 to 5.6
strokes: {staff: "line (0, 0) (0, h) (0.6*h, 0.75*h) (0, 0.5*h)"}
"""


@pytest.mark.parametrize("name", load_knowledge([], REPERTOIRE).marks)
def test_each_built_in_mark_passes_its_cases(cli, name):
    assert cli("symbols", "test", name)[0] == 0


def test_a_mark_of_ones_own_is_found_turned_in_any_size_and_touching_lines(cli, tmp_path):
    sheet = with_list(shelved_sheet(), ("1", "Base", "1"), ("2", "Cover", "2"), ("3", "Pin", "4"))
    flag = np.array([(0, 0), (0, -1), (0.6, -0.75), (0, -0.5)])
    places = [((20, 90), 3.2, 1), ((140, 75), 6, 1j), ((120, 115), 12, -1)]
    for at, size, turn in places:
        corners = (flag @ (1, 1j)) * size * turn + complex(*at)
        sheet.line(*zip(corners.real, corners.imag, strict=True))
    page = read(sheet, knowledge=knowledge_folder(tmp_path, FLAG))
    sizes = sorted(
        max(np.subtract(each.box[2:], each.box[:2])) / 8 for each in page.marks if each.kind == "flag"
    )
    assert sizes == pytest.approx([3.2, 6, 12], abs=0.8)


def test_a_new_mark_passes_its_cases_and_a_miss_is_explained(cli, tmp_path):
    assert cli("symbols", "new", "tag", "--domain", "assembly", "--mark", "-o", "mine")[0] == 0
    assert cli("symbols", "test", "mine")[0] == 0
    assert "Mark m" in cli("recognize", SAMPLES / "marked-idler.png", "--format", "json,xlsx")[1]
    (weld,) = arsad.load("out/marked-idler.json").pages[0].marks
    assert (weld.symbol, weld.item) == ("fillet-weld", "1")
    assert "Not datum" in cli("explain", "out/marked-idler.json", "--at", "990,1450", "--why-not", "datum")[1]
