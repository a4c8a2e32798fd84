"""The HTML report in headless Chromium."""

import numpy as np
import pytest
from PIL import Image

import arsad
from arsad.export.to_html import sheet_image, to_html
from tests.helpers import SAMPLES


@pytest.fixture
def show(browser, tmp_path):
    page, trouble = browser.new_page(viewport={"width": 1400, "height": 850}), []
    page.on("pageerror", lambda error: trouble.append(error))
    page.on("console", lambda message: trouble.append(message.text))
    page.on(
        "request", lambda request: request.url.startswith(("file:", "data:")) or trouble.append(request.url)
    )

    def open_report(result, sample="idler-pulley"):
        image = sheet_image(np.asarray(Image.open(SAMPLES / f"{sample}.png")))
        (tmp_path / "report.html").write_bytes(to_html(result, [image]))
        page.goto((tmp_path / "report.html").as_uri())
        return page

    yield open_report
    page.close()
    assert trouble == []


def view(page):
    return [float(value) for value in page.get_attribute(".sheet", "viewBox").split()]


def test_list_and_drawing_are_linked_both_ways(show, valve):
    page = show(valve, "stop-valve")
    page.click('tr[data-item="5"]')
    assert page.get_attribute(".callout.chosen", "data-item") == "5"
    assert "PTFE" in page.inner_text("tr.chosen")
    page.click('.callout[data-item="10"] rect')
    assert "Hex nut" in page.inner_text("tr.chosen")
    page.click(".record > summary")
    page.click(".why h3 + ul summary >> nth=0")
    assert "knowledge/assembly/callouts.yaml:" in page.inner_text(".why")


def test_pan_zoom_and_layers(show, pulley):
    page = show(pulley)
    whole = view(page)
    page.mouse.move(700, 500)
    page.mouse.wheel(0, -900)
    page.evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))")
    zoomed = view(page)
    assert zoomed[2] < whole[2] / 2
    page.mouse.down()
    page.mouse.move(600, 480, steps=3)
    page.mouse.up()
    assert view(page)[0] > zoomed[0]
    page.click('tr[data-item="7"]')
    assert view(page)[0] < pulley.pages[0].callouts[6].box[0]
    page.click("[data-fit]")
    assert view(page) == whole
    page.uncheck("[data-shows=callouts]")
    assert not page.is_visible(".callout >> nth=0")


def test_a_finding_is_explained(show, pulley):
    page = show(pulley)
    page.click(".findings li")
    assert "should be called out" in page.inner_text(".why")


def test_text_stays_text(show, hostile):
    page = show(hostile)
    for row in hostile.pages[0].parts_list[:3]:
        page.click(f'tr[data-item="{row.number}"]')
        assert row.name in page.inner_text("tr.chosen")
        assert row.name in page.inner_text(".why")
    assert page.inner_text(".maker").startswith("<i>a</i>.png")
    assert (page.locator("img").count(), page.locator("script").count()) == (0, 1)


def test_an_empty_result_says_so(show):
    assert "The page is blank" in show(arsad.recognize(np.full((50, 50), 255, np.uint8))).inner_text("aside")


def test_a_click_on_a_part_fills_it_and_lights_its_neighbours(show, valve):
    page = show(valve, "stop-valve")
    page.click(".graph summary")
    page.click('.graph [data-item="5"]')
    assert page.get_attribute(".part.chosen", "data-item") == "5"
    assert sorted(part.get_attribute("data-item") for part in page.locator(".part.neighbour").all()) == [
        "3",
        "4",
        "6",
    ]
    assert "Item 5 seals against item 4." in page.text_content(".why")
    page.click('.part[data-item="4"]')
    assert "Valve spindle" in page.inner_text("tr.chosen")


def test_a_click_lights_a_whole_net(show, amplifier):
    page, read = show(amplifier, "amplifier"), amplifier.pages[0]
    ground = next(net for net in read.nets if net.name == "0")
    x, y = page.evaluate(
        """() => {
            const toScreen = document.querySelector(".sheet").getScreenCTM();
            const at = new DOMPoint(70 * 6, 102 * 6).matrixTransform(toScreen);
            return [at.x, at.y];
        }"""
    )
    page.mouse.click(x, y)
    assert page.locator(".net.chosen polyline:not(.grip)").count() == len(ground.wires)
    assert page.locator(".component.neighbour").count() == 4  # R2, R4, V1 and the ground
    assert "net 0 joins" in page.text_content(".why")
    page.click("tr:has-text('npn')")
    assert "likeness to npn" in page.text_content(".why")


def test_the_slider_builds_the_assembly(show, valve):
    page, order = show(valve, "stop-valve"), [step.number for step in valve.pages[0].assembly_order]
    page.focus(".building input")
    for _ in range(3):
        page.keyboard.press("ArrowRight")
    assert page.get_attribute(".part.now", "data-item") == order[2]
    assert {each.get_attribute("data-item") for each in page.locator(".part.later").all()} == set(order[3:])
    assert page.inner_text(".building output").startswith(f"Step 3 of 11. Item {order[2]},")


def test_it_works_by_keyboard(show, valve):
    page = show(valve, "stop-valve")
    whole = view(page)
    page.keyboard.press("Tab")
    page.keyboard.press("+")
    assert view(page)[2] < whole[2]
    page.focus('tr[data-item="4"]')
    page.keyboard.press("Tab")
    page.keyboard.press("Space")
    assert page.inner_text(".why h2") == 'Item 5 "Packing" is a gasket.'
    assert page.is_visible(".account svg") and not page.is_visible(".why h3")


@pytest.mark.parametrize("width", [1280, 390])
def test_nothing_overflows_or_covers_the_sheet(show, pulley, width):
    page = show(pulley)
    page.set_viewport_size({"width": width, "height": 800})
    for box in ("html", ".lists"):
        assert page.eval_on_selector(box, "(box) => box.scrollWidth <= box.clientWidth")
    sheet = page.locator(".sheet").bounding_box()
    assert page.locator(".tools").bounding_box()["y"] >= sheet["y"] + sheet["height"] - 1
    assert page.inner_text("h1") == "Idler pulley"
    assert page.inner_text(".lists h2 >> nth=0") == "Findings"
    assert page.text_content(".sheet .flag").strip() == page.inner_text(".findings .flag") == "A"
    assert page.locator(".glimpse svg").count() == 7


def test_in_print_the_whole_list_shows_and_no_controls(show, valve):
    page = show(valve, "stop-valve")
    page.emulate_media(media="print")
    assert not page.is_visible(".tools") and not page.is_visible(".building")
    assert page.eval_on_selector(".lists", "(box) => box.scrollHeight <= box.clientHeight + 1")
    assert "CuSn5Zn5Pb5" in page.inner_text(".items")
