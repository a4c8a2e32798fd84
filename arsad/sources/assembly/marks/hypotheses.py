"""A mark: a symbol that is not a part."""

from __future__ import annotations

from typing import Literal

from arsad.engine.blackboard import Hypothesis, fact, internal
from arsad.sources.sheet.hypotheses import SHARE, TEXT_HEIGHTS
from arsad.symbols.mark_match import Sighted

Where = Literal["item number", "title block", "list", "view", "paper"]


class Glimpse(Hypothesis):
    """Something that the mark spotter takes for a mark."""

    kind: str = internal("Of which kind")


class Mark(Hypothesis, prefix="m", sealed=True):
    """A weld symbol, a cutting-plane arrow or the like. An accepted one appears in the result."""

    kind: str = fact("Such as `weld` or `datum`")
    symbol: str = fact("Its symbol, such as `fillet-weld`; empty if none fits")
    text: str = fact("What is written in it or beside it")
    item: str = fact("The number of the item that it points at, if any")
    size: float = fact("Its longer side", TEXT_HEIGHTS)
    pointer: Literal["arrow", "line", ""] = fact("How a leader from it ends, if it has one")
    lettered: bool = fact("A lone capital stands in it or beside it")
    where: Where = fact("What it lies in")
    spotted: float | None = internal(
        "How sure the mark spotter is of it; none if it knows no such kind", SHARE
    )
    among_letters: bool = internal("Its ink is that of letters in a row")
    found: float = internal("How much of its strokes is inked", SHARE)
    clutter: float = internal("How much of the ink in its box is not its own", SHARE)
    strokes: float = internal("How long its strokes are together", TEXT_HEIGHTS)
    own: bool = internal("The symbol is not a built-in one")
    written: str = internal("The file of its symbol")
    sighted: Sighted | None


class SharedInk(Hypothesis):
    """Two marks that were seen in the same ink."""

    larger: Mark = internal("The one with more ink")
    smaller: Mark = internal("The other")
