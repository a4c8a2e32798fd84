"""Examples of each circuit symbol for the classifiers: its forms, drawn by different hands."""

from __future__ import annotations

import zlib
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from arsad.geometry import Array
from arsad.imaging.contrast import patch
from arsad.symbols.figure import any_figure, figure_of, turning
from arsad.symbols.model import Form, Symbol
from arsad.symbols.pen import Hand, any_hand, styled
from arsad.symbols.picture import inked

_UPRIGHT, _DIAGONAL = 10, 3  # examples of a form
_LONE_FORM = 3  # times as many, as it must stand for every way in which its symbol is drawn


@dataclass(frozen=True)
class Pose:
    """Mirrored left to right, and then turned anticlockwise."""

    turn: int
    mirrored: bool


@dataclass(frozen=True, eq=False)
class Exemplar:
    symbol: Symbol
    form: Form
    number: int
    tilt: int
    freehand: bool
    patch: Array

    def __str__(self) -> str:
        hand = "freehand" if self.freehand else "ruled"
        return " ".join(filter(None, (self.symbol.name, self.form.name, f"({hand} example {self.number})")))


POSES = [Pose(turn, mirrored) for mirrored in (False, True) for turn in (0, 90, 180, 270)]


def unposed(seen: Array) -> Array:
    """For each of POSES, the patch as it would be without that pose."""
    return np.array([np.rot90(seen, -pose.turn // 90)[:, :: -1 if pose.mirrored else 1] for pose in POSES])


def pose_of(exemplar: Exemplar, pose: Pose) -> Pose:
    return Pose((pose.turn + (-exemplar.tilt if pose.mirrored else exemplar.tilt)) % 360, pose.mirrored)


@lru_cache(maxsize=256)
def exemplars_of(symbol: Symbol) -> tuple[Exemplar, ...]:
    chance = np.random.default_rng(zlib.crc32(symbol.name.encode()))
    return tuple(
        _exemplar(symbol, form, number, batch, chance)
        for form in symbol.forms
        for batch in range(_LONE_FORM if len(symbol.forms) == 1 else 1)
        for number in range(_UPRIGHT + _DIAGONAL * (sum(pin.count[0] for pin in form.pins) == 2))
    )


def _exemplar(symbol: Symbol, form: Form, number: int, batch: int, chance: np.random.Generator) -> Exemplar:
    """The first is drawn just as it is defined."""
    freehand, tilt = number % 3 == 2, 45 * (number >= _UPRIGHT)
    number += batch * (_UPRIGHT + _DIAGONAL)
    hand = any_hand(chance, freehand=freehand) if number else Hand()
    figure = any_figure(form, chance) if number else figure_of(form)
    figure = styled(figure.moved(turning(tilt)), hand, chance, 90 * (number % 4))
    ink, box = inked(figure, hand, chance.uniform(0.025, 0.06) / hand.heavy**0.5)
    return Exemplar(symbol, form, number + 1, tilt, freehand, patch(ink.astype(np.float32) / 255, box))
