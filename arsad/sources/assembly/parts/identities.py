"""What each part may be, by its shape and by its name. All identities of one part are rivals."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from typing import Any

import cv2
import numpy as np

from arsad.engine.blackboard import Check, Hypothesis, Trial
from arsad.engine.repertoire import posts
from arsad.geometry import bounds
from arsad.sources.assembly.faces.faces import OUTSIDE
from arsad.sources.assembly.faces.hypotheses import Face, Views
from arsad.sources.assembly.faces.planes import KINDS
from arsad.sources.assembly.faces.section import Section
from arsad.sources.assembly.faces.views import post_face
from arsad.sources.assembly.parts.evidence import SheetEvidence, key_face
from arsad.sources.assembly.parts.hypotheses import Gathering, Identity, Part, Piece, Turn
from arsad.sources.assembly.parts.pieces import post_piece
from arsad.sources.assembly.parts_list.hypotheses import Row
from arsad.sources.assembly.parts_list.names import meaning_of_name, written_at
from arsad.sources.sheet.hypotheses import Linework
from arsad.sources.sheet.workspace import Workspace
from arsad.symbols.match import KeyFace, Match, Misfit, match
from arsad.symbols.model import Symbol
from arsad.symbols.topology import phf

_WORTH_POSTING = 0.08
_MAX_RIVALS = 6
_MAX_KEYS = 3  # faces of one part at which symbols are tried
_COVERED = 0.6  # share of a face that must lie in a symbol's area


def evidence_of(work: Workspace) -> SheetEvidence:
    reader = work.reader
    return SheetEvidence(
        work.latest(Views).section,
        work.ink,
        work.scale,
        work.latest(Linework).pieces,
        lambda crop: reader.text(reader.look(crop)).text,
    )


def pointed_keys(work: Workspace, evidence: SheetEvidence) -> Iterator[tuple[Piece, KeyFace]]:
    """The pieces that leaders point at. While one is in hand, the evidence hides the other parts."""
    pointed = [piece for piece in work.board.accepted(Piece) if piece.pointed]
    for part in work.board.standing(Part):
        evidence.hide_behind([piece.face.index for piece in pointed if piece.part is not part])
        for piece in [piece for piece in pointed if piece.part is part][:_MAX_KEYS]:
            yield piece, key_face(work.latest(Views).section, piece.face.index)


def try_symbols(
    symbols: Iterable[Symbol], key: KeyFace, evidence: SheetEvidence
) -> tuple[list[tuple[Match, Symbol]], dict[str, Check]]:
    """The matches that are worth posting, the best first; and the test that each other symbol failed."""
    found, failed = [], {}
    for symbol in symbols:
        outcomes = [match(form, key, evidence) for form in symbol.forms]
        matches = [each for each in outcomes if isinstance(each, Match)]
        found += [(each, symbol) for each in matches if each.grade >= _WORTH_POSTING]
        if matches:
            failed[symbol.name] = Check("its grade", max(m.grade for m in matches), ">=", _WORTH_POSTING)
        else:
            failed[symbol.name] = max(each for each in outcomes if isinstance(each, Misfit)).check
    found.sort(key=lambda entry: -entry[0].grade * (1 + entry[0].on_axis))
    for place, (_, symbol) in reversed(list(enumerate(found, 1))):
        failed[symbol.name] = Check("its place among the shapes that fit", place, "<=", _MAX_RIVALS)
    posted = {symbol.name for _, symbol in found[:_MAX_RIVALS]}
    return found[:_MAX_RIVALS], {name: check for name, check in failed.items() if name not in posted}


@posts(Identity)
def match_symbols(work: Workspace, section: Views) -> None:
    """Try every symbol at the faces that each part's leaders point at."""
    evidence, own = evidence_of(work), work.knowledge.own_symbols("assembly")
    for piece, key in pointed_keys(work, evidence):
        found, failed = try_symbols(
            [e for e in work.knowledge.symbols.values() if e not in own], key, evidence
        )
        for symbol in own:  # each by itself, so that built-in ones cannot crowd it out
            fits, misfit = try_symbols([symbol], key, evidence)
            found += fits[:1] or _round_about(symbol, section.section, piece.face.index, evidence)
            failed |= {} if found and found[-1][1] is symbol else misfit
        work.board.trials.append(Trial(piece, failed))
        for each, symbol in found:
            _post(
                work,
                piece.part,
                f"has the shape of {symbol.name}"
                + (f", {each.form.name}" if each.form.name else "")
                + f" ({symbol.file})",
                piece,
                each.grade,
                each,
                kind=symbol.kind,
                symbol=symbol.name,
                by="shape",
                details=each.details,
                on_axis=each.on_axis,
                key_size=math.sqrt(key.sides[0] * key.sides[1]) / work.scale.thick,
                key_fill=key.fill,
                likeness=work.latest(Gathering).gathered.look_of(piece.face.index, symbol.kind),
                own=symbol in own,
                merit=_merit(work, each, piece.face.index),
                plain=each.form.is_plain,
                usual_kind=symbol.kind in KINDS[1:],
                written=f"{symbol.file}:1",
            )


def _merit(work: Workspace, found: Match, face: int) -> float:
    """A symbol that merely fits may lie over open paper, or over one piece of a larger part."""
    if not found.outlines:
        return 0
    faces, body = work.latest(Views).section.faces, work.latest(Gathering).gathered.body_of(face)
    shares = faces.shares_in(found.outlines)
    covered = shares * faces.areas
    enclosed = covered[shares > _COVERED].sum() / max(covered.sum(), 1)
    whole = covered[body].sum() / faces.areas[body].sum()
    return float(
        found.fit * enclosed * whole * (1 + min(found.details / 3, 4)) * (1 if found.on_axis else 0.4)
    )


def _round_about(
    symbol: Symbol, section: Section, face: int, evidence: SheetEvidence
) -> list[tuple[Match, Symbol]]:
    """A leader may end on a face that the symbol has no area for. It is then tried beside that."""
    faces = section.faces
    beside = [each for each in faces.neighbours[face] if faces.fills[each] != OUTSIDE]
    for other in sorted(beside, key=lambda each: -faces.borders.lengths[faces.neighbours[face][each]])[
        :_MAX_KEYS
    ]:
        for found, _ in try_symbols([symbol], key_face(section, other), evidence)[0]:
            if len(found.outlines) > 1:
                hull = cv2.convexHull(np.concatenate(found.outlines).astype(np.float32))[:, 0]
                if faces.shares_in([hull])[face] >= _COVERED:
                    return [(found, symbol)]
    return []


@posts(Identity)
def read_part_name(work: Workspace, row: Row) -> None:
    """What the words of a row, or the standard that it cites, say that its part is."""
    meaning = meaning_of_name(row.name, " ".join(row.cells.values()), work.knowledge)
    for part in work.board.standing(Part):
        if meaning and part.number == row.number:
            symbol = work.knowledge.symbols.get(meaning.names)
            kind = symbol.kind if symbol else meaning.names
            says = f"is named as {meaning.names}, by '{meaning.words}'"
            _post(
                work,
                part,
                says,
                row,
                0.85,
                None,
                kind=kind,
                symbol=symbol.name if symbol else "",
                by="name",
                written=written_at(meaning, work.knowledge),
            )


@posts(Turn)
def order_by_phf(work: Workspace, section: Views) -> None:
    """Post a `turn` for each part, graded so that rules take the most intricate symbols first."""
    board = work.board
    best = {
        each.part: each.match.form for each in sorted(board.standing(Identity), key=board.grade) if each.match
    }
    for part in board.standing(Part):
        value = phf(best.get(part), part.value, work.knowledge.phf)
        says = f"item {part.number} has PHF {value:.2f}"
        board.post(
            Turn(part=part, phf=value), says, rests_on=[part], grade=0.5 + value / (2 * abs(value) + 20)
        )


@posts(Face, Piece)
def claim_symbol_faces(work: Workspace, identity: Identity) -> None:
    """The faces that lie in the areas of a matched symbol, as pieces of its part."""
    if not (identity.match and identity.match.outlines):
        return
    faces = work.latest(Views).section.faces
    taken, shares = (
        {piece.face.index for piece in work.board.accepted(Piece)},
        faces.shares_in(identity.match.outlines),
    )
    for face in set(np.flatnonzero((shares >= _COVERED) & (faces.fills != OUTSIDE)).tolist()) - taken:
        piece = Piece(
            part=identity.part, face=post_face(work, face), why="symbol", kind=identity.kind, pointed=False
        )
        post_piece(work, piece, 0.9 * min(shares[face], 1), [identity])


def _post(
    work: Workspace,
    part: Part,
    says: str,
    ground: Hypothesis,
    grade: float,
    found: Match | None,
    **facts: Any,
) -> None:
    work.board.post(
        Identity(part=part, **facts, match=found),
        f"item {part.number} {says}",
        rests_on=[part, ground],
        grade=grade,
        box=bounds(np.concatenate(found.outlines)) if found and found.outlines else ground.box,
        claims=[part] if found else [],
        checks=found.checks if found else (),
    )
