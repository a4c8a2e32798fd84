"""Whole processes, timed side by side.

python benchmarks/speed.py ocr DATA     DATA's assemblies with their reports, against RapidOCR
python benchmarks/speed.py cold         one A3 sheet against RapidOCR, and one small circuit
python benchmarks/speed.py growth       ten times the pixels, and ten times the symbols
python benchmarks/speed.py large        A0 at 300 dpi, and pages that are no drawings
python benchmarks/speed.py batch DATA   200 circuits on one core, with two jobs, and on two Dask workers
"""

import argparse
import os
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
    for name in ("assembly", "sections", "wild"):
        labelled = data / "drawings" / name
        theirs = measured("-c", OCR, *sorted((labelled / "sheets").glob("*")))[0]
        ours = recognized(labelled / "sheets", scratch / name)[0]
        print(f"{name}: RapidOCR {theirs:.0f} s, arsad {ours:.0f} s, ratio {ours / theirs:.2f}", flush=True)
        subprocess.run([sys.executable, data / "score.py", labelled, scratch / name], check=True)


def cold(scratch):
    """The best of three."""
    for name in ("stop-valve.png", "amplifier.png"):
        theirs = min(measured("-c", OCR, SAMPLES / name)[0] for _ in range(3))
        ours = min(recognized(SAMPLES / name, scratch / str(turn))[0] for turn in range(3))
        print(f"{name}: RapidOCR {theirs:.2f} s, arsad {ours:.2f} s, ratio {ours / theirs:.2f}")


def growth(scratch):
    for name in ("idler-pulley.png", "amplifier.png"):
        one, first = Image.open(SAMPLES / name).convert("L"), None
        for what, image in (
            ("as it is", one),
            (
                "ten times the pixels",
                one.resize([round(e * 10**0.5) for e in one.size], Image.Resampling.BICUBIC),
            ),
            ("ten times the symbols", Image.fromarray(np.tile(one, (2, 5)))),
        ):
            image.save(scratch / "page.png", compress_level=1)
            seconds, peak = recognized(scratch / "page.png", scratch)
            page, first = arsad.load(scratch / "page.json").pages[0], first or (seconds, peak)
            ratios = f"{seconds / first[0]:.1f} times the time and {peak / first[1]:.1f} the memory"
            print(f"{name}, {what}: {ratios}, {len(page.callouts) + len(page.components)} found", flush=True)


def batch(data, scratch):
    from distributed import LocalCluster

    sheets = sorted((data / "drawings").glob("printed-*/sheets/*"))[:200]

    def run(name, count, *options):
        files = [str(each) for each in sheets[:count]]
        return measured("-m", "arsad", "recognize", *files, "-o", scratch / name, *options)

    every_core = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {min(every_core)})
    alone = run("one", 200, "--jobs", "1")[0]
    os.sched_setaffinity(0, every_core)
    (seconds, peak), early = run("two", 200, "--jobs", "2"), run("few", 40, "--jobs", "2")[1]
    print(f"one core: {alone:.0f} s; two jobs: {alone / seconds:.2f} times as fast")
    print(f"the largest process: {early:.2f} GB for 40 sheets, {peak:.2f} GB for 200", flush=True)
    with LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None) as cluster:
        seconds = run("dask", 200, "--scheduler", cluster.scheduler_address)[0]
    print(f"two Dask workers: {alone / seconds:.2f} times as fast")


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
    with_data, without = (
        {"ocr": against_ocr, "batch": batch},
        {"cold": cold, "growth": growth, "large": large},
    )
    parser.add_argument("what", choices=[*with_data, *without])
    parser.add_argument("data", type=Path, nargs="?")
    options = parser.parse_args()
    if options.what in with_data and not options.data:
        parser.error(f"{options.what} needs DATA")
    with tempfile.TemporaryDirectory() as folder:
        if options.what in with_data:
            with_data[options.what](options.data, Path(folder))
        else:
            without[options.what](Path(folder))
