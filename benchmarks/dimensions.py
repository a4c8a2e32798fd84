"""Traces worn, dimensioned sheets: python -m benchmarks.dimensions FIRST COUNT

A text is right if it stands at its place with the same characters, spaces aside. An arrowhead is right if one
of its corners is within half a text height of the true tip.
"""

import math
import sys

import numpy as np

import arsad
from training.dimensioned import draw_dimensioned


def is_right(text, sheet):
    middle, written = np.mean(text.baseline, axis=0), text.text.replace(" ", "")
    return any(
        written == own.replace(" ", "") and math.dist(middle, at) < 2 * sheet.height
        for own, at in sheet.texts
    )


def tallies(sheet, page):
    """Right, given and true; of texts, and of arrowheads."""
    heads = [each.rings[0] for each in page.hatches if each.layer == "arrowheads"]
    heads += [each.points for each in page.primitives if each.layer == "arrowheads"]
    met = sum(
        any(math.dist(tip, at) < sheet.height / 2 for head in heads for at in head) for tip in sheet.tips
    )
    texts = sum(is_right(each, sheet) for each in page.texts), len(page.texts), len(sheet.texts)
    return texts, (min(met, len(heads)), len(heads), len(sheet.tips))


def main(first, count):
    sheets = map(draw_dimensioned, range(int(first), int(first) + int(count)))
    texts, heads = np.sum(
        [tallies(e, arsad.recognize(e.pixels, domain="lines").pages[0]) for e in sheets], axis=0
    )
    print(f"| Of the texts written as text, right | {texts[0] / texts[1]:.3f} ({texts[1]}) |")
    print(f"| Of all texts, written as text and right | {texts[0] / texts[2]:.3f} ({texts[2]}) |")
    print(f"| Arrowheads, F1 | {2 * heads[0] / (heads[1] + heads[2]):.3f} ({heads[2]}) |")


if __name__ == "__main__":
    main(*sys.argv[1:])
