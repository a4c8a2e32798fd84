"""From ink to the entities of a CAD drawing."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal

from arsad.engine.blackboard import Hypothesis, fact, internal
from arsad.geometry import Array
from arsad.sources.assembly.parts.hypotheses import Part
from arsad.sources.lines.dashes import Row
from arsad.sources.lines.growing import Grown
from arsad.sources.lines.hatching import Hatching
from arsad.sources.lines.profile import Tester
from arsad.sources.lines.stroke import StrokeShape
from arsad.sources.sheet.hypotheses import SHARE, TEXT_HEIGHTS

if TYPE_CHECKING:
    from arsad.sources.lines.drafting import Entity
    from arsad.sources.lines.texts import Phrase

TracedBy = Literal["growing", "projection"]
LineStyle = Literal["solid", "dashed", "chain"]
EntityShape = Literal[StrokeShape, "curve", "hatch", "solid", "text"]
PenUse = Literal["line", "leader", "hatch", "solid", "text", "lettering", "arrowhead"]
_WIDTHS = "its own widths"


class Tracing(Hypothesis, stable=True):
    """The line work is to be traced."""


class Inscription(Hypothesis, kind="text"):
    """Marks that may be one line of text."""

    text: str = internal("What they read")
    confidence: float = internal("How surely", SHARE)
    weakest: float = internal("How surely its least sure character", SHARE)
    agreed: bool = internal("Other looks at it give the same")
    stray_points: int = internal("In a figure: points, or gaps for them, that were not read")
    beside: bool = internal("Other lettering stands close beside it on its line")
    ink_at_its_ends: float = internal("How high the marks just before or after it are", "its own heights")
    point: bool = internal("It was read from the ink as a figure with a decimal point")
    commas: int = internal("How many figures on the sheet have a decimal comma")
    odd: bool = internal("It is a figure with a leading nought, or with letters amid its digits")
    round: bool = internal("It is one character that a hole or a slot could be")
    characters: int = internal("How many characters")
    letters: int = internal("How many of those are letters or digits")
    digits: int = internal("How many are digits")
    shaped: int = internal("How many of its marks are more than one line or arc")
    density: float = internal("How much of its box is its own ink", SHARE)
    clutter: float = internal("How much of the ink in its box is not its own", SHARE)
    company: int = internal("How many sure texts have its height")
    seated: float = internal("How many of its letters stand on the baseline", SHARE)
    in_line: bool = internal("A stroke goes on above or below it")
    upright: bool = internal("It reads from the right")
    height: float = internal("The height of its capitals", TEXT_HEIGHTS)
    room: float = internal("The width of a character", "its own heights")
    cut_free: float = internal("How many of its letters had to be cut from lines", SHARE)
    phrase: Phrase


class Arrowhead(Hypothesis, sealed=True):
    """What may be an arrowhead. Its grade is how evenly it widens."""

    length: float = internal("Its length", TEXT_HEIGHTS)
    barb: float = internal("How far it stands out from its line", "thin lines")
    filled: bool = internal("It is solid")
    runs_on: float = internal("How much of the line just behind it has ink beside it", SHARE)
    alike: float = internal("How many of the sheet's others are of its length", SHARE)
    on_a_line: bool = internal("A line runs across its tip")
    corners: Array


class Artwork(Hypothesis, stable=True):
    """The ink without its text."""

    tester: Tester


class Traced(Hypothesis, kind="stroke"):
    """A line, an arc or a circle that lies on ink."""

    by: TracedBy = internal("What found it")
    shape: StrokeShape = internal("Its shape")
    alone: float = internal("How much of it runs by itself", SHARE)
    grown: Grown


class Agreement(Hypothesis):
    """How the grown strokes share the ink of a projected line."""

    projected: Traced = internal("The projected line")
    known: float = internal("How much of it was also grown", SHARE)
    in_one: float = internal("How much of it one grown stroke has", SHARE)
    pieces: int = internal("How many grown lines of its width lie along it")
    in_pieces: float = internal("How much of it those have", SHARE)


class Portion(Hypothesis):
    """A grown line that lies along a projected one."""

    of: Traced = internal("The projected line")
    stroke: Traced = internal("The grown one")


class Dashes(Hypothesis):
    """Strokes in a row, along one line or circle."""

    count: int = internal("How many")
    dash: float = internal("Their usual length", _WIDTHS)
    gap: float = internal("Their usual gap", _WIDTHS)
    even_gaps: float = internal("How many of the gaps are of that length", SHARE)
    alternating: float = internal("How often long and short take turns", SHARE)
    repeating: float = internal("How many are as long as the next of their sort", SHARE)
    free: float = internal("How many of their ends lie in the open", SHARE)
    dotted: float = internal("How many of the gaps hold a dot", SHARE)
    inked: float = internal("How much of the whole is ink", SHARE)
    row: Row
    members: list[Traced]

    @property
    def grown(self) -> Grown:
        return self.row.grown


class Linetype(Hypothesis):
    """What a row of dashes may be."""

    dashes: Dashes = internal("The row")
    style: LineStyle = internal("Its line type")


class Hatched(Hypothesis, kind="hatching"):
    """Parallel strokes that may be hatching."""

    lines: int = internal("How many")
    unevenness: float = internal("How much their spacing varies", "pitches")
    fullness: float = internal("Their length over what would fill their area")
    length: float = internal("Their usual length", "pitches")
    hatching: Hatching
    members: list[Traced | Dashes]


class Pen(Hypothesis):
    """What entities of one use, line type and width have in common."""

    use: PenUse = fact("What it draws")
    style: LineStyle = fact("Its line type")
    width: float = fact("Its width", "of the finest pen's")
    boldest: float = internal("The width of the boldest pen", "of the finest pen's")


class Layer(Hypothesis):
    """The CAD layer for a pen. The best graded one wins."""

    pen: Pen = fact("The pen")
    name: str = fact("The layer's name")


class Primitive(Hypothesis, prefix="l"):
    """An entity of the CAD drawing."""

    shape: EntityShape = internal("What it is")
    pen: Pen = internal("What draws it")
    part: Part | None = internal("The part that it belongs to", default=None, only="one in a part's region")
    entity: Entity


class Remainder(Hypothesis):
    """The ink that is in no entity."""

    share: float = internal("How much of the ink", SHARE)
    places: int = internal("In how many places ink could only be filled in, or is missing")
    unread: int = internal("How many texts are kept as strokes")


class Leftover(Hypothesis):
    """A place with ink that is no line, arc, text or arrowhead."""

    size: float = internal("Its longer side", TEXT_HEIGHTS)
