"""From a page to the components on it. A unit is the usual size of the sheet's symbols."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal

from arsad.engine.blackboard import Hypothesis, fact, internal
from arsad.geometry import Box
from arsad.sources.circuit.models import LayerMaps
from arsad.sources.sheet.hypotheses import DEGREES, PIXELS, SHARE
from arsad.symbols.figure import Figure

if TYPE_CHECKING:
    from arsad.sources.circuit.classify import Reading
    from arsad.sources.circuit.diagram import Canvas, Thinned

UNITS = "units"
CutBy = Literal["locator", "slant", "joining", "blobs", "density", "spaces", "search", "box", "correction"]
NamedBy = Literal["features", "moments", "look-alike", "correction", "default"]
Lead = Literal["left", "right", "up", "down", ""]
_KNOWN = "a known symbol"


class Glance(Hypothesis):
    """What the locator sees on a small copy of the page."""

    symbols: int = fact("How many circuit symbols it is fairly sure of")
    clear: int = fact("How many of those are beyond doubt")
    sureness: float = fact("How sure it is of all that it sees", SHARE)
    seen_unit: float = fact("Their size on the copy", PIXELS)
    skew: float = fact("How far the wires are off level", DEGREES)
    worded: float = fact("How much of the ink is words", SHARE)
    in_symbols: float = fact("How much of the rest is in symbols", SHARE)
    explained: float = fact("How much of it is in symbols or wires", SHARE)
    unit: float = internal("Their size on the page", PIXELS)
    close: bool = internal("It is the second look, on a larger copy")


class Diagram(Hypothesis, stable=True):
    """The page at the scale that the models know, level and evenly lit."""

    zoom: float = internal("Its size over the page's")
    skew: float = internal("How far it was turned", DEGREES)
    rescaled: bool = internal("It is the second try")
    turned: bool = internal("It has been turned to suit its lettering")
    canvas: Canvas


class Layers(Hypothesis, stable=True):
    """The wires, words and places of symbols, as the locator sees them."""

    diagram: Diagram = internal("What it looked at")
    unit: float = internal("The size of the symbols over what was expected")
    slanting: float = internal("How much wire runs on a slant", UNITS)
    maps: LayerMaps


class Strokes(Hypothesis, stable=True):
    """The diagram's ink, and its skeleton."""

    diagram: Diagram = internal("What it was made from")
    width: float = internal("The usual width of a stroke", UNITS)
    pixels: Thinned


class Graphics(Hypothesis, stable=True):
    """The strokes without the words."""

    text_height: float = internal("The height of the words", UNITS)
    pixels: Thinned


class Script(Hypothesis, stable=True):
    """The places of the words."""

    boxes: list[Box]


class Slant(Hypothesis):
    """Which way up the words read best."""

    diagram: Diagram = internal("What they stand on")
    turn: int = internal("How far that must be turned, anticlockwise", DEGREES)
    words: int = internal("How many names and values read only so")


class Segment(Hypothesis):
    """A place where a symbol may stand."""

    by: CutBy = fact("What cut it out")
    size: float = fact("Its longer side", UNITS)
    leads: int = fact("How many wires leave it")
    on_wire: float = fact("How much of its ink the locator takes for wire", SHARE)
    overlaps: Segment | Literal[""] = fact("The surest earlier segment that it overlaps, if any", default="")
    covers: int = fact("How many earlier segments it covers", default=0)
    node: str = fact("The node that the grammar makes of its ink, if any", default="")
    hop: float = internal("How much it looks like one wire hopping another", SHARE, default=0.0)


class Seconding(Hypothesis):
    """Another source has cut out the same place."""

    segment: Segment = internal("The place")
    by: CutBy = internal("That source")


class Joining(Hypothesis):
    """Two segments that may be one symbol."""

    whole: Segment = internal("Both together")
    first: Segment = internal("The one")
    second: Segment = internal("The other")


class Sighting(Hypothesis):
    """All the strokes of a user's own symbol lie on ink."""

    segment: Segment = internal("The place")
    symbol: str = internal("Its name")


class Overlap(Hypothesis):
    """The place of a sighting overlaps another segment."""

    sighted: Segment = internal("The place of the sighting")
    other: Segment = internal("The other")
    larger: float = internal("The area of the first over the other's")


class Look(Hypothesis):
    """What the describer makes of a segment."""

    segment: Segment = fact("The segment")
    likeness: float = fact("Its likeness to the nearest examples", SHARE)
    symbol_odds: float = fact("The odds that it is any symbol at all")
    twin: Segment = fact("The segment that is most like it")
    twin_likeness: float = fact("How like", SHARE)
    overlaps: Segment | Literal[""] = internal("What its segment overlaps")
    pieces_likeness: float = internal("The better likeness of its two pieces, if it was joined", SHARE)
    constrained: bool = internal("The nearest symbol has constraints")


class Component(Hypothesis, prefix="k"):
    """What a segment may be."""

    segment: Segment = fact("Its place")
    kind: str = fact("Its kind, or `unknown`")
    symbol: str = fact("Its symbol's name", default="")
    form: str = fact("Which of that symbol's forms", default="")
    by: NamedBy = fact("What named it", default="default")
    needs_value: bool = fact("A netlist needs a value for it", default=False)
    likeness: float | None = fact("Its likeness to the nearest examples", SHARE, default=None, only=_KNOWN)
    turn: float | None = fact("How far it is turned", DEGREES, default=None, only=_KNOWN)
    mirrored: bool | None = fact("It is a mirror image", default=None, only=_KNOWN)
    pins: int | None = fact("How many pins it has at least", default=None, only=_KNOWN)
    lead: Lead | None = fact("Which way the wire leaves its first pin", default=None, only=_KNOWN)
    reading: Reading | None = None


class Fit(Hypothesis):
    """A component's definition, held against the ink."""

    component: Component = fact("The component")
    found: float = fact("How much of its strokes lies on ink", SHARE)
    explained: float = fact("How much of the ink there they explain", SHARE)
    broken: int = fact("How many of its constraints fail")
    segment: Segment = internal("Its place")
    figure: Figure


class Bubble(Hypothesis):
    """A small ring at a pin."""

    segment: Segment = internal("The symbol's place")
    pin: str = internal("The pin's name")
    size: float = internal("Its width", UNITS)


class Rays(Hypothesis):
    """Marks beside a symbol with which it looks like an LED."""

    segment: Segment = internal("The symbol's place")
    likeness: float = internal("How like one it then is", SHARE)


class Signs(Hypothesis):
    """The signs at an amplifier's inputs."""

    component: Component = internal("The amplifier")
    read: Literal["as drawn", "swapped", "illegible"] = internal("How they stand to the pins of its figure")
