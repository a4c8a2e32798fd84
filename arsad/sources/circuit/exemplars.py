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
    return tuple(
        Exemplar(symbol, form, batch * (_UPRIGHT + _DIAGONAL) + n + 1, 45 * (n >= _UPRIGHT), n % 3 == 2)
        for form in symbol.forms
        for batch in range(_LONE_FORM if len(symbol.forms) == 1 else 1)
        for n in range(_UPRIGHT + _DIAGONAL * (sum(pin.count[0] for pin in form.pins) == 2))
    )


@lru_cache(maxsize=256)
def patches_of(symbol: Symbol) -> Array:
    """One for each of its exemplars."""
    chance = np.random.default_rng(zlib.crc32(symbol.name.encode()))
    return np.array([_drawn(each, chance) for each in exemplars_of(symbol)])


def _drawn(exemplar: Exemplar, chance: np.random.Generator) -> Array:
    """The first is drawn just as it is defined."""
    varied = exemplar.number > 1
    hand = any_hand(chance, freehand=exemplar.freehand) if varied else Hand()
    figure = any_figure(exemplar.form, chance) if varied else figure_of(exemplar.form)
    figure = styled(figure.moved(turning(exemplar.tilt)), hand, chance, 90 * ((exemplar.number - 1) % 4))
    ink, box = inked(figure, hand, chance.uniform(0.025, 0.06) / hand.heavy**0.5)
    return patch(ink.astype(np.float32) / 255, box)
