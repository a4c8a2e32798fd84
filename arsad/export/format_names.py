"""The names of the output formats, apart from their writers, which are slow to import."""

from __future__ import annotations

from arsad.errors import ArsadError

NAMES = ("json", "html", "csv", "graphml", "xlsx", "spice", "kicad", "svg", "verilog", "dxf")
GEOMETRIC = frozenset({"svg", "dxf"})  # these need the line work to be traced


def formats_in(text: str) -> tuple[str, ...]:
    names = tuple(dict.fromkeys(name.strip().lower() for name in text.split(",")))
    for name in names:
        if name not in NAMES:
            raise ArsadError(f"no format '{name}'; choose from {', '.join(NAMES)}")
    return names
