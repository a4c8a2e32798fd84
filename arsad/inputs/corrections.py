"""A user's corrections, and the file that holds them. They name places, as ids change from run to run."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, ValidationError, model_validator

from arsad.errors import InputError, KnowledgeError
from arsad.files import digest

FORMAT_VERSION = 1
Subject = Literal[
    "number", "tips", "part", "face", "cell", "title", "relation", "confirm",
    "component", "junction", "crossing", "pin", "wire",
]  # fmt: skip
_Pixels = Annotated[float, Field(ge=0, le=1e6)]
_Place = tuple[_Pixels, _Pixels]
_Name = Annotated[str, Field(min_length=1, max_length=80)]
_NEEDS = {
    "number": ("at",), "tips": ("at", "tips"), "part": ("item", "kind"), "component": ("at",),
    "junction": ("at",), "crossing": ("at",), "pin": ("at", "pin"), "wire": ("at", "to"),
    "face": ("at",), "cell": ("item", "field"), "title": ("field",), "relation": ("item", "verb", "other"),
    "confirm": (),
}  # fmt: skip


class _Record(BaseModel):
    model_config = ConfigDict(
        frozen=True, extra="forbid", use_attribute_docstrings=True, coerce_numbers_to_str=True
    )


class Correction(_Record):
    what: Subject
    page: int = Field(1, ge=1)
    at: _Place | None = None
    """A place on the item number, face, component, mark, meeting of wires or wire, in pixels of the input."""
    number: _Name | None = None
    """What the number reads. Without it, there is no item number here."""
    tips: list[_Place] | None = Field(None, min_length=1, max_length=20)
    """Where its leaders end; each inside the part."""
    item: _Name | None = None
    """The part's item number."""
    kind: _Name | None = None
    """A kind, or a symbol's name. Without it, there is no component here."""
    pin: _Name | None = None
    to: _Place | None = None
    """A place on the wire or pin that it is connected to. Without it, the pin is connected to nothing."""
    field: _Name | None = None
    """A field of the title block; or number, name, quantity, material or a heading of the list."""
    text: Annotated[str, Field(max_length=500)] | None = None
    """What it reads. Without it, it is empty."""
    verb: _Name | None = None
    other: _Name | None = None
    """The number of the item that `item` does that to."""
    holds: bool | None = None
    """False for a relation that is not so."""

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if missing := [key for key in _NEEDS[self.what] if getattr(self, key) is None]:
            raise ValueError(f"a correction of '{self.what}' needs '{missing[0]}'")
        if self.what == "confirm" and not (self.at or self.item or self.field):
            raise ValueError("a correction of 'confirm' needs 'item', 'field' or 'at'")
        return self

    @property
    def says(self) -> str:
        at, to = (place and "{:.0f},{:.0f}".format(*place) for place in (self.at, self.to))
        tips = " and ".join(f"{x:.0f},{y:.0f}" for x, y in self.tips or ())
        joint, reads = (
            f"item {self.item} {self.verb} item {self.other}",
            f"reads '{self.text}'" if self.text else "is empty",
        )
        checked = (
            joint
            if self.verb
            else f"item {self.item}"
            if self.item
            else f"the {self.field or f'symbol at {at}'}"
        )
        return {
            "face": f"the face at {at} belongs to " + (f"item {self.item}" if self.item else "no part"),
            "cell": f"the {self.field} of item {self.item} {reads}",
            "title": f"the {self.field} in the title block {reads}",
            "relation": "it is not so that " * (self.holds is False) + joint,
            "confirm": f"it is right that {joint}" if self.verb else f"{checked} is right as it was read",
            "number": f"the number at {at} " + (f"reads {self.number}" if self.number else "is no item"),
            "tips": f"the leader of the number at {at} ends at {tips}",
            "part": f"item {self.item} is of kind {self.kind}",
            "component": f"the symbol at {at} is "
            + (f"of kind {self.kind}" if self.kind else "no component"),
            "junction": f"the wires at {at} are joined",
            "crossing": f"the wires at {at} cross without joining",
            "pin": f"pin {self.pin} of the symbol at {at} is connected to {to or 'nothing'}",
            "wire": f"{at} is connected to {to}",
        }[self.what]

    def replaces(self, other: Correction) -> bool:
        """Whether both say something about the same thing, as the same place names it."""
        return self._subject() == other._subject()

    def _subject(self) -> tuple[object, ...]:
        what = "junction" if self.what == "crossing" else self.what
        item, to = None if what == "face" else self.item, self.to if what == "wire" else None
        return what, self.page, self.at, item, self.pin, to, self.field, self.verb, self.other


class Sheet(_Record):
    name: str
    """The drawing's file name."""
    sha256: str | None = None
    """Of that file. If given, it alone says which drawing is meant, under whatever name."""
    corrections: list[Correction] = []


class Corrections(_Record):
    """What a user has put right, on any number of drawings."""

    format: Literal["arsad-corrections"] = "arsad-corrections"
    version: Literal[1] = 1
    sheets: list[Sheet] = []

    def of(self, drawing: Path) -> list[Correction]:
        mark = fingerprint(drawing) if any(sheet.sha256 for sheet in self.sheets) else None
        own = [s for s in self.sheets if (s.sha256 == mark if s.sha256 else s.name == drawing.name)]
        return [correction for sheet in own for correction in sheet.corrections]

    def replaced(self, drawing: Path, corrections: list[Correction]) -> Corrections:
        mark = fingerprint(drawing)
        others = [s for s in self.sheets if (s.sha256 != mark if s.sha256 else s.name != drawing.name)]
        return Corrections(sheets=[*others, Sheet(name=drawing.name, sha256=mark, corrections=corrections)])

    def to_json(self) -> str:
        return self.model_dump_json(indent=1, exclude_none=True) + "\n"


def fingerprint(path: Path) -> str:
    try:
        return digest(path)
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None


def load_corrections(path: Path) -> Corrections:
    try:
        data = json.loads(path.read_bytes())
    except OSError as error:
        raise KnowledgeError(f"{path}: {error.strerror}") from None
    except (ValueError, RecursionError) as error:
        raise KnowledgeError(f"{path}: not a file of corrections ({error})") from None
    if not isinstance(data, dict) or data.get("format") != "arsad-corrections":
        raise KnowledgeError(f"{path}: not a file of corrections")
    if data.get("version") != FORMAT_VERSION:
        raise KnowledgeError(f"{path}: this arsad reads only version {FORMAT_VERSION} of corrections")
    try:
        return Corrections.model_validate(data)
    except ValidationError as errors:
        raise KnowledgeError(f"{path}: {first_fault(errors)}") from None


def first_fault(errors: ValidationError) -> str:
    first = errors.errors()[0]
    place, message = ".".join(map(str, first["loc"])), first["msg"].removeprefix("Value error, ")
    return f"{place}: {message}" if place else message
