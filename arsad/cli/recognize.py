"""`arsad recognize`."""

from __future__ import annotations

import os
from collections.abc import Generator
from contextlib import closing
from dataclasses import replace
from pathlib import Path

from rich.console import Console
from rich.progress import MofNCompleteColumn, Progress

from arsad.batch.cluster import run_on_cluster
from arsad.batch.job import Job, Outcome, read_file
from arsad.batch.ledger import COMBINED, SUMMARY, Ledger
from arsad.batch.local import cores, run_locally
from arsad.batch.summary import combined_list, summary_table
from arsad.cli.terminal import complain, say, show_result, show_summary
from arsad.errors import EXIT_FINDINGS, InputError, Interrupted
from arsad.export.to_csv import table_as_csv
from arsad.inputs.suffixes import KINDS, SUFFIXES


def run(
    inputs: list[Path],
    output: Path,
    job: Job,
    *,
    parts_list: Path | None,
    strict: bool,
    profile: bool,
    jobs: int | None,
    scheduler: str | None,
) -> int:
    """The exit code. An unreadable input is reported and does not stop the rest."""
    if parts_list:
        job = replace(job, rows=tuple(job.recogniser().parts_list(parts_list)))
    files, problems = _files(inputs, parts_list)
    for problem in problems:
        complain(problem)
    ledger = Ledger(output, job, files, filter(None, [parts_list, job.corrections]))
    outcomes = {file: done for file in files if not profile and (done := ledger.done(file))}
    kept, written = len(outcomes), list[Path]()
    console = Console(stderr=True)
    bar = Progress(
        *Progress.get_default_columns(),
        MofNCompleteColumn(),
        console=console,
        transient=True,
        disable=len(files) < 2 or not console.is_terminal,
    )
    try:
        with (
            bar,
            closing(_read(job, [f for f in files if f not in outcomes], len(files), jobs, scheduler)) as read,
        ):
            task = bar.add_task("Reading", total=len(files), completed=kept)
            for file, outcome in read:
                written += ledger.store(file, outcome)
                outcomes[file] = replace(outcome, contents=())
                if outcome.error:
                    complain(InputError(outcome.error))
                bar.advance(task)
    except KeyboardInterrupt:
        raise Interrupted(
            f"stopped after {len(outcomes)} of {len(files)} files; the same command goes on"
        ) from None
    _report({file: outcomes[file] for file in files}, job, ledger, written, kept)
    if profile:
        from arsad.cli.profile import show_profile

        show_profile((each.seconds for each in outcomes.values()), job.recogniser().knowledge)
    if problems or any(outcome.error for outcome in outcomes.values()):
        return InputError.exit_code
    pages = (page for outcome in outcomes.values() if outcome.result for page in outcome.result.pages)
    return EXIT_FINDINGS if strict and any(page.findings for page in pages) else 0


def _read(
    job: Job, files: list[Path], of: int, jobs: int | None, scheduler: str | None
) -> Generator[tuple[Path, Outcome], None, None]:
    if scheduler and files:
        yield from run_on_cluster(job, files, scheduler)
    elif of > 1:
        yield from run_locally(job, files, jobs or cores())
    else:
        yield from ((file, read_file(job, file)) for file in files)


def _report(outcomes: dict[Path, Outcome], job: Job, ledger: Ledger, written: list[Path], kept: int) -> None:
    if len(outcomes) > 1:
        show_summary(table := summary_table(outcomes))
        tables = {SUMMARY: table, COMBINED: combined_list(outcomes, job.rows)}
        across = ledger.store_tables({stem: table_as_csv(content) for stem, content in tables.items()})
        failed = sum(bool(outcome.error) for outcome in outcomes.values())
        say(f"{len(outcomes) - kept - failed} read, {kept} up to date, {failed} failed.")
        say("Wrote " + ", ".join(map(str, across)))
    else:
        for result in filter(None, (outcome.result for outcome in outcomes.values())):
            show_result(result)
            if written or kept:
                say(
                    "Wrote " + ", ".join(map(str, written))
                    if written
                    else f"The files in {ledger.folder} are up to date."
                )
    for note in dict.fromkeys(note for outcome in outcomes.values() for note in outcome.notes):
        say(note, "yellow")


def _files(inputs: list[Path], parts_list: Path | None) -> tuple[list[Path], list[InputError]]:
    files: dict[str, Path] = {}
    problems = []
    for path in inputs:
        found = [path]
        if os.path.isdir(path):
            found = [
                file
                for file in sorted(path.glob("[!.]*"))
                if file.suffix.lower() in SUFFIXES
                and file.is_file()
                and not (parts_list and file.samefile(parts_list))
            ]
            if not found:
                problems.append(InputError(f"{path}: the folder holds no {KINDS} file"))
        for file in found:
            files.setdefault(os.path.realpath(file), file)
    return list(files.values()), problems
