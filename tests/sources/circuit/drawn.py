"""Small drawn circuits, and ways to look at what was read."""

import numpy as np

import arsad
from samples.schematic import Schematic


def read(sheet, **options):
    image = sheet.image() if isinstance(sheet, Schematic) else sheet
    return arsad.recognize(np.asarray(image), **{"domain": "circuit", **options}).pages[0]


def kinds(page):
    return sorted(component.kind for component in page.components)


def one(page, kind_or_name):
    (found,) = (each for each in page.components if kind_or_name in (each.kind, each.name))
    return found


def nets(page, kind_or_name):
    return set(one(page, kind_or_name).pins.values())


def findings(page):
    return [finding.kind for finding in page.findings]


def nodes(page, kind):
    return [node for node in page.nodes if node.kind == kind]


def loop(top="resistor", *words, shake=0):
    """A battery on the left, R9 on the right, and `top`, if any, between (20, 20) and (100, 20)."""
    sheet = Schematic(130, 90, shake=shake)
    sheet.part("battery", (20, 20), (20, 70), "9V")
    sheet.part("resistor", (100, 20), (100, 70), "R9", "1k")
    sheet.wire((20, 70), (100, 70))
    sheet.ground((60, 70))
    if top:
        sheet.part(top, (20, 20), (100, 20), *words)
    return sheet


def crossing(*, dotted=False, dot=False, hop=False, other_hop=False, shake=0):
    """The wire from R1 to R2 meets that from R3 to R4 at (70, 50)."""
    sheet = Schematic(150, 115, shake=shake)
    sheet.wire((20, 10), (120, 10), (120, 50))
    sheet.wire((20, 10), (20, 50))
    sheet.wire((20, 50), (20, 95), (120, 95), (120, 50))
    sheet.part("resistor", (20, 50), (55, 50), "R1")
    sheet.part("resistor", (85, 50), (120, 50), "R2")
    sheet.part("resistor", (70, 10), (70, 40), "R3")
    sheet.part("resistor", (70, 60), (70, 85), "R4")
    sheet.wire((70, 40), (70, 60))
    sheet.wire((70, 85), (70, 95))
    if hop:
        sheet.hop((55, 50), (85, 50), 70)
    else:
        sheet.wire((55, 50), (85, 50))
    if other_hop:
        sheet.hop((20, 86), (120, 86), 70)
    sheet.dot(*[(20, 50), (120, 50), (70, 10), (70, 95)] * dotted, *[(70, 50)] * dot)
    return sheet
