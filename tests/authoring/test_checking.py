"""`arsad symbols check`, `list`, `show`, `new`, `test` and `schema`."""

import json
from pathlib import Path

import jsonschema
import pytest
import yaml

from arsad.authoring.reference import reference_page
from arsad.packs.knowledge import load_knowledge
from arsad.sources.registry import REPERTOIRE
from tests.helpers import SAMPLES, knowledge_folder, undeclared_posts

ROOT = Path(__file__).parents[2]
SYMBOL = (SAMPLES / "hydraulics" / "shut-off-valve.yaml").read_text("utf-8")


def rule(match="{c: callout}", where="c.value > 3", then="{reject: c}"):
    head = "version: 1\nrules:\n- rule: mine\n  description: A test.\n"
    return f"{head}  match: {match}\n  where: {where}\n  then: {then}\n"


def test_the_built_in_knowledge_and_the_sample_pack_are_sound(cli):
    assert cli("symbols", "check")[:2] == (0, "No errors.\n")
    assert cli("symbols", "check", SAMPLES / "hydraulics")[:2] == (0, "No errors.\n")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (rule(match="{c: calout}"), ":5: rule mine: nothing posts a 'calout'; did you mean 'callout'"),
        (rule(where="c.word.hieght > 1"), ":6: rule mine: a word has no fact 'hieght'; did you mean"),
        (rule(where="[c.value > 3, c.value < 2]"), "it can never fire: no value of c.value"),
        (rule(where="c.grade > 1"), "it can never fire"),
        (rule(then="{support: c, by: strongely}"), "no strength 'strongely'; did you mean 'strongly'"),
        (rule() + "  fires_on: [{c: {value: 4, valu: 1}}]", ":8: rule mine: a callout has no fact 'valu'"),
        (rule(then="{run: read_rows}"), "read_rows works on a table, not on a callout"),
        (rule(where="[]", then="{post: callout, says: again}"), "it fires again on what it has led to"),
        (SYMBOL + "where: [h > 2 * l]", ":10: 'h > 2 * l' is impossible"),
        (SYMBOL + "where: [h > 0.8 * l, h < 0.5 * l]", "impossible together"),
        (SYMBOL + "must_not_match: [diod]", "did you mean 'diode'"),
        (SYMBOL.replace('"(l, 0)', '"(k, 0)'), "rules.yaml:8:"),
        ("version: 1\nswitch_off: {symbols: [resister]}", "did you mean 'resistor'"),
        ("version: 1\nkinds: {diode: {spice: 'D {anod}'}}", "did you mean 'anode'"),
        ("version: 1\nrules: !!python/object/apply:print [1]", "tags"),
    ],
)
def test_a_fault_is_named_with_its_line(cli, tmp_path, text, cause):
    code, out, _ = cli("symbols", "check", knowledge_folder(tmp_path, text))
    assert (code, cause in out) == (4, True), out


def test_one_broken_file_does_not_hide_the_next(cli, tmp_path):
    folder = knowledge_folder(tmp_path, rule(where="c.valeu > 3"))
    (folder / "a.yaml").write_text("version: 1\n\tx: 1")
    out = cli("symbols", "check", folder)[1]
    assert "a.yaml:2" in out and "did you mean 'value'" in out


def test_words_that_yaml_would_convert_stay_as_written(tmp_path):
    folder = knowledge_folder(tmp_path, "version: 1\ncolumns: {number: [no, 1e3, 010, null]}")
    assert {"no", "1e3", "010", "null"} <= load_knowledge([folder], REPERTOIRE).columns.keys()


def test_symbols_and_vocabulary_are_switched_off_by_name(tmp_path):
    text = "version: 1\nswitch_off: {symbols: [fuse], columns: [qty], rails: [vcc], names: [washer]}"
    before, after = (
        load_knowledge([], REPERTOIRE),
        load_knowledge([knowledge_folder(tmp_path, text)], REPERTOIRE),
    )

    def names(known):
        words = {word for language in known.languages for group in language.words.values() for word in group}
        return {name.lower() for name in (*known.circuit_symbols, *known.columns, *known.rails, *words)}

    assert names(before) - names(after) == {"fuse", "qty", "vcc", "washer"}


@pytest.mark.parametrize("domain", ["circuit", "assembly"])
def test_a_new_symbol_is_listed_shown_and_passes_its_tests(cli, tmp_path, domain):
    assert cli("symbols", "new", "widget", "--domain", domain, "-o", "mine")[0] == 0
    assert cli("symbols", "new", "widget", "--domain", domain, "-o", "mine")[0] == 5
    assert "widget" in cli("symbols", "list", "--knowledge", "mine", "--domain", domain)[1]
    assert (
        "symbol: widget" in cli("symbols", "show", "widget", "--knowledge", "mine", "--picture", "w.png")[1]
    )
    assert (tmp_path / "w.png").read_bytes().startswith(b"\x89PNG")
    assert [cli("symbols", command, "mine")[0] for command in ("check", "test")] == [0, 0]


def test_a_failing_case_fails_the_command(cli, tmp_path):
    folder = knowledge_folder(tmp_path, SYMBOL + "where: [h < 0.47 * l]")
    code, out, _ = cli("symbols", "test", folder)
    assert code == 1 and "FAILED" in out and "must be below 0.47 (0.47 * l)" in out


@pytest.mark.parametrize("name", ["knowledge", "corrections", "result"])
def test_the_published_schemas_are_current(cli, name):
    published = json.loads((ROOT / "docs" / f"{name}.schema.json").read_text("utf-8"))
    assert json.loads(cli("symbols", "schema", name)[1]) == published


def test_the_reference_page_is_current():
    assert (ROOT / "docs" / "facts.md").read_text("utf-8") == reference_page()


def test_the_schema_takes_our_own_files_and_no_misspelt_key():
    schema = jsonschema.Draft202012Validator(json.loads((ROOT / "docs/knowledge.schema.json").read_bytes()))
    for path in (*(ROOT / "knowledge").rglob("*.yaml"), *SAMPLES.rglob("*.yaml")):
        schema.validate(json.loads(json.dumps(yaml.safe_load(path.read_bytes()))))
    assert not schema.is_valid(yaml.safe_load(SYMBOL.replace("strokes:", "stroke:")))


def test_sources_post_only_what_they_declare(valve, pulley, amplifier, divider, half_adder):
    for result in (valve, pulley, amplifier, divider, half_adder):
        assert undeclared_posts(result.pages[0]) == set()


@pytest.mark.parametrize(
    ("plain", "pasted", "name"),
    [("-h/2", "\u2013h/2", "en dash"), ("version: ", "version:\u00a0", "no-break space")],
)
def test_a_pasted_character_is_named(cli, tmp_path, plain, pasted, name):
    (tmp_path / "valve.yaml").write_text(SYMBOL.replace(plain, pasted), "utf-8")
    assert name in cli("symbols", "check", tmp_path)[1]
