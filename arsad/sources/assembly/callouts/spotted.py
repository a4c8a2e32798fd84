"""Makes words and mounts of what only the spotter has seen: numbers in the line work, or in tiny balloons."""

from __future__ import annotations

from dataclasses import replace

import cv2
import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import Array, Box, centre, contains, grown, sample, window
from arsad.sources.assembly.callouts import carriers
from arsad.sources.assembly.callouts.carriers import Carrier
from arsad.sources.assembly.callouts.hypotheses import Mount, MountStyle, Spot, Spotting, Word
from arsad.sources.assembly.callouts.mounts import post_mount
from arsad.sources.assembly.callouts.word_facts import post_word
from arsad.sources.sheet.hypotheses import Lettering, Line
from arsad.sources.sheet.text.words import WordCut
from arsad.sources.sheet.workspace import Workspace

_WORTH_READING = 0.1  # the likelihood that a spot is a word, and that an item number
_SAME_CUT = 0.1  # heights
_LOWEST_BARE = 6  # pixels of the input
_ALL_ITS_INK = 0.93


@posts(Line, Mount, Word)
def mount_spots(work: Workspace, spotting: Spotting) -> None:
    board = work.board
    words, mounts = board.every(Word), board.every(Mount)
    for spot in board.standing(Spot):
        speck = spot.setting == "bare" and spot.box[3] - spot.box[1] < _LOWEST_BARE * work.ink.zoom
        if speck or board.grade(spot) * spot.item < _WORTH_READING:
            continue
        cut, crop = _cut(work, spot)
        same = [
            each
            for each in words
            if each.spot is spot
            and not cut.freed
            and np.abs(np.subtract(each.box, cut.box)).max() < _SAME_CUT * cut.height
        ]
        word = next((each for each in same if board.status(each) != "rejected"), None)
        style, carrier = _carrier(work, spot, word.box if word else cut.box)
        if not any(
            each.word is word and each.style == style and board.status(each) != "rejected" for each in mounts
        ):
            word = word or post_word(
                work, spot, replace(cut, freed=False, in_phrase=_in_phrase(work, cut)), crop, 0.0
            )
            post_mount(work, word, style, carrier, round_=style == "balloon")


def _in_phrase(work: Workspace, cut: WordCut) -> bool:
    """Whether it is part of a longer word, or of one that stands among others."""
    wider = grown(cut.box, 1.2 * cut.height)
    return any(
        contains(each.box, centre(cut.box))
        and not each.freed
        and (each.in_phrase or each.box[0] < wider[0] or each.box[2] > wider[2])
        for each in work.latest(Lettering).marks.words
    )


def _is_white(work: Workspace, spot: Spot) -> bool:
    """Whether it is lettered on a black disc."""
    round_it = work.ink.mask[window(grown(spot.box, 0.15 * (spot.box[3] - spot.box[1])), work.ink.mask.shape)]
    return spot.setting == "balloon" and bool(
        np.r_[round_it[0], round_it[-1], round_it[:, 0], round_it[:, -1]].mean() > 0.8
    )


def _cut(work: Workspace, spot: Spot) -> tuple[WordCut, Array]:
    """Its own marks, where they stand free; otherwise all that is in its box."""
    ink, height = work.ink, spot.box[3] - spot.box[1]
    place = window(grown(spot.box, 0.3 * height), ink.mask.shape)
    labels = np.unique(ink.labels[window(spot.box, ink.mask.shape)])
    x, y, width, tall, _ = ink.blobs[labels].T
    inside = (
        (x >= place[1].start)
        & (y >= place[0].start)
        & (x + width <= place[1].stop)
        & (y + tall <= place[0].stop)
    )
    own = labels[inside & (labels > 0) & (np.maximum(width, tall) > 0.15 * height)]
    left, top, wide, high = cv2.boundingRect(np.isin(ink.labels[place], own).view(np.uint8))
    left, top = left + place[1].start, top + place[0].start
    box = (left, top, left + wide, top + high)
    under = ink.labels[window(spot.box, ink.mask.shape)]
    if np.isin(under, own).sum() > _ALL_ITS_INK * np.count_nonzero(under) and not _is_white(work, spot):
        place = window(grown(box, 1), ink.mask.shape)
        return WordCut(box, own, 0, freed=False, in_phrase=False), ink.darkness_of(
            place, np.isin(ink.labels[place], own)
        )
    crop = ink.darkness[window(grown(spot.box, max(0.06 * height, 1)), ink.mask.shape)]
    return WordCut(spot.box, own, 0, freed=True, in_phrase=False), crop.max() - crop if _is_white(
        work, spot
    ) else crop


def _carrier(work: Workspace, spot: Spot, box: Box) -> tuple[MountStyle, Carrier]:
    height = box[3] - box[1]
    if spot.setting == "balloon":
        turns = np.linspace(0, 2 * np.pi, 33)
        ring, middle = np.column_stack([np.cos(turns), np.sin(turns)]), np.array(centre(box))
        radii = max(spot.reach, 0.7) * height * np.linspace(0.8, 1.25, 19)
        dark = [np.quantile(sample(work.ink.darkness, *(middle + each * ring).T), 0.4) for each in radii]
        return "balloon", Carrier(
            middle + radii[np.argmax(dark - 20 * np.abs(np.arange(19) - 8) / 10)] * ring, height
        )
    shelf = carriers.shelf_under(work, box, touching=False) or carriers.shelf_under(work, box, touching=True)
    if spot.setting == "shelf" and shelf and not carriers.is_underline(work, shelf, box):
        return "shelf", shelf
    return "bare", Carrier(np.reshape(box, (2, 2)), height)
