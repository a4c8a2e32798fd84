"""What was stored and written with a release opens whole, and works."""

import gzip
import json
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

import arsad
from arsad.engine.blackboard.kinds import facts_of
from arsad.packs.file_format import validate
from arsad.packs.knowledge import load_knowledge
from arsad.sources.registry import REPERTOIRE
from tests.helpers import kinds, numbers, pairs

RELEASE = Path(__file__).parent / "0.1.0"
NAMES = yaml.safe_load((RELEASE / "names.yaml").read_bytes())


def page_of(drawing, **options):
    return arsad.recognize(RELEASE / "drawings" / f"{drawing}.png", **options).pages[0]


def messages(page):
    return [finding.message for finding in page.findings]


def holds_all_of(kept, stored):
    if isinstance(stored, dict):
        return all(key in kept and holds_all_of(kept[key], value) for key, value in stored.items())
    if isinstance(stored, list):
        return len(kept) == len(stored) and all(map(holds_all_of, kept, stored))
    return kept == stored


@pytest.mark.parametrize(
    ("domain", "name", "told"), [("assembly", "7", "nut"), ("circuit", "Q1", "npn"), ("lines", "l1", "layer")]
)
def test_a_result_opens_whole_and_is_explained(cli, tmp_path, domain, name, told):
    stored = gzip.decompress((RELEASE / "results" / f"{domain}.json.gz").read_bytes())
    (tmp_path / "old.json").write_bytes(stored)
    assert holds_all_of(json.loads(arsad.load(tmp_path / "old.json").to_json()), json.loads(stored))
    code, out, _ = cli("explain", "old.json", name)
    assert (code, told in out) == (0, True)


def test_the_packs_are_sound_and_their_symbols_pass(cli):
    packs = [RELEASE / name for name in ("hydraulics", "parts", "house")]
    assert cli("symbols", "check", *packs)[0] == 0
    assert cli("symbols", "test", *packs)[:2] == (0, "18 passed and 0 failed, in 7 symbols.\n")


def test_written_and_learnt_symbols_are_found():
    page = page_of("power-unit", domain="circuit", knowledge=RELEASE / "hydraulics")
    found = [component.kind for component in page.components]
    assert [found.count(kind) for kind in ("pump", "cooler", "tank")] == [2, 2, 4]
    assert [finding.kind for finding in page.findings] == ["pump-without-a-filter"]


def test_house_rules_for_an_assembly():
    page = page_of("idler-pulley", knowledge=RELEASE / "house")
    assert messages(page) == ["Item 3 has a dot.", "Lock Hex nut ISO 4032."]
    assert pairs(page, "protects") == {("6", "1")}
    assert all("check this row" in row.doubts for row in page.parts_list)
    assert kinds(page)["8"] == "screw"


def test_house_rules_for_a_circuit_and_for_line_work():
    (source,) = (c for c in page_of("amplifier", knowledge=RELEASE / "house").components if c.name == "V1")
    assert source.pins["+"] == "VBAT"
    traced = page_of("amplifier", domain="lines", knowledge=RELEASE / "house")
    assert "contour" in {primitive.layer for primitive in traced.primitives}


def test_corrections_of_an_assembly():
    page = page_of("idler-pulley", corrections=RELEASE / "corrections.json")
    assert numbers(page) == ["1", "2", "3", "4", "6", "9"]
    assert (page.callouts[2].tips, kinds(page)["1"]) == ([(900, 540)], "bearing")


def test_corrections_of_a_circuit():
    page = page_of("amplifier", corrections=RELEASE / "corrections.json")
    named = {component.name: component for component in page.components}
    assert "inductor" in [component.kind for component in page.components]
    assert named["Q1"].pins["base"] == named["Q1"].pins["emitter"]
    assert named["C1"].pins["1"] != "in"
    assert sum("could not be applied" in message for message in messages(page)) == 1


def test_every_released_name_is_still_there_or_has_a_successor():
    known = load_knowledge([], REPERTOIRE)
    there = {
        "rules": {rule.name for rule in known.rules},
        "sources": set(REPERTOIRE.sources),
        "kinds": set(REPERTOIRE.kinds),
        "facts": {f"{name}.{fact}" for name, kind in REPERTOIRE.kinds.items() for fact in facts_of(kind)},
    }
    for file in known.layers[0]:
        for group, names in validate(file).retired.items():
            assert not there.setdefault(group, set()) & names.keys()
            there[group] |= names.keys()
    kept = {name: facts for name, facts in NAMES["kinds"].items() if name in REPERTOIRE.kinds}
    released = NAMES | {"facts": [f"{name}.{fact}" for name, facts in kept.items() for fact in facts]}
    for group in ("rules", "sources", "kinds", "facts"):
        assert set(released[group]) - there[group] == set()
    assert set(NAMES["symbols"]) <= known.every_symbol.keys()


@pytest.mark.parametrize(("name", "facts"), NAMES["documented"].items())
def test_what_the_manual_gave_is_stable(name, facts):
    kind = REPERTOIRE.kinds[name]
    assert kind.is_stable and all(facts_of(kind)[fact].meaning.stable for fact in facts)


def test_the_program_runs(tmp_path):
    run = subprocess.run(
        [sys.executable, RELEASE / "program.py"], cwd=tmp_path, capture_output=True, text=True
    )
    assert (run.returncode, run.stdout) == (0, "All of it works.\n"), run.stderr
