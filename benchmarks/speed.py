"""Whole processes, timed side by side.

python benchmarks/speed.py ocr DATA     all of DATA's assemblies, against RapidOCR on the same sheets
python benchmarks/speed.py growth       ten times the pixels, and ten times the symbols
python benchmarks/speed.py large        A0 at 300 dpi, and pages that are no drawings
"""

import argparse
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from no_drawings import no_drawings
from PIL import Image

import arsad

SAMPLES = Path(__file__).parent.parent / "samples"
OCR = """
import sys
from rapidocr import RapidOCR
ocr = RapidOCR(params={"Global.log_level": "error"})
for sheet in sys.argv[1:]:
    ocr(sheet)
"""
# A child starts with its parent's peak, so a small process stands between.
PEAK = """
import resource, subprocess, sys
subprocess.run([sys.executable, *sys.argv[1:]], stdout=subprocess.DEVNULL, check=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def measured(*command):
    """Seconds, and the largest process's peak in gigabytes."""
    began = time.perf_counter()
    kilobytes = int(subprocess.check_output([sys.executable, "-c", PEAK, *command]))
    return time.perf_counter() - began, kilobytes * 1024 / 1e9


def recognized(source, folder, *options):
    return measured("-m", "arsad", "recognize", source, "-o", folder, *options)


def against_ocr(data, scratch):
    labelled = data / "drawings" / "assembly"
    theirs = measured("-c", OCR, *sorted((labelled / "sheets").glob("*")))[0]
    print(f"RapidOCR: {theirs:.0f} s")
    for formats in ("json", "json,html"):
        ours = recognized(labelled / "sheets", scratch / formats, "--format", formats)[0]
        print(f"arsad --format {formats}: {ours:.0f} s, ratio {ours / theirs:.2f}", flush=True)
    subprocess.run([sys.executable, data / "score.py", labelled, scratch / "json"], check=True)


def growth():
    """In one process with the models loaded, as starting up would flatter the ratios."""

    def timed(image):
        began = time.perf_counter()
        page = arsad.recognize(np.asarray(image)).pages[0]
        return time.perf_counter() - began, len(page.callouts) + len(page.components)

    for name in ("idler-pulley.png", "amplifier.png"):
        one = Image.open(SAMPLES / name).convert("L")
        timed(one)
        seconds, count = min(timed(one) for _ in range(3))
        print(f"{name}: {seconds:.2f} s, {count} found")
        for what, image in (
            ("pixels", one.resize([round(side * 10**0.5) for side in one.size], Image.Resampling.BICUBIC)),
            ("symbols", np.tile(one, (2, 5))),
        ):
            longer, count = timed(image)
            print(
                f"  ten times the {what}: {longer:.2f} s, ratio {longer / seconds:.1f}, {count} found",
                flush=True,
            )


def large(scratch):
    valve = Image.open(SAMPLES / "stop-valve.png").convert("L")
    a0 = (14043, 9933)
    finer = valve.resize((a0[0] // 4, a0[1] // 4), Image.Resampling.BICUBIC)
    pages = {
        "A0, one drawing": lambda: valve.resize(a0, Image.Resampling.BICUBIC).convert("RGB"),
        "A0, sixteen drawings": lambda: Image.fromarray(np.tile(finer, (4, 4))),
    }
    pages |= {name: lambda page=page: Image.fromarray(page) for name, page in no_drawings(3508, 2480).items()}
    for name, image in pages.items():
        image().save(scratch / "page.png", compress_level=1)
        seconds, peak = recognized(scratch / "page.png", scratch)
        page = arsad.load(scratch / "page.json").pages[0]
        found = (
            f"{len(page.callouts)} callouts, {len(page.parts_list)} rows, {len(page.components)} components"
        )
        print(f"{name}: {seconds:.0f} s, {peak:.2f} GB, {found}", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("what", choices=["ocr", "growth", "large"])
    parser.add_argument("data", type=Path, nargs="?")
    options = parser.parse_args()
    if options.what == "ocr" and not options.data:
        parser.error("ocr needs DATA")
    with tempfile.TemporaryDirectory() as folder:
        if options.what == "ocr":
            against_ocr(options.data, Path(folder))
        elif options.what == "large":
            large(Path(folder))
        else:
            growth()
