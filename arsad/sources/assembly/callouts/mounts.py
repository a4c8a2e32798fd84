"""Finds the places where an item number may stand.

mount: a short word together with what carries it: a balloon round it, a shelf under it, or nothing (bare).
Mounts of one word are rivals.
"""

from __future__ import annotations

import cv2
import numpy as np

from arsad.engine.repertoire import posts
from arsad.geometry import Array, centre, contains, grown, window
from arsad.sources.assembly.callouts import carriers
from arsad.sources.assembly.callouts.carriers import Carrier
from arsad.sources.assembly.callouts.hypotheses import Mount, MountStyle, Style, Word
from arsad.sources.assembly.callouts.word_facts import post_word
from arsad.sources.sheet.hypotheses import Circle, Lettering, Line, Linework, Table
from arsad.sources.sheet.primitives.arcs import Arc
from arsad.sources.sheet.primitives.linework import post_circle, post_line
from arsad.sources.sheet.text.words import WordCut, without_lines
from arsad.sources.sheet.workspace import Workspace

_WIDEST_WORD = 5.0  # in its own heights
_MAX_GLYPHS = 7
_MAX_LONE_GLYPHS = 3  # of a word that no line is seen to point at
_MAX_CLUTTER = 0.2
_MAX_FREED_CLUTTER = 0.12
_BALLOON_RADIUS = (0.55, 4.5)  # in text heights of the sheet
_BALLOON_FILL = (0.2, 0.8)  # the number's height over the balloon's diameter
_WORDS = {"balloon": "a word in a balloon", "shelf": "a word on a shelf", "bare": "a word that stands free"}


@posts(Circle, Line, Mount, Word)
def find_mounts(work: Workspace, lettering: Lettering) -> None:
    circles = [arc for arc in work.latest(Linework).curved if arc.is_circle]
    balloons = [circle.box for circle in circles if _mount_in_circle(work, lettering, circle)]
    taken = balloons + [table.box for table in work.board.accepted(Table)]
    for word in lettering.marks.words:
        short = word.glyphs <= _MAX_GLYPHS and word.box[2] - word.box[0] <= _WIDEST_WORD * word.height
        if short and not any(contains(box, centre(word.box)) for box in taken):
            _mount_word(work, lettering, word)


@posts(Line, Mount, Word)
def search_shelves(work: Workspace, style: Style) -> None:
    """A second look, from the shelves: cut out whatever stands where this sheet puts its numbers.

    It finds numbers that are worn, or so tangled with a line that they were not taken for text.
    """
    height, lines = style.height * work.scale.text_height, work.lines
    alike = np.abs(lines.lengths / (style.shelf_length * height) - 1.1) < 0.5
    shelved = [mount for mount in work.board.standing(Mount) if mount.style == "shelf"]
    for index in np.flatnonzero(lines.horizontal & alike):
        shelf = Carrier(lines.ends[index][np.argsort(lines.ends[index][:, 0])], height, int(index))
        if carriers.free_ends(work, shelf.outline, height) != 1:
            continue
        foot = shelf.outline[:, 1].mean() - max(
            style.shelf_drop * height - 0.12 * height, work.scale.thick / 2 + 1
        )
        top = shelf.outline[:, 1].mean() - (style.shelf_drop + 1.12) * height
        band = (shelf.outline[0, 0] - 0.1 * height, top, shelf.outline[1, 0] + 0.1 * height, foot)
        place = window(band, work.ink.mask.shape)
        passing = lines.reaching(band) & (
            (lines.boxes[:, 1] < top - 0.2 * height) | (lines.lengths > 1.4 * height)
        )
        content = without_lines(
            work.ink.mask[place], lines.ends[passing] - band[:2], work.scale.thin, mend=False
        )
        cut = _cut_word(work, content, place, min_height=0.3 * height)
        if cut is None or not 0.8 < cut[0].height / height < 1.25:
            continue
        word, crop = cut
        known = [mount.word for mount in shelved if contains(grown(band, 2), centre(mount.box))]
        if not any(np.abs(np.subtract(old.box, word.box)).max() < 0.22 * height for old in known):
            posted = post_word(
                work, style, word, crop, 0.0, seat=known[0].seat if known else None, recut=bool(known)
            )
            post_mount(work, posted, "shelf", shelf)


def _mount_word(work: Workspace, lettering: Lettering, word: WordCut) -> None:
    clutter = lettering.marks.clutter(word, work.ink)
    if clutter > (_MAX_FREED_CLUTTER if word.freed else _MAX_CLUTTER):
        return
    found: dict[MountStyle, Carrier] = {}
    if not word.freed and (enclosure := carriers.enclosure_round(work, word.box)):
        found["balloon"] = enclosure
    else:
        if shelf := carriers.shelf_under(work, word.box, touching=word.freed):
            found["shelf"] = shelf
        lone = not shelf and not word.in_phrase and word.glyphs <= _MAX_LONE_GLYPHS and clutter < 0.02
        if not word.freed and (lone or carriers.lines_pointing_at(work, word.box)):
            found["bare"] = Carrier(np.reshape(word.box, (2, 2)), word.height)
    if found:
        posted = post_word(work, lettering, word, lettering.marks.crop(word, work.ink), clutter)
        for style, carrier in found.items():
            post_mount(work, posted, style, carrier)


def _mount_in_circle(work: Workspace, lettering: Lettering, circle: Arc) -> bool:
    """Take the number from whatever ink the circle holds, so that it may touch the ring or a line."""
    if not _BALLOON_RADIUS[0] <= circle.radius / work.scale.text_height <= _BALLOON_RADIUS[1]:
        return False
    content, split = carriers.ink_in_circle(work, circle)
    if not (
        cut := _cut_word(
            work, content, window(circle.box, work.ink.mask.shape), min_height=0.06 * circle.radius
        )
    ):
        return False
    word, crop = cut
    fills = _BALLOON_FILL[0] <= word.height / (2 * circle.radius) <= _BALLOON_FILL[1]
    if not fills or abs(centre(word.box)[0] - circle.centre[0]) > 0.35 * circle.radius:
        return False
    ring = post_circle(work, circle)
    carrier = Carrier(np.array(ring.path), word.height)
    post_mount(work, post_word(work, lettering, word, crop, 0.0), "balloon", carrier, ring, split)
    return True


def _cut_word(
    work: Workspace, content: Array, place: tuple[slice, slice], *, min_height: float
) -> tuple[WordCut, Array] | None:
    """All blobs of some size in a part of the sheet, as one word and its darkness."""
    if not content.any():
        return None
    _, labels, blobs, _ = cv2.connectedComponentsWithStats(content, connectivity=8)
    blobs[0] = 0
    kept = np.flatnonzero((blobs[:, 3] >= min_height) & (blobs[:, 4] >= 0.06 * blobs[:, 4].max()))
    own = np.isin(labels, kept).view(np.uint8)
    x, y, width, height = cv2.boundingRect(own)
    if height < 4:
        return None
    darkness = work.ink.darkness[place] * cv2.dilate(own, np.ones((3, 3), np.uint8))
    left, top = place[1].start + x, place[0].start + y
    glyphs = np.count_nonzero(blobs[kept, 3] > 0.6 * height)
    word = WordCut((left, top, left + width, top + height), kept, int(glyphs), freed=False, in_phrase=False)
    return word, darkness[window((x - 1, y - 1, x + width + 1, y + height + 1), darkness.shape)]


def _is_underlined(work: Workspace, word: Word) -> bool:
    setting = word.spot.setting if word.spot else ""
    if setting == "shelf":
        return carriers.is_underline(work, carriers.shelf_under(work, word.box, touching=False), word.box)
    return setting == "underline"


def post_mount(
    work: Workspace,
    word: Word,
    style: MountStyle,
    carrier: Carrier,
    ring: Circle | None = None,
    split: bool = False,
    *,
    round_: bool = False,
) -> Mount:
    shelf = style == "shelf"
    drawn = ring if carrier.line is None else post_line(work, carrier.line)
    return work.board.post(
        Mount(
            word=word,
            style=style,
            round=round_ or ring is not None,
            underlined=style == "bare" and _is_underlined(work, word),
            split=split,
            size=np.ptp(carrier.outline[:, 1]) / work.scale.text_height if style == "balloon" else 0.0,
            on_long_line=style == "bare" and carriers.on_long_line(work, word.box),
            free_ends=carriers.free_ends(work, carrier.outline, carrier.height) if shelf else 0,
            uprights=carriers.uprights_through(work, carrier.outline, word.box) if shelf else 0,
            arrowheads=carriers.arrowheads_on(work, carrier.outline) if shelf else 0,
            carrier=carrier,
        ),
        _WORDS[style],
        rests_on=[word, drawn] if drawn else [word],
        grade=0.5,
        box=word.box,
        path=carrier.outline if style != "bare" else (),
        claims=[word],
    )
