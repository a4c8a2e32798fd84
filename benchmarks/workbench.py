"""Times corrections and edits on the workbench, as its page asks for them: python benchmarks/workbench.py

The sheet is the A3 stop valve. Each time runs from the change to the answer that the page is drawn from.
"""

import tempfile
import time
from pathlib import Path

from arsad.workbench.server import create_app

ROOT, OURS, DRAWING = Path(__file__).parent.parent, {"X-Arsad": "1"}, "/drawings/valve.png"
CORRECTIONS = [
    {"what": "confirm", "item": "6"},
    {"what": "relation", "item": "7", "verb": "clamps", "other": "6"},
    {"what": "title", "field": "revision", "text": "B"},
    {"what": "face", "at": [1480, 440], "item": "7"},
    {"what": "part", "item": "9", "kind": "seal"},
    {"what": "cell", "item": "5", "field": "quantity", "text": "3"},
    {"what": "tips", "at": [1880, 610], "tips": [[1000, 760]]},
    {"what": "number", "at": [1880, 610], "number": "12"},
]


def read(client):
    client.post(f"{DRAWING}/reading", json={}, headers=OURS)
    while not client.get(f"{DRAWING}/reading").json.get("done"):
        pass
    assert client.get(f"{DRAWING}/pages/1").status_code == 200


def main():
    with tempfile.TemporaryDirectory() as folder:
        client = create_app(Path(folder), [], 50).test_client()

        def timed(name, path, body, *, reads):
            began = time.perf_counter()
            assert client.post(f"{DRAWING}/{path}", json=body, headers=OURS).status_code == 200
            if reads:
                read(client)
            print(f"| {name} | {time.perf_counter() - began:.2f} |")

        client.post(
            "/drawings?name=valve.png", data=(ROOT / "samples/stop-valve.png").read_bytes(), headers=OURS
        )
        began = time.perf_counter()
        read(client)
        print(f"| the first reading | {time.perf_counter() - began:.2f} |")
        for correction in CORRECTIONS:
            timed(correction["what"], "corrections", correction, reads=True)
        rules = (ROOT / "samples/drawing-office/checks.yaml").read_text("utf-8")
        timed("eleven rules", "pages/1/try-rules", {"name": "checks", "text": rules}, reads=False)
        symbol = (ROOT / "knowledge/assembly/symbols/plain-bush.yaml").read_text("utf-8")
        edited = {"name": "our-bush", "text": symbol.replace("symbol: plain-bush", "symbol: our-bush")}
        timed("a symbol", "pages/1/try", edited, reads=False)


if __name__ == "__main__":
    main()
