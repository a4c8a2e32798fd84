"""The features by which a drafter knows a part."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal

from arsad.engine.blackboard import Hypothesis, fact, internal
from arsad.geometry import Array
from arsad.sources.assembly.faces.hypotheses import OF_VIEW, THICK_LINES
from arsad.sources.assembly.parts.hypotheses import Part
from arsad.sources.sheet.hypotheses import DEGREES, SHARE, TEXT_HEIGHTS
from arsad.symbols.model import Fill


@dataclass(frozen=True)
class Cover:
    """What a feature adds to its part's region: whole faces, and patches that are no faces of their own."""

    faces: list[int] = field(default_factory=list)
    patches: list[Array] = field(default_factory=list)


class Coil(Hypothesis):
    """A row of equal round sections, as the cut wire of a spring shows."""

    part: Part = fact("The part")
    turns: int = fact("How many sections the row has")
    opposite: int = fact("How many the row that faces it has")
    roundness: float = fact("How round they are", SHARE)
    likeness: float = fact("How like one another they are", SHARE)
    on_axis: bool = fact("An axis runs between the rows")
    wire: float = internal("The width of the wire", TEXT_HEIGHTS)
    strokes: float = internal("The same", THICK_LINES)
    uneven: float = internal("How much their spacing varies", "pitches")
    apart: float = internal("From the first to its neighbour", "pitches")
    distance: float = internal("From the leader's tip to the nearest", "radii")
    cover: Cover


class Roller(Hypothesis):
    """A ball or a roller, with its races."""

    part: Part = fact("The part")
    shape: Literal["round", "square"] = fact("Its section")
    races: int = fact("How many races it lies on")
    tilt: float = fact("How far it is off level or upright", DEGREES)
    copies: int = fact("How many more are like it")
    outside: float = fact("From its races to the leader's tip", THICK_LINES)
    longest_race: float = internal("The length of the longer race", "its own sizes")
    size: float = internal("Its size", OF_VIEW)
    distance: float = internal("From its middle to the leader's tip", "its own sizes")
    place: str = internal("The same for two leaders that reach one roller")
    thrust: bool = internal("Its races follow one another along the axis")
    cover: Cover


class Tooth(Hypothesis):
    """A pitch line inside a wheel's rim."""

    part: Part = fact("The part")
    cut: bool = fact("The wheel is drawn in section")
    slanting: bool = fact("The line slants to the wheel's axis")
    depth: float = fact("From the line to the tips", "of the radius")
    width: float = fact("The width of the teeth", "such depths")
    chain: bool = internal("It is a chain line")
    walled: bool = internal("Hatching lies beyond the tips")
    root: float = internal("From the line to the roots", "such depths")
    fullness: float = internal("How much of its rectangle the rim fills", SHARE)
    overhang: float = internal("The length of the line over that of the rim")
    size: float = internal("The length of the rim", OF_VIEW)
    cover: Cover


class Rod(Hypothesis):
    """The proportions of a solid turned part, step by step along its axis."""

    part: Part = fact("The part")
    fill: Fill = fact("The fill of the step that the leader points at")
    steps: int = fact("How many steps it has")
    head: float = fact("The radius at its thicker end, over the usual one")
    threaded: float = fact("How much of its length shows the roots of a thread", SHARE)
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
