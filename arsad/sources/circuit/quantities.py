"""What a label says, by grammars/label.lark: a name, a value, or both."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cache, lru_cache

from lark import Lark, Token, UnexpectedInput

from arsad.resources import shipped

_LONGEST = 32  # characters
_TOGETHER = [
    re.compile(each)
    for each in (
        r"(?P<name>[A-Z]{1,3}\d{1,3})[ :,]+(?P<value>\d.*)",
        r"(?P<value>\d.*) (?P<name>[A-Z]{1,3}\d{1,3})",
        r"(?P<name>V[1-9])(?P<value>[1-9]\d?(?:\.\d+)?V)",
        r"(?P<name>[RCL][1-9]\d??)(?P<value>(?:[1-9]\d{0,3}|0(?=\.))(?:\.\d+)? ?[pnuµμmkKMΩΩ].*)",
    )
]
_POWERS = {"PICO": -12, "NANO": -9, "MICRO": -6, "MILLI": -3, "KILO": 3, "MEGA": 6, "GIGA": 9}
_UNITS = {"OHM": "Ω", "FARAD": "F", "HENRY": "H", "VOLT": "V", "AMPERE": "A", "HERTZ": "Hz"}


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
    """A designator and a value may stand in one word, as in R1 10k or C2100nF, and in either order."""
    text = text.strip(" .,'")
    pairs = [each.group("name", "value") for pattern in _TOGETHER if (each := pattern.fullmatch(text))]
    both = (_parsed(f"{name}={value}") for name, value in pairs)
    return next((each for each in both if each.amount is not None), None) or _parsed(text)


def _parsed(text: str) -> Wording:
    text = re.sub(r"\s", "", text)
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
