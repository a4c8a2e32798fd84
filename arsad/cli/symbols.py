"""`arsad symbols`. Each command imports what it needs when it runs."""

from __future__ import annotations

import io
import json
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from arsad.cli.terminal import say, show_table
from arsad.errors import EXIT_FINDINGS, ArsadError, KnowledgeError, OutputError

if TYPE_CHECKING:
    from arsad.geometry import Box
    from arsad.packs.knowledge import Knowledge

app = typer.Typer(no_args_is_help=True, rich_markup_mode=None, help="Teach, list, check and test symbols.")


class Domain(StrEnum):
    assembly = "assembly"
    circuit = "circuit"


class Schema(StrEnum):
    knowledge = "knowledge"
    corrections = "corrections"
    result = "result"


_Folders = Annotated[
    list[Path] | None, typer.Option("--knowledge", metavar="DIR", help="Your own knowledge; may be repeated.")
]
_Output = Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="Your knowledge folder.")]
_Domain = Annotated[
    Domain, typer.Option(help="circuit for a symbol with pins, assembly for a part or a mark.")
]
_Mark = Annotated[
    bool, typer.Option("--mark", help="It is no part, and may stand anywhere, as a weld symbol does.")
]


@app.command()
def learn(
    picture: Annotated[Path, typer.Argument(help="A drawing that shows the symbol.", readable=False)],
    name: Annotated[str, typer.Option(help="If the folder has this symbol, it is refined.")],
    domain: _Domain,
    output: _Output,
    box: Annotated[
        list[str] | None, typer.Option(metavar="X0,Y0,X1,Y1", help="Round an example; may be repeated.")
    ] = None,
    counter: Annotated[
        list[str] | None,
        typer.Option("--not", metavar="X0,Y0,X1,Y1", help="Round a counter-example; may be repeated."),
    ] = None,
    kind: Annotated[str, typer.Option(help="What results call it; its name by default.")] = "",
    pins: Annotated[str, typer.Option(metavar="LIST", help="Their names: left, below, right, above.")] = "",
    page: Annotated[int, typer.Option(min=1, help="Of a PDF or TIFF.")] = 1,
    knowledge: _Folders = None,
    mark: _Mark = False,
) -> None:
    """Write a symbol from one example, or refine it with more and with counter-examples."""
    from arsad.authoring import learn as learning
    from arsad.authoring.folder import Folder
    from arsad.authoring.judge import Judge
    from arsad.inputs.decode import decode_page

    boxes = [(_box(text), False) for text in box or []] + [(_box(text), True) for text in counter or []]
    if not boxes:
        raise ArsadError("give --box X0,Y0,X1,Y1 round an example, or --not round a counter-example")
    folder, judge = Folder(output), Judge()
    draft, seen, notes = folder.draft_of(name), decode_page(picture, page), []
    names = [pin.strip() for pin in pins.split(",") if pin.strip()]
    for place, unwanted in boxes:
        lesson = learning.Lesson(seen, picture.name, place, name, _sort(domain, mark), kind, names, unwanted)
        draft = learning.learn(lesson, draft, [*(knowledge or []), *folder.knowledge], judge)
        notes += [(note, "") for note in draft.notes] + [(f"Warning: {w}", "yellow") for w in draft.warnings]
    path = folder.save(draft)
    _show_text(draft.text)
    for note, style in dict.fromkeys(notes):
        say(note, style)
    say(f"Wrote {path}")


@app.command("list")
def list_symbols(
    domain: Annotated[Domain | None, typer.Option(help="Only these.")] = None, knowledge: _Folders = None
) -> None:
    """List the symbols that are in force."""
    symbols = [
        each
        for each in _load(knowledge).every_symbol.values()
        if domain in (None, each.domain.replace("mark", "assembly"))
    ]
    rows = [
        (each.name, each.kind, each.domain, "built in" if each.file.startswith("knowledge/") else each.file)
        for each in sorted(symbols, key=lambda each: (each.domain, each.name))
    ]
    show_table(("Symbol", "Kind", "Domain", "From"), rows)


@app.command()
def show(
    name: str,
    picture: Annotated[Path | None, typer.Option(metavar="FILE.png", help="Also draw it there.")] = None,
    knowledge: _Folders = None,
) -> None:
    """Print a symbol's file."""
    from arsad.authoring.document import as_text
    from arsad.authoring.pictures import strip_of
    from arsad.files import write_whole

    known = _load(knowledge)
    symbol = known.symbol(name)
    say(f"# {symbol.file}", "dim")
    _show_text(as_text(known.symbol_files[name].path.read_bytes()))
    if picture:
        strip_of(symbol, 240).save(png := io.BytesIO(), "PNG")
        say(f"# Wrote {write_whole(picture, png.getvalue())}", "dim")


@app.command()
def new(name: str, domain: _Domain, output: _Output, mark: _Mark = False) -> None:
    """Start a symbol's file from a small example that explains itself."""
    from arsad.authoring.folder import Folder

    folder = Folder(output)
    if (draft := folder.draft_of(name)).text:
        raise OutputError(f"{draft.path} already defines '{name}'")
    template = Path(__file__).parent.parent / "authoring" / "templates" / f"{_sort(domain, mark)}.yaml"
    draft.text = template.read_text("utf-8").replace("NAME", name)
    say(f"Wrote {folder.save(draft)}")


@app.command()
def check(
    folders: Annotated[
        list[Path] | None, typer.Argument(metavar="[DIR]...", help="By default the built-in knowledge.")
    ] = None,
    knowledge: _Folders = None,
) -> None:
    """Find unknown names, impossible constraints and rules that can never fire."""
    from arsad.authoring.check import check_folders

    problems = check_folders([*(knowledge or []), *(folders or [])])
    for problem in problems:
        say(f"{problem.fault}" + " (warning)" * problem.warning, "yellow" if problem.warning else "red")
    if any(not problem.warning for problem in problems):
        raise typer.Exit(KnowledgeError.exit_code)
    say("No errors.", "green")


@app.command("test")
def run_tests(
    targets: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[DIR|NAME]...",
            help="Folders, symbols or rules; by default those of --knowledge, or else all.",
        ),
    ] = None,
    knowledge: _Folders = None,
) -> None:
    """Run the cases that symbols and rules carry, and symbols' examples. Exits with 1 if any fails."""
    from arsad.authoring.cases import chosen_for_testing, run_cases
    from arsad.authoring.judge import Judge
    from arsad.engine.language import cases

    given = [Path(each) for each in targets or [] if Path(each).is_dir() or "/" in each]
    known, judge = _load([*(knowledge or []), *given]), Judge()
    for notice in known.notices:
        say(f"{notice}", "yellow")
    names = [each for each in targets or [] if Path(each) not in given]
    symbols, rules = chosen_for_testing(known, names, built_in=not (knowledge or given))
    runs = [(symbol.name, run_cases(known, symbol, judge)) for symbol in symbols]
    runs += [(f"rule {rule.name}", cases.run_cases(rule)) for rule in rules]
    passed = failed = 0
    for name, outcomes in runs:
        for outcome in outcomes:
            passed, failed = passed + outcome.passed, failed + (not outcome.passed)
            if not outcome.passed:
                say(f"{name}: {outcome.case}: FAILED; {outcome.says}", "red")
    tested = f"{len(symbols)} symbol{'s' * (len(symbols) != 1)}"
    tested += f" and {len(rules)} rule{'s' * (len(rules) != 1)}" * bool(rules)
    say(f"{passed} passed and {failed} failed, in {tested}.", "red" if failed else "green")
    raise typer.Exit(EXIT_FINDINGS if failed else 0)


@app.command()
def schema(of: Annotated[Schema, typer.Argument()] = Schema.knowledge) -> None:
    """Print a JSON Schema, for an editor to complete and check files with."""
    from arsad.inputs.corrections import Corrections
    from arsad.packs.schema import knowledge_schema
    from arsad.result.model import Result

    makers = {"corrections": Corrections.model_json_schema, "result": Result.model_json_schema}
    typer.echo(json.dumps(makers[of]() if of in makers else knowledge_schema(), indent=1))


def _load(folders: list[Path] | None) -> Knowledge:
    from arsad.packs.knowledge import load_knowledge
    from arsad.sources.registry import REPERTOIRE

    return load_knowledge(folders or [], REPERTOIRE)


def _sort(domain: Domain, mark: bool) -> str:
    if mark and domain != Domain.assembly:
        raise ArsadError("marks are looked for on assembly drawings; give --domain assembly")
    return "mark" if mark else domain.value


def _box(text: str) -> Box:
    try:
        x0, y0, x1, y1 = map(float, text.split(","))
    except ValueError:
        raise ArsadError(f"a box is four numbers, such as 120,40,180,90, not '{text}'") from None
    return x0, y0, x1, y1


def _show_text(text: str) -> None:
    for line in text.splitlines():
        say(line)
