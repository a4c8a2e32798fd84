"""Reads a knowledge file as plain data, remembering the line of everything in it.

Every scalar is kept as text and converted by whoever knows its meaning, so `no` and `1e3` hold no traps.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

import yaml

from arsad.errors import KnowledgeError

Place = tuple[str | int, ...]
_Marks = dict[Place, tuple[int, int]]  # the line of an entry, and the characters before its value
_MAX_DEPTH = 20


@dataclass(frozen=True, eq=False)
class YamlFile:
    path: Path
    data: Any
    marks: _Marks

    def line(self, place: Place) -> int:
        return self._mark(place)[0]

    def error(self, place: Place, message: str, column: int | None = None) -> KnowledgeError:
        """`column` counts from 1 within the value at that place."""
        line, start = self._mark(place)
        return KnowledgeError(f"{self.path}:{line}{f':{start + column}' if column else ''}: {message}")

    def _mark(self, place: Place) -> tuple[int, int]:
        while place and place not in self.marks:
            place = place[:-1]
        return self.marks.get(place, (1, 0))


def read_yaml(path: Path) -> YamlFile:
    try:
        return _parse(path, path.read_bytes())
    except OSError as error:
        raise KnowledgeError(f"{path}: {error.strerror}") from None


@lru_cache(maxsize=512)
def _parse(path: Path, content: bytes) -> YamlFile:
    marks: _Marks = {}
    try:
        _refuse_hazards(path, content)
        root = yaml.compose(content, Loader=yaml.SafeLoader)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        problem = "indent with spaces, not tabs" if "'\\t'" in str(error.problem) else error.problem
        raise KnowledgeError(f"{path}:{line}: {problem}") from None
    except yaml.YAMLError:
        raise KnowledgeError(f"{path}: not text in UTF-8 or UTF-16; save it as UTF-8") from None
    return YamlFile(path, _plain(root, (), marks, path) if root else None, marks)


def _refuse_hazards(path: Path, content: bytes) -> None:
    depth = 0
    for event in yaml.parse(content, Loader=yaml.SafeLoader):
        depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
        line = event.start_mark.line + 1 if event.start_mark else 1
        if isinstance(event, yaml.AliasEvent):
            raise KnowledgeError(f"{path}:{line}: aliases (*name) are not allowed")
        if depth > _MAX_DEPTH:
            raise KnowledgeError(f"{path}:{line}: nested deeper than {_MAX_DEPTH}")


def _plain(node: yaml.Node, place: Place, marks: _Marks, path: Path) -> Any:
    line = marks.get(place, (node.start_mark.line + 1,))[0]
    marks[place] = line, node.start_mark.column + (getattr(node, "style", None) in ("'", '"'))
    if isinstance(node, yaml.SequenceNode):
        return [_plain(item, (*place, index), marks, path) for index, item in enumerate(node.value)]
    if not isinstance(node, yaml.MappingNode):
        return node.value
    mapping = {}
    for key, value in node.value:
        line = key.start_mark.line + 1
        if not isinstance(key, yaml.ScalarNode):
            raise KnowledgeError(f"{path}:{line}: text that starts with a brace or bracket needs quotes")
        if key.value in mapping:
            raise KnowledgeError(f"{path}:{line}: '{key.value}' is given twice")
        marks[*place, key.value] = line, 0
        mapping[key.value] = _plain(value, (*place, key.value), marks, path)
    return mapping
