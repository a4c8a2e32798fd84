"""Short explanations, and doubts that say what to look at."""

import io
import re

import numpy as np
import pytest
from PIL import Image

import arsad
from arsad.export.picture import to_picture
from arsad.resources import shipped
from arsad.result.brief import Briefer
from arsad.result.items import items_of
from tests.helpers import knowledge_folder, numbers, read, shelved_sheet, switched_off, with_list


def told(result, name):
    return Briefer(result, result.pages[0]).about(name)


def in_words(account):
    return " ".join([account.headline, *(line.words for line in account.lines)])


@pytest.fixture(scope="module")
def with_a_small_six():
    """The list has a 6, but the drawing's is lettered too small to be believed."""
    sheet = shelved_sheet()
    sheet.shelf_callout("6", (170, 70), (130, 85), height=3.4, end="bare")
    return sheet, arsad.recognize(np.asarray(sheet.image()))


def test_every_item_is_told_briefly_without_ids_or_odds(valve):
    for item in items_of(valve.pages[0]):
        account = told(valve, item.number)
        assert len(account.lines) < 12 and account.word_count() <= 170
        assert [line.label for line in account.lines if line.label][:4] == [
            "Number",
            "Leader",
            "Region",
            "Kind",
        ]
        assert not re.search(r"\b[a-z]+-\d+\b|\b[cpr]\d+\b|odds|grade", in_words(account))


def test_each_reason_has_its_file_and_line(valve):
    account = told(valve, "5")
    assert account.headline == 'Item 5 "Packing" is a gasket.'
    for line in (each for each in account.lines if each.reason or each.label == "Kind"):
        file, number = line.source.split(":")
        written = (shipped("knowledge") / file).read_text("utf-8").split("\n")[int(number) - 1]
        assert (line.reason.rule if line.reason else "packing") in written


def test_a_number_that_lost_says_what_was_seen_and_why(with_a_small_six, tmp_path):
    sheet, result = with_a_small_six
    account = told(result, "6")
    assert account.headline == "No item 6 was found."
    assert '"6" stands at the right' in account.lines[0].text
    assert "6" in numbers(read(sheet, knowledge=switched_off(tmp_path, account.lines[0].reason.rule)))
    assert told(result, "77") is None


def test_the_reason_that_decided_is_the_one_without_which_it_would_differ(with_a_small_six, tmp_path):
    rule = """version: 1
rules:
  - {rule: our-sixes, description: We letter sixes small., match: {c: callout}, where: c.value == 6,
     then: {support: c, by: 1000}}"""
    result = arsad.recognize(
        np.asarray(with_a_small_six[0].image()), knowledge=[knowledge_folder(tmp_path, rule)]
    )
    assert "What decided: We letter sixes small." in told(result, "6").lines[0].words
    assert not told(result, "1").lines[0].reason.decided


def test_components_relations_and_findings(amplifier, pulley):
    account = told(amplifier, "R1")
    assert account.headline.endswith("is a resistor.")
    assert {"Symbol", "Name", "Value", "Pins"} <= {line.label for line in account.lines}
    page = pulley.pages[0]
    assert "should be called out" in in_words(told(pulley, page.findings[0].id))
    assert told(pulley, page.relations[0].id).lines[0].source.startswith("assembly/")


def test_the_picture_has_the_ink_and_the_winner(valve):
    picture = np.asarray(Image.open(io.BytesIO(to_picture(told(valve, "5"), valve.pages[0])))).astype(int)[
        :-30
    ]
    assert (picture.max(axis=2) < 110).mean() > 0.01
    assert (picture[..., 2] - picture[..., 0] > 40).mean() > 0.01


def test_a_doubt_flows_from_a_leader_to_its_region_its_joints_and_no_further(tmp_path):
    rule = """version: 1
rules:
  - {rule: unsure, description: A test., match: {s: sureness}, where: [s.what == leader, s.number == 3],
     then: {weaken: s, by: 10000}}"""
    page = read(shelved_sheet(), knowledge=[knowledge_folder(tmp_path, rule)])
    assert [bool(each.doubts) for each in page.callouts] == [False, False, True]
    assert page.callouts[2].doubts[0].startswith("see where its leader ends")
    assert "follows from that leader" in page.parts[2].doubts[0]
    joints = [each for each in page.relations if "3" in (each.from_, each.to)]
    assert joints and all("item 3 is in doubt" in each.doubts[0] for each in joints)


def test_a_finding_says_when_the_fault_may_be_ours(tmp_path):
    sheet = with_list(shelved_sheet(), *((number, "Pin", "1") for number in "1239"))
    rule = """version: 1
rules: [{rule: no-3, description: A test., match: {c: callout}, where: c.value == 3, then: {reject: c}}]"""
    missed, absent = read(sheet, knowledge=[knowledge_folder(tmp_path, rule)]).findings
    assert "The fault may be ours: something like a 3 was seen" in missed.message
    assert (absent.number, absent.doubts) == ("9", [])
