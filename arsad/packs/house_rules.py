"""The short forms of a house rule, written out as the engine takes them."""

from __future__ import annotations

from collections.abc import Collection, Iterable

from arsad.engine.language.rule_format import ActionEntry, RuleEntry
from arsad.engine.repertoire import Repertoire

_ITEM_NUMBER = {"item": "number", "row": "number", "callout": "number", "part": "number", "mark": "item"}


def shadowed_kinds(entries: Iterable[RuleEntry], repertoire: Repertoire) -> frozenset[str]:
    """Kinds that only the program posts, and that a pack posts all the same: it had the name first."""
    posted = {action.post for entry in entries for action in entry.then}
    return frozenset(name for name, kind in repertoire.kinds.items() if kind.is_sealed and name in posted)


def written_out(entry: RuleEntry, shadowed: Collection[str]) -> RuleEntry:
    def own(text: str) -> str:
        before, space, kind = text.strip().rpartition(" ")
        return f"{before}{space}own_{kind}" if kind in shadowed else text

    match = {name: own(text) for name, text in entry.match.items()}
    present = {
        name: words[-1] for name, text in match.items() if (words := text.split()) and words[0] != "no"
    }
    then = [each.model_copy(update={"post": own(each.post)}) if each.post else each for each in entry.then]
    kinds = {text.rpartition(" ")[2] for text in match.values()}
    last = any(each.report for each in then) or not kinds.isdisjoint(("item", "sheet"))
    stage = "report" if last and "stage" not in entry.model_fields_set else entry.stage
    return entry.model_copy(
        update={"match": match, "stage": stage, "then": [_finding(e, present) for e in then]}
    )


def _finding(action: ActionEntry, present: dict[str, str]) -> ActionEntry:
    """A report is a finding about the first item in the match, or about the one named under `at`."""
    if not action.report or action.model_fields_set - {"report", "at"}:
        return action
    about = [action.at or "", *present]
    name = next((each for each in about if present.get(each) in _ITEM_NUMBER), None)
    facts = {"number": f"{name}.{_ITEM_NUMBER[present[name]]}"} if name else {}
    return ActionEntry.model_validate(
        {"post": "finding", "says": action.report, "at": action.at or name, "facts": facts}
    )
