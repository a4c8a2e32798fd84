"""A KiCad schematic with its symbols embedded, in the format of KiCad 6, which later versions open too."""

from __future__ import annotations

import re
import uuid
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count

import networkx as nx
import numpy as np

from arsad.export.naming import MARKERS, designators, identifier, net_names
from arsad.export.tidy import Placed, caption_place, junctions, tidy
from arsad.geometry import Array, Point, centre
from arsad.packs.knowledge import Knowledge
from arsad.result.model import GROUND, Page

_UNIT = 12.7  # millimetres
_GRID = 0.1  # units: KiCad's usual 1.27 mm
_FONT = "(font (size 1.8 1.8))"
_PEN = "(stroke (width 0) (type default) (color 0 0 0 0))"
_GROUND_NAME = "GND"


def to_kicad(page: Page, source: str, knowledge: Knowledge) -> bytes:
    drawing, references = tidy(page, _GRID), designators(page, knowledge)
    symbols = _with_pins_apart(drawing.symbols)
    nets = net_names(page, [_GROUND_NAME]) | {GROUND: _GROUND_NAME}
    library, items, instances = [], [], []

    def stamp(name: str) -> str:
        return str(uuid.uuid5(uuid.NAMESPACE_URL, f"arsad:{source}:{name}"))

    for number, symbol in enumerate(symbols, 1):
        component = symbol.component
        reference = references.get(component.id, f"#PWR{number:02}")
        reference += "" if reference[-1].isdigit() else "_1"  # or KiCad counts it as not annotated
        marker, name = (
            component.kind in MARKERS,
            f"{identifier(component.symbol or component.kind)}_{component.id}",
        )
        value = _quoted(component.value or ("" if marker else component.kind))
        origin = tuple(np.rint(np.array(centre(symbol.box)) / _GRID) * _GRID)
        library.append(_definition(name, symbol, np.array(origin), knowledge))
        (x, y), above = caption_place(symbol)
        style = f"(effects {_FONT}{'' if above else ' (justify left)'}{' hide' * marker})"
        rows = (y - 0.3, y - 0.06) if above else (y - 0.12, y + 0.12)
        items.append(
            f'(symbol (lib_id "arsad:{name}") (at {_mm(origin)} 0) (unit 1) (in_bom yes) (on_board yes)\n'
            f"    (uuid {stamp(component.id)})\n"
            f'    (property "Reference" "{reference}" (id 0) (at {_mm((x, rows[0]))} 0) {style})\n'
            f'    (property "Value" {value} (id 1) (at {_mm((x, rows[1]))} 0) {style}))'
        )
        instances.append(
            f'(path "/{stamp(component.id)}" (reference "{reference}") (unit 1) (value {value}))'
        )
    labelled = {net.name for net in page.nets if net.labelled}
    marked = {at for each in symbols if each.component.kind in MARKERS for at in each.pins.values()}
    for name, wires, pins in _safe_wires(drawing.wires, symbols):
        items += [
            f"(wire (pts (xy {_mm(a)}) (xy {_mm(b)})) {_PEN} (uuid {stamp(f'{a}{b}')}))"
            for a, b in wires.edges
        ]
        items += [f"(junction (at {_mm(at)}) (diameter 0) (color 0 0 0 0))" for at in junctions(wires, pins)]
        pieces = [piece for piece in nx.connected_components(wires) if name in labelled or piece & set(pins)]
        for piece in pieces if name in labelled or len(pieces) > 1 else ():
            at = min(sorted(piece), key=lambda at: (at not in marked, wires.degree(at), at in pins))
            style = f"(effects {_FONT} (justify left bottom))"
            items.append(f'(label "{nets[name]}" (at {_mm(at)} 0) {style} (uuid {stamp(str(at))}))')
    lines = [
        "(kicad_sch (version 20211123) (generator arsad)",
        f"(uuid {stamp('')})",
        f'(paper "User" {_mm(np.maximum(np.add(drawing.size, (0, 3)), (14, 9)))})',
        f"(title_block (title {_quoted(source)}))",
        "\n    ".join(["(lib_symbols", *library]) + ")",
        *items,
        '(sheet_instances (path "/" (page "1")))',
        "\n    ".join(["(symbol_instances", *instances]) + ")",
    ]
    return ("\n  ".join(lines) + "\n)\n").encode()


def _definition(name: str, symbol: Placed, origin: Array, knowledge: Knowledge) -> str:
    """A library's y axis runs upward."""
    x0, y0, x1, y1 = symbol.box
    outline = (
        []
        if symbol.strokes or symbol.fills
        else [np.array([(x0, y0), (x1, y0), (x1, y1), (x0, y1), (x0, y0)])]
    )
    parts = [
        f"(polyline {_points((line - origin) * (1, -1))} {_PEN} (fill (type {fill})))"
        for fill, lines in (("none", [*symbol.strokes, *outline]), ("outline", symbol.fills))
        for line in lines
    ]
    numbers = _pin_numbers(symbol, knowledge.about(symbol.component.symbol, symbol.component.kind).kicad)
    parts += [
        f"(pin passive line (at {_mm((at - origin) * (1, -1))} 0) (length 0) "
        f'(name {_quoted(pin)} (effects {_FONT})) (number "{numbers[pin]}" (effects {_FONT})))'
        for pin, at in symbol.pins.items()
    ]
    head = f'(symbol "arsad:{name}" (pin_numbers hide) (pin_names hide) (in_bom yes) (on_board yes)'
    fields = [
        f'(property "{key}" "{text}" (id {n}) (at 0 0 0) (effects {_FONT}))'
        for n, (key, text) in enumerate((("Reference", "U"), ("Value", name)))
    ]
    return "\n      ".join([head, *fields, f'(symbol "{name}_1_1"', *parts]) + "))"


def _pin_numbers(symbol: Placed, order: Sequence[str]) -> dict[str, int]:
    """As in KiCad's own library; else a pin keeps the number that is its name, or takes the next free one."""
    numbers = {pin: number for number, pin in enumerate(order, 1)}
    for pin in sorted(symbol.pins, key=lambda pin: not pin.isdecimal()):
        wanted = count(int(pin) if pin.isdecimal() else 1)
        numbers.setdefault(pin, next(each for each in wanted if each not in numbers.values()))
    return numbers


def _with_pins_apart(symbols: list[Placed]) -> list[Placed]:
    """KiCad joins pins that the grid has brought to one point, so those of different nets are parted."""
    owners: dict[Point, str] = {}
    parted = []
    for symbol in symbols:
        pins = {}
        for pin, at in symbol.pins.items():
            while owners.setdefault(at, symbol.component.pins[pin]) != symbol.component.pins[pin]:
                at = round(at[0] + _GRID, 4), at[1]
            pins[pin] = at
        parted.append(replace(symbol, pins=pins))
    return parted


def _safe_wires(
    drawn: dict[str, nx.Graph], symbols: list[Placed]
) -> Iterator[tuple[str, nx.Graph, list[Point]]]:
    """Each net's wires and pins. A wire that would touch another net is left out, for labels to bridge."""
    pins: dict[str, list[Point]] = {name: [] for name in drawn}
    for symbol in symbols:
        for pin, at in symbol.pins.items():
            pins[symbol.component.pins[pin]].append(at)
    for name, graph in drawn.items():
        others = np.reshape(
            [at for other in drawn if other != name for at in (*drawn[other], *pins[other])], (-1, 2)
        )
        wires = nx.Graph()
        wires.add_nodes_from(pins[name])
        wires.add_edges_from((a, b) for a, b in graph.edges if not _touches(np.array(a), np.array(b), others))
        yield name, wires, pins[name]


def _touches(a: Array, b: Array, points: Array) -> bool:
    along = np.clip((points - a) @ (b - a) / ((b - a) @ (b - a)), 0, 1)
    return bool((np.hypot(*(a + np.outer(along, b - a) - points).T) < _GRID / 10).any())


def _points(line: Array) -> str:
    return "(pts " + " ".join(f"(xy {_mm(at)})" for at in line) + ")"


def _mm(at: Array | tuple[float, ...]) -> str:
    return " ".join(f"{round(value * _UNIT, 3) + 0:g}" for value in at)


def _quoted(text: str) -> str:
    """Braces would start KiCad's variables and markup."""
    return '"' + re.sub(r'[\x00-\x1f{}"\\]', "_", text) + '"'
