"""The networks that ship under knowledge/, and a memory of what they have said."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from typing import Any

import numpy as np
import onnxruntime

from arsad.resources import shipped
from arsad.threads import session_options

_MOST_REMEMBERED = 2000  # answers
_memory: ContextVar[dict[Any, Any] | None] = ContextVar("memory", default=None)


@cache
def network(domain: str, name: str) -> onnxruntime.InferenceSession:
    model = shipped("knowledge") / domain / "models" / f"{name}.onnx"
    return onnxruntime.InferenceSession(model, session_options(), ["CPUExecutionProvider"])


def ask(session: onnxruntime.InferenceSession, inputs: Mapping[str, np.ndarray]) -> list[np.ndarray]:
    if (memory := _memory.get()) is None:
        return session.run(None, inputs)
    contents = (np.ascontiguousarray(each) for each in inputs.values())
    key = (
        session,
        *((each.shape, hashlib.sha1(each.data, usedforsecurity=False).digest()) for each in contents),
    )
    if key not in memory:
        if len(memory) >= _MOST_REMEMBERED:
            del memory[next(iter(memory))]
        memory[key] = session.run(None, inputs)
    return [each.copy() for each in memory[key]]


@contextmanager
def remembering(memory: dict[Any, Any] | None) -> Iterator[None]:
    """Meanwhile, no network is asked about an input that is in this memory."""
    token = _memory.set(memory)
    try:
        yield
    finally:
        _memory.reset(token)
