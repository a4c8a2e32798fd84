"""How often a reading such as this one is right, and what its runner-up was.

The rules' grades rank rivals, and are too bold as chances. `calibration` in the knowledge weighs a few terms
of each reading into a chance; `training/assembly/calibration.py` fits those weights on generated sheets.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable
from typing import Literal

from arsad.engine.blackboard import Board, Check, Hypothesis, fact
from arsad.engine.repertoire import posts
from arsad.sources.assembly.callouts.hypotheses import Callout
from arsad.sources.assembly.leaders.hypotheses import Leader
from arsad.sources.assembly.parts.hypotheses import Contact, Identity, Part, Piece, Verdict
from arsad.sources.assembly.relations.hypotheses import Relation
from arsad.sources.assembly.relations.order import Bulk
from arsad.sources.sheet.hypotheses import Lettering
from arsad.sources.sheet.workspace import Workspace

What = Literal["number", "leader", "place", "kind", "contact", "joint"]
Terms = dict[str, float]

_FAR = 6.0  # the logarithm of odds beyond which more says nothing
_SAME_TIP = 0.35  # heights of the number
_OF_ANY_SIZE = "other", "shaft", "gear"
_FOOTING = "leader", "followed", "face", "small", "few_contacts"
_WAYS = "right", "lower right", "below", "lower left", "left", "upper left", "above", "upper right"


class Sureness(Hypothesis):
    """How sure an accepted reading is. Its grade is the chance that it is right."""

    about: Hypothesis = fact("The callout, part or relation")
    what: What = fact("Which reading of it")
    number: str = fact("Its item number; of a relation, that of the part that acts")
    rival: str = fact("The runner-up, in words that follow a semicolon; empty if there was none")
    reading: Hypothesis = fact("The callout, leader, face, verdict or relation that was judged")


@posts(Sureness)
def judge_readings(work: Workspace, _: Lettering) -> None:
    board, footings = work.board, dict[Part, Terms]()
    for callout in board.accepted(Callout):
        _judge_number(work, callout)
    led = {
        leader: _judge_leader(work, callout, leader)
        for callout in board.accepted(Callout)
        for leader in board.accepted(Leader)
        if leader.mount is callout.mount
    }
    for piece in sorted(board.accepted(Piece), key=board.grade, reverse=True):
        if piece.pointed and piece.leader in led and piece.part not in footings:
            footings[piece.part] = _judge_place(work, piece, led[piece.leader])
    for verdict in board.accepted(Verdict):
        _judge_kind(work, verdict, footings.get(verdict.part, {}))
    for part, terms in _good_sense(board).items():
        footings[part] = footings.get(part, {}) | terms
    for relation in board.accepted(Relation):
        _judge_relation(work, relation, [footings.get(each, {}) for each in (relation.from_, relation.to)])


def _good_sense(board: Board) -> dict[Part, Terms]:
    """A small standard part that is drawn large, or that touches many others, has another's faces."""
    touches = Counter(part for each in board.standing(Contact) for part in (each.a, each.b))
    small = {each.part for each in board.accepted(Verdict) if each.kind not in _OF_ANY_SIZE}
    return {
        each.part: {"small": -math.log1p(20 * each.share), "few_contacts": -math.log(touches[each.part] or 1)}
        for each in board.standing(Bulk)
        if each.part in small
    }


def _odds(chance: float) -> float:
    chance = min(max(chance, 1e-6), 1 - 1e-6)
    return min(max(math.log(chance / (1 - chance)), -_FAR), _FAR)


def _lead(board: Board, winner: Hypothesis, rivals: Iterable[Hypothesis]) -> tuple[float, Hypothesis | None]:
    best = max(rivals, key=board.grade, default=None)
    return min(_odds(board.grade(winner)) - _odds(board.grade(best)), _FAR) if best else _FAR, best


def _post(work: Workspace, sureness: Sureness, terms: Terms, *, given: bool = False) -> None:
    weights = work.knowledge.calibration.get(sureness.what, {})
    odds = weights.get("base", 0.0) + sum(weights.get(name, 0.0) * term for name, term in terms.items())
    chance = 1.0 if given else 1 / (1 + math.exp(-min(max(odds, -20), 20)))
    work.board.post(
        sureness,
        f"such a {sureness.what} is right {round(100 * min(chance, 0.99))} times in 100",
        rests_on=[sureness.reading],
        grade=chance,
        checks=[Check(name, term) for name, term in terms.items()],
    )


def _judge_number(work: Workspace, callout: Callout) -> None:
    board = work.board
    others = (each for each in board.rivals(callout) if each.facts.get("number") != callout.number)
    lead, rival = _lead(board, callout, others)
    terms = {
        "grade": _odds(board.grade(callout)),
        "legibility": _odds(board.grade(callout.reading)),
        "lead": lead,
        "spotted": callout.word.item_like,
    }
    said = f"; it may be {rival.facts.get('number')}" if rival else ""
    sureness = Sureness(about=callout, what="number", number=callout.number, rival=said, reading=callout)
    _post(work, sureness, terms, given=callout.reading.by in ("correction", "pdf"))


def _judge_leader(work: Workspace, callout: Callout, leader: Leader) -> Terms:
    board, own = work.board, leader
    while own.shared:
        own = next(each for each in own.rests_on if isinstance(each, Leader))
    tip, near = own.path[-1], _SAME_TIP * own.mount.carrier.height
    ends = [each for each in board.every(Leader) if each.mount is own.mount]
    agreeing = [each for each in ends if math.dist(each.path[-1], tip) < near]
    lead, rival = _lead(board, own, (e for e in ends if e not in agreeing and board.status(e) != "accepted"))
    terms = {
        "grade": _odds(board.grade(own)),
        "lead": lead,
        "followed": _odds(max((each.prior for each in agreeing if each.followed), default=0.02)),
        "tracked": float(any(not each.followed for each in agreeing)),
        "bare_end": float(own.end == "bare"),
    }
    said = ""
    if rival:
        across, down = (a - b for a, b in zip(rival.path[-1], tip, strict=True))
        way = _WAYS[round(math.atan2(down, across) / (math.pi / 4)) % 8]
        far = "well" if math.hypot(across, down) > 2 * own.mount.carrier.height else "a little"
        said = f"; it may end {far} {way if way in ('above', 'below') else 'to the ' + way}"
    sureness = Sureness(about=callout, what="leader", number=callout.number, rival=said, reading=leader)
    _post(work, sureness, terms, given=own.corrected)
    return {"leader": terms["grade"], "followed": _FAR if own.corrected else terms["followed"]}


def _judge_place(work: Workspace, piece: Piece, led: Terms) -> Terms:
    others = (
        each
        for each in work.board.every(Piece)
        if each.leader is piece.leader and each.face is not piece.face
    )
    lead, rival = _lead(work.board, piece, (each for each in others if each.face.fill != "outside"))
    terms = led | {"face": _odds(work.board.grade(piece)), "face_lead": lead}
    said = f"; it may mean the {rival.face.fill} face beside it" if isinstance(rival, Piece) else ""
    _post(
        work,
        Sureness(about=piece.part, what="place", number=piece.part.number, rival=said, reading=piece),
        terms,
    )
    return terms


def _judge_kind(work: Workspace, verdict: Verdict, footing: Terms) -> None:
    board, named = work.board, verdict.by.startswith("name")
    own = [each for each in board.every(Identity) if each.part is verdict.part]
    best = max((each for each in own if each.kind == verdict.kind), key=board.grade, default=verdict)
    lead, rival = _lead(board, best, (each for each in own if each.kind != verdict.kind))
    terms = {"named": float(named), "named_and_drawn": float(verdict.by == "name and shape")}
    if not named:
        terms |= {"grade": _odds(board.grade(best)), "lead": lead} | footing
    other = str(rival.facts.get("kind")).replace("-", " ") if rival else ""
    said = "; it may be no standard part" if other == "other" else other and f"; it may be a {other}"
    sureness = Sureness(
        about=verdict.part, what="kind", number=verdict.part.number, rival=said, reading=verdict
    )
    _post(work, sureness, terms, given=verdict.by == "correction")


def _judge_relation(work: Workspace, relation: Relation, footings: list[Terms]) -> None:
    terms = {name: min(each.get(name, 0.0) for each in footings) for name in _FOOTING}
    terms["grade"] = _odds(work.board.grade(relation))
    contact = next((each for each in relation.rests_on if isinstance(each, Contact)), None)
    if contact and relation.verb == "contacts":
        terms |= {"bearing": _odds(contact.bearing), "length": math.log1p(contact.length)}
    else:
        terms["threaded"] = float(relation.verb == "thread-engaged")
    what: What = "contact" if "bearing" in terms else "joint"
    _post(
        work,
        Sureness(about=relation, what=what, number=relation.from_.number, rival="", reading=relation),
        terms,
    )
