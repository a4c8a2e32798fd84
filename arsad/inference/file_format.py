"""The shape of a knowledge file, as docs/rules.md describes it."""

from __future__ import annotations

from typing import Annotated, Any, Literal, get_args

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, ValidationError

from arsad.inference.expressions import suggestion
from arsad.inference.yaml_file import YamlFile

FORMAT_VERSION = "1"
Stage = Literal["observe", "weigh", "choose", "survey", "decide", "revisit", "close", "report"]
STAGES: tuple[Stage, ...] = get_args(Stage)
Meaning = Literal["number", "name", "description", "part_number", "quantity", "material", "other"]


def _one_or_many(value: Any) -> Any:
    return value if isinstance(value, list) else [value] if value else []


_Texts = Annotated[list[str], BeforeValidator(_one_or_many)]


class _Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class ActionEntry(_Entry):
    run: str | None = None
    post: str | None = None
    support: str | None = None
    weaken: str | None = None
    accept: str | None = None
    reject: str | None = None
    exclude_rivals: str | None = None
    subject: str | None = Field(None, alias="for")
    by: str | None = None
    says: str | None = None
    at: str | None = None
    grade: str | None = None
    facts: dict[str, str] = {}
    claims: _Texts = []


class RuleEntry(_Entry):
    rule: str
    enabled: bool = True
    description: str = ""
    stage: Stage = "weigh"
    match: dict[str, str] = {}
    where: _Texts = []
    then: Annotated[list[ActionEntry], BeforeValidator(_one_or_many)] = []


class FileEntry(_Entry):
    version: str
    rules: Annotated[list[RuleEntry], BeforeValidator(_one_or_many)] = []
    columns: dict[Meaning, _Texts] = {}
    look_alikes: dict[str, str] = {}


def validate(file: YamlFile) -> FileEntry:
    if not isinstance(file.data, dict) or "version" not in file.data:
        raise file.error((), f"a knowledge file starts with 'version: {FORMAT_VERSION}'")
    if file.data["version"] != FORMAT_VERSION:
        raise file.error(("version",), f"this arsad reads only 'version: {FORMAT_VERSION}'")
    try:
        return FileEntry.model_validate(file.data)
    except ValidationError as errors:
        error = errors.errors()[0]
        place = tuple(step for step in error["loc"] if step != "[key]")
        name = next(step for step in reversed(place) if isinstance(step, str))
        if error["type"] == "extra_forbidden":
            model = ActionEntry if "then" in place[:-1] else RuleEntry if len(place) > 1 else FileEntry
            known = [field.alias or key for key, field in model.model_fields.items()]
            raise file.error(place, f"unknown key '{name}'; {suggestion(name, known)}") from None
        if error["type"] == "model_type":
            raise file.error(place, f"'{name}': expected 'key: value' lines") from None
        raise file.error(place, f"'{name}': {error['msg'][0].lower()}{error['msg'][1:]}") from None
