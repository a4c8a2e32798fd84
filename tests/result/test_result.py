import json
import re
from pathlib import Path

import jsonschema
import pytest

import arsad
from arsad.result.explain import Explainer
from tests.helpers import SAMPLES

ROOT = Path(__file__).parents[2]


def lines(steps):
    return [line for step in steps for line in (step.text, *lines(step.steps))]


def test_a_result_is_read_back_whole(valve, tmp_path):
    (tmp_path / "a.json").write_text(valve.to_json(), encoding="utf-8")
    assert arsad.load(tmp_path / "a.json") == valve


def test_the_published_schema_is_current_and_fits(valve):
    schema = json.loads((ROOT / "docs" / "result.schema.json").read_text(encoding="utf-8"))
    assert schema == arsad.Result.model_json_schema()
    jsonschema.validate(json.loads(valve.to_json()), schema)


def test_the_same_sheet_gives_the_same_result(pulley):
    assert arsad.recognize(SAMPLES / "idler-pulley.png").to_json() == pulley.to_json()


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("{", "not valid JSON"),
        ("[]", "not an arsad result"),
        ('{"format": "arsad-result", "version": 99}', "newer arsad"),
        ('{"format": "arsad-result", "version": 1, "source": "a", "pages": [{}]}', "damaged at pages.0.size"),
    ],
)
def test_a_bad_result_file(tmp_path, text, cause):
    (tmp_path / "a.json").write_text(text)
    with pytest.raises(arsad.ArsadError, match=cause):
        arsad.load(tmp_path / "a.json")


def test_an_explanation_names_rules_at_their_true_lines(valve):
    told = "\n".join(lines(Explainer(valve, valve.pages[0]).about("9")))
    cited = re.findall(r"rule (\S+) \((knowledge/\S+):(\d+)\)", told)
    assert {"row-confirms-callout", "accept-the-leader", "accept-the-row"} <= {rule for rule, _, _ in cited}
    for rule, file, line in cited:
        assert (ROOT / file).read_text(encoding="utf-8").splitlines()[int(line) - 1].endswith(f"rule: {rule}")
    assert re.search(r"callout.grade is 0\.9\d*; must be at least 0\.6", told)
    assert "rejected in favour of leader-" in told


def test_every_id_in_a_result_can_be_explained(pulley):
    page = pulley.pages[0]
    leaders = [leader for callout in page.callouts for leader in callout.leaders]
    explainer = Explainer(pulley, page)
    for thing in (*page.callouts, *leaders, *page.parts_list, *page.findings, *page.layout):
        assert explainer.about(thing.id)[0].text.startswith(f"{thing.id}: ")


def test_why_nothing_was_found_at_a_place(valve):
    explainer = Explainer(valve, valve.pages[0])
    assert "no ink" in explainer.at((2600, 500))[0].text
    assert "No hypothesis" in explainer.at((1600, 80))[0].text
    assert "the part numbered 1" in explainer.at((760, 2000))[0].text
    dimension = lines(explainer.at((1080, 2153)))
    assert "item 92 (rejected" in dimension[0]
    assert any("bare-number-on-a-line" in line for line in dimension)
