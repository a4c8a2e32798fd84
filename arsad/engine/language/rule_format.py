"""The shape of rules and limits in a knowledge file, as docs/rules.md describes it."""

from __future__ import annotations

from typing import Annotated, Any, Literal, get_args

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field

Stage = Literal[
    "observe", "weigh", "choose", "survey", "decide", "revisit", "close",
    "interpret", "identify", "grow", "relate", "conclude", "report",
]  # fmt: skip
STAGES: tuple[Stage, ...] = get_args(Stage)
Retirable = Literal["rules", "sources", "kinds", "facts", "limits"]


def one_or_many(value: Any) -> Any:
    return value if isinstance(value, list) else [value] if value else []


Texts = Annotated[list[str], BeforeValidator(one_or_many)]
Finite = Annotated[float, Field(allow_inf_nan=False)]
Strength = Annotated[float, Field(gt=0, allow_inf_nan=False)]
_Cases = Annotated[list[dict[str, Any]], BeforeValidator(one_or_many)]


class Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class ActionEntry(Entry):
    run: str | None = None
    post: str | None = None
    report: str | None = None
    support: str | None = None
    weaken: str | None = None
    accept: str | None = None
    uphold: str | None = None
    reject: str | None = None
    exclude_rivals: str | None = None
    subject: str | None = Field(None, alias="for")
    by: str | None = None
    says: str | None = None
    at: str | None = None
    grade: str | None = None
    facts: dict[str, str] = {}
    claims: Texts = []


class RuleEntry(Entry):
    rule: str
    enabled: bool = True
    description: str = ""
    stage: Stage = "weigh"
    match: dict[str, str] = {}
    where: Texts = []
    then: Annotated[list[ActionEntry], BeforeValidator(one_or_many)] = []
    fires_on: _Cases = []
    not_on: _Cases = []


class LimitEntry(Entry):
    """With `why` it declares a limit. Without, or as a lone number, it changes one."""

    value: Finite
    unit: str = ""
    why: str = ""


def _from_a_lone_number(written: Any) -> Any:
    return {"value": written} if isinstance(written, str) else written


Limit = Annotated[LimitEntry, BeforeValidator(_from_a_lone_number)]
