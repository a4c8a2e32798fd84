"""The describer's features of each symbol's examples. Those of the built-in symbols ship ready made."""

from __future__ import annotations

import hashlib
from functools import cache, lru_cache

import numpy as np

from arsad.files import digest
from arsad.geometry import Array
from arsad.resources import shipped
from arsad.sources.circuit.exemplars import patches_of
from arsad.sources.circuit.models import describe
from arsad.symbols.model import Symbol

_MODELS = shipped("knowledge") / "circuit" / "models"
READY_MADE = _MODELS / "examples.npz"


@lru_cache(maxsize=256)
def features_of(symbol: Symbol) -> Array:
    ready = ready_made().get(fingerprint(symbol))
    return (described(symbol) if ready is None else ready).astype(np.float32)


def described(symbol: Symbol) -> Array:
    return describe(patches_of(symbol))[0].astype(np.float16)


def fingerprint(symbol: Symbol) -> str:
    """Of all that its examples' features depend on, so that a changed symbol is described afresh."""
    said: list[object] = [_describer(), symbol.name]
    for form in symbol.forms:
        said += [_rounded(each) for each in (form.usual, form.least, form.most)]
        said += [(_rounded(e.points), e.optional, e.thin, e.look, e.cycles) for e in form.strokes]
        said += [(e.text, _rounded(e.centre), _rounded(e.height), e.optional) for e in form.labels]
        said += [(_rounded(e.points), e.side, e.count) for e in form.pins]
        said += [each.text for each in form.constraints]
    return hashlib.sha256(repr(said).encode()).hexdigest()[:24]


def _rounded(values: Array) -> bytes:
    """By a factor that puts no round number half way, where the last bit would decide."""
    return np.rint(values * 1000.0137).astype("<i4").tobytes()


@cache
def _describer() -> str:
    return digest(_MODELS / "describer.onnx")


@cache
def ready_made() -> dict[str, Array]:
    return dict(np.load(READY_MADE)) if READY_MADE.exists() else {}
