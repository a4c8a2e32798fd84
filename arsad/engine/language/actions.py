"""What a rule does when it fires: its `then` entries, compiled to functions."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection

from arsad.engine.blackboard import Board, Hypothesis
from arsad.engine.blackboard.kinds import stated
from arsad.engine.language.expressions import (
    Bindings,
    ExpressionError,
    Scope,
    Value,
    parse_template,
    parse_value,
)
from arsad.engine.language.rule_format import ActionEntry
from arsad.engine.language.terms import Terms
from arsad.spelling import suggestion

RunSource = Callable[[str, Hypothesis], None]
Action = Callable[[Board, Bindings, RunSource], None]

_OPTIONS = {
    "run": {"subject"},
    "post": {"says", "at", "grade", "facts", "claims"},
    "report": {"at"},  # a pack writes it out as a post
    "support": {"by"},
    "weaken": {"by"},
    "accept": set(),
    "uphold": set(),
    "reject": set(),
    "exclude_rivals": set(),
}


def compile_action(entry: ActionEntry, scope: Scope, terms: Terms) -> Action:
    verbs = [verb for verb in _OPTIONS if verb in entry.model_fields_set]
    if len(verbs) != 1:
        raise ExpressionError(f"each entry under 'then' needs exactly one of {', '.join(_OPTIONS)}")
    verb, argument = verbs[0], getattr(entry, verbs[0])
    if stray := entry.model_fields_set - _OPTIONS[verb] - {verb}:
        raise ExpressionError(f"'{verb}' takes no '{min(stray).replace('subject', 'for')}'")
    if verb == "report":
        raise ExpressionError("'report' needs the words of the finding")
    if verb == "run":
        return _run(argument, _target(entry.subject or scope.variables[0], scope), terms.repertoire.sources)
    if verb == "post":
        return _post(argument, entry, scope, terms)
    target = _target(argument, scope)
    if verb in ("support", "weaken"):
        return _weigh(target, _strength(entry.by or "2", scope, terms), 1 if verb == "support" else -1)
    return lambda board, bindings, run: getattr(board, verb)(target(bindings))


def _target(text: str, scope: Scope) -> Callable[[Bindings], Hypothesis]:
    value = parse_value(text, scope)
    if value.path is None:
        raise ExpressionError(f"'{text}' is not a name from 'match'; {suggestion(text, scope.variables)}")

    def find(bindings: Bindings) -> Hypothesis:
        if not isinstance(found := value(bindings), Hypothesis):
            raise ExpressionError(f"'{text}' is not a hypothesis")
        return found

    return find


def _strength(text: str, scope: Scope, terms: Terms) -> Value:
    if text in terms.strengths and text not in scope.variables:
        return parse_value(repr(terms.strengths[text]), scope)
    return parse_value(text, scope)


def _number(value: Value, board: Board, bindings: Bindings) -> float:
    number = value(bindings, board)
    if not isinstance(number, int | float) or not 0 <= number < math.inf:
        raise ExpressionError(f"'{value.text}' must give a positive number")
    return float(number)


def _run(source: str, subject: Callable[[Bindings], Hypothesis], sources: Collection[str]) -> Action:
    if source not in sources:
        raise ExpressionError(f"no knowledge source '{source}'; {suggestion(source, sources)}")

    def act(board: Board, bindings: Bindings, run: RunSource) -> None:
        if board.begin(source, subject(bindings)):
            run(source, subject(bindings))

    return act


def _weigh(target: Callable[[Bindings], Hypothesis], by: Value, power: int) -> Action:
    def act(board: Board, bindings: Bindings, run: RunSource) -> None:
        board.weigh(target(bindings), max(_number(by, board, bindings), 1e-6) ** power)

    return act


def _post(kind: str, entry: ActionEntry, scope: Scope, terms: Terms) -> Action:
    if not entry.says:
        raise ExpressionError("'post' needs 'says', the new hypothesis in words")
    says, place = parse_template(entry.says, scope), _target(entry.at or scope.variables[0], scope)
    grade = parse_value(entry.grade or "1", scope)
    facts = {name: parse_value(text, scope) for name, text in entry.facts.items()}
    claims = [parse_value(text, scope) for text in entry.claims]

    def act(board: Board, bindings: Bindings, run: RunSource) -> None:
        board.author = "rule"
        values = {name: value(bindings, board) for name, value in facts.items()}
        words, at = says(bindings, board), place(bindings)
        board.post(
            stated(kind, values, terms.repertoire.kinds.get(kind)),
            words,
            rests_on=board.firings[-1].premises or at.rests_on,
            grade=_number(grade, board, bindings),
            box=at.box,
            path=at.path,
            claims=[claim(bindings, board) for claim in claims],
            key=(words, at, *values.items()),  # so that rules which lead in a circle come to rest
        )

    return act
