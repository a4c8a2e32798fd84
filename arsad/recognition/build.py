"""Copies a finished blackboard into a result, in the pixels of the input.

Users' rules may post callouts, rows, relations and the like with any facts, so those are taken by name.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence

import cv2
import numpy as np

from arsad.engine.blackboard import Board, FactValue, Hypothesis
from arsad.engine.language.rules import Rule
from arsad.geometry import Box
from arsad.inputs.decode import Picture
from arsad.packs.file_format import validate
from arsad.packs.knowledge import Knowledge
from arsad.recognition.build_circuit import CircuitBuilder
from arsad.recognition.build_lines import GeometryBuilder
from arsad.recognition.build_trace import build_trace
from arsad.recognition.frame import Frame
from arsad.result import model
from arsad.result.ink_map import map_ink
from arsad.result.items import MAIN_FIELDS, item_order
from arsad.result.wording import sentence
from arsad.sources.assembly.callouts.hypotheses import Callout
from arsad.sources.assembly.marks.hypotheses import Mark
from arsad.sources.assembly.parts.hypotheses import Region
from arsad.sources.assembly.parts_list.hypotheses import Row
from arsad.sources.assembly.relations.order import AssemblyStep
from arsad.sources.assembly.sureness import Sureness
from arsad.sources.circuit.hypotheses import Diagram
from arsad.sources.sheet.hypotheses import Harvest, SheetInk


def build_result(source: str, pages: list[model.Page], knowledge: Knowledge) -> model.Result:
    fired = {firing.rule for page in pages for firing in page.trace.firings}
    rules = {
        rule.name: model.Rule(description=rule.description, file=printable(rule.file), line=rule.line)
        for rule in knowledge.rules
        if rule.name in fired
    }
    symbols = {
        name: model.Symbol(kind=symbol.kind, domain=symbol.domain, file=printable(symbol.file))
        for name, symbol in knowledge.every_symbol.items()
    }
    own = [validate(file) for layer in knowledge.layers[1:] for file in layer]
    in_force = {rule.name: rule for rule in knowledge.rules}
    return model.Result(
        format="arsad-result",
        version=1,
        source=printable(source),
        pages=pages,
        rules=rules,
        own_rules={
            name: recorded_rule(in_force[name]) if name in in_force else None for name in knowledge.own_rules
        },
        own_limits={name: entry.value for content in own for name, entry in content.limits.items()},
        symbols=symbols,
    )


def recorded_rule(rule: Rule) -> model.WrittenRule:
    return model.WrittenRule(
        description=rule.description,
        file=printable(rule.file),
        line=rule.line,
        match={each.variable: each.text for each in rule.patterns},
        where=[each.text for each in rule.conditions],
    )


def frame_of(board: Board) -> Frame:
    """From the pixels that the sources worked in to the input's."""
    if diagram := board.latest(Diagram):
        return Frame(diagram.canvas.to_page)
    ink = board.latest(SheetInk)
    return Frame(cv2.invertAffineTransform(ink.pixels.from_page) if ink else np.eye(2, 3))


def build_page(board: Board, picture: Picture, dpi: float | None = None) -> model.Page:
    return _PageBuilder(board).page(picture.grey.shape, picture.number, dpi or picture.dpi)


class _PageBuilder:
    def __init__(self, board: Board) -> None:
        self._board = board
        ink, diagram = board.latest(SheetInk), board.latest(Diagram)
        self._ink, self._diagram = ink.pixels if ink else None, diagram.canvas if diagram else None
        self._frame = frame_of(board)
        self._spelt = _as_printed(board)
        # Where the page was read in two ways, each reading has its own pixels.
        self._frames = [(each.order, Frame(each.to_page)) for each in board.every(Harvest)]
        self._chances = {each.reading: board.grade(each) for each in board.standing(Sureness)}
        self._doubts: dict[FactValue, list[str]] = defaultdict(list)
        for doubt in board.standing("doubt"):
            self._doubts[doubt.facts.get("about")].append(doubt.says)

    def page(self, shape: Sequence[int], number: int, dpi: float | None) -> model.Page:
        board = self._board
        areas = {"frame": board.standing("frame"), "title_block": board.standing("title_block")}
        areas |= {"parts_list": board.accepted("table"), "view": board.standing("view")}
        circuit = CircuitBuilder(board, self._frame)
        geometry = GeometryBuilder(board, self._frame)
        lines = any(each.facts.get("name") == "lines" for each in board.accepted("domain"))
        fields = [self._title_field(each) for each in board.accepted("title_field")]
        fields.sort(key=lambda each: (*MAIN_FIELDS, each.name).index(each.name))
        return model.Page(
            number=number,
            size=(shape[1], shape[0]),
            domain="circuit" if self._diagram else "lines" if lines else "assembly",
            dpi=dpi,
            primitives=geometry.primitives(),
            hatches=geometry.hatches(),
            texts=geometry.texts(),
            unexplained=geometry.unexplained(),
            unexplained_places=geometry.unexplained_places(),
            components=circuit.components(self._doubts),
            nodes=circuit.nodes(),
            nets=circuit.nets(),
            callouts=[self._callout(h) for h in _by_number(board.accepted("callout")) if any(h.box)],
            parts_list=[self._row(h) for h in _by_number(board.accepted("row"))],
            parts=[self._part(h) for h in _by_number(board.standing("part"))],
            relations=[self._relation(h) for h in _each_once(board.accepted("relation"))],
            marks=list(map(self._mark, sorted(board.accepted(Mark), key=lambda each: (each.kind, each.box)))),
            assembly_order=list(map(self._step, board.standing(AssemblyStep))),
            title_block={each.name: each.text for each in fields},
            title_fields=fields,
            findings=[self._finding(h) for h in _by_number(board.standing("finding"))],
            layout=[
                model.Area(id=h.id, kind=kind, box=self._frame.box(h.box))
                for kind in areas
                for h in areas[kind]
                if any(h.box)
            ],
            trace=build_trace(board, self._frame_of, self._ink_map(shape)),
        )

    def _ink_map(self, shape: Sequence[int]) -> model.InkMap | None:
        if self._diagram:
            return map_ink(self._diagram.level_ink(), self._diagram.zoom)
        return map_ink(self._ink.as_on_the_page(shape), self._ink.zoom) if self._ink else None

    def _callout(self, callout: Hypothesis) -> model.Callout:
        mount = callout.facts.get("mount")
        style = mount.facts.get("style") if isinstance(mount, Hypothesis) else None
        leaders = [
            model.Leader(
                id=leader.id,
                path=self._path(leader),
                end=str(leader.facts.get("end", "bare")),
                side=_text(leader.facts.get("side")) if style == "shelf" else None,
                slope=_text(leader.facts.get("slope")),
                grade=self._chance(leader),
            )
            for leader in self._board.accepted("leader")
            if leader.path and mount is not None and leader.facts.get("mount") is mount
        ]
        return model.Callout(
            id=callout.id,
            number=self._number(callout),
            box=self._frame.box(callout.box),
            tips=[leader.path[-1] for leader in leaders],
            mount=_text(style),
            leaders=leaders,
            grade=self._chance(callout),
            doubts=self._doubts[callout],
        )

    def _row(self, row: Hypothesis) -> model.Row:
        quantity = row.facts.get("quantity")
        return model.Row(
            id=row.id,
            number=self._number(row),
            name=str(row.facts.get("name", "")),
            quantity=quantity if isinstance(quantity, int | float) else None,
            quantity_text=str(row.facts.get("quantity_text", "")),
            unit=str(row.facts.get("unit", "")),
            material=str(row.facts.get("material", "")),
            cells=row.cells if isinstance(row, Row) else {},
            source=_text(row.facts.get("given")),
            box=self._box(row),
            grade=self._grade(row),
            doubts=self._doubts[row],
        )

    def _title_field(self, field: Hypothesis) -> model.TitleField:
        name, text, heading = (str(field.facts.get(each, "")) for each in ("name", "text", "heading"))
        return model.TitleField(
            id=field.id,
            name=name,
            text=text,
            heading=heading,
            box=self._box(field),
            grade=self._grade(field),
            doubts=self._doubts[field],
        )

    def _part(self, part: Hypothesis) -> model.Part:
        board = self._board
        regions = [region for region in board.accepted(Region) if region.part is part]
        verdict: Mapping[str, FactValue] = next(
            (h.facts for h in board.accepted("verdict") if h.facts.get("part") is part), {}
        )
        judged = [each for each in board.standing(Sureness) if each.about is part]
        judged = [each for each in judged if each.what == "place" or verdict.get("kind", "other") != "other"]
        return model.Part(
            id=part.id,
            number=self._number(part),
            kind=str(verdict.get("kind", "other")),
            symbol=_text(verdict.get("symbol") or verdict.get("shape")),
            decided_by=_text(verdict.get("by")),
            regions=[self._frame.points(ring.tolist()) for region in regions for ring in region.rings],
            grade=round(min(map(board.grade, judged), default=1.0), 3),
            doubts=self._doubts[part],
        )

    def _mark(self, mark: Mark) -> model.Mark:
        return model.Mark(
            id=mark.id,
            kind=mark.kind,
            symbol=mark.symbol or None,
            box=self._frame.box(mark.box),
            text=mark.text or None,
            item=self._spelt.get(mark.item, mark.item) or None,
            grade=self._grade(mark),
            doubts=self._doubts[mark],
        )

    def _step(self, step: AssemblyStep) -> model.AssemblyStep:
        after = [self._spelt.get(each, each) for each in step.after]
        return model.AssemblyStep(
            id=step.id,
            number=self._number(step),
            after=after,
            reason=sentence(step.says),
            doubts=self._doubts[step],
        )

    def _relation(self, relation: Hypothesis) -> model.Relation:
        ends = {end: relation.facts.get(end) for end in ("from", "to")}
        return model.Relation.model_validate(
            {
                end: self._number(part) or None if isinstance(part, Hypothesis) else None
                for end, part in ends.items()
            }
            | {
                "id": relation.id,
                "says": relation.says,
                "kind": str(relation.facts.get("verb", "related")),
                "graph": str(relation.facts.get("graph", "RG")),
                "grade": self._chance(relation),
                "doubts": self._doubts[relation],
            }
        )

    def _finding(self, finding: Hypothesis) -> model.Finding:
        rule = self._board.firings[finding.firing or 0].rule
        number = self._number(finding) or None
        doubts = self._doubts[finding]
        message = finding.says + f" The fault may be ours: {'; '.join(doubts)}." * bool(doubts)
        return model.Finding(
            id=finding.id, kind=rule, message=message, number=number, box=self._box(finding), doubts=doubts
        )

    def _grade(self, hypothesis: Hypothesis) -> float:
        return round(self._board.grade(hypothesis), 3)

    def _chance(self, hypothesis: Hypothesis) -> float:
        return round(self._chances.get(hypothesis, self._board.grade(hypothesis)), 3)

    def _box(self, hypothesis: Hypothesis) -> Box | None:
        return self._frame_of(hypothesis).box(hypothesis.box) if any(hypothesis.box) else None

    def _path(self, hypothesis: Hypothesis) -> list[model.Point]:
        return self._frame_of(hypothesis).points(hypothesis.path)

    def _frame_of(self, hypothesis: Hypothesis) -> Frame:
        return next((frame for until, frame in self._frames if hypothesis.order < until), self._frame)

    def _number(self, hypothesis: Hypothesis) -> str:
        return self._spelt.get(_number(hypothesis), _number(hypothesis))


def _as_printed(board: Board) -> dict[str, str]:
    """Rules know 16A as 16a. The result has the capital where the sheet mostly has."""
    texts = [each.reading.text for each in board.accepted(Callout) if each.reading.suffixed]
    # A small c looks like a capital.
    if sum(each in "ABDEFGH" for each in "".join(texts)) <= sum(each in "abdefgh" for each in "".join(texts)):
        return {}
    return {
        _number(each): _number(each).upper() for kind in ("callout", "row") for each in board.accepted(kind)
    }


def _text(value: FactValue) -> str | None:
    return str(value) if value else None


def _number(hypothesis: Hypothesis) -> str:
    return str(hypothesis.facts.get("number", ""))


def _each_once(relations: list[Hypothesis]) -> list[Hypothesis]:
    """Two rules may come to the same conclusion."""
    return list({each.says: each for each in reversed(relations)}.values())[::-1]


def _by_number(hypotheses: list[Hypothesis]) -> list[Hypothesis]:
    return sorted(hypotheses, key=lambda hypothesis: item_order(_number(hypothesis)))


def printable(name: str) -> str:
    """A file name that is not valid Unicode cannot go into JSON as it is."""
    return name.encode("utf-8", "replace").decode()
