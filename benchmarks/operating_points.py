"""Reads generated circuits, and runs their netlists: python -m benchmarks.operating_points FIRST COUNT

An operating point is right if ngspice, given the file as written, finds the same voltages as for the truth.
"""

import re
import subprocess
import sys
from collections import Counter

import numpy as np

import arsad
from arsad.export.to_spice import to_spice
from arsad.packs.knowledge import load_knowledge
from arsad.result.model import Component, Page
from arsad.sources.registry import REPERTOIRE
from training.circuit.ladder import draw_ladder


def voltages(page):
    netlist = to_spice(page, "ladder", load_knowledge([], REPERTOIRE))
    printed = subprocess.run(
        ["ngspice", "-b"], input=netlist, capture_output=True, check=False
    ).stdout.decode()
    return sorted(map(float, re.findall(r"^\t\w+ +(\S+e[-+]\d+)$", printed, re.M)))


def judged(pixels, parts):
    page = arsad.recognize(pixels).pages[0]
    true = [Component(id=e.name, kind=e.kind, box=(0, 0, 1, 1), amount=e.amount, pins=e.pins) for e in parts]
    found, wanted = voltages(page), voltages(Page(size=page.size, domain="circuit", components=true))
    read = {(each.name, each.kind, each.amount and float(f"{each.amount:.4g}")) for each in page.components}
    right = len(found) == len(wanted) and np.allclose(found, wanted, rtol=1e-3, atol=1e-6)
    return {
        "circuits": 1,
        "netlists that run": bool(found),
        "right operating points": right,
        "wrong ones with no doubt and no finding": not (
            right or page.findings or any(e.doubts for e in page.components)
        ),
        "parts": len(parts),
        "parts with the right kind, name and value": sum(
            (each.name, each.kind, each.amount and float(f"{each.amount:.4g}")) in read for each in parts
        ),
    }


def main(first, count):
    totals = Counter()
    for seed in range(int(first), int(first) + int(count)):
        totals.update({name: int(value) for name, value in judged(*draw_ladder(seed)).items()})
    for name, total in totals.items():
        print(f"| {name} | {total} |")


if __name__ == "__main__":
    main(*sys.argv[1:])
