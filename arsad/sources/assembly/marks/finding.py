"""Fits the marks: a built-in one wherever the spotter sees its kind, and a user's own all over the sheet."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import combinations
from typing import Literal

import numpy as np

from arsad.engine.blackboard import Check, Hypothesis
from arsad.engine.repertoire import posts
from arsad.geometry import Array, Box, area, centre, contains, grown, longer_side, path_length, shared_area
from arsad.remembering import remembered
from arsad.sources.assembly.faces.faces import OUTSIDE
from arsad.sources.assembly.faces.hypotheses import Views
from arsad.sources.assembly.marks.hypotheses import Glimpse, Mark, SharedInk, Where
from arsad.sources.assembly.marks.planes import SIZES
from arsad.sources.assembly.marks.pointing import item_at, pointer_of
from arsad.sources.assembly.marks.wording import Wording
from arsad.sources.sheet.hypotheses import Lettering, Linework
from arsad.sources.sheet.workspace import Workspace
from arsad.symbols import mark_match
from arsad.symbols.mark_match import Sighted
from arsad.symbols.mark_plan import own_strokes, plan_of
from arsad.symbols.mark_sheet import Sheet
from arsad.symbols.model import Symbol

_WORTH_POSTING, _WHERE_SPOTTED = 0.55, 0.35  # fit
_SAME_INK = 0.5  # of the smaller box
_NO_POINTER: tuple[Literal[""], Array] = "", np.empty((0, 2))
_UNFITTED = 0.3  # the grade of a mark that only the spotter sees


def sheet_of(work: Workspace) -> Sheet:
    linework, scale, blobs = work.latest(Linework), work.scale, work.ink.blobs[1:]
    lines = np.concatenate([linework.straight.ends, linework.pieces.ends])
    lines = lines[np.hypot(*(lines[:, 1] - lines[:, 0]).T) > 0.25 * scale.text_height]
    cells = np.sort(np.rint(lines / (scale.thick + 2)).astype(np.int64) @ (1, 1 << 20), axis=1)
    return Sheet(
        work.ink.mask,
        work.ink.labels,
        scale.thick,
        scale.text_height,
        lines[np.unique(cells[:, 0] * 1_000_003 + cells[:, 1], return_index=True)[1]],
        np.reshape([(*each.centre, each.radius) for each in linework.curved], (-1, 3)),
        np.hstack([blobs[:, :2], blobs[:, :2] + blobs[:, 2:4]]),
    )


def sightings(
    symbol: Symbol, sheet: Sheet, wording: Wording, least: float = _WORTH_POSTING
) -> Iterator[Sighted]:
    """The best one at each place that meets its constraints and has its lettering."""
    kept: list[Sighted] = []
    every = (each for form in symbol.forms for each in mark_match.sight(form, sheet))
    for each in sorted(
        every, key=lambda each: -each.fit * (1 + 0.08 * _ink_of(each) / sheet.text_height) ** 0.3
    ):
        sides = ((constraint, constraint.measure(measures(each))) for constraint in each.form.constraints)
        if (
            each.fit >= least
            and not any(_same_ink(each.box, other.box) for other in kept)
            and all(math.isnan(sum(values)) or constraint.allows(*values) for constraint, values in sides)
            and wording.inside(each) is not None
        ):
            kept.append(each)
            yield each


def measures(sighted: Sighted) -> dict[str, float]:
    """What constraints may name."""
    lengths = dict(zip(sighted.form.lengths, sighted.lengths.tolist(), strict=True))
    return lengths | {
        "found": sighted.found,
        "explained": 1 - sighted.clutter,
        "view": math.nan,
        "radius": math.nan,
    }


@posts(Mark, SharedInk)
def find_marks(work: Workspace, lettering: Lettering) -> None:
    board, own, glimpses = work.board, work.knowledge.own_symbols("mark"), work.board.standing(Glimpse)
    sheet, wording = remembered(lambda: ("marks", lettering), lambda: (sheet_of(work), Wording(work)))
    marks: list[Mark] = []
    for symbol in work.knowledge.marks.values():
        near = (
            None
            if symbol in own or symbol.kind not in SIZES
            else tuple(e.box for e in glimpses if e.kind == symbol.kind)
        )
        for each in remembered(
            partial(tuple, (symbol, sheet, near)), partial(_sighted, symbol, sheet, wording, near)
        ):
            marks.append(_post(work, wording, symbol, each.box, each, glimpses))
    for glimpse in glimpses:
        known = [
            each for each in work.knowledge.marks.values() if each.kind == glimpse.kind and each not in own
        ]
        if known and not any(e.kind == glimpse.kind and _same_ink(e.box, glimpse.box) for e in marks):
            marks.append(_post(work, wording, known[0], glimpse.box, None, [glimpse]))
    for larger, smaller in combinations(sorted(marks, key=lambda each: -each.strokes), 2):
        if _same_ink(larger.box, smaller.box):
            says = f"{larger.says} and {smaller.says} were seen in the same ink"
            board.post(SharedInk(larger=larger, smaller=smaller), says, rests_on=[larger, smaller])


def _sighted(symbol: Symbol, sheet: Sheet, wording: Wording, near: Sequence[Box] | None) -> list[Sighted]:
    if near is None:
        return list(sightings(symbol, sheet, wording))
    found = (sightings(symbol, sheet.round_about(box), wording, _WHERE_SPOTTED) for box in near)
    return [each for box, own in zip(near, found, strict=True) for each in own if _fills(each.box, box)]


def _same_ink(a: Box, b: Box) -> bool:
    one, other = grown(a, 2), grown(b, 2)
    return shared_area(one, other) > _SAME_INK * min(area(one), area(other))


def _fills(box: Box, glimpsed: Box) -> bool:
    return _same_ink(box, glimpsed) and 0.55 < longer_side(box) / longer_side(glimpsed) < 1.6


def _ink_of(sighted: Sighted) -> float:
    return sum(path_length(sighted.placed(each.points)) for each in own_strokes(sighted.form))


def _where(work: Workspace, box: Box) -> Where:
    board = work.board
    if any(contains(each.box, centre(box)) for each in board.standing("title_block")):
        return "title block"
    if any(contains(each.box, centre(box)) for each in board.accepted("table")):
        return "list"
    if any(
        contains(grown(each.box, 3), box[:2]) and contains(grown(each.box, 3), box[2:])
        for each in board.accepted("callout")
    ):
        return "item number"
    if (views := board.latest(Views)) is None:
        return "paper"
    (x0, y0, x1, y1), faces = grown(box, 0.3 * longer_side(box)), views.section.faces
    around = faces.at(*np.meshgrid(np.linspace(x0, x1, 6), np.linspace(y0, y1, 6)))
    return "paper" if (faces.fills[around] == OUTSIDE).mean() > 0.6 else "view"


def _post(
    work: Workspace,
    wording: Wording,
    symbol: Symbol,
    box: Box,
    sighted: Sighted | None,
    glimpses: list[Glimpse],
) -> Mark:
    """Without a sighting, `symbol` is only one of its kind."""
    height, is_arrow = work.scale.text_height, plan_of(symbol.forms[0]).shaft is not None
    seen = [each for each in glimpses if each.kind == symbol.kind and _fills(box, each.box)][:1]
    pointer, path = _NO_POINTER if is_arrow else pointer_of(work, box, sighted)
    text = (sighted and wording.inside(sighted)) or wording.beside(box, sighted, lone=is_arrow)
    mark = Mark(
        kind=symbol.kind,
        symbol=symbol.name if sighted else "",
        text=text,
        item=item_at(work, path[-1]) if len(path) else "",
        size=longer_side(box) / height,
        pointer=pointer,
        lettered=len(text) == 1 and text.isupper(),
        where=_where(work, box),
        spotted=work.board.grade(seen[0]) if seen else 0.0 if symbol.kind in SIZES else None,
        among_letters=bool(sighted and wording.is_among_letters(sighted)),
        found=sighted.found if sighted else 0.0,
        clutter=sighted.clutter if sighted else 1.0,
        strokes=_ink_of(sighted) / height if sighted else 0.0,
        own=symbol in work.knowledge.own_symbols("mark"),
        written=f"{symbol.file}:1" if sighted else "",
        sighted=sighted,
    )
    grounds: list[Hypothesis] = [work.latest(Linework), *seen]
    return work.board.post(
        mark,
        f"a {(mark.symbol or mark.kind).replace('-', ' ')} mark" + f" with '{text}'" * bool(text),
        rests_on=grounds,
        grade=sighted.fit * sighted.form.trust if sighted else _UNFITTED,
        box=grown(box, work.scale.thick / 2 if sighted else 0),
        path=path if len(path) > 1 else (),
        checks=_checks(sighted) if sighted else (),
    )


def _checks(sighted: Sighted) -> list[Check]:
    return [
        Check("share of its strokes on ink", sighted.found, ">=", mark_match.LEAST_FOUND),
        Check("share of its strokes that end where they should", sighted.ended, ">=", mark_match.LEAST_ENDED),
        Check("share of the ink there that is not its own", sighted.clutter, "<=", mark_match.MOST_CLUTTER),
    ]
