import numpy as np
import pytest
from PIL import Image

from samples import draw
from tests.helpers import SAMPLES, assert_as_drawn, rows


@pytest.mark.parametrize(("fixture", "name"), [("valve", "stop-valve"), ("pulley", "idler-pulley")])
def test_sample_is_read_as_its_script_draws_it(request, fixture, name):
    page, sheet = request.getfixturevalue(fixture).pages[0], draw.SAMPLES[name]()
    assert_as_drawn(page, sheet)
    assert rows(page) == [(row["number"], row["name"], row["quantity"]) for row in sheet.rows]
    committed = np.asarray(Image.open(SAMPLES / f"{name}.png"), int)
    assert np.abs(committed - np.asarray(sheet.image(), int)).mean() < 0.3


def test_frame_title_block_and_list_are_found(valve):
    boxes = {area.kind: np.array(area.box) / 8 for area in valve.pages[0].layout}
    assert boxes["frame"] == pytest.approx([15, 10, 410, 287], abs=1)
    assert boxes["parts_list"] == pytest.approx([260, 167, 410, 251], abs=1)
    assert boxes["title_block"] == pytest.approx([260, 251, 410, 287], abs=1)


@pytest.mark.parametrize("fixture", ["valve", "pulley"])
def test_every_accepted_hypothesis_traces_back_to_ink(request, fixture):
    trace = request.getfixturevalue(fixture).pages[0].trace
    by_id = {hypothesis.id: hypothesis for hypothesis in trace.hypotheses}

    def reaches_ink(hypothesis):
        assert hypothesis.status == "accepted"
        assert hypothesis.firing < len(trace.firings)
        return hypothesis.kind == "ink" or all(
            [*(reaches_ink(by_id[g]) for g in hypothesis.rests_on), hypothesis.rests_on]
        )

    accepted = [
        h for h in trace.hypotheses if h.status == "accepted" and h.kind not in ("page", "domain", "glance")
    ]
    assert {"callout", "leader", "row", "line", "word"} <= {hypothesis.kind for hypothesis in accepted}
    assert all(reaches_ink(hypothesis) for hypothesis in accepted)


def test_every_grade_follows_from_the_recorded_firings(valve):
    trace = valve.pages[0].trace
    factors = dict.fromkeys((hypothesis.id for hypothesis in trace.hypotheses), 1.0)
    for firing in trace.firings:
        for effect in firing.effects:
            if effect.factor and not firing.withdrawn:
                factors[effect.target] *= effect.factor
    assert any(factor != 1 for factor in factors.values())
    for hypothesis in trace.hypotheses:
        odds = hypothesis.prior / (1 - hypothesis.prior) * factors[hypothesis.id]
        assert hypothesis.grade == pytest.approx(odds / (1 + odds), abs=0.02)


def test_every_loser_keeps_its_reason(valve):
    trace = valve.pages[0].trace
    rejected = {hypothesis.id for hypothesis in trace.hypotheses if hypothesis.status == "rejected"}
    assert rejected
    assert rejected == {e.target for firing in trace.firings for e in firing.effects if e.action == "reject"}
