import io
from collections import Counter
from xml.etree import ElementTree

import ezdxf
import pytest
from ezdxf.render.hatching import hatch_entity
from PIL import Image

import arsad
from arsad.export.to_dxf import to_dxf
from arsad.result.model import Inscription, Page
from tests.helpers import SAMPLES, undeclared_posts
from tests.sources.lines.drawn import Canvas


def audited(path):
    document = ezdxf.readfile(path)
    audit = document.audit()
    assert not audit.errors and not audit.fixes
    return document


@pytest.fixture
def scan(tmp_path):
    canvas = Canvas(800, 400).hatched(50, 100, 250, 300).arc(400 + 100j, 50).arc(600 + 200j, 80, 0, 90)
    canvas.broken(300 + 350j, 744 + 350j, (50, 9, 6, 9))
    Image.fromarray(canvas.grey()).save(tmp_path / "scan.png", dpi=(254, 254))
    return tmp_path / "scan.png"


def test_the_dxf_is_in_millimetres_and_the_right_way_up(cli, scan):
    assert cli("recognize", scan, "--domain", "lines", "--format", "json,dxf,svg,html,csv")[0] == 0
    document = audited("out/scan.dxf")
    space = document.modelspace()
    assert document.units == ezdxf.units.MM
    assert Counter(each.dxftype() for each in space) == {"LINE": 5, "CIRCLE": 1, "ARC": 1, "HATCH": 1}
    circle, arc, hatch = (space.query(kind).first for kind in ("CIRCLE", "ARC", "HATCH"))
    assert (*circle.dxf.center.vec2, circle.dxf.radius) == pytest.approx((40, 30, 5), abs=0.05)
    assert arc.start_point.vec2.isclose((60, 12), abs_tol=0.2) and arc.end_point.isclose(
        (68, 20), abs_tol=0.2
    )
    assert space.query("LINE[layer=='centre']").first.dxf.linetype == "CENTER"
    for start, _ in hatch_entity(hatch):  # on the lines that were drawn
        assert ((start.x + 40 - start.y) * 10 - 157 + 9.9) % 19.8 == pytest.approx(9.9, abs=1)
    svg = ElementTree.parse("out/scan.svg").getroot()
    assert svg.get("width") == "80.00mm" and len(svg.findall(".//{*}path")) == 8
    assert undeclared_posts(arsad.load("out/scan.json").pages[0]) == set()


def test_the_resolution_can_be_given(cli, scan):
    Image.open(scan).save("bare.png")
    assert "--dpi" in cli("recognize", "bare.png", "--domain", "lines", "--format", "dxf")[1]
    assert audited("out/bare.dxf").modelspace().query("CIRCLE").first.dxf.radius == pytest.approx(50, abs=0.5)
    cli("recognize", scan, "--domain", "lines", "--format", "dxf", "--dpi", "127")
    assert audited("out/scan.dxf").modelspace().query("CIRCLE").first.dxf.radius == pytest.approx(10, abs=0.1)
    assert cli("recognize", scan, "--dpi", "nan")[0] == 2


def test_each_part_is_a_block(cli, pulley):
    cli("recognize", SAMPLES / "idler-pulley.png", "--format", "json,dxf")
    page, document = arsad.load("out/idler-pulley.json").pages[0], audited("out/idler-pulley.dxf")
    assert page.parts == pulley.pages[0].parts and page.findings == pulley.pages[0].findings
    names = [each.dxf.name for each in document.modelspace().query("INSERT")]
    assert [name.split("_")[0] for name in names] == [part.number for part in page.parts if part.regions]
    assert sum(bool(document.blocks[name].query("HATCH")) for name in names) >= 2
    assert len(document.modelspace().query("LINE[layer=='leaders']")) >= len(page.callouts)


def test_each_symbol_is_a_block(amplifier):
    page = amplifier.pages[0]
    document = ezdxf.read(io.StringIO(to_dxf(page, "", None).decode()))
    inserts = document.modelspace().query("INSERT")
    assert len(inserts) == len(page.components) and all(len(each.block()) for each in inserts)
    assert not document.audit().errors


@pytest.mark.parametrize(
    ("read", "written"),
    [("Ø8 轴", "Ø8 轴"), ("50%%d", "50%%%%%%d"), ("a\n0\nEOF", "a 0 EOF"), ("2^J", "2^ J")],
)
def test_text_stays_text(read, written):
    text = Inscription(id="l1", text=read, baseline=((0, 9), (50, 9)), height=8)
    content = to_dxf(Page(size=(99, 99), domain="lines", texts=[text]), "", None)
    assert [each.dxf.text for each in ezdxf.read(io.StringIO(content.decode())).modelspace()] == [written]


def test_the_report_explains_a_line(cli, scan, browser, tmp_path):
    cli("recognize", scan, "--domain", "lines", "--format", "html")
    tab = browser.new_page()
    tab.goto((tmp_path / "out/scan.html").as_uri())
    colour = "name => getComputedStyle(document.querySelector(`[data-name=${name}] path`)).stroke"
    assert len({tab.evaluate(colour, name) for name in ("outline", "centre", "hatch")}) == 3
    box = tab.locator("[data-name=centre] path").bounding_box()
    tab.mouse.click(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
    assert "a chain line" in tab.locator(".why").inner_text()
