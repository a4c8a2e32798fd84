"""A small drafting kit for the samples and the tests. Lengths are millimetres, with y running down.

It also records the truth of what it draws, in pixels.
"""

import math

from PIL import Image, ImageChops, ImageDraw, ImageFont

THICK, THIN = 0.5, 0.22
_OVERSAMPLING = 3


class Sheet:
    def __init__(self, width, height, *, pixels_per_mm=8):
        self.size, self.pixels_per_mm = (width, height), pixels_per_mm
        self._scale = pixels_per_mm * _OVERSAMPLING
        self._image = Image.new("L", (round(width * self._scale), round(height * self._scale)), 255)
        self._pen = ImageDraw.Draw(self._image)
        self.callouts, self.rows = [], []

    def image(self):
        return self._image.reduce(_OVERSAMPLING)

    def pixels(self, point):
        return [round(value * self.pixels_per_mm, 1) for value in point]

    def line(self, *points, width=THIN, tone=0):
        self._pen.line(self._fine(points), tone, max(1, round(width * self._scale)), "curve")
        for end in (points[0], points[-1]):
            self.disc(end, width / 2, tone=tone)

    def dashed(self, a, b, pattern=(9, 1.2, 1, 1.2)):
        """By default the chain line of an axis."""
        length, done, index = math.dist(a, b), 0, 0
        while done < length:
            step = min(pattern[index % len(pattern)], length - done)
            if index % 2 == 0:
                self.line(along(a, b, done), along(a, b, done + step))
            done, index = done + step, index + 1

    def disc(self, centre, radius, tone=0):
        self._pen.circle(self._fine([centre])[0], radius * self._scale, tone)

    def circle(self, centre, radius, width=THIN):
        thickness = max(1, round(width * self._scale))
        self._pen.circle(self._fine([centre])[0], (radius + width / 2) * self._scale, None, 0, thickness)

    def box(self, x0, y0, x1, y1, width=THICK):
        self.line((x0, y0), (x1, y0), (x1, y1), (x0, y1), (x0, y0), width=width)

    def area(self, outline, *, hatch=(), pitch=2.5, solid=False):
        """A part's face: it hides what lies behind, and is hatched at each of the `hatch` angles."""
        self._pen.polygon(self._fine(outline), 0 if solid else 255)
        for angle in hatch:
            self._hatch(outline, math.radians(angle), pitch)
        self.line(*outline, outline[0], width=THICK)

    def text(self, at, words, height=3.5, anchor="mm", tone=0):
        """`height` is that of a capital."""
        font = ImageFont.load_default(height * self._scale / 0.7)
        self._pen.text(self._fine([at])[0], words, tone, font, anchor)

    def arrowhead(self, tail, tip, length=3.5):
        heel, (dx, dy) = (
            along(tip, tail, length),
            (b - a for a, b in zip(tip, along(tip, tail, length / 6), strict=True)),
        )
        self._pen.polygon(self._fine([tip, (heel[0] - dy, heel[1] + dx), (heel[0] + dy, heel[1] - dx)]), 0)

    def leader(self, *points, end="dot"):
        self.line(*points)
        if end == "dot":
            self.disc(points[-1], 0.75)
        elif end == "arrow":
            self.arrowhead(*points[-2:])

    def shelf_callout(self, number, at, *tips, end="dot", side=None, height=5):
        """The shelf lies under `at`; its leader leaves from the end nearer to the tip, unless `side` says."""
        half, y = height * max(1, 0.45 * len(number)), at[1] + 0.8 * height
        self.text(at, number, height)
        self.line((at[0] - half, y), (at[0] + half, y))
        for tip in tips:
            left = side == "left" if side else tip[0] < at[0]
            self.leader((at[0] - half if left else at[0] + half, y), tip, end=end)
        self.note_callout(number, at, tips)

    def balloon_callout(self, number, at, *route, end="dot", height=4, below=None):
        """`route` is any bends, then the tip. `below` is the lower half of a split balloon."""
        radius = height * (1.7 if below else 1.25)
        self.circle(at, radius)
        middle = (at[0], at[1] - 0.8 * height) if below else at
        self.text(middle, number, height)
        if below:
            self.line((at[0] - radius, at[1]), (at[0] + radius, at[1]))
            self.text((at[0], at[1] + 0.8 * height), below, height)
        if route:
            self.leader(along(at, route[0], radius), *route, end=end)
        self.note_callout(number, middle, route[-1:])

    def bare_callout(self, number, at, tip, end="dot", height=5):
        self.text(at, number, height)
        self.leader(along(at, tip, height * (0.7 + 0.25 * len(number))), tip, end=end)
        self.note_callout(number, at, [tip])

    def note_callout(self, number, at, tips):
        self.callouts.append(
            {"number": number, "at": self.pixels(at), "tips": [self.pixels(tip) for tip in tips]}
        )

    def dimension(self, x0, x1, y, from_y, words, height=3.5):
        for x in (x0, x1):
            self.line((x, from_y), (x, y + math.copysign(2, y - from_y)))
        self.line((x0, y), (x1, y))
        self.arrowhead((x1, y), (x0, y))
        self.arrowhead((x0, y), (x1, y))
        self.text(((x0 + x1) / 2, y - 0.8 * height), words, height)

    def table(self, corner, widths, rows, *, row_height=7, text_height=3):
        """Rows from the top down. A cell with a line break makes its row higher."""
        left, y = corner
        top, right = y, left + sum(widths)
        for row in rows:
            lines = max(cell.count("\n") for cell in row)
            x = left
            for cell, width in zip(row, widths, strict=True):
                for index, words in enumerate(cell.split("\n")):
                    baseline = y + (row_height + text_height) / 2 + index * 1.6 * text_height
                    self.text((x + 2, baseline), words, text_height, "ls")
                x += width
            y += row_height + lines * 1.6 * text_height
            self.line((left, y), (right, y))
        for column in range(1, len(widths)):
            self.line((left + sum(widths[:column]), top), (left + sum(widths[:column]), y), width=0.35)
        self.box(left, top, right, y)

    def _fine(self, points):
        return [(x * self._scale, y * self._scale) for x, y in points]

    def _hatch(self, outline, angle, pitch):
        xs, ys = zip(*self._fine(outline), strict=True)
        x0, y0, x1, y1 = int(min(xs)), int(min(ys)), int(max(xs)) + 1, int(max(ys)) + 1
        inside, lines = (Image.new("L", (x1 - x0, y1 - y0)) for _ in range(2))
        ImageDraw.Draw(inside).polygon([(x - x0, y - y0) for x, y in zip(xs, ys, strict=True)], 255)
        (dx, dy), step, reach = (math.cos(angle), -math.sin(angle)), pitch * self._scale, x1 + y1
        offsets = [(y * dx - x * dy) / step for x in (x0, x1) for y in (y0, y1)]
        for index in range(math.floor(min(offsets)), math.ceil(max(offsets))):  # in step all over the sheet
            x, y = -dy * index * step - x0, dx * index * step - y0
            ends = [(x - reach * dx, y - reach * dy), (x + reach * dx, y + reach * dy)]
            ImageDraw.Draw(lines).line(ends, 255, round(THIN * self._scale))
        self._image.paste(0, (x0, y0), ImageChops.darker(inside, lines))


def along(a, b, distance):
    share = distance / math.dist(a, b)
    return a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])


def rectangle(x0, y0, x1, y1):
    return [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]
