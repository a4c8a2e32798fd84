"""The sources that see several strokes as one thing: a dashed line, or a hatched area."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import Array, bounds
from arsad.sources.lines.dashes import find_rows
from arsad.sources.lines.growing import Grown
from arsad.sources.lines.hatching import find_hatchings
from arsad.sources.lines.hypotheses import Artwork, Dashes, Hatched, LineStyle, Linetype, Traced
from arsad.sources.lines.joints import find_ends
from arsad.sources.lines.stroke import pairs_of
from arsad.sources.lines.strokes import described, path_of
from arsad.sources.sheet.workspace import Workspace

_WIDEST_PITCH = 30  # thin strokes
_DASH_REACH = 10


@dataclass(frozen=True)
class Drawn:
    """A stroke or a row of dashes that the rules have accepted."""

    hypothesis: Traced | Dashes
    style: LineStyle

    @property
    def grown(self) -> Grown:
        return self.hypothesis.grown


@posts(Dashes)
def find_dashes(work: Workspace, artwork: Artwork) -> None:
    strokes = work.board.accepted(Traced)
    growns = [each.grown for each in strokes]
    ends = find_ends(growns)
    for row in find_rows(growns, ends, artwork.tester, _DASH_REACH * work.scale.thin):
        stroke, members = row.grown.stroke, [strokes[index] for index in row.members]
        inner = row.dashes[1:-1]  # the outer ones are cut to fit
        gap = float(np.median(row.gaps))
        turns = np.abs(np.log(row.dashes[1:] / row.dashes[:-1])) > np.log(1.8)
        free = [end.how == "free" for index in row.members for end in ends[index] or ()]
        # Each dash against the next like it, which on a chain line is two or three further on.
        repeats = max((abs(np.log(inner[step:] / inner[:-step])) < 0.25 for step in (1, 2, 3)), key=_share)
        work.board.post(
            Dashes(
                count=len(row.dashes),
                dash=float(np.median(inner)) / stroke.width,
                gap=gap / stroke.width,
                even_gaps=float((np.abs(row.gaps - gap) < 0.3 * gap + 1).mean()),
                alternating=float(turns.mean()),
                free=min(1, sum(free) / max(len(free) - 2, 1)),
                repeating=_share(repeats) if len(inner) > 2 else 1,
                dotted=row.dotted,
                inked=float(row.dashes.sum()) / stroke.length,
                row=row,
                members=members,
            ),
            f"{len(row.dashes)} dashes along {described(stroke, work.ink.zoom)}",
            rests_on=members,
            path=path_of(stroke),
        )


def _share(flags: Array) -> float:
    return float(flags.sum()) / max(len(flags), 1)


def drawn_strokes(work: Workspace) -> list[Drawn]:
    """With each row of dashes in the place of its members."""
    rows = {linetype.dashes: linetype.style for linetype in work.board.accepted(Linetype)}
    members = {member for row in rows for member in row.members}
    return [Drawn(row, style) for row, style in rows.items()] + [
        Drawn(each, "solid") for each in work.board.accepted(Traced) if each not in members
    ]


@posts(Hatched)
def find_hatching(work: Workspace, artwork: Artwork) -> None:
    solid = [each for each in drawn_strokes(work) if each.style == "solid"]
    strokes, thin = [each.grown.stroke for each in solid], work.scale.thin
    for found in find_hatchings(strokes, work.ink.mask.shape, _WIDEST_PITCH * thin):
        members = [solid[index].hypothesis for index in found.members]
        angle = round(-np.angle(found.way, deg=True)) % 180
        work.board.post(
            Hatched(
                lines=len(members),
                unevenness=found.unevenness,
                fullness=found.fullness,
                length=float(np.median([each.grown.stroke.length for each in members])) / found.pitch,
                hatching=found,
                members=members,
            ),
            f"{len(members)} lines at {angle}°, {found.pitch / work.ink.zoom:.1f} px apart",
            rests_on=members,
            box=bounds(pairs_of(np.concatenate(found.rings))),
            claims=members,
        )
