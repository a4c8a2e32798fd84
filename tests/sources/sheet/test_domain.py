"""A wrong first look is put right by what the reading comes to, and a page that gives nothing says why."""

import numpy as np
import pytest

import arsad
from tests.helpers import SAMPLES, assert_as_drawn, block_sheet, knowledge_folder, read, shelved_sheet

MISLED = """version: 1
rules:
  - rule: misled
    description: A first look that is wrong.
    stage: observe
    match: {page: page}
    then: {post: domain, says: a guess, grade: 0.99, facts: {name: %s}, claims: ["'page'"]}
"""


def test_an_assembly_that_was_taken_for_a_circuit(tmp_path):
    sheet = shelved_sheet()
    page = read(sheet, knowledge=[knowledge_folder(tmp_path, MISLED % "circuit")])
    assert (page.domain, page.components, page.findings) == ("assembly", [], [])
    assert_as_drawn(page, sheet)


def test_a_circuit_that_was_taken_for_an_assembly(tmp_path, amplifier):
    misled = knowledge_folder(tmp_path, MISLED % "assembly")
    page = arsad.recognize(SAMPLES / "amplifier.png", knowledge=[misled]).pages[0]
    assert (page.domain, page.callouts) == ("circuit", [])
    assert [each.pins for each in page.components] == [each.pins for each in amplifier.pages[0].components]


@pytest.mark.parametrize(
    ("pixels", "domain", "advice"),
    [
        (np.full((300, 300), 255, np.uint8), "auto", "blank"),
        (np.random.default_rng(0).integers(0, 256, (300, 300), np.uint8), "auto", "--domain"),
        (np.asarray(block_sheet().image()), "assembly", "--domain lines"),
        (np.full((300, 300), 255, np.uint8), "circuit", "Crop"),
    ],
    ids=["blank", "noise", "one part", "no circuit"],
)
def test_a_page_that_gives_nothing_says_what_to_try(pixels, domain, advice):
    (finding,) = arsad.recognize(pixels, domain=domain).pages[0].findings
    assert advice in finding.message
