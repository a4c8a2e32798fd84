"""What a PDF's own lines and text gain: python -m benchmarks.vector_pdfs DATA

The vector originals of four assembly sheets are read with them and without, and scored as those sheets.
"""

import json
import subprocess
import sys
import tempfile
import time
from dataclasses import replace
from pathlib import Path

from arsad.inputs.decode import decode_page
from arsad.recognition.build import build_page
from arsad.recognition.recogniser import Recogniser

WAYS = {
    "pixels alone": {"live_words": (), "live_lines": None},
    "with its text": {"live_lines": None},
    "with its text and lines": {},
}


def main(data, scratch):
    pictures = {path.stem: decode_page(path, 1) for path in sorted((data / "drawings" / "pdf").glob("*.pdf"))}
    truth = json.loads((data / "drawings" / "assembly" / "truth.json").read_text("utf-8"))
    truth["sheets"] = [each for each in truth["sheets"] if Path(each["file"]).stem in pictures]
    (scratch / "truth.json").write_text(json.dumps(truth))
    recogniser = Recogniser()
    recogniser.study(next(iter(pictures.values())))  # loads the networks
    for way, dropped in WAYS.items():
        began = time.process_time()
        for name, picture in pictures.items():
            page = build_page(recogniser.study(replace(picture, **dropped)).board, picture)
            (scratch / f"{name}.json").write_text(recogniser.result(Path(name), [page]).to_json(), "utf-8")
        print(f"{way}: {time.process_time() - began:.1f} s", flush=True)
        subprocess.run([sys.executable, data / "score.py", scratch, scratch], check=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(sys.argv[1]), Path(folder))
