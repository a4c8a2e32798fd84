"""Wires, nodes, labels and findings."""

import pytest

from arsad.sources.circuit.quantities import wording
from samples.schematic import Schematic
from tests.helpers import switched_off
from tests.sources.circuit.drawn import crossing, findings, loop, nets, nodes, one, read


def joined_in_the_middle(page):
    """R1 and R3 share the outer frame in any case."""
    return len(nets(page, "R1") & nets(page, "R3")) == 2


@pytest.mark.parametrize(
    ("drawn", "joined"),
    [
        ({"dotted": True, "dot": True}, True),
        ({"dotted": True}, False),
        ({"hop": True}, False),
        ({"other_hop": True}, True),
        ({"shake": 1}, True),
        ({"shake": 1, "dotted": True}, False),
        ({"shake": 1, "hop": True}, False),
    ],
)
def test_a_cross_is_judged_by_the_sheets_own_habit(drawn, joined):
    assert joined_in_the_middle(read(crossing(**drawn))) == joined


def test_without_its_rule_a_habit_counts_for_nothing(tmp_path):
    without = switched_off(tmp_path, "no-dot-on-a-sheet-with-dots")
    assert joined_in_the_middle(read(crossing(shake=1, dotted=True), knowledge=without))


def test_nodes_are_told_apart():
    page = read(crossing(dotted=True))
    assert [len(nodes(page, kind)) for kind in ("corner", "junction", "crossing", "port")] == [4, 4, 1, 0]
    assert nodes(page, "crossing")[0].at == pytest.approx((420, 300), abs=4)


@pytest.mark.parametrize(("gap", "joined"), [(1.5, True), (12, False)])
def test_only_a_small_gap_is_closed(gap, joined):
    sheet = loop(None, shake=0.6)
    sheet.wire((20, 20), (60, 20))
    sheet.wire((60 + gap, 20), (100, 20))
    page = read(sheet)
    assert (one(page, "battery").pins["+"] in nets(page, "R9")) == joined
    assert findings(page).count("dangling-pin") == 2 * (not joined)


@pytest.mark.parametrize(("length", "ports"), [(1.2, 0), (10, 1)])
def test_a_spur_is_no_port(length, ports):
    sheet = loop(None)
    sheet.wire((20, 20), (100, 20))
    sheet.wire((60, 20), (60, 20 + length))
    page = read(sheet)
    assert (len(nodes(page, "port")), len(nodes(page, "junction"))) == (ports, 1 + ports)


def test_diagonal_and_curved_wires():
    sheet = loop(None)
    sheet.wire(*((20 + x, 20 - x * (80 - x) / 130) for x in range(0, 81, 2)))
    sheet.part("inductor", (100, 20), (45, 70))
    page = read(sheet)
    assert nets(page, "inductor") == nets(page, "R9") == nets(page, "battery")


@pytest.mark.parametrize("kind", ["capacitor", "diode", "inductor"])
def test_a_symbol_on_a_slant(kind):
    sheet = loop()
    sheet.part(kind, (20, 20), (75, 70))
    page = read(sheet)
    assert nets(page, kind) == nets(page, "battery")


def test_a_gate_wire_runs_on_through_a_transistor():
    sheet = Schematic(130, 70)
    for x in (45, 95):
        _, upper, lower = sheet.mos("nmos", (x, 35))
        sheet.wire(upper, (x + 5, 12))
        sheet.ground(lower)
    sheet.wire((20, 35), (90, 35))
    sheet.wire((50, 12), (100, 12))
    sheet.port((20, 35), (-1, 0), "Vb")
    assert [each.pins["gate"] for each in read(sheet).components if each.kind == "nmos"] == ["Vb", "Vb"]


def two_branches(first, second):
    sheet = Schematic(120, 90)
    for x, name, label in ((30, "R1", first), (80, "R2", second)):
        sheet.part("resistor", (x, 22), (x, 65), name, "1k")
        sheet.ground((x, 65))
        if x == 30:
            sheet.port((x, 22), (0, -1), label)
        else:
            sheet.text((x, 18), label, 3)
    return sheet


def test_grounds_and_equal_labels_join_nets(tmp_path):
    page = read(two_branches("VCC", "VCC"))
    assert nets(page, "R1") == nets(page, "R2") == {"VCC", "0"}
    assert findings(page) == ["supply-not-read"]
    page = read(two_branches("IN", "OUT"))
    assert (nets(page, "R1"), nets(page, "R2")) == ({"IN", "0"}, {"OUT", "0"})
    page = read(two_branches("IN", "OUT"), knowledge=switched_off(tmp_path, "grounds-are-one-net"))
    assert not nets(page, "R1") & nets(page, "R2")


def test_a_shorted_source_and_no_ground_are_findings():
    sheet = Schematic(110, 80)
    sheet.part("battery", (20, 15), (20, 65), "9V")
    sheet.part("resistor", (80, 15), (80, 65), "1k")
    sheet.wire((80, 15), (20, 15))
    sheet.wire((80, 65), (20, 65))
    assert findings(read(sheet)) == ["no-ground"]
    sheet.wire((52, 15), (52, 65))
    assert sorted(findings(read(sheet))) == ["loop-of-sources", "no-ground", "shorted-part", "shorted-source"]


def test_a_value_that_is_not_written_is_a_finding():
    page = read(loop("capacitor", "C1"))
    assert (one(page, "C1").value, one(page, "C1").amount, findings(page)) == (None, None, ["value-not-read"])


@pytest.mark.parametrize(
    ("text", "name", "amount", "unit"),
    [
        ("R1", "R1", None, ""),
        ("4.7k", "", 4700, ""),
        ("4k7", "", 4700, ""),
        ("4,7 kΩ", "", 4700, "Ω"),
        ("10 µF", "", 1e-5, "F"),
        ("1M", "", 1e6, ""),
        ("1mH", "", 1e-3, "H"),
        ("2R2", "", 2.2, "Ω"),
        ("R1 = 100Ω", "R1", 100, "Ω"),
        ("-15 V", "", -15, "V"),
        ("20sin(2t)V", "", 20, "V"),
        ("2N2222", "", None, ""),
        ("10/1", "", None, ""),
        ("", "", None, ""),
    ],
)
def test_what_a_label_says(text, name, amount, unit):
    said = wording(text)
    assert (said.name, said.amount, said.unit) == (name, pytest.approx(amount), unit)


def test_a_handwritten_ohm_sign_is_no_digit():
    sheet = loop("resistor")
    sheet.text((54, 12), "69", 4)
    sheet.wire((58.4, 12.6), (59, 10.8), (60.2, 10.1), (61.2, 10.8), (61, 12.2), (59.9, 14), (63.4, 14))
    assert sorted(each.amount for each in read(sheet).components if each.kind == "resistor") == [69, 1000]
