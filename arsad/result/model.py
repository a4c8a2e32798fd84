"""The result file as typed values. docs/result.schema.json is generated from these."""

from __future__ import annotations

from typing import Literal

from pydantic import BaseModel, ConfigDict, Field

FORMAT_VERSION = 1

Point = tuple[float, float]
Box = tuple[float, float, float, float]
Scalar = bool | int | float | str | None


GROUND = "0"  # the name of that net


class _Record(BaseModel):
    model_config = ConfigDict(frozen=True, extra="allow", use_attribute_docstrings=True)


class Leader(_Record):
    id: str
    path: list[Point]
    """From the number to the tip."""
    end: str
    """dot, ring, arrow or bare."""
    side: str | None = None
    """left or right: the end of the shelf that it leaves from. Absent without a shelf."""
    slope: str | None = None
    """up or down."""
    grade: float


class Callout(_Record):
    """An item number on the drawing."""

    id: str
    number: str
    box: Box
    tips: list[Point]
    """Where each branch of its leader ends; empty if none could be followed."""
    mount: str | None = None
    """balloon, shelf or bare."""
    leaders: list[Leader] = []
    grade: float = 1.0
    doubts: list[str] = []
    """Why this should be checked by eye; empty when it is sure."""


class Row(_Record):
    """A row of the parts list."""

    id: str
    number: str
    name: str
    quantity: int | float | None
    quantity_text: str = ""
    """That cell as it is written."""
    unit: str = ""
    material: str = ""
    cells: dict[str, str] = {}
    """Every column, by its heading."""
    source: str | None = None
    """The other page, or the file, that it was taken from."""
    box: Box | None = None
    grade: float = 1.0
    doubts: list[str] = []
    """Why this should be checked by eye; empty when it is sure."""


class TitleField(_Record):
    """What is filled in in one cell of the title block."""

    id: str
    name: str
    """Its key in `title_block`."""
    text: str
    heading: str = ""
    """As printed; empty where the place or the form of the text tells what it is."""
    box: Box | None = None
    grade: float = 1.0
    doubts: list[str] = []


class Part(_Record):
    """A called-out part: where it is and what it is."""

    id: str
    number: str
    kind: str
    """screw, stud, nut, washer, pin, key, retaining-ring, bearing, bush, spring, seal, gear, shaft, ball,
    a user's own, or other."""
    symbol: str | None = None
    """The finer name, where it is known."""
    decided_by: str | None = None
    """What gave the kind: name, shape, or name and shape."""
    regions: list[list[Point]] = []
    """Closed rings round its visible areas; a ring inside another is a hole."""
    grade: float = 1.0
    """The chance that its place, and a kind that is not other, are right: the lower of the two."""
    doubts: list[str] = []


class Mark(_Record):
    """A symbol that is not a part."""

    id: str
    kind: str
    """weld, surface-texture, datum, projection, cutting-plane, revision, or a user's own."""
    symbol: str | None = None
    """The finer name, where one fits."""
    box: Box
    text: str | None = None
    """What is written in it or beside it."""
    item: str | None = None
    """The number of the item that it points at."""
    grade: float = 1.0
    doubts: list[str] = []


class AssemblyStep(_Record):
    """One item is fitted."""

    id: str
    number: str
    after: list[str] = []
    """The items that must be in place first."""
    reason: str = ""
    doubts: list[str] = []
    """Says so where the drawing leaves the order open, or a joint is in doubt."""


class Relation(_Record):
    """How two parts go together."""

    model_config = ConfigDict(validate_by_name=True, serialize_by_alias=True)

    id: str
    kind: str
    from_: str | None = Field(alias="from")
    to: str | None
    graph: str = "RG"
    """CG for contacts, LG for what no shared line shows, RG for what rules conclude from those."""
    says: str = ""
    grade: float = 1.0
    doubts: list[str] = []


class Component(_Record):
    """A symbol of a circuit."""

    id: str
    kind: str
    """resistor, capacitor, npn, ground and so on; a user's own; or unknown."""
    symbol: str | None = None
    """The symbol file that it matched."""
    box: Box
    name: str | None = None
    value: str | None = None
    """As it was read, such as 4.7k; or a part number."""
    amount: float | None = None
    """The value in ohms, farads, henries, volts or amperes."""
    pins: dict[str, str] = {}
    """The name of the net on each pin."""
    pin_places: dict[str, Point] = {}
    strokes: list[list[Point]] = []
    """The symbol drawn clean in its place."""
    fills: list[list[Point]] = []
    """And the parts of it that are filled."""
    grade: float = 1.0
    doubts: list[str] = []


class Node(_Record):
    id: str
    kind: str
    """corner, junction, crossing (wires pass without joining) or port."""
    at: Point
    net: str | None = None
    """Absent at a crossing."""


class Net(_Record):
    id: str
    name: str
    """0 for ground, the label where it has one, and otherwise n1, n2..."""
    labelled: bool = False
    rail: bool = False
    """Whether its label, such as VCC, is that of a supply."""
    supply: float | None = None
    """Its voltage, where a label such as +5V gives one."""
    wires: list[list[Point]] = []


class Primitive(_Record):
    """A line, an arc, a circle or another curve, as a drafter would have drawn it."""

    id: str
    kind: str
    """line, arc, circle or curve."""
    points: list[Point] = []
    """A line's ends; an arc's start, middle and end, counter-clockwise; or points on a curve."""
    centre: Point | None = None
    radius: float | None = None
    smooth: bool = False
    """Whether a curve flows through its points, or runs straight between them."""
    width: float = 1.0
    style: str = "solid"
    """solid, dashed or chain."""
    pattern: list[float] = []
    """The lengths of dash, gap, dash... in one repeat."""
    layer: str = "thin"
    part: str | None = None
    """The id of the part that it belongs to."""


class Hatch(_Record):
    """A hatched or a filled area."""

    id: str
    rings: list[list[Point]]
    """A ring inside another is a hole."""
    pitch: float | None = None
    """From one line to the next; absent if the area is filled."""
    angle: float = 0.0
    """Of its lines, in degrees counter-clockwise."""
    through: Point = (0, 0)
    """A point that one of its lines would pass."""
    width: float = 1.0
    layer: str = "hatch"
    part: str | None = None


class Inscription(_Record):
    """A line of text."""

    id: str
    text: str
    baseline: tuple[Point, Point]
    """From its start to its end."""
    height: float
    """Of its capitals."""
    layer: str = "text"


class Finding(_Record):
    """A fault of the drawing, or of its reading."""

    id: str
    kind: str
    """The name of the rule that found it."""
    message: str
    number: str | None = None
    box: Box | None = None
    doubts: list[str] = []
    """Why the fault may be in the reading, and not in the drawing. The message says so too."""


class Area(_Record):
    id: str
    kind: str
    """frame, title_block, parts_list or view."""
    box: Box


class Check(_Record):
    """A condition, the value that was measured, and the limit that it was held against."""

    text: str
    value: Scalar
    relation: str
    limit: Scalar


class Hypothesis(_Record):
    id: str
    kind: str
    says: str
    status: Literal["open", "accepted", "rejected"]
    prior: float
    """Its grade when it was posted."""
    grade: float
    source: str
    """The knowledge source that posted it, or 'rule'."""
    firing: int | None = None
    """The index of the firing during which it was posted."""
    box: Box | None = None
    path: list[Point] = []
    rests_on: list[str] = []
    rivals: list[str] = []
    facts: dict[str, Scalar] = {}
    checks: list[Check] = []


class Effect(_Record):
    action: Literal["run", "support", "weaken", "accept", "reject"]
    target: str
    factor: float | None = None
    """What the target's odds were multiplied by."""
    because: str | None = None
    """The rival that won, or the hypothesis that the target rose or fell with."""
    source: str | None = None


class Firing(_Record):
    rule: str
    matched: dict[str, str]
    checks: list[Check] = []
    effects: list[Effect] = []
    withdrawn: bool = False
    """Its evidence does not count: something that it matched was rejected, or the rule counts already."""


class Trial(_Record):
    """Symbols were tried at a place."""

    at: str
    """The id of the segment, or of the piece that a leader points at."""
    failed: dict[str, tuple[str, Scalar, str, Scalar]]
    """For each symbol that did not fit: the test, the measured value, the relation and the limit."""


class InkMap(_Record):
    """Which squares of the page hold ink: one bit each, row by row, deflated and in Base64."""

    square: float
    columns: int
    bits: str


class Trace(_Record):
    """Everything that was posted, and every rule that fired, in order."""

    hypotheses: list[Hypothesis] = []
    firings: list[Firing] = []
    trials: list[Trial] = []
    ink: InkMap | None = None


class Page(_Record):
    """Coordinates are pixels of the input as a viewer shows it, from the top left."""

    number: int = 1
    """In its file, from 1."""
    size: tuple[int, int]
    domain: str
    """assembly, circuit or lines."""
    dpi: float | None = None
    """Pixels to the inch, where that is known."""
    callouts: list[Callout] = []
    parts_list: list[Row] = []
    parts: list[Part] = []
    relations: list[Relation] = []
    marks: list[Mark] = []
    assembly_order: list[AssemblyStep] = []
    title_block: dict[str, str] = {}
    """title, number, revision, scale and what else is labelled, as printed."""
    title_fields: list[TitleField] = []
    """The same, each with its place and its doubts."""
    components: list[Component] = []
    nodes: list[Node] = []
    nets: list[Net] = []
    primitives: list[Primitive] = []
    hatches: list[Hatch] = []
    texts: list[Inscription] = []
    unexplained: float | None = None
    """The share of the ink that is in none of those three; absent if the line work was not traced."""
    unexplained_places: list[Box] = []
    """Round the ink that is no line, text or arrowhead. Most of it is given as filled areas."""
    findings: list[Finding] = []
    layout: list[Area] = []
    trace: Trace = Field(default=Trace(), repr=False)


class Rule(_Record):
    description: str
    file: str
    line: int


class WrittenRule(Rule):
    match: dict[str, str] = {}
    where: list[str] = []


class Symbol(_Record):
    kind: str
    domain: str
    """assembly for a part, mark, or circuit."""
    file: str


class Result(_Record):
    """What arsad read from one file."""

    format: Literal["arsad-result"]
    version: Literal[1]
    source: str
    pages: list[Page]
    rules: dict[str, Rule] = Field(default={}, repr=False)
    """The rules that fired, by name."""
    own_rules: dict[str, WrittenRule | None] = Field(default={}, repr=False)
    """Those from users' packs, whether or not they fired; null for one that was switched off."""
    own_limits: dict[str, float] = Field(default={}, repr=False)
    """The limits that users' packs set."""
    symbols: dict[str, Symbol] = Field(default={}, repr=False)
    """The symbols that were in use, by name."""

    def to_json(self) -> str:
        """The text of the result file, which `arsad.load` reads back."""
        return self.model_dump_json()
