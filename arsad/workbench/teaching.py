"""Learning, trying out and saving a symbol on the workbench."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from arsad.authoring.check import Problem, check_files
from arsad.authoring.judge import GOOD_FIT, on_ink
from arsad.authoring.learn import Draft, Lesson, learn, with_draft
from arsad.authoring.pictures import strip_of
from arsad.authoring.trace_part import faces_in
from arsad.engine.language.yaml_file import parse_yaml
from arsad.errors import ArsadError, FileFault, KnowledgeError
from arsad.geometry import Box, bounds, iou
from arsad.packs.file_format import validate
from arsad.packs.knowledge import Knowledge
from arsad.recognition.build import frame_of
from arsad.sources.assembly.faces.hypotheses import Views
from arsad.sources.assembly.parts.evidence import key_face
from arsad.sources.assembly.parts.identities import evidence_of, pointed_keys, try_symbols
from arsad.sources.sheet.workspace import Workspace
from arsad.symbols.model import Symbol
from arsad.workbench.bench import Bench
from arsad.workbench.views import data_url


def teach(bench: Bench, lesson: Lesson, text: str | None) -> dict[str, Any]:
    """`text` is the editor's, where that holds this symbol."""
    before = bench.folder.draft_of(lesson.name)
    draft = learn(lesson, replace(before, text=text or before.text), bench.knowledge, bench.judge)
    bench.unsaved_pictures |= draft.pictures
    return {"text": draft.text, "notes": draft.notes, "warnings": draft.warnings}


def try_out(bench: Bench, drawing: str, number: int, name: str, text: str) -> dict[str, Any]:
    """The faults of a text; or its symbol's picture, and where it matches on a page."""
    path = bench.folder.draft_of(name).path
    try:
        knowledge, symbol, problems = _checked(bench, path, text)
        result, work = bench.try_with(knowledge, drawing, number)
    except KnowledgeError as error:
        return {"problems": [placed_problem(Problem(error), path)]}
    page = result.pages[0]
    found = [each.box for each in page.components if each.symbol == symbol.name]
    found += [each.box for each in page.marks if each.symbol == symbol.name]
    found += _parts(bench, symbol, work) if symbol.domain == "assembly" else []
    placed = [placed_problem(problem, path) for problem in problems]
    return {"problems": placed, "picture": data_url(strip_of(symbol, 130)), "matches": found}


def save(bench: Bench, name: str, text: str) -> dict[str, str]:
    """Under the name that the text gives. A faulty file would stop every reading, so it is refused."""
    _, symbol, problems = _checked(bench, bench.folder.draft_of(name).path, text)
    if errors := [problem.fault for problem in problems if not problem.warning]:
        raise errors[0]
    target = bench.folder.draft_of(symbol.name)
    if symbol.name != name and target.text:
        raise ArsadError(f"{target.path} already defines '{symbol.name}'")
    saved = bench.folder.save(Draft(target.path, text, bench.unsaved_pictures))
    return {"name": symbol.name, "path": str(saved)}


def _checked(bench: Bench, path: Path, text: str) -> tuple[Knowledge, Symbol, list[Problem]]:
    file = parse_yaml(path, text.encode())
    if not validate(file).symbol:
        raise file.error((), "this editor is for a file that has 'symbol: NAME'")
    knowledge = with_draft(bench.knowledge, path, text)
    return knowledge, knowledge.symbol(validate(file).symbol), check_files(knowledge, [file])


def placed_problem(problem: Problem, path: Path) -> dict[str, Any]:
    fault = problem.fault
    if isinstance(fault, FileFault) and Path(fault.path) == path:
        return {"line": fault.line, "column": fault.column, "says": fault.cause, "warning": problem.warning}
    return {"says": str(fault), "warning": problem.warning}


def _parts(bench: Bench, symbol: Symbol, work: Workspace) -> list[Box]:
    """Where it fits at a leader's tip, or on one of its examples."""
    if not work.board.standing(Views):
        return []
    evidence, section, boxes = evidence_of(work), work.latest(Views).section, list[Box]()
    own = [each.box for each in symbol.examples if bench.judge.pictures.get(each.picture) is work.picture]
    taught = (
        key_face(section, face)
        for box in own
        for face in faces_in(section, on_ink(work, box), work.scale.thick)
    )
    for keys in (taught, (key for _, key in pointed_keys(work, evidence))):
        for found, _ in (entry for key in keys for entry in try_symbols([symbol], key, evidence)[0]):
            if found.fit >= GOOD_FIT and found.outlines:
                box = frame_of(work.board).box(bounds(np.concatenate(found.outlines)))
                boxes += [box] * all(iou(box, other) < 0.5 for other in boxes)
    return boxes
