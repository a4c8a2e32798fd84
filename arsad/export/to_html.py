"""The report: one HTML file that holds the sheet, the findings and the explanations."""

from __future__ import annotations

import base64
import hashlib
import io
from collections.abc import Sequence
from functools import cache
from pathlib import Path

import cv2
from jinja2 import Environment, FileSystemLoader, StrictUndefined
from PIL import Image

from arsad.export.outlines import svg_path
from arsad.export.picture import frame_of
from arsad.export.relation_graph import graph_of, layout_of
from arsad.geometry import Array, area, bounds, centre, longer_side, union
from arsad.result.brief import Briefer
from arsad.result.explain import Explainer
from arsad.result.items import (
    NO_COMPONENTS,
    NO_LINES,
    NOTHING_FOUND,
    Item,
    items_of,
    layer_counts,
    layers_of,
    pin_list,
    title_fields,
)
from arsad.result.model import Page, Result

ASSETS = Path(__file__).parent / "report"
_LONGEST_SIDE = 5000  # pixels: sharp on zooming in, yet small enough to send by mail


def sheet_image(grey: Array) -> str:
    """A page as a data URL."""
    if (zoom := _LONGEST_SIDE / max(grey.shape)) < 1:
        size = [max(1, round(side * zoom)) for side in grey.shape[::-1]]
        grey = cv2.resize(grey, size, interpolation=cv2.INTER_AREA)
    image = Image.fromarray(grey)
    file = io.BytesIO()
    image.save(file, "WEBP", quality=75, method=0)
    return "data:image/webp;base64," + base64.b64encode(file.getvalue()).decode()


def to_html(result: Result, images: Sequence[str]) -> bytes:
    """`images` has one `sheet_image` for each page."""
    script = (ASSETS / "viewer.js").read_text(encoding="utf-8")
    html = (
        _templates()
        .get_template("report.html")
        .render(
            result=result,
            pages=[_view(result, index, image) for index, image in enumerate(images)],
            style=(ASSETS / "report.css").read_text(encoding="utf-8"),
            script=script,
            script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        )
    )
    return html.encode()


def page_html(result: Result, index: int, image: str) -> str:
    """One page's part of the report."""
    return _templates().get_template("page.html").render(result=result, view=_view(result, index, image))


@cache
def _templates() -> Environment:
    return Environment(
        loader=FileSystemLoader(ASSETS),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )


def _view(result: Result, index: int, image: str) -> dict[str, object]:
    page = result.pages[index]
    own = {"circuit": _circuit_view, "lines": _lines_view}.get(page.domain, _assembly_view)(page)
    return {
        "page": page,
        "image": image,
        "fields": title_fields(page),
        "explain": Explainer(result, page).about,
        "brief": Briefer(result, page).about,
        "frame": lambda account: frame_of(account, page),
        "flag": _flag,
        **own,
    }


def _flag(index: int) -> str:
    """Findings are lettered, so that nobody takes their marks for item numbers."""
    return (_flag(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def _glimpse(item: Item, page: Page) -> tuple[float, ...] | None:
    """A square round its largest face, or else round its leader's tip."""
    rings = item.part.regions if item.part else []
    boxes = [bounds(ring) for ring in rings if ring] or [
        (*tip, *tip) for each in item.callouts for tip in each.tips
    ]
    if not boxes:
        return None
    whole = union(boxes)
    box = whole if longer_side(whole) < 0.35 * max(page.size) else max(boxes, key=area)
    (x, y), half = centre(box), max(0.6 * longer_side(box), 0.012 * max(page.size))
    return tuple(round(each) for each in (x - half, y - half, 2 * half, 2 * half))


def _circuit_view(page: Page) -> dict[str, object]:
    on_net = {
        net.name: [each for each in page.components if net.name in each.pins.values()] for net in page.nets
    }
    return {"pieces": "circuit.html", "nothing_found": NO_COMPONENTS, "pin_list": pin_list, "on_net": on_net}


def _lines_view(page: Page) -> dict[str, object]:
    return {
        "pieces": "lines.html",
        "nothing_found": NO_LINES,
        "layers": layers_of(page),
        "counts": layer_counts(page),
        "path": svg_path,
    }


def _assembly_view(page: Page) -> dict[str, object]:
    graph = graph_of(page)
    number, places = dict(graph.nodes(data="number")), layout_of(graph)
    return {
        "pieces": "assembly.html",
        "nothing_found": NOTHING_FOUND,
        "items": items_of(page),
        "names": {item.number: item.name for item in items_of(page)},
        "glimpses": {item.number: _glimpse(item, page) for item in items_of(page)},
        "nodes": {number[node]: place for node, place in places.items()},
        "edges": sorted(
            {(layer, *sorted((number[a], number[b]))) for a, b, layer in graph.edges(data="graph")}
        ),
        "neighbours": {
            number[node]: [
                number[other]
                for _, other, layer in graph.to_undirected().edges(node, data="graph")
                if layer == "CG"
            ]
            for node in graph
        },
    }
