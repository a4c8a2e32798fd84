"""Runs the tests that a symbol's file lists: drawn cases, other symbols, examples and counter-examples."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from arsad.authoring.judge import Judge, Sighting, sight_drawn_mark, sight_drawn_part
from arsad.engine.language.cases import Outcome
from arsad.engine.language.rules import Rule
from arsad.errors import InputError
from arsad.inputs.decode import Picture
from arsad.packs.knowledge import Knowledge
from arsad.packs.rulebook import rules_from
from arsad.symbols.draw import draw
from arsad.symbols.mark_picture import draw_mark
from arsad.symbols.model import Case, Symbol
from arsad.symbols.picture import wired


def chosen_for_testing(
    knowledge: Knowledge, names: Sequence[str], *, built_in: bool
) -> tuple[list[Symbol], list[Rule]]:
    """Those with these names. With no name: users' symbols and rules with cases, and the `built_in` ones."""
    if names:
        rules = [rule for rule in knowledge.rules if rule.name in names]
        only_rules = {rule.name for rule in rules} - knowledge.every_symbol.keys()
        return [knowledge.symbol(name) for name in names if name not in only_rules], [
            rule for rule in rules if rule.cases or rule.name in only_rules
        ]
    files = [file for layer in knowledge.layers[not built_in :] for file in layer]
    return (
        [symbol for name, symbol in knowledge.every_symbol.items() if knowledge.symbol_files[name] in files],
        [rule for file in files for _, rule in rules_from(file, knowledge.rules) if rule.cases],
    )


def run_cases(knowledge: Knowledge, symbol: Symbol, judge: Judge) -> Iterator[Outcome]:
    """A symbol that lists no case must at least match its own drawing."""
    for case in symbol.must_match or (Case(),):
        seen = sight_drawn(knowledge, symbol, symbol, case)
        yield Outcome(f"must match {_in_words(symbol, case)}", seen.found or seen.twin, seen.says)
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
            yield Outcome(case, (seen.found or seen.twin) if example.wanted else not seen.found, seen.says)


def sight_drawn(knowledge: Knowledge, symbol: Symbol, drawn: Symbol, case: Case) -> Sighting:
    """Looks for `symbol` on a drawing of `drawn`."""
    if drawn.domain == "mark":
        return sight_drawn_mark(knowledge, symbol, *draw_mark(drawn.forms[case.form], case))
    if drawn.domain == "assembly":
        return sight_drawn_part(knowledge, symbol, draw(drawn.forms[case.form], case))
    grey, box = wired(drawn.forms[case.form], case)
    return Judge().sight(knowledge, symbol, Picture(grey), box)


def _in_words(symbol: Symbol, case: Case) -> str:
    words = [symbol.forms[case.form].name] * (len(symbol.forms) > 1)
    words += [f"{name} = {value:g}" for name, value in case.lengths]
    words += [f"turned by {case.turn:g}"] * bool(case.turn) + ["mirrored"] * case.mirrored
    return ", ".join(words + [f"at scale {case.scale:g}"] * (case.scale != 1)) or "as defined"
