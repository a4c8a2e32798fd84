"""A rule's own cases: small blackboards on which it must, or must not, fire.

A case gives the facts of each name in `match`. What the rule ties together with `==` is taken to be the same
unless the case says otherwise, and each case after the first gives only what differs from that.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from arsad.engine.blackboard import Board, FactValue, Hypothesis
from arsad.engine.blackboard.kinds import stated
from arsad.engine.inference.control import fires
from arsad.engine.language.expressions import ExpressionError, Path
from arsad.engine.language.rules import Case, Rule, is_join
from arsad.errors import FileFault

_ABSENT = "none"
_WORDS: dict[str, FactValue] = {"true": True, "false": False, _ABSENT: None}


@dataclass(frozen=True)
class Outcome:
    case: str
    passed: bool
    says: str


@dataclass(eq=False)
class _Thing:
    """A value, or a hypothesis with facts; or neither, where the case is silent."""

    value: tuple[FactValue] | None = None
    facts: dict[str, _Thing] = field(default_factory=dict)
    is_hypothesis: bool = False
    same_as: _Thing | None = None

    @property
    def itself(self) -> _Thing:
        return self.same_as.itself if self.same_as else self

    def at(self, path: Path) -> _Thing:
        return self.itself.facts.setdefault(path[0], _Thing()).at(path[1:]) if path else self.itself

    def may_be(self, other: _Thing, depth: int = 0) -> bool:
        a, b = self.itself, other.itself
        if a is b or depth > 20:
            return True
        if a.value and b.value:
            return a.value == b.value
        if a.value or b.value:
            return not (a.is_hypothesis or b.is_hypothesis)
        return all(a.facts[name].may_be(b.facts[name], depth + 1) for name in a.facts.keys() & b.facts.keys())

    def become(self, other: _Thing) -> None:
        a, b = self.itself, other.itself
        if a is not b:
            a.same_as, b.value, b.is_hypothesis = b, b.value or a.value, a.is_hypothesis or b.is_hypothesis
            for name, fact in a.facts.items():
                fact.become(b.at((name,)))


def run_cases(rule: Rule) -> Iterator[Outcome]:
    if not rule.cases:
        yield Outcome("cases", False, "it has none; give it 'fires_on' or 'not_on'")
    for case in rule.cases:
        try:
            board = _board(rule, _overlaid(rule.cases[0].given, case.given))
            fired = fires(replace(rule, actions=()), board)
        except (ExpressionError, FileFault) as error:
            yield Outcome(case.name, False, str(error))
            continue
        says = "it fired" if fired else _why_not(rule, board)
        yield Outcome(case.name, fired == case.must_fire, says)


def paths_in(case: Case) -> Iterator[Path]:
    waiting: list[tuple[Path, Any]] = [((), case.given)]
    for path, given in waiting:
        if isinstance(given, Mapping):
            waiting += [((*path, name), inner) for name, inner in given.items()]
        else:
            yield path


def _overlaid(base: Any, change: Any) -> Any:
    if isinstance(base, Mapping) and isinstance(change, Mapping):
        return {**base, **{name: _overlaid(base.get(name), inner) for name, inner in change.items()}}
    return change


def _thing(given: Any) -> _Thing:
    if isinstance(given, Mapping):
        return _Thing(facts={name: _thing(inner) for name, inner in given.items()}, is_hypothesis=True)
    if not isinstance(given, str):
        raise ExpressionError("a fact in a case is one value, or 'fact: value' pairs in braces")
    for number in (int, float):
        try:
            return _Thing((number(given),))
        except ValueError:
            continue
    return _Thing((_WORDS.get(given, given),))


def _board(rule: Rule, given: Mapping[str, Any]) -> Board:
    written: dict[str, Any] = {name: {} for name in rule.variables} | dict(given)
    there = _thing({name: facts for name, facts in written.items() if facts != _ABSENT})
    conditions = [each for each in rule.conditions if each.variables <= there.facts.keys()]
    joins = [(each.left.path or (), each.right.path or ()) for each in conditions if is_join(each)]
    for left, right in joins:
        if there.at(left).may_be(there.at(right)):
            there.at(left).become(there.at(right))
    keys = (path for each in filter(is_join, rule.conditions) for path in each.paths)
    joined = {there.at(path) for path in keys if path[0] in there.facts}
    for path in (path for each in conditions for path in each.paths if path[-1] not in ("grade", "id")):
        if not (there.at(path).value or there.at(path).facts or there.at(path) in joined or len(path) == 1):
            raise ExpressionError(f"the case does not give {'.'.join(path)}")
    for path in (path[:-1] for each in conditions for path in each.paths):
        if there.at(path).value:
            raise ExpressionError(f"{'.'.join(path)} needs its facts in braces")
    for each in (e for e in conditions if e.relation[0] in "<>" and e.left.path and not e.asks_grade):
        (given_value,) = there.at(each.left.path or ()).value or (None,)
        limit = "" if each.right.paths else each.right({}, None)
        if isinstance(given_value, str) and given_value.isalpha() and not isinstance(limit, str):
            raise ExpressionError(f"'{each.text}' compares {given_value!r} with {limit!r}")
    return _posted(rule, there)


def _posted(rule: Rule, there: _Thing) -> Board:
    board, made, begun = Board(), dict[_Thing, Hypothesis](), set[_Thing]()
    patterns = [pattern for pattern in rule.patterns if pattern.variable in there.facts]
    kinds = {there.at((pattern.variable,)): pattern.kind for pattern in patterns}

    def value_of(thing: _Thing, name: str) -> FactValue:
        if thing.value:
            return thing.value[0]
        if thing not in made:
            if thing in begun:
                raise ExpressionError(f"in this case, {name} would be a fact of itself")
            begun.add(thing)
            # It is also tried under the other names of its kind, and lacks what only they are asked.
            kin = (other for other, kind in kinds.items() if kind == kinds.get(thing))
            facts: dict[str, FactValue] = {
                fact: None for other in kin for fact in other.facts.keys() - {"grade"}
            }
            facts |= {fact: value_of(inner.itself, fact) for fact, inner in thing.facts.items()}
            if not isinstance(grade := facts.pop("grade", 1), int | float):
                raise ExpressionError(f"the grade of {name} must be a number")
            hypothesis = stated(kinds.get(thing, f"case's {name}"), facts)
            made[thing] = board.post(hypothesis, name, rests_on=[], grade=grade)
        return made[thing]

    for pattern in patterns:
        if not isinstance(found := value_of(there.at((pattern.variable,)), pattern.variable), Hypothesis):
            raise ExpressionError(f"{pattern.variable} needs its facts in braces, or '{_ABSENT}'")
        if pattern.state != "standing":
            (board.accept if pattern.state == "accepted" else board.reject)(found)
    return board


def _why_not(rule: Rule, board: Board) -> str:
    named = {hypothesis.says: hypothesis for hypothesis in board.hypotheses}
    for condition in rule.conditions:
        if condition.variables <= named.keys() & set(rule.variables) and not condition.holds(named, board):
            return f"'{condition.text}' does not hold"
    return "it did not fire"
