"""The two sources that propose strokes, and the one that sets their proposals side by side."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import Array
from arsad.sources.lines.growing import Grown, grow_all
from arsad.sources.lines.hypotheses import Agreement, Artwork, Inscription, Portion, Traced, TracedBy, Tracing
from arsad.sources.lines.neighbours import Neighbours
from arsad.sources.lines.profile import Tester
from arsad.sources.lines.projection import projected_lines
from arsad.sources.lines.stroke import Stroke, fit_line, pairs_of
from arsad.sources.lines.texts import own_ink
from arsad.sources.sheet.hypotheses import Lettering, Linework
from arsad.sources.sheet.workspace import Workspace

_WIDEST = 4  # thick strokes
_SHORTEST_PROJECTED = 20  # thin strokes
_WORN = 1.5  # thin strokes: a wider break was meant


@posts(Artwork)
def set_text_aside(work: Workspace, tracing: Tracing) -> None:
    mask, marks = work.ink.mask.copy(), work.latest(Lettering).marks
    for text in work.board.accepted(Inscription):
        place, own = own_ink(marks, work.ink, text.phrase)
        mask[place] &= 1 - own
    work.board.post(Artwork(tester=Tester(work.ink, mask)), "the ink without its text", rests_on=[tracing])


@posts(Traced)
def grow_strokes(work: Workspace, artwork: Artwork) -> None:
    thick = work.scale.thick
    for grown in grow_all(work.latest(Linework), artwork.tester, thick, _WIDEST * thick + 2):
        _post_stroke(work, artwork, grown, "growing")


@posts(Traced)
def project_lines(work: Workspace, artwork: Artwork) -> None:
    tester, thin = artwork.tester, work.scale.thin
    for line in projected_lines(tester.mask, tester.zoom, _SHORTEST_PROJECTED * thin, _WORN * thin):
        width, edge = tester.gauge(line, _WIDEST * work.scale.thick + 2)
        line = replace(line, width=width)
        if width and (clean := (seen := tester.look(line, edge)).clean).sum() > 3:
            fitted = fit_line(seen.middles[clean], width)
            fitted = fitted.spanning(*fitted.locate(line.outline())[0].tolist())
            grown = Grown(fitted, edge, float(np.median(seen.weights[clean])), seen.middles[clean])
            _post_stroke(work, artwork, grown, "projection")


@posts(Agreement, Portion)
def compare_strokes(work: Workspace, artwork: Artwork) -> None:
    """For each projected line: how the grown strokes share its ink."""
    strokes = work.board.standing(Traced)
    grown = [each for each in strokes if each.by == "growing"]
    neighbours = Neighbours([each.grown.stroke for each in grown])
    for projected in (each for each in strokes if each.by == "projection"):
        line, clean = projected.grown.stroke, projected.grown.clean
        taken, pieces, best = np.zeros(len(clean), bool), [], 0.0
        for other in (grown[index] for index in neighbours.near(line.points(4), line.width / 2)):
            stroke = other.grown.stroke
            on = stroke.distance(clean) < stroke.width / 2 + 1
            taken, best = taken | on, max(best, float(on.mean()))
            alike = not stroke.bend and abs(stroke.width - line.width) < 0.2 * line.width + 0.4
            if alike and on.any() and line.distance(stroke.outline()).max() < line.width / 2 + 1:
                pieces.append(other)
        spans = np.sort([line.locate(each.grown.stroke.outline())[0] for each in pieces]).reshape(-1, 2)
        work.board.post(
            Agreement(
                projected=projected,
                known=float(taken.mean()),
                in_one=best,
                pieces=len(pieces),
                in_pieces=float(np.diff(spans).sum() / line.length),
            ),
            f"{taken.mean():.0%} of {projected.id} was also grown",
            rests_on=[artwork],
        )
        for piece in pieces if len(pieces) > 1 else ():
            says = f"{piece.id} lies along {projected.id}"
            work.board.post(Portion(of=projected, stroke=piece), says, rests_on=[artwork])


def path_of(stroke: Stroke) -> Array:
    """Good to a pixel or so, for the trace."""
    return pairs_of(stroke.points(math.sqrt(8 * stroke.radius)))


def described(stroke: Stroke, zoom: float) -> str:
    if stroke.bend:
        return f"{'a circle' if stroke.closed else 'an arc'} of radius {stroke.radius / zoom:.0f} px"
    return f"a line {stroke.length / zoom:.0f} px long at {round(-np.angle(stroke.way, deg=True)) % 180}°"


def _post_stroke(work: Workspace, artwork: Artwork, grown: Grown, by: TracedBy) -> None:
    stroke = grown.stroke
    work.board.post(
        Traced(by=by, shape=stroke.kind, alone=grown.alone, grown=grown),
        described(stroke, work.ink.zoom),
        rests_on=[artwork],
        grade=0.5 + grown.alone / 2,
        path=path_of(stroke),
    )
