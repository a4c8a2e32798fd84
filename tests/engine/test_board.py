import dataclasses
from typing import Literal

import numpy as np
import pytest

from arsad.engine.blackboard import Board, Firing, Hypothesis, fact, internal
from arsad.engine.blackboard.kinds import facts_of, stated


def fire(board, rule, *premises):
    board.firings.append(Firing(len(board.firings), rule, {}, (), [], premises))


def test_accepting_takes_its_grounds_and_puts_down_their_rivals():
    board = Board()
    seven, one = (board.post(stated("reading", {}), text, rests_on=[], claims=["word"]) for text in "71")
    callout, other = (
        board.post(stated("callout", {}), "item", rests_on=[reading]) for reading in (seven, one)
    )
    board.accept(callout)
    assert [board.status(h) for h in (seven, callout, one, other)] == ["accepted"] * 2 + ["rejected"] * 2
    assert len(board.hypotheses) == 4


def test_evidence_counts_once_a_rule_and_goes_with_its_witness():
    board = Board()
    callout, first, second = (
        board.post(stated(kind, {}), kind, rests_on=[], grade=0.5) for kind in ("callout", "row", "row")
    )
    for witness in (first, second):
        fire(board, "row-confirms", callout, witness)
        board.weigh(callout, 3)
    assert board.grade(callout) == pytest.approx(0.75)
    board.reject(first)
    assert board.grade(callout) == pytest.approx(0.75)
    board.reject(second)
    assert board.grade(callout) == pytest.approx(0.5)


class Apple(Hypothesis, prefix="a"):
    colour: Literal["red", "green"] = fact("Its colour")
    weight: float = internal("Its weight", "grams", default=100.0)
    worm: bool | None = internal("It has one", default=None, only="a windfall")
    picture: list[int] = dataclasses.field(default_factory=list)


class AppleTree(Hypothesis):
    best: Apple | None = internal("Its best apple")
    label: str = internal("Its label")


def test_hypotheses_are_immutable():
    apple = Board().post(Apple(colour="red"), "an apple", rests_on=[])
    for name in ("prior", "colour"):
        with pytest.raises(dataclasses.FrozenInstanceError):
            setattr(apple, name, 1)
    with pytest.raises(TypeError):
        apple.facts["weight"] = 2


def test_rules_see_the_declared_facts_and_no_pixels():
    apple = Board().post(Apple(colour="red", weight=np.float32(80), picture=[1]), "an apple", rests_on=[])
    assert (apple.id, dict(apple.facts)) == ("a1", {"colour": "red", "weight": 80})
    assert type(apple.facts["weight"]) is float
    assert Apple(colour="red", worm=False).facts["worm"] is False


def test_a_declaration_gives_names_links_choices_and_stability():
    assert (AppleTree.kind_name, AppleTree.is_stable, Apple.is_stable) == ("apple_tree", False, True)
    assert facts_of(AppleTree)["best"].links == [Apple]
    assert facts_of(Apple)["colour"].choices == ("red", "green")
    assert facts_of(Apple)["weight"].meaning.unit == "grams"


def test_sources_see_a_rules_post_only_if_it_fills_in_the_declaration():
    board = Board()
    given = [{"best": None, "label": 7, "age": 3}, {"label": "x"}, {"best": "red", "label": "x"}]
    whole, *others = (board.post(stated("apple_tree", f, AppleTree), "a tree", rests_on=[]) for f in given)
    assert board.standing(AppleTree) == [whole]
    assert board.standing("apple_tree") == [whole, *others]
    assert (whole.label, dict(whole.facts)) == ("7", given[0])
