"""`arsad recognize`."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from pathlib import Path

from arsad.cli.terminal import complain, say, show_result
from arsad.errors import EXIT_FINDINGS, ArsadError, InputError, OutputError
from arsad.export.relation_graph import to_graphml
from arsad.export.to_csv import to_csv
from arsad.export.to_html import sheet_image, to_html
from arsad.export.to_kicad import to_kicad
from arsad.export.to_spice import to_spice
from arsad.export.to_svg import to_svg
from arsad.export.to_verilog import to_verilog
from arsad.export.to_xlsx import to_xlsx
from arsad.inference.knowledge import Knowledge
from arsad.recognition import Recogniser
from arsad.result.model import Page, Result
from arsad.sheet.decode import SUFFIXES

_WRITERS: dict[str, Callable[[Result, list[str]], bytes]] = {
    "json": lambda result, images: result.to_json().encode(),
    "html": to_html,
    "csv": lambda result, images: to_csv(result),
    "graphml": lambda result, images: to_graphml(result),
    "xlsx": lambda result, images: to_xlsx(result),
}
# These write a file for each page that is a circuit.
_CIRCUIT_WRITERS: dict[str, tuple[str, Callable[[Page, str, Knowledge], bytes]]] = {
    "spice": ("cir", to_spice),
    "kicad": ("kicad_sch", to_kicad),
    "svg": ("svg", to_svg),
    "verilog": ("v", to_verilog),
}


def run(
    inputs: list[Path],
    output: Path,
    formats: str,
    domain: str,
    knowledge: list[Path],
    ocr_model: Path | None,
    strict: bool,
) -> int:
    """The exit code. An unreadable input is reported and does not stop the rest."""
    wanted = _formats(formats)
    recogniser = Recogniser(knowledge, ocr_model, domain)
    files, problems = _files(inputs)
    for problem in problems:
        complain(problem)
    code = InputError.exit_code if problems else 0
    for file, stem in _stems(files).items():
        pages, images = [], []
        try:
            for page, picture in recogniser.pages(file):
                pages.append(page)
                images += [sheet_image(picture.grey)] if "html" in wanted else []
        except InputError as error:
            complain(error)
            code = error.exit_code
            continue
        result = recogniser.result(file, pages)
        contents = _contents(result, images, wanted, recogniser.knowledge)
        written = [_write(output / f"{stem}.{ending}", content) for ending, content in contents]
        show_result(result)
        if written:
            say("Wrote " + ", ".join(map(str, written)))
        unfit = [name for name in wanted if name in _CIRCUIT_WRITERS]
        if unfit and all(page.domain != "circuit" for page in pages):
            say(
                f"No {', '.join(unfit)} was written, as this was not read as a circuit; see --domain.",
                "yellow",
            )
        if strict and any(page.findings for page in pages):
            code = code or EXIT_FINDINGS
    return code


def _contents(
    result: Result, images: list[str], wanted: list[str], knowledge: Knowledge
) -> Iterator[tuple[str, bytes]]:
    """The ending of each file's name, and what it holds."""
    for name in wanted:
        if name in _WRITERS:
            yield name, _WRITERS[name](result, images)
            continue
        ending, write = _CIRCUIT_WRITERS[name]
        for number, page in enumerate(result.pages, 1):
            if page.domain == "circuit":
                yield (
                    f"page{number}." * (len(result.pages) > 1) + ending,
                    write(page, result.source, knowledge),
                )


def _formats(text: str) -> list[str]:
    names = list(dict.fromkeys(name.strip().lower() for name in text.split(",")))
    for name in names:
        if name not in _WRITERS and name not in _CIRCUIT_WRITERS:
            raise ArsadError(f"no format '{name}'; choose from {', '.join([*_WRITERS, *_CIRCUIT_WRITERS])}")
    return names


def _files(inputs: list[Path]) -> tuple[list[Path], list[InputError]]:
    files: dict[str, Path] = {}
    problems = []
    for path in inputs:
        found = [path]
        if os.path.isdir(path):
            found = [
                file
                for file in sorted(path.glob("[!.]*"))
                if file.suffix.lower() in SUFFIXES and file.is_file()
            ]
            if not found:
                problems.append(InputError(f"{path}: the folder holds no PNG, JPEG, TIFF or PDF file"))
        for file in found:
            files.setdefault(os.path.abspath(file), file)
    return list(files.values()), problems


def _stems(files: list[Path]) -> dict[Path, str]:
    """A name for each file's output. Of two files with one stem, the later gets a number."""
    natural = {file.stem.casefold() for file in files}
    stems: dict[Path, str] = {}
    taken: set[str] = set()
    for file in files:
        stem, count = file.stem, 1
        while stem.casefold() in taken or (count > 1 and stem.casefold() in natural):
            count += 1
            stem = f"{file.stem}-{count}"
        stems[file] = stem
        taken.add(stem.casefold())
    return stems


def _write(path: Path, content: bytes) -> Path:
    """Whole or not at all."""
    partial = path.with_name(f".arsad-{os.getpid()}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            partial.write_bytes(content)
            partial.replace(path)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        cause = f"{path.parent} is not a folder" if isinstance(error, FileExistsError) else error.strerror
        raise OutputError(f"{path}: cannot be written: {cause}") from None
    return path
