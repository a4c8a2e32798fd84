"""Acquires a circuit symbol: of several tracings, the one that looks most like the example."""

from __future__ import annotations

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from arsad.authoring.dimensions import circuit_form
from arsad.authoring.trace_circuit import tracings
from arsad.engine.language.yaml_file import parse_yaml
from arsad.errors import ArsadError, KnowledgeError
from arsad.geometry import Array, Box, grown, longer_side, window
from arsad.imaging.contrast import evened, patch
from arsad.packs.symbol_files import build_symbols
from arsad.sources.circuit.classify import rank
from arsad.sources.circuit.diagram import UNIT
from arsad.symbols.model import Symbol

_PRICE_OF_A_STROKE = 0.005  # in likeness, so that the shorter of two equal tracings is taken


def best_circuit_form(grey: Array, box: Box, pin_names: Sequence[str] | None) -> tuple[dict[str, Any], Box]:
    """The entries of a form, and the box of the ink that they were traced from."""
    sketches = tracings(grey, box)
    counts = [len(sketch.pins) for sketch in sketches]
    if pin_names and len(pin_names) not in counts:
        raise ArsadError(f"{counts[0]} wires leave that box, but the pins are {', '.join(pin_names)}")
    pin_names = pin_names or [str(number + 1) for number in range(max(counts, key=counts.count))]
    forms = {
        json.dumps(form := circuit_form(sketch, pin_names)): (form, sketch.box)
        for sketch in sketches
        if len(sketch.pins) == len(pin_names)
    }

    def merit(form: dict[str, Any], traced: Box) -> float:
        try:
            (ranking,) = rank([patch_at(grey, traced)], [symbol_of(form)])
        except KnowledgeError:
            return -np.inf
        return ranking.matches[0].likeness - _PRICE_OF_A_STROKE * len(form["strokes"])

    return max(forms.values(), key=lambda entry: merit(*entry))


def patch_at(grey: Array, box: Box) -> Array:
    """What the classifier would see there."""
    rows, columns = window(grown(box, longer_side(box)), grey.shape)
    contrast = evened(grey[rows, columns], max(longer_side(box) / UNIT, 0.3))
    x0, y0, x1, y1 = np.subtract(box, (columns.start, rows.start) * 2).tolist()
    return patch(contrast, (x0, y0, x1, y1))


def symbol_of(form: dict[str, Any]) -> Symbol:
    content = {"version": 1, "symbol": "traced", "kind": "traced", "description": "A tracing.", **form}
    file = parse_yaml(Path("traced.yaml"), json.dumps(content).encode())
    return build_symbols({"traced": (file, "")})["traced"]
