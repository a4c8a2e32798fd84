"""Which texts are item numbers, by grammars/item-number.lark."""

from __future__ import annotations

import re
import unicodedata
from functools import cache

from lark import Lark, UnexpectedInput

from arsad.resources import shipped

_PRIMES = str.maketrans("′’‘`”", "''''\"")


@cache
def _parser() -> Lark:
    grammar = (shipped("grammars") / "item-number.lark").read_text(encoding="utf-8")
    return Lark(grammar, parser="lalr", start=["start", "listed"])


def item_numbers(text: str) -> list[str]:
    """The item numbers that a text gives; none if it is anything else."""
    return _tokens(text, "item")


def listed_number(cell: str) -> str:
    """The item number in a cell of a list, drawn or not; empty if it holds none, or several."""
    number = "".join(_tokens(cell, "listed", start="listed")).replace(",", ".")
    return re.sub(r"^(\d+)\.0+$", r"\1", number)


def is_letter_code(text: str) -> bool:
    """Whether a text is such as A or B2, which some drawings have in place of numbers."""
    return bool(_tokens(text, "code"))


def bracketed(text: str) -> str:
    """The 16 of 15 (16), which may be a count, or a second item on the same leader."""
    return "".join(_tokens(text, "bracketed")[:1])


def _tokens(text: str, rule: str, start: str = "start") -> list[str]:
    written = unicodedata.normalize("NFKC", text).strip().rstrip(".").translate(_PRIMES).replace('"', "''")
    try:
        tree = _parser().parse(written, start)
    except UnexpectedInput:
        return []
    return [str(each.children[0]) for each in tree.find_data(rule)]


def canonical(number: str) -> str:
    """The form in which 07 and 7, or 16A and 16a, are the same item."""
    return re.sub(r"^0+(?=\d)", "", number).lower() if number[:1].isdigit() else number.upper()


def value(number: str) -> int:
    """Its leading digits; for a letter, its place in the alphabet."""
    if re.fullmatch("[A-Z]", number):
        return ord(number) - ord("A") + 1
    digits = re.match(r"[A-Z]{0,2}(\d+)", number)
    return int(digits[1]) if digits else 0
