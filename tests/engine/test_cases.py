"""The cases that rules carry."""

import pytest

from arsad.engine.language.cases import run_cases
from arsad.errors import KnowledgeError
from arsad.packs.knowledge import load_knowledge
from arsad.sources.registry import REPERTOIRE
from tests.helpers import knowledge_folder

WITH_CASES = [rule for rule in load_knowledge([], REPERTOIRE).rules if rule.cases]
RULE = """version: 1
rules:
  - rule: heavy-and-unlisted
    description: A test.
    match: {callout: accepted callout, row: no row}
    where: [row.number == callout.number, callout.word.height > 2, callout.grade > 0.5]
    then: {post: finding, says: "{callout.value}"}
"""


def outcomes(tmp_path, cases):
    (rule,) = (
        r
        for r in load_knowledge([knowledge_folder(tmp_path, RULE + cases)], REPERTOIRE).rules
        if r.name == "heavy-and-unlisted"
    )
    return [(outcome.passed, outcome.says) for outcome in run_cases(rule)]


@pytest.mark.parametrize("rule", WITH_CASES, ids=lambda rule: rule.name)
def test_the_built_in_cases_pass(rule):
    assert [outcome for outcome in run_cases(rule) if not outcome.passed] == []


def test_each_rule_for_a_finding_or_a_relation_has_both_sorts():
    for rule in load_knowledge([], REPERTOIRE).rules:
        if any(action.post in ("finding", "relation") for action in rule.then):
            assert {case.must_fire for case in rule.cases} == {True, False}, rule.name


def test_later_cases_give_only_what_differs(tmp_path):
    cases = """    fires_on: [{callout: {number: 7, word: {height: 3}}}, {row: {number: 8}}]
    not_on: [{row: {}}, {row: {number: 7}}, {callout: {grade: 0.4}}, {callout: {word: {height: 1}}},
             {callout: none}]
"""
    assert [passed for passed, _ in outcomes(tmp_path, cases)] == [True] * 7


@pytest.mark.parametrize(
    ("cases", "says"),
    [
        ("fires_on: {callout: {word: {height: 1}}}", "'callout.word.height > 2' does not hold"),
        ("not_on: {callout: {word: {height: 3}}}", "it fired"),
        ("not_on: {callout: {number: 7}}", "the case does not give callout.word.height"),
        ("not_on: {callout: {word: 3}}", "the case does not give callout.word.height"),
        ("not_on: {callout: {word: {height: [1]}}}", "a fact in a case is one value"),
        ("not_on: {callout: {grade: high, word: {height: 3}}}", "must be a number"),
        ("not_on: {callout: {word: {height: tall}}}", "compares 'tall' with 2"),
    ],
)
def test_a_failing_case_says_why(tmp_path, cases, says):
    ((passed, said),) = outcomes(tmp_path, f"    {cases}")
    assert not passed and says in said


def test_a_case_may_use_only_the_rules_names(tmp_path):
    with pytest.raises(KnowledgeError, match=r":8: .*'calout' is not a name from 'match'; did you mean"):
        outcomes(tmp_path, "    fires_on: {calout: {}}")


def test_the_command_runs_them(cli, tmp_path):
    folder = knowledge_folder(tmp_path, RULE + "    not_on: [{callout: {word: {height: 3}}}, {row: {}}]")
    code, out, _ = cli("symbols", "test", folder)
    assert code == 1
    assert "rule heavy-and-unlisted: case 1 under not_on: FAILED; it fired" in out
    assert "1 passed and 1 failed, in 0 symbols and 1 rule." in out
    assert cli("symbols", "test", "gears-mesh")[:2] == (
        0,
        "3 passed and 0 failed, in 0 symbols and 1 rule.\n",
    )
