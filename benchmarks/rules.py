"""Lists the rules that never fire, and those that fire without changing a result.

    python benchmarks/rules.py DATA [--tries N] [--sets NAME,NAME] [RULE]...

DATA is the folder that holds drawings/. Every sheet is read once, and the PDFs also as plain line work. Then
each rule is switched off, and the sheets on which it fires most for their cost are read again, until one
comes out differently. Grades and ids do not count as a difference.
"""

import argparse
import json
import time
from collections import Counter
from dataclasses import replace
from functools import cache
from multiprocessing import get_context
from pathlib import Path

from arsad.errors import ArsadError
from arsad.packs.knowledge import load_knowledge
from arsad.recognition.recogniser import Recogniser
from arsad.sources.registry import REPERTOIRE
from arsad.threads import use_threads

UNREAD = {"id", "grade", "trace", "part"}
RULES_TO_A_PROCESS = 60  # experta never frees a network


def readings(value):
    if isinstance(value, dict):
        return {key: readings(inner) for key, inner in value.items() if key not in UNREAD}
    return list(map(readings, value)) if isinstance(value, list | tuple) else value


@cache
def built_in():
    return load_knowledge([], REPERTOIRE)


def read(sheet, without=None):
    path, domain = sheet
    known = replace(built_in(), rules=tuple(rule for rule in built_in().rules if rule.name != without))
    start = time.process_time()
    pages = Recogniser(known, domain=domain).recognize(path).pages
    fired = Counter(firing.rule for page in pages for firing in page.trace.firings)
    said = json.dumps([readings(page.model_dump(exclude={"trace"})) for page in pages])
    return said, fired, time.process_time() - start


def changes_a_result(task):
    rule, sheets = task
    try:
        return any(read(sheet, rule)[0] != before for sheet, before in sheets)
    except ArsadError:  # a source has missed what the rule would have led to
        return True


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("data", type=Path)
    parser.add_argument("rules", nargs="*", help="only these, or those in these files or folders")
    parser.add_argument("--sets", type=lambda text: text.split(","), help="only these folders of drawings/")
    parser.add_argument("--tries", type=int, default=4, help="the most sheets to read again for one rule")
    options = parser.parse_intermixed_args()
    pdfs = sorted(options.data.glob("drawings/pdf/*.pdf"))
    sheets = [(path, "auto") for path in (*sorted(options.data.glob("drawings/*/sheets/*")), *pdfs)]
    sheets += [(path, "lines") for path in pdfs]
    sheets = [sheet for sheet in sheets if not options.sets or set(options.sets) & set(sheet[0].parts[-3:-1])]
    wanted = options.rules or [""]
    rules = [r for r in built_in().rules if r.name in wanted or r.file.startswith(tuple(wanted))]
    with get_context("spawn").Pool(None, use_threads, (1,), RULES_TO_A_PROCESS) as pool:
        first = dict(zip(sheets, pool.map(read, sheets), strict=True))
        fired_on = {
            rule: sorted(
                (sheet for sheet in sheets if first[sheet][1][rule.name]),
                key=lambda sheet: -first[sheet][1][rule.name] / first[sheet][2] ** 2,
            )
            for rule in rules
        }
        tasks = [
            (r.name, [(sheet, first[sheet][0]) for sheet in fired_on[r][: options.tries]]) for r in rules
        ]
        tally = Counter()
        for rule, changes in zip(rules, pool.imap(changes_a_result, tasks), strict=True):
            count = len(fired_on[rule])
            tally[outcome := "change a result" if changes else "change none" if count else "never fire"] += 1
            if not changes:
                tried = f" on {min(count, options.tries)} of its {count} sheets" * bool(count)
                print(f"{rule.file}:{rule.line} {rule.name}: {outcome}{tried}", flush=True)
    print(
        f"{len(rules)} rules on {len(sheets)} sheets:", ", ".join(f"{n} {what}" for what, n in tally.items())
    )


if __name__ == "__main__":
    main()
