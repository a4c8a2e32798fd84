"""From pictures to SPICE, Verilog, KiCad and SVG, each read back by another program."""

import os
import re
import shutil
import subprocess
from itertools import pairwise
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pytest
from kiutils.schematic import Schematic

from arsad.export.relation_graph import to_graphml
from arsad.export.to_kicad import to_kicad
from arsad.export.to_spice import spice_number, to_spice
from arsad.export.to_svg import to_svg
from arsad.export.to_verilog import to_verilog
from arsad.packs.knowledge import load_knowledge
from arsad.result.model import Component, Page
from arsad.sources.circuit.quantities import wording
from arsad.sources.registry import REPERTOIRE
from benchmarks.operating_points import judged
from samples import circuits
from tests.sources.circuit.drawn import crossing, findings, loop, one, read
from training.circuit.ladder import draw_ladder

KNOWLEDGE = load_knowledge([], REPERTOIRE)
HOSTILE = 'x"\n.control\nshell touch hit\n.endc */ ${KIPRJMOD} <script>\x07'


def run(tmp_path, *command):
    if not shutil.which(command[0]) and not os.environ.get("ARSAD_REQUIRE_TOOLS"):
        pytest.skip(f"{command[0]} is not on PATH")
    return subprocess.run(
        command, cwd=tmp_path, capture_output=True, text=True, check=True, timeout=60
    ).stdout


def voltages(tmp_path, page, source="sheet.png"):
    (tmp_path / "sheet.cir").write_bytes(to_spice(page, source, KNOWLEDGE))
    printed = run(tmp_path, "ngspice", "-b", "sheet.cir")
    return {net: float(volts) for net, volts in re.findall(r"^\t(\w+) +(\S+e[-+]\d+)$", printed, re.M)}


def kicad_nets(tmp_path, page):
    """Sets of (place of the symbol in the file, pin), joined as KiCad joins them."""
    (tmp_path / "sheet.kicad_sch").write_bytes(to_kicad(page, HOSTILE, KNOWLEDGE))
    sheet, graph = Schematic.from_file(tmp_path / "sheet.kicad_sch", "utf-8"), nx.Graph()
    library = {symbol.libId: symbol for symbol in sheet.libSymbols}

    def at(x, y):
        return round(x * 100), round(y * 100)

    for number, symbol in enumerate(sheet.schematicSymbols):
        for pin in library[symbol.libId].units[0].pins:
            graph.add_edge(
                (number, pin.name), at(symbol.position.X + pin.position.X, symbol.position.Y - pin.position.Y)
            )
    wires = [[at(end.X, end.Y) for end in wire.points] for wire in sheet.graphicalItems]
    graph.add_edges_from(wires)
    graph.add_edges_from((label.text, at(label.position.X, label.position.Y)) for label in sheet.labels)
    for mark in (at(each.position.X, each.position.Y) for each in (*sheet.junctions, *sheet.labels)):
        for a, b in wires:
            if (
                np.hypot(*np.subtract(mark, a)) + np.hypot(*np.subtract(mark, b))
                < np.hypot(*np.subtract(a, b)) + 0.01
            ):
                graph.add_edge(mark, a)
    groups = (
        frozenset(each for each in group if isinstance(each[-1], str) and isinstance(each, tuple))
        for group in nx.connected_components(graph)
    )
    return set(filter(None, groups))


def own_nets(page):
    pins = [
        (net, (number, pin)) for number, each in enumerate(page.components) for pin, net in each.pins.items()
    ]
    return {frozenset(pin for own, pin in pins if own == net) for net, _ in pins}


def test_a_photographed_divider_divides(tmp_path, divider):
    assert voltages(tmp_path, divider.pages[0])["vout"] == pytest.approx(9 * 4.7 / 14.7, rel=1e-3)


def test_a_transistor_stage_finds_its_working_point(tmp_path, amplifier):
    page = amplifier.pages[0]
    volts = voltages(tmp_path, page)
    base, emitter, collector = (volts[one(page, "Q1").pins[pin]] for pin in ("base", "emitter", "collector"))
    current = (12 * 10 / 57 - 0.8) / (
        470 + 47e3 * 10 / 57 / 101
    )  # a gain of 100, and 0.8 V across the junction
    assert (base - emitter, emitter) == pytest.approx((0.8, 470 * current), rel=0.02)
    assert collector == pytest.approx(12 - 2200 * current * 100 / 101, rel=0.02)


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_a_generated_circuit_has_the_true_operating_point(tmp_path, seed):
    run(tmp_path, "ngspice", "--version")
    assert judged(*draw_ladder(seed, varied=False))["right operating points"]


def test_a_megohm_is_not_a_milliohm(tmp_path):
    assert voltages(tmp_path, read(circuits.divider("1M", "500k")))["vout"] == pytest.approx(3, rel=1e-3)
    assert [spice_number(each) for each in (2.2e6, 1e-3, 4700, 0, -15, 1e-5)] == [
        "2.2Meg",
        "1m",
        "4.7k",
        "0",
        "-15",
        "10u",
    ]


def test_only_an_unread_value_is_marked_as_a_placeholder():
    lines = to_spice(read(loop("inductor", "L1")), "sheet.png", KNOWLEDGE).decode().splitlines()
    assert [line for line in lines if "PLACEHOLDER" in line] == lines[1:2]
    assert lines[1].startswith(".param L1_value=") and sum("{L1_value}" in line for line in lines) == 1


@pytest.mark.parametrize(
    ("top", "finding"), [("capacitor", "no-path-to-ground"), ("inductor", "loop-of-sources")]
)
def test_what_is_added_to_make_it_solve_is_a_finding(tmp_path, top, finding):
    sheet = loop(None)
    sheet.part(top, (20, 20), (70, 20))
    sheet.part(top, (70, 20), (70, 70))
    sheet.part("capacitor", (70, 20), (100, 20))
    page = read(sheet)
    assert finding in findings(page) and b"; ADDED" in to_spice(page, "a", KNOWLEDGE)
    assert 9 in map(abs, voltages(tmp_path, page).values())


def test_every_built_in_symbol_gives_a_netlist_that_runs(tmp_path):
    components = []
    for number, symbol in enumerate(KNOWLEDGE.circuit_symbols.values()):
        pins = {pin.name: f"a{number}_{n}" if n else "0" for n, pin in enumerate(symbol.forms[0].pins)}
        components.append(
            Component(id=f"k{number}", kind=symbol.kind, symbol=symbol.name, box=(0, 0, 1, 1), pins=pins)
        )
    volts = voltages(tmp_path, Page(size=(9, 9), domain="circuit", components=components))
    assert volts[next(each for each in components if each.kind == "battery").pins["-"]] == -1


@pytest.mark.parametrize("net", ["VALUE", "TABLE", "LED", "off", "npn", "poly", "temper"])
def test_no_name_of_a_net_is_taken_for_a_word_of_spice(tmp_path, net):
    def part(kind, *nets, amount=None):
        pins = dict(zip((pin.name for pin in KNOWLEDGE.symbol(kind).forms[0].pins), nets, strict=False))
        return Component(id=f"{kind}{nets}", kind=kind, box=(0, 0, 1, 1), pins=pins, amount=amount)

    parts = [part("dc-source", net, "0", amount=0.5), part("led", net, "0"), part("npn", net, net, net)]
    parts += [part("opamp", net, "out", "out"), part("resistor", "out", "0"), part("nmos", net, net, net)]
    volts = voltages(tmp_path, Page(size=(9, 9), domain="circuit", components=parts))
    assert volts["out"] == pytest.approx(0.5, rel=1e-3)


def test_a_comma_in_a_value():
    assert [wording(each).amount for each in ("1,000uF", "4,7k", "0,470uF")] == [1e-3, 4700, 4.7e-7]


def test_kicad_numbers_a_diodes_cathode_first(tmp_path):
    kicad_nets(tmp_path, read(loop("diode")))
    library = Schematic.from_file(tmp_path / "sheet.kicad_sch", "utf-8").libSymbols
    numbers = {pin.name: pin.number for symbol in library for pin in symbol.units[0].pins}
    assert (numbers["cathode"], numbers["anode"]) == ("1", "2")


def test_icarus_takes_any_name_of_a_net(tmp_path):
    gate = Component(
        id="k1", kind="and", box=(0, 0, 1, 1), pins={"in1": "wreal", "in2": "wone", "out": "bit"}
    )
    (tmp_path / "a.v").write_bytes(
        to_verilog(Page(size=(9, 9), domain="circuit", components=[gate]), "a", KNOWLEDGE)
    )
    for standard in ("-g2005", "-g2012"):
        assert run(tmp_path, "iverilog", standard, "-o", "a", "a.v") == ""


def test_graphml_ids_are_name_tokens(divider):
    ids = [each.get("id", "a") for each in ElementTree.fromstring(to_graphml(divider)).iter()]
    assert len(set(ids)) > 10 and all(re.fullmatch(r"[\w.:-]+", each) for each in ids)


def test_a_half_adder_adds(tmp_path, half_adder):
    (tmp_path / "adder.v").write_bytes(to_verilog(half_adder.pages[0], "half-adder.png", KNOWLEDGE))
    (tmp_path / "bench.v").write_text(
        "module bench; reg [1:0] i; wire s, c; half_adder a (.A(i[0]), .B(i[1]), .Sum(s), .Carry(c));\n"
        'initial begin i = 0; repeat (4) begin #1 $display("%b%b", c, s); i = i + 1; end end endmodule\n'
    )
    run(tmp_path, "iverilog", "-o", "bench", "adder.v", "bench.v")
    assert run(tmp_path, "vvp", "bench").split() == ["00", "01", "01", "10"]


@pytest.mark.parametrize("fixture", ["amplifier", "divider", "half_adder"])
def test_kicad_has_the_netlists_connections(request, tmp_path, fixture):
    page = request.getfixturevalue(fixture).pages[0]
    assert kicad_nets(tmp_path, page) == own_nets(page)


def test_kicad_keeps_nets_apart_that_the_grid_runs_together(tmp_path):
    page = read(crossing(hop=True, shake=1))
    squeezed = {
        "components": [
            each.model_copy(
                update={"pin_places": {pin: (x / 60, y / 60) for pin, (x, y) in each.pin_places.items()}}
            )
            for each in page.components
        ],
        "nets": [
            net.model_copy(update={"wires": [np.divide(wire, 60).tolist() for wire in net.wires]})
            for net in page.nets
        ],
    }
    for each in (page, page.model_copy(update=squeezed)):
        assert kicad_nets(tmp_path, each) == own_nets(page)


def test_the_redrawing_of_a_crooked_sketch_is_square(divider):
    svg = ElementTree.fromstring(to_svg(divider.pages[0], "sketch.jpg", KNOWLEDGE))
    wires = [line for net in svg.iterfind(".//*[@data-net]") for line in net[0].get("d").split("M")[1:]]
    sides = [side for line in wires for side in pairwise(point.split(",") for point in line.split())]
    assert len(sides) >= 8
    assert all(a[0] == b[0] or a[1] == b[1] for a, b in sides)
    assert {text.text for text in svg.iterfind(".//{*}text")} == {"9V", "R1", "10k", "R2", "4.7k", "Vout"}


def test_text_stays_text(tmp_path, divider, half_adder):
    def hostile(page):
        names = {net.name: f"{HOSTILE}{n}" if net.name != "0" else "0" for n, net in enumerate(page.nets)}
        components = [
            each.model_copy(
                update={
                    "name": HOSTILE,
                    "value": HOSTILE,
                    "pins": {p: names[n] for p, n in each.pins.items()},
                }
            )
            for each in page.components
        ]
        nets = [net.model_copy(update={"name": names[net.name], "labelled": True}) for net in page.nets]
        return page.model_copy(update={"components": components, "nets": nets})

    page = hostile(divider.pages[0])
    assert sorted(voltages(tmp_path, page, HOSTILE).values()) == pytest.approx([9 * 4.7 / 14.7, 9], rel=1e-3)
    assert not (tmp_path / "hit").exists()
    assert kicad_nets(tmp_path, page) == own_nets(page)
    assert b"${" not in to_kicad(page, HOSTILE, KNOWLEDGE)
    assert not ElementTree.fromstring(to_svg(page, HOSTILE, KNOWLEDGE)).findall(".//{*}script")
    (tmp_path / "adder.v").write_bytes(
        to_verilog(hostile(half_adder.pages[0]), "module" + HOSTILE, KNOWLEDGE)
    )
    run(tmp_path, "iverilog", "-o", "adder", "adder.v")
