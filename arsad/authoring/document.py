"""A symbol file as text that can be added to. Its writer's comments and order are kept."""

from __future__ import annotations

import codecs
import io
import re
from collections.abc import Mapping
from typing import Any

from ruamel.yaml import YAML, CommentedMap, CommentedSeq, YAMLError

from arsad.errors import ArsadError, KnowledgeError
from arsad.packs.file_format import FormEntry

_NAME = re.compile(r"[^\W\d][\w-]{0,59}")


def checked_name(name: str) -> str:
    if not _NAME.fullmatch(name):
        raise ArsadError(
            f"'{name}' cannot name a symbol or a file; use letters, digits and hyphens, as in gate-valve"
        )
    return name


def as_text(content: bytes) -> str:
    wide = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    return content.decode("utf-16" if wide else "utf-8-sig", "replace").replace("\r\n", "\n")


def inline(value: Any) -> Any:
    """To be written on one line."""
    packed = CommentedMap(value) if isinstance(value, Mapping) else CommentedSeq(value)
    packed.fa.set_flow_style()
    return packed


class Document:
    def __init__(self, text: str) -> None:
        self._yaml = YAML()
        self._yaml.width, self._yaml.preserve_quotes = 500, True
        self._yaml.indent(mapping=2, sequence=4, offset=2)
        try:
            self.data = self._yaml.load(text)
        except YAMLError as error:
            raise KnowledgeError(f"the symbol's file cannot be added to: {error}".splitlines()[0]) from None

    @property
    def text(self) -> str:
        self._yaml.dump(self.data, written := io.StringIO())
        return written.getvalue()

    def form(self, name: str) -> Any:
        return self.data["forms"][name] if "forms" in self.data else self.data

    def add_form(self, entries: Mapping[str, Any]) -> str:
        """Returns its name. The first form stands at the top of the file, until there is a second."""
        own = [key for key in self.data if key in FormEntry.model_fields]
        if not own and "forms" not in self.data:
            self.data.update(entries)
            return ""
        if own:
            place, first = list(self.data).index(own[0]), CommentedMap()
            for key in own:
                first[key] = self.data.pop(key)
                if key in self.data.ca.items:
                    first.ca.items[key] = self.data.ca.items.pop(key)
            self.data.insert(place, "forms", CommentedMap(first=first))
        forms = self.data["forms"]
        name = next(name for n in range(len(forms) + 1, 999) if (name := f"form-{n}") not in forms)
        forms[name] = dict(entries)
        return name

    def append(self, key: str, value: Any, within: Any = None) -> None:
        """To a list, which may be absent or written as its only entry."""
        owner = self.data if within is None else within
        if not isinstance(owner.get(key), list):
            owner[key] = [owner[key]] if owner.get(key) else []
        if value not in owner[key]:
            owner[key].append(value)
