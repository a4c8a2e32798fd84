"""How often a rule fired, and what stopped it: its conditions, tried on a result's own trace."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import islice
from types import MappingProxyType

from arsad.engine.blackboard import Board, Hypothesis
from arsad.engine.blackboard.kinds import Statement, facts_of
from arsad.engine.language.expressions import Condition, ExpressionError, Scope, parse_condition
from arsad.engine.language.rules import Pattern, parse_pattern
from arsad.errors import ArsadError
from arsad.packs.knowledge import load_knowledge
from arsad.recognition.build import recorded_rule
from arsad.result import model
from arsad.result.explain import Step
from arsad.sources.registry import REPERTOIRE
from arsad.spelling import suggestion

_Match = dict[str, Hypothesis]
_MOST_MATCHES, _MOST_SHOWN = 200_000, 6


def why_rule(result: model.Result, page: model.Page, name: str) -> list[Step]:
    built_in = load_knowledge([], REPERTOIRE).rules
    rules = {each.name: recorded_rule(each) for each in built_in} | result.own_rules
    if name not in rules:
        hint = suggestion(name, rules)
        raise ArsadError(f"no rule '{name}' was in force for this result (was --knowledge given?); {hint}")
    if (rule := rules[name]) is None:
        return [Step(f"{name} was switched off or set aside.")]
    by_id, limits = (
        {each.id: each for each in page.trace.hypotheses},
        {**built_in[0].terms.limits, **result.own_limits},
    )
    fired = {place: each for place, each in enumerate(page.trace.firings) if each.rule == name}
    posted = [each.says for each in by_id.values() if each.firing in fired and each.source == "rule"]
    done = posted or [", ".join(by_id[e].says for e in each.matched.values()) for each in fired.values()]
    often = {0: "never fired", 1: "fired once"}.get(len(fired), f"fired {len(fired)} times")
    shown = done[:_MOST_SHOWN] + [f"and {len(done) - _MOST_SHOWN} more"] * (len(done) > _MOST_SHOWN)
    return [
        Step(f"{name} ({rule.file}:{rule.line}) {often}.", list(map(Step, shown))),
        Step(
            "Its conditions, on the finished reading:", list(map(Step, _funnel(rule, limits, _board(page))))
        ),
    ]


def _board(page: model.Page) -> Board:
    board, made = Board(), dict[str, Hypothesis]()
    for each in page.trace.hypotheses:
        kind = REPERTOIRE.kinds.get(each.kind)
        texts = {name for name, fact in facts_of(kind).items() if not fact.links} if kind else set()
        facts = {
            name: made.get(value, value) if isinstance(value, str) and name not in texts else value
            for name, value in each.facts.items()
        }
        made[each.id] = own = Statement()
        vars(own).update(
            kind_name=each.kind, facts=MappingProxyType(facts), further=kind.further if kind else ""
        )
        board.post(own, each.says, rests_on=[], grade=each.grade)
        if each.status != "open":
            (board.accept if each.status == "accepted" else board.reject)(own)
    return board


def _funnel(rule: model.WrittenRule, limits: Mapping[str, float], board: Board) -> Iterator[str]:
    """Each name in `match` and then each condition, until no match is left."""
    patterns = sorted((parse_pattern(*each) for each in rule.match.items()), key=lambda each: each.absent)
    waiting = [parse_condition(text, Scope(list(rule.match), limits)) for text in rule.where]
    matches, bound = [_Match()], set[str]()
    for pattern in patterns:
        name, found = pattern.variable, board.in_state(pattern.kind, pattern.state)
        due = [each for each in waiting if name in each.variables and each.variables <= bound | {name}]
        if pattern.absent:
            matches, said = _without(pattern, found, due, matches, board)
            yield said
        else:
            bound.add(name)
            yield f"{name}: {_count(len(found), pattern.text)}."
            own = [{name: each} for each in found]
            for condition in (each for each in due if each.variables == {name}):
                if own:
                    own, said = _sifted(condition, own, board)
                    yield said
            pairs = (match | each for match in matches for each in own if each[name] not in match.values())
            matches = list(islice(pairs, _MOST_MATCHES))
            for condition in (each for each in due if each.variables != {name}):
                if matches:
                    matches, said = _sifted(condition, matches, board)
                    yield said
        if not matches:
            yield "That is what stops it."
            return


def _sifted(condition: Condition, matches: list[_Match], board: Board) -> tuple[list[_Match], str]:
    kept, values = [], Counter[str]()
    for match in matches:
        if _holds(condition, match, board):
            kept.append(match)
        else:
            values[_values(condition, match, board)] += 1
    common = [text + f" ({count} times)" * (count > 1) for text, count in values.most_common(_MOST_SHOWN)]
    failed = f" It fails on {'; '.join(common)}{'; ...' * (len(values) > _MOST_SHOWN)}." * bool(values)
    return kept, f"{condition.text}: holds for {len(kept)} of {len(matches)}.{failed}"


def _without(
    pattern: Pattern, found: list[Hypothesis], due: list[Condition], matches: list[_Match], board: Board
) -> tuple[list[_Match], str]:
    kept, stopped = [], []
    for match in matches:
        tried = (e for e in found if all(_holds(c, match | {pattern.variable: e}, board) for c in due))
        if there := next(tried, None):
            stopped.append(f"{' and '.join(each.says for each in match.values())} there is {there.says}")
        else:
            kept.append(match)
    such = f" where {' and '.join(each.text for each in due)}" * bool(due)
    but = f" For {'; for '.join(stopped[:_MOST_SHOWN])}." * bool(stopped)
    return kept, f"{pattern.variable}: {pattern.text}{such}: holds for {len(kept)} of {len(matches)}.{but}"


def _holds(condition: Condition, match: Mapping[str, Hypothesis], board: Board) -> bool:
    try:
        return condition.holds(match, board)
    except ExpressionError:
        return False


def _values(condition: Condition, match: _Match, board: Board) -> str:
    if condition.verb:
        return " and ".join(match[path[0]].says for path in condition.paths)
    try:
        sides = [side(match, board) for side in (condition.left, condition.right) if side.paths]
    except ExpressionError as error:
        return str(error)
    return " against ".join(map(_in_words, sides))


def _in_words(value: object) -> str:
    if isinstance(value, Hypothesis):
        return value.says
    if value is None:
        return "a value that the sheet does not give"
    return (
        f"{value:.3g}"
        if isinstance(value, float)
        else f'"{value}"'
        if isinstance(value, str)
        else str(value).lower()
    )


def _count(count: int, kind: str) -> str:
    return (
        f"there is no {kind}"
        if not count
        else f"there is one {kind}"
        if count == 1
        else f"there are {count} {kind}s"
    )
