"""Draws the circuit samples: python -m samples.circuits"""

from pathlib import Path

from samples.schematic import Schematic, as_photo


def divider(upper="10k", lower="4.7k", *, shake=0):
    sheet = Schematic(120, 90, shake=shake)
    sheet.part("battery", (20, 12), (20, 72), "9V")
    sheet.wire((20, 12), (65, 12))
    sheet.part("resistor", (65, 12), (65, 42), "R1", upper)
    sheet.part("resistor", (65, 42), (65, 72), "R2", lower)
    sheet.wire((20, 72), (65, 72))
    sheet.wire((65, 42), (95, 42))
    sheet.port((95, 42), (1, 0), "Vout")
    sheet.ground((42, 72))
    return sheet


def amplifier():
    """A common-emitter stage."""
    sheet = Schematic(190, 120)
    base, collector, emitter = sheet.bipolar("npn", (85, 56), "Q1")
    sheet.wire((55, 10), (165, 10))
    sheet.wire((55, 102), (165, 102))
    sheet.part("resistor", (55, 10), (55, 56), "R1", "47k")
    sheet.part("resistor", (55, 56), (55, 102), "R2", "10k")
    sheet.part("resistor", (90, 10), collector, "R3", "2.2k")
    sheet.part("resistor", emitter, (90, 102), "R4", "470")
    sheet.wire((55, 56), base)
    sheet.part("capacitor", (20, 56), (55, 56), "C1", "10uF")
    sheet.port((20, 56), (-1, 0), "in")
    sheet.part("capacitor", (90, 44), (140, 44), "C2", "1uF")
    sheet.port((140, 44), (1, 0), "out")
    sheet.part("dc-source", (165, 10), (165, 102), "V1", "12V")
    sheet.ground((125, 102))
    sheet.dot((55, 56), (90, 10), (90, 44), (90, 102), (125, 102))
    return sheet


def half_adder():
    sheet = Schematic(120, 70)
    for name, gate, y in (("Sum", "xor", 18), ("Carry", "and", 50)):
        *_, output = sheet.gate(gate, (65, y))
        sheet.port(output, (1, 0), name)
    for name, x, y in (("A", 44, 15), ("B", 32, 21)):
        sheet.wire((15, y), (57, y))
        sheet.wire((x, y), (x, y + 32), (57, y + 32))
        sheet.dot((x, y))
        sheet.port((15, y), (-1, 0), name)
    return sheet


def power_unit():
    """Hydraulic: two pumps feed one line, and the oil comes back through a cooler."""
    sheet = Schematic(190, 135)
    for x, number in ((25, 1), (65, 2)):
        sheet.tank((x, 118))
        sheet.part("pump", (x, 92), (x, 62), f"P{number}")
        sheet.part("check-valve", (x, 62), (x, 35), f"V{number}")
    sheet.part("filter", (25, 118), (25, 92), "F1")
    sheet.wire((65, 118), (65, 92))
    sheet.wire((25, 35), (95, 35))
    sheet.part("shut-off-valve", (95, 35), (140, 35), "V3")
    sheet.wire((140, 35), (160, 35))
    sheet.part("shut-off-valve", (95, 35), (95, 80), "V4")
    sheet.part("cooler", (95, 80), (130, 80))
    sheet.part("filter", (130, 80), (130, 118), "F2")
    sheet.tank((130, 118))
    sheet.part("cooler", (160, 35), (160, 118))
    sheet.tank((160, 118))
    sheet.dot((65, 35), (95, 35))
    return sheet


SAMPLES = {
    "power-unit.png": lambda: power_unit().image(),
    "divider-sketch.jpg": lambda: as_photo(divider(shake=1).image()),
    "amplifier.png": lambda: amplifier().image(),
    "half-adder.png": lambda: half_adder().image(),
}

if __name__ == "__main__":
    for file, draw in SAMPLES.items():
        draw().save(Path(__file__).parent / file, optimize=True)
