"""Gathers wires and pins into nets, through the accepted junctions, crossings and ties."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Sequence
from itertools import count

from networkx.utils import UnionFind

from arsad.engine.repertoire import posts
from arsad.geometry import union
from arsad.result.model import GROUND
from arsad.sources.circuit.hypotheses import Component
from arsad.sources.circuit.net_hypotheses import (
    Island,
    Jumper,
    Member,
    Mesh,
    Net,
    Node,
    PinContact,
    Terminal,
    Tie,
    Wire,
)
from arsad.sources.circuit.nodes import edge_key
from arsad.sources.sheet.workspace import Workspace


@posts(Net, Terminal)
def join_nets(work: Workspace, mesh: Mesh) -> None:
    board = work.board
    contacts, nodes, wires = board.accepted(PinContact), board.accepted(Node), board.standing(Wire)
    ties, jumpers = board.standing(Tie), board.accepted(Jumper)
    joined = joined_by(mesh, nodes)
    for contact in contacts:
        joined.union(contact, contact.vertex, (contact.component, contact.pin))
        if contact.component.pins == 1:
            joined.union(contact, contact.component)
    for wire in wires:
        joined.union(wire, wire.edge)
    for jumper in jumpers:
        joined.union(jumper, *jumper.ends)
    wired = {joined[contact] for contact in contacts}
    ties = [tie for tie in ties if joined[tie.place] in wired]  # a table's ruling has words beside it too
    for tie in ties:
        joined.union(tie, tie.place, tie.name.upper())

    groups: dict[Hashable, list[Member]] = {}
    every: list[Member] = [
        *sorted(contacts, key=lambda contact: contact.box),
        *wires,
        *nodes,
        *ties,
        *jumpers,
    ]
    for member in every:
        groups.setdefault(joined[member], []).append(member)
    taken = {tie.name.lower() for tie in ties}
    spare = (name for number in count(1) if (name := f"n{number}") not in taken)
    for members in groups.values():
        if any(isinstance(member, PinContact) for member in members):
            _post_net(work, mesh, members, _name(members) or next(spare))


@posts(Island)
def find_islands(work: Workspace, mesh: Mesh) -> None:
    """Groups of components that wires link, where a page has more than one."""
    linked = UnionFind()
    for a, b in mesh.graph.edges():
        linked.union(a, b)
    components = work.board.accepted(Component)
    for contact in work.board.accepted(PinContact):
        linked.union(contact.component, contact.vertex)
    islands: dict[Hashable, list[Component]] = {}
    for component in components:
        islands.setdefault(linked[component], []).append(component)
    largest = max(map(len, islands.values()), default=0)
    for members in (each for each in islands.values() if len(each) < largest):
        likeness = max((each.likeness or 0.0 for each in members if (each.pins or 0) > 1), default=0.0)
        for member in members:
            work.board.post(
                Island(component=member, members=len(members), largest=largest, likeness=likeness),
                f"{member.id} is one of {len(members)} that no wire links to the main circuit",
                rests_on=[mesh],
                box=member.box,
            )


def joined_by(mesh: Mesh, nodes: Sequence[Node]) -> UnionFind:
    """Of vertices, edges and nodes."""
    joined, crossed = UnionFind(), set[int]()
    for node in nodes:
        if not node.meeting:
            joined.union(node, node.on)
        elif node.kind == "junction":
            joined.union(node, *node.meeting.forks)
        else:
            crossed |= node.meeting.forks
            for first, second in node.meeting.pairs:
                joined.union(first.edge, second.edge)
            for fork in node.meeting.forks:
                if mesh.graph.nodes[fork].get("pin"):
                    joined.union(fork, node.meeting.pairs[0][0].edge)
    for a, b, key in mesh.graph.edges(keys=True):
        joined.union(edge_key(a, b, key), *({a, b} - crossed))
    return joined


def _name(members: list[Member]) -> str:
    names = [member.name for member in members if isinstance(member, Tie)]
    return (
        GROUND if GROUND in names else min(names, key=lambda name: (not name[:1].isalpha(), name), default="")
    )


def _makes_a_joint(member: Member) -> bool:
    return not (isinstance(member, Wire) or (isinstance(member, Node) and member.kind == "corner"))


def _post_net(work: Workspace, mesh: Mesh, members: list[Member], name: str) -> None:
    contacts = [member for member in members if isinstance(member, PinContact)]
    pins = {(contact.component, contact.pin): contact for contact in contacts}
    ties = [member for member in members if isinstance(member, Tie)]
    volts = [tie.volts for tie in ties]
    net = work.board.post(
        Net(
            name=name,
            pins=len(pins),
            labelled=bool(ties),
            rail=name != GROUND and any(tie.rail for tie in ties),
            supply=next((each for each in volts if isinstance(each, float) and name != GROUND), None),
            members=members,
        ),
        f"net {name} joins " + ", ".join(f"{component.id}.{pin}" for component, pin in pins),
        rests_on=[
            mesh,
            *filter(_makes_a_joint, members),
        ],
        box=union(member.box for member in members if any(member.box)),
    )
    on_net = Counter(component for component, _ in pins)
    pin_counts = Counter(
        owner for owner, _ in {(e.component, e.pin) for e in work.board.accepted(PinContact)}
    )
    for (component, pin), contact in pins.items():
        work.board.post(
            Terminal(
                component=component,
                pin=pin,
                net=net,
                own_pins=on_net[component],
                shorted=on_net[component] == pin_counts[component] > 1,
            ),
            f"pin {pin} of {component.id} is on net {name}",
            rests_on=[contact, net],
            box=contact.box,
        )
