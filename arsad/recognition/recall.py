"""What was found on a page, kept so that a correction or an edit need not have it all read again.

The board is copied as each stage begins, and after slow work. The next reading goes on from the last copy on
which nothing that has changed could yet have fired, so it ends as a reading from the start would.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import fields
from time import perf_counter
from typing import Any

from arsad.engine.blackboard import Board, Hypothesis
from arsad.engine.language.rule_format import STAGES
from arsad.engine.language.rules import Rule
from arsad.engine.language.terms import limits_named_in
from arsad.inputs.corrections import Correction
from arsad.packs.knowledge import Knowledge
from arsad.sources.assembly.parts_list.hypotheses import Row
from arsad.sources.assembly.parts_list.names import meaning_of_name
from arsad.sources.sheet.corrections import given
from arsad.sources.sheet.hypotheses import GivenCorrection

_WORTH_KEEPING = 0.08  # seconds of work
_NOT_READ_BY_SOURCES = {"rules", "notices", "layers", "symbol_files"}
_SOURCES_OF = {"symbols": {"match_symbols", "correct_part"}, "marks": {"find_marks"}}


class Recall:
    """Of one page, with one domain and one list from elsewhere."""

    def __init__(self) -> None:
        self.seen: dict[Any, Any] = {}  # slow answers, such as those of the networks
        self._boards: list[tuple[Board, int]] = []  # each with how many stages have begun on it
        self._kept_at, self._first_ids = 0.0, Counter[str]()
        self._knowledge: Knowledge | None = None
        self._corrections: Sequence[Correction] = ()

    def keep(self, board: Board, begins: bool) -> None:
        if begins or perf_counter() - self._kept_at > _WORTH_KEEPING:
            self._boards.append((Board(), board.stage + (not begins)))
            self._boards[-1][0].take_over(board)
            self._kept_at = perf_counter()

    def resume(self, board: Board, knowledge: Knowledge, corrections: Sequence[Correction]) -> bool:
        """Fill an empty board with what still holds, if anything does, but for corrections not yet used."""
        before, self._knowledge = self._knowledge, knowledge
        changed = [
            e for e in (*corrections, *self._corrections) if (e in corrections) != (e in self._corrections)
        ]
        self._corrections = corrections
        self._kept_at, clashing = perf_counter(), not board.serials <= self._first_ids
        if before is None or clashing or (tables := _changed_tables(before, knowledge)) - _SOURCES_OF.keys():
            self._boards, self._first_ids = [], board.serials.copy()  # earlier pages have the ids up to these
            return False
        sources = {source for table in tables for source in _SOURCES_OF[table]}
        if "symbols" in tables and self._boards and _names_differ(self._boards[-1][0], before, knowledge):
            sources.add("read_part_name")
        concerned = [*_changed_rules(before.rules, knowledge.rules)]
        concerned += [rule for rule in knowledge.rules if any(each.run in sources for each in rule.then)]
        concerned += [rule for rule in knowledge.rules if any(_takes(rule, given(each)) for each in changed)]
        while self._boards and any(_could_have_fired(rule, *self._boards[-1]) for rule in concerned):
            self._boards.pop()
        if not self._boards:
            return False
        board.take_over(self._boards[-1][0])
        used = {each for firing in board.firings for each in firing.matched.values()}
        board.withdraw([each for each in board.every(GivenCorrection) if each not in used])
        return True


def _names_differ(board: Board, old: Knowledge, new: Knowledge) -> bool:
    """The name of a user's symbol is also a word of the parts list."""

    def meant(row: Row, knowledge: Knowledge) -> object:
        meaning = meaning_of_name(row.name, " ".join(row.cells.values()), knowledge)
        symbol = knowledge.symbols.get(meaning.names) if meaning else None
        return meaning, symbol and symbol.kind

    return any(meant(row, old) != meant(row, new) for row in board.accepted(Row))


def _could_have_fired(rule: Rule, board: Board, stages: int) -> bool:
    needed = (
        each.kind for each in rule.patterns if not each.absent and each.kind != GivenCorrection.kind_name
    )
    return STAGES.index(rule.stage) < stages and all(map(board.has_had, needed))


def _takes(rule: Rule, correction: Hypothesis) -> bool:
    return any(
        all(
            each.asks_grade or each.holds({pattern.variable: correction})
            for each in rule.conditions
            if each.variables == {pattern.variable}
        )
        for pattern in rule.patterns
        if pattern.kind == correction.kind_name
    )


def _changed_tables(old: Knowledge, new: Knowledge) -> set[str]:
    names = {each.name for each in fields(Knowledge)} - _NOT_READ_BY_SOURCES
    return {name for name in names if _table(old, name, new) != _table(new, name, old)}


def _table(knowledge: Knowledge, name: str, compared: Knowledge) -> object:
    """Symbols are told by their files; also by those that are switched off, which they may use."""
    table = getattr(knowledge, name)
    if name not in ("symbols", "circuit_symbols", "marks"):
        return table
    others = {
        e for each in (knowledge, compared) for e in each.every_symbol.keys() - getattr(each, name).keys()
    }
    return table.keys(), {each: file for each, file in knowledge.symbol_files.items() if each not in others}


def _changed_rules(old: Sequence[Rule], new: Sequence[Rule]) -> Iterator[Rule]:
    """Those that came, went, changed or changed places."""
    if old is new:
        return
    was, now = ({_essence(rule): rule for rule in rules} for rules in (old, new))
    yield from (rule for essence, rule in (was | now).items() if essence not in was or essence not in now)
    for one, other in zip((e for e in was if e in now), (e for e in now if e in was), strict=True):
        if one != other:
            yield now[other]


def _essence(rule: Rule) -> str:
    text = repr((rule.name, rule.stage, rule.patterns, [each.text for each in rule.conditions], rule.then))
    return repr((text, [rule.terms.limits.get(name) for name in limits_named_in(text)], rule.terms.strengths))
