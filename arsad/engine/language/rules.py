"""A rule, and how an entry of a knowledge file becomes one."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from arsad.engine.blackboard import Board, Hypothesis
from arsad.engine.language.actions import Action, compile_action
from arsad.engine.language.expressions import (
    Bindings,
    Condition,
    ExpressionError,
    Path,
    Scope,
    Value,
    parse_condition,
    parse_template,
    parse_value,
)
from arsad.engine.language.rule_format import ActionEntry, RuleEntry, Stage
from arsad.engine.language.terms import Terms
from arsad.engine.language.yaml_file import Place, YamlFile
from arsad.errors import FileFault
from arsad.spelling import suggestion


@dataclass(frozen=True)
class Case:
    place: tuple[str, int]  # within its rule
    given: Mapping[str, Any]

    @property
    def must_fire(self) -> bool:
        return self.place[0] == "fires_on"

    @property
    def name(self) -> str:
        return f"case {self.place[1] + 1} under {self.place[0]}"


@dataclass(frozen=True)
class Pattern:
    variable: str
    kind: str
    state: str  # "standing" (not rejected), "accepted" or "rejected"
    absent: bool

    @property
    def text(self) -> str:
        return "no " * self.absent + f"{self.state} " * (self.state != "standing") + self.kind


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
    cases: tuple[Case, ...]
    terms: Terms

    @cached_property
    def variables(self) -> list[str]:
        return [pattern.variable for pattern in self.patterns if not pattern.absent]

    @cached_property
    def graded_conditions(self) -> list[Condition]:
        return [each for each in self.conditions if each.asks_grade and each.variables <= {*self.variables}]

    @cached_property
    def searches(self) -> list[Pattern]:
        """The patterns with 'no' that are tied to the match by more than equalities, or by a grade."""
        loose = [e for e in self.conditions if e.asks_grade or (len(e.variables) > 1 and not is_join(e))]
        return [e for e in self.patterns if e.absent and any(e.variable in each.variables for each in loose)]

    def find(self, absent: Pattern, bindings: Bindings, board: Board) -> Hypothesis | None:
        """One that is there, though the pattern says 'no'."""
        conditions = [each for each in self.conditions if absent.variable in each.variables]
        for each in board.in_state(absent.kind, absent.state):
            if all(condition.holds({**bindings, absent.variable: each}, board) for condition in conditions):
                return each
        return None

    @property
    def paths(self) -> Iterator[Path]:
        """All the ways to facts that it reads."""
        yield from (path for condition in self.conditions for path in condition.paths)
        yield from (path for action in self.then for path in self.paths_in(action))

    def paths_in(self, action: ActionEntry) -> Iterator[Path]:
        own = action.model_dump(exclude={"run", "post", "says", "facts", "claims"})
        for text in filter(None, (*own.values(), *action.facts.values(), *action.claims)):
            yield from self.value(text).paths if text != action.by or text not in self.terms.strengths else ()
        yield from parse_template(action.says or "", Scope(self.variables, self.terms.limits)).paths

    def value(self, text: str) -> Value:
        return parse_value(text, Scope(self.variables, self.terms.limits))

    def error(self, cause: object) -> FileFault:
        return FileFault(self.file, self.line, f"rule {self.name}: {cause}")


def compile_rule(entry: RuleEntry, file: YamlFile, place: Place, shown: str, terms: Terms) -> Rule:
    """`shown` is the file's name for explanations."""
    here = place
    try:
        for key in ("description", "match", "then"):
            if not getattr(entry, key):
                raise ExpressionError(f"'{key}' is missing")
        here = (*place, "match")
        patterns = tuple(parse_pattern(variable, text) for variable, text in entry.match.items())
        if patterns[0].absent:
            raise ExpressionError("the first entry under 'match' cannot start with 'no'")
        present = [pattern.variable for pattern in patterns if not pattern.absent]
        conditions, actions = [], []
        for number, text in enumerate(entry.where):
            here = (*place, "where", number)
            conditions.append(parse_condition(text, Scope(list(entry.match), terms.limits)))
            _check_absence(conditions[-1], present)
        for number, action in enumerate(entry.then):
            here = (*place, "then", number)
            actions.append(compile_action(action, Scope(present, terms.limits), terms))
        cases = [
            Case((key, number), given)
            for key in ("fires_on", "not_on")
            for number, given in enumerate(getattr(entry, key))
        ]
        for case in cases:
            here = (*place, *case.place)
            if stray := sorted(case.given.keys() - entry.match.keys()):
                raise ExpressionError(
                    f"'{stray[0]}' is not a name from 'match'; {suggestion(stray[0], entry.match)}"
                )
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
        (*cases,),
        terms,
    )


def parse_pattern(variable: str, text: str) -> Pattern:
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
    return (
        lone_paths and condition.relation == "==" and not condition.denied and len(condition.variables) == 2
    )


def _check_absence(condition: Condition, present: list[str]) -> None:
    if len(absent := sorted(condition.variables - set(present))) > 1:
        raise ExpressionError(
            f"'{absent[0]}' and '{absent[1]}' are both matched with 'no', so one condition cannot have both"
        )
