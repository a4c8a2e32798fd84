"""The vocabulary of all knowledge files: later files add entries, replace them, or switch them off."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from arsad.engine.language.yaml_file import YamlFile
from arsad.packs.file_format import KindEntry, LanguageEntry, Meaning, Rail, validate
from arsad.spelling import suggestion


@dataclass
class Vocabulary:
    columns: dict[str, Meaning] = field(default_factory=dict)
    title_block: dict[str, str] = field(default_factory=dict)
    cues: dict[str, str] = field(default_factory=dict)
    look_alikes: dict[str, str] = field(default_factory=dict)
    languages: list[LanguageEntry] = field(default_factory=list)
    standards: dict[str, str] = field(default_factory=dict)
    kinds: dict[str, KindEntry] = field(default_factory=dict)
    rails: dict[str, Rail] = field(default_factory=dict)


def gather(files: Iterable[YamlFile]) -> Vocabulary:
    known = Vocabulary()
    for file in files:
        content = validate(file)
        for table, names in content.switch_off.items():
            for name in names if table != "symbols" else ():
                _switch_off(known, table, name, file)
        known.columns |= {word: meaning for meaning, words in content.columns.items() for word in words}
        known.title_block |= {word: name for name, words in content.title_block.items() for word in words}
        known.cues |= {word: cue for cue, words in content.cues.items() for word in words if word.strip()}
        known.look_alikes |= content.look_alikes
        known.languages[:0] = content.names
        known.standards |= {code: name for name, codes in content.standards.items() for code in codes}
        known.kinds |= content.kinds
        known.rails |= {name.upper(): rail for rail, names in content.rails.items() for name in names}
    return known


def _switch_off(known: Vocabulary, table: str, name: str, file: YamlFile) -> None:
    entries: dict[str, Any] = _names(known.languages) if table == "names" else getattr(known, table)
    found = [name] if name in entries else [key for key in entries if key.casefold() == name.casefold()]
    if not found:
        hint = suggestion(name, entries)
        raise file.error(("switch_off", table), f"no '{name}' under '{table}' to switch off; {hint}")
    for key in found:
        del entries[key]
    if table == "names":
        known.languages = [_without(each, found) for each in known.languages if each.language not in found]


def _names(languages: list[LanguageEntry]) -> dict[str, None]:
    """Whole languages, and single words."""
    words = (word for language in languages for group in language.words.values() for word in group)
    return dict.fromkeys((*(language.language for language in languages), *words))


def _without(language: LanguageEntry, gone: list[str]) -> LanguageEntry:
    kept = {name: [word for word in words if word not in gone] for name, words in language.words.items()}
    return language.model_copy(update={"words": kept})
