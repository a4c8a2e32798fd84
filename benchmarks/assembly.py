"""Scores arsad on the labelled assembly sheets and times it beside RapidOCR.

    python benchmarks/assembly.py DATA

DATA is the folder that holds score.py and drawings/. Both tools are timed in this process, sheet by sheet
in turn, with their models loaded: from the file's path to the finished result.
"""

import argparse
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from rapidocr import RapidOCR

import arsad


def timed(action, *arguments):
    start = time.perf_counter()
    return action(*arguments), time.perf_counter() - start


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("data", type=Path)
    parser.add_argument("--set", default="assembly", help="a folder under drawings/ (default: assembly)")
    parser.add_argument("--output", type=Path, help="keep the results here")
    options = parser.parse_args()
    labelled = options.data / "drawings" / options.set
    sheets = sorted((labelled / "sheets").glob("*"))
    if not sheets:
        parser.error(f"no sheets in {labelled / 'sheets'}")
    ocr = RapidOCR(params={"Global.log_level": "error"})
    for warm_up in (arsad.recognize, ocr):
        warm_up(Path(__file__).parent.parent / "samples" / "stop-valve.png")
    with tempfile.TemporaryDirectory() as scratch:
        output = options.output or Path(scratch)
        output.mkdir(parents=True, exist_ok=True)
        ours, theirs = [], []
        for sheet in sheets:
            result, seconds = timed(arsad.recognize, sheet)
            (output / f"{sheet.stem}.json").write_text(result.to_json(), encoding="utf-8")
            ours.append(seconds)
            theirs.append(timed(ocr, sheet)[1])
            print(f"{sheet.name:32} arsad {ours[-1]:5.1f} s   RapidOCR {theirs[-1]:5.1f} s", flush=True)
        subprocess.run([sys.executable, options.data / "score.py", labelled, output], check=True)
    for name, summary in (("median", statistics.median), ("total", sum)):
        a, b = summary(ours), summary(theirs)
        print(f"{name:6} arsad {a:.1f} s, RapidOCR {b:.1f} s, ratio {a / b:.2f}")


if __name__ == "__main__":
    main()
