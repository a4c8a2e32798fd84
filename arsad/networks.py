"""The networks that ship under knowledge/."""

from __future__ import annotations

from functools import cache

import onnxruntime

from arsad.resources import shipped
from arsad.threads import session_options


@cache
def network(domain: str, name: str) -> onnxruntime.InferenceSession:
    model = shipped("knowledge") / domain / "models" / f"{name}.onnx"
    return onnxruntime.InferenceSession(model, session_options(), ["CPUExecutionProvider"])
