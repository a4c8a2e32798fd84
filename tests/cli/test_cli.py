import re
import shutil
import subprocess
import sys

import pytest

import arsad
from tests.helpers import SAMPLES, block_sheet, numbers, shelved_sheet, with_list


@pytest.fixture
def drawing(tmp_path):
    """Item 4 has a row and no callout."""
    parts = ("1", "Base", "1"), ("2", "Cover [red]", "2"), ("3", "Pin", "4"), ("4", "Nut", "1")
    with_list(shelved_sheet(), *parts).image().save(tmp_path / "block.png")
    return tmp_path / "block.png"


def written(folder):
    return sorted(path.name for path in folder.glob("[!.]*"))


def test_recognize_prints_and_writes(cli, drawing, tmp_path):
    code, out, _ = cli("recognize", drawing)
    assert code == 0
    assert any(line.split()[:4] == ["2", "Cover", "[red]", "2"] for line in out.splitlines())
    assert "Item 4 is in the parts list but is not called out" in out
    assert written(tmp_path / "out") == ["block.html", "block.json"]


def test_the_profile_has_sources_and_rules_and_always_ones_own(cli, drawing, tmp_path):
    (tmp_path / "mine").mkdir()
    rule = "{rule: idle, description: d, match: {row: row}, where: row.number == 99, then: {reject: row}}"
    (tmp_path / "mine" / "a.yaml").write_text(f"version: 1\nrules: [{rule}]")
    for _ in range(2):  # the second time its files are up to date
        code, out, _ = cli("recognize", drawing, "--knowledge", "mine", "--format", "json", "--profile")
        assert code == 0 and float(re.search(r"(\S+)  read_tables", out)[1]) > 0
        assert re.search(r"( +\d\.\d{3}){3}  idle \(mine/a.yaml:2\)", out)


def test_formats_and_strict(cli, drawing, tmp_path):
    assert (
        cli("recognize", drawing, "-o", "a", "--format", "json", "--domain", "assembly", "--strict")[0] == 1
    )
    assert written(tmp_path / "a") == ["block.json"]
    shelved_sheet().image().save(drawing)
    assert cli("recognize", drawing, "-o", "b", "--format", "csv,xlsx", "--strict")[0] == 0
    assert written(tmp_path / "b") == ["block.csv", "block.xlsx"]


def test_a_circuit_in_every_format(cli, tmp_path):
    formats = "json,html,csv,xlsx,graphml,spice,kicad,svg,verilog"
    code, printed, _ = cli("recognize", SAMPLES / "amplifier.png", "--format", formats)
    assert (code, "npn" in printed, "no path to ground" in printed) == (0, True, True)
    endings = {path.suffix[1:] for path in (tmp_path / "out").glob("[!.]*")}
    assert endings == {"json", "html", "csv", "xlsx", "graphml", "cir", "kicad_sch", "svg", "v"}
    assert '"resistor","R3","2.2k",2200' in (tmp_path / "out" / "amplifier.csv").read_text("utf-8")
    assert "likeness to npn" in cli("explain", "out/amplifier.json", "Q1", "--full")[1]
    assert "resistor" in cli("explain", "out/amplifier.json", "--at", "330,474")[1]
    assert "no ink" in cli("explain", "out/amplifier.json", "--at", "800,450")[1]


def test_an_assembly_gets_no_netlist(cli, drawing, tmp_path):
    code, printed, _ = cli("recognize", drawing, "--format", "json,spice")
    assert (code, "No spice was written" in printed) == (0, True)
    assert written(tmp_path / "out") == ["block.json"]


def test_a_folder_with_a_bad_file_and_two_of_one_stem(cli, tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "in" / "0.png").write_text("text")
    (tmp_path / "in" / "notes.txt").write_text("text")
    shelved_sheet().image().save(tmp_path / "in" / "a.PNG")
    block_sheet().image().save(tmp_path / "in" / "a.tif")
    code, out, err = cli("recognize", "in", "--format", "json")
    assert (code, err.count("\n")) == (3, 1)
    assert "2 read, 0 up to date, 1 failed." in out
    assert [numbers(arsad.load(f"out/{name}.json").pages[0]) for name in ("a", "a-2")] == [
        ["1", "2", "3"],
        [],
    ]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (None, "No such file"),
        (b"", "empty"),
        (b"hello", "not a PNG, JPEG, TIFF"),
        (b"%PDF-1.7 and no more", "PDF is damaged"),
        ((SAMPLES / "stop-valve.png").read_bytes()[:5000], "damaged"),
    ],
    ids=["missing", "empty", "text", "pdf", "truncated"],
)
def test_an_unreadable_file_gets_one_line(cli, tmp_path, content, cause):
    if content is not None:
        (tmp_path / "bad.png").write_bytes(content)
    code, out, err = cli("recognize", "bad.png")
    assert (code, out, err.count("\n")) == (3, "", 1)
    assert err.startswith("arsad: bad.png: ")
    assert cause in err


@pytest.mark.parametrize(
    ("options", "code"),
    [
        (["--format", "dwg"], 2),
        (["--knowledge", "gone"], 4),
        (["--ocr-model", "."], 4),
        (["-o", "block.png"], 5),
    ],
)
def test_other_exit_codes(cli, drawing, options, code):
    found, _, err = cli("recognize", drawing, *options)
    assert (found, err.count("\n")) == (code, 1)


def test_another_text_model(cli, drawing, tmp_path):
    import rapidocr

    (tmp_path / "model").mkdir()
    shutil.copy(f"{rapidocr.__path__[0]}/models/PP-OCRv6_rec_small.onnx", tmp_path / "model" / "mine.onnx")
    assert "Cover" in cli("recognize", drawing, "--ocr-model", "model", "--format", "json")[1]


def test_explain(cli, valve, tmp_path):
    (tmp_path / "v.json").write_text(valve.to_json(), encoding="utf-8")
    callout = valve.pages[0].callouts[6]
    assert cli("explain", "v.json", "7", "--picture", "7.png")[1].startswith('Item 7 "Gland cap" is')
    assert (tmp_path / "7.png").read_bytes().startswith(b"\x89PNG")
    assert cli("explain", "v.json", "7", "--full")[1].startswith(f"{callout.id}: item 7 (accepted")
    assert "A number with a convincing leader" in cli("explain", "v.json", callout.id, "--full")[1]
    assert "no ink" in cli("explain", "v.json", "--at", "2600,500")[1]
    for wrong in (
        ["77"],
        [],
        ["--at", "here"],
        ["--at", "99999,1"],
        ["7", "--page", "2"],
        ["7", "--picture", "v.json"],
    ):
        assert cli("explain", "v.json", *wrong)[0] == 2


@pytest.mark.parametrize(
    ("arguments", "said"), [(["explain", "v.json", "7"], "Item 7"), (["--help"], "recognize")]
)
def test_help_and_explain_load_no_models(valve, tmp_path, arguments, said):
    (tmp_path / "v.json").write_text(valve.to_json(), encoding="utf-8")
    command = [sys.executable, "-X", "importtime", "-m", "arsad", *arguments]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True)
    assert said in done.stdout
    assert not {"cv2", "onnxruntime", "experta"} & {
        line.split("|")[-1].strip() for line in done.stderr.splitlines()
    }
