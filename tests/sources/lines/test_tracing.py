import cmath
import math
from collections import Counter

import numpy as np
import pytest

import arsad
from arsad.result.explain import Explainer
from arsad.sources.lines.remains import leftover_places
from benchmarks.dimensions import tallies
from samples.sketchpad import Sheet
from tests.sources.lines.drawn import Canvas, ends, joins
from training.dimensioned import draw_dimensioned


def kinds(page):
    return Counter(each.kind for each in page.primitives)


@pytest.mark.parametrize(("degrees", "width"), [(0, 2), (1, 8), (17, 1.5), (45, 5), (90, 3), (133, 2)])
def test_a_line_is_one_entity_whatever_crosses_it(degrees, width):
    half = cmath.rect(170, math.radians(degrees))
    a, b = 300 + 200j - half, 300 + 200j + half
    page = Canvas().path(a, b, width=width).arc(300 + 200j, 90).path(150 + 330j, 520 + 110j, width=4).page()
    assert kinds(page) == {"line": 2, "circle": 1}
    (line,) = (each for each in page.primitives if each.points and joins(each, a, b))
    assert line.width == pytest.approx(width, abs=0.8)
    (circle,) = (each for each in page.primitives if each.kind == "circle")
    assert (*circle.centre, circle.radius) == pytest.approx((300, 200, 90), abs=0.5)
    assert page.unexplained < 0.01


def test_corners_meet():
    page = Canvas().path(100 + 80j, 480 + 120j, 300 + 330j, 100 + 80j, width=5).page()
    assert sorted(Counter(end for each in page.primitives for end in ends(each)).values()) == [2, 2, 2]


def test_an_end_that_stops_short_is_left_so():
    page = Canvas().path(100 + 100j, 500 + 100j).path(300 + 107j, 300 + 300j, width=4).page()
    assert any(joins(each, 300 + 107j, 300 + 300j) for each in page.primitives)


def test_tangents_touch():
    slot = Canvas().path(200 + 140j, 400 + 140j).path(200 + 260j, 400 + 260j)
    page = slot.arc(200 + 200j, 60, 90, 270).arc(400 + 200j, 60, -90, 90).page()
    assert kinds(page) == {"line": 2, "arc": 2}
    tips = [end for each in page.primitives for end in ends(each)]
    for corner in (200 + 140j, 400 + 140j, 200 + 260j, 400 + 260j):
        a, b = (tip for tip in tips if abs(tip - corner) < 3)
        assert abs(a - b) < 0.05


@pytest.mark.parametrize(
    ("pattern", "style", "layer"), [((18, 9), "dashed", "hidden"), ((50, 9, 6, 9), "chain", "centre")]
)
def test_a_broken_line_is_one_entity(pattern, style, layer):
    page = Canvas().broken(40 + 100j, 550 + 300j, pattern).path(300 + 40j, 280 + 380j, width=4).page()
    (line,) = (each for each in page.primitives if each.style != "solid")
    assert (len(page.primitives), line.style, line.layer) == (2, style, layer)
    assert sum(line.pattern) == pytest.approx(sum(pattern), abs=2)


def test_specks_between_dashes_make_a_chain_line():
    canvas = Canvas().broken(40 + 100j, 545 + 100j, (50, 26), width=1.5)
    grey = canvas.grey()
    grey[100, 103:540:76] = 110
    (line,) = arsad.recognize(grey, domain="lines").pages[0].primitives
    assert line.style == "chain" and sum(line.pattern) == pytest.approx(76, abs=2)


def test_a_worn_line_is_whole():
    pattern = (70, 6, 23, 5, 140, 7, 45, 5, 31, 6, 300)
    (line,) = Canvas().broken(40 + 100j, 550 + 300j, pattern, width=2.5).page().primitives
    assert line.style == "solid" and joins(line, 40 + 100j, 550 + 300j)


def test_two_lines_that_all_but_touch_are_two():
    page = Canvas().path(50 + 50j, 550 + 338j, width=2.4).path(50 + 54j, 550 + 342j, width=2.4).page()
    assert sum(abs(np.diff(ends(each))[0]) > 560 for each in page.primitives) == 2


def test_hatching_is_one_area_and_pens_have_layers():
    page = Canvas().hatched(100, 100, 400, 300).path(450 + 60j, 560 + 380j, width=1.5).page()
    (hatch,) = page.hatches
    assert (hatch.angle, hatch.pitch) == pytest.approx((45, 14), abs=0.2)
    assert Counter(each.layer for each in page.primitives) == {"outline": 4, "thin": 1}


def test_an_ellipse_is_a_curve():
    turns = np.linspace(0, math.tau, 300)
    (curve,) = Canvas().path(*(300 + 200j + 220 * np.cos(turns) + 90j * np.sin(turns))).page().primitives
    x, y = (np.array(curve.points) - (300, 200)).T
    assert curve.smooth and np.hypot(x / 220, y / 90) == pytest.approx(1, abs=0.02)


def test_an_arrowhead_is_a_filled_area():
    page = Canvas().path(60 + 200j, 500 + 200j, width=2).filled(540 + 200j, 490 + 188j, 490 + 212j).page()
    assert [hatch.pitch for hatch in page.hatches] == [None] and page.unexplained < 0.01


def test_text_is_text_and_an_arc_is_no_letter():
    sheet = Sheet(120, 70)
    sheet.table(
        (10, 10), (20, 60), [("1", "Bearing cover"), ("10", "M8 x 25")], row_height=10, text_height=3.5
    )
    grey = np.array(sheet.image().convert("L"))
    grey[-120:-20, :200] = Canvas(200, 100).arc(100 + 50j, 22, 50, 310).grey()
    page = arsad.recognize(grey, domain="lines").pages[0]
    assert {text.text.replace(" ", "") for text in page.texts} == {"1", "Bearingcover", "10", "M8x25"}
    assert kinds(page) == {"line": 6, "arc": 1}
    turned = arsad.recognize(np.rot90(grey), domain="lines").pages[0]
    (start, end), *_ = (text.baseline for text in turned.texts if text.text == "Bearing cover")
    assert start[0] == end[0] and start[1] > end[1]


def test_both_sources_are_in_the_trace():
    result = Canvas().path(50 + 100j, 550 + 100j).read()
    page = result.pages[0]
    strokes = {h.source: h.status for h in page.trace.hypotheses if h.kind == "stroke"}
    assert strokes == {"grow_strokes": "accepted", "project_lines": "rejected"}
    assert "found-by-both" in result.rules
    assert "other-lines-are-outline" in str(Explainer(result, page).at((300, 100)))


def test_a_rule_of_ones_own_gives_a_layer(tmp_path):
    (tmp_path / "layers.yaml").write_text(
        """version: 1
rules:
  - rule: cut-along-the-dashes
    description: Dashed lines are folds.
    match: {pen: pen}
    where: pen.style == dashed
    then: {post: layer, says: layer folds, grade: 0.9, facts: {pen: pen, name: folds}, claims: [pen]}
"""
    )
    (line,) = Canvas().broken(40 + 100j, 550 + 100j, (18, 9)).read(knowledge=tmp_path).pages[0].primitives
    assert line.layer == "folds"


@pytest.mark.parametrize("grey", [np.full((50, 60), 255), np.zeros((50, 60)), np.eye(3), np.eye(40) < 1])
def test_next_to_nothing_is_no_error(grey):
    assert len(arsad.recognize(grey, domain="lines").pages[0].primitives) <= 1


def test_a_worn_dimensioned_sheet_keeps_its_arrowheads_and_writes_no_wrong_text():
    sheet = draw_dimensioned(1, varied=False)
    page = arsad.recognize(sheet.pixels, domain="lines").pages[0]
    (right, _, texts), (met, heads, tips) = tallies(sheet, page)
    assert right >= 0.7 * texts and met >= 0.85 * max(heads, tips)
    assert {each.text for each in page.texts} <= {e for text, _ in sheet.texts for e in (text, *text.split())}


def plate_lettered(note):
    sheet = Sheet(120, 60)
    sheet.box(10, 10, 110, 50)
    for at, words in (((30, 20), "PLATE 12"), ((30, 40), note)):
        sheet.text(at, words, 4)
    return arsad.recognize(np.asarray(sheet.image()), domain="lines").pages[0]


def test_an_unsure_text_stays_as_strokes():
    page = plate_lettered("047")
    assert [each.text for each in page.texts] == ["PLATE 12"]
    assert sum(each.layer == "unread-text" for each in page.primitives) >= 3
    assert "texts-left-unread" in [each.kind for each in page.findings]


def test_ink_that_is_left_is_boxed_but_for_specks():
    left = np.zeros((100, 200), np.uint8)
    left[40:46, 50:60] = left[44:50, 63:70] = left[10, 150] = 1
    assert leftover_places(left, 2, 20) == [(45, 35, 75, 55)]


def test_lines_that_cross_sharply_have_no_arrowhead():
    canvas = Canvas().path(40 + 200j, 560 + 200j, width=2)
    page = canvas.path(40 + 150j, 560 + 250j).path(40 + 250j, 560 + 150j).page()
    assert kinds(page) == {"line": 3} and not page.hatches


def test_a_sign_between_two_words_joins_them():
    page = plate_lettered("L = 25")
    assert {each.text.replace(" ", "") for each in page.texts} == {"PLATE12", "L=25"}
