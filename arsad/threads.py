"""How many cores the models may use in this process."""

from __future__ import annotations

import onnxruntime

_threads = 0  # as many as there are cores


def use_threads(count: int) -> None:
    """Call it before any model is loaded."""
    import cv2

    global _threads
    _threads = count
    cv2.setNumThreads(count)


def session_options() -> onnxruntime.SessionOptions:
    options = onnxruntime.SessionOptions()
    options.log_severity_level = 4
    options.enable_mem_pattern = False  # no two crops are of one width
    options.enable_cpu_mem_arena = False  # or each network would keep the most that it ever needed
    options.intra_op_num_threads = _threads
    options.add_session_config_entry("session.intra_op.allow_spinning", "0")
    return options
