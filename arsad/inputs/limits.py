"""How much work one file may ask for."""

from __future__ import annotations

import re
import signal
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from arsad.errors import ArsadError, InputError


@dataclass(frozen=True)
class Limits:
    megapixels: float = 300  # A0 at 400 dpi has 248
    pages: int = 200
    seconds: float | None = None  # for each page


class OutOfTime(BaseException):  # no handler of ordinary errors on the way up may swallow it
    pass


@contextmanager
def time_limit(seconds: float | None, what: str) -> Iterator[Callable[[], None]]:
    """Gives a check to call now and then. Where there is an alarm signal, that interrupts in between too."""
    deadline = time.monotonic() + (seconds or float("inf"))

    def check(*_: object) -> None:
        if time.monotonic() >= deadline:
            raise OutOfTime

    alarmed = (
        seconds and hasattr(signal, "setitimer") and threading.current_thread() is threading.main_thread()
    )
    before = signal.signal(signal.SIGALRM, check) if alarmed else None
    try:
        try:
            if alarmed:
                signal.setitimer(signal.ITIMER_REAL, min(seconds or 0, 1e8), 0.5)
            yield check
        finally:
            if alarmed:
                signal.setitimer(signal.ITIMER_REAL, 0)
                signal.signal(signal.SIGALRM, before)
    except OutOfTime:
        raise InputError(f"{what}: not read within {seconds:g} seconds; --timeout allows more") from None


def page_ranges(text: str) -> tuple[range, ...]:
    """From a list such as 1,3-5,8-."""
    ranges = []
    for entry in text.split(","):
        parts = re.fullmatch(r"\s*([1-9]\d{0,8})\s*(?:(-)\s*([1-9]\d{0,8})?\s*)?", entry, re.ASCII)
        first, last = (int(parts[1]), int(parts[3] or (10**9 if parts[2] else parts[1]))) if parts else (1, 0)
        if last < first:
            raise ArsadError(f"pages are given as in 1,3-5,8- and counted from 1; not as '{text}'")
        ranges.append(range(first, last + 1))
    return tuple(ranges)
