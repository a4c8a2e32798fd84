"""A symbol's picture, drawn from its definition."""

from __future__ import annotations

from PIL import Image

from arsad.symbols.draw import draw
from arsad.symbols.mark_picture import draw_mark
from arsad.symbols.model import Symbol
from arsad.symbols.picture import picture_of


def strip_of(symbol: Symbol, side: int) -> Image.Image:
    """Its forms side by side; of a ring, the upper section."""
    strip = Image.new("L", (side * len(symbol.forms), side), 255)
    for index, form in enumerate(symbol.forms):
        image = Image.fromarray(
            picture_of(form)[0] if form.pins else draw_mark(form)[0] if form.size else draw(form).grey
        )
        if form.symmetry == "ring" and not form.pins:
            image = image.crop((0, 0, image.width, image.height // 4 + 40))
        image.thumbnail((side, side), Image.Resampling.LANCZOS)
        strip.paste(image, (index * side + (side - image.width) // 2, (side - image.height) // 2))
    return strip
