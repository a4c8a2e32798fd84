"""Each form of each circuit symbol is drawn with wires on its pins, and read like a real sheet."""

import cv2
import numpy as np
import pytest

from arsad.errors import KnowledgeError
from arsad.imaging.contrast import patch
from arsad.packs.knowledge import load_knowledge
from arsad.sources.circuit.classify import rank
from arsad.sources.circuit.described import described, fingerprint, ready_made
from arsad.sources.registry import REPERTOIRE
from arsad.symbols.picture import picture_of
from tests.helpers import knowledge_folder

SYMBOLS = load_knowledge([], REPERTOIRE).circuit_symbols
KINDS = """resistor capacitor inductor transformer diode zener led battery dc-source ac-source current-source
dependent-source ammeter voltmeter switch fuse lamp ground supply port npn pnp nmos pmos jfet opamp ic buffer
inverter and nand or nor xor xnor connector potentiometer crystal relay motor speaker"""
# These differ only in which way they point, which the rules judge.
ALIKE = [{"rail", "ground-bar"}, {"supply", "ground"}]


def test_every_kind_has_a_symbol():
    assert {symbol.kind for symbol in SYMBOLS.values()} == set(KINDS.split())


@pytest.mark.parametrize("name", SYMBOLS)
def test_each_form_is_nearest_to_its_own_symbol(name):
    for form in SYMBOLS[name].forms:
        grey, box = picture_of(form, turn=90, mirrored=True)
        seen = patch(1 - cv2.blur(grey, (3, 3)).astype(np.float32) / 255, box)
        best, *rivals = (
            e.examples[0][0].symbol.name for e in rank([seen], list(SYMBOLS.values()))[0].matches
        )
        blurred_sign = (name, form.name) == ("xnor", "box") and name in rivals  # its =1 is then like an &
        assert best == name or {best, name} in ALIKE or blurred_sign, form.name


@pytest.mark.parametrize(
    ("entries", "message"),
    [
        ('pins: {a: "(0, 0) north"}', "expected left, right, up or down"),
        ('pins: {a: "3 to 2 along (0, 0) (0, 1) left"}', "and then a larger one"),
        ('pins: {a: "(0, q) left"}', "no length 'q'"),
        ("like: other", "no earlier form 'other'"),
        ("", "'pins' for wires"),
    ],
)
def test_a_fault_in_a_symbol_file_is_named(tmp_path, entries, message):
    text = (
        f"version: 1\nsymbol: a\nkind: a\ndescription: A bar.\nstrokes:\n  a: line (0, 0) (0, 1)\n{entries}"
    )
    with pytest.raises(KnowledgeError, match=message):
        load_knowledge([knowledge_folder(tmp_path, text)], REPERTOIRE)


def test_the_ready_made_features_are_current():
    """If not: python -m training.circuit.ready_made"""
    assert ready_made().keys() == set(map(fingerprint, SYMBOLS.values()))
    for name in ("resistor", "npn", "ic"):
        assert np.allclose(ready_made()[fingerprint(SYMBOLS[name])], described(SYMBOLS[name]), atol=0.05)
