"""The output folder's memory: which input each name belongs to, and what was made from what."""

from __future__ import annotations

import hashlib
import os
import time
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import replace
from importlib.metadata import version
from itertools import count
from pathlib import Path

from filelock import FileLock
from pydantic import BaseModel, ValidationError

from arsad.batch.job import Job, Outcome
from arsad.files import digest, write_whole
from arsad.inputs.limits import Limits
from arsad.resources import shipped
from arsad.result.model import Result

SUMMARY, COMBINED = "batch.summary", "batch.parts"
_LONGEST_STEM = 220  # bytes; file systems take 255, and an ending follows
_ABANDONED = 60  # seconds after which a half-written file is nobody's


class _Receipt(BaseModel):
    input: str  # in hexadecimal, as a path need not be valid text
    key: str
    written: dict[str, str]  # each file's ending and digest
    notes: tuple[str, ...]
    result: Result


class Ledger:
    def __init__(self, folder: Path, job: Job, files: Sequence[Path], keep: Iterable[Path] = ()) -> None:
        """No output takes the name of a file in `keep`."""
        self.folder, self._job_key = folder, _job_key(job)
        reserved = [path.stem for path in keep if os.path.realpath(path.parent) == os.path.realpath(folder)]
        self._reserved = {_folded(stem) for stem in (SUMMARY, COMBINED, *reserved)}
        self._stems = self._assign(files, set(self._reserved))
        self._keys = {file: _digest_if_any(file) for file in files}
        for partial in (*folder.glob(".arsad-*.part"), *folder.glob(".arsad/.arsad-*.part")):
            with suppress(OSError):
                if time.time() - partial.stat().st_mtime > _ABANDONED:
                    partial.unlink()

    def path(self, file: Path, ending: str) -> Path:
        return self.folder / f"{self._stems[file]}.{ending}"

    def done(self, file: Path) -> Outcome | None:
        """What an earlier run made of it, if nothing has changed since and all its files are there."""
        receipt = self._receipt(self._stems[file])
        if not receipt or receipt.key != self._key(file):
            return None
        whole = all(
            _digest_if_any(self.path(file, ending)) == known for ending, known in receipt.written.items()
        )
        return Outcome(receipt.result, notes=receipt.notes) if whole else None

    def store(self, file: Path, outcome: Outcome) -> list[Path]:
        """The receipt goes last, so that a stop half way leaves the file to be done again."""
        if outcome.result is None:
            return []
        with self._locked():
            if self._is_anothers(self._stems[file], file):  # a run beside this one has taken the name
                self._stems |= self._assign([file], {*self._reserved, *map(_folded, self._stems.values())})
            return self._store(file, outcome, outcome.result)

    def store_tables(self, tables: Mapping[str, bytes]) -> list[Path]:
        """Those of an earlier run are replaced only if this one has all of its inputs that still exist."""
        ours = set(map(_identity, self._stems))
        with self._locked():
            for ending in ("" if number == 1 else f"-{number}" for number in count(1)):
                record, theirs = self.folder / ".arsad" / f"batch{ending}.inputs", set[str]()
                with suppress(OSError, ValueError):
                    theirs = {
                        each for each in record.read_text().split() if os.path.exists(bytes.fromhex(each))
                    }
                paths = [self.folder / f"{stem}{ending}.csv" for stem in tables]
                if theirs <= ours or not any(map(os.path.exists, paths)):
                    break
            write_whole(record, "\n".join(sorted(ours)).encode())
            return list(map(write_whole, paths, tables.values()))

    @contextmanager
    def _locked(self) -> Iterator[None]:
        """Where the folder cannot be written at all, the writing says so."""
        with ExitStack() as held:
            with suppress(OSError, NotImplementedError):
                held.enter_context(FileLock(self.folder / ".arsad" / "lock"))
            yield

    def _store(self, file: Path, outcome: Outcome, result: Result) -> list[Path]:
        written = [write_whole(self.path(file, ending), content) for ending, content in outcome.contents]
        receipt = _Receipt(
            input=_identity(file),
            key=self._key(file),
            written={ending: hashlib.sha256(content).hexdigest() for ending, content in outcome.contents},
            notes=tuple(note.encode("utf-8", "replace").decode() for note in outcome.notes),
            result=result,
        )
        write_whole(self._receipt_path(self._stems[file]), receipt.model_dump_json().encode())
        return written

    def _key(self, file: Path) -> str:
        return hashlib.sha256(ascii((self._job_key, self._keys[file], file.name)).encode()).hexdigest()

    def _receipt_path(self, stem: str) -> Path:
        return self.folder / ".arsad" / f"{_folded(stem)}.done"

    def _receipt(self, stem: str) -> _Receipt | None:
        try:
            return _Receipt.model_validate_json(self._receipt_path(stem).read_bytes())
        except (OSError, ValidationError):
            return None

    def _assign(self, files: Sequence[Path], taken: set[str]) -> dict[Path, str]:
        """Of two inputs with one stem the later gets a number, even if the other came in an earlier run."""
        plain = {file: os.fsdecode(os.fsencode(file.stem)[:_LONGEST_STEM]) for file in files}
        natural, stems = set(map(_folded, plain.values())), {}
        for file in files:
            stem, number = plain[file], 1
            while (
                _folded(stem) in taken
                or (number > 1 and _folded(stem) in natural)
                or self._is_anothers(stem, file)
            ):
                number += 1
                stem = f"{plain[file]}-{number}"
            stems[file] = stem
            taken.add(_folded(stem))
        return stems

    def _is_anothers(self, stem: str, file: Path) -> bool:
        receipt = self._receipt(stem)
        if not receipt or receipt.input == _identity(file):
            return False
        with suppress(ValueError):  # an input that has moved, or results that are gone, free the name
            there = any(os.path.exists(self.folder / f"{stem}.{ending}") for ending in receipt.written)
            return there and os.path.exists(bytes.fromhex(receipt.input))
        return False


def _folded(stem: str) -> str:
    """Some file systems tell neither case nor composed from decomposed letters."""
    return unicodedata.normalize("NFC", stem).lower()


def _identity(file: Path) -> str:
    return os.fsencode(os.path.realpath(file)).hex()


def _digest_if_any(path: Path) -> str:
    with suppress(OSError):
        if path.is_file():
            return digest(path)
    return ""


def program_key(job: Job) -> str:
    """Of the program and all knowledge."""
    folders = [shipped("knowledge"), shipped("grammars"), *job.knowledge, *filter(None, [job.ocr_model])]
    files = [
        (index, path.relative_to(folder).as_posix(), _digest_if_any(path))
        for index, folder in enumerate(folders)
        for path in sorted(folder.rglob("*"))
        if path.suffix.lower() in (".yaml", ".yml", ".lark", ".onnx")
    ]
    code = [_digest_if_any(path) for path in sorted(Path(__file__).parent.parent.rglob("*.py"))]
    return hashlib.sha256(ascii((version("arsad"), files, code)).encode()).hexdigest()


def _job_key(job: Job) -> str:
    """The limits change no result."""
    options = replace(job, limits=Limits(), formats=tuple(sorted(job.formats)))
    facts = program_key(job), options, job.corrections and _digest_if_any(job.corrections)
    return hashlib.sha256(ascii(facts).encode()).hexdigest()
