"""Runs the cases that each symbol file lists: drawn, cut into faces, and matched like a real sheet."""

from dataclasses import replace

import cv2
import numpy as np
import pytest

from arsad.packs.knowledge import load_knowledge
from arsad.sources.registry import REPERTOIRE
from arsad.symbols.draw import draw
from tests.symbols.matching import best_fit

SYMBOLS = load_knowledge([], REPERTOIRE).symbols


def test_there_are_31_and_each_has_cases():
    assert len(SYMBOLS) == 31
    assert all(symbol.must_match and symbol.must_not_match for symbol in SYMBOLS.values())


@pytest.mark.parametrize(
    ("name", "index"),
    [(name, index) for name, symbol in SYMBOLS.items() for index in range(len(symbol.must_match))],
)
def test_must_match(name, index):
    symbol, case = SYMBOLS[name], SYMBOLS[name].must_match[index]
    assert best_fit(symbol, draw(symbol.forms[case.form], case)) >= 0.5


@pytest.mark.parametrize(
    ("name", "other"), [(name, other) for name, symbol in SYMBOLS.items() for other in symbol.must_not_match]
)
def test_must_not_match(name, other):
    assert best_fit(SYMBOLS[name], draw(SYMBOLS[other].forms[0])) < 0.5


def test_a_bolt_matches_askew_and_with_its_shank_stretched():
    bolt = SYMBOLS["hex-bolt"]
    for length in (1.5, 8):
        assert (
            best_fit(
                bolt, draw(bolt.forms[0], replace(bolt.must_match[0], turn=25, lengths=(("l", length),)))
            )
            >= 0.5
        )


def test_a_bolt_matches_with_part_of_its_head_hidden():
    bolt = SYMBOLS["hex-bolt"]
    drawing = draw(bolt.forms[0])
    top, left = np.argwhere(cv2.erode(255 - drawing.grey, np.ones((3, 3), np.uint8)) > 200).min(axis=0)
    drawing.grey[top - 3 : top + 9, left + 12 : left + 40] = 255
    assert 0.25 <= best_fit(bolt, drawing) < best_fit(bolt, draw(bolt.forms[0]))
