"""Uses every public name, command and flag of arsad 0.1.0. Run it in an empty folder."""

import contextlib
import importlib.util
import io
import json
import re
import shutil
import subprocess
import sys
import urllib.request
from importlib.metadata import entry_points
from pathlib import Path

import numpy as np
from PIL import Image

import arsad

HERE = Path(__file__).parent
PULLEY, AMPLIFIER, POWER_UNIT = (
    HERE / "drawings" / f"{name}.png" for name in ("idler-pulley", "amplifier", "power-unit")
)


def command(*arguments, code=0):
    """What the `arsad` command prints."""
    sys.argv, printed = ["arsad", *map(str, arguments)], io.StringIO()
    (script,) = entry_points(group="console_scripts", name="arsad")
    try:
        with contextlib.redirect_stdout(printed):
            script.load()()
    except SystemExit as stop:
        assert (stop.code or 0) == code, (arguments, stop.code, printed.getvalue())
    return printed.getvalue()


def text_model():
    models = Path(importlib.util.find_spec("rapidocr").origin).parent / "models"
    Path("model").mkdir(exist_ok=True)
    shutil.copy(next(models.glob("*rec*.onnx")), "model")
    return "model"


def use_the_library():
    result = arsad.recognize(
        PULLEY,
        domain="assembly",
        knowledge=[HERE / "house"],
        ocr_model=text_model(),
        corrections=HERE / "corrections.json",
        pages="1",
        parts_list=HERE / "list.csv",
        max_megapixels=20,
        max_pages=1,
    )
    assert isinstance(result, arsad.Result)
    (page,) = result.pages
    assert (page.parts_list[0].name, page.parts_list[1].quantity) == ("Frame", 2)
    assert all(callout.number and callout.tips and callout.box for callout in page.callouts)
    assert all(relation.kind and relation.from_ and relation.to for relation in page.relations)
    Path("saved.json").write_text(result.to_json(), encoding="utf-8")
    assert arsad.load("saved.json") == result
    circuit = arsad.recognize(np.asarray(Image.open(AMPLIFIER)), knowledge=str(HERE / "house")).pages[0]
    assert "npn" in [component.kind for component in circuit.components]
    try:
        arsad.recognize("missing.png")
    except arsad.ArsadError as error:
        assert "missing.png" in str(error)
    else:
        raise AssertionError("a missing file was read")


def use_recognize_and_explain():
    assert command("--version").startswith("arsad ")
    command(
        *("recognize", PULLEY, "-o", "out", "--format", "json,html,csv,xlsx,graphml,dxf,svg"),
        *("--domain", "auto", "--dpi", 254, "--knowledge", HERE / "house", "--knowledge", HERE / "parts"),
        *("--corrections", HERE / "corrections.json", "--ocr-model", text_model(), "--pages", "1-"),
        *("--parts-list", HERE / "list.csv", "--max-megapixels", 20, "--max-pages", 1, "--timeout", 0),
        *("-j", 1, "--strict"),
        code=1,
    )
    command("recognize", AMPLIFIER, "--output", "out", "--format", "json,spice,kicad,verilog", "--jobs", 1)
    command("recognize", AMPLIFIER, "-o", "traced", "--domain", "lines", "--format", "dxf")
    endings = {path.suffix[1:] for path in Path("out").iterdir() if path.is_file()}
    assert endings == {"json", "html", "csv", "xlsx", "graphml", "dxf", "svg", "cir", "kicad_sch", "v"}
    assert Path("traced/amplifier.dxf").stat().st_size
    assert "callouts.yaml" in command("explain", "out/idler-pulley.json", 2, "--page", 1, "--full")
    assert "npn" in command("explain", "out/amplifier.json", "Q1")
    assert "resistor" in command("explain", "out/amplifier.json", "--at", "329,473")
    assert "diode" in command("explain", "out/amplifier.json", "--at", "329,473", "--why-not", "diode")
    command("explain", "out/amplifier.json", "Q9", code=2)
    command("recognize", "missing.png", code=3)
    command("recognize", AMPLIFIER, "--knowledge", "missing", code=4)
    command("recognize", AMPLIFIER, "-o", "out/amplifier.json", code=5)


def use_a_cluster():
    from distributed import LocalCluster

    with LocalCluster(n_workers=1, threads_per_worker=1, host="127.0.0.1", dashboard_address=None) as cluster:
        command("recognize", PULLEY, "-o", "far", "--format", "csv", "--scheduler", cluster.scheduler_address)
    assert "Bracket" in Path("far/idler-pulley.csv").read_text("utf-8")


def use_symbols():
    known = "--knowledge", HERE / "hydraulics"
    command(
        *("symbols", "learn", POWER_UNIT, "--box", "635,418,715,542", "--not", "20,20,90,90", "--page", 1),
        *("--name", "chiller", "--kind", "cooler", "--pins", "in,out", "--domain", "circuit", "-o", "mine"),
        *known,
    )
    command("symbols", "new", "widget", "--domain", "assembly", "--output", "new")
    assert "chiller" in command("symbols", "list", "--domain", "circuit", "--knowledge", "mine")
    assert "symbol: pump" in command("symbols", "show", "pump", "--picture", "pump.png", *known)
    assert Image.open("pump.png").width
    command("symbols", "check", "mine", "new", *known)
    assert " passed and 0 failed" in command("symbols", "test", "./new", "pump", *known)
    for name in ("knowledge", "corrections", "result"):
        assert json.loads(command("symbols", "schema", name))["properties"]


def use_the_workbench():
    options = ["bench", "--port", "0", "--knowledge", HERE / "house", "--max-upload", "5"]
    with subprocess.Popen(
        [sys.executable, "-m", "arsad", "serve", *options], stdout=subprocess.PIPE
    ) as server:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline().decode())[0]
            direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
            assert b"<html" in direct.open(address).read()
        finally:
            server.terminate()


if __name__ == "__main__":
    use_the_library()
    use_recognize_and_explain()
    use_a_cluster()
    use_symbols()
    use_the_workbench()
    print("All of it works.")
