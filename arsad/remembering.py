"""A memory of slow answers, for a page that is read again and again. Without one, nothing is kept."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, TypeVar

_T = TypeVar("_T")
_MOST_KEPT = 3000
_memory: ContextVar[dict[Hashable, Any] | None] = ContextVar("memory", default=None)


def remembered(key: Callable[[], Hashable], work_out: Callable[[], _T]) -> _T:
    """The key must hold all that the answer depends on, and the answer must not be changed."""
    if (memory := _memory.get()) is None:
        return work_out()
    asked = key()
    memory[asked] = answer = memory.pop(asked) if asked in memory else work_out()
    if len(memory) > _MOST_KEPT:
        del memory[next(iter(memory))]
    return answer


@contextmanager
def remembering(memory: dict[Hashable, Any] | None) -> Iterator[None]:
    token = _memory.set(memory)
    try:
        yield
    finally:
        _memory.reset(token)
