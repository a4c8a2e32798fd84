"""Which wire meets which pin."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import combinations, groupby

import networkx as nx
import numpy as np
import scipy

from arsad.geometry import Array, box_gap, centre, longer_side
from arsad.imaging.chains import add_path, add_vertex, split
from arsad.sources.circuit.diagram import UNIT
from arsad.sources.circuit.hypotheses import Component
from arsad.sources.circuit.mesh import Pixels, heading
from arsad.symbols.figure import Figure, Lead

_REACH = 0.5 * UNIT  # from a pin to the end of its wire
_NEAR = 0.3 * UNIT  # the same for a pin that may be absent, or for a wire that passes by
_ON_AXIS = 0.13 * UNIT
_OUT_OF_REACH = 1e6


@dataclass(frozen=True)
class Contact:
    component: Component
    pin: str
    at: Array
    vertex: int
    through: bool = False  # the far side of a wire that runs on across the symbol
    leads_on: bool = False  # straight to the same pin of another symbol
    disputed: bool = False  # another pin of this symbol may have the wire instead


def attach(graph: nx.MultiGraph, figures: Mapping[Component, Figure | None]) -> list[Contact]:
    """Marks the pins' vertices in the graph, adding those that it lacks."""
    ends = [vertex for vertex, degree in graph.degree if degree == 1]
    places = np.array([graph.nodes[end]["at"] for end in ends]).reshape(-1, 2)
    ways = np.array([heading(end, edge) for end in ends for *_, edge in graph.edges(end, data=True)]).reshape(
        -1, 2
    )
    leads = [(owner, lead) for owner, figure in figures.items() if figure for lead in figure.leads]
    singles = [(owner, lead) for owner, lead in leads if len(lead.pin.points) == 1]
    costs = np.array([_costs(owner, lead, places, ways) for owner, lead in singles]).reshape(
        len(singles), len(ends)
    )
    unwired = np.where(np.eye(len(singles)), [_reach(*single) for single in singles], _OUT_OF_REACH)
    met = {
        row: ends[column]
        for row, column in zip(
            *scipy.optimize.linear_sum_assignment(np.hstack([costs, unwired])), strict=True
        )
        if column < len(ends)
    }
    free = {
        end: (at, way) for end, at, way in zip(ends, places, ways, strict=True) if end not in met.values()
    }

    contacts, bare = [], []
    for row, (owner, lead) in enumerate(singles):
        vertex = met.get(row) or (_passing(graph, lead) if lead.pin.count[0] else None)
        if vertex is None and lead.pin.count[0]:
            bare.append((vertex := add_vertex(graph, lead.at), owner))
        if vertex is not None:
            contacts.append(Contact(owner, lead.pin.name, lead.at, vertex))
    for owner, figure in figures.items():
        contacts += _rows(owner, figure, free) if figure else _any_wires(owner, free)
    for owner, lead in singles:
        if lead.pin.through and (end := _beyond(owner, lead, free)):
            contacts.append(Contact(owner, lead.pin.name, lead.at, end, through=True))
    contacts = _with_passages(graph, contacts, {(owner, lead.pin.name): lead for owner, lead in singles})
    for (a, first), (b, second) in combinations(bare, 2):
        if first is not second and math.dist(graph.nodes[a]["at"], graph.nodes[b]["at"]) < _REACH:
            add_path(graph, a, b, np.empty((0, 2)))  # symbols drawn end to end
    for contact in contacts:
        graph.nodes[contact.vertex]["pin"] = True
    return contacts


def _with_passages(
    graph: nx.MultiGraph, contacts: list[Contact], leads: Mapping[tuple[Component, str], Lead]
) -> list[Contact]:
    """A wire on an optional pin may instead be that of the opposite pin, running on: a body or a gate."""
    settled = []
    for contact in contacts:
        own = leads.get((contact.component, contact.pin))
        opposite = [
            lead
            for (owner, _), lead in leads.items()
            if own and owner is contact.component and not own.pin.count[0] and lead.pin.count[0]
            if lead.way @ own.way < -0.9 and _offsets(own, lead.at)[1] < _ON_AXIS
        ]
        if own is None or not opposite:
            settled.append(contact)
            continue
        name, reached = opposite[0].pin.name, nx.node_connected_component(graph, contact.vertex)
        ahead = [
            _offsets(own, other.at) for other in contacts if other.pin == name and other.vertex in reached
        ]
        leads_on = any(along > 0 and across < 2 * _ON_AXIS for along, across in ahead)
        settled.append(replace(contact, disputed=True))
        settled.append(Contact(contact.component, name, opposite[0].at, contact.vertex, True, leads_on, True))
    return settled


def _reach(owner: Component, lead: Lead) -> float:
    size = longer_side(owner.box)
    return (_REACH if lead.pin.count[0] else _NEAR) * max(1, size / (1.3 * UNIT))


def _offsets(lead: Lead, places: Array) -> tuple[Array, Array]:
    """Along the lead, and across it."""
    return (places - lead.at) @ lead.way, np.abs((places - lead.at) @ (lead.way[::-1] * (1, -1)))


def _costs(owner: Component, lead: Lead, places: Array, ways: Array) -> Array:
    along, across = _offsets(lead, places)
    return np.hypot(0.8 * along, across) + 0.15 * UNIT * (1 - ways @ lead.way) ** 2


def _passing(graph: nx.MultiGraph, lead: Lead) -> int | None:
    """A vertex on a wire that runs past the pin, or through it."""
    pixels = Pixels(graph)
    near = pixels.within(lead.at, _NEAR + 0.1 * UNIT)
    along, across = _offsets(lead, pixels.places[near])
    costs = np.hypot(np.where(along < 0, 1.5, 0.7) * along, 1.2 * across)
    if not len(near) or costs.min() > _NEAR:
        return None
    return split(graph, *pixels.on_edge(near[costs.argmin()]))


def _rows(owner: Component, figure: Figure, free: dict[int, tuple[Array, Array]]) -> list[Contact]:
    """Pins of one row are numbered after its name; those of several rows just count on, as on a chip."""
    rows = [list(row) for pin, row in groupby(figure.leads, lambda lead: lead.pin) if len(pin.points) > 1]
    contacts: list[Contact] = []
    for row in rows:
        places, found = np.array([lead.at for lead in row]), []
        step, way = math.dist(places[0], places[-1]) / (len(row) - 1), row[0].way
        for end, (at, leaving) in free.items():
            nearest = int(np.abs((places - at) @ (way[::-1] * (1, -1))).argmin())
            along, across = _offsets(row[nearest], at)
            if -1.3 * _NEAR < along < _REACH and across < step + 2 and leaving @ way > 0.2:
                found.append(
                    (abs(along), float((at - places[0]) @ (places[-1] - places[0])), end, at - way * along)
                )
        for *_, end, at in sorted(sorted(found)[: row[0].pin.count[1] + 4], key=lambda each: each[1]):
            name = row[0].pin.name if len(rows) == 1 else ""
            contacts.append(Contact(owner, f"{name}{len(contacts) + 1}", at, end))
            del free[end]
    return contacts


def _any_wires(owner: Component, free: dict[int, tuple[Array, Array]]) -> list[Contact]:
    """An unknown symbol has a pin for each wire that ends at it, anticlockwise from the left."""
    x, y = centre(owner.box)
    ends = [end for end, (at, _) in free.items() if box_gap(owner.box, (*at, *at)) < _NEAR]
    ends.sort(key=lambda end: (math.atan2(free[end][0][1] - y, x - free[end][0][0]) + math.pi / 4) % math.tau)
    return [Contact(owner, str(number), free.pop(end)[0], end) for number, end in enumerate(ends, 1)]


def _beyond(owner: Component, lead: Lead, free: dict[int, tuple[Array, Array]]) -> int | None:
    for end, (at, leaving) in free.items():
        along, across = _offsets(lead, at)
        if (
            along < 0
            and across < _ON_AXIS
            and leaving @ lead.way < -0.7
            and box_gap(owner.box, (*at, *at)) < 3
        ):
            del free[end]
            return end
    return None
