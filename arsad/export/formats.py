"""The output formats, by the names that users give them."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from arsad.errors import ArsadError
from arsad.export.relation_graph import to_graphml
from arsad.export.to_csv import to_csv
from arsad.export.to_html import to_html
from arsad.export.to_kicad import to_kicad
from arsad.export.to_spice import to_spice
from arsad.export.to_svg import to_svg
from arsad.export.to_verilog import to_verilog
from arsad.export.to_xlsx import to_xlsx
from arsad.inference.knowledge import Knowledge
from arsad.result.model import Page, Result

_WRITERS: dict[str, Callable[[Result, list[str]], bytes]] = {
    "json": lambda result, images: result.to_json().encode(),
    "html": to_html,
    "csv": lambda result, images: to_csv(result),
    "graphml": lambda result, images: to_graphml(result),
    "xlsx": lambda result, images: to_xlsx(result),
}
# These write a file for each page that is a circuit.
CIRCUIT_WRITERS: dict[str, tuple[str, Callable[[Page, str, Knowledge], bytes]]] = {
    "spice": ("cir", to_spice),
    "kicad": ("kicad_sch", to_kicad),
    "svg": ("svg", to_svg),
    "verilog": ("v", to_verilog),
}


def contents_of(
    result: Result, images: list[str], wanted: list[str], knowledge: Knowledge
) -> Iterator[tuple[str, bytes]]:
    """The ending of each file's name, and what it holds."""
    for name in wanted:
        if name in _WRITERS:
            yield name, _WRITERS[name](result, images)
            continue
        ending, write = CIRCUIT_WRITERS[name]
        for number, page in enumerate(result.pages, 1):
            if page.domain == "circuit":
                yield (
                    f"page{number}." * (len(result.pages) > 1) + ending,
                    write(page, result.source, knowledge),
                )


def formats_for(result: Result) -> list[str]:
    return [*_WRITERS, *(CIRCUIT_WRITERS if any(page.domain == "circuit" for page in result.pages) else ())]


def formats_in(text: str) -> list[str]:
    names = list(dict.fromkeys(name.strip().lower() for name in text.split(",")))
    for name in names:
        if name not in _WRITERS and name not in CIRCUIT_WRITERS:
            raise ArsadError(f"no format '{name}'; choose from {', '.join([*_WRITERS, *CIRCUIT_WRITERS])}")
    return names
