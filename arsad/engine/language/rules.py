"""A rule, and how an entry of a knowledge file becomes one."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property, lru_cache

from arsad.engine.language.actions import Action, compile_action
from arsad.engine.language.expressions import Condition, ExpressionError, parse_condition
from arsad.engine.language.yaml_file import Place, YamlFile
from arsad.errors import FileFault
from arsad.packs.file_format import ActionEntry, Stage, validate


@dataclass(frozen=True)
class Pattern:
    variable: str
    kind: str
    state: str  # "standing" (not rejected), "accepted" or "rejected"
    absent: bool


@dataclass(frozen=True, eq=False)
class Rule:
    name: str
    description: str
    stage: Stage
    file: str
    line: int
    patterns: tuple[Pattern, ...]
    conditions: tuple[Condition, ...]
    actions: tuple[Action, ...]
    then: tuple[ActionEntry, ...]  # as written

    @cached_property
    def variables(self) -> list[str]:
        return [pattern.variable for pattern in self.patterns if not pattern.absent]

    @cached_property
    def graded_conditions(self) -> list[Condition]:
        return [condition for condition in self.conditions if condition.asks_grade]

    def error(self, cause: object) -> FileFault:
        return FileFault(self.file, self.line, f"rule {self.name}: {cause}")


@lru_cache(maxsize=4096)
def compile_rule(file: YamlFile, index: int, shown: str, sources: tuple[str, ...]) -> Rule:
    """An unchanged file gives the same rules, so the engine that was wired for them serves again."""
    entry, place = validate(file).rules[index], ("rules", index)
    here: Place = place
    try:
        for key in ("description", "match", "then"):
            if not getattr(entry, key):
                raise ExpressionError(f"'{key}' is missing")
        here = (*place, "match")
        patterns = tuple(_pattern(variable, text) for variable, text in entry.match.items())
        if patterns[0].absent:
            raise ExpressionError("the first entry under 'match' cannot start with 'no'")
        present = [pattern.variable for pattern in patterns if not pattern.absent]
        conditions, actions = [], []
        for number, text in enumerate(entry.where):
            here = (*place, "where", number)
            conditions.append(parse_condition(text, list(entry.match)))
            _check_absence(conditions[-1], present)
        for number, action in enumerate(entry.then):
            here = (*place, "then", number)
            actions.append(compile_action(action, present, sources))
    except ExpressionError as error:
        raise file.error(here, f"rule {entry.rule}: {error}") from None
    description = " ".join(entry.description.split())
    line = file.line(place)
    return Rule(
        entry.rule,
        description,
        entry.stage,
        shown,
        line,
        patterns,
        (*conditions,),
        (*actions,),
        (*entry.then,),
    )


def _pattern(variable: str, text: str) -> Pattern:
    *qualifiers, kind = text.split() or [""]
    absent = qualifiers[:1] == ["no"]
    state = " ".join(qualifiers[absent:]) or "standing"
    if not kind or state not in ("standing", "accepted", "rejected"):
        raise ExpressionError(f"'{text}' should be a kind, with 'no', 'accepted' or 'rejected' before it")
    if not (variable.isascii() and variable.isidentifier()) or "__" in variable or variable == "self":
        raise ExpressionError(f"'{variable}' should be a plain name, such as 'callout'")
    return Pattern(variable, kind, state, absent)


def is_join(condition: Condition) -> bool:
    """Whether it only says that facts of two hypotheses are the same."""
    lone_paths = condition.left.path is not None and condition.right.path is not None
    return lone_paths and condition.relation == "==" and len(condition.variables) == 2


def _check_absence(condition: Condition, present: list[str]) -> None:
    absent = condition.variables - set(present)
    alone_or_joined = len(condition.variables) == 1 or (is_join(condition) and len(absent) == 1)
    if absent and (condition.asks_grade or not alone_or_joined):
        raise ExpressionError(
            f"'{min(absent)}' is matched with 'no', so a condition may test its own facts or say that "
            "one equals (==) a fact of a present hypothesis, and may not ask for a grade"
        )
