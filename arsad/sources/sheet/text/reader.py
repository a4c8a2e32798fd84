"""Reads one line of text from a small crop, with a PP-OCR recognition model."""

from __future__ import annotations

import importlib.util
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

import cv2
import numpy as np
import onnxruntime

from arsad.errors import KnowledgeError
from arsad.geometry import Array
from arsad.networks import ask
from arsad.threads import session_options

_BUILT_IN_MODEL = "models/PP-OCRv6_rec_small.onnx"
_LINE_HEIGHT = 48  # what the model takes
_TEXT_HEIGHT = 32  # of that, the part that the ink fills
_CLOSE_HEIGHT = 42  # and on a close look, which suits dense characters
_MAX_WIDTH = 3200
_LOOK_ALIKE_SHARE = 0.7  # how much of a letter's probability goes to the digit that it resembles
_BEAM = 8


@dataclass(frozen=True)
class Text:
    text: str
    confidence: float


@lru_cache(maxsize=2)
def open_reader(folder: Path | None = None) -> Reader:
    if folder is None:
        package = importlib.util.find_spec("rapidocr")  # not imported: only its model file is used
        if package is None or package.origin is None:
            raise KnowledgeError("the rapidocr package, which holds the text model, is not installed")
        return Reader(Path(package.origin).parent / _BUILT_IN_MODEL)
    models = sorted(folder.glob("*.onnx"))
    models = [model for model in models if "rec" in model.stem.lower()] or models
    if len(models) != 1:
        raise KnowledgeError(f"{folder}: expected one recognition model (.onnx), found {len(models)}")
    return Reader(models[0])


class Reader:
    def __init__(self, model: Path) -> None:
        options = session_options()
        try:
            self._session = onnxruntime.InferenceSession(model, options, ["CPUExecutionProvider"])
        except Exception as error:  # onnxruntime's errors share no other base
            raise KnowledgeError(f"{model}: not a usable ONNX model") from error
        characters = self._session.get_modelmeta().custom_metadata_map.get("character")
        if not characters:
            raise KnowledgeError(f"{model}: the model does not list its characters, as RapidOCR's models do")
        self._characters = ["", *characters.splitlines(), " "]
        self._index = {character: index for index, character in enumerate(self._characters)}

    def knows(self, text: str) -> bool:
        """Whether the model has all its letters."""
        return all(each in self._index for each in text if each.isalpha())

    def look(self, darkness: Array, *, close: bool = False) -> Array:
        """For a tight crop of one line: each character's probability at each step along it."""
        height, width = darkness.shape
        rows = _CLOSE_HEIGHT if close else _TEXT_HEIGHT
        scaled = min(max(2, round(width * rows / height)), _MAX_WIDTH)
        method = cv2.INTER_AREA if height > rows else cv2.INTER_CUBIC
        text = cv2.resize(darkness, (scaled, rows), interpolation=method).astype(np.float32)
        margin = (_LINE_HEIGHT - rows) // 2
        side = max(margin, (_LINE_HEIGHT - scaled) // 2)
        line = np.pad(text / max(float(text.max()), 1), ((margin, margin), (side, side + -scaled % 8)))
        pixels = np.repeat((1 - 2 * line)[None, None], 3, axis=1)
        inputs = {self._session.get_inputs()[0].name: pixels}
        # The answer for a long line is too large to be worth keeping.
        return (ask(self._session, inputs) if scaled < 3 * rows else self._session.run(None, inputs))[0][0]

    def text(self, seen: Array) -> Text:
        best = seen.argmax(axis=1)
        return self._spelt(best, seen[np.arange(len(best)), best])

    def text_in(self, seen: Array, alphabet: str) -> Text:
        """The likeliest text that has no other characters."""
        allowed = sorted({0, *(self._index[character] for character in alphabet if character in self._index)})
        narrowed = seen[:, allowed]
        return self._spelt(np.take(allowed, narrowed.argmax(axis=1)), narrowed.max(axis=1))

    def _spelt(self, best: Array, chances: Array) -> Text:
        kept = best != 0
        kept[1:] &= best[1:] != best[:-1]
        text = "".join(self._characters[index] for index in best[kept]).strip()
        return Text(text, float(chances[kept].mean()) if text else 0.0)

    def numbers(self, seen: Array, look_alikes: Mapping[str, str]) -> list[Text]:
        """The likeliest readings made of digits alone, best first: a beam search over CTC paths."""
        digits = {digit: seen[:, self._index[digit]].copy() for digit in "0123456789" if digit in self._index}
        for letter, digit in look_alikes.items():
            if digit in digits and letter in self._index:
                digits[digit] += _LOOK_ALIKE_SHARE * seen[:, self._index[letter]]
        steps = {digit: chances.tolist() for digit, chances in digits.items()}
        beam = {("", ""): 1.0}  # the text so far, and the digit still being read
        for step, blank in enumerate((seen[:, 0] + seen[:, -1]).tolist()):
            following: dict[tuple[str, str], float] = defaultdict(float)
            heard = [(digit, chances[step]) for digit, chances in steps.items()]
            for (text, current), chance in beam.items():
                following[text, ""] += chance * blank
                for digit, likelihood in heard:
                    following[text if digit == current else text + digit, digit] += chance * likelihood
            beam = dict(sorted(following.items(), key=lambda entry: -entry[1])[:_BEAM])
        totals: dict[str, float] = defaultdict(float)
        for (text, _), chance in beam.items():
            totals[text] += chance
        return sorted((Text(*entry) for entry in totals.items() if entry[0]), key=lambda t: -t.confidence)
