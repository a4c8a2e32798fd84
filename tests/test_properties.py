"""Seeded: whatever is put in, there is an answer or an error of ours, and never another exception."""

import json
import math
from contextlib import suppress
from pathlib import Path

import pytest
import yaml
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from hypothesis.extra.lark import from_lark
from lark import Lark

import arsad
from arsad.engine.language.expressions import ExpressionError, Scope, parse_condition, parse_value
from arsad.engine.language.yaml_file import parse_yaml
from arsad.errors import InputError, KnowledgeError
from arsad.inputs.item_numbers import item_numbers
from arsad.packs.knowledge import load_knowledge
from arsad.resources import shipped
from arsad.result.explain import Explainer
from arsad.sources.circuit.quantities import wording
from arsad.sources.registry import REPERTOIRE
from arsad.symbols.algebra import SymbolError, linear, parse
from tests.helpers import shelved_sheet, with_list

seeded = settings(
    max_examples=50, derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
SCALARS = st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=12)
VALUES = st.recursive(
    SCALARS, lambda x: st.lists(x, max_size=3) | st.dictionaries(st.text(max_size=5), x, max_size=2)
)
SUMS = st.recursive(
    st.integers(0, 99).map(lambda n: (str(n), n)),
    lambda inner: st.tuples(inner, st.sampled_from("+-*"), inner).map(
        lambda t: (
            f"({t[0][0]} {t[1]} {t[2][0]})",
            {"+": t[0][1] + t[2][1], "-": t[0][1] - t[2][1], "*": t[0][1] * t[2][1]}[t[1]],
        )
    ),
    max_leaves=6,
)


def sentences(grammar, start):
    parser = Lark((shipped("grammars") / grammar).read_text("utf-8"), start=start)
    return from_lark(parser, start=start, alphabet=st.characters(min_codepoint=32, max_codepoint=215))


def places(value, path=()):
    children = (
        value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ()
    )
    return [path] * bool(path) + [place for key, child in children for place in places(child, (*path, key))]


def damaged(data, document):
    """A copy with one entry taken out, or replaced by anything, or by a slip of its text."""
    document = json.loads(json.dumps(document))
    *path, last = data.draw(st.sampled_from(places(document)))
    holder = document
    for key in path:
        holder = holder[key]
    how = data.draw(st.sampled_from(["drop", "replace", "slip", "slip"]))
    if how == "drop":
        del holder[last]
    elif how == "slip" and isinstance(text := holder[last], str):
        at = data.draw(st.integers(0, len(text)))
        holder[last] = (
            text[:at] + data.draw(st.sampled_from(["", "0", "-", "/0", "*l", "1e999", "("])) + text[at + 1 :]
        )
    else:
        holder[last] = data.draw(VALUES)
    return document


@seeded
@given(SUMS)
def test_both_grammars_calculate_as_python_does(written):
    text, value = written
    assert math.isclose(parse_value(text, Scope([]))({}), value, abs_tol=1e-6)
    assert math.isclose(
        linear(parse(f"{text} * l < 1", "constraint").children[0], ["l"])[0], value, abs_tol=1e-6
    )


@seeded
@given(sentences("rule.lark", "condition") | st.text(max_size=30))
def test_a_condition_holds_or_not_or_is_refused(text):
    with suppress(ExpressionError):
        assert parse_condition(text, Scope([])).holds({}, None) in (True, False)


@pytest.mark.parametrize("start", ["length", "stroke", "area", "pin", "constraint"])
@settings(seeded, max_examples=40)
@given(data=st.data())
def test_a_symbols_entry_is_parsed_or_refused(start, data):
    with suppress(SymbolError):
        assert parse(data.draw(sentences("symbol.lark", start) | st.text(max_size=30)), start).children


@seeded
@given(st.text("0123456789.,-()xkRVµ+= ", max_size=12) | st.text(max_size=8))
def test_whatever_is_read_off_a_sheet_can_be_parsed(text):
    assert all(number[0].isdigit() for number in item_numbers(text))
    assert wording(text) is not None


@seeded
@given(st.binary(max_size=60) | st.text("-:[]{}&*!|>'\"%# \t\na1", max_size=40).map(str.encode))
def test_any_bytes_are_yaml_or_a_fault_with_the_files_name(content):
    try:
        parse_yaml(Path("own.yaml"), content)
    except KnowledgeError as error:
        assert str(error).startswith("own.yaml")


@pytest.mark.parametrize(
    "name", ["assembly/symbols/plain-washer.yaml", "circuit/symbols/diode.yaml", "lines/layers.yaml"]
)
@settings(seeded, max_examples=25)
@given(data=st.data())
def test_damaged_knowledge_loads_or_names_a_file(name, data, tmp_path):
    document = damaged(data, yaml.safe_load((shipped("knowledge") / name).read_bytes()))
    (tmp_path / "own.yaml").write_text(yaml.safe_dump(document), "utf-8")
    try:
        assert load_knowledge([tmp_path], REPERTOIRE).rules
    except KnowledgeError as error:
        assert ".yaml" in str(error)


@pytest.fixture(scope="module")
def small_result(tmp_path_factory):
    path = tmp_path_factory.mktemp("sheet") / "a.png"
    with_list(shelved_sheet(), ("1", "Base", "1"), ("2", "Pin", "2")).image().save(path)
    result = json.loads(arsad.recognize(path).to_json())
    trace = result["pages"][0]["trace"]
    kept = {"page", "ink", "callout", "leader", "row", "part"}
    trace["hypotheses"] = [each for each in trace["hypotheses"] if each["kind"] in kept]
    return result


@seeded
@given(data=st.data())
def test_a_damaged_result_is_explained_or_refused(data, small_result, tmp_path):
    (tmp_path / "a.json").write_text(json.dumps(damaged(data, small_result)))
    try:
        result = arsad.load(tmp_path / "a.json")
    except InputError as error:
        assert "a.json" in str(error)
        return
    for page in result.pages:
        explainer = Explainer(result, page)
        assert explainer.at((560, 496)) and isinstance(explainer.about("1"), list)
