"""A page as a DXF drawing: in millimetres if its resolution is known, and otherwise in pixels."""

from __future__ import annotations

import cmath
import io
import math
import re
from collections.abc import Iterable, Sequence
from typing import Any

from arsad.export.outlines import beziers
from arsad.geometry import centre, longer_side
from arsad.packs.knowledge import Knowledge
from arsad.result.items import items_of
from arsad.result.model import Component, Hatch, Inscription, Page, Point, Primitive

# With the index of each one's colour.
_LAYERS = {"outline": 7, "thin": 3, "centre": 1, "hidden": 6, "hatch": 8, "text": 150, "leaders": 30}
_LINE_TYPES = {"dashed": "DASHED", "chain": "CENTER"}
_MM_PER_INCH = 25.4
_SAME_PATTERN = 0.15  # lengths that differ by less share a line type
_NO_NAME = re.compile(r"[^\w.+-]+")


def to_dxf(page: Page, source: str, knowledge: Knowledge) -> bytes:
    from ezdxf import options  # here, as it is slow to import

    # Without dates and random ids, one result always gives the same bytes.
    before, options.write_fixed_meta_data_for_testing = options.write_fixed_meta_data_for_testing, True
    try:
        drawing = _Drawing(page)
        (drawing.add_circuit if page.domain == "circuit" else drawing.add_line_work)()
        return drawing.content()
    finally:
        options.write_fixed_meta_data_for_testing = before


class _Drawing:
    def __init__(self, page: Page) -> None:
        from ezdxf.filemanagement import new

        self._page, self._scale = page, _MM_PER_INCH / page.dpi if page.dpi else 1
        self._document = new("R2010", units=4 if page.dpi else 0)
        self._space = self._document.modelspace()
        self._patterns: dict[str, Sequence[float]] = {}
        for name, colour in _LAYERS.items():
            self._document.layers.add(name, color=colour)

    def content(self) -> bytes:
        width, height = (side * self._scale for side in self._page.size)
        self._space.reset_extents((0, 0, 0), (width, height, 0))
        self._space.reset_limits((0, 0), (width, height))
        self._document.set_modelspace_vport(1.05 * height, (width / 2, height / 2))
        for kind in sorted(self._document.entitydb.dxf_types_in_use()):  # or they come in a set's order
            self._document.classes.add_class(kind)
        text = io.StringIO()
        self._document.write(text)
        return text.getvalue().encode("utf-8", "replace")

    def add_line_work(self) -> None:
        page, blocks = self._page, {}
        names = {item.number: item.name for item in items_of(page)}
        for part in page.parts:
            if part.regions:
                name = f"{part.number}_{names.get(part.number) or part.kind}"
                blocks[part.id] = self._block(name, part.regions[0][0])
                self._regions(blocks[part.id], part.regions)
        for hatch in page.hatches:
            self._hatch(blocks.get(hatch.part or "", self._space), hatch)
        for primitive in page.primitives:
            self._primitive(blocks.get(primitive.part or "", self._space), primitive)
        for text in page.texts:
            self._inscription(text)
        if page.unexplained_places:
            self._document.layers.add("unexplained", color=1, plot=False)
        for x0, y0, x1, y1 in page.unexplained_places:
            self._polyline(
                self._space, [(x0, y0), (x1, y0), (x1, y1), (x0, y1), (x0, y0)], {"layer": "unexplained"}
            )

    def add_circuit(self) -> None:
        page = self._page
        sides = sorted(longer_side(each.box) for each in page.components)
        letter = sides[len(sides) // 2] / 4 if sides else 10
        for component in page.components:
            self._symbol(component, letter)
        for net in page.nets:
            for wire in net.wires:
                self._polyline(self._space, wire, {"layer": "thin"})
            if net.labelled and net.wires:
                self._text(net.name, letter).set_placement(self._at(net.wires[0][0]))
        for node in page.nodes:
            if node.kind == "junction":
                dot = self._space.add_hatch(color=256, dxfattribs={"layer": "thin"})
                dot.paths.add_edge_path().add_arc(self._at(node.at), letter / 4 * self._scale)

    def _symbol(self, component: Component, letter: float) -> None:
        x0, y0, x1, y1 = component.box
        name = f"{component.name or component.id}_{component.kind}"
        block = self._block(name, centre(component.box))
        box = [(x0, y0), (x1, y0), (x1, y1), (x0, y1), (x0, y0)]
        for stroke in component.strokes or ([] if component.fills else [box]):
            self._polyline(block, stroke, {"layer": "outline"})
        for ring in component.fills:
            self._hatch(block, Hatch(id=component.id, rings=[ring], layer="outline"))
        for row, words in enumerate(filter(None, (component.value, component.name))):
            self._text(words, letter).set_placement(self._at((x1 + letter / 2, y0 - 1.4 * row * letter)))

    def _block(self, name: str, base: Point) -> Any:
        """Inserted once, where it was drawn."""
        stem = unique = _name(name)
        count = 1
        while unique in self._document.blocks:
            unique = f"{stem}-{(count := count + 1)}"
        block = self._document.blocks.new(unique, base_point=self._at(base))
        self._space.add_blockref(unique, self._at(base), dxfattribs={"layer": "outline"})
        return block

    def _regions(self, block: Any, rings: Iterable[list[Point]]) -> None:
        """An edge between two parts is drawn once, so each also has its whole boundary, out of sight."""
        if "regions" not in self._document.layers:
            self._document.layers.add("regions", color=4).freeze()
        for ring in rings:
            self._polyline(block, [*ring, ring[0]], {"layer": "regions"})

    def _primitive(self, space: Any, shape: Primitive) -> None:
        style = self._pen(shape.layer, shape.width) | {"linetype": self._line_type(shape)}
        points = [self._at(point) for point in shape.points]
        if shape.centre and shape.radius:
            middle, radius = self._at(shape.centre), shape.radius * self._scale
            if points:
                start, _, end = (math.degrees(cmath.phase(complex(*at) - complex(*middle))) for at in points)
                space.add_arc(middle, radius, start % 360, end % 360, dxfattribs=style)
            else:
                space.add_circle(middle, radius, dxfattribs=style)
        elif shape.smooth:  # by its control points, as some programs ignore fit points
            controls = [(place.real, place.imag) for place in beziers(points)]
            knots = [0, *(span for span in range(len(points)) for _ in range(3)), len(points) - 1]
            space.add_open_spline(controls, 3, knots, dxfattribs=style)
        else:
            self._polyline(space, shape.points, style)

    def _polyline(self, space: Any, points: Sequence[Point], style: dict[str, Any]) -> None:
        places = [self._at(point) for point in points]
        if len(places) == 2:
            space.add_line(*places, dxfattribs=style)
        elif len(places) > 2:
            closed = places[0] == places[-1]
            space.add_lwpolyline(places[: len(places) - closed], close=closed, dxfattribs=style)

    def _hatch(self, space: Any, area: Hatch) -> None:
        hatch = space.add_hatch(color=256, dxfattribs=self._pen(area.layer, area.width))
        if area.pitch:
            # Named as ANSI31, lines at 45 degrees and 3.175 apart, for programs that go by the name alone.
            pitch, step = area.pitch * self._scale, cmath.rect(1, math.radians(area.angle + 90))
            hatch.set_pattern_fill("ANSI31", color=256, angle=area.angle - 45, scale=pitch / 3.175, style=0)
            line = [area.angle, self._at(area.through), (pitch * step.real, pitch * step.imag), []]
            hatch.set_pattern_definition([line])
        hatch.dxf.hatch_style = 0  # a ring inside another is a hole
        for ring in area.rings:
            hatch.paths.add_polyline_path([self._at(point) for point in ring], flags=0)

    def _inscription(self, text: Inscription) -> None:
        from ezdxf.enums import TextEntityAlignment

        start, end = (self._at(point) for point in text.baseline)
        entity = self._text(text.text, text.height, text.layer)
        entity.dxf.rotation = math.degrees(cmath.phase(complex(*end) - complex(*start)))
        if len(text.text) > 3:  # so that it keeps to its cell, whatever the font
            entity.set_placement(start, end, TextEntityAlignment.FIT)
        else:
            entity.set_placement(start)

    def _text(self, words: str, height: float, layer: str = "text") -> Any:
        return self._space.add_text(
            _literal(words), height=height * self._scale, dxfattribs=self._pen(layer, 0)
        )

    def _pen(self, layer: str, width: float) -> dict[str, Any]:
        from ezdxf.lldxf.const import VALID_DXF_LINEWEIGHTS

        if (layer := _name(layer)) not in self._document.layers:
            self._document.layers.add(layer)
        if not (self._page.dpi and width):
            return {"layer": layer}
        hundredths = 100 * width * self._scale
        return {
            "layer": layer,
            "lineweight": min(VALID_DXF_LINEWEIGHTS, key=lambda each: abs(each - hundredths)),
        }

    def _line_type(self, shape: Primitive) -> str:
        """The first of each style has the standard name, which every program knows."""
        if shape.style not in _LINE_TYPES or not shape.pattern:
            return "BYLAYER"
        stem = _LINE_TYPES[shape.style]
        own = [name for name in self._patterns if name.startswith(stem)]
        for name in own:
            if all(
                abs(a - b) < _SAME_PATTERN * a + 1
                for a, b in zip(self._patterns[name], shape.pattern, strict=False)
            ):
                return name
        name = f"{stem}_{len(own) + 1}" if own else stem
        lengths = [length * self._scale * (-1) ** index for index, length in enumerate(shape.pattern)]
        self._document.linetypes.add(name, [sum(map(abs, lengths)), *lengths], description=shape.style)
        self._patterns[name] = shape.pattern
        return name

    def _at(self, point: Point) -> Point:
        return point[0] * self._scale, (self._page.size[1] - point[1]) * self._scale


def _name(text: str) -> str:
    return _NO_NAME.sub("_", text).strip("_")[:60] or "unnamed"


def _literal(text: str) -> str:
    """CAD programs take %%, %<, ^ and \\U+ for codes."""
    text = re.sub(r"[\x00-\x1f]", " ", text).replace("^", "^ ")
    text = re.sub(r"\\(?=[UuMm]\+)", lambda _: "\\U+005C", text)
    return text.replace("%", "%%%") if re.search("%[%<]", text) else text
