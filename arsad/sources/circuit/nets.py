"""Gathers wires and pins into nets, through the accepted junctions, crossings and ties."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable
from itertools import count

from networkx.utils import UnionFind

from arsad.engine.blackboard import Hypothesis
from arsad.geometry import union
from arsad.sources.circuit.nodes import Meeting, edge_key
from arsad.sources.sheet.workspace import Workspace

GROUND = "0"


def join_nets(work: Workspace, mesh: Hypothesis) -> None:
    board = work.board
    contacts = [each for each in board.accepted("pin_contact") if each.detail]
    nodes = [each for each in board.accepted("node") if each.detail is not None]
    joined = _joined(mesh, nodes)
    for contact in contacts:
        joined.union(contact, contact.detail, (contact["component"], contact["pin"]))
        if contact["component"].facts.get("pins") == 1:
            joined.union(contact, contact["component"])
    wires = [wire for wire in board.standing("wire") if wire.detail]
    for wire in wires:
        joined.union(wire, wire.detail)
    ties = [tie for tie in board.standing("tie") if {"place", "name"} <= tie.facts.keys()]
    for tie in ties:
        joined.union(tie, tie["place"], str(tie["name"]).upper())
    jumpers = [jumper for jumper in board.accepted("jumper") if jumper.detail]
    for jumper in jumpers:
        joined.union(jumper, *jumper.detail)

    groups: dict[Hashable, list[Hypothesis]] = {}
    for member in (*sorted(contacts, key=lambda contact: contact.box), *wires, *nodes, *ties, *jumpers):
        groups.setdefault(joined[member], []).append(member)
    taken = {str(tie["name"]).lower() for tie in ties}
    spare = (name for number in count(1) if (name := f"n{number}") not in taken)
    for members in groups.values():
        if any(member.kind == "pin_contact" for member in members):
            _post_net(work, mesh, members, _name(members) or next(spare))


def find_islands(work: Workspace, mesh: Hypothesis) -> None:
    """Groups of components that wires link, where a page has more than one."""
    linked = UnionFind()
    for a, b in mesh.detail.edges():
        linked.union(a, b)
    components = [each for each in work.board.accepted("component") if "segment" in each.facts]
    for contact in work.board.accepted("pin_contact"):
        linked.union(contact.facts.get("component"), contact.detail)
    islands: dict[Hashable, list[Hypothesis]] = {}
    for component in components:
        islands.setdefault(linked[component], []).append(component)
    largest = max(map(len, islands.values()), default=0)
    for members in (each for each in islands.values() if len(each) < largest):
        likeness = max((each["likeness"] for each in members if each.facts.get("pins", 0) > 1), default=0.0)
        for member in members:
            work.board.post(
                "island",
                f"{member.id} is one of {len(members)} that no wire links to the main circuit",
                rests_on=[mesh],
                box=member.box,
                facts={
                    "component": member,
                    "members": len(members),
                    "largest": largest,
                    "likeness": likeness,
                },
            )


def _joined(mesh: Hypothesis, nodes: list[Hypothesis]) -> UnionFind:
    """Of vertices, edges and nodes."""
    joined, crossed = UnionFind(), set[int]()
    for node in nodes:
        if not isinstance(node.detail, Meeting):
            joined.union(node, node.detail)
        elif node["kind"] == "junction":
            joined.union(node, *node.detail.forks)
        else:
            crossed |= node.detail.forks
            for first, second in node.detail.pairs:
                joined.union(first.edge, second.edge)
            for fork in node.detail.forks:
                if mesh.detail.nodes[fork].get("pin"):
                    joined.union(fork, node.detail.pairs[0][0].edge)
    for a, b, key in mesh.detail.edges(keys=True):
        joined.union(edge_key(a, b, key), *({a, b} - crossed))
    return joined


def _name(members: list[Hypothesis]) -> str:
    names = [str(member["name"]) for member in members if member.kind == "tie"]
    return (
        GROUND if GROUND in names else min(names, key=lambda name: (not name[:1].isalpha(), name), default="")
    )


def _post_net(work: Workspace, mesh: Hypothesis, members: list[Hypothesis], name: str) -> None:
    contacts = [member for member in members if member.kind == "pin_contact"]
    pins = {(contact["component"], contact["pin"]): contact for contact in contacts}
    ties = [member for member in members if member.kind == "tie"]
    volts = [tie.facts.get("volts") for tie in ties]
    net = work.board.post(
        "net",
        f"net {name} joins " + ", ".join(f"{component.id}.{pin}" for component, pin in pins),
        rests_on=[
            mesh,
            *(member for member in members if member.kind != "wire" and member.facts.get("kind") != "corner"),
        ],
        box=union(member.box for member in members if any(member.box)),
        facts={
            "name": name,
            "pins": len(pins),
            "labelled": bool(ties),
            "rail": name != GROUND and any(tie.facts.get("rail") for tie in ties),
            "supply": next((each for each in volts if isinstance(each, float) and name != GROUND), None),
        },
        detail=members,
    )
    on_net = Counter(component for component, _ in pins)
    for (component, pin), contact in pins.items():
        work.board.post(
            "terminal",
            f"pin {pin} of {component.id} is on net {name}",
            rests_on=[contact, net],
            box=contact.box,
            facts={"component": component, "pin": pin, "net": net, "own_pins": on_net[component]},
        )
