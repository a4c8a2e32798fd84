import dataclasses

import pytest

from arsad.engine.blackboard import Board, Firing


def fire(board, rule, *premises):
    board.firings.append(Firing(len(board.firings), rule, {}, (), [], premises))


def test_accepting_takes_its_grounds_and_puts_down_their_rivals():
    board = Board()
    seven, one = (board.post("reading", text, rests_on=[], claims=["word"]) for text in "71")
    callout, other = (board.post("callout", "item", rests_on=[reading]) for reading in (seven, one))
    board.accept(callout)
    assert [board.status(h) for h in (seven, callout, one, other)] == ["accepted"] * 2 + ["rejected"] * 2
    assert len(board.hypotheses) == 4


def test_evidence_counts_once_a_rule_and_goes_with_its_witness():
    board = Board()
    callout, first, second = (
        board.post(kind, kind, rests_on=[], grade=0.5) for kind in ("callout", "row", "row")
    )
    for witness in (first, second):
        fire(board, "row-confirms", callout, witness)
        board.weigh(callout, 3)
    assert board.grade(callout) == pytest.approx(0.75)
    board.reject(first)
    assert board.grade(callout) == pytest.approx(0.75)
    board.reject(second)
    assert board.grade(callout) == pytest.approx(0.5)


def test_hypotheses_are_immutable():
    word = Board().post("word", "a word", rests_on=[], facts={"height": 1})
    with pytest.raises(dataclasses.FrozenInstanceError):
        word.prior = 1
    with pytest.raises(TypeError):
        word.facts["height"] = 2
