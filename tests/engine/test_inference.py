import pytest

from arsad.engine.blackboard import Board
from arsad.engine.blackboard.kinds import stated
from arsad.engine.inference.control import infer
from arsad.engine.language.expressions import Scope, parse_condition
from arsad.errors import KnowledgeError
from arsad.packs.knowledge import load_knowledge
from arsad.sources.registry import REPERTOIRE
from tests.helpers import knowledge_folder


def run(tmp_path, rules, *things):
    board = Board()
    for kind, grade, facts in things:
        board.post(stated(kind, facts), kind, rests_on=[], grade=grade, claims=[facts.get("seat", object())])
    entries = "".join(f"  - {{rule: r{n}, description: d, {rule}}}\n" for n, rule in enumerate(rules))
    infer(
        load_knowledge([knowledge_folder(tmp_path, "version: 1\nrules:\n" + entries)], REPERTOIRE).rules,
        board,
        None,
    )
    return board


@pytest.mark.parametrize(
    ("text", "holds"),
    [("a.size > 2", True), ("a.size - 1 * 2 == 1", True), ("abs(1 - a.size) / 2 <= 0.9", False),
     ("not a.flag", True),
     ("a.name in [nut, 'hex bolt']", True), ("a.name not in [nut]", False), ("max(a.size, 5) == 5", True),
     ("a.number == 7", True), ("a.number in [6, 7]", True), ("a.nothing > 3", False),
     ("a.size > -1e3", True), ("a.size > $big-enough", True), ("a.size < 2 * $big-enough-1", False)],
)  # fmt: skip
def test_conditions(text, holds):
    facts = {"size": 3, "name": "nut", "flag": False, "number": "7", "nothing": None}
    assert (
        parse_condition(text, Scope(["a"], {"big-enough": 2})).holds(
            {"a": Board().post(stated("a", facts), "a", rests_on=[])}
        )
        is holds
    )


def test_the_best_rival_is_served_first(tmp_path):
    board = run(
        tmp_path,
        ["match: {a: apple}, then: {accept: a}"],
        *[("apple", g, {"seat": 1}) for g in (0.3, 0.8, 0.5)],
    )
    assert [board.status(h) for h in board.hypotheses] == ["rejected", "accepted", "rejected"]
    assert len(board.firings) == 1


def test_a_waiting_rule_fires_when_later_evidence_lifts_the_grade(tmp_path):
    rules = [
        "stage: decide, match: {a: apple}, where: a.grade > 0.6, then: {accept: a}",
        "stage: revisit, match: {a: apple, p: pear}, where: a.size == p.size, then: {support: a, by: 9}",
    ]
    board = run(
        tmp_path, rules, ("apple", 0.3, {"size": 1}), ("apple", 0.4, {"size": 2}), ("pear", 0.5, {"size": 1})
    )
    assert [firing.rule for firing in board.firings] == ["r1", "r0"]
    assert [board.status(h) for h in board.hypotheses[:2]] == ["accepted", "open"]
    (check,) = board.firings[1].checks
    assert (check.value, check.limit) == (pytest.approx(0.794, abs=0.001), 0.6)


def test_absence_is_noticed_once_something_is_rejected(tmp_path):
    rules = [
        "match: {a: apple, p: no pear}, where: p.size == a.size, then: {post: note, says: 'alone {a.size}'}",
        "stage: close, match: {p: pear}, then: {reject: p}",
    ]
    board = run(tmp_path, rules, ("apple", 0.5, {"size": 1}), ("pear", 0.5, {"size": 1}))
    assert [firing.rule for firing in board.firings] == ["r1", "r0"]
    assert board.hypotheses[-1].says == "alone 1"


@pytest.mark.parametrize(
    "rule",
    [
        "match: {a: apple}, then: {post: apple, says: more, facts: {size: a.size + 1}}",
        "match: {a: apple, b: apple}, then: {post: apple, says: more, facts: {size: a.size + b.size, of: b}}",
    ],
)
def test_rules_that_feed_themselves_are_stopped(tmp_path, rule):
    with pytest.raises(KnowledgeError, match="rule r0: it keeps firing"):
        run(tmp_path, [rule], ("apple", 0.5, {"size": 1}), ("apple", 0.5, {"size": 2}))


def test_an_unknown_fact_names_the_rule_and_the_nearest_fact(tmp_path):
    with pytest.raises(KnowledgeError, match=r"rules.yaml:3: rule r0: .*did you mean 'size'"):
        run(
            tmp_path, ["match: {a: apple}, where: a.sise > 1, then: {accept: a}"], ("apple", 0.5, {"size": 1})
        )
