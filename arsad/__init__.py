"""arsad reads technical drawings. `recognize`, `load`, `Result` and `ArsadError` are its whole public API."""

from __future__ import annotations

import logging
import os
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from arsad.errors import ArsadError
from arsad.inputs.limits import Limits, page_ranges
from arsad.result.model import Result
from arsad.result.store import load

if TYPE_CHECKING:
    from arsad.geometry import Array

__all__ = ["ArsadError", "Result", "load", "recognize"]

_Path = str | os.PathLike[str]


def recognize(
    source: _Path | Array,
    *,
    domain: Literal["auto", "assembly", "circuit", "lines"] = "auto",
    knowledge: _Path | Sequence[_Path] = (),
    ocr_model: _Path | None = None,
    corrections: _Path | None = None,
    pages: str | None = None,
    parts_list: _Path | None = None,
    max_megapixels: float = Limits.megapixels,
    max_pages: int = Limits.pages,
) -> Result:
    """Read a drawing from a file, or from an array of grey, RGB or RGBA pixels.

    `knowledge` names folders of your own symbols, rules and vocabulary; `ocr_model` a folder with another
    text model; `corrections` a file of them, as the workbench saves it; `pages` a list such as "1,3-5";
    `parts_list` a drawing, text file or workbook that holds the list.
    Raises `ArsadError` if any of them cannot be read.
    """
    import numpy as np

    from arsad.inputs.corrections import load_corrections
    from arsad.recognition.recogniser import Recogniser  # here, so that reading a result does not load OpenCV

    folders = [knowledge] if isinstance(knowledge, str | os.PathLike) else knowledge
    recogniser = Recogniser(
        [Path(folder) for folder in folders],
        Path(ocr_model) if ocr_model else None,
        domain,
        limits=Limits(max_megapixels, max_pages),
    )
    for notice in recogniser.knowledge.notices:
        logging.getLogger(__name__).warning("%s", notice)
    chosen = () if pages is None else page_ranges(str(pages))
    rows = recogniser.parts_list(Path(parts_list)) if parts_list else []
    if not isinstance(source, str | os.PathLike):
        if corrections:
            raise ArsadError("corrections belong to a drawing's file, so they cannot be used with an array")
        return recogniser.recognize(np.asarray(source), rows=rows)
    given = load_corrections(Path(corrections)).of(Path(source)) if corrections else []
    return recogniser.recognize(Path(source), given, pages=chosen, rows=rows)
