"""Trying out and saving a file of rules on the workbench."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from arsad.authoring.check import Problem, check_files
from arsad.authoring.learn import Draft, with_draft
from arsad.authoring.why_rule import why_rule
from arsad.engine.language.cases import run_cases
from arsad.engine.language.rules import Rule
from arsad.engine.language.yaml_file import parse_yaml
from arsad.errors import KnowledgeError
from arsad.packs.file_format import validate
from arsad.packs.knowledge import Knowledge
from arsad.packs.rulebook import rules_from
from arsad.result.model import Result
from arsad.workbench.bench import Bench
from arsad.workbench.teaching import placed_problem

_TEMPLATE = Path(__file__).parent.parent / "authoring" / "templates" / "rules.yaml"


def opened(bench: Bench, name: str) -> dict[str, str]:
    saved = bench.folder.rule_draft(name).text
    return {"text": saved or _TEMPLATE.read_text("utf-8").replace("NAME", name), "saved": saved}


def try_out(bench: Bench, drawing: str, number: int, name: str, text: str) -> dict[str, Any]:
    """The faults of a text; or, for each of its rules, where it fires and what stops it elsewhere."""
    path = bench.folder.rule_draft(name).path
    try:
        knowledge, rules, problems = _checked(bench, path, text)
        placed = [placed_problem(each, path) for each in problems]
        if not all(each.warning for each in problems):
            return {"problems": placed}
        result, _ = bench.try_with(knowledge, drawing, number)
    except KnowledgeError as error:
        return {"problems": [placed_problem(Problem(error), path)]}
    return {"problems": placed, "rules": [_outcome(result, rule) for rule in rules]}


def save(bench: Bench, name: str, text: str) -> dict[str, str]:
    """A faulty file would stop every reading, so it is refused."""
    path = bench.folder.rule_draft(name).path
    if errors := [each.fault for each in _checked(bench, path, text)[2] if not each.warning]:
        raise errors[0]
    return {"name": name, "path": str(bench.folder.save(Draft(path, text)))}


def _checked(bench: Bench, path: Path, text: str) -> tuple[Knowledge, list[Rule], list[Problem]]:
    file = parse_yaml(path, text.encode())
    if validate(file).symbol:
        raise file.error(("symbol",), "a symbol is edited under Teach")
    knowledge = with_draft(bench.knowledge, path, text)
    problems, rules = check_files(knowledge, [file]), list(rules_from(file, knowledge.rules))
    problems += [
        Problem(file.error(("rules", index), f"{outcome.case} fails: {outcome.says}"), warning=True)
        for index, rule in rules
        for outcome in run_cases(rule)
        if not outcome.passed
    ]
    return knowledge, [rule for _, rule in rules], problems


def _outcome(result: Result, rule: Rule) -> dict[str, Any]:
    page = result.pages[0]
    boxes = {each.id: each.box for each in page.trace.hypotheses}
    fired = [each for each in page.trace.firings if each.rule == rule.name]
    done, conditions = why_rule(result, page, rule.name)
    return {
        "name": rule.name,
        "fired": len(fired),
        "matches": [box for firing in fired for each in firing.matched.values() if (box := boxes[each])],
        "says": [each.text for each in (done if fired else conditions).steps],
    }
