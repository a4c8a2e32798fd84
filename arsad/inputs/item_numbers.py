"""Which texts are item numbers, by grammars/item-number.lark."""

from __future__ import annotations

import re
import unicodedata
from functools import cache

from lark import Lark, UnexpectedInput

from arsad.resources import shipped


@cache
def _parser() -> Lark:
    return Lark((shipped("grammars") / "item-number.lark").read_text(encoding="utf-8"), parser="lalr")


def item_numbers(text: str) -> list[str]:
    """The item numbers that a text gives; none if it is anything else."""
    try:
        tree = _parser().parse(unicodedata.normalize("NFKC", text).strip().rstrip("."))
    except UnexpectedInput:
        return []
    return [str(item.children[0]) for item in tree.find_data("item")]


def canonical(number: str) -> str:
    """The form in which 07 and 7, or 16A and 16a, are the same item."""
    return re.sub(r"^0+(?=\d)", "", number).lower()


def value(number: str) -> int:
    leading = re.match(r"\d+", number)
    return int(leading[0]) if leading else 0
