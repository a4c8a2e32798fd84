"""How a sheet lies in its picture: the skew of its ruled lines, and which way up its figures read.

Lone figures decide, and running text only where they do not: a title block often reads from the side.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

import numpy as np
import scipy

from arsad.engine.repertoire import posts
from arsad.geometry import Array, Box, grown, joined, window
from arsad.imaging.skew import ruled_skew
from arsad.sources.sheet.hypotheses import Posture, SheetScale
from arsad.sources.sheet.text.reader import Text
from arsad.sources.sheet.workspace import Workspace

_FIGURES, _WORDS = 40, 8  # the most that are read
_LONGEST = 6  # heights: no more of a word is read
_SETTLED = 1.7  # a lead that further reading will not overturn
_PROSE = 0.4  # the weight of a word, against a figure's


@posts(Posture)
def measure_posture(work: Workspace, scale: SheetScale) -> None:
    skew, sharpness = ruled_skew(work.ink.mask)
    evidence = _legibility(work)
    turns = int(np.argmax(evidence))
    lying = ("upright", "on its right side", "upside down", "on its left side")[turns]
    work.board.post(
        Posture(
            scale=scale, skew=skew, sharpness=sharpness, turn=90 * turns, lead=evidence[turns] - evidence[0]
        ),
        f"the sheet seems to lie {lying}, and {skew:.1f} degrees off level",
        rests_on=[scale],
    )


def _legibility(work: Workspace) -> Array:
    """For each number of quarter turns anticlockwise, how much of the lettering then reads."""
    clusters, evidence = list(_clusters(work)), np.zeros(4)
    figures = [each for each in clusters if len(each[1]) <= 2]
    words = sorted((each for each in clusters if len(each[1]) > 3), key=lambda each: -len(each[1]))
    for box, labels, axis in (*figures[:_FIGURES], *islice(words, _WORDS)):
        for turns in (axis, axis + 2):
            read = _read(work, box, labels, turns)
            if len(labels) > 2:
                evidence[turns] += _PROSE * read.confidence**8 * (len(read.text) > 2)
            elif read.text.isascii() and read.text.isdigit():
                evidence[turns] += read.confidence**8 * (1 if read.text.strip("01689") else 0.2)
        best, second = np.sort(evidence)[:-3:-1]
        if best > _SETTLED * (1 + 2 * (best > evidence[0])) + 1.5 * second:  # turning must be the surer
            break
    return evidence


def _clusters(work: Workspace) -> Iterator[tuple[Box, Array, int]]:
    """Letter-sized blobs that stand together: their box, their labels, and 1 if they lie on their side."""
    blobs, height = work.ink.blobs, work.scale.text_height
    long, short = blobs[:, 2:4].max(axis=1), blobs[:, 2:4].min(axis=1)
    # On its side a sheet's text height is only a guess from its strokes, which is too high for bold print.
    fits = (long > max(0.4 * height, 7)) & (long < 5 * height) & (blobs[:, 4] < 0.8 * long**2)
    labels = np.flatnonzero(fits[1:]) + 1
    if not len(labels):
        return
    low, high, size = blobs[labels, :2], blobs[labels, :2] + blobs[labels, 2:4], long[labels]
    near = scipy.spatial.cKDTree((low + high) / 2).query(
        (low + high) / 2, k=list(range(1, min(5, len(labels)) + 1))
    )[1]
    a, b = np.repeat(np.arange(len(labels)), near.shape[1]), near.ravel()
    gap = (np.maximum(low[a], low[b]) - np.minimum(high[a], high[b])).max(axis=1)
    close = (gap < 0.45 * size[a]) & (size[a] < 1.6 * size[b]) & (size[b] < 1.6 * size[a])
    group = joined(len(labels), np.column_stack([a, b])[close])
    # Dashes and hatching are mere strokes: far longer than wide, or with little ink for their length.
    shaped = ((short > 0.35 * long) & (blobs[:, 4] > 1.6 * work.scale.thin * long))[labels]
    for number in np.random.default_rng(0).permutation(np.unique(group[shaped]))[: 20 * _FIGURES]:
        own = group == number
        (x0, y0), (x1, y1), largest = low[own].min(axis=0), high[own].max(axis=0), size[own].max()
        if own.sum() > 1:
            across, down = np.ptp(low[own] + high[own], axis=0)
        else:  # a digit is higher than it is wide
            across, down = y1 - y0, x1 - x0
        if min(x1 - x0, y1 - y0) < 1.5 * largest and max(across, down) > 1.1 * min(across, down):
            yield (x0, y0, x1, y1), labels[own], int(down > across)


def _read(work: Workspace, box: Box, labels: Array, turns: int) -> Text:
    ink, (x0, y0, x1, y1) = work.ink, box
    longest = _LONGEST * min(x1 - x0, y1 - y0)
    place = window(grown((x0, y0, min(x1, x0 + longest), min(y1, y0 + longest)), 1), ink.mask.shape)
    crop = ink.darkness_of(place, np.isin(ink.labels[place], labels))
    return work.reader.text(work.reader.look(np.ascontiguousarray(np.rot90(crop, turns))))
