"""The methods from the papers: each alone, and their failures mended by the other sources and the rules."""

from itertools import pairwise

import cv2
import numpy as np
import pytest

from arsad.imaging import bilevel
from arsad.imaging.chains import polygon, trace
from arsad.imaging.skew import skew_of
from arsad.sources.circuit.node_grammar import parse, sentence_of
from samples.circuits import divider
from tests.helpers import switched_off
from tests.sources.circuit.drawn import crossing, kinds, loop, nets, one, read

CUTTERS = {"blobs": "cut-out-blobs", "density": "cut-out-dense-ink", "spaces": "cut-out-the-c-space"}


def segments(page, by):
    return [h for h in page.trace.hypotheses if h.kind in ("segment", "seconding") and h.facts["by"] == by]


def rejected_by(page, rule):
    ids = {effect.target for firing in page.trace.firings if firing.rule == rule for effect in firing.effects}
    return [h for h in page.trace.hypotheses if h.id in ids]


def test_the_threshold_keeps_the_share_of_ink():
    chance = np.random.default_rng(0)
    tones = np.r_[chance.normal(0.1, 0.03, 9000), chance.normal(0.8, 0.05, 1000)]
    assert (tones > bilevel.moment_threshold(tones)).mean() == pytest.approx(0.1, abs=0.01)


def test_k_fill_clears_specks_and_fills_holes_but_keeps_fine_lines():
    clean = np.zeros((20, 30), np.uint8)
    clean[3:9, 3:12] = clean[15, 2:28] = 1
    spoilt = clean.copy()
    spoilt[5, 6], spoilt[11, 20] = 0, 1
    assert (bilevel.k_fill(spoilt) == clean).all()


def test_a_skeleton_has_no_staircases():
    mask = cv2.line(np.zeros((60, 90), np.uint8), (5, 5), (84, 50), (1,), 4)
    skeleton = bilevel.skeleton_of(mask, max_width=10)
    assert cv2.boxFilter(skeleton, -1, (3, 3), normalize=False)[skeleton > 0].max() == 3
    assert trace(skeleton).number_of_edges() == 1


def test_a_polygon_finds_the_corners_of_a_wavering_path():
    corners = np.array([(0, 0), (60, 0), (60, 40), (100, 80)])
    path = np.concatenate([np.linspace(a, b, 50) for a, b in pairwise(corners)])
    path += np.random.default_rng(0).normal(0, 0.3, path.shape)
    assert path[polygon(path, 1.5)] == pytest.approx(corners, abs=2.5)


@pytest.mark.parametrize(
    ("lines", "shape"),
    [
        ([((5, 40), (75, 40)), ((40, 40), (40, 75))], "tee"),
        ([((5, 40), (75, 40)), ((40, 5), (40, 75))], "cross"),
        ([((5, 40), (75, 40)), ((36, 5), (36, 40)), ((43, 40), (43, 75))], "split_cross"),
        ([((5, 40), (75, 40)), ((30, 5), (30, 40)), ((40, 40), (40, 75)), ((50, 5), (50, 75))], "chain"),
    ],
)
def test_the_node_grammar_names_meetings(lines, shape):
    skeleton = np.zeros((80, 80), np.uint8)
    for start, stop in lines:
        cv2.line(skeleton, start, stop, (1,))
    graph = trace(skeleton)
    assert parse(sentence_of(graph, [vertex for vertex, degree in graph.degree if degree > 2])) == shape


def test_a_zigzag_is_no_corner():
    assert [parse(f"t {'l ' * lines}t") for lines in (1, 2, 3, 7)] == ["", "corner", "corner", ""]


def test_skew_is_measured_despite_a_diagonal():
    sheet = loop()
    sheet.wire((20, 20), (60, 70))
    ink = 1 - np.asarray(sheet.image().rotate(-7, resample=3, fillcolor=255), np.float32) / 255
    assert skew_of(ink)[0] == pytest.approx(7, abs=1)


@pytest.mark.parametrize("method", CUTTERS)
def test_each_method_alone_finds_the_resistors_of_a_divider(tmp_path, method):
    others = [rule for name, rule in CUTTERS.items() if name != method]
    page = read(divider(), knowledge=switched_off(tmp_path, "separate-the-layers", *others))
    assert kinds(page).count("resistor") == 2
    assert one(page, "R1").value == "10k"
    assert nets(page, "R1") & nets(page, "R2")


def test_moments_alone_name_clean_symbols_and_show_their_examples(tmp_path):
    page = read(loop("diode"), knowledge=switched_off(tmp_path, "compare-with-the-examples"))
    assert {"diode", "resistor", "ground"} <= set(kinds(page))
    diode = next(h for h in page.trace.hypotheses if h.facts.get("symbol") == "diode")
    assert diode.source == "compare_moments"
    assert all(check.text.startswith("likeness to diode") for check in diode.checks)


def test_a_capacitor_too_wide_to_close_is_still_found():
    page = read(loop("wide-capacitor"))
    assert not [h for h in segments(page, "blobs") if h.box[0] < 350 and h.box[2] > 370 and h.box[1] < 130]
    assert kinds(page).count("capacitor") == 1


def test_neighbours_that_closing_merges_are_kept_apart():
    sheet = loop(None)
    sheet.part("box-resistor", (20, 20), (100, 20))
    sheet.part("box-resistor", (20, 25.5), (100, 25.5))
    page = read(sheet)
    assert "blobs" in [h.facts["by"] for h in rejected_by(page, "neighbours-merged")]
    assert kinds(page).count("resistor") == 3


def test_a_sharp_corner_that_closing_fills_is_no_component():
    sheet = loop(None)
    sheet.wire((20, 20), (50, 20), (60, 55), (70, 20), (100, 20))
    page = read(sheet)
    assert [h.status for h in segments(page, "blobs") if 280 < h.box[1] < 330 < h.box[2] < 400] == [
        "rejected"
    ]
    assert kinds(page) == ["battery", "ground", "resistor"]


def test_the_grammar_tells_dense_tees_from_components():
    nodes = rejected_by(read(crossing()), "node-is-no-component")
    assert {h.facts["node"] for h in nodes} >= {"tee", "cross"}
