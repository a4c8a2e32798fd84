"""Numbers that stand as close to their parts as there is room, as in patents and manuals."""

import math
from dataclasses import replace

import cv2
import numpy as np

from training.assembly.callouts import any_manner, course, draw_leader, draw_mount, truth_of
from training.assembly.room import Room


def any_close_manner(dice, style):
    manner, patent = any_manner(dice, style), dice.odds(0.6)
    mount = "bare" if patent else dice.weighted({"bare": 6, "balloon": 3, "shelf": 0.7})
    return replace(
        manner,
        mount=mount,
        corners=40,
        reach={
            "bare": dice.one(0.05, dice(0.1, 0.3), dice(0.15, 0.55)),
            "balloon": dice(0.75, 1.2),
            "shelf": 0.8,
        }[mount],
        course=dice.weighted(
            {"sweep": 8, "straight": 1.5} if patent else {"straight": 8, "stub": 1, "elbow": 1}
        ),
        end="bare" if patent else dice.weighted({"bare": 6, "dot": 1.5, "arrow": 1.5}),
        bare_on_edge=dice.one(0.3, 0.6, 0.9) if patent else dice.one(0.6, 0.95),
        halo=dice.odds(0.04 if patent else 0.2),
        width=dice(style.thin, style.thick * (1 if patent else 1.3)) if dice.odds(0.5) else style.thin,
        ground=dice.weighted({"white": 5, "black": 1.5, "": 3}) if mount == "balloon" else "",
    )


def add_close_callouts(dice, manner, canvas, numbers, owners):
    """`numbers` are pairs of a text and its part's index, or None for any part. Gives the truth."""
    room, callouts = Room(canvas), []
    edges = cv2.morphologyEx((owners + 1).astype(np.uint8), cv2.MORPH_GRADIENT, np.ones((2, 2), np.uint8)) > 0
    places = np.argwhere((owners >= 0)[::2, ::2])[:, ::-1] * 2
    for number, part in numbers:
        own = places if part is None else places[owners[places[:, 1], places[:, 0]] == part]
        half = np.array([canvas.text_width(number, manner.height), manner.height]) / 2
        if manner.mount != "bare":
            half = np.full(2, max(manner.reach * manner.height, half[0] + 0.3 * manner.height))
        for attempt in range(60 * bool(len(own))):
            inside = own[dice.count(0, len(own) - 1)] + dice.numpy.random(2)
            if manner.course == "sweep" and attempt < 2 and room.is_clear(inside, 1.7 * half):
                callouts.append(_underlined(dice, canvas, manner, number, inside, room))
                break
            turn = dice.count(0, 3) * np.pi / 2 if manner.course != "sweep" and dice.odds(0.4) else dice(0, 7)
            way = np.array([math.cos(turn), math.sin(turn)])
            reach = (half / np.maximum(np.abs(way), 1e-3)).min() + manner.height * dice.ratio(
                0.9, 4 + attempt / 8
            )
            at = inside + way * reach
            if not room.is_clear(
                at, half + manner.height * dice(0.05, 0.35), over_ink=manner.ground != "" and attempt > 20
            ):
                continue
            aims = [inside]
            for sign in (1, -1)[: dice.weighted({0: 20, 1: 3, 2: 0.6})]:  # a fork
                fork = turn + sign * dice(0.2, 1.0)
                aims.append(at - np.array([math.cos(fork), math.sin(fork)]) * reach * dice(0.9, 1.3))
            tips = [_tip(dice, manner, at, half, aim, owners, edges & room.lines, part) for aim in aims]
            if tips[0] is None or any(tip is not None and room.passes_a_word([at, tip]) for tip in tips):
                continue
            start = draw_mount(
                canvas, manner, number, at, np.mean([t for t in tips if t is not None], axis=0)
            )
            leaders = [_leader(dice, canvas, manner, at, start, tip) for tip in tips if tip is not None]
            room.take(at, half + 0.25 * manner.height, [each["path"] for each in leaders])
            callouts.append(truth_of(canvas, manner, number, at, leaders))
            break
    return callouts


def _underlined(dice, canvas, manner, number, at, room):
    """It names the surface that it stands on."""
    half = np.array(
        [canvas.text_width(number, manner.height) / 2 * dice(0.9, 1.2), manner.height * dice(0.65, 0.9)]
    )
    canvas.text(number, at, manner.height)
    canvas.lines([at + half * [(-1, 1), (1, 1)]], manner.width)
    room.take(at, 1.3 * half)
    return truth_of(canvas, replace(manner, mount="underline"), number, at, [])


def _tip(dice, manner, at, half, aim, owners, edges, part):
    """The aim itself, or an outline on the way there; None where there is no part or no room for a leader."""
    path = np.linspace(at, aim, int(2 * math.dist(at, aim)) + 2)
    path = path[
        (np.abs(path - at) > half + (manner.reach * (manner.mount == "bare") + 0.5) * manner.height).any(
            axis=1
        )
    ]
    if not len(path) or (aim < 0).any() or (aim >= owners.shape[::-1]).any():
        return None
    columns, rows = np.clip(path, 0, np.subtract(owners.shape[::-1], 1)).astype(int).T
    under = owners[rows, columns]
    if under[-1] < 0 or part not in (None, under[-1]):
        return None
    if manner.end == "dot" or (manner.end == "bare" and not dice.odds(manner.bare_on_edge)):
        return None if edges[rows[-6:], columns[-6:]].any() else aim
    entered = np.flatnonzero(
        (under[1:] != under[:-1]) & (under[1:] >= 0 if part is None else under[1:] == part)
    )
    return path[entered[0 if dice.odds(0.7) else -1]] if len(entered) else None


def _leader(dice, canvas, manner, at, start, tip):
    end, way = manner.end, (tip - start) / max(length := math.dist(tip, start), 1)
    if end == "bare" and length > 1.6 * manner.height and dice.odds(0.1):
        end, tip = (
            "arrow",
            tip - way * manner.height * dice.one(0, dice(0.1, 0.5)),
        )  # a free arrow names a whole
    elif end == "bare" and manner.course == "straight" and length > 2 * manner.height and dice.odds(0.1):
        tip, across = tip - way * 0.6 * manner.height, way[::-1] * (1, -1) * manner.height * dice(1, 3)
        bracket = [tip + across + way * 0.3 * manner.height, tip + across, tip - across]
        canvas.lines([[*bracket, tip - across + way * 0.3 * manner.height]], manner.width)
    short = replace(manner, arrow=min(manner.arrow, 0.5 * length))
    return draw_leader(dice, canvas, short, course(dice, manner, at, start, tip), end)
