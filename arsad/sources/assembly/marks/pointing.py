"""What a mark points at: the end of its leader, or the face that it stands on."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Literal

import cv2
import numpy as np

from arsad.geometry import Array, Box, centre, contains, grown, longer_side, point, unit
from arsad.imaging.arrowheads import arrows_on
from arsad.sources.assembly.parts.hypotheses import Region
from arsad.sources.sheet.workspace import Workspace
from arsad.symbols.mark_match import Sighted

_LONGEST_SHELF, _SHORTEST_LEADER, _NEAR = 22, 1.0, 0.6  # text heights


def pointer_of(
    work: Workspace, box: Box, sighted: Sighted | None
) -> tuple[Literal["arrow", "line", ""], Array]:
    """How its leader ends, and the way there. With no leader, that is its own tip, if it has one."""
    paths = [*_leaders(work, box, sighted)]
    if paths:
        arrows = arrows_on(work.ink.mask, np.array([each[-2:] for each in paths]), work.scale.text_height)
        for path, arrow in zip(paths, arrows, strict=True):
            if arrow and (len(path) > 2 or not _has_a_line(sighted)):
                return "arrow", np.vstack([path[:-1], arrow.tip])
    if sighted and sighted.form.tip is not None:
        return "", sighted.placed(sighted.form.tip[None])
    slanting = [each for each in paths if np.abs(unit(each[-1] - each[-2])).max() < 0.985]
    return ("line", slanting[0]) if slanting else ("", np.empty((0, 2)))


def item_at(work: Workspace, tip: Array) -> str:
    """The number of the part that is there, or else of the nearest within reach."""

    def distance(region: Region) -> float:
        sides = [cv2.pointPolygonTest(each.astype(np.float32), point(tip), True) for each in region.rings]
        return 0 if sum(each > 0 for each in sides) % 2 else min(map(abs, sides), default=math.inf)

    nearest = min(work.board.standing(Region), key=distance, default=None)
    return nearest.part.number if nearest and distance(nearest) < _NEAR * work.scale.text_height else ""


def _leaders(work: Workspace, box: Box, sighted: Sighted | None) -> Iterator[Array]:
    """Lines that lead away from the mark, or from the line that it stands on, with up to two bends."""
    lines, height = work.lines, work.scale.text_height
    reach, box = 2 * work.scale.thick + 0.25 * height, grown(box, work.scale.thick + 2)
    middle, paths = np.array(centre(box)), []
    for index in np.flatnonzero(lines.reaching(box) & (lines.lengths < _LONGEST_SHELF * height)):
        a, b = lines.ends[index]
        for near, far in ((a, b), (b, a)):
            if not contains(grown(box, 0.1 * longer_side(box)), far) and (
                contains(box, near) or _stands_on(sighted, a, b, reach)
            ):
                paths.append(
                    np.array([near + unit(far - near) * max((middle - near) @ unit(far - near), 0), far])
                )
    for path in paths:
        if math.dist(*path[-2:]) > _SHORTEST_LEADER * height:
            yield path
        if len(path) < 4 and len(paths) < 30:
            onward = (far for _, _, far in lines.ending_near(path[-1], reach))
            paths += [
                np.vstack([path, far])
                for far in onward
                if unit(far - path[-1]) @ unit(path[-1] - path[-2]) > -0.93
                and math.dist(far, path[-1]) > 2 * reach
            ]


def _has_a_line(sighted: Sighted | None) -> bool:
    return not sighted or any(each.look == "through" and not each.optional for each in sighted.form.strokes)


def _stands_on(sighted: Sighted | None, a: Array, b: Array, reach: float) -> bool:
    if sighted is None:
        return bool(np.abs(unit(b - a)).max() > 0.99)
    across = unit(b - a)[::-1] * (1, -1)
    through = (sighted.placed(each.points) for each in sighted.form.strokes if each.look == "through")
    return any(np.abs((each - a) @ across).max() < reach / 2 for each in through)
