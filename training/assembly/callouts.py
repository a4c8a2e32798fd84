"""Item numbers and their leaders, in the manners of CAD programs, drawing boards, manuals and patents."""

import math
from dataclasses import dataclass

import cv2
import numpy as np
from scipy.interpolate import CubicSpline
from scipy.optimize import linear_sum_assignment


@dataclass(frozen=True)
class Manner:
    height: float
    mount: str  # shelf, balloon or bare
    corners: int  # of a balloon
    reach: float  # a balloon's radius, half a shelf, or the gap round a bare number; in heights
    drop: float  # of a shelf, in heights
    course: str  # straight, stub, elbow, square, bow or squiggle
    end: str
    dot: float
    arrow: float
    slim: float
    hollow: bool
    any_edge: float  # the share of the arrows that do not stop at the first edge of their part
    bare_on_edge: float
    width: float
    halo: bool
    close: bool  # numbers stand beside their parts, and not in rows
    ground: str = ""  # of a balloon: white or black, where it hides what is under it


def any_manner(dice, style):
    height, mount = style.text * dice(1, 1.3), dice.weighted({"shelf": 4, "balloon": 4, "bare": 3})
    courses = {"straight": 7, "stub": 1 * (mount != "shelf"), "elbow": 0.5, "square": 0.6}
    way = dice.weighted(courses | ({"bow": 2, "squiggle": 2} if mount == "bare" else {"bow": 0.2}))
    curved = way in ("bow", "squiggle")
    return Manner(
        height=height,
        mount=mount,
        corners=dice.weighted({40: 12, 6: 1, 4: 0.5}),
        reach={"shelf": dice.ratio(0.7, 1.8), "balloon": dice.ratio(0.95, 1.9), "bare": dice.ratio(0.25, 1)}[
            mount
        ],
        drop=dice(0.6, 1),
        course=way,
        end=dice.weighted({"dot": 5, "arrow": 3, "bare": 30 if curved else 1.8, "ring": 0.25}),
        dot=max(height * dice.ratio(0.06, 0.26), style.thin * dice(1.1, 1.6)),
        arrow=height * dice.ratio(0.4, 1.3),
        slim=dice(0.12, 0.32),
        hollow=dice.odds(0.15),
        any_edge=dice.one(0.05, 0.05, 0.35),
        bare_on_edge=dice.one(0, 0.3, 0.9),
        width=dice(style.thin, style.thick) if dice.odds(0.2) else style.thin * dice(0.8, 1),
        halo=dice.odds(0.05),
        close=dice.odds(0.8 if curved else 0.2),
    )


def add_callouts(dice, manner, canvas, targets, view, owners):
    """Each target is a number, its part's index, a point inside that and the room there. Gives the truth."""
    callouts = []
    places = _places(dice, manner, view, owners, len(targets))
    offsets = places[None] - np.array([tip for _, _, tip, _ in targets])[:, None]
    lengths = np.hypot(offsets[..., 0], offsets[..., 1])
    square = np.abs(offsets).min(axis=2) < 0.17 * lengths  # drafters draw leaders on a slant
    costs = lengths + manner.height * (
        8 * square * dice.odds(0.7) + 99 * (lengths < (manner.reach + 1.4) * manner.height)
    )
    for row, column in zip(*linear_sum_assignment(costs), strict=True):
        (number, *target), at = targets[row], places[column]
        start = draw_mount(canvas, manner, number, at, target[1])
        others = [
            each[1:]
            for each in targets
            if each[0] == number and math.dist(each[2], target[1]) > 2 * manner.height
        ]
        aims = [target, *(others[:2] if dice.odds(0.15) and manner.course == "straight" else ())]
        leaders = [_leader(dice, canvas, manner, owners, at, start, *each) for each in aims]
        callouts.append(truth_of(canvas, manner, number, at, leaders))
    return callouts


def truth_of(canvas, manner, number, at, leaders):
    half = np.array([canvas.text_width(number, manner.height), manner.height]) / 2
    tips, box = [each["path"][-1] for each in leaders], [*at - half, *at + half]
    truth = {"number": number, "at": at, "box": box, "tips": tips, "leaders": leaders, "mount": manner.mount}
    return truth | {"reach": max(manner.reach, half[0] / manner.height + 0.3 * (manner.mount == "balloon"))}


def _places(dice, manner, view, owners, count):
    height = manner.height
    step = height * max(2 * manner.reach * dice(1, 1.4), dice(2, 3.5))
    x0, y0, x1, y1 = np.add(view, np.array([-1, -1, 1, 1]) * height * dice(2.6, 4))
    rows = [(x, y) for x in np.arange(x0, x1 + 1, step) for y in (y0, y1)]
    columns = [(x, y) for y in np.arange(y0 + step, y1 - 0.9 * step, step) for x in (x0, x1)]
    if not manner.close:
        return np.array(rows if len(rows) > 1.5 * count and dice.odds(0.5) else rows + columns)
    clear = cv2.distanceTransform((owners < 0).view(np.uint8), cv2.DIST_L2, 3)
    grid = np.mgrid[x0 : x1 + 1 : 1.25 * step, y0 : y1 + 1 : 1.25 * step].reshape(2, -1).T
    grid += dice.numpy.uniform(-0.12, 0.12, grid.shape) * step
    return grid[clear[tuple(grid.astype(int).T[::-1])] > height * (0.7 + max(manner.reach, 0.6))]


def draw_mount(canvas, manner, number, at, tip):
    """Draws the number, and gives where its leader starts."""
    height, way = manner.height, (tip - at) / math.dist(tip, at)
    radius = max(manner.reach * height, 0.5 * canvas.text_width(number, height) + 0.3 * height)
    if manner.ground:
        canvas.circle(at, radius, colour=(255 * (manner.ground == "white"),) * 3)
    canvas.text(number, at, height, white=manner.ground == "black")
    if manner.course == "stub":
        way = np.array([1 if way[0] > 0 else -1, 0])
    if manner.mount == "balloon":
        turns = np.linspace(0, 2 * np.pi, manner.corners + 1) + np.pi / 4 * (manner.corners == 4)
        canvas.lines([at + radius * np.column_stack([np.cos(turns), np.sin(turns)])], manner.width)
        side = 2 * np.pi / manner.corners
        return at + way * radius * np.cos(side / 2) / np.cos(
            (math.atan2(*way[::-1]) - turns[0]) % side - side / 2
        )
    half = np.array([canvas.text_width(number, height), height]) / 2
    if manner.mount == "bare":
        return at + way * ((half / np.maximum(np.abs(way), 1e-3)).min() + manner.reach * height)
    ends = at + np.array([(-1, 0), (1, 0)]) * max(manner.reach * height, half[0]) + (0, manner.drop * height)
    canvas.lines([ends], manner.width)
    return ends[int(way[0] > 0)]


def _leader(dice, canvas, manner, owners, at, start, part, tip, room):
    end = "arrow" if manner.end == "dot" and room < 0.8 * manner.dot and dice.odds(0.7) else manner.end
    on_edge = (
        not (room > 0.6 * manner.arrow and dice.odds(0.08))
        if end == "arrow"
        else end == "bare" and dice.odds(manner.bare_on_edge)
    )
    if on_edge:
        tip = _edge(
            owners, part, tip, dice.numpy.normal(size=2) if dice.odds(manner.any_edge) else start - tip
        )
    return draw_leader(dice, canvas, manner, course(dice, manner, at, start, tip), end)


def draw_leader(dice, canvas, manner, path, end):
    tip = path[-1]
    if manner.halo:
        canvas.lines([path], 3 * manner.width + 1, 255)
    canvas.lines([path], manner.width)
    if end == "dot":
        canvas.circle(tip, manner.dot * dice(0.9, 1.1))
    elif end == "ring":
        canvas.circle(tip, radius := manner.dot + 1.5 * manner.width, colour=(255, 255, 255))
        canvas.circle(tip, radius, manner.width)
    elif end == "arrow":
        canvas.arrowhead(path[-2], tip, manner.arrow, manner.slim, manner.width * manner.hollow)
    return {"path": path, "end": end, "mark": {"arrow": manner.arrow, "bare": 0}.get(end, 2 * manner.dot)}


def course(dice, manner, at, start, tip):
    span, length = tip - start, max(math.dist(start, tip), 1)
    aside = span[::-1] * (1, -1) / length
    if manner.course == "stub" and abs(span[0]) > 2 * manner.height:
        return np.array([start, start + np.sign(start - at) * (manner.height * dice(0.4, 1.6), 0), tip])
    if manner.course == "elbow" and dice.odds(0.5):
        return np.array([start, start + span * dice(0.2, 0.85) + aside * length * dice(-0.25, 0.25), tip])
    if manner.course == "square" and np.abs(span).min() < 2 * manner.height and manner.mount != "shelf":
        return np.array([start, start + span * (np.abs(span) == np.abs(span).max()) * dice(0.6, 0.9), tip])
    if manner.course not in ("bow", "squiggle", "sweep"):
        return np.array([start, tip])
    swing, middle = dice.one(1, -1) * min(length * dice(0.05, 0.22), 2 * manner.height), dice(0.3, 0.6)
    if manner.course == "sweep":  # drawn freehand, with any amount of curve
        swing = np.sign(swing) * min(
            length * dice.one(dice(0, 0.12), dice(0.05, 0.25), dice(0.1, 0.42)), 2 * manner.height
        )
        knots = dice.one(
            [(middle, 1)], [(middle + 0.1, 1)], [(0.3, 0.6), (0.7, -0.6)], [(0.35, 0.6), (0.6, -0.4)]
        )
    elif manner.course == "bow":
        knots = dice.one([(middle, 1)], [(0.3, 0.6), (0.7, -0.6)])
    else:
        short = min(0.1, 0.25 * manner.height / length)
        swing = np.sign(swing) * min(manner.height * dice(0.1, 0.35), 0.15 * length)
        knots = [(middle / 2, 0.6), (middle - short, 1), (middle + short, -1), ((1 + middle) / 2, -0.6)]
    shares = np.linspace(0, 1, 60)
    return (
        start
        + np.outer(shares, span)
        + np.outer(
            CubicSpline(*zip((0, 0), *knots, (1, 0), strict=True), bc_type="natural")(shares) * swing, aside
        )
    )


def _edge(owners, part, inside, way):
    """Where a line from inside a part leaves it."""
    path = inside + np.outer(np.arange(0, 400, 0.5), way / np.hypot(*way))
    columns, rows = np.clip(path, 0, np.subtract(owners.shape[::-1], 1)).astype(int).T
    return path[np.argmax(owners[rows, columns] != part)]
