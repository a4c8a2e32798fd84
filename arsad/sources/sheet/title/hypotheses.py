"""From the cells of a title block to its fields."""

from __future__ import annotations

from typing import Literal

from arsad.engine.blackboard import Hypothesis, fact, internal
from arsad.sources.sheet.hypotheses import SHARE, TitleBlock

Placed = Literal["with", "below", "beside", "alone"]
Form = Literal["ratio", "date", "code", "words", "other"]


class TitleEntry(Hypothesis):
    """What is filled in in one cell of the title block."""

    block: TitleBlock = fact("Its title block")
    text: str = fact("What it reads")
    heading: str = fact("The heading that goes with it, as printed")
    means: str = fact("What the vocabulary makes of that heading, or the heading itself")
    placed: Placed = fact("How it stands to its heading's cell")
    form: Form = fact("What its text looks like")
    cue: str = fact("The list of `cues` that one of its words is in, if any")
    legibility: float = fact("How surely it was read", SHARE)
    size: float = fact("The height of its lettering, of the block's largest", SHARE)
    x: float = fact("The middle of its cell, from the block's left", SHARE)
    y: float = fact("And from its top", SHARE)
    width: float = fact("The width of its cell, of the block's", SHARE)
    at_top: bool = fact("No cell is above it")
    likeness: float = internal("How like its heading is to the known one", SHARE)
    cell: int = internal("The same for entries of one cell")


class TitleField(Hypothesis, prefix="t"):
    """A field of the title block."""

    name: str = fact("title, number, revision, scale, or another key of `title_block`")
    text: str = fact("What it reads")
    heading: str = fact("Its heading as printed, if it has one", default="")
    legibility: float = fact("How surely it was read", SHARE, default=1.0)
    entry: TitleEntry | None = internal("What it was read from", default=None)
