"""Traced line work as SVG, with a group for each layer, at the paper's size if that is known."""

from __future__ import annotations

import cmath
import math
from xml.etree.ElementTree import Element, indent, tostring

from arsad.export.outlines import svg_path
from arsad.export.to_svg import add_element
from arsad.result.model import Page

_CAPITALS = 0.72  # of a font's size


def to_traced_svg(page: Page, source: str) -> bytes:
    width, height = (f"{side * 25.4 / page.dpi:.2f}mm" if page.dpi else str(side) for side in page.size)
    box = "0 0 {} {}".format(*page.size)
    svg = add_element(
        None, "svg", xmlns="http://www.w3.org/2000/svg", viewBox=box, width=width, height=height
    )
    add_element(svg, "title", source)
    add_element(svg, "rect", width="100%", height="100%", fill="white")
    layers: dict[str, Element] = {}

    def layer(name: str) -> Element:
        if name not in layers:
            layers[name] = add_element(
                svg, "g", data_layer=name, fill="none", stroke="black", stroke_linejoin="round"
            )
        return layers[name]

    for hatch in page.hatches:
        paint = (
            {"stroke_width": str(hatch.width)} if hatch.pitch else {"fill": "black", "fill_rule": "evenodd"}
        )
        add_element(layer(hatch.layer), "path", id=hatch.id, d=svg_path(hatch), **paint)
    for shape in page.primitives:
        dashes = " ".join(f"{length:.1f}" for length in shape.pattern)
        pen = {"stroke_dasharray": dashes} if dashes else {"stroke_linecap": "round"}
        add_element(
            layer(shape.layer), "path", id=shape.id, d=svg_path(shape), stroke_width=shape.width, **pen
        )
    for text in page.texts:
        (x, y), run = text.baseline[0], complex(*text.baseline[1]) - complex(*text.baseline[0])
        element = add_element(
            layer(text.layer),
            "text",
            text.text,
            id=text.id,
            transform=f"translate({x:.1f} {y:.1f}) rotate({math.degrees(cmath.phase(run)):.1f})",
            font_size=text.height / _CAPITALS,
            font_family="sans-serif",
            fill="black",
            stroke="none",
        )
        if len(text.text) > 1:
            element.attrib |= {"textLength": f"{abs(run):.1f}", "lengthAdjust": "spacingAndGlyphs"}
    for x0, y0, x1, y1 in page.unexplained_places:
        add_element(layer("unexplained"), "rect", x=x0, y=y0, width=x1 - x0, height=y1 - y0, stroke="red")
    indent(svg)
    return tostring(svg, "utf-8", xml_declaration=True)
