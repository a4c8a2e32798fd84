"""Lines of text, level or read from the right, so that they become TEXT and are not traced as strokes."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

import cv2
import numpy as np
import scipy

from arsad.engine.repertoire import posts
from arsad.geometry import Array, Box, box_gap, grown, joined, runs, union, window
from arsad.sources.lines.hypotheses import Inscription, Tracing
from arsad.sources.lines.spelling import Spelling, checked
from arsad.sources.lines.stroke import fit_arc, fit_line, places_of, scatter
from arsad.sources.sheet.hypotheses import Lettering
from arsad.sources.sheet.ink import Ink
from arsad.sources.sheet.text.cell_text import without_others
from arsad.sources.sheet.text.live import is_borne_out
from arsad.sources.sheet.text.reader import Text
from arsad.sources.sheet.text.words import Marks, WordCut, find_words
from arsad.sources.sheet.workspace import Workspace

_SPACE = 1.0  # heights: the widest between two words of one text
_SPACE_WITH_A_SIGN = 3.2  # as in "t = 12"
_SURE = 0.9  # what is read so well on the level is not tried on its side


@dataclass(frozen=True)
class Phrase:
    box: Box
    letters: Array  # labels in Marks.labels
    others: Array  # and in Ink.labels: points, accents and whatever else lies within it
    upright: bool
    baseline: float  # y, or x if upright
    height: float  # of its capitals
    seated: float  # the share of its letters that stand on the baseline


@posts(Inscription, Tracing)
def find_texts(work: Workspace, lettering: Lettering) -> None:
    marks: Marks = lettering.marks
    settled, found = np.zeros(len(marks.blobs), bool), []
    for upright in (False, True):
        axes = [1, 0, 3, 2, 4] if upright else slice(None)
        blobs = marks.blobs[:, axes] * ~settled[:, None]
        words = find_words(blobs, marks.freed, work.scale) if upright else marks.words
        words = [word for word in words if not marks.freed[word.blobs].all() or word.glyphs > 1]
        for phrase in _phrases(words, blobs, work.ink.blobs[:, axes], work.ink.mask, upright):
            if (read := (spelling := _read(work, marks, phrase)).read).text:
                found.append((phrase, spelling))
                settled[phrase.letters] |= read.confidence > _SURE and len(read.text) > 2
    heights = np.array(
        [phrase.height for phrase, each in found if each.read.confidence > _SURE and each.read.text[1:]]
    )
    commas = sum(bool(re.search(r"\d,\d", each.read.text)) for _, each in found)
    for phrase, spelling in found:
        company = int((abs(heights - phrase.height) < 0.25 * phrase.height).sum())
        beside = any(_is_beside(phrase, other) for other, its in found if its.read.confidence > 0.5)
        _post(work, lettering, phrase, spelling, company, beside, commas)
    work.board.post(Tracing(), "the line work is to be traced", rests_on=[lettering])


def _phrases(
    words: list[WordCut], glyphs: Array, blobs: Array, mask: Array, upright: bool
) -> Iterator[Phrase]:
    if not words:
        return
    x0, y0, x1, y1 = np.array([word.box for word in words]).T
    height, pairs = y1 - y0, []
    starts, stops = blobs[:, :2], blobs[:, :2] + blobs[:, 2:4]
    for a in range(len(words)):
        tall, low = np.maximum(height[a], height), np.minimum(height[a], height)
        level = (np.minimum(y1[a], y1) - np.maximum(y0[a], y0) > 0.6 * low) & (low > 0.55 * tall)
        for b in np.flatnonzero(level & (x0 > x0[a]) & (x0 - x1[a] < _SPACE_WITH_A_SIGN * tall)):
            gap = x1[a], min(y0[a], y0[b]), x0[b], max(y1[a], y1[b])
            if _widest_space(gap, starts, stops) < _SPACE * tall[b]:
                pairs.append((a, b))
    image = mask.T if upright else mask
    pairs = [
        (a, b)
        for a, b in pairs
        if not _ruled(image, (x1[a], y0[a] - height[a] / 4, x0[b], y1[a] + height[a] / 4))
    ]
    group = joined(len(words), np.array(pairs, int).reshape(-1, 2))
    for number in range(group.max() + 1):
        own = [words[index] for index in np.flatnonzero(group == number)]
        letters, box = np.concatenate([word.blobs for word in own]), union(word.box for word in own)
        large = glyphs[letters[glyphs[letters, 3] > 0.5 * glyphs[letters, 3].max()]]
        baseline = float(np.percentile(large[:, 1] + large[:, 3], 40))
        top = float(large[:, 1].min())
        capitals = baseline - top
        side = capitals * (0.9 if len(letters) > 2 else 0.4)
        within = (starts > (box[0] - side, top - 0.3 * capitals)).all(axis=1) & (blobs[:, 3] > 0)
        within &= (stops < (box[2] + side, baseline + 0.45 * capitals)).all(axis=1) & (
            starts[:, 1] < baseline
        )
        within[0] = False
        box = union([box, *np.hstack([starts[within], stops[within]]).tolist()])
        box = (box[1], box[0], box[3], box[2]) if upright else box
        seated = float((abs(large[:, 1] + large[:, 3] - baseline) < 0.1 * capitals + 1).mean())
        yield Phrase(box, letters, np.flatnonzero(within), upright, baseline, capitals, seated)


def _widest_space(gap: Box, starts: Array, stops: Array) -> float:
    """Between two words, where a small sign such as = or - may stand."""
    x0, y0, x1, y1 = gap
    signs = (starts >= (x0, y0)).all(axis=1) & (stops <= (x1, y1)).all(axis=1)
    signs &= abs((stops - starts)[:, 0] / (y1 - y0) - 0.65) < 0.4
    signs &= abs((stops + starts)[:, 1] / 2 - (y0 + y1) / 2) < 0.3 * (y1 - y0)
    return max(starts[signs, 0].min() - x0, x1 - stops[signs, 0].max()) if signs.any() else x1 - x0


def _ruled(mask: Array, gap: Box) -> bool:
    return bool(mask[window(gap, mask.shape)].all(axis=0).any())


def _levelled(mask: Array, phrase: Phrase) -> tuple[Array, Box]:
    """The sheet and the phrase's box, with the phrase running along the rows."""
    x0, y0, x1, y1 = phrase.box
    return (mask.T, (y0, x0, y1, x1)) if phrase.upright else (mask, phrase.box)


def _in_line(mask: Array, phrase: Phrase) -> bool:
    """Whether a stroke goes on above or below it, as the next dash of a line would."""
    mask, (x0, y0, x1, y1) = _levelled(mask, phrase)
    beyond = ((x0, y0 - phrase.height, x1, y0 - 1), (x0, y1 + 1, x1, y1 + phrase.height))
    return any(
        mask[window(box, mask.shape)].sum(axis=0).max(initial=0) > 0.35 * phrase.height for box in beyond
    )


def _ink_at_the_ends(mask: Array, phrase: Phrase) -> float:
    """The height of what stands just before or after it, in its own heights. Ruled lines do not count."""
    mask, (x0, y0, x1, y1) = _levelled(mask, phrase)
    reach, most = 0.8 * phrase.height, 0.0
    for left, right in ((x0 - reach, x0 - 1), (x1 + 1, x1 + reach)):
        wide, own = (mask[window((left, y0 - m, right, y1 + m), mask.shape)] > 0 for m in (0.4 * reach, 0))
        if own.size:
            ruled = scipy.ndimage.binary_dilation(wide.mean(axis=0) > 0.8)
            marks = own[~own.all(axis=1)][:, ~ruled]
            most = max(most, marks.any(axis=1).sum() / max(phrase.height, 1))
    return float(most)


def own_ink(marks: Marks, ink: Ink, phrase: Phrase) -> tuple[tuple[slice, slice], Array]:
    place = window(grown(phrase.box, 1), marks.labels.shape)
    own = np.isin(marks.labels[place], phrase.letters) | np.isin(ink.labels[place], phrase.others)
    return place, own.view(np.uint8)


def _is_one_stroke(outline: Array) -> bool:
    """Whether a mark's outline keeps the same distance from one line or circle all round."""
    places = places_of(outline[:, 0].astype(float))
    width = 2 * cv2.contourArea(outline) / max(cv2.arcLength(outline, True), 1) + 1
    if len(places) < 12 or scatter(fit_line(places), places) < 0.65 * width:
        return True
    arc = fit_arc(places)
    return scatter(arc, places) < min(0.6 * width, 0.07 * arc.radius + 0.3)


def _darkness(work: Workspace, marks: Marks, phrase: Phrase) -> Array:
    """With the points that were too small to count as ink."""
    (place, own), ink = own_ink(marks, work.ink, phrase), work.ink
    return without_others(ink.darkness[place], own, ink.mask[place], ink.floor / 2)


def _read(work: Workspace, marks: Marks, phrase: Phrase) -> Spelling:
    x0, y0, x1, y1 = phrase.box
    live = [
        word
        for word in work.live_words
        if x0 < (word.box[0] + word.box[2]) / 2 < x1 and y0 < (word.box[1] + word.box[3]) / 2 < y1
    ]
    side, crop = int(phrase.upright), _darkness(work, marks, phrase)
    seen = checked(work.reader, np.ascontiguousarray(np.rot90(crop, -side)))
    spanned = sum(word.box[2 + side] - word.box[side] for word in live)
    if live and 0.7 < spanned / (y1 - y0 if side else x1 - x0) < 1.2 and sum(len(w.text) for w in live) > 1:
        live.sort(key=lambda word: -word.box[1] if side else word.box[0])
        if all(abs(word.box[3 - side] - (x1 if side else y1)) < phrase.height / 2 for word in live):
            text = " ".join(word.text for word in live)
            return Spelling(Text(text, 1), 1, True) if is_borne_out(work, text, seen.read) else seen
    return seen


def _room_for_points(own: Array, phrase: Phrase, text: str) -> int:
    """Gaps between a figure's tall marks that are wider than its others, and have nothing read in them."""
    if not re.fullmatch(r"\D?[\d.,± ]+", text):
        return 0
    upper = np.rot90(own, -phrase.upright)[: round(0.6 * phrase.height)].any(axis=0)
    if len(marks := runs(upper)) < 2:
        return 0
    pitches = np.diff(marks.mean(axis=1)) - 0.25 * (np.diff(marks)[1:, 0] + np.diff(marks)[:-1, 0])
    gaps = marks[1:, 0] - marks[:-1, 1]
    usual = min(float(gaps.min()), 0.25 * phrase.height)
    wide = (gaps > usual + 0.22 * phrase.height) & (pitches > 0.68 * phrase.height)
    return max(int(wide.sum()) - len(re.findall("[.,± ]", text)) - text.count("±"), 0)


def _is_beside(phrase: Phrase, other: Phrase) -> bool:
    level = abs(phrase.baseline - other.baseline) < 0.25 * phrase.height and phrase.upright == other.upright
    alike = 0.7 < other.height / phrase.height < 1.4 and other is not phrase
    return level and alike and 0 < box_gap(phrase.box, other.box) < 1.5 * phrase.height


def _post(
    work: Workspace,
    lettering: Lettering,
    phrase: Phrase,
    spelling: Spelling,
    company: int,
    beside: bool,
    commas: int,
) -> None:
    marks, read = lettering.marks, spelling.read
    place, own = own_ink(marks, work.ink, phrase)
    characters = read.text.replace(" ", "")
    outlines = cv2.findContours(own, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_NONE)[0]
    length = phrase.box[2 + phrase.upright] - phrase.box[phrase.upright]
    work.board.post(
        Inscription(
            text=read.text,
            confidence=read.confidence,
            weakest=spelling.weakest,
            agreed=spelling.agreed,
            stray_points=_room_for_points(own, phrase, read.text) * (read.confidence < 1),
            beside=beside,
            ink_at_its_ends=_ink_at_the_ends(work.ink.mask, phrase),
            point=bool(re.search(r"\d\.\d", characters)) and read.confidence < 1,
            commas=commas,
            odd=bool(re.search(r"^0\d|[\d±][^\W\dxXHh][\d.,]|±0\d|^[OoDQ]\d+$|^[.,:]|[.,:]$", characters))
            and read.confidence < 1,
            round=characters in "Oo0DQ口□○〇",
            characters=len(characters),
            letters=sum(each.isalnum() for each in characters),
            shaped=sum(not _is_one_stroke(outline) for outline in outlines),
            digits=sum(each.isdigit() for each in characters),
            density=float(own.mean()),
            company=company,
            seated=phrase.seated,
            in_line=_in_line(work.ink.mask, phrase),
            upright=phrase.upright,
            height=phrase.height / work.scale.text_height,
            room=length / max(phrase.height, 1) / len(characters),
            cut_free=float(marks.freed[phrase.letters].mean()),
            clutter=1 - int(own.sum()) / max(int(work.ink.mask[place].sum()), 1),
            phrase=phrase,
        ),
        f"the text '{read.text}'",
        rests_on=[lettering],
        grade=read.confidence * (1 - 0.5 / (1 + len(characters))) * (0.9 if phrase.upright else 1),
        box=phrase.box,
        claims=phrase.letters.tolist(),
    )
