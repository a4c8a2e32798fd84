"""Labels of the kind that stand on circuits, typeset or in a handwriting font."""

from functools import cache

import cv2
import numpy as np
from PIL import Image, ImageDraw, ImageFont

from arsad.imaging.thin import thin
from training.circuit.stock import MIX
from training.text.hands import fonts

CAPITAL = 28  # pixels, in a sprite
_VARIETY = 2000
_WORDS = """Output Input Bias Load GND VCC VDD VSS Clk Sum Carry Switch Battery Resistor out in 2N2222 BC547
LM358 1N4148 Figure amplifier LED PWR_FLAG Conn_01x02 Screw_Terminal NE555 7805 SDA
SCL RESET .op .tran Vout"""


@cache
def _glyph(font, character):
    face = ImageFont.truetype(font, 60)
    face = ImageFont.truetype(font, round(60 * CAPITAL / -face.getbbox("H", anchor="ls")[1]))
    image = Image.new("L", (80, 80))
    ImageDraw.Draw(image).text((10, 55), character, 255, face, anchor="ls")
    return np.asarray(image), face.getlength(character)


def _text(chance):
    """An underscore starts a subscript."""

    def one(options):
        return chance.choice(list(options))

    number = one(["1", "2", "3", "4", "5", "6", "8", "10", "22", "47", "100", "0.1", "4.7", "330", "15", "9"])
    unit = one(["Ω", "kΩ", "KΩ", "k", "K", "µF", "nF", "pF", "F", "mH", "H", "V", "mA", "A", "u", ""])
    name = (
        one("RRRCCLQMMMDVVTIU") + one(["", "_"]) + one(["1", "2", "3", "4", "5", "10", "12", "E", "L", "B1"])
    )
    return [
        name,
        number + one(["", "", " "]) + unit,
        one("VvIiV") + one(["_", "_", ""]) + one(["in", "out", "DD", "SS", "CC", "b", "o", "BIAS", "ref"]),
        one(_WORDS.split()),
        one("ABCDQRSYXLIHETOoMWNZ0123456789"),
        f"{name} = {number} {unit}",
        one(["+", "-", "+5V", "-15 V", "10/1", "W/L", "5sin(2t)V", "(a)", "=", "x8"]),
    ][chance.choice(7, p=[0.28, 0.3, 0.12, 0.09, 0.11, 0.03, 0.07])]


def pin_sprite(chance, *, named, freehand):
    names = "VI VO IN OUT GND VCC EN CLK D0 D7 Q TR RST A1 TX".split()  # noqa: SIM905
    text = chance.choice(names) if named else str(chance.integers(1, chance.choice([5, 10, 29])))
    return _sprite(int(chance.integers(12)), freehand, str(text))


def any_sprite(chance, *, freehand):
    """Light on dark, cut close; if `freehand`, a skeleton, to be inked with the sheet's pen."""
    return _sprite(int(chance.integers(_VARIETY)), freehand)


@cache
def _sprite(number, freehand, text=""):
    chance = np.random.default_rng(number)
    faces = fonts(tuple(MIX["fonts"]["handwritten" if freehand else "printed"]))
    font, text = faces[chance.integers(len(faces))], text or _text(chance)
    line, x, size, drop = np.zeros((110, 60 * len(text) + 40), np.uint8), 10.0, 1.0, 0
    slant = chance.normal(0.1, 0.15) * freehand
    for character in text:
        if character == "_" and len(text) < 8:
            size, drop = 0.7, 7
            continue
        size, drop = (1.0, 0) if character == " " else (size, drop)
        foreign = not character.isascii() and (freehand or font.stem.startswith("cmun"))
        glyph, advance = _glyph(fonts((MIX["fonts"]["fallback"],))[0] if foreign else font, character)
        shape = np.array([[size, -slant], [0, size]]) + chance.normal(0, 0.11, (2, 2)) * freehand
        if freehand and character == "Ω":
            shape[0, 0] *= chance.uniform(0.9, 1.5)
        at = np.array([x, 70 + drop + chance.normal(0, 1.5) * freehand]) - shape @ (10, 55)
        line = np.maximum(line, cv2.warpAffine(glyph, np.column_stack([shape, at]), line.shape[::-1]))
        x += advance * shape[0, 0]
    if freehand:
        line = thin((line > 90).astype(np.uint8), max_width=30) * np.uint8(255)
    left, top, width, height = cv2.boundingRect(line)
    return line[top : top + max(height, 1), left : left + max(width, 1)]
