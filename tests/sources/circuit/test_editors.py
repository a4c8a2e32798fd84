"""What schematic editors draw, and what a check of the circuit finds."""

import pytest

from samples.schematic import Schematic
from tests.sources.circuit.drawn import findings, loop, nets, one, read


def test_a_large_chip_has_its_printed_pin_numbers_and_labels_join_its_nets():
    sheet = Schematic(190, 130)
    sheet.wire((70, 25), (115, 25), (115, 105), (70, 105), (70, 25))
    sheet.text((92, 15), "U1", 3)
    sheet.text((92, 20.5), "NE555", 3)
    for number, y, name in (("8", 35, "R1"), ("4", 55, "R2"), ("2", 75, "R3")):
        sheet.part("resistor", (10, y), (60, y), name)
        sheet.wire((60, y), (70, y))
        sheet.text((66, y - 2.6), number, 2.6)
    sheet.wire((10, 35), (10, 115))
    sheet.ground((10, 115))
    sheet.wire((115, 45), (150, 45))
    sheet.text((119, 42.4), "3", 2.6)
    sheet.part("resistor", (150, 70), (150, 105), "R4")
    sheet.wire((128, 70), (150, 70))
    sheet.ground((150, 105))
    for y in (45, 70):
        sheet.text((138, y - 2.4), "OUT", 3)
    page = read(sheet)
    chip = one(page, "ic")
    assert (chip.name, chip.value, sorted(chip.pins)) == ("U1", "NE555", ["2", "3", "4", "8"])
    assert chip.pins["3"] == "OUT" and "OUT" in nets(page, "R4") and chip.pins["4"] in nets(page, "R2")
    assert "no-model" in findings(page)


@pytest.mark.parametrize("turn", [90, 180])
def test_a_picture_on_its_side_is_read_upright(turn):
    page = read(loop("resistor", "R1", "4.7k").image().rotate(turn, expand=True))
    assert (one(page, "R1").amount, one(page, "R9").amount) == (4700, 1000) and "0" in nets(page, "R9")


def test_a_name_and_a_value_in_one_word():
    assert one(read(loop("resistor", "R3 470k")), "R3").amount == 470e3


def test_a_shorted_part_is_a_finding_and_a_doubt():
    sheet = loop("resistor", "R1")
    sheet.wire((40, 20), (40, 36), (80, 36), (80, 20))
    page = read(sheet)
    assert "shorted-part" in findings(page) and one(page, "R1").doubts


def test_a_crossing_that_would_short_a_part_is_read_the_other_way():
    sheet = Schematic(130, 100, shake=1)
    sheet.part("battery", (15, 40), (15, 85), "9V")
    sheet.wire((15, 40), (55, 40))
    sheet.part("resistor", (55, 40), (90, 40), "R1")
    sheet.wire((90, 40), (90, 18), (40, 18), (40, 50))
    sheet.part("resistor", (40, 50), (40, 85), "R2")
    sheet.wire((15, 85), (40, 85))
    page = read(sheet)
    assert len(nets(page, "R1")) == 2
    assert "a-sound-circuit-is-likelier" in {each.rule for each in page.trace.firings}


@pytest.mark.parametrize(("upper", "lower"), ["+-", "-+", "  "])
def test_the_signs_name_an_amplifiers_inputs(upper, lower):
    sheet = Schematic(130, 80)
    sheet.wire((60, 28), (60, 52), (82, 40), (60, 28))
    for sign, y, name in ((upper, 34, "R1"), (lower, 46, "R2")):
        sheet.part("resistor", (10, y + (y - 40)), (45, y + (y - 40)), name)
        sheet.wire((45, y + (y - 40)), (45, y), (60, y))
        for reach in [(1.2, 0), (0, 1.2)][: " -+".index(sign)]:
            sheet.wire((63 - reach[0], y - reach[1]), (63 + reach[0], y + reach[1]))
    sheet.part("resistor", (82, 40), (120, 40), "R3")
    page = read(sheet)
    amplifier = next(each for each in page.components if len(each.pins) > 2)
    if upper == " ":
        assert "no sign" in "".join(amplifier.doubts)
    else:
        assert amplifier.pins[f"in{upper}"] in nets(page, "R1")


@pytest.mark.parametrize("rays", [0, 2])
def test_arrows_that_stand_well_apart_from_a_diode_make_it_an_led(rays):
    sheet = loop("diode")
    for x in (60, 63)[:rays]:
        sheet.wire((x, 13), (x + 3.5, 8.5))
        sheet.wire((x + 2, 9), (x + 3.5, 8.5), (x + 3.4, 10.1))
    assert one(read(sheet), "led" if rays else "diode")


def test_small_print_under_a_designator_is_its_value():
    sheet = loop("capacitor")
    sheet.text((60, 8), "C1", 3)
    sheet.text((60.6, 11.2), "470u", 1.7)
    assert one(read(sheet), "C1").amount == 470e-6


def test_widely_spaced_bars_are_one_ground():
    sheet = loop(shake=1)
    sheet.wire((35, 70), (35, 75))
    for half, y in ((3.5, 75), (2, 78), (1, 81)):
        sheet.wire((35 - half, y), (35 + half, y))
    grounds = [each for each in read(sheet).components if each.kind == "ground"]
    assert len(grounds) == 2 and max(each.box[3] for each in grounds) > 81 * 6
