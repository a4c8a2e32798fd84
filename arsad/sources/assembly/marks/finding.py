"""Looks for every mark all over the sheet."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import combinations

import numpy as np

from arsad.engine.blackboard import Check
from arsad.engine.repertoire import posts
from arsad.geometry import Box, area, centre, contains, grown, longer_side, path_length, shared_area
from arsad.sources.assembly.faces.faces import OUTSIDE
from arsad.sources.assembly.faces.hypotheses import Views
from arsad.sources.assembly.marks.hypotheses import Mark, SharedInk, Where
from arsad.sources.assembly.marks.pointing import item_at, pointer_of
from arsad.sources.assembly.marks.wording import Wording
from arsad.sources.sheet.hypotheses import Lettering, Linework
from arsad.sources.sheet.workspace import Workspace
from arsad.symbols import mark_match
from arsad.symbols.mark_match import Sheet, Sighted
from arsad.symbols.mark_plan import own_strokes
from arsad.symbols.model import Symbol

_WORTH_POSTING = 0.55  # fit
_SAME_INK = 0.5  # of the smaller box


def sheet_of(work: Workspace) -> Sheet:
    linework, scale, blobs = work.latest(Linework), work.scale, work.ink.blobs[1:]
    lines = np.concatenate([linework.straight.ends, linework.pieces.ends])
    lines = lines[np.hypot(*(lines[:, 1] - lines[:, 0]).T) > 0.3 * scale.text_height]
    cells = np.sort(np.rint(lines / (scale.thick + 2)).astype(np.int64) @ (1, 1 << 20), axis=1)
    return Sheet(
        work.ink.mask,
        work.ink.labels,
        scale.thick,
        scale.text_height,
        lines[np.unique(cells, axis=0, return_index=True)[1]],
        np.reshape([(*each.centre, each.radius) for each in linework.curved], (-1, 3)),
        np.hstack([blobs[:, :2], blobs[:, :2] + blobs[:, 2:4]]),
    )


def sightings(symbol: Symbol, sheet: Sheet, wording: Wording) -> Iterator[Sighted]:
    """The best one at each place that meets its constraints and has its lettering."""
    kept: list[Sighted] = []
    every = (each for form in symbol.forms for each in mark_match.sight(form, sheet))
    for each in sorted(every, key=lambda each: -each.fit * (1 + 0.05 * _strokes(each))):
        known = dict(zip(each.form.lengths, each.lengths.tolist(), strict=True))
        known |= {"found": each.found, "explained": 1 - each.clutter, "view": math.nan, "radius": math.nan}
        sides = ((constraint, constraint.measure(known)) for constraint in each.form.constraints)
        if (
            each.fit >= _WORTH_POSTING
            and not any(_same_ink(each, other) for other in kept)
            and all(math.isnan(sum(values)) or constraint.allows(*values) for constraint, values in sides)
            and wording.inside(each) is not None
        ):
            kept.append(each)
            yield each


@posts(Mark, SharedInk)
def find_marks(work: Workspace, lettering: Lettering) -> None:
    sheet, wording, own = sheet_of(work), Wording(work), work.knowledge.own_symbols("mark")
    marks = [
        _post(work, symbol, each, wording, own=symbol in own)
        for symbol in work.knowledge.marks.values()
        for each in sightings(symbol, sheet, wording)
    ]
    for larger, smaller in combinations(sorted(marks, key=lambda e: -e.size * e.strokes), 2):
        if _same_ink(larger.sighted, smaller.sighted):
            says = f"{larger.symbol} and {smaller.symbol} were seen in the same ink"
            work.board.post(SharedInk(larger=larger, smaller=smaller), says, rests_on=[larger, smaller])


def _same_ink(a: Sighted, b: Sighted) -> bool:
    one, other = grown(a.box, 2), grown(b.box, 2)
    return shared_area(one, other) > _SAME_INK * min(area(one), area(other))


def _strokes(sighted: Sighted) -> float:
    return sum(path_length(sighted.placed(e.points)) for e in own_strokes(sighted.form)) / longer_side(
        sighted.box
    )


def _where(work: Workspace, box: Box) -> Where:
    board = work.board
    if any(contains(each.box, centre(box)) for each in board.standing("title_block")):
        return "title block"
    if any(contains(each.box, centre(box)) for each in board.accepted("table")):
        return "list"
    x0, y0, x1, y1 = grown(box, 0.3 * longer_side(box))
    around, views = np.meshgrid(np.linspace(x0, x1, 6), np.linspace(y0, y1, 6)), board.latest(Views)
    outside = (
        views is None or (views.section.faces.fills[views.section.faces.at(*around)] == OUTSIDE).mean() > 0.6
    )
    return "paper" if outside else "view"


def _post(work: Workspace, symbol: Symbol, sighted: Sighted, wording: Wording, *, own: bool) -> Mark:
    height, middle = work.scale.text_height, centre(sighted.box)
    pointer, path = pointer_of(work, sighted)
    text, free = (inside, True) if (inside := wording.inside(sighted)) else wording.beside(sighted)
    mark = Mark(
        kind=symbol.kind,
        symbol=symbol.name,
        text=text,
        item=item_at(work, path[-1]) if len(path) else "",
        size=longer_side(sighted.box) / height,
        pointer=pointer,
        lettered=len(text) == 1 and text.isupper(),
        where=_where(work, sighted.box),
        clear_text=free,
        is_lettering=wording.is_lettering(sighted),
        found=sighted.found,
        ended=sighted.ended,
        clutter=sighted.clutter,
        strokes=_strokes(sighted),
        bearing=(math.degrees(math.atan2(*sighted.frame[0, ::-1])) + 7) % 360 - 7,
        reach=float(sighted.frame[0] @ middle) / height,
        own=own,
        written=f"{symbol.file}:1",
        sighted=sighted,
    )
    return work.board.post(
        mark,
        f"a {symbol.name.replace('-', ' ')} mark" + f" with '{text}'" * bool(text),
        rests_on=[work.latest(Linework)],
        grade=sighted.fit * sighted.form.trust,
        box=grown(sighted.box, work.scale.thick / 2),
        path=path if len(path) > 1 else (),
        checks=[
            Check("share of its strokes on ink", sighted.found, ">=", mark_match.LEAST_FOUND),
            Check(
                "share of its strokes that end where they should", sighted.ended, ">=", mark_match.LEAST_ENDED
            ),
            Check(
                "share of the ink there that is not its own", sighted.clutter, "<=", mark_match.MOST_CLUTTER
            ),
        ],
    )
