"""Reads a knowledge file as plain data, remembering the line of everything in it.

Every scalar is kept as text and converted by whoever knows its meaning, so `no` and `1e3` hold no traps.
"""

from __future__ import annotations

import codecs
import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

import yaml

from arsad.errors import FileFault, KnowledgeError

Place = tuple[str | int, ...]
_Marks = dict[Place, tuple[int, int]]  # the line of an entry, and the characters before its value
_MAX_DEPTH = 20
_MAX_BYTES = 500_000
_PASTED = re.compile(
    "[`\u00a0\u2013\u2014\u2018\u2019\u201c\u201d\u2212]"
)  # from word processors and web pages


@dataclass(frozen=True, eq=False)
class YamlFile:
    path: Path
    data: Any
    marks: _Marks
    content: bytes = b""

    def line(self, place: Place) -> int:
        return self._mark(place)[0]

    def error(self, place: Place, message: str, column: int | None = None) -> FileFault:
        """`column` counts from 1 within the value at that place."""
        line, start = self._mark(place)
        return FileFault(
            self.path, line, message + _hint(self.content, line, line), column and start + column
        )

    def _mark(self, place: Place) -> tuple[int, int]:
        while place and place not in self.marks:
            place = place[:-1]
        return self.marks.get(place, (1, 0))


def read_yaml(path: Path) -> YamlFile:
    try:
        with path.open("rb") as file:
            return parse_yaml(path, file.read(_MAX_BYTES + 1))
    except OSError as error:
        raise KnowledgeError(f"{path}: {error.strerror}") from None


@lru_cache(maxsize=512)
def parse_yaml(path: Path, content: bytes) -> YamlFile:
    """The same content gives the same object, so that what is built from it can be kept."""
    if len(content) > _MAX_BYTES:
        raise KnowledgeError(f"{path}: larger than {_MAX_BYTES // 1000} kB; split it")
    marks: _Marks = {}
    try:
        try:
            root = _composed(path, content, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        except yaml.YAMLError:  # the slow loader words its errors better
            root = _composed(path, content, yaml.SafeLoader)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        problem = "indent with spaces, not tabs" if "'\\t'" in str(error.problem) else error.problem
        raise FileFault(path, line, f"{problem}{_hint(content, line - 1, line)}") from None
    except yaml.YAMLError:
        raise KnowledgeError(f"{path}: not text in UTF-8 or UTF-16; save it as UTF-8") from None
    return YamlFile(path, _plain(root, (), marks, path) if root else None, marks, content)


def _hint(content: bytes, first: int, last: int) -> str:
    """Names a character on those lines that only looks like a plain space, dash or quote."""
    wide = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    lines = content.decode("utf-16" if wide else "utf-8", "replace").split("\n")[max(first - 1, 0) : last]
    found = _PASTED.search("".join(lines))
    return f" (is the {unicodedata.name(found[0]).lower()} there meant?)" if found else ""


def _composed(path: Path, content: bytes, loader: Any) -> yaml.Node | None:
    """Hazards are refused first."""
    depth = 0
    for event in yaml.parse(content, Loader=loader):
        depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
        line = event.start_mark.line + 1 if event.start_mark else 1
        if isinstance(event, yaml.AliasEvent):
            raise FileFault(path, line, "aliases (*name) are not allowed")
        if tag := getattr(event, "tag", None):
            raise FileFault(path, line, f"tags ({tag}) are not allowed; a knowledge file is plain data")
        if depth > _MAX_DEPTH:
            raise FileFault(path, line, f"nested deeper than {_MAX_DEPTH}")
    return yaml.compose(content, Loader=loader)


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
            raise FileFault(path, line, "text that starts with a brace or bracket needs quotes")
        if key.value in mapping:
            raise FileFault(path, line, f"'{key.value}' is given twice")
        marks[*place, key.value] = line, 0
        mapping[key.value] = _plain(value, (*place, key.value), marks, path)
    return mapping
