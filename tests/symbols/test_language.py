import numpy as np
import pytest
from scipy.interpolate import CubicSpline

from arsad.errors import KnowledgeError
from arsad.packs.knowledge import load_knowledge
from arsad.sources.registry import REPERTOIRE
from arsad.symbols.draw import draw
from arsad.symbols.model import Case
from arsad.symbols.shapes import _spline
from arsad.symbols.topology import Topology, phf, topology
from tests.helpers import block_sheet, knowledge_folder, read
from tests.symbols.matching import best_fit

TAG = """version: 1
symbol: tag
kind: tag
description: A box with a tail.
lengths:
  h: 1
  w: 2 from 1.5 to 4
  t: 1 from 0.5 to 3
strokes:
  body: box (0, 0) (w, h)
  tail: line (w, h/2) (w + t, h/2)
areas:
  body: blank box (0, 0) (w, h)
where: [length(tail) < 1.2 * w]
"""


def load(tmp_path, text=TAG, name="tag"):
    return load_knowledge([knowledge_folder(tmp_path, text)], REPERTOIRE).symbols[name]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("box (0, 0) (w, h)\n  tail", "box (0, 0) (w h)\n  tail", r":10:23: expected .*','"),
        ("tail: line", "tail: lyne", ":11:9: expected .*'line'"),
        ("w + t", "w + q", ":11:28: no length 'q'; expected one of h, w, t"),
        ("w + t", "w * t", ":11:26: expected a plain number"),
        ("2 from 1.5", "2 from 2.5", ":7:6: expected the usual value"),
        ("blank box", "striped box", ":13:9: expected .*blank, hatched"),
        ("length(tail)", "length(tale)", ":14:16: no stroke 'tale'"),
        ("tail: line (w, h/2) (w + t, h/2)", "tail: use tag (w, 0) h", ":11:13: symbol 'tag' uses itself"),
        ("symbol: tag\n", "", ":11: 'areas' belongs in a file that has 'symbol"),
    ],
)
def test_a_bad_file_gets_line_column_and_what_was_expected(tmp_path, old, new, message):
    with pytest.raises(KnowledgeError, match="rules.yaml" + message):
        load(tmp_path, TAG.replace(old, new))


@pytest.mark.parametrize(
    "case", [Case(turn=35), Case(turn=270, mirrored=True, scale=0.6), Case(lengths=(("w", 3.5), ("t", 2.5)))]
)
def test_scale_turn_mirror_and_stretch(tmp_path, case):
    tag = load(tmp_path)
    assert best_fit(tag, draw(tag.forms[0], case)) > 0.8


def test_limits_and_constraints_hold(tmp_path):
    tag = load(tmp_path)
    assert best_fit(tag, draw(tag.forms[0], Case(lengths=(("w", 6),)))) == 0
    drawing = draw(tag.forms[0])
    assert best_fit(load(tmp_path, TAG.replace("length(tail) < 1.2 * w", "w ~ 3 * h")), drawing) == 0
    assert best_fit(load(tmp_path, TAG.replace("blank box", "hatched box")), drawing) == 0


def test_text_inside(tmp_path):
    def lettered(words):
        return load(tmp_path, TAG.replace("areas:", f'  mark: text "{words}" (w/2, h/2) 0.35*h\nareas:'))

    drawing = draw(lettered("PK").forms[0])
    assert best_fit(lettered("PK"), drawing) > 0.5
    assert best_fit(lettered("M3"), drawing) == 0


def test_reuse_of_another_symbol(tmp_path):
    plain = draw(load(tmp_path).forms[0])
    tag = load(tmp_path, TAG.replace("areas:", "  knobs: use ball (w + t + h/2, h/2) h\nareas:"))
    assert best_fit(tag, draw(tag.forms[0])) > 0.8
    assert best_fit(tag, plain) < 0.5


def test_topology_is_counted_from_the_definition(tmp_path):
    form = load(tmp_path).forms[0]
    assert topology(form) == Topology(0, 1, 1, 0, 1)
    extra = "  bar: line (w + t/2, 0) (w + t/2, h)\n  dot: circle (-h, h/2) h/3\nareas:"
    intricate = load(tmp_path, TAG.replace("areas:", extra)).forms[0]
    assert topology(intricate) == Topology(1, 1, 3, 1, 2)
    coefficients = load_knowledge([], REPERTOIRE).phf
    assert phf(intricate, 5, coefficients) > phf(form, 5, coefficients)


def test_a_users_symbol_is_found_on_a_sheet(tmp_path):
    sheet = block_sheet()
    sheet.box(150, 110, 174, 120)
    sheet.line((174, 115), (186, 115), width=0.5)
    sheet.shelf_callout("1", (50, 20), (70, 62))
    sheet.shelf_callout("2", (175, 60), (160, 114))
    assert read(sheet, knowledge=knowledge_folder(tmp_path, TAG)).parts[1].kind == "tag"


@pytest.mark.parametrize("count", [2, 3, 4, 5, 12, 40])
def test_a_curve_is_the_usual_cubic_spline(count):
    knots, steps = np.random.default_rng(0).random((count, 2, 3)), np.linspace(0, count - 1, 50)
    assert np.allclose(_spline(knots, steps), CubicSpline(np.arange(count), knots)(steps), atol=1e-4)
