"""The named numbers of the rules: limits, written `$name`, and the strengths of evidence."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from arsad.engine.language.rule_format import LimitEntry
from arsad.engine.language.yaml_file import YamlFile
from arsad.engine.repertoire import Repertoire
from arsad.spelling import suggestion

_NAME = r"[A-Za-z]\w*(?:-[A-Za-z]\w*)*"  # as in grammars/rule.lark


@dataclass(frozen=True)
class Terms:
    """All that a rule may name besides what it matches. Equal terms give the same rules."""

    repertoire: Repertoire = field(default_factory=Repertoire)
    limits: Mapping[str, float] = field(default_factory=dict, hash=False)
    strengths: Mapping[str, float] = field(default_factory=dict, hash=False)


def add_limit(limits: dict[str, float], name: str, entry: LimitEntry, file: YamlFile) -> None:
    if not re.fullmatch(_NAME, name, re.ASCII):
        raise file.error(
            ("limits", name), f"'{name}' should be plain words with hyphens, such as longest-bolt"
        )
    if name not in limits and not entry.why:
        hint = suggestion(name, limits)
        raise file.error(("limits", name), f"no limit '{name}' to change; {hint} (a new one needs 'why')")
    limits[name] = int(entry.value) if entry.value.is_integer() else entry.value  # so that 7 is item 7


def limits_named_in(text: str) -> list[str]:
    return re.findall(rf"\$({_NAME})", text, re.ASCII)
