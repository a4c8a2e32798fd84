"""Worker processes on this machine. Each has one file at a time, so a death is known to be that file's."""

from __future__ import annotations

import ctypes
import multiprocessing
import os
import platform
import signal
import threading
from collections import Counter, deque
from collections.abc import Generator, Sequence
from contextlib import suppress
from multiprocessing.connection import Connection, wait
from pathlib import Path
from typing import Any

from arsad.batch.job import Job, Outcome, read_file
from arsad.errors import ArsadError

_TRIES = 2
_TRIM_THRESHOLD, _MMAP_THRESHOLD = -1, -3  # from malloc.h


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def died(file: Path) -> Outcome:
    return Outcome(
        error=f"{file}: the process that read it died, perhaps for want of memory; try fewer --jobs"
    )


def run_locally(job: Job, files: Sequence[Path], jobs: int) -> Generator[tuple[Path, Outcome], None, None]:
    """In the order in which they finish."""
    waiting, tries = deque(files), Counter[Path]()
    count, context = min(jobs, len(files)), multiprocessing.get_context("spawn")
    processes, idle, busy = [], list[Any](), dict[Any, Path]()
    try:
        while waiting or busy:
            while waiting and len(busy) < count:
                if not idle:
                    ours, theirs = context.Pipe()
                    arguments = theirs, job, max(1, cores() // count)
                    processes.append(context.Process(target=_serve, args=arguments, daemon=True))
                    processes[-1].start()
                    theirs.close()
                    idle.append(ours)
                busy[line := idle.pop()] = waiting.popleft()
                with suppress(OSError):  # it has died, which shows when its answer is read
                    line.send(busy[line])
            for line in list[Any](wait(list(busy))):
                file = busy.pop(line)
                try:
                    answer = line.recv()
                    idle.append(line)
                except (EOFError, OSError):
                    line.close()
                    tries[file] += 1
                    if tries[file] < _TRIES:
                        waiting.append(file)
                        continue
                    answer = died(file)
                if isinstance(answer, ArsadError):
                    raise answer
                yield file, answer
    finally:
        for process in processes:
            process.kill()
            process.join()


def _serve(line: Connection, job: Job, threads: int) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    threading.Thread(target=_leave_with_parent, daemon=True).start()
    os.environ["OPENBLAS_NUM_THREADS"] = "1"  # read when numpy is imported
    set_up_worker(threads)
    with suppress(EOFError, OSError):
        while True:
            try:
                line.send(read_file(job, line.recv()))
            except ArsadError as error:
                line.send(error)


def set_up_worker(threads: int) -> None:
    _keep_freed_memory()
    from arsad.threads import use_threads

    use_threads(threads)


def _keep_freed_memory() -> None:
    """glibc would hand each large array back to the system, and fault its pages in again for the next."""
    if platform.libc_ver()[0] == "glibc":
        for setting, size in ((_MMAP_THRESHOLD, 32 << 20), (_TRIM_THRESHOLD, 256 << 20)):
            ctypes.CDLL(None).mallopt(setting, size)


def _leave_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
