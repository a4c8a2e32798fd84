"""The workbench in headless Chromium, served by the real command."""

import json
import re
import shutil
import subprocess
import sys

import pytest
from playwright.sync_api import expect

import arsad
from tests.helpers import SAMPLES

expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    folder = shutil.copytree(SAMPLES / "hydraulics", tmp_path_factory.mktemp("served") / "mine")
    command = [sys.executable, "-m", "arsad", "serve", folder, "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        yield re.search(r"http://\S+", server.stdout.readline())[0], folder
        server.kill()


@pytest.fixture
def page(browser, served):
    page, trouble = browser.new_page(viewport={"width": 1500, "height": 900}), []
    page.on("pageerror", trouble.append)
    page.on("console", lambda message: "422" in message.text or trouble.append(message.text))
    page.on("request", lambda sent: sent.url.startswith((served[0], "data:")) or trouble.append(sent.url))
    page.goto(served[0])
    yield page
    page.close()
    assert trouble == []


def on_screen(page, x, y):
    script = "(svg, [x, y]) => new DOMPoint(x, y).matrixTransform(svg.getScreenCTM()).toJSON()"
    place = page.eval_on_selector(".sheet", script, [x, y])
    return place["x"], place["y"]


def drag(page, x0, y0, x1, y1):
    page.mouse.move(*on_screen(page, x0, y0))
    page.mouse.down()
    page.mouse.move(*on_screen(page, x1, y1), steps=3)
    page.mouse.up()


def exported(page, name):
    with page.expect_download() as download:
        page.click(f"#exports >> text={name}")
    return download.value.path()


def test_upload_box_learn_edit_find_again_correct_and_export(page, served):
    folder = served[1]
    page.set_input_files("#file", SAMPLES / "power-unit.png")
    expect(page.locator("#readings li", has_text="filter")).to_have_count(4)

    page.click("[data-tab=teach]")
    page.fill("#name", "cooler")
    page.click("#example")
    drag(page, 635, 418, 715, 542)
    expect(page.locator("#found")).to_have_text("2 matches on this page")
    expect(page.locator(".matches rect")).to_have_count(2)
    assert page.get_attribute("#picture", "src").startswith("data:image/png")

    text = page.input_value("#yaml")
    page.fill("#yaml", text.replace("(a, 0) right", "(aa, 0) right"))
    expect(page.locator(".editor mark u")).to_have_text("aa, 0) right")
    expect(page.locator("#problems")).to_contain_text("did you mean 'a'?")
    expect(page.locator("#save")).to_be_disabled()
    page.fill("#yaml", text + "where: [found > 0.5, h < 0.55 * a]\n")
    expect(page.locator("#found")).to_have_text("0 matches on this page")
    page.fill("#yaml", text.replace("kind: cooler", "kind: oil-cooler"))
    expect(page.locator("#found")).to_have_text("2 matches on this page")
    page.click("#save")
    expect(page.locator("#status")).to_contain_text("cooler.yaml")

    page.click("[data-tab=review]")
    expect(page.locator("#readings li", has_text="oil-cooler")).to_have_count(2)
    page.click("#readings li:has-text('V4')")
    page.fill("#correct [aria-label=Kind]", "relief-valve")
    page.click("text=Set kind")
    page.click("#readings li:has-text('relief-valve')")
    expect(page.locator(".why")).to_contain_text("given by correction-1")

    result = arsad.load(exported(page, "json"))
    kinds = [component.kind for component in result.pages[0].components]
    assert (kinds.count("oil-cooler"), kinds.count("relief-valve")) == (2, 1)
    again = arsad.recognize(
        SAMPLES / "power-unit.png", knowledge=folder, corrections=folder / "corrections.json"
    )
    assert again.pages[0].components == result.pages[0].components


def test_layers_steps_and_a_moved_tip(page, served):
    page.set_input_files("#file", SAMPLES / "idler-pulley.png")
    expect(page.locator("#readings li").first).to_be_visible()
    for name, shown in (
        ("Ink", "image.ink"),
        ("Primitives", "path.primitives"),
        ("Accepted", ".board rect.accepted"),
        ("Rejected", ".board rect.rejected"),
    ):
        expect(page.locator(shown).first).to_be_hidden()
        page.check(f"label:has-text('{name}') [data-lower]")
        expect(page.locator(shown).first).to_be_visible()

    page.click("[data-tab=steps]")
    page.fill("#step", "0")
    expect(page.locator("#tally")).to_contain_text("1 open, 0 accepted")
    expect(page.locator(".board > :not(.unposted)")).to_have_count(0)
    page.click("#forward")
    expect(page.locator("#firing h2")).to_have_text("look-for-fills")

    page.click("[data-tab=review]")
    page.click('#readings [data-item="1"]')
    page.click("text=Move the tip")
    page.mouse.click(*on_screen(page, 700, 600))
    expect(page.locator("#corrections")).to_contain_text("ends at")
    callouts = json.loads(exported(page, "json").read_text("utf-8"))["pages"][0]["callouts"]
    assert callouts[0]["tips"] == [pytest.approx([700, 600], abs=3)]
    page.click("text=Undo")
    expect(page.locator("#corrections")).to_be_empty()


def test_a_file_that_is_no_drawing_is_refused(page, served):
    page.set_input_files("#file", {"name": "<b>notes.png", "mimeType": "image/png", "buffer": b"hello"})
    expect(page.locator("#status.error")).to_contain_text("notes.png: not a PNG")
    assert not list(served[1].rglob("*notes*"))
