"""The manual's examples are sound, and its links lead somewhere."""

import re
from pathlib import Path

import pytest

from tests.helpers import knowledge_folder

ROOT = Path(__file__).parents[1]
PAGES = [*ROOT.glob("*.md"), *(ROOT / "docs").glob("*.md")]
PACKS = re.findall(
    r"```yaml\n(version: 1\n.*?)```", (ROOT / "docs" / "rules.md").read_text("utf-8"), re.DOTALL
)


@pytest.mark.parametrize("text", PACKS, ids=range(len(PACKS)))
def test_the_packs_in_the_page_on_rules(cli, tmp_path, text):
    folder = knowledge_folder(tmp_path, text)
    assert cli("symbols", "check", folder)[:2] == (0, "No errors.\n")
    assert cli("symbols", "test", folder)[0] == 0


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    for file, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / file if file else page
        assert target.exists(), file
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings]
