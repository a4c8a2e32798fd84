"""The columns and rows of a parts list."""

from __future__ import annotations

from dataclasses import field
from typing import Literal

from arsad.engine.blackboard import Hypothesis, fact, internal
from arsad.packs.file_format import Meaning
from arsad.sources.sheet.hypotheses import SHARE, Table


class Column(Hypothesis):
    """A column of a table."""

    table: Table = fact("Its table")
    place: int = fact("Its place from the left, from 1")
    heading: str = fact("Its heading")
    heading_means: Meaning | Literal["unknown"] = fact("What the vocabulary makes of that")
    filled: float = fact("How many of its cells are filled", SHARE)
    numbers: float = fact("How many of those hold a number", SHARE)
    counting: float = fact("How many of the numbers are one away from the next", SHARE)
    rising: float = fact("How many of the numbers are followed by a greater one", SHARE, default=0.0)
    small: float = fact("How many of the numbers are 20 or less", SHARE)
    distinct: float = fact("How many of its texts are different", SHARE)
    letters: float = fact("How many of its characters are letters", SHARE)
    heading_likeness: float = internal("How like its heading is to the known one", SHARE)
    amounts: float = internal("How many of its filled cells hold a quantity, such as 2x", SHARE, default=0.0)
    width: float = internal("Its width, of the widest column's", SHARE)


class Role(Hypothesis):
    """What a column may hold."""

    column: Column = fact("The column")
    table: Table = fact("Its table")
    meaning: Meaning = fact("What it holds")


class Row(Hypothesis, prefix="r"):
    """A row of the parts list."""

    table: Table | None = fact("Its table", default=None)
    number: str = fact("Its item number, as text")
    value: int = fact("The leading digits of that, as a whole number", default=0)
    name: str = fact("What it calls the part", default="")
    quantity: int | float | None = fact("How many, if it says", default=None)
    quantity_text: str = fact("That cell as it is written", default="")
    unit: str = fact("The unit of the quantity, as written; mostly empty", default="")
    caveat: str = internal("What else its cells may mean", default="")
    struck: bool = fact("A line is drawn through it", default=False)
    material: str = fact("What it is made of, if it says", default="")
    in_sequence: int = fact("How many of its two neighbours are one away in number", default=0)
    legibility: float = fact("How surely its name and quantity were read", SHARE, default=1.0)
    unreadable: bool = fact("Its name is in a script that cannot be read", default=False)
    given: str = fact("The other page or file that it is from, if any", default="")
    borrowed: bool = internal("It is another page's, which answers for it", default=False)
    filled_cells: int = internal("How many of its cells are filled", default=0)
    cells: dict[str, str] = field(default_factory=dict)


class BareList(Hypothesis):
    """The page has a list, but nothing on it or on another page is called out."""


class Mention(Hypothesis):
    """An item that is called out on another page."""

    number: str = internal("Its number")
