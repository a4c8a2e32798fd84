"""Scores regions, kinds, every verb with its direction, and the order of assembly, on generated sheets.

python -m benchmarks.generated FIRST COUNT
"""

import sys
from collections import Counter, defaultdict

import cv2
import numpy as np

import arsad
from training.assembly.sheet import draw_sheet

EITHER_WAY = ("contacts", "coaxial", "meshes-with")


def owners(page, point):
    def within(ring):
        return cv2.pointPolygonTest(np.float32(ring), point, False) > 0

    return [part.number for part in page.parts if sum(map(within, part.regions)) % 2]


def joints(triples):
    return {(verb, *(sorted(ends) if verb in EITHER_WAY else ends)) for verb, *ends in triples}


def figures(seeds):
    """F1 for each, which for points is the share that is right; and how many there are to find."""
    tallies = defaultdict(Counter)

    def tally(name, found, true):
        tallies[name].update(right=len(found & true), found=len(found), true=len(true))

    for sheet in map(draw_sheet, seeds):
        page, truth = arsad.recognize(sheet.pixels, domain="assembly").pages[0], sheet.truth
        inside = [(at, [part["number"]]) for part in truth["parts"] for at in part["inside"]]
        for name, probes in (
            ("part regions", inside),
            ("space left empty", [(at, []) for at in truth["empty"]]),
        ):
            tallies[name].update(
                right=sum(owners(page, at) == own for at, own in probes), found=len(probes), true=len(probes)
            )
        tally(
            "part kinds",
            {(part.number, part.kind) for part in page.parts if part.kind != "other"},
            {(part["number"], part["kind"]) for part in truth["parts"] if part["kind"] != "other"},
        )
        places = {step.number: place for place, step in enumerate(page.assembly_order)}
        held = [a in places and b in places and places[a] < places[b] for a, b in truth["precedences"]]
        claimed = [
            [first, step.number] in truth["precedences"]
            for step in page.assembly_order
            for first in step.after
        ]
        for name, each in (("precedences that hold", held), ("claims that are true", claimed)):
            tallies[name].update(right=sum(each), found=len(each), true=len(each))
        true = joints([(each["kind"], each["from"], each["to"]) for each in truth["relations"]])
        true |= joints(("contacts", *pair) for pair in truth["contacts"])
        found = joints((each.kind, each.from_, each.to) for each in page.relations)
        found -= joints(("contacts", *pair) for pair in truth["contacts_unsure"])
        for verb in {each[0] for each in found | true}:
            tally(verb, *({each for each in side if each[0] == verb} for side in (found, true)))
    return {
        name: (2 * n["right"] / max(n["found"] + n["true"], 1), n["true"])
        for name, n in sorted(tallies.items())
    }


if __name__ == "__main__":
    first, count = map(int, sys.argv[1:])
    for name, (score, true) in figures(range(first, first + count)).items():
        print(f"{name:22} {score:.3f} ({true})")
