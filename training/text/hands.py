"""Lettering from the installed fonts: typeset, plotted with a pen as CAD programs do, or written by hand."""

import fnmatch
import math
import re
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path

import cv2
import numpy as np
from fontTools.ttLib import TTFont
from PIL import Image, ImageDraw, ImageFont

CAPITAL, BASELINE, ROWS = 32, 50, 68  # pixels, in a sprite
_LEFT = 14
_FOLDERS = Path("/usr/share/fonts"), Path("/usr/share/librecad/fonts")
FAMILIES = {
    "plotted": ("lc_opengost-*", "unicode", "cyrillic_ii", "iso3098", "romans", "simplex", "standard"),
    "gost": ("lc_opengost-*", "unicode", "osifont"),
    "sans": (
        *("LiberationSans*", "DejaVuSans*", "FreeSans*", "NimbusSans*", "URWGothic*", "PT[SNC]*"),
        *("OpenSans*", "Roboto*", "NotoSans-*", "cmunss*", "osifont"),
    ),
    "serif": (
        *("LiberationSerif*", "LiberationMono*", "DejaVuSerif*", "FreeSerif*", "FreeMono*", "NimbusRoman*"),
        *("C059*", "P052*", "URWBookman*", "OldStandard*", "PT[FM]*", "NotoSerif-*", "cmunrm", "cmunti"),
    ),
    "written": (
        *("dkg*", "Breip", "Purisa*", "Delphine", "SteveHand", "Humor-Sans", "ComicNeue*", "BecauseWe*"),
        *("Rufscript*", "Z003*"),
    ),
}


@dataclass(frozen=True)
class Hand:
    font: Path
    pen: int  # of a plotted font, in pixels
    slant: float
    width: float
    spacing: float  # added to each letter, in pixels
    tremor: float


@cache
def fonts(patterns):
    files = sorted(
        p for folder in _FOLDERS for p in folder.rglob("*") if p.suffix in (".ttf", ".ttc", ".otf", ".lff")
    )
    if found := [path for path in files if any(fnmatch.fnmatch(path.stem, each) for each in patterns)]:
        return found
    raise SystemExit(f"none of the fonts {', '.join(patterns)} is installed; see docs/training.md")


@cache
def characters(font):
    codes = _strokes(font) if font.suffix == ".lff" else TTFont(font, lazy=True, fontNumber=0).getBestCmap()
    return frozenset(map(chr, codes)) | {" "}


def any_hand(dice, text, families):
    """One that has all the letters of the text. `families` gives each one's weight."""
    family = dice.weighted(families)
    for patterns in (FAMILIES[family], FAMILIES["sans"]):
        if able := [font for font in fonts(patterns) if characters(font).issuperset(text)]:
            break
    font, drafted = dice.one(*able), family in ("plotted", "gost")
    upright = not re.search("Italic|Oblique|It$|[57]6F|cmunti|Z003", font.stem)
    return Hand(
        font=font,
        pen=dice.one(2, 2, 3, 3, 4, 5),
        slant=dice(0.2, 0.36) if upright and dice.odds(0.6 if drafted else 0.12) else 0.0,
        width=dice.ratio(0.62, 1.25) if dice.odds(0.5) else 1.0,
        spacing=dice.one(0, 0, dice(-1.5, 2), dice(0, 7)),
        tremor=dice.one(0.03, 0.07) if family == "written" or (drafted and dice.odds(0.15)) else 0.0,
    )


def written(dice, hand, text):
    """Light on dark, ROWS high, with capitals CAPITAL high on the BASELINE."""
    glyphs = [_glyph(hand.font, hand.pen * (hand.font.suffix == ".lff"), each) for each in text]
    line = np.zeros((ROWS, int(sum(step + 8 for _, step in glyphs)) + 140), np.uint8)
    x = 0.0
    for glyph, step in glyphs:
        if hand.tremor:
            shape = np.eye(2) + dice.numpy.normal(0, hand.tremor, (2, 2))
            middle = np.array([_LEFT + step / 2, BASELINE - CAPITAL / 2])
            shift = middle - shape @ middle + dice.numpy.normal(0, 12 * hand.tremor, 2)
            glyph = cv2.warpAffine(glyph, np.column_stack([shape, shift]), glyph.shape[::-1])
        place = line[:, round(x) : round(x) + glyph.shape[1]]
        np.maximum(place, glyph[:, : place.shape[1]], out=place)
        x += max(step + hand.spacing, 2)
    line = line[:, : int(x) + 3 * _LEFT]
    matrix = np.array([[hand.width, -hand.slant, hand.slant * ROWS], [0, 1, 0]])
    return cv2.warpAffine(line, matrix, (int(line.shape[1] * hand.width + hand.slant * ROWS), ROWS))


def typeset(font, word):
    """As `written`, for scripts whose letters join or combine."""
    face = ImageFont.truetype(font, 40)
    image = Image.new("L", (int(face.getlength(word)) + 2 * _LEFT, ROWS))
    ImageDraw.Draw(image).text((_LEFT, BASELINE - 3), word, 255, face, anchor="ls")
    return np.asarray(image)


def tight(sprite):
    x, y, width, height = cv2.boundingRect((sprite > 40).view(np.uint8))
    return sprite[y : y + max(height, 1), x : x + max(width, 1)]


@cache
def _face(font):
    return ImageFont.truetype(
        font, round(60 * CAPITAL / -ImageFont.truetype(font, 60).getbbox("H", anchor="ls")[1])
    )


@lru_cache(maxsize=80_000)
def _glyph(font, pen, character):
    """Its picture and its advance."""
    if not pen:
        step = _face(font).getlength(character)
        image = Image.new("L", (int(step) + 2 * _LEFT, ROWS))
        ImageDraw.Draw(image).text((_LEFT, BASELINE), character, 255, _face(font), anchor="ls")
        return np.asarray(image), step
    if not (paths := _paths(font, ord(character)) if character != " " else []):
        return np.zeros((ROWS, 1), np.uint8), 0.45 * CAPITAL
    capital = np.concatenate(_paths(font, ord("H")))[:, 1]
    zoom, xs = (CAPITAL - pen) / np.ptp(capital), np.concatenate(paths)[:, 0]
    step = np.ptp(xs) * zoom + pen + 0.16 * CAPITAL
    image = np.zeros((3 * ROWS, 3 * (int(step) + 2 * _LEFT)), np.uint8)
    placed = [
        (each - (xs.min(), capital.min())) * (zoom, -zoom) + (_LEFT + pen / 2, BASELINE - pen / 2)
        for each in paths
    ]
    cv2.polylines(image, [np.rint(3 * each).astype(np.int32) for each in placed], False, 255, 3 * pen - 1)
    return cv2.resize(image, None, fx=1 / 3, fy=1 / 3, interpolation=cv2.INTER_AREA), step


@cache
def _strokes(font):
    """LibreCAD's format: under each [code], a line for each stroke, or C and the code of a glyph to copy."""
    blocks = re.findall(
        r"^\[#?([0-9a-fA-F]{4})\][^\n]*\n((?:[^\[\n][^\n]*\n)*)", font.read_text("utf-8"), re.M
    )
    return {int(code, 16): lines.split() for code, lines in blocks}


def _paths(font, code):
    paths = []
    for line in _strokes(font).get(code, ()):
        if line[0] == "C":
            paths += _paths(font, int(line[1:], 16))
            continue
        points = []
        for x, y, *bulge in (each.split(",") for each in line.split(";") if "," in each):
            end = complex(float(x), float(y))
            points += _arc(points[-1], end, float(bulge[0].lstrip("A"))) if bulge and points else [end]
        paths += [np.array([(each.real, each.imag) for each in points])] if points else []
    return paths


def _arc(start, end, bulge):
    """The bulge is the tangent of a quarter of the angle turned."""
    if not bulge:
        return [end]
    turn = 4 * math.atan(bulge)
    return list(start + (end - start) * np.expm1(1j * turn * np.linspace(0, 1, 9)[1:]) / np.expm1(1j * turn))
