"""Sets each page on a blackboard and lets the rules take it from there."""

from __future__ import annotations

import gc
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from arsad.blackboard import Board, Hypothesis
from arsad.corrections import Correction
from arsad.errors import ArsadError
from arsad.geometry import Array
from arsad.inference.engine import infer
from arsad.inference.expressions import ExpressionError
from arsad.inference.knowledge import Knowledge, load_knowledge
from arsad.result.build import build_page, build_result
from arsad.result.model import Page, Result
from arsad.sheet.decode import Picture, decode_array, decode_file
from arsad.sources.corrections.given import post_corrections
from arsad.sources.registry import SOURCES
from arsad.sources.text.reader import open_reader
from arsad.sources.workspace import Workspace

_DOMAINS = ("auto", "assembly", "circuit", "lines")


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Nothing leaves a blackboard, so looking for garbage while it fills only costs time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def _fit_for_sources(posted_by_a_rule: Hypothesis) -> bool:
    """Sources mostly need pixels, which no rule can give."""
    return posted_by_a_rule.kind == "part" or (
        posted_by_a_rule.kind == "callout" and isinstance(posted_by_a_rule.facts.get("mount"), Hypothesis)
    )


class Recogniser:
    """The knowledge and the text model, loaded once for any number of drawings."""

    def __init__(
        self,
        knowledge: Sequence[Path] | Knowledge = (),
        ocr_model: Path | None = None,
        domain: str = "auto",
        *,
        geometry: bool = False,
        dpi: float | None = None,
    ) -> None:
        """With `geometry`, the line work of assemblies is traced too. `dpi` overrides what a file says."""
        if domain not in _DOMAINS:
            raise ArsadError(f"no domain '{domain}'; known: {', '.join(_DOMAINS)}")
        if dpi is not None and not 1 <= dpi <= 100_000:
            raise ArsadError(f"{dpi:g} dots per inch is no resolution of a scan")
        self._domain, self._geometry, self._dpi = domain, geometry, dpi
        self.knowledge = knowledge if isinstance(knowledge, Knowledge) else load_knowledge(knowledge, SOURCES)
        self._reader = open_reader(ocr_model)

    def recognize(self, source: Path | Array, corrections: Sequence[Correction] = ()) -> Result:
        return self.result(source, [page for page, _ in self.pages(source, corrections)])

    def result(self, source: Path | Array, pages: list[Page]) -> Result:
        return build_result(source.name if isinstance(source, Path) else "array", pages, self.knowledge)

    def pages(
        self, source: Path | Array, corrections: Sequence[Correction] = ()
    ) -> Iterator[tuple[Page, Picture]]:
        serials: Counter[str] = Counter()
        pictures = decode_file(source) if isinstance(source, Path) else [decode_array(source)]
        for number, picture in enumerate(pictures, 1):
            with _collector_paused():
                own = [correction for correction in corrections if correction.page == number]
                board = self.study(picture, Board(serials), own).board
                page = build_page(board, picture.grey.shape, self._dpi or picture.dpi)
            yield page, picture

    def study(
        self, picture: Picture, board: Board | None = None, corrections: Sequence[Correction] = ()
    ) -> Workspace:
        """Pass an empty `board` to watch it fill."""
        work = Workspace(board or Board(), picture, self.knowledge, self._reader)
        height, width = picture.grey.shape
        work.board.post(
            "page",
            f"a page of {width} x {height} pixels",
            rests_on=[],
            facts={
                "live_words": len(picture.live_words),
                "own_symbols": len(self.knowledge.own_symbols("circuit")),
                "asked": self._domain,
                "geometry": self._geometry,
                "megapixels": width * height / 1e6,
            },
        )

        post_corrections(work, corrections)

        def run_source(name: str, subject: Hypothesis) -> None:
            source = SOURCES[name]
            if subject.kind not in source.subjects:
                raise ExpressionError(
                    f"{name} works on a {' or '.join(source.subjects)}, not on a {subject.kind}"
                )
            if subject.source == "rule" and not _fit_for_sources(subject):
                raise ExpressionError(f"{name} cannot work on a {subject.kind} that a rule has posted")
            source.run(work, subject)

        with _collector_paused():
            infer(self.knowledge, work.board, run_source)
        return work
