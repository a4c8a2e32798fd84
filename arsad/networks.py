"""The networks that ship under knowledge/."""

from __future__ import annotations

import hashlib
from collections.abc import Hashable, Mapping
from functools import cache
from typing import Any

import numpy as np
import onnxruntime

from arsad.remembering import remembered
from arsad.resources import shipped
from arsad.threads import session_options


@cache
def network(domain: str, name: str) -> onnxruntime.InferenceSession:
    model = shipped("knowledge") / domain / "models" / f"{name}.onnx"
    return onnxruntime.InferenceSession(model, session_options(), ["CPUExecutionProvider"])


def ask(session: onnxruntime.InferenceSession, inputs: Mapping[str, np.ndarray]) -> list[np.ndarray]:
    def key() -> Hashable:
        arrays = map(np.ascontiguousarray, inputs.values())
        return session, *(
            (each.shape, hashlib.sha1(each.data, usedforsecurity=False).digest()) for each in arrays
        )

    return remembered(key, lambda: session.run(None, inputs))


def sigmoid(odds: Any) -> Any:
    """Likelihoods from log odds. numpy's exp is several times faster than scipy's expit."""
    return 1 / (1 + np.exp(np.minimum(-odds, 80)))


def softmax(odds: np.ndarray, axis: int | None = None) -> np.ndarray:
    weights = np.exp(odds - odds.max(axis=axis, keepdims=True))
    return weights / weights.sum(axis=axis, keepdims=True)
