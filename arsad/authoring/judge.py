"""Says whether a symbol is found in a box on a picture, and what was measured there."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from arsad.authoring.trace_part import faces_in
from arsad.engine.blackboard import Board, Check
from arsad.geometry import Array, Box, centre, contains, grown, iou, longer_side
from arsad.imaging.thin import thin
from arsad.inputs.decode import Picture, decode_file
from arsad.packs.knowledge import Knowledge
from arsad.recognition.build_trace import recorded_check
from arsad.recognition.frame import Frame
from arsad.recognition.recogniser import Recogniser
from arsad.result.explain import measurement
from arsad.sources.assembly.faces.hypotheses import Views
from arsad.sources.assembly.faces.views import find_faces, section_of
from arsad.sources.assembly.marks.finding import measures, sheet_of, sightings
from arsad.sources.assembly.marks.wording import Wording
from arsad.sources.assembly.parts.evidence import SheetEvidence, key_face
from arsad.sources.assembly.parts.identities import evidence_of
from arsad.sources.circuit.classify import rank
from arsad.sources.circuit.hypotheses import Component, Diagram
from arsad.sources.circuit.structure import fit
from arsad.sources.sheet.hypotheses import Linework, SheetInk, SheetScale
from arsad.sources.sheet.ink import binarise
from arsad.sources.sheet.primitives.linework import find_primitives
from arsad.sources.sheet.primitives.pieces import find_pieces
from arsad.sources.sheet.scale import Scale
from arsad.sources.sheet.text.reader import open_reader
from arsad.sources.sheet.text.words import separate_text
from arsad.sources.sheet.workspace import Workspace
from arsad.symbols.draw import Drawing
from arsad.symbols.mark_match import Sighted
from arsad.symbols.mark_picture import PEN, TEXT_HEIGHT
from arsad.symbols.match import KeyFace, Match, Misfit, match
from arsad.symbols.model import Case, Symbol

GOOD_FIT = 0.5
_SAME_PLACE = 0.25  # of the union of two boxes
_MOST_KEYS = 3
_ALIKE = 0.05  # in likeness: two tracings of one symbol differ by less
_DRAWN_SCALE = Scale(thin=2, thick=5, text_height=25)


@dataclass(frozen=True)
class Sighting:
    found: bool
    says: str
    form: str = ""
    measures: dict[str, float] = field(default_factory=dict)  # what its constraints may name
    scores: dict[str, float] = field(default_factory=dict)  # of each symbol: its likeness, or its fit
    missed: frozenset[str] = frozenset()  # a part's strokes that were not found
    fitted: dict[str, Case] = field(default_factory=dict)  # how each part's symbol lies there
    twin: bool = False  # read as a symbol of the same kind that is drawn alike, which is as good


class Judge:
    """Keeps pictures, and the faces of assemblies, which take long and depend on no symbol."""

    def __init__(self) -> None:
        self.pictures: dict[Path, Picture] = {}
        self.assemblies: dict[Picture, Workspace] = {}

    def picture(self, path: Path) -> Picture:
        if path not in self.pictures:
            self.pictures[path] = next(decode_file(path))
        return self.pictures[path]

    def assembly(self, knowledge: Knowledge, picture: Picture) -> Workspace | None:
        """The page cut into faces, even if it has no item number; None if it is blank."""
        if picture not in self.assemblies:
            self.assemblies[picture] = Recogniser(knowledge, domain="assembly").study(picture)
        work = self.assemblies[picture]
        if not work.board.standing(Views) and work.board.standing(Linework):
            find_faces(work, work.latest(Linework))
        return work if work.board.standing(Views) else None

    def sight(self, knowledge: Knowledge, symbol: Symbol, picture: Picture, box: Box) -> Sighting:
        if symbol.domain == "circuit":
            return _sight_component(knowledge, symbol, picture, box)
        if (work := self.assembly(knowledge, picture)) is None:
            return Sighting(False, "the page is blank")
        if symbol.domain == "mark":
            return _sight_mark(knowledge, symbol, work, on_ink(work, box))
        section = work.latest(Views).section
        faces = faces_in(section, on_ink(work, box), work.scale.thick)[:_MOST_KEYS]
        return _sight_part(knowledge, symbol, [key_face(section, face) for face in faces], evidence_of(work))


def on_ink(work: Workspace, box: Box) -> Box:
    return work.ink.placed_box(box)


def sight_drawn_part(knowledge: Knowledge, symbol: Symbol, drawing: Drawing) -> Sighting:
    """A lone symbol has no view round it, so constraints on its size within the view do not apply."""
    margin, scale = 40, _DRAWN_SCALE
    ink = binarise(np.pad(255 - drawing.grey, margin))
    pieces = find_pieces(thin(ink.mask, max_width=3 * scale.thick + 4), tolerance=1.5)
    section = section_of(ink.darkness, scale, views=[(0, 0, ink.mask.shape[1], ink.mask.shape[0])])
    near = np.add(drawing.key_point, margin) + np.array([(0, 0), (2, 1), (-2, 1)])
    key = replace(key_face(section, int(section.faces.at(*near.T).max())), view=math.nan)
    return _sight_part(knowledge, symbol, [key], SheetEvidence(section, ink, scale, pieces, _read))


def sight_drawn_mark(knowledge: Knowledge, symbol: Symbol, grey: Array, box: Box) -> Sighting:
    """A lone mark has no lettering round it to give the scale, so that is given."""
    work = Workspace(Board(), Picture(grey), knowledge, open_reader())
    pixels = binarise(255 - grey)
    ink = work.board.post(
        SheetInk(share=0, enlarged=False, reduced=False, turned=0, pixels=pixels), "", rests_on=[]
    )
    units = Scale(thin=PEN, thick=PEN + 1, text_height=TEXT_HEIGHT)
    scale = SheetScale(ink=ink, thin=PEN, thick=PEN + 1, text_height=TEXT_HEIGHT, units=units)
    find_primitives(work, work.board.post(scale, "", rests_on=[]))
    separate_text(work, work.latest(Linework))
    return _sight_mark(knowledge, symbol, work, box)


def _sight_mark(knowledge: Knowledge, symbol: Symbol, work: Workspace, box: Box) -> Sighting:
    """Only there, but at the sizes that hold for the whole sheet."""
    near, wording = replace(sheet_of(work).round_about(box), place=None), Wording(work)

    def best(each: Symbol) -> Sighted | None:
        there = (e for e in sightings(each, near, wording, 0) if longer_side(e.box) > 0.7 * longer_side(box))
        return next((each for each in there if contains(grown(box, 3), centre(each.box))), None)

    if not (own := best(symbol)):
        return Sighting(False, "its strokes fit no ink there, at its sizes and within its constraints")
    scores = {name: seen.fit if (seen := best(each)) else 0.0 for name, each in knowledge.marks.items()}
    says = _said(Check("its grade", own.fit * own.form.trust, ">=", GOOD_FIT))
    return Sighting(own.fit * own.form.trust >= GOOD_FIT, says, own.form.name, measures(own), scores)


def _read(crop: Array) -> str:
    return open_reader().text(open_reader().look(crop)).text


def _sight_part(
    knowledge: Knowledge, symbol: Symbol, keys: list[KeyFace], evidence: SheetEvidence
) -> Sighting:
    def outcomes(each: Symbol) -> list[tuple[Match | Misfit, KeyFace]]:
        return [(match(form, key, evidence), key) for form in each.forms for key in keys]

    if not keys:
        return Sighting(False, "no closed face lies in the box")
    scores, fitted = dict.fromkeys(knowledge.symbols, 0.0), {}
    for name, each in knowledge.symbols.items():
        if fits := [tried for tried, _ in outcomes(each) if isinstance(tried, Match)]:
            top = max(fits, key=lambda tried: tried.fit)
            ratios = tuple((n, value / top.lengths[top.form.lengths[0]]) for n, value in top.lengths.items())
            scores[name], fitted[name] = top.fit, Case(each.forms.index(top.form), ratios)
    own = outcomes(symbol)
    matches = [(tried, key) for tried, key in own if isinstance(tried, Match)]
    if not matches:
        return Sighting(
            False, _said(max(tried for tried, _ in own if isinstance(tried, Misfit)).check), scores=scores
        )
    best, key = max(matches, key=lambda entry: entry[0].fit)
    measured = best.lengths | {"view": key.view, "found": best.coverage}
    says = _said(Check("its fit", best.fit, ">=", GOOD_FIT))
    scores[symbol.name] = best.fit
    return Sighting(best.fit >= GOOD_FIT, says, best.form.name, measured, scores, best.missed, fitted)


def _sight_component(knowledge: Knowledge, symbol: Symbol, picture: Picture, box: Box) -> Sighting:
    """The whole page is read, just as `recognize` would."""
    work = Recogniser(knowledge, domain="circuit").study(picture)
    board, diagram = work.board, work.latest(Diagram).canvas
    shares = {each: iou(Frame(diagram.to_page).box(each.box), box) for each in board.accepted(Component)}
    if max(shares.values(), default=0) < _SAME_PLACE:
        return Sighting(False, "no symbol was taken to stand there")
    read = max(shares, key=shares.__getitem__)
    (ranking,) = rank([diagram.patch(read.box)], list(knowledge.circuit_symbols.values()))
    if read.reading and read.symbol == symbol.name:
        measured = fit(work, read.reading, read.box).measures
        return Sighting(True, "it is read there", read.form, measured, ranking.likenesses)
    failed = [t.failed[symbol.name] for t in board.trials if t.at is read.segment and symbol.name in t.failed]
    behind = ranking.likenesses.get(read.symbol, math.inf) - ranking.likenesses[symbol.name]
    if read.kind == symbol.kind and behind < _ALIKE and not failed:
        says = f"it is read as {read.symbol}, which is of its kind and drawn alike"
        return Sighting(False, says, scores=ranking.likenesses, twin=True)
    says = "; ".join([f"it is read as {read.symbol or read.kind}", *map(_said, failed[-1:])])
    return Sighting(False, says, scores=ranking.likenesses)


def _said(check: Check) -> str:
    return measurement(recorded_check(check)).text
