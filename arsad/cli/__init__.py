"""The `arsad` command. Each subcommand imports what it needs when it runs, so that `--help` is quick."""

from __future__ import annotations

from enum import StrEnum
from importlib.metadata import version
from pathlib import Path
from typing import Annotated

import typer

from arsad.cli.terminal import complain
from arsad.errors import ArsadError

app = typer.Typer(
    add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None
)


class Domain(StrEnum):
    auto = "auto"
    assembly = "assembly"
    circuit = "circuit"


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
    5 output not written.
    """


@app.command()
def recognize(
    inputs: Annotated[
        list[Path], typer.Argument(help="PNG, JPEG, TIFF or PDF files, or folders of them.", readable=False)
    ],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="Where to write.")] = Path(
        "out"
    ),
    formats: Annotated[
        str,
        typer.Option(
            "--format",
            metavar="LIST",
            help="Any of json, html, csv, xlsx, graphml, spice, kicad, svg, verilog, with commas.",
        ),
    ] = "json,html",
    domain: Annotated[Domain, typer.Option(help="The kind of drawing.")] = Domain.auto,
    knowledge: Annotated[
        list[Path] | None, typer.Option(metavar="DIR", help="Your own rules and vocabulary; may be repeated.")
    ] = None,
    ocr_model: Annotated[
        Path | None, typer.Option(metavar="DIR", help="A text model for another script.")
    ] = None,
    strict: Annotated[bool, typer.Option("--strict", help="Exit with 1 if there are findings.")] = False,
) -> None:
    """Read the items and parts of assembly drawings, and the components and nets of circuits."""
    from arsad.cli.recognize import run

    raise typer.Exit(run(inputs, output, formats, domain.value, knowledge or [], ocr_model, strict))


@app.command()
def explain(
    result: Annotated[Path, typer.Argument(help="A result file from 'arsad recognize'.", readable=False)],
    name: Annotated[
        str | None,
        typer.Argument(metavar="[ID]", help="An id such as c7, an item number, or a name such as R1."),
    ] = None,
    at: Annotated[str | None, typer.Option(metavar="X,Y", help="A place on the sheet, in pixels.")] = None,
    page: Annotated[int | None, typer.Option(min=1, help="Only this page.")] = None,
    full: Annotated[bool, typer.Option("--full", help="Also give each rule's description.")] = False,
) -> None:
    """Say which rules led to a reading, or why nothing was found at a place."""
    from arsad.cli.explain import run

    run(result, name, at, page, full)


def main() -> None:
    try:
        app()
    except ArsadError as error:
        complain(error)
        raise SystemExit(error.exit_code) from None
