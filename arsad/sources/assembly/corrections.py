"""Corrected item numbers, leader tips and kinds of parts."""

from __future__ import annotations

import math

import numpy as np

from arsad.engine.blackboard import Hypothesis
from arsad.engine.repertoire import posts
from arsad.geometry import Array, centre, contains, grown, on_image, window
from arsad.inputs.item_numbers import item_numbers
from arsad.sources.assembly.callouts.carriers import Carrier
from arsad.sources.assembly.callouts.hypotheses import Callout, Mount, Reading, Style, Word
from arsad.sources.assembly.callouts.mounts import post_mount
from arsad.sources.assembly.callouts.readings import post_reading
from arsad.sources.assembly.callouts.word_facts import post_word
from arsad.sources.assembly.leaders.hypotheses import Leader
from arsad.sources.assembly.parts.hypotheses import Part, Verdict
from arsad.sources.sheet.hypotheses import GivenCorrection
from arsad.sources.sheet.text.reader import Text
from arsad.sources.sheet.text.words import WordCut
from arsad.sources.sheet.workspace import Workspace


@posts(Mount, Reading, Word)
def correct_number(work: Workspace, correction: GivenCorrection) -> None:
    board, text = work.board, correction.given.number
    at = work.ink.placed(correction.given.at or ())
    words = [word for word in board.standing(Word) if _holds(word, at)]
    if text is None:
        board.accept(correction)
        for word in words:
            board.reject(word, correction)
        return
    if not item_numbers(text) or not on_image(work.ink.mask.shape, at):
        return
    callouts = sorted(board.standing(Callout), key=board.grade, reverse=True)
    mounts = [callout.mount for callout in callouts] + board.standing(Mount)
    mount = next((each for each in mounts if each.word in words), None)
    mount = mount or _new_mount(work, correction, at)
    board.uphold(mount)
    for rival in (*words, *(each for each in board.standing(Reading) if each.word is mount.word)):
        board.reject(rival, correction)
    for reading in post_reading(work, mount.word, Text(text, 1.0), "correction", correction):
        board.uphold(reading)


@posts(Leader)
def correct_tips(work: Workspace, callout: Callout) -> None:
    board, mount = work.board, callout.mount
    given = [
        each
        for each in board.standing(GivenCorrection)
        if each.what == "tips" and _holds(callout, work.ink.placed(each.given.at or ()))
    ]
    tracked = [each for each in board.standing(Leader) if each.mount is mount and board.grade(each) > 0.3]
    middle = np.array(centre(mount.box))
    for tip in map(work.ink.placed, (given[-1].given.tips or ()) if given else ()):
        nearest = min(tracked, key=lambda leader: math.dist(leader.path[-1], tip), default=None)
        outline = mount.carrier.outline
        path = [*(nearest.path[:-1] if nearest else [outline[np.hypot(*(outline - tip).T).argmin()]]), tip]
        length = math.dist(path[0], tip) / mount.carrier.height
        leader = Leader(
            mount=mount,
            end="dot",
            side="left" if path[0][0] < middle[0] else "right",
            slope="up" if tip[1] < path[0][1] else "down",
            length=length,
            last_stretch=length,
            bearing=math.degrees(math.atan2(*(tip - middle)[::-1])),
            corrected=True,
        )
        board.uphold(
            board.post(leader, "a corrected leader", rests_on=[callout, given[-1]], path=np.array(path))
        )


@posts(Verdict)
def correct_part(work: Workspace, part: Part) -> None:
    board = work.board
    for correction in (each for each in board.standing(GivenCorrection) if each.item == part.number):
        symbol = work.knowledge.symbols.get(said := correction.given.kind or "")
        kind, name = (symbol.kind, symbol.name) if symbol else (said, "")
        verdict = board.post(
            Verdict(part=part, kind=kind, symbol=name if name != kind else "", shape="", by="correction"),
            f"item {part.number} is of kind {kind}, as corrected",
            rests_on=[part, correction],
            box=part.box,
        )
        board.uphold(verdict)


def _holds(word: Hypothesis, at: Array) -> bool:
    return contains(grown(word.box, 0.3 * (word.box[3] - word.box[1])), at)


def _new_mount(work: Workspace, correction: GivenCorrection, at: Array) -> Mount:
    """For a number that was never found, or was given up early."""
    lost = next((mount for mount in work.board.every(Mount) if _holds(mount, at)), None)
    heights = [style.height for style in work.board.standing(Style)] or [1]
    box = lost.box if lost else grown((*at, *at), heights[-1] * work.scale.text_height / 2)
    crop = work.ink.darkness[window(grown(box, 1), work.ink.mask.shape)]
    word = post_word(
        work, correction, WordCut(box, np.empty(0, int), 1, freed=False, in_phrase=False), crop, 0.0
    )
    carrier = lost.carrier if lost else Carrier(np.reshape(box, (2, 2)), box[3] - box[1])
    return post_mount(work, word, lost.style if lost else "bare", carrier)
