"""A sheet's ink as the matcher of marks asks about it."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property

import cv2
import numpy as np

from arsad.geometry import Array, Box, centre, grown, longer_side, sample, window
from arsad.imaging.arrowheads import Arrow, arrows_on

_FAR = 60  # pixels


@dataclass(frozen=True, eq=False)
class Sheet:
    mask: Array
    labels: Array  # of its blobs
    thick: float
    text_height: float
    lines: Array  # (n, 2, 2)
    circles: Array  # (n, 3): middle and radius
    blots: Array  # (n, 4): boxes
    place: Box | None = None  # the part of it that is searched
    _pieces: dict[Box, Sheet] = field(default_factory=dict)

    def round_about(self, box: Box) -> Sheet:
        """With only what is near a mark that fills the box. Any size that suits the box is then allowed."""
        if box not in self._pieces:
            near, reach = grown(box, 0.4 * longer_side(box)), grown(box, 1.5 * longer_side(box))

            def within(low: Array, high: Array) -> Array:
                return np.asarray(((high >= near[:2]) & (low <= near[2:])).all(axis=1))

            self._pieces[box] = replace(
                self,
                lines=self.lines[within(self.lines.min(axis=1), self.lines.max(axis=1))],
                circles=self.circles[within(self.circles[:, :2], self.circles[:, :2])],
                blots=self.blots[within(self.blots[:, 2:], self.blots[:, :2])],
                place=reach,
                _pieces={},
            )
        return self._pieces[box]

    @cached_property
    def lengths(self) -> Array:
        return np.hypot(*(self.lines[:, 1] - self.lines[:, 0]).T)

    @cached_property
    def rounds(self) -> Array:
        """The circles, and small ones that a line has cut in two, which are known by their hollows."""
        rows, columns = window(self.place or (0, 0, self.mask.shape[1], len(self.mask)), self.mask.shape)
        outlines, nesting = cv2.findContours(
            self.mask[rows, columns],
            cv2.RETR_CCOMP,
            cv2.CHAIN_APPROX_SIMPLE,
            offset=(columns.start, rows.start),
        )
        small = []
        for hollow, (*_, parent) in zip(outlines, nesting[0] if outlines else (), strict=True):
            if parent >= 0 and 6 < len(hollow) < 4 * self.text_height:
                (x, y), radius = cv2.minEnclosingCircle(hollow)
                if radius < self.text_height and cv2.contourArea(hollow) > 1.15 * radius**2:
                    small.append((x, y, radius + self.thick / 2))
        return np.vstack([self.circles, np.reshape(small, (-1, 3))])

    def away(self, points: Array) -> Array:
        """How far each is from ink."""
        nearness, left, top = self._nearness
        return np.float32(_FAR) - sample(nearness, points[..., 0] - left, points[..., 1] - top)

    def lines_through(self, box: Box, least: float) -> Array:
        """The longest first."""
        long = np.flatnonzero(self.lengths > least)
        starts, ways = self.lines[long, 0], self.lines[long, 1] - self.lines[long, 0]
        along = (((centre(box) - starts) * ways).sum(axis=1) / self.lengths[long] ** 2).clip(0, 1)
        nearest = np.abs(starts + along[:, None] * ways - centre(box))
        met = long[(nearest < np.subtract(box[2:], box[:2]) / 2 + 0.45 * self.text_height).all(axis=1)]
        return self.lines[met[np.argsort(-self.lengths[met])]]

    @cached_property
    def arrows(self) -> list[Arrow]:
        """The short ones that are free at one end at least."""
        lines = self.lines[(self.lengths > 0.3 * self.text_height) & (self.lengths < 12 * self.text_height)]
        ways = (lines - lines[:, ::-1]) / np.hypot(*(lines[:, 1] - lines[:, 0]).T)[:, None, None]
        lines = lines[(self.away(lines + ways * (2 * self.thick + 3)) > 1).any(axis=1)]
        return list(
            filter(None, arrows_on(self.mask, np.concatenate([lines, lines[:, ::-1]]), self.text_height))
        )

    @cached_property
    def _nearness(self) -> tuple[Array, int, int]:
        """The greater, the nearer to ink; so that what lies off the sheet is far. And its corner."""
        rows, columns = window(self.place or (0, 0, self.mask.shape[1], len(self.mask)), self.mask.shape)
        paper = np.pad((self.mask[rows, columns] == 0).view(np.uint8), (0, 1), constant_values=1)
        away = cv2.distanceTransform(paper, cv2.DIST_L1, 3, dstType=cv2.CV_8U)
        return cv2.subtract(np.full_like(away, _FAR), away), columns.start, rows.start
