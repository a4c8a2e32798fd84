"""What stands round the views and on them: dimensions, notes, the list and the frame."""

import itertools

import cv2
import numpy as np

from training.assembly.canvas import dashes

ROW = 2.1  # of the text's height


def add_dimensions(dice, style, canvas, view, corners, *, plain=False):
    """Between corners of the parts, mostly outside the view. If `plain`, some look like item numbers."""
    height, arrow, slim = (
        (dice(0.6, 1.05) if plain else 0.75) * style.text,
        style.text * dice(0.5, 0.9),
        dice(0.13, 0.25),
    )
    hollow = style.thin * dice.odds(0.3)
    for _ in range(dice.one(0, 0, 1, 2, 4, 6) * (1 + plain)):
        axis, (a, b) = dice.count(0, 1), corners[dice.numpy.choice(len(corners), 2)]
        if abs(a[axis] - b[axis]) < 3 * arrow:
            continue
        outside = dice.one(
            view[1 - axis] - dice(0.6, 1.8) * style.text, view[3 - axis] + dice(0.9, 1.9) * style.text
        )
        level = outside if dice.odds(0.7) else (a[1 - axis] + b[1 - axis]) / 2
        ends = np.array([a, b])
        ends[:, 1 - axis] = level
        canvas.lines(
            [
                ends,
                *([corner, end + 0.04 * (end - corner)] for corner, end in zip((a, b), ends, strict=True)),
            ],
            style.thin,
            style.thin_tone,
        )
        for tail, tip in (ends, ends[::-1]):
            canvas.arrowhead(tail, tip, arrow, slim, hollow)
        words = dice.one("{} H7/k6", "M{}x1.5", "R{}", "{}.5", *["{}"] * 8 * plain).format(
            dice.count(12 - 9 * plain, 180)
        )
        beside = np.roll([0, -dice.one(0, 0.75, 0.9, 1.1) * height if plain else -0.8 * height], axis)
        canvas.text(
            words,
            ends.mean(axis=0) + beside,
            height,
            upright=bool(axis) and beside.any(),
            clear=dice.odds(0.4) or not beside.any(),
        )


def add_clutter(dice, style, canvas, view, *, leaders, planes=True):
    """Hidden edges, cutting planes, letters and stray `leaders`, which part no faces."""
    for _ in range(dice.one(0, 0, 0, 2, 5)):
        x, y, a, b = dice(view[0], view[2]), dice(view[1], view[3]), dice.ratio(8, 120), dice.ratio(6, 40)
        a, b = dice.one((a, b), (b, a))
        outline = [(x, y), (x + a, y), (x + a, y + b), (x, y + b), (x, y)]
        canvas.lines(
            [each for side in itertools.pairwise(outline) for each in dashes(side, (7, 4))],
            style.thin,
        )
    for _ in range(dice.one(0, 0, 1, 2)):  # leaders that run side by side look like hatching
        start, way = np.array([dice(view[0], view[2]), dice(view[1], view[3])]), dice(0, 2 * np.pi)
        apart, count = dice.ratio(8, 40), dice.count(3, 7)
        for step in range(count * leaders):
            turn, side = way + dice(-0.04, 0.04), step * apart * np.array([-np.sin(way), np.cos(way)])
            ends = np.outer([dice(-60, 60), dice(250, 500)], [np.cos(turn), np.sin(turn)])
            canvas.lines([start + side + ends], style.thin)
    if planes and dice.odds(0.3):
        x, letter = dice(view[0], view[2]), dice.one("A", "B", "C")
        canvas.lines(dashes([(x, view[1] - 12), (x, view[3] + 12)], style.chain), style.thin, style.thin_tone)
        for y, way in ((view[1] - 6, -1), (view[3] + 6, 1)):
            canvas.lines(
                [[(x, y), (x, y + 14 * way)], [(x, y + 9 * way), (x - 22, y + 9 * way)]], style.thick
            )
            canvas.arrowhead(np.array([x - 22, y + 9 * way]), np.array([x, y + 9 * way]), 11, 0.25)
            canvas.text(letter, (x - 36, y + 9 * way), style.text)


def add_list(style, canvas, rows, corner):
    """Its lower right corner is given."""
    height = 0.8 * style.text
    xs = corner[0] - np.array([27, 22, 5, 0]) * height
    ys = corner[1] - np.arange(len(rows) + 1, -1, -1) * ROW * height
    canvas.lines(
        [[(x, ys[0]), (x, ys[-1])] for x in xs] + [[(xs[0], y), (xs[-1], y)] for y in ys], style.thin
    )
    for y, cells in zip((ys[1:] + ys[:-1]) / 2, [("Item", "Name", "Qty"), *rows], strict=True):
        for x, cell in zip(xs, cells, strict=False):
            canvas.text(str(cell), (x + 0.8 * height + canvas.text_width(str(cell), height) / 2, y), height)


def worn(dice, pixels, *, hard):
    """As a copier, a scanner or a lossy file leaves it."""
    image = pixels.astype(np.float32)
    if dice.odds(0.3):
        image = cv2.GaussianBlur(image, (0, 0), dice(0.4, 1.1 if hard else 0.7))
    if dice.odds(0.25):
        fading = cv2.resize(
            dice.numpy.random((len(image) // 5, image.shape[1] // 5), np.float32), image.shape[1::-1]
        )
        fading = np.clip((fading - dice(0.62 if hard else 0.8, 0.92)) * 6, 0, 1).reshape(
            *image.shape[:2], *[1] * (image.ndim - 2)
        )
        image += (255 - image) * fading * dice(0.4, 1)
    if image.ndim == 2 and dice.odds(0.15):
        image += dice.numpy.standard_normal(image.shape, np.float32) * dice(0, 35) * (image < 250)
        image = cv2.GaussianBlur(
            np.where(image > dice(140, 200), np.float32(255), np.float32(0)), (0, 0), 0.5
        )
    pixels = np.clip(image, 0, 255).astype(np.uint8)
    if dice.odds(0.3):
        packed = cv2.imencode(".jpg", pixels, [cv2.IMWRITE_JPEG_QUALITY, dice.count(35 if hard else 60, 92)])[
            1
        ]
        pixels = cv2.imdecode(packed, cv2.IMREAD_UNCHANGED)
    return pixels
