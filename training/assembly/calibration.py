"""Fits the chances of readings: python -m training.assembly.calibration FOLDER...

Each folder is a generated set, with the results of `arsad recognize` in its subfolder out/. It prints the
`calibration` for knowledge/assembly/calibration.yaml, and how well each chance then tells right from wrong.
"""

import json
import math
import sys
from collections import defaultdict
from pathlib import Path

import numpy as np
from scipy.optimize import minimize
from scipy.special import expit

import arsad
from arsad.geometry import centre
from arsad.result.explain import in_rings

_CAUTION = 0.5


def judged(page, truth):
    """For each reading: what it is, its terms, and whether it is right."""
    by_id, reach = {each.id: each for each in page.trace.hypotheses}, max(8, 0.004 * max(page.size))
    parts, true_parts = (
        {each.number: each for each in page.parts},
        {each["number"]: each for each in truth["parts"]},
    )
    joints = {(each["kind"], each["from"], each["to"]) for each in truth["relations"]}
    for sure in (each for each in page.trace.hypotheses if each.kind == "sureness"):
        what, number, reading = sure.facts["what"], sure.facts["number"], by_id[sure.facts["reading"]]
        if what in ("number", "leader"):
            at = centre(by_id[sure.facts["about"]].box)
            own = [
                e for e in truth["callouts"] if e["number"] == number and math.dist(e["at"], at) < 3 * reach
            ]
            right = own and (
                what == "number" or any(math.dist(tip, reading.path[-1]) <= reach for tip in own[0]["tips"])
            )
            if what == "leader" and not own:
                continue
        elif what == "place":
            if not (inside := true_parts.get(number, {}).get("inside")) or number not in parts:
                continue
            right = any(in_rings(at, parts[number].regions) for at in inside)
        elif what == "kind":
            if reading.facts["kind"] == "other" or number not in true_parts:
                continue
            right = true_parts[number]["kind"] == reading.facts["kind"]
        else:
            ends = number, by_id[reading.facts["to"]].facts["number"]
            touch = sorted(ends) in map(sorted, truth["contacts"] + truth["contacts_unsure"])
            either_way = reading.facts["verb"] == "coaxial" and ("coaxial", *ends[::-1]) in joints
            right = touch if what == "contact" else either_way or (reading.facts["verb"], *ends) in joints
        yield what, {check.text: check.value for check in sure.checks}, bool(right)


def fitted(cases):
    names = sorted({name for terms, _ in cases for name in terms})
    terms = np.array([[1, *(each.get(name, 0) for name in names)] for each, _ in cases])
    right = np.array([each for _, each in cases])

    def loss(weights):
        odds, cautious = terms @ weights, _CAUTION * np.r_[0, weights[1:]]
        value = (np.logaddexp(0, odds) - right * odds).sum() + cautious @ weights
        return value, terms.T @ (expit(odds) - right) + 2 * cautious

    # No term may count against a reading by growing, but for those that only say which sort it is.
    bounds = [(None if name in ("base", "bare_end", "threaded") else 0, None) for name in ("base", *names)]
    weights = minimize(loss, np.zeros(len(names) + 1), jac=True, bounds=bounds).x
    return dict(zip(("base", *names), weights.round(2).tolist(), strict=True)), expit(terms @ weights), right


def main(folders):
    cases = defaultdict(list)
    for folder in folders:
        for truth in json.loads((folder / "truth.json").read_text("utf-8"))["sheets"]:
            page = arsad.load(folder / "out" / Path(truth["file"]).with_suffix(".json")).pages[0]
            for what, *case in judged(page, truth):
                cases[what].append(case)
    print("calibration:")
    for what, own in cases.items():
        weights, chances, right = fitted(own)
        print(
            f"  {what}: {{{', '.join(f'{name}: {weight:g}' for name, weight in weights.items() if weight)}}}"
        )
        for least in (0, 0.6, 0.7, 0.8, 0.9):
            sure = chances >= least
            share, kept = right[sure].sum() / max(sure.sum(), 1), right[sure].sum() / right.sum()
            print(
                f"{what} from {least}: {sure.sum()} sure, {share:.2f} of them right, {kept:.2f} of the right",
                file=sys.stderr,
            )


if __name__ == "__main__":
    main(list(map(Path, sys.argv[1:])))
