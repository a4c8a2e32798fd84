"""Parts, regions and relations, on the stop valve and on small drawn sections."""

import io

import networkx as nx
import numpy as np
import pytest

from arsad.export.relation_graph import to_graphml
from arsad.packs.knowledge import load_knowledge
from arsad.result.explain import Explainer
from arsad.sources.assembly.parts_list.names import meaning_of_name
from arsad.sources.registry import REPERTOIRE
from samples import draw
from samples.sketchpad import Sheet, rectangle
from tests.helpers import kinds, knowledge_folder, owners, pairs, read, switched_off


def test_the_valves_parts(valve):
    page = valve.pages[0]
    assert kinds(page) == {number: kind for number, (kind, _) in draw.VALVE_KINDS.items()}
    for number, (_, (x, y)) in draw.VALVE_KINDS.items():
        assert owners(page, (8 * (135 + x), 8 * y)) == [number]
    assert owners(page, (8 * 135, 8 * 240)) == []


def test_the_valves_relations(valve):
    page = valve.pages[0]
    for kind, listed in draw.VALVE_RELATIONS.items():
        true = {tuple(pair.split("-")) for pair in listed.split()}
        # The screws' clearance in the gasket is narrower than a line, and may be taken for a contact.
        assert true <= pairs(page, kind) <= true | ({("2", "11")} if kind == "contacts" else set()), kind
    assert {relation.kind for relation in page.relations if relation.graph == "RG"} <= set(
        draw.VALVE_RELATIONS
    )


def test_a_relation_is_no_surer_than_its_parts_and_is_doubted_when_unsure(tmp_path):
    page = read(gear_on_a_shaft(*NAMES))
    regions = {h.facts["part"]: h.grade for h in page.trace.hypotheses if h.kind == "region"}
    grades = {part.number: regions[part.id] for part in page.parts}
    assert all(0 < each.grade <= min(grades[each.from_], grades[each.to]) for each in page.relations)
    assert not all(each.doubts for each in page.relations)
    wary = knowledge_folder(tmp_path, "version: 1\nlimits: {sure-relation: 1}")
    assert all(each.doubts for each in read(gear_on_a_shaft(*NAMES), knowledge=[wary]).relations)


def test_every_relation_is_explained_and_exported(valve):
    page = valve.pages[0]
    explainer = Explainer(valve, page)
    assert all("posted with grade" in explainer.about(each.id)[0].steps[0].text for each in page.relations)
    graph = nx.read_graphml(io.BytesIO(to_graphml(valve)), force_multigraph=True)
    assert (len(graph), graph.size()) == (11, len(page.relations))
    assert {layer for _, _, layer in graph.edges(data="graph")} == {"CG", "LG", "RG"}


def gear_on_a_shaft(*rows):
    """Shaft 1 carries ball bearing 2, held by ring 3, and gear 4 on key 5. The bearing sits in housing 6."""
    sheet, axis = Sheet(260, 200), 85

    def both(points, **face):
        for way in (1, -1):
            sheet.area([(x, axis + way * y) for x, y in points], **face)

    both(rectangle(52, 28, 90, 42), hatch=[45], pitch=3.2)
    for x0, x1, half in ((50, 80, 12), (80, 110, 15), (110, 160, 12)):
        sheet.area(rectangle(x0, axis - half, x1, axis + half))
    for low, high in ((12, 17), (23, 28)):
        both(rectangle(64, low, 80, high), hatch=[135], pitch=1.4)
    both(rectangle(64, 17, 80, 23))
    for way in (1, -1):
        sheet.disc((72, axis + way * 20), 4.6, tone=255)
        sheet.circle((72, axis + way * 20), 4.6, 0.5)
    both(rectangle(62, 10.5, 64, 16), solid=True)
    both(rectangle(110, 12, 146, 44), hatch=[135], pitch=2.4)
    both(rectangle(110, 44, 146, 52))
    sheet.area(rectangle(115, axis - 15.5, 141, axis - 8))
    for y in (0, 48.5, -48.5):
        sheet.dashed((44 if y == 0 else 106, axis + y), (166 if y == 0 else 150, axis + y))
    for number, at, tip in [
        ("1", (190, 100), (95, 92)), ("2", (45, 18), (75, 59)), ("4", (190, 30), (138, 55)),
        ("5", (190, 62), (134, 73)), ("6", (85, 18), (84, 49)),
    ]:  # fmt: skip
        sheet.shelf_callout(number, at, tip)
    sheet.shelf_callout("3", (22, 50), (62, 71), end="arrow")
    if rows:
        sheet.table(
            (150, 142), (16, 60, 16), [("Item", "Name", "Qty"), *((n, name, "1") for n, name in rows)]
        )
    return sheet


NAMES = ("1", "Shaft"), ("2", "Ball bearing"), ("3", "Circlip"), ("4", "Gear"), ("5", "Key"), ("6", "Housing")


def test_kinds_from_shape_alone():
    page = read(gear_on_a_shaft())
    assert {number: kinds(page)[number] for number in "126"} == {"1": "shaft", "2": "bearing", "6": "other"}
    assert (page.parts[1].symbol, page.parts[1].decided_by) == ("ball-bearing", "shape")


def test_a_part_is_joined_across_its_axis_and_along_it():
    page = read(gear_on_a_shaft(*NAMES))
    for number, places in {
        "1": [(56, 90), (153, 80)],
        "2": [(66, 99.5), (72, 105)],
        "4": [(120, 115)],
    }.items():
        assert [owners(page, np.multiply(place, 8)) for place in places] == [[number]] * len(places)


def test_relations_are_chained_forward(tmp_path):
    page = read(gear_on_a_shaft(*NAMES))
    assert pairs(page, "supports") == {("2", "1"), ("6", "2")}
    assert pairs(page, "keyed-to") == {("4", "1")}
    assert pairs(page, "retains") == {("3", "2")}
    without = read(
        gear_on_a_shaft(*NAMES), knowledge=switched_off(tmp_path, "through-a-hole", "fills-a-hole")
    )
    assert (pairs(without, "supports"), pairs(without, "retains")) == (set(), {("3", "2")})


def test_a_name_that_the_shape_clearly_belies_is_a_finding():
    page = read(gear_on_a_shaft(NAMES[0], ("2", "Hex nut"), *NAMES[2:]))
    assert [(finding.kind, finding.number) for finding in page.findings] == [("name-against-shape", "2")]
    assert (page.parts[1].kind, page.parts[1].decided_by) == ("nut", "name")


@pytest.mark.parametrize(
    ("name", "meaning"),
    [
        ("Bearing nut", "slotted-round-nut"),
        ("Bearing cover", "other"),
        ("Key for pulley", "key"),
        ("M8 x 20 ISO 4762", "socket-head-screw"),
        ("Lagerdeckel", "other"),
        ("Kegelrollenlager", "tapered-roller-bearing"),
        ("Pokrywa łożyska", "other"),
        ("Écrou H M8", "nut"),
        ("Junta tórica", "o-ring"),
        ("Anelli Seeger", "retaining-ring"),
        ("Крышка подшипника", "other"),
        ("Шайба 8", "washer"),
        ("轴承端盖", "other"),
        ("低速轴", "shaft"),
        ("Widget", None),
    ],
)
def test_names(name, meaning):
    found = meaning_of_name(name, name, load_knowledge([], REPERTOIRE))
    assert (found and found.names) == meaning
