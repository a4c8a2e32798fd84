"""The `arsad` command. Each subcommand imports what it needs when it runs, so that `--help` is quick."""

from __future__ import annotations

import atexit
import gc
import math
from enum import StrEnum
from importlib.metadata import version
from pathlib import Path
from typing import Annotated

import typer

from arsad.cli import symbols
from arsad.cli.terminal import complain
from arsad.errors import ArsadError
from arsad.inputs.limits import Limits, page_ranges

app = typer.Typer(
    add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None
)
app.add_typer(symbols.app, name="symbols")


class Domain(StrEnum):
    auto = "auto"
    assembly = "assembly"
    circuit = "circuit"
    lines = "lines"


def _print_version(wanted: bool) -> None:
    if wanted:
        typer.echo(f"arsad {version('arsad')}")
        raise typer.Exit


@app.callback()
def _options(
    _: Annotated[bool, typer.Option("--version", callback=_print_version, help="Show the version.")] = False,
) -> None:
    """Read technical drawings, and say why.

    Exit codes: 0 done, 1 findings under --strict, 2 wrong usage, 3 unreadable input, 4 bad knowledge,
    5 output not written, 130 stopped by Ctrl-C.
    """


@app.command()
def recognize(
    inputs: Annotated[
        list[Path], typer.Argument(help="Pictures or PDF files, or folders of them.", readable=False)
    ],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="Where to write.")] = Path(
        "out"
    ),
    formats: Annotated[
        str,
        typer.Option(
            "--format",
            metavar="LIST",
            help="Any of json, html, csv, xlsx, graphml, spice, kicad, svg, verilog, dxf, with commas.",
        ),
    ] = "json,html",
    domain: Annotated[Domain, typer.Option(help="The kind of drawing.")] = Domain.auto,
    knowledge: Annotated[
        list[Path] | None,
        typer.Option(metavar="DIR", help="Your own symbols, rules and vocabulary; may be repeated."),
    ] = None,
    ocr_model: Annotated[
        Path | None, typer.Option(metavar="DIR", help="A text model for another script.")
    ] = None,
    corrections: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Corrections, as the workbench saves them.")
    ] = None,
    dpi: Annotated[
        float | None, typer.Option(min=1, max=100_000, help="The scan's resolution, for DXF and SVG in mm.")
    ] = None,
    pages: Annotated[
        str | None, typer.Option(metavar="LIST", help="Only these pages of each file, such as 1,3-5.")
    ] = None,
    parts_list: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE", help="A separate parts list: a drawing, text or workbook.", readable=False
        ),
    ] = None,
    strict: Annotated[bool, typer.Option("--strict", help="Exit with 1 if there are findings.")] = False,
    profile: Annotated[
        bool, typer.Option("--profile", help="Read afresh, and print the time by source and by rule.")
    ] = False,
    jobs: Annotated[
        int | None, typer.Option("--jobs", "-j", min=1, help="Files to read at once; one a core by default.")
    ] = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Read on the workers of this Dask scheduler.")
    ] = None,
    max_megapixels: Annotated[float, typer.Option(min=0, help="The largest page.")] = Limits.megapixels,
    max_pages: Annotated[int, typer.Option(min=1, help="The most pages of one file.")] = Limits.pages,
    timeout: Annotated[
        float, typer.Option(min=0, metavar="SECONDS", help="The longest time for a page; 0 for no limit.")
    ] = 300,
) -> None:
    """Read the parts of assembly drawings and the nets of circuits, or trace line work for CAD."""
    from arsad.batch.job import Job
    from arsad.cli.recognize import run
    from arsad.export.format_names import formats_in

    if any(map(math.isnan, (dpi or 0, max_megapixels, timeout))):
        raise ArsadError("'nan' is not a number")
    job = Job(
        formats_in(formats),
        domain.value,
        tuple(knowledge or ()),
        ocr_model,
        corrections,
        dpi,
        () if pages is None else page_ranges(pages),
        limits=Limits(max_megapixels, max_pages, timeout),
    )
    raise typer.Exit(
        run(
            inputs,
            output,
            job,
            parts_list=parts_list,
            strict=strict,
            profile=profile,
            jobs=jobs,
            scheduler=scheduler,
        )
    )


@app.command()
def explain(
    result: Annotated[Path, typer.Argument(help="A result file from 'arsad recognize'.", readable=False)],
    name: Annotated[
        str | None,
        typer.Argument(metavar="[ID]", help="An id such as c7, an item number, or a name such as R1."),
    ] = None,
    at: Annotated[str | None, typer.Option(metavar="X,Y", help="A place on the sheet, in pixels.")] = None,
    why_not: Annotated[
        str | None, typer.Option(metavar="SYMBOL", help="With --at: the test that this symbol failed there.")
    ] = None,
    page: Annotated[int | None, typer.Option(min=1, help="Only this page.")] = None,
    full: Annotated[
        bool, typer.Option("--full", help="Give the whole record, and not just what decided.")
    ] = False,
    picture: Annotated[
        Path | None, typer.Option(metavar="FILE.png", help="Draw the ink, the winner and its rival.")
    ] = None,
    rule: Annotated[
        str | None, typer.Option(metavar="NAME", help="How often this rule fired, or what stopped it.")
    ] = None,
) -> None:
    """Say which rules led to a reading, or why nothing was found at a place."""
    from arsad.cli.explain import run

    run(result, name, at, page, full, why_not, picture, rule)


@app.command()
def serve(
    folder: Annotated[
        Path, typer.Argument(help="Your knowledge folder. Nothing is written elsewhere.")
    ] = Path("workbench"),
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free one.")] = 8765,
    knowledge: Annotated[
        list[Path] | None, typer.Option(metavar="DIR", help="More knowledge, only to read; may be repeated.")
    ] = None,
    max_upload: Annotated[int, typer.Option(min=1, metavar="MB", help="The largest drawing.")] = 100,
) -> None:
    """Open the workbench: teach symbols, follow the rules and correct readings in a browser."""
    from arsad.workbench.server import open_server

    server = open_server(folder, knowledge or [], port, max_upload)
    address = f"http://127.0.0.1:{server.effective_port}/"
    typer.echo(f"The workbench is at {address} and saves in {folder}. Ctrl-C stops it.")
    server.run()


def main() -> None:
    atexit.register(gc.freeze)  # a last search for garbage would add a quarter to a short run
    try:
        app()
    except ArsadError as error:
        complain(error)
        raise SystemExit(error.exit_code) from None
