import re
import shlex
import shutil
from collections import Counter

import arsad
from tests.helpers import SAMPLES

TUTORIAL = (SAMPLES.parent / "docs" / "tutorial.md").read_text("utf-8")


def test_the_symbol_shown_is_the_one_in_the_pack():
    assert (SAMPLES / "hydraulics" / "shut-off-valve.yaml").read_text("utf-8") in TUTORIAL


def test_the_commands_do_what_the_tutorial_says(cli, tmp_path):
    shutil.copytree(SAMPLES, tmp_path / "samples")
    readings = []
    for line in "".join(re.findall(r"```sh\n(.*?)```", TUTORIAL, re.S)).splitlines():
        program, *arguments = shlex.split(line)
        if program == "cp":
            shutil.copytree(*arguments[1:])
            continue
        code, said, _ = cli(*arguments)
        assert code == 0, line
        if arguments[0] == "recognize":
            readings.append(arsad.load("out/power-unit.json").pages[0])

    before, after = (Counter(each.kind for each in page.components) for page in readings)
    assert before == {"pump": 2, "check-valve": 2, "shut-off-valve": 2, "tank": 4, "filter": 4}
    assert after == {**before, "filter": 2, "cooler": 2}
    assert [each.kind for each in readings[1].findings] == ["pump-without-a-filter"]
    assert re.search(r"Not filter.*failed: .* must be at least", said, re.S)
