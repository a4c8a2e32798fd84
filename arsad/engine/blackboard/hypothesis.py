"""A hypothesis, and how a kind of them is declared.

hypothesis: one immutable belief. Its grade moves only through evidence, which the board keeps.
kind: a subclass. Rules may ask the fields made by `fact` or `internal`; the others are for sources alone.
claim: something that only one hypothesis may have in the end. Those that share a claim are rivals.
"""

from __future__ import annotations

import re
from collections.abc import Hashable, Mapping
from dataclasses import MISSING, dataclass, field, fields
from functools import cached_property
from types import MappingProxyType
from typing import Any, ClassVar, TypeAlias, dataclass_transform

import numpy as np

from arsad.geometry import Box, Point

NOWHERE: Box = (0, 0, 0, 0)

FactValue: TypeAlias = "bool | int | float | str | Hypothesis | tuple[FactValue, ...] | None"


@dataclass(frozen=True)
class Check:
    """One condition, with the value that was measured and the limit that it was held against."""

    text: str
    value: FactValue
    relation: str = ""
    limit: FactValue = None


@dataclass(frozen=True)
class Meaning:
    """What a fact says, for the reference page."""

    says: str
    unit: str
    stable: bool
    only: str  # which hypotheses of its kind have it; on the others it is None, and no fact


def fact(says: str, unit: str = "", *, default: Any = MISSING, only: str = "") -> Any:
    """A stable fact: users' rules may rely on it in every later release."""
    return field(default=default, metadata={"meaning": Meaning(says, unit, True, only)})


def internal(says: str, unit: str = "", *, default: Any = MISSING, only: str = "") -> Any:
    """A fact that belongs to a method, and may be retired with it."""
    return field(default=default, metadata={"meaning": Meaning(says, unit, False, only)})


@dataclass_transform(kw_only_default=True, eq_default=False, field_specifiers=(fact, internal, field))
class Hypothesis:
    """A subclass is a frozen dataclass. What is annotated here is filled in by `Board.post`."""

    __dataclass_fields__: ClassVar[dict[str, Any]]
    kind_name: str  # as rules write it
    id_prefix: str
    is_stable: ClassVar[bool]
    is_sealed: ClassVar[bool]  # no rule can post one
    further: str  # what else may be asked of it, by any spelling; its field `more` has those facts
    meanings: ClassVar[Mapping[str, Meaning]]  # of the fields that are facts

    id: str
    order: int  # on its board
    says: str
    prior: float
    source: str
    firing: int | None
    box: Box  # NOWHERE if it is about the page as a whole
    path: tuple[Point, ...]
    rests_on: tuple[Hypothesis, ...]
    claims: tuple[Hashable, ...]
    checks: tuple[Check, ...]

    def __init_subclass__(
        cls,
        *,
        kind: str = "",
        prefix: str = "",
        stable: bool = False,
        sealed: bool = False,
        further: str = "",
    ) -> None:
        """`kind` is the class's name in snake case, unless given. One with a stable fact is itself stable."""
        dataclass(frozen=True, eq=False, kw_only=True, repr=False)(cls)
        cls.kind_name = kind or re.sub(r"(?<=.)(?=[A-Z])", "_", cls.__name__).lower()
        cls.is_sealed, cls.further = sealed, further
        cls.id_prefix = prefix or f"{cls.kind_name}-"
        cls.meanings = {each.name: each.metadata["meaning"] for each in fields(cls) if each.metadata}
        cls.is_stable = stable or any(meaning.stable for meaning in cls.meanings.values())

    def __post_init__(self) -> None:
        own = vars(self)
        for name, value in own.items():
            if isinstance(value, np.generic):
                own[name] = value.item()

    @cached_property
    def facts(self) -> Mapping[str, FactValue]:
        own = vars(self)
        return MappingProxyType(
            (own.get("more", {}) if self.further else {})
            | {
                fact_name(attribute): own[attribute]
                for attribute, meaning in self.meanings.items()
                if not meaning.only or own[attribute] is not None
            }
        )

    def __repr__(self) -> str:
        return f"<{self.id}: {self.says}>" if hasattr(self, "id") else f"<a {self.kind_name}, not yet posted>"


def fact_name(attribute: str) -> str:
    return attribute.removesuffix("_")  # Python keeps `from` for itself
