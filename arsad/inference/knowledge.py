"""Loads the built-in knowledge, then users' folders over it."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path

from arsad.errors import KnowledgeError
from arsad.inference.actions import Action, compile_action
from arsad.inference.expressions import Condition, ExpressionError, parse_condition, suggestion
from arsad.inference.file_format import STAGES, KindEntry, LanguageEntry, RuleEntry, Stage, validate
from arsad.inference.symbol_files import build_symbols
from arsad.inference.yaml_file import Place, YamlFile, read_yaml
from arsad.resources import shipped
from arsad.symbols.model import Symbol


@dataclass(frozen=True)
class Pattern:
    variable: str
    kind: str
    state: str  # "standing" (not rejected), "accepted" or "rejected"
    absent: bool


@dataclass(frozen=True, eq=False)
class Rule:
    name: str
    description: str
    stage: Stage
    file: str
    line: int
    patterns: tuple[Pattern, ...]
    conditions: tuple[Condition, ...]
    actions: tuple[Action, ...]

    @cached_property
    def variables(self) -> list[str]:
        return [pattern.variable for pattern in self.patterns if not pattern.absent]

    @cached_property
    def graded_conditions(self) -> list[Condition]:
        return [condition for condition in self.conditions if condition.asks_grade]

    def error(self, cause: object) -> KnowledgeError:
        return KnowledgeError(f"{self.file}:{self.line}: rule {self.name}: {cause}")


@dataclass(frozen=True, eq=False)
class Knowledge:
    rules: tuple[Rule, ...]  # most urgent first
    columns: dict[str, str]  # a heading, and what its column means
    look_alikes: dict[str, str]
    languages: tuple[LanguageEntry, ...]  # of part names; users' first
    standards: dict[str, str]  # a standard's number, and the symbol that it specifies
    phf: dict[str, float]
    symbols: dict[str, Symbol]  # of mechanical parts
    circuit_symbols: dict[str, Symbol]  # those with pins
    kinds: dict[str, KindEntry]  # of components; under a symbol's name, for that symbol alone
    rails: dict[str, str]  # a label in capitals, and whether it means ground or supply

    def about(self, symbol: str | None, kind: str) -> KindEntry:
        return self.kinds.get(symbol or kind) or self.kinds.get(kind) or KindEntry()


def load_knowledge(folders: Sequence[Path], sources: Collection[str]) -> Knowledge:
    """A later rule of the same name takes the earlier one's place; vocabularies add up."""
    files = tuple(
        (folder, read_yaml(path))
        for folder in dict.fromkeys((shipped("knowledge"), *folders))
        for path in _yaml_files(folder)
    )
    return _combine(files, tuple(sources))


@lru_cache(maxsize=4)
def _combine(files: tuple[tuple[Path, YamlFile], ...], sources: tuple[str, ...]) -> Knowledge:
    rules: dict[str, Rule | None] = {}
    columns: dict[str, str] = {}
    look_alikes: dict[str, str] = {}
    seen: set[tuple[Path, str]] = set()
    contents, symbols = [], {}
    for folder, file in files:
        contents.append(content := validate(file))
        shown = (file.path.relative_to(folder.parent) if folder == files[0][0] else file.path).as_posix()
        if content.symbol and content.enabled:
            if (folder, f"symbol {content.symbol}") in seen:
                raise file.error(("symbol",), f"this folder already has a symbol '{content.symbol}'")
            seen.add((folder, f"symbol {content.symbol}"))
            symbols[content.symbol] = content, file, shown
        elif content.symbol and not symbols.pop(content.symbol, None):
            raise file.error(("symbol",), f"no symbol '{content.symbol}' to switch off")
        for index, entry in enumerate(content.rules):
            place = ("rules", index)
            if (folder, entry.rule) in seen:
                raise file.error(place, f"this folder already has a rule '{entry.rule}'")
            if not entry.enabled and not entry.match and entry.rule not in rules:
                close = suggestion(entry.rule, rules).partition("known:")[0] or "check its name"
                raise file.error(place, f"no rule '{entry.rule}' to switch off; {close}")
            seen.add((folder, entry.rule))
            rules[entry.rule] = _compile(entry, file, place, shown, sources) if entry.enabled else None
        columns |= {word: meaning for meaning, words in content.columns.items() for word in words}
        look_alikes |= content.look_alikes
    ordered = sorted((rule for rule in rules.values() if rule), key=lambda rule: STAGES.index(rule.stage))
    built = build_symbols(symbols)
    return Knowledge(
        rules=tuple(ordered),
        columns=columns,
        look_alikes=look_alikes,
        languages=tuple(language for content in reversed(contents) for language in content.names),
        standards={
            code: name for content in contents for name, codes in content.standards.items() for code in codes
        },
        phf={term: weight for content in contents for term, weight in content.phf.items()},
        symbols={name: symbol for name, symbol in built.items() if not symbol.forms[0].pins},
        circuit_symbols={name: symbol for name, symbol in built.items() if symbol.forms[0].pins},
        kinds={kind: entry for content in contents for kind, entry in content.kinds.items()},
        rails={
            name.upper(): rail
            for content in contents
            for rail, names in content.rails.items()
            for name in names
        },
    )


def _yaml_files(folder: Path) -> list[Path]:
    if not folder.is_dir():
        raise KnowledgeError(f"{folder}: no such knowledge folder")
    files = [
        path
        for path in sorted(folder.rglob("*"))
        if path.suffix.lower() in (".yaml", ".yml")
        and not any(part.startswith(".") for part in path.relative_to(folder).parts)
    ]
    if not files:
        raise KnowledgeError(f"{folder}: holds no .yaml file")
    return files


def _compile(entry: RuleEntry, file: YamlFile, place: Place, shown: str, sources: Collection[str]) -> Rule:
    here = place
    try:
        for key in ("description", "match", "then"):
            if not getattr(entry, key):
                raise ExpressionError(f"'{key}' is missing")
        here = (*place, "match")
        patterns = tuple(_pattern(variable, text) for variable, text in entry.match.items())
        if patterns[0].absent:
            raise ExpressionError("the first entry under 'match' cannot start with 'no'")
        present = [pattern.variable for pattern in patterns if not pattern.absent]
        conditions, actions = [], []
        for index, text in enumerate(entry.where):
            here = (*place, "where", index)
            conditions.append(parse_condition(text, list(entry.match)))
            _check_absence(conditions[-1], present)
        for index, action in enumerate(entry.then):
            here = (*place, "then", index)
            actions.append(compile_action(action, present, sources))
    except ExpressionError as error:
        raise file.error(here, f"rule {entry.rule}: {error}") from None
    description = " ".join(entry.description.split())
    line = file.line(place)
    return Rule(entry.rule, description, entry.stage, shown, line, patterns, (*conditions,), (*actions,))


def _pattern(variable: str, text: str) -> Pattern:
    *qualifiers, kind = text.split() or [""]
    absent = qualifiers[:1] == ["no"]
    state = " ".join(qualifiers[absent:]) or "standing"
    if not kind or state not in ("standing", "accepted", "rejected"):
        raise ExpressionError(f"'{text}' should be a kind, with 'no', 'accepted' or 'rejected' before it")
    if not (variable.isascii() and variable.isidentifier()) or "__" in variable or variable == "self":
        raise ExpressionError(f"'{variable}' should be a plain name, such as 'callout'")
    return Pattern(variable, kind, state, absent)


def is_join(condition: Condition) -> bool:
    """Whether it only says that facts of two hypotheses are the same."""
    lone_paths = condition.left.path is not None and condition.right.path is not None
    return lone_paths and condition.relation == "==" and len(condition.variables) == 2


def _check_absence(condition: Condition, present: list[str]) -> None:
    absent = condition.variables - set(present)
    alone_or_joined = len(condition.variables) == 1 or (is_join(condition) and len(absent) == 1)
    if absent and (condition.asks_grade or not alone_or_joined):
        raise ExpressionError(
            f"'{min(absent)}' is matched with 'no', so a condition may test its own facts or say that "
            "one equals (==) a fact of a present hypothesis, and may not ask for a grade"
        )
