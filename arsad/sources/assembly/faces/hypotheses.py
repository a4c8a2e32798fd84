"""The faces and axes of the views."""

from __future__ import annotations

from typing import TYPE_CHECKING

from arsad.engine.blackboard import Hypothesis, fact, internal
from arsad.sources.assembly.faces.axes import Axis
from arsad.sources.sheet.hypotheses import DEGREES, SHARE, TEXT_HEIGHTS
from arsad.symbols.model import Fill

if TYPE_CHECKING:
    from arsad.sources.assembly.faces.section import Section

OF_VIEW = "of its view's size"
THICK_LINES = "thick lines"


class Views(Hypothesis, kind="section", stable=True):
    """All the views of the sheet, cut into faces."""

    faces: int = internal("How many faces")
    hatched: int = internal("How many of them are hatched")
    section: Section


class View(Hypothesis):
    """One view that shows parts."""


class Face(Hypothesis):
    """An area that outlines enclose."""

    fill: Fill = fact("What it is filled with")
    angle: float | None = fact("The angle of its hatching", DEGREES)
    pitch: float | None = fact("The spacing of its hatching", TEXT_HEIGHTS)
    size: float = fact("The root of its area", TEXT_HEIGHTS)
    share: float = fact("The same", OF_VIEW)
    fullness: float = fact("How much of its tightest rectangle it fills", SHARE)
    on_axis: bool = fact("An axis runs through it")
    thickness: float = internal("Its area over its length", THICK_LINES)
    roundness: float = internal("How much of its enclosing circle it fills", SHARE)
    flush: bool = internal("It lies between cut faces along its axis, and ends level with them")
    index: int


class CentreLine(Hypothesis, kind="axis"):
    """A thin line about which something is symmetric."""

    chain: bool = internal("It is drawn, and not only inferred from symmetry")
    axis: Axis
