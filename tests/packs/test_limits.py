"""Limits and strengths, which a pack can change by name."""

import re

import pytest

from arsad.engine.language.terms import limits_named_in
from arsad.errors import KnowledgeError
from arsad.packs.file_format import validate
from arsad.packs.knowledge import load_knowledge
from arsad.sources.registry import REPERTOIRE
from tests.helpers import knowledge_folder, numbers, read, shelved_sheet

BUILT_IN = load_knowledge([], REPERTOIRE)
LIMITS = {name: limit for file in BUILT_IN.layers[0] for name, limit in validate(file).limits.items()}


def condition(tmp_path, text, rule):
    known = load_knowledge([knowledge_folder(tmp_path, "version: 1\n" + text)], REPERTOIRE)
    return next(each for each in known.rules if each.name == rule).conditions[-1]


@pytest.mark.parametrize("written", ["0.5", "{value: 0.5}", "{value: 5e-1, why: Ours are bolder.}"])
def test_a_pack_changes_a_limit_without_copying_the_rule(tmp_path, written):
    assert condition(tmp_path, f"limits: {{other-number-height: {written}}}", "wrong-height").right({}) == 0.5


def test_a_changed_limit_changes_the_reading(tmp_path):
    sheet = shelved_sheet()
    sheet.shelf_callout("6", (170, 70), (130, 85), height=3.4, end="bare")
    lenient = knowledge_folder(tmp_path, "version: 1\nlimits: {other-number-height: 0.5}")
    assert numbers(read(sheet)) == ["1", "2", "3"]
    assert numbers(read(sheet, knowledge=lenient)) == ["1", "2", "3", "6"]


def test_a_pack_declares_its_own(tmp_path):
    text = """limits: {last-item: {value: 7, why: Our forms have seven rows.}}
rules: [{rule: mine, description: d, match: {c: row}, where: c.number == $last-item, then: {reject: c}}]"""
    assert repr(condition(tmp_path, text, "mine").right({})) == "7"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("limits: {other-numbers-height: 1}", "no limit 'other-numbers-height' .* 'other-number-height'"),
        ("limits: {other-number-height: high}", ":2: .*valid number"),
        ("limits: {other-number-height: {value: 1, units: x}}", "did you mean 'unit'"),
        ("limits: {my limit: {value: 1, why: w}}", "plain words with hyphens"),
        ("strengths: {strongly: 0}", "greater than 0"),
        (
            "rules: [{rule: r, description: d, match: {c: row}, where: c.id > $sure-rw, then: {reject: c}}]",
            "no limit 'sure-rw'; did you mean 'sure-row'",
        ),
    ],
)
def test_mistakes(tmp_path, text, message):
    with pytest.raises(KnowledgeError, match=message):
        condition(tmp_path, text, "wrong-height")


def test_a_pack_changes_a_strength(tmp_path):
    page = read(
        shelved_sheet(), knowledge=knowledge_folder(tmp_path, "version: 1\nstrengths: {markedly: 4.5}")
    )
    firings = (firing for firing in page.trace.firings if firing.rule == "leader-confirms-callout")
    assert {effect.factor for firing in firings for effect in firing.effects} == {4.5}


def test_each_built_in_limit_is_used_and_has_a_unit_and_a_reason():
    used = {name for rule in BUILT_IN.rules for c in rule.conditions for name in limits_named_in(c.text)}
    assert used == LIMITS.keys()
    assert all(limit.unit and limit.why for limit in LIMITS.values())


def test_conditions_have_no_bare_numbers_but_small_counts():
    for rule in BUILT_IN.rules:
        bare = {number for c in rule.conditions for number in re.findall(r"(?<![\w.])\d[\d.]*", c.text)}
        assert bare <= {"0", "1", "1.5", "2", "3", "180"}, rule.name
