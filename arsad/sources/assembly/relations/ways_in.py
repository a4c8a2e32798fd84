"""Which parts stand in the way of which, when each is slid straight into its place in a section."""

from __future__ import annotations

from collections.abc import Iterator

import cv2
import numpy as np

from arsad.engine.blackboard import Hypothesis, fact
from arsad.engine.repertoire import posts
from arsad.geometry import Array
from arsad.sources.assembly.faces.faces import BLANK
from arsad.sources.assembly.faces.hypotheses import Views
from arsad.sources.assembly.faces.planes import RODS
from arsad.sources.assembly.parts.hypotheses import Part, Region, Verdict
from arsad.sources.assembly.relations.order import Start
from arsad.sources.sheet.workspace import Workspace

WAYS = "the right", "the left", "below", "above"
_LEEWAY = 2  # of the face finder's pixels: parts that overlap by no more slide past each other


class Obstacle(Hypothesis):
    """The housing leaves a part only one way in, and another part lies in that way."""

    part: Part = fact("The part")
    by: Part = fact("The other")


@posts(Obstacle)
def find_ways_in(work: Workspace, start: Start) -> None:
    board, faces = work.board, work.latest(Views).section.faces
    regions, owners = board.standing(Region), np.full(len(faces.areas), -1, np.int16)
    rods = {each.part for each in board.standing(Verdict) if each.kind in RODS}
    for index, region in enumerate(regions):
        cut = [each for each in region.own_faces if faces.fills[each] > BLANK]
        owners[region.own_faces if region.part in rods else cut] = index
    for housing in (index for index, each in enumerate(regions) if each.part is start.part):
        view = np.bincount(faces.views, faces.areas * (owners == housing)).argmax()
        owners[faces.views != view] = -1
        for inner, outer, way in obstacles(owners[faces.labels], housing):
            part, by = regions[inner].part, regions[outer].part
            board.post(
                Obstacle(part=part, by=by),
                f"item {part.number} can only go in from {WAYS[way]}, where item {by.number} will be",
                rests_on=[start, regions[inner], regions[outer]],
                grade=min(board.grade(regions[inner]), board.grade(regions[outer]), board.grade(start)),
                box=regions[inner].box,
            )


def obstacles(owners: Array, housing: int) -> Iterator[tuple[int, int, int]]:
    """A part, one that lies in its only way in, and that way. `owners` has a part, or -1, at each pixel."""
    around = np.ones((2 * _LEEWAY + 1,) * 2, np.uint8)
    cores = np.where(cv2.erode(owners, around) == cv2.dilate(owners, around), owners, -1)
    across, down = (_ahead(each, max(int(owners.max()), housing) + 1) for each in (cores, cores.T))
    barred = np.stack([across, across.T, down, down.T])  # by way, part and other part
    for part in range(len(across)):
        free = np.flatnonzero(~barred[:, part, housing])
        if part != housing and len(free) == 1:
            others = np.flatnonzero(barred[free[0], part])
            yield from ((part, int(other), int(free[0])) for other in others if other != part)


def _ahead(cores: Array, count: int) -> Array:
    """For each two parts, whether some row has the second to the right of the first."""
    rows, columns = np.nonzero(cores >= 0)
    first, last = np.full((count, len(cores)), cores.shape[1]), np.full((count, len(cores)), -1)
    np.minimum.at(first, (cores[rows, columns], rows), columns)
    np.maximum.at(last, (cores[rows, columns], rows), columns)
    return np.asarray((first[:, None] < last).any(axis=2))
