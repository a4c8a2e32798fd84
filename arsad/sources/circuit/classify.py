"""Names a segment after its nearest examples: by learned features, or by those of Edwards and Chandran."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from arsad.engine.blackboard import Check, Hypothesis, Trial
from arsad.engine.repertoire import posts
from arsad.geometry import Array
from arsad.sources.circuit import moments
from arsad.sources.circuit.described import features_of
from arsad.sources.circuit.exemplars import POSES, Exemplar, Pose, exemplars_of, patches_of, pose_of, unposed
from arsad.sources.circuit.hypotheses import Component, Diagram, Joining, Lead, Look, NamedBy, Segment
from arsad.sources.circuit.models import describe
from arsad.sources.sheet.workspace import Workspace
from arsad.symbols.figure import turning
from arsad.symbols.model import Form, Symbol

_NEIGHBOURS = 3  # examples of a form whose likeness is averaged
_SHARPNESS = 22  # log odds for each unit of likeness
_LEAST_SHARE, _SUREST = 0.01, 0.95
_MOST_RIVALS = 3
# A symmetrical symbol is taken to stand as its file draws it.
_UPRIGHT = np.array([0.02 * (pose.turn == 0) for pose in POSES])
_MOMENT_EXAMPLES = 3  # of each form; measuring them is slow
_MOMENT_PRIOR = 0.3
_LOOK_ALIKE_PRIOR = 0.05


@dataclass(frozen=True)
class Reading:
    symbol: Symbol
    form: Form
    pose: Pose


@dataclass(frozen=True)
class Match:
    likeness: float
    pose: Pose
    examples: list[tuple[Exemplar, float]]  # the nearest, each with its own likeness


@dataclass(frozen=True)
class Ranking:
    symbol_odds: float
    matches: list[Match]  # of different symbols, the best first
    features: Array  # for each pose
    likenesses: dict[str, float]  # of every symbol, the best first


@lru_cache(maxsize=256)
def _measures(symbol: Symbol) -> tuple[list[Exemplar], Array]:
    drawn = zip(exemplars_of(symbol), patches_of(symbol), strict=True)
    chosen = {exemplar: patch for exemplar, patch in drawn if exemplar.number <= _MOMENT_EXAMPLES}
    return list(chosen), np.array([moments.measure(patch)[0] for patch in chosen.values()])


def rank(patches: Sequence[Array], symbols: Sequence[Symbol]) -> list[Ranking]:
    """For each patch, the symbols whose examples are nearest to it in any pose."""
    described = describe(np.concatenate([unposed(each) for each in patches]))
    features, odds = (each.reshape(len(patches), len(POSES), -1) for each in described)
    exemplars = [exemplar for symbol in symbols for exemplar in exemplars_of(symbol)]
    known = np.concatenate([np.empty((0, features.shape[2]), np.float32), *map(features_of, symbols)])
    by_form: dict[tuple[Form, int], list[int]] = {}
    for index, exemplar in enumerate(exemplars):
        by_form.setdefault((exemplar.form, exemplar.tilt), []).append(index)
    groups = list(by_form.values())
    likeness = features @ known.T  # of each patch in each pose to each exemplar
    table = np.zeros((len(patches), len(groups), len(POSES)))
    for column, members in enumerate(groups):
        table[:, column] = np.sort(likeness[:, :, members], axis=2)[:, :, -_NEIGHBOURS:].mean(axis=2)
    rankings = []
    for row in range(len(patches)):
        matches: dict[Symbol, Match] = {}
        likenesses: dict[str, float] = {}
        nearness = table[row].max(axis=1)
        for group in np.argsort(-nearness):
            symbol = exemplars[groups[group][0]].symbol
            likenesses.setdefault(symbol.name, float(nearness[group]))
            if symbol not in matches and len(matches) < _MOST_RIVALS:
                pose = int((table[row, group] + _UPRIGHT).argmax())
                nearest = sorted(groups[group], key=lambda index: -likeness[row, pose, index])[:_NEIGHBOURS]
                examples = [(exemplars[index], float(likeness[row, pose, index])) for index in nearest]
                matches[symbol] = Match(float(table[row, group].max()), POSES[pose], examples)
        rankings.append(
            Ranking(float(np.exp(odds[row].mean())), list(matches.values()), features[row], likenesses)
        )
    return rankings


@posts(Component, Look)
def compare_features(work: Workspace, diagram: Diagram) -> None:
    segments, symbols = work.board.standing(Segment), list(work.knowledge.circuit_symbols.values())
    if not segments:
        return
    rankings = rank([diagram.canvas.patch(segment.box) for segment in segments], symbols)
    features = np.array([ranking.features for ranking in rankings])
    alike = np.einsum("spf,tf->spt", features, features[:, 0]).max(axis=1) - 2 * np.eye(len(segments))
    nearness = {
        segment: max((match.likeness for match in ranking.matches), default=0.0)
        for segment, ranking in zip(segments, rankings, strict=True)
    }
    pieces = {
        joining.whole: max(nearness.get(piece, 0.0) for piece in (joining.first, joining.second))
        for joining in work.board.standing(Joining)
    }
    for segment, ranking, others in zip(segments, rankings, alike, strict=True):
        likenesses = np.array([match.likeness for match in ranking.matches])
        best = nearness[segment]
        look = work.board.post(
            Look(
                segment=segment,
                overlaps=segment.overlaps,
                likeness=best,
                pieces_likeness=pieces.get(segment, 0.0),
                constrained=any(match.examples[0][0].form.constraints for match in ranking.matches[:1]),
                symbol_odds=ranking.symbol_odds,
                twin=segments[others.argmax()],
                twin_likeness=others.max(),
            ),
            f"its likeness to the nearest examples is {best:.2f}",
            rests_on=[segment],
            box=segment.box,
        )
        weights = np.exp(_SHARPNESS * (likenesses - best))
        least = best + math.log(_LEAST_SHARE * max(weights.sum(), 1)) / _SHARPNESS
        least = max([least, *likenesses[_MOST_RIVALS - 1 :]])
        for share, match in zip(weights / max(weights.sum(), 1), ranking.matches, strict=True):
            if match.likeness >= least:
                post_component(work, segment, look, "features", min(share, _SUREST), match)
        failed = {
            name: Check("its likeness", likeness, ">=", least)
            for name, likeness in ranking.likenesses.items()
            if likeness < least
        }
        work.board.trials.append(Trial(segment, failed))


@posts(Component)
def raise_look_alikes(work: Workspace, component: Component) -> None:
    """The symbols that its file lists under `must_not_match` become rivals, if they are none yet."""
    segment, known = component.segment, work.knowledge.circuit_symbols
    standing = {each.facts.get("symbol") for each in work.board.rivals(component)}
    alike = component.reading.symbol.must_not_match if component.reading else ()
    names = [name for name in alike if name in known and name not in standing]
    if names:
        (ranking,) = rank([work.latest(Diagram).canvas.patch(segment.box)], [known[name] for name in names])
        for match in ranking.matches:
            post_component(work, segment, segment, "look-alike", _LOOK_ALIKE_PRIOR * match.likeness, match)


@posts(Component)
def compare_moments(work: Workspace, segment: Segment) -> None:
    """Among the symbols that are in doubt; or, where none has been proposed, among all."""
    proposed = [
        each.reading.symbol
        for each in work.board.standing(Component)
        if each.segment is segment and each.reading
    ]
    tables = [
        _measures(symbol) for symbol in dict.fromkeys(proposed or work.knowledge.circuit_symbols.values())
    ]
    if not tables:
        return
    exemplars = [exemplar for chosen, _ in tables for exemplar in chosen]
    seen = moments.measure(work.latest(Diagram).canvas.patch(segment.box), POSES)
    distances = np.linalg.norm(seen[:, None] - np.concatenate([known for _, known in tables]), axis=2)
    pose, nearest = np.unravel_index(distances.argmin(), distances.shape)
    likeness = 1 / (1 + distances[pose])
    ranked = [
        index for index in np.argsort(-likeness) if exemplars[index].symbol is exemplars[nearest].symbol
    ]
    examples = [(exemplars[index], float(likeness[index])) for index in ranked[:_NEIGHBOURS]]
    post_component(
        work, segment, segment, "moments", _MOMENT_PRIOR, Match(examples[0][1], POSES[pose], examples)
    )


def _lead(form: Form, pose: Pose) -> Lead:
    """The way in which the wire leaves its first pin."""
    x, y = np.multiply(form.pins[0].side, (1, -1)) @ turning(pose.turn, pose.mirrored)
    return ("right" if x > 0 else "left") if abs(x) > abs(y) else ("down" if y > 0 else "up")


def post_component(
    work: Workspace, segment: Segment, ground: Hypothesis, by: NamedBy, grade: float, match: Match
) -> Component:
    nearest = match.examples[0][0]
    symbol, pose = nearest.symbol, pose_of(nearest, match.pose)
    return work.board.post(
        Component(
            segment=segment,
            kind=symbol.kind,
            symbol=symbol.name,
            form=nearest.form.name,
            by=by,
            likeness=match.likeness,
            pins=sum(pin.count[0] for pin in nearest.form.pins),
            turn=pose.turn,
            lead=_lead(nearest.form, pose),
            needs_value=bool(work.knowledge.about(symbol.name, symbol.kind).placeholder),
            mirrored=pose.mirrored,
            reading=Reading(symbol, nearest.form, pose),
        ),
        f"{symbol.name}" + (f" ({nearest.form.name})" if nearest.form.name else ""),
        rests_on=[segment, ground],
        grade=grade,
        box=segment.box,
        claims=[segment],
        checks=[Check(f"likeness to {exemplar}", alike) for exemplar, alike in match.examples],
    )
