"""How one drafter inks a sheet. Lengths are in pixels at the scale that the network works at."""

import colorsys
from dataclasses import dataclass

# A pattern is the lines of one period: each one's share of the way across, and its dashes in pitches.
PATTERNS = {
    "single": [(0, None)],
    "double": [(0, None), (0.3, None)],
    "line and dash": [(0, None), (0.5, (0.45, 0.22))],
    "two and a dash": [(0, None), (0.25, None), (0.62, (0.4, 0.2))],
    "dashed": [(0, (0.9, 0.35))],
}


@dataclass(frozen=True)
class Hatch:
    fill: str  # hatched, crossed or solid
    angle: float  # degrees
    pitch: float  # of the whole pattern
    pattern: str
    phase: float


@dataclass(frozen=True)
class Style:
    thick: float
    thin: float
    hatch_width: float
    thin_tone: int
    pitch: float
    spread: float  # how far the pitches of parts differ
    odd_angles: float
    patterned: float
    coloured: float  # the share of the parts that are filled with colour or grey
    grey: bool
    shaded: bool
    unhatched: bool  # colour stands in place of hatching
    rim_only: bool
    wobble: float
    solid_below: float  # the thickness at which a section is filled in
    chain: tuple
    axes: bool
    text: float


def any_style(dice):
    thick = dice.ratio(1.3, 4.4)
    thin = max(0.65, thick * dice.weighted({1: 2, 0.7: 2, 0.5: 4, 0.36: 3}))
    coloured = dice.weighted({0: 8.5, 1: 1, 0.4: 0.5})
    long = dice(14, 60)
    return Style(
        thick=thick,
        thin=thin,
        hatch_width=dice(thin, thick) if dice.odds(0.15) else thin,
        thin_tone=dice.one(0, 0, 0, dice.count(40, 130)),
        pitch=max(dice.ratio(6, 30), 3.6 * thin),
        spread=dice.one(1, 1.25, 1.5, 1.5, 1.9),
        odd_angles=dice.one(0, 0, 0.25, 0.7),
        patterned=dice.one(0, 0, 0, 0.3, 0.7),
        coloured=coloured,
        grey=dice.odds(0.25),
        shaded=coloured == 1 and dice.odds(0.6),
        unhatched=coloured == 1 and dice.odds(0.15),
        rim_only=dice.odds(0.04),
        wobble=dice.one(0, 0, 0, 0.04, 0.1),
        solid_below=dice.one(0, 4, 6, 9),
        chain=dice.one((long, 4, 4, 4), (long, 3, 1.5, 3), (long, 6, 7, 6), (long, 5), (1e4, 1)),
        axes=dice.odds(0.88),
        text=dice(12, 26),
    )


def any_hatch(dice, style, part, thickness, lean):
    """`thickness` is that of the part's sections, and `lean` which way its neighbours leave free."""
    fine = part.soft or part.kind in ("retaining-ring", "spring")
    if thickness < style.solid_below or (fine and thickness < 16 and dice.odds(0.45)):
        return Hatch("solid", 0, 0, "", 0)
    angle = (
        dice.one(30, 60, 60, dice(70, 87), dice(70, 87), dice(0, 90)) if dice.odds(style.odd_angles) else 45
    )
    pitch = style.pitch * dice.ratio(1 / style.spread, style.spread)
    if style.spread > 1:
        pitch = min(pitch, thickness * dice(0.5, 1.1))
    crossed = dice.odds(0.7 if part.soft else 0.02)
    pattern = dice.one(*list(PATTERNS)[1:]) if not crossed and dice.odds(style.patterned) else "single"
    pitch = max(pitch * (0.6 if crossed else 1), 2.8 * style.hatch_width, 3.4) * len(PATTERNS[pattern]) ** 0.9
    if crossed and part.soft and dice.odds(0.3):  # so fine that it all but fills in
        pitch = max(2.0 * style.hatch_width, 2.2)
    return Hatch(
        "crossed" if crossed else "hatched", angle if lean else 180 - angle, pitch, pattern, dice(0, 1)
    )


def any_colour(dice, style):
    if not dice.odds(style.coloured):
        return 255, 255, 255
    if style.grey or dice.odds(0.2):
        return (dice.count(72, 235),) * 3
    return tuple(round(255 * each) for each in colorsys.hsv_to_rgb(dice(0, 1), dice(0.2, 1), dice(0.55, 1)))
