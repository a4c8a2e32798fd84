"""Parts: which faces each has, and what it is."""

from __future__ import annotations

from typing import Literal

from arsad.engine.blackboard import Hypothesis, fact, internal
from arsad.geometry import Array
from arsad.sources.assembly.callouts.hypotheses import EndShape
from arsad.sources.assembly.faces.hypotheses import THICK_LINES, Face
from arsad.sources.sheet.hypotheses import SHARE, TEXT_HEIGHTS
from arsad.symbols.match import Match

Why = Literal[
    "dot", "beyond", "before", "behind", "body", "mirror", "hatch", "step", "flank", "seam", "break", "copy",
    "symbol", "feature",
]  # fmt: skip


class Part(Hypothesis, prefix="p"):
    """What bears an item number."""

    number: str = fact("Its item number, as text")
    value: int = fact("The leading digits of that, as a whole number")


class Piece(Hypothesis):
    """A face as one of a part's."""

    part: Part = fact("The part")
    face: Face = fact("The face")
    why: Why = fact("At, beyond or before a leader's end; from another face; or in a symbol or a feature")
    kind: str = fact("What the part is likely to be")
    pointed: bool = fact("The part's leader points at it")
    distance: float = fact("From the face that led to it", "that face's lengths", default=0.0)
    after: str = internal("The `why` of the piece that led to it")
    chain_axis: bool = internal("It was found by a chain line")
    end: EndShape | Literal[""] = internal("How the leader ends", default="")
    in_ends: float = internal("Its area", "squares of the end's size", default=0.0)
    scrap: bool = internal("It is only a corner of the hatched face beside it", default=False)
    relative_size: float = internal("Its area over that of the other face", default=1.0)
    same_fill: bool = internal("It is filled like the other face", default=True)
    from_fill: str = internal("The fill of the other face", default="")
    shared_outline: float = internal("The outline that it shares with the part", TEXT_HEIGHTS, default=0.0)
    sharers: int = internal("How many other parts have this hatching", default=0)
    overlap: float = internal("How well it covers the mirror image", SHARE, default=1.0)
    same_radii: bool = internal("It lies as far from the axis as the other face", default=False)
    widening: float = internal("Its radius over that of the step before", default=1.0)
    wraps: float = internal("How far it reaches back round that step", THICK_LINES, default=0.0)
    flush: bool = internal("It ends level with the hatching beside it", default=False)
    walls: int = internal("How many faces of this hatching border the other face", default=0)
    cut_size: float = internal("The size of the cut side of a break line", TEXT_HEIGHTS, default=0.0)


class Identity(Hypothesis):
    """What a part may be, by one witness."""

    part: Part = fact("The part")
    kind: str = fact("Its kind, such as `nut`")
    symbol: str = fact("Its symbol, such as `hex-nut`", default="")
    by: Literal["name", "shape", "features"] = fact("The witness", default="features")
    details: float = internal("How much of the symbol was found beyond the face", default=0.0)
    on_axis: bool = internal("The symbol lies on an axis", default=True)
    key_size: float | None = internal("The size of the face that it was tried at", THICK_LINES, default=None)
    key_fill: str = internal("The fill of that face", default="")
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


class Sleeve(Hypothesis):
    """An uncut part that hides what passes through it."""

    part: Part = internal("The part")


class Patch(Hypothesis):
    """Areas of a part that are no faces of their own."""

    part: Part = internal("The part")
    outlines: list[Array]


class Region(Hypothesis):
    """All that is seen of a part."""

    part: Part = internal("The part")
    faces: int = internal("How many faces it has")
    rings: list[Array]
    own_faces: list[int]
    neighbours: dict[Part, float]  # and the length of outline shared with each


class Contact(Hypothesis):
    """Two parts whose regions meet."""

    a: Part = internal("The one")
    b: Part = internal("The other")
    length: float = internal("The outline that they share", THICK_LINES)
    share: float = internal("The same, of the smaller one's size")
