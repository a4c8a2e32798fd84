"""Parts: which faces each has, and what it is."""

from __future__ import annotations

from typing import Literal

from arsad.engine.blackboard import Hypothesis, fact, internal
from arsad.geometry import Array
from arsad.sources.assembly.callouts.hypotheses import EndShape
from arsad.sources.assembly.faces.hypotheses import THICK_LINES, Face
from arsad.sources.assembly.leaders.hypotheses import Leader
from arsad.sources.assembly.parts.gatherer import Gathered
from arsad.sources.sheet.hypotheses import DEGREES, SHARE
from arsad.symbols.match import Match

Why = Literal[
    "dot", "beyond", "before", "behind", "body", "mirror", "hatch", "step", "flank", "seam", "break", "copy",
    "half", "look", "symbol", "feature", "correction",
]  # fmt: skip


class Part(Hypothesis, prefix="p"):
    """What bears an item number."""

    number: str = fact("Its item number, as text")
    value: int = fact("The leading digits of that, as a whole number")


class Gathering(Hypothesis):
    """What the part gatherer makes of all the faces and leaders together."""

    gathered: Gathered
    leaders: list[Leader]


class Piece(Hypothesis):
    """A face as one of a part's."""

    part: Part = fact("The part")
    face: Face = fact("The face")
    why: Why = fact("At, beyond or before a leader's end; from another face; or in a symbol or a feature")
    kind: str = fact("What the part is likely to be")
    pointed: bool = fact("The part's leader points at it")
    distance: float = fact("From the face that led to it", "that face's lengths", default=0.0)
    end: EndShape | Literal[""] = internal("How the leader ends", default="")
    likeness: float = internal(
        "How much it looks like the part's kind, to the part gatherer", SHARE, default=1.0
    )
    empty: float = internal("How likely it is a gap or a bore, to the same", SHARE, default=0.0)
    same_fill: bool = internal("It has the fill of the part's face that it is compared with", default=True)
    same_size: bool = internal("It has that face's size too", default=False)
    small: bool = internal("One of the two has too little room to show its hatching", default=False)
    hatch_turn: float | None = internal("The angle between their hatchings", DEGREES, default=None)
    pitch_ratio: float | None = internal("The wider pitch of the two over the finer", default=None)
    colour_change: float | None = internal(
        "How far their colours differ, if filled", "0 to 255", default=None
    )
    repeats: int = internal("How many round faces of the part have its size", default=0)
    sharers: int = internal("How many other parts are filled about alike", default=0)
    overlap: float = internal(
        "How well it covers the mirror image of the face that led to it", SHARE, default=0.0
    )
    leader: Leader | None = None


class Allotment(Hypothesis):
    """Whose a pointed face is, in the likeliest way of giving each item a part of its own."""

    piece: Piece = internal("One item's claim to it")
    granted: bool = internal("It goes to that item")


class Identity(Hypothesis):
    """What a part may be, by one witness."""

    part: Part = fact("The part")
    kind: str = fact("Its kind, such as `nut`")
    symbol: str = fact("Its symbol, such as `hex-nut`", default="")
    by: Literal["name", "shape", "features", "look"] = fact("The witness", default="features")
    details: float = internal("How much of the symbol was found beyond the face", default=0.0)
    on_axis: bool = internal("The symbol lies on an axis", default=True)
    key_size: float | None = internal("The size of the face that it was tried at", THICK_LINES, default=None)
    key_fill: str = internal("The fill of that face", default="")
    likeness: float = internal(
        "How much that face looks like the kind, to the part gatherer", SHARE, default=1.0
    )
    written: str = internal("The file and the line of its word or its symbol", default="")
    own: bool = internal("The symbol is not a built-in one", default=False)
    merit: float = internal("How fully the symbol accounts for the part; details take it past 1", default=0.0)
    plain: bool = internal("The symbol is a lone box or circle", default=False)
    usual_kind: bool = internal("Its kind is a built-in one", default=True)
    match: Match | None = None


class Turn(Hypothesis):
    """A part's place in the order of work; the best graded comes first."""

    part: Part = internal("The part")
    phf: float = internal("How intricate its likeliest symbol is", default=0.0)


class Verdict(Hypothesis):
    """What a part is."""

    part: Part = fact("The part")
    kind: str = fact("Its kind")
    symbol: str = fact("Its symbol, if one is known", default="")
    by: Literal["name and shape", "name", "shape", "correction", ""] = fact("What decided", default="")
    shape: str = internal("The symbol that it is drawn as", default="")


class Region(Hypothesis):
    """All that is seen of a part."""

    part: Part = internal("The part")
    faces: int = internal("How many faces it has")
    rings: list[Array]
    own_faces: list[int]


class Contact(Hypothesis):
    """Two parts whose regions meet."""

    a: Part = internal("The one")
    b: Part = internal("The other")
    length: float = internal("The outline that they share", THICK_LINES)
    share: float = internal("The same, of the smaller one's size")
    bearing: float = internal("How likely they bear on each other, to the part gatherer", SHARE, default=1.0)
