"""The workbench's drawings and their readings. One thread does all the reading, in the order of asking."""

from __future__ import annotations

import logging
import re
import threading
from collections import Counter
from collections.abc import Callable, Sequence
from concurrent.futures import Future
from dataclasses import dataclass, field
from functools import cached_property
from itertools import count
from pathlib import Path
from queue import SimpleQueue
from typing import Any, TypeVar

from arsad.authoring.folder import Folder
from arsad.authoring.judge import Judge
from arsad.engine.blackboard import Board
from arsad.errors import ArsadError, InputError
from arsad.export.to_html import sheet_image
from arsad.inputs.corrections import Correction, Corrections, load_corrections
from arsad.inputs.decode import Picture, decode_file, decode_page
from arsad.packs.knowledge import Knowledge
from arsad.recognition.build import build_page
from arsad.recognition.recall import Recall
from arsad.recognition.recogniser import Recogniser
from arsad.result.model import Result
from arsad.sources.sheet.hypotheses import SheetInk
from arsad.sources.sheet.workspace import Workspace

_T = TypeVar("_T")
_KEPT = 3  # readings; each holds its pages' pixels several times over


@dataclass
class Sheet:
    """A page, with what need not be found again."""

    picture: Picture
    recall: Recall = field(default_factory=Recall)

    @cached_property
    def image(self) -> str:
        return sheet_image(self.picture.grey)


@dataclass
class Reading:
    """Of one drawing. `boards` fill while it is under way."""

    domain: str
    sheets: list[Sheet] = field(default_factory=list)
    boards: list[Board] = field(default_factory=list)
    pages: list[Workspace] = field(default_factory=list)
    result: Future[Result] = field(default_factory=Future)


class Bench:
    def __init__(self, folder: Path, knowledge: Sequence[Path]) -> None:
        self.folder, self.judge, self._more = Folder(folder), Judge(), knowledge
        self.unsaved_pictures: dict[Path, bytes] = {}
        self._drawings, self._corrections = folder / "drawings", folder / "corrections.json"
        self._readings: dict[str, Reading] = {}
        self._jobs: SimpleQueue[tuple[Callable[[], Any], Future[Any]]] = SimpleQueue()
        self._noticed: set[str] = set()
        self._files = threading.RLock()
        threading.Thread(target=self._work, daemon=True).start()  # a daemon, so that Ctrl-C need not wait

    @property
    def knowledge(self) -> list[Path]:
        return [*self._more, *self.folder.knowledge]

    def start(self, job: Callable[[], _T], future: Future[_T] | None = None) -> Future[_T]:
        self._jobs.put((job, future := future or Future()))
        return future

    def drawings(self) -> list[str]:
        return sorted(path.name for path in self._drawings.glob("[!.]*") if path.is_file())

    def add_drawing(self, name: str, content: bytes) -> str:
        """The name that it is kept under. Another drawing of that name stays as it is."""
        safe = Path(
            re.sub(r"[^\w .()-]+", "_", name.replace("\\", "/").rpartition("/")[2]).strip(". ") or "drawing"
        )
        stem, suffix = safe.stem[:50], safe.suffix[:8]
        if suffix.lower() in (".yaml", ".yml"):
            raise InputError(f"{safe}: not a drawing")
        with self._files:
            paths = (self._drawings / f"{stem}{f'-{n}' * (n > 1)}{suffix}" for n in count(1))
            path = next(each for each in paths if not each.exists() or each.read_bytes() == content)
            if path.exists():
                return path.name
            self.folder.write(path, content)
        try:
            self.start(lambda: decode_page(path, 1)).result()
        except InputError as error:
            path.unlink()
            raise InputError(str(error).replace(str(path), path.name)) from None
        return path.name

    def read(self, name: str, domain: str) -> None:
        path, before = self._path(name), self._readings.get(name)
        reading = Reading(domain, before.sheets if before and before.domain == domain else [])
        self._readings = dict(
            [*((n, r) for n, r in self._readings.items() if n != name), (name, reading)][-_KEPT:]
        )
        self.start(lambda: self._read(path, reading), reading.result)

    def reading(self, name: str) -> Reading:
        if name not in self._readings:
            raise ArsadError(f"{name} has not been read; open it again")
        return self._readings[name]

    def page(self, name: str, number: int) -> tuple[Result, Workspace]:
        result = (reading := self.reading(name)).result.result()
        if not 1 <= number <= len(result.pages):
            raise ArsadError(f"{name} has no page {number}")
        return result, reading.pages[number - 1]

    def corrections(self, name: str) -> list[Correction]:
        return self._stored().of(self._path(name))

    def correct(self, name: str, correction: Correction, *, undo: bool) -> None:
        with self._files:
            kept = [each for each in self.corrections(name) if not correction.replaces(each)]
            self.restore(name, kept if undo else [*kept, correction])

    def restore(self, name: str, corrections: list[Correction]) -> None:
        with self._files:
            self.folder.write(
                self._corrections, self._stored().replaced(self._path(name), corrections).to_json().encode()
            )

    def try_with(self, knowledge: Knowledge, name: str, number: int) -> tuple[Result, Workspace]:
        """One page as it would be read with other knowledge. For the thread that reads."""
        reading = self.reading(name)
        sheet, recogniser = reading.sheets[number - 1], Recogniser(knowledge, domain=reading.domain)
        own = [each for each in self.corrections(name) if each.page == number]
        work = recogniser.study(sheet.picture, corrections=own, recall=sheet.recall)
        return recogniser.result(self._path(name), [build_page(work.board, sheet.picture)]), work

    def _stored(self) -> Corrections:
        return load_corrections(self._corrections) if self._corrections.exists() else Corrections()

    def _path(self, name: str) -> Path:
        if name not in self.drawings():
            raise InputError(f"no drawing '{name}' in {self._drawings}")
        return self._drawings / name

    def _read(self, path: Path, reading: Reading) -> Result:
        recogniser, given = Recogniser(self.knowledge, domain=reading.domain), self.corrections(path.name)
        for notice in {str(each) for each in recogniser.knowledge.notices} - self._noticed:
            logging.getLogger(__name__).warning("%s", notice)
            self._noticed.add(notice)
        pages, serials = [], Counter[str]()
        reading.sheets[:] = reading.sheets or list(map(Sheet, decode_file(path)))
        for number, sheet in enumerate(reading.sheets, 1):
            reading.boards.append(board := Board(serials))
            own = [each for each in given if each.page == number]
            reading.pages.append(recogniser.study(sheet.picture, board, own, recall=sheet.recall))
            pages.append(build_page(board, sheet.picture))
        studied = (
            work for each in self._readings.values() for work in each.pages if work.board.standing(SheetInk)
        )
        self.judge.assemblies = {work.picture: work for work in studied}
        return recogniser.result(path, pages)

    def _work(self) -> None:
        while True:
            job, future = self._jobs.get()
            try:
                future.set_result(job())
            except Exception as error:
                future.set_exception(error)
