"""`arsad symbols learn`, on symbols that no file defines."""

import re

import cv2
import numpy as np
import pytest
import yaml
from PIL import Image

import arsad
from tests.helpers import SAMPLES
from tests.sources.circuit.drawn import kinds, loop, one, read

BOX = "320,62,400,150"  # round the top part of `loop`


@pytest.fixture
def teach(cli, tmp_path):
    def run(part, *options, name="valve"):
        loop(part).image().save(tmp_path / f"{part}.png")
        return cli(
            "symbols", "learn", f"{part}.png", *options, "--name", name, "--domain", "circuit", "-o", "mine"
        )

    return run


def written(tmp_path, name="valve"):
    return yaml.safe_load((tmp_path / "mine" / f"{name}.yaml").read_text("utf-8"))


def test_one_example_gives_a_short_file_that_finds_it_at_other_sizes_and_turns(teach, cli, tmp_path):
    code, out, _ = teach("valve", "--box", BOX, "--pins", "in,out")
    symbol = written(tmp_path)
    assert code == 0 and "Warning" not in out
    assert list(symbol["pins"]) == ["in", "out"] and 1 <= len(symbol["strokes"]) <= 6
    assert symbol["must_match"] and len(symbol["examples"]) == 1
    assert cli("symbols", "test", "mine")[0] == 0
    image = loop("valve").image()
    for size, turn in ((0.7, 90), (1.6, 180)):
        other = image.resize([round(side * size) for side in image.size], Image.Resampling.LANCZOS)
        page = read(other.rotate(turn, expand=True), knowledge=tmp_path / "mine")
        assert len(set(one(page, "valve").pins.values())) == 2
    assert "valve" not in kinds(read(loop("diode"), knowledge=tmp_path / "mine"))


def test_a_copy_of_a_known_symbol_gets_a_warning(teach):
    assert "confused with diode" in teach("diode", "--box", "335,95,385,145", name="flap")[1]


def test_a_second_name_for_a_symbol_of_the_same_kind_passes_its_tests(teach, cli):
    teach("valve", "--box", BOX)
    code, out, _ = teach("valve", "--box", BOX, "--kind", "valve", name="wicket")
    assert code == 0 and "confused with valve" in out
    assert cli("symbols", "test", "mine")[0] == 0


def test_an_example_of_another_look_adds_a_form_and_the_old_file_is_kept(teach, tmp_path):
    teach("valve", "--box", BOX)
    file = tmp_path / "mine" / "valve.yaml"
    file.write_text(before := "# ours\n" + file.read_text("utf-8"), "utf-8")
    assert "drawn differently" in teach("cooler", "--box", "320,58,400,182")[1]
    assert len(written(tmp_path)["forms"]) == 2 and file.read_text("utf-8").startswith("# ours")
    assert [old.read_text("utf-8") for old in (tmp_path / "mine" / ".history").iterdir()] == [before]
    assert all("valve" in kinds(read(loop(part), knowledge=file.parent)) for part in ("valve", "cooler"))


def test_a_counter_example_adds_a_constraint(teach, cli, tmp_path):
    def bow_tie(height):
        sheet = loop(None)
        sheet.wire((20, 20), (55, 20))
        sheet.wire((65, 20), (100, 20))
        sheet.wire(*[(x, 20 + y * height) for x, y in ((55, -1), (65, 1), (65, -1), (55, 1), (55, -1))])
        return sheet

    bow_tie(3).image().save(tmp_path / "low.png")
    bow_tie(4.5).image().save(tmp_path / "high.png")
    options = "--name", "valve", "--domain", "circuit", "-o", "mine"
    cli("symbols", "learn", "low.png", "--box", "322,94,398,146", *options)
    assert "valve" in kinds(read(bow_tie(4.5), knowledge=tmp_path / "mine"))
    assert "It now requires" in cli("symbols", "learn", "high.png", "--not", "322,85,398,155", *options)[1]
    assert "valve" in kinds(read(bow_tie(3), knowledge=tmp_path / "mine"))

    cli("recognize", "high.png", "--knowledge", "mine", "--domain", "circuit")
    assert "valve" not in kinds(arsad.load(tmp_path / "out" / "high.json").pages[0])
    told = cli("explain", "out/high.json", "--at", "360,120", "--why-not", "valve")[1]
    limit = written(tmp_path)["where"][-1].removeprefix("h < ")
    assert re.search(rf"failed: h is [\d.]+; must be below [\d.]+ \({re.escape(limit)}\)", told)


def test_a_part_is_learned_and_found_at_another_size(cli, tmp_path):
    (tmp_path / "mine").mkdir()
    (tmp_path / "mine" / "off.yaml").write_text("version: 1\nswitch_off: {symbols: [hex-bolt]}\n")
    image = Image.open(SAMPLES / "stop-valve.png").crop((200, 100, 2030, 2250))  # without its list
    image.save(tmp_path / "valve.png")
    code, *_ = cli(
        "symbols", "learn", "valve.png", "--box", "1148,946,1268,1200", "--name", "our-bolt",
        "--domain", "assembly", "-o", "mine",
    )  # fmt: skip
    assert code == 0 and written(tmp_path, "our-bolt")["areas"]
    assert cli("symbols", "test", "our-bolt", "--knowledge", "mine")[0] == 0
    smaller = np.asarray(image.resize((1464, 1720), Image.Resampling.LANCZOS))
    page = arsad.recognize(smaller, domain="assembly", knowledge=tmp_path / "mine").pages[0]
    # Nut 10, with the spindle below it, has the outline of a bolt too.
    assert {part.number for part in page.parts if part.kind == "our-bolt"} - {"10"} == {"11"}


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--box", "1,2,3"], "four numbers"),
        (["--box", "900,900,990,990"], "pixels each way"),
        (["--box", "250,200,330,280"], "no line work"),
        (["--box", BOX, "--pins", "a,b,c"], "2 wires leave"),
        (["--not", BOX], "refines a symbol"),
        ([], "give --box"),
    ],
)
def test_a_bad_lesson_writes_nothing(teach, tmp_path, options, cause):
    code, _, error = teach("valve", *options)
    assert (code, cause in error) == (2, True), error
    assert not (tmp_path / "mine").exists()


def test_a_name_cannot_lead_out_of_the_folder(teach, tmp_path):
    assert teach("valve", "--box", BOX, name="../valve")[0] == 2
    assert not list(tmp_path.rglob("*.yaml"))


def test_short_open_leads_beside_a_wire_are_pins_too(cli, tmp_path):
    pixels = np.full((300, 400), 255, np.uint8)
    cv2.rectangle(pixels, (160, 110), (230, 190), 0, 3)
    for start, y, stop in ((20, 125, 160), (140, 150, 160), (140, 175, 160), (230, 150, 380)):
        cv2.line(pixels, (start, y), (stop, y), 0, 3)
    Image.fromarray(pixels).save("block.png")
    options = "--box", "136,104,240,196", "--name", "block", "--domain", "circuit", "-o", "mine"
    assert cli("symbols", "learn", "block.png", *options)[0] == 0
    assert [pin.split()[-1] for pin in written(tmp_path, "block")["pins"].values()] == ["left"] * 3 + [
        "right"
    ]
