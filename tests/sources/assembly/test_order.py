"""The order of assembly."""

import arsad
from tests.helpers import SAMPLES, knowledge_folder


def places(result):
    return {step.number: place for place, step in enumerate(result.pages[0].assembly_order)}


def test_the_valve_is_built_from_its_body_outwards_and_fastened_last(valve):
    steps, at = valve.pages[0].assembly_order, places(valve)
    assert sorted(at, key=int) == [part.number for part in valve.pages[0].parts]
    assert (steps[0].number, steps[0].after) == ("1", [])
    assert all(at[first] < at[step.number] for step in steps for first in step.after)
    assert at["2"] < at["3"] < at["7"] and at["5"] < at["6"] < at["7"] < at["8"] < at["9"] < at["10"]
    assert {"1", "3"} <= set(steps[at["11"]].after)
    assert all(step.reason for step in steps)
    assert any("leaves open" in doubt for step in steps for doubt in step.doubts)


def test_a_users_rule_adds_a_precedence_and_a_circle_is_broken_and_told(tmp_path):
    rule = """version: 1
rules:
  - rule: nut-first
    description: Our nuts are captive.
    stage: conclude
    match: {a: part, b: part}
    where: [a.number == 7, b.number == 6]
    then: {post: precedence, says: the nut is captive, facts: {first: a, then: b}}"""
    result = arsad.recognize(SAMPLES / "idler-pulley.png", knowledge=[knowledge_folder(tmp_path, rule)])
    steps, at = result.pages[0].assembly_order, places(result)
    assert at["7"] < at["6"]
    assert any("may have to come first" in doubt for number in "67" for doubt in steps[at[number]].doubts)
