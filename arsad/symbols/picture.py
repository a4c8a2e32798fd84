"""A circuit symbol's own picture, with a short wire on each pin."""

from __future__ import annotations

import cv2
import numpy as np

from arsad.geometry import Array, Box, grown
from arsad.symbols.figure import Figure, figure_of, turning
from arsad.symbols.model import Case, Form
from arsad.symbols.pen import Hand, ink_figure, ink_line, styled

SIDE = 176  # pixels
DRAWN = 96  # the symbol's longer side
_PAGE_UNIT = 90  # the length of a resistor


def picture_of(form: Form, *, turn: float = 0, mirrored: bool = False) -> tuple[Array, Box]:
    """Grey pixels, and the symbol's box on them."""
    figure = styled(figure_of(form).moved(turning(turn, mirrored)), Hand(), np.random.default_rng(0))
    ink, box = inked(figure, Hand(), 0.04)
    return 255 - ink, box


def wired(form: Form, case: Case) -> tuple[Array, Box]:
    """A small page for a test case: the symbol, with a long wire on each pin."""
    figure = figure_of(form, np.array(case.lengths_of(form))).moved(turning(case.turn, case.mirrored))
    corners = np.reshape(figure.box, (2, 2))
    size, step = max(float(np.ptp(corners, axis=0).max()), 1e-6), _PAGE_UNIT * case.scale
    zoom = step * min(max(size, 0.4), 1.6) / size
    figure = styled(
        figure.moved(np.eye(2) * zoom, 3 * step - corners.mean(axis=0) * zoom),
        Hand(),
        np.random.default_rng(0),
    )
    canvas, width = np.zeros((round(6 * step),) * 2, np.uint8), 0.04 * step
    ink_figure(canvas, figure, Hand(), width)
    for lead in figure.leads:
        ink_line(canvas, np.array([lead.at, lead.at + lead.way * 1.8 * step]), width)
    return 255 - cv2.blur(canvas, (3, 3)), grown(figure.box, width)


def inked(figure: Figure, hand: Hand, width: float) -> tuple[Array, Box]:
    """Light on dark, in the middle of a square. `width` is a wire's, in the lengths of a resistor."""
    corners = np.reshape(figure.box, (2, 2))
    size = max(float(np.ptp(corners, axis=0).max()), 1e-6)
    figure = figure.moved(np.eye(2) * DRAWN / size, SIDE / 2 - corners.mean(axis=0) * DRAWN / size)
    pixels = DRAWN * width / min(max(size, 0.3), 2)
    canvas = np.zeros((SIDE, SIDE), np.uint8)
    ink_figure(canvas, figure, hand, pixels)
    for lead in figure.leads:
        ink_line(canvas, np.array([lead.at, lead.at + lead.way * SIDE]), pixels)
    return cv2.blur(canvas, (3, 3)), grown(figure.box, pixels / 2 + 1)
