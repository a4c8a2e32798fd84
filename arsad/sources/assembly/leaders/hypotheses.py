"""Leaders, their ends, and numbers that share one."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal

from arsad.engine.blackboard import Hypothesis, fact, internal
from arsad.sources.assembly.callouts.hypotheses import NUMBER_HEIGHTS, EndShape, Mount
from arsad.sources.assembly.leaders.end_stencil import Stencil
from arsad.sources.assembly.leaders.ends import End
from arsad.sources.assembly.leaders.patches import Ground
from arsad.sources.sheet.hypotheses import DEGREES, SHARE, TEXT_HEIGHTS

if TYPE_CHECKING:
    from arsad.sources.assembly.leaders.tracking import Route


Side = Literal["left", "right"]
Slope = Literal["up", "down"]
_POINT = End("dot", 0, 1.0, 1.0)


class Leader(Hypothesis):
    """A line from an item number to its part."""

    # The defaults speak neither for it nor against it.

    mount: Mount = fact("Where it starts")
    end: EndShape = fact("How it ends")
    side: Side = fact("On which side it leaves its number")
    slope: Slope = fact("Which way it goes")
    length: float = fact("Its length", NUMBER_HEIGHTS)
    end_fit: float = fact("How well the ink has the shape of that end", SHARE, default=1.0)
    end_size: float = fact(
        "The width of its dot, or the length of its arrowhead", NUMBER_HEIGHTS, default=0.0
    )
    oblique: bool = fact("Its last stretch is neither level nor upright", default=True)
    bends: int = fact("How often it bends", default=0)
    crossings: int = fact("How many strokes it crosses", default=0)
    gaps: int = fact("How many gaps it has", default=0)
    shared: bool = fact("It is the leader of a stacked neighbour", default=False)
    offset: float = fact("By how much it misses its balloon or shelf", NUMBER_HEIGHTS, default=0.0)
    line_beyond: float = fact("How far a clean line goes on past its end", NUMBER_HEIGHTS, default=0.0)
    ink_beyond: float = fact("How far any ink goes on past its end", NUMBER_HEIGHTS, default=0.0)
    last_stretch: float = internal("Its length from its last bend", NUMBER_HEIGHTS)
    tip_x: float = internal("Where it ends, from the left", TEXT_HEIGHTS, default=0.0)
    tip_y: float = internal("And from the top", TEXT_HEIGHTS, default=0.0)
    bearing: float = internal("The direction from its number to its tip", DEGREES)
    breaks: int = internal("How often it stops and goes straight on", default=0)
    turns: int = internal("How many strokes start at its bare end", default=0)
    crossings_before_bend: int = internal("How many strokes it crosses before it bends", default=0)
    bends_after_slope: bool = internal("It bends after an oblique stretch", default=False)
    doubles_back: bool = internal("It runs back under its own shelf", default=False)
    width: float = internal("Its width", "thin lines", default=1.0)
    widening: float = internal("Its last width over its first", default=1.0)
    clean: float = internal("How much of it is a thin line by itself", SHARE, default=1.0)
    end_boldness: float = internal("The size of its end", "thick lines", default=2.0)
    in_arrowhead: bool = internal("Its dot lies in what may be an arrowhead", default=False)
    ends_at_number: bool = internal("It ends on a balloon or a shelf", default=False)
    by_stencil: bool = internal("Its end was found by the sheet's own stencil", default=False)
    corrected: bool = internal("The user has given it", default=False)
    followed: bool = internal("It is the leader follower's, and not the tracker's", default=False)
    leaves: float = internal(
        "How surely the follower sees a leader leave the number there", SHARE, default=1.0
    )
    mark: End = _POINT
    route: Route | None = None  # None unless it was tracked


class Backdrop(Hypothesis):
    """The sheet as the leader follower sees it."""

    ground: Ground


class UsualEnd(Hypothesis, kind="stencil", stable=True):
    """The sheet's own dot, ring or arrowhead, learnt from its clearest leaders."""

    end: EndShape = internal("Which of those")
    size: float = internal("Its size", NUMBER_HEIGHTS)
    examples: int = internal("How many leaders show it")
    stencil: Stencil


class Stack(Hypothesis, stable=True):
    """Two numbers that stand together, and may share a leader."""

    mount: Mount = internal("The one")
    neighbour: Mount = internal("The other")
