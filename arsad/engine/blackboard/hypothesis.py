"""The records that a blackboard holds.

hypothesis: one immutable belief. Its grade moves only through evidence, which the board keeps.
claim: something that only one hypothesis may have in the end. Those that share a claim are rivals.
firing: one use of one rule, with what it measured and what it did.
"""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from arsad.geometry import Box, Point

NOWHERE: Box = (0, 0, 0, 0)

Status = Literal["open", "accepted", "rejected"]
Action = Literal["run", "post", "support", "weaken", "accept", "reject"]


@dataclass(frozen=True)
class Check:
    """One condition, with the value that was measured and the limit that it was held against."""

    text: str
    value: Any
    relation: str = ""
    limit: Any = None


@dataclass(frozen=True, eq=False)
class Hypothesis:
    id: str
    order: int  # on its board
    kind: str
    says: str
    prior: float
    source: str
    firing: int | None
    box: Box  # NOWHERE if it is about the page as a whole
    path: tuple[Point, ...]
    rests_on: tuple[Hypothesis, ...]
    claims: tuple[Hashable, ...]
    facts: Mapping[str, Any]  # what rules may ask: numbers, text, truth values, other hypotheses
    checks: tuple[Check, ...]
    detail: Any  # pixels and arrays, for sources alone

    def __getitem__(self, fact: str) -> Any:
        return self.facts[fact]

    def __repr__(self) -> str:
        return f"<{self.id}: {self.says}>"


@dataclass(frozen=True)
class Effect:
    action: Action
    target: Hypothesis
    factor: float | None = None  # what the target's odds were multiplied by
    because: Hypothesis | None = None  # the rival that won, or the hypothesis that it rose or fell with
    source: str | None = None


@dataclass(frozen=True, eq=False)
class Firing:
    number: int
    rule: str
    matched: Mapping[str, Hypothesis]
    checks: tuple[Check, ...]
    effects: list[Effect] = field(default_factory=list)
    premises: tuple[Hypothesis, ...] = ()  # its evidence is withdrawn when one of these is rejected


@dataclass(frozen=True, eq=False)
class Trial:
    """Symbols were tried at a place. For each that was not posted, the test that it failed."""

    at: Hypothesis
    failed: Mapping[str, Check]
