"""The picture of an explanation: the ink, the winner in blue, and the rival in orange."""

from __future__ import annotations

import io

from PIL import Image, ImageChops, ImageDraw, ImageFont

from arsad.result.brief import Account
from arsad.result.ink_map import ink_picture
from arsad.result.model import Box, Hypothesis, Page

_SIDE, _LEGEND = 900, 30  # pixels
_WINNER, _RIVAL = (11, 107, 203), (217, 119, 6)


def frame_of(account: Account, page: Page) -> Box:
    """The part of the sheet that an explanation is about."""
    shown = [*account.winners, *account.rivals]
    points = [at for each in shown if each.box for at in (each.box[:2], each.box[2:])]
    points += [
        at for part in page.parts if part.number == account.number for ring in part.regions for at in ring
    ]
    if not points:
        return 0, 0, *page.size
    (x0, x1), (y0, y1) = ((min(side), max(side)) for side in zip(*points, strict=True))
    margin = max(0.08 * max(x1 - x0, y1 - y0), 0.025 * max(page.size))
    return x0 - margin, y0 - margin, x1 + margin, y1 + margin


def to_picture(account: Account, page: Page) -> bytes:
    x0, y0, x1, y1 = frame_of(account, page)
    zoom = _SIDE / max(x1 - x0, y1 - y0)
    size = max(round(zoom * (x1 - x0)), 260), round(zoom * (y1 - y0)) + _LEGEND
    picture = Image.new("RGB", size, "white")
    if page.trace.ink and (ink := ink_picture(page.trace.ink)):
        step = 1 / (zoom * page.trace.ink.square)
        matrix = step, 0, x0 / page.trace.ink.square, 0, step, y0 / page.trace.ink.square
        picture.paste(
            (90, 90, 90),
            mask=ink.convert("L").transform(size, Image.Transform.AFFINE, matrix, Image.Resampling.BILINEAR),
        )
    pen = ImageDraw.Draw(picture, "RGBA")

    def placed(points: list[tuple[float, float]]) -> list[tuple[float, float]]:
        return [(zoom * (x - x0), zoom * (y - y0)) for x, y in points]

    def mark(hypothesis: Hypothesis, colour: tuple[int, int, int], width: int) -> None:
        if len(hypothesis.path) > 1 and hypothesis.kind in ("leader", "wire"):
            pen.line(placed(hypothesis.path), (*colour, 190), width)
            pen.circle(placed(hypothesis.path)[-1], 4 + width, None, colour, 3)
        elif hypothesis.box:
            (left, top), (right, bottom) = placed([hypothesis.box[:2], hypothesis.box[2:]])
            pen.rectangle((left - width, top - width, right + width, bottom + width), None, colour, 2)

    region = Image.new("1", size)
    for ring in (
        ring for part in page.parts if part.number == account.number for ring in part.regions if len(ring) > 2
    ):
        one = Image.new("1", size)
        ImageDraw.Draw(one).polygon(placed(ring), 1)
        region = ImageChops.logical_xor(region, one)
    picture.paste(_WINNER, mask=region.convert("L").point(lambda tone: tone // 3))
    for hypotheses, colour, width in ((account.rivals, _RIVAL, 7), (account.winners, _WINNER, 3)):
        for each in hypotheses:
            mark(each, colour, width)
    pen.rectangle((0, size[1] - _LEGEND, *size), "white")
    font = ImageFont.load_default(16)
    pen.text((8, size[1] - 24), "what was read", _WINNER, font)
    pen.text((140, size[1] - 24), "its rival" * bool(account.rivals), _RIVAL, font)
    picture.save(file := io.BytesIO(), "PNG")
    return file.getvalue()
