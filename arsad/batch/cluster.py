"""The same job on the workers of a Dask scheduler. They read the inputs; results come back to be written."""

from __future__ import annotations

import os
import pickle
import threading
import time
from collections.abc import Generator, Sequence
from concurrent.futures import CancelledError
from pathlib import Path
from typing import Any

from arsad.batch.job import Job, Outcome, read_file
from arsad.batch.ledger import program_key
from arsad.batch.local import died, set_up_worker
from arsad.errors import ArsadError

_CONNECT_SECONDS, _WORKER_SECONDS = 10, 60
_ONE_AT_A_TIME = threading.Lock()  # in a process: PDFium is not safe for threads, nor is the current folder


def run_on_cluster(
    job: Job, files: Sequence[Path], address: str
) -> Generator[tuple[Path, Outcome], None, None]:
    try:
        from distributed import Client, KilledWorker
    except ImportError:
        raise ArsadError("--scheduler needs Dask: in arsad's folder, pip install '.[cluster]'") from None
    try:
        client = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError, RuntimeError):
        raise ArsadError(f"no Dask scheduler answers at {address}") from None

    def there(order: bytes) -> Any:
        """Being local, this is sent as it stands, so it runs whatever arsad a worker has."""
        try:
            from arsad.batch.cluster import read_if_the_same
        except ImportError:
            return None
        return read_if_the_same(order)

    with client:
        key = program_key(job)
        orders = {file: pickle.dumps((key, job, file, Path.cwd())) for file in files}
        futures = {client.submit(there, order, pure=False): file for file, order in orders.items()}
        try:
            for future in _finished(client, list(futures), address):
                file = futures.pop(future)
                try:
                    outcome = future.result()
                except KilledWorker:
                    outcome = died(file)
                if outcome is None:
                    raise ArsadError(
                        f"a worker of {address} has another version of arsad or of its knowledge, or none; "
                        "install the same everywhere, and start the workers again"
                    )
                future.release()
                yield file, outcome
        except (CancelledError, OSError):
            raise ArsadError(f"the scheduler at {address} was lost; the same command goes on") from None


def _finished(client: Any, futures: list[Any], address: str) -> Generator[Any, None, None]:
    manned = time.monotonic()
    while futures:
        done = {each for each in futures if each.done()}
        futures = [each for each in futures if each not in done]
        yield from done
        if done or client.nthreads():
            manned = time.monotonic()
        elif time.monotonic() - manned > _WORKER_SECONDS:
            raise ArsadError(f"the scheduler at {address} has no workers; the same command goes on")
        time.sleep(0.1 * (not done))


def read_if_the_same(order: bytes) -> Outcome | None:
    from distributed import get_worker

    try:
        key, job, file, folder = pickle.loads(order)
    except (AttributeError, ImportError, TypeError, ValueError):
        return None
    with _ONE_AT_A_TIME:
        set_up_worker(get_worker().state.nthreads)
        try:
            os.chdir(folder)
        except OSError:
            raise ArsadError(f"a worker cannot reach {folder}; all must see the same files") from None
        return read_file(job, file) if program_key(job) == key else None
