"""Takes each built-in part symbol or mark away, learns it from one generated example, and finds it again.

    python -m benchmarks.learning_generated symbols|machines|marks FIRST COUNT [NAME...]

COUNT sheets without a list are drawn. On those of `symbols`, each part is drawn from the first form of its
definition, at any size, proportions and hatching. On those of `machines`, one name stands for many ways of
drawing, and a part whose name gives only its kind counts neither way for the symbols of that kind.

Examples come from the first quarter of the sheets, which is not scored. The one of median size among the
larger half is taken; where that is refused, the next. A symbol without an example is left out.
"""

import itertools
import json
import sys
import tempfile
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

import cv2
import numpy as np

from arsad.authoring.folder import Folder
from arsad.authoring.judge import Judge
from arsad.authoring.learn import Lesson, learn
from arsad.errors import ArsadError
from arsad.geometry import Box, area, bounds, centre, contains, grown, longer_side
from arsad.inputs.decode import Picture, decode_array
from arsad.inputs.limits import Limits
from arsad.packs.knowledge import load_knowledge
from arsad.recognition.build import build_page
from arsad.recognition.recall import Recall
from arsad.recognition.recogniser import Recogniser
from arsad.sources.assembly.parts.identities import evidence_of, pointed_keys, try_symbols
from arsad.sources.assembly.parts_list.names import meaning_of_name
from arsad.sources.registry import REPERTOIRE
from training.assembly.sheet import draw_sheet

BUILT_IN = load_knowledge([], REPERTOIRE)
ATTEMPTS = 3


@dataclass
class Instance:
    symbol: str  # or only its kind
    box: Box
    number: str = ""


@dataclass
class Drawn:
    picture: Picture
    instances: list[Instance]


def parts_of(sheet):
    """Each with the box of the stretch that its leader points at."""
    zoom, tips = (
        sheet.truth["size"][0] / sheet.owners.shape[1],
        {e["number"]: e["tips"][0] for e in sheet.truth["callouts"]},
    )
    for index, number in sheet.numbers.items():
        part = sheet.scene.parts[index]
        meaning = meaning_of_name(part.name, part.name, BUILT_IN)
        symbol = BUILT_IN.symbols.get(meaning.names) if meaning and part.as_named else None
        symbol = BUILT_IN.symbols.get(part.name, symbol)
        own = cv2.dilate((sheet.owners == index).view(np.uint8), np.ones((3, 3), np.uint8))
        labels = cv2.connectedComponents(own)[1]
        places = np.argwhere(own)[:, ::-1]
        if number in tips:
            x, y = places[np.hypot(*(places * zoom - tips[number]).T).argmin()]
            box = bounds(np.argwhere(labels == labels[y, x])[:, ::-1] * zoom)
            yield Instance(symbol.name if symbol and symbol.kind == part.kind else part.kind, box, number)


def drawn_sheets(what, first, count):
    family = "fitted symbols" if what == "symbols" else None
    sheets = (draw_sheet(seed, family=family, marked=what == "marks") for seed in itertools.count(first))
    for sheet in itertools.islice(
        (each for each in sheets if what == "marks" or not each.truth["parts_list"]), count
    ):
        marks = [Instance(each["symbol"], tuple(each["box"])) for each in sheet.truth.get("marks", [])]
        yield Drawn(
            decode_array(sheet.pixels, Limits()),
            marks if what == "marks" else list(parts_of(sheet)),
        )


def learn_back(symbol, sheets, folder, judge):
    """The knowledge with the learnt symbol in the built-in one's place."""
    (folder / "off.yaml").write_text(
        json.dumps({"version": 1, "switch_off": {"symbols": [symbol.name]}}), "utf-8"
    )
    own = [(each.box, sheet) for sheet in sheets for each in sheet.instances if each.symbol == symbol.name]
    own.sort(key=lambda each: area(each[0]))
    for box, sheet in own[3 * len(own) // 4 :: -1][:ATTEMPTS]:
        name, box = f"learnt-{symbol.name}", grown(box, 2 + 0.04 * longer_side(box))
        try:
            lesson = Lesson(sheet.picture, "example", box, name, symbol.domain, symbol.kind)
            Folder(folder).save(learn(lesson, Folder(folder).draft_of(name), [folder], judge))
            return load_knowledge([folder], REPERTOIRE)
        except ArsadError as error:
            print(f"{symbol.name}: {error}", file=sys.stderr)
    return None


def tally(symbol, name, sheet, page):
    """How many were right, were given, and are true."""
    true = [each for each in sheet.instances if each.symbol == symbol.name]
    if symbol.domain == "mark":
        given = [each.box for each in page.marks if each.symbol == name] if page else []
        hits = sum(any(contains(grown(each.box, 3), centre(box)) for box in given) for each in true)
        return hits, len(given), len(true)
    vague = {each.number for each in sheet.instances if each.symbol == symbol.kind != symbol.name}
    given = {each.number for each in page.parts if each.symbol == name} - vague if page else set()
    return len(given & {each.number for each in true}), len(given), len(true)


def fits_nowhere(symbol, work):
    """Which saves reading the sheet again."""
    if symbol.domain == "mark" or sum(not area.optional for area in symbol.forms[0].areas) > 1:
        return False
    evidence = evidence_of(work)
    return not any(try_symbols([symbol], key, evidence)[0] for _, key in pointed_keys(work, evidence))


def f1(tallies):
    right, given, true = np.sum(tallies, axis=0)
    return right / max(given, 1), right / max(true, 1), 2 * right / max(given + true, 1)


def read(sheet, knowledge, recall):
    return Recogniser(knowledge, domain="assembly").study(sheet.picture, recall=recall)


def main(what, first, count, *names):
    drawn, learnt, judge = drawn_sheets(what, int(first), int(count)), {}, Judge()
    examples = list(itertools.islice(drawn, int(count) // 4))
    for symbol in (BUILT_IN.marks if what == "marks" else BUILT_IN.symbols).values():
        shown = any(each.symbol == symbol.name for sheet in examples for each in sheet.instances)
        if shown and (not names or symbol.name in names):
            with tempfile.TemporaryDirectory() as folder:
                learnt[symbol] = learn_back(symbol, examples, Path(folder), judge)
    judge.assemblies.clear()
    before, after = defaultdict(list), defaultdict(list)
    for sheet in drawn:
        work = read(sheet, BUILT_IN, recall := Recall())
        built_in = build_page(work.board, sheet.picture)
        for symbol, knowledge in learnt.items():
            name = f"learnt-{symbol.name}"
            skip = not knowledge or fits_nowhere(knowledge.symbol(name), work)
            page = None if skip else build_page(read(sheet, knowledge, recall).board, sheet.picture)
            before[symbol.name].append(tally(symbol, symbol.name, sheet, built_in))
            after[symbol.name].append(tally(symbol, name, sheet, page))
    for tallies in (before, after):
        tallies["all"] = list(itertools.chain(*tallies.values()))
    print("| Symbol | True | Built-in F1 | Precision | Recall | F1 |")
    for name, tallies in after.items():
        cells = " | ".join(f"{value:.2f}" for value in (f1(before[name])[2], *f1(tallies)))
        print(f"| {name} | {np.sum(tallies, axis=0)[2]} | {cells} |")


if __name__ == "__main__":
    main(*sys.argv[1:])
