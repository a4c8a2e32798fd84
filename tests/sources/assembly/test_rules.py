"""The rules are in charge: switching one off changes the result as its description says."""

import pytest

from tests.helpers import (
    assert_as_drawn,
    block_sheet,
    knowledge_folder,
    numbers,
    read,
    rows,
    shelved_sheet,
    switched_off,
    with_list,
)

LIST = (("1", "Base", "1"), ("2", "Cover", "2"), ("3", "Pin", "4"))


def findings(page):
    return [(finding.kind, finding.number) for finding in page.findings]


def faulty_sheet():
    sheet = shelved_sheet()
    sheet.shelf_callout("5", (170, 60), (130, 80))
    sheet.text((170, 95), "4", 5)
    sheet.line((165, 99), (175, 99))
    return with_list(sheet, *LIST[:2], ("2", "Lid", "1"), LIST[2], ("4", "Nut", "1"))


def test_each_fault_is_a_finding():
    assert findings(read(faulty_sheet())) == [
        ("number-on-two-rows", "2"),
        ("leader-not-followed", "4"),
        ("callout-without-row", "5"),
    ]
    assert findings(read(with_list(shelved_sheet(), *LIST, ("4", "Nut", "1")))) == [
        ("row-without-callout", "4")
    ]


def test_a_sheet_without_a_list_has_no_missing_rows():
    assert findings(read(shelved_sheet())) == []


@pytest.mark.parametrize("rule", ["number-on-two-rows", "leader-not-followed", "callout-without-row"])
def test_a_finding_goes_with_its_rule(tmp_path, rule):
    kinds = [kind for kind, _ in findings(read(faulty_sheet(), knowledge=switched_off(tmp_path, rule)))]
    assert len(kinds) == 2
    assert rule not in kinds


def test_without_its_rule_no_list_is_read(tmp_path):
    page = read(
        with_list(shelved_sheet(), *LIST),
        knowledge=switched_off(tmp_path, "read-the-tables", "look-for-a-legend"),
    )
    assert (numbers(page), rows(page)) == (["1", "2", "3"], [])


def test_without_its_rule_a_branch_is_dropped(tmp_path):
    sheet = shelved_sheet()
    sheet.shelf_callout("4", (170, 70), (130, 60), (125, 90))
    assert_as_drawn(read(sheet), sheet)
    assert len(read(sheet, knowledge=switched_off(tmp_path, "accept-a-branch")).callouts[-1].tips) == 1


def test_without_its_rule_a_number_of_the_wrong_height_is_taken(tmp_path):
    sheet = shelved_sheet()
    sheet.shelf_callout("6", (170, 70), (130, 85), height=3.4, end="bare")
    assert numbers(read(sheet)) == ["1", "2", "3"]
    assert numbers(read(sheet, knowledge=switched_off(tmp_path, "wrong-height"))) == ["1", "2", "3", "6"]


def worn_eight():
    """Item 8 has lost so much of its ink that it reads as a letter."""
    sheet = block_sheet()
    for number, x, tip in (("1", 50, 70), ("2", 75, 92), ("4", 140, 120)):
        sheet.shelf_callout(number, (x, 20), (tip, 62))
    sheet.shelf_callout("B", (170, 70), (130, 85))
    return with_list(sheet, *LIST[:2], ("4", "Pin", "1"), ("8", "Nut", "1"))


def test_a_missed_number_is_recovered_because_the_list_has_its_row(tmp_path):
    missed = read(
        worn_eight(),
        knowledge=switched_off(
            tmp_path,
            "row-confirms-callout",
            "missing-number-found",
            "spell-a-hard-word",
            "spotted-as-an-item",
        ),
    )
    assert numbers(missed) == ["1", "2", "4"]
    assert findings(missed) == [("row-without-callout", "8")]
    page = read(worn_eight())
    assert numbers(page) == ["1", "2", "4", "8"]
    assert "the number is hard to read; it may be B" in page.callouts[-1].doubts
    assert not any(callout.doubts for callout in page.callouts[:3])


def test_a_users_rule_adds_a_finding(tmp_path):
    folder = knowledge_folder(
        tmp_path,
        """
version: 1
rules:
  - rule: too-many
    description: We stock no more than three of anything.
    stage: report
    match: {row: accepted row}
    where: row.quantity > 3
    then: {post: finding, says: "{row.quantity} of {row.name} are too many.", facts: {number: row.number}}
""",
    )
    page = read(with_list(shelved_sheet(), *LIST, ("4", "Oil", "")), knowledge=folder)
    assert (page.findings[0].kind, page.findings[0].message) == ("too-many", "4 of Pin are too many.")
