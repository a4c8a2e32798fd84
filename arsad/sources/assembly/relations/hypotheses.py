"""How the parts stand to one another."""

from __future__ import annotations

from typing import Literal

from arsad.engine.blackboard import Hypothesis, fact, internal
from arsad.sources.assembly.faces.hypotheses import OF_VIEW, THICK_LINES
from arsad.sources.assembly.parts.hypotheses import Part, Verdict
from arsad.sources.sheet.hypotheses import SHARE

How = Literal["coaxial", "surrounded", "rolling"]


class Body(Hypothesis):
    """The whole region of a turned part."""

    part: Part = fact("The part")
    length: float = fact("Its length along its axis", OF_VIEW)
    diameter: float = fact("Its largest diameter", OF_VIEW)
    core: float = fact("How much of its length is solid at the axis", SHARE)


class Link(Hypothesis):
    """How one turned part stands to another."""

    a: Part = fact("The one")
    b: Part = fact("The other")
    how: How = fact("`a` is on one axis with `b`, is surrounded by it, or runs rim to rim with it")
    clearance: float = fact("The gap round `a`", THICK_LINES, default=0.0)
    thread: float = fact("How much of `a` is engaged thread there", SHARE, default=0.0)
    length: float = internal("The stretch along which `a` is surrounded", THICK_LINES, default=0.0)
    all_round: float = internal("For how much of that `b` is seen on both sides", SHARE, default=0.0)
    through: float = internal("How likely `a` passes through `b`, to the part gatherer", SHARE, default=0.0)
    screwed: float = internal("How likely it is screwed into it, to the same", SHARE, default=0.0)
    at_tip: bool = internal("Of all that surround `a`, `b` is nearest its thinner end", default=False)
    first: bool = internal("True for one of the two ways round", default=True)
    within: bool = internal("`a` goes on at both ends of `b`", default=False)
    cut: bool = internal("Both wheels are in section", default=False)
    bored: bool = internal("Both wheels are hollow", default=False)


class Touch(Hypothesis):
    """Two parts in contact, with their kinds; once each way."""

    a: Verdict = fact("What the one is")
    b: Verdict = fact("What the other is")


class Relation(Hypothesis, prefix="e"):
    """A joint between two parts. An accepted one appears in the result."""

    verb: str = fact("Such as `contacts` or `fastens`")
    graph: str = fact("`CG` for contacts, `LG` for links along an axis, `RG` for what a part does")
    from_: Part = fact("The part that does it")
    to: Part = fact("The part that it is done to")
    mutual: bool = fact("Each does it to the other", default=False)
