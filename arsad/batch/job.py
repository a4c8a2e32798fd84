"""What is done with each file, wherever that happens."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from arsad.collector import collector_paused
from arsad.errors import ArsadError, InputError
from arsad.inputs.limits import Limits
from arsad.result.model import Result, Row, Trace

if TYPE_CHECKING:
    from arsad.recognition.recogniser import Recogniser


@dataclass(frozen=True)
class Job:
    formats: tuple[str, ...]
    domain: str = "auto"
    knowledge: tuple[Path, ...] = ()
    ocr_model: Path | None = None
    corrections: Path | None = None
    dpi: float | None = None
    pages: tuple[range, ...] = ()
    rows: tuple[Row, ...] = ()  # of a separate parts list
    limits: Limits = field(default_factory=Limits)

    def recogniser(self) -> Recogniser:
        from arsad.export.format_names import GEOMETRIC
        from arsad.recognition.recogniser import Recogniser

        geometry = not GEOMETRIC.isdisjoint(self.formats)
        return Recogniser(
            self.knowledge, self.ocr_model, self.domain, geometry=geometry, dpi=self.dpi, limits=self.limits
        )


@dataclass(frozen=True)
class Outcome:
    """A result, without its trace, or the reason why there is none."""

    result: Result | None = None
    contents: tuple[tuple[str, bytes], ...] = ()  # the ending of each file's name, and what it holds
    notes: tuple[str, ...] = ()
    error: str = ""
    seconds: Mapping[tuple[str, str], float] = field(default_factory=dict)  # as in Board.seconds


def read_file(job: Job, file: Path) -> Outcome:
    """Only what would fail for every file is raised."""
    try:
        with collector_paused():
            return _read(job, file)
    except InputError as error:
        return Outcome(error=str(error))
    except ArsadError:
        raise
    except MemoryError:
        return Outcome(error=f"{file}: there is not enough memory to read it; fewer --jobs need less")
    except Exception as error:
        cause = " ".join(f"{type(error).__name__}: {error}".split())
        return Outcome(error=f"{file}: arsad failed on it, which is a fault of the program ({cause})")


def _read(job: Job, file: Path) -> Outcome:
    from arsad.export.formats import contents_of, formats_for
    from arsad.export.to_html import sheet_image
    from arsad.inputs.corrections import Corrections, load_corrections

    recogniser, images = job.recogniser(), list[str]()
    notes = list(map(str, recogniser.knowledge.notices))
    corrected = load_corrections(job.corrections) if job.corrections else Corrections()
    given = corrected.of(file)
    if not given and any(sheet.name == file.name and sheet.corrections for sheet in corrected.sheets):
        notes.append(f"{file} is not the file that was corrected under this name.")
    result = recogniser.recognize(
        file,
        given,
        pages=job.pages,
        rows=job.rows,
        on_picture=lambda picture: images.append(sheet_image(picture.grey) if "html" in job.formats else ""),
    )
    notes += [
        f"{file}, page {page.number}, was not read: {each.says}. --domain overrules that."
        for page in result.pages
        for each in page.trace.hypotheses
        if (each.kind, each.status, each.facts.get("name")) == ("domain", "accepted", "nothing")
    ]
    if "dxf" in job.formats and not all(page.dpi for page in result.pages):
        notes.append(
            f"The resolution of {file} is not known, so its DXF is in pixels; --dpi gives millimetres."
        )
    if unfit := [name for name in job.formats if name not in formats_for(result)]:
        notes.append(f"No {', '.join(unfit)} was written, as {file} was not read as a circuit; see --domain.")
    contents = tuple(contents_of(result, images, list(job.formats), recogniser.knowledge))
    pages = [page.model_copy(update={"trace": Trace()}) for page in result.pages]
    bare = result.model_copy(update={"pages": pages, "rules": {}, "symbols": {}})
    return Outcome(bare, contents, tuple(notes), seconds=recogniser.seconds)
