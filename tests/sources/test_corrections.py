"""Each kind of correction, and what is inferred again because of it."""

import json

import pytest

import arsad
from arsad.result.explain import Explainer
from tests.helpers import kinds, middle, numbers, owners, shelved_sheet, with_list
from tests.sources.circuit.drawn import crossing, findings, loop, nets, one


@pytest.fixture
def corrected(tmp_path):
    def run(sheet, *corrections):
        sheet.image().save(tmp_path / "a.png")
        sheets = [{"name": "a.png", "corrections": corrections}]
        (tmp_path / "c.json").write_text(
            json.dumps({"format": "arsad-corrections", "version": 1, "sheets": sheets})
        )
        return arsad.recognize(tmp_path / "a.png", corrections=tmp_path / "c.json")

    return run


def listed():
    return with_list(shelved_sheet(), ("1", "Base", "1"), ("2", "Cover", "2"), ("7", "Pin", "4"))


def test_a_corrected_number_meets_its_row_and_the_trace_says_why(corrected):
    assert len(corrected(listed()).pages[0].findings) == 2
    result = corrected(listed(), {"what": "number", "at": [1120, 160], "number": "7"})
    page = result.pages[0]
    assert (numbers(page), page.findings, kinds(page)["7"]) == (["1", "2", "7"], [], "pin")
    assert page.callouts[2].tips == [pytest.approx((960, 496), abs=9)]
    assert "correction-1" in repr(Explainer(result, page).about("7"))


def test_a_number_is_struck_out_or_added(corrected):
    struck = {"what": "number", "at": [1120, 160]}
    added = {"what": "number", "at": [1400, 700], "number": "7"}
    page = corrected(
        listed(), struck, added, {"what": "tips", "at": [1400, 700], "tips": [[1000, 700]]}
    ).pages[0]
    assert numbers(page) == ["1", "2", "7"]
    assert middle(page.callouts[2].box) == pytest.approx((1400, 700), abs=2)
    assert owners(page, (900, 600)) == ["7"]


def test_a_moved_tip_moves_the_region(corrected):
    page = corrected(listed(), {"what": "tips", "at": [400, 160], "tips": [[900, 700]]}).pages[0]
    assert page.callouts[0].tips == [(900, 700)]
    assert "1" not in owners(page, (600, 700))


def test_a_corrected_kind_outranks_the_name(corrected):
    page = corrected(
        with_list(shelved_sheet(), *[(n, "Pin", "1") for n in "123"]),
        {"what": "part", "item": "3", "kind": "hex-nut"},
    ).pages[0]
    assert kinds(page) == {"1": "pin", "2": "pin", "3": "nut"}
    assert (page.parts[2].symbol, page.parts[2].decided_by) == ("hex-nut", "correction")


def test_a_corrected_component_gets_its_new_pins(corrected):
    page = corrected(loop(), {"what": "component", "at": [360, 120], "kind": "diode"}).pages[0]
    assert one(page, "diode").pins.keys() == {"anode", "cathode"} and len(nets(page, "diode")) == 2
    page = corrected(loop(), {"what": "component", "at": [360, 120]}).pages[0]
    assert [each.name for each in page.components if each.kind == "resistor"] == ["R9"]


@pytest.mark.parametrize(("dot", "what"), [(True, "crossing"), (False, "junction")])
def test_a_corrected_meeting_joins_or_parts_the_nets(corrected, dot, what):
    page = corrected(crossing(dotted=True, dot=dot), {"what": what, "at": [420, 300]}).pages[0]
    joined = set.intersection(*(nets(page, f"R{n}") for n in "1234"))
    assert len(joined) == (2 if what == "junction" else 1)


def test_a_pin_is_moved_and_a_wire_is_added(corrected):
    diode = {"what": "pin", "at": [360, 120], "pin": "cathode"}
    page = corrected(loop("diode"), diode | {"to": [250, 420]}).pages[0]
    assert one(page, "diode").pins["cathode"] == "0"
    assert "dangling-pin" in findings(corrected(loop("diode"), diode).pages[0])
    page = corrected(loop("diode"), {"what": "wire", "at": [200, 120], "to": [520, 120]}).pages[0]
    assert len(nets(page, "diode")) == 1


def test_one_that_finds_nothing_to_correct_is_reported(corrected):
    page = corrected(loop(), {"what": "junction", "at": [350, 270]}).pages[0]
    assert "correction-not-applied" in findings(page)


def test_the_command_line_takes_the_file(corrected, cli, tmp_path):
    corrected(loop(), {"what": "component", "at": [360, 120], "kind": "fuse"})
    code, out, _ = cli("recognize", "a.png", "--corrections", "c.json", "--format", "kicad,spice")
    assert code == 0 and "fuse" in out and "fuse" in (tmp_path / "out" / "a.kicad_sch").read_text("utf-8")
    (tmp_path / "c.json").write_text((tmp_path / "c.json").read_text().replace('"at"', '"to"'))
    code, _, error = cli("recognize", "a.png", "--corrections", "c.json")
    assert code == 4 and "needs 'at'" in error
