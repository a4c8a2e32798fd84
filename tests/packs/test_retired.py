"""A pack that names what has been retired still loads."""

import pytest

from arsad.packs.knowledge import load_knowledge
from arsad.sources.registry import REPERTOIRE
from tests.helpers import knowledge_folder, read, shelved_sheet

RETIRED = """version: 1
retired:
  rules: {old-rule: Use new-rule.}
  sources: {old_source: Use new_source.}
  kinds: {old_kind: Use new_kind.}
  facts: {word.old_fact: Use word.height.}
  limits: {old-limit: Use new-limit.}
rules:
  - {rule: sound, description: d, stage: report, match: {c: accepted callout}, where: c.value == 2,
     then: {post: finding, says: It works.}}
"""


def rule(name="mine", match="{c: callout}", where="c.value > 3", then="{reject: c}"):
    return f"  - {{rule: {name}, description: d, match: {match}, where: {where}, then: {then}}}\n"


def load(tmp_path, more):
    return load_knowledge([knowledge_folder(tmp_path, RETIRED + more)], REPERTOIRE)


@pytest.mark.parametrize(
    ("more", "notice"),
    [
        ("  - {rule: old-rule, enabled: false}", "the rule 'old-rule' is retired. Use new-rule."),
        (rule(then="{run: old_source}"), "Use new_source. Your rules that need it are set aside: mine."),
        (rule(match="{c: callout, k: no old_kind}"), "Use new_kind. Your rules that need it"),
        (rule(where="c.mount.word.old_fact"), "the fact 'word.old_fact' is retired. Use word.height."),
        (rule(then="{post: finding, says: '{c.word.old_fact}'}"), "Use word.height."),
        (rule(where="c.value > $old-limit"), "Use new-limit."),
        ("limits: {old-limit: 3}", "the limit 'old-limit' is retired. Use new-limit."),
    ],
)
def test_it_loads_with_one_notice_and_its_other_rules(tmp_path, more, notice):
    known = load(tmp_path, more)
    names = [each.name for each in known.rules]
    assert "sound" in names and "mine" not in names
    (said,) = known.notices
    assert notice in str(said) and said.line == 11


def test_the_built_in_rule_stays_if_its_replacement_is_set_aside(tmp_path):
    known = load(tmp_path, rule("wrong-height", where="c.word.old_fact"))
    assert [each.file for each in known.rules if each.name == "wrong-height"] == [
        "knowledge/assembly/callouts.yaml"
    ]


def test_a_users_own_version_of_a_retired_rule_or_kind_goes_on_working(tmp_path):
    more = rule("old-rule", then="{post: old_kind, says: s}") + rule(match="{c: old_kind}", where="c.id")
    known = load(tmp_path, more)
    assert {"old-rule", "mine"} <= {each.name for each in known.rules}
    assert len(known.notices) == 1


def test_the_notice_is_given_once_by_the_command_and_the_library(cli, tmp_path, caplog):
    folder = knowledge_folder(
        tmp_path, RETIRED + rule(where="c.word.old_fact") + rule("too", where="c.word.old_fact")
    )
    assert [finding.message for finding in read(shelved_sheet(), knowledge=folder).findings] == ["It works."]
    assert caplog.text.count("set aside: mine, too.") == 1
    for name in "ab":
        shelved_sheet().image().save(tmp_path / f"{name}.png")
    for command in (("recognize", "a.png", "b.png", "-j", 1, "--knowledge"), ("symbols", "check")):
        code, out, _ = cli(*command, folder)
        assert (code, out.count("Use word.height.")) == (0, 1)
