"""The shape of a knowledge file, as docs/rules.md describes it."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Annotated, Literal

from pydantic import BeforeValidator, Field, ValidationError

from arsad.engine.language.rule_format import (
    ActionEntry,
    Entry,
    Finite,
    Limit,
    LimitEntry,
    Retirable,
    RuleEntry,
    Strength,
    Texts,
    one_or_many,
)
from arsad.engine.language.yaml_file import YamlFile
from arsad.spelling import suggestion

FORMAT_VERSION = "1"
Meaning = Literal["number", "name", "description", "part_number", "quantity", "material", "other"]
Rail = Literal["ground", "supply"]
Switchable = Literal[
    "symbols", "columns", "title_block", "cues", "look_alikes", "names", "standards", "kinds", "rails"
]
PhfTerm = Literal[
    "disconnected_branches", "closed_loops", "cross_points", "branch_points", "end_points", "item_number"
]


class LanguageEntry(Entry):
    language: str
    noun: Literal["first", "last"] = "last"
    compounds: bool = False
    stops: Texts = []
    words: dict[str, Texts]


class KindEntry(Entry):
    """What goes with a kind of component, or with one symbol."""

    letters: Texts = []
    units: Texts = []
    ratings: Texts = []
    misread: dict[str, str] = {}
    misread_if_wide: dict[str, str] = {}
    placeholder: str = ""
    spice: Texts = []
    model: str = ""
    verilog: str = ""
    kicad: Texts = []
    numbered: bool = False


class CaseEntry(Entry):
    form: str = ""
    lengths: dict[str, Annotated[float, Field(ge=0, le=100)]] = {}
    turn: float = Field(0, ge=-360, le=360)
    mirrored: bool = False
    scale: float = Field(1, ge=0.2, le=4)


class ExampleEntry(Entry):
    picture: str
    box: tuple[Finite, Finite, Finite, Finite]


class FormEntry(Entry):
    like: str = ""
    lengths: dict[str, str] = {}
    symmetry: Literal["none", "mirror", "ring"] = "none"
    strokes: dict[str, str] = {}
    areas: dict[str, str] = {}
    pins: dict[str, str] = {}
    size: str = ""
    slanted: bool = False
    tip: str = ""
    where: Texts = []
    trust: float = Field(0.7, gt=0, le=1)
    give: float = Field(0, ge=0, le=0.2)


class FileEntry(FormEntry):
    """A symbol with one form gives that form's keys at the top of its file."""

    version: str
    rules: Annotated[list[RuleEntry], BeforeValidator(one_or_many)] = []
    limits: dict[str, Limit] = {}
    strengths: dict[str, Strength] = {}
    retired: dict[Retirable, dict[str, str]] = {}
    columns: dict[Meaning, Texts] = {}
    title_block: dict[str, Texts] = {}
    cues: dict[str, Texts] = {}
    look_alikes: dict[str, str] = {}
    names: list[LanguageEntry] = []
    standards: dict[str, Texts] = {}
    calibration: dict[str, dict[str, Finite]] = {}
    phf: dict[PhfTerm, Finite] = {}
    kinds: dict[str, KindEntry] = {}
    rails: dict[Rail, Texts] = {}
    switch_off: dict[Switchable, Texts] = {}
    symbol: str = ""
    enabled: bool = True
    kind: str = ""
    mark: bool = False
    description: str = ""
    forms: dict[str, FormEntry] = {}
    must_match: list[CaseEntry] = []
    must_not_match: Texts = []
    examples: list[ExampleEntry] = []
    counter_examples: list[ExampleEntry] = []


_NESTED: dict[str, type[Entry]] = {
    "then": ActionEntry, "rules": RuleEntry, "limits": LimitEntry, "names": LanguageEntry,
    "forms": FormEntry, "must_match": CaseEntry, "kinds": KindEntry,
    "examples": ExampleEntry, "counter_examples": ExampleEntry,
}  # fmt: skip
_SYMBOL_KEYS = {
    *FormEntry.model_fields, "enabled", "kind", "mark", "forms",
    "must_match", "must_not_match", "examples", "counter_examples",
}  # fmt: skip


@lru_cache(maxsize=512)
def validate(file: YamlFile) -> FileEntry:
    if not isinstance(file.data, dict) or "version" not in file.data:
        raise file.error((), f"a knowledge file starts with 'version: {FORMAT_VERSION}'")
    if file.data["version"] != FORMAT_VERSION:
        raise file.error(("version",), f"this arsad reads only 'version: {FORMAT_VERSION}'")
    try:
        content = FileEntry.model_validate(file.data)
    except ValidationError as errors:
        error = errors.errors()[0]
        place = tuple(step for step in error["loc"] if step != "[key]")
        name = next(step for step in reversed(place) if isinstance(step, str))
        if error["type"] == "extra_forbidden":
            model = next((_NESTED[key] for key in _NESTED if key in place[:-1]), FileEntry)
            known = [field.alias or key for key, field in model.model_fields.items()]
            raise file.error(place, f"unknown key '{name}'; {suggestion(name, known)}") from None
        if error["type"] == "literal_error" and isinstance(error["input"], str):
            known = re.findall(r"'([^']*)'", error["msg"])
            raise file.error(
                place, f"unknown name '{error['input']}'; {suggestion(error['input'], known)}"
            ) from None
        if error["type"] == "model_type":
            raise file.error(place, f"'{name}': expected 'key: value' lines") from None
        raise file.error(place, f"'{name}': {error['msg'][0].lower()}{error['msg'][1:]}") from None
    if not content.symbol and (stray := sorted(_SYMBOL_KEYS & content.model_fields_set)):
        raise file.error((stray[0],), f"'{stray[0]}' belongs in a file that has 'symbol: NAME'")
    if content.forms and (stray := sorted(FormEntry.model_fields.keys() & content.model_fields_set)):
        raise file.error((stray[0],), f"with 'forms', '{stray[0]}' belongs inside each form")
    return content
