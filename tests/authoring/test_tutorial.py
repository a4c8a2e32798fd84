import re
import shlex
import shutil
from collections import Counter
from pathlib import Path

import arsad
from tests.helpers import SAMPLES, kinds

TUTORIAL = (SAMPLES.parent / "docs" / "tutorial.md").read_text("utf-8")


def test_the_symbol_shown_is_the_one_in_the_pack():
    assert (SAMPLES / "hydraulics" / "shut-off-valve.yaml").read_text("utf-8") in TUTORIAL


def follow(cli, tmp_path, half):
    """The page after each reading, and what the last command said."""
    shutil.copytree(SAMPLES, tmp_path / "samples")
    readings = []
    for saved_as, language, text in re.findall(
        r"(?:Save this as `(.*?)`:\n\n)?```(\w+)\n(.*?)```", half, re.S
    ):
        if saved_as:
            (tmp_path / saved_as).write_text(text, "utf-8")
        for program, *arguments in map(shlex.split, text.splitlines() * (language == "sh")):
            if program == "cp":
                shutil.copytree(*arguments[1:])
                continue
            code, said, _ = cli(*arguments)
            assert code == 0 and "arning" not in said, said
            if arguments[0] == "recognize":
                readings.append(arsad.load(f"out/{Path(arguments[1]).stem}.json").pages[0])
    return readings, said


def test_the_assembly_is_taught_as_the_tutorial_says(cli, tmp_path):
    (before, after), said = follow(cli, tmp_path, TUTORIAL.partition("## A new field")[0])
    assert ([each.symbol for each in before.marks], kinds(before)["3"]) == (["fillet-weld"], "gear")
    checks = {(each.text, each.item) for each in after.marks if each.kind == "check"}
    assert (checks, len(after.marks), kinds(after)["3"]) == ({("K", "3"), ("M", "1")}, 3, "v-pulley")
    assert [each.number for each in after.findings if each.kind == "bushes-are-checked"] == ["4", "5"]
    assert "fired 2 times" in said


def test_hydraulics_are_taught_as_the_tutorial_says(cli, tmp_path):
    readings, said = follow(cli, tmp_path, TUTORIAL.partition("## A new field")[2])
    before, after = (Counter(each.kind for each in page.components) for page in readings)
    assert before == {"pump": 2, "check-valve": 2, "shut-off-valve": 2, "tank": 4, "filter": 4}
    assert after == {**before, "filter": 2, "cooler": 2}
    assert [each.kind for each in readings[1].findings] == ["pump-without-a-filter"]
    assert re.search(r"Not filter.*(failed: |filter \(rejected).* must be at least", said, re.S)
