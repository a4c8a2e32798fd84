"""The record of what happened on a board.

firing: one use of one rule, with what it measured and what it did.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from arsad.engine.blackboard.hypothesis import Check, Hypothesis

Action = Literal["run", "post", "support", "weaken", "accept", "reject"]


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
