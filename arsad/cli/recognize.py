"""`arsad recognize`."""

from __future__ import annotations

import os
from pathlib import Path

from arsad.cli.terminal import complain, say, show_result
from arsad.corrections import Corrections, load_corrections
from arsad.errors import EXIT_FINDINGS, InputError
from arsad.export.formats import contents_of, formats_for, formats_in, need_geometry
from arsad.export.to_html import sheet_image
from arsad.files import write_whole
from arsad.recognition import Recogniser
from arsad.sheet.decode import SUFFIXES


def run(
    inputs: list[Path],
    output: Path,
    formats: str,
    domain: str,
    knowledge: list[Path],
    ocr_model: Path | None,
    strict: bool,
    corrections: Path | None,
    dpi: float | None,
) -> int:
    """The exit code. An unreadable input is reported and does not stop the rest."""
    wanted = formats_in(formats)
    recogniser = Recogniser(knowledge, ocr_model, domain, geometry=need_geometry(wanted), dpi=dpi)
    corrected = load_corrections(corrections) if corrections else Corrections()
    files, problems = _files(inputs)
    for problem in problems:
        complain(problem)
    code = InputError.exit_code if problems else 0
    for file, stem in _stems(files).items():
        pages, images = [], []
        try:
            given = corrected.of(file)
            if not given and any(sheet.name == file.name and sheet.corrections for sheet in corrected.sheets):
                say(f"{file} is not the file that was corrected under this name.", "yellow")
            for page, picture in recogniser.pages(file, given):
                pages.append(page)
                images += [sheet_image(picture.grey)] if "html" in wanted else []
        except InputError as error:
            complain(error)
            code = error.exit_code
            continue
        result = recogniser.result(file, pages)
        contents = contents_of(result, images, wanted, recogniser.knowledge)
        written = [write_whole(output / f"{stem}.{ending}", content) for ending, content in contents]
        show_result(result)
        if written:
            say("Wrote " + ", ".join(map(str, written)))
        if "dxf" in wanted and not all(page.dpi for page in pages):
            say("The resolution is not known, so the DXF is in pixels; --dpi gives millimetres.", "yellow")
        if unfit := [name for name in wanted if name not in formats_for(result)]:
            say(
                f"No {', '.join(unfit)} was written, as this was not read as a circuit; see --domain.",
                "yellow",
            )
        if strict and any(page.findings for page in pages):
            code = code or EXIT_FINDINGS
    return code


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
