"""From components to nets: wires, their meetings, and the words that name things."""

from __future__ import annotations

from collections.abc import Hashable
from typing import TYPE_CHECKING, Literal

import networkx as nx

from arsad.engine.blackboard import Hypothesis, fact, internal
from arsad.imaging.chains import Edge
from arsad.sources.circuit.hypotheses import UNITS, Component
from arsad.sources.sheet.hypotheses import DEGREES, SHARE
from arsad.symbols.figure import Figure

if TYPE_CHECKING:
    from arsad.sources.circuit.nodes import Arm

Suits = Literal["yes", "no", "unsaid"]
CaptionRole = Literal["name", "value"]
MeetingShape = Literal["tee", "cross", "split_cross", "chain", "star"]


class Wiring(Hypothesis, stable=True):
    """The wires between the accepted components, as first traced."""

    components: int = internal("How many components")
    graph: nx.MultiGraph
    figures: dict[Component, Figure | None]


class PinContact(Hypothesis):
    """Where a wire may meet a pin."""

    component: Component = fact("The component")
    pin: str = fact("The pin's name")
    wired: bool = internal("A wire is there")
    through: bool = internal("The wire comes from the far side of the symbol")
    inked_across: bool = internal("Its ink crosses the symbol")
    leads_on: bool = internal("It runs straight on to a like pin")
    distance: float = internal("From the pin to the wire", UNITS)
    vertex: Hashable


class Gap(Hypothesis):
    """A wire that stops short of another. An accepted one is closed."""

    length: float = fact("Its length", UNITS)
    aim: float = fact("How straight the wire points across it", "a cosine")
    end_to_end: bool = fact("The other wire ends there too")
    ink: float = fact("The palest ink on the way across", SHARE)
    strands: bool = internal("Without it, a pin's wire would lead to nothing and have no word at its end")
    vertices: tuple[int, int]


class Mesh(Hypothesis, stable=True):
    """The wires that reach a component, with their gaps closed."""

    graph: nx.MultiGraph


class Wire(Hypothesis):
    """One wire, from a pin, a meeting or a free end to the next."""

    edge: Edge


class Meeting(Hypothesis):
    """A place where three or more wires meet."""

    shape: MeetingShape = fact("What the node grammar calls it")
    sentence: str = fact("What the grammar was given")
    dot: float = fact("How sure a dot is there", SHARE)
    hop: float = fact("How sure a hop is there", SHARE)
    straight: float = fact("How straight four wires would run through it", "a cosine")
    slanted: bool = fact("One of them is on a slant")
    split: float = fact("How far its forks lie apart", UNITS)
    crossing: float = internal("How sure the locator is of a crossing", SHARE)
    forks: frozenset[int]
    pairs: tuple[tuple[Arm, Arm], ...]  # the arms that would go together, were it a crossing


class Node(Hypothesis, prefix="j"):
    """What a bend, a meeting or a free end may be."""

    kind: Literal["corner", "junction", "crossing", "port"] = fact("What it is")
    shape: MeetingShape | Literal["corner", "end"] = fact("How it is drawn")
    meeting: Meeting | Literal[""] = fact("Its meeting, if it is one", default="")
    bend: float | None = internal("How far the wire turns", DEGREES, default=None, only="a corner")
    arm: float | None = internal("From it to the wire's nearer end", UNITS, default=None, only="a corner")
    joint: float | None = internal("How sure the locator is of it", SHARE, default=None, only="a corner")
    on: Wire | int | None  # a corner's wire, or a free end's vertex


class Habit(Hypothesis):
    """How this drafter draws meetings."""

    tees: int = fact("How many tees the sheet has")
    dotted: float = fact("How many of them have a dot", SHARE)
    hops: int = fact("How many crossings have a hop")
    ruled: float = fact("How much of the wire is exactly level or upright", SHARE)


class Island(Hypothesis):
    """A component that no wire links to the main circuit."""

    component: Component = internal("The component")
    members: int = internal("How many are linked with it")
    largest: int = internal("How many the main circuit has")
    likeness: float = internal("The best likeness among them", SHARE)


class Label(Hypothesis):
    """A word on a circuit. Its grade is how surely it was read."""

    text: str = fact("The characters")
    name: str = fact("The name in it, such as `R1`")
    value: str = fact("The value in it, such as `4.7k`")
    unit: str = fact("The unit of that value")
    volts: float | None = fact("Its amount, if it is a voltage", "volts")
    rail: Literal["ground", "supply", ""] = fact("What the vocabulary makes of its name")
    characters: int = internal("How many characters")
    powers: bool = internal("It is a supply's name or a voltage")
    designator: bool = internal("It has the form of one, such as R12", default=False)
    pin_like: bool = internal("It is a short word in or at a symbol whose pins are numbered", default=False)
    wide_end: bool = internal("Its last mark is wider than high, as a handwritten Ω is", default=False)


class Caption(Hypothesis):
    """A word as the name or the value of a component."""

    label: Label = fact("The word")
    component: Component = fact("The component")
    role: CaptionRole = fact("What it gives")
    text: str = fact("That name or value")
    amount: float | None = fact("The value, as a number")
    suits: Suits = fact("Whether its letter or unit is one that this kind has")
    distance: float = fact("From the word to the component", UNITS)
    nearest: bool = fact("No other component is nearer")
    inside: bool = fact("It stands inside the symbol")
    has_amount: bool = internal("It is a value, and a number")
    bare: bool = internal("It has neither unit nor prefix")
    mended: bool = internal("Its unit was misread, and has been put right")
    partner: Label | Literal[""] = internal("The designator right above it, if it is a value", default="")
    free_text: bool = internal("It is a value, but no number or usual part number", default=False)


class Sharing(Hypothesis):
    """A caption of the best way to share all the words out among all the components."""

    caption: Caption = internal("The caption")


class Tag(Hypothesis):
    """A word as the name of a wire."""

    label: Label = internal("The word")
    place: Node | Wire = internal("The free end or the wire")
    at_end: bool = internal("It stands at a free end")
    text: str = internal("The name")
    gap: float = internal("From the word to the wire", UNITS, default=0.0)
    along: bool = internal("It stands on the wire, as on a line of writing", default=False)


class Tie(Hypothesis):
    """A name for a place. Places of one name are one net."""

    place: Component | PinContact | Wire | Node = fact("The place")
    name: str = fact("The name; `0` is ground")
    volts: float | None = internal("The voltage, if the name is one", "volts", default=None)
    rail: str | bool = internal("Whether it is a supply", default="")


class Jumper(Hypothesis):
    """A connection that the user has given."""

    ends: tuple[Hashable, ...]


Member = PinContact | Wire | Node | Tie | Jumper


class Net(Hypothesis):
    """Pins that are connected."""

    name: str = fact("Its name; `0` is ground")
    pins: int = fact("How many pins it joins")
    labelled: bool = fact("The drawing names it")
    rail: bool = fact("It is a supply")
    supply: float | None = fact("Its voltage, if the drawing gives one", "volts")
    members: list[Member]


class Terminal(Hypothesis):
    """A pin on its net."""

    component: Component = fact("The component")
    pin: str = fact("The pin's name")
    net: Net = fact("The net")
    own_pins: int = internal("How many of the component's pins are on that net")
    shorted: bool = internal("All of them are, and it has several", default=False)


class Remedy(Hypothesis):
    """Another reading of a meeting, with which the circuit would have fewer faults."""

    node: Node = internal("That reading")
    cures: int = internal("How many fewer")


class Contention(Hypothesis):
    """A gate's output that nothing takes, or that is joined to another's."""

    component: Component = internal("The gate")
    fault: Literal["idle", "joined"] = internal("Which")


class Snag(Hypothesis):
    """Why the netlist would not run just as it is drawn."""

    what: Literal["model", "floating", "loop"] = internal("No model, no path to ground, or a loop")
    about: Component | Net = internal("What it concerns")
