"""Finds rules that load, and yet cannot mean what they say."""

from __future__ import annotations

import re
from collections.abc import Iterator
from difflib import get_close_matches

from arsad.engine.language.expressions import Condition, Path, Value
from arsad.engine.language.known_kinds import KnownKinds
from arsad.engine.language.rule_format import STAGES
from arsad.engine.language.rules import Rule
from arsad.engine.language.yaml_file import Place
from arsad.spelling import folded, suggestion

_QUOTED = re.compile(r""""[^"]*"|'[^']*'|\$[\w-]+""")
_HYPHENATED = re.compile(r"(?<![\w.-])[A-Za-z_]\w*(?:-\w+)+(?![\w.(])")
_NEAR = 0.74


def slips(rule: Rule, kinds: KnownKinds) -> Iterator[tuple[Place, str]]:
    for index, condition in enumerate(rule.conditions):
        causes = (*_misread_words(rule, condition, kinds), *_misread_verb(rule, condition, kinds))
        yield from ((("where", index), cause) for cause in causes)
        for path in condition.paths if not condition.verb else ():
            yield from ((("where", index), cause) for cause in _near_facts(rule, path, kinds))
    for index, action in enumerate(rule.then):
        for path in rule.paths_in(action):
            yield from ((("then", index), cause) for cause in _near_facts(rule, path, kinds))
    absent = [each for each in rule.patterns if each.absent and each.kind not in {a.post for a in rule.then}]
    if (
        absent
        and STAGES.index(rule.stage) <= STAGES.index("weigh")
        and any(a.post == "finding" for a in rule.then)
    ):
        yield (), f"it may fire before any {absent[0].kind} has been looked for; add 'stage: report'"


def _misread_words(rule: Rule, condition: Condition, kinds: KnownKinds) -> Iterator[str]:
    if condition.verb:
        return
    names = {each.variable for each in rule.patterns}
    for word in _HYPHENATED.findall(_QUOTED.sub("", condition.text)):
        yield f"'{word}' is read as a subtraction; for the text, write \"{word}\" in quotes"
    for fact, other in ((condition.left, condition.right), (condition.right, condition.left)):
        if _is_plain_value(rule, fact, kinds):
            for word in (path[0] for path in other.paths if len(path) == 1 and path[0] in names):
                yield (
                    f"'{word}' is a name in 'match', so {'.'.join(fact.path or ())} is never equal to it; "
                    f'for the text, write "{word}" in quotes'
                )
    left, right = condition.left, condition.right
    if left.path and left.path == right.path:
        yield f"'{condition.text}' compares {'.'.join(left.path)} with itself"
    if condition.relation == "is" and left.path and len(left.path) == 1:
        yield f"'{condition.text}' tests no fact; to ask for none, write 'no' before its kind in 'match'"


def _is_plain_value(rule: Rule, value: Value, kinds: KnownKinds) -> bool:
    """Whether it is a fact that is never a hypothesis."""
    if not value.path or len(value.path) < 2:
        return False
    owners = [kinds[each] for each in kinds.at(rule, value.path[:-1])]
    return bool(owners) and not any(value.path[-1] in each.links for each in owners)


def _misread_verb(rule: Rule, condition: Condition, kinds: KnownKinds) -> Iterator[str]:
    if not (verb := condition.verb):
        return
    for path in condition.paths:
        if not all(kinds[each].verbs for each in kinds.at(rule, path[:1])):
            yield f"'{verb}' joins two items, and '{path[0]}' is none"
            return
    known = {each for kind in kinds.at(rule, condition.paths[0][:1]) for each in kinds[kind].verbs}
    if folded(verb) not in map(folded, known):
        yield f"no relation '{verb}'; {suggestion(verb, known)}"


def _near_facts(rule: Rule, path: Path, kinds: KnownKinds) -> Iterator[str]:
    """Any heading may be asked of some kinds, so only what is nearly a known name is taken for a slip."""
    for _, owners, fact in kinds.steps(rule, path):
        for kind in (kinds[each] for each in owners if kinds[each].further):
            known = {folded(each): each for each in (*kind.headings, *kind.verbs, *kind.facts, "grade", "id")}
            if folded(fact) not in known and (near := get_close_matches(folded(fact), known, 1, _NEAR)):
                yield f"'{fact}' is taken for a heading on the sheet; did you mean '{known[near[0]]}'?"
