"""A clean redrawing of a circuit, in its own layout."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from arsad.export.naming import MARKERS
from arsad.export.tidy import Placed, caption_place, junctions, tidy
from arsad.geometry import Array, Point
from arsad.packs.knowledge import Knowledge
from arsad.result.model import GROUND, Page

_UNIT = 48  # pixels
_LETTER = 15
_NOT_XML = re.compile(r"[\x00-\x1f\ufffe\uffff]")


def to_svg(page: Page, source: str, knowledge: Knowledge) -> bytes:
    drawing = tidy(page)
    width, height = (f"{side * _UNIT:.0f}" for side in drawing.size)
    svg = add_element(
        None,
        "svg",
        xmlns="http://www.w3.org/2000/svg",
        viewBox=f"0 0 {width} {height}",
        width=width,
        height=height,
    )
    svg.attrib |= {"font-family": "sans-serif", "font-size": str(_LETTER)}
    add_element(svg, "title", source)
    add_element(svg, "rect", width=width, height=height, fill="white")
    lines = add_element(
        svg,
        "g",
        fill="none",
        stroke="black",
        stroke_width=1.8,
        stroke_linecap="round",
        stroke_linejoin="round",
    )
    words = add_element(svg, "g")
    named = {net for each in page.components if each.kind in MARKERS for net in each.pins.values()}
    for net in page.nets:
        if wires := drawing.wires.get(net.name):
            group = add_element(lines, "g", data_net=net.name)
            pins = [
                at
                for each in drawing.symbols
                for pin, at in each.pins.items()
                if each.component.pins[pin] == net.name
            ]
            add_element(group, "path", d=_path(wires.edges))
            for x, y in junctions(wires, pins):
                add_element(group, "circle", cx=x * _UNIT, cy=y * _UNIT, r=2.6, fill="black")
            if net.labelled and net.name not in named:
                ends = [at for at, degree in wires.degree if degree == 1 and at not in pins] or [min(wires)]
                for x, y in ends:
                    _text(words, ["GND" if net.name == GROUND else net.name], (x, y - 0.15), above=True)
    for symbol in drawing.symbols:
        _symbol(lines, symbol)
        captions = [text for text in (symbol.component.name, symbol.component.value) if text]
        _text(words, captions or ["?"] * (symbol.component.kind == "unknown"), *caption_place(symbol))
    indent(svg)
    return tostring(svg, "utf-8", xml_declaration=True)


def _symbol(parent: Element, symbol: Placed) -> None:
    group = add_element(parent, "g", id=symbol.component.id, data_kind=symbol.component.kind)
    if symbol.strokes:
        add_element(group, "path", d=_path(symbol.strokes))
    if symbol.fills:
        add_element(group, "path", d=_path(symbol.fills), fill="black")
    if not (symbol.strokes or symbol.fills):
        x0, y0, x1, y1 = symbol.box
        add_element(
            group,
            "path",
            d=_path([[(x0, y0), (x1, y0), (x1, y1), (x0, y1), (x0, y0)]]),
            stroke_dasharray="4 4",
        )


def _text(parent: Element, lines: list[str], at: Point, above: bool) -> None:
    first = 1 - len(lines) if above else 0.85 - len(lines) / 2
    for row, line in enumerate(lines):
        y = at[1] * _UNIT + (first + row) * _LETTER * 1.1
        add_element(parent, "text", line, x=at[0] * _UNIT, y=y, text_anchor="middle" if above else "start")


def _path(lines: Iterable[Sequence[Point] | Array]) -> str:
    return "".join("M" + " ".join(f"{x * _UNIT:.1f},{y * _UNIT:.1f}" for x, y in line) for line in lines)


def add_element(parent: Element | None, tag: str, text: str = "", **attributes: str | float) -> Element:
    element = Element(tag) if parent is None else SubElement(parent, tag)
    for name, value in attributes.items():
        element.set(
            name.replace("_", "-"), _NOT_XML.sub("", value) if isinstance(value, str) else f"{value:.1f}"
        )
    element.text = _NOT_XML.sub("", text) or None
    return element
