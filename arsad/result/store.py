"""Reads a result file back."""

from __future__ import annotations

import json
import os
from pathlib import Path

from pydantic import ValidationError

from arsad.errors import InputError
from arsad.result.model import FORMAT_VERSION, Result


def load(path: str | os.PathLike[str]) -> Result:
    """Read a result that `arsad recognize` wrote. Raises `ArsadError` if the file is not one."""
    try:
        data = json.loads(Path(path).read_bytes())
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    except (ValueError, RecursionError):
        raise InputError(f"{path}: not an arsad result (it is not valid JSON)") from None
    if not isinstance(data, dict) or data.get("format") != "arsad-result":
        raise InputError(f"{path}: not an arsad result")
    if data.get("version") != FORMAT_VERSION:
        raise InputError(f"{path}: result version {data.get('version')!r} needs a newer arsad")
    try:
        return Result.model_validate(data)
    except ValidationError as errors:
        first = errors.errors()[0]
        raise InputError(f"{path}: damaged at {'.'.join(map(str, first['loc']))}: {first['msg']}") from None
