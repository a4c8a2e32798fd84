"""Rules in a drafter's words."""

import pytest

from tests.helpers import SAMPLES, block_sheet, knowledge_folder, read

RULE = "version: 1\nrules:\n  - {rule: ours, description: Ours., match: %s, where: %s, then: {report: Seen.}}"


def test_the_drawing_offices_checks_are_sound(cli):
    assert cli("symbols", "check", SAMPLES / "drawing-office")[1] == "No errors.\n"
    assert cli("symbols", "test", SAMPLES / "drawing-office")[0] == 0


def test_any_column_and_the_verbs_can_be_asked(tmp_path):
    rules = """
version: 1
rules:
  - rule: by-column
    description: Ours.
    match: {item: item, other: item}
    where: ['not item."Part No." contains "A-"', item contacts other, other.quantity > 1]
    then: {report: "Item {item.number} lies on {other.name}."}
"""
    sheet = block_sheet()
    for number, x, tip in (("1", 50, 70), ("3", 140, 120)):
        sheet.shelf_callout(number, (x, 20), (tip, 62))
    rows = [("Item", "Name", "Qty", "Part No."), ("1", "Base", "2", "A-1"), ("3", "Cover", "1", "B-7")]
    sheet.table((4, 112), (14, 34, 13, 24), rows, row_height=6, text_height=2.8)
    findings = read(sheet, knowledge=knowledge_folder(tmp_path, rules)).findings
    assert [(each.number, each.message) for each in findings if each.kind == "by-column"] == [
        ("3", "Item 3 lies on Base.")
    ]


@pytest.mark.parametrize(
    ("match", "where", "says"),
    [
        ("{nut: item}", "nut.kind == nut", 'write "nut" in quotes'),
        ("{item: item}", "item.kind == washr", "washer"),
        ("{item: item}", "item.quantty > 1", "did you mean 'quantity'"),
        ("{a: item, b: item}", "a contcts b", "contacts"),
    ],
)
def test_check_points_out_a_rule_that_cannot_mean_what_it_says(cli, tmp_path, match, where, says):
    assert says in cli("symbols", "check", knowledge_folder(tmp_path, RULE % (match, where)))[1]
