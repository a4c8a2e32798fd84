"""The features by which a drafter knows a part."""

from __future__ import annotations

from typing import Literal

from arsad.engine.blackboard import Hypothesis, fact, internal
from arsad.sources.assembly.faces.hypotheses import OF_VIEW, THICK_LINES
from arsad.sources.assembly.parts.hypotheses import Part
from arsad.sources.sheet.hypotheses import DEGREES, SHARE, TEXT_HEIGHTS
from arsad.symbols.model import Fill


class Coil(Hypothesis):
    """A row of equal round sections, as the cut wire of a spring shows."""

    part: Part = fact("The part")
    turns: int = fact("How many sections the row has")
    opposite: int = fact("How many the row that faces it has")
    roundness: float = fact("How round they are", SHARE)
    likeness: float = fact("How like one another they are", SHARE)
    on_axis: bool = fact("An axis runs between the rows")
    wire: float = internal("The width of the wire", TEXT_HEIGHTS)


class Roller(Hypothesis):
    """A ball or a roller, with its races."""

    part: Part = fact("The part")
    shape: Literal["round", "square"] = fact("Its section")
    races: int = fact("How many races it lies on")
    tilt: float = fact("How far it is off level or upright", DEGREES)
    copies: int = fact("How many more are like it")
    outside: float = fact("From its races to the leader's tip", THICK_LINES)
    size: float = internal("Its size", OF_VIEW)


class Tooth(Hypothesis):
    """A pitch line inside a wheel's rim."""

    part: Part = fact("The part")
    cut: bool = fact("The wheel is drawn in section")
    slanting: bool = fact("The line slants to the wheel's axis")
    depth: float = fact("From the line to the tips", "of the radius")
    width: float = fact("The width of the teeth", "such depths")


class Rod(Hypothesis):
    """The proportions of a solid turned part, step by step along its axis."""

    part: Part = fact("The part")
    fill: Fill = fact("The fill of the step that the leader points at")
    steps: int = fact("How many steps it has")
    head: float = fact("The radius at its thicker end, over the usual one")
    threaded: float = fact("How much of its length is screwed into another part", SHARE)
    held: float = fact("How much of its length lies between cut parts", SHARE)
    length: float = fact("Its length", OF_VIEW)
    diameter: float = fact("Its usual diameter", OF_VIEW)
    own_length: float = fact("The length of the pointed step", OF_VIEW)
    own_diameter: float = fact("The diameter of the pointed step", OF_VIEW)
    fullness: float = internal("How much of its rectangle that step fills", SHARE)
    chain_axis: bool = internal("Its axis is a chain line")


class Ring(Hypothesis):
    """The proportions of one section of a hollow turned part."""

    part: Part = fact("The part")
    fill: Fill = fact("Its fill")
    twin: bool = fact("It is seen again across an axis")
    embedded: float = fact("How much of its outline borders cut parts", SHARE)
    length: float = fact("Its length along the axis", OF_VIEW)
    wall: float = fact("Its height across the axis", OF_VIEW)
    bore: float = fact("Its distance from the axis", OF_VIEW)
    fullness: float = internal("How much of its tightest rectangle it fills", SHARE)
    width: float = internal("The shorter side of that rectangle", OF_VIEW)
    slenderness: float = internal("The longer side over the shorter")
    thickness: float = internal("Its area over half its outline", OF_VIEW)
    has_axis: bool = internal("An axis was found for it")
