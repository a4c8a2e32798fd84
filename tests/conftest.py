import os
import shutil
import sys

import pytest
from playwright.sync_api import sync_playwright

import arsad
from arsad.cli import main
from arsad.threads import use_threads
from tests.helpers import SAMPLES

QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
QUICK = (
    "engine/", "packs/test_knowledge.py", "imaging/", "result/", "sources/sheet/", "sources/lines/",
    "test_samples.py", "sources/assembly/test_parts.py", "inputs/test_decoding.py",
    "symbols/test_language.py", "export/test_netlists.py", "export/test_spreadsheets.py",
)  # fmt: skip


def pytest_configure():
    if "PYTEST_XDIST_WORKER" in os.environ:  # the workers have the cores between them
        use_threads(1)


def pytest_itemcollected(item):
    if item.nodeid.removeprefix("tests/").startswith(QUICK):
        item.add_marker(pytest.mark.quick)


@pytest.fixture
def cli(monkeypatch, capsys, tmp_path):
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["arsad", *map(str, arguments)])
        with pytest.raises(SystemExit) as exit_:
            main()
        return exit_.value.code or 0, *capsys.readouterr()

    return run


@pytest.fixture(scope="session")
def browser():
    found = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if not found and not os.environ.get("ARSAD_REQUIRE_TOOLS"):
        pytest.skip("Chromium is not on PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=found, args=QUIET)


@pytest.fixture(scope="session")
def valve():
    return arsad.recognize(SAMPLES / "stop-valve.png")


@pytest.fixture(scope="session")
def pulley():
    return arsad.recognize(SAMPLES / "idler-pulley.png")


@pytest.fixture(scope="session")
def hostile(pulley):
    """A result whose every text from the drawing tries to be something else."""
    page = pulley.pages[0]
    names = [
        '=HYPERLINK("x")',
        "<img src=x onerror=\"document.title='hit'\">",
        "</template><script>1</script>",
        "@SUM(1)\x07\uffff",
    ]
    rows = [
        row.model_copy(update={"name": name, "cells": {"<b>=A1": name}})
        for row, name in zip(page.parts_list, names, strict=False)
    ]
    return pulley.model_copy(
        update={"source": "<i>a</i>.png", "pages": [page.model_copy(update={"parts_list": rows})]}
    )


@pytest.fixture(scope="session")
def amplifier():
    return arsad.recognize(SAMPLES / "amplifier.png")


@pytest.fixture(scope="session")
def divider():
    return arsad.recognize(SAMPLES / "divider-sketch.jpg")


@pytest.fixture(scope="session")
def half_adder():
    return arsad.recognize(SAMPLES / "half-adder.png")
