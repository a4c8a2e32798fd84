"""Loads the built-in knowledge, then users' folders over it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from arsad.engine.language.rules import Rule
from arsad.engine.language.yaml_file import YamlFile, read_yaml
from arsad.engine.repertoire import Repertoire
from arsad.errors import FileFault, KnowledgeError
from arsad.packs.file_format import KindEntry, LanguageEntry, Meaning, Rail, validate
from arsad.packs.layers import Layer, shown_path
from arsad.packs.rulebook import compile_rulebook
from arsad.packs.symbol_files import build_symbols
from arsad.packs.vocabulary import gather
from arsad.resources import shipped
from arsad.spelling import suggestion
from arsad.symbols.model import Symbol


@dataclass(frozen=True, eq=False)
class Knowledge:
    rules: tuple[Rule, ...]  # most urgent first
    notices: tuple[FileFault, ...]  # of retired names that users' files still have
    columns: dict[str, Meaning]  # a heading, and what its column means
    title_block: dict[str, str]  # a heading, and the field that it names
    cues: dict[str, str]  # a telling word, and the list that it is in
    look_alikes: dict[str, str]
    languages: tuple[LanguageEntry, ...]  # of part names; users' first
    standards: dict[str, str]  # a standard's number, and the symbol that it specifies
    calibration: dict[str, dict[str, float]]  # for each sort of reading, the weights of its terms
    phf: dict[str, float]
    symbols: dict[str, Symbol]  # of mechanical parts
    circuit_symbols: dict[str, Symbol]  # those with pins
    marks: dict[str, Symbol]
    kinds: dict[str, KindEntry]  # of components; under a symbol's name, for that symbol alone
    rails: dict[str, Rail]  # a label in capitals, and whether it means ground or supply
    layers: tuple[Layer, ...]  # what it was made from, the built-in files first
    symbol_files: dict[str, YamlFile]  # also of those that are switched off

    @property
    def every_symbol(self) -> dict[str, Symbol]:
        return self.symbols | self.circuit_symbols | self.marks

    @property
    def own_rules(self) -> list[str]:
        """The names of those that users' files add, replace or switch off."""
        return [each.rule for layer in self.layers[1:] for file in layer for each in validate(file).rules]

    def own_symbols(self, domain: str) -> list[Symbol]:
        """Those that are not built in."""
        own = (
            each for name, each in self.every_symbol.items() if self.symbol_files[name] not in self.layers[0]
        )
        return [each for each in own if each.domain == domain]

    def about(self, symbol: str | None, kind: str) -> KindEntry:
        return self.kinds.get(symbol or kind) or self.kinds.get(kind) or KindEntry()

    def symbol(self, name: str) -> Symbol:
        if name not in self.every_symbol:
            hint = "it is switched off" if name in self.symbol_files else suggestion(name, self.every_symbol)
            raise KnowledgeError(f"no symbol '{name}'; {hint}")
        return self.every_symbol[name]


def load_knowledge(folders: Sequence[Path], repertoire: Repertoire, drafts: Layer = ()) -> Knowledge:
    """A later rule or symbol takes the place of one of its name. `drafts` stand in for saved files."""
    layers = [
        tuple(read_yaml(path) for path in yaml_files(folder) if all(path != each.path for each in drafts))
        for folder in dict.fromkeys((shipped("knowledge"), *folders))
    ]
    return combine((*layers, drafts), repertoire)


@lru_cache(maxsize=16)
def combine(layers: tuple[Layer, ...], repertoire: Repertoire) -> Knowledge:
    files = [file for layer in layers for file in layer]
    contents = list(map(validate, files))
    rules, notices = compile_rulebook(layers, repertoire)
    symbol_files, switched_off = _symbol_files(layers)
    built = build_symbols({name: (file, shown_path(file)) for name, file in symbol_files.items()})
    symbols = [symbol for name, symbol in built.items() if name not in switched_off]
    words = gather(files)
    return Knowledge(
        rules=rules,
        notices=notices,
        columns=words.columns,
        title_block=words.title_block,
        cues=words.cues,
        look_alikes=words.look_alikes,
        languages=tuple(words.languages),
        standards=words.standards,
        calibration={what: terms for content in contents for what, terms in content.calibration.items()},
        phf={term: weight for content in contents for term, weight in content.phf.items()},
        symbols={symbol.name: symbol for symbol in symbols if symbol.domain == "assembly"},
        circuit_symbols={symbol.name: symbol for symbol in symbols if symbol.domain == "circuit"},
        marks={symbol.name: symbol for symbol in symbols if symbol.domain == "mark"},
        kinds=words.kinds,
        rails=words.rails,
        layers=layers,
        symbol_files=symbol_files,
    )


def yaml_files(folder: Path, *, may_be_empty: bool = False) -> list[Path]:
    if not folder.is_dir():
        raise KnowledgeError(f"{folder}: no such knowledge folder")
    files = [
        path
        for path in sorted(folder.rglob("*"))
        if path.suffix.lower() in (".yaml", ".yml")
        and not any(part.startswith(".") for part in path.relative_to(folder).parts)
    ]
    if not files and not may_be_empty:
        raise KnowledgeError(f"{folder}: holds no .yaml file")
    return files


def _symbol_files(layers: tuple[Layer, ...]) -> tuple[dict[str, YamlFile], set[str]]:
    """Each symbol's file, and which symbols are switched off. Others may still `use` those."""
    files: dict[str, YamlFile] = {}
    switched_off = set()
    for layer in layers:
        seen = set()
        for file, content in ((file, validate(file)) for file in layer):
            for name in content.switch_off.get("symbols", []):
                if name not in files:
                    hint = suggestion(name, files)
                    raise file.error(("switch_off", "symbols"), f"no symbol '{name}' to switch off; {hint}")
                switched_off.add(name)
            if not (name := content.symbol):
                continue
            if content.enabled and name in seen:
                raise file.error(("symbol",), f"this folder already has a symbol '{name}'")
            if content.strokes or content.forms or content.enabled:
                files[name] = file
            elif name not in files:
                raise file.error(("symbol",), f"no symbol '{name}' to switch off; {suggestion(name, files)}")
            if content.enabled:
                seen.add(name)
                switched_off.discard(name)
            else:
                switched_off.add(name)
    return files, switched_off
