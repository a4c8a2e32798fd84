"""The source that turns the accepted strokes, patterns and texts into the entities of a CAD drawing."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

import cv2
import numpy as np

from arsad.engine.blackboard import Hypothesis
from arsad.engine.repertoire import posts
from arsad.geometry import Array, Box, bounds, contains, grown, longer_side, path_length, point, sample
from arsad.sources.assembly.leaders.hypotheses import Leader
from arsad.sources.assembly.parts.hypotheses import Part, Region
from arsad.sources.lines.curves import find_curves
from arsad.sources.lines.hatching import Hatching
from arsad.sources.lines.hypotheses import (
    Arrowhead,
    Artwork,
    Dashes,
    EntityShape,
    Hatched,
    Inscription,
    Leftover,
    LineStyle,
    Pen,
    PenUse,
    Primitive,
    Remainder,
    Traced,
)
from arsad.sources.lines.joints import ended, find_ends, refitted
from arsad.sources.lines.patterns import Drawn, drawn_strokes
from arsad.sources.lines.remains import (
    fill,
    find_blots,
    find_scraps,
    find_solids,
    leftover_places,
    middle_lines,
)
from arsad.sources.lines.stroke import Stroke, paint, pairs_of, places_of
from arsad.sources.lines.strokes import described, path_of
from arsad.sources.lines.texts import Phrase, own_ink
from arsad.sources.sheet.hypotheses import Lettering, Linework
from arsad.sources.sheet.workspace import Workspace

_PEN_STEP = 1.25  # widths nearer than this to one another are one pen's
_RAGGED = 1.3  # widths: what the edges of a scanned line take up
_PROBES = 11


@dataclass(frozen=True)
class Entity:
    kind: EntityShape
    grounds: Sequence[Hypothesis]
    width: float = 0
    style: LineStyle = "solid"
    stroke: Stroke | None = None
    points: Array | None = None
    smooth: bool = False
    rings: list[Array] = field(default_factory=list)
    hatching: Hatching | None = None
    phrase: Phrase | None = None
    text: str = ""
    pattern: tuple[float, ...] = ()  # the lengths of dash, gap, dash...
    use: PenUse | None = None  # unless its kind says
    part: Part | None = None


@posts(Leftover, Pen, Primitive, Remainder)
def draft_entities(work: Workspace, artwork: Artwork) -> None:
    hatchings = work.board.accepted(Hatched)
    hatched = {member for each in hatchings for member in each.members}
    drawn = [each for each in drawn_strokes(work) if each.hypothesis not in hatched]
    heads = work.board.accepted(Arrowhead)
    entities = [each for each in _lines_and_curves(drawn) if not _within_a_head(work, each, heads)]
    for each in hatchings:
        width = float(np.median([member.grown.weight for member in each.members]))
        entities.append(Entity("hatch", [each], width, rings=each.hatching.rings, hatching=each.hatching))
    mask, canvas = artwork.tester.mask, np.zeros_like(work.ink.mask)
    for entity in entities:
        for path, width in _ink_of(entity):
            paint(canvas, path, _RAGGED * width + 1.5)
    entities += _arrowheads(work, heads, canvas)
    entities += _remains(work, artwork, canvas)
    left = mask & (1 - cv2.dilate(canvas, np.ones((3, 3), np.uint8)))
    places = _post_leftovers(work, artwork, left)
    for rings in list(find_blots(mask, canvas, work.scale.thin)):
        fill(canvas, rings)
        entities.append(Entity("solid", [artwork], rings=rings))
    unread = {each.facts.get("about") for each in work.board.standing("unread")}
    for text in work.board.accepted(Inscription):
        written = Entity("text", [text], phrase=text.phrase, text=text.text)
        entities += _as_strokes(work, text) if text in unread else [written]
    _post(work, artwork, _with_parts(work, _with_leaders(work, entities)))
    left &= 1 - cv2.dilate(canvas, np.ones((3, 3), np.uint8))
    share = cv2.countNonZero(left) / max(cv2.countNonZero(work.ink.mask), 1)
    says = f"{share:.1%} of the ink is in no entity"
    work.board.post(Remainder(share=share, places=places, unread=len(unread)), says, rests_on=[artwork])


def _within_a_head(work: Workspace, entity: Entity, heads: list[Arrowhead]) -> bool:
    places = pairs_of(_probes(entity))
    near = (each for each in heads if contains(grown(each.box, 2 * work.scale.thick), places[0]))
    return any(
        min(cv2.pointPolygonTest(each.corners.astype(np.float32), point(at), True) for at in places)
        > -work.scale.thick - 1
        for each in near
    )


def _arrowheads(work: Workspace, heads: list[Arrowhead], canvas: Array) -> Iterator[Entity]:
    for head in heads:
        corners = places_of(head.corners)
        fill(canvas, [corners])
        paint(canvas, np.r_[corners, corners[0]], work.scale.thick + 3)
        shape = (
            Entity("solid", [head], rings=[corners])
            if head.filled
            else Entity("curve", [head], points=corners)
        )
        yield replace(shape, width=work.scale.thin, use="arrowhead")


def _as_strokes(work: Workspace, text: Inscription) -> Iterator[Entity]:
    (rows, columns), own = own_ink(work.latest(Lettering).marks, work.ink, text.phrase)
    for points in middle_lines(own, work.scale.thick):
        yield Entity(
            "curve",
            [text],
            work.scale.thin,
            points=points + complex(columns.start, rows.start),
            use="lettering",
        )


def _post_leftovers(work: Workspace, artwork: Artwork, left: Array) -> int:
    boxes = leftover_places(left, work.scale.thin, work.scale.text_height)
    for box in boxes:
        leftover = Leftover(size=longer_side(box) / work.scale.text_height)
        work.board.post(leftover, "ink that is no line, text or arrowhead", rests_on=[artwork], box=box)
    return len(boxes)


def _lines_and_curves(drawn: list[Drawn]) -> Iterator[Entity]:
    growns = [each.grown for each in drawn]
    growns = [refitted(each, ends) for each, ends in zip(growns, find_ends(growns), strict=True)]
    solid = [index for index, each in enumerate(drawn) if each.style == "solid"]
    curved: set[int] = set()
    for members, points in find_curves([growns[index].stroke for index in solid]):
        own = [solid[member] for member in members]
        curved.update(own)
        width = float(np.median([growns[index].weight for index in own]))
        yield Entity("curve", [drawn[index].hypothesis for index in own], width, points=points, smooth=True)
    for index, (each, traced, ends) in enumerate(zip(drawn, growns, find_ends(growns), strict=True)):
        if index not in curved:
            stroke = ended(traced.stroke, ends)
            dashes = each.hypothesis if each.style != "solid" else None
            pattern = dashes.row.pattern(each.style == "chain") if isinstance(dashes, Dashes) else ()
            yield Entity(stroke.kind, [each.hypothesis], traced.weight, each.style, stroke, pattern=pattern)


def _ink_of(entity: Entity) -> Iterator[tuple[Array, float]]:
    """Paths, and the width of the ink along each."""
    if stroke := entity.stroke:  # ink runs on a little beyond a corner
        yield stroke.spanning(stroke.start - stroke.width, stroke.stop + stroke.width).outline(), stroke.width
    else:
        members = entity.grounds[0].rests_on if entity.hatching else entity.grounds
        strokes = (each.grown.stroke for each in members if isinstance(each, Traced | Dashes))
        yield from ((each.outline(), each.width) for each in strokes)


def _remains(work: Workspace, artwork: Artwork, canvas: Array) -> Iterator[Entity]:
    """Adds them to the canvas as it goes."""
    mask, thin = artwork.tester.mask, work.scale.thin
    for rings in list(find_solids(mask, canvas, thin)):
        fill(canvas, rings)
        yield Entity("solid", [artwork], rings=rings)
    for points in list(find_scraps(work.latest(Linework).pieces, mask, canvas, round(thin / 2 + 1))):
        paint(canvas, points, thin + 1.5)
        if len(points) == 2:
            yield Entity(
                "line", [artwork], thin, stroke=Stroke.between(complex(points[0]), complex(points[1]), thin)
            )
        else:
            yield Entity("curve", [artwork], thin, points=points)


def _with_leaders(work: Workspace, entities: list[Entity]) -> list[Entity]:
    """Marks the lines that run along an item's leader."""
    legs = [
        Stroke.between(complex(*a), complex(*b))
        for leader in work.board.accepted(Leader)
        for a, b in zip(leader.path, leader.path[1:], strict=False)
    ]

    def leads(stroke: Stroke) -> bool:
        places = stroke.at(np.linspace(stroke.start, stroke.stop, 9))
        return bool((np.min([leg.distance(places) for leg in legs], axis=0) < stroke.width + 2).mean() > 0.6)

    return [replace(e, use="leader") if legs and e.stroke and leads(e.stroke) else e for e in entities]


def _with_parts(work: Workspace, entities: list[Entity]) -> list[Entity]:
    """Gives each to the smallest part in whose region it lies. Centre lines and leaders are no part's."""
    regions = [each for each in work.board.accepted(Region) if each.rings]
    free = [index for index, e in enumerate(entities) if not (e.use or e.phrase or e.style == "chain")]
    if not (regions and free):
        return entities
    probes = np.array([_probes(entities[index]) for index in free])
    margin, owned = work.scale.thick + 2, list(entities)
    for region in sorted(regions, key=lambda each: -sum(map(path_length, each.rings))):
        x0, y0, x1, y1 = (round(side) for side in grown(bounds(np.concatenate(region.rings)), margin + 2))
        corner, area = complex(x0, y0), np.zeros((y1 - y0 + 1, x1 - x0 + 1), np.uint8)
        rings = [places_of(ring) - corner for ring in region.rings]
        fill(area, rings)
        for ring in rings:
            paint(area, np.r_[ring, ring[0]], 2 * margin)
        local = probes - corner
        for row in np.flatnonzero(sample(area, local.real, local.imag).mean(axis=1) > 0.8):
            owned[free[row]] = replace(entities[free[row]], part=region.part)
    return owned


def _probes(entity: Entity) -> Array:
    if entity.stroke:
        return entity.stroke.at(np.linspace(entity.stroke.start, entity.stroke.stop, _PROBES))
    places = np.concatenate(entity.rings) if entity.points is None else entity.points
    return places[np.linspace(0, len(places) - 1, _PROBES).astype(int)]


def _post(work: Workspace, artwork: Artwork, entities: list[Entity]) -> None:
    strokes = [each for each in entities if each.stroke and each.style == "solid"]
    widths = np.array([each.width for each in strokes] or [1])
    lengths = [each.stroke.length for each in strokes if each.stroke] or [1]
    finest, boldest = np.percentile(widths, [10, 92], weights=lengths, method="inverted_cdf").tolist()
    zoom = work.ink.zoom
    for entity in entities:
        use: PenUse = entity.use or (entity.kind if entity.kind in ("hatch", "solid", "text") else "line")
        step = round(np.log(max(entity.width / finest, 0.3)) / np.log(_PEN_STEP)) if use == "line" else 0
        pen = work.board.post(
            Pen(use=use, style=entity.style, width=_PEN_STEP**step, boldest=boldest / finest),
            (
                f"{entity.style} lines about {finest * _PEN_STEP**step / zoom:.1f} px wide"
                if use == "line"
                else use
            ),
            rests_on=[artwork],
            key=(use, entity.style, step),
        )
        work.board.post(
            Primitive(
                shape=entity.kind,
                pen=pen,
                part=entity.part,
                entity=entity,
            ),
            _says(entity, zoom),
            rests_on=[*entity.grounds, pen],
            box=_box(entity),
            path=(
                path_of(entity.stroke)
                if entity.stroke
                else ()
                if entity.points is None
                else pairs_of(entity.points)
            ),
        )


def _says(entity: Entity, zoom: float) -> str:
    if entity.stroke:
        return described(entity.stroke, zoom) + f", {entity.style}" * (entity.style != "solid")
    if entity.phrase:
        return entity.grounds[0].says
    return {"curve": "a curve", "hatch": "a hatched area", "solid": "a filled area"}[entity.kind]


def _box(entity: Entity) -> Box | None:
    if entity.phrase:
        return entity.phrase.box
    return bounds(pairs_of(np.concatenate(entity.rings))) if entity.rings else None
