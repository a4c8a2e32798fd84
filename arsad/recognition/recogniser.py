"""Sets each page on a blackboard and lets the rules take it from there."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from pathlib import Path
from time import perf_counter

from arsad.collector import collector_paused
from arsad.engine.blackboard import Board, Hypothesis
from arsad.engine.inference.control import infer
from arsad.engine.language.expressions import ExpressionError
from arsad.errors import ArsadError, InputError
from arsad.geometry import Array
from arsad.inputs.corrections import Correction
from arsad.inputs.decode import Picture, decode_array, decode_file, decode_page, is_drawing
from arsad.inputs.limits import Limits, time_limit
from arsad.inputs.lists.given import Given, by_the_callouts, sharing
from arsad.inputs.lists.spreadsheet import read_spreadsheet
from arsad.packs.knowledge import Knowledge, load_knowledge
from arsad.recognition.build import build_page, build_result, printable
from arsad.recognition.recall import Recall
from arsad.remembering import remembering
from arsad.result.model import Page, Result, Row
from arsad.sources.registry import REPERTOIRE
from arsad.sources.sheet import hypotheses as sheet
from arsad.sources.sheet.corrections import in_force, post_corrections
from arsad.sources.sheet.text.reader import open_reader
from arsad.sources.sheet.workspace import Workspace

_DOMAINS = ("auto", "assembly", "circuit", "lines")


def _without_borrowed(page: Page) -> Page:
    return page.model_copy(update={"parts_list": [row for row in page.parts_list if not row.source]})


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
        limits: Limits | None = None,
    ) -> None:
        """With `geometry`, the line work of assemblies is traced too. `dpi` overrides what a file says."""
        if domain not in _DOMAINS:
            raise ArsadError(f"no domain '{domain}'; known: {', '.join(_DOMAINS)}")
        self._domain, self._geometry, self._dpi, self._limits = domain, geometry, dpi, limits or Limits()
        self.knowledge = (
            knowledge if isinstance(knowledge, Knowledge) else load_knowledge(knowledge, REPERTOIRE)
        )
        self.seconds = Counter[tuple[str, str]]()  # spent so far on each source and rule
        self._ocr_model, self._reader = ocr_model, open_reader(ocr_model)

    def recognize(
        self,
        source: Path | Array,
        corrections: Sequence[Correction] = (),
        *,
        pages: Sequence[range] = (),
        rows: Sequence[Row] = (),
        on_picture: Callable[[Picture], None] = lambda picture: None,
    ) -> Result:
        """`rows` are those of a separate parts list."""
        serials, separate, limits = Counter[str](), Given(tuple(rows)), self._limits

        def read(picture: Picture, given: Given) -> Page:
            own = [correction for correction in corrections if correction.page == picture.number]
            what = f"{source if isinstance(source, Path) else 'array'}, page {picture.number}"
            with collector_paused(), time_limit(limits.seconds, what) as check:
                work = self.study(picture, Board(serials), own, given, check)
                self.seconds.update(work.board.seconds)
                return build_page(work.board, picture, self._dpi)

        found = {}
        for picture in (
            decode_file(source, pages, limits) if isinstance(source, Path) else [decode_array(source, limits)]
        ):
            found[picture.number] = read(picture, separate)
            on_picture(picture)
        if renumbered := by_the_callouts(list(found.values()), separate):
            separate = renumbered
            for number in found:
                again = decode_page(source, number, limits) if isinstance(source, Path) else picture
                found[number] = read(again, separate)
        if isinstance(source, Path):
            # Lists are lent first, as they help to find numbers that their own page then need not miss.
            for lending in (True, False):
                own_lists = [_without_borrowed(page) if not rows else page for page in found.values()]
                for number, given in sharing(own_lists, separate).items():
                    if given.borrowed == lending:
                        found[number] = read(decode_page(source, number, limits), given)
        return self.result(source, list(found.values()))

    def result(self, source: Path | Array, pages: list[Page]) -> Result:
        return build_result(source.name if isinstance(source, Path) else "array", pages, self.knowledge)

    def parts_list(self, path: Path) -> list[Row]:
        """The rows of a drawing, a text file or a workbook."""
        if not is_drawing(path):
            rows = read_spreadsheet(path, self.knowledge)
        else:
            drawing = Recogniser(self.knowledge, self._ocr_model, "assembly", limits=self._limits).recognize(
                path
            )
            if not (rows := [row for page in drawing.pages for row in page.parts_list if not row.source]):
                raise InputError(f"{path}: no parts list was found on this drawing")
        return [row.model_copy(update={"source": printable(path.name)}) for row in rows]

    def study(
        self,
        picture: Picture,
        board: Board | None = None,
        corrections: Sequence[Correction] = (),
        given: Given | None = None,
        check_time: Callable[[], None] = lambda: None,
        recall: Recall | None = None,
    ) -> Workspace:
        """Pass an empty `board` to watch it fill, and one `recall` each time that a page is read again."""
        board, corrections = board or Board(), in_force(corrections)
        if not (recall and recall.resume(board, self.knowledge, corrections)):
            self._post_page(board, picture, given)
        post_corrections(board, corrections)
        work = Workspace(board, picture, self.knowledge, self._reader)

        def run_source(name: str, subject: Hypothesis) -> None:
            check_time()
            source, kind = REPERTOIRE.sources[name], subject.kind_name
            if kind not in source.works_on:
                raise ExpressionError(f"{name} works on a {' or '.join(source.works_on)}, not on a {kind}")
            if not isinstance(subject, source.subjects):  # sources mostly need pixels, which no rule can give
                raise ExpressionError(f"{name} cannot work on a {kind} that a rule has posted")
            began = perf_counter()
            source.run(work, subject)
            spent = perf_counter() - began
            work.board.seconds["source", name] += spent
            work.board.seconds["running", work.board.firings[-1].rule] += spent

        with collector_paused(), remembering(recall.seen if recall else None):
            infer(self.knowledge.rules, board, run_source, recall.keep if recall else lambda *_: None)
        return work

    def _post_page(self, board: Board, picture: Picture, given: Given | None) -> None:
        height, width = picture.grey.shape
        page = sheet.Page(
            live_words=len(picture.live_words),
            live_lines=0 if picture.live_lines is None else len(picture.live_lines),
            own_symbols=len(self.knowledge.own_symbols("circuit")),
            asked=self._domain,
            geometry=self._geometry,
            megapixels=width * height / 1e6,
        )
        board.post(page, f"a page of {width} x {height} pixels", rests_on=[])
        if given and (given.rows or given.called_out):
            board.post(sheet.Context(given=given), "what the rest of the drawing says", rests_on=[])
