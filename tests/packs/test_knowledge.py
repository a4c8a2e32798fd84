import pytest

from arsad.errors import KnowledgeError
from arsad.packs.knowledge import load_knowledge
from arsad.sources.registry import REPERTOIRE
from tests.helpers import knowledge_folder

RULE = """version: 1
rules:
  - rule: mine
    description: Größe
    match: {c: callout}
    where: c.value > 3
    then: {reject: c}
"""


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("version: 1", "version: 2", ":1: this arsad reads only"),
        ("version: 1\n", "", ":1: a knowledge file starts with"),
        ("where:", "were:", ":6: unknown key 'were'; did you mean 'where'"),
        ("> 3", "> > 3", ":6: rule mine: cannot read .* at column 11"),
        ("c.value", "x.value", ":6: rule mine: 'x' cannot be used here"),
        ("c.value > 3", "__import__('os') == 1", ":6: rule mine: no function '__import__'"),
        ("{reject: c}", "{run: track_leader}", ":7: rule mine: .*did you mean 'track_leaders'"),
        ("{reject: c}", "{reject: c, by: 2}", ":7: rule mine: 'reject' takes no 'by'"),
        ("{c: callout}", "{c: no callout}", ":5: rule mine: the first entry"),
        ("    where", "\twhere", ":6: indent with spaces"),
        ("    where", "    match: {}\n    where", ":6: 'match' is given twice"),
        ("{reject: c}", "[&a {reject: c}, *a]", ":7: aliases"),
        ("{reject: c}", "[" * 99, ":7: nested deeper"),
        ("    match: {c: callout}", "    enabled: no", ":3: no rule 'mine' to switch off"),
    ],
)
def test_a_bad_file_gets_its_line_and_the_cause(tmp_path, old, new, message):
    with pytest.raises(KnowledgeError, match="rules.yaml" + message):
        load_knowledge([knowledge_folder(tmp_path, RULE.replace(old, new))], REPERTOIRE)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_files_saved_on_windows(tmp_path, encoding):
    (tmp_path / "A.YML").write_bytes(RULE.replace("\n", "\r\n").encode(encoding))
    (rule,) = [rule for rule in load_knowledge([tmp_path], REPERTOIRE).rules if rule.name == "mine"]
    assert (rule.description, rule.line) == ("Größe", 3)


def test_a_rule_of_the_same_name_takes_the_built_in_ones_place(tmp_path):
    folder = knowledge_folder(tmp_path, RULE.replace("mine", "wrong-height"))
    before, after = load_knowledge([], REPERTOIRE).rules, load_knowledge([folder], REPERTOIRE).rules
    assert [rule.name for rule in before] == [rule.name for rule in after]
    assert [rule.description for rule in after if rule.name == "wrong-height"] == ["Größe"]


def test_a_missing_or_empty_folder_is_an_error(tmp_path):
    with pytest.raises(KnowledgeError, match="no such knowledge folder"):
        load_knowledge([tmp_path / "gone"], REPERTOIRE)
    with pytest.raises(KnowledgeError, match="holds no"):
        load_knowledge([tmp_path], REPERTOIRE)
