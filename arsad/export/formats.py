"""The output formats, by the names that users give them."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from arsad.export.format_names import GEOMETRIC
from arsad.export.relation_graph import to_graphml
from arsad.export.to_csv import to_csv
from arsad.export.to_dxf import to_dxf
from arsad.export.to_html import to_html
from arsad.export.to_kicad import to_kicad
from arsad.export.to_spice import to_spice
from arsad.export.to_svg import to_svg
from arsad.export.to_traced_svg import to_traced_svg
from arsad.export.to_verilog import to_verilog
from arsad.packs.knowledge import Knowledge
from arsad.result.model import Page, Result


def _to_xlsx(result: Result, images: list[str]) -> bytes:
    from arsad.export.to_xlsx import to_xlsx  # here, as openpyxl is slow to import

    return to_xlsx(result)


_WRITERS: dict[str, Callable[[Result, list[str]], bytes]] = {
    "json": lambda result, images: result.to_json().encode(),
    "html": to_html,
    "csv": lambda result, images: to_csv(result),
    "graphml": lambda result, images: to_graphml(result),
    "xlsx": _to_xlsx,
}


@dataclass(frozen=True)
class _PageFormat:
    """Gives a file for each page that it suits."""

    ending: str
    write: Callable[[Page, str, Knowledge], bytes]


def _suits(name: str, page: Page) -> bool:
    return page.domain == "circuit" or (name in GEOMETRIC and page.unexplained is not None)


def _to_any_svg(page: Page, source: str, knowledge: Knowledge) -> bytes:
    return to_svg(page, source, knowledge) if page.domain == "circuit" else to_traced_svg(page, source)


_PAGE_FORMATS = {
    "spice": _PageFormat("cir", to_spice),
    "kicad": _PageFormat("kicad_sch", to_kicad),
    "svg": _PageFormat("svg", _to_any_svg),
    "verilog": _PageFormat("v", to_verilog),
    "dxf": _PageFormat("dxf", to_dxf),
}


def contents_of(
    result: Result, images: list[str], wanted: list[str], knowledge: Knowledge
) -> Iterator[tuple[str, bytes]]:
    """The ending of each file's name, and what it holds."""
    for name in wanted:
        if name in _WRITERS:
            yield name, _WRITERS[name](result, images)
            continue
        chosen = _PAGE_FORMATS[name]
        for page in result.pages:
            if _suits(name, page):
                yield (
                    f"page{page.number}." * (result.pages[-1].number > 1) + chosen.ending,
                    chosen.write(page, result.source, knowledge),
                )


def formats_for(result: Result) -> list[str]:
    return [*_WRITERS, *(name for name in _PAGE_FORMATS if any(_suits(name, page) for page in result.pages))]
