import csv
import os
import shutil
import signal
import subprocess
import sys
import time

import psutil
import pytest
from distributed import LocalCluster

from arsad import ArsadError, Result
from arsad.batch import cluster
from arsad.batch.job import Job, Outcome
from arsad.batch.ledger import Ledger
from tests.helpers import shelved_sheet, with_list

COUNT = 5
COMMAND = [sys.executable, "-m", "arsad", "recognize", "in", "--format", "json,html,csv,xlsx,graphml,dxf"]


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.glob("[!.]*")}


def table(path):
    return list(csv.DictReader(path.read_text("utf-8-sig").splitlines()))


def wait_for_a_result(folder, process):
    while not list(folder.glob(".arsad/*.done")):
        assert process.poll() is None
        time.sleep(0.02)


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    """Sheets in `in`, and what one job makes of them in `one`."""
    home = tmp_path_factory.mktemp("batch")
    (home / "in").mkdir()
    for number in range(1, COUNT + 1):
        parts = ("1", "Base", str(number)), ("2", "Cover", "2"), ("3", f"Pin {number}", "4")
        with_list(shelved_sheet(), *parts).image().save(home / "in" / f"{number}.png")
    subprocess.run([*COMMAND, "-o", "one", "--jobs", "1"], cwd=home, check=True)
    return home


def start(home, output, *options):
    signal.signal(signal.SIGINT, signal.default_int_handler)  # in a background job, children would ignore it
    return subprocess.Popen([*COMMAND, "-o", output, *options], cwd=home, stderr=subprocess.PIPE, text=True)


def test_the_tables_across_sheets(home):
    assert [(row["items"], row["list rows"]) for row in table(home / "one/batch.summary.csv")] == [
        ("3", "3")
    ] * COUNT
    amounts = {row["name"]: row["quantity"] for row in table(home / "one/batch.parts.csv")}
    assert amounts == {"Base": "15", "Cover": "10"} | {f"Pin {n}": "4" for n in range(1, COUNT + 1)}


@pytest.mark.slow
def test_a_dead_worker_and_more_jobs_change_nothing(home, tmp_path):
    process = start(home, tmp_path, "--jobs", "2")
    wait_for_a_result(tmp_path, process)
    next(
        each for each in psutil.Process(process.pid).children() if "spawn_main" in str(each.cmdline())
    ).kill()
    assert process.wait() == 0
    assert contents(tmp_path) == contents(home / "one")


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGKILL])
@pytest.mark.slow
def test_a_stopped_run_goes_on(stop, home, tmp_path):
    process = start(home, tmp_path, "--jobs", "1")
    wait_for_a_result(tmp_path, process)
    workers = psutil.Process(process.pid).children()
    process.send_signal(stop)
    said = process.communicate()[1]  # returns when the workers have gone too, as they hold the pipe
    assert workers and (stop == signal.SIGKILL or (process.returncode, said.count("\n")) == (130, 1))
    first = (tmp_path / "1.json").stat().st_mtime_ns
    assert start(home, tmp_path).wait() == 0
    assert (tmp_path / "1.json").stat().st_mtime_ns == first
    assert contents(tmp_path) == contents(home / "one")


@pytest.mark.slow
def test_a_cluster_that_loses_a_worker(home, tmp_path):
    options = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "memory_limit": 0}
    with LocalCluster(n_workers=2, threads_per_worker=1, **options) as local:
        process = start(home, tmp_path, "--scheduler", local.scheduler_address)
        wait_for_a_result(tmp_path, process)
        busy = next(each.name for each in list(local.scheduler.workers.values()) if each.processing)
        os.kill(local.workers[busy].pid, signal.SIGKILL)
        assert process.wait() == 0, process.stderr.read()
    assert contents(tmp_path) == contents(home / "one")


def test_only_what_changed_is_done_again(cli, home, tmp_path):
    def redone(*options):
        return "Wrote" in cli("recognize", "a.png", "--format", "json", "--knowledge", "own", *options)[1]

    (tmp_path / "own").mkdir()
    (tmp_path / "own/a.yaml").write_text("version: 1\ncolumns: {quantity: [Kpl]}")
    shutil.copy(home / "in/1.png", "a.png")
    assert [redone(), redone(), redone("--timeout", "99", "--jobs", "1")] == [True, False, False]
    os.utime("a.png", (0, 0))
    assert not redone()
    for change in (
        lambda: shutil.copy(home / "in/2.png", "a.png"),
        lambda: (tmp_path / "own/a.yaml").write_text("version: 1\ncolumns: {quantity: [Antal]}"),
        lambda: (tmp_path / "out/a.json").write_text("{"),
        lambda: (tmp_path / "out/.arsad/a.done").write_text("{"),
    ):
        change()
        assert redone()
    assert redone("--domain", "assembly")


def test_one_stem_in_two_runs(cli, home, tmp_path):
    for folder, source in (("a", "1.png"), ("b", "2.png")):
        (tmp_path / folder).mkdir()
        shutil.copy(home / "in" / source, f"{folder}/x.png")
        cli("recognize", folder, "--format", "csv")
    assert [table(tmp_path / "out" / name)[0]["quantity"] for name in ("x.csv", "x-2.csv")] == ["1", "2"]


def test_two_runs_at_once_lose_nothing(tmp_path):
    files, job = [tmp_path / name / "x.png" for name in "ab"], Job(("csv",))
    result = Result(format="arsad-result", version=1, source="x.png", pages=[])
    for file in files:
        file.parent.mkdir()
        file.touch()
    ledgers = [
        Ledger(tmp_path / "out", job, [file]) for file in files
    ]  # both have begun before either writes
    for ledger, file in (*zip(ledgers, files, strict=True),) * 2:
        ledger.store(file, Outcome(result, (("csv", file.parent.name.encode()),)))
        ledger.store_tables({"batch.summary": file.parent.name.encode()})
    assert contents(tmp_path / "out") == {
        "x.csv": b"a", "x-2.csv": b"b", "batch.summary.csv": b"a", "batch.summary-2.csv": b"b",
    }  # fmt: skip


@pytest.mark.parametrize(("workers", "says"), [(0, "has no workers"), (1, "another version")])
def test_a_cluster_that_cannot_do_the_work_says_so(tmp_path, monkeypatch, workers, says):
    keys = iter(["ours"])
    monkeypatch.setattr(cluster, "_WORKER_SECONDS", 0.3)
    monkeypatch.setattr(cluster, "program_key", lambda _: next(keys, "theirs"))
    options = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "protocol": "tcp", "processes": False}
    with LocalCluster(n_workers=workers, **options) as local, pytest.raises(ArsadError, match=says):
        list(cluster.run_on_cluster(Job(("json",)), [tmp_path / "a.png"], local.scheduler_address))
