"""From a short word to an item number."""

from __future__ import annotations

from typing import Literal

from arsad.engine.blackboard import Hypothesis, fact, internal
from arsad.geometry import Array
from arsad.sources.assembly.callouts.carriers import Carrier
from arsad.sources.sheet.hypotheses import SHARE, TEXT_HEIGHTS

MountStyle = Literal["balloon", "shelf", "bare"]
EndShape = Literal["dot", "ring", "arrow", "bare"]
ReadBy = Literal["ocr", "letter reader", "second look", "pdf", "correction"]

NUMBER_HEIGHTS = "heights of the number"


class Spotting(Hypothesis):
    """The number spotter has looked over the sheet."""


class Spot(Hypothesis):
    """A short word, as the number spotter sees it. Its grade is how surely a word is there."""

    item: float = internal("How far it is set like an item number", SHARE)
    setting: str = internal("bare, shelf, balloon or underline, if it is one")
    reach: float = internal("Half its shelf, or the radius of its balloon", NUMBER_HEIGHTS)


class Word(Hypothesis):
    """A short word that may be an item number."""

    height: float = fact("Its height", TEXT_HEIGHTS)
    glyphs: int = fact("How many characters it seems to have")
    clutter: float = fact("How much of the space above and beside it is other ink", SHARE)
    crowding: float = fact("The length of the other strokes near it", NUMBER_HEIGHTS)
    touches_lines: bool = fact("It had to be cut free of the line work")
    plain_strokes: bool = fact("Each of its marks is one straight stroke")
    in_phrase: bool = fact("Other words stand beside it")
    in_table: bool = fact("It stands in a table or the title block")
    in_margin: bool = fact("It stands outside the frame")
    in_line: bool = internal("It is narrow and goes on above itself, as a dash does")
    aspect: float = internal("Its width over its height")
    recut: bool = internal("It is a wider cut of a word that was found before")
    seat: int = internal("The same for all cuts of one word")
    spot: Spot | None = internal("What the spotter sees there, if anything", default=None)
    covered: float = internal("How much of that it takes in", SHARE, default=1.0)
    item_like: float = fact("How surely the spotter sees an item number there", SHARE, default=0.0)
    by_the_drawing: bool = fact("Line work is within three of its heights", default=True)
    crop: Array


class Mount(Hypothesis):
    """A word with what sets it off: a balloon round it, a shelf under it, or nothing."""

    word: Word = fact("The word")
    style: MountStyle = fact("What sets it off")
    round: bool = fact("Its balloon is a circle")
    split: bool = fact("Its balloon is divided by a line")
    size: float = fact("The height of its balloon", TEXT_HEIGHTS)
    free_ends: int = fact("How many ends of its shelf stop in clear paper")
    uprights: int = fact("How many upright lines cross its shelf")
    arrowheads: int = fact("How many arrowheads lie on its shelf")
    underlined: bool = fact("It is bare, with a line of its own length under it", default=False)
    on_long_line: bool = internal("It is bare, and stands right on a long level line")
    carrier: Carrier


class Reading(Hypothesis):
    """What a word may read. Its grade is how sure the reading is."""

    word: Word = fact("The word")
    text: str = fact("The characters")
    by: ReadBy = fact("How it was read")
    is_number: bool = fact("It has the form of an item number")
    number: str = fact("That number, without leading noughts")
    value: int = internal("Its leading digits")
    place: int = internal("Which of the word's numbers it is, from 0")
    plain: bool = internal("It is digits alone, with no leading nought")
    padded: bool = internal("It is a nought and one digit")
    lettered: bool = fact("It is a letter code, such as A or B2", default=False)
    suffixed: bool = fact("It ends in a letter or a prime, as 16a and 12' do", default=False)
    follows: int = fact("If it is in brackets after another number, that number", default=0)
    is_letter: bool = internal("It is one letter")
    glyph_aspect: float = internal("The width of a character over its height")
    missing_digits: int = internal("How many more marks the word has than this has characters")


class Callout(Hypothesis, prefix="c"):
    """An item number on the drawing."""

    number: str = fact("The item number, as text")
    value: int = fact("Its leading digits, as a whole number")
    word: Word = fact("Its word")
    mount: Mount = fact("Its balloon, shelf or bare place")
    reading: Reading = fact("How its word reads")


class Style(Hypothesis):
    """What the sheet's most convincing callouts have in common."""

    count: int = fact("How many different numbers show it")
    mount: MountStyle = fact("What sets them off")
    height: float = fact("Their height", TEXT_HEIGHTS)
    size: float = fact("The height of their balloons", TEXT_HEIGHTS)
    end: EndShape = fact("How their leaders mostly end")
    usual_value: float = fact("The number that three quarters of them do not exceed")
    width: float = internal("The width of their leaders", "thin lines")
    shelf_length: float = internal("The length of their shelves", NUMBER_HEIGHTS)
    shelf_drop: float = internal("How far those lie below them", NUMBER_HEIGHTS)
