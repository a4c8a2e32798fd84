"""What a label says, by grammars/label.lark: a name, a value, or both."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cache, lru_cache

from lark import Lark, Token, UnexpectedInput

from arsad.resources import shipped

_LONGEST = 32  # characters
_POWERS = {"PICO": -12, "NANO": -9, "MICRO": -6, "MILLI": -3, "KILO": 3, "MEGA": 6, "GIGA": 9}
_UNITS = {"OHM": "Ω", "FARAD": "F", "HENRY": "H", "VOLT": "V", "AMPERE": "A"}


@dataclass(frozen=True)
class Wording:
    name: str = ""
    value: str = ""
    amount: float | None = None  # None for a part number
    unit: str = ""
    scaled: bool = False  # whether it has a prefix such as k


@cache
def _parser() -> Lark:
    return Lark((shipped("grammars") / "label.lark").read_text(encoding="utf-8"), start="label")


@lru_cache(maxsize=1024)
def wording(text: str) -> Wording:
    text = re.sub(r"\s", "", text).strip(".,'")
    try:
        tree = _parser().parse(text[:_LONGEST])
    except UnexpectedInput:
        return Wording()
    tokens = {token.type: token for token in tree.scan_values(lambda value: isinstance(value, Token))}
    name = str(tokens.get("NAME", ""))
    if "NUMBER" not in tokens:
        return Wording(name, str(tokens.get("PART_NUMBER", "")))
    power = next((_POWERS[kind] for kind in tokens if kind in _POWERS), 0)
    digits = re.sub(r"^([1-9]\d{0,2}),(\d{3})$", r"\1\2", tokens["NUMBER"])  # no value has three decimals
    digits = digits.replace(",", ".") + ("." + tokens["DECIMALS"] if "DECIMALS" in tokens else "")
    amount = float(f"{tokens.get('SIGN', '')}{digits}e{power}") if digits.count(".") < 2 else None
    unit = next((_UNITS[kind] for kind in tokens if kind in _UNITS), "")
    return Wording(name, text[len(name) :].lstrip("="), amount, unit, bool(power))
