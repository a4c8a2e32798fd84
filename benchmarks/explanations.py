"""Switches off each rule that an explanation names as decisive, and sees whether the outcome changes.

python -m benchmarks.explanations PICTURE...
"""

import math
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

import arsad
from arsad.geometry import bounds, centre, contains
from arsad.result.brief import MOST_LINES, MOST_WORDS, Briefer
from arsad.result.items import items_of


def outcome(page, hypothesis, number):
    """What the result says of that which a line explains."""
    item = next((each for each in items_of(page) if each.number == number), None)
    if hypothesis.kind == "relation":
        return hypothesis.says in [each.says for each in page.relations]
    if item is None:
        return None
    if hypothesis.kind == "callout":
        return any(contains(each.box, centre(hypothesis.box)) for each in item.callouts)
    if hypothesis.kind == "leader":
        reach = max(8, 0.004 * max(page.size))
        return any(math.dist(tip, hypothesis.path[-1]) < reach for each in item.callouts for tip in each.tips)
    if hypothesis.kind == "piece":
        return item.part and sorted(map(bounds, item.part.regions))
    return item.part and item.part.kind


def main(pictures):
    changed = tried = lines = too_long = 0
    for picture in pictures:
        result = arsad.recognize(picture)
        page, named = result.pages[0], defaultdict(list)
        briefer, by_id = Briefer(result, page), {each.id: each for each in page.trace.hypotheses}
        for item in items_of(page):
            account = briefer.about(item.number)
            too_long += len(account.lines) >= MOST_LINES or account.word_count() > MOST_WORDS
            lines += sum(bool(line.about) for line in account.lines)
            for line in (
                each for each in account.lines if each.about and each.reason and each.reason.decided
            ):
                named[line.reason.rule].append((by_id[line.about], item.number))
        for rule, claims in named.items():
            with tempfile.TemporaryDirectory() as folder:
                Path(folder, "off.yaml").write_text(
                    f"version: 1\nrules: [{{rule: {rule}, enabled: false}}]", "utf-8"
                )
                without = arsad.recognize(picture, knowledge=[Path(folder)]).pages[0]
            hits = sum(outcome(page, *claim) != outcome(without, *claim) for claim in claims)
            print(f"{picture.name}: {rule} {hits} of {len(claims)}", flush=True)
            changed, tried = changed + hits, tried + len(claims)
    print(
        f"The outcome changed in {changed} of {tried}. Lines with a subject: {lines}. Too long: {too_long}."
    )


if __name__ == "__main__":
    main(list(map(Path, sys.argv[1:])))
