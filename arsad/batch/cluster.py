"""The same job on the workers of a Dask scheduler. They read the inputs; results come back to be written."""

from __future__ import annotations

import os
import threading
from collections.abc import Generator, Sequence
from concurrent.futures import CancelledError
from pathlib import Path

from arsad.batch.job import Job, Outcome, read_file
from arsad.batch.local import died
from arsad.errors import ArsadError

_CONNECT_SECONDS, _WORKER_SECONDS = 10, 120
_ONE_AT_A_TIME = threading.Lock()  # in a process: PDFium is not safe for threads, nor is the current folder


def run_on_cluster(
    job: Job, files: Sequence[Path], address: str
) -> Generator[tuple[Path, Outcome], None, None]:
    try:
        from distributed import Client, KilledWorker, as_completed
    except ImportError:
        raise ArsadError("--scheduler needs Dask: in arsad's folder, pip install '.[cluster]'") from None
    try:
        client = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError, RuntimeError):
        raise ArsadError(f"no Dask scheduler answers at {address}") from None
    with client:
        try:
            client.wait_for_workers(1, timeout=_WORKER_SECONDS)
        except TimeoutError:
            raise ArsadError(f"the scheduler at {address} has no workers") from None
        futures = {client.submit(_read_there, job, file, Path.cwd(), pure=False): file for file in files}
        for future in as_completed(list(futures), loop=client.loop):
            file = futures.pop(future)
            try:
                outcome = future.result()
            except KilledWorker:
                outcome = died(file)
            except (CancelledError, OSError):
                raise ArsadError(f"the scheduler at {address} was lost; the same command goes on") from None
            future.release()
            yield file, outcome


def _read_there(job: Job, file: Path, folder: Path) -> Outcome:
    with _ONE_AT_A_TIME:
        try:
            os.chdir(folder)
        except OSError:
            raise ArsadError(f"a worker cannot reach {folder}; all must see the same files") from None
        return read_file(job, file)
