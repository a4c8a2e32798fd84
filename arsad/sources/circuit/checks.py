"""Tries a circuit as an electrician would: before its crossings are settled, and as a netlist."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Hashable, Sequence

from arsad.engine.repertoire import posts
from arsad.packs.elements import GROUND, lines_of, obstacles_in
from arsad.sources.circuit.hypotheses import Component
from arsad.sources.circuit.net_hypotheses import (
    Contention,
    Mesh,
    Net,
    Node,
    PinContact,
    Remedy,
    Snag,
    Terminal,
)
from arsad.sources.circuit.nets import joined_by
from arsad.sources.sheet.workspace import Workspace

_MOST_TRIED = 60  # meetings, the least sure first


@posts(Remedy)
def try_the_crossings(work: Workspace, mesh: Mesh) -> None:
    """Each meeting is read the other way in turn, with all the others as they are likeliest."""
    board, readings = work.board, defaultdict[Hashable, list[Node]](list)
    for node in sorted(
        (each for each in board.standing(Node) if each.meeting), key=board.grade, reverse=True
    ):
        readings[node.meeting].append(node)
    chosen = {meeting: own[0] for meeting, own in readings.items()}
    faults = _faults(work, mesh, list(chosen.values()))
    rivals = sorted((own[1] for own in readings.values() if own[1:]), key=board.grade, reverse=True)
    for rival in rivals[: _MOST_TRIED * bool(faults)]:
        left = _faults(work, mesh, list((chosen | {rival.meeting: rival}).values()))
        if (cures := faults.total() - left.total()) > 0:
            says = "read so, there would be no " + " and no ".join(faults - left)
            board.post(Remedy(node=rival, cures=cures), says, rests_on=[mesh], box=rival.box)


def _faults(work: Workspace, mesh: Mesh, nodes: Sequence[Node]) -> Counter[str]:
    joined, pins = joined_by(mesh, nodes), defaultdict[Component, dict[str, Hashable]](dict)
    contacts = work.board.accepted(PinContact)
    for contact in contacts:
        joined.union(
            contact.vertex, (contact.component, contact.pin), *[GROUND] * (contact.component.kind == "ground")
        )
    for contact in contacts:
        pins[contact.component][contact.pin] = joined[contact.vertex]
    counts = Counter(net for own in pins.values() for net in own.values())
    free_ends = {joined[each.on] for each in work.board.standing(Node) if each.shape == "end"}
    gates = [own for each, own in pins.items() if work.knowledge.about(each.symbol, each.kind).verilog]
    outputs = Counter(own.get("out") for own in gates)
    return +Counter(
        {
            "shorted part": sum(len(own) > 1 and len(set(own.values())) == 1 for own in pins.values()),
            "loose pin": sum(count == 1 and net not in free_ends for net, count in counts.items()),
            "output joined to another": sum(count - 1 for count in outputs.values()),
            "gate that feeds itself": sum(list(own.values()).count(own.get("out")) > 1 for own in gates),
        }
    )


@posts(Contention, Snag)
def try_the_netlist(work: Workspace, mesh: Mesh) -> None:
    board, pins = work.board, defaultdict[Component, dict[str, Net]](dict)
    for terminal in board.standing(Terminal):
        if terminal.component.kind not in ("ground", "supply", "port"):
            pins[terminal.component][terminal.pin] = terminal.net
    entries = {each: work.knowledge.about(each.symbol, each.kind) for each in pins}
    outputs = {each: own["out"] for each, own in pins.items() if entries[each].verilog and "out" in own}
    for gate, net in outputs.items():
        ends = any(isinstance(each, Node) and each.shape == "end" for each in net.members)
        if list(outputs.values()).count(net) > 1:
            board.post(
                Contention(component=gate, fault="joined"),
                "two outputs meet",
                rests_on=[gate, net],
                box=gate.box,
            )
        elif net.pins == 1 and not net.labelled and not ends:
            board.post(
                Contention(component=gate, fault="idle"),
                "nothing takes its output",
                rests_on=[gate, net],
                box=gate.box,
            )

    nets = {GROUND if net.name == GROUND else net.id: net for net in board.standing(Net)}
    names, owners = {net: name for name, net in nets.items()}, {each.id: each for each in pins}
    lines = {
        each.id: lines_of(entries[each], each.id, {pin: names[net] for pin, net in own.items()}, "1")
        for each, own in pins.items()
    }
    driven = {own.get("+") for each, own in pins.items() if any(line[0] in "Vv" for line in lines[each.id])}
    rails = [name for name, net in nets.items() if (net.rail or net.supply is not None) and net not in driven]
    found = obstacles_in(lines, (names[own["-"]] for own in pins.values() if "-" in own), rails)
    obstacles = [Snag(what="model", about=owners[key]) for key, own in lines.items() if not own]
    obstacles += [Snag(what="floating", about=nets[each]) for each in found.floating if each in nets]
    obstacles += [Snag(what="loop", about=owners[owner]) for owner in dict(found.looping)]
    for each in obstacles if any(lines.values()) else ():
        board.post(
            each, f"{each.about.id} stands in the netlist's way", rests_on=[each.about], box=each.about.box
        )
