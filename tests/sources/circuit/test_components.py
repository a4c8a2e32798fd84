"""Finding and naming the symbols of a circuit."""

import numpy as np
import pytest
from PIL import Image, ImageOps

import arsad
from samples import circuits
from samples.schematic import Schematic, as_photo
from tests.helpers import SAMPLES, knowledge_folder, switched_off
from tests.sources.circuit.drawn import findings, kinds, loop, nets, one, read

LOOP = ["battery", "ground", "resistor"]
VALVE = """
version: 1
symbol: valve
kind: valve
description: Two triangles tip to tip, under a diaphragm.
strokes:
  body: line (-0.5, -0.35) (0.5, 0.35) (0.5, -0.35) (-0.5, 0.35) (-0.5, -0.35)
  stem: line (0, 0) (0, 0.5)
  dome: arc (0, 0.5) 0.3 from 0 to 180
  base: line (-0.3, 0.5) (0.3, 0.5)
pins: {inlet: "(-0.5, 0) left", outlet: "(0.5, 0) right"}
"""


def test_the_domain_is_told_by_rule(amplifier, divider, half_adder, valve, pulley, tmp_path):
    assert [result.pages[0].domain for result in (amplifier, divider, half_adder)] == ["circuit"] * 3
    assert [result.pages[0].domain for result in (valve, pulley)] == ["assembly"] * 2
    without = switched_off(
        tmp_path, "try-a-circuit", *(f"{cue}-symbols-make-a-circuit" for cue in ("sure", "clear", "large"))
    )
    assert read(loop(), domain="auto", knowledge=without).domain == "assembly"
    assert read(loop(), domain="assembly").domain == "assembly"


@pytest.mark.parametrize("file", circuits.SAMPLES)
def test_the_samples_are_as_their_script_draws_them(file):
    committed, drawn = Image.open(SAMPLES / file), circuits.SAMPLES[file]()
    assert np.abs(np.asarray(committed, int) - np.asarray(drawn, int)).mean() < 2


def test_a_printed_stage_is_read_whole(amplifier):
    page = amplifier.pages[0]
    assert {each.name: (each.kind, each.value) for each in page.components if each.name} == {
        "R1": ("resistor", "47k"),
        "R2": ("resistor", "10k"),
        "R3": ("resistor", "2.2k"),
        "R4": ("resistor", "470"),
        "C1": ("capacitor", "10uF"),
        "C2": ("capacitor", "1uF"),
        "Q1": ("npn", None),
        "V1": ("dc-source", "12V"),
        "in": ("port", None),
        "out": ("port", None),
    }
    assert one(page, "R2").box == pytest.approx(np.array([53.2, 74, 56.8, 84]) * 6, abs=11)
    assert findings(page) == ["no-path-to-ground"] * 2  # in and out lie behind capacitors


def test_a_photo_with_squares_shadow_and_slant_is_read(divider):
    page = divider.pages[0]
    assert kinds(page) == ["battery", "ground", "port", "resistor", "resistor"]
    assert nets(page, "R2") == {"Vout", "0"}


@pytest.mark.parametrize("shake", [0, 1])
@pytest.mark.parametrize(
    ("drawn", "kind"),
    [
        ("box-resistor", "resistor"),
        ("capacitor", "capacitor"),
        ("battery", "battery"),
        ("inductor", "inductor"),
        ("diode", "diode"),
        ("dc-source", "dc-source"),
        ("current-source", "current-source"),
    ],
)
def test_two_pin_symbols(drawn, kind, shake):
    assert kinds(read(loop(drawn, shake=shake))) == sorted([*LOOP, kind])


@pytest.mark.parametrize(
    ("drawn", "first"), [("diode", "anode"), ("dc-source", "+"), ("current-source", "+")]
)
@pytest.mark.parametrize("backward", [False, True])
def test_polarity(drawn, first, backward):
    sheet = loop(None)
    sheet.part(drawn, *[(20, 20), (100, 20)][:: -1 if backward else 1])
    page = read(sheet)
    assert (one(page, drawn).pins[first] == one(page, "battery").pins["+"]) != backward


def transistor_stage(kind):
    sheet = Schematic(100, 100)
    control, upper, lower = (sheet.mos if "mos" in kind else sheet.bipolar)(kind, (60, 50))
    sheet.part("resistor", (15, 50), control)
    sheet.part("capacitor", (65, 10), upper)
    sheet.part("inductor", lower, (65, 90))
    sheet.wire((65, 10), (15, 10), (15, 90), (65, 90))
    return sheet.image()


@pytest.mark.parametrize(
    "change", [lambda image: image, ImageOps.mirror, lambda image: image.rotate(90), ImageOps.flip]
)
@pytest.mark.parametrize(
    ("kind", "pins"),
    [
        ("npn", ("base", "collector", "emitter")),
        ("pnp", ("base", "emitter", "collector")),
        ("nmos", ("gate", "drain", "source")),
        ("pmos", ("gate", "source", "drain")),
    ],
)
def test_transistors_and_their_pins_every_way_round(kind, pins, change):
    page = read(change(transistor_stage(kind)))
    for pin, neighbour in zip(pins, ("resistor", "capacitor", "inductor"), strict=True):
        assert one(page, kind).pins[pin] in nets(page, neighbour)


@pytest.mark.parametrize("kind", ["and", "nand", "or", "nor", "xor", "xnor"])
def test_gates(kind):
    sheet = Schematic(90, 50)
    first, second, output = sheet.gate(kind, (35, 25))
    for at, way, name in ((first, (-1, 0), "A"), (second, (-1, 0), "B"), (output, (1, 0), "Y")):
        sheet.port(at, way, name)
    pins = one(read(sheet), kind).pins
    assert (pins["out"], {pins["in1"], pins["in2"]}, len(pins)) == ("Y", {"A", "B"}, 3)


def test_a_strange_symbol_is_unknown_and_keeps_its_pins():
    page = read(loop("star"))
    assert nets(page, "unknown") == (nets(page, "battery") | nets(page, "R9")) - {"0"}
    assert findings(page) == ["unknown-symbol"]


def test_a_users_symbol_is_found_from_its_file_alone(tmp_path):
    page = read(loop("valve").image().rotate(90, expand=True), knowledge=knowledge_folder(tmp_path, VALVE))
    assert one(page, "valve").pins.keys() == {"inlet", "outlet"}
    assert one(page, "battery").pins["+"] in nets(page, "valve")


def test_a_broken_constraint_is_in_the_trace(tmp_path):
    page = read(loop("valve"), knowledge=knowledge_folder(tmp_path, VALVE + "where: [length(stem) > 3]\n"))
    assert "constraint-broken" in {firing.rule for firing in page.trace.firings}
    assert kinds(page) == [*LOOP, "unknown"]


def test_a_symbol_that_is_switched_off_is_not_given(tmp_path):
    folder = knowledge_folder(tmp_path, "version: 1\nsymbol: inductor\nenabled: false\n")
    assert "inductor" not in kinds(read(loop("inductor"), knowledge=folder))


def test_a_figure_on_a_skewed_page_of_text():
    page = Schematic(420, 594, pixels_per_mm=4)
    for y in (*range(40, 210, 12), *range(350, 560, 12)):
        page.text(
            (40, y), "The current through each branch follows from the voltage across it, and so on.", 6, "lm"
        )
    image = page.image()
    image.paste(circuits.amplifier().image().resize((760, 480), Image.Resampling.LANCZOS), (460, 870))
    read_page = read(image.rotate(4, Image.Resampling.BICUBIC, fillcolor=255), domain="auto")
    assert kinds(read_page) == kinds(read(circuits.amplifier()))
    assert nets(read_page, "R4") == {"0", one(read_page, "npn").pins["emitter"]}


def test_places_are_given_on_the_page_as_it_came():
    image = loop("diode").image()
    page = read(as_photo(image, turn=14))
    turned = np.array([[np.cos(a := np.radians(14)), -np.sin(a)], [np.sin(a), np.cos(a)]])
    expected = (np.array([360, 120]) - np.array(image.size) / 2) @ turned + np.array(page.size) / 2
    assert np.reshape(one(page, "diode").box, (2, 2)).mean(axis=0) == pytest.approx(expected, abs=6)


def test_light_lines_on_a_dark_ground():
    assert kinds(read(ImageOps.invert(loop("diode").image()))) == sorted([*LOOP, "diode"])


@pytest.mark.parametrize("shape", [(1, 1), (3, 900), (400, 400)])
@pytest.mark.parametrize("tone", [0, 255, None])
def test_nothing_is_claimed_on_a_blank_or_noisy_page(shape, tone):
    noise = np.random.default_rng(0).integers(0, 256, shape, np.uint8)
    page = arsad.recognize(noise if tone is None else np.full(shape, tone, np.uint8), domain="circuit").pages[
        0
    ]
    assert (page.domain, page.components, page.nets) == ("circuit", [], [])
