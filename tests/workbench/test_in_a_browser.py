"""The workbench in headless Chromium, served by the real command."""

import json
import re
import shutil
import subprocess
import sys

import pytest
from playwright.sync_api import expect

import arsad
from tests.helpers import SAMPLES, kinds, numbers, owners, pairs

expect.set_options(timeout=30_000)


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
    page.on("pageerror", lambda error: trouble.append(error))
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
    page.once("dialog", lambda dialog: dialog.accept("relief-valve"))
    page.select_option("#correct [aria-label=Kind]", "another kind…")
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


def open_pulley(page):
    page.set_input_files("#file", SAMPLES / "idler-pulley.png")
    expect(page.locator("#readings li").first).to_be_visible()


def as_read(page):
    expect(page.locator("main.busy")).to_have_count(0)
    return arsad.load(exported(page, "json")).pages[0]


def corrected(page, says):
    expect(page.locator("#corrections")).to_contain_text(says)
    return as_read(page)


def undo_all(page):
    while count := page.locator("#corrections .line").count():
        page.click("#undo")
        expect(page.locator("#corrections .line")).not_to_have_count(count)


def test_anything_in_an_assembly_is_corrected_and_undone(page, served):
    open_pulley(page)
    first = as_read(page)
    page.click('#readings [data-item="5"]')
    page.click("text=Add or remove a face")
    expect(page.locator(".faces path").first).to_be_attached()
    page.mouse.click(*on_screen(page, 550, 740))
    assert owners(corrected(page, "belongs to item 5"), (550, 740)) == ["5"]

    page.click("text=Its row in the list")
    page.fill("[aria-label=Quantity]", "3")
    page.click("text=Set quantity")
    assert corrected(page, "quantity of item 5").parts_list[4].quantity == 3

    page.click("text=Its relations")
    page.select_option("[aria-label=Relation]", "seals")
    page.select_option("[aria-label='The other item']", "3")
    page.click("text=Add the relation")
    assert pairs(corrected(page, "item 5 seals item 3"), "seals") == {("5", "3")}
    page.click(".line:has-text('5 supports') >> text=Not so")
    assert ("5", "2") not in pairs(corrected(page, "not so that item 5 supports"), "supports")

    page.select_option("[aria-label='A field of the title block']", "revision")
    page.fill('[aria-label="The field\'s text"]', "C")
    page.click("text=Set in the title block")
    assert corrected(page, "revision").title_block["revision"] == "C"

    page.fill("[aria-label='A missed item number']", "8")
    page.click("text=Place it")
    page.mouse.click(*on_screen(page, 1400, 1400))
    expect(page.locator("#status")).to_contain_text("inside its part")
    page.mouse.click(*on_screen(page, 900, 1550))
    last = corrected(page, "reads 8")
    assert "8" in numbers(last) and not last.findings

    fresh = arsad.recognize(SAMPLES / "idler-pulley.png", corrections=served[1] / "corrections.json").pages[0]
    assert fresh.model_dump(exclude={"trace"}) == last.model_dump(exclude={"trace"})
    undo_all(page)
    assert as_read(page).parts == first.parts


def test_a_doubt_is_confirmed_and_the_grade_is_the_results(page):
    open_pulley(page)
    field = next(each for each in as_read(page).title_fields if each.doubts)
    page.click(f'#readings [data-item="{field.id}"]')
    expect(page.locator(f'#readings [data-item="{field.id}"] .grade')).to_have_text(f"{field.grade:.2f}")
    page.click("text=It is right")
    after = corrected(page, "is right")
    assert [each.doubts for each in after.title_fields if each.name == field.name] == [[]]
    page.keyboard.press("Control+z")
    expect(page.locator("#corrections")).to_be_empty()


def test_a_kind_from_the_list_offers_to_become_a_symbol(page):
    open_pulley(page)
    page.click('#readings [data-item="6"]')
    page.select_option("#correct [aria-label=Kind]", "seal")
    page.click("text=Set kind")
    assert kinds(corrected(page, "of kind seal"))["6"] == "seal"
    page.click("text=Make it a symbol")
    expect(page.locator("#found")).to_contain_text("1 match")
    assert "kind: seal" in page.input_value("#yaml")
    undo_all(page)


def test_a_rule_is_edited_with_its_faults_in_place_and_its_matches_lit(page, served):
    rule = "version: 1\nrules:\n  - {rule: no-bushes, description: None., match: {item: item},\n"
    rule += "     where: %s, then: {report: Bush.}}"
    open_pulley(page)
    page.click("[data-tab=rules]")
    page.click("#rule-file button")
    expect(page.locator("#fired")).to_contain_text("Fired")
    page.fill("#rule-yaml", rule % "item.kind = bush")
    expect(page.locator("#rule-draft mark")).to_be_visible()
    expect(page.locator("#save-rules")).to_be_disabled()
    page.fill("#rule-yaml", rule % "item.kind == bush")
    expect(page.locator("#outcomes")).to_contain_text("no-bushes: 2 times")
    expect(page.locator(".of-rules rect")).to_have_count(2)
    page.click("#save-rules")
    expect(page.locator("#status")).to_contain_text("house-rules.yaml")
    assert [each.kind for each in as_read(page).findings].count("no-bushes") == 2
    (served[1] / "house-rules.yaml").unlink()


def test_a_file_that_is_no_drawing_is_refused(page, served):
    page.set_input_files("#file", {"name": "<b>notes.png", "mimeType": "image/png", "buffer": b"hello"})
    expect(page.locator("#status.error")).to_contain_text("notes.png: not a PNG")
    assert not list(served[1].rglob("*notes*"))
