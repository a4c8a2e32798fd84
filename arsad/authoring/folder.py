"""A user's folder of knowledge. Nothing is written outside it, and what is replaced is kept."""

from __future__ import annotations

from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path

from arsad.authoring.document import as_text, checked_name
from arsad.authoring.learn import Draft
from arsad.engine.language.yaml_file import read_yaml
from arsad.errors import KnowledgeError, OutputError
from arsad.files import write_whole
from arsad.packs.knowledge import yaml_files

HISTORY = ".history"


class Folder:
    def __init__(self, path: Path) -> None:
        self.path = path

    @property
    def knowledge(self) -> list[Path]:
        """Itself, once it holds any."""
        return [self.path] if self._files() else []

    def symbols(self) -> dict[str, Path]:
        found = {}
        for path in self._files():
            with suppress(KnowledgeError):
                data = read_yaml(path).data
                if (
                    isinstance(data, dict)
                    and isinstance(data.get("symbol"), str)
                    and {"strokes", "forms"} & data.keys()
                ):
                    found[data["symbol"]] = path
        return found

    def rule_files(self) -> dict[str, Path]:
        """Those that hold no symbol, by their names within the folder."""
        symbols = set(self.symbols().values())
        return {
            e.relative_to(self.path).with_suffix("").as_posix(): e for e in self._files() if e not in symbols
        }

    def rule_draft(self, name: str) -> Draft:
        if known := self.rule_files().get(name):
            return Draft(known, as_text(known.read_bytes()))
        if (path := self.path / f"{checked_name(name)}.yaml").exists():
            raise OutputError(f"{path} is a symbol; choose another name")
        return Draft(path)

    def draft_of(self, name: str) -> Draft:
        """The symbol's file as it stands, or an empty draft for a new one."""
        if known := self.symbols().get(checked_name(name)):
            return Draft(known, as_text(known.read_bytes()))
        path = self.path / f"{name}.yaml"
        if path.exists():
            read_yaml(path)  # says what is wrong with it
            raise OutputError(f"{path} exists, and is not the symbol '{name}'; choose another name")
        return Draft(path)

    def save(self, draft: Draft) -> Path:
        for path, content in draft.pictures.items():
            if path.name in draft.text:
                self.write(path, content)
        return self.write(draft.path, draft.text.encode())

    def write(self, path: Path, content: bytes) -> Path:
        self._refuse_if_outside(path)
        try:
            old = path.read_bytes() if path.exists() else None
        except OSError as error:
            raise OutputError(f"{path}: {error.strerror}") from None
        if old is not None and old != content:
            kept = self.path / HISTORY / f"{datetime.now(UTC):%Y%m%d-%H%M%S-%f}-{path.name}"
            self._refuse_if_outside(kept)
            write_whole(kept, old)
        return path if old == content else write_whole(path, content)

    def _refuse_if_outside(self, path: Path) -> None:
        if not path.resolve().is_relative_to(self.path.resolve()):
            raise OutputError(f"{path}: leads out of {self.path}, so it is not written")

    def _files(self) -> list[Path]:
        return yaml_files(self.path, may_be_empty=True) if self.path.is_dir() else []
