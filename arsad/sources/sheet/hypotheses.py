"""What is believed about a page, whatever is drawn on it."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal

from arsad.engine.blackboard import Hypothesis, fact, internal
from arsad.geometry import Array
from arsad.inputs.corrections import Correction, Subject
from arsad.inputs.lists.given import Given
from arsad.sources.sheet.ink import Ink
from arsad.sources.sheet.layout.cells import Cells
from arsad.sources.sheet.layout.grids import Grid
from arsad.sources.sheet.primitives.arcs import Arc
from arsad.sources.sheet.primitives.lines import Lines
from arsad.sources.sheet.primitives.pieces import Pieces
from arsad.sources.sheet.scale import Scale

if TYPE_CHECKING:
    from arsad.sources.sheet.text.cell_text import TableText
    from arsad.sources.sheet.text.words import Marks

TEXT_HEIGHTS = "text heights"
SHARE = "0 to 1"
DEGREES = "degrees"
PIXELS = "pixels"


class Page(Hypothesis, stable=True):
    """The page, as it was given."""

    asked: str = internal("The domain that was asked for, or `auto`")
    geometry: bool = internal("Its line work is wanted, for a CAD file")
    live_words: int = internal("How many words its PDF has as text")
    live_lines: int = internal("How many long straight lines its PDF draws", default=0)
    own_symbols: int = internal("How many circuit symbols are not built in")
    megapixels: float = internal("Its size", "megapixels")


class GivenCorrection(Hypothesis, kind="correction", stable=True):
    """A user's correction. It is accepted once it has been applied."""

    what: Subject = internal("What it puts right")
    item: str = internal("The item number that it names, if any")
    other: str = internal("And the second one, of a relation", default="")
    field: str = internal("The field or the column that it names", default="")
    verb: str = internal("The relation that it names", default="")
    holds: bool = internal("That relation is so", default=True)
    given: Correction


class Context(Hypothesis, stable=True):
    """What other pages, or a separate list, say of the items."""

    given: Given


class Domain(Hypothesis):
    """The kind of drawing. The accepted one decides which knowledge is used."""

    name: Literal["assembly", "circuit", "lines", "nothing"] = fact("Which kind")


class Harvest(Hypothesis):
    """What reading the page as one kind of drawing has come to."""

    domain: Domain = fact("That kind")
    second: bool = fact("It was tried because another reading gave little")
    found: int = fact("How many item numbers or components it has")
    plain: int = fact("How many of them are beyond doubt, with a sloping leader or with two wires")
    rows: int = fact("How many rows of a parts list", default=0)
    explained: float = fact("How much of the line work is accounted for", SHARE)
    drawn: float = fact("How much of the ink is a drawing, and not frame, table or text", SHARE, default=1.0)
    root: Hypothesis = internal("The picture on which all of that reading rests")
    to_page: Array  # (2, 3): from that picture's pixels to the input's


class Paper(Hypothesis):
    """How far the page looks like marks on paper."""

    clear: float = internal("How much of it is empty", SHARE)
    marked: float = internal("How much of it is strokes", SHARE)
    shaded: float = internal("How much of its ground is uneven", SHARE)


class Fills(Hypothesis):
    """Areas of even colour or grey, as CAD programs fill sections with."""

    share: float = internal("How much of the page they cover", SHARE)
    white: float = internal("How much of the page is white paper", SHARE)
    bright: float = internal("How much of it has a bright colour, as a highlighter's is", SHARE)


class Bands(Hypothesis):
    """Shaded bands with lettering on them, as data sheets have."""

    count: int = internal("How many")
    places: list[tuple[slice, slice]]


class Unfilled(Hypothesis):
    """The page with its fills taken out, so that the lines over them can be read."""

    grey: Array


class SheetInk(Hypothesis, kind="ink", stable=True):
    """The page as ink and paper."""

    share: float = internal("How much of the page is ink", SHARE)
    enlarged: bool = internal("It was made from an enlarged page")
    reduced: bool = internal("It was made from a reduced page")
    turned: float = internal("How far the page was turned for it", DEGREES)
    pixels: Ink


class SheetScale(Hypothesis, kind="scale", stable=True):
    """The sheet's own line widths and text height, which are the units of other facts."""

    ink: SheetInk = internal("What it was measured on")
    thin: float = internal("The width of a thin line", PIXELS)
    thick: float = internal("The width of a thick line", PIXELS)
    text_height: float = internal("The usual height of the lettering", PIXELS)
    units: Scale  # the same, in the pixels of its ink


class Posture(Hypothesis, stable=True):
    """How the sheet lies in its picture."""

    scale: SheetScale = internal("The scale of the ink that it was seen in")
    skew: float = internal("How far its ruled lines are off level", DEGREES)
    sharpness: float = internal("How many times better they line up once it is level")
    turn: int = internal("The quarter turns after which it reads best", DEGREES)
    lead: float = internal("How much better it reads then", "figures")


class Linework(Hypothesis, stable=True):
    """All the lines, arcs and circles of the sheet."""

    lines: int = internal("How many lines")
    arcs: int = internal("How many arcs")
    circles: int = internal("How many circles")
    straight: Lines
    curved: list[Arc]
    skeleton: Array
    pieces: Pieces


class Line(Hypothesis):
    """One line of the line work, on which something rests."""


class Circle(Hypothesis):
    """One circle of the line work, on which something rests."""


class Border(Hypothesis, kind="frame", stable=True):
    """The frame round the drawing space."""

    cells: Cells


class RuledGrid(Hypothesis, kind="grid"):
    """Ruled cells in rows and columns."""

    rows: int = internal("How many rows")
    columns: int = internal("How many columns")
    width: float = internal("Its width", TEXT_HEIGHTS)
    cells: Cells
    grid: Grid


class TitleBlock(Hypothesis):
    """The ruled cells in the sheet's lower right corner."""

    framed: bool = internal("The sheet has a frame")
    cells: Cells
    boxes: Array  # those of the cells that are its own


class Lettering(Hypothesis, stable=True):
    """All the marks that may be words."""

    words: int = internal("How many")
    marks: Marks


class Alphabet(Hypothesis):
    """A script that the main text model cannot read. An accepted one is the sheet's own."""

    name: str = fact("cyrillic, vietnamese or unreadable")
    words: int = fact("How many of a sample of the sheet's words show it")
    share: float = fact("What share that is of the words that show any script", SHARE)


class Table(Hypothesis):
    """A table, a legend, or a list from elsewhere. An accepted one is a parts list."""

    rows: int = fact("How many rows")
    columns: int = fact("How many columns")
    known_headings: int = fact("How many meanings its headings have in the vocabulary")
    ruled: bool = fact("Its cells are drawn", default=True)
    named: float = fact("How many of its rows name a part that is in the vocabulary", SHARE, default=1.0)
    sentences: float = fact("How many of its rows hold more words than a name has", SHARE, default=0.0)
    cue: str = fact("The list of `cues` that a word of its caption is in, if any", default="")
    text: TableText | None = None


class Finding(Hypothesis, prefix="f"):
    """A fault of the drawing, which is reported."""

    number: str = fact("The item that it is about", default="")
    about: Hypothesis | None = internal("What it is about, so that it is told once", default=None)
    repeated: str = internal("A number on several rows, so that it is told once", default="")


class Doubt(Hypothesis):
    """A reading to check by eye."""

    about: Hypothesis = fact(
        "The callout, row, part, relation, step, field, finding or component that it marks"
    )
    number: str = fact("The item that it is about, if any", default="")
    of: str = fact("What is in doubt: number, name, leader, place, kind or joint", default="")
