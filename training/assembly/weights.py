"""What each rule's evidence is worth, on generated sheets: python -m training.assembly.weights FIRST COUNT

For every rule that weighs a `callout`, a `leader`, a `piece` or an `identity`, it prints the factor in use,
and the one that a logistic regression over all of them gives. The rules take the nearest named strength.
With --varied after the seeds, the sheets are also like patents and manuals.
"""

import sys
from collections import defaultdict

import cv2
import numpy as np
from scipy.optimize import minimize
from scipy.special import expit, logit

from arsad.geometry import contains
from arsad.inputs.decode import decode_array
from arsad.inputs.item_numbers import value
from arsad.inputs.limits import Limits
from arsad.recognition.recogniser import Recogniser
from arsad.sources.assembly.callouts.hypotheses import Callout
from arsad.sources.assembly.faces.hypotheses import Views
from arsad.sources.assembly.leaders.hypotheses import Leader
from arsad.sources.assembly.parts.hypotheses import Identity, Piece
from training.assembly.sheet import draw_sheet
from training.assembly.stock import true_parts

_AT_THE_TIP = 0.25  # heights of the number
_CAUTION = 1.0  # draws the factors of rules that seldom fire towards 1


def true_items(work, sheet):
    """For each face, the item that covers most of it, or 0."""
    to_owners = cv2.invertAffineTransform(work.ink.from_page) * len(sheet.owners) / len(sheet.pixels)
    parts, _ = true_parts(work.latest(Views).section.faces, sheet.owners, to_owners)
    return np.array([value(sheet.numbers.get(part, "")) for part in parts])


def judged(work, sheet):
    """Each hypothesis that rests on nothing wrong, and whether it is right."""
    for callout in work.board.every(Callout):
        here = [
            e["number"] for e in sheet.truth["callouts"] if contains(callout.box, work.ink.placed(e["at"]))
        ]
        yield callout, callout.number in here
    for leader in (each for each in work.board.every(Leader) if not each.shared):
        for callout in sheet.truth["callouts"]:
            if callout["tips"] and contains(leader.mount.box, work.ink.placed(callout["at"])):
                misses = np.hypot(*(work.ink.placed(callout["tips"]) - leader.path[-1]).T)
                yield leader, misses.min() < _AT_THE_TIP * leader.mount.carrier.height
    if not work.board.latest(Views):  # no item number was found
        return
    items, kinds = true_items(work, sheet), {part["number"]: part["kind"] for part in sheet.truth["parts"]}

    def right(piece):
        return items[piece.face.index] == piece.part.value

    for piece in work.board.every(Piece):
        if piece.face.fill != "outside" and all(right(g) for g in piece.rests_on if isinstance(g, Piece)):
            yield piece, right(piece)
    for identity in work.board.every(Identity):
        if identity.by != "name" and identity.part.number in kinds:
            yield identity, identity.kind == kinds[identity.part.number]


def evidence(board):
    factors = defaultdict(dict)
    for firing in board.firings:
        for effect in (each for each in firing.effects if each.factor):
            factors[effect.target][firing.rule] = effect.factor
    return factors


def report(cases):
    """A case is a prior grade, the factors of the rules that fired, and whether it is right."""
    priors, factors, right = zip(*cases, strict=True)
    rules = sorted({rule for each in factors for rule in each})
    used = np.log([[each.get(rule, 1) for rule in rules] for each in factors])
    start, right = logit(priors), np.array(right)

    def loss(powers):
        odds = start + used @ powers
        value = (np.logaddexp(0, odds) - right * odds).sum() + _CAUTION * powers @ powers
        return value, used.T @ (expit(odds) - right) + 2 * _CAUTION * powers

    powers = minimize(loss, np.ones(len(rules)), jac=True).x
    for rule, column, power in zip(rules, used.T, powers, strict=True):
        usual, fired = np.median(column[column != 0]), column != 0
        print(
            f"{rule:36} fired {fired.sum():6}, right {right[fired].mean():.2f}:"
            f" x{np.exp(usual):.2f} in use, x{np.exp(usual * power):.2f} fitted"
        )


def main(seeds, *, varied):
    recogniser, cases = Recogniser(domain="assembly"), []
    for sheet in (draw_sheet(seed, varied=varied) for seed in seeds):
        work = recogniser.study(decode_array(sheet.pixels, Limits()))
        factors = evidence(work.board)
        cases += [(each.prior, factors[each], right) for each, right in judged(work, sheet)]
    report(cases)


if __name__ == "__main__":
    main(range(int(sys.argv[1]), int(sys.argv[1]) + int(sys.argv[2])), varied="--varied" in sys.argv)
