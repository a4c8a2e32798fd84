"""Runs the tests that a symbol's file lists: drawn cases, other symbols, examples and counter-examples."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from arsad.authoring.judge import Judge, Sighting, sight_drawn_part
from arsad.errors import InputError
from arsad.inputs.decode import Picture
from arsad.packs.knowledge import Knowledge
from arsad.symbols.draw import draw
from arsad.symbols.model import Case, Symbol
from arsad.symbols.picture import wired


@dataclass(frozen=True)
class Outcome:
    case: str
    passed: bool
    says: str


def run_cases(knowledge: Knowledge, symbol: Symbol, judge: Judge) -> Iterator[Outcome]:
    """A symbol that lists no case must at least match its own drawing."""
    for case in symbol.must_match or (Case(),):
        seen = sight_drawn(knowledge, symbol, symbol, case)
        yield Outcome(f"must match {_in_words(symbol, case)}", seen.found, seen.says)
    for name in symbol.must_not_match:
        other = knowledge.every_symbol.get(name)
        if other and other.domain == symbol.domain:
            seen = sight_drawn(knowledge, symbol, other, Case())
            yield Outcome(f"must not match {name}", not seen.found, seen.says)
    yield from run_examples(knowledge, symbol, judge)


def run_examples(knowledge: Knowledge, symbol: Symbol, judge: Judge) -> Iterator[Outcome]:
    for example in symbol.examples:
        place = ",".join(f"{value:g}" for value in example.box)
        case = f"{'example' if example.wanted else 'counter-example'} at {place} of {example.picture.name}"
        try:
            seen = judge.sight(knowledge, symbol, judge.picture(example.picture), example.box)
        except InputError as error:
            yield Outcome(case, False, str(error))
        else:
            yield Outcome(case, seen.found == example.wanted, seen.says)


def sight_drawn(knowledge: Knowledge, symbol: Symbol, drawn: Symbol, case: Case) -> Sighting:
    """Looks for `symbol` on a drawing of `drawn`."""
    if drawn.domain == "assembly":
        return sight_drawn_part(knowledge, symbol, draw(drawn.forms[case.form], case))
    grey, box = wired(drawn.forms[case.form], case)
    return Judge().sight(knowledge, symbol, Picture(grey), box)


def _in_words(symbol: Symbol, case: Case) -> str:
    words = [symbol.forms[case.form].name] * (len(symbol.forms) > 1)
    words += [f"{name} = {value:g}" for name, value in case.lengths]
    words += [f"turned by {case.turn:g}"] * bool(case.turn) + ["mirrored"] * case.mirrored
    return ", ".join(words + [f"at scale {case.scale:g}"] * (case.scale != 1)) or "as defined"
